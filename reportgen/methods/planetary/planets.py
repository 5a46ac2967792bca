"""Whether the planets fit, the force on their pins, and the loss of the stage."""

from reportgen.engine.declarations import check, formula, rule
from reportgen.engine.notation import floor, pi, sin
from reportgen.methods.planetary.sources import COMMON_DYNAMICS, PLANET_SPACING, ROLLING_POWER
from reportgen.methods.sources import STATICS

TITLE = "planets and loss"


@formula("Teeth of sun and ring for each planet", source=PLANET_SPACING)
def q_assembly(z_sun, z_ring, p):
    """Evenly spaced planets can be assembled only if it is a whole number."""
    return (z_sun + z_ring) / p


@rule("Assembly", "not_assemblable", "error")
def assemblable(q_assembly):
    """{p} evenly spaced planets cannot be assembled, since the {z_sun} teeth of the sun and the {z_ring} of the ring
    do not add up to a multiple of {p}. Change the teeth or the number of planets; uneven spacing is not covered."""
    return q_assembly == floor(q_assembly)


@formula("Gap between neighbouring planets", "mm", source=PLANET_SPACING, when="p > 1")
def c_planets(a, p, d_a_planet):
    return 2 * a * sin(pi / p) - d_a_planet


@check("Gap between the planets", "planets_collide", "error")
def planets_apart(c_planets):
    """The tips of neighbouring planets collide: the gap is {c_planets}. Use fewer or smaller planets."""
    return c_planets > 0


@rule("Gap between the planets", "tight_mesh", "warning", when="c_planets > 0")
def gap_ample(c_planets, m_n):
    """The tips of neighbouring planets are only {c_planets} apart, less than half a module. That leaves little for
    tolerances and for the oil."""
    return c_planets >= 0.5 * m_n


@formula("Force on the pin of one planet", "N", source=STATICS)
def F_pin(T_carrier, p, a):
    """Nominal, and without centrifugal force or the tilting moment of helical teeth."""
    return T_carrier / (p * a)


@formula("Dynamic factor of the stage", source=COMMON_DYNAMICS)
def K_v(K_v_sun, K_v_ring):
    return max(K_v_sun, K_v_ring)


@formula("Rolling power", "kW", source=ROLLING_POWER)
def P_roll(n_roll, T_sun):
    """The part of the power that passes through the rolling teeth."""
    return 2 * pi * n_roll * T_sun


@formula("Power lost in all meshes", "kW", source=ROLLING_POWER)
def P_V(p, P_VZ_sun, P_VZ_ring):
    return p * (P_VZ_sun + P_VZ_ring)


@formula("Efficiency of the stage", source=ROLLING_POWER)
def eta_stage(P_V, P):
    return 1 - P_V / P
