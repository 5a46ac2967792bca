"""Our own notes on chamfers, and the published results that confirm them."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked
from reportgen.methods.chamfer import sources
from reportgen.methods.interface import Values

_NOTES = {
    sources.RAMP: """
        From the height `h_FfP0_star` beyond its datum line, the flank of the hob turns to the angle `alpha_KP`. That
        ramp is the flank of a second rack, and cuts a second involute with the base diameter `d_bK`. Drawn on to the
        datum line, the ramp would leave a tooth thicker than the flank does, by
        2 `h_FfP0_star` `m_n` (tan `alpha_KP` − tan `alpha_n`). The tooth is whichever of the two involutes is the
        thinner, and the chamfer begins where they cross.
        """,
    sources.CHAMFER_LAND: """
        A drawing gives the height of a chamfer, and seldom its angle. As STplus does, we take each of the two chamfers
        to narrow the tip by 0.7 of that height, and to leave at least a fifth of the tip.
        """,
}
CHAMFERS = Benchmark(
    subject="Tip chamfers",
    published="STplus 11.1F, stated and cut by a ramp",
    agreement="Tip form diameters and lands agree within 0.003 mm. With their load factors given, the contact ratio "
    "and the safety factor of the root agree within 0.1 %.",
)


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    yield Ranked(CHAMFERS, rank=21)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if values.get("beta") and ("psi_bK_1" in values or "psi_bK_2" in values):
        yield Ranked("No published listing has a ramp on a helical gear. Teeth that were cut numerically confirm it.")


BACKGROUND = Background(manual_section="Geometry and measuring", notes=_NOTES, benchmarks=_benchmarks, caveats=_caveats)
