"""The wear sums over the pinion's shift, and the four goals side by side."""

import numpy as np

from reportgen.design.shift.choice import GOAL_WORDS, Splits
from reportgen.engine.calculation import Calculation
from reportgen.engine.exhibits import Axis, Column, Exhibit, Figure, Mark, Table, cell, line_through

_COMPARED = ("x_1", "x_2", "D_max", "zeta_f_1", "zeta_f_2")
_MARKS = {"x_1_double": "`x_1_double`", "x_1_low": "low", "x_1_high": "high"}


def exhibits(splits: Splits, chosen: Calculation) -> list[Exhibit]:
    return [exhibit for exhibit in (_wear_sums(splits, chosen), _goals(splits, chosen)) if exhibit]


def _wear_sums(splits: Splits, chosen: Calculation) -> Figure | None:
    values = chosen.values
    if "D_max" not in values:
        return None
    shown = [values[step] for step in ("x_1", *_MARKS) if step in values]
    shifts = np.linspace(min(shown) - 0.15, max(shown) + 0.15, 121)
    trial = splits.at(shifts, "D_1", "D_2").values
    # Near the base circle the sums grow without bound, and would flatten the rest.
    sums = [np.where(trial[step] < 5 * values["D_max"], trial[step], np.nan) for step in ("D_1", "D_2")]
    lines = [
        line_through(shifts, sums[0], "first", "pinion's root"),
        line_through(shifts, sums[1], "second", "wheel's root"),
    ]
    if "x_1_min" in values:
        good = np.array([values["x_1_min"], values["x_1_max"]])
        lines.append(
            line_through(good, 1.2 * values["D_least"], "heavy", "good range, drawn at 1.2 times the least sum")
        )
    marks = [
        Mark(at=(float(values[step]), 0), label=label, style="vertical")
        for step, label in _MARKS.items()
        if step in values
    ]
    return Figure(
        id="wear-sums",
        kind="plot",
        caption="The wear sums `D_1` and `D_2` over the pinion's shift, at this sum of shifts. Between the lines ‘low’ "
        "and ‘high’ the pair is clear of undercut, interference and thin tips. The dot is the chosen shift. A "
        "curve is cut off at five times the sum there.",
        x=Axis(label="Profile shift of the pinion `x_1`"),
        y=Axis(label="Wear sum `D`"),
        lines=tuple(lines),
        marks=(*marks, Mark(at=(float(values["x_1"]), float(values["D_max"])), label="", style="point")),
    )


def _goals(splits: Splits, chosen: Calculation) -> Table | None:
    steps = [step for step in (*_COMPARED, *splits.root_safeties, "H_V") if step in chosen.values]
    choices = {goal: choice for goal in splits.goals if (choice := splits.choose(goal))}
    if chosen.values["goal"] not in choices:
        return None
    rows = []
    for goal, choice in choices.items():
        trial = splits.at(choice.found.value, *steps).values
        rows.append((GOAL_WORDS[goal], *(cell(trial.get(step)) for step in steps), choice.limit or "the goal"))
    caption = "The shift that each goal leads to."
    if "bending" not in choices:
        caption += " Equal root safety needs a rating."
    return Table(
        id="shift-goals",
        caption=caption,
        columns=(Column(heading="Goal"), *(Column(heading=f"`{step}`") for step in steps), Column(heading="Set by")),
        rows=tuple(rows),
        marked=list(choices).index(chosen.values["goal"]),
    )
