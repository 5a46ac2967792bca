"""A stage that is one pair."""

from reportgen.design.choosing import chosen_pair
from reportgen.gearbox.mesh_spec import MeshSpec
from reportgen.gearbox.stage import RatedMesh, RatedStage, Stage
from reportgen.methods.power_flow import stage as formulas
from reportgen.pair.recording import rated_again

SECTIONS = ("pair", "pinion", "wheel", "sizing", "shift", "wear")


def rated_pair(stage: Stage) -> RatedStage:
    flow, scope = stage.flow, stage.scope
    own = stage.mesh_spec("", {section: section for section in SECTIONS}, {})
    if "sizing" in stage.spec.lines:
        own.take("sizing", "sizing", without=("ratio", "stages"))
        own.spec.lines["sizing.ratio"], own.origins["sizing"] = stage.spec.lines["sizing.ratio"], "sizing"
    driving = str(entry.value) if (entry := stage.entry("pair.driving")) else "pinion"
    _refuse_what_carries_no_load(stage, own, driving)
    teeth = {f"z_{number}": stage.entry(f"{gear}.teeth") for number, gear in own.naming.gears.items()}
    flow.read_from(scope, {step: one.value for step, one in teeth.items() if one}, dict.fromkeys(teeth, ""))
    stage.take_load()
    flow.run(formulas.PINION_LOAD[driving], scope)
    stage.hand_peak_to(scope)
    with own.refusing():
        pair = rated_again(chosen_pair(own.spec, carried=stage.load.carried(flow.carried_to(scope))))
    values = pair.calculation.values
    flow.read_from(scope, values, pair.plan.units)
    sense = formulas.sense__kept if values.get("internal_2") == "yes" else formulas.sense__reversed
    flow.run((formulas.PAIR_RATIO[driving], sense, *formulas.OUTPUT, formulas.eta_stage), scope)
    return RatedStage(stage.names, (RatedMesh(own.naming, pair),))


def _refuse_what_carries_no_load(stage: Stage, own: MeshSpec, driving: str) -> None:
    spec, stated = stage.spec, own.spec.lines
    if (kind := stage.entry("pair.kind")) and kind.value == "crossed":
        spec.fault(kind.path, "a gearbox is covered with parallel shafts only", "rate this pair in a spec of its own")
    if driving == "wheel" and "sizing" in stated:
        cause = "in a gearbox, sizing covers stages that lower the speed"
        spec.fault(f"{stage.path}.pair.driving", cause, "size this pair in a spec of its own, and state its sizes here")
    if stage.load.spectrum:
        fix = "use the heaviest bin in a spec of its own"
        sections = [f"{stage.path}.{section}" for section in ("sizing", "wear")]
        if (goal := stage.entry("shift.goal")) and goal.value == "bending":
            sections.append(goal.path)
        spec.refuse_beside("load.spectrum", sections, "it is based on one constant load", fix)
    spec.refuse_if_faulty()
