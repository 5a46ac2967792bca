"""Printed numbers with the marks by which `verify` reads them back."""

from markupsafe import Markup

from reportgen.archive.marks import ATTRIBUTE, plain_text, shows
from reportgen.engine.checks import Check
from reportgen.engine.record import Record, Step
from reportgen.reporting.wording.checks import ValueAndLimit, value_and_limit


def _marked(name: str, text: str) -> Markup:
    return Markup('<span {}="{}">{}</span>').format(ATTRIBUTE, name, text)


def marked_value(record: Record, step: Step, text: Markup) -> Markup:
    """The text stays unmarked if a template asks for a value that is not the record's, or for very few digits."""
    if isinstance(step.value, str) or step.id not in record or record[step.id].value != step.value:
        return text
    return _marked(step.id, text) if shows(plain_text(text), step.id, step.value) else text


def marked_check(check: Check) -> ValueAndLimit:
    value, limit = value_and_limit(check)
    return ValueAndLimit(_marked(f"{check.id}.value", value), _marked(f"{check.id}.limit", limit))
