"""The keys of a pocket calculator, for working a printed line again."""

import math

from scipy.optimize import brentq

CALCULATOR = vars(math) | {
    "arcsin": math.asin,
    "arccos": math.acos,
    "arctan": math.atan,
    "ln": math.log,
    "lg": math.log10,
    "inv": lambda angle: math.tan(angle) - angle,
    "arcinv": lambda value: brentq(lambda angle: math.tan(angle) - angle - value, 0, 1.57, xtol=1e-14),
    "DEGREE": math.pi / 180,
}
