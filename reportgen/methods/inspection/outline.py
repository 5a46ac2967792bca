"""The measured wear, as page one gives it."""

from dataclasses import replace

from reportgen.engine.outline import Outline
from reportgen.methods.outline import Outliner, Recorded


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    return replace(
        outline,
        results=(*outline.results, *recorded.present("w_max", "t_left", "k_wfit")),
        rated=replace(outline.rated, measured_wear="w_max" in recorded),
    )


OUTLINE = Outliner(page_one=_page_one)
