"""ISO 6336-1 and -2 for an internal pair: a convex flank meets a concave one."""

from dataclasses import replace

from reportgen.engine.declarations import formula
from reportgen.engine.notation import pi
from reportgen.methods.internal.sources import FIXED_RING
from reportgen.methods.loads import surfaces
from reportgen.methods.rating.iso6336 import contact_stress, stiffness, stress_along_path
from reportgen.methods.sources import iso_6336

LEFT_OUT = ("d_m_2", "m_red__branched")

rho_red = surfaces.rho_red.with_term("rho_C_1 + rho_C_2", "rho_C_2 - rho_C_1")

q_prime = replace(
    stiffness.q_prime.with_term(" + 0.25791 / z_n_2", "").with_term(" - 0.24188 * x_2 / z_n_2", ""),
    source=iso_6336(1, "(84), 9.3.2.6"),
    note="A ring counts as having infinitely many teeth.",
)


@formula("Reduced mass per face width", "kg/mm", source=FIXED_RING, assumed=True)
def m_red(d_m_1, d_b_1, q_1, rho_1):
    """The ring is taken as fixed in its housing, which gives the lowest resonance speed."""
    return pi / 8 * (d_m_1 / d_b_1) ** 2 * d_m_1**2 * (1 - q_1**4) * rho_1


sigma_H0 = contact_stress.sigma_H0.with_term("u + 1", "u - 1")

M_1 = contact_stress.M_i.for_pinion().with_term("- (eps_alpha - 1)", "+ (eps_alpha - 1)")


@formula("Stress ratio of single contact", source=iso_6336(2), when="eps_beta < 1")
def M_2():
    """A ring's flank is not rated at a point of its own."""
    return 1


sigma_HY = stress_along_path.sigma_HY.with_term("g_T - rho_Y", "g_T + rho_Y")
