"""ISO 6336-2: contact stress."""

from reportgen.engine.declarations import formula, lookup
from reportgen.engine.notation import cos, pi, sin, sqrt, tan
from reportgen.engine.tables import Rows
from reportgen.methods.sources import EDITION_2006, EDITION_2019, iso_6336

TITLE = "Contact stress"
FLANK_MODIFICATIONS = Rows({"none": 1.2, "by-experience": 1.07, "by-simulation": 1.0})


@formula("Zone factor", source=iso_6336(2))
def Z_H(beta_b, alpha_t, alpha_wt):
    return sqrt(2 * cos(beta_b) * cos(alpha_wt) / (cos(alpha_t) ** 2 * sin(alpha_wt)))


@formula("Elasticity factor", "MPa**0.5", source=iso_6336(2))
def Z_E(nu_1, E_1, nu_2, E_2):
    return sqrt(1 / (pi * ((1 - nu_1**2) / E_1 + (1 - nu_2**2) / E_2)))


@formula("Helix angle factor of the flank", source=iso_6336(2))
def Z_beta(beta):
    return 1 / sqrt(cos(beta))


@formula("Nominal contact stress at the pitch point", "MPa", source=iso_6336(2))
def sigma_H0(Z_H, Z_E, Z_eps, Z_beta, F_t, d_1, b, u):
    return Z_H * Z_E * Z_eps * Z_beta * sqrt(F_t / (d_1 * b) * ((u + 1) / u))


@formula("Contact stress at the pitch point", "MPa", source=iso_6336(2))
def sigma_Hw(sigma_H0, K_A, K_gamma, K_v, K_Hbeta, K_Halpha):
    return sigma_H0 * sqrt(K_A * K_gamma * K_v * K_Hbeta * K_Halpha)


@formula(
    "Stress ratio of single contact",
    source=iso_6336(2, "6.3"),
    when="eps_beta < 1",
    valid="1 <= eps_alpha <= 2",
)
def M_i(alpha_wt, d_Na_i, d_b_i, z_i, d_Na_j, d_b_j, eps_alpha, z_j):
    return tan(alpha_wt) / sqrt(
        (sqrt(d_Na_i**2 / d_b_i**2 - 1) - 2 * pi / z_i)
        * (sqrt(d_Na_j**2 / d_b_j**2 - 1) - (eps_alpha - 1) * 2 * pi / z_j)
    )


@lookup(
    "Auxiliary factor for flank modification",
    table=FLANK_MODIFICATIONS,
    source=iso_6336(2, "Table 3"),
    when=f"{EDITION_2019} and eps_beta > 0",
)
def f_ZCa(flank_modification):
    """A stated tip relief or helix modification does not change this factor."""
    return flank_modification


_PINION = "Single pair contact factor of the pinion"


@formula(_PINION, source=iso_6336(2, "6.3"), when="eps_beta == 0")
def Z_B__spur(M_1):
    return max(M_1, 1)


@formula(_PINION, source=iso_6336(2), when=f"{EDITION_2006} and 0 < eps_beta < 1")
def Z_B__part_2006(M_1, eps_beta):
    return max(M_1 - eps_beta * (M_1 - 1), 1)


@formula(_PINION, source=iso_6336(2), when=f"{EDITION_2006} and eps_beta >= 1")
def Z_B__full_2006():
    return 1


@formula(_PINION, source=iso_6336(2, "6.3"), when=f"{EDITION_2019} and 0 < eps_beta < 1")
def Z_B__part_2019(M_1, eps_beta, f_ZCa):
    return M_1 + eps_beta * (sqrt(f_ZCa) - M_1) if M_1 > 1 else 1 + eps_beta * (sqrt(f_ZCa) - 1)


@formula(_PINION, source=iso_6336(2, "(19)"), when=f"{EDITION_2019} and eps_beta >= 1")
def Z_B__full_2019(f_ZCa):
    return sqrt(f_ZCa)


Z_D__spur, Z_D__part_2006, Z_D__full_2006, Z_D__part_2019, Z_D__full_2019 = (
    way.again("Single pair contact factor of the wheel", Z_B="Z_D", M_1="M_2")
    for way in (Z_B__spur, Z_B__part_2006, Z_B__full_2006, Z_B__part_2019, Z_B__full_2019)
)


@formula("Contact stress of the pinion", "MPa", source=iso_6336(2))
def sigma_H_1(Z_B, sigma_Hw):
    return Z_B * sigma_Hw


sigma_H_2 = sigma_H_1.again("Contact stress of the wheel", sigma_H_1="sigma_H_2", Z_B="Z_D")
