"""What the drawing must state for a rating to AGMA to hold."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.gears import SUFFIXES
from reportgen.engine.outline import DrawingRow, Outline
from reportgen.methods.materials.groups import INDUCTION_HARDENED, PROVISOS
from reportgen.methods.materials.hardness import SCALE_NAMES
from reportgen.methods.outline import NO_VALUE, Outliner, PlacedRows, Position, Recorded
from reportgen.methods.rating.agma2001.material import STRESS_NUMBERS
from reportgen.methods.rating.iso6336.outline import OUTLINE as OF_ISO_6336


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    """The grade decides the stress numbers, so it stands beside the material."""
    materials = (
        f"{text}, grade {_stated_grade(recorded, suffix)}" if f"agma_grade{suffix}" in recorded else text
        for text, suffix in zip(outline.materials, SUFFIXES, strict=False)
    )
    return replace(outline, materials=tuple(materials))


def _stated_grade(recorded: Recorded, suffix: str) -> str:
    grade = recorded.steps[f"agma_grade{suffix}"]
    text = recorded.text(grade.id) + (" (assumed)" if grade.kind == "default" else "")
    numbers = (recorded.steps.get(f"{stem}{suffix}") for stem in STRESS_NUMBERS)
    return f"{text}, with stated stress numbers" if any(step and step.key for step in numbers) else text


def _drawing(recorded: Recorded) -> Iterator[PlacedRows]:
    yield from OF_ISO_6336.drawing(recorded)
    if "transmission_accuracy" in recorded:
        label = "Transmission accuracy that the rating assumes"
        yield PlacedRows(Position.MODIFICATIONS, [DrawingRow(label=label, texts=("{transmission_accuracy}",))])
    rows = []
    if recorded.of_gears("agma_grade"):
        grades = tuple(_grade(recorded, suffix) for suffix in SUFFIXES)
        rows.append(DrawingRow(label="Metallurgical grade of AGMA", texts=grades))
    cores = tuple(_core_hardness(recorded, suffix) for suffix in SUFFIXES)
    if cores != (NO_VALUE, NO_VALUE):
        rows.append(DrawingRow(label="Core hardness", texts=cores))
    yield PlacedRows(Position.MATERIAL, rows)


def _grade(recorded: Recorded, suffix: str) -> str:
    if f"agma_grade{suffix}" not in recorded:
        return "to suit the stated stress numbers"
    text = _stated_grade(recorded, suffix)
    if recorded.value(f"treatment{suffix}") == INDUCTION_HARDENED:
        return f"{text}, {PROVISOS[INDUCTION_HARDENED]}"
    return text


def _core_hardness(recorded: Recorded, suffix: str) -> str:
    """A hardness that was converted from another scale is left out."""
    for stem, scale in SCALE_NAMES.items():
        if (step := f"{stem}_core{suffix}") in recorded and step not in recorded.calculated:
            return f"at least {recorded.text(step)}\u00a0{scale}"
    return NO_VALUE


OUTLINE = Outliner(page_one=_page_one, drawing=_drawing)
