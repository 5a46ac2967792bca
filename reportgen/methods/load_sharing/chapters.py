"""The chapter on tip relief and load sharing."""

from reportgen.engine.topics import NotChecked, Part, Scheme, Topic
from reportgen.methods.interface import Chapters, Standard
from reportgen.methods.load_sharing import figures, relief, share
from reportgen.methods.rating.needs import RATED
from reportgen.methods.scuffing.chapters import SCUFFING

LOAD_SHARING = Topic(
    id="load-sharing",
    title="Tip relief and load sharing",
    opening="This chapter determines the tip relief that the load requires, and the share of the load that one pair "
    "of teeth carries along the path of contact, with that relief and without it.",
    parts=(Part(relief), Part(share, figures.load_along_path)),
    needs=RATED,
    subject="Tip relief",
    covers=SCUFFING.covers,
)
_NOT_COVERED = Topic(
    id="no-tip-relief",
    title=LOAD_SHARING.title,
    opening="",
    parts=(),
    unchecked=NotChecked("relief_asked == 'yes'", "Tip relief", "it is recommended for external involute gears only"),
)


def _with_load_sharing(scheme: Scheme, standard: Standard) -> Scheme:
    """It holds for the gears and standards that scuffing is rated for."""
    if not scheme.has(SCUFFING.id):
        return scheme.with_topic(_NOT_COVERED, after=["loads"])
    return scheme.with_topic(LOAD_SHARING, after=[SCUFFING.id])


CHAPTERS = Chapters(adapt=_with_load_sharing)
