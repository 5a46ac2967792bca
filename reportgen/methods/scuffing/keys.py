"""The keys for scuffing."""

from reportgen.methods.interface import Keys, OptionalCheck
from reportgen.methods.rating.keys import SAFETY
from reportgen.spec.keys import Key, Place
from reportgen.spec.kinds import YES_NO, Choice, KnownForm, Measure

_PASSED_STAGE = KnownForm(
    r"([>≥]=?|min\.?) ?[0-9]+|[0-9]+ ?\+", "is not a single load stage", "for an oil that passes stage 12, write 12"
)

_PLACES = (
    Place(
        "lubricant",
        (
            Key(
                "fzg_stage",
                "Failure load stage in the FZG test A/8.3/90",
                Measure("", 1, 14, whole=True, refused=(_PASSED_STAGE,)),
                step="n_FZG",
                note="With it, [scuffing](rating.md#scuffing) is rated",
            ),
            Key(
                "supply",
                "Oil supply",
                Choice(
                    ("bath", "spray"),
                    {"dip": "bath", "splash": "bath", "oil bath": "bath", "jet": "spray", "injection": "spray"},
                ),
                step="lubrication",
                default="bath",
            ),
        ),
    ),
    Place(
        "rating",
        (
            Key("min_scuffing_safety", "Minimum safety factor for scuffing", SAFETY, step="S_intmin", default="1.5"),
            Key("run_in", "Flanks are run in", YES_NO, step="run_in", default="yes"),
        ),
        after="min_bending_safety",
    ),
)

REQUIRED_OIL = ("n_FZGmin", "oil_decides")
"""Without a load stage, a required safety is answered by the stage that the oil needs."""
# A planet slides less on its ring than on its sun. The ring's mesh is still listed as not checked.
_CHECK = OptionalCheck(
    "scuffing", "scuffing", asked_by=("n_FZG", "S_intmin"), answered_by=("S_int", *REQUIRED_OIL), sun_decides=True
)

KEYS = Keys(_PLACES, optional_checks=(_CHECK,))
