"""The recommended tip relief, on page one and for the drawing."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.outline import Outline
from reportgen.methods.outline import Outliner, PlacedRows, Position, Recorded


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    if "relief_asked" not in recorded:
        return outline
    return replace(outline, results=(*outline.results, *recorded.present("C_effB")))


def _drawing(recorded: Recorded) -> Iterator[PlacedRows]:
    if "C_effB" in recorded:
        row = recorded.shared_row("Recommended tip relief for this load", "C_effB")
        yield PlacedRows(Position.TIP_RELIEF, [replace(row, rough=True)])


OUTLINE = Outliner(page_one=_page_one, drawing=_drawing)
