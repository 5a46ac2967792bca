"""One step and the chain that it comes from, as plain text."""

import ast
from collections.abc import Iterator

from reportgen.engine.digits import number_text, quantity_text, with_unit
from reportgen.engine.expression import rename
from reportgen.engine.record import Record, Step
from reportgen.render.summary import origin_of, titled
from reportgen.render.terminal import in_columns, plain_text, wrapped
from reportgen.render.working import Working, Workings, names_in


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
