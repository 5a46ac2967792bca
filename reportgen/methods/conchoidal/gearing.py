"""A conchoidal pair: the keys that it takes, and the limits of its shift."""

from collections.abc import Mapping

from reportgen.methods.arcs.radius import step_stated_by
from reportgen.methods.conchoidal.keys import arc_racks_in
from reportgen.methods.conchoidal.scheme import scheme_of
from reportgen.methods.conchoidal.twin import TWIN
from reportgen.methods.interface import Gearing
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import of_both_gears
from reportgen.spec.reader import Spec

_REFUSED = {
    "one rack cuts both, so it belongs under pair": of_both_gears("arc_radius", "basic_rack"),
    "they are covered as spur gears only": [*of_both_gears("helix_angle", "hand"), "sizing.overlap_ratio"],
    "their shifts are equal and opposite": ["shift.sum", "pair.tip_shortening"],
    "their tip circles follow from the rack": of_both_gears("tip_diameter"),
    "their teeth are calculated without backlash": [
        *of_both_gears("thickness_allowance"),
        "rating.root_form",
        "pair.centre_distance_tolerance",
    ],
    "their flanks are those of the plain rack of arcs": of_both_gears("tip_chamfer", "tool", "cutter"),
    "spans and balls are calculated for involute flanks only": of_both_gears("span", "span_teeth", "ball_diameter"),
    "no method rates their scuffing": ["lubricant.fzg_stage", "rating.min_scuffing_safety", "rating.min_flash_safety"],
    "their oil film is not calculated": [
        "lubricant.micropitting_stage",
        "lubricant.micropitting_temperature",
        "rating.min_micropitting_safety",
    ],
    "the worn layer is calculated for involute flanks only": ["wear"],
    "measured wear is evaluated for involute flanks only": ["inspection"],
}
"""The keys that would have no effect, by the reason."""


def _refuse(spec: Spec) -> None:
    for reason, paths in _REFUSED.items():
        for path in paths:
            if path in spec.lines:
                spec.fault(path, f"this does not apply to conchoidal gears: {reason}", "remove it")
    if (ring := spec.entries.get("wheel.internal")) and ring.value == "yes":
        spec.fault(ring.path, "conchoidal gears are covered with external teeth only", "remove it, or the kind")
    named = arc_racks_in(spec)
    if not named and spec.lines.keys().isdisjoint(("pair.arc_radius", "sizing")) and not spec.faults:
        spec.missing("pair.arc_radius")
    for key in ("pair.arc_radius", "pair.pressure_angle"):
        if named and key in spec.lines:
            fix = "remove it, or state the rack by its addendum, dedendum and root_radius"
            spec.fault(key, f"the rack {named[0].value} sets this value", fix)


def _state(inputs: Inputs) -> None:
    if entry := inputs.spec.entries.get("pair.arc_radius"):
        inputs.state(step_stated_by(entry), entry)


def _assume(inputs: Inputs) -> None:
    inputs.assume("beta", 0.0)
    if "x_2" not in inputs.steps and not inputs.sized and "shift" not in inputs.spec.lines:
        inputs.assume("x_1", 0.0)


def _shift_limits(gear_names: Mapping[str, str]) -> dict[str, str]:
    limits = {"eps_alpha == 1": "a contact ratio of 1", "h_aP_star_1 == abs(x_1)": "contact through the pitch point"}
    for number, gear in gear_names.items():
        limits[f"z_{number} == z_min_{number}"] = f"undercut of the {gear}"
        limits[f"s_an_{number} == s_anlim"] = f"the {gear}'s tip thickness"
        limits[f"h_lP_star == h_Nf_star_{number}"] = f"interference at the {gear}'s root"
    return limits


GEARING = Gearing(
    name="conchoidal",
    scheme=scheme_of,
    takes_methods=True,
    refuse=_refuse,
    refused_methods=("hobbing", "double_helical"),
    state=_state,
    assume=_assume,
    adapts_standard=True,
    twin=TWIN,
    shifts_cancel=True,
    shift_limits=_shift_limits,
    # A rack of arcs sets the pressure angle.
    inputs_first=("kind", "rack_1", "rack_2"),
)
