"""Page one names micropitting among the ways of failing, if it is rated."""

from reportgen.engine.outline import Outline
from reportgen.methods.outline import Outliner, Recorded, also_rated_against


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    if "S_lambda" not in recorded:
        return outline
    return also_rated_against("micropitting", outline)


OUTLINE = Outliner(page_one=_page_one)
