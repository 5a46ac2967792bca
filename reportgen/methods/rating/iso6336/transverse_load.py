"""ISO 6336-1: the transverse load factors by method B."""

from reportgen.engine.declarations import formula
from reportgen.engine.notation import sqrt
from reportgen.methods.sources import iso_6336

TITLE = "Transverse load factors"


@formula("Determinant line load", "N/mm", source=iso_6336(1))
def w_H(w_m, K_Hbeta):
    return w_m * K_Hbeta


@formula("Determinant deviation after running-in", "um", source=iso_6336(1))
def f_eff(f_pb_eff, f_falpha_eff):
    return max(f_pb_eff, f_falpha_eff)


@formula("Transverse load factor before its limits", source=iso_6336(1, "(73)", method="B"), when="eps_gamma <= 2")
def K_alpha(eps_gamma, c_gamma_alpha, f_eff, w_H):
    return eps_gamma / 2 * (0.9 + 0.4 * (c_gamma_alpha * f_eff / w_H))


@formula("Transverse load factor before its limits", source=iso_6336(1, "(74)", method="B"), when="eps_gamma > 2")
def K_alpha__long_contact(eps_gamma, c_gamma_alpha, f_eff, w_H):
    return 0.9 + 0.4 * sqrt(2 * (eps_gamma - 1) / eps_gamma) * (c_gamma_alpha * f_eff / w_H)


@formula("Contact ratio factor", source=iso_6336(2))
def Z_eps(eps_alpha, eps_beta):
    return (
        sqrt(1 / eps_alpha)
        if eps_beta >= 1
        else sqrt((4 - eps_alpha) / 3)
        if eps_beta == 0
        else sqrt((4 - eps_alpha) / 3 * (1 - eps_beta) + eps_beta / eps_alpha)
    )


@formula("Transverse load factor for the flank", source=iso_6336(1, "(75)", method="B"))
def K_Halpha(K_alpha, eps_gamma, eps_alpha, Z_eps):
    return max(min(K_alpha, eps_gamma / (eps_alpha * Z_eps**2)), 1)


@formula("Transverse load factor for the root", source=iso_6336(1, "(76)", method="B"))
def K_Falpha(K_alpha, eps_gamma, eps_alpha):
    return max(min(K_alpha, eps_gamma / (0.25 * eps_alpha + 0.75)), 1)
