"""The oil that keeps a pair from scuffing, where the spec does not say which it has."""

import numpy as np

from reportgen.engine.declarations import chosen, rule
from reportgen.methods.sources import ISO_13989

TITLE = "Required oil"
STAGES = np.arange(1.0, 15.0)
"""These are the load stages of the FZG test."""
SAFETY = "S_int"
COSTLY_FACTORS = ("K_A", "K_gamma", "K_v", "K_Hbeta", "K_Halpha", "X_E", "X_Q", "X_S")


@chosen("Minimum FZG load stage of the oil", source=ISO_13989, valid="v <= Q(50, 'm/s')")
def n_FZGmin(K_v, K_Hbeta, K_Halpha, F_t, v, eta_oil, theta_oil, Ra_m, lubrication, run_in, S_intmin):
    """At the stated load, for mineral oil: by the integral temperature, and by the flash temperature if a safety factor
    is required of that. The pinion drives, unless pair.driving names the wheel. With lubricant.fzg_stage in the spec,
    the report has that calculation in full."""
    return K_v, K_Hbeta, K_Halpha, F_t, v, eta_oil, theta_oil, Ra_m, lubrication, run_in, S_intmin


@rule("Oil", "oil_decides", "warning")
def ordinary_oil_will_do(n_FZGmin):
    """Scuffing is not checked, and this pair needs an oil of FZG load stage {n_FZGmin} or more to be safe from it.
    State lubricant.fzg_stage."""
    return n_FZGmin <= 9
