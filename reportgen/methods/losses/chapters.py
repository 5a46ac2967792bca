"""The chapter on the loss in the mesh."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.interface import LOADED, Chapters
from reportgen.methods.losses import mesh

LOSSES = Topic(
    id="losses",
    title="Mesh loss",
    opening="This chapter determines the power that is lost by friction between the flanks at nominal load. Bearings, "
    "seals and churning oil add to it, and are not included.",
    parts=(Part(mesh),),
    needs=LOADED,
    subject="Mesh loss",
)

CHAPTERS = Chapters([LOSSES])
