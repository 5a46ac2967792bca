"""What page one and the terminal both say about a record."""

import math
from dataclasses import replace
from typing import NamedTuple

from reportgen.engine.checks import Check
from reportgen.engine.digits import quantity_text, telling_apart
from reportgen.engine.outline import Outline
from reportgen.engine.record import SEARCHED, Record, Step

# In words, since "0.8 ≥ 1" beside a failed check would read as a false statement.
_LIMITS = {"≥": "min.", ">": "above", "≤": "max.", "<": "below"}


class ValueAndLimit(NamedTuple):
    value: str
    limit: str


def outline_in(record: Record) -> Outline:
    if record.outline is None:
        raise ValueError("a record of version 0.2.0 or earlier can be verified and compared, but not printed")
    return record.outline


def counted(count: int, noun: str) -> str:
    return f"1\u00a0{noun}" if count == 1 else f"{count}\u00a0{noun}s"


def outcome_of(check: Check) -> str:
    return "pass" if check.passed else "fail" if check.severity == "error" else "warning"


def value_and_limit(check: Check) -> ValueAndLimit:
    """Both have a digit less than in the working, unless that would hide which is larger."""
    if check.passed and check.relation in "≥≤" and math.isclose(check.value, check.limit, rel_tol=1e-5):
        check = replace(check, value=check.limit)
    extra = telling_apart(check.value, check.limit, check.unit, -1)
    value, limit = (quantity_text(number, check.unit, extra) for number in (check.value, check.limit))
    return ValueAndLimit(value, f"{_LIMITS[check.relation]}\u00a0{limit}")


def utilisation_text(check: Check) -> str:
    if check.utilisation is None:
        return ""
    percent = math.ceil(100 * check.utilisation - 1e-6)
    if not check.passed and check.utilisation > 1:
        percent = max(percent, 101)
    return f"{max(percent, 0)}\u00a0%" if percent < 1000 else "> 999\u00a0%"


def bar_length(check: Check) -> str:
    """An overloaded bar runs past the end of its frame, up to a quarter."""
    return f"{100 * min(check.utilisation or 0, 1.25):.0f}%"


def origin_of(step: Step) -> str:
    """Where an input or a given value comes from."""
    if step.kind == "default":
        return "assumed"
    if step.typed.endswith(SEARCHED):
        return SEARCHED
    if step.key:
        return f"{'given, ' if step.kind == 'given' else ''}line {step.line}: {step.typed or 'a list'}"
    return f"{step.source}, {step.row}"
