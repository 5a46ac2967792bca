"""Our own notes on conchoidal gears, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.arcs.basis import one_paper
from reportgen.methods.background import Background, Ranked
from reportgen.methods.conchoidal import sources
from reportgen.methods.interface import Values

_STATEMENT = (
    "The formulas come from one paper and from our own derivations, not from a rating standard. "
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
}

CONCHOIDAL = Benchmark(
    subject="Ratios of speeds, curvature and load factor",
    published="Tkach and others, Tables 3 and 4: 18 and 72 teeth, a shift of 0.3, three racks",
    agreement="The ratios agree within 4.6 %. The two tables do not fully agree with each other either.",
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
    if "psi_m" in values:
        yield Ranked(
            "Friction follows the paper's formula (17) throughout, also where the paper intends its (16). "
            "Trust the ratio of the losses more than their size.",
            rank=10,
        )


BACKGROUND = Background(
    manual_section="Conchoidal gears",
    notes=_NOTES,
    borrows_notes_from=("geometry", "loads", "materials"),
    basis=one_paper,
    statement=_STATEMENT,
    benchmarks=_benchmarks,
    caveats=_caveats,
)
