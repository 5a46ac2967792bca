"""The changes to a failing pair that act through the materials and the face load factor of ISO 6336."""

import math
from collections.abc import Iterator, Mapping, Sequence

from reportgen.engine.calculation import Calculation
from reportgen.engine.units import Value
from reportgen.methods.interface import Values
from reportgen.methods.materials import groups
from reportgen.methods.rating.iso6336.face_load import SETTLED_BY
from reportgen.methods.variations import Candidate, Series, gears_in_words, millimetres, whole_lengths

_HELIX_MODIFICATIONS = ("end-relief", "crowning", "full-crowning", "helix-correction", "correction-and-crowning")
_OF_MATERIAL = ("HB", "HV", "HRC", "sigma_S")


def remedies(calculation: Calculation, failing: Sequence[str], names: Mapping[str, str]) -> Iterator[Series]:
    values = calculation.values
    yield _material(values, failing, names)
    if settled := [step for step in SETTLED_BY.split() if step in calculation.given]:
        yield Series("Shaft", [], f"`{settled[0]}` is given")
    elif "d_sh" in values:
        yield _shaft_diameter(values)
        yield _shaft_offset(values)
    else:
        yield Series("Shaft", [], "it is taken as rigid already")
    yield _helix_modification(calculation)


def _material(values: Values, failing: Sequence[str], names: Mapping[str, str]) -> Series:
    """The steels of the catalogue, the weakest first: for the gear that fails, and then for both."""
    casting = all(values[f"treatment_{number}"] in groups.CAST_STEELS for number in failing)
    steels = {
        (row.sigma_Hlim, row.sigma_Flim): row
        for row in groups.CATALOGUE
        if row.treatment in (*groups.AS_CAST_STEEL, *groups.SURFACE_HARDENED)
        or (row.treatment in groups.CAST_STEELS and casting)
    }
    candidates = []
    for _, steel in sorted(steels.items()):
        weaker = [
            number
            for number in names
            if values[f"sigma_Hlim_{number}"] < steel.sigma_Hlim
            or values.get(f"sigma_Flim_{number}", math.inf) < steel.sigma_Flim
        ]
        if failing and set(failing) <= set(weaker):
            # A cast steel is offered only for a gear that is a casting already.
            choices = [failing] if steel.treatment in groups.CAST_STEELS else [failing, weaker]
            candidates += [_made_of(steel, gears, names) for gears in dict.fromkeys(map(tuple, choices))]
    if_none = "no steel of the catalogue is strong enough" if failing else "it has no effect on this safety factor"
    return Series("Material", candidates, if_none, gradual=False)


def _made_of(steel: groups.Material, gears: Sequence[str], names: Mapping[str, str]) -> Candidate:
    properties: dict[str, Value] = {
        "treatment": steel.treatment,
        "sigma_Hlim": float(steel.sigma_Hlim),
        "sigma_Flim": float(steel.sigma_Flim),
        steel.scale: float(steel.hardness),
        "nu": 0.3,
        **groups.ASSUMED.get(steel.treatment, groups.STEEL),
    }
    changes = {f"{name}_{number}": value for number in gears for name, value in properties.items()}
    without = [f"{name}_{number}" for number in gears for name in _OF_MATERIAL if name not in properties]
    named = {f"material_{number}": steel.name for number in gears}
    return Candidate(f"{steel.name} for {gears_in_words(gears, names)}", changes, without, as_stated=named)


def _shaft_diameter(values: Values) -> Series:
    diameters = whole_lengths(values["d_sh"], values["d_f_1"])
    candidates = [Candidate(millimetres(diameter), {"d_sh": diameter}) for diameter in diameters]
    return Series("Shaft diameter", candidates, "tried up to the pinion's root circle")


def _shaft_offset(values: Values) -> Series:
    if values["arrangement"] == "c":
        nearest, if_none = (values["l"] + values["b_1"]) / 2, "tried up to the bearing"
    else:
        nearest, if_none = 0.0, "tried up to the middle of the span"
    offsets = whole_lengths(-values["s"], -nearest)
    candidates = [Candidate(millimetres(abs(offset)), {"s": abs(offset)}) for offset in offsets]
    return Series("Offset on the shaft", candidates, if_none if candidates else "the pinion can move no further")


def _helix_modification(calculation: Calculation) -> Series:
    if settled := [step for step in ("K_Hbeta", "F_betay", "F_betax") if step in calculation.given]:
        return Series("Helix modification", [], f"`{settled[0]}` is given")
    stated = calculation.values["helix_modification"]
    candidates = [
        Candidate(f"{name}, which is a credit that must be accepted", {"helix_modification": name})
        for name in _HELIX_MODIFICATIONS
        if name != stated
    ]
    return Series("Helix modification", candidates, "all kinds tried", gradual=False)
