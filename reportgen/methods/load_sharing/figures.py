"""The load along the path of contact, and the places at which any such curve is drawn."""

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.exhibits import Axis, Figure, line_through
from reportgen.engine.units import Value
from reportgen.methods.geometry.figures import PATH_AXIS, path_marks


def places_on_path(calculation: Calculation) -> Value:
    """Distances from A, with one on either side of each jump and one at each bend."""
    values = calculation.values
    length, shared = values["g_alpha"], values["g_AB"]
    from_an_end = np.array([shared * (1 - 1e-6), shared * (1 + 1e-6), shared / 2, values.get("g_but", 0)])
    places = [*np.linspace(0, length, 81), *from_an_end, *(length - from_an_end), values["g_AC"]]
    return np.unique(np.clip(places, 0, length))


def along_path(calculation: Calculation, point: str, step: str, **changes: Value) -> Value:
    """A step at those places. A value that is given for the one worked point does not hold for the others."""
    changes = {point: places_on_path(calculation), **changes}
    return calculation.vary(changes, step, recompute=calculation.given_after(point)).values.get(step, np.nan)


def load_along_path(calculation: Calculation) -> Figure | None:
    if "X_Gamma_Y" not in calculation.values:
        return None
    curves = [(0.0, "first", "no relief"), (1.0, "second", "recommended relief")]
    if 0 < (stated := float(calculation.values["q_CaB"])) < 1:
        curves.append((stated, "heavy", "stated relief"))
    places = places_on_path(calculation)
    return Figure(
        id="load-sharing",
        kind="plot",
        caption="Share of the load on one pair of teeth along the path of contact, without tip relief and with the "
        "recommended one. The relief lets the teeth enter and leave contact without load, where they slide fastest. "
        "The curves with relief are our own derivation.",
        x=PATH_AXIS,
        y=Axis(label="Load sharing factor `X_Gamma_Y`"),
        lines=tuple(
            line_through(places, along_path(calculation, "g_Y", "X_Gamma_Y", q_CaB=part), style, label)
            for part, style, label in curves
        ),
        marks=path_marks(calculation),
    )
