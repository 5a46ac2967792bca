"""Where the involute begins: at the end of the root fillet, or where an undercut crosses it."""

from reportgen.engine.declarations import check, formula, required, rule, solved
from reportgen.engine.notation import acos, atan, cos, inv, pi, sin, sqrt, tan
from reportgen.methods.geometry.sources import UNDERCUT
from reportgen.methods.sources import ISO_21771, iso_6336

TITLE = "Root form and undercut"


@formula("Depth of the rack's straight flank, in modules", source=ISO_21771)
def h_FfP_star_i(h_fP_star_i, rho_fP_star_i, alpha_n):
    """With the normal pressure angle, as Annex NB of DIN ISO 21771:2014 corrects it."""
    return h_fP_star_i - rho_fP_star_i * (1 - sin(alpha_n))


@formula("Half width of the flat between the rack's root radii", "mm", source=iso_6336(3, "(26)"))
def E_fP_i(m_n, h_fP_star_i, alpha_n, rho_fP_star_i):
    return m_n * (pi / 4 - h_fP_star_i * tan(alpha_n) - rho_fP_star_i * (1 - sin(alpha_n)) / cos(alpha_n))


@rule("Root radius", "outside_validity", "warning")
def root_radius_fits_i(E_fP_i, m_n):
    """The root radii of the {gear}'s rack overlap at {alpha_n}, so no tool cuts this root. State a smaller radius."""
    return E_fP_i >= -0.001 * m_n


@formula("Minimum profile shift without undercut", source=ISO_21771.at("(135)"))
def x_Emin_i(h_FfP_star_i, z_i, alpha_t, beta):
    return h_FfP_star_i - z_i * sin(alpha_t) ** 2 / (2 * cos(beta))


@check(
    "Undercut",
    "undercut",
    "warning",
    utilisation="(h_FfP_star_i - x_E_i) / (h_FfP_star_i - x_Emin_i)",
    harmless_if="d_Nf_i > 1.000001 * d_FfE_i",
)
def undercut_i(x_E_i, x_Emin_i):
    """The {gear} is undercut: it is cut with a shift of {x_E_i}, and needs {x_Emin_i} or more. Its involute begins
    at a diameter of {d_FfE_i}."""
    return x_E_i >= x_Emin_i


@solved(
    "Pressure angle of the rack point that undercuts the involute",
    "deg",
    between=("alpha_n", "pi / 2"),
    source=UNDERCUT,
    when="x_i < x_Emin_i",
)
def phi_U_i(psi_U_i, psi_b_i, d_b_i, d_U_i):
    """The point lies on the rack's root radius. The next four steps follow it to the tooth."""
    return psi_U_i == psi_b_i - inv(acos(d_b_i / d_U_i))


@formula("Depth of the undercutting point below the rolling line", "mm", source=UNDERCUT)
def h_U_i(m_n, h_fP_star_i, rho_fP_star_i, phi_U_i, x_i):
    return m_n * (h_fP_star_i - rho_fP_star_i * (1 - sin(phi_U_i)) - x_i)


@formula("Offset of the undercutting point from the pitch point", "mm", source=UNDERCUT)
def l_U_i(h_U_i, beta, phi_U_i):
    return h_U_i * cos(beta) / tan(phi_U_i)


@formula("Diameter at the end of the undercut", "mm", source=UNDERCUT)
def d_U_i(d_i, h_U_i, l_U_i):
    return sqrt((d_i - 2 * h_U_i) ** 2 + (2 * l_U_i) ** 2)


@formula("Tooth thickness half angle at the end of the undercut", "rad", source=UNDERCUT)
def psi_U_i(m_n, E_fP_i, rho_fP_star_i, phi_U_i, beta, l_U_i, d_i, h_U_i):
    return ((pi * m_n - 2 * E_fP_i - 2 * rho_fP_star_i * m_n * cos(phi_U_i)) / cos(beta) + 2 * l_U_i) / d_i - atan(
        2 * l_U_i / (d_i - 2 * h_U_i)
    )


@formula("Root form diameter", "mm", source=UNDERCUT, when="x_i < x_Emin_i")
def d_Ff_i__undercut(d_U_i):
    return d_U_i


@formula("Root form diameter", "mm", source=ISO_21771.at("(128)"), when="x_i >= x_Emin_i")
def d_Ff_i(d_i, alpha_t, m_n, h_FfP_star_i, x_i, d_b_i):
    return sqrt((d_i * sin(alpha_t) - 2 * m_n * (h_FfP_star_i - x_i) / sin(alpha_t)) ** 2 + d_b_i**2)


@formula("Root form diameter as cut", "mm", source=ISO_21771, when="E_sns_i == 0")
def d_FfE_i__no_allowance(d_Ff_i):
    return d_Ff_i


_AS_CUT = {"x_i": "x_E_i"} | {
    f"{name}_i": f"{name}E_i" for name in ("psi_b", "phi_U", "h_U", "l_U", "d_U", "psi_U", "d_Ff")
}
phi_UE_i = phi_U_i.again(
    "Pressure angle of the rack point that undercuts the involute, as cut",
    when="x_E_i < x_Emin_i and E_sns_i != 0",
    **_AS_CUT,
)
h_UE_i = h_U_i.again("Depth of the undercutting point below the rolling line, as cut", **_AS_CUT)
l_UE_i = l_U_i.again("Offset of the undercutting point from the pitch point, as cut", **_AS_CUT)
d_UE_i = d_U_i.again("Diameter at the end of the undercut, as cut", **_AS_CUT)
psi_UE_i = psi_U_i.again("Tooth thickness half angle at the end of the undercut, as cut", **_AS_CUT)
d_FfE_i__undercut = d_Ff_i__undercut.again("Root form diameter as cut", **_AS_CUT)
d_FfE_i = d_Ff_i.again("Root form diameter as cut", **_AS_CUT)


@required(about="d_a_i x_i a z_i", fix="raise its profile shift or its tip diameter")
def involute_left_i(d_a_i, d_FfE_i):
    """The {gear} has no involute flank: its root fillet reaches {d_FfE_i}, and its tip diameter is {d_a_i}"""
    return d_a_i > d_FfE_i
