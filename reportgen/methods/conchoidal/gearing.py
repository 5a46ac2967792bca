"""The calculation of a conchoidal pair in the order of the report."""

from reportgen.engine.topics import Gearing, Part, Topic
from reportgen.methods.conchoidal import (
    capacity,
    ends,
    figures,
    friction,
    involute,
    loads,
    path,
    point,
    rack,
    ratios,
    unshifted,
)
from reportgen.methods.limits import mesh as mesh_limits

_TOPICS = (
    Topic(
        "geometry",
        "Geometry",
        "This chapter establishes the form of both gears and their path of contact. A point of that path is named by "
        "its height above the pitch line, toward the wheel. The pinion drives.",
        (Part(rack), Part(path), Part(mesh_limits)),
        geometry=True,
    ),
    Topic("loads", "Operating conditions", "This chapter establishes the nominal load and the oil.", (Part(loads),)),
    Topic(
        "conchoidal",
        "The conchoidal pair",
        "This chapter establishes speeds, curvature, load capacity and loss. The point Y is worked in full; minima, "
        "integrals and curves repeat its steps along the path.",
        (Part(point), Part(ends), Part(capacity), Part(friction)),
    ),
    Topic(
        "involute",
        "Against the involute pair",
        "This chapter establishes the same for involute gears with the same teeth, shifts and tip circles, each "
        "at its own points A to E and Y, and then the ratios.",
        (
            Part(involute),
            Part(ratios, figures.beside_involute, figures.tooth_forms, figures.departure, *figures.ALONG_PATH),
        ),
    ),
    Topic(
        "unshifted",
        "Against the unshifted pair",
        "This chapter establishes the same for the conchoidal pair without its shifts, and then the ratios.",
        (Part(unshifted, figures.beside_unshifted),),
    ),
)
GEARING = Gearing(
    _TOPICS,
    ("tooth root strength", "dynamic and face load", "life", "scuffing", "wear", "tolerances", "shafts", "bearings"),
    {
        "Contact stress": ("T_1",),
        "Mesh loss": ("T_1", "n_1"),
        "Permissible torque": ("sigma_Hlim_1", "sigma_Hlim_2"),
    },
)
