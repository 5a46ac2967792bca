"""The keys of a shaper cutter. The wheel's serves a ring too."""

from reportgen.methods.interface import Keys
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import Measure

_TEETH, _SHIFT = "Number of teeth of the cutter", "Profile shift coefficient of the cutter"
_COUNT, _COEFFICIENT = Measure("", 6, 10_000, whole=True), Measure("", -5, 5)
_NOTE = "See [Teeth as they are made](gears.md#teeth-as-they-are-made)"
_OF_PINION = Key(
    "cutter",
    "The shaper cutter, if the gear is not hobbed",
    keys=(
        Key("teeth", _TEETH, _COUNT, step="z_0_1", required=True),
        Key("profile_shift", _SHIFT, _COEFFICIENT, step="x_0_1", note="0 is assumed"),
    ),
    note=_NOTE,
)
_OF_WHEEL = Key(
    "cutter",
    "The shaper cutter of a ring, or of a wheel that is not hobbed",
    keys=(
        Key("teeth", _TEETH, _COUNT, step="z_0", required=True, further=(Key("", _TEETH, _COUNT, step="z_0_2"),)),
        Key("profile_shift", _SHIFT, _COEFFICIENT, step="x_0", further=(Key("", _SHIFT, _COEFFICIENT, step="x_0_2"),)),
    ),
    note=f"{_NOTE} and [Ring gears](gears.md#ring-gears)",
)


def _state(inputs: Inputs) -> None:
    """The steps of a ring's cutter have no gear's number. Those of an external wheel's cutter do."""
    spec = inputs.spec
    if "internal_2" in inputs.steps and inputs.steps["internal_2"].value == "yes":
        return
    for step, name in (("z_0", "teeth"), ("x_0", "profile_shift")):
        if entry := spec.entries.get(f"wheel.cutter.{name}"):
            del inputs.steps[step]
            inputs.state(f"{step}_2", entry)


def _assume(inputs: Inputs) -> None:
    for number in GEARS:
        if f"z_0_{number}" in inputs.steps:
            inputs.assume(f"x_0_{number}", 0.0)


_PLACES = (Place("pinion", (_OF_PINION,)), Place("wheel", (_OF_WHEEL,), after="outer_diameter"))

KEYS = Keys(_PLACES, state=_state, assume=_assume)
