"""Curves of the rating. Each is the declared formulas again, on an array of one of their inputs."""

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.exhibits import Axis, Figure, Mark, line_through
from reportgen.methods.geometry.figures import PATH_AXIS, path_marks, wheel_radius
from reportgen.methods.rating.life_figure import life_figure

_EITHER_SIDE = np.array([[-1e-6], [1e-6]])


def dynamic_factor(calculation: Calculation) -> Figure:
    values = calculation.values
    edges = np.array([values["N_S"], 1.15, 1.5])
    ratio = np.sort(np.append(edges + _EITHER_SIDE, [0, max(2, 1.1 * values["N"])]))
    # In a planetary stage, the curve is that of this mesh by itself.
    own = "K_vown" if "K_vown" in values else "K_v"
    curve = calculation.vary({"N": ratio}, own, recompute=[own]).values[own]
    limits = (
        Mark(at=(float(edge * values["n_E1"]), 0), label=label, style="vertical")
        for edge, label in zip(edges, ("`N_S`", "1.15", "1.5"), strict=True)
    )
    return Figure(
        id="dynamic-factor",
        kind="plot",
        caption="Dynamic factor over the pinion's speed, at this torque. The lines mark the resonance ratios `N` that "
        "separate the subcritical, main resonance, intermediate and supercritical ranges.",
        x=Axis(label="Pinion speed `n_1`", unit="1/min"),
        y=Axis(label=f"Dynamic factor `{own}`"),
        lines=(line_through(ratio * values["n_E1"], curve, "first"),),
        marks=(*limits, Mark(at=(float(values["n_1"]), float(values[own])), label="this pair", style="point")),
    )


def contact_stress(calculation: Calculation) -> Figure:
    values = calculation.values
    start, end = values["rho_Nf_1"], values["rho_Na_1"]
    pitches = values["p_bt"] * np.arange(4)
    handovers = np.concatenate([start + pitches, end - pitches]) + _EITHER_SIDE * values["p_bt"]
    radius = np.sort(np.append(np.linspace(start, end, 61)[1:-1], handovers))
    radius = radius[
        (start < radius) & (radius < end) & (radius * wheel_radius(calculation, radius) > 1e-4 * values["g_T"] ** 2)
    ]
    stress = calculation.vary({"rho_Y": radius}, "sigma_HY", recompute=["n_Y", "X_Y", "sigma_HY"]).values["sigma_HY"]
    return Figure(
        id="contact-stress",
        kind="plot",
        caption="Contact stress along the path: the rated stress at the pitch point, scaled by the local curvature "
        "and share of the load. It shows the trend, and is not the Hertz pressure. It has no limit, and may exceed "
        "the permissible stress in places: the check depends on `sigma_H_1` and `sigma_H_2`.",
        x=PATH_AXIS,
        y=Axis(label="Contact stress `sigma_HY`", unit="MPa"),
        lines=(line_through(radius - start, stress, "first"),),
        marks=path_marks(calculation),
    )


def flank_life(calculation: Calculation) -> Figure:
    return _life_curves(calculation, "H", "flank", "Contact stress")


def root_life(calculation: Calculation) -> Figure:
    return _life_curves(calculation, "F", "root", "Root stress")


def _life_curves(calculation: Calculation, index: str, part: str, stress: str) -> Figure:
    values = calculation.values
    lives = [values["N_L_1"], values["N_L_2"]]
    corners = [1e3, 1e4, 1e5, 2e6, 3e6, 5e7, 1e10]
    if index == "H" and values.get("limited_pitting") == "yes":
        corners = sorted([*corners, 6e5, 1e7, 1e9])
    cycles = np.array([min(1e2 if index == "F" else 1e4, *lives), *corners, max(1e11, *lives)])
    cycles = cycles[cycles >= cycles[0]]
    factor = "Z_NT" if index == "H" else "Y_NT"
    return life_figure(calculation, cycles, index=index, factor=factor, part=part, stress=stress)
