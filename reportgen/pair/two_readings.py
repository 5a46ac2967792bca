"""Values that can be read in two ways: a point that may group thousands, and a speed in 1/s."""

import math
import re
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text
from reportgen.engine.record import Step
from reportgen.spec.numbers import thousandfold
from reportgen.spec.quantities import may_be_radians_per_second, normalised
from reportgen.spec.reader import Spec

_LARGE_LENGTHS = ("centre_distance", "tip_diameter", "inner_diameter", "outer_diameter", "bearing_span", "offset")
_NOT_INPUTS = ("claims.", "search.require.")

# A thousandfold value is plausible up to these.
_LONGEST_LIFE = 1e6  # h
_GREATEST_UNIT_LOAD = 1000  # MPa: the tangential load over face width and module
_FASTEST_PITCH_LINE = 150  # m/s
_FASTEST_SIZED_PINION = 30_000  # 1/min


class _Typed(NamedTuple):
    """One number of the spec, or of a table that it names."""

    key: str
    text: str
    value: float
    unit: str


class _Sizes(NamedTuple):
    """The rough sizes of the gears, in mm."""

    module: float
    width: float
    pinion: float
    centres: float

    def carry(self, torque: float) -> bool:
        return 2000 * torque / (self.pinion * self.width * self.module) <= _GREATEST_UNIT_LOAD

    def can_turn_at(self, speed: float) -> bool:
        return math.pi * self.pinion * speed / 60_000 <= _FASTEST_PITCH_LINE


def two_readings(spec: Spec, steps: Mapping[str, Step]) -> Iterator[Finding]:
    """Each step gets one warning at the most."""
    judge, told = _Judge(spec, steps), set[str]()
    for typed in _numbers(spec):
        if (message := judge.doubt(typed)) and (step := _step_of(typed, steps)) and step not in told:
            told.add(step)
            yield Finding(code="unlikely_value", severity="warning", message=message, step=step)


def _numbers(spec: Spec) -> Iterator[_Typed]:
    for entry in (*spec.entries.values(), *spec.cells):
        for text, reading in zip(entry.typed.split(", "), entry.readings, strict=False):
            if isinstance(reading.value, float) and not entry.path.startswith(_NOT_INPUTS):
                yield _Typed(entry.path, text, reading.value, reading.unit)


def _step_of(typed: _Typed, steps: Mapping[str, Step]) -> str:
    """The step that a number states. For a bin or a candidate that is not the worked one, that of the worked one."""
    alike = [step for step in steps.values() if step.key and step.unit == typed.unit]
    return next((step.id for step in alike if step.key == typed.key), alike[0].id if alike else "")


class _Judge:
    def __init__(self, spec: Spec, steps: Mapping[str, Step]) -> None:
        self.steps = steps
        # Gears that are sized suit any load, and so say nothing about it.
        self.sizes = None if "sizing" in spec.lines else _sizes(steps)

    def doubt(self, typed: _Typed) -> str:
        if typed.unit == "1/min" and typed.value and may_be_radians_per_second(typed.text):
            turns, radians = (quantity_text(speed, typed.unit, -1) for speed in (typed.value, typed.value / math.tau))
            return (
                f"{typed.key} is {typed.text}, which is read as turns per second, or {turns}. As an angular velocity "
                f"it would be {radians}. Write rad/s for that, or rev/s for turns."
            )
        if (meant := thousandfold(normalised(typed.text))) and self._likelier_thousandfold(typed):
            return (
                f"{typed.key} is {typed.text}, which is read with three decimals. Did you mean {meant}? If not, "
                "write it with more or fewer decimals."
            )
        return ""

    def _likelier_thousandfold(self, typed: _Typed) -> bool:
        larger = 1000 * typed.value
        given = self.steps.get(typed.key.removeprefix("given."))
        if given and isinstance(given.computed, float) and given.computed:
            return abs(given.computed) > math.sqrt(1000) * abs(typed.value)
        match typed.unit:
            case "h":
                return larger <= _LONGEST_LIFE
            case "cSt":
                return _ends_in_zero(typed)
            case "1/min":
                return self._can_turn_at(larger)
            case "N*m" if self.sizes:
                return self.sizes.carry(larger / self._reduction(typed))
            case "N*m":
                return _ends_in_zero(typed) or typed.value < 10
            case "kW" if self.sizes and (speed := self._speed()):
                return self.sizes.carry(60_000 * larger / (math.tau * speed))
            case "kW":
                return typed.value < 1
            case "mm" if self.sizes and typed.key.endswith(_LARGE_LENGTHS):
                return larger <= 10 * self.sizes.centres
        return False

    def _can_turn_at(self, speed: float) -> bool:
        return self.sizes.can_turn_at(speed) if self.sizes else speed <= _FASTEST_SIZED_PINION

    def _reduction(self, typed: _Typed) -> float:
        """By this a torque is greater than the pinion's."""
        return _value(self.steps, "z_2") / _value(self.steps, "z_1") if "wheel_" in typed.key else 1.0

    def _speed(self) -> float:
        """The pinion's speed as it was probably meant, or 0."""
        if "n_1" not in self.steps:
            return 0.0
        speed = _value(self.steps, "n_1")
        typed = (self.steps[step].typed for step in ("n_1", "n_2") if step in self.steps)
        grouped = any(thousandfold(normalised(text)) for text in typed)
        return 1000 * speed if grouped and self._can_turn_at(1000 * speed) else speed


def _ends_in_zero(typed: _Typed) -> bool:
    """Few people write a last decimal of 0, while most round thousands end in one."""
    return bool(re.search("[.,][0-9]{2}0", typed.text))


def _value(steps: Mapping[str, Step], step: str) -> float:
    return float(steps[step].value)


def _sizes(steps: Mapping[str, Step]) -> _Sizes | None:
    if not {"z_1", "z_2", "b_1", "b_2"} <= steps.keys() or steps.keys().isdisjoint(("m_n", "P_nd")):
        return None
    module = _value(steps, "m_n") if "m_n" in steps else 25.4 / _value(steps, "P_nd")
    pinion, wheel = (module * _value(steps, step) for step in ("z_1", "z_2"))
    return _Sizes(module, min(_value(steps, "b_1"), _value(steps, "b_2")), pinion, (pinion + wheel) / 2)
