"""Tooth forms, the indicators along the path, and the tables that compare them."""

from collections.abc import Callable, Mapping

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.digits import quantity_text
from reportgen.engine.exhibits import Axis, Column, Figure, Line, Mark, Table, cell, line_through
from reportgen.engine.units import Value, unit_text
from reportgen.methods.conchoidal.ratios import INDICATORS
from reportgen.methods.geometry.figures import GEAR_LINES

_PAIRS = {"": ("first", "conchoidal"), "_ref": ("second", "involute")}
_STRAIGHT = 1e9


def _flank(calculation: Calculation, gear: int, changes: Mapping[str, Value]) -> tuple[Value, Value]:
    """Across and along the tooth's centre line, from the reference circle."""
    steps = f"d_y_{gear}", f"psi_a_{gear}"
    radius, angle = (calculation.vary(changes, *steps, recompute=steps).working[step] for step in steps)
    return radius / 2 * np.sin(angle), radius / 2 * np.cos(angle) - calculation.values[f"d_{gear}"] / 2


def _fillet(calculation: Calculation, gear: int) -> tuple[Value, Value]:
    """The rounding of the rack's tip touches the gear where its normal passes through the pitch point."""
    at = calculation.working
    module, last, radius = at["m_n"], at["alpha_lP"], at["rho_fP_star_1"] * at["m_n"]
    angles = last + (np.pi / 2 - last) * np.linspace(1, 0, 25) ** 2
    height = (at[f"x_{gear}"] - at["h_lP_star"]) * module - radius * (np.sin(angles) - np.sin(last))
    across = at["h_lP_star"] * module * np.tan((last + at["alpha_n"]) / 2) + radius * (np.cos(last) - np.cos(angles))
    changes = {"h_a": height, "alpha_a": np.degrees(angles), "S_a": height / np.tan(angles) - across}
    return _flank(calculation, gear, {f"{step}_{gear}": value for step, value in changes.items()})


def _involute_flank(calculation: Calculation, gear: int) -> tuple[Value, Value]:
    values = calculation.values
    heights = np.linspace(-values[f"h_aref_{3 - gear}"], values[f"h_aref_{gear}"], 81)
    return _flank(calculation, gear, {f"h_a_{gear}": heights, "rho_c": _STRAIGHT, "alpha_n": values["alpha_ref"]})


def departure(calculation: Calculation) -> Figure | None:
    values, lines = calculation.values, list[Line]()
    if "h_A_ref" not in values:
        return None
    for gear, style in GEAR_LINES.items():
        heights = np.linspace(-values[f"h_a_{3 - gear}"], values[f"h_a_{gear}"], 401)
        x, y = _flank(calculation, gear, {f"h_a_{gear}": heights})
        straight, level = _involute_flank(calculation, gear)
        lines.append(line_through(level, 1000 * (np.interp(level, y, x, np.nan, np.nan) - straight), *style))
    return Figure(
        id="departure",
        kind="plot",
        caption="By how much each active flank stands out from the involute one, across the tooth.",
        x=Axis(label="Height on the tooth above the reference circle", unit="mm"),
        y=Axis(label="Material added", unit="um"),
        lines=tuple(lines),
    )


def tooth_forms(calculation: Calculation) -> Figure | None:
    values = calculation.values
    if "psi_a_1" not in values:
        return None
    module, lines = values["m_n"], list[Line]()
    for gear, middle, name in ((1, -1.9 * module, "pinion"), (2, 1.9 * module, "wheel")):
        shift = values[f"x_{gear}"] * module
        heights = np.linspace(shift - values["h_lP_star"] * module, values[f"h_a_{gear}"], 41)
        x, y = np.hstack([_fillet(calculation, gear), _flank(calculation, gear, {f"h_a_{gear}": heights})])
        x, y = np.maximum(x, 0), y - shift
        style = "body-first" if gear == 1 else "body-second"
        lines.append(line_through(middle + np.append(-x, x[::-1]), np.append(y, y[::-1]), style, f"conchoidal {name}"))
        if "h_A_ref" in values:
            x, y = _involute_flank(calculation, gear)
            lines += [
                line_through(middle + side * x, y - shift, "second", "active involute flanks") for side in (-1, 1)
            ]
    top = values["h_aP_star_1"] + 0.25
    return Figure(
        id="tooth-forms",
        kind="drawing",
        caption="One tooth of each gear as the rack generates it, to scale, with the involute flanks laid over it.",
        x=Axis(label="", unit="mm", limits=(-4 * module, 4 * module)),
        y=Axis(label="", unit="mm", limits=(-(values["h_fP_star_1"] + 0.6) * module, top * module)),
        lines=tuple(lines),
    )


def along_path(caption: str, label: str, *steps: str) -> Callable[[Calculation], Figure | None]:
    """A figure of steps at Y, with Y running along the path of each pair."""

    def figure(calculation: Calculation) -> Figure | None:
        values, lines = calculation.values, list[Line]()
        if steps[0] not in values:
            return None
        for ending, style in _PAIRS.items():
            if steps[0] + ending in values:
                start, end = values[f"h_A{ending}"], values[f"h_E{ending}"]
                corners = np.array([values[f"h_B{ending}"], values[f"h_D{ending}"], 0, values["x_1"] * values["m_n"]])
                heights = np.concatenate([np.linspace(start, end, 61), corners - 1e-6, corners + 1e-6])
                heights = np.unique(np.clip(heights, start, end))
                wanted = [step + ending for step in steps]
                curves = calculation.vary({f"h_Y{ending}": heights}, *wanted, recompute=wanted).values
                lines += [line_through(heights, curves.get(step, np.nan), *style) for step in wanted]
        return Figure(
            id=f"along-{steps[0]}",
            kind="plot",
            caption=caption,
            x=Axis(label="Height of the contact above the pitch line `h`", unit="mm"),
            y=Axis(label=label, unit=calculation.units[steps[0]]),
            lines=tuple(lines),
            marks=tuple(Mark(at=(float(values[f"h_{name}"]), 0), label=name, style="vertical") for name in "ABCDE"),
        )

    return figure


ALONG_PATH = (
    along_path(
        "Load factor along the path; higher is better. The letters are the points of the conchoidal pair. Its curves "
        "step or bend where the two arcs of the rack meet.",
        "Load factor `Theta`",
        "Theta_Y",
    ),
    along_path("Reduced curvature along the path; lower is better.", "Reduced curvature `chi`", "chi_Y"),
    along_path("Nominal contact stress. From B to D one pair carries the load.", "Contact stress", "sigma_H_Y"),
    along_path("Sum of the rolling speeds, above, and sliding speed, below.", "Speed", "v_sum_Y", "v_g_Y"),
    along_path("Coefficient of friction along the path.", "Coefficient of friction `f`", "f_Y"),
)


def _side_by_side(calculation: Calculation, ending: str, ratio: str, other: str) -> Table | None:
    values = calculation.values
    rows = tuple(
        (
            title,
            f"`{step}`",
            *(quantity_text(values[name], extra=-1) for name in (step, step + ending)),
            unit_text(calculation.units[step]),
            cell(round(values[f"{ratio}_{step}"], 3)),
        )
        for step, title in INDICATORS.items()
        if f"{ratio}_{step}" in values
    )
    columns = tuple(Column(heading=text) for text in ("Indicator", "", "This pair", other.capitalize(), "", "Ratio"))
    caption = (
        f"This pair beside the {other} one, at the nominal load. At equal stress, the torque is proportional to the "
        "load factor `Theta`. Its least value in single contact decides pitting, and not those at the ends."
    )
    return Table(id=other, caption=caption, columns=columns, rows=rows) if rows else None


def beside_involute(calculation: Calculation) -> Table | None:
    return _side_by_side(calculation, "_ref", "ratio", "involute")


def beside_unshifted(calculation: Calculation) -> Table | None:
    return _side_by_side(calculation, "_0", "ratio0", "unshifted")
