"""A gear's material among the inputs of a rating to AGMA. A name gives its treatment and hardness, and no strength."""

from reportgen.engine.checks import Finding
from reportgen.errors import quoted
from reportgen.methods.materials import groups, names
from reportgen.methods.materials.inputs import GearInputs, assume_properties, read_description
from reportgen.methods.rating.agma2001.stress_numbers import BEST_GRADES, BY_HARDNESS
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS

STRESS_NUMBERS = ("s_ac", "s_at")
_OF_ISO = ("sigma_Hlim", "sigma_Flim", "sigma_FE", "quality")
_CORE_HARDNESS = ("HB_core", "HV_core", "HRC_core")


def complete_material(inputs: Inputs, number: str) -> None:
    gear = GearInputs(inputs, number)
    for stem in _OF_ISO:
        inputs.steps.pop(gear.id(stem), None)
    if gear.step("material"):
        read_description(gear)
    _assume_treatment(gear)
    _refuse_grade(gear)
    if inputs.loaded and (gear.step("treatment") or gear.step("material")):
        _refuse_the_unrateable(gear)
    _note_unread_core(gear)
    assume_properties(gear)


def _assume_treatment(gear: GearInputs) -> None:
    if (contact := gear.step("s_ac")) and not gear.step("treatment"):
        likely = groups.likely_treatment(float(contact.value))
        gear.inputs.assume(gear.id("treatment"), likely)
        message = f"The {gear.gear}'s treatment is not stated. Judging by its s_ac, it is rated as {likely} steel."
        gear.note("treatment_assumed", "warning", message)


def _note_unread_core(gear: GearInputs) -> None:
    core = next(filter(None, map(gear.step, _CORE_HARDNESS)), None)
    if core and (gear.text("treatment") != groups.NITRIDED or gear.step("s_at")):
        message = (
            f"The key {core.key} has no effect on the rating: only the tabled `s_at` of nitrided steel uses it. "
            "Confirm that the core is as hard as the stress numbers need."
        )
        gear.inputs.findings.append(Finding(code="key_unused", severity="warning", message=message, bearing="none"))


def _refuse_grade(gear: GearInputs) -> None:
    grade, treatment = gear.step("agma_grade"), gear.text("treatment")
    if grade and treatment and int(grade.value) > BEST_GRADES.get(treatment, 0):
        cause = f"the table of stress numbers has no grade {grade.value} for {groups.in_words(treatment)}"
        fix = "write 1 or 2" if treatment in BEST_GRADES else "remove it, and state s_ac and s_at"
        gear.inputs.spec.fault(grade.key, cause, fix)


def _refuse_the_unrateable(gear: GearInputs) -> None:
    """Each stress number must be stated, or follow from the table."""
    path, name, treatment = f"{GEARS[gear.number]}.material", gear.text("material"), gear.text("treatment")
    fault = gear.inputs.spec.fault
    lacking = " and ".join(stem for stem in STRESS_NUMBERS if not gear.step(stem))
    if other := names.other_material_in(name):
        cause = f"{quoted(name)} is {other}, and only steel and cast iron are built in"
        fault(path, cause, "rate it by another method, or leave out the load")
    elif not lacking:
        return
    elif not treatment:
        cause = f"{quoted(name)} does not tell how the gear is treated"
        fault(path, cause, "write it like {name: 4140, treatment: through-hardened, hardness: 300 HBW}")
    elif treatment not in BEST_GRADES:
        fault(path, f"no stress numbers of AGMA are built in for {groups.in_words(treatment)}", f"state {lacking}")
    elif treatment == groups.NITRIDED and (gear.text("steel") or names.steel_in(name)) == groups.CARBON:
        fault(path, "AGMA's stress numbers for nitrided gears are those of alloy steel", f"state {lacking}")
    elif treatment in BY_HARDNESS and not gear.hardness:
        cause = f"AGMA's stress numbers for {groups.in_words(treatment)} depend on its hardness"
        fault(f"{path}.hardness", cause, f"add it, like 300 HBW; or state {lacking}")
    elif treatment == groups.NITRIDED and not any(map(gear.step, ("s_at", *_CORE_HARDNESS))):
        cause = "AGMA's bending stress number for nitrided steel depends on the hardness of the core"
        fault(f"{path}.core_hardness", cause, "add it, like 300 HBW; or state s_at")
