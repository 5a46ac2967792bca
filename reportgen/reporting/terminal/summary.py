"""A record as plain text."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from reportgen.engine.digits import quantity_text
from reportgen.engine.gears import local_id, scope_of, titled, titled_in_place
from reportgen.engine.outline import Outline
from reportgen.engine.record import Claim, Record, Step
from reportgen.errors import printable
from reportgen.reporting.wording import claims, conclusion, meshes
from reportgen.reporting.wording.checks import outcome_of, outline_in, utilisation_text, value_and_limit
from reportgen.reporting.wording.conclusion import Standing
from reportgen.us_units.shown import as_calculated, as_shown

_WIDTH = 110


def summary(record: Record, name: str, *, with_checks: bool) -> str:
    record = as_shown(record)
    scope = conclusion.scope_of(record)
    headline = f"{record.concluded.upper()}, {scope}" if scope else record.concluded.upper()
    lines = [f"{name}: {headline}. {conclusion.verdict_sentence(record)}", *_results(record)]
    if with_checks:
        lines += ["", *_checks(record), "", *_as_fixed_pair(as_calculated(record))]
    if record.claims:
        lines += _claims(record, in_full=with_checks)
    for step in (step for step in record.steps if step.kind == "given"):
        replaced = "" if step.computed is None else f", in place of {quantity_text(step.computed, step.unit)}"
        lines.append(f"  given: {step.id} = {quantity_text(step.value, step.unit)}{replaced}")
    lines += (*_findings(record), *_advice(record), *_leaning(record, with_assumptions=with_checks))
    lines += [wrapped(f"not checked: {gap.subject}: {gap.reason}.") for gap in record.not_checked]
    return plain_text(lines)


def _results(record: Record) -> Iterator[str]:
    outline = outline_in(record)
    if record.meshes:
        yield from _gearbox(record)
    if outline.chosen:
        yield wrapped(_values(record, outline.chosen))
    if results := [record[step] for step in outline.results]:
        names = outline.gear_names
        yield wrapped(
            "; ".join(f"{titled(step, names)}: {quantity_text(step.value, step.unit, -1)}" for step in results)
        )
    if outline.gain:
        yield wrapped(outline.gain)
    if load := outline.permissible_load:
        torque, power = (f"{step} = {conclusion.rounded_down(record[step])}" for step in (load.torque, load.power))
        yield wrapped(f"Permissible {load.proviso}: {torque}, {power}.")
    if stage := outline.required_oil:
        needed = f"{stage} = {record[stage].value:g}"
        yield wrapped(f"To avoid scuffing at the stated load, the oil needs FZG load stage {needed}.")


def _values(record: Record, steps: Iterable[str]) -> str:
    return ", ".join(f"{local_id(step)} = {quantity_text(record[step].value, record[step].unit)}" for step in steps)


def _gearbox(record: Record) -> Iterator[str]:
    outline = outline_in(record)
    yield wrapped(f"{outline.description}: {_values(record, (fact.symbol for fact in outline.facts))}")
    for mesh in record.meshes:
        place = meshes.place_of(record, mesh.scope)
        if mesh.outline.chosen:
            yield wrapped(f"{place}: {_values(record, mesh.outline.chosen)}")
        if mesh.outline.gain:
            yield wrapped(f"{place}: {mesh.outline.gain}")
    if check := meshes.weakest(record.checks):
        yield wrapped(f"Weakest: {titled(check, record.gear_names)}: {', '.join(value_and_limit(check))}.")


def _checks(record: Record) -> list[str]:
    """In a gearbox, those of each mesh stand under its name."""
    rows = []
    for check in record.checks:
        used = "" if check.geometry else utilisation_text(check).rjust(5)
        title = titled_in_place(check, record.gear_names)
        rows.append((outcome_of(check), title, check.step, *value_and_limit(check), used))
    lines, before = [], ""
    for check, line in zip(record.checks, in_columns(rows), strict=True):
        if (scope := scope_of(check.id)) != before:
            lines.append(f"  {meshes.place_of(record, scope)}:")
        lines.append(line)
        before = scope
    return lines


def _findings(record: Record) -> Iterator[str]:
    for found in conclusion.by_weight(record.findings):
        standing = conclusion.standing_of(found)
        beyond_severity = standing in (Standing.CONDITION, Standing.INCOMPLETE, Standing.ACCEPTED)
        meaning = f", {standing.value.lower()}" if beyond_severity else ""
        reason = f" Reason: {found.accepted}" if found.accepted else ""
        yield wrapped(f"{found.severity} [{found.code}]{meaning}: {found.message}{reason}")


def _advice(record: Record) -> Iterator[str]:
    if not record.advice:
        return
    yield ""
    for cost in record.advice.costs:
        factor = quantity_text(record[cost.factor].value, extra=-2)
        gained = f"{cost.check.step} would be {conclusion.would_be(cost.check)}"
        yield wrapped(f"{cost.factor} = {factor} lowers {cost.check.step} the most: if it were 1, {gained}.")
    if any(remedy.check for remedy in record.advice.remedies):
        yield wrapped(f"{conclusion.what_remedies_do(record)}:")
    for place, remedies in meshes.remedies_by_place(record).items():
        if place:
            yield wrapped(f"{place}:")
        for remedy in remedies:
            if remedy.check:
                left = f"{remedy.check.step} = {conclusion.would_be(remedy.check)}"
                yield wrapped(f"  {remedy.title}: {remedy.words} ({left})")
        if futile := [f"{conclusion.in_sentence(one.title)} ({one.words})" for one in remedies if not one.check]:
            yield wrapped(f"Not enough by itself: {'; '.join(futile)}.")
    yield ""


def _leaning(record: Record, *, with_assumptions: bool) -> Iterator[str]:
    for credit in conclusion.relied_on(record, "credit"):
        left = f"{credit.check.step} = {conclusion.would_be(credit.check)}"
        yield wrapped(f"credit: {credit.title}, {credit.taken}. Without it, {left}.")
    for one in conclusion.weightiest_assumptions(record) if with_assumptions else ():
        left = f"{one.check.step} = {conclusion.would_be(one.check)}"
        yield wrapped(f"assumed: {one.title}, {one.taken}. With {one.tried}, {left}.")


def _as_fixed_pair(record: Record) -> list[str]:
    """What sizing and the choice of the shift came to, as a spec would state it."""
    lines = [f"    {line}" for line in _as_spec(record, outline_in(record))]
    for mesh in record.meshes:
        if own := list(_as_spec(record, mesh.outline)):
            lines += [
                f"    - {own[0]}  # {meshes.place_of(record, mesh.scope)}",
                *(f"      {line}" for line in own[1:]),
            ]
    if not lines:
        return []
    what = "gearbox, state these values under stages," if record.meshes else "pair, state these values"
    return [f"  To go on with this {what} in place of the sections sizing and shift:", *lines, ""]


def _as_spec(record: Record, outline: Outline) -> Iterator[str]:
    for section in outline.as_spec:
        steps = {key: record[step] for key, step in section.steps.items()}
        stated = ", ".join(f"{key}: {_as_typed(step)}" for key, step in steps.items())
        yield f"{section.name}: {{{stated}}}"


def _as_typed(step: Step) -> str:
    unit = "DP" if step.unit == "1/in" else step.unit
    return step.value if isinstance(step.value, str) else f"{step.value:.10g} {unit}".rstrip()


def _claims(record: Record, in_full: bool) -> list[str]:
    tally = wrapped(claims.tally(record))
    if not in_full:
        return [tally]
    rows = [_claim_cells(claim) for claim in record.claims if claim.status != "agrees"]
    return [tally, *in_columns(rows), *(wrapped(f"ask: {question}") for question in claims.questions(record)), ""]


def _claim_cells(claim: Claim) -> tuple[str, ...]:
    why = f"from {claim.cause}" if claim.status == "follows" else claim.cause or claim.method or claim.note
    if claim.status == "differs" and claim.recomputed is not None:
        why += f"; {quantity_text(claim.recomputed, claim.unit, -1)} from their earlier figures"
    values = claims.in_our_unit(claim) or claim.typed, f"ours {claims.ours(claim)}", claims.difference(claim)
    return claim.status, claim.id, *values, "unsafe side" if claim.unsafe else "", why


def in_columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def wrapped(text: str) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent="  ", subsequent_indent="      ", break_on_hyphens=False)


def plain_text(lines: list[str]) -> str:
    return printable("\n".join(lines).replace("`", "").replace("\u00a0", " "))
