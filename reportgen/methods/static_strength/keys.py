"""The keys for the static strength."""

from reportgen.methods.interface import Keys, OptionalCheck
from reportgen.methods.rating.keys import SAFETY
from reportgen.spec.keys import Key, Place
from reportgen.spec.kinds import Measure

_TORQUE = Measure("N*m", 1e-6, 1e9, if_negative="write it without a sign")

_PLACES = (
    Place(
        "load",
        (
            Key(
                "peak_torque",
                "Pinion torque at the peak",
                _TORQUE,
                step="T_peak",
                note="With it, the [static strength](rating.md#peak-load) is rated",
            ),
        ),
    ),
    Place(
        "rating",
        (
            Key(
                "min_static_pitting_safety",
                "Minimum static safety factor of the flank",
                SAFETY,
                step="S_Hstatmin",
                note="The minimum safety factor for pitting is assumed",
            ),
            Key(
                "min_static_bending_safety",
                "Minimum static safety factor of the root",
                SAFETY,
                step="S_Fstatmin",
                note="The minimum safety factor for tooth breakage is assumed",
            ),
        ),
    ),
)
_CHECK = OptionalCheck(
    "the static strength", "static-strength", asked_by=("S_Hstatmin", "S_Fstatmin"), answered_by=("S_Hstat_1",)
)

KEYS = Keys(_PLACES, optional_checks=(_CHECK,))
