"""What the spec asserts in its own favour, and what the checks would be without it."""

from collections.abc import Mapping, Sequence

from reportgen.engine.calculation import Calculation
from reportgen.engine.digits import quantity_text
from reportgen.engine.record import Finding, Reliance
from reportgen.engine.units import Value
from reportgen.errors import listed
from reportgen.methods.variations import Credit
from reportgen.pair.rerating import Rerating, against_limit
from reportgen.spec.inputs import Inputs


def _without(credits: Sequence[Credit], rerating: Rerating, given: Sequence[str] = ()) -> Calculation:
    plain = {step: value for credit in credits for step, value in credit.plain.items()}
    return rerating.rate(plain, [*(step for credit in credits for step in credit.steps if step not in plain), *given])


def _values_text(values: Mapping[str, Value], inputs: Inputs) -> str:
    return " / ".join(dict.fromkeys(quantity_text(value, inputs.steps[step].unit) for step, value in values.items()))


def leaning_on_credits(rerating: Rerating) -> tuple[list[Reliance], list[Finding]]:
    inputs, standard = rerating.pair.inputs, rerating.pair.plan.standard
    credits = list(standard.credits(inputs)) if standard and rerating.rules else []
    # Two credits can stand in for each other, so that neither alone would show.
    if not credits or not (without_all := rerating.worsened(_without(credits, rerating))):
        return [], []
    counting, reliances = [], []
    for credit in credits:
        if check := rerating.worsened(_without([credit], rerating)):
            counting.append(credit)
            reliances.append(
                Reliance(
                    kind="credit",
                    title=credit.title,
                    key=listed([inputs.possible.paths[step] for step in credit.steps]),
                    taken=_values_text({step: inputs.steps[step].value for step in credit.steps}, inputs),
                    tried=_values_text(credit.plain, inputs) or "none",
                    check=check,
                )
            )
    titles = listed([f"the {credit.title.lower()}" for credit in counting or credits])
    them = "it" if len(counting or credits) == 1 else "them"
    message = f"The pair passes only with {titles} that the spec claims. Without {them}, {against_limit(without_all)}."
    given = list(rerating.pair.calculation.given)
    if without_all.passed and given and all(one.passed for one in rerating.checks_in(rerating.rate({}, given))):
        without_all = rerating.worsened(_without(credits, rerating, given)) or without_all
        message = (
            f"The pair passes only with {titles} that the spec claims, or with its given values. Without either, "
            f"{against_limit(without_all)}."
        )
    if not rerating.passes or without_all.passed:
        return reliances, []
    return reliances, [Finding(code="credit_decides", severity="warning", message=message)]
