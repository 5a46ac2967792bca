"""Scuffing by the integral temperature method, for mineral oil."""

from dataclasses import replace

from reportgen.engine.declarations import check, formula, lookup, rule
from reportgen.engine.notation import Q, cos, mag, sin, sqrt
from reportgen.engine.tables import Rows
from reportgen.methods.rating.iso6336 import running_in
from reportgen.methods.scuffing.sources import FZG_TORQUE, SCUFFING_RELIEF
from reportgen.methods.sources import ISO_13989

TITLE = "Integral temperature"
COVERED = "1 <= eps_alpha < 2 and eps_1 > 0 and eps_2 >= 0"
LUBRICATIONS = Rows({"bath": 1.0, "spray": 1.2})


@formula("Helical load factor", source=ISO_13989, when=COVERED)
def K_Bgamma(eps_gamma):
    return 1 if eps_gamma <= 2 else 1 + 0.2 * sqrt((eps_gamma - 2) * (5 - eps_gamma)) if eps_gamma < 3.5 else 1.3


@formula("Line load for scuffing", "N/mm", source=ISO_13989)
def w_Bt(K_Bgamma, K_A, K_gamma, K_v, K_Hbeta, K_Halpha, F_t, b):
    return K_Bgamma * K_A * K_gamma * K_v * K_Hbeta * K_Halpha * (F_t / b)


@formula("Roughness factor", source=ISO_13989)
def X_R(Ra_m, rho_redn):
    return 2.2 * (mag(Ra_m, "um") / mag(rho_redn, "mm")) ** 0.25


@formula("Line load for the friction", "N/mm", source=ISO_13989, when="w_Bt < K_Bgamma * Q(150, 'N/mm')")
def w_Bmu(K_Bgamma):
    """Under a lighter load, the friction is calculated with this minimum load."""
    return K_Bgamma * Q(150, "N/mm")


@formula("Sum of the rolling speeds for the friction", "m/s", source=ISO_13989, when="v > Q(50, 'm/s')")
def v_Sigmamu(v_SigmaC, v):
    """At a higher speed, the friction is calculated with this maximum speed."""
    return v_SigmaC * (Q(50, "m/s") / v)


@formula("Mean coefficient of friction for scuffing", source=ISO_13989, valid="v <= Q(50, 'm/s')")
def mu_mC__light_and_fast(w_Bmu, v_Sigmamu, rho_redn, eta_oil, X_R):
    return (
        0.045
        * (mag(w_Bmu, "N/mm") / (mag(v_Sigmamu, "m/s") * mag(rho_redn, "mm"))) ** 0.2
        * mag(eta_oil, "mPa*s") ** -0.05
        * X_R
    )


mu_mC__light = mu_mC__light_and_fast.with_term("v_Sigmamu", "v_SigmaC")
mu_mC__fast = mu_mC__light_and_fast.with_term("w_Bmu", "w_Bt")
mu_mC = mu_mC__light.with_term("w_Bmu", "w_Bt")


@formula("Geometry factor at the pinion's tip", source=ISO_13989)
def X_BE(u, rho_Na_1, rho_Nf_2):
    return 0.51 * sqrt(u + 1) * ((sqrt(rho_Na_1) - sqrt(rho_Nf_2 / u)) / (rho_Na_1 * rho_Nf_2) ** 0.25)


@formula("Pressure angle factor", source=ISO_13989)
def X_alphabeta(alpha_wt, alpha_n, beta, alpha_t):
    return 1.22 * (sin(alpha_wt) * cos(alpha_n) * cos(beta)) ** 0.25 / sqrt(cos(alpha_wt) * cos(alpha_t))


@formula("Thermal flash factor", source=ISO_13989)
def X_M(C_E):
    """For steel, in the units of the flash temperature below."""
    return 50.06 * C_E**0.25


@rule("Scuffing", "outside_validity", "warning")
def scuffing_of_steel_i(treatment_i):
    """The scuffing safety factor is that of steel gears, and the {gear} is of cast iron."""
    return treatment_i not in ("grey-cast-iron", "ferritic-nodular-iron", "pearlitic-nodular-iron")


_RELIEF = "Tip relief that counts for scuffing"
C_ay_i, C_aS__stated, C_aS__run_in = (
    replace(way.again(title, when=when, C_a="C_aS"), source=SCUFFING_RELIEF)
    for way, title, when in (
        (running_in.C_ay_i, running_in.C_ay_i.title, "run_in == 'yes'"),
        (running_in.C_a__stated, _RELIEF, ""),
        (running_in.C_a__run_in, _RELIEF, "run_in == 'yes'"),
    )
)


@formula(_RELIEF, "um", source=SCUFFING_RELIEF, when="run_in == 'no'", assumed=True)
def C_aS__new():
    return 0


@formula("Deflection of the teeth", "um", source=ISO_13989, when="beta == 0")
def C_eff__spur(w_A, c_prime):
    return w_A / c_prime


C_eff = C_eff__spur.again(C_eff__spur.title, when="beta > 0", c_prime="c_gamma_alpha")


@formula("Ratio of tip relief to deflection", source=ISO_13989)
def q_Ca(C_aS, C_eff):
    return min(C_aS / C_eff, 1)


@formula("The greater addendum contact ratio", source=ISO_13989)
def eps_max(eps_1, eps_2):
    return max(eps_1, eps_2)


@formula("Tip relief factor", source=ISO_13989, when="A <= 6")
def X_Ca(q_Ca, eps_max):
    return 1 + (0.06 + 0.18 * q_Ca) * eps_max + (0.02 + 0.69 * q_Ca) * eps_max**2


@formula("Tip relief factor", source=ISO_13989, when="A > 6")
def X_Ca__coarse():
    """Tip relief counts only at accuracy grade 6 or finer."""
    return 1


@formula("Running-in factor", source=ISO_13989, when="run_in == 'yes'")
def X_E():
    return 1


@formula("Running-in factor", source=ISO_13989, when="run_in == 'no'")
def X_E__new(Ra_m, rho_redn):
    return 1 + 30 * mag(Ra_m, "um") / mag(rho_redn, "mm")


@formula("Approach factor", source=ISO_13989, when="driving == 'wheel'")
def X_Q__wheel_drives(eps_1, eps_2):
    """The wheel drives, so the approach is the path on the pinion's addendum."""
    return 1 if eps_1 / eps_2 <= 1.5 else 1.4 - 4 / 15 * (eps_1 / eps_2) if eps_1 / eps_2 < 3 else 0.6


X_Q = replace(
    X_Q__wheel_drives.again(X_Q__wheel_drives.title, when="", eps_1="eps_2", eps_2="eps_1"),
    note="The pinion drives, so the approach is the path on the wheel's addendum.",
)


_RATIO = "Contact ratio factor for scuffing"


@formula(_RATIO, source=ISO_13989, when="eps_1 < 1 and eps_2 < 1")
def X_eps(eps_1, eps_2, eps_alpha):
    return (0.7 * (eps_1**2 + eps_2**2) - 0.22 * eps_alpha + 0.52 - 0.6 * eps_1 * eps_2) / (2 * eps_alpha * eps_1)


@formula(_RATIO, source=ISO_13989, when="eps_1 >= 1")
def X_eps__long_pinion_tip(eps_1, eps_2, eps_alpha):
    return (0.18 * eps_1**2 + 0.7 * eps_2**2 + 0.82 * eps_1 - 0.52 * eps_2 - 0.3 * eps_1 * eps_2) / (
        2 * eps_alpha * eps_1
    )


X_eps__long_wheel_tip = X_eps__long_pinion_tip.again(_RATIO, when="eps_2 >= 1", eps_1="eps_2", eps_2="eps_1").with_term(
    "eps_alpha * eps_2", "eps_alpha * eps_1"
)


@formula("Mean flash temperature", "K", source=ISO_13989)
def theta_fla(mu_mC, X_M, X_BE, X_alphabeta, w_Bt, v, a, X_E, X_eps, X_Q, X_Ca):
    return Q(
        mu_mC
        * X_M
        * X_BE
        * X_alphabeta
        * (mag(w_Bt, "N/mm") ** 0.75 * mag(v, "m/s") ** 0.5 / mag(a, "mm") ** 0.25)
        * (X_E * X_eps / (X_Q * X_Ca)),
        "K",
    )


@lookup("Lubrication factor", table=LUBRICATIONS, source=ISO_13989)
def X_S(lubrication):
    return lubrication


@formula("Bulk temperature", "degC", source=ISO_13989)
def theta_M(theta_oil, X_S, theta_fla):
    return theta_oil + 0.7 * X_S * theta_fla


@formula("Integral temperature", "degC", source=ISO_13989)
def theta_int(theta_M, theta_fla):
    return theta_M + 1.5 * theta_fla


@formula("Pinion torque of the FZG test", "N*m", source=FZG_TORQUE)
def T_FZG(n_FZG):
    return Q(135.3 if n_FZG == 6 else 714.2 if n_FZG == 14 else 3.726 * n_FZG**2, "N*m")


@formula("Integral temperature at which the test gears scuff", "degC", source=ISO_13989)
def theta_intS(T_FZG, nu_40):
    return Q(80 + 0.23 * mag(T_FZG, "N*m") + 1.5 * 0.2 * mag(T_FZG, "N*m") * (100 / mag(nu_40, "cSt")) ** 0.02, "degC")


@formula("Safety factor for scuffing", source=ISO_13989)
def S_int(theta_intS, theta_int):
    """It is a ratio of temperatures, and not of loads."""
    return mag(theta_intS, "degC") / max(mag(theta_int, "degC"), 1)


@check("Safety factor for scuffing", "safety_below_minimum", "error")
def scuffing(S_int, S_intmin):
    """The safety factor for scuffing is {S_int}, below the required {S_intmin}."""
    return S_int >= S_intmin
