"""The usual ways in which a supplier's rating to AGMA departs from ours."""

import math
from collections.abc import Iterator
from itertools import product

from reportgen.engine.digits import quantity_text
from reportgen.engine.units import convert
from reportgen.methods.interface import Values
from reportgen.methods.rating.agma2001.assumptions import THINNING
from reportgen.methods.rating.agma2001.keys import ENCLOSURES
from reportgen.methods.rating.agma2001.sources import METRIC_EDITION, US_EDITION
from reportgen.methods.rating.agma2001.stress_numbers import BEST_GRADES
from reportgen.methods.rating.iso6336.other_ways import other_ways as ways_under_iso
from reportgen.methods.variations import OtherWay
from reportgen.spec.keys import GEARS

_STEEL_ON_STEEL = convert(2300, "psi**0.5", "MPa**0.5")
_AMONG_STEELS = 0.02
"""The elastic coefficients of two pairs of steel gears differ by no more than this share."""
_TABLED_RACKS = {14.5: (1.157, 0.157), 20: (1.25, 0.25), 25: (1.35, 0.27)}
"""The dedendum and the root radius behind the tables of AGMA 908, in modules, by the pressure angle."""
_STRESSES = ("sigma_H_1", "sigma_H_2", "sigma_F_1", "sigma_F_2")
_STRENGTHS = (("H", "s_ac"), ("F", "s_at"))


def other_ways(values: Values) -> Iterator[OtherWay]:
    """The narrowest first."""
    # Those for a pair without safeties are about its geometry, and hold under any standard.
    yield from ways_under_iso({step: value for step, value in values.items() if not step.startswith("S_")})
    if "S_H_1" not in values or "S_H_2" not in values:
        return
    yield from _other_meanings(values)
    yield from _other_geometry_factors(values)
    tabled, grades = list(_from_tables(values)), list(_other_grades(values))
    yield from (*tabled, *grades, *_other_enclosures(values))
    yield from _factors_left_out(values)
    other = METRIC_EDITION if values["standard"] == US_EDITION else US_EDITION
    question = f"Did you calculate to {other}? Please calculate again to {values['standard']}."
    yield OtherWay("other_edition", f"the calculation follows {other}", question, {"standard": other})
    # Whoever rates by hand takes figures from the tables, whatever the grade.
    yield from (one.together_with(table) for table in tabled for one in grades)


def _other_meanings(values: Values) -> Iterator[OtherWay]:
    squares = {f"S_H_{number}": values[f"S_H_{number}"] ** 2 for number in GEARS}
    reason = "the safety factor for pitting is a ratio of loads, which is the square of that of the stresses"
    yield OtherWay(
        "safety_on_load", reason, "Is your `S_H` a ratio of loads? Please state that of the stresses.", squares
    )
    numbers = {f"sigma_{index}P_{one}": values[f"{stem}_{one}"] for index, stem in _STRENGTHS for one in GEARS}
    reason = "the figure is the material's allowable stress number, before all factors"
    question = "Is that the allowable stress number of the material? Its ids are s_ac and s_at."
    yield OtherWay("stress_number", reason, question, numbers)
    # They divide by it, so that the stresses stay as they are.
    stresses = {step: values[step] for step in _STRESSES if step in values}
    reason = "`K_v` is stated as its reciprocal, which older editions divide the load by"
    question = "Is your `K_v` the reciprocal? Please state it as a factor above 1."
    yield OtherWay("reciprocal_dynamic_factor", reason, question, {"K_v": 1 / values["K_v"], **stresses})


def _from_tables(values: Values) -> Iterator[OtherWay]:
    reason = "the elastic coefficient `Z_E` is the tabled one for steel on steel"
    question = "Did you take `Z_E` from a table? Please confirm the moduli of elasticity."
    of_steel = math.isclose(values["Z_E"], _STEEL_ON_STEEL, rel_tol=_AMONG_STEELS)
    elasticity = OtherWay("tabled_elasticity", reason, question, {"Z_E": _STEEL_ON_STEEL}, matter_of_input=of_steel)
    yield elasticity
    for teeth in _tabled_teeth(values):
        yield teeth
        yield teeth.together_with(elasticity)


def _tabled_teeth(values: Values) -> Iterator[OtherWay]:
    """The tables hold for their own cutter and their own thinning, which seldom are those of the spec."""
    rack = _TABLED_RACKS.get(round(float(values["alpha_n"]), 1))
    if rack is None or "rho_W_1" not in values or values.get("internal_2") == "yes":
        return
    tabled = {"h_fP_star": rack[0], "rho_fP_star": rack[1], "E_sns": -THINNING * values["m_n"]}
    changes = {f"{stem}_{number}": value for stem, value in tabled.items() for number in GEARS}
    changes = {step: value for step, value in changes.items() if not math.isclose(value, values[step])}
    reason = (
        f"`Y_J` is that of the tables of AGMA 908, for teeth that are thinned by {THINNING} modules and cut with a tip "
        f"radius of {rack[1]} modules"
    )
    question = "Did you take `Y_J` from the tables of AGMA 908? Please confirm the cutter and the tooth thickness."
    teeth = OtherWay("tabled_geometry_factor", reason, question, changes, matter_of_input=True)
    if changes:
        yield teeth
        yield from map(teeth.together_with, _other_load_point(values))


def _other_geometry_factors(values: Values) -> Iterator[OtherWay]:
    at_pitch_point = {"rho_B": values["rho_C_1"], "rho_m": values["rho_C_1"]}
    reason = "`Z_I` is taken at the pitch point, as in Shigley's textbook"
    question = "Did you take `Z_I` at the pitch point? Please calculate it to AGMA 908."
    changes = {step: radius for step, radius in at_pitch_point.items() if step in values}
    yield OtherWay("pitch_point", reason, question, changes)
    yield from _other_load_point(values)


def _other_load_point(values: Values) -> Iterator[OtherWay]:
    if values["eps_beta"] == 0 and "rho_W_1" in values:
        at_tip = values["spur_load_point"] != "tip"
        where = "the tip" if at_tip else "the highest point of single contact"
        question = f"Did you put the load at {where}? Please confirm which point is agreed."
        changes = {"spur_load_point": "tip" if at_tip else "single-contact"}
        yield OtherWay(
            "load_point", f"`Y_J` is taken with the load at {where}", question, changes, matter_of_input=True
        )


def _other_enclosures(values: Values) -> Iterator[OtherWay]:
    for kind in (kind for kind in ENCLOSURES if kind != values["enclosure"]):
        question = f"Did you take `C_ma` for the kind of unit ‘{kind}’? Please confirm which kind is agreed."
        reason = f"the kind of unit is taken as ‘{kind}’"
        yield OtherWay("other_enclosure", reason, question, {"enclosure": kind}, matter_of_input=True)


def _other_grades(values: Values) -> Iterator[OtherWay]:
    """One grade for both gears comes first."""
    best = {f"agma_grade_{one}": BEST_GRADES.get(values[f"treatment_{one}"], 0) for one in GEARS}
    grades = {step: "123"[:count] for step, count in best.items() if count}
    for chosen in sorted(product(*grades.values()), key=lambda chosen: len(set(chosen))):
        if changes := {step: grade for step, grade in zip(grades, chosen, strict=True) if grade != values[step]}:
            words = f"grade {chosen[0]}"
            if len(set(chosen)) > 1:
                words += f" for the pinion and grade {chosen[1]} for the wheel"
            question = f"Is the material of AGMA's {words}? Please confirm it, with its certificate."
            yield OtherWay("other_grade", f"the material is of {words}", question, changes, matter_of_input=True)


def _factors_left_out(values: Values) -> Iterator[OtherWay]:
    reason = "the stress cycle factors `Z_N` and `Y_N` are taken as 1"
    life = quantity_text(values["L_h"], "h")
    question = f"Did you leave out the stress cycle factors? Please rate again for a life of {life}."
    factors = {f"{factor}_{number}": 1.0 for factor in ("Z_N", "Y_N") for number in GEARS}
    yield OtherWay("life_factors_omitted", reason, question, factors)
    if values["K_A"] != 1:
        factor = quantity_text(values["K_A"])
        question = f"Did you leave out the overload factor? Please rate again with `K_A` = {factor}."
        reason = f"the overload factor `K_A` of {factor} is left out"
        yield OtherWay("application_factor_omitted", reason, question, {"K_A": 1.0})
