"""Rates every candidate of a search with the declared formulas, on arrays, a chunk at a time."""

import ast
import itertools
import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import reduce

import numpy as np

from reportgen.design.search.task import Search
from reportgen.engine.declarations import Rule
from reportgen.engine.expression import evaluate
from reportgen.engine.runs import Run
from reportgen.engine.units import Value
from reportgen.pair.inputs import Stated
from reportgen.progress import Progress
from reportgen.spec.reader import Spec

CHUNK = 40_000
"""Candidates at a time. If every step differs between them, their arrays take about 250 MB."""
BEST = 10
_SAMPLE = 300
_LONGEST_FRONT = 2000
_STRIDE = 37
"""A prime, so that a sample does not fall in step with the grid."""


@dataclass(frozen=True)
class Family:
    """All candidates: one design, in which each variable of the search sets some inputs or given values."""

    search: Search
    stated: Stated
    steps: Sequence[Sequence[str]]
    """For each variable, the steps that it sets."""

    def rate(self, indices: Sequence[Value]) -> Run:
        """The candidates at these indices of each variable. They broadcast, so what one variable does not touch is
        calculated once for all its values."""
        inputs, given = dict[str, Value](self.stated.inputs.values()), dict(self.stated.given)
        for variable, steps, index in zip(self.search.variables, self.steps, indices, strict=True):
            for step in steps:
                (given if step in given else inputs)[step] = variable.values(index)
        return self.stated.run(inputs, given, {})

    def put(self, spec: Spec, number: int) -> None:
        """States one candidate's values in the spec, as if they had been typed."""
        for variable, index in zip(self.search.variables, np.unravel_index(number, self.search.shape), strict=True):
            variable.put(spec, int(index))

    def strength(self, values: Mapping[str, Value]) -> Value:
        """The least of the safeties over the required ones; NaN if the pair is not rated."""
        margins = self.stated.plan.standard.margins(values) if self.stated.plan.standard else []
        return reduce(np.minimum, margins) if margins else np.nan

    def chunks(self) -> Iterator[tuple[Value, ...]]:
        """Open grids of indices that cover the candidates in order."""
        shape = self.search.shape
        split = next(axis for axis in range(len(shape)) if math.prod(shape[axis + 1 :]) <= CHUNK)
        thickness = CHUNK // math.prod(shape[split + 1 :])
        for *outer, start in itertools.product(*map(range, shape[:split]), range(0, shape[split], thickness)):
            inner = np.ix_(np.arange(start, min(start + thickness, shape[split])), *map(np.arange, shape[split + 1 :]))
            yield (*outer, *inner)


def objections(rated: Run, family: Family) -> Iterator[tuple[str, Value, Callable[..., Value]]]:
    """Each reason to drop out, the candidates that it holds for, and a function of how far they miss."""
    calculation, search = rated.calculation, family.search
    for rule in rated.rules:
        if rule.severity == "refusal":
            yield "impossible geometry", calculation.breaks(rule), lambda: np.inf
    errors = [rule for rule in rated.rules if rule.severity == "error"]
    for rule in (*errors, *rated.barring(family.stated.inputs.spec.section("accept"))):
        yield rated.named(rule), calculation.breaks(rule), lambda rule=rule: _shortfall(rule, rated)
    for where in calculation.failed.values():
        yield "a step without a value", where, lambda: 10.0
    for step, (low, high) in search.ranges.items():
        value = calculation.values.get(step, np.nan)
        outside = np.logical_not((low <= value) & (value <= high))
        yield (
            f"the range of `{step}`",
            outside,
            lambda value=value, ends=(low, high): _gap(value, np.clip(value, *ends)),
        )
    yield f"no value of `{search.objective}`", np.isnan(calculation.values.get(search.objective, np.nan)), lambda: 10.0


def _shortfall(rule: Rule, rated: Run) -> Value:
    tree = rule.expression.tree
    assert isinstance(tree, ast.Compare)
    return _gap(*(evaluate(side, rated.calculation.working) for side in (tree.left, tree.comparators[0])))


def _gap(value: Value, limit: Value) -> Value:
    with np.errstate(all="ignore"):
        return np.nan_to_num(np.abs(value - limit) / np.maximum(np.abs(value), np.abs(limit)), nan=10.0)


def _no_rows(columns: int) -> Callable[[], Value]:
    return lambda: np.empty((0, columns))


@dataclass
class Tally:
    """What is kept of the candidates, however many there are. A candidate is known by its number in the grid."""

    count: int = 0
    feasible: int = 0
    dropped: Counter[str] = field(default_factory=Counter)
    """By the first reason that holds."""
    best: Value = field(default_factory=_no_rows(2))
    """Cost and number of the best feasible ones."""
    closest: Value = field(default_factory=_no_rows(2))
    """Shortfall and number of the nearest ones, kept until one is feasible."""
    front: Value = field(default_factory=_no_rows(2))
    """Efficiency and strength of those that no other beats in both."""
    sample: Value = field(default_factory=_no_rows(2))
    """A random key and the number of some feasible ones."""

    @property
    def ranked(self) -> Value:
        return (self.best if self.feasible else self.closest)[:, 1].astype(int)


def tally(family: Family, progress: Progress | None = None) -> Tally:
    result, total, random = Tally(), math.prod(family.search.shape), np.random.default_rng(0)
    for indices in family.chunks():
        _count_in(result, family, indices, random)
        if progress:
            progress(result.count, total)
    return result


def _count_in(result: Tally, family: Family, indices: Sequence[Value], random: np.random.Generator) -> None:
    search, rated = family.search, family.rate(indices)
    shape = np.broadcast_shapes(*map(np.shape, indices))
    numbers = result.count + np.arange(math.prod(shape)).reshape(shape)
    left, reasons = np.ones(shape, dtype=bool), [reason for reason in objections(rated, family) if np.any(reason[1])]
    for words, where, _ in reasons:
        result.dropped[words] += int(np.count_nonzero(left & where))
        left &= np.logical_not(where)
    result.count += left.size
    result.feasible += int(np.count_nonzero(left))
    if not result.feasible:
        missed = sum(np.where(where, how_far(), 0) for _, where, how_far in reasons)
        result.closest = _least(result.closest, np.broadcast_to(missed, shape).ravel(), numbers.ravel(), BEST)
        return

    def of_feasible(value: Value) -> Value:
        return np.broadcast_to(value, shape)[left]

    values = rated.calculation.values
    cost = of_feasible(values.get(search.objective, np.nan)) * (-1 if search.maximise else 1)
    numbers = numbers[left]
    result.best = _least(result.best, cost, numbers, BEST)
    result.sample = _least(result.sample, random.random(cost.size), numbers, _SAMPLE)
    efficiency, strength = of_feasible(values.get("eta_mesh", np.nan)), of_feasible(family.strength(values))
    result.front = _front_with(result.front, efficiency, strength)


def _least(kept: Value, keys: Value, numbers: Value, count: int) -> Value:
    """The rows with the least keys; of equal ones, the earliest."""
    if len(kept) == count:
        keys, numbers = keys[keys < kept[-1, 0]], numbers[keys < kept[-1, 0]]
    rows = np.concatenate([kept, np.column_stack([keys, numbers])])
    return rows[np.argsort(rows[:, 0], kind="stable")[:count]]


def _front_with(front: Value, efficiency: Value, strength: Value) -> Value:
    """The front with further candidates. Sorting them all would be slow, so a sample of them first beats the most."""
    finite = np.isfinite(efficiency) & np.isfinite(strength)
    efficiency, strength = efficiency[finite], strength[finite]
    sample = np.column_stack([efficiency[::_STRIDE], strength[::_STRIDE]])
    leaders = _unbeaten(np.concatenate([front, sample]))[::-1]
    to_match = np.append(leaders[:, 1], -np.inf)[np.searchsorted(leaders[:, 0], efficiency)]
    hopeful = strength >= to_match
    points = _unbeaten(np.concatenate([front, np.column_stack([efficiency[hopeful], strength[hopeful]])]))
    return points[np.unique(np.linspace(0, len(points) - 1, min(len(points), _LONGEST_FRONT)).round().astype(int))]


def _unbeaten(points: Value) -> Value:
    """Those that no other point beats in both columns, in falling order of the first."""
    points = points[np.lexsort((-points[:, 1], -points[:, 0]))]
    better = points[:, 1] > np.concatenate([[-np.inf], np.maximum.accumulate(points[:, 1])[:-1]])[: len(points)]
    return points[better]
