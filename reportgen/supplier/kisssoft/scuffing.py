"""Scuffing by the integral and the flash temperature, from a KISSsoft report."""

import re

from reportgen.errors import quoted
from reportgen.supplier import features
from reportgen.supplier.draft import Statement
from reportgen.supplier.kisssoft import symbols
from reportgen.supplier.kisssoft.mesh import Mesh
from reportgen.supplier.kisssoft.text import KisssoftReport

_CHAPTER = r"^[0-9]+[a-z]?\.? [a-z]{3}"
_NUMBERED = r"^[0-9. ]*"
_END_OF_SECTION = rf"{_NUMBERED}(?:flash|integral) temperature.criteri|{_CHAPTER}"
_SUPPLIES = {"bath": "oil bath", "spray": "injection|spray"}
_BY_THE_EDITION = "K_Bgamma mu_mC X_Ca X_M X_Q X_eps C_eff theta_intS"


def read_scuffing(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    _driving(mesh)
    if report.said(symbols.OTHER_LUBRICANT):
        features.note(draft, features.OTHER_LUBRICANT)
    # Both criteria and micropitting have the same symbols for other values.
    common = report.part(f"{_NUMBERED}scuffing load capacity", _END_OF_SECTION)
    integral = report.part(f"{_NUMBERED}integral temperature.criteri", _END_OF_SECTION)
    flash = report.part(f"{_NUMBERED}flash temperature.criteri", _END_OF_SECTION)
    if not report.find("SSint SB") and not common.find("FZGtest"):
        return
    if obstacle := _obstacle(mesh, common, integral):
        draft.unmodelled.append(f"Scuffing is not rated: {obstacle}.")
        return
    draft.agreed("n_FZG", [Statement(test.values[-1], test.place) for test in common.all("FZGtest")])
    mesh.take("K_Bgamma", report.first("Kbg KBγ", "helical load"))
    mesh.take_all(symbols.SCUFFING, common)
    # [wBt] itself lacks the helical load factor.
    if (line := common.first("wBt", "force")) and (product := common.said(r"wBt ?[*·] ?KB[gγ] ?= ?(\S+)")):
        draft.claim("w_Bt", line.with_unit(product[1]), "wBt*Kbg")
    _integral_temperature(mesh, integral)
    _flash_temperature(mesh, flash)
    _lubrication_and_running_in(mesh)
    _name_other_methods(mesh, common)


def is_mineral_oil(mesh: Mesh) -> bool:
    return bool(mesh.report.said("^lubricant base:? mineral")) and not mesh.report.said(symbols.OTHER_LUBRICANT)


def _driving(mesh: Mesh) -> None:
    signs = mesh.report.said(r"^gear driving.*\) ([-+]) ([-+])$")
    if mesh.planetary:
        return
    if not signs:
        mesh.draft.not_understood("which gear drives", "driving")
    elif signs[mesh.gears["1"] + 1] == "-":
        mesh.draft.put("driving", "wheel", "gear driving")


def _obstacle(mesh: Mesh, common: KisssoftReport, integral: KisssoftReport) -> str:
    """Says why our method does not hold for this pair, or returns an empty text."""
    test = common.first("FZGtest")
    if mesh.planetary or mesh.internal:
        return "it is read for external pairs only"
    if not integral.span:
        return "no section on the integral temperature was found"
    if mesh.report.said(symbols.OTHER_LUBRICANT):
        return "the method holds for mineral oil only"
    if not is_mineral_oil(mesh):
        return "the method holds for mineral oil only, and the base of the lubricant was not found"
    if not test or not re.search(r"\bA 8[.,]3 90 \S+$", " ".join(test.values)):
        return "no load stage of the FZG test A/8.3/90 was found"
    return ""


def _integral_temperature(mesh: Mesh, section: KisssoftReport) -> None:
    mesh.take("S_intmin", section.first("SSmin", "safety"))
    mesh.take_all(symbols.INTEGRAL_TEMPERATURE, section)
    # A rise of temperature, which the report prints in °C.
    if (line := section.first("theflaint θflaint", "temperature")) and line.unit.endswith("C"):
        mesh.draft.claim("theta_fla", f"{line.values[0]} K", line.place)


def _flash_temperature(mesh: Mesh, section: KisssoftReport) -> None:
    if required := section.first("SBmin", "safety"):
        mesh.take("S_flmin", required)
        mesh.take_all(symbols.FLASH_TEMPERATURE, section)
        mesh.draft.may_differ("their own method for the flash temperature", "theta_flmax theta_flm theta_S")


def _lubrication_and_running_in(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    supply = next((name for name, word in _SUPPLIES.items() if report.said(f"^lubrication type.*(?:{word})")), "")
    if supply:
        draft.put("lubrication", supply, "lubrication type")
    elif "X_S" in draft.claims:
        draft.give("X_S", "for a kind of lubrication that reportgen lacks")
    else:
        draft.not_understood("the kind of lubrication", "X_S")
    if "X_E" in draft.claims:
        run_in = draft.value("X_E") == 1
        draft.put("run_in", str(run_in), f"[XE] is {draft.claims['X_E'].text}")
        if not run_in:
            draft.give("X_E", "for the supplier's degree of running-in")
    else:
        draft.not_understood("the running-in factor", "run_in")


def _name_other_methods(mesh: Mesh, common: KisssoftReport) -> None:
    draft = mesh.draft
    method = common.said("^calculation method(?: according to)?:? (.+)")
    if not method:
        draft.not_understood("the method for scuffing", _BY_THE_EDITION)
    elif "6336-2" in method[1]:
        # It succeeds ISO/TR 13989, and has given the same figures wherever we could compare.
        draft.may_differ(f"scuffing by {quoted(method[1])}", _BY_THE_EDITION)
    elif "13989" not in method[1]:
        draft.lacks(f"scuffing by {quoted(method[1])}", _BY_THE_EDITION, "reportgen rates it by ISO/TR 13989")
    for symbol, (name, step) in symbols.TAKEN_AS_ONE.items():
        if not (line := common.first(symbol, "meshing|structur")):
            draft.not_understood(f"the {name}", step)
        elif mesh.number(line.values[0]) != 1:
            draft.lacks(f"a {name} of {line.values[0]}", step, "scuffing is rated with 1")
    optimal = common.said(r"^Ca taken as optimal.*yes\W*([01 ]+)$")
    if not optimal:
        draft.not_understood("whether the tip relief is taken as optimal", "X_Ca")
    elif "1" in optimal[1]:
        draft.lacks("a tip relief taken as optimal", "X_Ca", "scuffing is rated with the stated one")
