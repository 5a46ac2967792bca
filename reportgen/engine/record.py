"""The record: all that a calculation established, and all that a report is made from."""

import base64
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Literal, TypeAlias

import numpy as np

from reportgen.engine.declarations import Severity
from reportgen.engine.digests import fingerprint_of
from reportgen.engine.expression import parse
from reportgen.engine.provenance import Provenance
from reportgen.engine.units import Value
from reportgen.engine.writing import json_of, plain

if TYPE_CHECKING:
    from reportgen.engine.changes import Changes

FORMAT = "reportgen-record/1"
SEARCHED = "found by the search"
"""Ends the `typed` of an input that a search chose."""

Kind: TypeAlias = Literal["input", "default", "given", "formula", "lookup", "solved"]
Conclusion: TypeAlias = Literal["pass", "conditional", "incomplete", "fail"]
Bearing: TypeAlias = Literal["", "none", "condition", "incomplete"]
Point: TypeAlias = tuple[float, float]


@dataclass(frozen=True, kw_only=True)
class Step:
    id: str
    kind: Kind
    title: str
    value: float | str
    unit: str
    expression: str = ""
    """A formula's right side, a look-up's argument, or the equation of a numerical solution."""
    inputs: tuple[str, ...] = ()
    source: str = ""
    condition: str = ""
    """Why this formula was taken, of several for the step."""
    validity: str = ""
    note: str = ""
    assumed: bool = False
    computed: float | str | None = None
    """For a given step: the value that it replaces."""
    argument: float | str | None = None
    argument_unit: str = ""
    row: str = ""
    method: str = ""
    residual: float | None = None
    sweep: tuple[str, ...] = ()
    """`integral` or `least`, of the expression; then the step that runs, and the steps between which it runs."""
    at: tuple[tuple[str, float], ...] = ()
    """The steps of the equation at the solution, which may be a trial design and not the recorded one."""
    key: str = ""
    line: int | None = None
    typed: str = ""

    def but(self, **changes: object) -> "Step":
        """As `dataclasses.replace`, but without setting every field anew."""
        step = object.__new__(Step)
        vars(step).update(vars(self), **changes)
        return step

    @property
    def depends_on(self) -> tuple[str, ...]:
        """The steps that decide its value. A given value depends on none."""
        if self.kind == "given":
            return ()
        return tuple(dict.fromkeys((*self.inputs, *parse(self.condition).names))) if self.condition else self.inputs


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


@dataclass(frozen=True, kw_only=True)
class Advice:
    costs: tuple[Cost, ...] = ()
    remedies: tuple[Remedy, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Factor:
    """A row of the table of factors: one step for the pair, or one for each gear."""

    title: str
    steps: tuple[str, ...]
    method: str = ""


@dataclass(frozen=True, kw_only=True)
class FactorGroup:
    title: str
    factors: tuple[Factor, ...]


@dataclass(frozen=True, kw_only=True)
class Omission:
    subject: str
    reason: str


@dataclass(frozen=True, kw_only=True)
class Claim:
    """A supplier's figure for a step, beside ours."""

    id: str
    status: Literal["agrees", "follows", "differs", "not checked"]
    cause: str = ""
    """If it follows: the id of the claim that it follows from. If it differs: the likely reason, or `unexplained`."""
    title: str
    value: float
    unit: str
    typed: str
    line: int
    computed: float | None = None
    allowed: float | None = None
    """The greatest difference that counts as agreement."""
    recomputed: float | None = None
    """Ours with the supplier's earlier figures put in, where some of those differ."""
    explained: float | None = None
    """Ours, were it calculated as the cause says."""
    unsafe: bool = False
    """It makes the gears look better than ours does."""
    method: str = ""
    """The supplier's, as typed."""
    note: str = ""
    question: str = ""
    """What to ask the supplier. Claims with one cause share one."""


@dataclass(frozen=True, kw_only=True)
class Line:
    points: tuple[Point, ...]
    style: str
    """What the line means, such as first, second, guide or outline. The style sheet decides how that looks."""
    label: str = ""


def line_through(x: Value, y: Value, style: str, label: str = "") -> Line:
    """A line through those points that are finite, to six digits."""
    points = np.column_stack(np.broadcast_arrays(x, y))
    finite = points[np.isfinite(points).all(axis=1)].tolist()
    return Line(
        points=tuple((float(f"{x:.6g}") + 0.0, float(f"{y:.6g}") + 0.0) for x, y in finite), style=style, label=label
    )


@dataclass(frozen=True, kw_only=True)
class Mark:
    at: Point
    label: str
    style: Literal["point", "hollow", "vertical"]
    side: Point = (0, 1)
    """The direction in which the label stands off."""


@dataclass(frozen=True, kw_only=True)
class Axis:
    label: str
    unit: str = ""
    logarithmic: bool = False
    limits: Point | None = None


@dataclass(frozen=True, kw_only=True)
class Figure:
    id: str
    kind: Literal["plot", "drawing"]
    """A drawing has one scale for both axes, and a scale bar in their place."""
    caption: str
    x: Axis
    y: Axis
    lines: tuple[Line, ...]
    marks: tuple[Mark, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Column:
    heading: str
    unit: str = ""


@dataclass(frozen=True, kw_only=True)
class Table:
    id: str
    caption: str
    columns: tuple[Column, ...]
    rows: tuple[tuple[float | str | None, ...], ...]
    marked: int | None = None
    """The row that the report goes on with."""


def cell(value: Value) -> float | None:
    return None if value is None or not np.isfinite(value) else float(value) + 0.0


Exhibit: TypeAlias = Figure | Table


@dataclass(frozen=True, kw_only=True)
class Section:
    title: str
    steps: tuple[str, ...]
    figures: tuple[str, ...] = ()
    tables: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Chapter:
    id: str
    title: str
    opening: str
    sections: tuple[Section, ...]
    annex: bool = False
    """It is for information only."""


@dataclass(frozen=True, kw_only=True)
class Attachment:
    name: str
    media_type: str
    base64: str


@dataclass(frozen=True, kw_only=True)
class Record:
    format: str = FORMAT
    verdict: Literal["pass", "fail"]
    conclusion: Literal[Conclusion, ""] = ""
    """Empty in a record of version 0.2.0 or earlier."""
    document: Mapping[str, str]
    revisions: tuple[Mapping[str, str], ...] = ()
    checks: tuple[Check, ...]
    findings: tuple[Finding, ...]
    not_checked: tuple[Omission, ...]
    leans_on: tuple[Reliance, ...] = ()
    """The assumptions, the weightiest first, and then the credits."""
    advice: Advice | None = None
    methods: str = ""
    """The standard of the rating, and which of its methods are followed."""
    factors: tuple[FactorGroup, ...] = ()
    steps: tuple[Step, ...]
    claims: tuple[Claim, ...] = ()
    chapters: tuple[Chapter, ...]
    figures: tuple[Figure, ...]
    tables: tuple[Table, ...] = ()
    references: Mapping[str, str]
    provenance: Provenance | None = None
    spec_name: str
    spec_text: str
    spec_base64: str = ""
    """The spec's bytes, where they are not its text in UTF-8."""
    files: tuple[Attachment, ...] = ()
    versions: Mapping[str, str] = field(default_factory=dict)
    program: str = ""
    """A digest of the source code that made it."""
    changes: "Changes | None" = None
    tables_digest: str = ""
    """Of the numbers in the spectrum and the measurements, most of which are no steps."""

    @cached_property
    def fingerprint(self) -> str:
        members = ("verdict", "steps", "checks", "findings", "claims", "tables_digest")
        return fingerprint_of({name: plain(getattr(self, name)) for name in members})

    @property
    def concluded(self) -> Conclusion:
        """What its page one prints."""
        return self.conclusion or self.verdict

    @property
    def spec_bytes(self) -> bytes:
        return base64.b64decode(self.spec_base64) if self.spec_base64 else self.spec_text.encode()

    @cached_property
    def _by_id(self) -> dict[str, Step]:
        return {step.id: step for step in self.steps}

    def __getitem__(self, step_id: str) -> Step:
        return self._by_id[step_id]

    def __contains__(self, step_id: str) -> bool:
        return step_id in self._by_id

    def chain(self, step_ids: Iterable[str]) -> list[Step]:
        """These steps and all that their values come from, in the order of calculation."""
        needed = set(step_ids)
        for step in reversed(self.steps):
            if step.id in needed:
                needed.update(step.depends_on)
        return [step for step in self.steps if step.id in needed]

    def behind_verdict(self) -> list[Step]:
        return self.chain(name for check in self.checks for name in parse(check.expression).names)

    def to_json(self) -> str:
        return json_of({"format": self.format, "fingerprint": self.fingerprint} | plain(self, keep_empty=True))
