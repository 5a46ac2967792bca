"""The contact temperature along the path of contact."""

from reportgen.engine.calculation import Calculation
from reportgen.engine.exhibits import Axis, Figure, Mark, line_through
from reportgen.methods.geometry.figures import PATH_AXIS, path_marks
from reportgen.methods.load_sharing.figures import along_path, places_on_path


def contact_temperature(calculation: Calculation) -> Figure | None:
    values = calculation.values
    if "theta_Bmax" not in values:
        return None
    places, bulk, oil = places_on_path(calculation), values["theta_MB"], values["theta_oil"]
    permissible = oil + (values["theta_S"] - oil) / values["S_flmin"]
    hottest = Mark(at=(float(values["g_fl"]), float(bulk + values["theta_fl"])), label="hottest point", style="point")
    return Figure(
        id="flash-temperature",
        kind="plot",
        caption="Contact temperature along the path of contact: the bulk temperature, and on top of it the flash "
        "temperature, which vanishes at C, where the flanks roll without sliding. At the permissible temperature, the "
        "safety factor is the required one.",
        x=PATH_AXIS,
        y=Axis(label="Temperature", unit="degC"),
        lines=(
            line_through(places, bulk + along_path(calculation, "g_fl", "theta_fl"), "first", "contact"),
            line_through(places[[0, -1]], permissible, "second", "permissible"),
            line_through(places[[0, -1]], bulk, "centre", "bulk"),
        ),
        marks=(*path_marks(calculation), hottest),
    )
