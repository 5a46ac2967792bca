"""The changes to a failing pair that act through the materials and the load factors of AGMA."""

import math
from collections.abc import Iterator, Mapping, Sequence

from reportgen.engine.calculation import Calculation
from reportgen.engine.units import Value
from reportgen.methods.interface import Values
from reportgen.methods.materials import groups
from reportgen.methods.rating.agma2001.keys import ENCLOSURES
from reportgen.methods.rating.agma2001.stress_numbers import BEST_GRADES, BY_HARDNESS
from reportgen.methods.variations import Candidate, Series, gears_in_words

_OF_MATERIAL = ("HB", "HV", "HRC", "s_ac", "s_at")
_STEELS = (
    (groups.INDUCTION_HARDENED, 1, 54.0),
    (groups.CASE_HARDENED, 1, 60.0),
    (groups.CASE_HARDENED, 2, 60.0),
)
"""Each has its treatment, its grade and its hardness in HRC. The weakest comes first."""


def remedies(calculation: Calculation, failing: Sequence[str], names: Mapping[str, str]) -> Iterator[Series]:
    values = calculation.values
    if "transmission_accuracy" in values and calculation.given.keys().isdisjoint(("K_v", "A_v")):
        yield _accuracy(values)
    from_table = [number for number in failing if _is_from_table(calculation, number)]
    if soft := [number for number in from_table if values[f"treatment_{number}"] in BY_HARDNESS]:
        yield _hardness(values, soft, names)
    if from_table:
        yield _grade(values, from_table, names)
    yield _material(values, failing, names)
    if "K_Hbeta" in calculation.given:
        yield Series("Alignment", [], "`K_Hbeta` is given")
    else:
        yield _alignment(values)


def _is_from_table(calculation: Calculation, number: str) -> bool:
    steps = f"s_ac_{number}", f"s_at_{number}"
    return any(step in calculation.outcomes and step not in calculation.given for step in steps)


def _accuracy(values: Values) -> Series:
    numbers = range(int(values["A_v"]) - 1, 5, -1)
    candidates = [Candidate(f"A{number}", {"transmission_accuracy": f"A{number}"}) for number in numbers]
    return Series("Transmission accuracy", candidates, "tried down to A6" if numbers else "it is the finest already")


def _hardness(values: Values, gears: Sequence[str], names: Mapping[str, str]) -> Series:
    """The softest of these gears is raised in steps of 10 HBW, and a harder one once it is overtaken."""
    stated = {number: values[f"HB_{number}"] for number in gears}
    candidates = []
    for hardness in range(10 * math.floor(min(stated.values()) / 10) + 10, 401, 10):
        raised = [number for number in gears if stated[number] < hardness]
        changes = {f"HB_{number}": float(hardness) for number in raised}
        candidates.append(Candidate(f"{hardness} HBW for {gears_in_words(raised, names)}", changes))
    if_none = "tried up to 400 HBW" if candidates else "it is at the end of the standard's range"
    return Series("Hardness", candidates, if_none)


def _grade(values: Values, gears: Sequence[str], names: Mapping[str, str]) -> Series:
    candidates, best = [], {one: BEST_GRADES[values[f"treatment_{one}"]] for one in gears}
    for grade, proviso in ((2, ""), (3, ", which is a credit that must be accepted")):
        if raised := [one for one in gears if int(values[f"agma_grade_{one}"]) < grade <= best[one]]:
            changes = {f"agma_grade_{one}": str(grade) for one in raised}
            candidates.append(Candidate(f"{grade} for {gears_in_words(raised, names)}{proviso}", changes))
    if_none = "even a better one is not enough" if candidates else "it is the best already"
    return Series("Metallurgical grade", candidates, if_none, gradual=False)


def _material(values: Values, failing: Sequence[str], names: Mapping[str, str]) -> Series:
    """Surface-hardened steel, for the gears that fail and are not made of that already."""
    candidates = []
    for treatment, grade, hardness in _STEELS:
        if gears := [one for one in failing if values[f"treatment_{one}"] not in (treatment, groups.CASE_HARDENED)]:
            steel: dict[str, Value] = {"treatment": treatment, "agma_grade": str(grade), "HRC": hardness}
            steel |= {"nu": 0.3, **groups.STEEL}
            changes = {f"{name}_{number}": value for number in gears for name, value in steel.items()}
            without = [f"{name}_{number}" for number in gears for name in _OF_MATERIAL if name not in steel]
            words = f"{treatment} steel of grade {grade} at {hardness:g} HRC for {gears_in_words(gears, names)}"
            candidates.append(Candidate(words, changes, without))
    if_none = "case-hardened steel of grade 2 is not enough" if candidates else "it is case-hardened already"
    return Series("Material", candidates, if_none, gradual=False)


def _alignment(values: Values) -> Series:
    """An extra-precision unit is not offered."""
    better = ENCLOSURES[ENCLOSURES.index(values["enclosure"]) + 1 : -1]
    candidates = [Candidate(f"a {kind} enclosed unit", {"enclosure": kind}) for kind in better]
    if values["adjusted"] == "no":
        candidates.append(
            Candidate("adjusted at assembly, which is a credit that must be accepted", {"adjusted": "yes"})
        )
    if values["C_mc"] == 1:
        candidates.append(
            Candidate("crowning, which is a credit that must be accepted", {"helix_modification": "crowning"})
        )
    if_none = "a better unit, adjustment and crowning were each tried" if candidates else "it is at its best already"
    return Series("Alignment", candidates, if_none, gradual=False)
