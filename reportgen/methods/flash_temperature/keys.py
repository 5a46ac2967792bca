"""The key that asks for the flash temperature."""

from reportgen.methods.interface import Keys, OptionalCheck
from reportgen.methods.rating.keys import SAFETY
from reportgen.methods.scuffing.keys import REQUIRED_OIL
from reportgen.spec.keys import Key, Place

_REQUIRED = Key(
    "min_flash_safety",
    "Minimum safety factor for scuffing by the flash temperature",
    SAFETY,
    step="S_flmin",
    note="With it and `lubricant.fzg_stage`, the [flash temperature](rating.md#scuffing) is rated. 2 is usual",
)
_CHECK = OptionalCheck(
    "the flash temperature",
    "flash-temperature",
    asked_by=("S_flmin",),
    answered_by=("S_fl", *REQUIRED_OIL),
    sun_decides=True,
)

KEYS = Keys((Place("rating", (_REQUIRED,)),), optional_checks=(_CHECK,))
