"""Each claim's status and cause, its side, and the question that it raises."""

import re
from collections.abc import Sequence
from dataclasses import replace

from reportgen.engine.digits import quantity_text
from reportgen.engine.expression import parse
from reportgen.engine.record import Check, Claim, Step
from reportgen.errors import listed
from reportgen.methods.interface import Standard
from reportgen.methods.reserves.keys import RESULTS
from reportgen.pair.calculating import Pair
from reportgen.pair.running import missing_keys
from reportgen.pair.steps import all_titles, all_units
from reportgen.supplier.claims.causes import UNEXPLAINED, Explanation, explain
from reportgen.supplier.claims.comparison import COARSEST, Comparison, Stated, stated_in

COARSE = "It is stated too coarsely to tell."
_MOST_NAMED = 8


def _merits(standard: Standard | None) -> list[dict[str, int]]:
    """What a buyer goes by, the weightiest first, each with the sign of a change for the better."""
    roles = standard.roles if standard else ()
    safeties = [step for role in roles for step in role.safeties]
    permissible = [f"{role.permissible_stress}_{number}" for role in roles for number in "12"]
    return [
        dict.fromkeys((*safeties, "S_int"), 1),
        dict.fromkeys((*permissible, "T_1A", "T_Hmax", "t_wear"), 1),
        dict.fromkeys(("sigma_Hmax", "sigma_H0", "sigma_H_Y", "h_w", "P_VZ"), -1) | {"eta_mesh": 1},
        dict.fromkeys(("F_bn", "F_a", "F_r", "F_tw", "F_rw", "T_2"), -1),
    ]


def claims_of(pair: Pair, steps: Sequence[Step], checks: Sequence[Check]) -> list[Claim]:
    """In the order of calculation, and last those that have no step."""
    if not (stated := stated_in(pair)):
        return []
    comparison, claims = Comparison(pair, steps, stated), dict[str, Claim]()
    for step in comparison.claims:
        claims[step] = _judged(step, comparison, claims)
    differing = [step for step, claim in claims.items() if claim.status == "differs"]
    for step, explanation in explain(differing, pair, comparison).items():
        claims[step] = _explained(claims[step], explanation, comparison)
    if differing and claims[differing[-1]].cause == UNEXPLAINED:
        last = claims[differing[-1]]
        claims[last.id] = replace(last, question=last.question + _assumed(differing, comparison))
    for step, claim in claims.items():
        if not comparison.agrees(step, comparison.ours) or claim.note == COARSE:
            claims[step] = _with_side(claim, comparison, checks, pair.plan.standard)
    own_way = [step for step, claim in claims.items() if claim.method and claim.unsafe]
    for step in own_way:
        symbols = listed([f"`{one}`" for one in own_way])
        claims[step] = replace(
            claims[step], question=f"Please send your calculation of {symbols}: ours is less favourable."
        )
    return [*claims.values(), *(_without_step(claim, pair) for step, claim in stated.items() if step not in claims)]


def _as_stated(claim: Stated, title: str, unit: str) -> Claim:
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


def _without_step(claim: Stated, pair: Pair) -> Claim:
    topics = pair.plan.scheme.topics
    own = [(topic, one) for topic in topics for one in topic.formulas if one.id == claim.id]
    note = "The calculation of this pair has no such step."
    if own and (missing := missing_keys(own[0][0].needs, pair.calculation)):
        note = f"The spec does not state {missing}."
    elif own and pair.calculation.failed:
        note = "A step that it needs has no value."
    if own:
        return replace(_as_stated(claim, own[0][1].title, own[0][1].unit), note=note)
    return replace(_as_stated(claim, all_titles()[claim.id], all_units()[claim.id]), note=note)


def _judged(step: str, comparison: Comparison, earlier: dict[str, Claim]) -> Claim:
    stated, ours = comparison.claims[step], float(comparison.steps[step].value)
    claim = replace(_as_stated(stated, comparison.steps[step].title, comparison.steps[step].unit), computed=ours)
    if stated.method:
        return replace(claim, note="The supplier used a method that this calculation lacks.")
    claim = replace(claim, allowed=comparison.allowed(step, ours))
    if comparison.agrees(step, comparison.ours):
        if COARSEST * max(abs(ours), 0.1 * (not claim.unit)) < abs(stated.value - ours) <= stated.rounding:
            return replace(claim, status="agrees", note=COARSE, question=f"Please state `{step}` with more digits.")
        given = comparison.steps[step].kind == "given"
        return replace(claim, status="agrees", note="Ours is given, not calculated." * given)
    if step in RESULTS and any(one.status != "agrees" for one in earlier.values()):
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


def _explained(claim: Claim, explanation: Explanation, comparison: Comparison) -> Claim:
    if explanation.cause != UNEXPLAINED:
        note = f"The likely reason: {explanation.reason}."
        return replace(
            claim, cause=explanation.cause, explained=explanation.value, note=note, question=explanation.question
        )
    note = "None of the usual reasons explains it."
    if explanation.reason:
        note = f"No one reason explains all the differences. This one alone would be explained if {explanation.reason}."
    return replace(claim, cause=UNEXPLAINED, note=note, question=_how(claim, comparison))


def _how(claim: Claim, comparison: Comparison) -> str:
    step = comparison.steps[claim.id]
    theirs, ours = (quantity_text(value, claim.unit) for value in (claim.value, step.value))
    if step.kind in ("input", "default", "given"):
        return f"Is `{claim.id}` {theirs}? Our calculation starts from {ours}."
    numeric = [name for name in step.inputs if not isinstance(comparison.steps[name].value, str)]
    wanted = [f"`{name}`" for name in numeric if name not in comparison.claims][:_MOST_NAMED]
    send = f" Please send its calculation, with {listed(wanted)}." if wanted else " Please send its calculation."
    return f"How did you arrive at `{claim.id}` = {theirs}? We find {ours}.{send}"


def _assumed(differing: Sequence[str], comparison: Comparison) -> str:
    """A difference may lie in what the spec leaves open."""
    behind = comparison.behind(differing)
    assumed = [step for step in behind if (step.kind == "default" or step.assumed) and step.id not in comparison.claims]
    values: dict[str, dict[str, None]] = {}
    for step in assumed:
        value = f"‘{step.value}’" if isinstance(step.value, str) else quantity_text(step.value, step.unit, -2)
        values.setdefault(step.title[0].lower() + step.title[1:], {})[value] = None
    words = [f"{title} {' and '.join(each)}" for title, each in values.items()]
    return f" Please also confirm what we had to assume: {'; '.join(words)}." if words else ""


def _with_side(claim: Claim, comparison: Comparison, checks: Sequence[Check], standard: Standard | None) -> Claim:
    ours = comparison.ours
    # The checks read these as cut.
    step = re.sub(r"^(s_an|d_Ff)_(?=[12]$)", r"\1E_", claim.id)
    step = step if step in ours.values else claim.id
    margins = {
        re.sub("[<>]=?", "-", check.expression): 1 if check.relation in "≥>" else -1
        for check in checks
        if step in parse(check.expression).names
    }
    groups = [
        margins,
        *({name: sign for name, sign in group.items() if name in ours.values} for group in _merits(standard)),
    ]
    wanted = (name for group in groups for text in group for name in parse(text).names)
    theirs = ours.vary({step: ours.values[step] + claim.value - ours.values[claim.id]}, *wanted).working
    for group in groups:
        gains = [
            sign * (merit(theirs) - merit(ours.working)) / (abs(merit(ours.working)) or 1)
            for text, sign in group.items()
            if theirs.keys() >= set((merit := parse(text)).names)
        ]
        if abs(gain := max(gains, key=abs, default=0)) > 1e-9:
            return replace(claim, unsafe=bool(gain > 0))
    return claim
