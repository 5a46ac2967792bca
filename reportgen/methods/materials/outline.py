"""Material and finish, on page one and for the drawing."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.gears import SUFFIXES
from reportgen.engine.outline import DrawingRow, Outline
from reportgen.methods.materials.by_hardness import LIMITS, USUAL_QUALITY, description_of
from reportgen.methods.materials.catalogue import rows_named
from reportgen.methods.materials.groups import AS_CAST_STEEL, CAST_STEELS, IRONS, PROVISOS, in_words
from reportgen.methods.materials.hardness import SCALE_NAMES
from reportgen.methods.materials.kinds import is_least_hardness
from reportgen.methods.materials.names import meanings_of
from reportgen.methods.outline import NOT_STATED, Outliner, PlacedRows, Position, Recorded

_ASSUMED = " (assumed)"
_ROUGHNESSES = {"Rz_H": "Flank roughness Rz", "Ra": "Flank roughness Ra", "Rz_F": "Root roughness Rz"}


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    limits = recorded.standard.strengths if recorded.standard else LIMITS
    if not recorded.of_gears(limits[0]):
        return outline
    materials = tuple(_material(recorded, suffix) for suffix in SUFFIXES)
    return replace(outline, materials=materials, material_limits=recorded.facts(*limits))


def _material(recorded: Recorded, suffix: str) -> str:
    """The treatment is left out if the name of the material holds it."""
    material, treatment = (recorded.steps.get(stem + suffix) for stem in ("material", "treatment"))
    if material is None:
        return _treatment(recorded, treatment.id) if treatment else NOT_STATED
    text = recorded.text(material.id)
    if taken_for := _taken_for(recorded, suffix):
        return f"{text}, taken for {taken_for}"
    if treatment and str(treatment.value) not in str(material.value):
        text += f", {_treatment(recorded, treatment.id)}"
    return text + _ASSUMED if material.kind == "default" else text


def _treatment(recorded: Recorded, step_id: str) -> str:
    """A cast material is named in words, and not with the hyphens of the spec."""
    treatment = str(recorded.value(step_id))
    return in_words(treatment) if treatment in (*CAST_STEELS, *IRONS) else recorded.text(step_id)


def _taken_for(recorded: Recorded, suffix: str) -> str:
    """The group whose limits were read from the table, unless the name is known to be of a certain grade."""
    name, description = str(recorded.value(f"material{suffix}")), description_of(recorded.steps, suffix[1:])
    if description is None or rows_named(name) or any(meaning.steel for meaning in meanings_of(name)):
        return ""
    title = description.row().group.title
    return f"wrought {title}" if description.treatment in AS_CAST_STEEL else title


def _drawing(recorded: Recorded) -> Iterator[PlacedRows]:
    rows = [_stated_row(recorded, "Material", "material")]
    if recorded.of_gears("treatment"):
        rows.append(_stated_row(recorded, "Treatment", "treatment"))
    if recorded.of_gears("steel"):
        rows.append(_stated_row(recorded, "Kind of steel", "steel"))
    if recorded.of_gears("sigma_Hlim") or recorded.of_gears("quality"):
        qualities = tuple(_quality(recorded, suffix) for suffix in SUFFIXES)
        rows.append(DrawingRow(label="Material quality of ISO 6336-5", texts=qualities))
    rows.append(DrawingRow(label="Surface hardness", texts=tuple(_hardness(recorded, suffix) for suffix in SUFFIXES)))
    for stem, label in _ROUGHNESSES.items():
        if recorded.of_gears(stem):
            rows.append(_stated_row(recorded, f"{label}, at most", stem))
    yield PlacedRows(Position.MATERIAL, rows, "Material and finish")


def _stated_row(recorded: Recorded, label: str, stem: str) -> DrawingRow:
    return DrawingRow(label=label, texts=tuple(_stated(recorded, stem + suffix) for suffix in SUFFIXES), rough=True)


def _stated(recorded: Recorded, step_id: str) -> str:
    if step_id not in recorded:
        return NOT_STATED
    step, text = recorded.steps[step_id], recorded.text(step_id)
    return text + _ASSUMED if step.kind == "default" or step.assumed else text


def _quality(recorded: Recorded, suffix: str) -> str:
    limit = recorded.steps.get(f"sigma_Hlim{suffix}")
    is_stated = f"quality{suffix}" in recorded
    if not is_stated and (limit is None or limit.kind != "lookup"):
        return "to suit the stated limits" if limit else NOT_STATED
    quality = _stated(recorded, f"quality{suffix}") if is_stated else USUAL_QUALITY
    return ", ".join(filter(None, (quality, PROVISOS.get(str(recorded.value(f"treatment{suffix}"))))))


def _hardness(recorded: Recorded, suffix: str) -> str:
    """A hardness that was converted from another scale is left out."""
    for stem, scale in SCALE_NAMES.items():
        if (step := recorded.steps.get(stem + suffix)) and step.id not in recorded.calculated:
            is_least = step.kind == "input" and is_least_hardness(step.typed)
            return f"{'at least ' if is_least else ''}{recorded.text(step.id)}\u00a0{scale}"
    return NOT_STATED


OUTLINE = Outliner(page_one=_page_one, drawing=_drawing)
