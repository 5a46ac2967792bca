"""Which keys each kind of gearing takes. A key that would have no effect is refused, with the reason."""

from reportgen.spec.keys import KEYS
from reportgen.spec.reader import Spec

_BOTH = ("pinion", "wheel")
_OF_PAIR = ("kind", "normal_module", "diametral_pitch", "pressure_angle", "centre_distance", "basic_rack", "arc_radius")
_OF_GEAR = ("teeth", "internal", "face_width", "profile_shift", "material")


def _paths(pair: tuple[str, ...], gear: tuple[str, ...], *others: str) -> set[str]:
    shared = ("format", "document", "accept", "given", "claims", "load.power", "load.torque", "load.speed", *others)
    return {
        *shared,
        *(f"pair.{key}" for key in _OF_PAIR + pair),
        *(f"{g}.{key}" for g in _BOTH for key in _OF_GEAR + gear),
    }


_TAKEN = {
    "conchoidal": _paths(
        ("helix_angle", "reference_pressure_angle"),
        (),
        "load.application_factor",
        *(f"lubricant.{key}" for key in ("viscosity", "viscosity_40", "viscosity_100", "temperature")),
    ),
    "crossed": _paths((), ("helix_angle", "arc_radius", "basic_rack"), "pinion.hand"),
}
_NOT_INVOLUTE = {
    "pair.arc_radius": "conchoidal or crossed",
    "pair.reference_pressure_angle": "conchoidal",
    **{f"{gear}.{key}": "crossed" for gear in _BOTH for key in ("helix_angle", "arc_radius")},
}
_REASONS = {
    "rating": "ISO 6336 rates involute gears on parallel shafts",
    "sizing": "sizing rests on ISO 6336, which rates involute gears on parallel shafts",
    "shift": "the goals of the shift are those of involute gears on parallel shafts",
    "wear": "the wear model is that of involute gears on parallel shafts",
    "search": "a search varies involute gears on parallel shafts only",
    "lubricant": "their efficiency takes a coefficient of friction, which is given as mu_m",
    "pair.accuracy": "tolerances are calculated for involute gears on parallel shafts only",
    "pair.helix_angle": "each gear states its own helix_angle",
    **{
        f"{gear}.{key}": f"one rack cuts both, so {key} belongs under pair"
        for gear in _BOTH
        for key in ("arc_radius", "basic_rack")
    },
}
_NOT_INTERNAL = {
    "sizing": ("sizing covers external pairs only", "state the sizes, or vary them in a search"),
    "shift": ("the goals of the shift cover external pairs only", "state the shifts, or vary them in a search"),
    "wear": ("the wear model covers external pairs only", "remove it"),
    "inspection": ("measured wear is evaluated for external pairs only", "remove it"),
    "wheel.inner_diameter": ("a ring's rim lies outside its teeth", "state outer_diameter"),
    "wheel.span_teeth": ("a ring is measured between balls", "remove it, or state ball_diameter"),
}
_NOT_WITH = {
    "load.spectrum": (
        ("sizing", "search", "wear"),
        "it rests on one load",
        "use the heaviest bin in a spec of its own",
    ),
    "inspection": (("sizing", "shift", "search"), "it would change gears that exist", "state them as they were made"),
}


def _refuse_conflicts(spec: Spec) -> None:
    for key, (sections, reason, fix) in _NOT_WITH.items():
        for section in (section for section in sections if {key, section} <= spec.lines.keys()):
            spec.fault(section, f"this does not go with {key}: {reason}", f"remove it, and {fix}")
    goal = spec.entries.get("shift.goal")
    if goal and goal.value == "bending" and "load.spectrum" in spec.lines:
        spec.fault(goal.path, "equal root safety is sought under one load, not a spectrum", "choose another goal")
    for path in (f"{gear}.drawing" for gear in _BOTH if "inspection" not in spec.lines):
        if path in spec.lines:
            spec.fault(path, "only an inspection reads the control chord", "add the section inspection, or remove it")


def _refuse_misplaced_ring_keys(spec: Spec, kind: str) -> None:
    pinion, wheel = (spec.entries.get(f"{gear}.internal") for gear in _BOTH)
    if pinion and pinion.value == "yes":
        spec.fault(pinion.path, "the ring is the larger gear", "state it as the wheel")
    if wheel and wheel.value == "yes" and kind != "involute":
        spec.fault(wheel.path, f"{kind} gears are covered with external teeth only", "remove it, or the kind")
    elif wheel and wheel.value == "yes":
        for path in (path for path in _NOT_INTERNAL if path in spec.lines):
            spec.fault(path, *_NOT_INTERNAL[path])
    elif kind == "involute" and (wheel or "wheel.internal" not in spec.lines):
        for path in (path for path in ("wheel.outer_diameter", "wheel.cutter") if path in spec.lines):
            spec.fault(path, "this key is for a ring gear", "add 'internal: true' to the wheel, or remove it")


def refuse_misplaced_keys(spec: Spec, kind: str) -> None:
    if "pair.kind" in spec.lines and "pair.kind" not in spec.entries:
        return
    _refuse_misplaced_ring_keys(spec, kind)
    racks = [spec.entries.get(f"{section}.basic_rack") for section in ("pair", *_BOTH)]
    arcs = [rack for rack in racks if rack and str(rack.value).startswith("conchoidal")]
    for rack in arcs if kind != "conchoidal" else ():
        spec.fault(rack.path, "this rack cuts conchoidal gears", "add kind: conchoidal to pair, or take another rack")
    if kind == "involute":
        _refuse_conflicts(spec)
        for path in (path for path in _NOT_INVOLUTE if path in spec.lines):
            also = "; for parallel shafts, move it under pair" * path.endswith("helix_angle")
            spec.fault(path, f"this key is for {_NOT_INVOLUTE[path]} gears", f"state that kind under pair{also}")
        return
    taken = _TAKEN[kind]
    sections = {path.partition(".")[0] for path in taken if "." in path}
    for path in spec.lines:
        outermost = path.rpartition(".")[0] in ("", *sections)
        if outermost and path not in taken | sections:
            reason = _REASONS.get(path, "no step of their calculation reads it")
            spec.fault(path, f"this does not apply to {kind} gears: {reason}", "remove it")
    needed = [f"{gear}.helix_angle" for gear in _BOTH] if kind == "crossed" else [] if arcs else ["pair.arc_radius"]
    for path in needed:
        if path not in spec.lines and not spec.faults:
            spec.missing(path, KEYS[path])
    for path in ("pair.arc_radius", "pair.pressure_angle") if arcs and kind == "conchoidal" else ():
        if path in spec.lines:
            fix = "remove it, or state the rack by its addendum, dedendum and root_radius"
            spec.fault(path, f"the rack {arcs[0].value} sets this value", fix)
