"""The checks and findings of a record, and what follows from them: conclusion, reliances and advice."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeAlias

from reportgen.engine.declarations import Severity

Conclusion: TypeAlias = Literal["pass", "conditional", "incomplete", "fail"]
Bearing: TypeAlias = Literal["", "none", "condition", "incomplete"]


@dataclass(frozen=True, kw_only=True)
class Check:
    id: str
    title: str
    expression: str
    step: str
    value: float
    relation: str
    limit: float
    unit: str
    utilisation: float | None
    passed: bool
    severity: Severity
    """Of the finding, should the check not pass."""
    utilisation_expression: str = ""
    """Where the utilisation is not a ratio of value and limit."""
    geometry: bool = False
    """It checks the form of the teeth, and not what they carry."""


@dataclass(frozen=True, kw_only=True)
class Finding:
    code: str
    severity: Severity
    message: str
    step: str = ""
    bearing: Bearing = ""
    """What a warning does to the conclusion."""
    accepted: str = ""
    """The reason for which an engineer accepts this warning, as typed."""


def conclusion_of(findings: Iterable[Finding]) -> Conclusion:
    findings = list(findings)
    if any(found.severity == "error" for found in findings):
        return "fail"
    if any(found.bearing == "incomplete" for found in findings):
        return "incomplete"
    if any(found.bearing == "condition" and not found.accepted for found in findings):
        return "conditional"
    return "pass"


def verdict_of(conclusion: Conclusion) -> Literal["pass", "fail"]:
    return "fail" if conclusion == "fail" else "pass"


@dataclass(frozen=True, kw_only=True)
class Reliance:
    """Something that the verdict leans on, and what is left if it does not hold."""

    kind: Literal["assumption", "credit"]
    title: str
    key: str
    """Where a spec states it."""
    taken: str
    tried: str
    check: Check
    """Of the checks that get worse, the one that comes nearest to its limit, as it would then be."""


@dataclass(frozen=True, kw_only=True)
class Cost:
    """The factor that costs a failed check the most."""

    factor: str
    check: Check
    """As it would be if the factor were 1."""


@dataclass(frozen=True, kw_only=True)
class Remedy:
    """One kind of change to a pair that fails."""

    title: str
    words: str
    """The smallest such change that passes, or why there is none."""
    check: Check | None = None
    """The check nearest to its limit after the change. None if the change cannot help."""
    scope: str = ""
    """In a gearbox, that of the mesh which is changed."""
    changes: tuple[tuple[str, float | str], ...] = ()
    """The inputs that a spec would state for it. Their ids have no scope, and their values the steps' units."""


@dataclass(frozen=True, kw_only=True)
class Advice:
    costs: tuple[Cost, ...] = ()
    remedies: tuple[Remedy, ...] = ()
