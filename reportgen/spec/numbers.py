"""Numbers as people type them: decimal commas, grouped digits, typographic signs."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from reportgen.errors import BadValue, quoted

_NUMBER = re.compile(
    r"([-+−–]?) ?([.,]?[0-9](?:[0-9]|[.,](?=[0-9])|[ '’_](?=[0-9]{3}(?![0-9])))*\.?)"
    r"(?:[eE]([-+−]?[0-9]{1,3})(?![0-9]))?"
)
_POWER = r"10 ?(?:\^|\*\*) ?\(?([-+−]?[0-9]{1,3})(?![0-9]|[.,][0-9])\)?"
_TIMES_POWER = re.compile(f" ?[×xXх*·⋅∙•] ?{_POWER}")
_POWER_ALONE = re.compile(f"([-+−–]?){_POWER}")
_FRACTION = re.compile(r"([-+−–]?)(?:([0-9]{1,4})[ -])?([1-9][0-9]?)([/⁄])(2|3|4|8|16|32|64)(?![0-9]|[.,/][0-9])(.*)")
_TAKES_FRACTIONS = re.compile(r"""(?i)in\.?|inch(es)?|zoll|hp|["”]|′′|'{2}""")
_GROUPED = re.compile(r"[0-9]*|[1-9][0-9]{0,2}([., '’_])[0-9]{3}(?:\1[0-9]{3})*")
_UNGROUP = str.maketrans("", "", "., '’_")
_THREE_DIGITS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_ROUNDING_OF_FRACTION = 5e-7
"""A fraction is exact, and a sixty-fourth has six decimals."""


class NoNumber(BadValue):
    """Words stand where a number belongs."""


class Marks(NamedTuple):
    """The decimal marks that a file unmistakably uses. They settle what 5,000 and 5.000 mean in it."""

    comma: bool = False
    point: bool = False

    @classmethod
    def among(cls, texts: Iterable[str]) -> "Marks":
        digits = [found[2] for text in texts if (found := _NUMBER.match(text.strip()))]
        marks = [(_last_mark(number), bool(_THREE_DIGITS.fullmatch(number))) for number in digits]
        return cls(comma=(",", False) in marks, point=any(mark == "." for mark, _ in marks))


@dataclass(frozen=True)
class Number:
    value: float
    rounding: float
    """Half a unit of the last digit typed."""
    rest: str


def _last_mark(digits: str) -> str:
    """The decimal mark: the last point or comma, unless it is repeated."""
    mark = "." if digits.rfind(".") > digits.rfind(",") else ","
    return mark if digits.count(mark) == 1 else ""


def read_number(text: str, marks: Marks) -> Number:
    """The number at the start of a text, and the rest of it."""
    if fraction := _fraction(text):
        return fraction
    sign, digits, exponent, rest = _parts(text)
    mark = _last_mark(digits)
    if not exponent and _may_mark_thousands(digits, marks):
        raise _ambiguous(text, digits, rest)
    whole, _, decimals = digits.rpartition(mark) if mark else (digits, "", "")
    if not _GROUPED.fullmatch(whole):
        raise BadValue(f"the digits of {quoted(text)} are not grouped in threes", "write the number without grouping")
    plain = f"{whole.translate(_UNGROUP)}.{decimals.translate(_UNGROUP)}"
    number = Decimal(f"{'' if sign in '+' else '-'}0{plain}e{(exponent or '0').replace('−', '-')}")
    if not math.isfinite(number) or (number and not 1e-30 < abs(number) < 1e30):
        raise BadValue(f"{quoted(text)} is too large or too small", "check the exponent")
    return Number(float(number) + 0.0, 0.5 * 10.0 ** min(int(number.as_tuple().exponent), 30), rest)


def _parts(text: str) -> tuple[str, str, str, str]:
    """The sign, the digits, the exponent of ten and the rest."""
    if power := _POWER_ALONE.match(text):
        return power[1], "1", power[2], text[power.end() :].strip()
    found = _NUMBER.match(text)
    if not found or len(found[2]) > 40:
        raise NoNumber(f"{quoted(text)} is not a number", "write a number in digits")
    if not found[3] and (power := _TIMES_POWER.match(text, found.end())):
        return found[1], found[2], power[1], text[power.end() :].strip()
    return found[1], found[2], found[3] or "", text[found.end() :].strip()


def _fraction(text: str) -> Number | None:
    """As in 2 1/4 in or 14½°. Without a whole part, only inches and horsepower are taken: 3/4 mm may be two values."""
    if not (found := _FRACTION.fullmatch(text)):
        return None
    sign, whole, above, stroke, below, rest = found.groups()
    is_plain = whole or stroke == "⁄" or _TAKES_FRACTIONS.fullmatch(rest.strip())
    if not is_plain or int(above) >= int(below):
        return None
    value = int(whole or 0) + int(above) / int(below)
    return Number(value if sign in "+" else -value, _ROUNDING_OF_FRACTION, rest.strip())


def thousandfold(text: str) -> str:
    """What a text such as `1.450 rpm` means if its mark groups thousands. It is empty where the mark cannot."""
    found = _NUMBER.match(text)
    if not found or found[3] or not _THREE_DIGITS.fullmatch(found[2]) or _TIMES_POWER.match(text, found.end()):
        return ""
    return text[: found.start(2)] + found[2].translate(_UNGROUP) + text[found.end(2) :]


def _may_mark_thousands(digits: str, marks: Marks) -> bool:
    """Says whether the file's other numbers leave it open what a number such as 5,000 or 5.000 means."""
    if not _THREE_DIGITS.fullmatch(digits):
        return False
    if "." in digits:
        return marks.comma
    return marks.point or not marks.comma


def _ambiguous(text: str, digits: str, rest: str) -> BadValue:
    if "." in digits:
        name, thousands, decimal = "point", digits.replace(".", ""), digits.replace(".", ",") + "0"
    else:
        name, thousands, decimal = "comma", digits.replace(",", ""), digits.replace(",", ".")
    choices = [f"{number} {rest}".strip() for number in (thousands, decimal)]
    cause = f"{quoted(text)} is ambiguous: its {name} may mark decimals or thousands"
    return BadValue(cause, f"write {' or '.join(choices)}")
