"""A record as plain text."""

import ast
import textwrap
from collections.abc import Iterator, Sequence

from reportgen.engine.digits import number_text, quantity_text, with_unit
from reportgen.engine.expression import rename
from reportgen.engine.record import Record, Step
from reportgen.errors import printable
from reportgen.render import claims
from reportgen.render.summary import (
    gain,
    kind_of,
    origin_of,
    outcome_of,
    results,
    titled,
    utilisation_text,
    value_and_limit,
    verdict_sentence,
)
from reportgen.render.working import Working, Workings, names_in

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


def explanation(record: Record, step_id: str) -> str:
    workings, step = Workings(record), record[step_id]
    lines = [f"{step.id}: {titled(step)}", *(f"  {line}" for line in _in_full(step, workings))]
    if sources := step.inputs if step.kind == "given" else step.depends_on:
        lines += ["", "It would come from:" if step.kind == "given" else "It comes from:"]
        direct = [record[name] for name in sources]
        lines += in_columns([_row(earlier, workings) for earlier in direct])
        if further := [earlier for earlier in reversed(record.chain(sources)) if earlier not in direct]:
            lines += ["", "And those, back to the inputs, from:", *in_columns([_row(one, workings) for one in further])]
    if users := [later.id for later in record.steps if step_id in later.depends_on]:
        lines += ["", wrapped(f"It goes into: {', '.join(users)}")]
    return plain_text(lines)


def _in_full(step: Step, workings: Workings) -> Iterator[str]:
    value = quantity_text(step.value, step.unit)
    if step.sweep and step.kind != "given":
        yield from (f"{step.id} = {_swept(step)} = {value}", *_remarks(workings.of(step)), f"Source: {step.source}")
    elif step.expression:
        working = workings.of(step)
        lead = ("minimises " if step.residual is None else "solves ") if step.method else "from " if step.row else "= "
        indent = " " * len(step.id)
        yield f"{step.id} {lead}{ast.unparse(working.tree)}"
        if working.numbers:
            yield f"{indent} {lead}{_with_numbers(working, workings)}"
        if step.row:
            yield f"{indent} {quantity_text(step.argument or '', step.argument_unit)}: {step.row}"
        if step.kind == "given":
            yield f"{indent} = {quantity_text(step.computed or 0.0, step.unit)}, but {value} is {origin_of(step)}"
        else:
            yield f"{indent} = {value}"
        yield from _remarks(working)
        yield f"Source: {step.source}"
    else:
        yield f"{step.id} = {value} ({origin_of(step)})"


def _swept(step: Step) -> str:
    operation, along, start, end = step.sweep
    return f"{operation} of {step.expression}, for {along} from {start} to {end}"


def _with_numbers(working: Working, workings: Workings) -> str:
    def number(name: str) -> str:
        text = with_unit(number_text(working.numbers[name]), workings.units[name])
        return f"({text})" if workings.units[name] or working.numbers[name] < 0 else text

    return rename(ast.unparse(working.tree), number)


def _remarks(working: Working) -> Iterator[str]:
    step = working.step
    for choice in working.choices:
        yield f"For {choice.id} = {choice.value}"
    for comparison in working.comparisons:
        terms = comparison.terms
        test = ast.Compare(terms[0].tree, list(comparison.relations), [term.tree for term in terms[1:]])
        values = ", ".join(with_unit(number_text(term.number), term.unit) for term in terms if names_in(term.tree))
        yield f"As {ast.unparse(test)} ({values})"
    for limit in working.limits:
        free, held = (with_unit(number_text(term.number), term.unit) for term in (limit.free, limit.held))
        yield f"A limit acts: {held} in place of {free}"
    if working.unit_factor:
        yield f"The units add a factor of {working.unit_factor:.6g}"
    if step.method:
        gap = "" if step.residual is None else f"; the two sides differ by {abs(step.residual):.1g}"
        yield f"Found by {step.method}{gap}"
    if step.note:
        yield step.note


def _row(step: Step, workings: Workings) -> tuple[str, ...]:
    calculated = step.expression and step.kind != "given" and not step.row
    how = ast.unparse(workings.of(step).tree) if calculated else origin_of(step)
    how = _swept(step) if calculated and step.sweep else how
    return step.id, quantity_text(step.value, step.unit), f"{titled(step)}: {how}"


def in_columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


def wrapped(text: str) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent="  ", subsequent_indent="      ", break_on_hyphens=False)


def plain_text(lines: list[str]) -> str:
    return printable("\n".join(lines).replace("`", "").replace("\u00a0", " "))
