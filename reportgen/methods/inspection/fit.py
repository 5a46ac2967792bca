"""The coefficient of abrasive wear that fits the measurements best."""

from reportgen.engine.declarations import chosen, formula, rule
from reportgen.engine.notation import atan, cos, tan
from reportgen.methods.geometry import contact
from reportgen.methods.inspection.sources import WEAR_FIT
from reportgen.methods.wear import life, sums

TITLE = "Fit of the wear coefficient"

HARDNESS = [sums.HB_i__from_vickers, sums.HB_i__from_rockwell, sums.q_H]
RATE = [one.again(one.title, needs="HB_1 HB_2") for one in (life.H_B_2, life.omega_sum)]


@chosen("Wear coefficient that fits the measurements", source=WEAR_FIT)
def k_wfit(n_readings, t_run, T_2, omega_sum, H_B_2, q_H, eps_alpha):
    """It can be stated as wear.coefficient for gears that run under similar conditions."""
    return n_readings, t_run, T_2, omega_sum, H_B_2, q_H, eps_alpha


U_hfit = life.U_h.again("Reference rate of wear with that coefficient", U_h="U_hfit", k_w="k_wfit")

rho_x_i = contact.rho_a_i.again(
    "Radius of curvature at the point of greatest wear",
    when="d_Nf_i <= d_x_i <= d_Na_i",
    needs="U_hfit",
    rho_a_i="rho_x_i",
    d_a_i="d_x_i",
)
s_fx_i = sums.s_f_i.again("Relative sliding at that point", s_f_i="s_fx_i", rho_Nf_i="rho_x_i")

LAYERS = [
    one.again(
        "Predicted worn layer at that point",
        U_h="U_hfit",
        L_h="t_run",
        **{f"h_wf_{n}": f"h_wx_{n}", f"s_f_{n}": f"s_fx_{n}"},
    )
    for n, one in enumerate((life.h_wf_1, life.h_wf_2), 1)
]


@formula("Predicted wear of the chord at that point", "mm", source=WEAR_FIT)
def w_pred_i(h_wx_i, alpha_x_i, beta_x_i, phi_x_i):
    """The layer is normal to the flank, and the chord crosses it at a slant."""
    return h_wx_i / cos(atan(tan(alpha_x_i) * cos(beta_x_i)) - phi_x_i)


@chosen("Relative error of the fit", source=WEAR_FIT)
def e_fit(k_wfit):
    return k_wfit


@rule("Fit", "poor_fit", "warning")
def model_fits(e_fit):
    """The wear model does not fit the measurements: its error is {e_fit} times the wear. Take `k_wfit` as a rough
    guide. The hours left do not depend on it."""
    return e_fit <= 0.3
