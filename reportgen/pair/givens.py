"""Given values: what they may be, where they enter, and what a reader must be told about them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.engine.record import Check, Finding, Step
from reportgen.pair.chapters import FORMULAS, SIZING
from reportgen.pair.inputs import INPUT_KEYS, INPUT_KINDS, Inputs
from reportgen.pair.stated_twice import TIED
from reportgen.spec.kinds import Kind, Measure

_CALCULATED = {formula.id for formula in set(FORMULAS) - set(SIZING.formulas) if not formula.assumed}
_MAY_BE_NEGATIVE = ("", "mm", "1/mm", "deg", "rad")
_POSITIVE = ("Z_", "Y_", "S_H", "S_F", "S_int", "N_L", "chi_", "Theta_")
_FACTORS = ("K_", "Y_", "Z_", "X_", "B_", "mu_", "f_", "F_beta", "y_", "c_")


def is_factor(step: str) -> bool:
    """Whether a value that is given for one load can stand for another load too."""
    return step.startswith(_FACTORS)


def _kind(step: str, unit: str) -> Measure:
    if step in ("K_v", "K_Hbeta", "K_Fbeta", "K_Halpha", "K_Falpha"):
        return Measure("", 1, 100, usual=(1, 5))
    least = 1e-9 if step.startswith(_POSITIVE) else -math.inf if unit in _MAY_BE_NEGATIVE else 0
    return Measure(unit, least, math.inf, if_negative="write a positive value", difference=unit == "K")


STEP_KINDS: dict[str, Kind] = {formula.id: _kind(formula.id, formula.unit) for formula in FORMULAS} | INPUT_KINDS
STEP_TITLES = {one.id: one.title for one in reversed(FORMULAS)} | {step: key.title for step, key in INPUT_KEYS.items()}


def take_given(inputs: Inputs) -> dict[str, float | str]:
    """Given inputs go among the inputs. Returns the given values that replace a formula's result."""
    given = {}
    for step, entry in inputs.spec.section("given").items():
        replaced = inputs.steps.get(step)
        if step in INPUT_KINDS and (replaced or step in TIED or step not in _CALCULATED):
            inputs.state(step, entry)
            inputs.steps[step] = replace(inputs.steps[step], computed=replaced.value if replaced else None)
        else:
            given[step] = entry.value
    return given


def unused(given: Sequence[str], steps: Sequence[Step], checks: Sequence[Check]) -> Iterator[Finding]:
    recorded = {step.id for step in steps}
    read = {name for step in steps for name in step.depends_on} | {check.step for check in checks}
    for step in given:
        if step not in read:
            reason = "no other step and no check reads it" if step in recorded else "this calculation has no such step"
            yield Finding(
                code="given_unused", severity="warning", message=f"The given `{step}` has no effect: {reason}."
            )
