"""Angles, reference diameters, and the tie between centre distance and profile shift."""

from reportgen.engine.declarations import chosen, formula, required
from reportgen.engine.notation import acos, arcinv, asin, atan, cos, inv, pi, sin, tan
from reportgen.methods.shift.sources import SHIFT_CHOICE
from reportgen.methods.sources import DEFINITION, ISO_21771, KINEMATICS

TITLE = "Reference circles and centre distance"


@formula("Normal module", "mm", source=DEFINITION)
def m_n(P_nd):
    return 1 / P_nd


@formula("Gear ratio", source=ISO_21771.at("(52)"))
def u(z_1, z_2):
    return z_2 / z_1


@formula("Transverse module", "mm", source=ISO_21771.at("(2)"))
def m_t(m_n, beta):
    return m_n / cos(beta)


@formula("Transverse pressure angle", "deg", source=ISO_21771.at("(14)"))
def alpha_t(alpha_n, beta):
    return atan(tan(alpha_n) / cos(beta))


@formula("Base helix angle", "deg", source=ISO_21771.at("(6)"))
def beta_b(beta, alpha_n):
    return asin(sin(beta) * cos(alpha_n))


@formula("Reference diameter", "mm", source=ISO_21771.at("(1)"))
def d_i(z_i, m_t):
    return z_i * m_t


@formula("Base diameter", "mm", source=ISO_21771.at("(19)"))
def d_b_i(d_i, alpha_t):
    return d_i * cos(alpha_t)


@formula("Transverse base pitch", "mm", source=ISO_21771.at("(28)"))
def p_bt(m_t, alpha_t):
    return pi * m_t * cos(alpha_t)


@formula("Reference centre distance", "mm", source=ISO_21771)
def a_d(d_1, d_2):
    return (d_1 + d_2) / 2


@required(about="a", fix="choose a centre distance near that of the unshifted gears, or other teeth")
def base_circles_apart(a, d_b_1, d_b_2):
    """These gears cannot mesh at {a}: their base circles would overlap. Without profile shift, their centre distance is
    {a_d}"""
    return 2 * a > d_b_1 + d_b_2


@formula("Working transverse pressure angle", "deg", source=ISO_21771.at("(54)"))
def alpha_wt__from_centre_distance(a_d, alpha_t, a):
    return acos(a_d * cos(alpha_t) / a)


@formula("Sum of the profile shift coefficients", source=ISO_21771)
def x_sum__from_shifts(x_1, x_2):
    return x_1 + x_2


# With the centre distance and both shifts, the teeth stay as they are, and the housing changes their backlash.
# These steps come first, so that they do not apply once one of the three has been calculated.


@formula("Working pressure angle without backlash", "deg", source=ISO_21771.at("(55)"), needs="a x_1 x_2")
def alpha_tight(alpha_t, x_sum, alpha_n, z_1, z_2):
    return arcinv(inv(alpha_t) + 2 * x_sum * tan(alpha_n) / (z_1 + z_2))


@formula("Centre distance without backlash", "mm", source=ISO_21771.at("(54)"))
def a_tight(a_d, alpha_t, alpha_tight):
    """Here the teeth of the stated shifts would touch on both flanks, if they had no thickness allowance."""
    return a_d * cos(alpha_t) / cos(alpha_tight)


@formula("Normal backlash from the centre distance", "mm", source=KINEMATICS)
def j_na(d_b_1, d_b_2, beta_b, alpha_wt, alpha_tight):
    """It is the pitch on the working circles minus both tooth thicknesses there, measured normal to the flanks."""
    return (d_b_1 + d_b_2) * cos(beta_b) * (inv(alpha_wt) - inv(alpha_tight))


# From the centre distance and one shift to the other shift.


@formula("Sum of the profile shift coefficients", source=ISO_21771.at("(62)"))
def x_sum__from_centre_distance(z_1, z_2, alpha_wt, alpha_t, alpha_n):
    return (z_1 + z_2) * (inv(alpha_wt) - inv(alpha_t)) / (2 * tan(alpha_n))


@chosen("Profile shift coefficient", source=SHIFT_CHOICE)
def x_1__chosen(x_sum, goal, s_anlim_star):
    """The chapter on the choice of the profile shift gives the limits and the alternatives."""
    return x_sum, goal, s_anlim_star


@formula("Profile shift coefficient", source=ISO_21771)
def x_i(x_sum, x_j):
    return x_sum - x_j


@required(about="a", fix="choose a centre distance nearer that of the unshifted gears, or other teeth")
def shift_possible_i(x_i):
    """A centre distance of {a} needs a profile shift of {x_i}, which no gear has. Without profile shift, their centre
    distance is {a_d}"""
    return -5 <= x_i <= 5


# From both shifts to the centre distance.


@required(about="x_1 x_2", fix="raise the profile shifts")
def teeth_thick_enough(alpha_t, x_sum, alpha_n, z_1, z_2):
    """With a sum of shifts of {x_sum}, there is no centre distance at which these gears mesh"""
    return inv(alpha_t) + 2 * x_sum * tan(alpha_n) / (z_1 + z_2) > 0


alpha_wt__from_shifts = alpha_tight.again("Working transverse pressure angle", alpha_tight="alpha_wt")
a = a_tight.again("Centre distance", a_tight="a", alpha_tight="alpha_wt")


@formula("Working pitch diameter", "mm", source=ISO_21771.at("(56), (57)"))
def d_w_i(d_b_i, alpha_wt):
    return d_b_i / cos(alpha_wt)
