"""Puts the drafts of the meshes together as the keys of a gearbox's spec."""

import re
from dataclasses import dataclass, replace

from reportgen.gearbox.importing.drafts import GearboxDraft, StageDraft
from reportgen.gearbox.keys import KEYS
from reportgen.gearbox.naming import PLANET_RING, SUN_PLANET
from reportgen.supplier.draft import PATHS, Draft, TypedValue

Entries = dict[str, TypedValue]
"""The values of a spec by their paths, such as `stages.1.sun.teeth` or `stages.1.claims.sun_planet.S_H_1`."""

_LOAD = ("P", "T_1", "n_1", "T_2", "n_2")
_FIXING = {
    "planetary.centre_distance": f"{SUN_PLANET}a",
    "sun.profile_shift": f"{SUN_PLANET}x_1",
    "planet.profile_shift": "",
    "ring.profile_shift": f"{PLANET_RING}x_2",
}
"""Any two of these keys fix a planetary stage. A further one is claimed under this id."""
_SETTLED_BY_STAGE = re.compile(r"\.(internal|meshes_per_turn|driving)$|^planet\.(hand|reversed_bending)$")
_OF_PINION = re.compile(r"u|i|N|n_E1|X_.*|theta_.*|.*_int.*|K_Bgamma|mu_.*|.*_[A-E]")
"""These steps of a pair mean something else when its gears change places."""
_OTHER_GEAR = {"Z_B": "Z_D", "Z_D": "Z_B"}
_OF_ALL_STAGES = {"K_A": "application factor", "L_h": "life"}


@dataclass(frozen=True)
class Place:
    """Where a mesh's draft goes in its stage."""

    draft: Draft
    mesh: str = ""
    pinion: str = "pinion"
    wheel: str = "wheel"

    @property
    def is_swapped(self) -> bool:
        return self.wheel == "sun"

    def step(self, step: str) -> str:
        if self.is_swapped:
            step = _OTHER_GEAR.get(step) or re.sub("_([12])$", lambda found: f"_{3 - int(found[1])}", step)
        return self.mesh + step

    def words(self, text: str) -> str:
        """Renames the gears and sections in a path or a note."""
        names = {"pinion": self.pinion, "wheel": self.wheel, "pair.": "planetary." if self.mesh else "pair."}
        return re.sub(r"\b(pinion\b|wheel\b|pair\.(?=[a-z]))", lambda found: names[found[0]], text)


def places_in(stage: StageDraft) -> list[Place]:
    if not stage.planets:
        return [Place(stage.meshes[0])]
    gears = ("planet", "sun") if stage.is_planet_pinion else ("sun", "planet")
    return [Place(stage.meshes[0], SUN_PLANET, *gears), Place(stage.meshes[1], PLANET_RING, "planet", "ring")]


def merged(gearbox: GearboxDraft) -> Entries:
    """Adds to the notes of the drafts what the gearbox cannot take over."""
    stages = [_stage(stage) for stage in gearbox.stages]
    for step in ("P", "T_1", "n_1"):
        if stages[0].get(f"claims.{step}") == gearbox.top.inputs.get(PATHS[step]):
            # It is the load at the input, and would only be checked against itself.
            stages[0].pop(f"claims.{step}", None)
    _application_factor_and_life(gearbox, stages)
    entries = dict(gearbox.top.inputs)
    for section in ("lubricant.", "rating."):
        stated = [{path: value for path, value in stage.items() if path.startswith(section)} for stage in stages]
        if all(each == stated[0] for each in stated):
            entries |= stated[0]
    shared = set(entries)
    for number, stage in enumerate(stages, 1):
        entries |= {f"stages.{number}.{path}": value for path, value in stage.items() if path not in shared}
    return entries


def _stage(stage: StageDraft) -> Entries:
    entries: Entries = {}
    if stage.planets:
        roles = {"planets": str(stage.planets), "fixed": stage.fixed, "driving": stage.driving}
        entries = {f"planetary.{key}": TypedValue(text) for key, text in roles.items()}
    elif stage.driving == "wheel":
        entries["pair.driving"] = TypedValue("wheel")
    for place in places_in(stage):
        _take_inputs(entries, place)
        _take_claims(entries, place)
    if stage.planets:
        _keep_two_fixing(entries)
    return entries | {f"claims.{step}": value for step, value in stage.claims.items()}


def _take_inputs(entries: Entries, place: Place) -> None:
    draft = place.draft
    for path, value in _with_own_grades(draft.inputs, place).items():
        section, _, name = path.partition(".")
        if section in ("load", "document") or path == "pair.driving":
            continue
        own = place.words(path)
        if section == "given":
            own = path if name == "K_gamma" else f"given.{place.step(name)}"
        elif own == "planet.hand" and place.mesh == SUN_PLANET:
            own, value = "sun.hand", replace(value, text="left" if value.text == "right" else "right")
        elif place.mesh and _SETTLED_BY_STAGE.search(own):
            continue
        elif f"stages.{own}" not in KEYS.by_path:
            draft.left_out.append(f"{path}: a gearbox's spec has no such key here.")
            continue
        first = entries.setdefault(own, value)
        if first.text != value.text and own == "planetary.centre_distance":
            entries[f"claims.{PLANET_RING}a"] = value
        elif first.text != value.text and own != "planet.profile_shift":
            draft.left_out.append(
                f"{own}: this mesh has {value.text}, and the {first.text} of the other is used for both."
            )


def _with_own_grades(inputs: Entries, place: Place) -> Entries:
    """The two meshes of a planetary stage may have other grades, so each gear states its own."""
    grade = "pair.accuracy.grade"
    if not place.mesh or grade not in inputs:
        return inputs
    of_gears = {f"{gear}.accuracy.grade": inputs[grade] for gear in ("pinion", "wheel")}
    return of_gears | {path: value for path, value in inputs.items() if path != grade}


def _take_claims(entries: Entries, place: Place) -> None:
    draft, claims = place.draft, dict(place.draft.claims)
    if not place.mesh:
        # The load that a report states is checked against what the stages before it deliver. We derived that of REXS.
        stated = {step: draft.inputs.get(PATHS[step]) for step in ("P", "T_1", "n_1")}
        claims |= {step: value for step, value in stated.items() if value and not value.comment.startswith("at the")}
    for step, value in claims.items():
        if (place.mesh and step in _LOAD) or (place.is_swapped and _OF_PINION.fullmatch(step)):
            draft.unused.append(value.comment or step)
        else:
            entries[f"claims.{place.step(step)}"] = value


def _keep_two_fixing(entries: Entries) -> None:
    for path in [path for path in _FIXING if path in entries][2:]:
        value = entries.pop(path)
        if _FIXING[path] and value.text:
            entries[f"claims.{_FIXING[path]}"] = value


def _application_factor_and_life(gearbox: GearboxDraft, stages: list[Entries]) -> None:
    """A gearbox has one of each. Where its stages differ, the greatest stands for all."""
    for step, name in _OF_ALL_STAGES.items():
        path = PATHS[step]
        stating = [mesh for stage in gearbox.stages for mesh in stage.meshes if path in mesh.inputs]
        if not stating:
            continue
        greatest = max(stating, key=lambda mesh: float(mesh.value(step) or "inf"))
        gearbox.top.inputs[path] = greatest.inputs[path]
        for entries, stage in zip(stages, gearbox.stages, strict=True):
            own = stage.meshes[0]
            if own.value(step) and greatest.value(step) and own.value(step) != greatest.value(step):
                entries[f"claims.{step}"] = replace(own.inputs[path], method=f"this stage's own {name}")
                gearbox.top.remarks.append(f"The stages differ in their {name}. The greatest is used for all.")
