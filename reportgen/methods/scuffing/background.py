"""Our own notes on the scuffing rating, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked, cases_met
from reportgen.methods.interface import Values
from reportgen.methods.scuffing import sources
from reportgen.methods.sources import KISSSOFT_GEARBOX, STPLUS_TEST_GEARS

_NOTES = {
    sources.SCUFFING_RELIEF: """
        A stated tip relief counts if both gears have one, and the smaller is taken. Otherwise, flanks that are run in
        have the relief `C_ay` of ISO 6336-1, which we take at any accuracy grade. New flanks have none.
        """,
    sources.FZG_TORQUE: """
        The pinion torque of the FZG test A/8.3/90 is 135.3 N·m at load stage 6 and 714.2 N·m at stage 14, as published
        results confirm. At any other stage it is taken as 3.726 N·m times the square of the stage.
        """,
}

SCUFFING = Benchmark(
    subject="Scuffing",
    published=f"{KISSSOFT_GEARBOX}; {STPLUS_TEST_GEARS}",
    agreement="With their load factors given, the integral temperature and the safety factor agree within 0.5 %.",
)


def _basis(values: Values) -> Iterator[Ranked[str]]:
    if "theta_int" in values:
        yield Ranked("The formulas for scuffing are those of one open program.", rank=30)


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if "theta_int" in values:
        yield Ranked(SCUFFING, rank=70)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "theta_int" not in values:
        return
    cases = {
        "a total contact ratio of 3.5 or more": values["eps_gamma"] >= 3.5,
        "a tip relief beyond the deflection": values.get("q_Ca", 0) >= 1 and values["A"] <= 6,
        "accuracy grade 7 or coarser": values["A"] > 6,
        "the friction of 150 N/mm at a lighter load": "w_Bmu" in values,
        "the friction of 50 m/s at a higher speed": "v_Sigmamu" in values,
        "a driving wheel": values.get("driving") == "wheel",
        "`X_Q` below 1": values.get("X_Q", 1) < 1,
        "an addendum contact ratio of 1 or more": max(values["eps_1"], values["eps_2"]) >= 1,
        "spray lubrication": values.get("lubrication") == "spray",
        "a load stage other than 6 and 14": values["n_FZG"] not in (6, 14),
    }
    if met := cases_met(cases):
        yield Ranked(f"We found no published result for scuffing with {met}.", rank=30)


BACKGROUND = Background(manual_section="Rating", notes=_NOTES, basis=_basis, benchmarks=_benchmarks, caveats=_caveats)
