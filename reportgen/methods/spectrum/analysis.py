"""Runs the declared formulas on all bins at once, and finds the sums and safeties."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import ROUND_CEILING

import numpy as np

from reportgen.engine.calculation import Found
from reportgen.engine.checks import Bearing, Finding
from reportgen.engine.declarations import Rule
from reportgen.engine.roots import crossing
from reportgen.engine.runs import Run
from reportgen.engine.units import Value
from reportgen.errors import listed
from reportgen.isolation import decimal_context
from reportgen.methods.interface import Choices, Role, Values
from reportgen.methods.spectrum.table import STEPS, Spectrum
from reportgen.methods.variations import is_factor

_WORST_OF_BINS = (
    ("theta_intmax", "theta_int", np.argmax),
    ("theta_Bbins", "theta_Bmax", np.argmax),
    ("lambda_GFbins", "lambda_GFmin", np.argmin),
)
"""Each holds a chosen step, the step of one bin that it is the worst of, and how that bin is found."""


def bins_text(numbers: Value) -> str:
    noun = "bins" if len(numbers) > 1 else "bin"
    return f"{noun} {listed(numbers, 5)}"


@dataclass
class Bins:
    spectrum: Spectrum
    run: Callable[[Values, Values, Choices], Run]
    roles: Sequence[Role]
    inputs: Mapping[str, Value]
    given: Mapping[str, Value]
    chosen: Mapping[str, Found]

    def __post_init__(self) -> None:
        running = self.spectrum.running()
        self.numbers = running + 1
        self._columns = {step: self.spectrum.column(name)[running] for name, step in STEPS.items()}
        # A trial with another greatest torque raises or lowers all bins in proportion.
        self._scale = self.inputs["T_1"] / self._columns["T_1"].max()
        self._columns["T_1"] = self._columns["T_1"] * self._scale
        any_safety = {step: Found(1.0) for role in self.roles for step in role.safeties}
        self._all = self.run({**self.inputs, **self._columns}, self.given, {**self.chosen, **any_safety})
        modes = [(role.letter, gear) for role in self.roles for gear in (1, 2)]
        self.modes = [(index, gear) for index, gear in modes if f"U_{index}bin_{gear}" in self._all.calculation.values]
        self.safeties = {mode: self._safety(*mode) for mode in self.modes}

    def column(self, step: str) -> Value:
        return np.broadcast_to(self._all.calculation.values.get(step, np.nan), self.numbers.shape)

    def at(self, index: str, gear: int, safety: float, step: str = "U_{}bin_{}") -> Value:
        """A step of each bin with its stress times this factor; by default, its damage."""
        step = step.format(index, gear)
        varied = self._all.calculation.vary({f"S_{index}_{gear}": safety}, step).values
        return np.broadcast_to(varied.get(step, np.nan), self.numbers.shape)

    def _safety(self, index: str, gear: int) -> float:
        safety, damage = f"S_{index}_{gear}", f"U_{index}bin_{gear}"
        trial = self._all.calculation.variation([safety], [damage])

        def excess(logarithm: float) -> float:
            """The logarithm of the damage sum."""
            total = np.broadcast_to(trial({safety: math.exp(logarithm)}).values[damage], self.numbers.shape).sum()
            return math.log(total) if total > 0 else -math.inf

        # No bin does damage below the end of its life curve, and any bin fails above its static limit.
        stress = self.column(f"sigma_{index}_{gear}")
        static, end = (np.min(self.column(f"sigma_{index}G{corner}_{gear}") / stress) for corner in ("stat", "end"))
        reached, _ = crossing(excess, math.log(static) + 1e-9, math.log(min(end, static)) - 1e-9, 1e-13)
        if abs(excess(reached)) < 1e-6:
            return math.exp(reached)
        # The damage leaps here. A value that is rounded up stays past the leap when someone works it again.
        return float(decimal_context(6, ROUND_CEILING).create_decimal(math.exp(reached) * (1 + 1e-9)))

    def found(self) -> dict[str, Found]:
        found, values = {}, self._all.calculation.values
        for (index, gear), safety in self.safeties.items():
            found[f"S_{index}_{gear}"] = Found(safety, row="the factor on stress at which the damage sum reaches 1")
            for ending, factor, row in (
                ("S", safety, "the sum over all bins"),
                ("", 1.0, "the same sum, with the stresses as they are"),
                ("req", values[f"S_{index}min"], "the same sum, with the stresses times the required safety factor"),
            ):
                found[f"U_{index}{ending}_{gear}"] = Found(float(self.at(index, gear, factor).sum()), row=row)
            stresses = values[f"S_{index}min"] * self.column(f"sigma_{index}_{gear}")
            if len(above := self.numbers[stresses > self.column(f"sigma_{index}Gstat_{gear}")]):
                found[f"n_{index}stat_{gear}"] = Found(float(len(above)), row=bins_text(above))
        return found | self._worst_bins() | self._worst_speeds() | self._at_standstill()

    def _worst_bins(self) -> dict[str, Found]:
        found = {}
        for name, step, worst in _WORST_OF_BINS:
            if step in self._all.calculation.values:
                at = int(worst(column := self.column(step)))
                found[name] = Found(float(column[at]), row=f"that of bin {self.numbers[at]}")
        return found

    def _worst_speeds(self) -> dict[str, Found]:
        """The static stresses that are greater in another bin than in the worked one."""
        found, torques = {}, self._columns["T_1"]
        for index, gear in self.modes:
            step, stresses = f"sigma_{index}bins_{gear}", self.column(f"sigma_{index}stat_{gear}")
            # Once it is part of the calculation, every trial needs its own value of it.
            if step in self.chosen or stresses.max() > stresses[torques == torques.max()].min():
                at = int(np.argmax(stresses))
                found[step] = Found(float(stresses[at]), row=f"that of bin {self.numbers[at]}")
        return found

    def _at_standstill(self) -> dict[str, Found]:
        """The greatest torque at standstill, if it is above all that the gears turn under."""
        if not len(held := self._held()):
            return {}
        torques = self.spectrum.column("torque")
        at = held[np.argmax(torques[held])]
        return {"T_still": Found(float(torques[at] * self._scale), row=f"that of bin {at + 1}")}

    def _held(self) -> Value:
        """The indices of the bins at standstill whose torque is above that of all others."""
        torques = self.spectrum.column("torque")
        return np.flatnonzero((self.spectrum.column("speed") == 0) & (torques > torques[self.numbers - 1].max()))

    def given_for_one_load(self) -> list[str]:
        """The given steps that differ from bin to bin, and are no factors."""
        outcomes = self._all.calculation.outcomes
        varying = (step for step in self.given if step in outcomes and np.ndim(outcomes[step].computed))
        stems = tuple(stem for role in self.roles for stem in (f"{role.safety}_", f"U_{role.letter}"))
        sums = [step for step in self.given if step.startswith(stems)]
        return [step for step in varying if not is_factor(step)] + sums

    def findings(self, worked: Run) -> Iterator[Finding]:
        """What the worked bin does not show."""
        yield from self.spectrum.findings
        if "T_stat" not in worked.calculation.values and len(held := self._held() + 1):
            message = f"The torque at standstill in {bins_text(held)} is above any that was rated, and is not checked."
            yield Finding(code="not_rated", severity="warning", message=message, bearing="incomplete")
        yield from self._without_share(worked)
        for rule in self._further_rules(worked):
            if len(broken := np.flatnonzero(np.broadcast_to(self._all.calculation.breaks(rule), self.numbers.shape))):
                assert rule.severity != "refusal", "no requirement depends on the load"
                first = {step: float(column[broken[0]]) for step, column in self._columns.items()}
                words = self.run({**self.inputs, **first}, self.given, self.chosen).worded(rule)
                message = f"In bin {self.numbers[broken[0]]}: {words[0].lower()}{words[1:]}"
                if len(broken) > 1:
                    message += f" The same holds for {bins_text(self.numbers[broken[1:]])}."
                yield Finding(
                    code=rule.code, severity=rule.severity, message=message, bearing=self._bearing(rule, broken)
                )

    def _without_share(self, worked: Run) -> Iterator[Finding]:
        """A table with rounded shares may print 0 % for its greatest torque."""
        values, column = worked.calculation.values, self.spectrum.column
        rated = values.get("T_stat", values["K_A"] * values["T_1"])
        above = values["K_A"] * column("torque") * self._scale > rated * (1 + 1e-9)
        if len(idle := np.flatnonzero(above & (column("share") == 0) & (column("speed") > 0))):
            message = (
                f"The torque in {bins_text(idle + 1)} is above any that was rated, and has a share of 0. State its "
                "share, or state it as load.peak_torque."
            )
            yield Finding(code="not_rated", severity="warning", message=message, bearing="incomplete")

    def _further_rules(self, worked: Run) -> list[Rule]:
        """Lists the rules that the worked bin keeps, and that another may break."""
        rules = (rule for rule in self._all.rules if not rule.listed and not rule.if_stated)
        return [rule for rule in rules if rule.code != "slow_speed" and not worked.calculation.breaks(rule)]

    def _bearing(self, rule: Rule, bins: Value) -> Bearing:
        """Nearly every spectrum has a light bin. That its factors are uncertain matters only if it does damage, or
        has the thinnest film."""
        if rule.severity != "warning":
            return ""
        if rule.harmless_if and np.all(
            np.broadcast_to(self._all.calculation.holds(rule.harmless_if), self.numbers.shape)[bins]
        ):
            return "none"
        damaging = any(np.any(self.at(*mode, safety)[bins] > 0) for mode, safety in self.safeties.items())
        thinnest = "lambda_GFmin" in self._all.calculation.values and np.argmin(self.column("lambda_GFmin")) in bins
        return "condition" if damaging or thinnest or rule.code != "outside_validity" else "none"
