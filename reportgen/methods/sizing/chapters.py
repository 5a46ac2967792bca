"""The chapter on sizing."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.interface import Chapters
from reportgen.methods.sizing import dimensions

SIZING = Topic(
    id="sizing",
    title="Sizing",
    opening="This chapter determines the main dimensions, each rounded to a standard size. What the spec states is "
    "kept.",
    parts=(Part(dimensions),),
    asked_by=("i",),
)

CHAPTERS = Chapters([SIZING])
