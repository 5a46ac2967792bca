"""A ring is measured between two balls. Its span is left out: the anvils would have to enter the spaces."""

from reportgen.engine.declarations import formula, required, rule, solved
from reportgen.engine.notation import arcinv, atan, cos, inv, sqrt, tan
from reportgen.methods.internal.sources import RING_SPACE
from reportgen.methods.test_dimensions.sources import GAUGE_CHOICE
from reportgen.methods.test_dimensions.span import TOLERANCED

LEFT_OUT = ("k_2",)
_TOLERANCED = TOLERANCED.replace("_i", "_2")


@formula("Diameter at which the gauge should touch", "mm", source=GAUGE_CHOICE, instead_of="D_M_2")
def d_v_2(d_2, x_2, m_n, d_FfE_2, d_a_2):
    """The V-circle, held within the middle half of the involute."""
    return min(max(d_2 - 2 * x_2 * m_n, (d_FfE_2 + 3 * d_a_2) / 4), (3 * d_FfE_2 + d_a_2) / 4)


@solved(
    "Ball that touches at the intended diameter", "mm", between=("0", "8 * m_n"), source=RING_SPACE, instead_of="D_M_2"
)
def D_Mv_2(alpha_vt_2, D_Mv_2, beta_b, d_b_2, eta_b_2):
    return inv(atan(tan(alpha_vt_2) - D_Mv_2 * cos(beta_b) / d_b_2)) == eta_b_2 - D_Mv_2 / (d_b_2 * cos(beta_b))


@required(about="D_M_2", fix="state a smaller ball_diameter for the ring")
def ball_rests_2(D_M_2, d_b_2, beta_b, eta_b_2):
    """A ball of {D_M_2} does not enter the ring's tooth space"""
    return D_M_2 < eta_b_2 * d_b_2 * cos(beta_b)


@formula("Transverse profile angle at the ball's centre", "deg", source=RING_SPACE)
def alpha_Kt_2(D_M_2, z_2, m_n, alpha_n, eta_b_2):
    return arcinv(eta_b_2 - D_M_2 / (z_2 * m_n * cos(alpha_n)))


@formula("Dimension between two balls", "mm", source=RING_SPACE)
def M_dK_2(c_K_2, d_b_2, alpha_Kt_2, D_M_2):
    return c_K_2 * d_b_2 / cos(alpha_Kt_2) - D_M_2


@formula("Dimension between two balls, upper limit", "mm", source=RING_SPACE, when=_TOLERANCED)
def M_dKmax_2(c_K_2, d_b_2, alpha_Kt_2, E_sni_2, z_2, m_n, D_M_2):
    """The thinnest tooth gives the greatest dimension."""
    return c_K_2 * d_b_2 / cos(arcinv(inv(alpha_Kt_2) - E_sni_2 / (z_2 * m_n))) - D_M_2


M_dKmin_2 = M_dKmax_2.again(
    "Dimension between two balls, lower limit", M_dKmax_2="M_dKmin_2", E_sni_2="E_sns_2", when=_TOLERANCED
)


@formula("Diameter at which the balls touch", "mm", source=RING_SPACE)
def d_MK_2(d_b_2, alpha_Kt_2, D_M_2, beta_b):
    return sqrt(d_b_2**2 + (d_b_2 * tan(alpha_Kt_2) + D_M_2 * cos(beta_b)) ** 2)


@rule("Balls", "not_measurable", "warning")
def ball_on_involute_2(d_FfE_2, d_MK_2, d_a_2):
    """A ball of {D_M_2} touches the ring at a diameter of {d_MK_2}, off the involute, which runs from {d_a_2} to
    {d_FfE_2}. Choose another ball."""
    return d_a_2 < d_MK_2 < d_FfE_2


@rule("Balls", "not_measurable", "warning")
def ball_clear_of_root_2(d_b_2, alpha_Kt_2, D_M_2, d_fE_2):
    """A ball of {D_M_2} rests on the ring's root, not on its flanks. Choose a larger ball."""
    return d_b_2 / cos(alpha_Kt_2) + D_M_2 < d_fE_2


@rule("Balls", "not_measurable", "warning")
def ball_stands_proud_2(d_b_2, alpha_Kt_2, D_M_2, d_a_2):
    """A ball of {D_M_2} sinks behind the ring's tip circle, where flat anvils cannot touch it. Choose a larger ball."""
    return d_b_2 / cos(alpha_Kt_2) - D_M_2 < d_a_2
