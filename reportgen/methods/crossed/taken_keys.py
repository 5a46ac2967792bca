"""Crossed gears take few keys. One that would have no effect is refused, with the reason."""

from collections.abc import Mapping, Sequence

from reportgen.spec.keys import of_both_gears
from reportgen.spec.reader import Spec

_OF_SPEC = ("format", "document", "accept", "given", "claims", "load.power", "load.torque", "load.speed")
_OF_PAIR = (
    "kind",
    "normal_module",
    "diametral_pitch",
    "pressure_angle",
    "centre_distance",
    "basic_rack",
    "arc_radius",
    "double_helical",
    "gap_width",
)
_OF_GEAR = ("teeth", "internal", "face_width", "profile_shift", "material")
_REASONS = {
    "rating": "ISO 6336 rates involute gears on parallel shafts",
    "sizing": "sizing is based on ISO 6336, which rates involute gears on parallel shafts",
    "shift": "the choice of the profile shift is that of involute gears on parallel shafts",
    "wear": "the wear model is that of involute gears on parallel shafts",
    "search": "a search varies involute gears on parallel shafts only",
    "pair.accuracy": "tolerances are calculated for involute gears on parallel shafts only",
}


def refuse_all_but(spec: Spec, own: Sequence[str], reasons: Mapping[str, str]) -> None:
    """`own` holds the keys that are taken beyond these, and `reasons` says why others are refused."""
    taken = {*_OF_SPEC, *(f"pair.{name}" for name in _OF_PAIR), *of_both_gears(*_OF_GEAR), *own}
    sections = {path.partition(".")[0] for path in taken if "." in path}
    for path in spec.lines:
        outermost = path.rpartition(".")[0] in ("", *sections)
        if outermost and path not in taken | sections:
            reason = {**_REASONS, **reasons}.get(path, "no step of their calculation uses it")
            spec.fault(path, f"this does not apply to crossed gears: {reason}", "remove it")
