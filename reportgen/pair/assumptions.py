"""What the checks would be with each assumption at its unfavourable end."""

from typing import NamedTuple

from reportgen.engine.checks import Check, Finding, Reliance
from reportgen.methods.variations import Assumption
from reportgen.pair.rerating import Rerating, against_limit, used


class Leaning(NamedTuple):
    reliances: list[Reliance]
    findings: list[Finding]
    settled: set[str]
    """The codes of warnings that are no condition, since the checks pass at the unfavourable end."""


def leaning_on_assumptions(rerating: Rerating) -> Leaning:
    pair = rerating.pair
    assumptions = list(pair.plan.assumptions(pair.inputs, pair.calculation.values)) if rerating.rules else []
    weighed = [(one, check) for one in assumptions if (check := rerating.worsened(rerating.rate(one.changes)))]
    weighed.sort(key=lambda item: -used(item[1]))
    unmet = [(one, check) for one, check in weighed if not check.passed]
    reliances = [
        Reliance(kind="assumption", title=one.title, key=one.key, taken=one.taken, tried=one.tried, check=check)
        for one, check in weighed
    ]
    # Where a check fails as it is, no assumption decides anything.
    findings = [_deciding(one, check) for one, check in unmet] if rerating.passes else []
    return Leaning(reliances, findings, {one.settles for one in assumptions} - {one.settles for one, _ in unmet})


def _deciding(assumption: Assumption, check: Check) -> Finding:
    case = assumption.case or f"With {assumption.tried} in place of the assumed {assumption.taken}"
    message = f"State {assumption.key}. {case}, {against_limit(check)}."
    return Finding(code="assumption_decides", severity="warning", message=message, step=assumption.step)
