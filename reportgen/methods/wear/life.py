"""The worn layer after the required life, and the time to the limit."""

from dataclasses import replace

from reportgen.engine.declarations import check, formula, required
from reportgen.engine.notation import Q, pi
from reportgen.methods.sources import DEFINITION, KINEMATICS, POPOVYCH
from reportgen.methods.wear import sums

TITLE = "Worn layer and wear life"

contact_length_steady = replace(sums.contact_length_steady, when="U_h > 0")


@required(about="k_w", fix="remove the section wear", when="k_w > 0")
def one_mesh_i(n_mesh_i):
    """The wear model covers one mesh per revolution, and the {gear} has {n_mesh_i}"""
    return n_mesh_i == 1


@formula("Hardness of the wheel as a stress", "MPa", source=DEFINITION, needs="k_w")
def H_B_2(HB_2):
    return Q(9.80665 * HB_2, "MPa")


@formula("Sum of the angular speeds", "1/s", source=KINEMATICS, needs="k_w")
def omega_sum(n_1, n_2):
    return 2 * pi * (n_1 + n_2)


@formula("Reference rate of wear", "mm/h", source=POPOVYCH.at("(17)"))
def U_h(k_w, T_2, omega_sum, b, d_b_2, H_B_2):
    """At the nominal torque, without load factors."""
    return 2 * k_w * T_2 * omega_sum / (pi**2 * b * (d_b_2 / 2) * H_B_2)


@formula("Worn layer at the pinion's root", "mm", source=POPOVYCH.at("(15)"))
def h_wf_1(U_h, L_h, q_H, s_f_1, eps_alpha):
    return U_h * L_h * q_H * s_f_1 / eps_alpha


@formula("Worn layer at the wheel's root", "mm", source=POPOVYCH.at("(15)"))
def h_wf_2(U_h, L_h, s_f_2, eps_alpha):
    return U_h * L_h * s_f_2 / eps_alpha


@formula("Maximum sum of the worn layers", "mm", source=POPOVYCH.at("(20), (21)"))
def h_w(D_max, U_h, L_h):
    """The flanks are taken to keep their form as they wear."""
    return D_max * U_h * L_h


@formula("Time to the wear limit", "h", source=POPOVYCH.at("after (20), (21)"))
def t_wear(h_wlim, D_max, U_h):
    return h_wlim / (D_max * U_h)


@check("Worn layer", "wear_limit_exceeded", "error")
def worn_layer(h_w, h_wlim):
    """The flanks wear by a total of {h_w} over the required life, more than the permissible {h_wlim}. They reach that
    limit after {t_wear}."""
    return h_w <= h_wlim
