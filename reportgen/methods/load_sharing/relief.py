"""The tip relief that the load calls for, and how much of it the gears have."""

from reportgen.engine.declarations import formula, rule
from reportgen.engine.notation import cos, sin
from reportgen.methods.load_sharing.sources import ISO_13989_1, RELIEVED_SHARE
from reportgen.methods.sources import DEFINITION

TITLE = "Recommended tip relief"


@formula("Tip relief for this load", "um", source=ISO_13989_1)
def C_effB(K_A, K_gamma, F_t, b, alpha_t, c_gamma_alpha):
    """For the tips of both gears. It equals the deflection of the teeth, and so suits this one load."""
    return K_A * K_gamma * F_t / (b * cos(alpha_t) * c_gamma_alpha)


_PART = "Ratio of the stated relief to the recommended one"


@formula(_PART, source=RELIEVED_SHARE, when="A <= 6")
def q_CaB__stated(C_a_1, C_a_2, C_effB):
    return min(min(C_a_1, C_a_2) / C_effB, 1)


@formula(_PART, source=RELIEVED_SHARE)
def q_CaB():
    """A relief counts only if both gears state one, and have accuracy grade 6 or finer."""
    return 0


# Under a spectrum, `if_stated` keeps it to the bin of greatest torque, which the relief is made for.
@rule("Tip relief", "outside_validity", "warning", concerns="q_CaB", if_stated="C_a_i")
def relief_not_excessive_i(C_a_i, C_effB):
    """The {gear}'s tip relief of {C_a_i} is over twice the {C_effB} that this load requires. So much relief shortens
    the contact, and the load sharing does not allow for that."""
    return C_a_i <= 2 * C_effB


@formula("Start of the path, at A", "mm", source=DEFINITION)
def g_A():
    """Distances along the path count from here, where the pinion's root meets the wheel's tip."""
    return 0


@formula("Length over which two pairs share the load, from A to B", "mm", source=DEFINITION)
def g_AB(g_alpha, p_bt):
    """From D to E it is the same."""
    return g_alpha - p_bt


@formula("Distance from A to the pitch point C", "mm", source=DEFINITION)
def g_AC(rho_C_1, rho_Nf_1):
    return rho_C_1 - rho_Nf_1


@formula("Length at each end over which helical teeth are buttressed", "mm", source=ISO_13989_1, when="beta > 0")
def g_but(rho_C_1, rho_C_2, beta_b):
    return 0.2 * min(rho_C_1, rho_C_2) * sin(beta_b)
