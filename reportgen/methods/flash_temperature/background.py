"""Our own note on the flash temperature, and how far published results confirm its formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked, cases_met
from reportgen.methods.flash_temperature import sources
from reportgen.methods.interface import Values
from reportgen.methods.sources import KISSSOFT_GEARBOX, STPLUS_TEST_GEARS

_NOTES = {
    sources.RUN_IN_ROUGHNESS: """
        For the flash temperature, flanks that are run in are taken to have 0.6 times their roughness as made. With this
        factor, the coefficient of friction is that of a KISSsoft report. New flanks keep their roughness, as in STplus.
        """,
}

FLASH_TEMPERATURE = Benchmark(
    subject="Flash temperature",
    published=f"{STPLUS_TEST_GEARS}; {KISSSOFT_GEARBOX}",
    agreement="With the stiffness and `K_Hbeta` of STplus given, the temperatures and the safety factor of its spur "
    "pair agree within 0.3 %. With the load factors of KISSsoft given, our safety factor for its helical pair is "
    "1.1 % higher. It finds the hottest point at E, and we find it at A.",
)


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if "theta_Bmax" in values:
        yield Ranked(FLASH_TEMPERATURE, rank=71)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "theta_Bmax" not in values:
        return
    cases = {
        "tip relief": values["q_CaB"] > 0,
        "a driving wheel": values["driving"] == "wheel",
        "more than 50 m/s": values["v_SigmaB"] < values["v_SigmaC"],
        "spray lubrication": values["lubrication"] == "spray",
        "several meshes of one gear, whose heat is not added up": max(values["n_mesh_1"], values["n_mesh_2"]) > 1,
        "two helices": "b_B" in values,
    }
    if met := cases_met(cases):
        yield Ranked(f"We found no published result for the flash temperature with {met}.", rank=32)


BACKGROUND = Background(manual_section="Rating", notes=_NOTES, benchmarks=_benchmarks, caveats=_caveats)
