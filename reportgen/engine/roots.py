"""Root finding on arrays.

SciPy's bracketing solvers need a finite value at both ends. Our equations can be undefined beyond their root,
as the involute is inside the base circle, and bisection needs no more than to know the side.
"""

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
