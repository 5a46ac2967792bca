"""Our own notes on crossed helical gears, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked
from reportgen.methods.crossed import sources
from reportgen.methods.interface import Values

_STATEMENT = (
    "The formulas come from one paper and from our own derivations, not from a rating standard. "
    "Only the paper's handover points are reproduced; no published result confirms the stresses or losses."
)

_NOTES = {
    sources.CROSSED_RACKS: """
        In the normal section each rack's flank is one arc of curvature `kappa`. At the height `h` above its datum
        line, its profile angle `lambda` follows from sin `lambda` = sin `alpha_n` − `kappa` `h`. The flank ends at the
        depth `h_lP`, where the rounding of the rack's tip is tangent to it.
        """,
    sources.CONTACT_ANALYSIS: """
        In the normal section each rack's flank is one arc, or a straight line. A gear's flank is the curve of the
        points at which its rack cuts it, screwed along its axis. The flanks are rigid, and are centred on the common
        perpendicular of the axes. One height on each rack fixes the common normal, and so the turn of both flanks. They
        touch if they then leave no gap along the common perpendicular. Newton's method finds these pairs of heights as
        the pinion turns both ways from C, also where the contact turns sideways, and values between its thousands of
        points are interpolated. These steps cannot be calculated by hand.

        The path ends at A and E, where it first passes a tip. If a flank folds back before that, the path ends at its
        undercut, which is found by rolling the rack's tooth out of the gap.

        Two curves of the transmission error, one pitch apart, cross at the handover. Away from a pitch point, the
        curvatures come from differences of the normals. The sliding is the difference of the two velocities, which
        agree along the normal. The paper's scuffing criterion is repeated from A to E, and its least value is at Y.
        """,
    sources.CROSSED_SHIFT: """
        A profile shift moves a gear's rack away from its axis, and leaves its reference cylinder and helix angle as
        they are. Two gears that mesh with one rack mesh with each other, without backlash. Their shaft angle is the
        sum of the helix angles, and their centre distance grows by the sum of the shifts times the module. The path
        of contact then passes beside the common perpendicular of the axes. Gears cut by arcs are always mounted so,
        since only then do equal arcs give a constant ratio.

        Involutes also mesh with a rack of any other pressure angle `alpha_wn`, on their working pitch cylinders. The
        base helix angle stays, which gives `beta_w`, and the two working helix angles add up to the shaft angle.
        The working pitch cylinders touch without backlash if the shifts add up to `x_w`. Where the spec states no
        shaft angle, this fixes `alpha_wn`, and gives the least centre distance. A stated shaft angle fixes
        `alpha_wn` itself. Each shift beyond `x_w` then moves the flank along its normal, and the axes apart.
        """,
    sources.CROSSED_CURVATURE: """
        At the pitch point, each flank curves against its rack only across their line of contact, by `k_r`. The
        curvature tensors of the two flanks and the difference of the two racks add up to the tensor of the relative
        curvature. Its trace and its determinant are the sum and the product of the principal relative curvatures.
        """,
    sources.CONTACT_ELLIPSE: """
        This is Hertz's theory of elliptical contact, written with the ratio `c` of the long to the short axis. The
        complete elliptic integrals `K` and `E` take the parameter 1 − 1 / `c`². The ratio of the principal relative
        curvatures fixes `c`, and with it the factors `n_a` and `n_b` of the half axes. The greatest pressure is 1.5
        times the normal force divided by the area of the ellipse.
        """,
    sources.CONTACT_LIMIT: """
        The Hertz stress is repeated from A to E, within the faces and above any undercut, and is greatest at M. One
        pair of teeth is taken to carry the whole load everywhere. That is on the safe side where a second pair shares
        it. The normal force grows where the rack's profile angle is larger than at C, and is not lowered elsewhere.

        The limit is the `sigma_Hlim` that the spec states, with no factor for life, oil, speed or roughness. The
        endurance limits of the catalogue and of ISO 6336-5 come from line contact with little sliding. They are not
        used, since we know of no confirmed way to carry them over to a sliding point contact. Crossed gears often
        fail by scuffing or wear first, and this check covers neither. Nor does it hold where an edge cuts off the
        contact ellipse.
        """,
    sources.CROSSED_FRICTION: """
        The coefficient of friction is taken as 0.08, a rough figure for oiled steel. The efficiency and the forces
        depend on it.
        """,
    sources.CROSSED_FORCES: """
        At the pitch point the flanks slide along the teeth, and friction acts in that direction. The normal force and
        the friction are resolved along each gear's motion and along its axis. The efficiency is the wheel's tangential
        force times its speed, divided by that of the driving pinion. Where shifts take the contact away from the pitch
        point, the same formulas are an approximation.
        """,
}

CROSSED = Benchmark(
    subject="Tooth contact analysis",
    published="Crossed gears paper, Figure 5",
    agreement="The two handover points, 10.18° and 13.82°, agree within 0.03°.",
)


def _basis(values: Values) -> Iterator[Ranked[str]]:
    yield Ranked(
        "The method follows one paper, of which we have an incomplete copy, and we derived the other formulas "
        "ourselves. No rating standard is followed. Where a step cites a standard, it does so second-hand, from open "
        "texts and not from the standard itself.",
        rank=10,
    )


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    yield Ranked(CROSSED, rank=10)


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    yield Ranked(
        "No published result confirms the profile shift, curvatures, forces, stresses or losses. Shifted pairs and "
        "the curvatures were compared with flanks generated numerically, and the forces with their equilibrium.",
        rank=10,
    )
    yield Ranked(
        "We find the paper's gain of 40 to 50 % in scuffing resistance only toward the pinion's root. Its criterion "
        "compares designs, and is not a safety factor.",
        rank=10,
    )


BACKGROUND = Background(
    manual_section="Crossed gears",
    notes=_NOTES,
    borrows_notes_from=("geometry", "materials"),
    basis=_basis,
    statement=_STATEMENT,
    benchmarks=_benchmarks,
    caveats=_caveats,
)
