"""ISO 6336-1: the gears and loads that the standard is meant for."""

from reportgen.engine.declarations import formula, rule
from reportgen.engine.notation import Q, asin, cos, sin
from reportgen.methods.sources import DEFINITION, EDITION_2006

TITLE = "Scope of the standard"


@formula("Working normal pressure angle", "deg", source=DEFINITION)
def alpha_wn(alpha_wt, beta_b):
    """ISO 6336 covers 15° to 25°, helix angles up to 30°, and transverse contact ratios from 1 to 2.5."""
    return asin(sin(alpha_wt) * cos(beta_b))


@rule("Scope", "outside_validity", "warning", voids=True)
def contact_ratio_rateable(eps_alpha):
    """ISO 6336 does not apply below a transverse contact ratio of 1, and this pair has {eps_alpha}. Do not rely on its
    safety factors."""
    return eps_alpha >= 1


@rule("Scope", "outside_validity", "warning")
def contact_ratio_in_scope(eps_alpha):
    """The transverse contact ratio of {eps_alpha} is above the 2.5 that ISO 6336 covers. Confirm the rating by
    experience."""
    return eps_alpha <= 2.5


@rule("Scope", "outside_validity", "warning")
def pressure_angle_in_scope(alpha_wn):
    """The working normal pressure angle of {alpha_wn} is outside the 15° to 25° that ISO 6336 covers. Confirm the
    rating by experience."""
    return Q(14.9999, "deg") <= alpha_wn <= Q(25.0001, "deg")


@rule("Scope", "outside_validity", "warning")
def helix_angle_in_scope(beta):
    """The helix angle of {beta} is above the 30° that ISO 6336 covers. Confirm the rating by experience."""
    return beta <= Q(30, "deg")


@rule("Scope", "outside_validity", "warning", voids=True)
def pinion_is_smaller(z_1, z_2):
    """ISO 6336 takes the pinion to be the smaller gear; here it has {z_1} teeth, and the wheel {z_2}. Swap them,
    and if the larger gear drives, state pair.driving: wheel; a single pair then takes load.wheel_speed or
    load.wheel_torque."""
    return z_1 <= z_2


@rule("Scope", "outside_validity", "warning", voids=True)
def iron_or_steel_i(E_i):
    """With a modulus of {E_i}, the {gear} is neither steel nor cast iron, and ISO 6336 does not rate it."""
    return Q(70_000, "MPa") <= E_i <= Q(230_000, "MPa")


@rule("Scope", "mixed_editions", "info", when=EDITION_2006)
def tolerances_of_that_time(accuracy_standard):
    """ISO 6336:2006 was written for the tolerances of ISO 1328-1:1995; this rating takes those of 2013."""
    return accuracy_standard == "ISO 1328-1:1995"
