"""The peak torque on page one."""

from dataclasses import replace

from reportgen.engine.outline import Outline
from reportgen.methods.outline import Outliner, Recorded, also_rated_against


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    outline = replace(outline, load=(*outline.load, *recorded.facts("T_peak", "T_still")))
    if not (recorded.of_gears("S_Hstat") and recorded.of_gears("S_Fstat")):
        return outline
    return also_rated_against("the peak load", outline)


OUTLINE = Outliner(page_one=_page_one)
