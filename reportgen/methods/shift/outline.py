"""The pair whose shifts were chosen, as the terminal gives it."""

from reportgen.engine.outline import Outline
from reportgen.methods.outline import Outliner, Recorded
from reportgen.methods.sizing.outline import with_chosen_pair


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    return with_chosen_pair(outline, recorded) if "shift" in recorded.chapters else outline


OUTLINE = Outliner(page_one=_page_one)
