"""Our own note on the peak load, and how far published results confirm the static strength."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked, cases_met
from reportgen.methods.interface import Values
from reportgen.methods.static_strength import sources

_NOTES = {
    sources.PEAK_LOAD: """
        The static strength is rated at the greatest torque that the spec states: the peak torque, or that of a
        spectrum, at standstill too. A peak torque is taken to include all overloads, so no application factor is
        applied to it. The bins of a spectrum are multiplied by that factor, as they are for fatigue. The speed is the
        nominal one, or that of the bin at which the stress is greatest.

        Stiffness, load factors and stresses are calculated again at that torque, and a given factor holds there too.
        The limits are the upper ends of the life curves. They hold for a peak that comes up to 1000 times in the life;
        a more frequent one belongs in a spectrum. Unless the spec states them, the required safety factors are those
        for fatigue. Scuffing and micropitting are not rated at a stated peak torque, or at standstill.
        """,
}

STATIC_STRENGTH = Benchmark(
    subject="Static strength",
    published="STplus, a case-hardened spur pair",
    agreement="With their face load factors given, stresses, limits and safety factors agree within 0.3 %.",
)


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if "T_stat" in values:
        yield Ranked(STATIC_STRENGTH, rank=46)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "T_stat" not in values:
        return
    cases = {
        "gears that are not case-hardened": any(values[f"treatment_{gear}"] != "case-hardened" for gear in "12"),
        "reversed bending": any(values.get(f"Y_M_{gear}", 1) != 1 for gear in "12"),
        "a ring": values.get("internal_2") == "yes",
        "a torque at standstill": "T_still" in values,
    }
    if met := cases_met(cases):
        yield Ranked(f"We found no published result for the static strength with {met}.", rank=41)


BACKGROUND = Background(
    manual_section="Rating", notes=_NOTES, borrows_notes_from=("spectrum",), benchmarks=_benchmarks, caveats=_caveats
)
