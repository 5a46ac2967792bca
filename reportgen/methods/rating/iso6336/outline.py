"""What the drawing must state for the rating to hold."""

from collections.abc import Iterator

from reportgen.engine.outline import DrawingRow
from reportgen.methods.outline import Outliner, PlacedRows, Position, Recorded


def _drawing(recorded: Recorded) -> Iterator[PlacedRows]:
    if recorded.value("helix_modification") not in (None, "none"):
        text = f"{recorded.text('helix_modification')}, of a size still to be set"
        row = DrawingRow(label="Helix modification that the rating counts on", texts=(text,))
        yield PlacedRows(Position.MODIFICATIONS, [row])


OUTLINE = Outliner(drawing=_drawing)
