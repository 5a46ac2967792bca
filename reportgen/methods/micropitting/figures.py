"""The film along the path of contact."""

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.exhibits import Axis, Figure, Mark, line_through
from reportgen.engine.expression import parse
from reportgen.methods.geometry.figures import PATH_AXIS, path_marks
from reportgen.methods.load_sharing.figures import along_path, places_on_path
from reportgen.methods.micropitting.film import g_GF


def film_along_path(calculation: Calculation) -> Figure | None:
    values = calculation.values
    if "S_lambda" not in values:
        return None
    places = places_on_path(calculation)
    points = np.unique([parse(text)(values) for text in (*g_GF.between, *g_GF.corners)])
    curve, rated = (along_path(calculation, "g_GF", "lambda_GFmin", g_GF=at) for at in (places, points))
    # Toward an end without load, the formula's film grows beyond all bounds.
    curve = np.where(curve <= 1.5 * np.nanmax(rated), curve, np.nan)
    required = values["S_lambdamin"] * values["lambda_GFP"]
    thinnest = Mark(at=(float(values["g_GF"]), float(values["lambda_GFmin"])), label="thinnest", style="point")
    return Figure(
        id="film-thickness",
        kind="plot",
        caption="Film thickness divided by the roughness, along the path of contact. The method rates only the marked "
        "points. The required film is the permissible one times the required safety factor.",
        x=PATH_AXIS,
        y=Axis(label="Specific film thickness `lambda_GF`"),
        lines=(
            line_through(places, curve, "first", "film"),
            line_through(places[[0, -1]], required, "second", "required"),
            line_through(points, rated, "dots-bold"),
        ),
        marks=(*path_marks(calculation), thinnest),
    )
