"""Shaft angle and centre distance, and their tie with the profile shifts.

Gears on one rack keep the sum of their helix angles as the shaft angle. Arcs must mesh so. Involutes can also mesh
at another shaft angle, and only then have a working pressure angle `alpha_wn` and the steps that follow from it.
"""

from dataclasses import replace

from reportgen.engine.declarations import formula, required, solved
from reportgen.engine.notation import Q, acos, asin, atan, cos, inv, sin, sqrt, tan
from reportgen.methods.arcs.repeated_steps import borrowed
from reportgen.methods.crossed.sources import CROSSED_SHIFT
from reportgen.methods.geometry import mesh
from reportgen.methods.sources import DEFINITION

TITLE = "Shaft angle and centre distance"

_INVOLUTE = "kappa_2 == 0"
_OFF_THE_SUM = "abs(Sigma - beta_1 - beta_2) > Q(0.001, 'deg')"
_PRESSURE_ANGLES = ("Q(0.001, 'deg')", "Q(89, 'deg')")

u = borrowed(mesh.u)


@formula("Helix angle", "deg", source=DEFINITION)
def beta_i(Sigma, beta_j):
    return Sigma - beta_j


@required(about="Sigma", fix="check shaft_angle and helix_angle")
def helix_possible_i(beta_i):
    """This shaft angle leaves the {gear} a helix angle of {beta_i}, and the maximum is 85°"""
    return abs(beta_i) <= Q(85, "deg")


@required(about="beta_2", fix="write positive angles for helices of one hand, and that hand under pinion.hand")
def shafts_cross(beta_1, beta_2):
    """The helix angles of {beta_1} and {beta_2} must add up to a shaft angle of at least 1°"""
    return beta_1 + beta_2 >= Q(0.999999, "deg")


@formula("Reference diameter", "mm", source=DEFINITION)
def d_i(z_i, m_n, beta_i):
    return z_i * m_n / cos(beta_i)


a_d = borrowed(mesh.a_d)
alpha_t_i = replace(borrowed(mesh.alpha_t, alpha_t="alpha_t_i", beta="beta_i"), when=_INVOLUTE)
d_b_i = borrowed(mesh.d_b_i, alpha_t="alpha_t_i")
base_circles_apart = mesh.base_circles_apart


# On one rack.


@formula("Profile shift coefficient", source=CROSSED_SHIFT, when="abs(a - a_d) <= 0.001 * m_n", instead_of="Sigma")
def x_i__cancelling(x_j):
    return -x_j


@formula("Shaft angle", "deg", source=DEFINITION, when="x_1 + x_2 == 0")
def Sigma(beta_1, beta_2):
    """Both helices have one hand, unless an angle is negative."""
    return beta_1 + beta_2


Sigma__of_arcs = replace(
    Sigma,
    when="kappa_2 > 0",
    source=CROSSED_SHIFT,
    note="Gears cut by arcs keep this shaft angle at any shift. Only then do they mesh as on one rack.",
)


@required(about="Sigma", fix="state only one helix_angle, and the other follows", when="kappa_2 > 0")
def arcs_on_one_rack(Sigma, beta_1, beta_2):
    """Gears cut by arcs mesh only at the sum of their helix angles, {beta_1} and {beta_2}, and not at {Sigma}"""
    return abs(Sigma - beta_1 - beta_2) <= Q(0.001, "deg")


# Involutes at another shaft angle.


@required(
    about="Sigma",
    fix="state only one helix_angle, and the other follows; or remove shaft_angle",
    when=f"{_INVOLUTE} and {_OFF_THE_SUM}",
)
def shaft_angle_possible(Sigma, beta_1, beta_2, alpha_n):
    """Gears with helix angles of {beta_1} and {beta_2} cannot mesh at a shaft angle of {Sigma}"""
    return (sin(beta_1) ** 2 + sin(beta_2) ** 2 + 2 * sin(beta_1) * sin(beta_2) * cos(Sigma)) * cos(alpha_n) ** 2 < sin(
        Sigma
    ) ** 2


@formula("Working normal pressure angle", "deg", source=CROSSED_SHIFT, when=f"{_INVOLUTE} and {_OFF_THE_SUM}")
def alpha_wn__from_shaft_angle(alpha_n, beta_1, beta_2, Sigma):
    return acos(
        cos(alpha_n)
        * sqrt(sin(beta_1) ** 2 + sin(beta_2) ** 2 + 2 * sin(beta_1) * sin(beta_2) * cos(Sigma))
        / sin(Sigma)
    )


@required(about="x_1 x_2", fix="raise the profile shifts")
def teeth_thick_enough(z_1, alpha_t_1, z_2, alpha_t_2, x_1, x_2, alpha_n):
    """With shifts of {x_1} and {x_2}, there is no centre distance at which these gears mesh"""
    return z_1 * inv(alpha_t_1) + z_2 * inv(alpha_t_2) + 2 * (x_1 + x_2) * tan(alpha_n) > 0


@solved(
    "Working normal pressure angle",
    "deg",
    between=_PRESSURE_ANGLES,
    source=CROSSED_SHIFT,
    when="x_1 + x_2 != 0",
    instead_of="Sigma",
)
def alpha_wn__from_shifts(x_w, x_1, x_2):
    """The working pitch cylinders touch, and the teeth have no backlash."""
    return x_w == x_1 + x_2


@solved(
    "Working normal pressure angle",
    "deg",
    between=_PRESSURE_ANGLES,
    source=CROSSED_SHIFT,
    when="a > 0",
    instead_of="Sigma",
)
def alpha_wn__from_centre_distance(d_w_1, d_w_2, a):
    """The working pitch cylinders touch."""
    return (d_w_1 + d_w_2) / 2 == a


@formula("Working helix angle", "deg", source=CROSSED_SHIFT)
def beta_w_i(beta_i, alpha_n, alpha_wn):
    return asin(sin(beta_i) * cos(alpha_n) / cos(alpha_wn))


@formula("Working transverse pressure angle", "deg", source=CROSSED_SHIFT)
def alpha_wt_i(alpha_wn, beta_w_i):
    return atan(tan(alpha_wn) / cos(beta_w_i))


d_w_i = borrowed(mesh.d_w_i, alpha_wt="alpha_wt_i")


@formula("Sum of shifts at which the working pitch cylinders touch", source=CROSSED_SHIFT)
def x_w(z_1, alpha_wt_1, alpha_t_1, z_2, alpha_wt_2, alpha_t_2, alpha_n):
    return (z_1 * (inv(alpha_wt_1) - inv(alpha_t_1)) + z_2 * (inv(alpha_wt_2) - inv(alpha_t_2))) / (2 * tan(alpha_n))


@formula("Shaft angle", "deg", source=CROSSED_SHIFT)
def Sigma__working(beta_w_1, beta_w_2):
    """The stated helix angles are kept, so the shifts change the shaft angle."""
    return beta_w_1 + beta_w_2


@required(about="Sigma", fix="state only one helix_angle, and the other follows; or remove shaft_angle")
def working_helices_fit(Sigma, beta_w_1, beta_w_2):
    """Gears with helix angles of {beta_1} and {beta_2} cannot mesh at a shaft angle of {Sigma}"""
    return abs(Sigma - beta_w_1 - beta_w_2) <= Q(0.001, "deg")


# From the centre distance and one shift to the other shift.


@formula("Profile shift coefficient", source=CROSSED_SHIFT)
def x_i__working(x_w, a, d_w_1, d_w_2, alpha_wn, m_n, alpha_n, x_j):
    return x_w + (a - (d_w_1 + d_w_2) / 2) * sin(alpha_wn) / (m_n * sin(alpha_n)) - x_j


@formula("Profile shift coefficient", source=CROSSED_SHIFT, needs="Sigma")
def x_i(a, a_d, m_n, x_j):
    return (a - a_d) / m_n - x_j


shift_possible_i = mesh.shift_possible_i


# From both shifts to the centre distance.


@formula("Centre distance without backlash", "mm", source=CROSSED_SHIFT)
def a_tight__working(d_w_1, d_w_2, x_1, x_2, x_w, m_n, alpha_n, alpha_wn):
    return (d_w_1 + d_w_2) / 2 + (x_1 + x_2 - x_w) * m_n * sin(alpha_n) / sin(alpha_wn)


@formula("Centre distance without backlash", "mm", source=CROSSED_SHIFT, needs="Sigma")
def a_tight(a_d, m_n, x_1, x_2):
    """Both gears mesh with one rack."""
    return a_d + m_n * (x_1 + x_2)


@formula("Centre distance", "mm", source=DEFINITION)
def a(a_tight):
    return a_tight


@required(about="a", fix="state the profile_shift of one gear only, and the other follows; or remove centre_distance")
def distance_fits_shifts(a, a_tight, m_n):
    """With shifts of {x_1} and {x_2}, these gears mesh at {a_tight}, not at {a}"""
    return abs(a - a_tight) <= 0.005 * m_n
