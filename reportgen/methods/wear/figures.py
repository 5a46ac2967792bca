"""The worn layer along both flanks."""

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.exhibits import Axis, Figure, line_through
from reportgen.methods.geometry.figures import GEAR_LINES, PATH_AXIS, path_marks


def worn_layers(calculation: Calculation) -> Figure | None:
    values = calculation.values
    if "h_w" not in values:
        return None
    start, end = values["rho_Nf_1"], values["rho_Na_1"]
    radius = np.sort(np.append(np.linspace(start, end, 61), np.clip(values["rho_C_1"], start, end)))
    changes = {"rho_Nf_1": radius, "rho_Nf_2": values["g_T"] - radius, "eps_alpha": values["eps_alpha"]}
    steps = ("h_wf_1", "h_wf_2", "s_f_1", "s_f_2")
    worn = calculation.vary(changes, *steps, recompute=steps).values
    lines = [line_through(radius - start, worn[f"h_wf_{gear}"], *GEAR_LINES[gear]) for gear in (1, 2)]
    return Figure(
        id="worn-layers",
        kind="plot",
        caption="Worn layer after the required life, on the points of both flanks that meet along the path of contact. "
        "At A the pinion's root meets the wheel's tip, and at E its tip meets the wheel's root.",
        x=PATH_AXIS,
        y=Axis(label="Worn layer", unit="mm"),
        lines=(*lines, line_through(radius - start, worn["h_wf_1"] + worn["h_wf_2"], "heavy", "sum")),
        marks=path_marks(calculation),
    )
