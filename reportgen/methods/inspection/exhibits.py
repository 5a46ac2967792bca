"""The wear of each gear: in a table, to scale, over the height, and beside the prediction."""

from collections.abc import Iterator

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.exhibits import Axis, Column, Exhibit, Figure, Mark, Table, cell, line_through
from reportgen.engine.units import Value
from reportgen.methods.geometry.figures import GEAR_LINES
from reportgen.methods.inspection.analysis import Inspection, Worn

MOST_ROWS, _MOST_COLUMNS, _MOST_POINTS = 40, 7, 400
_STYLES = ("first", "second", "centre", "guide")
_HEIGHT = Axis(label="Height above the root circle", unit="mm")


def _most_worn(worn: Worn, axis: int, count: int) -> Value:
    """The indices of the rows (axis 1) or planes (axis 0) with the most wear, in their order."""
    greatest = np.fmax.reduce(worn.wear, axis=axis)
    measured = np.flatnonzero(np.isfinite(greatest))
    return np.sort(measured[np.argsort(-greatest[measured], kind="stable")[:count]])


def _left_out(worn: Worn, planes: Value, rows: int | None = None) -> str:
    several = {
        "planes": len(planes) < len(_most_worn(worn, 0, 99)),
        "rows": rows is not None and rows < len(worn.unworn),
    }
    cut = " and ".join(name for name, is_cut in several.items() if is_cut)
    return f" Only the most worn {cut} are shown." if cut else ""


def _table(inspection: Inspection, gear: int) -> Table:
    worn = inspection.gears[gear]
    rows, planes = _most_worn(worn, 1, MOST_ROWS), _most_worn(worn, 0, _MOST_COLUMNS)
    readings, wear = worn.readings, worn.wear
    lengths = ("Height", "Unworn chord", *(inspection.planes[at] for at in planes))
    return Table(
        id=f"wear-{gear}",
        caption=f"Wear of the {GEAR_LINES[gear].name} by height and plane: the unworn chord minus the measured one. "
        "The marked row is calculated above. Rows have their numbers in the file." + _left_out(worn, planes, len(rows)),
        columns=(Column(heading="Row"), *(Column(heading=heading, unit="mm") for heading in lengths)),
        rows=tuple(
            (
                f"{readings.rows[at]}",
                cell(readings.heights[at]),
                *map(cell, np.round([worn.unworn[at], *wear[at, planes]], 3)),
            )
            for at in rows
        ),
        marked=list(rows).index(np.nanargmax(wear) // wear.shape[1]),
    )


def _thicknesses(inspection: Inspection, gear: int) -> Table:
    worn = inspection.gears[gear]
    rows, planes = _most_worn(worn, 1, MOST_ROWS), _most_worn(worn, 0, _MOST_COLUMNS)
    readings, lengths = worn.readings, ("Height", *(inspection.planes[at] for at in planes))
    return Table(
        id=f"thickness-{gear}",
        caption=f"The {GEAR_LINES[gear].name}'s chordal thicknesses as measured, from which that wear follows."
        + _left_out(worn, planes, len(rows)),
        columns=(Column(heading="Row"), *(Column(heading=heading, unit="mm") for heading in lengths)),
        rows=tuple(
            (f"{readings.rows[at]}", *map(cell, (readings.heights[at], *readings.thicknesses[at, planes])))
            for at in rows
        ),
    )


def _profiles(inspection: Inspection, gear: int, worked: Calculation) -> Figure:
    worn, module, depth = inspection.gears[gear], worked.values["m_n"], worked.values[f"h_{gear}"]
    rows, planes = _most_worn(worn, 1, _MOST_POINTS), _most_worn(worn, 0, len(_STYLES))
    heights = np.linspace(0, depth, 41)
    chords, angles = inspection.at(gear, heights, "s_x", "phi_x")
    half = np.where(angles > 0, chords / 2, 0)
    apart, lines, marks = 2 * half.max() + module, [], []
    for place, plane in enumerate(planes):
        middle = apart * (place - (len(planes) - 1) / 2)
        flank = middle - worn.unworn[rows] / 2 + worn.readings.thicknesses[rows, plane]
        outline = middle + np.concatenate([-half, half[::-1], -half[:1]]), np.concatenate([heights, heights[::-1], [0]])
        lines += [
            line_through(*outline, "body-second", "unworn tooth"),
            line_through(flank, worn.readings.heights[rows], "heavy", "worn flank"),
        ]
        marks.append(Mark(at=(float(middle), 0), label=inspection.planes[plane], style="point", side=(0, -1)))
    reach = float(apart * max(len(planes), 3) / 2)
    return Figure(
        id=f"worn-profiles-{gear}",
        kind="drawing",
        caption=f"The {GEAR_LINES[gear].name}'s tooth in each plane, to scale. All wear is drawn on one flank, and the "
        "involute is drawn on to the root circle." + _left_out(worn, planes),
        x=Axis(label="", unit="mm", limits=(-reach, reach)),
        y=Axis(label="", unit="mm", limits=(-0.15 * reach, float(depth + 0.06 * reach))),
        lines=tuple(lines),
        marks=tuple(marks),
    )


def _over_height(inspection: Inspection, gear: int, worked: Calculation) -> Figure:
    worn, values = inspection.gears[gear], worked.values
    rows, planes = _most_worn(worn, 1, _MOST_POINTS), _most_worn(worn, 0, len(_STYLES))
    heights, ends = worn.readings.heights[rows], np.array([0, values[f"h_{gear}"]])
    lines = [
        line_through(heights, worn.wear[rows, at], style, inspection.planes[at])
        for at, style in zip(planes, _STYLES, strict=False)
    ]
    limit = [line_through(ends, values["w_lim"], "heavy", "limit")] if "w_lim" in values else []
    worst = float(values[f"h_w_max_{gear}"]), float(values[f"w_max_{gear}"])
    return Figure(
        id=f"wear-over-height-{gear}",
        kind="plot",
        caption=f"Wear of the {GEAR_LINES[gear].name} over the height, in each plane." + _left_out(worn, planes),
        x=_HEIGHT,
        y=Axis(label="Wear", unit="mm"),
        lines=(line_through(ends, 0, "thin"), *lines, *limit),
        marks=(Mark(at=worst, label=f"`w_max_{gear}`", style="point"),),
    )


def measured(inspection: Inspection, worked: Calculation) -> Iterator[Exhibit]:
    for gear in inspection.gears:
        yield from (
            _table(inspection, gear),
            _thicknesses(inspection, gear),
            _profiles(inspection, gear, worked),
            _over_height(inspection, gear, worked),
        )


def predicted(inspection: Inspection, worked: Calculation) -> Iterator[Exhibit]:
    for gear, worn in inspection.gears.items() if "k_wfit" in worked.values else ():
        heights, rows = np.linspace(0, worked.values[f"h_{gear}"], 181), _most_worn(worn, 1, _MOST_POINTS)
        curve = worked.values["k_wfit"] * inspection.at(gear, heights, "w_pred")[0]
        points = (column.ravel() for column in np.broadcast_arrays(worn.readings.heights[rows, None], worn.wear[rows]))
        yield Figure(
            id=f"predicted-wear-{gear}",
            kind="plot",
            caption=f"Predicted beside measured wear of the {GEAR_LINES[gear].name}. The model has no wear at the "
            "pitch point, where the flanks do not slide, and none off the active flank.",
            x=Axis(label=_HEIGHT.label, unit="mm", limits=(0, float(heights[-1]))),
            y=Axis(label="Wear", unit="mm"),
            lines=(
                line_through(heights, curve, "first", "predicted"),
                line_through(next(points), next(points), "dots-bold", "measured"),
            ),
        )
