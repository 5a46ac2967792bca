"""A span fixes the profile shift, while that is open."""

from reportgen.engine.declarations import formula, required
from reportgen.engine.notation import cos, inv, pi, sin
from reportgen.methods.sources import DIN_21773


@formula("Profile shift coefficient", source=DIN_21773, instead_of="a x_j")
def x_i__from_span(W_ks_i, E_sns_i, alpha_n, m_n, k_i, z_i, alpha_t):
    """With it, the gear has the stated span at its upper allowance."""
    return (W_ks_i - cos(alpha_n) * (E_sns_i + m_n * (pi * (k_i - 0.5) + z_i * inv(alpha_t)))) / (
        2 * m_n * sin(alpha_n)
    )


@required(about="W_ks_i", fix="check the span, and the number of teeth that it is measured over", when="W_ks_i > 0")
def span_gives_shift_i(x_i):
    """A span of {W_ks_i} over {k_i} teeth needs a profile shift of {x_i}"""
    return abs(x_i) <= 2.2
