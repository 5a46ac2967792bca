"""The operating conditions of conchoidal gears, where they differ. The profile angle changes along the path."""

from reportgen.engine.declarations import formula
from reportgen.engine.notation import tan
from reportgen.methods.sources import STATICS

LEFT_OUT = ("F_a", "F_bt", "F_bn", "F_tw", "F_rw", "rho_red")


@formula("Maximum radial force", "N", source=STATICS)
def F_r(F_t, alpha_a_1, alpha_a_2):
    """It changes with the profile angle, which is greatest at an end of the path. `F_t` and `F_r` are the nominal
    loads on shafts and bearings."""
    return F_t * tan(max(alpha_a_1, alpha_a_2))
