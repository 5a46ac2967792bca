"""How an internal pair is described and drawn."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.outline import DrawingRow, Outline
from reportgen.methods.involute.outline import OUTLINE as EXTERNAL
from reportgen.methods.involute.outline import rows_of_involute_teeth, teeth_in_words
from reportgen.methods.outline import NO_VALUE, Outliner, PlacedRows, Position, Recorded

_BALLS = "Dimension over or between two balls"


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    description = f"Internal {teeth_in_words(recorded)} pair"
    return replace(outline, kind="involute", internal=True, description=description)


def _drawing(recorded: Recorded) -> Iterator[PlacedRows]:
    yield from rows_of_involute_teeth(recorded, hands_alike=True)
    if "z_0" in recorded:
        texts = NO_VALUE, f"{recorded.text('z_0')} / {recorded.text('x_0')}"
        cutter = DrawingRow(label="Shaper cutter: teeth / profile shift coefficient", texts=texts)
        yield PlacedRows(Position.CUTTER, [cutter])


OUTLINE = Outliner(
    page_one=_page_one,
    drawing=_drawing,
    drawing_opening=f"{EXTERNAL.drawing_opening} A positive shift makes the ring's teeth thicker, as in ISO 21771.",
    drawing_labels={"M_dK": _BALLS, "M_dKmax": f"{_BALLS}, upper limit", "M_dKmin": f"{_BALLS}, lower limit"},
    second_gear_note="internal",
)
