"""The rack, the circles of both gears, and what the rack can cut."""

from reportgen.engine.declarations import check, formula, required, rule
from reportgen.engine.notation import asin, cos, pi, sin, tan
from reportgen.methods.arcs.repeated_steps import borrowed
from reportgen.methods.conchoidal.sources import ARC_RACK, ARC_UNDERCUT
from reportgen.methods.geometry import contact, mesh, teeth
from reportgen.methods.sources import DEFINITION, TKACH

TITLE = "Rack and circles"

m_n = mesh.m_n


@required(about="beta", fix="remove helix_angle")
def spur(beta):
    """Conchoidal gears are covered as spur gears only"""
    return beta == 0


@formula("Radius of the rack's arcs", "mm", source=DEFINITION)
def rho_c(rho_c_star, m_n):
    return rho_c_star * m_n


@formula("Sum of the profile shift coefficients", source=TKACH)
def x_sum():
    return 0


x_1__chosen = mesh.x_1__chosen


@formula("Profile shift coefficient", source=TKACH)
def x_i(x_j):
    return -x_j


@required(about="x_2", fix="state the shift of one gear only")
def shifts_cancel(x_1, x_2):
    """The shifts of a conchoidal pair must be equal and opposite, not {x_1} and {x_2}"""
    return x_1 + x_2 == 0


@required(about="x_1 x_2", fix="make the shift smaller than the addendum")
def pitch_point_on_path(x_1, h_aP_star_1):
    """With a shift of {x_1}, contact does not pass through the pitch point"""
    return abs(x_1) < h_aP_star_1


@required(about="rho_c rho_c_star x_1 x_2", fix="make the arc radius larger")
def arc_flat_enough(rho_c, alpha_n, x_1, m_n, h_fP_star_1):
    """Arcs of {rho_c} are too tight to cut a flank at this shift and tooth depth"""
    return rho_c * sin(alpha_n) > abs(x_1) * m_n and rho_c * (1 - sin(alpha_n)) > h_fP_star_1 * m_n


@formula("Profile angle of the rack at its addendum", "deg", source=ARC_RACK)
def alpha_max(alpha_n, h_aP_star_1, m_n, rho_c):
    """`alpha_n` is the angle on the datum line, where the two arcs meet."""
    return asin(sin(alpha_n) + h_aP_star_1 * m_n / rho_c)


@formula("Depth at which the rack's arc ends, in modules", source=ARC_RACK)
def h_lP_star(h_fP_star_1, rho_fP_star_1, alpha_n, m_n, rho_c):
    return (h_fP_star_1 - rho_fP_star_1 * (1 - sin(alpha_n))) / (1 - rho_fP_star_1 * m_n / rho_c)


alpha_lP = alpha_max.again("Profile angle where the arc ends", alpha_max="alpha_lP", h_aP_star_1="h_lP_star")


@rule("Rack", "outside_validity", "warning", bars_choice=True)
def fillets_fit(h_lP_star, alpha_lP, alpha_n, rho_fP_star_1):
    """The rack's tooth has no room for a root radius of {rho_fP_star_1} modules, so the real root differs from the
    one calculated. State a basic_rack with a smaller root_radius."""
    # The published racks are fully rounded, to the five digits of their table.
    return h_lP_star * tan((alpha_lP + alpha_n) / 2) + rho_fP_star_1 * cos(alpha_lP) < pi / 4 + 0.001


u, d_i = borrowed(mesh.u), borrowed(mesh.d_i, m_t="m_n")
a_d = borrowed(mesh.a_d)


@formula("Centre distance", "mm", source=DEFINITION)
def a(a_d):
    """Unlike involutes, these flanks are conjugate at this centre distance only."""
    return a_d


@required(about="a", fix="remove centre_distance; it follows from the teeth")
def at_reference_distance(a, a_d, m_n):
    """These gears mesh at {a_d}, not at {a}"""
    return abs(a - a_d) <= 0.001 * m_n


@formula("Tip diameter", "mm", source=DEFINITION)
def d_a_i(d_i, m_n, h_aP_star_i, x_i):
    return d_i + 2 * m_n * (h_aP_star_i + x_i)


d_f_i, h_i = borrowed(teeth.d_f_i), borrowed(teeth.h_i)
c_i, clearance_i = borrowed(teeth.c_i, d_fE_j="d_f_j"), teeth.clearance_i
b = contact.b


@formula("Depth on the rack that undercuts first, in modules", source=ARC_UNDERCUT)
def h_U_star_i(rho_c, m_n, alpha_n, x_i, h_lP_star):
    return max(min((rho_c / m_n * sin(alpha_n) + 3 * x_i) / 2, h_lP_star), 0)


@formula("Minimum number of teeth without undercut", source=ARC_UNDERCUT)
def z_min_i(h_U_star_i, x_i, alpha_n, m_n, rho_c):
    """The second term is that of the other arc, at the datum line."""
    return max(
        2 * (h_U_star_i - x_i) * (sin(alpha_n) + x_i * m_n / rho_c) / (sin(alpha_n) + h_U_star_i * m_n / rho_c) ** 3,
        2 * max(-x_i, 0) * (sin(alpha_n) - x_i * m_n / rho_c) / sin(alpha_n) ** 3,
    )


@check("Undercut", "undercut", "error")
def undercut_i(z_i, z_min_i):
    """The rack undercuts the {gear}, which needs {z_min_i} teeth at this shift. Undercut flanks are not modelled,
    so the contact is not calculated. Raise its teeth or its shift."""
    return z_i >= z_min_i


@formula("Minimum arc radius for a convex flank", "mm", source=TKACH.at("(20)"))
def rho_cmin_i(d_i, alpha_max, x_i, m_n, alpha_n):
    """The source states it for the wheel, which is usually the critical gear."""
    return (d_i / 2 * sin(alpha_max) ** 2 - x_i * m_n) / sin(alpha_n)


@check("Convex flank", "convex_concave", "warning", bars_choice=True)
def convex_i(rho_c, rho_cmin_i):
    """The {gear}'s root flank may be concave, which makes the pair more sensitive to errors of manufacture and
    mounting. An arc radius of {rho_c} is less than the {rho_cmin_i} that rules this out."""
    return rho_cmin_i <= rho_c


@rule("Centre distance", "centre_distance_sensitive", "info")
def tolerant_of_distance(rho_c, m_n):
    """These flanks are conjugate at their nominal centre distance only. The effect of its tolerance is not
    calculated."""
    return rho_c > 1000 * m_n
