"""Whether the design passes a check, or is spared a finding, only because values are given."""

from collections.abc import Iterator, Sequence

from reportgen.engine.calculation import Calculation
from reportgen.engine.checks import Finding
from reportgen.engine.declarations import Rule
from reportgen.engine.digits import quantity_text
from reportgen.engine.runs import Run
from reportgen.errors import listed
from reportgen.methods.geometry.free_steps import ENDS_OF_CONTACT
from reportgen.pair.conclusion import NO_CONDITIONS
from reportgen.pair.misfitting_givens import misfitting_givens
from reportgen.pair.rerating import Rerating


def deciding_givens(rerating: Rerating) -> Iterator[Finding]:
    pair, calculation = rerating.pair, rerating.pair.calculation
    overridden = {step.id: step.computed for step in pair.inputs.steps.values() if step.computed is not None}
    given = [*calculation.given, *(step for step in ENDS_OF_CONTACT if step in pair.inputs.steps)]
    if not given and not overridden:
        return
    yield from misfitting_givens(rerating)
    held = [rule for rule in pair.run.rules if _counts(rule) and not calculation.breaks(rule)]
    shaft = pair.plan.standard.best_case_of_givens(calculation) if pair.plan.standard else {}
    computed = rerating.rate({**overridden, **shaft}, given, held)
    broken = [rule for rule in held if computed.breaks(rule) and not set(rule.reads) & shaft.keys()]
    if broken:
        message = _message(broken, computed, pair.run, on_best_shaft=bool(shaft))
        voided = any(rule.voids for rule in broken)
        yield Finding(code="given_decides", severity="warning", message=message, bearing="incomplete" if voided else "")


def _message(broken: Sequence[Rule], computed: Calculation, run: Run, *, on_best_shaft: bool) -> str:
    failing = [rule.expression.names[0] for rule in broken if rule.listed and rule.severity == "error"]
    if not failing:
        subjects = listed(list(dict.fromkeys(f"{run.named(rule)} [{rule.code}]" for rule in broken)))
        return f"The given values hide a finding. Without them there would be a finding about: {subjects}."
    values = ", ".join(
        f"`{step}` = {quantity_text(computed.values[step], computed.units[step], -1)}" for step in failing
    )
    even = ", even on the stiffest shaft" if on_best_shaft else ""
    return f"The given values decide a check. Without them it would fail{even}: {values}."


def _counts(rule: Rule) -> bool:
    """A rule with `about` is meant to be settled by a given value."""
    return rule.severity in ("error", "warning") and not (rule.about or rule.if_stated or rule.code in NO_CONDITIONS)
