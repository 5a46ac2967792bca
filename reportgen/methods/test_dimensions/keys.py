"""The keys for tolerances, and for measuring the teeth."""

from reportgen.methods.interface import Keys
from reportgen.spec.keys import Key, Place
from reportgen.spec.kinds import LENGTH, Choice, Measure

_PLACES = (
    Place(
        "pair",
        (
            Key(
                "accuracy",
                "Accuracy",
                keys=(
                    Key("grade", "Accuracy grade", Measure("", 0, 12, whole=True), step="A", default="7"),
                    Key(
                        "standard",
                        "Accuracy standard",
                        Choice(("ISO 1328-1:2013", "ISO 1328-1:1995"), {"ISO 1328:1995": "ISO 1328-1:1995"}),
                        step="accuracy_standard",
                        default="ISO 1328-1:2013",
                    ),
                ),
            ),
        ),
    ),
    Place(
        "gear",
        (
            Key(
                "span_teeth",
                "Number of teeth spanned",
                Measure("", 1, 5000, whole=True),
                step="k_i",
                note="Chosen if left out",
            ),
            Key("ball_diameter", "Ball diameter", LENGTH, step="D_M_i", note="Chosen if left out"),
        ),
    ),
)


KEYS = Keys(_PLACES)
