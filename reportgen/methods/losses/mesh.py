"""Load-dependent loss in the mesh: Ohlendorf's loss factor with Schlenk's mean friction."""

from reportgen.engine.declarations import formula
from reportgen.engine.notation import cos, mag, pi, sin
from reportgen.methods.sources import DEFINITION, KINEMATICS, OHLENDORF, SCHLENK

TITLE = "Friction and efficiency"


@formula("Sum of the rolling speeds at the pitch point", "m/s", source=KINEMATICS)
def v_SigmaC(d_w_1, n_1, alpha_wt):
    return 2 * pi * d_w_1 * n_1 * sin(alpha_wt)


@formula("Relative radius of curvature at the pitch point, normal section", "mm", source=DEFINITION)
def rho_redn(rho_red, beta_b):
    return rho_red / cos(beta_b)


@formula("Mean flank roughness", "um", source=SCHLENK)
def Ra_m(Ra_1, Ra_2):
    return (Ra_1 + Ra_2) / 2


@formula("Load along the line of action per face width", "N/mm", source=DEFINITION)
def w_bt(F_bt, b):
    return F_bt / b


@formula(
    "Mean coefficient of friction", source=SCHLENK, valid="w_bt >= Q(150, 'N/mm') and Q(1, 'm/s') <= v <= Q(50, 'm/s')"
)
def mu_m(w_bt, v_SigmaC, rho_redn, eta_oil, Ra_m):
    """For mineral oil."""
    return (
        0.048
        * (mag(w_bt, "N/mm") / (mag(v_SigmaC, "m/s") * mag(rho_redn, "mm"))) ** 0.2
        * mag(eta_oil, "mPa*s") ** -0.05
        * mag(Ra_m, "um") ** 0.25
    )


@formula("Power lost in the mesh", "W", source=OHLENDORF)
def P_VZ(P, mu_m, H_V):
    return P * mu_m * H_V


@formula("Mesh efficiency", source=OHLENDORF)
def eta_mesh(mu_m, H_V):
    return 1 - mu_m * H_V
