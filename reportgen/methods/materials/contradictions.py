"""Materials whose limits, hardness, treatment and name contradict each other.

The limits and the ranges of hardness are those of ISO 6336-5. The allowances on them, and the other ranges, are ours.
"""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import NamedTuple

from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text
from reportgen.engine.record import Step
from reportgen.errors import listed
from reportgen.methods.materials.by_hardness import groups_of, steels_of
from reportgen.methods.materials.groups import (
    CASE_HARDENED,
    FERRITIC_IRON,
    GREY_IRON,
    INDUCTION_HARDENED,
    NITRIDED,
    NITROCARBURIZED,
    NORMALIZED,
    PEARLITIC_IRON,
    SOFT_STEELS,
    SURFACE_HARDENED,
    THROUGH_HARDENED,
    as_wrought,
    in_words,
)
from reportgen.methods.materials.hardness import SCALE_NAMES, Hardness, hardness_step
from reportgen.methods.materials.keys import MATERIAL
from reportgen.methods.materials.limits import (
    CARBON_STEEL,
    CAST_CARBON_STEEL,
    GROUPS_OF_TREATMENT,
    QUALITIES,
    LimitLine,
    MaterialGroup,
)
from reportgen.methods.materials.names import Meaning, meanings_of
from reportgen.spec.kinds import Measure

_MOST_FINDINGS = 2
_KINDS = {key.step: key.kind for key in MATERIAL.keys}
_PARTS = {"sigma_Hlim": "flank", "sigma_Flim": "root"}
_ABOVE_THE_TABLE = {"sigma_Hlim": 1.05, "sigma_Flim": 1.15}
"""5 % for scatter, and at the root another 10 % for shot peening."""
_CARBON_STEEL_ABOVE_THE_TABLE = 1.2
"""The table ends at 210 HV for these steels, and they are often tempered to more."""
_CARBON_STEELS = ((CARBON_STEEL,), (CAST_CARBON_STEEL,))
_HARDNESS_SCATTER = 1.05
_SOFTEST_CASE, _SOFTEST_CORE, _HARDEST = 0.88, 0.7, 1.35
"""Times the ends of the table's range. A soft case gets the least room, since its limits do not fall with it."""
_TENSILE_PER_BRINELL = 3.4
"""The tensile strength of a steel in MPa is about so many times its Brinell hardness."""
_ABOVE_THE_TENSILE = 1.3
"""A stated hardness is often the least that the drawing permits."""
_GREATEST_ROOT_TO_FLANK = 0.7
"""The best root of a group over its worst flank, at one hardness, stays below this."""


class Span(NamedTuple):
    low: float
    high: float

    def holds(self, value: float) -> bool:
        return self.low <= value <= self.high


_MODULUS_IN_SCOPE = Span(70_000, 230_000)
"""Outside it, the rating already warns that the gear is neither steel nor iron."""
_PROPERTIES = {"E": "modulus of elasticity", "nu": "Poisson's ratio", "sigma_S": "yield strength", "rho": "density"}
_STEEL = {"E": Span(185_000, 230_000), "nu": Span(0.25, 0.35), "rho": Span(7400, 8300)}
_IRON = {"nu": Span(0.2, 0.35), "rho": Span(6700, 7900)}
_USUAL_PROPERTIES = {
    NORMALIZED: _STEEL | {"sigma_S": Span(150, 800)},
    THROUGH_HARDENED: _STEEL | {"sigma_S": Span(250, 1600)},
    CASE_HARDENED: _STEEL | {"sigma_S": Span(250, 2000)},
    INDUCTION_HARDENED: _STEEL | {"sigma_S": Span(250, 1600)},
    NITRIDED: _STEEL | {"sigma_S": Span(250, 2000)},
    NITROCARBURIZED: _STEEL | {"sigma_S": Span(200, 1600)},
    GREY_IRON: _IRON | {"E": Span(75_000, 155_000), "sigma_S": Span(60, 450)},
    FERRITIC_IRON: _IRON | {"E": Span(150_000, 190_000), "sigma_S": Span(200, 550)},
    PEARLITIC_IRON: _IRON | {"E": Span(150_000, 190_000), "sigma_S": Span(250, 1200)},
}
"""The values are in MPa and kg/m³. The yield strength is that of the core."""


class GearMaterial(NamedTuple):
    gear: str
    treatment: Step
    limits: Mapping[str, Step]
    """These are the limits that the gear has, the flank's first."""
    properties: Mapping[str, Step]
    hardness: Step | None
    name: Step | None
    quality: Step | None
    steel: Step | None

    @property
    def groups(self) -> tuple[MaterialGroup, ...]:
        return GROUPS_OF_TREATMENT[str(self.treatment.value)]

    @property
    def first_limit(self) -> Step:
        return next(iter(self.limits.values()))

    @property
    def is_rated_to_agma(self) -> bool:
        return "s_ac" in self.limits

    @property
    def treatment_is_assumed(self) -> bool:
        return self.treatment.kind == "default"

    @property
    def modulus_is_in_scope(self) -> bool:
        return "E" not in self.properties or _MODULUS_IN_SCOPE.holds(float(self.properties["E"].value))

    @property
    def rated_as(self) -> str:
        return in_words(str(self.treatment.value))


class BestLimit(NamedTuple):
    value: float
    quality: str
    group: MaterialGroup


def contradictory_materials(
    steps: Mapping[str, Step], gear_names: Mapping[str, str], *, line_contact: bool = True
) -> Iterator[Finding]:
    """The limits of ISO 6336-5 hold for line contact, and say nothing about that of a point contact."""
    for number, gear in gear_names.items():
        if material := _material_of(steps, number, gear):
            doubts = _doubts_about_strength(material) if line_contact else []
            findings = [
                *doubts,
                *_unfitting_steel(material),
                *(list(_unfitting_properties(material)) or _yield_too_high(material)),
            ]
            yield from findings[:_MOST_FINDINGS]


def _material_of(steps: Mapping[str, Step], number: str, gear: str) -> GearMaterial | None:
    limits = {name: step for name in _PARTS if (step := steps.get(f"{name}_{number}"))}
    if not limits and (stress_number := steps.get(f"s_ac_{number}")):
        limits = {"s_ac": stress_number}
    treatment = steps.get(f"treatment_{number}")
    if not limits or treatment is None:
        return None
    if treatment.kind == "default" and _is_flagged(next(iter(limits.values()))):
        # The treatment was assumed from a slip, and says nothing.
        return None
    return GearMaterial(
        gear=gear,
        treatment=treatment,
        limits=limits,
        properties={name: step for name in _PROPERTIES if (step := steps.get(f"{name}_{number}"))},
        hardness=hardness_step(steps, number),
        name=steps.get(f"material_{number}"),
        quality=steps.get(f"quality_{number}"),
        steel=steps.get(f"steel_{number}"),
    )


def _doubts_about_strength(material: GearMaterial) -> list[Finding]:
    """A treatment that is in doubt is the one finding, since the limits are judged by it."""
    meanings = meanings_of(str(material.name.value)) if material.name else []
    if finding := _unfitting_name(material, meanings):
        return [finding]
    if material.is_rated_to_agma:
        # That standard holds hardness and strength against its own table.
        return []
    if material.treatment_is_assumed and _is_sound_under_some_treatment(material):
        # Only our assumption may be wrong, and `treatment_assumed` says so.
        return []
    if finding := _unfitting_hardness(material):
        return [finding]
    treatment = str(material.treatment.value)
    steel = next((meaning.steel for meaning in meanings if meaning.steel), "")
    # Only a grade that rules out the stronger group narrows the choice.
    claimable = groups_of(treatment, steel)
    groups = tuple(claimable) if steel and steels_of(treatment) and len(claimable) == 1 else material.groups
    too_high = [finding for name in material.limits if (finding := _limit_too_high(material, name, groups))]
    return too_high or list(_root_out_of_proportion(material))


def _unfitting_name(material: GearMaterial, meanings: list[Meaning]) -> Finding | None:
    treatment = as_wrought(str(material.treatment.value))
    for meaning in meanings:
        if treatment in meaning.treatments or (treatment in meaning.later_treatments and material.treatment.key):
            continue
        if not meaning.treatments and not material.modulus_is_in_scope:
            continue
        key = f" ({material.name.key})" if material.name and material.name.key else ""
        limit = material.first_limit
        found = (
            f"The name of the {material.gear}'s material{key} says {meaning.words}, but the gear is rated as "
            f"{material.rated_as} with `{limit.id}` = {_value_text(limit)}."
        )
        if not meaning.treatments:
            advice = "ISO 6336-5 covers only steel and cast iron: correct the name, or rate the gear by another method."
            return replace(_warning(f"{found} {advice}", limit), code="outside_validity", bearing="incomplete")
        fitting = listed(meaning.treatments, last="or")
        limits = "" if material.is_rated_to_agma else ", with the limits of ISO 6336-5 for it"
        advice = f"Correct the name, or state the treatment as {fitting}{limits}."
        return _warning(f"{found} {advice}", limit)
    return None


def _is_sound_under_some_treatment(material: GearMaterial) -> bool:
    """Whether the hardness and the limits all lie within one group of hardened steel, between qualities ML and ME."""
    if material.hardness is None or len(material.limits) < len(_PARTS):
        return False
    hardness = Hardness.of(material.hardness).on("HV")
    groups = (group for treatment in SURFACE_HARDENED for group in GROUPS_OF_TREATMENT[treatment])
    return any(
        all(_lies_between(group.lines(name), hardness, float(limit.value)) for name, limit in material.limits.items())
        for group in groups
    )


def _lies_between(lines: Mapping[str, LimitLine], hardness: float, limit: float) -> bool:
    worst, best = lines["ML"], lines["ME"]
    return best.softest <= hardness <= worst.hardest and worst.at(hardness) <= limit <= best.at(hardness)


def _unfitting_hardness(material: GearMaterial) -> Finding | None:
    if material.hardness is None:
        return None
    scale = material.groups[0].scale
    lines = [line for group in material.groups for name in _PARTS for line in group.lines(name).values()]
    softest, hardest = min(line.softest for line in lines), max(line.hardest for line in lines)
    is_hardened = material.treatment.value in SURFACE_HARDENED
    allowed = Span((_SOFTEST_CASE if is_hardened else _SOFTEST_CORE) * softest, _HARDEST * hardest)
    hardness = Hardness.of(material.hardness).on(scale)
    if allowed.holds(hardness):
        return None
    unit = SCALE_NAMES[scale]
    converted = "" if Hardness.of(material.hardness).scale == scale else f", or about {round(hardness, -1):.0f} {unit}"
    message = (
        f"The {material.gear}'s hardness is {Hardness.of(material.hardness)} ({_origin(material.hardness)})"
        f"{converted}, but ISO 6336-5 gives the limits of {material.rated_as} for {softest:g} to {hardest:g} "
        f"{unit}. State the hardness of the finished flank, or {_treatment_advice(material)}."
    )
    return _warning(message, material.first_limit)


def _limit_too_high(material: GearMaterial, name: str, groups: tuple[MaterialGroup, ...]) -> Finding | None:
    limit = material.limits[name]
    if _is_flagged(limit):
        return None
    allowance = _CARBON_STEEL_ABOVE_THE_TABLE if groups in _CARBON_STEELS else _ABOVE_THE_TABLE[name]
    hardness = Hardness.of(material.hardness).on(groups[0].scale) if material.hardness else math.inf
    if float(limit.value) <= allowance * _best_limit(material, name, groups, hardness, _HARDNESS_SCATTER).value:
        return None
    best = _best_limit(material, name, groups, hardness)
    at = "any hardness"
    if material.hardness:
        whose = "" if material.hardness.key else "the catalogue's "
        at = f"{whose}{Hardness.of(material.hardness)}"
    what = material.rated_as if groups == material.groups else best.group.title
    advice = "Correct the limit or the hardness" if material.hardness else "Correct the limit"
    if _claimable_qualities(material, name) != QUALITIES:
        advice = "Correct the limit or the stated quality"
    advice += f", or {_treatment_advice(material)}."
    if name == "sigma_Flim" and _may_be_of_a_test_piece(material, best):
        advice = "If it is the limit of an unnotched test piece, σFE, state half of it; otherwise correct it."
    message = (
        f"The {material.gear}'s {_PARTS[name]} limit is {_value_text(limit)} ({_origin(limit)}), "
        f"but ISO 6336-5 gives {what} at most {best.value:.0f} MPa at {at} (quality {best.quality}). {advice}"
    )
    return _warning(message, limit)


def _best_limit(
    material: GearMaterial, name: str, groups: tuple[MaterialGroup, ...], hardness: float, scatter: float = 1
) -> BestLimit:
    is_hardened = material.treatment.value in SURFACE_HARDENED
    limits = [
        BestLimit(line.at(scatter * hardness), quality, group)
        for group in groups
        for quality, line in reversed(list(group.lines(name).items()))
        if quality in _claimable_qualities(material, name)
        if not is_hardened or hardness >= _SOFTEST_CASE * line.softest
    ]
    return max(limits, key=lambda limit: limit.value)


def _claimable_qualities(material: GearMaterial, name: str) -> tuple[str, ...]:
    if material.quality is None or not material.quality.key:
        return QUALITIES
    if (material.quality.value, material.treatment.value, name) == ("MQ", CASE_HARDENED, "sigma_Flim"):
        # With a harder core, this quality has root limits close to those of ME.
        return QUALITIES
    return QUALITIES[: QUALITIES.index(str(material.quality.value)) + 1]


def _unfitting_steel(material: GearMaterial) -> Iterator[Finding]:
    if material.name is None or material.steel is None or not material.steel.key or material.is_rated_to_agma:
        return
    stated, treatment = str(material.steel.value), str(material.treatment.value)
    grade = next((meaning for meaning in meanings_of(str(material.name.value)) if meaning.steel), None)
    if grade and len(groups_of(treatment, stated)) > len(groups_of(treatment, grade.steel)):
        message = (
            f"The name of the {material.gear}'s material says {grade.words}, but {material.steel.key} claims the "
            f"higher limits of {stated} steel. Correct the name, or remove that key."
        )
        yield _warning(message, material.first_limit)


def _yield_too_high(material: GearMaterial) -> Iterator[Finding]:
    strength, stated = material.properties.get("sigma_S"), material.hardness
    if strength is None or stated is None or not (strength.key and stated.key) or _is_flagged(strength):
        return
    tensile = _TENSILE_PER_BRINELL * Hardness.of(stated).on("HB")
    if material.treatment.value in SOFT_STEELS and float(strength.value) > _ABOVE_THE_TENSILE * tensile:
        message = (
            f"The {material.gear}'s yield strength is {_value_text(strength)} ({strength.key}), but a steel of "
            f"{Hardness.of(stated)} has a tensile strength of only about {round(tensile, -1):.0f} MPa. Correct one."
        )
        yield _warning(message, material.limits.get("sigma_Flim", material.first_limit))


def _may_be_of_a_test_piece(material: GearMaterial, best: BestLimit) -> bool:
    """Whether the root limit looks doubled beside a flank limit that is not raised with it."""
    if material.limits["sigma_Flim"].expression.startswith("sigma_FE"):
        return False
    root, flank = float(material.limits["sigma_Flim"].value), material.limits.get("sigma_Hlim")
    return flank is not None and float(flank.value) / 2 < root <= 2 * best.value


def _root_out_of_proportion(material: GearMaterial) -> Iterator[Finding]:
    flank, root = material.limits.get("sigma_Hlim"), material.limits.get("sigma_Flim")
    if flank is None or root is None or not root.key or _is_flagged(flank) or _is_flagged(root):
        return
    if float(root.value) > _GREATEST_ROOT_TO_FLANK * float(flank.value):
        message = (
            f"The {material.gear}'s root limit is {_value_text(root)} ({root.key}) beside a flank limit of "
            f"{_value_text(flank)}, but in ISO 6336-5 it stays below {_GREATEST_ROOT_TO_FLANK} times the flank's. "
            "Check both, and state half of it if it is the limit of an unnotched test piece, σFE."
        )
        yield _warning(message, root)


def _unfitting_properties(material: GearMaterial) -> Iterator[Finding]:
    if not material.modulus_is_in_scope:
        return
    for name, step in material.properties.items():
        usual = _USUAL_PROPERTIES[as_wrought(str(material.treatment.value))][name]
        if not step.key or usual.holds(float(step.value)) or _is_flagged(step):
            continue
        low, high = (quantity_text(end, step.unit, -2) for end in (usual.low, usual.high))
        message = (
            f"The {material.gear}'s {_PROPERTIES[name]} is {_value_text(step)} ({step.key}), but {low} to {high} is "
            f"usual for {material.rated_as}. Correct it, or {_treatment_advice(material)}."
        )
        # Not every treatment's formulas read the yield strength, so it puts the root limit in doubt.
        yield _warning(message, material.limits.get("sigma_Flim", material.first_limit) if name == "sigma_S" else step)
        return


def _is_flagged(step: Step) -> bool:
    """Whether the value is unlikely for any material, and so has its warning already."""
    kind = _KINDS.get(f"{step.id[:-2]}_i")
    if not step.key or not step.value or not isinstance(kind, Measure) or kind.usual is None:
        return False
    return not Span(*kind.usual).holds(float(step.value))


def _origin(step: Step) -> str:
    return step.key or (step.row if step.expression.startswith("sigma_FE") else "from the catalogue")


def _value_text(step: Step) -> str:
    return quantity_text(step.value, step.unit, -1)


def _treatment_advice(material: GearMaterial) -> str:
    return "state the treatment, which was assumed" if material.treatment_is_assumed else "state the true treatment"


def _warning(message: str, doubted: Step) -> Finding:
    return Finding(code="unlikely_value", severity="warning", message=message, step=doubted.id)
