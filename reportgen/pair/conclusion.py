"""Which warnings bear on the conclusion, and which of them an engineer has accepted."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from reportgen.engine.checks import Bearing, Finding
from reportgen.errors import nearest

NO_CONDITIONS = (
    "catalogue_hardness",
    "claim_coarse",
    "given_unused",
    "no_comparison",
    "no_gain",
    "not_measurable",
    "poor_fit",
    "shift_limited",
)
"""These put no check in doubt. A warning of any other code is a condition, unless it is about a side step."""
_ABOUT_THEIR_STEP = ("hardness_assumed", "outside_validity", "unlikely_value")


def with_bearing(finding: Finding, checked: Collection[str]) -> Finding:
    """`checked` holds every step that a check depends on."""
    if finding.severity != "warning" or finding.bearing:
        return finding
    aside = finding.code in _ABOUT_THEIR_STEP and finding.step and finding.step not in checked
    bearing: Bearing = "none" if aside or finding.code in NO_CONDITIONS else "condition"
    return replace(finding, bearing=bearing)


def _acceptable(finding: Finding) -> bool:
    return finding.severity == "warning" and finding.bearing != "incomplete"


def with_acceptances(findings: Sequence[Finding], reasons: Mapping[str, str]) -> Iterator[Finding]:
    """`reasons` are by the code that they accept. One that accepts nothing gets a note."""
    for finding in findings:
        yield replace(finding, accepted=reasons.get(finding.code, "")) if _acceptable(finding) else finding
    for code in reasons:
        if not any(_acceptable(finding) and finding.code == code for finding in findings):
            message = f"The entry accept.{code} has no effect: {_why_not(code, findings)}"
            yield Finding(code="accept_unused", severity="info", message=message)


def _why_not(code: str, findings: Sequence[Finding]) -> str:
    named = [finding for finding in findings if finding.code == code]
    if any(finding.severity == "error" for finding in named):
        return "an error cannot be accepted."
    if any(finding.bearing == "incomplete" for finding in named):
        return "an incomplete rating cannot be accepted."
    if named:
        return "a note needs no acceptance."
    close = nearest(code, [finding.code for finding in findings if _acceptable(finding)])
    return f"there is no such warning. Did you mean {close}?" if close else "there is no such warning."
