"""One pair calculated in full, with its shifts chosen if the spec leaves them open."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.design.shift.choice import Splits, decide, good_range
from reportgen.engine.calculation import Found
from reportgen.engine.record import Finding
from reportgen.engine.units import Value
from reportgen.pair.plan import Run, named, run


@dataclass(frozen=True)
class Trial:
    run: Run
    splits: Splits | None = None
    findings: list[Finding] = field(default_factory=list)

    @property
    def possible(self) -> bool:
        return not any(self.run.broken("refusal"))

    def objections(self) -> list[str]:
        """Why the pair does not pass, in a few words each."""
        if not self.possible:
            return ["impossible geometry"]
        unmet = ["the limits of the shift" for finding in self.findings if finding.severity == "error"]
        checks = [named(rule) for rule in self.run.broken("error")]
        return unmet + checks + ["a step without a value"] * bool(self.run.calculation.failed)


def try_pair(inputs: Mapping[str, Value], given: Mapping[str, Value], found: Mapping[str, Found]) -> Trial:
    if "goal" not in inputs:
        return Trial(run(inputs, given, found))
    # Any shift will do to begin with: the trials replace it, and all that follows from it.
    first = run(inputs, given, {**found, "x_1": Found(0.0)})
    if "x_sum" not in first.calculation.values:
        return Trial(first)
    splits = Splits(first.calculation)
    steps, findings = decide(splits)
    chosen = run(inputs, given, {**found, **steps})
    if further := good_range(splits, chosen.calculation):
        chosen = run(inputs, given, {**found, **steps, **further})
    return Trial(chosen, splits, findings)
