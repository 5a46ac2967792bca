"""What the drawing must state for the rating to hold."""

from collections.abc import Iterator

from reportgen.engine.outline import DrawingRow
from reportgen.methods.outline import Outliner, PlacedRows, Position, Recorded

_WEB = "Ratio of web thickness to face width"


def _drawing(recorded: Recorded) -> Iterator[PlacedRows]:
    if recorded.value("helix_modification") not in (None, "none"):
        text = f"{recorded.text('helix_modification')}, of a size still to be set"
        row = DrawingRow(label="Helix modification that the rating assumes", texts=(text,))
        yield PlacedRows(Position.MODIFICATIONS, [row])
    yield PlacedRows(Position.FURTHER_SIZES, list(_rows_of_the_body(recorded)))


def _rows_of_the_body(recorded: Recorded) -> Iterator[DrawingRow]:
    if "b_s_star" in recorded:
        yield recorded.shared_row(_WEB, "b_s_star")
    yield from recorded.gear_rows(b_s_star=_WEB, s_R="Rim thickness under the teeth")


OUTLINE = Outliner(drawing=_drawing)
