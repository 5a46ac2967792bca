"""Our own notes on micropitting, and how far published results confirm its formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked, cases_met
from reportgen.methods.interface import Values
from reportgen.methods.micropitting import sources
from reportgen.methods.sources import KISSSOFT_GEARBOX

_NOTES = {
    sources.FULL_RELIEF: """
        The method covers teeth without relief, and teeth with adequate relief. We count a relief only if both gears
        have at least that which the load requires. The ends A and E then carry no load, and are not rated. Teeth with
        less relief are rated as if they had none.
        """,
    sources.TEST_GEARS: """
        The film in the test is calculated by the same formulas as that of the pair, for the FZG gears of type C at the
        point A. They have a centre distance of 91.5 mm, a face width of 14 mm, a roughness Ra of 0.5 µm and a loss
        factor of 0.1948. The pinion runs at 2250 min⁻¹ under a spray of oil. At the pitch point, the relative radius of
        curvature is 8.382 mm, and the rolling speeds add up to 6.583 m/s. At A, that radius is 3.907 mm, and the speeds
        are 1.056 m/s and 4.782 m/s. The torques of the load stages are those of an open program.

        The load factors in the line load and the contact stress are fitted to a KISSsoft report at load stage 10, and
        are taken to be the same at the other stages.
        """,
}

MICROPITTING = Benchmark(
    subject="Micropitting",
    published=KISSSOFT_GEARBOX,
    agreement="With their `B_M` and some load factors given, the safety factors of the three external meshes agree "
    "within 1.6 %. With our `B_M` they are about 3 % lower. Our model of the oil's test is fitted to these reports.",
)


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if "lambda_GFmin" in values:
        yield Ranked(MICROPITTING, rank=72)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "lambda_GFmin" not in values:
        return
    cases = {
        "tip relief": values["q_CaGF"] == 1,
        "a load stage other than 10": values["n_GF"] != 10,
        "a test at another temperature than 90 °C": values["theta_oilGFT"] != 90,
        "spray lubrication": values["lubrication"] == "spray",
        "two helices": "b_B" in values,
    }
    if met := cases_met(cases):
        yield Ranked(f"We found no published result for micropitting with {met}.", rank=33)


BACKGROUND = Background(manual_section="Rating", notes=_NOTES, benchmarks=_benchmarks, caveats=_caveats)
