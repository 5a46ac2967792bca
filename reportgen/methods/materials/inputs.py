"""A gear's material among the inputs: from the catalogue, from ISO 6336-5, or as far as it has to be assumed."""

from reportgen.engine.checks import Finding
from reportgen.engine.declarations import Severity
from reportgen.engine.record import SEARCHED, Step
from reportgen.errors import listed, quoted
from reportgen.methods.materials import catalogue, groups, limits, names
from reportgen.methods.materials.by_hardness import LIMITS, USUAL_QUALITY, Description, likely_steel, steels_of
from reportgen.methods.materials.hardness import Hardness, hardness_step
from reportgen.methods.materials.sources import MATERIAL_DATA
from reportgen.methods.sources import DEFINITION, ISO_6336_5
from reportgen.spec.inputs import Inputs

_SCATTER = 0.05
"""A hardness, and its conversion to another scale, may be off by this share."""


class GearInputs:
    """The input steps of one gear, by their ids without the gear's number."""

    def __init__(self, inputs: Inputs, number: str) -> None:
        self.inputs, self.number, self.gear = inputs, number, inputs.gear_names[number]

    def id(self, stem: str) -> str:
        return f"{stem}_{self.number}"

    def step(self, stem: str) -> Step | None:
        return self.inputs.steps.get(self.id(stem))

    def text(self, stem: str) -> str:
        step = self.step(stem)
        return str(step.value) if step else ""

    @property
    def has_limits(self) -> bool:
        """Without a standard of rating, nothing reads the root's limit."""
        return all(map(self.step, LIMITS if self.inputs.rated_by_standard else LIMITS[:1]))

    @property
    def hardness(self) -> Hardness | None:
        step = hardness_step(self.inputs.steps, self.number)
        return Hardness.of(step) if step else None

    @property
    def needs_limits(self) -> bool:
        return self.inputs.loaded and not self.has_limits

    def by_name(self, stem: str, value: float | str, row: str) -> None:
        self.inputs.look_up(self.id(stem), value, self.id("material"), str(MATERIAL_DATA), row)

    def note(self, code: str, severity: Severity, message: str, stem: str = "") -> None:
        step = self.id(stem) if stem else ""
        self.inputs.findings.append(Finding(code=code, severity=severity, message=message, step=step))


def complete_material(inputs: Inputs, number: str) -> None:
    gear = GearInputs(inputs, number)
    _halve_basic_strength(gear)
    if gear.step("material"):
        _read_name(gear)
        _doubt_modulus(gear)
    if gear.needs_limits and gear.step("treatment") and inputs.rated_by_standard:
        _read_table(gear)
    limit = gear.step("sigma_Hlim")
    if limit and inputs.rated_by_standard and not gear.step("treatment"):
        likely = groups.likely_treatment(float(limit.value))
        inputs.assume(gear.id("treatment"), likely)
        message = (
            f"The {gear.gear}'s treatment is not stated. Judging by its endurance limit, it is rated as {likely} steel."
        )
        gear.note("treatment_assumed", "warning", message)
    assume_properties(gear)


def assume_properties(gear: GearInputs) -> None:
    for name, value in groups.ASSUMED.get(gear.text("treatment"), groups.STEEL).items():
        gear.inputs.assume(gear.id(name), value)


def _halve_basic_strength(gear: GearInputs) -> None:
    if not (basic := gear.step("sigma_FE")):
        return
    _refuse_if_searched(gear, basic)
    half, stated = float(basic.value) / 2, gear.step("sigma_Flim")
    if stated and stated.kind == "input" and abs(float(stated.value) - half) > 0.005 * half:
        cause = f"sigma_FE is twice sigma_Flim, but {stated.key} is {quoted(stated.typed)}"
        gear.inputs.spec.fault(basic.key, cause, "keep one of them")
    gear.inputs.look_up(gear.id("sigma_Flim"), half, basic.id, str(DEFINITION), "half of σFE")


def _refuse_if_searched(gear: GearInputs, step: Step | None) -> None:
    if step and step.typed.endswith(SEARCHED):
        cause = "the endurance limits are worked out from this value once, and would not follow it"
        gear.inputs.spec.fault(f"search.vary.{step.key}", cause, "vary sigma_Hlim or sigma_Flim of the material")


def _read_name(gear: GearInputs) -> None:
    if gear.has_limits and gear.step("treatment"):
        return
    _mark_as_cast(gear)
    spelled = catalogue.rows_spelled(gear.text("material"))
    treatment, rows, fitting = _understood(gear)
    if len(fitting) == 1 and (spelled or not gear.has_limits):
        _take_from_catalogue(gear, fitting[0])
        return
    # Beside limits of its own, a name gives no hardness unless it is the catalogue's own.
    if treatment := treatment or (fitting[0].treatment if len(fitting) == 1 else ""):
        gear.by_name("treatment", treatment, "from the name")
    if gear.needs_limits and not _can_be_rated(gear):
        _refuse_name(gear, rows, ambiguous=len(fitting) > 1)


def read_description(gear: GearInputs) -> None:
    """Takes the treatment and the hardness that a name stands for, and no limits."""
    _mark_as_cast(gear)
    treatment, _, fitting = _understood(gear)
    if len(fitting) == 1:
        _describe_from_catalogue(gear, fitting[0])
    elif treatment:
        gear.by_name("treatment", treatment, "from the name")


def _understood(gear: GearInputs) -> tuple[str, list[groups.Material], list[groups.Material]]:
    """The treatment that is stated or named, the catalogue's rows of the grade, and those of them that fit."""
    name = gear.text("material")
    treatment = gear.text("treatment") or names.treatment_in(name)
    rows = catalogue.rows_spelled(name) or catalogue.rows_named(name)
    return treatment, rows, [row for row in rows if treatment in ("", row.treatment) and _fits_name(row, name)]


def _doubt_modulus(gear: GearInputs) -> None:
    """Without a standard, nothing else tells that a bronze or a plastic is given the modulus of steel."""
    other = names.other_material_in(gear.text("material"))
    if other and gear.has_limits and not gear.inputs.rated_by_standard and not gear.step("E"):
        message = f"The {gear.gear} is {other}, but has the modulus of steel. State its elastic_modulus."
        gear.note("unlikely_value", "warning", message, "E")


def _fits_name(row: groups.Material, name: str) -> bool:
    """A name such as "16MnCr5 carbonitrided" settles no treatment, but rules some out."""
    said = next(iter(names.meanings_of(name)), None)
    if said is None or said.steel:
        return True
    return bool(names.treatment_in(name)) and groups.as_wrought(row.treatment) in (
        *said.treatments,
        *said.later_treatments,
    )


def _mark_as_cast(gear: GearInputs) -> None:
    """The limits of a wrought steel would be too high for a casting that is only said to be through-hardened."""
    treatment = gear.step("treatment")
    if treatment and treatment.value in groups.AS_CAST_STEEL and names.is_cast_steel(gear.text("material")):
        gear.inputs.steps[treatment.id] = treatment.but(value=groups.AS_CAST_STEEL[str(treatment.value)])


def _can_be_rated(gear: GearInputs) -> bool:
    """Whether a name that gives no limits may stand as a label."""
    name = gear.text("material")
    if not gear.inputs.rated_by_standard and gear.step("E"):
        return True
    if names.other_material_in(name) or names.is_malleable_iron(name):
        return False
    return bool(gear.step("treatment") and gear.hardness)


def _refuse_name(gear: GearInputs, rows: list[groups.Material], *, ambiguous: bool) -> None:
    name = gear.text("material")
    lacking = "hardness" if gear.step("treatment") else "treatment" if gear.hardness else "treatment and hardness"
    otherwise = f"state its {lacking} for the limits of ISO 6336-5, or treatment, sigma_Hlim and sigma_Flim"
    if not gear.inputs.rated_by_standard:
        otherwise = "state its elastic_modulus, and sigma_Hlim if the contact stress is to be checked"
    if other := names.other_material_in(name):
        cause, fix = f"is {other}, {names.ONLY_IRON_AND_STEEL}", "rate it by another method, or leave out the load"
        if not gear.inputs.rated_by_standard:
            cause, fix = f"is {other}, and the catalogue holds only steel and cast iron", otherwise
    elif names.is_malleable_iron(name):
        cause, fix = "is a malleable iron, whose limits are not built in", "state treatment, sigma_Hlim and sigma_Flim"
    elif rows and not ambiguous:
        treatments = listed([row.treatment for row in rows], last="or")
        cause, fix = f"is not listed with this treatment, only as {treatments}", otherwise
    elif rows:
        cause = "has several treatments"
        fix = "write " + " or ".join(f"'{row.name}'" for row in rows) + f", or {otherwise}"
    elif grade := catalogue.grade_misspelt_as(name):
        meant = [row.name for row in groups.CATALOGUE if row.grade == grade]
        close = listed(meant, last="or") if len(meant) > 1 else grade
        cause, fix = "is not in the catalogue", f"did you mean {close}? Write that, or {otherwise}"
    else:
        cause, fix = "is not in the catalogue", otherwise
    step = gear.step("material")
    gear.inputs.spec.fault(step.key if step else "", f"{quoted(name)} {cause}", fix)


def _describe_from_catalogue(gear: GearInputs, material: groups.Material) -> None:
    row = "catalogue" if catalogue.rows_spelled(gear.text("material")) else f"catalogue, as {material.grade}"
    gear.by_name("treatment", material.treatment, row)
    if gear.hardness is None:
        gear.by_name(material.scale, material.hardness, row)


def _take_from_catalogue(gear: GearInputs, material: groups.Material) -> None:
    usual, stated = Hardness(material.hardness, material.scale), gear.hardness
    _describe_from_catalogue(gear, material)
    if gear.inputs.rated_by_standard and not gear.has_limits and _departs_from(material, gear, stated):
        return
    if stated and gear.inputs.rated_by_standard and (stated.scale != usual.scale or stated.value < usual.value):
        message = (
            f"The catalogue's limits for the {gear.gear} hold at {usual}, and do not follow the stated hardness. "
            "State the quality, such as MQ, for the limits of ISO 6336-5 at that hardness."
        )
        gear.note("catalogue_hardness", "warning", message)
    row = ", ".join(filter(None, (f"quality MQ at {usual}", groups.PROVISOS.get(material.treatment))))
    for name in LIMITS:
        gear.inputs.look_up(gear.id(name), getattr(material, name), gear.id("material"), str(ISO_6336_5), row)


def _departs_from(material: groups.Material, gear: GearInputs, stated: Hardness | None) -> bool:
    """Whether the limits are to come from the table, in place of the catalogue's."""
    if gear.step("quality") or gear.step("steel"):
        return True
    if stated is None or material.treatment in groups.SURFACE_HARDENED:
        return False
    # A clearly softer wheel would be credited with more work hardening, on top of a harder one's limits.
    is_softer = stated.on("HB") < (1 - _SCATTER) * Hardness(material.hardness, material.scale).on("HB")
    return is_softer or material.treatment in groups.CAST_STEELS


def _read_table(gear: GearInputs) -> None:
    hardness, treatment = gear.hardness, gear.text("treatment")
    if hardness is None:
        message = f"State the {gear.gear}'s hardness, and the limits that it lacks are taken from ISO 6336-5."
        gear.note("material_limits", "info", message)
        return
    if "claims" in gear.inputs.spec.lines and not gear.step("quality"):
        message = (
            f"A supplier's figures are not judged by assumed limits. State the {gear.gear}'s limits, or its quality."
        )
        gear.note("material_limits", "info", message)
        return
    _refuse_if_searched(gear, hardness_step(gear.inputs.steps, gear.number))
    named = names.steel_in(gear.text("material")) if steels_of(treatment) else ""
    steel = gear.text("steel") or named or (likely_steel(treatment, hardness) if steels_of(treatment) else "")
    description = Description(treatment, hardness, gear.text("quality") or USUAL_QUALITY, steel)
    _note_range(gear, description)
    if not description.has_limits:
        return
    row = description.row()
    gear.inputs.assume(gear.id("quality"), row.quality)
    if named:
        gear.by_name("steel", named, "from the name")
    elif steel:
        gear.inputs.assume(gear.id("steel"), steel)
    read = tuple(gear.id(stem) for stem in ("treatment", "quality", "steel") if gear.step(stem))
    for name in (name for name in LIMITS if not gear.step(name)):
        step = gear.id(name)
        gear.inputs.look_up(step, row.limit(name), read[0], str(limits.SOURCE), row.working(name))
        gear.inputs.steps[step] = gear.inputs.steps[step].but(inputs=read)


def _note_range(gear: GearInputs, description: Description) -> None:
    row = description.row()
    found = f"The {gear.gear}'s hardness of {row.hardness}"
    if row.hardness.scale != row.group.scale:
        found += f", or about {Hardness(row.at, row.group.scale)},"
    covered = f"the {row.range_in_words} that ISO 6336-5 covers for {row.group.title}"
    lacking = next(name for name in LIMITS if not gear.step(name))
    if not description.has_limits:
        message = f"{found} is too far below {covered} for it to give limits. Correct it, or state them."
        gear.inputs.findings.append(
            Finding(code="outside_validity", severity="warning", message=message, bearing="incomplete")
        )
    elif row.is_below_range:
        gear.note("outside_validity", "warning", f"{found} is below {covered}. Its limits are extrapolated.", lacking)
    elif row.quality != description.quality:
        message = f"{found} is too low for quality {description.quality}. It has the limits of quality {row.quality}."
        gear.note("material_limits", "info", message, lacking)
    elif row.is_above_range:
        message = f"{found} is above {covered}. Its limits are those at the end of that range."
        gear.note("material_limits", "info", message, lacking)
