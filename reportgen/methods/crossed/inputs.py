"""The keys that a crossed pair takes, and what is assumed where its spec is silent."""

from collections.abc import Iterator

from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text
from reportgen.errors import listed
from reportgen.methods.arcs.radius import step_stated_by
from reportgen.methods.crossed.taken_keys import refuse_all_but
from reportgen.methods.interface import Values
from reportgen.methods.variations import APPLICATION_FACTOR, Assumption, at_ends
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, of_both_gears
from reportgen.spec.reader import Spec

_OWN_KEYS = (
    *of_both_gears("helix_angle", "arc_radius", "basic_rack"),
    "pinion.hand",
    "pair.driving",
    "pair.shaft_angle",
    "pair.tip_shortening",
    "load.wheel_speed",
    "load.application_factor",
    "rating.min_pitting_safety",
)
_REASONS = {
    "lubricant": "their efficiency takes a coefficient of friction, which is given as mu_m",
    "pair.helix_angle": "each gear states its own helix_angle",
    "wheel.hand": "the wheel's hand follows from pinion.hand and the signs of the helix angles",
    "load.wheel_torque": "much of the torque is lost to sliding, so state the pinion's",
    "rating.standard": "ISO 6336 rates involute gears on parallel shafts",
    "rating.min_bending_safety": "their roots are not rated",
    "load.life": "their stress limit is taken as it is stated, for any life",
}
_LOW_FRICTION, _HIGH_FRICTION = 0.04, 0.12


def refuse(spec: Spec) -> None:
    refuse_all_but(spec, _OWN_KEYS, _REASONS)
    if (driving := spec.entries.get("pair.driving")) and driving.value != "pinion":
        cause = "the efficiency and the forces of crossed gears are those of a driving pinion"
        spec.fault(driving.path, cause, "state the driving gear as the pinion")
    missing = [path for path in of_both_gears("helix_angle") if path not in spec.lines]
    if len(missing) > ("pair.shaft_angle" in spec.lines) and not spec.faults:
        spec.missing(missing[0])


def state(inputs: Inputs) -> None:
    """A gear's own arc replaces that of the pair."""
    entries = inputs.spec.entries
    for number, gear in GEARS.items():
        if entry := entries.get(f"{gear}.arc_radius") or entries.get("pair.arc_radius"):
            inputs.state(f"{step_stated_by(entry)}_{number}", entry)


def assume(inputs: Inputs) -> None:
    """A centre distance and one shift leave the other shift to be calculated."""
    shifts = [f"x_{number}" for number in GEARS]
    if "a" not in inputs.steps or inputs.steps.keys().isdisjoint(shifts):
        for shift in shifts:
            inputs.assume(shift, 0.0)
    _set_tabled_limits_aside(inputs)
    if inputs.loaded and any(f"sigma_Hlim_{number}" in inputs.steps for number in GEARS):
        message = (
            "The stated sigma_Hlim is taken as the limit of this sliding point contact, with no factor for life, oil "
            "or speed. It is compared with the greatest Hertz stress on the path, with the load on one pair of teeth."
        )
        inputs.findings.append(Finding(code="limit_as_stated", severity="info", message=message))


def _set_tabled_limits_aside(inputs: Inputs) -> None:
    limits = {gear: inputs.steps.get(f"sigma_Hlim_{number}") for number, gear in GEARS.items()}
    tabled = {gear: limit for gear, limit in limits.items() if limit and not limit.key}
    for limit in tabled.values():
        del inputs.steps[limit.id]
    if tabled and inputs.loaded:
        keys = listed([f"{gear}.material.sigma_Hlim" for gear in tabled])
        message = (
            "The catalogue's endurance limits hold for line contact on parallel shafts, and are not used for this "
            f"sliding point contact. To have the contact stress checked, state {keys}."
        )
        inputs.findings.append(Finding(code="catalogue_limit_unused", severity="info", message=message))


def assumptions(inputs: Inputs, values: Values) -> Iterator[Assumption]:
    yield from at_ends(inputs, APPLICATION_FACTOR)
    if "mu_m" in values and "given.mu_m" not in inputs.spec.lines:
        # Friction takes a part of the torque off the flanks, unless the pinion's helix has the other hand.
        end = _LOW_FRICTION if values["beta_1"] > 0 else _HIGH_FRICTION
        taken, tried = quantity_text(values["mu_m"]), quantity_text(end)
        yield Assumption("Coefficient of friction", "mu_m", "given.mu_m", taken, tried, {"mu_m": end})
