"""Dimension over two balls."""

import math

from reportgen.engine.declarations import formula, lookup, required, rule, solved
from reportgen.engine.notation import arcinv, atan, cos, inv, pi, sqrt, tan
from reportgen.engine.tables import Rounding
from reportgen.methods.geometry.sources import ALLOWANCES
from reportgen.methods.sources import DIN_21773, ISO_21771
from reportgen.methods.test_dimensions.sources import GAUGE_CHOICE, GAUGE_CONTACT
from reportgen.methods.test_dimensions.span import TOLERANCED

TITLE = "Dimension over balls"
BALL_SIZES = Rounding({0.5: 0.01, 2: 0.1, 4: 0.25, 12: 0.5, math.inf: 1}, "mm", way="up")


@formula("Space width half angle on the base circle", "rad", source=ISO_21771)
def eta_b_i(z_i, psi_b_i):
    return pi / z_i - psi_b_i


@solved(
    "Ball that touches at the intended diameter",
    "mm",
    between=("0", "8 * m_n"),
    source=GAUGE_CONTACT,
    instead_of="D_M_i",
)
def D_Mv_i(alpha_vt_i, D_Mv_i, beta_b, d_b_i, eta_b_i):
    return inv(atan(tan(alpha_vt_i) + D_Mv_i * cos(beta_b) / d_b_i)) == D_Mv_i / (d_b_i * cos(beta_b)) - eta_b_i


@lookup("Ball diameter", "mm", table=BALL_SIZES, source=GAUGE_CHOICE)
def D_M_i(D_Mv_i):
    return D_Mv_i


@required(about="D_M_i", fix="choose a larger ball, or leave the key out to have one chosen")
def ball_rests_i(D_M_i, d_b_i, beta_b, eta_b_i):
    """A ball of {D_M_i} falls through the {gear}'s tooth space"""
    return D_M_i > eta_b_i * d_b_i * cos(beta_b)


@formula("Transverse profile angle at the ball's centre", "deg", source=DIN_21773.at("(30)"))
def alpha_Kt_i(D_M_i, z_i, m_n, alpha_n, eta_b_i):
    return arcinv(D_M_i / (z_i * m_n * cos(alpha_n)) - eta_b_i)


@formula("Chord factor, even number of teeth", source=DIN_21773.at("(35)"), when="z_i / 2 == floor(z_i / 2)")
def c_K_i__even():
    return 1


@formula("Chord factor, odd number of teeth", source=DIN_21773.at("(36)"))
def c_K_i__odd(z_i):
    return cos(pi / (2 * z_i))


@formula("Dimension over two balls", "mm", source=DIN_21773.at("(31), (35), (36)"))
def M_dK_i(c_K_i, d_b_i, alpha_Kt_i, D_M_i):
    return c_K_i * d_b_i / cos(alpha_Kt_i) + D_M_i


@formula("Dimension over two balls, upper limit", "mm", source=ALLOWANCES, when=TOLERANCED)
def M_dKmax_i(c_K_i, d_b_i, alpha_Kt_i, E_sns_i, z_i, m_n, D_M_i):
    return c_K_i * d_b_i / cos(arcinv(inv(alpha_Kt_i) + E_sns_i / (z_i * m_n))) + D_M_i


M_dKmin_i = M_dKmax_i.again(
    "Dimension over two balls, lower limit", M_dKmax_i="M_dKmin_i", E_sns_i="E_sni_i", when=TOLERANCED
)


@formula("Diameter at which the balls touch", "mm", source=DIN_21773.at("(33), (34)"))
def d_MK_i(d_b_i, alpha_Kt_i, D_M_i, beta_b):
    return sqrt(d_b_i**2 + (d_b_i * tan(alpha_Kt_i) - D_M_i * cos(beta_b)) ** 2)


@rule("Balls", "not_measurable", "warning")
def ball_on_involute_i(d_FfE_i, d_MK_i, d_a_i):
    """A ball of {D_M_i} touches the {gear} at a diameter of {d_MK_i}, off the involute, which runs from {d_FfE_i}
    to {d_a_i}. Choose another ball."""
    return d_FfE_i < d_MK_i < d_a_i


@rule("Balls", "not_measurable", "warning")
def ball_clear_of_root_i(d_b_i, alpha_Kt_i, D_M_i, d_fE_i):
    """A ball of {D_M_i} rests on the {gear}'s root, not on its flanks. Choose a larger ball."""
    return d_b_i / cos(alpha_Kt_i) - D_M_i > d_fE_i


@rule("Balls", "not_measurable", "warning")
def ball_stands_proud_i(d_b_i, alpha_Kt_i, D_M_i, d_a_i):
    """A ball of {D_M_i} sinks below the {gear}'s tip circle, where flat anvils cannot touch it. Choose a larger
    ball."""
    return d_b_i / cos(alpha_Kt_i) + D_M_i > d_a_i
