"""Span measurement over k teeth."""

import math

from reportgen.engine.declarations import formula, lookup, rule
from reportgen.engine.notation import Q, acos, cos, inv, pi, sin, sqrt, tan
from reportgen.engine.tables import Rounding
from reportgen.methods.sources import DIN_21773
from reportgen.methods.test_dimensions.sources import GAUGE_CHOICE, GAUGE_CONTACT

TITLE = "Span"
WHOLE = Rounding({math.inf: 1}, "")
TOLERANCED = "E_sns_i != 0 or E_sni_i != 0"


@formula("Diameter at which the gauge should touch", "mm", source=GAUGE_CHOICE, instead_of="k_i D_M_i")
def d_v_i(d_i, x_i, m_n, d_FfE_i, d_a_i):
    """The V-circle, held within the middle half of the involute."""
    return min(max(d_i + 2 * x_i * m_n, (3 * d_FfE_i + d_a_i) / 4), (d_FfE_i + 3 * d_a_i) / 4)


@formula("Transverse profile angle where the gauge should touch", "deg", source=DIN_21773)
def alpha_vt_i(d_b_i, d_v_i):
    return acos(d_b_i / d_v_i)


@lookup("Number of teeth spanned", table=WHOLE, source=DIN_21773.at("after (9)"))
def k_i(z_i, alpha_vt_i, beta_b, alpha_t, x_i, alpha_n):
    return max(z_i / pi * (tan(alpha_vt_i) / cos(beta_b) ** 2 - inv(alpha_t) - 2 * x_i * tan(alpha_n) / z_i) + 0.5, 2)


@formula("Span", "mm", source=DIN_21773.at("(14)"))
def W_k_i(m_n, alpha_n, k_i, z_i, alpha_t, x_i):
    return m_n * cos(alpha_n) * (pi * (k_i - 0.5) + z_i * inv(alpha_t)) + 2 * x_i * m_n * sin(alpha_n)


@formula("Span, upper limit", "mm", source=DIN_21773, when=TOLERANCED)
def W_kmax_i(W_k_i, E_sns_i, alpha_n):
    return W_k_i + E_sns_i * cos(alpha_n)


W_kmin_i = W_kmax_i.again("Span, lower limit", W_kmax_i="W_kmin_i", E_sns_i="E_sni_i", when=TOLERANCED)


@formula("Diameter at which the span gauge touches", "mm", source=GAUGE_CONTACT)
def d_MW_i(d_b_i, W_k_i, beta_b):
    return sqrt(d_b_i**2 + (W_k_i * cos(beta_b)) ** 2)


@rule("Span", "not_measurable", "warning")
def span_on_involute_i(d_FfE_i, d_MW_i, d_a_i):
    """The {gear}'s span over {k_i} teeth touches at a diameter of {d_MW_i}, off the involute, which runs from
    {d_FfE_i} to {d_a_i}. Span another number of teeth, or measure over balls."""
    return d_FfE_i < d_MW_i < d_a_i


# The anvils need some flank beyond the span itself: DIN 21773, (15) and (16).
@rule("Span", "not_measurable", "warning", when="beta_b > 0")
def span_within_face_i(b_i, W_k_i, beta_b):
    """The {gear}'s face of {b_i} is too narrow for a span of {W_k_i} at this helix angle. Measure over balls."""
    return b_i >= W_k_i * sin(beta_b) + (Q(1.2, "mm") + 0.018 * W_k_i) * cos(beta_b)
