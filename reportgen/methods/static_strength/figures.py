"""The contact stress along the path at the peak torque."""

from dataclasses import replace

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.exhibits import Axis, Figure, line_through
from reportgen.methods.rating.iso6336.figures import contact_stress


def stress_at_peak(calculation: Calculation) -> Figure | None:
    """There is one where the rating has a figure of its own stress along the path."""
    values = calculation.values
    if any(step not in values for step in ("sigma_HY", "sigma_Hwstat", "sigma_HGstat_1", "sigma_HGstat_2")):
        return None
    in_service = contact_stress(calculation)
    places, stress = np.reshape(in_service.lines[0].points, (-1, 2)).T
    limit = min(values["sigma_HGstat_1"], values["sigma_HGstat_2"])
    return replace(
        in_service,
        id="peak-stress",
        caption="Contact stress along the path at the peak torque and in service, and the static limit of the weaker "
        "flank. The curves show the trend, and may exceed the limit in places: the check depends on `sigma_Hstat_1` "
        "and `sigma_Hstat_2`.",
        y=Axis(label="Contact stress", unit="MPa"),
        lines=(
            line_through(places, stress * values["sigma_Hwstat"] / values["sigma_Hw"], "heavy", "at the peak"),
            line_through(places, stress, "thin", "in service"),
            line_through([0, values["g_alpha"]], limit, "second", "static limit"),
        ),
    )
