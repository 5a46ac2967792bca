"""The keys for double helical gears."""

from reportgen.methods import catalogue
from reportgen.methods.interface import Gearing, Keys
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import LENGTH_OR_ZERO, YES_NO
from reportgen.spec.reader import Spec

_KEY, _GAP = "pair.double_helical", "pair.gap_width"

_PLACES = (
    Place(
        "pair",
        (
            Key(
                "double_helical",
                "Double helical teeth",
                YES_NO,
                step="double_helical",
                note="With yes, `face_width` is that of both helices, without the gap; no is assumed. "
                "See [Double helical pairs](gears.md#helical-and-double-helical-pairs)",
            ),
            Key(
                "gap_width",
                "Width of the gap between the helices",
                LENGTH_OR_ZERO,
                step="b_gap",
                note="For the overall width, on the drawing and between the bearings",
            ),
        ),
        after="helix_angle",
    ),
)


def _is_double(spec: Spec) -> bool:
    return _KEY in spec.entries and spec.entries[_KEY].value == "yes"


def _state(inputs: Inputs) -> None:
    if not _is_double(inputs.spec):
        # The step asks for this method, whatever its value.
        inputs.steps.pop("double_helical", None)


def _refuse(spec: Spec, gearing: Gearing) -> None:
    if "given.double_helical" in spec.lines:
        spec.fault("given.double_helical", "this decides which formulas apply", "state it under pair")
    if not _is_double(spec):
        could_be_read = _KEY in spec.entries or _KEY not in spec.lines
        if _GAP in spec.lines and could_be_read:
            spec.fault(_GAP, "this key is for double helical gears", "add 'double_helical: yes', or remove it")
        return
    kind = spec.entries.get("pair.kind")
    if kind and kind.value != catalogue.DEFAULT_GEARING:
        spec.fault(_KEY, f"{gearing.name} gears are not covered with two helices", "remove it, or the kind")
        return
    if _lacks_helix_angle(spec):
        spec.fault(_KEY, "double helical gears need a helix angle above 0", "state pair.helix_angle, or remove this")
    elif _is_sized_as_spur(spec):
        # Sizing would try every size before it found that out.
        fix = "state a ratio above 0, or remove pair.double_helical"
        spec.fault("sizing.overlap_ratio", "double helical gears need a helix angle above 0", fix)
    for path in (f"{gear}.hand" for gear in GEARS.values()):
        if path in spec.lines:
            spec.fault(path, "a double helical gear has a helix of each hand", "remove it")


def _lacks_helix_angle(spec: Spec) -> bool:
    if "search.vary.pair.helix_angle" in spec.lines:
        return False
    if angle := spec.entries.get("pair.helix_angle"):
        return angle.value == 0
    return spec.lines.keys().isdisjoint(("pair.helix_angle", "given.beta", "sizing"))


def _is_sized_as_spur(spec: Spec) -> bool:
    overlap = spec.entries.get("sizing.overlap_ratio")
    angle_is_open = spec.lines.keys().isdisjoint(("pair.helix_angle", "given.beta", "search.vary.pair.helix_angle"))
    return overlap is not None and overlap.value == 0 and angle_is_open


KEYS = Keys(_PLACES, state=_state, refuse=_refuse)
