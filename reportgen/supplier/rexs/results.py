"""What the supplier calculated, from a REXS model. Presets stand in the same attributes, and are not claimed."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from reportgen.engine.declarations import of_gear
from reportgen.engine.units import Value
from reportgen.spec.keys import GEARS
from reportgen.supplier.consistency import tried
from reportgen.supplier.draft import TOLERANCES, Draft, unsigned
from reportgen.supplier.rexs.ids import EDITIONS
from reportgen.supplier.rexs.mesh import Mesh
from reportgen.supplier.rexs.model import Attribute, Component

_GEOMETRY = {
    "u": "gear_ratio",
    "x_sum": "sum_of_addendum_modification_coefficients",
    "g_alpha": "length_of_path_of_contact",
    "eps_alpha": "radial_contact_ratio",
    "eps_beta": "overlap_contact_ratio",
    "eps_gamma": "total_contact_ratio",
    "d_i": "reference_circle_diameter",
    "d_b_i": "base_circle_diameter",
    "d_w_i": "pitch_diameter",
    "d_fE_i": "root_diameter",
}
_LOAD_FACTORS = {
    "K_v": "dynamic_factor",
    "K_Hbeta": "face_load_factor_contact_stress face_load_factor_flank",
    "K_Fbeta": "face_load_factor_root_stress",
    "K_Halpha": "transverse_load_factor_contact_stress transverse_load_factor",
    "K_Falpha": "transverse_load_factor_root_stress",
}
_SAFETIES = {"S_H_i": "safety_factor_pitting", "S_F_i": "safety_factor_tooth_root"}
_RATING = {
    "Z_H": "zone_factor_pitting",
    "Z_E": "elasticity_factor_pitting",
    "Z_eps": "contact_ratio_factor_pitting",
    "Z_beta": "helix_angle_factor_pitting",
    "sigma_H0": "nominal_contact_stress",
    "sigma_H_i": "contact_stress",
    "Z_NT_i": "life_factor_pitting",
    "Y_F_i": "form_factor_tooth_root",
    "Y_S_i": "stress_correction_factor_tooth_root",
    "Y_beta": "helix_angle_factor_tooth_root",
    "Y_B_i": "rim_thickness_factor_tooth_root",
    "Y_DT": "deep_tooth_factor",
    "sigma_F0_i": "nominal_tooth_root_stress",
    "sigma_F_i": "tooth_root_stress",
    "Y_NT_i": "life_factor_tooth_root",
    **_SAFETIES,
}
"""These ids, and those of the load factors, go on with the standard and its edition."""
_RESTING_ON_INPUTS = {
    "A": ("accuracy class", TOLERANCES),
    "K_A": ("application factor", "K_A"),
    "L_h": ("life", "N_L_i"),
    "nu_40": ("oil", "Z_L"),
    "Rz_H_i": ("flank roughness", "Z_R"),
    "Rz_F_i": ("root roughness", "Y_RrelT_i"),
    "treatment_i": ("heat treatment", "treatment_i"),
    "E_i": ("modulus of elasticity", "E_i"),
}
_DEFLECTION = "the deflection of shafts and bearings, which the import does not read"
_SAME_FACTOR = 0.002
_LOSSES = 0.1
"""Losses and unequal shares among planets move a mesh's force by less than this part of it."""


def edition_of(mesh: Mesh) -> str:
    """Returns the latest edition of ISO 6336 by which the model holds a safety of this mesh, if there is one."""
    parts = [part for number in GEARS for part in _parts(mesh, number)]
    for edition in EDITIONS:
        if any(part.has(f"{name}_iso_6336_{edition}") for name in _SAFETIES.values() for part in parts):
            return edition
    return ""


def claim_results(mesh: Mesh, edition: str) -> None:
    draft = mesh.draft
    for step, name in _GEOMETRY.items():
        _claim(mesh, step, [name])
    if abs(float(draft.value("u") or 0)) <= 1:
        # That is a preset, or the ratio of the gears in the other order.
        draft.claims.pop("u", None)
    if len(mesh.model.cases) <= 1:
        _claim(mesh, "F_t", ["nominal_tangential_force_at_reference_circle"])
        _load_factors(mesh, edition)
    if edition:
        draft.put("standard", f"ISO 6336:{edition}", "the edition of the model's safety factors")
        _rating(mesh, edition)
    _allow_for_other_ways(mesh)


def _parts(mesh: Mesh, number: str) -> list[Component]:
    """Lists the components that hold the results of a gear, or with no number those of the mesh."""
    parts = [*mesh.data(number), mesh.gears[number]] if number else [mesh.stage.component]
    return [mesh.model.in_each_case(part)[0] for part in parts] if len(mesh.model.cases) == 1 else parts


def _result(mesh: Mesh, number: str, names: Sequence[str]) -> Attribute | None:
    return next((found for part in _parts(mesh, number) for found in part.all(*names) if not found.is_zero), None)


def _claim(mesh: Mesh, step: str, names: Sequence[str]) -> None:
    for number in GEARS if step.endswith("_i") else [""]:
        if found := _result(mesh, number, names):
            # A ring's diameters and a force may have a sign. Of these results, only a shift needs one.
            text = found.text if step == "x_sum" else unsigned(found.text)
            # A factor of 1.0 is exact, since REXS writes all digits but trailing zeros.
            mesh.draft.claim(of_gear(step, number), "1.000" if text == "1.0" else text, found.id)


def _in_edition(names: str, edition: str) -> list[str]:
    return [f"{name}_iso_6336_{edition}" for name in names.split()]


def _load_factors(mesh: Mesh, edition: str) -> None:
    draft, stage = mesh.draft, mesh.stage.component
    for step, names in _LOAD_FACTORS.items():
        ids = _in_edition(names, edition or "2006")
        _claim(mesh, step, ids)
        if draft.value(step) == 1 and not edition:
            draft.left_out.append(f"{draft.claims.pop(step).comment}: its 1 is a preset, as the model holds no rating.")
        elif re.search("user|input|entry|specif", stage.word(f"determination_of_{ids[0]}")):
            draft.give(step, "entered by the supplier")
    if draft.value("K_Hbeta") in ("", 1) and "given.K_Hbeta" not in draft.inputs:
        _claim(mesh, "K_Hbeta", ["face_load_factor_flank"])
        if edition and draft.value("K_Hbeta") != 1:
            draft.may_differ(
                "the face load factor of the rating, which the model does not state",
                "K_Halpha K_Falpha K_Fbeta sigma_H_i",
            )
    if claim := draft.claims.get("K_Hbeta"):
        # Later claims are then checked against this figure.
        draft.claims["K_Hbeta"] = replace(claim, method=_DEFLECTION)
    else:
        draft.may_differ(_DEFLECTION, "K_Hbeta")


def _rating(mesh: Mesh, edition: str) -> None:
    draft = mesh.draft
    if len(mesh.model.cases) > 1:
        draft.left_out.append("The safety factors: the model does not say which of its load cases they belong to.")
        return
    for step, name in _RATING.items():
        _claim(mesh, step, _in_edition(name, edition))
    for number, step in (("1", "Z_B"), ("2", "Z_D")):
        if found := _result(mesh, number, _in_edition("tooth_contact_factor_pitting", edition)):
            draft.claim(step, found.text, found.id)
    _allow_for_life_curve(draft)
    for_root = _result(mesh, "", _in_edition("application_factor_tooth_root", edition))
    if for_root and mesh.stage.component.number_or_none(for_root.id) != draft.value("K_A"):
        draft.lacks("an application factor for the root alone", "sigma_F_i", "that of the flank is used for both")
    if draft.value("treatment_1") != draft.value("treatment_2"):
        draft.may_differ("the work hardening of the softer flank", "Z_W_i")


def _allow_for_life_curve(draft: Draft) -> None:
    """REXS does not say whether the life factors fall to 0.85 in a long life, nor whether some pitting is permitted."""
    ours = tried(draft)
    for step in ("Z_NT_1", "Z_NT_2", "Y_NT_1", "Y_NT_2"):
        theirs = draft.value(step)
        if not theirs or not math.isclose(float(theirs), ours.get(step, 0), rel_tol=_SAME_FACTOR):
            draft.may_differ("the supplier's choice of life curve", step)


def _allow_for_other_ways(mesh: Mesh) -> None:
    draft = mesh.draft
    if draft.claims.keys() <= {"b", "u"}:
        # The model holds no results, and whether its sizes fit each other rests on nothing that it may lack.
        draft.uncertain.clear()
        return
    if draft.claims.keys() & {*_LOAD_FACTORS, "S_H_1", "S_H_2", "S_F_1", "S_F_2"}:
        _allow_for_lacking_inputs(mesh)
    if draft.claims.keys() & {"F_t", "d_fE_1", "d_fE_2"}:
        ours = tried(draft)
        _allow_for_losses(mesh, ours)
        _choose_root(draft, ours)


def _allow_for_lacking_inputs(mesh: Mesh) -> None:
    draft = mesh.draft
    for step, (name, resting) in _RESTING_ON_INPUTS.items():
        if not all(draft.value(of_gear(step, number)) for number in GEARS):
            draft.may_differ(f"the {name}, which the model does not state", resting)
    if mesh.stage.planetary:
        draft.may_differ("the masses of the whole planetary stage", "K_v")
        if "given.K_gamma" not in draft.inputs:
            draft.may_differ("the mesh load factor, which the model does not state", "K_gamma")


def _allow_for_losses(mesh: Mesh, ours: Mapping[str, Value]) -> None:
    theirs = mesh.draft.value("F_t")
    has_other_meshes = len(mesh.model.of_type("cylindrical_stage", "bevel_stage")) > 1
    if theirs and has_other_meshes and abs(float(theirs) - ours.get("F_t", 0)) < _LOSSES * float(theirs):
        mesh.draft.may_differ("the losses, or an unequal share of the load", "F_t")


def _choose_root(draft: Draft, ours: Mapping[str, Value]) -> None:
    """REXS does not say whether the root diameter is that as cut, or that without the thickness allowance."""
    for number in GEARS:
        cut, nominal = f"d_fE_{number}", f"d_f_{number}"
        if cut in draft.claims and cut in ours:
            theirs = float(draft.value(cut))
            if abs(theirs - ours[nominal]) < abs(theirs - ours[cut]) / 10:
                draft.claims[nominal] = draft.claims.pop(cut)
