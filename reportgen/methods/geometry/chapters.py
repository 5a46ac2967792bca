"""The chapter on the geometry."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.geometry import contact, drawing, form, mesh, teeth
from reportgen.methods.geometry import figures as geometry_figures
from reportgen.methods.interface import Chapters
from reportgen.methods.limits import mesh as mesh_limits
from reportgen.methods.limits import shaft as shaft_limits

GEOMETRY = Topic(
    "geometry",
    "Geometry",
    "This chapter establishes the size and form of both gears, and that they mesh without a break and without "
    "interference.",
    (
        Part(mesh),
        Part(teeth),
        Part(form),
        Part(contact, drawing.teeth_in_mesh, geometry_figures.sliding),
        Part(mesh_limits),
        Part(shaft_limits),
    ),
    geometry=True,
)

CHAPTERS = Chapters([GEOMETRY])
