"""The changes that are tried on a pair that fails. Each series starts with its smallest change."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from reportgen.engine.digits import quantity_text
from reportgen.engine.record import Check
from reportgen.engine.units import Value
from reportgen.methods.materials import groups as materials
from reportgen.methods.rating.iso6336.face_load import SETTLED_BY
from reportgen.methods.sizing.dimensions import NEAREST_MODULE
from reportgen.pair.calculating import Design
from reportgen.pair.inputs import GEARS
from reportgen.pair.reserves import STAGES

_FINEST_GRADE = 3
_COOLEST_OIL = 40
_HELIX_MODIFICATIONS = ("end-relief", "crowning", "full-crowning", "helix-correction", "correction-and-crowning")
_DIAMETERS = ("d_a_1", "d_a_2", "d_i_1", "d_i_2", "d_o_2", "s_R_web")
_OF_MATERIAL = ("HB", "HV", "HRC", "sigma_S")


@dataclass(frozen=True)
class Candidate:
    words: str
    changes: Mapping[str, Value]
    without: Sequence[str] = ()
    """Steps that are no longer stated."""


@dataclass(frozen=True)
class Series:
    title: str
    candidates: Sequence[Candidate]
    if_none: str
    """What is said if none of them passes."""
    gradual: bool = True
    """Each candidate goes a little further than the one before it."""


def series_for(design: Design, failed: Sequence[Check]) -> Iterator[Series]:
    values = design.calculation.values
    yield _face_width(values)
    yield _module(design)
    yield _grade(values)
    yield _material(values, failed)
    if settled := [step for step in SETTLED_BY.split() if step in design.calculation.given]:
        yield Series("Shaft", [], f"`{settled[0]}` is given")
    elif "d_sh" in values:
        yield _shaft_diameter(values)
        yield _shaft_offset(values)
    else:
        yield Series("Shaft", [], "it is taken as rigid already")
    yield _helix_modification(design)
    if any(check.step == "S_int" for check in failed):
        yield _oil_stage(values)
        yield _oil_temperature(values)


def _mm(length: float) -> str:
    return quantity_text(float(length), "mm")


def _whole_lengths(low: float, high: float) -> list[float]:
    """Those above `low` and up to `high`: in millimetres, or in tenths for a small gear."""
    per_mm = 1 if high >= 20 else 10
    return [
        count / per_mm for count in range(math.floor(low * per_mm + 1e-9) + 1, math.floor(high * per_mm + 1e-9) + 1)
    ]


def _face_width(values: Mapping[str, Value]) -> Series:
    """Both faces grow alike, so that the wider one stays wider."""
    candidates = []
    for width in _whole_lengths(values["b"], 2 * values["b"]):
        widths = {step: round(values[step] + width - values["b"], 6) for step in ("b_1", "b_2")}
        candidates.append(Candidate(" / ".join(dict.fromkeys(map(_mm, widths.values()))), widths))
    return Series("Face width", candidates, f"tried up to {_mm(2 * values['b'])}")


def _module(design: Design) -> Series:
    values, candidates = design.calculation.values, []
    stated = [step for step in _DIAMETERS if step in design.inputs.steps and values[step]]
    for module in (size for size in NEAREST_MODULE.sizes if values["m_n"] * 1.001 < size <= 2 * values["m_n"]):
        lengths = {step: values[step] * module / values["m_n"] for step in ("a", *stated)}
        words = f"{_mm(module)}, with the same teeth and shifts, at a centre distance of {_mm(lengths['a'])}"
        if stated:
            words += " and with the stated diameters in proportion"
        candidates.append(Candidate(words, {"m_n": float(module), **lengths}))
    return Series("Module", candidates, f"standard ones tried up to {_mm(2 * values['m_n'])}")


def _grade(values: Mapping[str, Value]) -> Series:
    grades = range(int(values["A"]) - 1, _FINEST_GRADE - 1, -1)
    candidates = [Candidate(f"{grade}", {"A": float(grade)}) for grade in grades]
    return Series(
        "Accuracy grade", candidates, f"tried down to {_FINEST_GRADE}" if grades else "it is very fine already"
    )


def _material(values: Mapping[str, Value], failed: Sequence[Check]) -> Series:
    """The steels of the catalogue, the weakest first: for the gear that fails, and then for both."""
    failing = [number for number in GEARS if any(check.step.endswith(f"_{number}") for check in failed)]
    steels = {
        (row.sigma_Hlim, row.sigma_Flim): row
        for row in materials.CATALOGUE
        if row.treatment in (*materials.SOFT_STEELS, *materials.SURFACE_HARDENED)
    }
    candidates = []
    for _, steel in sorted(steels.items()):
        weaker = [
            number
            for number in GEARS
            if values[f"sigma_Hlim_{number}"] < steel.sigma_Hlim
            or values.get(f"sigma_Flim_{number}", math.inf) < steel.sigma_Flim
        ]
        if failing and set(failing) <= set(weaker):
            candidates += [_made_of(steel, gears) for gears in dict.fromkeys((tuple(failing), tuple(weaker)))]
    if_none = (
        "no steel of the catalogue is strong enough" if failing else "it has no part in the safety against scuffing"
    )
    return Series("Material", candidates, if_none, gradual=False)


def _made_of(steel: materials.Material, gears: Sequence[str]) -> Candidate:
    properties: dict[str, Value] = {
        "treatment": steel.treatment,
        "sigma_Hlim": float(steel.sigma_Hlim),
        "sigma_Flim": float(steel.sigma_Flim),
        steel.scale: float(steel.hardness),
        "nu": 0.3,
        **materials.ASSUMED.get(steel.treatment, materials.STEEL),
    }
    changes = {f"{name}_{number}": value for number in gears for name, value in properties.items()}
    without = [f"{name}_{number}" for number in gears for name in _OF_MATERIAL if name not in properties]
    whose = f"the {GEARS[gears[0]]}" if len(gears) == 1 else "both gears"
    return Candidate(f"{steel.name} for {whose}", changes, without)


def _shaft_diameter(values: Mapping[str, Value]) -> Series:
    diameters = _whole_lengths(values["d_sh"], values["d_f_1"])
    candidates = [Candidate(_mm(diameter), {"d_sh": diameter}) for diameter in diameters]
    return Series("Shaft diameter", candidates, "tried up to the pinion's root circle")


def _shaft_offset(values: Mapping[str, Value]) -> Series:
    if values["arrangement"] == "c":
        nearest, if_none = (values["l"] + values["b_1"]) / 2, "tried up to the bearing"
    else:
        nearest, if_none = 0.0, "tried up to the middle of the span"
    offsets = _whole_lengths(-values["s"], -nearest)
    candidates = [Candidate(_mm(abs(offset)), {"s": abs(offset)}) for offset in offsets]
    return Series("Offset on the shaft", candidates, if_none if candidates else "the pinion can move no further")


def _helix_modification(design: Design) -> Series:
    if settled := [step for step in ("K_Hbeta", "F_betay", "F_betax") if step in design.calculation.given]:
        return Series("Helix modification", [], f"`{settled[0]}` is given")
    stated = design.calculation.values["helix_modification"]
    candidates = [
        Candidate(f"{name}, as a credit to be accepted", {"helix_modification": name})
        for name in _HELIX_MODIFICATIONS
        if name != stated
    ]
    return Series("Helix modification", candidates, "all kinds tried", gradual=False)


def _oil_stage(values: Mapping[str, Value]) -> Series:
    candidates = [Candidate(f"{stage:g}", {"n_FZG": float(stage)}) for stage in STAGES if stage > values["n_FZG"]]
    return Series("FZG load stage of the oil", candidates, f"tried up to {STAGES[-1]:g}")


def _oil_temperature(values: Mapping[str, Value]) -> Series:
    temperatures = range(math.ceil(values["theta_oil"]) - 1, _COOLEST_OIL - 1, -1)
    candidates = [Candidate(quantity_text(float(one), "degC"), {"theta_oil": float(one)}) for one in temperatures]
    return Series("Oil temperature", candidates, f"tried down to {quantity_text(float(_COOLEST_OIL), 'degC')}")
