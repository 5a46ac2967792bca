"""The chapter on a search."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.interface import Chapters
from reportgen.methods.search import counts

SEARCH = Topic(
    id="search",
    title="Search",
    opening="This chapter determines which of many candidates is best. Each was rated with the formulas of the "
    "chapters that follow, and those chapters rate the one that was taken.",
    parts=(Part(counts),),
    asked_by=("n_candidates",),
)

CHAPTERS = Chapters([SEARCH])
