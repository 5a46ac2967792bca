"""A record as plain text."""

import textwrap
from collections.abc import Iterator, Sequence

from reportgen.engine.digits import quantity_text
from reportgen.engine.record import Record
from reportgen.errors import printable
from reportgen.reporting.wording import claims, conclusion
from reportgen.reporting.wording.checks import (
    gain,
    kind_of,
    outcome_of,
    results,
    titled,
    utilisation_text,
    value_and_limit,
)

_WIDTH = 110
_CHOSEN = ("a", "b", "m_n", "beta", "z_1", "z_2", "x_1", "x_2", "n_candidates", "n_feasible")


def _was_chosen(record: Record) -> bool:
    """Whether the program chose the pair, and the user is still to learn what it is."""
    return any(chapter.id in ("search", "sizing", "shift") for chapter in record.chapters)


def summary(record: Record, name: str, *, with_checks: bool) -> str:
    scope = conclusion.scope_of(record)
    headline = f"{record.concluded.upper()}, {scope}" if scope else record.concluded.upper()
    lines = [f"{name}: {headline}. {conclusion.verdict_sentence(record)}", *_results(record)]
    if with_checks:
        lines += ["", *_checks(record), "", *_as_fixed_pair(record)]
    if record.claims:
        lines += _claims(record, in_full=with_checks)
    for step in (step for step in record.steps if step.kind == "given"):
        replaced = "" if step.computed is None else f", in place of {quantity_text(step.computed, step.unit)}"
        lines.append(f"  given: {step.id} = {quantity_text(step.value, step.unit)}{replaced}")
    lines += (*_findings(record), *_advice(record), *_leaning(record, with_assumptions=with_checks))
    lines += [wrapped(f"not checked: {gap.subject}: {gap.reason}.") for gap in record.not_checked]
    return plain_text(lines)


def _results(record: Record) -> Iterator[str]:
    if chosen := [record[step] for step in _CHOSEN if step in record and _was_chosen(record)]:
        yield wrapped(", ".join(f"{step.id} = {quantity_text(step.value, step.unit)}" for step in chosen))
    if kind_of(record) == "involute" and (shown := [record[step] for step in results(record)]):
        yield wrapped("; ".join(f"{titled(step)}: {quantity_text(step.value, step.unit, -1)}" for step in shown))
    if gained := gain(record):
        yield wrapped(gained)
    if "T_perm" in record:
        torque, power = (conclusion.rounded_down(record[step]) for step in ("T_perm", "P_perm"))
        yield wrapped(f"Permissible {conclusion.permissible_where(record)}: T_perm = {torque}, P_perm = {power}.")
    if "n_FZGmin" in record:
        stage = record["n_FZGmin"].value
        yield wrapped(f"Against scuffing at the stated load, the oil needs FZG load stage n_FZGmin = {stage:g}.")


def _checks(record: Record) -> list[str]:
    rows = []
    for check in record.checks:
        used = "" if check.geometry else utilisation_text(check).rjust(5)
        rows.append((outcome_of(check), titled(check), check.step, *value_and_limit(check), used))
    return in_columns(rows)


def _findings(record: Record) -> Iterator[str]:
    for found in conclusion.by_weight(record.findings):
        label = conclusion.label_of(found)
        meaning = f", {label.lower()}" if label in ("Condition", "Incomplete", "Accepted") else ""
        reason = f" Reason: {found.accepted}" if found.accepted else ""
        yield wrapped(f"{found.severity} [{found.code}]{meaning}: {found.message}{reason}")


def _advice(record: Record) -> Iterator[str]:
    if not record.advice:
        return
    yield ""
    for cost in record.advice.costs:
        factor = quantity_text(record[cost.factor].value, extra=-2)
        gained = f"{cost.check.step} would be {conclusion.would_be(cost.check)}"
        yield wrapped(f"{cost.factor} = {factor} costs {cost.check.step} the most: if it were 1, {gained}.")
    if any(remedy.check for remedy in record.advice.remedies):
        yield wrapped(f"{conclusion.what_remedies_do(record)}:")
    for remedy in record.advice.remedies:
        if remedy.check:
            left = f"{remedy.check.step} = {conclusion.would_be(remedy.check)}"
            yield wrapped(f"  {remedy.title}: {remedy.words} ({left})")
    if futile := [
        f"{conclusion.in_sentence(one.title)} ({one.words})" for one in record.advice.remedies if not one.check
    ]:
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
    chapters = {chapter.id for chapter in record.chapters}
    if not {"sizing", "shift"} & chapters or not all(step in record for step in ("a", "x_1", "x_2")):
        return []
    # Where the centre distance follows from the shifts, they are the round numbers.
    needless = "a" if "alpha_wt" in record["a"].inputs else "x_2"

    def stated(**steps: str) -> str:
        chosen = {key: record[step] for key, step in steps.items() if step != needless}
        return ", ".join(f"{key}: {step.value:.10g} {step.unit}".rstrip() for key, step in chosen.items())

    return [
        "  To go on with this pair, state these values in place of the sections sizing and shift:",
        f"    pair: {{{stated(normal_module='m_n', helix_angle='beta', centre_distance='a')}}}",
        f"    pinion: {{{stated(teeth='z_1', face_width='b_1', profile_shift='x_1')}}}",
        f"    wheel: {{{stated(teeth='z_2', face_width='b_2', profile_shift='x_2')}}}",
        "",
    ]


def _claims(record: Record, in_full: bool) -> list[str]:
    lines = [wrapped(claims.tally(record))]
    if not in_full:
        return lines
    rows = []
    for claim in (claim for claim in record.claims if claim.status != "agrees"):
        why = f"from {claim.cause}" if claim.status == "follows" else claim.cause or claim.method or claim.note
        if claim.status == "differs" and claim.recomputed is not None:
            why += f"; {quantity_text(claim.recomputed, claim.unit, -1)} from their earlier figures"
        values = claims.in_our_unit(claim) or claim.typed, f"ours {claims.ours(claim)}", claims.difference(claim)
        rows.append((claim.status, claim.id, *values, "unsafe side" * claim.unsafe, why))
    lines += in_columns(rows) if rows else []
    return [*lines, *(wrapped(f"ask: {question}") for question in claims.questions(record)), ""]


def in_columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def wrapped(text: str) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent="  ", subsequent_indent="      ", break_on_hyphens=False)


def plain_text(lines: list[str]) -> str:
    return printable("\n".join(lines).replace("`", "").replace("\u00a0", " "))
