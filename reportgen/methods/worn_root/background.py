"""Our own notes on the strength of worn teeth."""

from collections.abc import Iterator

from reportgen.methods.background import Background, Ranked
from reportgen.methods.interface import Values
from reportgen.methods.worn_root import sources

_NOTES = {
    sources.WORN_TOOTH: """
        ISO 6336 rates new teeth only. Worn flanks are no longer conjugate, so we take one tooth to carry the whole
        load at its tip, with all load factors of the new root. The factors that credit a sharing of the load, `f_eps`
        and `Y_DT`, are left out. The root keeps the section, the notch and the rim that it had when new. Its form
        factor and stress correction factor follow the formulas of ISO 6336-3, method B, with the tip as the point of
        load.

        Each measured chord `s` is the section of a beam, with the section modulus `b` `s`² / 6. The thinnest plane
        stands for the whole face. Across the tooth, the load has the component `F_worn` cos `alpha_Fan` / cos
        `alpha_n`, and its arm reaches from the chord to the tip. The component along the tooth would relieve the
        bending, but a worn tip gives it little leverage, so it is left out. A chord at or above the tip is not bent.

        The safety factor is the root's stress limit divided by the greatest of these stresses, and is never above that
        of the new tooth. The method does not allow for the heights between the readings, cracks and pits, a notch that
        wear has cut, the weaker core below a hardened case, or the shocks that more backlash causes.
        """,
    sources.HOURS_TO_BREAKAGE: """
        Each chord is taken to go on losing thickness at its own mean rate, which is its wear divided by the hours run.
        The formula of its bending stress, solved for the thickness, gives the chord `s_req` that just has the required
        safety factor. The first chord to reach its own `s_req` sets the hours left. A chord with less than 0.01 mm of
        wear is taken not to wear. The load and the stress limit stay as they are rated.
        """,
    sources.LIGHT_WEAR: """
        The whole load at the tip lowers the safety factor even of an unworn tooth. Up to a wear of a twentieth of the
        module, about 3 % of the tooth's thickness, the teeth may still share the load as new ones do. A safety factor
        below the required one is then a condition, and beyond that wear it is an error. This boundary is our own
        choice.
        """,
}


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "F_worn" in values:
        yield Ranked(
            "The strength of the worn teeth is our own derivation. We found no published result or test for it.",
            rank=80,
        )


BACKGROUND = Background(manual_section="Wear", notes=_NOTES, caveats=_caveats)
