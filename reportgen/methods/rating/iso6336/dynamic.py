"""ISO 6336-1: the dynamic factor by method B."""

from dataclasses import replace

from reportgen.engine.declarations import formula, rule
from reportgen.engine.notation import Q, pi, sin, sqrt
from reportgen.methods.rating.iso6336.sources import SHARED_INERTIA
from reportgen.methods.sources import iso_6336

TITLE = "Dynamic factor"
TABLE_8 = iso_6336(1, "Table 8")
SUBCRITICAL = "N <= N_S"
RESONANCE = "N_S < N < 1.5"
SUPERCRITICAL = "N > 1.15"


@formula("Mean diameter of the teeth", "mm", source=iso_6336(1, "(31)"))
def d_m_i(d_a_i, d_f_i):
    return (d_a_i + d_f_i) / 2


@formula("Diameter ratio of the rim", source=iso_6336(1, "(32)"))
def q_i(d_i_i, d_m_i):
    return d_i_i / d_m_i


@formula("Reduced mass per face width", "kg/mm", source=iso_6336(1, "(30)"), when="n_mesh_1 == 1 and n_mesh_2 == 1")
def m_red(d_m_1, d_b_1, q_1, rho_1, q_2, rho_2, u):
    return pi / 8 * (d_m_1 / d_b_1) ** 2 * (d_m_1**2 / (1 / ((1 - q_1**4) * rho_1) + 1 / ((1 - q_2**4) * rho_2 * u**2)))


m_red__branched = replace(
    m_red.with_term("1 / ((1 - q_1", "n_mesh_1 / ((1 - q_1").with_term("1 / ((1 - q_2", "n_mesh_2 / ((1 - q_2"),
    when="n_mesh_1 > 1 or n_mesh_2 > 1",
    source=SHARED_INERTIA,
    note="The meshes of one gear share its inertia.",
)


@formula("Resonance speed of the pinion", "1/min", source=iso_6336(1, "(6)", method="B"))
def n_E1(z_1, c_gamma_alpha, m_red):
    return 1 / (2 * pi * z_1) * sqrt(c_gamma_alpha / m_red)


@formula("Resonance ratio", source=iso_6336(1, "(9)", method="B"))
def N(n_1, n_E1):
    return n_1 / n_E1


@formula("Lower limit of the main resonance range", source=iso_6336(1, "(11), (12)"))
def N_S(w_A):
    return 0.85 if w_A >= Q(100, "N/mm") else 0.5 + 0.35 * sqrt(w_A / Q(100, "N/mm"))


@rule("Resonance", "near_resonance", "warning")
def clear_of_resonance(N, N_S):
    """The pair runs at {N} times its resonance speed of {n_E1}, in the main resonance or intermediate range, {N_S}
    to 1.5. Avoid this speed, or confirm `K_v` by a dynamic analysis."""
    return N <= N_S or N >= 1.5


@rule("Resonance", "passes_resonance", "info")
def below_resonance(N):
    """The pair runs above its resonance speed of {n_E1}, and passes through it at each start and stop."""
    return N < 1.5


@rule("Light load", "outside_validity", "warning", about="K_v", harmless_if="N <= 0.25")
def teeth_stay_in_contact(w_A):
    """At a line load of {w_A}, under 100 N/mm, the teeth may separate and hammer, and `K_v` is uncertain."""
    return w_A >= Q(100, "N/mm")


@formula("Pitch deviation parameter", source=iso_6336(1, "(15)"))
def B_p(c_prime, f_pb_eff, w_A):
    return c_prime * f_pb_eff / w_A


B_f = B_p.again("Profile deviation parameter", place="(16)", B_p="B_f", f_pb_eff="f_falpha_eff")


@formula("Tip relief parameter", source=iso_6336(1, "(17)"), when="A <= 5")
def B_k(c_prime, C_a, w_A):
    return abs(1 - c_prime * C_a / w_A)


@formula("Tip relief parameter", source=iso_6336(1), when="A > 5")
def B_k__coarse():
    """Tip relief is credited only to grade 5 or finer."""
    return 1


@formula("Coefficient for pitch deviation", source=TABLE_8, when="N < 1.5")
def C_v1():
    return 0.32


@formula("Coefficient for profile deviation", source=TABLE_8, when="N < 1.5")
def C_v2(eps_gamma):
    return 0.34 if eps_gamma <= 2 else 0.57 / (eps_gamma - 0.3)


@formula("Coefficient for the change of stiffness", source=TABLE_8, when=SUBCRITICAL)
def C_v3(eps_gamma):
    return 0.23 if eps_gamma <= 2 else 0.096 / (eps_gamma - 1.56)


@formula("Coefficient for the change of stiffness, in resonance", source=TABLE_8, when=RESONANCE)
def C_v4(eps_gamma):
    return 0.9 if eps_gamma <= 2 else (0.57 - 0.05 * eps_gamma) / (eps_gamma - 1.44)


@formula("Coefficient for pitch deviation, above resonance", source=TABLE_8, when=SUPERCRITICAL)
def C_v5():
    return 0.47


@formula("Coefficient for profile deviation, above resonance", source=TABLE_8, when=SUPERCRITICAL)
def C_v6(eps_gamma):
    return 0.47 if eps_gamma <= 2 else 0.12 / (eps_gamma - 1.74)


@formula("Coefficient for tooth deflection, above resonance", source=TABLE_8, when=SUPERCRITICAL)
def C_v7(eps_gamma):
    return 0.75 if eps_gamma <= 1.5 else 0.125 * sin(pi * (eps_gamma - 2)) + 0.875 if eps_gamma <= 2.5 else 1


@formula("Dynamic factor in the main resonance range", source=iso_6336(1, "(20)", method="B"), when=RESONANCE)
def K_v_res(C_v1, B_p, C_v2, B_f, C_v4, B_k):
    return C_v1 * B_p + C_v2 * B_f + C_v4 * B_k + 1


@formula("Dynamic factor in the supercritical range", source=iso_6336(1, "(21)", method="B"), when=SUPERCRITICAL)
def K_v_sup(C_v5, B_p, C_v6, B_f, C_v7):
    return max(C_v5 * B_p + C_v6 * B_f + C_v7, 1)


@formula(
    "Dynamic factor, subcritical", source=iso_6336(1, "(13), (14)", method="B"), when=SUBCRITICAL, valid="K_v <= 2"
)
def K_v__subcritical(N, C_v1, B_p, C_v2, B_f, C_v3, B_k):
    return N * (C_v1 * B_p + C_v2 * B_f + C_v3 * B_k) + 1


@formula(
    "Dynamic factor, in main resonance",
    source=iso_6336(1, "(20)", method="B"),
    when="N_S < N <= 1.15",
    valid="K_v <= 2",
)
def K_v__resonance(K_v_res):
    return K_v_res


@formula(
    "Dynamic factor, intermediate", source=iso_6336(1, "(22)", method="B"), when="1.15 < N < 1.5", valid="K_v <= 2"
)
def K_v__intermediate(K_v_sup, K_v_res, N):
    return K_v_sup + (K_v_res - K_v_sup) / 0.35 * (1.5 - N)


@formula("Dynamic factor, supercritical", source=iso_6336(1, "(21)", method="B"), when="N >= 1.5", valid="K_v <= 2")
def K_v__supercritical(K_v_sup):
    return K_v_sup
