"""What the ratings under other standards assume, warn of and leave out, beyond what the report says of the first."""

import re
from collections.abc import Iterator, Mapping

from reportgen.engine.digits import quantity_text
from reportgen.engine.exhibits import Column, Table
from reportgen.engine.gears import stem_of
from reportgen.engine.record import Omission
from reportgen.engine.trace import validity_findings
from reportgen.errors import listed
from reportgen.methods.materials.by_hardness import LIMITS, USUAL_QUALITY
from reportgen.methods.variations import gears_in_words
from reportgen.pair.calculating import Pair
from reportgen.pair.other_standard import SIZES, OtherRating
from reportgen.spec.keys import GEARS


def provisos(pair: Pair, others: Mapping[str, OtherRating]) -> Iterator[Table]:
    """There is no table if there is nothing to say."""
    rows = [
        ("" if at else name, _in_own_symbols(remark, pair, other.pair))
        for name, other in others.items()
        for at, remark in enumerate(_remarks(pair, other))
    ]
    if rows:
        yield Table(
            id="standards-provisos",
            caption="The assumptions, warnings and omissions that only the other standards have.",
            columns=(Column(heading="Standard"), Column(heading="Remark")),
            rows=tuple(rows),
        )


def _remarks(pair: Pair, other: OtherRating) -> Iterator[str]:
    if other.left_out:
        yield f"It is rated without {listed(other.left_out)}, which it does not take."
    if unread := [key for key in _unread_keys(pair, other.pair) if key not in other.left_out]:
        yield f"Its safety factors do not depend on {listed(unread)}."
    if gears := gears_of_assumed_quality(pair, other.pair):
        yield (
            f"The spec states no endurance limits for {gears_in_words(gears, pair.inputs.gear_names)}. They are taken "
            f"from ISO 6336-5 for the quality {USUAL_QUALITY}, whatever the grade of AGMA."
        )
    if assumed := _further_assumptions(pair, other.pair):
        yield f"Assumed: {'; '.join(assumed)}."
    known = _warnings(pair)
    yield from dict.fromkeys(message for about, message in _warnings(other.pair).items() if about not in known)
    for omission in omissions_of_rating(other.pair):
        if omission not in pair.run.omissions:
            yield f"Not checked: {omission.subject}: {omission.reason}."


def gears_of_assumed_quality(pair: Pair, other: Pair) -> list[str]:
    """The numbers of the gears whose limits only the other rating reads, and looks up for a quality that is assumed."""
    steps, further = other.inputs.steps, _behind_safeties(other) - _behind_safeties(pair)
    numbers = []
    for number in GEARS:
        limits = [steps[step] for stem in LIMITS if (step := f"{stem}_{number}") in further and step in steps]
        looked_up = any(step.kind == "lookup" and f"sigma_FE_{number}" not in step.inputs for step in limits)
        if looked_up and f"{GEARS[number]}.material.quality" not in other.spec.entries:
            numbers.append(number)
    return numbers


def _in_own_symbols(remark: str, pair: Pair, other: Pair) -> str:
    """The pages give a step id the symbol of the first standard. With its underscore doubled, it prints as it is."""
    assert pair.plan.standard is not None
    assert other.plan.standard is not None
    first, own = pair.plan.standard.symbols(pair.calculation.values), other.plan.standard.symbols(other.inputs.values())

    def spelled(step: re.Match[str]) -> str:
        stem = stem_of(step[1])
        if stem not in first or first[stem] == own.get(stem):
            return step[0]
        return f"`{own.get(stem, stem).replace('_', '__', 1)}{step[1].removeprefix(stem)}`"

    return re.sub("`([^`]+)`", spelled, remark)


def omissions_of_rating(pair: Pair) -> list[Omission]:
    """Those of the chapters of its standard. One omission may list the subjects of several."""
    assert pair.plan.standard is not None
    subjects = [topic.subject.lower() for topic in pair.plan.standard.topics if topic.subject]
    # The last omission lists what lies outside every calculation.
    return [one for one in pair.run.omissions[:-1] if any(subject in one.subject.lower() for subject in subjects)]


def _behind_safeties(pair: Pair) -> set[str]:
    assert pair.plan.standard is not None
    return pair.calculation.behind(pair.plan.standard.safeties)


def _unread_keys(pair: Pair, other: Pair) -> list[str]:
    """The keys that the spec states, and that enter only the first rating."""
    assert pair.plan.standard is not None
    ours, theirs = pair.calculation, other.calculation
    safeties = [step for step in pair.plan.standard.safeties if step in theirs.values]
    # What has chosen the gears acts on both ratings.
    unread = ours.behind(safeties) - theirs.behind(safeties) - ours.behind((*SIZES, "x_1", "x_2", "standard"))
    return list(dict.fromkeys(step.key for step in pair.inputs.in_order() if step.key and step.id in unread))


def _further_assumptions(pair: Pair, other: Pair) -> list[str]:
    """The two gears share an entry."""
    calculation = other.calculation
    titles = {step.id: step.title for step in other.inputs.in_order() if step.kind == "default"}
    titles |= {
        step: outcome.formula.title
        for step, outcome in calculation.outcomes.items()
        if outcome.formula.assumed and step not in calculation.given
    }
    further = _behind_safeties(other) - _behind_safeties(pair)
    values: dict[str, dict[str, None]] = {}
    for step, title in titles.items():
        if step in further and step in calculation.values:
            text = quantity_text(calculation.values[step], calculation.units[step], -2)
            values.setdefault(title if title[:2].isupper() else title[0].lower() + title[1:], {})[text] = None
    return [f"{title} ({' / '.join(texts)})" for title, texts in values.items()]


def _warnings(pair: Pair) -> dict[str, str]:
    """Those on the rating and its inputs, by what each is about, since two standards may word one differently."""
    assert pair.plan.standard is not None
    rating = {topic.id for topic in pair.plan.standard.topics}
    rules = (rule for topic in pair.run.topics if topic.id in rating for rule in topic.rules)
    warnings = {
        f"{rule.id}: {rule.text}": pair.run.worded(rule)
        for rule in rules
        if rule.severity == "warning" and not rule.if_stated and pair.calculation.breaks(rule)
    }
    for finding in (*validity_findings(pair.calculation), *pair.inputs.findings):
        # The keys without effect have a remark of their own.
        if finding.severity != "info" and finding.code != "key_unused":
            warnings[finding.step or finding.message] = finding.message
    return warnings
