"""The thickness allowances that a span or a series leaves to be calculated."""

from dataclasses import replace

from reportgen.engine.declarations import formula, required, rule
from reportgen.engine.notation import Q, cos
from reportgen.methods.sources import DEFINITION, DIN_21773
from reportgen.methods.test_dimensions import span

TITLE = "Thickness allowances"
_UPPER, _LOWER = "Upper tooth thickness allowance", "Lower tooth thickness allowance"
_FIX = "check the span, the number of teeth that it is measured over, and the shift"

W_k_i__early = replace(span.W_k_i, needs="W_ks_i")


@formula(_UPPER, "mm", source=DIN_21773)
def E_sns_i__from_span(W_ks_i, W_k_i, alpha_n):
    return (W_ks_i - W_k_i) / cos(alpha_n)


E_sni_i__from_span = E_sns_i__from_span.again(_LOWER, E_sns_i="E_sni_i", W_ks_i="W_ki_i")


@formula(_LOWER, "mm", source=DEFINITION)
def E_sni_i__from_tolerance(E_sns_i, T_sn_i):
    return E_sns_i - T_sn_i


@formula(_LOWER, "mm", source=DEFINITION, assumed=True)
def E_sni_i__no_tolerance(E_sns_i):
    """The spec states one span, and no tolerance."""
    return E_sns_i


@rule("Thickness tolerance", "stated_twice", "info", when="W_ki_i > 0")
def spans_fit_series_i(E_sns_i, E_sni_i, T_sn_i):
    """The limits of the {gear}'s span set its lower allowance to {E_sni_i}. The tolerance of its series, {T_sn_i}, is
    not used."""
    return abs(E_sns_i - E_sni_i - T_sn_i) <= Q(0.002, "mm")


@required(about="W_ks_i", fix=_FIX, when="W_ks_i > 0")
def span_fits_gear_i(E_sns_i, m_n):
    """A span of {W_ks_i} over {k_i} teeth needs a thickness allowance of {E_sns_i}, which is over half a module"""
    return abs(E_sns_i) <= 0.5 * m_n


@required(about="W_ks_i", fix="correct one of them, or state only one")
def span_fits_allowance_i(W_ks_i, W_k_i, E_sns_i, alpha_n, m_n):
    """The span of {W_ks_i} contradicts the allowance of {E_sns_i}: without an allowance, the span is {W_k_i}"""
    return abs(W_ks_i - W_k_i - E_sns_i * cos(alpha_n)) <= 0.004 * m_n + Q(0.002, "mm")


lower_span_fits_allowance_i = span_fits_allowance_i.renamed(
    lambda step: {"W_ks_i": "W_ki_i", "E_sns_i": "E_sni_i", "span_fits_allowance_i": "lower_span_fits_i"}.get(
        step, step
    )
)
