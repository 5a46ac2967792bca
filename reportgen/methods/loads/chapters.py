"""The chapter on the operating conditions."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.interface import ANY_LOAD, Chapters
from reportgen.methods.loads import forces, oil, surfaces

LOADS = Topic(
    id="loads",
    title="Operating conditions",
    opening="This chapter establishes the nominal speeds and forces, and the state of flanks and oil.",
    parts=(Part(forces), Part(surfaces), Part(oil)),
    needs=(ANY_LOAD,),
)

CHAPTERS = Chapters([LOADS])
