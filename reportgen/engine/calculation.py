"""Evaluation of declared formulas, in order. One code path serves a single design and arrays of candidates."""

import ast
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import numpy as np

from reportgen.engine import sweeps
from reportgen.engine.declarations import Declaration, Formula, Rule
from reportgen.engine.expression import parse, reckoner_of
from reportgen.engine.roots import bisect
from reportgen.engine.units import Value, anywhere, everywhere, from_working, to_working


@dataclass(frozen=True)
class Found:
    """The value of a chosen step, and how it was found: as a `row` of a table of trials, or by a `method`."""

    value: Value
    row: str = ""
    method: str = ""
    equation: str = ""
    """What was solved, or made least."""
    at: Mapping[str, float] = field(default_factory=dict)
    """The steps of the equation at the solution."""
    residual: float | None = None


class StepOutcome(NamedTuple):
    """How a step came about."""

    formula: Formula
    computed: Value = None
    """The formula's own result, also where a given value replaces it. None if the formula could not be used."""
    argument: Value = None
    residual: Value = None
    inputs: tuple[str, ...] = ()


@dataclass
class Calculation:
    """Steps by id. Any value may be an array; arrays broadcast, and NaN marks a candidate that lacks the step."""

    units: Mapping[str, str]
    given: Mapping[str, Value] = field(default_factory=dict)
    found: Mapping[str, Found] = field(default_factory=dict)
    values: dict[str, Value] = field(default_factory=dict)
    """Each value is in its step's own unit."""
    working: dict[str, Value] = field(default_factory=dict)
    """These are the same values in working units."""
    outcomes: dict[str, StepOutcome] = field(default_factory=dict)
    formulas: list[Formula] = field(default_factory=list)
    failed: dict[str, Value] = field(default_factory=dict)
    """Where a formula applied but had no finite result."""
    _inputs: set[str] = field(default_factory=set)
    _carried: Collection[str] = ()
    """Those of its inputs that a variation takes over from the formulas of its original."""
    _open: dict[str, Value] = field(default_factory=dict)
    """The candidates that none of a step's ways has applied to yet."""
    _lacked: dict[Formula, list[str]] = field(default_factory=dict)
    """The steps that were not known yet when a formula had its turn."""
    _needless: set[Formula] = field(default_factory=set)
    """The formulas that were left out, since the steps that they serve to choose were known."""
    _present: dict[str, Value] = field(default_factory=dict)
    """The candidates that have the step, where some do not."""

    def state(self, inputs: Mapping[str, Value]) -> "Calculation":
        """Sets steps that no formula is to compute."""
        for step, value in inputs.items():
            self._store(step, self.given.get(step, value))
            self._inputs.add(step)
            self._open[step] = False
        return self

    @np.errstate(all="ignore")
    def run(self, formulas: Iterable[Formula]) -> "Calculation":
        formulas = list(formulas)
        self.formulas += formulas
        last_way = {formula.id: formula for formula in formulas if formula.id in self.given}
        for formula in formulas:
            step = formula.id
            if formula.instead_of and all(name in self.values for name in formula.instead_of.split()):
                self._needless.add(formula)
            elif anywhere(self._open.get(step, True)):
                self._apply(formula)
            if last_way.get(step) is formula and step not in self.values:
                self._replace_by_given(StepOutcome(formula))
        return self

    def applies(self, declaration: Declaration, needs: Iterable[str] | None = None) -> Value:
        """Where all that a declaration reads is known and its `when` holds."""
        if isinstance(declaration, Rule) and any(step in self.values for step in declaration.unless_known.split()):
            return False
        where = True
        for step in declaration.reads if needs is None else needs:
            if step not in self.values:
                return False
            if step in self._present:
                where = where & self._present[step]
        if not declaration.when:
            return where
        holds = parse(declaration.when)(self.working)
        return where & (holds if isinstance(holds, np.ndarray) else bool(holds))

    def holds(self, condition: str) -> Value:
        """Where a condition's steps are known and it is true."""
        return self.applies(Declaration(id="", title="", text="", when=condition))

    def breaks(self, rule: Rule) -> Value:
        """Where a rule applies and does not hold."""
        if rule.severity != "refusal" and any(step in self.given for step in rule.about.split()):
            return False
        where = self.applies(rule)
        return anywhere(where) and where & np.logical_not(rule.expression(self.working))

    def vary(self, changes: Mapping[str, Value], *wanted: str, recompute: Collection[str] = ()) -> "Calculation":
        """A copy with other values for some steps, calculated as far as the `wanted` steps.

        The steps in `recompute` come from their formulas, even if they were stated or given.
        """
        return self.variation(changes, wanted, recompute)(changes)

    def variation(
        self, changed: Collection[str], wanted: Iterable[str], recompute: Collection[str] = ()
    ) -> Callable[[Mapping[str, Value]], "Calculation"]:
        """Plans the route of `vary` once, for many values of the same steps."""
        replaced = {*changed, *recompute}
        formulas = self._formulas_in_turn()
        kept = self.values.keys() - self._stale_after(replaced, formulas)
        to_repeat = [formula for formula in formulas if formula.id not in kept and formula.id not in changed]
        needed = _needed_for(wanted, to_repeat)
        route = [formula for formula in to_repeat if formula.id in needed]
        given = {step: value for step, value in self.given.items() if step not in replaced}
        # What left a formula out must do so again, though nothing may read it.
        needed.update(step for formula in route if formula in self._needless for step in formula.instead_of.split())
        start = {step: value for step, value in self.values.items() if step in needed and step in kept}
        carried = {step for step in start if not self._is_fixed(step)}

        def varied(changes: Mapping[str, Value]) -> Calculation:
            return Calculation(self.units, given, self.found, _carried=carried).state(start | dict(changes)).run(route)

        return varied

    def _is_fixed(self, step: str) -> bool:
        return step in self.given or (step in self._inputs and step not in self._carried)

    def _formulas_in_turn(self) -> list[Formula]:
        """A formula whose turn came before its inputs must not apply in a variation, which knows them at the start."""
        early = {formula for formula, lacked in self._lacked.items() if not self.values.keys().isdisjoint(lacked)}
        return [formula for formula in self.formulas if formula not in early]

    def _stale_after(self, replaced: Collection[str], formulas: Iterable[Formula]) -> set[str]:
        """Finds the steps whose values no longer hold once some are replaced."""
        stale = set(replaced)
        for formula in formulas:
            reads = formula.reads
            # An equation or a place may rest on later steps, so only its outcome knows all that it reads.
            if formula.between and formula.along in ("", formula.id) and formula.id in self.outcomes:
                reads = (*reads, *self.outcomes[formula.id].inputs)
            if formula.id not in self._inputs and not stale.isdisjoint(reads):
                stale.add(formula.id)
        return stale

    def _apply(self, formula: Formula) -> None:
        if formula.chosen and formula.id not in self.found:
            return
        if formula.if_fixed and not self._is_fixed(formula.if_fixed):
            return
        needs = _needs(formula, equation=False) if formula.between else formula.reads
        if not all(map(self.values.__contains__, needs)):
            self._lacked[formula] = [name for name in needs if name not in self.values]
            return
        where = self._open.get(formula.id, True) & self.applies(formula, needs if self._present else ())
        if not anywhere(where):
            return
        outcome: StepOutcome | None
        if formula.operation:
            outcome = self._sweep(formula)
        elif formula.between:
            outcome = self._solve(formula)
        else:
            outcome = self._compute(formula)
        if outcome is not None:
            self._keep(outcome, where)

    def _keep(self, outcome: StepOutcome, where: Value) -> None:
        """Stores a formula's result for the candidates to which it applies, and notes where it is not finite."""
        step = outcome.formula.id
        finite = np.isfinite(outcome.computed)
        if step in self.given:
            self._replace_by_given(outcome if everywhere(finite) else StepOutcome(outcome.formula))
            return
        self.outcomes.setdefault(step, outcome)
        if everywhere(where) and everywhere(finite):
            self._open[step] = False
            self._store_whole(step, outcome.computed)
            return
        self._open[step] = self._open.get(step, True) & np.logical_not(where)
        if anywhere(failed := where & ~finite):
            self.failed[step] = self.failed.get(step, False) | failed
        if anywhere(good := where & finite):
            self._store(step, np.where(good, outcome.computed, self.values.get(step, np.nan)))

    def _compute(self, formula: Formula) -> StepOutcome:
        inputs = formula.expression.names
        if formula.chosen:
            return StepOutcome(formula, self.found[formula.id].value, inputs=inputs)
        value = formula.expression.reckon(self.working)
        if formula.table is None:
            return StepOutcome(formula, from_working(value, formula.unit), inputs=inputs)
        argument = from_working(value, formula.table.unit)
        return StepOutcome(formula, formula.table(argument), argument, inputs=inputs)

    def _solve(self, formula: Formula) -> StepOutcome | None:
        equation, names = formula.expression.tree, formula.expression.names
        assert isinstance(equation, ast.Compare), f"{formula.id} must return an equation"
        start, end = (from_working(parse(text)(self.working), formula.unit) for text in formula.between)
        if self._stands_alone(formula):
            known = {step: self.working[step] for step in names if step != formula.id}
            read, trial = set(known), None
        else:
            trial = self.variation([formula.id], names)
            first = trial({formula.id: start})
            if not first.failed and any(step not in first.values for step in names):
                return None
            read = first._inputs

        left_side, right_side = reckoner_of(equation.left), reckoner_of(equation.comparators[0])

        def residual(guess: Value) -> Value:
            values = (
                trial({formula.id: guess}).working if trial else known | {formula.id: to_working(guess, formula.unit)}
            )
            if any(step not in values for step in names):
                return np.nan
            return left_side(values) - right_side(values)

        root, left = bisect(residual, start, end)
        return StepOutcome(formula, root, residual=left, inputs=tuple(step for step in self.values if step in read))

    def _stands_alone(self, formula: Formula) -> bool:
        """Whether all else in an equation is known, and cannot depend on its root."""
        unknown = [step for step in formula.expression.names if step not in self.values]
        return unknown == [formula.id] and not any(formula.id in lacked for lacked in self._lacked.values())

    def _sweep(self, formula: Formula) -> StepOutcome | None:
        names, unit = formula.expression.names, self.units[formula.along]
        # A value given for the one worked point must not stand for the whole sweep.
        trial = self.variation([formula.along], names, self.given_after(formula.along))
        start, end, *corners = (parse(text)(self.working) for text in (*formula.between, *formula.corners))
        first = trial({formula.along: from_working(start, unit)})
        if not first.failed and any(step not in first.values for step in names):
            return None

        def function(at: Value) -> Value:
            values = trial({formula.along: from_working(at, unit)}).working
            return formula.expression(values) if all(step in values for step in names) else np.nan * at

        shape = np.broadcast_shapes(*(np.shape(value) for value in first.values.values()))
        edges = sweeps.edges(start, end, corners, shape)
        if formula.operation == "integral":
            value = sweeps.integral(function, edges)
        elif formula.operation == "least":
            value = sweeps.least(function, edges).value
        elif formula.operation == "point":
            value = sweeps.least_of_edges(function, edges).place
        else:
            value = sweeps.least(function, edges).place
        ends = {name for text in formula.between for name in parse(text).names}
        read = ends | first._inputs - {formula.along}
        inputs = tuple(step for step in self.values if step in read)
        return StepOutcome(formula, from_working(value, formula.unit), inputs=inputs)

    def behind(self, steps: Iterable[str]) -> set[str]:
        """These steps and all that they come from, as far back as the stated and the given ones."""
        found, waiting = set[str](), list(steps)
        while waiting:
            if (step := waiting.pop()) not in found:
                found.add(step)
                if step in self.outcomes and step not in self.given:
                    waiting += (*self.outcomes[step].inputs, *self.outcomes[step].formula.reads)
        return found

    def given_after(self, step: str) -> set[str]:
        """The given steps that would follow from this one; in a sweep, those at the same point."""
        following = {step}
        for formula in self.formulas:
            if not formula.operation and not following.isdisjoint(formula.reads):
                following.add(formula.id)
        return following & self.given.keys()

    def _replace_by_given(self, outcome: StepOutcome) -> None:
        step = outcome.formula.id
        self.outcomes[step] = outcome
        self._open[step] = False
        self._store(step, self.given[step])

    def _store(self, step: str, value: Value) -> None:
        self._store_whole(step, value)
        if isinstance(value, np.ndarray) and (absent := np.isnan(value)).any():
            self._present[step] = ~absent

    def _store_whole(self, step: str, value: Value) -> None:
        """For a value that no candidate lacks."""
        self.values[step] = value
        self.working[step] = to_working(value, self.units[step])
        self._present.pop(step, None)


def _needed_for(wanted: Iterable[str], formulas: Iterable[Formula]) -> set[str]:
    """Finds the wanted steps and all that these formulas read on the way to them."""
    ways: dict[str, list[Formula]] = {}
    for formula in formulas:
        ways.setdefault(formula.id, []).append(formula)
    needed: set[str] = set()
    waiting = list(wanted)
    while waiting:
        step = waiting.pop()
        if step not in needed:
            needed.add(step)
            for formula in ways.get(step, ()):
                waiting += _needs(formula)
    return needed


@cache
def _needs(formula: Formula, equation: bool = True) -> tuple[str, ...]:
    """The steps that a formula reads. An equation's own may come later, and can be left out."""
    if not formula.between:
        return formula.reads
    texts = (formula.when, *formula.between, *formula.corners, formula.text if equation else "")
    return tuple(step for text in texts if text for step in parse(text).names)
