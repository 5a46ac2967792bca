"""The key that lists further standards."""

from reportgen.methods import catalogue
from reportgen.methods.interface import Gearing, Keys
from reportgen.methods.rating.keys import STANDARD
from reportgen.spec.keys import Key, Place
from reportgen.spec.reader import Spec

KEY = "rating.compare"

_PLACES = (
    Place(
        "rating",
        (
            Key(
                "compare",
                "Further standards to rate the pair by",
                STANDARD,
                several=len(catalogue.STANDARDS),
                note="For information; the verdict stays with `standard`. "
                "See [Comparing standards](standards.md#comparing-standards)",
            ),
        ),
        after="standard",
    ),
)


def standards_listed_in(spec: Spec) -> list[str]:
    entry = spec.entries.get(KEY)
    return list(dict.fromkeys(str(reading.value) for reading in entry.readings)) if entry else []


def _refuse(spec: Spec, gearing: Gearing) -> None:
    if KEY in spec.lines and gearing.adapts_standard:
        cause = f"no standard covers {gearing.name} gears, so there are none to compare"
        spec.fault(KEY, cause, "remove it")


KEYS = Keys(_PLACES, refuse=_refuse)
