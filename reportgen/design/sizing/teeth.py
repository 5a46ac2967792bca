"""Chooses the numbers of teeth where plain rounding leaves a large sum of the shifts, or an unwanted common factor."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile

import numpy as np

from reportgen.engine.calculation import Calculation, Found
from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text
from reportgen.engine.units import Value
from reportgen.methods.sizing.dimensions import GREATEST_SHIFT_SUM
from reportgen.pair.plan import Plan

_NOISE = 1e-9


def beyond_moderate(shift_sum: float) -> float:
    """How far a sum of the shifts lies outside the range from 0 to 1.2."""
    if math.isnan(shift_sum):
        return math.inf
    return max(-shift_sum, shift_sum - GREATEST_SHIFT_SUM, 0)


def sum_text(shift_sum: float) -> str:
    return quantity_text(float(shift_sum), extra=-2)


def _common_factor(values: Mapping[str, Value]) -> int:
    return math.gcd(round(values["z_1"]), round(values["z_2"]))


def _wheels_within_tolerance(values: Mapping[str, Value]) -> list[int]:
    """The wheel nearest to the ratio comes first. None is smaller than its pinion."""
    exact, tolerance = values["i"] * values["z_1"], values["e_ratio"]
    fewest = max(math.ceil(exact * (1 - tolerance) - _NOISE), round(values["z_1"]))
    most = math.floor(exact * (1 + tolerance) + _NOISE)
    return sorted(range(fewest, most + 1), key=lambda teeth: (abs(teeth - exact), -teeth))


def _pinions_within_tolerance(values: Mapping[str, Value]) -> list[int]:
    """The pinion nearest to the ratio comes first. None is larger than its wheel."""
    exact, tolerance = values["z_2"] / values["i"], values["e_ratio"]
    fewest = math.ceil(exact / (1 + tolerance) - _NOISE)
    most = min(math.floor(exact / (1 - tolerance) + _NOISE), round(values["z_2"]))
    return sorted(range(fewest, most + 1), key=lambda teeth: abs(exact / teeth - 1))


def _without_common_factor(candidates: Sequence[int], mate: float) -> list[int]:
    return [teeth for teeth in candidates if math.gcd(teeth, round(mate)) == 1]


def _hunting_in_housing(values: Mapping[str, Value]) -> dict[str, Found]:
    """Where no shift can help, the teeth keep their sum. Empty if no split of it will do."""
    total = round(values["z_1"] + values["z_2"])
    misses = {teeth: abs((total - teeth) / teeth / values["i"] - 1) for teeth in range(5, total // 2 + 1)}
    fitting = _without_common_factor([teeth for teeth in misses if misses[teeth] <= values["e_ratio"]], total)
    row = f"the nearest to the ratio that has no factor in common with the rest of {total} teeth"
    return {"z_1": Found(float(min(fitting, key=misses.__getitem__)), row=row)} if fitting else {}


def _more_or_fewer(teeth: int, nearest: float) -> str:
    return f"{abs(teeth - nearest):.0f} {'more' if teeth > nearest else 'fewer'}"


@dataclass(frozen=True)
class Teeth:
    """`found` holds the choices made so far, such as the size. Each method returns further ones."""

    inputs: Mapping[str, Value]
    given: Mapping[str, Value]
    plan: Plan

    def usual(self, found: Mapping[str, Found]) -> dict[str, Found]:
        """For a pinion whose teeth are stated, or rounded down."""
        start = self._geometry(found)
        more = self._more_on_wheel(start)
        teeth = start.values | {step: choice.value for step, choice in more.items()}
        if not self.lack_hunting_tooth(teeth):
            return more
        return self._hunting(found, start.values) or more

    def wheel_for(self, found: Mapping[str, Found]) -> dict[str, Found] | None:
        """For a pinion whose teeth are rounded up. None if no wheel is within the tolerance of the ratio."""
        values = self._geometry(found).values
        if self.lack_hunting_tooth(values) and (hunting := self._hunting(found, values)):
            return hunting
        wheels = _wheels_within_tolerance(values)
        if self._hunting_wanted:
            wheels = _without_common_factor(wheels, values["z_1"]) or wheels
        if not wheels:
            return None
        teeth, shift_sum = self._most_moderate(found, "z_2", wheels)
        if teeth == values["z_2"]:
            return {}
        change = f"from {sum_text(values['x_sum'])} to" if "x_sum" in values else "to"
        row = f"{_more_or_fewer(teeth, values['z_2'])}, to bring the sum of the shifts {change} {sum_text(shift_sum)}"
        return {"z_2": Found(float(teeth), row=row)}

    def lack_hunting_tooth(self, values: Mapping[str, Value]) -> bool:
        """Whether the spec asks for a hunting tooth, and these teeth have a common factor."""
        return self._hunting_wanted and {"z_1", "z_2"} <= values.keys() and _common_factor(values) > 1

    def findings(self, values: Mapping[str, Value]) -> list[Finding]:
        if not self.lack_hunting_tooth(values):
            return []
        if self.is_fixed("z_1") and self.is_fixed("z_2"):
            advice = "The spec states both numbers. Change one of them, or leave it open."
        else:
            advice = (
                "The tolerance of the ratio allows no correctly meshing pair of this size without such a factor. "
                "Widen it."
            )
        message = (
            f"The pair has no hunting tooth: {values['z_1']:.0f} and {values['z_2']:.0f} teeth have the common factor "
            f"{_common_factor(values)}. {advice}"
        )
        return [Finding(code="no_hunting_tooth", severity="warning", message=message, step="Delta_u")]

    def is_fixed(self, step: str) -> bool:
        return step in self.inputs or step in self.given

    @property
    def _hunting_wanted(self) -> bool:
        return bool(self.inputs.get("hunting_tooth") == "yes")

    def _geometry(self, found: Mapping[str, Found]) -> Calculation:
        """As far as the sum of the shifts."""
        calculation = Calculation(self.plan.units, self.given, found).state(self.inputs)
        # A standard may find the strength of its materials before the sizing.
        for topic in takewhile(lambda one: one.id != "geometry", self.plan.scheme.topics):
            calculation.run(topic.formulas)
        return calculation.run(self.plan.scheme.topic("geometry").parts[0].formulas)

    def _more_on_wheel(self, start: Calculation) -> dict[str, Found]:
        """Adds wheel teeth, within the tolerance of the ratio, where the shifts would add up to too much."""
        values = start.values
        if not {"z_2_calc", "a_R"} <= values.keys() or not values.get("x_sum", 0) > GREATEST_SHIFT_SUM:
            return {}
        teeth = np.arange(values["z_2_calc"], max(_wheels_within_tolerance(values), default=0) + 1)
        if len(teeth) < 2:
            return {}
        sums = np.broadcast_to(start.vary({"z_2": teeth}, "x_sum").values["x_sum"], teeth.shape)
        added = int(np.argmax(sums <= GREATEST_SHIFT_SUM)) if np.any(sums <= GREATEST_SHIFT_SUM) else len(teeth) - 1
        row = f"{added} more, to lower the sum of the shifts from {sum_text(sums[0])} to {sum_text(sums[added])}"
        return {"z_2": Found(float(teeth[added]), row=row)} if added else {}

    def _hunting(self, found: Mapping[str, Found], values: Mapping[str, Value]) -> dict[str, Found]:
        """Other teeth on the wheel, or on the pinion if the wheel's are fixed. Empty if none will do."""
        if self.plan.gearing.shifts_cancel and self.is_fixed("a"):
            return {} if self.is_fixed("z_1") or self.is_fixed("z_2") else _hunting_in_housing(values)
        if not self.is_fixed("z_2"):
            step, mate, candidates = "z_2", values["z_1"], _wheels_within_tolerance(values)
        elif not self.is_fixed("z_1"):
            step, mate, candidates = "z_1", values["z_2"], _pinions_within_tolerance(values)
        else:
            return {}
        candidates = _without_common_factor(candidates, mate)
        if not candidates:
            return {}
        teeth, shift_sum = self._most_moderate(found, step, candidates)
        if math.isnan(shift_sum):
            return {}
        row = f"the nearest to the ratio that has no factor in common with {mate:.0f}"
        if teeth != candidates[0]:
            row = f"has no factor in common with {mate:.0f}, and a more moderate sum of the shifts than {candidates[0]}"
            row += " teeth would give"
        return {step: Found(float(teeth), row=row)}

    def _most_moderate(self, found: Mapping[str, Found], step: str, candidates: Sequence[int]) -> tuple[int, float]:
        """The first candidate whose sum of the shifts is moderate, or else nearest to that; and this sum."""
        sums: dict[int, float] = {}
        for teeth in candidates:
            sums[teeth] = self._geometry({**found, step: Found(float(teeth))}).values.get("x_sum", math.nan)
            if not beyond_moderate(sums[teeth]):
                break
        best = min(sums, key=lambda teeth: beyond_moderate(sums[teeth]))
        return best, sums[best]
