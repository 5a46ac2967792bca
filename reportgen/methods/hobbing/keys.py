"""The keys of a hob or rack-shaped cutter, beyond the basic rack."""

from reportgen.methods.geometry.keys import LENGTH_FOR_COEFFICIENT
from reportgen.methods.interface import Gearing, Keys
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import LENGTH, Measure
from reportgen.spec.reader import Spec

_HEIGHT = Measure("", 0, 3, refused=(LENGTH_FOR_COEFFICIENT,))
_DEPTH = Measure("mm", 0, 50)
_TOOL = Key(
    "tool",
    "Data of the hob that the basic rack does not give",
    keys=(
        Key(
            "dedendum",
            "Dedendum of the hob, in modules",
            _HEIGHT,
            step="h_fP0_star_i",
            further=(Key("", "Tip diameter of the blank", LENGTH, step="d_aB_i"),),
            note="For a hob that tops the teeth",
        ),
        Key(
            "ramp_height",
            "Start of the hob's ramp, in modules",
            _HEIGHT,
            step="h_FfP0_star_i",
            note="From the datum line toward the hob's root. The ramp cuts a tip chamfer",
        ),
        Key(
            "ramp_angle",
            "Angle of the hob's ramp",
            Measure("deg", 10, 85, usual=(25, 70)),
            step="alpha_KP_i",
            note="Measured like the pressure angle",
        ),
        Key("protuberance", "Protuberance of the hob", _DEPTH, step="pr_i", note="Normal to the flank"),
        Key("grinding_stock", "Grinding stock on each flank", _DEPTH, step="q_g_i"),
    ),
    note="See [Teeth as they are made](gears.md#teeth-as-they-are-made)",
)


def _state(inputs: Inputs) -> None:
    """The tip diameter that is stated beside a topping hob is that of the blank."""
    spec = inputs.spec
    for number, gear in GEARS.items():
        if f"h_fP0_star_{number}" in inputs.steps and (tip := spec.entries.get(f"{gear}.tip_diameter")):
            del inputs.steps[f"d_a_{number}"]
            inputs.state(f"d_aB_{number}", tip)
        ramp = [f"{gear}.tool.ramp_height", f"{gear}.tool.ramp_angle"]
        lacking = [path for path in ramp if path not in spec.lines]
        if len(lacking) == 1:
            spec.missing(lacking[0])


def _refuse(spec: Spec, gearing: Gearing) -> None:
    for gear in GEARS.values():
        tool, cutter = (any(path.startswith(f"{gear}.{key}") for path in spec.lines) for key in ("tool", "cutter"))
        if tool and cutter:
            spec.fault(f"{gear}.tool", "this describes a hob, and the gear has a shaper cutter", "keep one of the two")


KEYS = Keys((Place("gear", (_TOOL,), after="basic_rack"),), state=_state, refuse=_refuse)
