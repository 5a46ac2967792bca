"""The US unit that stands for each SI unit.

`verify` reads archived pages by this table, so a row may be added, but never changed.
"""

import math
import re
from functools import cache

from reportgen.engine.gears import local_id
from reportgen.engine.units import in_unit

US_UNITS = {
    "mm": "in",
    "um": "thou",
    "1/mm": "1/in",
    "1/mm**2": "1/in**2",
    "m/s": "ft/min",
    "cm/s": "ft/min",
    "mm/h": "in/h",
    "N": "lbf",
    "N/mm": "lbf/in",
    "N*m": "lbf*in",
    "kW": "hp",
    "W": "hp",
    "MPa": "psi",
    "kgf/cm**2": "psi",
    "1/MPa": "1/psi",
    "MPa**0.5": "psi**0.5",
    "N/mm/um": "lbf/in/thou",
    "mm*um/N": "in*thou/lbf",
    "kg/m**3": "lb/in**3",
    "kg/mm": "lb/in",
    "degC": "degF",
    "K": "delta_degF",
    # These keep their size, and are printed as rpm, cSt and cP.
    "1/min": "1/minute",
    "cSt": "centistokes",
    "mPa*s": "cP",
}
"""A unit that is not listed is the same in both systems. Pint calls the mil `thou`: its own `mil` is an angle."""

_IN_MICROINCHES = re.compile(r"R[aqz](_|$)|h_GF")
"""The ids of a roughness, and of the oil film that is held against it."""


def us_unit(unit: str, *step_ids: str) -> str:
    """The unit for a value of these steps. Deviations are given in mil, but a roughness in microinches."""
    if unit == "um" and any(_IN_MICROINCHES.match(local_id(step_id)) for step_id in step_ids):
        return "microinch"
    return US_UNITS.get(unit, unit)


@cache
def scale(unit: str, target: str) -> tuple[float, float]:
    """The factor and the offset that turn a number of `unit`s into one of `target`s."""
    zero, one = (in_unit(number, unit, target) for number in (0.0, 1.0))
    return _without_noise(one - zero), _without_noise(zero)


def converted(number: float, unit: str, target: str) -> float:
    """What was typed as 1.5 in comes back from 38.1 mm as exactly 1.5."""
    if unit == target:
        return number
    factor, offset = scale(unit, target)
    return round(number * factor + offset, 10) + 0.0 if offset else _without_noise(number * factor)


def is_round(number: float) -> bool:
    """Whether it needs no rounding for print, as 2.6875 does not."""
    return float(f"{number:.6g}") == number


def _without_noise(number: float) -> float:
    short = float(f"{number:.9g}")
    return short if math.isclose(short, number, rel_tol=1e-12) else number
