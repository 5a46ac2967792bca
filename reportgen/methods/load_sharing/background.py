"""Our own note on the load with tip relief, and how far published results confirm the load sharing."""

from collections.abc import Iterator

from reportgen.methods.background import Background, Ranked, cases_met
from reportgen.methods.interface import Values
from reportgen.methods.load_sharing import sources

_NOTES = {
    sources.RELIEVED_SHARE: """
        The recommended relief equals the deflection of the teeth, so a pair of teeth enters and leaves contact without
        load. We take its load to rise in a straight line from each end of the path, and all pairs together to carry the
        whole load at every moment. For spur teeth, and up to a total contact ratio of 2, one pair then gains from A to
        B what the pair ahead of it gives up from D to E. This assumes a relief that reaches to the outer point of
        single contact.

        Wider helical teeth carry load at all points of the path at once. We take their load to rise over half the
        distance from A to B. The mean over the path must stay 1 / `eps_alpha`, which makes the height between the two
        slopes 2 / (`eps_alpha` + 1).

        A smaller relief gives a share between that without relief and this one, in proportion to `q_CaB`. A greater
        one is taken as the recommended one. The standard has formulas of its own for relieved teeth, of which we know
        no open text.
        """,
}


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "X_Gamma_Y" not in values:
        return
    wide = values["beta"] > 0 and values["eps_gamma"] > 2
    cases = {
        "tip relief": True,
        "accuracy grade 8 or coarser": values["A"] > 7 and not wide,
        "an overlap ratio below 1": 0 < values["eps_beta"] < 1,
    }
    yield Ranked(f"We found no published result for the load along the path with {cases_met(cases)}.", rank=31)


BACKGROUND = Background(manual_section="Rating", notes=_NOTES, caveats=_caveats)
