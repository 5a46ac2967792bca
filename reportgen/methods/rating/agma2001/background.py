"""Our own notes on the rating to AGMA, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked, cases_met
from reportgen.methods.interface import Values
from reportgen.methods.materials.groups import CASE_HARDENED, THROUGH_HARDENED
from reportgen.methods.rating.agma2001 import sources

_NOTES = {
    sources.GRADE_AS_ACCURACY: """
        The spec states no transmission accuracy, so `A_v` is the number of the accuracy grade of ISO 1328-1, for the
        coarser gear. The later edition ANSI/AGMA 2101-E25 does the same. For the editions D04 it is our assumption.
        """,
    sources.NEAR_MID_SPAN: """
        Without shaft data, the pinion is taken to sit between its bearings, less than 0.175 of their span from the
        middle. Further out the modifier is 1.1, and an overhung pinion is outside the method.
        """,
    sources.UNIT_FACTORS: """
        AGMA has no formula for the size factor or for the surface condition factor. Each is 1 unless it is given.
        Textbooks suggest a size factor above 1 for large teeth.
        """,
    sources.LOWEST_CURVE: """
        For a short life, AGMA's stress cycle factors depend on the material. Without a hardness, we take the curve of
        the softest steel. Nitrocarburized steel has no curve, and gains nothing from a life that is shorter than that
        at which the other curves meet.
        """,
    sources.RACK_FILLET: """
        AGMA 908 generates the fillet with a shaper cutter, and takes a rack as a cutter of very many teeth. We write
        the limit of those formulas for a rack. The centre of its tip radius lies `c_J` below the rolling line. The
        normal of the fillet passes through that centre and the rolling point, at the angle `lambda_J` to the line. The
        gear has then turned by `theta_J`, and the fillet lies `l_J` from the rolling point.

        The Lewis parabola has its apex where the line of the load crosses the middle of the tooth. Its slope at the
        depth `h_FJ` is `s_FJ` / (4 `h_FJ`), and it touches the fillet where that is tan(`lambda_J` − `theta_J`).
        """,
    sources.ESTIMATED_SIZE: """
        With `d_w_1` = 2 `a` / (`i` + 1) and `b` = `psi_ba` `a`, the contact stress of AGMA is
        `sigma_H`² = `Z_E`² `K` `T_1` (`i` + 1)² / (2 `psi_ba` `Z_I` `a`³), where `K` is the product of the load
        factors. This is solved for `a`, with usual values for the factors. The permissible stress allows 0.9 for the
        life. The result only says where the trials start.
        """,
}

GEOMETRY_FACTORS = Benchmark(
    subject="Geometry factors I and J",
    published="AGMA 908-B89, tables, as quoted by others",
    agreement="Of 428 values, 402 round to the printed figure: all 136 of I, and 266 of J. The other values of J lie "
    "within 0.007 of it, apart from one misprint.",
)
RATING = (
    Benchmark(
        subject="Pitting and root",
        published="ANSI/AGMA 2101-E25, Annex B, as quoted by others",
        agreement="With its I, J and `Z_E` given, stresses and safety factors agree within 0.01 %.",
    ),
    Benchmark(
        subject="Pitting and root",
        published="Shigley, Mechanical Engineering Design, example 14-4, as quoted by others",
        agreement="With its I, J, `K_s` and `Z_E` given, stresses and safety factors agree within 0.2 %, apart from "
        "their rounding.",
    ),
)


def _unpublished_cases(values: Values) -> dict[str, bool]:
    tabled = {(values[f"treatment_{gear}"], values[f"agma_grade_{gear}"]) for gear in "12"}
    return {
        "an overlap ratio between 0 and 1": 0 < values["eps_beta"] <= 1,
        "I and J at a changed centre distance": abs(values["a"] - values["a_d"]) > 0.01 * values["m_n"],
        "a ring": values.get("internal_2") == "yes",
        "this material or grade": not tabled <= {(THROUGH_HARDENED, "1"), (CASE_HARDENED, "2")},
        "fewer than 10⁷ load cycles": min(values["N_L_1"], values["N_L_2"]) < 1e7,
        "the life curve for critical service": values["life_curve"] == "critical",
        "this reliability": values["reliability"] not in ("90 %", "99 %"),
        "this kind of unit or its adjustment": values["enclosure"] == "extra-precision" or values["adjusted"] == "yes",
        "this face width": not 25 < values["b"] <= 432,
        "a protuberance or a tip chamfer": not values.keys().isdisjoint(("s_pr_1", "s_pr_2", "d_Fa_1")),
        "a thin rim": max(values.get("Y_B_1", 1), values.get("Y_B_2", 1)) > 1,
        "reversed bending": "yes" in (values["reversed_1"], values["reversed_2"]),
    }


def _basis(values: Values) -> Iterator[Ranked[str]]:
    if "v_w" in values:
        yield Ranked(
            "AGMA's standards are cited without clause numbers. Some of their constants and limits are known to us "
            "only from a program for the later edition ANSI/AGMA 2101-E25.",
            rank=20,
        )


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if "v_w" in values:
        for benchmark in (GEOMETRY_FACTORS, *RATING):
            yield Ranked(benchmark, rank=40)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "v_w" not in values:
        return
    if met := cases_met(_unpublished_cases(values)):
        yield Ranked(
            f"We found no published rating to AGMA with {met}. Those parts follow open programs, and would repeat any "
            "error in them.",
            rank=10,
        )
    if "b_B" in values:
        yield Ranked(
            "For two helices, `K_Hbeta` is calculated with the width of both, which is on the safe side. We found no "
            "published rating to AGMA of such a pair.",
            rank=25,
        )


BACKGROUND = Background(
    manual_section="Rating to AGMA",
    notes=_NOTES,
    borrows_notes_from=("rating.iso6336",),
    basis=_basis,
    benchmarks=_benchmarks,
    caveats=_caveats,
)
