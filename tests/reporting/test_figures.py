"""The lettering of plots."""

import re

import numpy as np
import pytest

from reportgen.reporting.html import lettering
from reportgen.reporting.html.figures import WIDTH, Sheet
from reportgen.reporting.html.prose import Prose


@pytest.mark.parametrize(
    ("lines", "place"),
    [
        ([], (100, 89, "centre")),
        ([[(0, 89), (200, 89)]], (107, 100, "left")),
        ([[(0, 89), (200, 89)], [(120, 0), (120, 200)]], (93, 100, "right")),
        # It points at the label, but ends short of it.
        ([[(0, 89), (70, 89)]], (100, 89, "centre")),
    ],
)
def test_a_label_leaves_its_side_only_for_a_line(lines, place):
    assert lettering.clear_place((100, 100), (0, 1), 40, lines) == place


def test_no_curve_or_axis_runs_through_the_label_of_the_working_point(records):
    figures = [(record, figure) for record in records for figure in record.figures if figure.id == "dynamic-factor"]
    assert len(figures) > 30
    for record, figure in figures:
        sheet = Sheet(figure, 1, Prose(record))
        label = next(label for label in sheet.labels if label.html == "this pair")
        x, y = float(label.left[:-1]) * WIDTH / 100, float(label.top[:-1]) * sheet.height / 100
        left = x - {"left": 0, "centre": 20, "right": 40}[label.align]
        curve = np.array(
            re.findall(r"([\d.]+) ([\d.]+)", next(s.path for s in sheet.strokes if s.style == "first")), float
        )
        assert left > 48
        assert not (np.abs(np.interp(np.arange(left, left + 40), *curve.T, np.inf, np.inf) - y) < 5).any()
