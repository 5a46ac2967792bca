"""The unfavourable end of each assumption that a rating to AGMA rests on. The ends are our own choice."""

from collections.abc import Iterator

import numpy as np

from reportgen.engine.digits import quantity_text
from reportgen.methods.interface import Values
from reportgen.methods.variations import (
    APPLICATION_FACTOR,
    REQUIRED_LIFE,
    Assumption,
    Ends,
    at_ends,
    millimetres,
    uneven_sharing,
)
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS

_SIZE_FACTORS = {5: 1.0, 6: 1.05, 8: 1.15, 12: 1.25, 20: 1.4}
"""By the module in mm, as textbooks suggest them."""
THINNING = 0.024
"""The tables of AGMA 908 thin each tooth by so many modules."""
_TOO_COARSE_TO_SHARE = 10


def assumptions(inputs: Inputs, values: Values) -> list[Assumption]:
    if "K_v" not in values:
        return []
    return [
        *at_ends(inputs, _unfavourable_ends(values)),
        *_accuracy(inputs, values),
        *_off_centre(inputs, values),
        *_large_teeth(inputs, values),
        *_thinned_teeth(inputs, values),
        *_thin_ring(inputs, values),
    ]


def _unfavourable_ends(values: Values) -> Ends:
    ends: Ends = {
        **APPLICATION_FACTOR,
        **REQUIRED_LIFE,
        "Kind of gear unit": {"enclosure": "open"},
        "Flank roughness Rz": {"Rz_H_1": 10.0},
    }
    if values["A_v"] >= _TOO_COARSE_TO_SHARE:
        ends["Load point on spur teeth"] = {"spur_load_point": "tip"}
    ends |= uneven_sharing(values)
    return ends


def _is_given(inputs: Inputs, *steps: str) -> bool:
    return any(f"given.{step}" in inputs.spec.lines for step in steps)


def _accuracy(inputs: Inputs, values: Values) -> Iterator[Assumption]:
    if "transmission_accuracy" not in values and not _is_given(inputs, "A_v") and values["A"] < 12:
        coarser = max(values["A"] + 1, 6)
        taken, tried = f"A{values['A_v']:g}", f"A{coarser:g}"
        yield Assumption("Transmission accuracy", "A_v", "rating.transmission_accuracy", taken, tried, {"A_v": coarser})


def _off_centre(inputs: Inputs, values: Values) -> Iterator[Assumption]:
    if "l" not in values and not _is_given(inputs, "C_pm"):
        case, tried = "With the pinion near one of its bearings", "near a bearing"
        changes = {"C_pm": 1.1}
        yield Assumption(
            "Position of the pinion", "C_pm", "pinion.shaft", "near mid-span", tried, changes, case, "no_shaft_data"
        )


def _large_teeth(inputs: Inputs, values: Values) -> Iterator[Assumption]:
    factor = round(float(np.interp(values["m_n"], list(_SIZE_FACTORS), list(_SIZE_FACTORS.values()))), 2)
    steps = [step for step in ("K_s_1", "K_s_2") if not _is_given(inputs, step)]
    if factor > 1 and steps:
        key = " and ".join(f"given.{step}" for step in steps)
        yield Assumption("Size factor", steps[0], key, "1", quantity_text(factor), dict.fromkeys(steps, factor))


def _thinned_teeth(inputs: Inputs, values: Values) -> Iterator[Assumption]:
    assumed = [step.id for step in inputs.steps.values() if step.kind == "default"]
    if numbers := [number for number in GEARS if f"E_sns_{number}" in assumed]:
        allowance = -float(f"{THINNING * values['m_n']:.2g}")
        key = " and ".join(f"{GEARS[number]}.thickness_allowance" for number in numbers)
        changes = {f"E_sns_{number}": allowance for number in numbers}
        taken, tried = millimetres(0), millimetres(allowance)
        yield Assumption("Tooth thickness allowance", f"E_sns_{numbers[0]}", key, taken, tried, changes)


def _thin_ring(inputs: Inputs, values: Values) -> Iterator[Assumption]:
    if values.get("internal_2") == "yes" and "s_R_2" not in values and not _is_given(inputs, "Y_B_2"):
        outside = {"d_o_2": values["d_f_2"] + 2 * values["h_2"]}
        tried = "a rim of one tooth depth"
        yield Assumption("Rim of the ring", "Y_B_2", "wheel.outer_diameter", "thick rim", tried, outside)
