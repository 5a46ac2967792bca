"""A gear's material among the inputs: from the catalogue, or as far as it has to be assumed."""

from reportgen.engine.checks import Finding
from reportgen.engine.record import Step
from reportgen.errors import listed, nearest, quoted
from reportgen.methods.materials import groups
from reportgen.methods.materials.sources import MATERIAL_DATA
from reportgen.methods.rating.iso6336.work_hardening import BRINELL_OF_ROCKWELL, HB_i__from_vickers
from reportgen.methods.sources import ISO_6336_5
from reportgen.spec.inputs import Inputs
from reportgen.spec.kinds import folded

_SCATTER = 0.05
"""A hardness, and its conversion to another scale, may be off by this share."""


def complete_material(inputs: Inputs, number: str) -> None:
    gear = inputs.gear_names[number]
    if material := _from_catalogue(inputs, number):
        _catalogue_values(inputs, material, number, gear)
    limit = inputs.steps.get(f"sigma_Hlim_{number}")
    if limit and inputs.rated_by_standard and f"treatment_{number}" not in inputs.steps:
        likely = groups.likely_treatment(float(limit.value))
        inputs.assume(f"treatment_{number}", likely)
        message = f"The {gear}'s treatment is not stated. Going by its endurance limit, it is rated as {likely} steel."
        inputs.findings.append(Finding(code="treatment_assumed", severity="warning", message=message))
    treatment = inputs.steps.get(f"treatment_{number}")
    for name, value in groups.ASSUMED.get(str(treatment and treatment.value), groups.STEEL).items():
        inputs.assume(f"{name}_{number}", value)


def _catalogue_values(inputs: Inputs, material: groups.Material, number: str, gear: str) -> None:
    by, hardness = f"material_{number}", f"{material.hardness:g} {material.scale}"
    stated = next(
        (inputs.steps[step] for scale in ("HB", "HV", "HRC") if (step := f"{scale}_{number}") in inputs.steps), None
    )
    if stated is None:
        inputs.look_up(f"{material.scale}_{number}", material.hardness, by, str(MATERIAL_DATA), "catalogue")
    elif _clearly_softer(stated, material) and inputs.loaded and not _has_limits(inputs, number):
        cause = f"the catalogue's endurance limits for {material.name} hold at {hardness}, and fall with the hardness"
        inputs.spec.fault(stated.key, cause, "state sigma_Hlim and sigma_Flim for this hardness")
    elif stated.id != f"{material.scale}_{number}" or float(stated.value) < material.hardness:
        message = (
            f"The catalogue's limits for the {gear} hold at {hardness}, and do not follow the stated hardness. "
            "State sigma_Hlim and sigma_Flim if it is softer."
        )
        inputs.findings.append(Finding(code="catalogue_hardness", severity="warning", message=message))
    inputs.look_up(f"treatment_{number}", material.treatment, by, str(MATERIAL_DATA), "catalogue")
    row = ", ".join(filter(None, (f"quality MQ at {hardness}", material.proviso)))
    for name in ("sigma_Hlim", "sigma_Flim"):
        inputs.look_up(f"{name}_{number}", getattr(material, name), by, str(ISO_6336_5), row)


def _from_catalogue(inputs: Inputs, number: str) -> groups.Material | None:
    name, treatment = inputs.steps.get(f"material_{number}"), inputs.steps.get(f"treatment_{number}")
    own_limits = _has_limits(inputs, number)
    if name is None or (treatment and own_limits):
        return None
    typed = str(name.value)
    known = _rows_named(typed)
    fitting = [row for row in known if treatment is None or row.treatment == treatment.value]
    if len(fitting) == 1:
        return fitting[0]
    # With its own limits, or with no load to rate, a material's name is only a label.
    if own_limits or not inputs.loaded:
        return None
    if known:
        cause = "has several treatments" if fitting else "is not listed with this treatment"
        fix = "write " + " or ".join(f"'{row.name}'" for row in known)
    else:
        cause, fix = "is not in the catalogue", _suggestion_for(typed)
    inputs.spec.fault(name.key, f"{quoted(typed)} {cause}", f"{fix}, or state treatment, sigma_Hlim and sigma_Flim")
    return None


def _rows_named(typed: str) -> list[groups.Material]:
    return [row for row in groups.CATALOGUE if folded(typed) in (folded(row.grade), folded(row.name))]


def _suggestion_for(typed: str) -> str:
    grades = [row.grade for row in groups.CATALOGUE]
    grade = nearest(typed, grades)
    if not grade:
        return f"write one of {', '.join(dict.fromkeys(grades))}"
    names = [row.name for row in groups.CATALOGUE if row.grade == grade]
    close = listed(names, last="or") if len(names) > 1 else grade
    return f"did you mean {close}? Write that"


def _has_limits(inputs: Inputs, number: str) -> bool:
    return all(f"sigma_{part}lim_{number}" in inputs.steps for part in "HF")


def _clearly_softer(stated: Step, material: groups.Material) -> bool:
    """A clearly softer wheel would be credited with more work hardening, on top of a harder one's limits."""
    if material.treatment in groups.SURFACE_HARDENED:
        return False
    own = _brinell(float(stated.value), stated.id[:-2])
    return own < (1 - _SCATTER) * _brinell(material.hardness, material.scale)


def _brinell(hardness: float, scale: str) -> float:
    if scale == "HV":
        return float(HB_i__from_vickers.expression({"HV_i": hardness}))
    return float(BRINELL_OF_ROCKWELL(hardness)) if scale == "HRC" else hardness
