"""A ring is cut by a pinion-shaped cutter, whose rounded tip ends the involute. The index 0 marks the cutter."""

from reportgen.engine.declarations import formula, required, rule
from reportgen.engine.notation import acos, arcinv, cos, floor, inv, pi, sin, sqrt, tan
from reportgen.methods.internal.sources import RING_CUTTER, RING_CUTTING
from reportgen.methods.sources import DEFINITION

LEFT_OUT = ("h_FfP_star_2", "E_fP_2", "root_radius_fits_2")
_FIX = "state a cutter with fewer teeth or a lower profile shift"


@formula("Number of teeth of the ring's cutter", source=RING_CUTTER, assumed=True)
def z_0(z_2):
    return floor(z_2 / 2)


@formula("Profile shift coefficient of the cutter", source=RING_CUTTER, assumed=True)
def x_0(x_2):
    return -x_2 if x_2 > 0 else 0


@required(about="z_0 x_0 x_2", fix=_FIX)
def cutter_meshes(z_0, z_2, alpha_t, x_0, x_2, x_E_2, alpha_n):
    """A cutter of {z_0} teeth with a shift of {x_0} does not mesh with this ring"""
    return z_0 < z_2 and (z_2 - z_0) * inv(alpha_t) > 2 * (x_0 + max(x_2, x_E_2)) * tan(alpha_n)


@formula("Base diameter of the cutter", "mm", source=DEFINITION)
def d_b0(z_0, m_t, alpha_t):
    return z_0 * m_t * cos(alpha_t)


@formula("Working pressure angle of cutter and ring", "deg", source=RING_CUTTING)
def alpha_w0(alpha_t, x_0, x_2, alpha_n, z_2, z_0):
    return arcinv(inv(alpha_t) - 2 * (x_0 + x_2) * tan(alpha_n) / (z_2 - z_0))


@formula("Centre distance of cutter and ring", "mm", source=RING_CUTTING)
def a_0(d_b_2, d_b0, alpha_w0):
    return (d_b_2 - d_b0) / (2 * cos(alpha_w0))


@formula("Diameter at the centre of the cutter's tip radius", "mm", source=RING_CUTTING)
def d_M0(d_f_2, a_0, rho_fP_star_2, m_n):
    """The cutter is taken to reach the root diameter, and to be rounded with the rack's root radius."""
    return d_f_2 - 2 * a_0 - 2 * rho_fP_star_2 * m_n


@required(about="x_0 z_0 x_2", fix="state a cutter with more teeth or a higher profile shift")
def cutter_has_flank(d_M0, d_b0):
    """A cutter of {z_0} teeth with a shift of {x_0} has no involute flank"""
    return d_M0 > d_b0


@formula("Half angle of the flat between the cutter's tip radii", "rad", source=RING_CUTTING)
def psi_M0(x_0, alpha_n, z_0, alpha_t, d_b0, d_M0, rho_fP_star_2, m_n, beta_b):
    return (
        (pi / 2 + 2 * x_0 * tan(alpha_n)) / z_0
        + inv(alpha_t)
        - inv(acos(d_b0 / d_M0))
        - 2 * rho_fP_star_2 * m_n / (d_b0 * cos(beta_b))
    )


@rule("Root radius", "outside_validity", "warning")
def tip_radius_fits(psi_M0, d_M0, m_n):
    """The ring's root radius of {rho_fP_star_2} modules does not fit the tip of a cutter with {z_0} teeth. State the
    cutter, or a basic rack with a smaller radius."""
    return psi_M0 * d_M0 >= -0.002 * m_n


@formula("Root form diameter", "mm", source=RING_CUTTING)
def d_Ff_2(d_b_2, a_0, alpha_w0, d_M0, d_b0, rho_fP_star_2, m_n, beta_b):
    return sqrt(
        d_b_2**2 + (2 * a_0 * sin(alpha_w0) + sqrt(d_M0**2 - d_b0**2) + 2 * rho_fP_star_2 * m_n * cos(beta_b)) ** 2
    )


@rule("Cutter", "cutter_trims_tip", "warning")
def cutter_clears_tip(d_a_2, d_b_2, a_0, alpha_w0):
    """A cutter of {z_0} teeth cuts into the ring's flank near its tip, which shortens the path of contact. State a
    cutter with more teeth, or a larger tip diameter."""
    return d_a_2**2 >= d_b_2**2 + (2 * a_0 * sin(alpha_w0)) ** 2


_AS_CUT = {"x_2": "x_E_2", "d_Ff_2": "d_FfE_2"} | {name: f"{name}E" for name in ("alpha_w0", "a_0")}
alpha_w0E = alpha_w0.again("Working pressure angle of cutter and ring, as cut", when="E_sns_2 != 0", **_AS_CUT)
a_0E = a_0.again("Centre distance of cutter and ring, as cut", **_AS_CUT)
d_FfE_2 = d_Ff_2.again("Root form diameter as cut", **_AS_CUT)


@required(about="d_a_2 x_2 a z_2", fix="make its tip diameter smaller")
def involute_left_2(d_a_2, d_FfE_2):
    """The ring has no involute flank: its root fillet reaches {d_FfE_2}, and its tip diameter is {d_a_2}"""
    return d_a_2 < d_FfE_2
