"""Root finding.

SciPy's bracketing solvers need a finite value at both ends. Our equations can be undefined beyond their root,
as the involute is inside the base circle, and bisection needs no more than to know the side.
"""

import math
from collections.abc import Callable

import numpy as np

from reportgen.engine.units import Value

METHOD = "bisection"
_HALVINGS = 52
_TOLERANCE = 1e-8


def narrow(residual: Callable[[Value], Value], start: Value, end: Value) -> tuple[Value, Value]:
    """The two sides of the place where the residual changes its sign, also if it leaps there."""
    side, start, end = np.sign(residual(start)), np.asarray(start, float)[()], np.asarray(end, float)[()]
    for _ in range(_HALVINGS):
        middle = (start + end) / 2
        before = residual(middle) * side > 0
        if isinstance(before, np.ndarray):
            start, end = np.where(before, middle, start), np.where(before, end, middle)
        else:
            start, end = (middle, end) if before else (start, middle)
    return start, end


def bisect(residual: Callable[[Value], Value], start: Value, end: Value) -> tuple[Value, Value]:
    """The root and what is left of the residual there; NaN where the interval holds no root."""
    root, _ = narrow(residual, start, end)
    left = residual(root)
    return np.where(np.abs(left) < _TOLERANCE * np.maximum(np.abs(residual(start)), 1), root, np.nan)[()], left


def crossing(function: Callable[[float], float], above: float, below: float, tolerance: float) -> tuple[float, float]:
    """Two places within the tolerance of each other: the function is 0 or more at the first, and not at the second.

    It is for one costly function that is nearly straight, but may leap or have no value. False position closes in
    on the straight ones in a few trials, and halving takes over where that stalls.
    """
    at_above, at_below = function(above), function(below)
    widths, moved_above = [math.inf] * 3, None
    while (width := abs(below - above)) > tolerance:
        share = at_above / (at_above - at_below) if at_above > at_below else math.nan
        if not math.isfinite(at_above - at_below + share) or width > widths[-3] / 2:
            share = 0.5
        widths.append(width)
        margin = 0.5 * tolerance / width
        place = above + (below - above) * min(max(share, margin), 1 - margin)
        value = function(place)
        # An end that stays twice in a row counts half, so that it moves too.
        weight = 0.5 if moved_above == (value >= 0) else 1.0
        moved_above = value >= 0
        if moved_above:
            above, at_above, at_below = place, value, weight * at_below
        else:
            below, at_below, at_above = place, value, weight * at_above
    return above, below
