"""Speeds and torques of sun, ring and carrier. A speed is positive in the sense of the member that drives."""

from dataclasses import replace

from reportgen.engine.declarations import Formula, formula, lookup
from reportgen.engine.tables import Curve
from reportgen.methods.planetary.sources import LOAD_SHARING
from reportgen.methods.power_flow import stage
from reportgen.methods.sources import DEFINITION, KINEMATICS, STATICS

TITLE = "speeds and torques"
MEMBERS = ("sun", "ring", "carrier")
MESH_LOAD_FACTORS = Curve({1: 1.0, 2: 1.1, 3: 1.1, 4: 1.25, 5: 1.35, 6: 1.44, 7: 1.47}, "")
SEEN_IN_ONE_MESH = {
    "n_1": "Pinion speed, seen from the carrier",
    "n_2": "Wheel speed, seen from the carrier",
    "T_1": "Pinion torque in one mesh",
    "T_2": "Wheel torque in one mesh",
    "P": "Rolling power of one mesh",
    "T_perm": "Permissible pinion torque in one mesh",
    "P_perm": "Permissible rolling power of one mesh",
}
"""The titles that a pair's steps take in a planetary stage."""
_TEETH = {"sun": "z_sun", "ring": "z_ring", "carrier": "(z_sun + z_ring)"}
"""The torques of the members are as these numbers."""


@formula("Ratio of the stage", source=KINEMATICS)
def ratio(z_driven, z_driving):
    """It is the input speed divided by the output speed."""
    return z_driven / z_driving


@formula("Speed of the member that drives", "1/min", source=DEFINITION)
def driving_speed(n_in):
    return n_in


@formula("Speed of the member that is fixed", "1/min", source=DEFINITION, needs="n_in")
def fixed_speed():
    return 0


@formula("Speed of the sun", "1/min", source=KINEMATICS)
def n_sun(z_sun, z_ring, n_carrier, n_ring):
    """By the equation of Willis."""
    return ((z_sun + z_ring) * n_carrier - z_ring * n_ring) / z_sun


n_ring = n_sun.again("Speed of the ring", n_sun="n_ring", n_ring="n_sun", z_sun="z_ring", z_ring="z_sun")


@formula("Speed of the carrier", "1/min", source=KINEMATICS)
def n_carrier(z_sun, n_sun, z_ring, n_ring):
    """By the equation of Willis."""
    return (z_sun * n_sun + z_ring * n_ring) / (z_sun + z_ring)


@formula("Torque of a member", "N*m", source=STATICS)
def member_torque(T_in, z_member, z_driving):
    return T_in * z_member / z_driving


@formula("Torque of the member that drives", "N*m", source=DEFINITION)
def driving_torque(T_in):
    return T_in


@lookup("Mesh load factor", table=MESH_LOAD_FACTORS, source=LOAD_SHARING, assumed=True, needs="T_in", valid="p <= 7")
def K_gamma(p):
    """The most loaded planet carries this multiple of its nominal share."""
    return p


@formula("Speed of the sun, seen from the carrier", "1/min", source=KINEMATICS)
def n_roll(n_sun, n_carrier):
    """The load cycles and the losses of both meshes follow from it."""
    return abs(n_sun - n_carrier)


@formula("Torque of the sun in one mesh", "N*m", source=STATICS)
def T_1(T_sun, p):
    return T_sun / p


def steps_for(fixed: str, driving: str, driven: str) -> list[Formula]:
    by_driving = {"z_driving": _TEETH[driving]}
    torques = [
        _with(
            member_torque.again(f"Torque of the {member}", member_torque=f"T_{member}"),
            z_member=_TEETH[member],
            **by_driving,
        )
        for member in MEMBERS
        if member != driving
    ]
    return [
        _with(
            replace(ratio, id="i_stage", when=f"driving == '{driving}' and driven == '{driven}'"),
            z_driven=_TEETH[driven],
            **by_driving,
        ),
        stage.sense__reversed if fixed == "carrier" else stage.sense__kept,
        driving_speed.again(f"Speed of the {driving}, which drives", driving_speed=f"n_{driving}"),
        fixed_speed.again(
            f"Speed of the {fixed}, which is fixed", fixed_speed=f"n_{fixed}", needs="n_in", when=f"fixed == '{fixed}'"
        ),
        {"sun": n_sun, "ring": n_ring, "carrier": n_carrier}[driven],
        n_roll,
        driving_torque.again(f"Torque of the {driving}, which drives", driving_torque=f"T_{driving}"),
        *torques,
        K_gamma,
    ]


def _with(general: Formula, **terms: str) -> Formula:
    for name, term in terms.items():
        general = general.with_term(name, term)
    return general
