"""Our own notes on the geometry, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked
from reportgen.methods.geometry import sources
from reportgen.methods.interface import Values
from reportgen.methods.sources import KISSSOFT_GEARBOX

_NOTES = {
    sources.UNDERCUT: """
        Take the point of the rack's rounded tip whose normal makes the angle `phi_U` with the rolling line, in the
        normal section. That angle runs from `alpha_n`, at the straight flank, to 90°. The point lies `h_U` below the
        rolling line. In the transverse section, its distance from the centre line of the tooth being cut is
        `w` = (π `m_n` / 2 − `E_fP` − `rho_fP` cos `phi_U`) / cos `beta`, and its normal has the slope
        tan `phi_U` / cos `beta`.

        By the law of gearing the point cuts when that normal passes through the pitch point, which is then
        `l_U` = `h_U` cos `beta` / tan `phi_U` away along the rolling line. With `r` = `d` / 2, the point is at the
        radius √((`r` − `h_U`)² + `l_U`²). The gear has rolled through (`w` + `l_U`) / `r`, so the half angle of the
        tooth there is `psi_U` = (`w` + `l_U`) / `r` − arctan(`l_U` / (`r` − `h_U`)).

        The involute begins where this equals its own half angle, `psi_b` − inv arccos(`d_b` / `d_U`). The steps as cut
        repeat this at the upper thickness allowance. The same formulas draw the root fillet in the figure of the teeth.
        """,
    sources.TIP_ALTERATION: """
        The profile shifts raise the two tips by `x_sum` `m_n` in all, while the centres move apart by only
        `a` − `a_d`. Taking the difference off each tip restores the tip clearance of the basic rack.
        """,
    sources.ALLOWANCES: """
        An allowance `E_sn` on the normal tooth thickness changes the tooth's half angle by `E_sn` / (`z` `m_n`) on
        every diameter. A limit of the dimension over balls is the nominal formula with the space changed by that
        angle. It is not linearised.
        """,
    sources.TIP_THICKNESS: """
        We require a tip thickness of at least 0.2 modules, and of 0.4 modules for surface-hardened teeth.
        """,
}

GEOMETRY = Benchmark(
    subject="Geometry",
    published=f"{KISSSOFT_GEARBOX}; listings of STplus 11.1F",
    agreement="Diameters, spans and dimensions over balls agree within 0.002 mm.",
)
UNDERCUT = Benchmark(
    subject="Undercut",
    published="STplus 11.1F, pinions of 12 and 17 teeth",
    agreement="The root form diameter of the first is 22.652 mm against their 22.651 mm. All diameters agree within "
    "0.004 mm.",
)


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if "d_b_1" in values:
        yield Ranked(GEOMETRY, rank=10)
    if any(step in values for step in ("d_U_1", "d_U_2", "d_UE_1", "d_UE_2")):
        yield Ranked(UNDERCUT, rank=20)


BACKGROUND = Background(
    manual_section="Geometry and measuring",
    notes=_NOTES,
    borrows_notes_from=("shift",),
    benchmarks=_benchmarks,
)
