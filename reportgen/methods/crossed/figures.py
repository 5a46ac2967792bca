"""Error curves, contact paths and the scuffing criterion along the path."""

import numpy as np

from reportgen.engine.exhibits import Axis, Exhibit, Figure, Line, Mark, line_through
from reportgen.engine.units import from_working
from reportgen.methods.crossed.analysis import ContactAnalysis
from reportgen.methods.crossed.path import ContactPath, Span
from reportgen.methods.geometry.figures import GEAR_LINES

_TURN = Axis(label="Rotation of the pinion from C", unit="deg")
_EVERY = slice(None, None, 4)


def meshing(analysis: ContactAnalysis) -> list[Exhibit]:
    if "" not in analysis.paths:
        return []
    return [*_errors(analysis), *(_flank(analysis, gear) for gear in GEAR_LINES)]


def _errors(analysis: ContactAnalysis) -> list[Figure]:
    if not (handover := analysis.handover):
        return []
    path, pitch = analysis.paths[""], 360 / analysis.calculation.values["z_1"]
    # Further out, a long path would flatten the curves where they cross.
    near = Span(handover.start - handover.length, handover.stop + handover.length)
    shown = Span(*np.clip(path.span, *near)).turns()[_EVERY]
    turns, error = np.degrees(shown), from_working(path.at(analysis.error(path.contact), shown), "arcsec")
    root, tip, lag = (analysis.found[step].value for step in ("phi_root", "phi_tip", "Delta_phi_max"))
    others = (line_through(turns + by, error, "second", "the pairs before and after") for by in (-pitch, pitch))
    figure = Figure(
        id="transmission-error",
        kind="plot",
        caption="Transmission error of three pairs of teeth in turn, without load. The wheel follows the highest "
        "curve, and is handed over at the dots.",
        x=_TURN,
        y=Axis(label="Lead of the wheel `Delta_phi`", unit="arcsec"),
        lines=(line_through(turns, error, "first", "this pair of teeth"), *others),
        marks=tuple(Mark(at=(turn, -lag), label="", style="point") for turn in (-root, tip)),
    )
    return [figure]


def _flank(analysis: ContactAnalysis, gear: int) -> Figure:
    values, path, (style, name) = analysis.calculation.values, analysis.paths[""], GEAR_LINES[gear]
    module, radius, half = values["m_n"], values[f"d_{gear}"] / 2, values[f"b_{gear}"] / 2
    axial_of_all = path.contact.axial[gear - 1] * module
    height_of_all = path.contact.distances[gear - 1] * module - radius
    shown = _near_the_face(path, gear, half / module)
    axial, height = (path.at(values, shown.turns()) for values in (axial_of_all, height_of_all))
    top, bottom = (values[f"d_{circle}_{gear}"] / 2 - radius for circle in "af")
    reach = 1.06 * max(half, np.abs(axial).max(), 1.5 * (top - bottom))
    lines: list[Line] = [
        line_through(
            half * np.array([-1, 1, 1, -1, -1]), np.array([bottom, bottom, top, top, bottom]), f"body-{style}"
        ),
        line_through(np.array([-half, half]), 0, "centre", "reference cylinder"),
        line_through(axial[_EVERY], height[_EVERY], "heavy", "path of contact"),
    ]
    turns = {"A": path.A.turn, "C": 0.0, "E": path.E.turn}
    places = {
        label: (path.at(axial_of_all, turn), path.at(height_of_all, turn))
        for label, turn in turns.items()
        if shown.start <= turn <= shown.stop
    }
    return Figure(
        id=f"flank-{gear}",
        kind="drawing",
        caption=f"The path of contact on the {name}'s flank, to scale, in an axial section with the tip above."
        + ("" if shown == path.span else " It runs on beyond the picture."),
        x=Axis(label="", unit="mm", limits=(float(-reach), float(reach))),
        y=Axis(label="", unit="mm", limits=(float(bottom - 0.1 * reach), float(top + 0.08 * reach))),
        lines=tuple(lines),
        marks=tuple(Mark(at=(float(x), float(y)), label=label, style="point") for label, (x, y) in places.items()),
    )


def _near_the_face(path: ContactPath, gear: int, half_width: float) -> Span:
    """The part of the path that a picture of the face has room for. Lengths are in modules."""
    turns = path.span.turns()
    beside = np.abs(path.at(path.contact.axial[gear - 1]))
    near = turns[beside <= beside.min() + max(1.5 * half_width, 6)]
    return Span(near[0], near[-1])


def criterion(analysis: ContactAnalysis) -> list[Exhibit]:
    styles = {"": ("first", "this pair"), "_ref": ("second", "involute pair")}
    lines = tuple(
        line_through(np.degrees(path.span.turns()[_EVERY]), analysis.criteria[ending][_EVERY], *styles[ending])
        for ending, path in analysis.paths.items()
    )
    ends = np.degrees(analysis.paths[""].span)
    return [
        Figure(
            id="scuffing-criterion",
            kind="plot",
            caption="The scuffing criterion from A to E; higher is better.",
            x=_TURN,
            y=Axis(label="Scuffing criterion `K_Gamma`"),
            lines=lines,
            marks=tuple(
                Mark(at=(float(turn), 0), label=label, style="vertical")
                for label, turn in (("A", ends[0]), ("C", 0), ("E", ends[1]))
                if ends[0] <= turn <= ends[1]
            ),
        )
    ]
