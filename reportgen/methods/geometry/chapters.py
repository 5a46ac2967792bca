"""The chapter on the geometry."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.geometry import contact, drawing, figures, form, mesh, teeth
from reportgen.methods.interface import Chapters
from reportgen.methods.limits import mesh as mesh_limits
from reportgen.methods.limits import shaft

GEOMETRY = Topic(
    id="geometry",
    title="Geometry",
    opening="This chapter determines the size and form of both gears, and checks that they mesh continuously and "
    "without interference.",
    parts=(
        Part(mesh),
        Part(teeth),
        Part(form),
        Part(contact, drawing.teeth_in_mesh, figures.sliding),
        Part(mesh_limits),
        Part(shaft),
    ),
    geometry=True,
)

CHAPTERS = Chapters([GEOMETRY])
