"""Our own notes on load spectra, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked
from reportgen.methods.interface import Values
from reportgen.methods.spectrum import sources

_NOTES = {
    sources.CYCLES_TO_FAILURE: """
        The life curve of ISO 6336 has three corners: the static limit, the endurance limit, and its end at 10¹⁰ cycles.
        Each is the stress limit of the standard at that life; for the root it includes the factor `Y_M` for reversed
        bending. Between the corners the curve is straight on logarithmic scales. The place of a stress between two
        corners is therefore also the place of its cycles to failure between theirs.
        """,
    sources.LIFE_CURVE_ENDS: """
        A bin whose stress lies below the end of the life curve, at 10¹⁰ cycles, does no damage. A bin above the static
        limit fails at its first cycle, and the life is then 0. The damage sum therefore jumps at both ends. A safety
        factor that lies on such a jump is rounded up to six digits.
        """,
    sources.HOTTEST_BIN: """
        The temperature of the flanks is calculated for every bin of the spectrum. The hottest bin decides on scuffing,
        however short its share of the life.
        """,
    sources.THINNEST_FILM: """
        The method for micropitting has no sum of damage. The film is calculated for every bin in which the gears turn
        under load, and the thinnest decides, however short its share of the life. That is often the slowest bin.
        """,
}

_OF_STPLUS = Benchmark(
    subject="Load spectrum",
    published="STplus, a spur pair under 32 bins",
    agreement="With their face and transverse load factors given, the safety factors agree within 2.5 %. STplus takes "
    "`K_v` at the load that gives a damage of 1.",
)


def _basis(values: Values) -> Iterator[Ranked[str]]:
    if "n_bins" in values:
        yield Ranked(
            "The damage sum is that of Palmgren and Miner; we had no open text of ISO 6336-6 to compare it with.",
            rank=20,
        )


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if "n_bins" in values:
        yield Ranked(_OF_STPLUS, rank=45)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "n_bins" in values:
        yield Ranked(
            "The one published spectrum that we have overloads its gears. The damage at lower stresses was compared "
            "with a sum calculated from single ratings.",
            rank=40,
        )


BACKGROUND = Background(manual_section="Rating", notes=_NOTES, basis=_basis, benchmarks=_benchmarks, caveats=_caveats)
