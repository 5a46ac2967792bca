"""The key for a chamfer that the drawing states. A hob's ramp is among the keys of the hob."""

from reportgen.methods.interface import Gearing, Keys
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import KnownForm, Measure
from reportgen.spec.reader import Spec

_WITH_ANGLE = KnownForm(
    r".*[0-9m] ?[x×*] ?[0-9]+ ?(°|deg).*", "also contains an angle", "write only the radial height, like 0.3 mm"
)
_PLACES = (
    Place(
        "gear",
        (
            Key(
                "tip_chamfer",
                "Radial height of the tip chamfer",
                Measure("mm", 0, 500, refused=(_WITH_ANGLE,)),
                step="h_K_i",
                note="See [Teeth as they are made](gears.md#teeth-as-they-are-made)",
            ),
        ),
        after="tip_diameter",
    ),
)


def _refuse(spec: Spec, gearing: Gearing) -> None:
    for gear in GEARS.values():
        if f"{gear}.tip_chamfer" in spec.lines and f"{gear}.tool.ramp_height" in spec.lines:
            spec.fault(f"{gear}.tip_chamfer", "the ramp of the tool cuts a chamfer already", "keep one of the two")


KEYS = Keys(_PLACES, refuse=_refuse)
