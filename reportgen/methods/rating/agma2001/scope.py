"""AGMA 2001: the gears and the service that the standard is meant for."""

from reportgen.engine.declarations import rule
from reportgen.engine.notation import Q

TITLE = "Scope of the standard"


@rule("Scope", "outside_validity", "warning", voids=True, about="Z_I", bars_choice=True)
def contact_ratio_rateable(eps_alpha):
    """AGMA does not rate a pair with a transverse contact ratio under 1, and this one has {eps_alpha}."""
    return eps_alpha >= 1


@rule("Scope", "outside_validity", "warning", when="eps_beta == 0", voids=True, about="Z_I", bars_choice=True)
def single_contact_exists(m_p):
    """AGMA 908 has no geometry factors for spur gears with a contact ratio of 2 or more, and this pair has
    {m_p}. Give `Z_I`, `Y_J_1` and `Y_J_2` from a closer analysis."""
    return m_p < 2


@rule("Scope", "outside_validity", "warning", when="0 < eps_beta <= 1")
def contact_ratio_in_scope(eps_alpha):
    """With an overlap ratio of 1 or less, AGMA 908 rates the points of single contact. At a transverse contact ratio
    of {eps_alpha}, this pair has none. Confirm the rating by experience."""
    return eps_alpha < 2


@rule("Scope", "outside_validity", "warning")
def helix_angle_in_scope(beta):
    """The helix angle of {beta} is above the 50° that AGMA covers. Confirm the rating by experience."""
    return beta <= Q(50, "deg")


@rule("Scope", "outside_validity", "warning")
def not_undercut_i(x_E_i, x_Emin_i):
    """The {gear} is undercut, and AGMA does not cover such teeth: its geometry factors assume the whole path of
    contact. Raise the profile shift, or confirm the rating by experience."""
    return x_E_i >= x_Emin_i


@rule("Scope", "outside_validity", "warning", voids=True)
def pinion_is_smaller(z_1, z_2):
    """AGMA takes the pinion to be the smaller gear; here it has {z_1} teeth, and the wheel {z_2}. Swap them, and if
    the larger gear drives, state pair.driving: wheel; a single pair then takes load.wheel_speed or
    load.wheel_torque."""
    return z_1 <= z_2


@rule("Scope", "outside_validity", "warning", voids=True)
def iron_or_steel_i(E_i):
    """With a modulus of {E_i}, the {gear} is neither steel nor cast iron, and no other material is built in."""
    return Q(70_000, "MPa") <= E_i <= Q(230_000, "MPa")


@rule("Scope", "outside_validity", "warning", about="Y_theta")
def oil_cool_enough(theta_oil):
    """At an oil temperature of {theta_oil}, AGMA asks for a temperature factor above 1, and does not say how much.
    Give `Y_theta`."""
    return theta_oil <= Q(120, "degC")


@rule("Scope", "outside_validity", "warning")
def cycles_in_scope_i(N_L_i):
    """The {gear} has {N_L_i} load cycles, and AGMA's stress cycle factors end at 10¹⁰. Their curves are
    continued."""
    return N_L_i <= 1e10


@rule("Scope", "outside_validity", "warning")
def teeth_are_new(n_readings):
    """The safety factors are those of new teeth. The strength of worn ones is calculated under ISO 6336 only."""
    return n_readings == 0
