"""The path of contact. A radius of curvature is also the distance from the gear's own point of tangency, T."""

from reportgen.engine.declarations import check, formula, required, rule
from reportgen.engine.notation import cos, pi, sin, sqrt, tan
from reportgen.methods.sources import DEFINITION, ISO_21771, OHLENDORF

TITLE = "Path of contact"


@formula("Length of the line of action between the base circles", "mm", source=ISO_21771.at("(87)"))
def g_T(a, alpha_wt):
    return a * sin(alpha_wt)


@formula("Radius of curvature at the pitch point", "mm", source=ISO_21771)
def rho_C_i(d_b_i, alpha_wt):
    return d_b_i / 2 * tan(alpha_wt)


# An active diameter that is given is known from the start. It then sets its end of the path, for every later step.


@formula("Radius of curvature at the tip", "mm", source=ISO_21771.at("(17)"))
def rho_a_i__given_end(d_Na_i, d_b_i):
    return sqrt(d_Na_i**2 - d_b_i**2) / 2


rho_a_i = rho_a_i__given_end.again(rho_a_i__given_end.title, d_Na_i="d_a_i")
rho_Nf_i__given_end = rho_a_i.again("Radius of curvature at the lowest contact", rho_a_i="rho_Nf_i", d_a_i="d_Nf_i")

rho_FfE_i = rho_a_i.again(
    "Radius of curvature where the undercut ends", when="x_E_i < x_Emin_i", rho_a_i="rho_FfE_i", d_a_i="d_FfE_i"
)


@formula("Radius of curvature at the lowest contact", "mm", source=ISO_21771, when="x_E_i < x_Emin_i")
def rho_Nf_i__undercut(g_T, rho_a_j, rho_FfE_i):
    """No contact takes place in the undercut."""
    return max(g_T - rho_a_j, rho_FfE_i)


@formula("Radius of curvature at the lowest contact", "mm", source=ISO_21771, when="x_E_i >= x_Emin_i")
def rho_Nf_i(g_T, rho_a_j):
    return max(g_T - rho_a_j, 0)


@formula("Radius of curvature at the highest contact", "mm", source=ISO_21771)
def rho_Na_i(g_T, rho_Nf_j):
    return g_T - rho_Nf_j


@formula("Active root diameter", "mm", source=ISO_21771)
def d_Nf_i(d_b_i, rho_Nf_i):
    return sqrt(d_b_i**2 + (2 * rho_Nf_i) ** 2)


d_Na_i = d_Nf_i.again("Active tip diameter", d_Nf_i="d_Na_i", rho_Nf_i="rho_Na_i")


@rule("Path of contact", "given_misfits", "warning")
def ends_on_flank_i(d_Na_i, d_a_i):
    """A given value takes the {gear}'s contact to a diameter of {d_Na_i}, beyond the end of its flank at {d_a_i}."""
    return d_Na_i <= 1.0001 * d_a_i


@rule("Path of contact", "given_misfits", "warning")
def ends_agree_i(d_Na_i, d_b_i, rho_Na_i):
    """The {gear}'s given active tip diameter of {d_Na_i} is not the end of the path of contact. That is set by the
    {mate}'s active root diameter of {d_Nf_j}. Give only one of the two, and none beyond an undercut."""
    return abs(d_Na_i - sqrt(d_b_i**2 + (2 * rho_Na_i) ** 2)) <= 0.0001 * d_Na_i


@check(
    "Root interference",
    "interference",
    "error",
    when="x_E_i >= x_Emin_i",
    utilisation="(d_a_i - d_Nf_i) / (d_a_i - d_FfE_i)",
)
def on_involute_i(d_Nf_i, d_FfE_i):
    """The {mate}'s tip runs into the {gear}'s root fillet: contact reaches down to a diameter of {d_Nf_i}, and the
    involute ends at {d_FfE_i}. Reduce the {mate}'s tip diameter or the {gear}'s root radius."""
    return d_Nf_i >= d_FfE_i


@formula("Length of the path of contact", "mm", source=ISO_21771.at("(77)"))
def g_alpha(rho_Na_1, rho_Na_2, g_T):
    return rho_Na_1 + rho_Na_2 - g_T


@required(about="d_a_1 d_a_2 a x_1 x_2 z_1", fix="check the tip diameters, the shifts and the centre distance")
def flanks_touch(g_alpha):
    """The involute flanks never touch: with tip diameters of {d_a_1} and {d_a_2} there is no path of contact"""
    return g_alpha > 0


@formula("Addendum contact ratio", source=ISO_21771)
def eps_i(rho_Na_i, rho_C_i, p_bt):
    return (rho_Na_i - rho_C_i) / p_bt


@formula("Transverse contact ratio", source=ISO_21771.at("(90)"))
def eps_alpha(g_alpha, p_bt):
    return g_alpha / p_bt


@formula("Common face width", "mm", source=DEFINITION)
def b(b_1, b_2):
    return min(b_1, b_2)


@formula("Overlap ratio", source=ISO_21771.at("(93)"))
def eps_beta(b, beta, m_n):
    return b * sin(beta) / (pi * m_n)


@formula("Total contact ratio", source=ISO_21771.at("(97)"))
def eps_gamma(eps_alpha, eps_beta):
    return eps_alpha + eps_beta


@check("Total contact ratio", "low_contact_ratio", "error")
def contact_ratio(eps_gamma):
    """The total contact ratio is {eps_gamma}: one pair of teeth leaves contact before the next one enters. Lengthen the
    teeth or lower the working pressure angle."""
    return eps_gamma >= 1


@formula("Specific sliding at the root", source=ISO_21771.at("5.6.3"), when="rho_Nf_i > 0")
def zeta_f_i(z_i, rho_Na_j, z_j, rho_Nf_i):
    return 1 - z_i * rho_Na_j / (z_j * rho_Nf_i)


zeta_a_i = zeta_f_i.again("Specific sliding at the tip", zeta_f_i="zeta_a_i", rho_Nf_i="rho_Na_i", rho_Na_j="rho_Nf_j")


@formula("Gear loss factor", source=OHLENDORF, valid="1 <= eps_alpha <= 2 and eps_1 >= 0 and eps_2 >= 0")
def H_V(u, z_1, beta_b, eps_alpha, eps_1, eps_2):
    """It is the fraction of the power that sliding would lose at a coefficient of friction of 1."""
    return pi * (u + 1) / (z_1 * u * cos(beta_b)) * (1 - eps_alpha + eps_1**2 + eps_2**2)
