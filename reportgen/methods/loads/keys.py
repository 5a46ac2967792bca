"""The keys for the load, the flanks' surfaces and the oil."""

from dataclasses import replace

from reportgen.methods.interface import Keys, Values
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import Choice, KnownForm, Measure
from reportgen.spec.quantities import OIL_GRADE

_ROUGHNESS = Measure("um", 0.001, 50_000, usual=(0.05, 100))
_OTHER_OILS = (
    KnownForm(
        r".*\b(HC|PG|PAO|PAG|PGLP|CK[EST]|synth\w*)(\b|[0-9]).*|CLP ?E.*",
        "is a synthetic oil, and friction and scuffing are calculated for mineral oil",
        "to rate it as one, state viscosity_40 and viscosity_100 from its data sheet, in cSt",
    ),
    KnownForm(r"(SAE|AGMA|NLGI).*|[0-9]+W(-?[0-9]+)?", "is not an ISO viscosity grade", "state viscosity_40 in cSt"),
)
_GRADE = KnownForm(OIL_GRADE, "is a grade, which gives the viscosity at 40 °C", "state it as viscosity_40")
# The lubricants of open gears reach some 100,000 cSt at 40 °C, and more when cold.
_VISCOSITY_40 = Measure("cSt", 1, 1e7, usual=(2, 1e6), refused=_OTHER_OILS)
_VISCOSITY_100 = Measure("cSt", 1, 1e5, usual=(1.2, 10_000), refused=(_GRADE, *_OTHER_OILS))
_VISCOSITY = replace(_VISCOSITY_40, refused=_VISCOSITY_100.refused)

_NO_DIRECTION = "write it without a sign; pair.driving says which gear drives"
_TORQUE = Measure("N*m", 1e-6, 1e9, if_negative=_NO_DIRECTION)
_SPEED = Measure("1/min", 1e-4, 1e6, if_negative=_NO_DIRECTION)

_PLACES = (
    Place("", (Key("load", "Nominal load"), Key("lubricant", "Mineral oil"))),
    Place(
        "gear",
        (
            Key(
                "tip_relief",
                "Tip relief",
                Measure("um", 0, 50_000, usual=(1, 500)),
                step="C_a_i",
                note="Counts if both gears state it, and for `K_v` only at grade 5 or finer",
            ),
            Key(
                "roughness",
                "Roughness",
                keys=(
                    Key(
                        "flank_Rz",
                        "Flank roughness Rz",
                        _ROUGHNESS,
                        step="Rz_H_i",
                        note="6 times Ra is assumed, or 4.8 µm if Ra is not stated",
                    ),
                    Key("flank_Ra", "Flank roughness Ra", _ROUGHNESS, step="Ra_i", note="Rz / 6 is assumed"),
                    Key("root_Rz", "Root roughness Rz", _ROUGHNESS, step="Rz_F_i", default="20 um"),
                ),
            ),
        ),
    ),
    Place(
        "gear",
        (
            Key(
                "meshes_per_turn",
                "Meshes of a flank per revolution",
                Measure("", 1, 50, whole=True),
                step="n_mesh_i",
                default="1",
                note="For a sun or ring, the number of planets",
            ),
        ),
        after="material",
    ),
    Place(
        "pair",
        (
            Key(
                "driving",
                "Driving gear",
                Choice(tuple(GEARS.values()), {"gear": "wheel", "ring": "wheel"}),
                step="driving",
                default="pinion",
                note="With `wheel`, the pair raises the speed",
            ),
        ),
    ),
    Place(
        "load",
        (
            Key("power", "Power", Measure("kW", 1e-9, 1e6), step="P", note="State either this or a torque"),
            Key("torque", "Pinion torque", _TORQUE, step="T_1"),
            Key("speed", "Pinion speed", _SPEED, step="n_1"),
            Key("wheel_torque", "Wheel torque", _TORQUE, step="T_wheel", note="In place of `torque`"),
            Key("wheel_speed", "Wheel speed", _SPEED, step="n_wheel", note="In place of `speed`"),
            Key(
                "application_factor",
                "Application factor",
                Measure("", 1, 10, usual=(1, 3.5)),
                step="K_A",
                default="1",
                further=(Key("", "Mesh load factor", Measure("", 1, 10), step="K_gamma", default="1"),),
            ),
            Key("life", "Required life", Measure("h", 1e-6, 1e7), step="L_h", default="20000 h"),
        ),
    ),
    Place(
        "lubricant",
        (
            Key(
                "viscosity_40",
                "Viscosity at 40 °C",
                _VISCOSITY_40,
                step="nu_40",
                note="Calculated from another stated viscosity; otherwise 220 cSt is assumed",
            ),
            Key(
                "viscosity_100",
                "Viscosity at 100 °C",
                _VISCOSITY_100,
                step="nu_100",
                note="Assumed from `viscosity_40`",
            ),
            Key(
                "viscosity",
                "Viscosity at working temperature",
                _VISCOSITY,
                step="nu_oil",
                note="In place of `viscosity_40`",
            ),
            Key(
                "density",
                "Oil density at 15 °C",
                Measure("kg/m**3", 600, 2000, usual=(780, 1150)),
                step="rho_15",
                note="Assumed from `viscosity_40`",
            ),
            Key(
                "temperature",
                "Oil temperature",
                Measure("degC", -50, 250, usual=(-30, 140)),
                step="theta_oil",
                default="70 degC",
            ),
        ),
    ),
)


def _state(inputs: Inputs) -> None:
    lines = inputs.spec.lines
    if {"lubricant.viscosity_100", "lubricant.viscosity"} <= lines.keys() and "lubricant.viscosity_40" not in lines:
        cause = "together with the viscosity at working temperature, this needs the viscosity at 40 °C"
        inputs.spec.fault("lubricant.viscosity_100", cause, "add viscosity_40, or remove one of the two")


def _check(inputs: Inputs, given: Values) -> None:
    """A load at the wheel replaces the pinion's, and is not held against it: losses would lie between the two."""
    steps = inputs.steps
    for of_wheel, of_pinion in (("T_wheel", "T_1"), ("n_wheel", "n_1")):
        if of_wheel in steps and "n_bins" in steps:
            fix = "remove it, and state the pinion's torque and speed in the spectrum"
            inputs.spec.fault(steps[of_wheel].key, "a spectrum states the load of the pinion", fix)
        elif of_wheel in steps and of_pinion in steps:
            cause = f"{steps[of_pinion].key} fixes this already"
            inputs.spec.fault(steps[of_wheel].key, cause, "state one of the two; the other follows")
    torques, speeds = steps.keys() & {"T_1", "T_wheel"}, steps.keys() & {"n_1", "n_wheel"}
    if "P" in steps and torques and speeds and not steps.keys().isdisjoint(("T_wheel", "n_wheel")):
        inputs.spec.fault(steps["P"].key, "torque and speed fix the power already", "state the power or the torque")


def _assume(inputs: Inputs) -> None:
    for number in GEARS:
        if f"Ra_{number}" not in inputs.steps:
            inputs.assume(f"Rz_H_{number}", 4.8)
    if "nu_oil" not in inputs.steps and "nu_100" not in inputs.steps:
        inputs.assume("nu_40", 220.0)


KEYS = Keys(_PLACES, state=_state, assume=_assume, check=_check)
