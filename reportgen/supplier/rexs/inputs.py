"""One cylindrical mesh of a REXS model."""

import re
from collections.abc import Sequence

from reportgen.errors import BadValue, quoted
from reportgen.spec.keys import GEARS
from reportgen.supplier import features, words
from reportgen.supplier.draft import Draft, FigureCount, Statement
from reportgen.supplier.rexs.geometry import read_geometry
from reportgen.supplier.rexs.loads import state_load
from reportgen.supplier.rexs.mesh import Mesh
from reportgen.supplier.rexs.model import Component, Model
from reportgen.supplier.rexs.results import claim_results, edition_of
from reportgen.supplier.rexs.tools import read_tools
from reportgen.supplier.rexs.train import Stage, stages_of

_OF_GEAR = {
    "Rz_H": "averaged_peak_to_valley_height_flank",
    "Rz_F": "averaged_peak_to_valley_height_root",
    "Ra": "arithmetic_average_roughness_flank",
}
_OF_MATERIAL = {
    "sigma_Hlim": "endurance_limit_flank",
    "sigma_Flim": "endurance_limit_root",
    "sigma_S": "yield_strength",
    "E": "elastic_modulus",
    "nu": "poisson_ratio",
    "rho": "density",
}
_OF_OIL = {
    "nu_40": "viscosity_at_40_degree_celsius",
    "nu_100": "viscosity_at_100_degree_celsius",
    "rho_15": "density_at_15_degree_celsius",
}
_POSITIONS = re.compile("_vector|coordinate|reference_component|rotating_angle|^flag_|^number_of_(nodes|points)")
_HARDNESS_SPREAD = 1.25
"""Vickers and Brinell numbers of one steel lie far closer together than this."""


def read_model(draft: Draft, model: Model) -> None:
    stage = _chosen_stage(draft, model)
    if edition := edition_of(Mesh(draft, model, stage)):
        model = model.in_edition(edition)
        stage = next(each for each in stages_of(model) if each.component.id == stage.component.id)
    mesh = Mesh(draft, model, stage)
    if mesh.gears["1"] != stage.gears[0]:
        draft.remarks.append("The model's gear_2 is the smaller gear, and so the pinion here.")
    read_geometry(mesh)
    parts = [stage.component]
    for number, gear in mesh.gears.items():
        parts += [gear, *mesh.flanks(number), *mesh.data(number), *read_tools(mesh, number)]
    for number, gear in mesh.gears.items():
        for step, name in _OF_GEAR.items():
            mesh.take(f"{step}_{number}", name, [gear])
        _material(mesh, number)
    _accuracy(draft, list(mesh.gears.values()))
    _load_factors(mesh, is_rated=bool(edition))
    state_load(draft, model, stage, mesh.gears)
    _oil(mesh)
    _oil_temperature(mesh)
    claim_results(mesh, edition)
    _name_the_rest(draft, model, parts)


def _load_factors(mesh: Mesh, *, is_rated: bool) -> None:
    draft, states = mesh.draft, mesh.model.in_each_case(mesh.stage.component)
    mesh.take("K_A", "application_factor_iso_6336_2006", states)
    mesh.take("given.K_gamma", "mesh_load_factor_iso_6336_2019", states)
    sharing = draft.inputs.get("given.K_gamma")
    if sharing and sharing.number("").value == 1 and not (is_rated and mesh.stage.planetary):
        del draft.inputs["given.K_gamma"]
        if mesh.stage.planetary:
            draft.left_out.append(f"{sharing.comment}: its 1 is a preset, as the model holds no rating.")


def _chosen_stage(draft: Draft, model: Model) -> Stage:
    every = stages_of(model)
    stages = [stage for stage in every if stage.component.type == "cylindrical_stage"]
    others = " and ".join(dict.fromkeys(quoted(stage.component.type) for stage in every if stage not in stages))
    if not stages:
        cause = f"the model holds no cylindrical stage, only {others}" if others else "the model holds no gear stage"
        raise BadValue(cause, "reportgen imports spur and helical gears only")
    lines = list(map(_described, stages))
    index = draft.choose(lines)
    draft.source = f"a REXS {model.version} model, stage {index + 1} of {len(stages)}, {lines[index]}"
    if others:
        draft.remarks.append(f"Only cylindrical stages are counted, and not its {others}.")
    if any(gear.type not in ("cylindrical_gear", "ring_gear") for gear in stages[index].gears):
        raise BadValue("a gear of this stage is neither a cylindrical gear nor a ring gear", "have the model corrected")
    return stages[index]


def _described(stage: Stage) -> str:
    teeth = (found.value.removesuffix(".0") if (found := gear.get("number_of_teeth")) else "?" for gear in stage.gears)
    module = found.text if (found := stage.gears[0].get("normal_module")) else "?"
    description = f"{quoted(stage.component.label)}: {'/'.join(teeth)} teeth, module {module}"
    if any(gear.type == "ring_gear" for gear in stage.gears):
        description += ", internal"
    if stage.planetary:
        description += ", planetary"
    return description


def _accuracy(draft: Draft, gears: Sequence[Component]) -> None:
    classes = [found.value for gear in gears if (found := gear.get("tolerance_class_according_to_iso_1328_2013"))]
    if classes:
        draft.put("accuracy_standard", "ISO 1328-1:2013")
        draft.grades([Statement(re.sub(r"^[a-zA-Z_]*(?=[0-9]+$)", "", text), "tolerance class") for text in classes])


def _material(mesh: Mesh, number: str) -> None:
    draft, gear = mesh.draft, mesh.gears[number]
    materials = mesh.model.referenced([gear], "material")
    for step, name in _OF_MATERIAL.items():
        mesh.take(f"{step}_{number}", name, [gear, *materials])
    path = f"{GEARS[number]}.material"
    for source in (gear, *materials):
        strength = source.number_or_none("basic_strength_root", "MPa")
        if strength and not draft.mentions(f"{path}.sigma_Flim"):
            draft.derive(f"sigma_Flim_{number}", strength / 2, "MPa", "half of basic_strength_root")
    if materials:
        _material_name_and_treatment(draft, number, materials[0])
        _hardness(draft, f"{path}.hardness", materials[0])


def _material_name_and_treatment(draft: Draft, number: str, material: Component) -> None:
    if name := material.word("material_designation") or material.name:
        draft.put(f"material_{number}", name)
    kind = material.word("heat_treated_material_type_iso_6336_2006") or material.word("material_category_vdi_2736_2014")
    if kind:
        words.treated_as(draft, number, kind, kind)


def _hardness(draft: Draft, path: str, material: Component) -> None:
    scales = material.get("surface_hardness_vickers"), material.get("surface_hardness_brinell")
    stated = [found.text for found in scales if found]
    numbers = []
    # Vickers is put last, and so is the one that stays.
    for text in reversed(stated):
        draft.put(path, text)
        numbers.append(float(draft.value(path) or 0))
    if len(numbers) == 2 and max(numbers) > _HARDNESS_SPREAD * min(numbers) > 0:
        draft.doubt(path, f"the model states both {' and '.join(stated)}, which disagree")
    if not stated and (rockwell := material.get("surface_hardness_rockwell")):
        draft.put(path, rockwell.text)


def _oil(mesh: Mesh) -> None:
    draft, model, stage = mesh.draft, mesh.model, mesh.stage.component
    casings = model.of_type("gear_casing")
    oils = model.referenced([stage], "lubricant") or model.referenced(casings, "lubricant")
    for step, attribute in _OF_OIL.items():
        mesh.take(step, attribute, oils)
    kinds = [oil.word(attribute) for oil in oils for attribute in ("kind", "lubricant_type_iso_6336_2006")]
    words.lubricated_by(draft, " ".join(kinds))


def _oil_temperature(mesh: Mesh) -> None:
    draft, model, stage = mesh.draft, mesh.model, mesh.stage.component
    casings, name = model.of_type("gear_casing"), "temperature_lubricant"
    places = [each for each in model.in_each_case(stage) if each.get(name)]
    places = places or [each for casing in casings for each in model.in_each_case(casing)]
    temperatures = {place.number_or_none(name, "degC") for place in places if place.get(name)}
    if model.cases and len(temperatures) > 1 and None not in temperatures:
        draft.derive("theta_oil", max(each or 0 for each in temperatures), "degC", "the highest of the load cases")
        draft.unmodelled.append("An oil temperature for each load case: the highest is used for all.")
    else:
        mesh.take("theta_oil", name, places)


def _name_the_rest(draft: Draft, model: Model, parts: Sequence[Component]) -> None:
    parts = list({part.id: part for part in parts}.values())
    names = _unread_attributes(parts)
    if any(name.startswith("protuberance") and "angle" not in name for name in names):
        features.note(draft, features.PROTUBERANCE)
    if any(re.search("tip_chamfer$|edge_break|semi_topping|utilized_dedendum", name) for name in names):
        draft.may_differ("a chamfer that the tool may cut", features.TIP_CHAMFER.steps)
    modifications = _flank_modifications(model, parts)
    if modifications:
        draft.unmodelled.append(f"Flank modifications: {features.FLANK_MODIFICATIONS.consequence}.")
        draft.may_differ("flank modifications", "K_v K_Hbeta Z_B Z_D")
    factors = [name for name in names if name.startswith("application_factor") and "_vdi_" not in name]
    if factors and not draft.value("K_A"):
        draft.doubt("K_A", "it is not that of ISO 6336", factors[0])
    if any(name.startswith("gear_body") for name in names):
        draft.unmodelled.append(
            "A gear body with rim and web: the gears are taken as solid, unless you state pair.web."
        )
        draft.may_differ("a gear body with rim and web", "C_R m_red Y_B_i")
    used = sum(len(part.taken & part.attributes.keys()) for part in parts)
    draft.count = FigureCount(used, used + len(names))
    draft.unused += modifications
    # The attributes of other standards matter least, and so come last.
    draft.unused += sorted(names, key=lambda name: bool(re.search("_(vdi|agma)_", name)))


def _unread_attributes(parts: Sequence[Component]) -> list[str]:
    names = []
    for part in parts:
        for name, attribute in part.attributes.items():
            states_absence = attribute.is_zero or attribute.value == "false"
            if name not in part.taken and not states_absence and not _POSITIONS.search(name):
                names.append(name)
    return names


def _flank_modifications(model: Model, parts: Sequence[Component]) -> list[str]:
    types = [each.type for part in parts for each in model.linked(part, "reference", "origin", "referenced")]
    return [name for name in types if re.search("crowning|relief|slope|twist|modification", name)]
