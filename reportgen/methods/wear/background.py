"""Our own notes on the wear model, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked
from reportgen.methods.interface import Values
from reportgen.methods.sources import POPOVYCH_EXAMPLE
from reportgen.methods.wear import sources

REBUILT_FORMULAS = Ranked(
    "Some formulas of the wear model are damaged in our copy of its paper, and were rebuilt from its text.", rank=40
)

_NOTES = {
    sources.EQUAL_HARDNESS: """
        Unless the hardness of both gears is known, the wear sums take them to be equally hard.
        """,
}

LEAST_WEAR = Benchmark(
    subject="Wear sums",
    published=POPOVYCH_EXAMPLE,
    agreement="The shift for least wear and its range agree to all four decimals.",
)


def _basis(values: Values) -> Iterator[Ranked[str]]:
    if "D_1" in values:
        yield REBUILT_FORMULAS


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if "D_1" in values:
        yield Ranked(LEAST_WEAR, rank=90)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "h_w" in values:
        yield Ranked(
            "The paper's example has no worn layer, so `h_w` was compared only with a separate calculation.",
            rank=70,
        )


BACKGROUND = Background(manual_section="Wear", notes=_NOTES, basis=_basis, benchmarks=_benchmarks, caveats=_caveats)
