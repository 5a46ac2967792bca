"""The kinds of value that a key can take."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple, Protocol

from reportgen.engine.digits import quantity_text
from reportgen.errors import BadValue, listed, quoted
from reportgen.spec.numbers import Marks, NoNumber, read_number
from reportgen.spec.probable_values import probably_meant
from reportgen.spec.quantities import normalised, read_quantity
from reportgen.spec.spelling import misspelling_of

_TERM = r"[0-9]+ [0-9][/⁄][0-9]|[0-9.,]+"
_LONGEST_REASON = 300
_NO_REASONS = (
    "yes",
    "no",
    "true",
    "false",
    "on",
    "off",
    "ok",
    "okay",
    "accept",
    "accepted",
    "none",
    "n/a",
    "tbd",
    "todo",
)


class Reading(NamedTuple):
    value: float | str
    unit: str = ""
    rounding: float = 0.0
    scale: str = ""
    """A hardness has the scale HB, HV or HRC."""


class Kind(Protocol):
    def read(self, text: str, marks: Marks) -> Reading: ...

    def describe(self) -> str: ...


@lru_cache(maxsize=4096)
def folded(word: str) -> str:
    """A key or choice without regard to case, separators or American spelling."""
    word = re.sub(r"[\s_\-–:]+", "", word.casefold())
    return word.replace("center", "centre").replace("gray", "grey").replace("ise", "ize")


class KnownForm(NamedTuple):
    """A value that people write for a key, and that it cannot take."""

    pattern: str
    cause: str
    """It follows the value in a sentence."""
    fix: str


def _refuse_known(forms: tuple[KnownForm, ...], text: str) -> None:
    for form in forms:
        if re.fullmatch(form.pattern, normalised(text[:200]), re.IGNORECASE):
            raise BadValue(f"{quoted(text)} {form.cause}", form.fix)


@dataclass(frozen=True)
class Text:
    def read(self, text: str, marks: Marks) -> Reading:
        if half := re.search("[\ud800-\udfff]", text):
            raise BadValue(f"\\u{ord(half[0]):04x} is only half of a character", "type the character itself")
        return Reading(text.strip())

    def describe(self) -> str:
        return "text"


class Reason(Text):
    """Why a warning is accepted. It stands on page one, so it must say something, and be short."""

    def read(self, text: str, marks: Marks) -> Reading:
        reason = " ".join(str(super().read(text, marks).value).split())
        if sum(map(str.isalnum, reason)) < 2 or folded(reason).strip(".!") in _NO_REASONS:
            raise BadValue(f"{quoted(text)} is not a reason", f"write {self.describe()}; or remove the entry")
        if len(reason) > _LONGEST_REASON:
            cause = f"this reason has {len(reason)} characters, and page one has room for {_LONGEST_REASON}"
            raise BadValue(cause, "shorten it, and put the rest in document.notes")
        return Reading(reason)

    def describe(self) -> str:
        return "the reason why this warning is acceptable, in quotes if it holds a comma"


@dataclass(frozen=True)
class Measure:
    """A number from `least` to `most`. The bounds keep out what no gear has; they are no design advice."""

    unit: str
    least: float
    most: float
    whole: bool = False
    if_negative: str = ""
    if_above: str = ""
    usual: tuple[float, float] | None = None
    """Outside this, a value other than 0 is more likely a slip than meant."""
    difference: bool = False
    """A step of 9 degF is 5 degC."""
    if_below: str = ""
    refused: tuple[KnownForm, ...] = ()

    def read(self, text: str, marks: Marks) -> Reading:
        _refuse_known(self.refused, text)
        try:
            number = read_quantity(text, self.unit, marks)
        except NoNumber as error:
            raise NoNumber(error.cause, f"write {self.describe()}, in digits") from None
        if self.difference:
            zero = read_quantity(f"0 {read_number(normalised(text), marks).rest}", self.unit, marks)
            number = replace(number, value=number.value - zero.value)
        if self.whole and not number.value.is_integer():
            raise BadValue(f"{quoted(text)} is not a whole number", f"write {self.describe()}")
        if not self.least <= number.value <= self.most:
            fix = self.if_negative if number.value < 0 else self.if_above
            if 0 <= number.value < self.least:
                fix = self.if_below
            meant = probably_meant(text, self.unit, self.usual, marks) if self.usual else ""
            fix = fix or (f"did you mean {meant}? Write" if meant else "write") + f" {self.describe()}"
            raise BadValue(f"{quoted(text)} is out of range", fix)
        return Reading(number.value, self.unit, number.rounding)

    def describe(self) -> str:
        if math.isinf(self.most) and self.whole:
            return "a whole number"
        if math.isinf(self.most):
            return "a positive value" if self.least >= 0 else "a value"
        return f"{'a whole number' if self.whole else 'a value'} from {self.bounds_text()}"

    def bounds_text(self) -> str:
        return f"{quantity_text(self.least, self.unit)} to {quantity_text(self.most, self.unit)}"


class Ratio(Measure):
    """A plain number, or two as in 3.5:1 or 80/23."""

    def read(self, text: str, marks: Marks) -> Reading:
        terms = re.fullmatch(rf"({_TERM}) ?(?:[:/∶]|to|zu) ?({_TERM})", normalised(text))
        if not terms:
            return super().read(text, marks)
        first, second = (Measure("", 1e-6, 1e6).read(term, marks) for term in terms.groups())
        ratio = float(first.value) / float(second.value)
        if not self.least <= ratio <= self.most:
            below = self.if_below if ratio < self.least else ""
            raise BadValue(f"{quoted(text)} is out of range", below or self.if_above or f"write {self.describe()}")
        return Reading(ratio, rounding=first.rounding / float(second.value))


@dataclass(frozen=True)
class Choice:
    choices: tuple[str, ...]
    synonyms: Mapping[str, str] = field(default_factory=dict)
    refused: tuple[KnownForm, ...] = ()

    def read(self, text: str, marks: Marks) -> Reading:
        _refuse_known(self.refused, text)
        if (choice := self.choice_spelled(text)) is not None:
            return Reading(choice)
        close = misspelling_of(text, self.choices)
        fix = f"did you mean {close}? Write {self.describe()}" if close else f"write {self.describe()}"
        raise BadValue(f"{quoted(text)} is not one of the choices", fix)

    def choice_spelled(self, text: str) -> str | None:
        words = {choice: choice for choice in self.choices} | {**self.synonyms}
        return {folded(word): choice for word, choice in words.items()}.get(folded(text))

    def describe(self) -> str:
        return listed(self.choices, last="or")


YES_NO = Choice(("yes", "no"), {"true": "yes", "on": "yes", "ja": "yes", "false": "no", "off": "no", "nein": "no"})


@dataclass(frozen=True)
class ModulesOrLength:
    fewest_modules: float = 1

    def read(self, text: str, marks: Marks) -> Reading:
        has_unit = read_number(normalised(text), marks).rest.strip()
        in_modules = re.sub(r"(?i)\s*modules?\s*$", "", text)
        if has_unit == "m" and read_number(normalised(text), marks).value >= 1:
            raise BadValue(
                f"{quoted(text)} may be modules or metres", "write modules as a bare number, or a length in mm"
            )
        if has_unit and in_modules == text:
            return Measure("mm", 0.01, 1e12).read(text, marks)
        return Measure("", self.fewest_modules, 1e9).read(in_modules, marks)

    def describe(self) -> str:
        return "a number of modules, or a length with its unit"


LENGTH = Measure("mm", 0.01, 50_000, usual=(0.1, 15_000))
LENGTH_OR_ZERO = Measure("mm", 0, 50_000)


def unit_of(kind: Kind | None) -> str:
    return kind.unit if isinstance(kind, Measure) else ""
