"""The calculation of a double helical pair: that of a helical one, with its changes."""

from dataclasses import replace

from reportgen.engine.topics import Scheme
from reportgen.methods.double_helical import forces, measuring, rating, widths
from reportgen.methods.interface import Chapters, Standard


def _with_two_helices(scheme: Scheme, standard: Standard) -> Scheme:
    scheme = scheme.changed(widths, measuring, forces)
    # AGMA has none of the steps that change in ISO 6336.
    if any(formula.id == "f_sh" for formula in scheme.formulas):
        scheme = scheme.changed(rating)
    if scheme.has("sizing"):
        # Imported late: only a pair that is sized needs it.
        from reportgen.methods.double_helical import sizing

        scheme = scheme.changed(sizing)
    return replace(scheme, beyond_scope=(*scheme.beyond_scope, "external thrust"))


CHAPTERS = Chapters(adapt=_with_two_helices)
