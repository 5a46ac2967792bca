"""A check that the spec asks for, and that cannot be made, is a condition of the pass."""

from collections.abc import Iterator

from reportgen.engine.checks import Finding
from reportgen.errors import listed
from reportgen.methods import catalogue
from reportgen.methods.interface import OptionalCheck
from reportgen.pair.calculating import Pair
from reportgen.pair.running import missing_keys


def checks_not_made(pair: Pair) -> Iterator[Finding]:
    """The checks with one reason share a finding. If the pair is not rated at all, its conclusion says so already."""
    if not pair.is_rated or pair.calculation.failed:
        return
    answers = {*pair.calculation.values, *(finding.code for finding in pair.findings)}
    is_ring_of_stage = "planetary" in pair.spec.lines and "wheel.internal" in pair.spec.entries
    by_reason: dict[str, list[OptionalCheck]] = {}
    for check in (check for keys in catalogue.all_keys() for check in keys.optional_checks):
        is_answered = not answers.isdisjoint(check.answered_by) or (check.sun_decides and is_ring_of_stage)
        if _asking_keys(pair, check) and not is_answered:
            by_reason.setdefault(_reason(pair, check), []).append(check)
    for reason, checks in by_reason.items():
        keys = [key for check in checks for key in _asking_keys(pair, check)]
        subjects = listed([check.subject for check in checks])
        verb = "is" if len(checks) == 1 else "are"
        message = f"The spec states {listed(keys)}, but {subjects} {verb} not checked: {reason}."
        yield Finding(code="check_not_made", severity="warning", message=message, bearing="condition")


def _asking_keys(pair: Pair, check: OptionalCheck) -> list[str]:
    steps = pair.inputs.steps
    return [steps[step].key for step in check.asked_by if step in steps and steps[step].key]


def _reason(pair: Pair, check: OptionalCheck) -> str:
    if pair.plan.scheme.has(check.topic):
        topic = pair.plan.scheme.topic(check.topic)
        if topic.covers and not pair.calculation.holds(topic.covers.condition):
            return topic.covers.reason
        needs = (*topic.needs, *(step for further in topic.further.values() for step in further))
        if missing := missing_keys(needs, pair.calculation):
            return f"the spec does not state {missing}"
    standard = pair.inputs.values().get("standard", catalogue.DEFAULT_STANDARD)
    return f"the program has no such check for {pair.plan.gearing.name} gears rated to {standard}"
