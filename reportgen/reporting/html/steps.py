"""Steps as they stand on the page. Pinion and wheel share one number, and one symbolic line where they can."""

import ast
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from markupsafe import Markup

from reportgen.engine.expression import rename
from reportgen.engine.gears import is_of_one_gear, scope_of, stem_of, titled_in_place
from reportgen.engine.record import Step
from reportgen.reporting.html.prose import Prose, value_of
from reportgen.reporting.html.remarks import remarks_on
from reportgen.reporting.maths import boxes
from reportgen.reporting.maths.boxes import Box
from reportgen.reporting.maths.formula import ROOM, Naming, Typesetter, number_box, symbol_box
from reportgen.reporting.maths.working import Working, Workings, names_in

_EQUALS = boxes.operator("=", 0)


@dataclass(frozen=True)
class FormulaRow:
    symbol: str
    relation: str
    formula: str
    result: str = ""
    steps: tuple[str, ...] = ()
    """The steps whose result it gives. A result that a given value replaces has none."""


@dataclass(frozen=True)
class SetFormulas:
    rows: tuple[FormulaRow, ...]
    remarks: tuple[Markup, ...]


@dataclass(frozen=True)
class Block:
    number: str
    steps: tuple[Step, ...]
    title: str
    setter: "Blocks"

    @property
    def first(self) -> Step:
        return self.steps[0]

    @property
    def rows(self) -> tuple[FormulaRow, ...]:
        return self._set.rows

    @property
    def remarks(self) -> tuple[Markup, ...]:
        return self._set.remarks

    @cached_property
    def _set(self) -> SetFormulas:
        """They are set only if a page prints them. Most pages need no more than the block's number."""
        return self.setter.formulas(self.steps)


def paired(steps: Sequence[Step], alike: Callable[[Step], object]) -> list[tuple[Step, ...]]:
    """The steps in their order, with the wheel's beside the pinion's where they are alike."""
    groups: dict[object, list[Step]] = {}
    for step in steps:
        groups.setdefault((stem_of(step.id), is_of_one_gear(step.id), alike(step)), []).append(step)
    return [tuple(sorted(group, key=lambda step: step.id)) for group in groups.values()]


class Blocks:
    def __init__(self, prose: Prose, workings: Workings) -> None:
        self.record, self.prose, self.workings = prose.record, prose, workings

    def block(self, number: str, steps: tuple[Step, ...]) -> Block:
        return Block(number, steps, self._title(steps), self)

    def formulas(self, steps: tuple[Step, ...]) -> SetFormulas:
        workings = [self.workings.of(step) for step in steps if step.expression]
        naming: Naming = self.prose.linked
        if len(workings) == 2 and _mirrored(*workings):
            naming = self._shared_naming(workings[0])
            rows = list(self._pair(*workings, naming=naming))
        else:
            rows = [row for working in workings for row in self._single(working, naming)]
        rows += [self._in_words(step) for step in steps if step.kind == "given" or not step.expression]
        return SetFormulas(tuple(rows), tuple(remarks_on(steps, workings, naming, self.prose)))

    def _title(self, steps: tuple[Step, ...]) -> str:
        first, names = steps[0], self.record.gear_names
        title = first.title if len(steps) > 1 else titled_in_place(first, names)
        return title if scope_of(first.id) == self.prose.scope else f"{title} ({names.around(first.id).place})"

    def _shared_naming(self, pinion: Working) -> Naming:
        """Drops the gear's number, unless the formula also reads the mate, or the bare symbol is another step's."""
        reads_mate = any(name.endswith("_2") for name in names_in(pinion.tree))

        def symbol(step_id: str) -> Box:
            stem = stem_of(step_id)
            if is_of_one_gear(step_id) and (reads_mate or stem in self.record):
                stem += "_1,2" if step_id.endswith("_1") else "_2,1"
            return symbol_box(self.prose.shown(stem), "" if stem_of(step_id) == stem_of(pinion.step.id) else step_id)

        return symbol

    def _pair(self, pinion: Working, wheel: Working, *, naming: Naming) -> Iterator[FormulaRow]:
        first, second = (self._result(working, self._numbers(working)) for working in (pinion, wheel))
        if (first.formula, first.result, len(first.steps)) == (second.formula, second.result, len(second.steps)):
            opening, *others = self._single(pinion, naming)
            rows = [replace(opening, symbol=self._symbol(f"{stem_of(pinion.step.id)}_1,2")), *others]
            yield from (*rows[:-1], replace(rows[-1], steps=first.steps + second.steps))
        elif isinstance(pinion.tree, ast.Name):
            yield from (row for working in (pinion, wheel) for row in self._single(working, self.prose.linked))
        else:
            if symbolic := self._symbolic(pinion, naming):
                yield FormulaRow(Markup(naming(pinion.step.id).html), first.relation, _lines(symbolic))
            yield from (first, second)

    def _single(self, working: Working, naming: Naming) -> Iterator[FormulaRow]:
        symbolic, numbers = self._symbolic(working, naming), self._numbers(working)
        if symbolic and working.step.sweep:
            yield replace(self._result(working, self._swept(working.step, symbolic)), relation="=")
        elif symbolic is None:
            yield self._result(working, numbers)
        elif isinstance(working.tree, ast.Name) and working.step.method:
            extreme = boxes.text("greatest " if working.greatest else "least ")
            yield self._result(working, extreme + symbolic + _EQUALS + numbers)
        elif isinstance(working.tree, ast.Name) and not working.step.row:
            yield self._result(working, symbolic)
        elif not working.step.method and (both := symbolic + _EQUALS + numbers).width <= ROOM:
            yield self._result(working, both)
        else:
            row = self._result(working, numbers)
            yield FormulaRow(row.symbol, row.relation, _lines(symbolic))
            yield replace(row, symbol="")

    def _swept(self, step: Step, inner: Box) -> Box:
        operation, along, start, end = step.sweep
        running, first, last = (self.prose.linked(name) for name in (along, start, end))
        if operation == "integral":
            inner = boxes.text("∫ ") + inner + boxes.text(" d") + running + boxes.text(", from ")
            return inner + first + boxes.text(" to ") + last
        within = boxes.operator("≤", boxes.NO_BREAK)
        return boxes.text("least ") + inner + boxes.text(" for ") + first + within + running + within + last

    def _symbolic(self, working: Working, naming: Naming) -> Box | None:
        return Typesetter(naming, self.workings.units)(working.tree) if working.numbers else None

    def _numbers(self, working: Working) -> Box:
        step = working.step
        if working.result is None:
            return boxes.text(f"row ‘{step.row}’")
        box = Typesetter(self.prose.linked, self.workings.units, working.numbers)(working.tree)
        if step.row and not isinstance(working.tree, ast.Name):
            box += _EQUALS + number_box(working.result, working.unit)
        return box

    def _result(self, working: Working, box: Box) -> FormulaRow:
        step = working.step
        row = FormulaRow(
            self._symbol(step.id), ":" if step.row or step.method else "=", _lines(box), value_of(step), (step.id,)
        )
        return (
            replace(row, result=value_of(replace(step, value=step.computed or 0.0)), steps=())
            if step.kind == "given"
            else row
        )

    def _in_words(self, step: Step) -> FormulaRow:
        """A given value, or one that was picked from trials."""
        words = f"given in line {step.line} of the spec" + (
            ", in place of the computed value" if step.expression else ""
        )
        words = words if step.kind == "given" else step.row
        return FormulaRow(self._symbol(step.id), ":", words, value_of(step), (step.id,))

    def _symbol(self, step_id: str) -> Markup:
        return Markup(symbol_box(self.prose.shown(step_id)).html)


def _mirrored(pinion: Working, wheel: Working) -> bool:
    """Whether the wheel's expression is the pinion's with the gears swapped."""

    def swapped(name: str) -> str:
        return stem_of(name) + {"_1": "_2", "_2": "_1"}.get(name[-2:], "")

    return rename(ast.unparse(pinion.tree), swapped) == ast.unparse(wheel.tree)


def _lines(box: Box) -> Markup:
    return Markup(boxes.broken(box, ROOM))
