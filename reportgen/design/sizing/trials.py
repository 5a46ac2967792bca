"""Tries one standard size after another, for the smallest pair that passes."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from reportgen.design.sizing.teeth import Teeth, beyond_moderate, sum_text
from reportgen.design.trial import Objection, Trial, try_pair
from reportgen.engine.calculation import Found
from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text
from reportgen.engine.exhibits import Axis, Column, Exhibit, Figure, Mark, Table, cell, line_through
from reportgen.errors import listed
from reportgen.methods.interface import Role, Standard
from reportgen.methods.sizing.dimensions import CENTRE_DISTANCES, GREATEST_SHIFT_SUM, NEAREST_MODULE, WHOLE_ABOVE
from reportgen.pair.inputs import Stated

_MOST_SIZES_UP = 12
"""Four times the estimate, which is 64 times its torque. A pair that fails there does not fail for its size."""
_FAILURES_DOWN = 2
"""Rounding can make one size fail and the next smaller one pass, so the first failure does not end the search."""
_WILD_SHIFT_SUM, _MOST_MODULES_DOWN = 2.0, 6
_MOST_MODULES_UP = 2
"""A still larger module would leave the pinion too few teeth."""
_OTHER_TEETH = " The teeth may depart from the ratio, within its tolerance, to moderate the sum of the shifts."
_LISTED = ("a", "b", "m_n", "beta", "z_1", "z_2", "x_sum")


def _objections(trial: Trial) -> list[Objection]:
    """A pair that a user states may have a short path of contact, with a warning. One that is chosen may not."""
    short = trial.possible and trial.run.calculation.values.get("eps_alpha", 1) < 1
    if short:
        return [*trial.objections(), Objection("a transverse contact ratio below 1")]
    # A safety that the standard gives no value for is not a safety that passes.
    unrated = [rule for rule in trial.run.barring(()) if rule.voids and trial.run.calculation.breaks(rule)]
    return [*trial.objections(), *(Objection(rule.title.lower(), rule.code, rule.id) for rule in unrated)]


def _in_short(trial: Trial) -> list[str]:
    return list(dict.fromkeys(objection.words for objection in _objections(trial)))


def _sound(trial: Trial) -> bool:
    values = trial.run.calculation.values
    shifted = not any(finding.severity == "error" for finding in trial.findings)
    return bool(trial.possible and shifted and values.get("eps_alpha", 0) >= 1 and values["x_sum"] <= _WILD_SHIFT_SUM)


def _least_margin(trial: Trial, standard: Standard) -> float:
    """The least safety factor divided by its minimum. Pairs that are not rated count as equal."""
    return float(min(standard.margins(trial.run.calculation.values), default=0))


class Sizes:
    def __init__(self, stated: Stated) -> None:
        assert stated.plan.standard is not None, "a gearing that no standard rates refuses sizing"
        self.stated, self.standard = stated, stated.plan.standard
        self.inputs = inputs = stated.inputs.values()
        self.given = stated.given
        self.teeth = Teeth(inputs, stated.given, stated.plan)
        self.stated_module = not inputs.keys().isdisjoint(("m_n", "P_nd"))
        self.stated_teeth = not inputs.keys().isdisjoint(("z_1", "z_2"))
        self.keep_proportions = "sizing.width_to_module" in stated.inputs.spec.lines
        self.tried: dict[float, Trial] = {}
        self.size = math.nan
        self.may_round_up = False

    def smallest(self) -> Trial:
        """The paper's rounding stands wherever it ends in a pair that passes with a moderate sum of the shifts."""
        trial = self._search()
        values = trial.run.calculation.values
        if _objections(trial) or values.get("x_sum", 0) > GREATEST_SHIFT_SUM or self.teeth.lack_hunting_tooth(values):
            self.may_round_up = True
            self.tried = {size: self._better_rounding(down) for size, down in self.tried.items()}
            trial = self._search()
        return replace(trial, findings=trial.findings + self.teeth.findings(trial.run.calculation.values))

    def _search(self) -> Trial:
        first = self._try({})
        values = first.run.calculation.values
        if "a" in self.inputs or "a_R" in self.given or (self.stated_module and self.stated_teeth):
            fixing = "module and teeth" if self.stated_module and self.stated_teeth else "centre distance"
            unmet = f"With the stated {fixing} there is no other size to try. This one fails on: {{}}."
            return self._unmet(first, unmet) if _objections(first) else first
        if not {"T_1", "n_1", "sigma_HP0"} <= values.keys():
            return first
        start = list(CENTRE_DISTANCES.sizes).index(values["a_R"])
        self.tried[values["a_R"]] = first
        self._go_up(start)
        # A given estimate is a lower bound.
        if "a_calc" not in self.given:
            self._go_down(start)
        return self._best()

    def _go_up(self, start: int) -> None:
        """Tries the sizes from this one of the series on, until one passes."""
        for count, size in enumerate(CENTRE_DISTANCES.sizes[start:]):
            objections = _objections(self._at(size))
            # Wear falls slowly with the size, but it keeps falling.
            only_wear = [objection.code for objection in objections] == ["wear_limit_exceeded"]
            if not objections or (count >= _MOST_SIZES_UP and not only_wear):
                break

    def _go_down(self, start: int) -> None:
        failures = 0
        for size in reversed(CENTRE_DISTANCES.sizes[:start]):
            failures = failures + 1 if _objections(self._at(size)) else 0
            if failures == _FAILURES_DOWN:
                break

    def _at(self, size: float) -> Trial:
        if size not in self.tried:
            self.tried[size] = self._try({"a_R": Found(float(size))})
        return self.tried[size]

    def _best(self) -> Trial:
        passing = [size for size, trial in self.tried.items() if not _objections(trial)]
        if passing:
            return self._taken(min(passing), "the smallest size of the series R20 that passes every check")
        size = min(
            self.tried, key=lambda size: (not self.tried[size].possible, len(_objections(self.tried[size])), -size)
        )
        trial = self._taken(size, "of the sizes tried, the one that comes nearest to passing")
        ends = " to ".join(quantity_text(end, "mm") for end in (min(self.tried), max(self.tried)))
        return self._unmet(trial, f"No size from {ends} passes. The size shown fails on: {{}}.")

    def _unmet(self, trial: Trial, sentence: str) -> Trial:
        message = sentence.format(listed(_in_short(trial)))
        if self.keep_proportions and not (self.stated_module or self.stated_teeth or _sound(trial)):
            message += " The pinion has few teeth: raise sizing.width_to_module."
        unmet = Finding(code="goal_not_met", severity="error", message=message, step="a_R")
        return replace(trial, findings=[unmet, *trial.findings])

    def _taken(self, size: float, why: str) -> Trial:
        self.size = size
        return self._try({"a_R": Found(float(size), row=why)})

    def _try(self, found: dict[str, Found]) -> Trial:
        down = self._rounded_down(found)
        return self._better_rounding(down) if self.may_round_up else down

    def _better_rounding(self, down: Trial) -> Trial:
        up = self._rounded_up(down)
        return up if up and self._is_better(up, down) else down

    def _rounded_down(self, found: dict[str, Found]) -> Trial:
        """By the procedure; and where that gives no sound pair, with other modules if the spec leaves them free."""
        first = self._rated(found)
        module = first.run.calculation.values.get("m_n")
        if module is None or self.stated_module or self.stated_teeth or self.keep_proportions:
            return first
        if self._barred(first):
            larger = [size for size in NEAREST_MODULE.sizes if size > module][:_MOST_MODULES_UP]
            trials = self._with_modules(
                found, larger, "the nearest larger standard module that gives a pair which meshes correctly"
            )
            if better := next((trial for trial in trials if _sound(trial) and not self._barred(trial)), None):
                return better
        if _sound(first):
            return first
        smaller = [size for size in reversed(NEAREST_MODULE.sizes) if size < module][:_MOST_MODULES_DOWN]
        trials = self._with_modules(
            found, smaller, "the largest standard module that gives a pair which meshes correctly"
        )
        return next(filter(_sound, trials), first)

    def _with_modules(self, found: dict[str, Found], modules: Sequence[float], row: str) -> Iterator[Trial]:
        return (self._rated(found | {"m_n": Found(float(size), row=row)}) for size in modules)

    def _barred(self, trial: Trial) -> bool:
        barring = trial.run.barring(self.stated.inputs.spec.section("accept"))
        return any(trial.run.calculation.breaks(rule) for rule in barring)

    def _rated(self, found: dict[str, Found]) -> Trial:
        return try_pair(self.stated, found | self.teeth.usual(found))

    def _rounded_up(self, down: Trial) -> Trial | None:
        """The pair of the same size and module with the pinion's teeth rounded up, if there is cause to try it."""
        values = down.run.calculation.values
        if self.teeth.is_fixed("z_1") or self.teeth.is_fixed("z_2") or not {"z_1_calc", "x_sum"} <= values.keys():
            return None
        if self.teeth.lack_hunting_tooth(values):
            cause = "have a common factor"
        elif values["x_sum"] > GREATEST_SHIFT_SUM:
            cause = f"need shifts that add up to {sum_text(values['x_sum'])}"
        else:
            return None
        row = f"rounded up, since {values['z_1']:.0f} and {values['z_2']:.0f} teeth {cause}"
        pinion = float(WHOLE_ABOVE(values["z_1_calc"]))
        found = {step: choice for step, choice in down.run.calculation.found.items() if step in ("a_R", "m_n")}
        found["z_1"] = Found(pinion, row=row)
        if pinion == values["z_1"] or (wheel := self.teeth.wheel_for(found)) is None:
            return None
        return try_pair(self.stated, found | wheel)

    def _is_better(self, up: Trial, down: Trial) -> bool:
        """A hunting tooth that the spec asks for counts first, then the checks, and then the strength."""
        if not _sound(up):
            return False
        new, old = up.run.calculation.values, down.run.calculation.values
        if self.teeth.lack_hunting_tooth(new) != self.teeth.lack_hunting_tooth(old):
            return self.teeth.lack_hunting_tooth(old)
        if old["x_sum"] <= GREATEST_SHIFT_SUM or beyond_moderate(new["x_sum"]) >= beyond_moderate(old["x_sum"]):
            return False
        if not _sound(down):
            return bool(_objections(down)) or not _objections(up)
        if set(_objections(up)) != set(_objections(down)):
            return set(_objections(up)) < set(_objections(down))
        if self.standard.favours_large_shifts and not _objections(up):
            return True
        return _least_margin(up, self.standard) >= _least_margin(down, self.standard)

    def exhibits(self) -> list[Exhibit]:
        return [self._table(), *self._figure()] if self.tried else []

    def _safety(self, size: float, role: Role) -> float:
        values = self.tried[size].run.calculation.values
        return float(np.min([values.get(step, math.nan) for step in role.safeties]))

    def _table(self) -> Table:
        sizes, rows = sorted(self.tried), []
        for size in sizes:
            values = self.tried[size].run.calculation.values
            outcome = "; ".join(_in_short(self.tried[size])) or "passes"
            safeties = (cell(self._safety(size, role)) for role in self.standard.roles)
            rows.append((*(cell(values.get(step)) for step in _LISTED), *safeties, outcome))
        on_teeth = "" if self.stated.plan.gearing.shifts_cancel else _OTHER_TEETH
        headings = (*_LISTED, *(role.safety for role in self.standard.roles))
        return Table(
            id="sizes-tried",
            caption="The sizes tried, each with its own shifts and rated in full. The safety factors are those of "
            f"the weaker gear.{on_teeth}",
            columns=(
                *(Column(heading=f"`{step}`", unit=self.stated.plan.units.get(step, "")) for step in headings),
                Column(heading="Passes, or reason for failure"),
            ),
            rows=tuple(rows),
            marked=sizes.index(self.size),
        )

    def _figure(self) -> list[Figure]:
        sizes = np.array(sorted(self.tried))
        margins = [
            [self._safety(size, role) / float(self.inputs[role.required]) for size in sizes]
            for role in self.standard.roles
        ]
        lines = (
            line_through(sizes, margins[0], "first", self.standard.pitting.failure),
            line_through(sizes, margins[1], "second", self.standard.root.failure),
        )
        figure = Figure(
            id="safety-over-size",
            kind="plot",
            caption="The safety factors of the sizes tried, divided by the required ones. Module, teeth and face "
            "width change in steps with the size, so the lines only join the points.",
            x=Axis(label="Nominal size `a_R`", unit="mm"),
            y=Axis(label="Safety factor, divided by the required one"),
            lines=(line_through(sizes[[0, -1]], 1, "thin"), *lines),
            marks=(
                Mark(at=(float(self.size), 0), label="taken", style="vertical"),
                *(Mark(at=at, label="", style="point") for line in lines for at in line.points),
            ),
        )
        return [figure] if len(lines[0].points) > 1 else []
