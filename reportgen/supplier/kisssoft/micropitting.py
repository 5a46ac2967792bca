"""Micropitting, from a KISSsoft report."""

from dataclasses import replace

from reportgen.methods.materials import groups
from reportgen.spec.keys import GEARS
from reportgen.supplier.kisssoft import symbols
from reportgen.supplier.kisssoft.mesh import Mesh
from reportgen.supplier.kisssoft.scuffing import is_mineral_oil

_NEXT_CHAPTER = r"hardened layer|flank fracture|scuffing|^pairing gear 2"


def read_micropitting(mesh: Mesh) -> None:
    draft = mesh.draft
    chapter = mesh.report.part(r"^([0-9][0-9a-z.]* )?micropitting", _NEXT_CHAPTER)
    if not chapter.find(*symbols.MICROPITTING["S_lambda"]):
        return
    stage = chapter.said(r"^(?!.*\[).*(?:FVA.*54(?:/\w+)?\)?|load stage[^0-9]*):? ([0-9]{1,2})(?: |$)")
    if mesh.planetary or mesh.internal or not is_mineral_oil(mesh):
        draft.unmodelled.append("Micropitting is not rated: it is read for external pairs with mineral oil only.")
        return
    if stage:
        draft.put("n_GF", stage[1], "by FVA 54")
    for step, symbol in symbols.MICROPITTING.items():
        line = chapter.first(*symbol)
        # The report prints µm beside the specific film thickness, which is a ratio.
        mesh.take(step, replace(line, unit="") if line and step.startswith("lambda") else line)
    if not draft.value("n_GF"):
        draft.needed.append("lubricant.micropitting_stage: without it, micropitting is not rated.")
        steps = " ".join(symbols.MICROPITTING)
        draft.lacks("micropitting with an oil whose load stage is not stated", steps, "it is not rated")
        return
    mesh.take("theta_oilGFT", chapter.first("theOilRef θOilRef", "temperature"))
    material = chapter.first("WW", "material")
    is_like_the_test = all(draft.value(f"treatment_{number}") == groups.CASE_HARDENED for number in GEARS)
    if material and not (is_like_the_test and mesh.number(material.values[0]) == 1):
        draft.put("given.W_W", material.values[0], material.place)
    if (thermal := mesh.report.first("BM", "thermal")) and len(set(thermal.values)) == 1 and "mm" in thermal.unit:
        draft.put("given.B_M", thermal.values[0], thermal.place)
    if required := chapter.first("Slammin Sλmin", "safety"):
        mesh.take("S_lambdamin", required)
    else:
        draft.put("S_lambdamin", "1", "the report requires none")
        draft.needed.append(
            "rating.min_micropitting_safety: the report requires none, so it is set to 1. Set your own."
        )
    draft.may_differ("their own method for the oil film", "theta_MGF lambda_GFT lambda_GFP lambda_GFmin")
