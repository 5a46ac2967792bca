"""Given values: where they enter, and which of them have no effect."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from reportgen.engine.checks import Check, Finding
from reportgen.engine.gears import stem_of
from reportgen.engine.record import Step
from reportgen.methods.geometry.free_steps import ENDS_OF_CONTACT
from reportgen.pair.plan import Plan
from reportgen.pair.stated_twice import TIED
from reportgen.spec.inputs import Inputs


def take_given(inputs: Inputs, plan: Plan) -> dict[str, float | str]:
    """Given inputs go among the inputs. Returns the given values that replace a formula's result."""
    given = {}
    topics = (topic for topic in plan.scheme.topics if topic.id != "sizing")
    calculated = {formula.id for topic in topics for formula in topic.formulas if not formula.assumed}
    calculated -= {"A"}  # Only the gears' own grades make it a result, and a given one then stands for the pair's.
    for step, entry in inputs.spec.section("given").items():
        replaced = inputs.steps.get(step)
        if step in inputs.possible.kinds and (replaced or step in (*TIED, *ENDS_OF_CONTACT) or step not in calculated):
            inputs.state(step, entry)
            inputs.steps[step] = replace(inputs.steps[step], computed=replaced.value if replaced else None)
        else:
            given[step] = entry.value
    return given


def unused(given: Sequence[str], steps: Sequence[Step], checks: Sequence[Check]) -> Iterator[Finding]:
    recorded = {step.id for step in steps}
    read = {name for step in steps for name in step.depends_on} | {check.step for check in checks}
    for step in given:
        if step in read:
            continue
        reason = "no other step and no check uses it" if step in recorded else "this calculation has no such step"
        message = f"The given `{step}` has no effect: {reason}."
        if step not in recorded and (meant := printed_as(step, steps)):
            # The spec means a factor of this rating, and the verdict is reached without it.
            message = f"The given {step} has no effect: the step that this standard prints so has the id {meant}."
            message += f" Write given.{meant}."
            yield Finding(code="given_unused", severity="warning", message=message, bearing="condition")
        else:
            yield Finding(code="given_unused", severity="warning", message=message)


def printed_as(symbol: str, steps: Iterable[Step]) -> str:
    """The id of the step that the standard gives this symbol to, if there is one."""
    spelled = {step.symbol + step.id.removeprefix(stem_of(step.id)): step.id for step in steps if step.symbol}
    return spelled.get(symbol, "")
