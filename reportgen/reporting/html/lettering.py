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
    pieces = _pieces_of(lines)
    return min(places, key=lambda place: _crossing(pieces, outline(place, width)))


class _Pieces(NamedTuple):
    """The straight pieces of all lines, each with the number of its line."""

    start: np.ndarray
    run: np.ndarray
    line: np.ndarray


def _pieces_of(lines: Sequence[Sequence[Point]]) -> _Pieces:
    """A single point counts as a piece of no length."""
    whole = [line if len(line) > 1 else [*line, *line] for line in lines]
    points = np.array([point for line in whole for point in line], dtype=float).reshape(-1, 2)
    numbers = np.repeat(np.arange(len(whole)), [len(line) for line in whole])
    joined = numbers[:-1] == numbers[1:]
    return _Pieces(points[:-1][joined], np.diff(points, axis=0)[joined] + 1e-9, numbers[:-1][joined])


def _crossing(pieces: _Pieces, box: Sequence[Point]) -> int:
    """How many lines cross the box. Each piece is cut down to the part between its edges, across and then down."""
    first, second = ((np.array(corner) - pieces.start) / pieces.run for corner in (box[0], box[2]))
    enters, leaves = np.maximum(*np.minimum(first, second).T), np.minimum(*np.maximum(first, second).T)
    return len(set(pieces.line[np.maximum(enters, 0) <= np.minimum(leaves, 1)].tolist()))
