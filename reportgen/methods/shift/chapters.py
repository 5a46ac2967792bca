"""The chapter on the choice of the profile shift."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.interface import Chapters
from reportgen.methods.shift import limits

SHIFT = Topic(
    id="shift",
    title="Choice of the profile shift",
    opening="This chapter determines the limits within which the sum of the shifts can be split, and the split that "
    "each goal leads to.",
    parts=(Part(limits),),
    asked_by=("goal",),
)

CHAPTERS = Chapters([SHIFT])
