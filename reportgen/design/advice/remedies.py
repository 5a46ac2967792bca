"""The changes that are tried on a pair that fails. Each series starts with its smallest change."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence

from reportgen.engine.checks import Check
from reportgen.engine.digits import quantity_text
from reportgen.engine.gears import stem_of
from reportgen.methods.geometry.free_steps import LENGTHS_IN_PROPORTION
from reportgen.methods.interface import Standard, Values
from reportgen.methods.materials.variations import harder_gears
from reportgen.methods.scuffing.required_oil import SAFETY, STAGES
from reportgen.methods.sizing.dimensions import NEAREST_MODULE
from reportgen.methods.variations import Candidate, Series, gears_in_words, millimetres, whole_lengths
from reportgen.pair.calculating import Pair

_FINEST_GRADE = 3
_COOLEST_OIL = 40
_INCH = 25.4
_COMMON_PITCHES = (
    120,
    96,
    80,
    64,
    48,
    40,
    32,
    24,
    20,
    16,
    12,
    10,
    8,
    6,
    5,
    4,
    3,
    2.5,
    2,
    1.75,
    1.5,
    1.25,
    1,
    0.75,
    0.5,
)

_Lengths = Callable[[float, float], list[float]]


def series_for(pair: Pair, standard: Standard, failed: Sequence[Check]) -> Iterator[Series]:
    values, names = pair.calculation.values, pair.inputs.gear_names
    in_inches = standard.inch_sizes and "P_nd" in pair.inputs.steps
    lengths = _inch_lengths if in_inches else whole_lengths
    yield _face_width(values, lengths)
    yield _diametral_pitch(pair) if in_inches else _module(pair)
    unsafe = {check.step for check in failed}
    # A standard may take its accuracy from a key of its own.
    if not pair.calculation.behind([*unsafe, *standard.pitting.safeties]).isdisjoint(("A", "A_1", "A_2")):
        yield _grade(values, names)
    failing = [number for number in names if any(check.step.endswith(f"_{number}") for check in failed)]
    if thin := [number for number in failing if values.get(f"Y_B_{number}", 1) > 1 and f"s_R_{number}" in values]:
        yield _rim(values, thin, names, lengths)
    yield from harder_gears(pair.inputs, failing)
    yield from standard.remedies(pair.calculation, failing, names)
    if not unsafe.isdisjoint((SAFETY, "S_fl")):
        yield _oil_stage(values)
    if not unsafe.isdisjoint((SAFETY, "S_fl", "S_lambda")):
        yield _oil_temperature(values)


def _inch_lengths(low: float, high: float) -> list[float]:
    """Lists the lengths above `low` and up to `high`: in eighths of an inch, or in 32nds for a small gear."""
    step = _INCH / (8 if high >= 2 * _INCH else 32)
    first, last = (math.floor(end / step + 1e-9) for end in (low, high))
    return [round(count * step, 6) for count in range(first + 1, last + 1)]


def _face_width(values: Values, lengths: _Lengths) -> Series:
    """Both faces grow alike, so that the wider one stays wider."""
    candidates = []
    for width in lengths(values["b"], 2 * values["b"]):
        widths = {step: round(values[step] + width - values["b"], 6) for step in ("b_1", "b_2")}
        candidates.append(Candidate(" / ".join(dict.fromkeys(map(millimetres, widths.values()))), widths))
    return Series("Face width", candidates, f"tried up to {millimetres(2 * values['b'])}")


def _module(pair: Pair) -> Series:
    own = pair.calculation.values["m_n"]
    modules = [float(size) for size in NEAREST_MODULE.sizes if own * 1.001 < size <= 2 * own]
    candidates = [_scaled(pair, module, millimetres(module)) for module in modules]
    return Series("Module", candidates, f"standard modules tried up to {millimetres(2 * own)}")


def _diametral_pitch(pair: Pair) -> Series:
    own = pair.calculation.values["P_nd"]
    pitches = [float(pitch) for pitch in _COMMON_PITCHES if own / 2 <= pitch < own / 1.001]
    candidates = [_scaled(pair, _INCH / pitch, quantity_text(pitch, "1/in")) for pitch in pitches]
    return Series("Diametral pitch", candidates, f"common pitches tried down to {quantity_text(own / 2, '1/in')}")


def _scaled(pair: Pair, module: float, size_in_words: str) -> Candidate:
    values = pair.calculation.values
    stated = [step for step in pair.inputs.steps if stem_of(step) in LENGTHS_IN_PROPORTION and values[step]]
    lengths = {step: values[step] * module / values["m_n"] for step in ("a", *stated)}
    words = f"{size_in_words}, with the same teeth and shifts, at a centre distance of {millimetres(lengths['a'])}"
    if any(pair.inputs.steps[step].key for step in stated):
        words += " and with the stated diameters in proportion"
    return Candidate(words, {"m_n": module, **lengths})


def _grade(values: Values, names: Mapping[str, str]) -> Series:
    grades = range(int(values["A"]) - 1, _FINEST_GRADE - 1, -1)
    candidates = [_at_grade(grade, values, names) for grade in grades]
    return Series(
        "Accuracy grade", candidates, f"tried down to {_FINEST_GRADE}" if grades else "it is very fine already"
    )


def _at_grade(grade: int, values: Values, names: Mapping[str, str]) -> Candidate:
    """A gear whose own grade is as fine already keeps it."""
    if "A_1" not in values:
        return Candidate(f"{grade}", {"A": float(grade)})
    coarser = [number for number in names if values[f"A_{number}"] > grade]
    return Candidate(
        f"{grade} for {gears_in_words(coarser, names)}", {f"A_{number}": float(grade) for number in coarser}
    )


def _rim(values: Values, gears: Sequence[str], names: Mapping[str, str], lengths: _Lengths) -> Series:
    # From this thickness on, the rim factor is 1 for a ring and for teeth of the usual depth.
    ample = max(3.5 * values["m_n"], *(1.2 * values[f"h_{number}"] for number in gears))
    rims = {f"s_R_{number}": values[f"s_R_{number}"] for number in gears}
    candidates = [
        Candidate(
            f"{millimetres(thickness)} for {gears_in_words(gears, names)}",
            {step: max(thickness, stated) for step, stated in rims.items()},
        )
        for thickness in lengths(min(rims.values()), ample)
    ]
    return Series("Rim thickness", candidates, "even a rim that no longer weakens the root is not enough")


def _oil_stage(values: Values) -> Series:
    candidates = [Candidate(f"{stage:g}", {"n_FZG": float(stage)}) for stage in STAGES if stage > values["n_FZG"]]
    return Series("FZG load stage of the oil", candidates, f"tried up to {STAGES[-1]:g}")


def _oil_temperature(values: Values) -> Series:
    temperatures = range(math.ceil(values["theta_oil"]) - 1, _COOLEST_OIL - 1, -1)
    candidates = [Candidate(quantity_text(float(one), "degC"), {"theta_oil": float(one)}) for one in temperatures]
    return Series("Oil temperature", candidates, f"tried down to {quantity_text(float(_COOLEST_OIL), 'degC')}")
