"""Scuffing needs no repetition, so the hottest bin decides."""

from reportgen.engine.declarations import chosen
from reportgen.methods.scuffing import integral
from reportgen.methods.spectrum.sources import HOTTEST_BIN


@chosen("Maximum integral temperature of any bin", "degC", source=HOTTEST_BIN)
def theta_intmax(theta_int, n_bins):
    return theta_int, n_bins


S_int = integral.S_int.renamed(lambda step: "theta_intmax" if step == "theta_int" else step)
