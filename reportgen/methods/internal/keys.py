"""The keys for a ring gear."""

from reportgen.methods.interface import Gearing, Keys
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import LENGTH, YES_NO
from reportgen.spec.reader import Spec

_PLACES = (
    Place(
        "gear",
        (
            Key(
                "internal",
                "Internal teeth",
                YES_NO,
                step="internal_i",
                note="For the wheel; see [Ring gears](gears.md#ring-gears)",
            ),
        ),
        after="teeth",
    ),
    Place("wheel", (Key("outer_diameter", "Outer diameter", LENGTH, step="d_o_2"),)),
)


def _refuse(spec: Spec, gearing: Gearing) -> None:
    pinion, wheel = (spec.entries.get(f"{gear}.internal") for gear in GEARS.values())
    if pinion and pinion.value == "yes":
        spec.fault(pinion.path, "the ring is the larger gear", "state it as the wheel")
    if wheel and wheel.value == "yes" and not gearing.takes_methods:
        spec.fault(wheel.path, f"{gearing.name} gears are covered with external teeth only", "remove it, or the kind")
    external = wheel.value == "no" if wheel else "wheel.internal" not in spec.lines
    if external and gearing.takes_methods and "wheel.outer_diameter" in spec.lines:
        spec.fault(
            "wheel.outer_diameter", "this key is for a ring gear", "add 'internal: true' to the wheel, or remove it"
        )


KEYS = Keys(_PLACES, refuse=_refuse)
