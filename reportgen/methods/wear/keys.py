"""The keys for the wear model."""

from reportgen.methods.interface import Keys, OptionalCheck
from reportgen.spec.keys import Key, Place
from reportgen.spec.kinds import Measure

_PLACES = (
    Place(
        "",
        (
            Key(
                "wear",
                "Estimates abrasive wear",
                keys=(
                    Key("coefficient", "Wear coefficient", Measure("", 1e-15, 1e-2), step="k_w", required=True),
                    Key("limit", "Permissible sum of the worn layers", Measure("mm", 1e-4, 500), step="h_wlim"),
                ),
                note="See [Wear life](rating.md#wear-life)",
            ),
        ),
    ),
)

_CHECK = OptionalCheck("the wear limit", "wear", asked_by=("h_wlim",), answered_by=("h_w",))

KEYS = Keys(_PLACES, optional_checks=(_CHECK,))
