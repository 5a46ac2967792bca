"""Our own notes on ring gears, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked
from reportgen.methods.interface import Values
from reportgen.methods.internal import sources
from reportgen.methods.involute.background import BACKGROUND as EXTERNAL
from reportgen.methods.rating.iso6336.background import is_rated
from reportgen.methods.sources import KISSSOFT_GEARBOX

_NOTES = {
    sources.RING_SPACE: """
        The tooth space of a ring has the form of an external tooth. The formulas of external gears therefore hold,
        with the other sign for the involute function and for the ball. The centre of a ball of diameter `D` lies
        `D` cos `beta_b` / 2 short of its point of contact, along the base tangent. A thickness allowance `E_sn`
        changes the half angle by `E_sn` / (`z` `m_n`); the limits are not linearised.
        """,
    sources.RING_TIP: """
        On the line of action, the ring's radius of curvature exceeds the pinion's by `g_T`. So `d_aclear` is the
        diameter of the ring that meets the pinion's root form diameter. A smaller tip diameter reaches the fillet.
        """,
    sources.RING_CUTTER: """
        Unless the shaper cutter is stated, it has half the ring's teeth. That is a large cutter, which gives a sharp
        fillet. Its assumed profile shift keeps it in mesh with any ring.
        """,
    sources.RING_CUTTING: """
        Cutter and ring are an internal pair without backlash. The cutter's involute ends where its tip radius
        `rho_fP` touches it. That is `rho_fP` cos `beta_b` beyond the centre of the radius, along the base tangent, as
        for a ball. The ring's radius of curvature there is greater by `a_0` sin `alpha_w0`, which gives its root form
        diameter. The angle `psi_M0` is the cutter's half angle at that centre, less the angle that the radius takes up.
        """,
    sources.RING_FILLET: """
        On the virtual spur gears, the centre of the cutter's tip radius lies on the circle of radius `r_Mv` about the
        cutter's axis. The normal of the fillet passes through the rolling point, at the angle `psi_F` to the common
        tangent. It meets that circle after the distance `l_M`.
        """,
    sources.TIP_COLLISION: """
        The tip circles cross at a point K, whose angles `phi_K_1` and `phi_K_2` from the line of centres follow from
        the law of cosines. From contact at the pitch point, the pinion turns by
        `phi_K_1` + inv `alpha_at_1` − inv `alpha_wt` to bring its tip corner to K, and the ring by 1 / `u` of that.
        The ring's corner started inv `alpha_wt` − inv `alpha_at_2` ahead, and must by then have passed K. The same
        relation gives the place of the ring's corner for any other place of the pinion's.
        """,
    sources.RADIAL_ASSEMBLY: """
        When the pinion is drawn back along the line of centres, its tip corner must stay nearer to that line than the
        ring's. The gap is least where the two corners move sideways equally fast as the gears turn. Taking them there
        to be equally far from the line, as they are at the limit, gives `phi_R`.
        """,
    sources.FIXED_RING: """
        The ring is taken as fixed, so it has no share in the vibration and the reduced mass is that of the pinion
        alone. For a light ring that turns, this overstates the resonance ratio.
        """,
}

RING_GEOMETRY = Benchmark(
    subject="Geometry of a ring",
    published=f"{KISSSOFT_GEARBOX}, planet and ring",
    agreement="Diameters and the dimension between balls agree within 0.003 mm.",
)
RING_RATING = Benchmark(
    subject="Rating of a ring",
    published=f"{KISSSOFT_GEARBOX}, planet and ring",
    agreement="To the 2006 edition, with their `K_Hbeta` and `K_gamma` given, the safety factors agree within 0.1 %.",
)


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    yield Ranked(RING_GEOMETRY, rank=30)
    if is_rated(values):
        yield Ranked(RING_RATING, rank=50)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    yield Ranked(
        "No published result confirms the checks for tip collision. For spur rings they were compared with teeth that "
        "were cut and turned numerically.",
        rank=20,
    )
    if values.get("beta", 0) > 0:
        yield Ranked(
            "We found no published helical ring. One of 9000 teeth was compared with an external wheel of that size.",
            rank=20,
        )
    if is_rated(values) and values["standard"] == "ISO 6336:2019":
        yield Ranked(
            "We found no published ring that is rated to the 2019 edition. For spur rings, the root was compared with "
            "teeth that were cut numerically.",
            rank=20,
        )


BACKGROUND = Background(
    manual_section="Ring gears",
    notes=_NOTES,
    statement=EXTERNAL.statement,
    statement_with_caveats=EXTERNAL.statement_with_caveats,
    basis=EXTERNAL.basis,
    benchmarks=_benchmarks,
    caveats=_caveats,
)
