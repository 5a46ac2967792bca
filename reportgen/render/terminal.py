"""A record as plain text."""

import textwrap
from collections.abc import Sequence

from reportgen.engine.digits import quantity_text
from reportgen.engine.record import Record
from reportgen.errors import printable
from reportgen.render import claims
from reportgen.render.summary import (
    gain,
    kind_of,
    outcome_of,
    results,
    titled,
    utilisation_text,
    value_and_limit,
    verdict_sentence,
)

_WIDTH = 110
_CHOSEN = ("a", "b", "m_n", "beta", "z_1", "z_2", "x_1", "x_2", "n_candidates", "n_feasible")


def _was_chosen(record: Record) -> bool:
    """Whether the program chose the pair, and the user is still to learn what it is."""
    return any(chapter.id in ("search", "sizing", "shift") for chapter in record.chapters)


def summary(record: Record, name: str, *, with_checks: bool) -> str:
    lines = [f"{name}: {record.verdict.upper()}. {verdict_sentence(record)}"]
    if chosen := [record[step] for step in _CHOSEN if step in record and _was_chosen(record)]:
        lines.append(wrapped(", ".join(f"{step.id} = {quantity_text(step.value, step.unit)}" for step in chosen)))
    if kind_of(record) == "involute" and (shown := [record[step] for step in results(record)]):
        lines.append(
            wrapped("; ".join(f"{titled(step)}: {quantity_text(step.value, step.unit, -1)}" for step in shown))
        )
    if gained := gain(record):
        lines.append(wrapped(gained))
    if with_checks:
        rows = []
        for check in record.checks:
            value, limit = value_and_limit(check)
            used = utilisation_text(check).rjust(5)
            rows.append((outcome_of(check), titled(check), check.step, value, limit, used))
        lines += ["", *in_columns(rows), "", *_as_fixed_pair(record)]
    if record.claims:
        lines += _claims(record, in_full=with_checks)
    for step in (step for step in record.steps if step.kind == "given"):
        replaced = "" if step.computed is None else f", in place of {quantity_text(step.computed, step.unit)}"
        lines.append(f"  given: {step.id} = {quantity_text(step.value, step.unit)}{replaced}")
    lines += [wrapped(f"{found.severity} [{found.code}]: {found.message}") for found in record.findings]
    lines += [wrapped(f"not checked: {gap.subject}: {gap.reason}.") for gap in record.not_checked]
    return plain_text(lines)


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
