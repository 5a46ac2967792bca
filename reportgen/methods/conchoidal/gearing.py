"""The calculation of a conchoidal pair in the order of the report."""

from reportgen.engine.topics import Part, Scheme, Topic
from reportgen.methods.arcs.radius import step_stated_by
from reportgen.methods.arcs.taken_keys import of_both_gears, refuse_all_but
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
from reportgen.methods.conchoidal.keys import arc_racks_in
from reportgen.methods.interface import Gearing
from reportgen.methods.limits import mesh
from reportgen.methods.variations import APPLICATION_FACTOR, at_ends
from reportgen.spec.inputs import Inputs
from reportgen.spec.reader import Spec

_TOPICS = (
    Topic(
        id="geometry",
        title="Geometry",
        opening="This chapter establishes the form of both gears and their path of contact. A point of that path is "
        "named by its height above the pitch line, toward the wheel. The pinion drives.",
        parts=(Part(rack), Part(path), Part(mesh)),
        geometry=True,
    ),
    Topic(
        id="loads",
        title="Operating conditions",
        opening="This chapter establishes the nominal load and the oil.",
        parts=(Part(loads),),
    ),
    Topic(
        id="conchoidal",
        title="The conchoidal pair",
        opening="This chapter establishes speeds, curvature, load capacity and loss. The point Y is worked in full; "
        "minima, integrals and curves repeat its steps along the path.",
        parts=(Part(point), Part(ends), Part(capacity), Part(friction)),
    ),
    Topic(
        id="involute",
        title="Against the involute pair",
        opening="This chapter establishes the same for involute gears with the same teeth, shifts and tip circles, "
        "each at its own points A to E and Y, and then the ratios.",
        parts=(
            Part(involute),
            Part(ratios, figures.beside_involute, figures.tooth_forms, figures.departure, *figures.ALONG_PATH),
        ),
    ),
    Topic(
        id="unshifted",
        title="Against the unshifted pair",
        opening="This chapter establishes the same for the conchoidal pair without its shifts, and then the ratios.",
        parts=(Part(unshifted, figures.beside_unshifted),),
    ),
)
_SCHEME = Scheme(
    _TOPICS,
    ("tooth root strength", "dynamic and face load", "life", "scuffing", "wear", "tolerances", "shafts", "bearings"),
    {
        "Contact stress": ("T_1",),
        "Mesh loss": ("T_1", "n_1"),
        "Permissible torque": ("sigma_Hlim_1", "sigma_Hlim_2"),
    },
)
_OWN_KEYS = (
    "pair.helix_angle",
    "pair.reference_pressure_angle",
    "load.application_factor",
    *(f"lubricant.{name}" for name in ("viscosity", "viscosity_40", "viscosity_100", "temperature")),
)
_REASONS = {
    key: f"one rack cuts both, so {name} belongs under pair"
    for name in ("arc_radius", "basic_rack")
    for key in of_both_gears(name)
}


def _refuse(spec: Spec) -> None:
    refuse_all_but(spec, "conchoidal", _OWN_KEYS, _REASONS)
    named = arc_racks_in(spec)
    if not named and "pair.arc_radius" not in spec.lines and not spec.faults:
        spec.missing("pair.arc_radius")
    for key in ("pair.arc_radius", "pair.pressure_angle"):
        if named and key in spec.lines:
            fix = "remove it, or state the rack by its addendum, dedendum and root_radius"
            spec.fault(key, f"the rack {named[0].value} sets this value", fix)


def _state(inputs: Inputs) -> None:
    if entry := inputs.spec.entries.get("pair.arc_radius"):
        inputs.state(step_stated_by(entry), entry)


def _assume(inputs: Inputs) -> None:
    if "x_2" not in inputs.steps:
        inputs.assume("x_1", 0.0)


GEARING = Gearing(
    name="conchoidal",
    scheme=lambda _: _SCHEME,
    takes_methods=False,
    refuse=_refuse,
    state=_state,
    assume=_assume,
    assumptions=lambda inputs, _: at_ends(inputs, APPLICATION_FACTOR),
    # A rack of arcs sets the pressure angle.
    inputs_first=("kind", "rack_1", "rack_2"),
)
