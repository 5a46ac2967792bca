"""The strength of the worn teeth, as page one gives it."""

from dataclasses import replace

from reportgen.engine.outline import Outline, Pointer
from reportgen.methods.outline import Outliner, Recorded

_POINTER = Pointer(
    heading="Worn teeth",
    text="The safety factor as worn is our own derivation, with the whole load at one tooth's tip.",
    chapter="worn-root",
)


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    if not (safeties := recorded.of_gears("S_Fworn")):
        return outline
    # The gear that gets too weak first ends the service of the pair.
    soonest = sorted(recorded.of_gears("t_Fworn"), key=recorded.number)[:1]
    return replace(
        outline,
        results=(*outline.results, *soonest),
        pointers=(*outline.pointers, _POINTER),
        root_safeties=(*outline.root_safeties, *safeties),
    )


OUTLINE = Outliner(page_one=_page_one)
