"""The accuracy of ISO 1328-1, as people type it. A grade of another standard is refused, since none converts."""

import re

from reportgen.errors import BadValue, quoted
from reportgen.spec.kinds import Choice, Measure, Reading
from reportgen.spec.numbers import Marks

_FIX = "state the grade of ISO 1328-1 whose tolerances the gear meets"
_OTHER_STANDARDS = {
    "AGMA": r"agma|ansi|^[qa][ -]?\d+\b",
    "DIN 3961 to 3967": r"\bdin(?! ?(en )?iso)|^\d+ ?[a-h]{1,2} ?\d\d$",
    "GOST 1643": r"gost|гост|дсту|степен|ступін|^\d+([- ]\d+[- ]\d+)?[- ]?[a-eа-еhн]{1,2}$",
    "JIS B 1702": r"\bjis|^n ?\d+$",
    "BS 436": r"\bbs\b|\bbs ?436",
    "GB/T 10095": r"\bgb\b|\bgb/?t",
}
_COUNTS_UPWARDS = "; AGMA's Q numbers even rise where the grades of ISO fall"
_UNDER_AGMA = "; for a rating to AGMA, state it as rating.transmission_accuracy"
_ISO = r"(?:din |en |bs )*iso(?: ?1328(?:-1)?)?"
_GRADE_WORDS = rf"{_ISO}|grade|class|quality|qualität|精度|等?级|\b(?:to|per|nach)\b|[,:]"


def _refuse_other_standards(text: str) -> None:
    words = " ".join(text.casefold().split())
    if re.search(r"iso ?1328", words):
        return
    for standard, pattern in _OTHER_STANDARDS.items():
        if re.search(pattern, words):
            cause = (
                f"{quoted(text)} looks like the accuracy of {standard}, whose tolerances differ from those of "
                f"ISO 1328-1 and cannot be converted{_COUNTS_UPWARDS if standard == 'AGMA' else ''}"
            )
            raise BadValue(cause, _FIX + (_UNDER_AGMA if standard == "AGMA" else ""))


class Grade(Measure):
    def read(self, text: str, marks: Marks) -> Reading:
        _refuse_other_standards(text)
        if re.search(r"\b(1995|2013)\b", text) and "1328" in text:
            cause = f"{quoted(text)} contains the edition of the standard, which has a key of its own"
            raise BadValue(cause, "write the accuracy like {grade: 7, standard: ISO 1328-1:2013}")
        if re.fullmatch(r"\d+([-/ ]+\d+)+", text.strip()):
            cause = f"{quoted(text)} contains several grades"
            raise BadValue(cause, "write one grade for the pair, or one under each gear's own accuracy")
        bare = re.sub(_GRADE_WORDS, " ", text.casefold()).strip() if re.search(r"[^\W\d]", text) else text
        return super().read(bare if bare.isdecimal() else text, marks)


class AccuracyStandard(Choice):
    def read(self, text: str, marks: Marks) -> Reading:
        _refuse_other_standards(text)
        if re.fullmatch(_ISO, text.casefold().strip()):
            cause = f"{quoted(text)} names no edition, and the editions' tolerances differ"
            raise BadValue(cause, f"write {self.describe()}")
        return super().read(text, marks)
