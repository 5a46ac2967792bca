"""One point of the path in full: Y, where a single pair of teeth has the least load factor."""

from reportgen.engine.declarations import formula, swept
from reportgen.engine.notation import cos, sin
from reportgen.methods.conchoidal import path
from reportgen.methods.conchoidal.sources import ARC_CURVATURE
from reportgen.methods.sources import DEFINITION, KINEMATICS, TKACH

TITLE = "The deciding point Y"
ARCS_MEET = "x_1 * m_n"


@swept(
    "place",
    "Height of the deciding point, Y",
    "mm",
    along="h_Y",
    through=("h_B", ARCS_MEET, "h_D"),
    source=DEFINITION,
)
def h_Y(Theta_Y):
    """Between B and D, where one pair of teeth carries the whole load."""
    return Theta_Y


alpha_Y = path.alpha_a_i.again("Profile angle of the rack at Y", alpha_a_i="alpha_Y", h_a_i="h_Y", x_i="x_1")


@formula("Curvature of the rack at Y", "1/mm", source=ARC_CURVATURE)
def kappa_Y(rho_c, h_Y, x_1, m_n):
    return 1 / rho_c if h_Y > x_1 * m_n else -1 / rho_c


@formula("Relative rolling speed on the rack at Y", source=ARC_CURVATURE)
def w_r_Y(alpha_Y, alpha_n, kappa_Y, x_1, m_n):
    """Relative speeds are fractions of the speed at the reference circle."""
    return sin(alpha_Y) ** 2 / (sin(alpha_n) - kappa_Y * x_1 * m_n)


@formula("Relative rolling speed on the pinion at Y", source=ARC_CURVATURE)
def w_1_Y(w_r_Y, h_Y, d_1, alpha_Y):
    return w_r_Y + 2 * h_Y / (d_1 * sin(alpha_Y))


@formula("Relative rolling speed on the wheel at Y", source=ARC_CURVATURE)
def w_2_Y(w_r_Y, h_Y, d_2, alpha_Y):
    return w_r_Y - 2 * h_Y / (d_2 * sin(alpha_Y))


@formula("Reduced curvature at Y", "1/mm", source=ARC_CURVATURE)
def chi_Y(d_1, kappa_Y, w_r_Y, w_1_Y, d_2, w_2_Y):
    """The sum of the curvatures of the two flanks."""
    return (2 / d_1 + kappa_Y * w_r_Y) / w_1_Y + (2 / d_2 - kappa_Y * w_r_Y) / w_2_Y


@formula("Load factor at Y", "mm", source=TKACH.at("(8)"))
def Theta_Y(alpha_Y, chi_Y):
    """At one contact stress, the torque that a pair of teeth carries is proportional to it."""
    return cos(alpha_Y) / chi_Y


@formula("Sliding speed at Y", "m/s", source=KINEMATICS)
def v_g_Y(v, w_1_Y, w_2_Y):
    return v * abs(w_1_Y - w_2_Y)


@formula("Sum of the rolling speeds at Y", "m/s", source=KINEMATICS)
def v_sum_Y(v, w_1_Y, w_2_Y):
    return v * (w_1_Y + w_2_Y)


SHAPE = (alpha_Y, kappa_Y, w_r_Y, w_1_Y, w_2_Y, chi_Y, Theta_Y)
SPEEDS = (v_g_Y, v_sum_Y)
