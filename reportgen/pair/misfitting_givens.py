"""Given values that contradict the stated teeth or load. The steps before them cannot follow, so the reader is told."""

from collections.abc import Iterator

from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text, telling_apart
from reportgen.engine.gears import stem_of
from reportgen.methods.geometry.free_steps import BOUND_RATIOS, DRAWN_STEPS, FREE_STEPS
from reportgen.pair.calculating import Pair
from reportgen.pair.rerating import Rerating, used

_NOTICEABLE = 0.001


def bound_steps(pair: Pair) -> set[str]:
    """The steps that only restate the teeth or the load, and so cannot change by themselves."""
    of_teeth = _steps_of_teeth(pair)
    return {
        step
        for step in pair.calculation.outcomes
        if stem_of(step) in BOUND_RATIOS or (step in of_teeth and stem_of(step) not in FREE_STEPS)
    }


def _steps_of_teeth(pair: Pair) -> set[str]:
    """The chapter on the geometry, the stated sizes, and each size of a later chapter that follows from those alone."""
    calculation = pair.calculation
    geometry = {formula.id for topic in pair.run.topics if topic.id == "geometry" for formula in topic.formulas}
    behind_geometry = calculation.behind(geometry)
    stated_numbers = (step for step, value in pair.inputs.values().items() if not isinstance(value, str))
    of_teeth = geometry | {step for step in stated_numbers if step in behind_geometry or stem_of(step) in FREE_STEPS}
    for step, outcome in calculation.outcomes.items():
        sources = set(outcome.inputs) - {step}
        if outcome.inputs and sources <= of_teeth and _is_size(step, calculation.units[step]):
            of_teeth.add(step)
    return of_teeth


def _is_size(step: str, unit: str) -> bool:
    return unit in ("mm", "deg", "rad") or stem_of(step) in BOUND_RATIOS or stem_of(step) in FREE_STEPS


def misfitting_givens(rerating: Rerating) -> Iterator[Finding]:
    pair, calculation = rerating.pair, rerating.pair.calculation
    bound = bound_steps(pair) if calculation.given and pair.plan.standard else set()
    entries = pair.spec.section("given")
    for step in (step for step in calculation.given if step in bound and step in entries):
        given, computed = float(calculation.given[step]), calculation.outcomes[step].computed
        if computed is None or abs(given - computed) <= _rounding(entries[step].readings[0].rounding, given):
            continue
        unit = calculation.units[step]
        extra = telling_apart(given, float(computed), unit, -1)
        gain = _gain(step, rerating)
        message = (
            f"The given `{step}` is {quantity_text(given, unit, extra)}, and the inputs lead to "
            f"{quantity_text(float(computed), unit, extra)}. Only the steps that follow from it change, and the "
            f"others still depend on the inputs.{gain} To rate other teeth or another load, change the inputs."
        )
        matters = gain or stem_of(step) in DRAWN_STEPS
        yield Finding(code="given_misfits", severity="warning" if matters else "info", message=message, step=step)


def _rounding(half_of_last_digit: float, value: float) -> float:
    """A value that is typed with few digits, such as 2, is meant as it stands."""
    return min(half_of_last_digit, _NOTICEABLE * abs(value)) + 1e-9


def _gain(step: str, rerating: Rerating) -> str:
    """Says which check the given value favours most, if any."""
    plain = {check.id: used(check) for check in rerating.checks_in(rerating.rate({}, [step]))}
    gains = {
        check.step: plain[check.id] / used(check) - 1 for check in rerating.checks if check.id in plain and used(check)
    }
    best = max(gains, key=lambda one: gains[one], default=None)
    if best is None or gains[best] <= _NOTICEABLE:
        return ""
    return f" That improves `{best}` by {quantity_text(round(100 * gains[best], 1), '%')}."
