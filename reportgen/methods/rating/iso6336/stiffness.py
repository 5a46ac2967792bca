"""ISO 6336-1: tooth stiffness by method B."""

from reportgen.engine.declarations import formula
from reportgen.engine.notation import Q, cos, exp, log, mag
from reportgen.methods.rating.iso6336.sources import UNLIKE_BLANKS
from reportgen.methods.sources import iso_6336

TITLE = "Mesh stiffness"


@formula("Line load", "N/mm", source=iso_6336(1))
def w_A(F_t, K_A, K_gamma, b):
    return F_t * K_A * K_gamma / b


@formula("Virtual number of teeth", source=iso_6336(3, "(16)"))
def z_n_i(z_i, beta_b, beta):
    return z_i / (cos(beta_b) ** 2 * cos(beta))


@formula("Flexibility of one pair of teeth", "mm*um/N", source=iso_6336(1, "(84)"), valid="-0.5 <= x_sum <= 2")
def q_prime(z_n_1, z_n_2, x_1, x_2):
    """This fit assumes `x_1` ≥ `x_2`. It is used here for any split of the shifts."""
    return Q(
        0.04723
        + 0.15551 / z_n_1
        + 0.25791 / z_n_2
        - 0.00635 * x_1
        - 0.11654 * x_1 / z_n_1
        - 0.00193 * x_2
        - 0.24188 * x_2 / z_n_2
        + 0.00529 * x_1**2
        + 0.00182 * x_2**2,
        "mm*um/N",
    )


@formula("Theoretical single stiffness", "N/mm/um", source=iso_6336(1, "(83)", method="B"))
def c_th_prime(q_prime):
    return 1 / q_prime


@formula("Correction of the stiffness to measured values", source=iso_6336(1, "(85)"))
def C_M():
    return 0.8


@formula("Gear blank factor", source=iso_6336(1, "(87)"))
def C_R__web(b_s_star, s_R_web, m_n):
    return 1 + log(min(max(b_s_star, 0.2), 1.2)) / (5 * exp(max(s_R_web, m_n) / (5 * m_n)))


C_R_i__web = C_R__web.again("Gear blank factor", C_R="C_R_i", b_s_star="b_s_star_i", s_R_web="s_R_web_i")


@formula("Gear blank factor of a solid disc", source=iso_6336(1, "(86)"), needs="b_s_star_j", assumed=True)
def C_R_i__solid():
    return 1


@formula("Gear blank factor of the pair", source=UNLIKE_BLANKS)
def C_R__unlike(C_R_1, C_R_2):
    return 2 / (1 / C_R_1 + 1 / C_R_2)


@formula("Gear blank factor of solid discs", source=iso_6336(1, "(86)"), assumed=True)
def C_R__solid():
    return 1


@formula("Basic rack factor", source=iso_6336(1, "(88), (89)"))
def C_B(h_fP_star_1, h_fP_star_2, alpha_n):
    return (1 + 0.5 * (1.2 - (h_fP_star_1 + h_fP_star_2) / 2)) * (1 - 0.02 * (20 - mag(alpha_n, "deg")))


@formula("Modulus of elasticity of the pair, relative to steel", source=iso_6336(1, "(90), (91)"))
def C_E(E_1, E_2):
    return 2 * E_1 * E_2 / ((E_1 + E_2) * Q(206000, "MPa"))


@formula("Single stiffness", "N/mm/um", source=iso_6336(1, "(82), (90)", method="B"), when="w_A >= Q(100, 'N/mm')")
def c_prime(c_th_prime, C_M, C_R, C_B, C_E, beta):
    return c_th_prime * C_M * C_R * C_B * C_E * cos(beta)


@formula(
    "Single stiffness under light load",
    "N/mm/um",
    source=iso_6336(1, "(90), (92)", method="B"),
    when="w_A < Q(100, 'N/mm')",
)
def c_prime__light(c_th_prime, C_M, C_R, C_B, C_E, beta, w_A):
    return c_th_prime * C_M * C_R * C_B * C_E * cos(beta) * (w_A / Q(100, "N/mm")) ** 0.25


@formula("Mesh stiffness", "N/mm/um", source=iso_6336(1, "(93)", method="B"))
def c_gamma_alpha(c_prime, eps_alpha):
    return c_prime * (0.75 * eps_alpha + 0.25)


@formula("Mesh stiffness for the face load factor", "N/mm/um", source=iso_6336(1, "(94)", method="B"))
def c_gamma_beta(c_gamma_alpha):
    return 0.85 * c_gamma_alpha
