"""Tip and root circles, clearance and tooth thickness. Ids that end in E are at the upper thickness allowance."""

from dataclasses import replace

from reportgen.engine.declarations import check, formula, required
from reportgen.engine.notation import acos, atan, cos, inv, pi, tan
from reportgen.methods.geometry.sources import ALLOWANCES, TIP_ALTERATION, TIP_THICKNESS
from reportgen.methods.materials.groups import SURFACE_HARDENED, made_of
from reportgen.methods.sources import DEFINITION, ISO_21771

TITLE = "Tip, root and tooth thickness"


@formula("Tip alteration coefficient", source=TIP_ALTERATION, when="tip_shortening == 'yes'", instead_of="d_a_1 d_a_2")
def k_tip__housing(a_tight, a_d, m_n, x_sum):
    """It keeps the rack's tip clearance at the centre distance without backlash. The housing does not change it."""
    return (a_tight - a_d) / m_n - x_sum


k_tip = replace(
    k_tip__housing.again(k_tip__housing.title, a_tight="a"),
    note="It keeps the rack's tip clearance where the shifts exceed the change of centre distance.",
)


@formula("Tip alteration coefficient", source=DEFINITION, when="tip_shortening == 'no'", instead_of="d_a_1 d_a_2")
def k_tip__none():
    return 0


@formula("Tip diameter", "mm", source=ISO_21771.at("(33)"))
def d_a_i(d_i, m_n, h_aP_star_i, x_i, k_tip):
    return d_i + 2 * m_n * (h_aP_star_i + x_i + k_tip)


@formula("Root diameter", "mm", source=ISO_21771)
def d_f_i(d_i, m_n, h_fP_star_i, x_i):
    return d_i - 2 * m_n * (h_fP_star_i - x_i)


@required(about="d_a_i x_i a z_i", fix="check the tip diameter, the shifts and the centre distance")
def tip_outside_i(d_a_i, d_b_i, d_f_i):
    """The {gear} has no flank: its tip circle, {d_a_i}, must lie outside base circle, {d_b_i}, and root, {d_f_i}"""
    return d_a_i > max(d_b_i, d_f_i)


@required(about="d_i_i x_i a z_i", fix="make the inner diameter smaller or the gear larger")
def rim_left_i(d_f_i, d_i_i):
    """The {gear} has no body: its root diameter is {d_f_i}, and its inner diameter {d_i_i}"""
    return d_f_i > d_i_i


@formula("Tooth depth", "mm", source=ISO_21771.at("(35)"))
def h_i(d_a_i, d_f_i):
    return (d_a_i - d_f_i) / 2


@formula("Generating profile shift coefficient", source=ISO_21771.at("(123)"))
def x_E_i(x_i, E_sns_i, m_n, alpha_n):
    """The index E marks the gear as cut, at its upper thickness allowance."""
    return x_i + E_sns_i / (2 * m_n * tan(alpha_n))


d_fE_i = d_f_i.again("Root diameter as cut", place="(125)", d_f_i="d_fE_i", x_i="x_E_i")


@formula("Tip clearance", "mm", source=ISO_21771.at("(60)"))
def c_i(a, d_a_i, d_fE_j):
    return a - (d_a_i + d_fE_j) / 2


@check("Tip clearance", "interference", "error", utilisation="1 - c_i / h_j")
def clearance_i(c_i):
    """The {gear}'s tip reaches the {mate}'s root circle: the clearance is {c_i}. Reduce its tip diameter."""
    return c_i > 0


@formula("Normal tooth thickness on the reference circle", "mm", source=ISO_21771.at("(49)"))
def s_n_i(m_n, x_i, alpha_n):
    return m_n * (pi / 2 + 2 * x_i * tan(alpha_n))


@formula("Tooth thickness half angle on the base circle", "rad", source=ISO_21771)
def psi_b_i(s_n_i, z_i, m_n, alpha_t):
    return s_n_i / (z_i * m_n) + inv(alpha_t)


@formula("Tooth thickness half angle on the base circle, as cut", "rad", source=ALLOWANCES)
def psi_bE_i(psi_b_i, E_sns_i, z_i, m_n):
    return psi_b_i + E_sns_i / (z_i * m_n)


@formula("Transverse profile angle at the tip", "deg", source=ISO_21771)
def alpha_at_i(d_b_i, d_a_i):
    return acos(d_b_i / d_a_i)


@formula("Helix angle at the tip", "deg", source=ISO_21771)
def beta_a_i(d_a_i, d_i, beta):
    return atan(d_a_i / d_i * tan(beta))


@formula("Normal tooth thickness at the tip", "mm", source=ISO_21771)
def s_an_i(d_a_i, psi_b_i, alpha_at_i, beta_a_i):
    return d_a_i * (psi_b_i - inv(alpha_at_i)) * cos(beta_a_i)


s_anE_i = replace(
    s_an_i.again("Normal tooth thickness at the tip, as cut", s_an_i="s_anE_i", psi_b_i="psi_bE_i"),
    note="At the upper thickness allowance; a tooth at the lower one is thinner.",
)


@formula("Minimum tip thickness", "mm", source=TIP_THICKNESS, when=made_of(*SURFACE_HARDENED))
def s_anmin_i__hardened(m_n):
    """A thinner tip would harden through and turn brittle."""
    return 0.4 * m_n


@formula("Minimum tip thickness", "mm", source=TIP_THICKNESS)
def s_anmin_i(m_n):
    """For teeth that are not stated to be surface-hardened."""
    return 0.2 * m_n


@check("Tip thickness", "thin_tip", "warning", when="s_anE_i > 0")
def thin_tip_i(s_anE_i, s_anmin_i):
    """The {gear}'s tip is {s_anE_i} thick, less than {s_anmin_i}. Reduce its shift or its tip diameter."""
    return s_anE_i >= s_anmin_i


@check("Tip thickness", "pointed_tip", "error", when="s_anE_i <= 0")
def pointed_tip_i(s_anE_i):
    """The {gear}'s teeth come to a point below the tip circle. Reduce its shift or its tip diameter."""
    return s_anE_i > 0
