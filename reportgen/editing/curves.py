"""A check of the strength over one input. Each point is a whole calculation of the spec with that value typed in."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

import numpy as np

from reportgen.editing.changing import Edit, edited
from reportgen.editing.form import unit_to_type
from reportgen.editing.stating import Statements, unit_after
from reportgen.editing.values import KeyPath, dotted, value_at
from reportgen.engine.checks import Check
from reportgen.engine.exhibits import Axis, Figure, Line, Mark
from reportgen.engine.gears import local_id, stem_of, titled
from reportgen.engine.record import SEARCHED, Step
from reportgen.errors import BadValue, Fault, InputError, quoted
from reportgen.pipeline import calculated, parse_spec, recorded
from reportgen.progress import Progress
from reportgen.spec.kinds import Measure
from reportgen.spec.numbers import read_number
from reportgen.us_units.shown import as_shown

_NUMBER_AND_UNIT = re.compile(r"([-+−]?[0-9.,]+(?:[eE][-+]?[0-9]+)?)(?: *((?:[^\W\d]|[°%]|(?<= )1/)\D*))?")
"""Any other text, such as ISO VG 220, is varied in the unit of its step."""
_POINTS = 17
_REACH = 0.25
"""A curve first runs so far to each side of the present value."""
_RANGES = {"x": (-0.5, 0.5), "beta": (-10, 10), "theta_oil": (-20, 20), "A": (-2, 2), "n_FZG": (-3, 3)}
"""The same, as differences, for inputs whose present value says nothing of their range."""


@dataclass(frozen=True)
class Input:
    """A number that a curve can run over."""

    path: KeyPath
    title: str
    value: float
    unit: str
    """As it is typed."""
    whole: bool
    start: float
    end: float


@dataclass(frozen=True)
class Point:
    at: float
    check: Check | None = None
    """None if the spec is refused there, or has no such check."""
    conclusion: str = ""
    remark: str = ""
    """Why it is refused, or which other checks fail."""


def inputs_of(spec: Statements) -> dict[str, Input]:
    """By their dotted keys: the numbers that the spec states, and those that are assumed. The load is first."""
    inputs: dict[str, Input] = {}
    for step in as_shown(spec.record).steps:
        if isinstance(step.value, str) or step.kind not in ("input", "given", "default"):
            continue
        path = spec.own_place(step.id) if step.kind == "default" else spec.stated_place(step.id)
        if path and not step.typed.endswith(SEARCHED) and (one := _input(spec, step, path)):
            inputs.setdefault(dotted(path), one)
    return dict(sorted(inputs.items(), key=lambda item: item[1].path[0] != "load"))


def _input(spec: Statements, step: Step, path: KeyPath) -> Input | None:
    typed, key = value_at(spec.values, path), spec.key_at(path)
    if typed is not None and not isinstance(typed, str):
        return None
    value, unit = float(step.value), unit_after(step.id, step.unit)
    if typed and (plain := _NUMBER_AND_UNIT.fullmatch(typed)):
        try:
            value, unit = read_number(plain[1], spec.marks).value, plain[2] or ""
        except BadValue:
            return None
    kind = key.kind if key else None
    whole = isinstance(kind, Measure) and kind.whole
    below, above = _RANGES.get(stem_of(local_id(step.id)), (-_REACH * abs(value), _REACH * abs(value) or 1))
    start, end = (float(f"{value + reach:.2g}" if not whole else round(value + reach)) for reach in (below, above))
    if isinstance(kind, Measure) and unit == unit_to_type(kind.unit):
        start, end = max(start, kind.least), min(end, kind.most)
    is_shared = bool(spec.record.meshes) and path[0] != "stages"
    title = key.title if key and is_shared else titled(step, spec.record.gear_names)
    return Input(path, title, value, unit, whole, min(start, value), max(end, value))


def points_over(
    spec: Statements, file: Path, check_id: str, over: Input, ends: tuple[float, float], progress: Progress
) -> Iterator[Point]:
    start, end = ends
    if not (math.isfinite(start) and math.isfinite(end) and start < end):
        raise InputError(Fault("", None, "", "this is not a range", "give two numbers, the smaller one first"))
    spread = np.linspace(start, end, _POINTS).tolist()
    present = [over.value] if start <= over.value <= end else []
    values = sorted({*(float(round(one)) if over.whole else float(f"{one:.6g}") for one in spread), *present})
    for done, value in enumerate(values):
        tell = partial(progress, done, len(values))
        tell()
        text = edited(spec.text, [Edit(over.path, spec.with_unit(value, over.unit))])
        yield _point(value, text, file, check_id, tell)


def _point(at: float, text: str, file: Path, check_id: str, tell: Callable[[], None]) -> Point:
    """A search tells the curve's progress again and again, so that it can be stopped."""
    try:
        gears = calculated(parse_spec(text, file), lambda *_: tell())
        record = as_shown(recorded(gears, with_exhibits=False, with_advice=False))
    except InputError as error:
        fault = error.faults[0]
        return Point(at, conclusion="refused", remark=f"{fault.key}: {fault.cause}")
    own = next((check for check in record.checks if check.id == check_id), None)
    failed = (check for check in record.checks if not check.passed and check.severity == "error" and check is not own)
    others = [titled(check, record.gear_names) for check in failed]
    return Point(at, own, record.concluded, f"Fails: {'; '.join(others)}" if others else "")


def figure_of(check: Check, title: str, over: Input, points: list[Point]) -> Figure:
    rated = [(point, point.check) for point in points if point.check]
    if len(rated) < 2:
        reason = next((point.remark for point in points if point.remark), "there is no such check")
        cause = f"{quoted(title)} has no curve in this range ({reason})"
        raise InputError(Fault("", None, "", cause, "choose another range or input"))
    # A point without a value breaks the line.
    runs: list[list[tuple[float, float]]] = [[]]
    for point in points:
        if point.check:
            runs[-1].append((point.at, point.check.value))
        else:
            runs.append([])
    lines = [Line(points=tuple(run), style="first") for run in runs if run]
    lines.append(Line(points=tuple((point.at, own.limit) for point, own in rated), style="second", label="limit"))
    marks = [
        Mark(
            at=(point.at, own.value),
            label="now" if point.at == over.value else "",
            style="point" if point.conclusion == "pass" else "hollow",
        )
        for point, own in rated
    ]
    return Figure(
        id="curve",
        kind="plot",
        caption=f"{title}, with all other keys as they are typed. At a filled point, the whole report concludes PASS.",
        x=Axis(label=over.title, unit=over.unit),
        y=Axis(label=f"`{check.step}`", unit=check.unit),
        lines=tuple(lines),
        marks=tuple(marks),
    )
