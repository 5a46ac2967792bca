"""From the parsed spec of a gearbox to its calculated stages."""

from dataclasses import dataclass

from reportgen.gearbox import pair_stage, planetary_stage
from reportgen.gearbox.flow import Flow
from reportgen.gearbox.load import Load
from reportgen.gearbox.overrides import Overrides, overrides_in
from reportgen.gearbox.splitting import choose_ratio, state_required_ratio
from reportgen.gearbox.stage import RatedMesh, RatedStage, Stage
from reportgen.methods.planetary import members
from reportgen.methods.power_flow import totals
from reportgen.spec.reader import Spec


@dataclass(frozen=True)
class Gearbox:
    spec: Spec
    load: Load
    flow: Flow
    stages: tuple[RatedStage, ...]
    claims: Overrides

    @property
    def meshes(self) -> list[RatedMesh]:
        return [mesh for stage in self.stages for mesh in stage.meshes]


def calculate(spec: Spec) -> Gearbox:
    """Raises `InputError` if the spec is refused."""
    spec.refuse_if_faulty()
    planetary = {number: _is_planetary(spec, number) for number in range(1, _count_of_stages(spec) + 1)}
    given, claims = (overrides_in(spec, section, planetary) for section in ("given", "claims"))
    load, flow = Load(spec), Flow(given.of_flow)
    load.put_into(flow)
    if sized := "sizing" in spec.lines:
        state_required_ratio(spec, flow, len(planetary))
    stages = []
    for number in planetary:
        stage = Stage(number, spec, flow, load, given, claims)
        title = stage.names.place.capitalize()
        flow.begin(f"{title}: {members.TITLE}" if planetary[number] else title)
        if sized:
            choose_ratio(stage, len(planetary))
        stages.append(planetary_stage.rated_planetary(stage) if planetary[number] else pair_stage.rated_pair(stage))
    gearbox = Gearbox(spec, load, flow, tuple(stages), claims)
    _add_totals(gearbox)
    return gearbox


def _count_of_stages(spec: Spec) -> int:
    written = sum(path.startswith("stages.") and path.count(".") == 1 for path in spec.lines)
    asked = spec.entries.get("sizing.stages")
    if asked and written > float(asked.value):
        spec.fault(asked.path, f"the list stages has {written} entries", "raise this number, or remove it")
    if not asked and not written:
        spec.fault("stages", "there is no stage", "list at least one, each after a dash")
    return round(float(asked.value)) if asked else written


def _is_planetary(spec: Spec, number: int) -> bool:
    of_pair, of_planets = (
        [path for section in sections if (path := f"stages.{number}.{section}") in spec.lines]
        for sections in (pair_stage.SECTIONS, planetary_stage.SECTIONS)
    )
    for path in of_pair if of_planets else ():
        cause = (
            f"this cannot be combined with {of_planets[0].rpartition('.')[2]}: a stage is one pair, or one planetary "
            "set"
        )
        spec.fault(path, cause, "remove it, or start a new stage with a dash")
    if "sizing" in spec.lines and of_planets:
        spec.fault(of_planets[0], "sizing makes a reducer of pairs only", "remove the section sizing, or this stage")
    spec.refuse_beside("sizing", [f"stages.{number}.sizing"], "that sizes every stage", "state its keys at the top")
    return bool(of_planets)


def _add_totals(gearbox: Gearbox) -> None:
    flow = gearbox.flow
    stages = [stage.names.scope for stage in gearbox.stages]
    meshes = {mesh.naming.names.scope: mesh.pair.calculation.values for mesh in gearbox.meshes}
    flow.begin(totals.TITLE)
    flow.run(totals.product(total, stages) for total in (totals.i_total, totals.sense, totals.eta_total))
    flow.run((totals.n_out, totals.T_out, totals.Delta_i, totals.ratio_met))
    # Planets that cannot be assembled have no load that we could call permissible.
    if not any(rule.severity == "error" and flow.calculation.breaks(rule) for rule in flow.rules):
        for scope in meshes:
            flow.run([totals.T_inperm], scope, T_input="T_in")
        flow.run((totals.extreme("min", totals.T_perm, list(meshes)), totals.P_perm))
    if needing_oil := [scope for scope, values in meshes.items() if "n_FZGmin" in values]:
        flow.run([totals.extreme("max", totals.n_FZGmin, needing_oil)])
