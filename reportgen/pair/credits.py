"""What the spec asserts in its own favour, and what the checks would be without it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from reportgen.engine.calculation import Calculation
from reportgen.engine.digits import quantity_text
from reportgen.engine.record import Finding, Reliance
from reportgen.engine.units import Value
from reportgen.errors import listed
from reportgen.pair.inputs import INPUT_PATHS, Inputs
from reportgen.pair.rerating import Rerating, against_limit

_GROUND = {"Rz_H_1": 3.0, "Rz_H_2": 3.0, "Ra_1": 0.5, "Ra_2": 0.5}
"""The roughness in µm of a well-ground flank. Less than half of it takes a process of its own."""
_BEST_STEEL = {"sigma_Hlim_1": 1650.0, "sigma_Hlim_2": 1650.0, "sigma_Flim_1": 525.0, "sigma_Flim_2": 525.0}
"""In MPa: case-hardened steel of quality ME."""
_FINEST_GRADE = 3.0
_COOLEST_OIL = 40.0


@dataclass(frozen=True)
class Credit:
    title: str
    steps: Sequence[str]
    plain: Mapping[str, Value] = field(default_factory=dict)
    """What its steps are without it. A step that is not here is then not stated at all."""


def _claimed(inputs: Inputs) -> Iterator[Credit]:
    stated = {step.id: step.value for step in inputs.steps.values() if step.key}
    for title, step, plain in (
        ("Flank modification", "flank_modification", "none"),
        ("Helix modification", "helix_modification", "none"),
        ("Life factor at 10¹⁰ cycles", "f_NT", 0.85),
    ):
        if stated.get(step, plain) != plain:
            yield Credit(title, [step], {step: plain})
    if relieved := [step for step in ("C_a_1", "C_a_2") if step in stated]:
        yield Credit("Tip relief", relieved)
    if float(stated.get("A", _FINEST_GRADE)) < _FINEST_GRADE:
        yield Credit("Very fine accuracy grade", ["A"], {"A": _FINEST_GRADE})
    if float(stated.get("theta_oil", _COOLEST_OIL)) < _COOLEST_OIL:
        yield Credit("Cool oil", ["theta_oil"], {"theta_oil": _COOLEST_OIL})
    if beyond := {step: limit for step, limit in _BEST_STEEL.items() if float(stated.get(step, limit)) > limit}:
        yield Credit("Endurance limits beyond those of the standard", list(beyond), beyond)
    if polished := {step: limit for step, limit in _GROUND.items() if float(stated.get(step, limit)) < limit / 2}:
        yield Credit("Superfinished flanks", list(polished), polished)


def _without(credits: Sequence[Credit], rerating: Rerating, given: Sequence[str] = ()) -> Calculation:
    plain = {step: value for credit in credits for step, value in credit.plain.items()}
    return rerating.rate(plain, [*(step for credit in credits for step in credit.steps if step not in plain), *given])


def _values_text(values: Mapping[str, Value], inputs: Inputs) -> str:
    return " / ".join(dict.fromkeys(quantity_text(value, inputs.steps[step].unit) for step, value in values.items()))


def leaning_on_credits(rerating: Rerating) -> tuple[list[Reliance], list[Finding]]:
    inputs = rerating.design.inputs
    credits = list(_claimed(inputs)) if rerating.rules else []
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
                    key=listed([INPUT_PATHS[step] for step in credit.steps]),
                    taken=_values_text({step: inputs.steps[step].value for step in credit.steps}, inputs),
                    tried=_values_text(credit.plain, inputs) or "none",
                    check=check,
                )
            )
    titles = listed([f"the {credit.title.lower()}" for credit in counting or credits])
    them = "it" if len(counting or credits) == 1 else "them"
    message = f"The pair passes only with {titles} that the spec claims. Without {them}, {against_limit(without_all)}."
    given = list(rerating.design.calculation.given)
    if without_all.passed and given and all(one.passed for one in rerating.checks_in(rerating.rate({}, given))):
        without_all = rerating.worsened(_without(credits, rerating, given)) or without_all
        message = (
            f"The pair passes only with {titles} that the spec claims, or with its given values. Without either, "
            f"{against_limit(without_all)}."
        )
    if not rerating.passes or without_all.passed:
        return reliances, []
    return reliances, [Finding(code="credit_decides", severity="warning", message=message)]
