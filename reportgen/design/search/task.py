"""The section `search`: which keys take which values, what must hold, and what is to be best."""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

import numpy as np

from reportgen.engine.digits import quantity_text
from reportgen.engine.record import SEARCHED
from reportgen.engine.units import Value
from reportgen.spec.kinds import Kind, Measure, Reading
from reportgen.spec.names import BOTH_GEARS, step_hint
from reportgen.spec.reader import Entry, Spec

MOST_CANDIDATES = 50_000_000
_VARY, _REQUIRE = "search.vary.", "search.require."


@dataclass(frozen=True)
class Variable:
    """A key and its values: a list, or `count` of them from `start` by `step`, the last being `end`."""

    name: str
    line: int
    unit: str
    count: int
    listed: tuple[float, ...] = ()
    start: float = 0
    step: float = 0
    end: float = 0

    @property
    def paths(self) -> list[str]:
        own = self.name.removeprefix(BOTH_GEARS)
        return [self.name] if own == self.name else [f"pinion.{own}", f"wheel.{own}"]

    def values(self, indices: Value) -> Value:
        if self.listed:
            return np.asarray(self.listed)[indices]
        # Rounded, so that 35 steps of 0.01 are the 0.35 that a user would type.
        exact = np.round(self.start + self.step * indices, 11 - math.floor(math.log10(self.step)))
        return np.where(indices == self.count - 1, self.end, exact)[()]

    def put(self, spec: Spec, index: int) -> None:
        """States one of the values in the spec, as if it had been typed at the key."""
        reading = Reading(float(self.values(index)) + 0.0, self.unit)
        entry = Entry("", self.line, f"{quantity_text(reading.value, self.unit)}, {SEARCHED}", (reading,))
        for path in self.paths:
            spec.entries[path], spec.lines[path] = replace(entry, path=path), self.line


@dataclass(frozen=True)
class Search:
    variables: tuple[Variable, ...]
    ranges: dict[str, tuple[float, float]]
    objective: str
    maximise: bool

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(variable.count for variable in self.variables)

    @property
    def objective_path(self) -> str:
        return "search.maximise" if self.maximise else "search.minimise"


def read_search(spec: Spec, step_kinds: Mapping[str, Kind]) -> Search:
    """Refuses a faulty one."""
    spec.refuse_if_faulty()
    variables = tuple(_variable(spec, name) for name in _names(spec, _VARY, ("from", "to", "step")))
    ranges = {step: _range(spec, step) for step in _names(spec, _REQUIRE, ("min", "max"))}
    goals = [entry for name in ("maximise", "minimise") if (entry := spec.entries.get(f"search.{name}"))]
    if len(goals) != 1:
        spec.fault("search", "a search needs one goal", "state either maximise or minimise, with a step id")
    elif not isinstance(step_kinds.get(str(goals[0].value)), Measure):
        steps = [step for step, kind in step_kinds.items() if isinstance(kind, Measure)]
        spec.fault(goals[0].path, "there is no step with this id", step_hint(str(goals[0].value), steps))
    paths = [path for variable in variables for path in variable.paths]
    if not paths or len(set(paths)) < len(paths):
        spec.fault("search.vary", "a search varies one key or more, each once", "name each key once")
    if (count := math.prod(variable.count for variable in variables)) > MOST_CANDIDATES:
        cause = f"these are {quantity_text(float(min(count, 10**300)))} candidates, and the limit is 50 million"
        spec.fault("search.vary", cause, "use larger steps, then search again around the best")
    spec.refuse_if_faulty()
    return Search(variables, ranges, str(goals[0].value), goals[0].path.endswith("maximise"))


def _names(spec: Spec, prefix: str, inner: Collection[str]) -> list[str]:
    return [
        path.removeprefix(prefix) for path in spec.lines if path.startswith(prefix) and path.split(".")[-1] not in inner
    ]


def _variable(spec: Spec, name: str) -> Variable:
    path = _VARY + name
    entries = [entry for key, entry in spec.entries.items() if path in (key, key.rpartition(".")[0])]
    if len({reading.unit for entry in entries for reading in entry.readings}) > 1:
        spec.fault(path, "some of these values are in modules, and some are lengths", "write all in the same way")
    if any(isinstance(reading.value, str) for entry in entries for reading in entry.readings):
        spec.fault(path, "a search varies numbers only", "write each value as a number")
        spec.refuse_if_faulty()
    if entry := spec.entries.get(path):
        listed = tuple(float(reading.value) for reading in entry.readings)
        return Variable(name, entry.line, entry.readings[0].unit, len(listed), listed)
    start, end, step = (spec.entries[f"{path}.{part}"].readings[0] for part in ("from", "to", "step"))
    first, last, size = (float(reading.value) for reading in (start, end, step))
    if last < first:
        spec.fault(path, "'to' is less than 'from'", "swap them")
    count = math.ceil(max(last - first, 0) / size - 1e-9) + 1
    return Variable(name, spec.lines[path], start.unit, count, (), first, size, last)


def _range(spec: Spec, step: str) -> tuple[float, float]:
    path = _REQUIRE + step
    ends = [float(reading.value) for reading in entry.readings] if (entry := spec.entries.get(path)) else []
    if not entry:
        named = ((spec.entries.get(f"{path}.{name}"), far) for name, far in (("min", -math.inf), ("max", math.inf)))
        ends = [float(end.value) if end else far for end, far in named]
    if len(ends) != 2 or ends[0] > ends[1] or all(map(math.isinf, ends)):
        spec.fault(path, "this is not a range", "write [least, greatest], {min: ...} or {max: ...}")
    return ends[0], ends[-1]
