"""Centre distance, tip and root of a ring."""

from dataclasses import replace

from reportgen.engine.declarations import formula, required
from reportgen.engine.notation import arcinv, cos, inv, tan
from reportgen.methods.geometry import mesh, teeth
from reportgen.methods.internal.sources import RING_SPACE
from reportgen.methods.sources import ISO_21771


@required(about="z_2", fix="check the numbers of teeth")
def ring_is_larger(z_2, z_1):
    """A ring of {z_2} teeth has no room for a pinion of {z_1}"""
    return z_2 > z_1


u = replace(
    mesh.u,
    source=ISO_21771,
    note="The standards count a ring's teeth and diameters as negative. Here they are positive, and each formula has "
    "its signs written out.",
)


@formula("Reference centre distance", "mm", source=ISO_21771)
def a_d(d_1, d_2):
    return (d_2 - d_1) / 2


@required(about="a", fix="choose a centre distance near that of the unshifted gears, or other teeth")
def base_circles_apart(a, d_b_1, d_b_2):
    """These gears cannot mesh at {a}: their base circles would have no common tangent. Without profile shift, their
    centre distance is {a_d}"""
    return 2 * a > d_b_2 - d_b_1


@formula(mesh.alpha_tight.title, "deg", source=ISO_21771, needs=mesh.alpha_tight.needs)
def alpha_tight(alpha_t, x_sum, alpha_n, z_1, z_2):
    return arcinv(inv(alpha_t) - 2 * x_sum * tan(alpha_n) / (z_2 - z_1))


j_na = mesh.j_na.with_term("d_b_1 + d_b_2", "d_b_1 - d_b_2")


@formula("Sum of the profile shift coefficients", source=ISO_21771)
def x_sum__from_centre_distance(z_1, z_2, alpha_wt, alpha_t, alpha_n):
    return (z_2 - z_1) * (inv(alpha_t) - inv(alpha_wt)) / (2 * tan(alpha_n))


@required(about="x_2 x_1", fix="lower the profile shifts; a ring's shift is positive where it makes the tooth thicker")
def teeth_thick_enough(alpha_t, x_sum, alpha_n, z_1, z_2):
    """With a sum of shifts of {x_sum}, there is no centre distance at which these gears mesh"""
    return inv(alpha_t) - 2 * x_sum * tan(alpha_n) / (z_2 - z_1) > 0


alpha_wt__from_shifts = alpha_tight.again("Working transverse pressure angle", alpha_tight="alpha_wt")

k_tip = replace(teeth.k_tip__none, when="", note="Shifts never narrow the tip clearance of an internal pair.")


@formula("Tip diameter", "mm", source=ISO_21771)
def d_a_2(d_2, m_n, h_aP_star_2, x_2, k_tip):
    return d_2 - 2 * m_n * (h_aP_star_2 + x_2 + k_tip)


@formula("Root diameter", "mm", source=ISO_21771)
def d_f_2(d_2, m_n, h_fP_star_2, x_2):
    return d_2 + 2 * m_n * (h_fP_star_2 - x_2)


@required(about="d_a_2 x_2 a z_2", fix="state a tip_diameter between the two, or lower the ring's profile shift")
def tip_outside_2(d_a_2, d_b_2, d_f_2):
    """The ring's tip circle, {d_a_2}, must lie between its base circle, {d_b_2}, and its root, {d_f_2}"""
    return d_b_2 < d_a_2 < d_f_2


@required(about="d_o_2", fix="make the outer diameter larger")
def rim_left_2(d_f_2, d_o_2):
    """The ring has no rim: its root diameter is {d_f_2}, and its outer diameter {d_o_2}"""
    return d_o_2 > d_f_2


@formula("Tooth depth", "mm", source=ISO_21771)
def h_2(d_a_2, d_f_2):
    return (d_f_2 - d_a_2) / 2


d_fE_2 = d_f_2.again("Root diameter as cut", d_f_2="d_fE_2", x_2="x_E_2")


@formula("Tip clearance", "mm", source=ISO_21771)
def c_1(a, d_a_1, d_fE_2):
    return (d_fE_2 - d_a_1) / 2 - a


@formula("Tip clearance", "mm", source=ISO_21771)
def c_2(a, d_a_2, d_fE_1):
    return (d_a_2 - d_fE_1) / 2 - a


clearance_2 = replace(
    teeth.clearance_i.for_wheel(),
    note="The ring's tip reaches the pinion's root circle: the clearance is {c_2}. Make its tip diameter larger.",
)


@formula("Tooth thickness half angle on the base circle", "rad", source=RING_SPACE)
def psi_b_2(s_n_2, z_2, m_n, alpha_t):
    """A ring's tooth grows thicker outward. Its flanks, if drawn on, may cross before they reach the base circle."""
    return s_n_2 / (z_2 * m_n) - inv(alpha_t)


@formula("Normal tooth thickness at the tip", "mm", source=ISO_21771)
def s_an_2(d_a_2, psi_b_2, alpha_at_2, beta_a_2):
    return d_a_2 * (psi_b_2 + inv(alpha_at_2)) * cos(beta_a_2)


s_anE_2 = s_an_2.again("Normal tooth thickness at the tip, as cut", s_an_2="s_anE_2", psi_b_2="psi_bE_2")

LEFT_OUT = ("k_tip__housing", "k_tip__none")
