"""The calculation of a crossed pair in the order of the report."""

from reportgen.engine.topics import Gearing, Part, Topic
from reportgen.methods.crossed import forces, geometry, meshing, pitch_point, scuffing
from reportgen.methods.limits import mesh as mesh_limits

_TOPICS = (
    Topic(
        "geometry",
        "Geometry",
        "This chapter establishes the size of both gears, and their racks.",
        (Part(geometry),),
        geometry=True,
    ),
    Topic(
        "meshing",
        "Tooth contact",
        "This chapter establishes where the rigid flanks touch. Each is the envelope of its own rack; at each turn of "
        "the pinion, the contact is where their positions and normals coincide. Newton's method finds it, to "
        "10⁻¹⁰ modules.",
        (Part(meshing), Part(mesh_limits)),
        geometry=True,
    ),
    Topic(
        "curvature",
        "Contact at the pitch point",
        "This chapter establishes the contact ellipse and the sliding at the pitch point C, and what follows from "
        "them with the whole load on one pair of teeth.",
        (Part(pitch_point), Part(forces)),
    ),
    Topic(
        "scuffing",
        "Scuffing criterion along the path",
        "This chapter establishes the least value of the criterion and, for gears cut by arcs, that of involute gears "
        "of the same size.",
        (Part(scuffing),),
    ),
)
GEARING = Gearing(
    _TOPICS,
    ("permissible stress", "scuffing load", "tooth root strength", "wear", "tolerances", "shafts", "bearings"),
    {"Forces and contact stress": ("T_1",)},
)
