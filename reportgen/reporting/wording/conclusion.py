"""The conclusion and what goes with it, in the words that page one, the terminal and the index share."""

from collections.abc import Iterable, Sequence
from decimal import ROUND_FLOOR
from enum import Enum

from reportgen.engine.checks import Check, Finding, Reliance, conclusion_of
from reportgen.engine.digits import quantity_text, telling_apart
from reportgen.engine.outline import Rated
from reportgen.engine.record import Record, Step
from reportgen.errors import listed
from reportgen.isolation import decimal_context
from reportgen.reporting.wording.checks import counted, outline_in


class Standing(Enum):
    """What a finding means to an approver, the weightiest first. The values are the printed labels."""

    ERROR = "Error"
    INCOMPLETE = "Incomplete"
    CONDITION = "Condition"
    ACCEPTED = "Accepted"
    WARNING = "Warning"
    NOTE = "Note"


_BY_BEARING = {"condition": Standing.CONDITION, "incomplete": Standing.INCOMPLETE}
_BY_SEVERITY = {"error": Standing.ERROR, "warning": Standing.WARNING, "info": Standing.NOTE}


def verdict_sentence(record: Record) -> str:
    """What the conclusion means for this pair."""
    own = [found for found in record.findings if found.code != "claim_differs"]
    sentence = _sentence(record, own)
    if len(own) < len(record.findings) and conclusion_of(own) != "fail":
        return f"The supplier's figures differ from ours. By our own calculation: {sentence[0].lower()}{sentence[1:]}"
    return sentence


def _sentence(record: Record, findings: Sequence[Finding]) -> str:
    conclusion = conclusion_of(findings)
    if conclusion == "fail":
        errors = sum(found.severity == "error" for found in record.findings)
        subject = "The gears are" if outline_in(record).rated.measured_wear else "The design is"
        return f"{subject} not acceptable. See the {_these(errors, 'error')} below."
    if conclusion == "incomplete":
        return f"{_what_is_open(record)} This report does not show that the gears are strong enough."
    sentence = _what_is_met(outline_in(record).rated)
    if conditions := sum(standing_of(found) is Standing.CONDITION for found in findings):
        return f"{sentence}, but only on the {_these(conditions, 'condition')} below."
    if accepted := sum(bool(found.accepted) for found in findings):
        return f"{sentence}. {'One warning is' if accepted == 1 else f'{accepted} warnings are'} accepted below."
    return f"{sentence}."


def _what_is_met(rated: Rated) -> str:
    if rated.strength and rated.measured_wear:
        safeties = f"the required safety factors for {listed(rated.failures)}"
        return f"As new, the gears mesh and reach {safeties}. As measured, the worn teeth pass their checks"
    if rated.strength:
        return f"The gears mesh, and reach the required safety factors for {listed(rated.failures)}"
    if rated.measured_wear:
        return (
            "Strength is not rated, since the spec states no load. The gears mesh, and their wear is within its limit"
        )
    return "Only the geometry is checked, since the spec states no load. The gears mesh"


def _these(count: int, noun: str) -> str:
    return noun if count == 1 else counted(count, noun)


def _what_is_open(record: Record) -> str:
    rated = outline_in(record).rated
    if rated.strength:
        voided = any(found.bearing == "incomplete" and found.code != "not_rated" for found in record.findings)
        return (
            "The rating method is not valid for this pair." if voided else "Part of what the spec states is not rated."
        )
    if rated.flanks:
        return "The flanks are within their limit, but the roots are not rated."
    if not (rated.roots or rated.measured_wear) and any(not check.geometry for check in record.checks):
        return "The gears mesh, but the flanks are rated only in part, and the roots not at all."
    return "The gears mesh, but neither flank nor root is rated."


def scope_of(record: Record) -> str:
    """What stands beside the conclusion, where no strength is rated and that is no fault."""
    rated = outline_in(record).rated
    if record.concluded in ("fail", "incomplete") or rated.strength:
        return ""
    return "without a load" if rated.measured_wear else "geometry only"


def standing_of(finding: Finding) -> Standing:
    if finding.accepted:
        return Standing.ACCEPTED
    return _BY_BEARING.get(finding.bearing, _BY_SEVERITY[finding.severity])


def by_weight(findings: Iterable[Finding]) -> list[Finding]:
    order = list(Standing)
    return sorted(findings, key=lambda finding: order.index(standing_of(finding)))


def findings_in_short(record: Record) -> str:
    """The codes of all that stands against a plain pass, for a page that cannot print their messages."""
    headings = {Standing.ERROR: "Errors", Standing.INCOMPLETE: "Incomplete", Standing.CONDITION: "Conditions"}
    sentences = []
    for standing, heading in headings.items():
        if codes := dict.fromkeys(found.code for found in record.findings if standing_of(found) is standing):
            sentences.append(f"{heading}: {', '.join(codes)}.")
    return " ".join(sentences)


def accepted_in(record: Record) -> dict[str, list[Finding]]:
    """The accepted findings by their code. Those of one code share their reason."""
    groups: dict[str, list[Finding]] = {}
    for finding in record.findings:
        if finding.accepted:
            groups.setdefault(finding.code, []).append(finding)
    return groups


def relied_on(record: Record, kind: str) -> list[Reliance]:
    return [reliance for reliance in record.leans_on if reliance.kind == kind]


def weightiest_assumptions(record: Record) -> list[Reliance]:
    return relied_on(record, "assumption")[:5]


def passed_geometry(record: Record) -> str:
    """The checks of the geometry that pass for both gears, in one line."""
    unmet = {check.title for check in record.checks if not check.passed}
    titles = dict.fromkeys(check.title for check in record.checks if check.geometry and check.title not in unmet)
    return listed([title.lower() for title in titles]).capitalize()


def foremost_checks(record: Record) -> list[Check]:
    """The checks that get a row of their own: all of the strength, and those of the geometry that are not met."""
    return [check for check in record.checks if not (check.geometry and check.passed)]


def would_be(check: Check) -> str:
    """The value of a check in a trial, to three digits unless that would hide on which side of its limit it lies."""
    return quantity_text(check.value, check.unit, telling_apart(check.value, check.limit, check.unit, -2))


def rounded_down(step: Step) -> str:
    """A permissible load to four digits."""
    return quantity_text(float(decimal_context(4, ROUND_FLOOR).create_decimal(str(step.value))), step.unit)


def in_sentence(title: str) -> str:
    """A title without its capital, unless it starts with an abbreviation."""
    return title if title[:2].isupper() else title[0].lower() + title[1:]


def what_remedies_do(record: Record) -> str:
    if outline_in(record).rated.measured_wear:
        return "For new gears, each of these changes gives the required safety factors by itself"
    if record.meshes:
        return "Each of these changes gives its mesh the required safety factors by itself"
    others = ("safety_below_minimum", "claim_differs", "goal_not_met")
    if any(found.severity == "error" and found.code not in others for found in record.findings):
        return "Each of these changes gives the required safety factors by itself. The other errors remain"
    return "With any one of these changes, the design passes"
