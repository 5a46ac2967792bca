"""What the tolerance of the centre distance does to the backlash."""

from reportgen.engine.declarations import formula, rule
from reportgen.engine.notation import cos, sin
from reportgen.methods.thickness.sources import HOUSING_TOLERANCE

_LEAST, _GREATEST = (
    f"{end} change of the backlash within the centre distance's tolerance" for end in ("Minimum", "Maximum")
)


@formula(_LEAST, "mm", source=HOUSING_TOLERANCE, when="internal_2 == 'yes'")
def Delta_j_n_min__ring(A_ae, alpha_wt, beta_b):
    """A greater centre distance takes a pinion deeper into its ring."""
    return -2 * A_ae * sin(alpha_wt) * cos(beta_b)


@formula(_LEAST, "mm", source=HOUSING_TOLERANCE)
def Delta_j_n_min(A_ai, alpha_wt, beta_b):
    return 2 * A_ai * sin(alpha_wt) * cos(beta_b)


Delta_j_n_max__ring, Delta_j_n_max = (
    way.again(_GREATEST, Delta_j_n_min="Delta_j_n_max", A_ae="A_ai", A_ai="A_ae")
    for way in (Delta_j_n_min__ring, Delta_j_n_min)
)


@rule("Centre distance", "unlikely_value", "warning")
def housing_tolerance_moderate(A_ae, A_ai, m_n):
    """The centre distance may be off by {A_ai} to {A_ae}, which is over a tenth of a module. The contact ratio and
    the tip clearance are checked at the nominal distance only."""
    return max(abs(A_ae), abs(A_ai)) <= 0.1 * m_n
