"""The keys for the choice of the profile shift."""

from reportgen.methods.interface import Keys, Values
from reportgen.methods.rating.agma2001.unused_keys import agma_edition
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import Key, Place
from reportgen.spec.kinds import Choice, Measure

_PLACES = (
    Place(
        "",
        (
            Key(
                "shift",
                "Chooses the profile shifts",
                keys=(
                    Key(
                        "goal", "Goal of the profile shift", Choice(("wear", "sliding", "bending", "loss")), step="goal"
                    ),
                    Key(
                        "min_tip_thickness",
                        "Minimum tip thickness, in modules",
                        Measure("", 0, 1.5),
                        step="s_anlim_star",
                        default="0.4",
                    ),
                    Key("sum", "Sum of the profile shift coefficients", Measure("", -5, 5), step="x_sum"),
                ),
                searchable=False,
                note="See [Profile shift](design.md#profile-shift)",
            ),
        ),
        after="sizing",
    ),
)


def _check(inputs: Inputs, given: Values) -> None:
    spec, goal = inputs.spec, inputs.values().get("goal")
    turns = "n_1" in inputs.steps or "n_wheel" in inputs.steps
    # AGMA finds the strength of a root from its treatment.
    strength = "treatment" if agma_edition(spec) else "sigma_Flim"
    if goal == "bending" and not (turns and {f"{strength}_1", f"{strength}_2"} <= inputs.steps.keys()):
        spec.fault("shift.goal", "equal root safety needs a rating", "state the load and both materials")
    if goal not in (None, "bending") and {"d_a_1", "d_a_2"} <= inputs.steps.keys():
        cause = "with both tip diameters stated, the split of the shifts changes neither wear, sliding nor loss"
        spec.fault("wheel.tip_diameter", cause, "leave the tip diameters open, or take the goal bending")
    for step in given.keys() & {"x_1_low", "x_1_high"}:
        spec.fault(f"given.{step}", "this limit is a result, and does not steer the choice", "give x_1 itself")


KEYS = Keys(_PLACES, check=_check)
