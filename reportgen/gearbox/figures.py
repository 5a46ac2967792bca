"""A gearbox as a whole: its layout and its planetary stages to scale, and the safeties of all its gears."""

from collections.abc import Iterator, Sequence
from itertools import cycle

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.checks import Check
from reportgen.engine.exhibits import Axis, Figure, Line, Mark, line_through
from reportgen.engine.units import Value
from reportgen.gearbox.calculating import Gearbox
from reportgen.gearbox.stage import RatedStage
from reportgen.methods.geometry.drawing import half_tooth

_SHAPE = 2.3
"""A drawing is at least so many times as wide as high."""
_MOST_TEETH = 150
"""A gear with more is drawn as its tip circle."""
_LONGEST_BAR = 4.0


def overview_of(gearbox: Gearbox, checks: Sequence[Check]) -> list[Figure]:
    sound = [stage for stage in gearbox.stages if not any(mesh.pair.calculation.failed for mesh in stage.meshes)]
    figures = [_layout(gearbox), _safeties(gearbox, checks), *(_section(stage) for stage in sound if stage.planets)]
    return [figure for figure in figures if figure]


def _drawing(name: str, caption: str, lines: Sequence[Line], marks: Sequence[Mark] = ()) -> Figure:
    points = np.array([point for line in lines for point in line.points])
    middle, (width, height) = (points.max(axis=0) + points.min(axis=0)) / 2, np.ptp(points, axis=0)
    height = max(1.2 * height, 0.2 * width)
    width = max(1.2 * width, _SHAPE * height)
    x, y = (
        Axis(label="", unit="mm", limits=(float(at - size / 2), float(at + size / 2)))
        for at, size in zip(middle, (width, height), strict=True)
    )
    return Figure(id=name, kind="drawing", caption=caption, x=x, y=y, lines=tuple(lines), marks=tuple(marks))


def _box(x: float, y: float, width: float, height: float, style: str, label: str = "") -> Line:
    """About its middle."""
    across, up = np.array([-1, 1, 1, -1, -1]) / 2, np.array([-1, -1, 1, 1, -1]) / 2
    return line_through(x + width * across, y + height * up, style, label)


def _rim(values: dict[str, Value]) -> float:
    """The outer diameter of a ring, as stated or as it is drawn."""
    return float(values.get("d_o_2", values["d_f_2"] + 6 * values["m_n"]))


def _layout(gearbox: Gearbox) -> Figure:
    meshes = [stage.meshes[-1].pair.calculation.values for stage in gearbox.stages]
    widths = [
        max(_width(mesh.pair.calculation.values, gear) for mesh in stage.meshes for gear in (1, 2))
        for stage in gearbox.stages
    ]
    gap = max(0.5 * max(widths), 0.12 * max(values["d_2"] for values in meshes))
    x, axis, sides = gap, 0.0, cycle((-1, 1))
    bodies, shafts, marks = list[Line](), list[Line](), [Mark(at=(0, 0), label="input", style="text", side=(-1, 0))]
    for stage, width in zip(gearbox.stages, widths, strict=True):
        middle, end = x + width / 2, x + width + gap
        gears, out = (
            _planetary_gears(stage, middle, axis) if stage.planets else _pair_gears(stage, middle, axis, next(sides))
        )
        bodies += gears
        shafts += [
            line_through([x - gap, x + width], axis, "centre", "axes"),
            line_through([x, end], out, "centre", "axes"),
        ]
        top = max(y for line in gears for _, y in line.points)
        marks.append(Mark(at=(float(middle), top), label=stage.names.scope[1:-1], style="text"))
        x, axis = end, out
    marks.append(Mark(at=(float(x), float(axis)), label="output", style="text", side=(1, 0)))
    caption = (
        "The numbered stages, unrolled into one plane: face widths and pitch circles to scale. The spacing along the "
        "shafts is not calculated."
    )
    return _drawing("layout", caption, [*bodies, *shafts], marks)


def _pitch_diameter(values: dict[str, Value], gear: int) -> float:
    return float(values[f"d_w_{gear}" if f"d_w_{gear}" in values else f"d_{gear}"])


def _ring_boxes(values: dict[str, Value], x: float, y: float, label: str) -> list[Line]:
    inside, outside = _pitch_diameter(values, 2), _rim(values)
    return [
        _box(x, y + side * (inside + outside) / 4, _width(values, 2), (outside - inside) / 2, "body-second", label)
        for side in (-1, 1)
    ]


def _width(values: dict[str, Value], gear: int) -> float:
    """With the gap of double helical teeth."""
    return float(values[f"b_tot_{gear}" if f"b_tot_{gear}" in values else f"b_{gear}"])


def _pair_gears(stage: RatedStage, x: float, axis: float, side: int) -> tuple[list[Line], float]:
    """Its gears, and the height of its output shaft."""
    values = stage.meshes[0].pair.calculation.values
    out = axis + side * float(values["a"])
    pinion, wheel = (out, axis) if values["driving"] == "wheel" else (axis, out)
    if values.get("internal_2") == "yes":
        large = _ring_boxes(values, x, wheel, "wheels and rings")
    else:
        large = [_box(x, wheel, _width(values, 2), _pitch_diameter(values, 2), "body-second", "wheels and rings")]
    return [
        *large,
        _box(x, pinion, _width(values, 1), _pitch_diameter(values, 1), "body-first", "pinions and suns"),
    ], out


def _planetary_gears(stage: RatedStage, x: float, axis: float) -> tuple[list[Line], float]:
    inner, outer = (mesh.pair.calculation.values for mesh in stage.meshes)
    heights = [axis + side * inner["a"] for side in (1, -1)[: stage.planets]]
    planets = [_box(x, y, _width(inner, 2), _pitch_diameter(inner, 2), "body-third", "planets") for y in heights]
    pins = [line_through(x + np.array([-0.6, 0.6]) * _width(inner, 2), y, "centre", "axes") for y in heights]
    sun = _box(x, axis, _width(inner, 1), _pitch_diameter(inner, 1), "body-first", "pinions and suns")
    return [*_ring_boxes(outer, x, axis, "wheels and rings"), *planets, sun, *pins], axis


def _toothed(calculation: Calculation, gear: int, turned: float) -> Value:
    """The outline as complex numbers, with the middle of a tooth at this angle."""
    teeth = round(calculation.values[f"z_{gear}"])
    if teeth > _MOST_TEETH:
        return _circle(calculation.values[f"d_a_{gear}"] / 2)
    radius, angle = (np.asarray(part)[[0, 12, 24, 32, 39, -1]] for part in half_tooth(calculation, gear))
    tooth = np.append(radius * np.exp(-1j * angle), (radius * np.exp(1j * angle))[::-1])
    outline = np.outer(np.exp(1j * (turned + 2 * np.pi * np.arange(teeth) / teeth)), tooth).ravel()
    return np.append(outline, outline[0])


def _circle(radius: float) -> Value:
    return radius * np.exp(2j * np.pi * np.linspace(0, 1, 97))


def _section(stage: RatedStage) -> Figure:
    inner, outer = (mesh.pair.calculation for mesh in stage.meshes)
    sun, planet, ring = inner.values["z_1"], inner.values["z_2"], outer.values["z_2"]

    def line(points: Value, style: str, label: str = "") -> Line:
        # The first planet stands at the top.
        return line_through(-points.imag, points.real, style, label)

    # A tooth of the sun points at the first planet, which turns a gap toward it.
    places = 2 * np.pi * np.arange(stage.planets) / stage.planets
    turns = places + np.pi + (places * sun + np.pi) / planet
    centres = inner.values["a"] * np.exp(1j * places)
    lines = [
        line(_circle(_rim(outer.values) / 2), "body-second", "ring"),
        line(_toothed(outer, 2, (turns[0] * planet + np.pi) / ring), "body-blank"),
        line(_toothed(inner, 1, 0), "body-first", "sun"),
        *(
            line(centre + _toothed(inner, 2, turn), "body-third", "planets")
            for centre, turn in zip(centres, turns, strict=True)
        ),
    ]
    for centre, bore in ((0, inner.values["d_i_1"]), *((centre, inner.values["d_i_2"]) for centre in centres)):
        if bore:
            lines.append(line(centre + _circle(bore / 2), "body-blank"))
    lines.append(line(_circle(inner.values["a"]), "centre", "circle of the pins"))
    caption = f"{stage.names.place.capitalize()} in its transverse section, to scale."
    return _drawing(f"{stage.names.scope}section", caption, lines)


def _margins(gearbox: Gearbox, checks: Sequence[Check]) -> Iterator[tuple[str, int, float]]:
    """For each safety: its gear, its row in the figure's pair of bars, and its value over the required one."""
    by_step = {check.step: check for check in checks}
    for stage in gearbox.stages:
        for mesh in stage.meshes:
            standard = mesh.pair.plan.standard
            for row, role in enumerate(standard.roles if standard else ()):
                for gear, step in zip(mesh.naming.gears.values(), role.safeties, strict=True):
                    if check := by_step.get(mesh.naming.id(step)):
                        yield f"{stage.names.place.capitalize()}, {gear}", row, check.value / check.limit


def _safeties(gearbox: Gearbox, checks: Sequence[Check]) -> Figure | None:
    least: dict[tuple[str, int], float] = {}
    for gear, row, margin in _margins(gearbox, checks):
        least[gear, row] = min(margin, least.get((gear, row), _LONGEST_BAR))
    if not (gears := list(dict.fromkeys(gear for gear, _ in least))):
        return None
    styles = (("body-dark", "pitting"), ("body-first", "tooth breakage"))
    bars = [
        _box(margin / 2, 0.17 - 0.34 * row - gears.index(gear), margin, 0.34, *styles[row])
        for (gear, row), margin in least.items()
    ]
    caption = "The safety factors of all gears, divided by the required ones."
    if any(stage.planets for stage in gearbox.stages):
        caption += " A planet is shown with the lower value of its two meshes."
    if _LONGEST_BAR in least.values():
        caption += f" The bars are cut off at {_LONGEST_BAR:g}."
    return Figure(
        id="safeties",
        kind="plot",
        caption=caption,
        x=Axis(label="Safety factor, divided by the required one", limits=(0, 1.25)),
        y=Axis(label="", names=tuple(gears)),
        lines=(*bars, line_through(1, [0.5, 0.5 - len(gears)], "heavy", "required")),
    )
