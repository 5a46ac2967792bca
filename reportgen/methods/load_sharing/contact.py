"""What both the flash temperature and the film of oil start from. Their chapters hold copies of these steps."""

from reportgen.engine.declarations import formula
from reportgen.engine.notation import pi
from reportgen.methods.sources import DEFINITION


@formula("Reduced modulus of elasticity", "MPa", source=DEFINITION)
def E_r(Z_E):
    return 2 * pi * Z_E**2


@formula("Pinion's radius of curvature at that point", "mm", source=DEFINITION)
def rho_Y_1(rho_Nf_1, g_Y):
    return rho_Nf_1 + g_Y


@formula("Wheel's radius of curvature at that point", "mm", source=DEFINITION)
def rho_Y_2(g_T, rho_Y_1):
    return g_T - rho_Y_1


@formula("Relative radius of curvature at that point", "mm", source=DEFINITION)
def rho_redY(rho_Y_1, rho_Y_2):
    return rho_Y_1 * rho_Y_2 / (rho_Y_1 + rho_Y_2)
