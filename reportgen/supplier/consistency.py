"""Makes a draft into a spec that the product takes: nothing stated twice, nothing impossible, and the rest named."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from reportgen.engine.units import Value
from reportgen.errors import Fault, InputError, listed, quoted
from reportgen.methods.geometry.racks import ISO_RACKS
from reportgen.pair.calculating import calculate
from reportgen.pair.inputs import parse_spec
from reportgen.spec.keys import GEARS
from reportgen.spec.numbers import Marks
from reportgen.supplier.draft import PATHS, Draft, TypedValue
from reportgen.supplier.spec_text import spec_text
from reportgen.supplier.unchecked import mark_unchecked

_DISTANCE = "pair.centre_distance"
_SHIFTS = ("pinion.profile_shift", "wheel.profile_shift")
_MODULE, _PITCH = "pair.normal_module", "pair.diametral_pitch"
_REQUIRED_OF_GEARS = ("pinion.teeth", "pinion.face_width", "wheel.teeth", "wheel.face_width")
_NEVER_ASSUMED = ("pair.pressure_angle", "pair.helix_angle", "load.application_factor")
"""Where the file states one of these unusably, its default would give a report on another pair."""
_ESSENTIAL = {_MODULE, _PITCH, *_REQUIRED_OF_GEARS, *_NEVER_ASSUMED, *_SHIFTS, _DISTANCE, "wheel.internal"}
_RACK = {"addendum": "h_aP_star", "dedendum": "h_fP_star", "root_radius": "rho_fP_star"}
_WORTH_ASKING = {
    "alpha_n": "pressure angle",
    "beta": "helix angle",
    "A": "accuracy grade",
    "K_A": "application factor",
    "L_h": "life",
    "nu_40": "oil viscosity",
    "S_Hmin": "minimum safety factor for pitting",
    "S_Fmin": "minimum safety factor for tooth breakage",
}


@dataclass(frozen=True)
class _Attempt:
    values: Mapping[str, Value]
    faults: tuple[Fault, ...]


def settle(draft: Draft) -> None:
    for path in draft.doubted:
        draft.inputs.pop(path, None)
    _claim_third_of_mesh(draft)
    _move_load_to_pinion(draft)
    _claim_power_or_torque(draft)
    for number, gear in GEARS.items():
        _settle_rack(draft, number, gear)
        _settle_material(draft, gear)
    _leave_blanks(draft)
    _drop_the_impossible(draft)
    _name_what_is_needed(draft)
    _name_assumptions(draft)
    mark_unchecked(draft)


def tried(draft: Draft) -> Mapping[str, Value]:
    """Calculates a copy of the draft as it stands. The values are in working units; a refused draft has none."""
    copy = Draft(draft.file, None, inputs=dict(draft.inputs), doubted=set(draft.doubted))
    settle(copy)
    return _attempt(copy).values


def _attempt(draft: Draft) -> _Attempt:
    text = spec_text(Draft(draft.file, None, inputs=draft.inputs))
    try:
        return _Attempt(calculate(parse_spec(text, Path("draft.yaml"))).calculation.values, faults=())
    except InputError as error:
        return _Attempt(values={}, faults=error.faults)


def _to_claim(draft: Draft, step: str, reason: str) -> None:
    figure = draft.inputs.pop(PATHS[step])
    draft.claims[step] = replace(figure, comment="; ".join(filter(None, (figure.comment, reason))))


def _claim_third_of_mesh(draft: Draft) -> None:
    if {_DISTANCE, *_SHIFTS} <= draft.inputs.keys():
        _to_claim(draft, "x_2", "follows from a and x_1")


def _move_load_to_pinion(draft: Draft) -> None:
    """The load belongs at the pinion, as speed with either power or torque."""
    z_1, z_2 = draft.value("z_1"), draft.value("z_2")
    if not (z_1 and z_2):
        return
    ratio = float(z_2) / float(z_1)
    if not draft.value("n_1"):
        _derive_from_wheel(draft, "n_1", "n_2", ratio, "1/min")
    if not draft.value("T_1") and not (draft.value("P") and draft.value("n_1")):
        _derive_from_wheel(draft, "T_1", "T_2", ratio**-1, "N*m")


def _derive_from_wheel(draft: Draft, step: str, of_wheel: str, factor: float, unit: str) -> None:
    if of_wheel in draft.claims and PATHS[step] not in draft.doubted:
        value = float(draft.value(of_wheel)) * factor
        claim = draft.claims.pop(of_wheel)
        draft.derive(step, value, unit, f"the wheel's {claim.text}, by the ratio of the teeth")


def _claim_power_or_torque(draft: Draft) -> None:
    if not all(draft.value(step) for step in ("P", "T_1", "n_1")):
        return
    power = draft.inputs[PATHS["P"]].number("kW")
    torque = draft.inputs[PATHS["T_1"]].number("N*m")
    # The stresses follow from the torque, which the speed's rounding would blur. So power must be far finer.
    if torque.rounding / torque.value > max(power.rounding / power.value, 0.001):
        _to_claim(draft, "T_1", "follows from power and speed")
    else:
        _to_claim(draft, "P", "follows from torque and speed")


def _settle_rack(draft: Draft, number: str, gear: str) -> None:
    paths = {key: f"{gear}.basic_rack.{key}" for key in _RACK}
    stated = {key: path for key, path in paths.items() if path in draft.inputs}
    if len(stated) == len(paths):
        draft.inputs.pop(f"{gear}.basic_rack", None)
        _name_standard_rack(draft, gear, list(paths.values()))
        return
    # basic_rack takes all three or none. Given one by one, the others stay assumptions, and are printed as such.
    for key, path in stated.items():
        draft.inputs[f"given.{_RACK[key]}_{number}"] = draft.inputs.pop(path)
    if stated and f"{gear}.basic_rack" not in draft.inputs:
        lacking = listed([key.replace("_", " ") for key in paths if key not in stated])
        draft.remarks.append(f"The {gear}'s rack lacks its {lacking}, so its known values are listed under given.")


def _name_standard_rack(draft: Draft, gear: str, paths: list[str]) -> None:
    proportions = tuple(draft.value(path) for path in paths)
    for name, rack in ISO_RACKS.items():
        if rack.proportions == proportions:
            figures = [draft.inputs.pop(path).text for path in paths]
            draft.put(f"{gear}.basic_rack", name, f"addendum, dedendum and root radius of {listed(figures)}")
            return


def _settle_material(draft: Draft, gear: str) -> None:
    material = f"{gear}.material"
    limits = ("s_ac", "s_at") if f"{material}.s_ac" in draft.inputs else ("sigma_Hlim", "sigma_Flim")
    if missing := [key for key in limits if f"{material}.{key}" not in draft.inputs]:
        # A name without limits would call up the catalogue's, which the supplier has not vouched for.
        name = draft.inputs.pop(f"{material}.name", None)
        named = f" The file names the material {quoted(name.text)}." if name else ""
        draft.needed.append(f"{material}: {listed(missing)}, or a name from the catalogue.{named}")
    elif f"{material}.treatment" not in draft.inputs:
        draft.needed.append(f"{material}.treatment. Until it is stated, the name or sigma_Hlim decides it.")
    if (name := draft.inputs.get(f"{material}.name")) and Marks.among([name.text]).comma:
        # The reader would take a name such as 1,7225 as a sign that the spec has decimal commas.
        draft.inputs[f"{material}.name"] = replace(name, text=f"No. {name.text}")


def _leave_blanks(draft: Draft) -> None:
    stated = draft.inputs.keys()
    if _PITCH in stated and _MODULE in stated:
        _to_claim(draft, "m_n", "follows from the diametral pitch")
    required = _REQUIRED_OF_GEARS if _PITCH in stated else (_MODULE, *_REQUIRED_OF_GEARS)
    blanks = [path for path in required if path not in stated]
    blanks += [path for path in _NEVER_ASSUMED if path in draft.doubted]
    open_places = max(2 - len(stated & {_DISTANCE, *_SHIFTS}), 0)
    blanks += [path for path in (*_SHIFTS, _DISTANCE) if path in draft.doubted][:open_places]
    for path in blanks:
        draft.inputs[path] = TypedValue("", "to be filled in")
    if blanks:
        draft.needed.insert(0, f"{listed(blanks)}: left blank. The spec is refused until that is filled in.")


def _faults(draft: Draft) -> list[Fault]:
    """Lists the faults of the draft, except those of blank keys, which have been told already."""
    return [fault for fault in _attempt(draft).faults if fault.key not in draft.inputs or draft.inputs[fault.key].text]


def _drop_the_impossible(draft: Draft) -> None:
    """Each refusal of a key that the pair can do without removes that key. Any other is the user's to settle."""
    while faults := _faults(draft):
        fault = faults[0]
        if _centre_distance_causes(fault, draft):
            draft.inputs[PATHS["x_2"]] = TypedValue(draft.claims.pop("x_2").text)
            _to_claim(draft, "a", "follows from both shifts")
            draft.left_out.append(f"{_DISTANCE}: with it, {fault.cause}. It is a claim, and both shifts are stated.")
            continue
        # A section such as the shaft is refused for the key that it lacks.
        section = fault.key if fault.key in draft.inputs else fault.key.rpartition(".")[0]
        paths = [path for path in draft.inputs if path == section or path.startswith(f"{section}.")]
        if not paths or "." not in section or section.startswith("given.") or _ESSENTIAL.intersection(paths):
            draft.needed[:0] = [
                f"{each.key}: {each.cause}. The spec is refused until you {each.fix}." for each in faults
            ]
            return
        for path in paths:
            draft.doubt(path, fault.cause, draft.inputs[path].comment)


def _centre_distance_causes(fault: Fault, draft: Draft) -> bool:
    """Tells whether the fault goes when the wheel's shift is stated in its place."""
    if "x_2" not in draft.claims:
        return False
    inputs = {path: figure for path, figure in draft.inputs.items() if path != _DISTANCE}
    others = _faults(replace(draft, inputs=inputs | {PATHS["x_2"]: draft.claims["x_2"]}))
    return all(other.key != fault.key and other.key not in _ESSENTIAL for other in others)


def _name_what_is_needed(draft: Draft) -> None:
    load = {"speed": draft.value("n_1"), "power or torque": draft.value("P") or draft.value("T_1")}
    if not draft.spectrum and (lacking := [name for name, value in load.items() if not value]):
        draft.needed.append(f"load: the pinion's {', and '.join(lacking)}.")
    if draft.value("wheel.internal") and not draft.value("d_a_2"):
        draft.needed.append("wheel.tip_diameter: a ring's tips are often shortened, and full ones may interfere.")
    if "K_Hbeta" in draft.claims and not draft.value("d_sh"):
        draft.needed.append("pinion.shaft: without it, the supplier's K_Hbeta cannot be expected to agree.")


def _name_assumptions(draft: Draft) -> None:
    silent = [name for step, name in _WORTH_ASKING.items() if PATHS[step] not in draft.inputs]
    for gear, shift in zip(GEARS.values(), _SHIFTS, strict=True):
        if len(draft.inputs.keys() & {_DISTANCE, *_SHIFTS}) < 2 and shift not in draft.inputs:
            silent.append(f"{gear}'s profile shift")
    if not any(".basic_rack" in path or path.startswith("given.h_fP") for path in draft.inputs):
        silent.append("basic rack")
    if silent:
        draft.remarks.append(f"Not stated or not usable, so the report assumes its defaults for: {listed(silent)}.")
