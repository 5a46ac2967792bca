"""The chapter on the operating conditions."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.interface import ANY_LOAD, Chapters
from reportgen.methods.loads import forces as loads
from reportgen.methods.loads import oil, surfaces

LOADS = Topic(
    "loads",
    "Operating conditions",
    "This chapter establishes the nominal speeds and forces, and the state of flanks and oil.",
    (Part(loads), Part(surfaces), Part(oil)),
    needs=(ANY_LOAD,),
)

CHAPTERS = Chapters([LOADS])
