"""The path of contact. A point on it is named by its height h above the pitch line, toward the wheel."""

from dataclasses import replace

from reportgen.engine.declarations import Formula, check, formula, required, solved
from reportgen.engine.notation import asin, atan, pi, sin, sqrt, tan
from reportgen.methods.arcs.repeated_steps import at, borrowed
from reportgen.methods.conchoidal.sources import ARC_PATH
from reportgen.methods.geometry import contact, teeth
from reportgen.methods.sources import DEFINITION

TITLE = "Path of contact"


@solved(
    "Height of the contact at the tip",
    "mm",
    between=("0", "(d_a_i - d_i) / 2"),
    source=ARC_PATH,
    when="z_i >= z_min_i and z_j >= z_min_j",
)
def h_a_i(d_y_i, d_a_i):
    """Above the pitch line, toward the mate."""
    return d_y_i == d_a_i


@formula("Profile angle of the rack at the tip", "deg", source=ARC_PATH)
def alpha_a_i(alpha_n, h_a_i, x_i, m_n, rho_c):
    return asin(sin(alpha_n) + abs(h_a_i - x_i * m_n) / rho_c)


@formula("Diameter through that contact", "mm", source=ARC_PATH)
def d_y_i(d_i, h_a_i, alpha_a_i):
    return sqrt((d_i + 2 * h_a_i) ** 2 + (2 * h_a_i / tan(alpha_a_i)) ** 2)


@formula("Travel of the rack to the tip", "mm", source=ARC_PATH)
def S_a_i(h_a_i, alpha_a_i, x_i, m_n, alpha_n):
    """From where its arcs meet above the pitch point."""
    return h_a_i / tan(alpha_a_i) + (h_a_i - x_i * m_n) * tan((alpha_a_i + alpha_n) / 2)


@formula("Transverse contact ratio", source=ARC_PATH)
def eps_alpha(S_a_1, S_a_2, m_n):
    return (S_a_1 + S_a_2) / (pi * m_n)


eps_beta, eps_gamma = borrowed(contact.eps_beta), borrowed(contact.eps_gamma)


@check("Total contact ratio", "low_contact_ratio", "error")
def contact_ratio(eps_alpha):
    """The contact ratio is {eps_alpha}: one pair of teeth leaves contact before the next one enters. Lengthen the
    teeth, or flatten the arcs."""
    return eps_alpha >= 1


@required(about="h_aP_star_1 alpha_n", fix="shorten the addendum or raise the pressure angle")
def two_pairs_at_most(eps_alpha):
    """The method shares the load between two pairs of teeth at most, and the contact ratio is {eps_alpha}"""
    return eps_alpha < 2


@formula("Tooth thickness half angle at the tip", "rad", source=ARC_PATH)
def psi_a_i(h_a_i, alpha_a_i, d_i, S_a_i, m_n):
    return atan(2 * h_a_i / (tan(alpha_a_i) * (d_i + 2 * h_a_i))) + (pi * m_n / 2 - 2 * S_a_i) / d_i


@formula("Tooth thickness at the tip", "mm", source=DEFINITION)
def s_an_i(d_a_i, psi_a_i):
    return d_a_i * psi_a_i


s_anmin_i__hardened, s_anmin_i = teeth.s_anmin_i__hardened, teeth.s_anmin_i
tip_checks = [
    replace(rule, note=rule.note.replace("its tip diameter", "the rack's addendum")).renamed(
        lambda step: step.replace("s_anE_", "s_an_")
    )
    for rule in (teeth.thin_tip_i, teeth.pointed_tip_i)
]


@formula("Depth on the rack of the lowest contact, in modules", source=ARC_PATH)
def h_Nf_star_i(h_a_j, m_n, x_i):
    return h_a_j / m_n + x_i


@check("Root interference", "interference", "error")
def on_arc_i(h_Nf_star_i, h_lP_star):
    """The {mate}'s tip runs into the {gear}'s root fillet. Reduce the rack's root radius or its addendum."""
    return h_Nf_star_i <= h_lP_star


@formula("Height of the start of contact, A", "mm", source=DEFINITION)
def h_A(h_a_2):
    return -h_a_2


@formula("Height of the end of contact, E", "mm", source=DEFINITION)
def h_E(h_a_1):
    return h_a_1


def _steps_at(point: str) -> list[Formula]:
    names = {"h_a_i": "h_Y", "alpha_a_i": "alpha_Y", "S_a_i": "S_Y", "x_i": "x_1"}
    steps = [
        alpha_a_i.again("Profile angle of the rack at Y", **names),
        S_a_i.again("Travel of the rack to Y", **names),
    ]
    return at(point, steps)


@solved(
    "Height of the start of single contact, B",
    "mm",
    between=("h_A", "h_E"),
    source=ARC_PATH,
    when="1 <= eps_alpha < 2",
)
def h_B(S_B, S_a_1, m_n):
    return S_B == S_a_1 - pi * m_n


at_B = _steps_at("B")


@solved(
    "Height of the end of single contact, D",
    "mm",
    between=("h_A", "h_E"),
    source=ARC_PATH,
    when="1 <= eps_alpha < 2",
)
def h_D(S_D, m_n, S_a_2):
    return S_D == pi * m_n - S_a_2


at_D = _steps_at("D")
