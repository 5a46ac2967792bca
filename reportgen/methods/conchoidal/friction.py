"""Friction and the loss in the mesh."""

from dataclasses import replace

from reportgen.engine.declarations import formula, swept
from reportgen.engine.notation import cos, mag, pi, sqrt
from reportgen.methods.conchoidal.point import ARCS_MEET
from reportgen.methods.conchoidal.sources import ARC_LOSS
from reportgen.methods.sources import DEFINITION, TKACH

TITLE = "Friction and mesh loss"
_PATH = ("h_A", "h_B", "0", ARCS_MEET, "h_D", "h_E")


@formula("Loss factor per height at Y", "1/mm", source=ARC_LOSS)
def H_prime_Y(X_Y, w_1_Y, w_2_Y, m_n, w_r_Y, alpha_Y):
    """Normal load times sliding, for the time that the contact takes to rise by one unit of height."""
    return X_Y * abs(w_1_Y - w_2_Y) / (pi * m_n * w_r_Y * cos(alpha_Y) ** 2)


@swept("integral", "Gear loss factor", along="h_Y", through=_PATH, source=ARC_LOSS)
def H_V(H_prime_Y):
    """It is the fraction of the power that sliding would lose at a coefficient of friction of 1."""
    return H_prime_Y


@formula("Term of stress and viscosity at Y", source=TKACH.at("(17)"))
def Phi_Y(sigma_H_Y, nu_oil):
    return 0.47 - 0.13e-4 * mag(sigma_H_Y, "kgf/cm**2") - 0.4e-3 * mag(nu_oil, "cSt")


Phi_min = replace(
    Phi_Y.again("Term of stress and viscosity at the greatest stress", Phi_Y="Phi_min", sigma_H_Y="sigma_Hmax"),
    valid="Phi_min > 0",
)


@formula("Coefficient of friction at Y", source=TKACH.at("(17)"), when="Phi_min > 0")
def f_Y(v_g_Y, nu_oil, v_sum_Y, Phi_Y):
    """The source prefers its formula (16) at most loads and speeds. That one was not available in full, so (17) is
    used throughout."""
    return 1 / (0.008 * mag(v_g_Y, "cm/s") * sqrt(mag(nu_oil, "cSt")) + 0.01 * mag(v_sum_Y, "cm/s") * Phi_Y + 13.4)


@swept(
    "integral",
    "Fraction of the power lost in the mesh",
    along="h_Y",
    through=_PATH,
    source=TKACH.at("(15)"),
    when="Phi_min > 0",
)
def psi_m(f_Y, H_prime_Y):
    """Written over the height of the contact in place of the pinion's angle."""
    return f_Y * H_prime_Y


@formula("Mesh efficiency", source=TKACH)
def eta_mesh(psi_m):
    return 1 - psi_m


@formula("Power lost in the mesh", "W", source=DEFINITION)
def P_VZ(psi_m, P):
    return psi_m * P


OF_ANY_PAIR = (H_prime_Y, H_V, Phi_Y, Phi_min, f_Y, psi_m, eta_mesh)
