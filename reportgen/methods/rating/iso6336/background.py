"""Our own notes on the rating to ISO 6336, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked, cases_met
from reportgen.methods.interface import Values
from reportgen.methods.materials.groups import CASE_HARDENED, CAST_STEELS, NITRIDED, THROUGH_HARDENED
from reportgen.methods.rating.iso6336 import sources
from reportgen.methods.sources import KISSSOFT_2026, KISSSOFT_GEARBOX, STPLUS_TEST_GEARS

_NOTES = {
    sources.HARDNESS_SCALES: """
        The Brinell hardness is taken as 0.95 of the Vickers hardness, or from the usual table for steel between
        20 and 65 HRC. Both conversions are approximate, most of all above 50 HRC.
        """,
    sources.NO_HARDNESS: """
        Without a hardness, the work hardening factor is taken as 1. This is on the safe side.
        """,
    sources.NO_SHAFT_DATA: """
        Without shaft data, the misalignment from the deflection of pinion and shaft is taken as 0. This is on the
        unsafe side, since deflection usually raises the face load factor.
        """,
    sources.SHARED_INERTIA: """
        The formula is that of ISO 6336-1 for one mesh. A gear with `n_mesh` meshes, such as a sun, gives each of them 1
        / `n_mesh` of its inertia.
        """,
    sources.UNLIKE_BLANKS: """
        The gear blank factor of ISO 6336-1 describes one web and one rim. Where the two gears differ, we work it out
        for each, and take the two teeth as springs in series, each with half the flexibility of a solid pair. This
        gives the harmonic mean. For two equal blanks it is the factor of the standard.
        """,
    sources.STRESS_ALONG_PATH: """
        By Hertz, the contact stress is proportional to the square root of the line load divided by the relative radius
        of curvature. The curve starts from the rated stress at the pitch point, and scales it by both. Spur teeth share
        the load equally between the pairs in contact. With an overlap ratio of 1 or more the line load is taken as
        even, and between 0 and 1 it is interpolated. For spur gears the curve meets the pinion's rated stress at B. It
        contains `Z_eps`, so it lies below the Hertz pressure of a single pair of teeth. No check depends on it.
        """,
    sources.LIFE_CURVE_PLACE: """
        On logarithmic scales the life curve consists of straight lines. Each of these steps gives the place along one
        line, from 0 at its start to 1 at its end. ISO 6336 writes the limited life as a power of the number of cycles,
        with exponents such as 0.3705, which is 1 / lg(5·10⁷ / 10⁵). The two forms are equal. With limited pitting,
        the two lines meet at a life factor of 1.3, and the other factors of the limit follow the same knee.
        """,
    sources.REVERSED_BENDING: """
        The root's stress limit is that of ISO 6336-3, multiplied by `Y_M`. Fully reversed bending leaves 0.7 of the
        limit, as KISSsoft takes it for a planet. We apply the factor to the whole life curve, which is on the safe side
        for a short life.
        """,
}

RATING_2006 = (
    Benchmark(
        subject="Pitting",
        published="ISO/TR 6336-30:2017, example 1, as quoted by others",
        agreement="With every load factor calculated, the safety factors agree within 0.02 %.",
    ),
    Benchmark(
        subject="Pitting and root",
        published=f"{KISSSOFT_GEARBOX}, stage 3",
        agreement="With their `K_Hbeta` given, stresses and safety factors agree within 0.5 %.",
    ),
)
RATING_2019 = (
    Benchmark(
        subject="Pitting and root",
        published="ISO/TR 6336-30:2022, example 1, as quoted by others",
        agreement="Stresses and safety factors agree within 0.2 %, apart from their rounding.",
    ),
    Benchmark(
        subject="Pitting and root",
        published=STPLUS_TEST_GEARS,
        agreement="With their `K_Hbeta` given, the safety factors agree within 0.1 %. Their stiffness is 1.4 % lower.",
    ),
    Benchmark(
        subject="Pitting and root",
        published=f"{KISSSOFT_2026}: a nitrided, a webbed and a thin-rimmed pair",
        agreement="With their `K_Hbeta` given, and for two of them further load factors, stresses and safety factors "
        "agree within 0.2 %, apart from their rounding.",
    ),
)


def is_rated(values: Values) -> bool:
    return "w_A" in values


def _unpublished_cases(values: Values) -> dict[str, bool]:
    treatments = {values.get("treatment_1"), values.get("treatment_2")}
    other_treatments = treatments - {CASE_HARDENED, THROUGH_HARDENED, NITRIDED, *CAST_STEELS}
    return {
        "a limited life of the flank": "t_H_1" in values or "t_H_2" in values,
        "a limited life of a root that is not through-hardened": any(
            f"t_F_{gear}" in values and values.get(f"treatment_{gear}") != THROUGH_HARDENED for gear in "12"
        ),
        "a grinding notch": "Y_g_1" in values or "Y_g_2" in values,
        "a speed in or just above the main resonance": "K_v_res" in values,
        "an overlap ratio between 0 and 1": 0 < values.get("eps_beta", 0) < 1,
        "a web for each gear": "C_R_1" in values,
        "an oil thicker than 1500 cSt": values.get("nu_40", 0) > 1500,
        "a ring with a thin rim": values.get("internal_2") == "yes" and values.get("Y_B_2", 1) > 1,
        "a gear of cast steel": not treatments.isdisjoint(CAST_STEELS),
        "a gear that is neither case-hardened nor through-hardened nor nitrided": bool(other_treatments),
    }


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if is_rated(values):
        for benchmark in RATING_2006 if values["standard"] == "ISO 6336:2006" else RATING_2019:
            yield Ranked(benchmark, rank=40)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if is_rated(values) and (met := cases_met(_unpublished_cases(values))):
        yield Ranked(
            f"We found no published rating with {met}. A separate derivation from the same open texts was compared "
            "instead, which finds mistakes in the program but not errors in those texts.",
            rank=10,
        )
    if is_rated(values) and values.get("nu_40", 0) > 500 and "Rz_eq" in values and values.get("Z_W_2", 1) > 1:
        yield Ranked(
            "The lubricant factor `Z_L` counts the viscosity up to 500 cSt. The work hardening factor `Z_W_2` counts "
            "all of it, which assumes that the lubricant stays on the flanks.",
            rank=110,
        )
    # Without the wheel's hardness the factor is 1 by assumption, and no limit acts.
    if values.get("standard") == "ISO 6336:2006" and "HB_2" in values and values.get("Z_W_2") == 1:
        yield Ranked("We take the 2006 edition to limit `Z_W` to 1 or more, as that of 2019 does.", rank=120)


BACKGROUND = Background(manual_section="Rating", notes=_NOTES, benchmarks=_benchmarks, caveats=_caveats)
