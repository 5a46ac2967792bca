"""The chapter on a counts."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.interface import Chapters
from reportgen.methods.search import counts

SEARCH = Topic(
    "search",
    "Search",
    "This chapter establishes which of many candidates is best. Each was rated with the formulas of the chapters "
    "that follow, and those chapters rate the one that was taken.",
    (Part(counts),),
    asked_by=("n_candidates",),
)

CHAPTERS = Chapters([SEARCH])
