"""What an analysis adds. It sees a first run of the formulas, and they run again with what it found."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from reportgen.engine.calculation import Calculation, Found
from reportgen.engine.record import Exhibit, Finding, Omission
from reportgen.pair.plan import Run


@dataclass(frozen=True)
class Addition:
    found: Mapping[str, Found]
    findings: Callable[[Run], Iterable[Finding]]
    exhibits: Mapping[str, Callable[[Calculation], Iterable[Exhibit]]]
    """By the id of their chapter or the title of their section. Like the findings, they get the second run."""
    omissions: Sequence[Omission] = ()
