"""Our own notes on measured wear, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked
from reportgen.methods.inspection import sources
from reportgen.methods.interface import Values
from reportgen.methods.wear.background import REBUILT_FORMULAS

_NOTES = {
    sources.TOOTH_CHORD: """
        On the diameter `d`, a tooth spans the half angle `psi` in the transverse section; `beta` is here the helix
        angle on that diameter. The helix that crosses the tooth at right angles meets the flank after the angle
        `phi` = `psi` cos² `beta`, and after ½ `d` `phi` tan `beta` along the axis. The chord between two such points
        lies ½ `d` cos `phi` from the axis, which fixes `d` for a measured height. For the control chord of a drawing,
        the same steps run in reverse, from the chord to the half angle of the unworn tooth.
        """,
    sources.UNWORN_TOOTH: """
        Without a control chord from the drawing, the unworn tooth is the involute of the stated profile shift, at the
        mean of the two thickness allowances.
        """,
    sources.WEAR_RATE: """
        The greatest wear of either gear is taken to grow in proportion to the hours run, until it reaches the limit.
        """,
    sources.CASE_DEPTH: """
        Where the spec states no case depth, it is taken as 0.15 modules, but at most 2 mm for case-hardened and
        induction-hardened teeth, 0.3 mm for nitrided ones and 0.1 mm for nitrocarburized ones. These depths are our own
        choice, on the thin side of what is usual. They serve only for the warning that the case is worn through, for
        which all wear is taken to lie on one flank.
        """,
    sources.WEAR_FIT: """
        The model's worn layer is normal to the flank, and all wear is taken to lie on one flank. The flank's normal
        makes the angle `alpha_nx` − `phi_x` with the chord, where `alpha_nx` is the normal profile angle there. The
        predicted wear is proportional to the wear coefficient. With the predictions `p` for a coefficient of 1 and the
        readings `w`, least squares give `k_wfit` = Σ `p` `w` / Σ `p`². The misfit is the root mean square of the
        differences, divided by that of the readings.
        """,
}

MEASURED_WEAR = Benchmark(
    subject="Measured wear",
    published="Mill wear paper, Table 1",
    agreement="With thickness allowances of +0.27 mm and −1 mm, which are fitted to that table, the chords of the "
    "unworn teeth agree within 0.01 mm.",
)


def _basis(values: Values) -> Iterator[Ranked[str]]:
    if "k_wfit" in values:
        yield REBUILT_FORMULAS


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if "n_readings" in values:
        yield Ranked(MEASURED_WEAR, rank=100)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "k_wfit" in values:
        yield Ranked(
            "The mill wear paper gives no operating data, so the fit was tried only on wear that was calculated.",
            rank=80,
        )


BACKGROUND = Background(manual_section="Wear", notes=_NOTES, basis=_basis, benchmarks=_benchmarks, caveats=_caveats)
