"""One cylindrical mesh of a REXS model."""

import re
from collections.abc import Iterable, Sequence

from reportgen.errors import BadValue, quoted
from reportgen.spec.keys import GEARS
from reportgen.supplier import features, words
from reportgen.supplier.draft import Draft, Statement, pinion_first, unsigned
from reportgen.supplier.rexs.loads import state_load
from reportgen.supplier.rexs.model import Component, Model
from reportgen.supplier.rexs.train import Stage, stages_of

_OF_STAGE = {
    "a": "center_distance",
    "K_A": "application_factor_iso_6336_2006",
    "given.K_gamma": "mesh_load_factor_iso_6336_2019",
    "K_Hbeta": "face_load_factor_flank_iso_6336_2006",
    "u": "gear_ratio",
}
_OF_GEAR = {
    "z": "number_of_teeth",
    "b": "face_width",
    "d_a": "tip_diameter",
    "d": "reference_diameter",
    "k": "number_of_teeth_for_span_measurement",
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
_OF_TOOL = {"dedendum": "addendum_coefficient_reference_profile", "root_radius": "tip_radius_factor"}
_FEATURES = {"protuberance": features.PROTUBERANCE, "tooth_tip_chamfer": features.TIP_CHAMFER}
_POSITIONS = re.compile("_vector|coordinate|reference_component|rotating_angle|^flag_|^number_of_(nodes|points)")
_HARDNESS_SPREAD = 1.25
"""Vickers and Brinell numbers of one steel lie far closer together than this."""


def read_model(draft: Draft, model: Model) -> None:
    stage = _chosen_stage(draft, model)
    order = pinion_first([_signed_teeth(gear) for gear in stage.gears])
    gears = {"1": stage.gears[order.pinion], "2": stage.gears[order.wheel]}
    if order.swapped:
        draft.remarks.append("The model's gear_2 is the smaller gear, and so the pinion here.")
    if gears["2"].type == "ring_gear":
        draft.put("wheel.internal", "true")
    flanks = {
        number: [flank for side in ("left", "right") for flank in model.linked(gear, "flank", "gear", side)]
        for number, gear in gears.items()
    }
    states = model.in_each_case(stage.component)
    for target, name in _OF_STAGE.items():
        _take(draft, target, name, states)
    _take(draft, "m_n", "normal_module", gears.values())
    _take(draft, "alpha_n", "normal_pressure_angle", [*flanks["1"], *flanks["2"], *gears.values()])
    _helix(draft, list(gears.values()))
    _accuracy(draft, list(gears.values()))
    parts = [stage.component, *gears.values(), *flanks["1"], *flanks["2"]]
    for number, gear in gears.items():
        for step, name in _OF_GEAR.items():
            _take(draft, f"{step}_{number}", name, [gear])
        _shift(draft, number, gear, flanks[number])
        _material(draft, number, gear, _referenced(model, [gear], "material"))
        parts += _tool(draft, model, number, gear, flanks[number])
    _common_width(draft, stage.component)
    state_load(draft, model, stage, gears)
    _oil(draft, model, stage.component)
    _oil_temperature(draft, model, stage.component)
    _name_the_rest(draft, model, parts)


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


def _signed_teeth(gear: Component) -> float:
    teeth = gear.number("number_of_teeth")
    if teeth is None or teeth <= 0:
        raise BadValue(f"the gear {quoted(gear.label)} has no positive number of teeth", "have the model corrected")
    return -teeth if gear.type == "ring_gear" else teeth


def _take(draft: Draft, target: str, name: str, components: Iterable[Component]) -> None:
    texts = dict.fromkeys(found.text for component in components if (found := component.get(name)))
    draft.agreed(target, [Statement(text, name) for text in texts])


def _referenced(model: Model, origins: Iterable[Component], type: str) -> list[Component]:
    found = (each for origin in origins for each in model.linked(origin, "reference", "origin", "referenced"))
    return [each for each in found if each.type == type]


def _helix(draft: Draft, gears: Sequence[Component]) -> None:
    name = "helix_angle_reference_diameter"
    angles = [found.text for gear in gears if (found := gear.get(name))]
    draft.agreed("beta", [Statement(unsigned(angle), name) for angle in angles])
    if draft.value("beta"):
        draft.left_out.append("pinion.hand: it is not established which sign of a REXS helix angle is right-hand.")
        if len(angles) == 2 and angles[0].startswith("-") == angles[1].startswith("-") and gears[1].type != "ring_gear":
            draft.remarks.append("Both helix angles have one sign. To mesh on parallel axes, the hands must differ.")


def _accuracy(draft: Draft, gears: Sequence[Component]) -> None:
    classes = [found.value for gear in gears if (found := gear.get("tolerance_class_according_to_iso_1328_2013"))]
    if classes:
        draft.put("accuracy_standard", "ISO 1328-1:2013")
        draft.grades([Statement(re.sub(r"^[a-zA-Z_]*(?=[0-9]+$)", "", text), "tolerance class") for text in classes])


def _shift(draft: Draft, number: str, gear: Component, flanks: Sequence[Component]) -> None:
    _take(draft, f"x_{number}", "addendum_modification_coefficient", [*flanks, gear])
    if gear.type == "ring_gear" and (shift := draft.value("x_2")):
        draft.doubt("x_2", f"the sign of a ring's shift, here {shift}, is not established for REXS")


def _material(draft: Draft, number: str, gear: Component, materials: Sequence[Component]) -> None:
    for step, name in _OF_MATERIAL.items():
        _take(draft, f"{step}_{number}", name, [gear, *materials])
    path = f"{GEARS[number]}.material"
    for source in (gear, *materials):
        strength = _number_or_none(source, "basic_strength_root", "MPa")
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


def _number_or_none(component: Component, name: str, unit: str) -> float | None:
    try:
        return component.number(name, unit)
    except BadValue:
        component.taken.discard(name)
        return None


def _tool(draft: Draft, model: Model, number: str, gear: Component, flanks: Sequence[Component]) -> list[Component]:
    """The first tool cuts the root. Its addendum is the gear's dedendum, and it says nothing of the gear's tip."""
    chains = _tool_chains(model, gear, flanks)
    first_tools = [chain[0] for chain in chains]
    for key, name in _OF_TOOL.items():
        texts = [found.text for tool in first_tools if (found := tool.get(name))]
        draft.agreed(f"{GEARS[number]}.basic_rack.{key}", [Statement(text, f"the tool's {name}") for text in texts])
    has_stock = _has_machining_allowance(model, flanks)
    if chains and (has_stock or any(len(chain) > 1 for chain in chains)):
        draft.unmodelled.append(
            f"The {GEARS[number]} is cut in several steps: its root is that of the first tool alone."
        )
    _shaper_cutter(draft, number, gear, first_tools)
    return [tool for chain in chains for tool in chain]


def _tool_chains(model: Model, gear: Component, flanks: Sequence[Component]) -> list[list[Component]]:
    """Lists the tools in their order of use, for each flank and for the gear as a whole."""
    linked = [model.linked(flank, "manufacturing_step", "workpiece", "tool") for flank in flanks]
    linked.append(model.linked(gear, "ordered_reference", "origin", "referenced"))
    chains = [[part for part in parts if part.type.endswith("_tool")] for parts in linked]
    return [chain for chain in chains if chain]


def _has_machining_allowance(model: Model, flanks: Sequence[Component]) -> bool:
    parts = list(flanks)
    for flank in flanks:
        parts += model.linked(flank, "manufacturing_step", "workpiece", "manufacturing_settings")
    return any(_number_or_none(part, "machining_allowance", "mm") for part in parts)


def _shaper_cutter(draft: Draft, number: str, gear: Component, tools: Sequence[Component]) -> None:
    shapers = [tool for tool in tools if tool.type == "cutter_wheel_tool"]
    if gear.type == "ring_gear":
        _take(draft, "wheel.cutter.teeth", "number_of_teeth", shapers)
        _take(draft, "wheel.cutter.profile_shift", "addendum_modification_coefficient", shapers)
    elif shapers:
        draft.lacks(
            f"a shaper cutter for the {GEARS[number]}", features.ROOT_FORM, "its root is that of a rack-shaped tool"
        )


def _common_width(draft: Draft, stage: Component) -> None:
    _take(draft, "b", "common_face_width", [stage])
    widths = draft.value("b_1"), draft.value("b_2")
    if "b" in draft.claims and all(widths) and 0 < float(draft.value("b")) < min(map(float, widths)):
        draft.put("given.b", draft.claims.pop("b").text, "common_face_width: the faces do not overlap in full")


def _oil(draft: Draft, model: Model, stage: Component) -> None:
    casings = model.of_type("gear_casing")
    oils = _referenced(model, [stage], "lubricant") or _referenced(model, casings, "lubricant")
    for step, attribute in _OF_OIL.items():
        _take(draft, step, attribute, oils)
    kinds = [oil.word(attribute) for oil in oils for attribute in ("kind", "lubricant_type_iso_6336_2006")]
    words.lubricated_by(draft, " ".join(kinds))


def _oil_temperature(draft: Draft, model: Model, stage: Component) -> None:
    casings, name = model.of_type("gear_casing"), "temperature_lubricant"
    places = [each for each in model.in_each_case(stage) if each.get(name)]
    places = places or [each for casing in casings for each in model.in_each_case(casing)]
    temperatures = {_number_or_none(place, name, "degC") for place in places if place.get(name)}
    if model.cases and len(temperatures) > 1 and None not in temperatures:
        draft.derive("theta_oil", max(each or 0 for each in temperatures), "degC", "the highest of the load cases")
        draft.unmodelled.append("An oil temperature for each load case: the highest stands for all.")
    else:
        _take(draft, "theta_oil", name, places)


def _name_the_rest(draft: Draft, model: Model, parts: Sequence[Component]) -> None:
    names = _unread_attributes(parts)
    for word, feature in _FEATURES.items():
        if any(word in name for name in names):
            features.note(draft, feature)
    modifications = _flank_modifications(model, parts)
    if modifications:
        features.note(draft, features.FLANK_MODIFICATIONS)
    factors = [name for name in names if name.startswith("application_factor") and "_vdi_" not in name]
    if factors and not draft.value("K_A"):
        draft.doubt("K_A", "it is not that of ISO 6336", factors[0])
    if any(name.startswith("gear_body") for name in names):
        draft.unmodelled.append(
            "A gear body with rim and web: the gears are taken as solid, unless you state pair.web."
        )
    draft.unused += modifications
    # The attributes of other standards matter least, and so come last.
    draft.unused += sorted(names, key=lambda name: bool(re.search("_(vdi|agma)_", name)))


def _unread_attributes(parts: Sequence[Component]) -> list[str]:
    names = []
    for part in parts:
        for name, attribute in part.attributes.items():
            states_absence = re.fullmatch(r"-?0(\.0*)?|false", attribute.value)
            if name not in part.taken and not states_absence and not _POSITIONS.search(name):
                names.append(name)
    return names


def _flank_modifications(model: Model, parts: Sequence[Component]) -> list[str]:
    types = [each.type for part in parts for each in model.linked(part, "reference", "origin", "referenced")]
    return [name for name in types if re.search("crowning|relief|slope|twist|modification", name)]
