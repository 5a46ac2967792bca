"""The stress and the hours left of every measured height."""

from collections.abc import Iterator, Sequence

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.exhibits import Column, Table, cell
from reportgen.methods.inspection.exhibits import MOST_ROWS
from reportgen.methods.worn_root.analysis import Sections


def tables(gears: Sequence[Sections], worked: Calculation) -> Iterator[Table]:
    return (_table(gear, worked) for gear in gears if gear.step("S_Fworn") in worked.values)


def _table(gear: Sections, worked: Calculation) -> Table:
    stresses = gear.column(worked, "sigma_Fsec")
    columns = {
        Column(heading="Height", unit="mm"): gear.heights,
        Column(heading="Chord", unit="mm"): gear.chords,
        Column(heading="Arm", unit="mm"): np.round(gear.column(worked, "l_sec"), 3),
        Column(heading="Stress", unit="MPa"): np.round(stresses, 2),
    }
    caption = (
        f"The {gear.inspection.gear_names[str(gear.gear)]}'s thinnest chord at each height, as the section of a beam. "
        "The marked row is calculated above."
    )
    weighty = np.argsort(-stresses, kind="stable")
    if gear.step("h_end") in worked.values:
        hours = gear.hours(worked)
        columns |= {
            Column(heading="Wear", unit="mm"): np.round(gear.wear, 3),
            Column(heading="Required chord", unit="mm"): np.round(gear.column(worked, "s_req"), 3),
            Column(heading="Hours left", unit="h"): np.round(hours),
        }
        caption += " The row with the fewest hours left is calculated in the next section."
        first = np.nanargmin(hours)
        weighty = np.array([first, *weighty[weighty != first]])
    rows = sorted(weighty[:MOST_ROWS])
    return Table(
        id=f"worn-sections-{gear.gear}",
        caption=caption + (" Only the most stressed rows are shown." if len(rows) < len(stresses) else ""),
        columns=(Column(heading="Row"), Column(heading="Plane"), *columns),
        rows=tuple(
            (f"{gear.rows[at]}", gear.planes[at], *(cell(column[at]) for column in columns.values())) for at in rows
        ),
        marked=rows.index(np.argmax(stresses)),
    )
