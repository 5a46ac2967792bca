"""The calculation of a crossed pair in the order of the report."""

from reportgen.engine.topics import Part, Scheme, Topic
from reportgen.methods.crossed import forces, geometry, inputs, meshing, mounting, pitch_point, racks, scuffing, stress
from reportgen.methods.crossed.addition import addition
from reportgen.methods.interface import Gearing
from reportgen.methods.limits import mesh

_TOPICS = (
    Topic(
        id="geometry",
        title="Geometry",
        opening="This chapter determines the racks, how the gears are mounted, and their size.",
        parts=(Part(racks), Part(mounting), Part(geometry)),
        geometry=True,
    ),
    Topic(
        id="meshing",
        title="Tooth contact",
        opening="This chapter determines where the rigid flanks touch. Each is the envelope of its own rack; at each "
        "angle of the pinion, the contact is where their positions and normals coincide. Newton's method finds it, to "
        "10⁻⁹ modules. Rotations are counted from the contact at C, which for unshifted gears is the pitch point.",
        parts=(Part(meshing), Part(mesh)),
        geometry=True,
    ),
    Topic(
        id="curvature",
        title="Contact and forces at C",
        opening="This chapter determines the contact ellipse and the sliding at C, and what follows from them with "
        "the whole load on one pair of teeth. For involutes, C lies on the pinion's working pitch cylinder. For arcs, "
        "it lies on the datum line of both racks.",
        parts=(Part(pitch_point), Part(forces)),
        geometry=True,
    ),
    Topic(
        id="stress",
        title="Contact stress along the path",
        opening="This chapter determines the greatest Hertz stress, and compares it with each limit that the spec "
        "states. No standard is followed, and no dynamic load is added.",
        parts=(Part(stress),),
        needs=("T_1",),
        subject="Contact stress",
        further={"Contact stress against a limit": ("sigma_Hlim_1", "sigma_Hlim_2")},
    ),
    Topic(
        id="scuffing",
        title="Scuffing criterion along the path",
        opening="This chapter determines the least value of the criterion and, for gears cut by arcs, that of "
        "involute gears of the same size.",
        parts=(Part(scuffing),),
    ),
)
_SCHEME = Scheme(
    _TOPICS,
    ("tooth root strength", "dynamic load", "scuffing load", "wear", "tolerances", "shafts", "bearings"),
    {"Forces": ("T_1",)},
)

GEARING = Gearing(
    name="crossed",
    scheme=lambda _: _SCHEME,
    takes_methods=False,
    refuse=inputs.refuse,
    state=inputs.state,
    assume=inputs.assume,
    analysis=addition,
    assumptions=inputs.assumptions,
)
