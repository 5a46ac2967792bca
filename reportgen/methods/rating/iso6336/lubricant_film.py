"""ISO 6336-2: the factors for lubricant, speed and roughness, at the endurance limit."""

from reportgen.engine.declarations import formula
from reportgen.engine.notation import Q, mag, sqrt
from reportgen.methods.sources import iso_6336

TITLE = "Lubricant film"


@formula("Endurance limit of the softer flank", "MPa", source=iso_6336(2))
def sigma_Hlim_min(sigma_Hlim_1, sigma_Hlim_2):
    return min(sigma_Hlim_1, sigma_Hlim_2)


@formula("Constant of the lubricant factor", source=iso_6336(2))
def C_ZL(sigma_Hlim_min):
    return (
        0.91
        if sigma_Hlim_min > Q(1200, "MPa")
        else 0.83
        if sigma_Hlim_min < Q(850, "MPa")
        else mag(sigma_Hlim_min, "MPa") / 4375 + 0.6357
    )


@formula("Lubricant factor", source=iso_6336(2))
def Z_L(C_ZL, nu_40):
    return C_ZL + 4 * (1 - C_ZL) / (1.2 + 134 / min(mag(nu_40, "cSt"), 500)) ** 2


@formula("Constant of the velocity factor", source=iso_6336(2))
def C_Zv(C_ZL):
    return C_ZL + 0.02


@formula("Velocity factor", source=iso_6336(2))
def Z_v(C_Zv, v):
    return C_Zv + 2 * (1 - C_Zv) / sqrt(0.8 + 32 / mag(v, "m/s"))


@formula("Mean relative roughness", "um", source=iso_6336(2))
def Rz_10(Rz_H_1, Rz_H_2, rho_red):
    return (Rz_H_1 + Rz_H_2) / 2 * (Q(10, "mm") / rho_red) ** (1 / 3)


@formula("Exponent of the roughness factor", source=iso_6336(2))
def C_ZR(sigma_Hlim_min):
    return (
        0.08
        if sigma_Hlim_min > Q(1200, "MPa")
        else 0.15
        if sigma_Hlim_min < Q(850, "MPa")
        else 0.32 - 0.0002 * mag(sigma_Hlim_min, "MPa")
    )


@formula("Roughness factor", source=iso_6336(2))
def Z_R(Rz_10, C_ZR):
    return (Q(3, "um") / Rz_10) ** C_ZR
