"""Where the label of a point in a figure stands, so that no line runs through it. In the units of the figure's SVG."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from reportgen.engine.exhibits import Point

_HALF_HEIGHT = 6.5
_SIDES = ((0, 1), (1, 0), (-1, 0), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1), (1, 1.8), (1, 2.6), (1, 3.4))
"""The last three are for a point in the corner of a rising curve."""


class LabelPlace(NamedTuple):
    x: float
    y: float
    align: str
    """Which end of the label stands there: left, centre or right."""


def _beside(point: Point, side: Point) -> LabelPlace:
    (x, y), (across, up) = point, side
    beside = "left" if across > 0 else "right"
    if abs(across) == 1 and up:
        return LabelPlace(x + 4 * across, y - 11 * up, beside)
    return LabelPlace(x + across * (11 if up else 7), y - 11 * up, "centre" if up else beside)


def outline(place: LabelPlace, width: float) -> list[Point]:
    x, y, align = place
    left = x - width * {"left": 0, "centre": 0.5, "right": 1}[align] - 1
    right, top, bottom = left + width + 2, y - _HALF_HEIGHT, y + _HALF_HEIGHT
    return [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]


def clear_place(point: Point, wanted: Point, width: float, lines: Sequence[Sequence[Point]]) -> LabelPlace:
    """The label stands on the wanted side, or else on the first that fewest lines cross."""
    places = [_beside(point, side) for side in (wanted, *_SIDES)]
    return clearest(places, width, lines)


def clearest(places: Sequence[LabelPlace], width: float, lines: Sequence[Sequence[Point]]) -> LabelPlace:
    return min(places, key=lambda place: sum(_crosses(line, outline(place, width)) for line in lines))


def _crosses(line: Sequence[Point], box: Sequence[Point]) -> bool:
    """Each piece of the line is cut down to the part between the box's edges, first across and then down."""
    points = np.array(line if len(line) > 1 else [*line, *line])
    start, run = points[:-1], np.diff(points, axis=0) + 1e-9
    reached = (np.array([box[0], box[2]])[:, None] - start) / run
    enters, leaves = reached.min(axis=0).max(axis=1), reached.max(axis=0).min(axis=1)
    return bool((np.maximum(enters, 0) <= np.minimum(leaves, 1)).any())
