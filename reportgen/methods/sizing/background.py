"""Our own notes on sizing, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked
from reportgen.methods.interface import Values
from reportgen.methods.sizing import sources
from reportgen.methods.sources import POPOVYCH_EXAMPLE

_NOTES = {
    sources.FIRST_SIZE: """
        With `d_1` = 2 `a` / (`i` + 1) and `b` = `psi_ba` `a`, the contact stress of ISO 6336-2 is
        `sigma_H`² = `Z`² `K` `T_1` (`i` + 1)³ / (2 `psi_ba` `i` `a`³). Here `Z` is the product of the stress factors,
        and `K` that of the load factors. This is solved for `a`, with usual values for the factors. The permissible
        stress allows 0.9 for life and lubrication. The result only says where the trials start.
        """,
    sources.SIZING_RULES: """
        The centre distance is rounded up to the series R20, and the face width to a normal size. The module is the
        largest of series I of ISO 54 within the range for that face width, or else of series II, or else the nearest.
        Unless that range is stated, smaller modules are tried if no profile shift clears the limits, if the shifts add
        up to more than 2, or if the transverse contact ratio is below 1.

        With a load, each size is rated in full. Sizes are tried upward until one passes, and downward until two in a
        row fail. The smallest that passes is taken.
        """,
    sources.CHOICE_OF_TEETH: """
        The pinion's teeth are first rounded down. If the profile shifts would then add up to more than 1.2, the wheel
        gets more teeth, within the tolerance of the ratio. If the sum stays above 1.2, or no size passes, the pinion's
        teeth are also rounded up. Its wheel is the one nearest to the ratio whose sum lies between 0 and 1.2, or else
        the one whose sum is nearest to that range. That pair is taken if it meshes correctly, its sum is nearer to the
        range, and it does no worse in the checks. Rounding up is also tried where a hunting tooth needs it.
        """,
    sources.HUNTING_TOOTH: """
        If the numbers of teeth have no common factor, each pinion tooth meets every wheel tooth in turn. Among such
        wheels within the tolerance of the ratio, we take the one nearest to the ratio whose profile shifts add up to
        between 0 and 1.2, or else the one whose sum is nearest to that range. If the wheel's teeth are stated, the
        pinion's are chosen in this way.
        """,
    sources.FIXED_TEETH: """
        Stated teeth are kept, and those of the mate follow from the ratio. With a stated module they fix the size.
        Otherwise the module is the next standard one up for the size, and the centre distance is rounded up to 1 mm,
        or to 0.5 mm up to 50 mm. If the centre distance is stated, the module is the next standard one down, and the
        helix angle makes the gears fit; if that angle is stated too, the module is the nearest.
        """,
}

SIZING = Benchmark(
    subject="Sizing",
    published=POPOVYCH_EXAMPLE,
    agreement="From their calculated centre distance, the same module, helix angle, face width and teeth follow.",
)


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if "i" in values:
        yield Ranked(SIZING, rank=80)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "sigma_HP0" in values:
        yield Ranked(
            "No published result confirms sizing from a load. The pair that it finds is rated like any other.",
            rank=50,
        )


BACKGROUND = Background(
    manual_section="Sizing, shift, search and comparison", notes=_NOTES, benchmarks=_benchmarks, caveats=_caveats
)
