"""The outcome of a search, on page one and in the terminal."""

from dataclasses import replace

from reportgen.engine.outline import Outline, Pointer
from reportgen.methods.outline import Outliner, Recorded
from reportgen.methods.sizing.outline import SIZES


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    if "search" in recorded.chapters:
        outline = replace(outline, chosen=recorded.present(*SIZES, "n_candidates", "n_feasible"))
    if not recorded.number("n_feasible"):
        return outline
    text = "This pair is the best of {n_candidates} candidates, of which {n_feasible} are feasible."
    return replace(outline, pointers=(*outline.pointers, Pointer(heading="Search", text=text, chapter="search")))


OUTLINE = Outliner(page_one=_page_one)
