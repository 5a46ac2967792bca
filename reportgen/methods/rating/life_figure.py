"""The figure of a life curve: the declared formulas again, on an array of load cycles."""

from reportgen.engine.calculation import Calculation
from reportgen.engine.exhibits import Axis, Figure, Mark, line_through
from reportgen.engine.units import Value
from reportgen.methods.geometry.figures import GEAR_LINES


def life_figure(calculation: Calculation, cycles: Value, *, index: str, factor: str, part: str, stress: str) -> Figure:
    """`index` is H or F, and `factor` the stem of the standard's life factor. `part` and `stress` are words."""
    values = calculation.values
    lives = [values["N_L_1"], values["N_L_2"]]
    lines, marks = [], []
    for gear in (1, 2):
        limit = f"sigma_{index}G_{gear}"
        # A given life factor or limit belongs to one life only.
        varied = calculation.vary({f"N_L_{gear}": cycles}, limit, recompute=[limit, f"{factor}_{gear}"])
        lines.append(line_through(cycles, varied.values[limit], *GEAR_LINES[gear]))
        at = float(lives[gear - 1]), float(values[f"sigma_{index}_{gear}"])
        # Each label stands on the side away from the other gear's dot.
        side = 1 if (gear == 1) == (lives[0] >= lives[1]) else -1
        label = f"`sigma_{index}_{gear}`"
        marks.append(Mark(at=at, label=label, style="point" if gear == 1 else "hollow", side=(side, 0)))
    return Figure(
        id=f"{part}-life",
        kind="plot",
        caption=f"Life curve of the {part}: the stress limit `sigma_{index}G` over the number of load cycles, and "
        "each gear's working stress at its required life. The safety factor is the limit divided by that stress.",
        x=Axis(label="Load cycles `N_L`", logarithmic=True),
        y=Axis(label=stress, unit="MPa", logarithmic=True),
        lines=tuple(lines),
        marks=tuple(marks),
    )
