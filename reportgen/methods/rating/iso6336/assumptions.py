"""The unfavourable end of each assumption that a rating rests on. The ends are our own choice."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.calculation import Calculation
from reportgen.engine.digits import quantity_text
from reportgen.methods.interface import Values
from reportgen.methods.materials.variations import material_assumptions
from reportgen.methods.rating.iso6336.face_load import SETTLED_BY
from reportgen.methods.variations import APPLICATION_FACTOR, REQUIRED_LIFE, Assumption, Ends, at_ends, uneven_sharing
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS


def assumptions(inputs: Inputs, values: Values) -> list[Assumption]:
    at_their_ends = at_ends(inputs, _unfavourable_ends(values))
    return [
        # The rule `by-allowance` matters here only if it has chosen the nominal root.
        *(replace(one, taken="nominal") if one.taken == "by-allowance" else one for one in at_their_ends),
        *material_assumptions(inputs),
        *_new_flanks(inputs),
        *_ordinary_shaft(values),
        *_thin_ring(values),
    ]


def _unfavourable_ends(values: Values) -> Ends:
    grades = {number: values.get(f"A_{number}", values["A"]) for number in GEARS}
    # A gear without a grade may be as coarse as its mate.
    coarse = max(8.0, *grades.values())
    ends: Ends = {
        **APPLICATION_FACTOR,
        "Flank roughness Rz": {f"Rz_H_{number}": _roughest(grade) for number, grade in grades.items()},
        "Root roughness Rz": {"Rz_F_1": 40.0, "Rz_F_2": 40.0},
        "Accuracy grade": {"A": 8.0, "A_1": coarse, "A_2": coarse},
        **REQUIRED_LIFE,
        "Oil viscosity at 40 °C": {"nu_40": 100.0},
        "Oil temperature": {"theta_oil": 90.0},
        "Oil supply": {"lubrication": "spray"},
        "Root form": {"root_form": "generated"},
    }
    ends |= uneven_sharing(values)
    if "d_sh" in values and values["d_f_1"] - values["d_sh"] >= 2.4 * values["h_1"]:
        # There is room for a rim, so the pinion may be a part of its own.
        ends["Pinion in one piece with its shaft"] = {"integral": "no"}
    if "n_bins" in values:
        # A spectrum holds the peaks that this factor stands for.
        del ends["Application factor"]
    return ends


def _roughest(grade: float) -> float:
    return 6.3 if grade <= 6 else 10.0 if grade == 7 else 20.0


def _new_flanks(inputs: Inputs) -> Iterator[Assumption]:
    for one in at_ends(inputs, {"Running-in": {"run_in": "no"}}):
        yield replace(one, taken="run-in flanks", tried="new flanks")


def _ordinary_shaft(values: Values) -> Iterator[Assumption]:
    if "d_sh" in values or "f_sh" not in values:
        return
    span, diameter = 3 * values.get("b_tot_1", values["b_1"]), 0.8 * values["d_f_1"]
    shaft = {"d_sh": diameter, "l": span, "s": span / 5, "arrangement": "a"}
    thick, apart, off = (quantity_text(float(f"{shaft[step]:.3g}"), "mm") for step in ("d_sh", "l", "s"))
    tried = f"{thick} thick, span {apart}, offset {off}"
    case = f"On an ordinary shaft ({tried})"
    yield Assumption("Pinion shaft", "f_sh", "pinion.shaft", "rigid", tried, shaft, case, settles="no_shaft_data")


def _thin_ring(values: Values) -> Iterator[Assumption]:
    if values.get("internal_2") == "yes" and "s_R_2" not in values:
        outside = {"d_o_2": values["d_f_2"] + 6 * values["m_n"]}
        yield Assumption("Rim of the ring", "Y_B_2", "wheel.outer_diameter", "thick rim", "a rim of 3 modules", outside)


def stiffest_shaft(calculation: Calculation) -> Values:
    """A given face load factor stands for a shaft. On any shaft, the pinion itself twists and bends."""
    values = calculation.values
    if "d_sh" in values or "f_sh" not in values or calculation.given.keys().isdisjoint(SETTLED_BY.split()):
        return {}
    return {"d_sh": values["d_f_1"], "l": 2 * values["b_1"], "s": 0.0, "arrangement": "a"}
