"""Allowances as drawings give them: as a series of DIN 3967, as a field of ISO 286, or with a ± sign."""

import re

from reportgen.errors import BadValue, listed, quoted
from reportgen.spec.kinds import Measure, Reading
from reportgen.spec.numbers import Marks

ALLOWANCE_SERIES = ("a", "ab", "b", "bc", "c", "cd", "d", "e", "f", "g", "h")
TOLERANCE_SERIES = tuple(map(str, range(21, 31)))
FIELDS = tuple(f"js{grade}" for grade in range(5, 12))
_FIELD = re.compile(r"(?:iso286|din3964)?(js\d+)")
_DIN = r"(?:(?:to|per|nach) )?din ?3967"
_SERIES = re.compile(rf"(?:{_DIN} ?)?(?:([a-h]{{1,2}})[ -]?(\d\d)|(\d\d)[ -]?([a-h]{{1,2}}))(?: ?{_DIN})?")
_EITHER_WAY = re.compile(r"\s*(±|\+ ?/? ?[-−])\s*")


class ThicknessAllowance(Measure):
    """A length, or a series. That is read as its letters and its number, with a space between."""

    def read(self, text: str, marks: Marks) -> Reading:
        if not (found := _SERIES.fullmatch(" ".join(text[:200].casefold().split()))):
            return super().read(text, marks)
        letters, number = found[1] or found[4], found[2] or found[3]
        if letters not in ALLOWANCE_SERIES or number not in TOLERANCE_SERIES:
            fix = f"write one of {listed(ALLOWANCE_SERIES, last='or')} with a number from 21 to 30, like cd25"
            raise BadValue(f"{quoted(text)} is not a series of DIN 3967", fix)
        return Reading(f"{letters} {number}")

    def describe(self) -> str:
        return f"{super().describe()}, or a series of DIN 3967 like cd25"


class Deviation(Measure):
    """A length that may start with ±, or a field of ISO 286."""

    def read(self, text: str, marks: Marks) -> Reading:
        field = _FIELD.fullmatch("".join(text[:200].casefold().split()))
        if field and field[1] in FIELDS:
            return Reading(field[1])
        sign = _EITHER_WAY.match(text)
        return super().read(text[sign.end() :] if sign else text, marks)

    def describe(self) -> str:
        return f"{super().describe()}, or a field from {FIELDS[0]} to {FIELDS[-1]}"


def goes_either_way(typed: str) -> bool:
    return bool(_EITHER_WAY.match(typed))
