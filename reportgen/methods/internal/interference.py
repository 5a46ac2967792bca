"""Collisions away from the line of action, which only an internal pair has."""

from reportgen.engine.declarations import check, formula, rule
from reportgen.engine.notation import acos, asin, cos, inv, sin, sqrt
from reportgen.methods.internal.sources import RADIAL_ASSEMBLY, TIP_COLLISION
from reportgen.methods.sources import DEFINITION

TITLE = "Interference of the tips"


@formula("Gap between the tips opposite the mesh", "mm", source=DEFINITION)
def c_opp(d_a_2, d_a_1, a):
    return (d_a_2 - d_a_1) / 2 + a


@check("Gap between the tips", "interference", "error", when="c_opp <= 0")
def tips_part(c_opp):
    """The pinion's teeth never leave those of the ring: opposite the mesh, the gap is {c_opp}. Use a ring with more
    teeth, or shorter teeth."""
    return c_opp > 0


_CROSSING = "Angle from the line of centres to where the tip circles cross"


@formula(_CROSSING, "rad", source=TIP_COLLISION, when="c_opp > 0")
def phi_K_1(d_a_2, d_a_1, a):
    return acos((d_a_2**2 - d_a_1**2 - 4 * a**2) / (4 * a * d_a_1))


@formula(_CROSSING, "rad", source=TIP_COLLISION, when="c_opp > 0")
def phi_K_2(d_a_2, d_a_1, a):
    return acos((d_a_2**2 - d_a_1**2 + 4 * a**2) / (4 * a * d_a_2))


@formula("Angle of the ring's tip corner when the pinion's is there", "rad", source=TIP_COLLISION)
def phi_aK(phi_K_1, alpha_at_1, alpha_wt, u, alpha_at_2):
    return (phi_K_1 + inv(alpha_at_1) - inv(alpha_wt)) / u + inv(alpha_wt) - inv(alpha_at_2)


@formula("Gap between the tip corners as they pass", "mm", source=TIP_COLLISION)
def c_tip(d_a_2, phi_aK, phi_K_2):
    """On the loaded flanks, along the ring's tip circle. Backlash does not widen it."""
    return d_a_2 / 2 * (phi_aK - phi_K_2)


@check("Gap between the tips", "interference", "error")
def tips_pass(c_tip):
    """The tips of pinion and ring collide as they leave the mesh: the gap is {c_tip}. Use a ring with more teeth,
    shorter teeth, or a greater working pressure angle."""
    return c_tip > 0


@formula(
    "Angle of the pinion's tip corner that is tightest in radial assembly",
    "rad",
    source=RADIAL_ASSEMBLY,
    when="d_a_1 < d_a_2 and alpha_at_1 > alpha_at_2",
)
def phi_R(alpha_at_1, alpha_at_2, u):
    return asin(sqrt((1 - (cos(alpha_at_1) / cos(alpha_at_2)) ** 2) / (1 - 1 / u**2)))


phi_aR = phi_aK.again(phi_aK.title, phi_aK="phi_aR", phi_K_1="phi_R")


@formula("Gap between the tip corners in radial assembly", "mm", source=RADIAL_ASSEMBLY)
def c_rad(d_a_2, phi_aR, d_a_1, phi_R):
    """Across the line of centres."""
    return (d_a_2 * sin(phi_aR) - d_a_1 * sin(phi_R)) / 2


@rule("Assembly", "axial_assembly", "info")
def enters_radially(c_rad):
    """The pinion's tips collide with those of the ring if it is moved into mesh radially. Slide it in along its
    axis."""
    return c_rad >= 0


@rule("Assembly", "axial_assembly", "info")
def fits_tip_circle(d_a_1, d_a_2):
    """The pinion is no smaller than the ring's tip circle. Slide it in along its axis."""
    return d_a_1 < d_a_2
