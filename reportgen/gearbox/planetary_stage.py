"""A planetary stage: its members, and its two meshes."""

from dataclasses import replace

from reportgen.engine.declarations import named_in
from reportgen.engine.record import Step
from reportgen.gearbox.coupling import coupled
from reportgen.gearbox.keys import KEYS, STAGE_KEYS
from reportgen.gearbox.mesh_spec import MeshSpec
from reportgen.gearbox.naming import PLANET_RING, SUN_PLANET
from reportgen.gearbox.ring import fit_sun_mesh_to_ring, hold_ring_shift, with_clear_tip
from reportgen.gearbox.stage import RatedMesh, RatedStage, Stage
from reportgen.methods.interface import Values
from reportgen.methods.planetary import members, planets
from reportgen.methods.planetary.members import MEMBERS, SEEN_IN_ONE_MESH
from reportgen.methods.power_flow import stage as formulas
from reportgen.methods.sources import DEFINITION
from reportgen.pair.calculating import analysed
from reportgen.pair.inputs import Stated, stated_by
from reportgen.pair.keys import INPUT_STEPS
from reportgen.pair.recording import rated_again

SECTIONS = ("planetary", "sun", "planet", "ring")
_USUAL = {"fixed": "ring", "driving": "sun", "driven": "carrier"}
_FROM_SUN_MESH = {"n_1": "n_2", "T_1": "T_2", "a": "a", "x_1": "x_2", "d_a_1": "d_a_2"}
"""The inputs of the ring's mesh that the sun's mesh decides."""
_OTHER_HAND = {"left": "right", "right": "left"}


def rated_planetary(stage: Stage) -> RatedStage:
    flow, scope, inner, outer = stage.flow, stage.scope, stage.scope + SUN_PLANET, stage.scope + PLANET_RING
    roles = _state_members(stage)
    stage.take_load()
    flow.run((*members.steps_for(**roles), *formulas.OUTPUT), scope)

    flow.begin(f"{stage.names.place.capitalize()}: values for the meshes")
    sun_spec, ring_spec = _mesh_specs(stage)
    flow.hand_over(f"{inner}n_1", f"{scope}n_roll", SEEN_IN_ONE_MESH["n_1"])
    flow.run([members.T_1], scope, T_1=f"{inner}T_1")
    stage.hand_peak_to(inner)
    flow.hand_over(f"{inner}n_mesh_1", f"{scope}p")
    flow.hand_over(f"{inner}K_gamma", f"{scope}K_gamma")
    fit_sun_mesh_to_ring(stage, sun_spec, ring_spec)
    sun = _stated(stage, sun_spec, roles)
    with sun_spec.refusing():
        flow.read_from(inner, _first_values(sun), sun.plan.units)
    for step, source in _FROM_SUN_MESH.items():
        flow.hand_over(outer + step, inner + source, SEEN_IN_ONE_MESH.get(step, ""))
    stage.hand_peak_to(outer)
    flow.hand_over(f"{outer}n_mesh_2", f"{scope}p")
    flow.hand_over(f"{outer}K_gamma", f"{scope}K_gamma")
    ring = with_clear_tip(_stated(stage, ring_spec, roles))
    with ring_spec.refusing():
        ring_values = _first_values(ring)
    hold_ring_shift(stage, ring, float(ring_values["x_2"]))

    meshes = [_rated(stage, *both) for both in zip((sun_spec, ring_spec), coupled(sun, ring), strict=True)]
    flow.begin(f"{stage.names.place.capitalize()}: {planets.TITLE}")
    of_meshes = {"a": f"{inner}a", "m_n": f"{inner}m_n", "d_a_planet": f"{inner}d_a_2", "P": "P"}
    for gear, mesh in (("sun", inner), ("ring", outer)):
        of_meshes |= {f"K_v_{gear}": f"{mesh}K_vown", f"P_VZ_{gear}": f"{mesh}P_VZ"}
    flow.run(named_in(planets).values(), scope, **of_meshes)
    return RatedStage(stage.names, tuple(meshes), planets=round(flow.values[f"{scope}p"]))


def _state_members(stage: Stage) -> dict[str, str]:
    """States the stage's own inputs, and returns which member is fixed, drives and is driven."""
    spec, roles = stage.spec, _roles(stage)
    for key in ("planetary", "sun.teeth", "ring.teeth"):
        if f"{stage.path}.{key}" not in spec.lines:
            spec.missing(f"{stage.path}.{key}", KEYS.by_path[f"stages.{key}"])
    if (bending := stage.entry("planet.reversed_bending")) and bending.value == "no":
        fix = f"remove it; for another factor, give {SUN_PLANET}Y_M_2 and {PLANET_RING}Y_M_1"
        spec.fault(bending.path, "a planet is always loaded on both flanks", fix)
    spec.refuse_if_faulty()
    stage.state("p", "planetary.planets", "Number of planets")
    for member in ("sun", "ring"):
        stage.state(f"z_{member}", f"{member}.teeth", f"Teeth of the {member}")
    follows = sum(bool(stage.entry(f"planetary.{role}")) for role in roles) == 2
    for role, member in roles.items():
        key = f"planetary.{role}"
        title = KEYS.by_path[f"stages.{key}"].title
        if stage.entry(key):
            stage.state(role, key, title)
        else:
            step = Step(id=stage.scope + role, kind="default", title=title, value=member, unit="")
            stage.flow.state(
                step.but(kind="lookup", source=str(DEFINITION), row="the third member") if follows else step
            )
    return roles


def _roles(stage: Stage) -> dict[str, str]:
    stated = {role: entry for role in _USUAL if (entry := stage.entry(f"planetary.{role}"))}
    roles = {role: str(entry.value) for role, entry in stated.items()}
    fix = "state two of fixed, driving and driven, each with another member"
    if len(set(roles.values())) < len(roles):
        stage.spec.fault([*stated.values()][-1].path, "one member cannot have two of these roles", fix)
    elif len(roles) == 1 and not roles.items() <= _USUAL.items():
        stage.spec.fault(next(iter(stated.values())).path, "this alone does not say what the other two members do", fix)
    if len(roles) < 2:
        return _USUAL
    left = next((member for member in MEMBERS if member not in roles.values()), "")
    return {role: roles.get(role, left) for role in _USUAL}


def _mesh_specs(stage: Stage) -> tuple[MeshSpec, MeshSpec]:
    sun = stage.mesh_spec(
        SUN_PLANET, {"planetary": "pair", "sun": "pinion", "planet": "wheel"}, {"planetary": STAGE_KEYS}
    )
    taken_over = {
        "planetary": (*STAGE_KEYS, "centre_distance"),
        "planet": ("profile_shift", "tip_diameter"),
        "ring": ("profile_shift",),
    }
    ring = stage.mesh_spec(PLANET_RING, {"planetary": "pair", "planet": "pinion", "ring": "wheel"}, taken_over)
    ring.imply("wheel.internal", "yes", "ring")
    ring.origins["wheel.internal"] = f"{stage.path}.ring"
    for own in (sun, ring):
        # This section asks for the changes that a planetary stage makes to a mesh.
        own.spec.lines["planetary"] = own.line
    return sun, ring


def _stated(stage: Stage, own: MeshSpec, roles: dict[str, str]) -> Stated:
    gears = own.naming.gears
    steps = stage.flow.carried_to(own.naming.names.scope)
    # Seen from the carrier, the power flows from the sun to the ring, or the other way.
    outward = roles["driving"] == "sun" or roles["driven"] == "ring"
    steps["driving"] = _implied(
        "driving", "pinion" if outward else "wheel", f"the {gears['1' if outward else '2']} drives"
    )
    steps["driving"] = steps["driving"].but(title="Driving gear, named as in a pair")
    planet = next(number for number, gear in gears.items() if gear == "planet")
    if not stage.entry("planet.reversed_bending"):
        steps[f"reversed_{planet}"] = _implied(f"reversed_{planet}", "yes", "a planet is loaded on both flanks")
    if planet == "1" and (hand := stage.entry("sun.hand")):
        steps["hand"] = _implied("hand", _OTHER_HAND[str(hand.value)], "opposite to that of the sun")
    if factor := next((one for one in stage.flow.steps() if one.id == f"{stage.scope}K_gamma"), None):
        # So the mesh marks an assumed factor, and can tell whether a given one decides.
        steps["K_gamma"] = replace(steps["K_gamma"], assumed=factor.assumed, computed=factor.computed)
    carried = stage.load.carried(steps)
    with own.refusing():
        return stated_by(own.spec, gears, carried)


def _implied(step: str, value: str, reason: str) -> Step:
    return INPUT_STEPS.blanks[step].but(kind="lookup", value=value, source=str(DEFINITION), row=reason)


def _first_values(stated: Stated) -> Values:
    """Those of the mesh by itself. Raises `InputError` if its gears cannot exist."""
    run = stated.run(stated.inputs.values(), stated.given, {})
    if any(run.broken("refusal")):
        analysed(stated, run)
    return run.calculation.values


def _rated(stage: Stage, own: MeshSpec, stated: Stated) -> RatedMesh:
    with own.refusing():
        pair = rated_again(analysed(stated, stated.run(stated.inputs.values(), stated.given, {})))
    stage.flow.read_from(own.naming.names.scope, pair.calculation.values, pair.plan.units)
    return RatedMesh(own.naming, pair)
