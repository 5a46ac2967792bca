"""Tables that a look-up reads. Each gives a value, on arrays too, and names the row that it used."""

import math
from collections.abc import Mapping, Sequence
from typing import Literal, NamedTuple, Protocol, TypeAlias

import numpy as np

from reportgen.engine.digits import quantity_text
from reportgen.engine.units import Value

_NOISE = 1e-9
"""An argument this close to an edge or a tie is on it."""


Way: TypeAlias = Literal["up", "down", "nearest"]


class LookupTable(Protocol):
    @property
    def unit(self) -> str:
        """The unit of the argument. The result is in the unit of the step."""

    def __call__(self, argument: Value) -> Value: ...

    def row(self, argument: Value) -> str: ...


class Rows(NamedTuple):
    """One value for each named choice."""

    values: Mapping[str, float]
    unit: str = ""

    def __call__(self, argument: Value) -> Value:
        return float(self.values[argument])

    def row(self, argument: Value) -> str:
        return str(argument)


def _interval(edges: Sequence[float], argument: Value) -> Value:
    """The index of the upper edge of the argument's interval; beyond the ends, of the nearest interval."""
    return np.searchsorted(edges[1:-1], argument - _NOISE) + 1


class RangeMeans(NamedTuple):
    """The geometric mean of the range that holds the argument. A range includes its upper edge."""

    edges: Sequence[float]
    unit: str

    def __call__(self, argument: Value) -> Value:
        upper, edges = _interval(self.edges, argument), np.asarray(self.edges, dtype=float)
        return np.sqrt(edges[upper - 1] * edges[upper])

    def row(self, argument: Value) -> str:
        upper = _interval(self.edges, argument)
        return f"geometric mean of the range {self.edges[upper - 1]:g} to {quantity_text(self.edges[upper], self.unit)}"


class Ranges(NamedTuple):
    """One value for each range, by the upper edge of that range. A range includes its upper edge."""

    values: Mapping[float, float]
    unit: str

    def __call__(self, argument: Value) -> Value:
        return np.asarray(list(self.values.values()), dtype=float)[_interval([0, *self.values], argument) - 1]

    def row(self, argument: Value) -> str:
        edges = [0, *self.values]
        upper = _interval(edges, argument)
        return f"the range {edges[upper - 1]:g} to {quantity_text(edges[upper], self.unit)}"


class Curve(NamedTuple):
    """Linear between tabulated points, and level beyond the ends."""

    points: Mapping[float, float]
    unit: str

    def __call__(self, argument: Value) -> Value:
        return np.interp(argument, list(self.points), list(self.points.values()))

    def row(self, argument: Value) -> str:
        edges = list(self.points)
        upper = _interval(edges, argument)
        low, high = (f"{quantity_text(at, self.unit)} → {self.points[at]:g}" for at in edges[upper - 1 : upper + 1])
        if argument <= edges[upper - 1] + _NOISE:
            return f"row {low}"
        return f"row {high}" if argument >= edges[upper] - _NOISE else f"linear between the rows {low} and {high}"


class Rounding(NamedTuple):
    """Rounds to a step that depends on the size: `steps` maps the top of each range to its step."""

    steps: Mapping[float, float]
    unit: str
    way: Way = "nearest"

    def _step(self, argument: Value) -> Value:
        return np.asarray(list(self.steps.values()))[_interval([-math.inf, *self.steps], argument) - 1]

    def __call__(self, argument: Value) -> Value:
        step = self._step(argument)
        share = argument / step
        if self.way == "up":
            count = np.ceil(share - _NOISE)
        elif self.way == "nearest":
            count = np.floor(share + 0.5 + _NOISE)
        else:
            count = np.floor(share + _NOISE)
        return np.round(count * step, 9)

    def row(self, argument: Value) -> str:
        step = quantity_text(float(self._step(argument)), self.unit)
        if self.way == "nearest":
            return f"rounded to the nearest {'whole number' if step == '1' else step}"
        return f"rounded {self.way} to {'a whole number' if step == '1' else f'a multiple of {step}'}"


class PreferredSizes(NamedTuple):
    """Rounds to a size of a series. Beyond its ends, the first or the last size is taken."""

    name: str
    sizes: Sequence[float]
    unit: str
    way: Way

    def __call__(self, argument: Value) -> Value:
        upper, sizes = _interval(self.sizes, argument), np.asarray(self.sizes, dtype=float)
        low, high = sizes[upper - 1], sizes[upper]
        turning = {"up": low + _NOISE, "down": high - _NOISE, "nearest": (low + high) / 2}[self.way]
        return np.where(argument > turning, high, low)[()]

    def row(self, argument: Value) -> str:
        return f"the {'nearest size' if self.way == 'nearest' else f'next size {self.way}'} of {self.name}"


class EllipticIntegral(NamedTuple):
    """The complete integral, at the parameter: the square of the modulus."""

    kind: Literal["first", "second"]
    unit: str = ""

    def __call__(self, argument: Value) -> Value:
        # SciPy is slow to load, and few specs need it.
        from scipy.special import ellipe, ellipk

        return (ellipk if self.kind == "first" else ellipe)(argument)

    def row(self, argument: Value) -> str:
        return f"the complete elliptic integral of the {self.kind} kind at this parameter, the square of the modulus"
