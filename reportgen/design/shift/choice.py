"""Splits the sum of the profile shifts for a goal, clear of the limits."""

import ast
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reportgen.engine.calculation import Calculation, Found
from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text
from reportgen.engine.expression import evaluate, parse
from reportgen.engine.runs import Run
from reportgen.engine.units import Value
from reportgen.methods.interface import Gearing, Standard

GOAL_WORDS = {"wear": "least wear", "sliding": "equal sliding", "bending": "equal root safety", "loss": "least loss"}

_REACH, _TRIALS = 2.5, 1001
_OF_TOOLS = ("s_aKE_", "d_Nfa_")
"""Only teeth with a chamfer or a protuberance have the limits that start so."""
_INWARD = 1e-9
"""A shift on a limit is moved this far to its safe side, so that rounding cannot fail the check."""


@dataclass(frozen=True)
class ChosenShift:
    found: Found
    limit: str = ""
    """The limit that decided, in words."""


class Splits:
    """One pair with every split of its sum of shifts."""

    def __init__(self, run: Run, gearing: Gearing, standard: Standard) -> None:
        self.calculation = calculation = run.calculation
        self.root_safeties = standard.root.safeties
        self.goals = {
            "wear": "D_1 == D_2",
            "sliding": "zeta_f_1 == zeta_f_2",
            "bending": " == ".join(self.root_safeties),
            "loss": "H_V",
        }
        """An equation to solve, or a step to make least."""
        self.words_of_limits = gearing.shift_limits(run.gear_names)
        self.held: dict[str, float] = {}
        """Steps that keep the value which they have in the chosen pair."""
        self.grid = calculation.values["x_sum"] / 2 + np.linspace(-_REACH, _REACH, _TRIALS)
        trial = self.at(self.grid, *(step for limit in self.words_of_limits for step in parse(limit).names))
        self.margins = {
            limit: np.broadcast_to(_excess(limit, trial), self.grid.shape)
            for limit in self.words_of_limits
            if not limit.startswith(_OF_TOOLS) or parse(limit).names[0] in trial.values
        }
        self.clear = _longest_run(np.all([margin > 0 for margin in self.margins.values()], axis=0))

    def at(self, shift: Value, *steps: str) -> Calculation:
        return self.calculation.vary({"x_1": shift} | self.held, *steps)

    def excess(self, text: str, shift: Value) -> Value:
        return _excess(text, self.at(shift, *parse(text).names))

    @cached_property
    def limits(self) -> tuple[ChosenShift, ChosenShift] | None:
        """The lowest and highest shift that are clear; none if no shift is."""
        return (self._limit(self.clear[0], -1), self._limit(self.clear[-1], 1)) if self.clear else None

    def _limit(self, last_clear: int, outward: int) -> ChosenShift:
        inner, beyond = self.grid[last_clear], last_clear + outward
        broken = [limit for limit, margin in self.margins.items() if 0 <= beyond < _TRIALS and margin[beyond] <= 0]
        # An undercut gear's contact ends on its form circle, which is no interference.
        broken = [
            limit for limit in broken if not (limit.startswith("d_Nf_") and abs(self.margins[limit][beyond]) < _INWARD)
        ]
        if not broken:
            return ChosenShift(Found(float(inner), row="the last of the shifts tried"), "the range of shifts tried")
        roots = {limit: self._root(limit, inner, self.grid[beyond]) for limit in broken}
        nearest = min(roots, key=lambda limit: abs(roots[limit] - inner))
        return ChosenShift(self._solution(nearest, roots[nearest] - outward * _INWARD), self.words_of_limits[nearest])

    def _root(self, equation: str, first: float, second: float) -> float:
        from scipy.optimize import brentq

        return float(brentq(self._function(equation), first, second, xtol=1e-12))

    def _function(self, text: str) -> Callable[[float], float]:
        return lambda shift: float(self.excess(text, shift))

    def _solution(self, text: str, shift: float) -> Found:
        trial = self.at(shift, *parse(text).names)
        at = {step: float(trial.values[step]) for step in parse(text).names}
        if isinstance(parse(text).tree, ast.Compare):
            return Found(shift, method="Brent's method", equation=text, at=at, residual=float(_excess(text, trial)))
        return Found(shift, method="Brent's method", equation=text, at=at)

    def crossing(self, equation: str, start: float, end: float) -> Found | None:
        """The first solution on the way from `start` to `end`."""
        shifts = np.linspace(start, end, 101)
        excess = np.broadcast_to(self.excess(equation, shifts), shifts.shape)
        changes = np.flatnonzero(excess[:-1] * excess[1:] <= 0)
        return self._solution(equation, self._root(equation, *shifts[changes[0] :][:2])) if changes.size else None

    def choose(self, goal: str) -> ChosenShift | None:
        """The goal's shift, or the limit nearest to it. None if no shift is clear, or the goal has no value."""
        if self.limits is None:
            return None
        text, (low, high) = self.goals[goal], (limit.found.value for limit in self.limits)
        shifts = np.linspace(low, high, 101)
        distance = np.abs(np.broadcast_to(self.excess(text, shifts), shifts.shape))
        if np.isnan(distance).all():
            return None
        best = int(np.nanargmin(distance))
        if isinstance(parse(text).tree, ast.Compare):
            found = self.crossing(text, low, high)
        else:
            found = self._least(text, shifts[max(best - 1, 0)], shifts[min(best + 1, 100)], distance[best])
        return ChosenShift(found) if found else self.limits[best > 50]

    def _least(self, step: str, low: float, high: float, at_most: float) -> Found | None:
        from scipy.optimize import minimize_scalar

        least = minimize_scalar(self._function(step), bounds=(low, high), method="bounded", options={"xatol": 1e-9})
        inside = min(least.x - low, high - least.x) > 1e-6 or least.fun < at_most - 1e-12
        return self._solution(step, float(least.x)) if inside else None

    def least_bad(self) -> tuple[Found, list[str]]:
        """Where no shift is clear: the one whose worst margin is smallest, and the limits that it breaks."""
        module = self.calculation.values["m_n"]
        lengths = ("s_", "d_", "c_")
        scaled = np.array(
            [margin / (module if limit.startswith(lengths) else 1) for limit, margin in self.margins.items()]
        )
        worst = np.nan_to_num(scaled, nan=-np.inf).min(axis=0)
        index = int(np.argmax(worst)) if np.isfinite(worst).any() else _TRIALS // 2
        broken = [self.words_of_limits[limit] for limit, margin in self.margins.items() if margin[index] < -_INWARD]
        return Found(float(self.grid[index]), row="the shift that comes nearest to clearing every limit"), broken


def _excess(text: str, trial: Calculation) -> Value:
    """An equation's left side less its right, or a step's value; NaN where a step is lacking."""
    expression = parse(text)
    if any(step not in trial.values for step in expression.names):
        return np.nan
    if isinstance(tree := expression.tree, ast.Compare):
        return evaluate(tree.left, trial.working) - evaluate(tree.comparators[0], trial.working)
    return expression(trial.working)


def _longest_run(flags: Value) -> range:
    edges = np.flatnonzero(np.diff(np.concatenate([[0], flags, [0]]))).reshape(-1, 2)
    return max((range(start, end) for start, end in edges), key=len, default=range(0))


def decide(splits: Splits) -> tuple[dict[str, Found], list[Finding]]:
    """The pinion's shift and its limits, with what the reader must be told."""
    values = splits.calculation.values
    goal, total = values["goal"], quantity_text(values["x_sum"], extra=-1)
    choice = splits.choose(goal)
    if choice is None or splits.limits is None:
        found, broken = splits.least_bad()
        in_the_way = " and ".join(broken) or f"the lack of a value for {GOAL_WORDS[goal]}"
        message = (
            f"No split of a shift sum of {total} is clear of the limits. It fails on: {in_the_way}. The report shows "
            "the nearest. Change the teeth or the centre distance, or lower shift.min_tip_thickness."
        )
        return {"x_1": found}, [Finding(code="goal_not_met", severity="error", message=message, step="x_1")]
    steps = {"x_1": choice.found, "x_1_low": splits.limits[0].found, "x_1_high": splits.limits[1].found}
    shift = quantity_text(choice.found.value, extra=-1)
    message = f"The shift for {GOAL_WORDS[goal]} lies beyond a limit. `x_1` = {shift} is set by {choice.limit}."
    return steps, [
        Finding(code="shift_limited", severity="warning", message=message, step="x_1")
    ] if choice.limit else []


def good_range(splits: Splits, chosen: Calculation) -> dict[str, Found]:
    """For least wear: where the wear sum stays within 20 % of its least value, and where it has doubled."""
    if splits.limits is None or "D_least" not in chosen.values:
        return {}
    shift, splits.held = chosen.values["x_1"], {"D_least": chosen.values["D_least"]}
    low, high = (limit.found for limit in splits.limits)
    found = {
        "x_1_min": splits.crossing("D_max == 1.2 * D_least", shift, low.value) or low,
        "x_1_max": splits.crossing("D_max == 1.2 * D_least", shift, high.value) or high,
        "x_1_double": splits.crossing("D_max == 2 * D_least", shift, shift - _REACH),
    }
    return {step: solution for step, solution in found.items() if solution}
