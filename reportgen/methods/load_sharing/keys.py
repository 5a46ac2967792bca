"""The key that asks for the recommended tip relief."""

from reportgen.methods.interface import Keys
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import Key, Place
from reportgen.spec.kinds import YES_NO

_PLACES = (
    Place(
        "rating",
        (
            Key(
                "recommend_tip_relief",
                "Recommend a tip relief",
                YES_NO,
                step="relief_asked",
                searchable=False,
                note="See [Tip relief](rating.md#tip-relief-and-case-depth). "
                "A check of the flash temperature or of micropitting includes it too",
            ),
        ),
    ),
)


def _state(inputs: Inputs) -> None:
    """A method is loaded for any value of its step, so a no must leave none."""
    if (asked := inputs.steps.get("relief_asked")) and asked.value == "no":
        del inputs.steps[asked.id]


KEYS = Keys(_PLACES, state=_state)
