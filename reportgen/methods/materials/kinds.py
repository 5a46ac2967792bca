"""Hardness and treatment, as drawings state them."""

import re
import unicodedata
from dataclasses import dataclass

from reportgen.errors import BadValue, quoted
from reportgen.methods.materials import names
from reportgen.spec.kinds import Choice, Measure, Reading, folded
from reportgen.spec.numbers import Marks

HARDNESS_RANGES = {"HB": Measure("", 60, 750), "HV": Measure("", 60, 1500), "HRC": Measure("", 20, 70)}

_LATIN = str.maketrans("НВС−–—‑", "HBC----")
_NUMBER = r"[0-9]+(?:[.,][0-9]+)?"
_SCALE = r"(HRC|HV|HB)[WSЭE]?"
_TEST_LOAD = rf"(?: ?{_NUMBER}(?:/{_NUMBER})*)?"
_AT_LEAST = r"\bMIN(?:IMUM|DESTENS|D)?\b\.?|AT LEAST|≥|>=?|НЕ МЕН(?:ЕЕ|ШЕ)"
_TO = r"-+|\.{2,4}|÷|~|/|TO|BIS|ДО"
_UPPER_END = rf"(?:{_TO}) ?(?P<last>{_NUMBER})|\+ ?{_NUMBER}"
_TOLERANCE = rf"(?:±|\+/?-) ?(?P<tolerance>{_NUMBER})"
_FIGURES = re.compile(rf"(?P<first>{_NUMBER}) ?(?:{_UPPER_END}|{_TOLERANCE})?")


def _plain(text: str) -> str:
    text = " ".join(unicodedata.normalize("NFKC", text).upper().split())
    text = re.sub(r"(?<![A-Z])RC(?![A-Z])|ROCKWELL C\b", "HRC", text)
    return re.sub(_AT_LEAST, "", text).translate(_LATIN).replace("BHN", "HB").strip()


def is_least_hardness(typed: str) -> bool:
    """Tells a range or a minimum from a single hardness."""
    _scale, figures = _scale_and_figures(_plain(typed))
    return bool(re.search(_AT_LEAST, typed.upper())) or not re.fullmatch(_NUMBER, figures)


def _scale_and_figures(text: str) -> tuple[str, str]:
    """The test load may follow the scale, as in 650 HV30. It does not change the number."""
    if found := re.fullmatch(rf"{_SCALE}[ =:]*([^H]+)", text):
        return found[1], found[2]
    if found := re.fullmatch(rf"([^H]+?) ?(?:(HRC)[ЭE]?|(HV|HB)[WS]?{_TEST_LOAD})", text):
        return found[2] or found[3], found[1]
    found = re.fullmatch(rf"({_NUMBER}) ?{_SCALE}{_TEST_LOAD} ?(?:{_TO}) ?({_NUMBER}) ?{_SCALE}{_TEST_LOAD}", text)
    if found and found[2] == found[4]:
        return found[2], f"{found[1]}-{found[3]}"
    return "", ""


@dataclass(frozen=True)
class SurfaceHardness:
    """Of a range, the lower end counts, since the drawing permits a gear that soft."""

    def read(self, text: str, marks: Marks) -> Reading:
        scale, figures = _scale_and_figures(_plain(text[:200]))
        if not (found := _FIGURES.fullmatch(figures)):
            raise BadValue(f"{quoted(text)} is not one hardness with its scale", f"write it like {self.describe()}")
        within_scale = HARDNESS_RANGES[scale]
        least = float(within_scale.read(found["first"], marks).value)
        if found["last"] and float(within_scale.read(found["last"], marks).value) < least:
            raise BadValue(f"the range {quoted(text)} is in descending order", "write the lower hardness first")
        if found["tolerance"]:
            least -= float(Measure("", 0, least - within_scale.least).read(found["tolerance"], marks).value)
        return Reading(least, scale=scale)

    def describe(self) -> str:
        return "61 HRC, 240 HBW, 650 HV or 58-62 HRC"


class Treatment(Choice):
    """It takes the trade's words too. No near miss is suggested, since that would be another material."""

    def read(self, text: str, marks: Marks) -> Reading:
        for word, treatment in ({choice: choice for choice in self.choices} | {**self.synonyms}).items():
            if folded(word) == folded(text):
                return Reading(treatment)
        if other := names.other_material_in(text):
            raise BadValue(f"{quoted(text)} is {other}, {names.ONLY_IRON_AND_STEEL}", "rate the gear by another method")
        if not names.without_treatment(text) and (said := names.treatment_in(text)):
            return Reading(said)
        raise BadValue(f"{quoted(text)} is not one of the choices", f"write {self.describe()}")
