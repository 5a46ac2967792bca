"""Our own notes on the test dimensions and tolerances, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.methods.background import Background, Ranked
from reportgen.methods.interface import Values
from reportgen.methods.test_dimensions import sources

_NOTES = {
    sources.GAUGE_CHOICE: """
        The gauge should touch on the V-circle, which is the reference circle moved by the profile shift. We keep it
        within the middle half of the involute, so that large shifts and short teeth can be measured. A ball's diameter
        is rounded up to a multiple of 0.01 mm up to 0.5 mm, of 0.1 mm up to 2 mm, of 0.25 mm up to 4 mm, of 0.5 mm up
        to 12 mm, and of 1 mm above that.
        """,
    sources.GAUGE_CONTACT: """
        The span is normal to the flanks, so `W_k` cos `beta_b` of it lies in the transverse section, tangent to the
        base circle. This gives the diameter `d_MW` at which the gauge touches. The centre of a ball of diameter `D`
        lies `D` cos `beta_b` / 2 beyond its point of contact, along the base tangent. Equating the profile angle there
        with the one that the ball takes in the tooth space gives the diameter `D_Mv` of the ideal ball.
        """,
}


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if values.get("j_n_max", 0) != 0:
        yield Ranked(
            "The backlash formulas are confirmed by derivation, but ISO 21771 may give them in another form.",
            rank=100,
        )
    if values.get("accuracy_standard") == "ISO 1328-1:1995":
        yield Ranked(
            "It is our reading of ISO 1328-1:1995 that a size on the edge of a range belongs to the lower range.",
            rank=110,
        )


BACKGROUND = Background(manual_section="Geometry and measuring", notes=_NOTES, caveats=_caveats)
