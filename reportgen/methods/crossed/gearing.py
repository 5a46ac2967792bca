"""The calculation of a crossed pair in the order of the report."""

from reportgen.engine.topics import Part, Scheme, Topic
from reportgen.methods.arcs.radius import step_stated_by
from reportgen.methods.arcs.taken_keys import of_both_gears, refuse_all_but
from reportgen.methods.crossed import forces, geometry, meshing, pitch_point, scuffing
from reportgen.methods.crossed.addition import addition
from reportgen.methods.interface import Gearing
from reportgen.methods.limits import mesh
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS
from reportgen.spec.reader import Spec

_TOPICS = (
    Topic(
        id="geometry",
        title="Geometry",
        opening="This chapter establishes the size of both gears, and their racks.",
        parts=(Part(geometry),),
        geometry=True,
    ),
    Topic(
        id="meshing",
        title="Tooth contact",
        opening="This chapter establishes where the rigid flanks touch. Each is the envelope of its own rack; at each "
        "turn of the pinion, the contact is where their positions and normals coincide. Newton's method finds it, to "
        "10⁻¹⁰ modules.",
        parts=(Part(meshing), Part(mesh)),
        geometry=True,
    ),
    Topic(
        id="curvature",
        title="Contact at the pitch point",
        opening="This chapter establishes the contact ellipse and the sliding at the pitch point C, and what follows "
        "from them with the whole load on one pair of teeth.",
        parts=(Part(pitch_point), Part(forces)),
        geometry=True,
    ),
    Topic(
        id="scuffing",
        title="Scuffing criterion along the path",
        opening="This chapter establishes the least value of the criterion and, for gears cut by arcs, that of "
        "involute gears of the same size.",
        parts=(Part(scuffing),),
    ),
)
_SCHEME = Scheme(
    _TOPICS,
    ("permissible stress", "scuffing load", "tooth root strength", "wear", "tolerances", "shafts", "bearings"),
    {"Forces and contact stress": ("T_1",)},
)
_OWN_KEYS = (*of_both_gears("helix_angle", "arc_radius", "basic_rack"), "pinion.hand")
_REASONS = {
    "lubricant": "their efficiency takes a coefficient of friction, which is given as mu_m",
    "pair.helix_angle": "each gear states its own helix_angle",
}


def _refuse(spec: Spec) -> None:
    refuse_all_but(spec, "crossed", _OWN_KEYS, _REASONS)
    for path in of_both_gears("helix_angle"):
        if path not in spec.lines and not spec.faults:
            spec.missing(path)


def _state(inputs: Inputs) -> None:
    """A gear's own arc replaces that of the pair."""
    entries = inputs.spec.entries
    for number, gear in GEARS.items():
        if entry := entries.get(f"{gear}.arc_radius") or entries.get("pair.arc_radius"):
            inputs.state(f"{step_stated_by(entry)}_{number}", entry)


GEARING = Gearing(
    name="crossed", scheme=lambda _: _SCHEME, takes_methods=False, refuse=_refuse, state=_state, analysis=addition
)
