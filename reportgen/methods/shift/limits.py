"""The steps that account for a chosen profile shift. shift_choice.py finds their values."""

from reportgen.engine.declarations import chosen, formula
from reportgen.methods.shift.sources import SHIFT_CHOICE
from reportgen.methods.sources import POPOVYCH

TITLE = "Limits and good range"


@formula("Minimum tip thickness for the choice", "mm", source=POPOVYCH)
def s_anlim(s_anlim_star, m_n):
    return s_anlim_star * m_n


@chosen("Lowest pinion shift clear of the limits", source=SHIFT_CHOICE)
def x_1_low(x_sum, s_anlim):
    """The numbers here and below are those of a trial pair with that shift, and the same sum of shifts."""
    return x_sum, s_anlim


@chosen("Highest pinion shift clear of the limits", source=SHIFT_CHOICE)
def x_1_high(x_sum, s_anlim):
    return x_sum, s_anlim


@formula("Wear sum at the chosen shift", source=POPOVYCH, when="goal == 'wear'")
def D_least(D_max):
    return D_max


@chosen("Lowest good pinion shift", source=POPOVYCH)
def x_1_min(D_least, x_1_low):
    """A shift is good where the greatest wear sum is within 20 % of its least value, and the limits hold."""
    return D_least, x_1_low


@chosen("Highest good pinion shift", source=POPOVYCH)
def x_1_max(D_least, x_1_high):
    return D_least, x_1_high


@chosen("Pinion shift below which wear is at least double", source=POPOVYCH)
def x_1_double(D_least):
    return D_least
