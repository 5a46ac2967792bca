"""The case depth in the data for the drawing."""

from collections.abc import Iterator

from reportgen.engine.gears import SUFFIXES
from reportgen.engine.outline import DrawingRow
from reportgen.methods.outline import NO_VALUE, Outliner, PlacedRows, Position, Recorded


def _drawing(recorded: Recorded) -> Iterator[PlacedRows]:
    if "CHD_opt" not in recorded:
        return
    carburized = (recorded.value(f"treatment{suffix}") == "case-hardened" for suffix in SUFFIXES)
    texts = tuple(recorded.text("CHD_opt") if is_so else NO_VALUE for is_so in carburized)
    label = "Recommended case depth, to 550 HV"
    yield PlacedRows(
        Position.MATERIAL, [DrawingRow(label=label, symbol="CHD_opt", of_pair=True, texts=texts, rough=True)]
    )


OUTLINE = Outliner(drawing=_drawing)
