"""Each claim's status and cause, and the question that it raises."""

import re
from collections.abc import Sequence
from dataclasses import replace

from reportgen.engine.checks import Check
from reportgen.engine.digits import MOST_EXTRA, SIGNIFICANT, quantity_text
from reportgen.engine.record import Claim, Step
from reportgen.errors import listed
from reportgen.pair.calculating import Pair
from reportgen.pair.givens import printed_as
from reportgen.pair.running import missing_keys
from reportgen.pair.steps import all_titles, all_units
from reportgen.supplier.claims.causes import UNEXPLAINED, Explanation, explain
from reportgen.supplier.claims.comparison import COARSEST, ClaimComparison, StatedClaim, stated_in
from reportgen.supplier.claims.favour import is_favourable

_MOST_NAMED = 8
_RECOMMENDED = ("CHD_opt", "C_effB")


def claims_of(pair: Pair, steps: Sequence[Step], checks: Sequence[Check]) -> list[Claim]:
    """Judges the claims in the order of calculation. Those that have no step come last."""
    stated = stated_in(pair)
    if not stated:
        return []
    comparison = ClaimComparison(pair, steps, stated)
    claims: dict[str, Claim] = {}
    for step in comparison.claims:
        claims[step] = _judged(step, comparison, claims)
    _explain_differences(claims, pair, comparison)
    for step, claim in claims.items():
        if not comparison.agrees(step, comparison.ours) or is_too_coarse(claim):
            claims[step] = replace(claim, unsafe=is_favourable(claim, comparison.ours, checks, pair.plan.standard))
    _ask_about_own_methods(claims, comparison)
    without_step = [_without_step(claim, pair, steps) for step, claim in stated.items() if step not in claims]
    return [*claims.values(), *without_step]


def is_too_coarse(claim: Claim) -> bool:
    """A claim that agrees raises a question only when it has too few digits to tell."""
    return claim.status == "agrees" and bool(claim.question)


def is_left_open(claim: Claim) -> bool:
    """It departs from ours only in something that we had to assume."""
    return claim.status == "not checked" and bool(claim.cause)


def their_figure(claim: Claim, extra: int = 0) -> str:
    """The figure in our unit, with no fewer digits than the supplier states."""
    stated = re.split("[^-+−0-9.,'\\s]", claim.typed)[0]
    digits = len(re.sub("[^0-9]", "", stated).strip("0"))
    return quantity_text(claim.value, claim.unit, min(max(extra, digits - SIGNIFICANT), MOST_EXTRA))


def _explain_differences(claims: dict[str, Claim], pair: Pair, comparison: ClaimComparison) -> None:
    differing = [step for step, claim in claims.items() if claim.status == "differs"]
    for step, explanation in explain(differing, pair, comparison).items():
        claims[step] = _explained(claims[step], explanation, comparison)
    if differing and claims[differing[-1]].cause == UNEXPLAINED:
        last = claims[differing[-1]]
        claims[last.id] = replace(last, question=last.question + _assumed(differing, comparison))


def _ask_about_own_methods(claims: dict[str, Claim], comparison: ClaimComparison) -> None:
    favourable = [step for step, claim in claims.items() if claim.method and claim.unsafe]
    for step in favourable:
        symbols = listed([f"`{other}`" for other in favourable])
        question = f"Please send your calculation of {symbols}: ours is less favourable."
        claims[step] = replace(claims[step], question=question)
    by_method = [step for step, claim in claims.items() if claim.method and step not in favourable]
    unconfirmed = [step for step in by_method if not comparison.agrees(step, comparison.ours)]
    symbols = listed([f"`{step}`" for step in unconfirmed], _MOST_NAMED)
    for step in unconfirmed:
        question = f"Which inputs and which method did you use for {symbols}? We could not check that."
        claims[step] = replace(claims[step], question=question)


def _as_stated(claim: StatedClaim, title: str, unit: str) -> Claim:
    return Claim(
        id=claim.id,
        status="not checked",
        title=title,
        value=claim.value,
        unit=unit,
        typed=claim.entry.typed,
        line=claim.entry.line,
        method=claim.method,
    )


def _without_step(claim: StatedClaim, pair: Pair, steps: Sequence[Step]) -> Claim:
    note = "The calculation of this pair has no such step."
    if meant := printed_as(claim.id, steps):
        note = f"The step that this standard prints so has the id {meant}. Claim it by that id."
    for topic in pair.plan.scheme.topics:
        for formula in topic.formulas:
            if formula.id != claim.id:
                continue
            if missing := missing_keys(topic.needs, pair.calculation):
                note = f"The spec does not state {missing}."
            elif pair.calculation.failed:
                note = "A step that it needs has no value."
            return replace(_as_stated(claim, formula.title, formula.unit), note=note)
    return replace(_as_stated(claim, all_titles()[claim.id], all_units()[claim.id]), note=note)


def _judged(step: str, comparison: ClaimComparison, earlier: dict[str, Claim]) -> Claim:
    stated, ours = comparison.claims[step], float(comparison.steps[step].value)
    claim = replace(_as_stated(stated, comparison.steps[step].title, comparison.steps[step].unit), computed=ours)
    if stated.method:
        return replace(claim, note="It depends on a method or an input that this calculation lacks.")
    if step in _RECOMMENDED and not comparison.agrees(step, comparison.ours):
        return replace(claim, note="Ours is only a recommendation, which the supplier need not follow.")
    claim = replace(claim, allowed=comparison.allowed(step, ours))
    if comparison.agrees(step, comparison.ours):
        return _agreeing(claim, stated, comparison.steps[step])
    if step in comparison.final_steps and any(one.status != "agrees" for one in earlier.values()):
        return replace(claim, note="It is found by trials, so it cannot be traced to their earlier figures.")
    carried = comparison.carried(step, comparison.ours)
    recomputed = carried.value if carried else None
    if not carried or not carried.fits:
        telling = recomputed is not None and abs(recomputed - ours) > comparison.allowed(step, ours)
        return replace(claim, status="differs", recomputed=recomputed if telling else None)
    # Figures that agree can add up to one that does not, but only where none differs are they the cause.
    source = max(carried.effects, key=lambda name: (earlier[name].status != "agrees", carried.effects[name]))
    head = earlier[source].cause if earlier[source].status == "follows" else source
    return replace(claim, status="follows", cause=head, recomputed=recomputed)


def _agreeing(claim: Claim, stated: StatedClaim, step: Step) -> Claim:
    claim = replace(claim, status="agrees")
    ours = float(step.value)
    # A pure number near zero, such as a shift, is measured against 0.1.
    size = abs(ours) if claim.unit else max(abs(ours), 0.1)
    if COARSEST * size < abs(stated.value - ours) <= stated.rounding:
        question = f"Please state `{claim.id}` with more digits."
        return replace(claim, note="It is stated with too few digits to be checked.", question=question)
    if step.kind == "given":
        return replace(claim, note="Ours is given, not calculated.")
    return claim


def _explained(claim: Claim, explanation: Explanation, comparison: ClaimComparison) -> Claim:
    if explanation.cause != UNEXPLAINED:
        note = f"The likely reason: {explanation.reason}."
        if explanation.left_open:
            claim = replace(claim, status="not checked")
            note = f"We had to assume an input, and there is no difference if {explanation.reason}."
        return replace(
            claim, cause=explanation.cause, explained=explanation.value, note=note, question=explanation.question
        )
    note = "None of the usual reasons explains it."
    if explanation.reason:
        note = (
            f"No single reason explains all the differences. This one alone would be explained if {explanation.reason}."
        )
    if explanation.untried:
        note += f" {listed(explanation.untried)} could not be tried on this spec."
    return replace(claim, cause=UNEXPLAINED, note=note, question=_how(claim, comparison))


def _how(claim: Claim, comparison: ClaimComparison) -> str:
    step = comparison.steps[claim.id]
    theirs, ours = their_figure(claim), quantity_text(step.value, claim.unit)
    if step.kind in ("input", "default", "given"):
        return f"Is `{claim.id}` {theirs}? Our calculation starts from {ours}."
    numeric = [name for name in step.inputs if not isinstance(comparison.steps[name].value, str)]
    wanted = [f"`{name}`" for name in numeric if name not in comparison.claims][:_MOST_NAMED]
    send = f" Please send its calculation, with {listed(wanted)}." if wanted else " Please send its calculation."
    return f"How did you arrive at `{claim.id}` = {theirs}? We find {ours}.{send}"


def _assumed(differing: Sequence[str], comparison: ClaimComparison) -> str:
    """A difference may lie in what the spec leaves open."""
    behind = comparison.behind(differing)
    assumed = [step for step in behind if (step.kind == "default" or step.assumed) and step.id not in comparison.claims]
    values: dict[str, dict[str, None]] = {}
    for step in assumed:
        value = f"‘{step.value}’" if isinstance(step.value, str) else quantity_text(step.value, step.unit, -2)
        values.setdefault(step.title[0].lower() + step.title[1:], {})[value] = None
    words = [f"{title} {' and '.join(each)}" for title, each in values.items()]
    return f" Please also confirm what we had to assume: {'; '.join(words)}." if words else ""
