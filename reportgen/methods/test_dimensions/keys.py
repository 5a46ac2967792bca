"""The keys for tolerances, and for measuring the teeth."""

from dataclasses import replace

from reportgen.methods.interface import Keys
from reportgen.methods.test_dimensions.kinds import AccuracyStandard, Grade
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import LENGTH, Measure

_GRADE = Key("grade", "Accuracy grade", Grade("", 0, 12, whole=True), step="A", default="7")
_STANDARD = Key(
    "standard",
    "Accuracy standard",
    AccuracyStandard(
        ("ISO 1328-1:2013", "ISO 1328-1:1995"),
        {"ISO 1328:1995": "ISO 1328-1:1995", "ISO 1328:2013": "ISO 1328-1:2013"},
    ),
    step="accuracy_standard",
    default="ISO 1328-1:2013",
)

_PLACES = (
    Place(
        "pair",
        (
            Key(
                "accuracy",
                "Accuracy",
                _GRADE.kind,
                step="A",
                keys=(_GRADE, _STANDARD),
                note="Either the grade alone, or the keys below",
            ),
        ),
    ),
    Place(
        "gear",
        (
            Key(
                "accuracy",
                "Accuracy",
                _GRADE.kind,
                step="A_i",
                keys=(
                    replace(_GRADE, step="A_i", default=""),
                    replace(_STANDARD, step="", default="", note="Both gears have the same standard"),
                ),
                note="Replaces the pair's value for this gear",
            ),
            Key(
                "span_teeth",
                "Number of teeth spanned",
                Measure("", 1, 5000, whole=True),
                step="k_i",
                note="Chosen by the program if left out",
            ),
            Key("ball_diameter", "Ball diameter", LENGTH, step="D_M_i", note="Chosen by the program if left out"),
        ),
    ),
)


def _state(inputs: Inputs) -> None:
    for gear in GEARS.values():
        if not (entry := inputs.spec.entries.get(f"{gear}.accuracy.standard")):
            continue
        if (stated := inputs.steps.get("accuracy_standard")) is None:
            inputs.state("accuracy_standard", entry)
        elif stated.value != entry.value:
            inputs.spec.fault(entry.path, f"{stated.key} is {stated.value}", "state one edition for both gears")


def _assume(inputs: Inputs) -> None:
    """Once one gear has a grade of its own, the pair's grade goes to its mate, and `A` is the coarser of the two."""
    if not any(f"A_{number}" in inputs.steps for number in GEARS):
        return
    inputs.left_open.add("A")
    shared = inputs.steps.pop("A", None)
    for number in GEARS:
        if shared:
            inputs.steps.setdefault(f"A_{number}", shared.but(id=f"A_{number}"))
        inputs.assume(f"A_{number}", inputs.possible.defaults["A"])


KEYS = Keys(_PLACES, state=_state, assume=_assume)
