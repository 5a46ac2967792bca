"""Backlash from the thickness allowances and the housing, at the nominal centre distance."""

from reportgen.engine.declarations import check, formula
from reportgen.engine.notation import cos
from reportgen.methods.sources import ISO_21771

TITLE = "Backlash"


@formula("Minimum normal backlash", "mm", source=ISO_21771)
def j_n_min__housing(j_na, E_sns_1, E_sns_2, alpha_n):
    """At the nominal centre distance, without its tolerance, tooth deviations or thermal growth."""
    return j_na - (E_sns_1 + E_sns_2) * cos(alpha_n)


j_n_min = j_n_min__housing.with_term("j_na - ", "-")
j_n_max__housing, j_n_max = (
    way.again("Maximum normal backlash", j_n_min="j_n_max", E_sns_1="E_sni_1", E_sns_2="E_sni_2")
    for way in (j_n_min__housing, j_n_min)
)


@formula("Minimum circumferential backlash on the working pitch circle", "mm", source=ISO_21771)
def j_wt_min(j_n_min, alpha_wt, beta_b):
    return j_n_min / (cos(alpha_wt) * cos(beta_b))


j_wt_max = j_wt_min.again(
    "Maximum circumferential backlash on the working pitch circle", j_wt_min="j_wt_max", j_n_min="j_n_max"
)


@check("Backlash", "negative_backlash", "error", when="j_n_min < 0")
def teeth_fit(j_n_min):
    """The teeth jam: at this centre distance, the upper thickness allowances leave a backlash of {j_n_min}. Make them
    more negative, or correct the centre distance or the shifts."""
    return j_n_min >= 0
