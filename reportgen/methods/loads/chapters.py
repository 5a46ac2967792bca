"""The chapter on the operating conditions."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.interface import ANY_LOAD, Chapters
from reportgen.methods.loads import forces, oil, surfaces

LOADS = Topic(
    id="loads",
    title="Operating conditions",
    opening="This chapter determines the nominal speeds and forces, the roughness of the flanks, and the viscosity of "
    "the oil.",
    parts=(Part(forces), Part(surfaces), Part(oil)),
    needs=(ANY_LOAD,),
)

CHAPTERS = Chapters([LOADS])
