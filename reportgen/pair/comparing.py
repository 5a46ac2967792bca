"""Adds to a record the annex that rates its pair under the standards of `rating.compare`."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from reportgen.engine.checks import Finding
from reportgen.engine.exhibits import Table
from reportgen.engine.record import Chapter, Record, Section
from reportgen.errors import InputError, listed
from reportgen.methods.comparison import tables
from reportgen.methods.comparison.keys import KEY, standards_listed_in
from reportgen.methods.interface import Role
from reportgen.methods.materials.by_hardness import USUAL_QUALITY
from reportgen.pair.calculating import Pair
from reportgen.pair.other_standard import OtherRating, rated_by
from reportgen.pair.provisos import gears_of_assumed_quality, omissions_of_rating, provisos

_OPENING = (
    "This annex rates the same gears, under the same load, by further standards. No check depends on it: the verdict "
    "is based on {first} alone. Values that the spec gives hold under every standard that has their step. The steps "
    "of another standard are printed in a report that names it as rating.standard. The tables use the symbols of "
    "{first}."
)


def with_comparison(record: Record, pair: Pair, *, with_exhibits: bool) -> Record:
    """Its findings bear on no conclusion."""
    standard, first = pair.plan.standard, pair.calculation.values["standard"]
    assert standard is not None, "a gearing that no standard rates refuses the key"
    others, findings = _other_ratings(pair, standard.roles)
    if others:
        findings.append(_outcome([(pair, others)], standard.roles))
    record = replace(record, findings=(*record.findings, *findings))
    if not others or not with_exhibits:
        return record
    parts = _tables(pair, others, standard.roles)
    sections = (Section(title=title, steps=(), tables=tuple(one.id for one in own)) for title, own in parts.items())
    annex = Chapter(
        id="standards",
        title="This pair under other standards",
        opening=_OPENING.format(first=first),
        sections=tuple(section for section in sections if section.tables),
        annex=True,
    )
    shown = (table for own in parts.values() for table in own)
    return replace(record, chapters=(*record.chapters, annex), tables=(*record.tables, *shown))


def _other_ratings(pair: Pair, roles: Sequence[Role]) -> tuple[dict[str, OtherRating], list[Finding]]:
    """The ratings by the name of their standard, and a finding for each standard that gives none."""
    first = pair.calculation.values["standard"]
    names = [name for name in standards_listed_in(pair.spec) if name != first]
    if not names:
        return {}, [_no_comparison(f"{KEY} lists only {first}, which is the standard of the verdict.")]
    if not _rated_roles(pair, roles):
        return {}, [_no_comparison(f"The pair is not rated by {first}, so no other standard is set beside it.")]
    others, findings = {}, []
    for name in names:
        try:
            other = rated_by(name, pair)
        except InputError as error:
            findings.append(_no_comparison(f"There is no comparison with {name}. {_refusal(error)}"))
            continue
        if _rated_roles(other.pair, roles):
            others[name] = other
        else:
            omissions = omissions_of_rating(other.pair)
            reason = omissions[0].reason if omissions else "a step that it needs has no value"
            findings.append(_no_comparison(f"There is no comparison with {name}: {reason}."))
    return others, findings


def _rated_roles(pair: Pair, roles: Sequence[Role]) -> list[Role]:
    return [role for role in roles if all(step in pair.calculation.values for step in role.safeties)]


def _refusal(error: InputError) -> str:
    """Only for a material does the fix leave the first rating as it is."""
    fault = error.faults[0]
    if ".material" in fault.key:
        return f"It refuses {fault.key}: {fault.cause}. To compare, {fault.fix}."
    return f"{fault.cause[0].upper()}{fault.cause[1:]}."


def _no_comparison(message: str) -> Finding:
    return Finding(code="no_comparison", severity="warning", message=message, bearing="none")


def outcome_of_meshes(pairs: Sequence[Pair]) -> Iterator[Finding]:
    """The one note of a gearbox, with the lowest safeties of its meshes."""
    compared = [(pair, pair.plan.standard.roles) for pair in pairs if pair.plan.standard and KEY in pair.spec.entries]
    ratings = [(pair, _other_ratings(pair, roles)[0]) for pair, roles in compared]
    if any(others for _, others in ratings):
        yield _outcome(ratings, compared[0][1], len(pairs))


def _outcome(
    ratings: Sequence[tuple[Pair, Mapping[str, OtherRating]]], roles: Sequence[Role], meshes: int = 1
) -> Finding:
    """One note for all standards and all meshes, since page one has little room."""
    others: dict[str, list[Pair]] = {}
    assuming: dict[str, None] = {}
    for pair, own in ratings:
        for name, other in own.items():
            others.setdefault(name, []).append(other.pair)
            if gears_of_assumed_quality(pair, other.pair):
                assuming[name] = None
    figures = [f"{_lowest_safeties(pairs, roles, meshes)} by {name}" for name, pairs in others.items()]
    failures = " / ".join(role.failure for role in roles)
    lowest = "lower safety factor" if meshes == 1 else "lowest safety factor of the meshes"
    message = f"For comparison only, the {lowest} for {failures} is {listed(figures)}."
    if short := [name for name, pairs in others.items() if any(map(_falls_short, pairs))]:
        message += f" By {listed(short)}, that is less than the spec requires."
    if voided := [name for name, pairs in others.items() if any(map(_is_voided, pairs))]:
        message += f" {'The pair' if meshes == 1 else 'A mesh'} is outside the scope of {listed(voided)}."
    if assuming:
        message += f" The quality {USUAL_QUALITY} is assumed for {listed(list(assuming))}."
    return Finding(code="other_standard", severity="info", message=message)


def _lowest_safeties(pairs: Sequence[Pair], roles: Sequence[Role], meshes: int) -> str:
    texts = []
    for role in roles:
        rated = [pair.calculation.values for pair in pairs if _rated_roles(pair, [role])]
        text = f"{min(values[step] for values in rated for step in role.safeties):.3f}" if rated else "not rated"
        texts.append(f"{text} ({len(rated)} of {meshes} meshes)" if 0 < len(rated) < meshes else text)
    return " / ".join(texts)


def _falls_short(pair: Pair) -> bool:
    assert pair.plan.standard is not None
    return any(margin < 1 for margin in pair.plan.standard.margins(pair.calculation.values))


def _is_voided(pair: Pair) -> bool:
    return any(rule.voids and pair.calculation.breaks(rule) for rule in pair.run.rules)


def _tables(pair: Pair, others: Mapping[str, OtherRating], roles: Sequence[Role]) -> dict[str, list[Table]]:
    """By the title of their section."""
    ratings = {pair.calculation.values["standard"]: pair.calculation}
    ratings |= {name: other.pair.calculation for name, other in others.items()}
    names = pair.inputs.gear_names
    return {
        "Safety factors and stresses": [tables.safeties(ratings, roles, names), tables.stresses(ratings, roles, names)],
        "Where the differences come from": [tables.differences(ratings, name, roles) for name in others],
        "Factors": [tables.factors(ratings)],
        "What the other ratings depend on": list(provisos(pair, others)),
    }
