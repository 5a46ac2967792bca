"""What a report says about a search."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from reportgen.design.search.candidates import Family, Tally, objections
from reportgen.engine.calculation import Found
from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text
from reportgen.engine.exhibits import Axis, Column, Exhibit, Figure, Mark, Table, cell, line_through
from reportgen.engine.runs import Run
from reportgen.engine.units import Value
from reportgen.errors import listed

_MOST_COLUMNS = 10


def _rated(family: Family, numbers: Value) -> Run:
    return family.rate(np.unravel_index(numbers, family.search.shape))


def counts(family: Family, result: Tally) -> dict[str, Found]:
    factors = " × ".join(str(count) for count in family.search.shape)
    return {
        "n_candidates": Found(float(result.count), row=f"every combination of {factors} values"),
        "n_feasible": Found(float(result.feasible), row="those with no error, and within every required range"),
    }


def findings(family: Family, result: Tally) -> Iterator[Finding]:
    if not result.feasible:
        closest = _rated(family, result.ranked[0])
        values = [
            f"`{steps[0]}` = {quantity_text(closest.calculation.values[steps[0]], family.stated.plan.units[steps[0]])}"
            for steps in family.steps
        ]
        reasons = dict.fromkeys(words for words, where, _ in objections(closest, family) if where)
        message = (
            f"None of the {result.count} candidates is feasible. The report shows the closest, with {listed(values)}. "
            f"It fails on: {'; '.join(reasons)}."
        )
        yield Finding(code="goal_not_met", severity="error", message=message, step="n_feasible")
        return
    place = np.unravel_index(result.ranked[0], family.search.shape)
    at_end = [
        f"`{steps[0]}`"
        for variable, steps, index in zip(family.search.variables, family.steps, place, strict=True)
        if not variable.listed and variable.count > 2 and index in (0, variable.count - 1)
    ]
    if at_end:
        message = (
            f"The best candidate lies at an end of the range of {listed(at_end)}. A wider search may find a better one."
        )
        yield Finding(code="best_at_edge", severity="info", message=message)


def exhibits(family: Family, result: Tally) -> list[Exhibit]:
    tables: list[Exhibit] = [_asked(family), _dropped(result), _ranking(family, result)]
    return [*tables, _trade_off(family, result)] if result.feasible > 1 else tables


def _asked(family: Family) -> Table:
    search, rows = family.search, []
    for variable, steps in zip(search.variables, family.steps, strict=True):
        shown = variable.listed if 0 < len(variable.listed) <= 12 else ()
        low, high = (min(variable.listed), max(variable.listed)) if variable.listed else (variable.start, variable.end)
        values = ", ".join(quantity_text(value, variable.unit) for value in shown) or _span(low, high, variable.unit)
        spacing = f", in steps of {quantity_text(variable.step, variable.unit)}" if variable.step else ""
        rows.append(("vary", ", ".join(f"`{step}`" for step in steps), values + spacing))
    rows += [
        ("require", f"`{step}`", _span(*ends, family.stated.plan.units[step])) for step, ends in search.ranges.items()
    ]
    rows.append(("maximise" if search.maximise else "minimise", f"`{search.objective}`", ""))
    columns = (Column(heading="Task"), Column(heading="Quantity"), Column(heading="Values"))
    return Table(id="search-task", caption="The task of the search.", columns=columns, rows=tuple(rows))


def _span(low: float, high: float, unit: str) -> str:
    if np.isinf(low) or np.isinf(high):
        return f"at most {quantity_text(high, unit)}" if np.isinf(low) else f"at least {quantity_text(low, unit)}"
    return f"{quantity_text(low, unit)} to {quantity_text(high, unit)}"


def _dropped(result: Tally) -> Table:
    counted = [
        ("feasible", result.feasible),
        *((words, count) for words, count in result.dropped.most_common() if count),
    ]
    return Table(
        id="search-outcomes",
        caption="What became of the candidates. One that is rejected for several reasons is counted under the first.",
        columns=(
            Column(heading="Feasible, or reason for rejection"),
            Column(heading="Candidates"),
            Column(heading="Share", unit="%"),
        ),
        rows=tuple((words, count, round(100 * count / result.count, 1)) for words, count in counted),
    )


def _ranking(family: Family, result: Tally) -> Table:
    search, ranked = family.search, result.ranked
    values = _rated(family, ranked).calculation.values
    standard = family.stated.plan.standard
    safeties = (standard.pitting.safeties[0], *standard.root.safeties) if standard else ()
    wanted = (*(steps[0] for steps in family.steps), search.objective, *search.ranges, *safeties, "eta_mesh")
    steps = [step for step in dict.fromkeys(wanted) if step in values][:_MOST_COLUMNS]
    columns = [np.broadcast_to(values[step], ranked.shape) for step in steps]
    return Table(
        id="search-best",
        caption=f"The {'best' if result.feasible else 'closest'} candidates. The first is the pair of this report.",
        columns=(
            Column(heading="Rank"),
            *(Column(heading=f"`{step}`", unit=family.stated.plan.units[step]) for step in steps),
        ),
        rows=tuple((rank, *map(cell, row)) for rank, row in enumerate(zip(*columns, strict=True), 1)),
        marked=0,
    )


def _trade_off(family: Family, result: Tally) -> Figure:
    numbers = np.append(result.ranked[0], result.sample[:, 1].astype(int))
    values = _rated(family, numbers).calculation.values
    some = (
        "the feasible candidates"
        if result.feasible < len(numbers)
        else f"{len(numbers) - 1} feasible candidates drawn at random"
    )
    lines = []
    if len(result.front):
        x, y = 100 * (1 - values["eta_mesh"]), family.strength(values)
        axes = Axis(label="Mesh loss", unit="%"), Axis(label="Lowest safety factor, divided by the required one")
        caption = f"Strength against loss, for {some}. No candidate is better in both than one on the line."
        front = result.front[np.unique(np.linspace(0, len(result.front) - 1, 200).round().astype(int))]
        lines.append(line_through(100 * (1 - front[:, 0]), front[:, 1], "first", "best trade-off"))
    else:
        across, up = family.steps[0][0], family.search.objective
        x, y = values[across], values[up]
        axes = (
            Axis(label=f"`{across}`", unit=family.stated.plan.units[across]),
            Axis(label=f"`{up}`", unit=family.stated.plan.units[up]),
        )
        caption = f"The goal against the first key varied, for {some}. Without a rating, there is no strength to plot."
    points = line_through(np.broadcast_to(x, numbers.shape), y, "dots", "candidates")
    left, right = (end(at for line in (points, *lines) for at, _ in line.points) for end in (min, max))
    return Figure(
        id="trade-off",
        kind="plot",
        caption=caption,
        x=replace(axes[0], limits=(left - (right - left) / 25, right + (right - left) / 25)),
        y=axes[1],
        lines=(points, *lines),
        marks=tuple(Mark(at=at, label="taken", style="hollow", side=(1, 0)) for at in points.points[:1]),
    )
