"""Our own notes on conchoidal gears, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked
from reportgen.methods.conchoidal import sources
from reportgen.methods.interface import Values

_STATEMENT = (
    "The formulas come from one paper, from our own derivations and, for a rating, from open texts on ISO 6336. "
    "The paper's tables of ratios are reproduced within 4.6 %; no published result confirms stresses or losses."
)

_NOTES = {
    sources.ARC_RACK: """
        The rack's flank is two arcs of radius `rho_c`, which meet on the datum line at the profile angle `alpha_n`.
        Along an arc, the sine of the profile angle grows by the distance from the datum line divided by `rho_c`. The
        arc ends at the depth `h_lP`, where the rounding of the rack's tip is tangent to it.
        """,
    sources.ARC_UNDERCUT: """
        Undercut begins where the rolling speed on the gear's flank is 0. For each depth on the rack, this gives a least
        number of teeth. The depth `h_U` is the one on the arc that makes this number greatest.
        """,
    sources.ARC_PATH: """
        The rack touches both gears where its normal passes through the pitch point. Take a contact at the height `h`
        above the pitch line. The sine of the profile angle `alpha` there exceeds sin `alpha_n` by the distance from the
        datum line divided by `rho_c`. The contact lies `h` / tan `alpha` from the pitch point, along the pitch line.
        From the datum line the flank recedes by a chord, whose slope is that at the mean of its two profile angles.
        These two lengths add up to the rack's travel `S`.

        Contact begins and ends on the tip circles, at A and E. The points B and D lie one pitch of travel from E and A,
        and the contact ratio is the whole travel in pitches. The tooth's half angle at the tip is the polar angle of
        the contact, less the gear's turn, plus a quarter pitch.
        """,
    sources.ARC_CURVATURE: """
        Speeds are fractions of the speed at the reference circle. At the height `h` and the rack's travel `S`, the
        contact runs along the rack's flank at `w_r` = 1 / (cos `alpha` · d`S`/d`h`). With the rack's curvature `kappa`,
        whose sign changes from one arc to the other, d`S`/d`h` = (sin `alpha_n` − `kappa` `x_1` `m_n`) /
        (sin² `alpha` cos `alpha`). Each gear slides on the rack at its angular speed times the distance of the contact
        from the pitch point, which gives the rolling speeds `w_1` and `w_2`. A flank's curvature is the rate at which
        its normal turns, divided by its rolling speed. The sum for both flanks is `chi`.
        """,
    sources.LOAD_SHARING: """
        Outside B to D two pairs of teeth are in contact, and each is taken to carry half the torque. The contact stress
        is proportional to the square root of that share divided by the load factor `Theta`. So the greatest stress
        belongs to the least `Theta` in single contact, or to twice the least on the whole path if that is smaller.
        """,
    sources.ARC_LOSS: """
        The loss factor is the normal load times the sliding speed, divided by the transmitted power. This is summed
        over the rack's travel and divided by the pitch. The integral is written over the height of the contact.
        """,
    sources.REFERENCE_ANGLE: """
        Unless the spec or its basic rack gives another, the involute pair for comparison has the profile angle that the
        conchoidal rack has on its datum line.
        """,
    sources.INVOLUTE_PAIR: """
        The pair for comparison has the same teeth, shifts and tip circles. Its rack is straight, so the profile angle
        `alpha` is constant and the rack has no curvature. The contact runs along the rack at sin `alpha` of the speed
        at the reference circle, and rises by π `m_n` sin `alpha` cos `alpha` in one pitch. It ends on the tip circles,
        and B and D lie one such rise from E and A.
        """,
    sources.ADAPTED_FACTORS: """
        The load factors follow ISO 6336-1 with this pair's own contact ratio. A conchoidal gear has no one pressure
        angle and no base circle, so the profile angle at the pitch point, `alpha_C`, and the circle that the normal
        there touches stand for them. The stiffness is that of involute teeth with the same shifts, cut by a rack at
        `alpha_n`. The factors assume exact mounting: an error of the centre distance adds a transmission error, which
        `K_v` does not include.
        """,
    sources.ADAPTED_FLANK: """
        By Hertz, the contact stress is `Z_E` times the square root of `F_t` / (`b` `Theta`). Equating that at the pitch
        point with the nominal stress of ISO 6336-2 gives `Z_H`. The standard then rates the pinion at the worse of the
        pitch point and B, and the wheel at the worse of the pitch point and D. On conchoidal flanks the worst place can
        lie between those points, where the arcs meet, so each gear is rated at the least `Theta` on its stretch. For a
        straight rack these are the standard's own factors. `Z_eps` and the stress limits are taken over as they are.

        Where the stress peaks outside single contact even with half the load, that peak is compared with the
        permissible stress too.
        """,
    sources.ADAPTED_ROOT: """
        The rounding of the rack's tip generates the fillet, whatever flank lies above it. So the formulas of ISO 6336-3
        give the section at the 30° tangent exactly, once `E_fP` is measured from where the arc ends. The load acts at
        the outer point of single contact: D for the pinion, and B for the wheel. Its line passes through the pitch
        point at the profile angle `alpha_e`, and so touches the circle `d_bn`. The normal force is
        `F_t` / cos `alpha_e`, which is why `alpha_e` takes the place of `alpha_n` in the form factor. The stress
        correction and the stress limits are taken over as they are.
        """,
    sources.ADAPTED_WEAR: """
        The wear model of involute gears takes the relative sliding of a flank as the radius of curvature at the pitch
        point divided by the local one, less 1. That ratio equals the rolling speed on the rack divided by that on the
        flank, and in this form it holds for any rack. The change of the normal force along the path is left out. The
        model assumes a steady load per length, which spur teeth lack, so it is a rough guide to the shift.
        """,
    sources.ARC_SIZING: """
        The shifts of a conchoidal pair cancel, so its centre distance follows from module and teeth, and need not be a
        standard size. A stated centre distance is filled with teeth, and the module must fit it. The more teeth a wheel
        has, the flatter the arc must be to keep its flank convex. So with a stated arc, a larger module is taken where
        that makes the flanks convex; and without one, the tightest arc of whole modules that does.
        """,
    sources.RATED_TWIN: """
        The involute pair has the same module, teeth, shifts, face widths and tooth depth, and the same load, materials,
        accuracy and oil. Its rack has the same root radius, or the largest that leaves its flank straight up to the
        addendum. It is rated to ISO 6336, and shares the load factors and stress limits that the spec gives.

        Page one compares the load capacities at equal load factors. Those of the two pairs differ by several percent
        either way, with the load and the accuracy grade, through formulas that were not made for arcs. Arcs need a
        special tool and an exact centre distance, so we call them worthwhile from a gain of 5 %; or, where the loss
        matters, if that is lower by 10 % and the capacity by no more than 1 %. A larger pressure angle or other shifts
        may gain as much with involute gears.
        """,
}

CONCHOIDAL = Benchmark(
    subject="Ratios of speeds, curvature and load factor",
    published="Tkach and others, Tables 3 and 4: 18 and 72 teeth, a shift of 0.3, three racks",
    agreement="The ratios agree within 4.6 %. The two tables do not fully agree with each other either.",
)


def _basis(values: Values) -> Iterator[Ranked[str]]:
    yield Ranked(
        "The geometry follows one paper, of which we have an incomplete copy, and we derived the other formulas for "
        "the arcs ourselves. Where a step cites a standard, it does so second-hand, from open texts and not from the "
        "standard itself.",
        rank=10,
    )


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    yield Ranked(CONCHOIDAL, rank=10)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    yield Ranked(
        "The paper's headline, 1.2 times the load and 21 % less loss, is for test gears that it does not describe, "
        "and we cannot reproduce it.",
        rank=10,
    )
    yield Ranked(
        "No published result confirms a stress, a permissible torque or a loss. The curvatures were compared with "
        "flanks generated numerically from the rack.",
        rank=10,
    )
    if "sigma_H_1" in values:
        yield Ranked(
            "The published ratings are of involute gears, and confirm only the steps that this pair shares with them. "
            "The root section was compared with a tooth generated numerically, and each safety factor tends to that "
            "of the involute pair as the arc flattens.",
            rank=10,
        )
    if "psi_m" in values:
        yield Ranked(
            "Friction follows the paper's formula (17) throughout, also where the paper intends its (16). "
            "Trust the ratio of the losses more than their size.",
            rank=10,
        )


BACKGROUND = Background(
    manual_section="Conchoidal gears",
    notes=_NOTES,
    basis=_basis,
    statement=_STATEMENT,
    benchmarks=_benchmarks,
    caveats=_caveats,
)
