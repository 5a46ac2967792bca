"""Units, through Pint.

Formulas run on plain floats in one coherent system: mm, N, s, K and rad, and hence MPa and tonnes.
Pint supplies each unit's factor into that system once, so no Pint object enters a calculation.
"""

import math
from functools import cache
from typing import Any, TypeAlias

import numpy as np
from pint.util import UnitsContainer

from reportgen.engine.registries import registry_for

Value: TypeAlias = Any
"""A float, a text, or a NumPy array with one element for each candidate."""

TEMPERATURES = ("degC", "degF")
"""The zero of these scales is arbitrary, so a ratio of two values means nothing."""


def anywhere(condition: Value) -> bool:
    """For a single design, NumPy's own `any` takes twenty times as long."""
    return bool(condition.any() if isinstance(condition, np.ndarray) else condition)


def everywhere(condition: Value) -> bool:
    return bool(condition.all() if isinstance(condition, np.ndarray) else condition)


@cache
def dimension(unit: str) -> UnitsContainer:
    return registry_for(unit).Unit(unit).dimensionality


def same_dimension(first: UnitsContainer, second: UnitsContainer) -> bool:
    # Fractional powers leave rounding in the exponents.
    return first == second or all(abs(float(power)) < 1e-9 for power in (first / second).values())


@cache
def _scale(unit: str) -> tuple[float, float]:
    zero, one = map(float, registry_for(unit).Quantity(np.array([0.0, 1.0]), unit).to_base_units().magnitude)
    powers: Any = dimension(unit)
    factor = (one - zero) * 1000.0 ** float(powers["[length]"] - powers["[mass]"])
    decade = 10.0 ** round(math.log10(factor))
    return (decade if math.isclose(factor, decade, rel_tol=1e-12) else factor), zero


def to_working(number: Value, unit: str) -> Value:
    """The number of `unit`s in the working system. A text passes through."""
    factor, offset = _scale(unit)
    return number if factor == 1 and not offset else number * factor + offset


def from_working(value: Value, unit: str) -> Value:
    factor, offset = _scale(unit)
    if offset:
        return (value - offset) / factor
    return value if factor == 1 else value / factor


def in_unit(number: float, unit: str, target: str) -> float:
    """Converts a number as Pint does, with the noise of binary arithmetic."""
    return float(registry_for(unit, target).Quantity(number, unit).m_as(target))


@cache
def _factor(unit: str, target: str) -> float | None:
    """There is no factor between scales whose zeros differ."""
    zero, one = (in_unit(number, unit, target) for number in (0.0, 1.0))
    return None if zero else one


def convert(number: float, unit: str, target: str) -> float:
    """A typed number in another unit, free of binary noise: 2 in is 50.8 mm exactly."""
    factor = _factor(unit, target)
    return float(f"{number * factor if factor else in_unit(number, unit, target):.14g}")


_PRINTED = {
    "deg": "°",
    "degC": "°C",
    "um": "µm",
    "1/min": "min⁻¹",
    "1/s": "s⁻¹",
    "1/in": "in⁻¹",
    "1/mm": "mm⁻¹",
    "1/mm**2": "mm⁻²",
    "1/MPa": "MPa⁻¹",
    "cSt": "mm²/s",
    "MPa**0.5": "√MPa",
    "N/mm/um": "N/(mm·µm)",
    "mm*um/N": "mm·µm/N",
    "thou": "mil",
    "microinch": "µin",
    "1/in**2": "in⁻²",
    "1/psi": "psi⁻¹",
    "psi**0.5": "√psi",
    "lbf/in/thou": "lbf/(in·mil)",
    "in*thou/lbf": "in·mil/lbf",
    "degF": "°F",
    "delta_degF": "°F",
    "1/minute": "rpm",
    "centistokes": "cSt",
}
_NAMED = {"deg": "degrees", "in": "inches", "thou": "mils"}


def unit_name(unit: str) -> str:
    """A unit as it is printed with no number before it."""
    return _NAMED.get(unit) or unit_text(unit)


def unit_text(unit: str) -> str:
    """A unit as it is printed."""
    return _PRINTED.get(unit) or unit.replace("**2", "²").replace("**3", "³").replace("*", "·")
