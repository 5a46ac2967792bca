"""One step as plain text: first as the report shows it, then the chain that it comes from, in brief."""

import ast
import re
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.engine.digits import quantity_text
from reportgen.engine.expression import parse
from reportgen.engine.gears import local_id, scope_of, titled
from reportgen.engine.record import SEARCHED, Record, Step
from reportgen.reporting.html.remarks import remarks_on
from reportgen.reporting.maths.plain import PlainProse, symbol_text, text_of, with_carets
from reportgen.reporting.maths.working import Working, Workings
from reportgen.reporting.terminal.summary import in_columns, plain_text, wrapped
from reportgen.us_units.shown import as_shown

_WIDTH = 110
_MOST_ROWS = 12
"""A sweep or a solution reads dozens of steps, which would not fit on the first screen."""
_GIVEN, _ASSUMED, _STATED, _CALCULATED = "given", "assumed", "stated", "calculated"
_HEADINGS = {
    _GIVEN: "Given in the spec, and not calculated",
    _ASSUMED: "Assumed, since the spec does not state them",
    _STATED: "Stated in the spec",
    SEARCHED: SEARCHED.capitalize(),
    _CALCULATED: "Calculated steps, from the latest back to the earliest",
}


def explanation(record: Record, step_id: str) -> str:
    record = as_shown(record)
    step = record[step_id]
    lines = [*_short_answer(record, step), *_chain(record, step)]
    if users := [later.id for later in record.steps if step_id in later.depends_on]:
        lines += ["", "It is used by:", _as_list(users)]
    unquoted = re.sub("‘([^’]*)’", r"\1", "\n".join(lines))
    return plain_text([f"{step.id}: {titled(step, record.gear_names)}", with_carets(unquoted)])


def _short_answer(record: Record, step: Step) -> Iterator[str]:
    prose = PlainProse(record).within(scope_of(step.id))
    workings = [Workings(record).of(step)] if step.expression else []
    symbol = _symbol(record, step.id)
    sides = [*(_working(workings[0], prose) if workings else ()), _result(step)]
    yield _formula_line(symbol, sides[0])
    yield from (_formula_line(" " * len(symbol), side) for side in sides[1:])
    if step.source:
        yield wrapped(f"Source: {step.source}")
    # The page's remarks name a row only where it is read at a number.
    if step.row and (not workings or workings[0].result is None):
        yield wrapped(f"{'Row' if workings else 'Chosen'}: {step.row}.")
    for remark in remarks_on([step], workings, prose.linked, prose):
        yield wrapped(text_of(remark))


def _symbol(record: Record, step_id: str) -> str:
    return symbol_text(local_id(record.spelled(step_id)))


def _formula_line(symbol: str, side: str) -> str:
    indent = " " * (len(symbol) + 7)
    return textwrap.fill(side, _WIDTH, initial_indent=f"  {symbol} ", subsequent_indent=indent, break_long_words=False)


def _working(working: Working, prose: PlainProse) -> list[str]:
    """The formula in symbols and with its numbers, each after the word or sign that joins it to the step."""
    step, symbolic = working.step, text_of(prose.flat(working.tree).html)
    if step.sweep:
        return [f"= {_swept(step, symbolic, prose.record)}"]
    relation = "maximises" if working.greatest else _relation(step)
    if not working.numbers:
        return [f"{relation} {symbolic}"]
    numbers = text_of(replace(prose.flat, numbers=working.numbers)(working.tree).html)
    if _is_minimum(step):
        return [f"{relation} {symbolic} = {numbers}"]
    if step.row and step.argument is not None and not isinstance(working.tree, ast.Name):
        numbers += f" = {quantity_text(step.argument, step.argument_unit)}"
    return [f"{relation} {symbolic}", f"{relation} {numbers}"]


def _is_minimum(step: Step) -> bool:
    return bool(step.method) and step.residual is None


def _relation(step: Step) -> str:
    if step.method:
        return "minimises" if _is_minimum(step) else "solves"
    return "from" if step.row else "="


def _swept(step: Step, inner: str, record: Record) -> str:
    operation, *steps = step.sweep
    along, start, end = (_symbol(record, name) for name in steps)
    if operation == "integral":
        return f"∫ {inner} d{along}, from {start} to {end}"
    return f"least {inner} for {start} ≤ {along} ≤ {end}"


def _result(step: Step) -> str:
    value = quantity_text(step.value, step.unit)
    if step.kind == "given" and step.computed is not None:
        return f"= {quantity_text(step.computed, step.unit)}, but {value} is {_origin_in_words(step)}"
    return f"= {value}" if _origin(step) == _CALCULATED else f"= {value} ({_origin_in_words(step)})"


def _origin(step: Step) -> str:
    if step.kind == "given":
        return _GIVEN
    if step.kind == "default" or step.assumed:
        return _ASSUMED
    if step.typed.endswith(SEARCHED):
        return SEARCHED
    return _STATED if step.kind == "input" else _CALCULATED


def _origin_in_words(step: Step) -> str:
    origin = _origin(step)
    return f"{origin} in line {step.line}" if origin in (_GIVEN, _STATED) and step.line else origin


def _chain(record: Record, step: Step) -> Iterator[str]:
    sources = step.inputs if step.kind == "given" else step.depends_on
    if not sources:
        return
    shown = _on_first_screen(step, sources)
    yield from ("", "It would come from:" if step.kind == "given" else "It comes from:")
    yield from in_columns([_row(record[name], record) for name in shown])
    further = [earlier for earlier in record.chain(sources) if earlier.id not in shown]
    if further:
        yield from ("", "The rest of its chain, back to the inputs. Each id can be explained in turn.")
    for origin, heading in _HEADINGS.items():
        steps = [earlier for earlier in further if _origin(earlier) == origin]
        if origin == _CALCULATED:
            steps.reverse()
        if steps:
            yield f"{heading}:"
            yield _as_list([f"{one.id} = {quantity_text(one.value, one.unit)}" for one in steps])


def _on_first_screen(step: Step, sources: Sequence[str]) -> list[str]:
    """All the steps that the formula names, so that each symbol's id can be found; and others while there is room."""
    named = [name for name in parse(step.expression).names if name in sources] if step.expression else []
    return list(dict.fromkeys([*named, *sources]))[: max(_MOST_ROWS, len(named))]


def _row(step: Step, record: Record) -> tuple[str, str, str]:
    origin = "" if _origin(step) == _CALCULATED else f" ({_origin_in_words(step)})"
    return (
        step.id,
        f"{_symbol(record, step.id)} = {quantity_text(step.value, step.unit)}",
        titled(step, record.gear_names) + origin,
    )


def _as_list(items: Sequence[str]) -> str:
    """Lines break between the items only."""
    text = ", ".join(item.replace(" ", "\u00a0") for item in items)
    return textwrap.fill(
        text, _WIDTH, initial_indent="  ", subsequent_indent="  ", break_long_words=False, break_on_hyphens=False
    )
