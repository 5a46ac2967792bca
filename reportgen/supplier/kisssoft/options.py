"""The standard of a KISSsoft report's rating, and the supplier's choices within it."""

import re

from reportgen.errors import quoted
from reportgen.spec.keys import GEARS
from reportgen.supplier import features, words
from reportgen.supplier.kisssoft.mesh import Mesh
from reportgen.supplier.kisssoft.teeth import NUMBER

METHOD = r"^calculation method:? (?!according)(.+)"

_ROOT_FORMS = {"x": "nominal", "xE.e": "generated", "xE.i": "generated-lower"}
_FLANK_MODIFICATIONS = {1.2: "none", 1.07: "by-experience", 1.0: "by-simulation"}
"""By the value of f_ZCa."""
# The first that fits is taken.
_HELIX_MODIFICATIONS = {
    r"without|\bnone\b": "none",
    r"(?=.*crown).*(helix|angle)": "correction-and-crowning",
    r"crown.*fsh": "full-crowning",
    r"crown": "crowning",
    r"end relief": "end-relief",
    r"helix|angle": "helix-correction",
}
_NOT_CONFIRMED_BY_DIN = "f_pb f_falpha f_eff f_ma F_betax c_prime K_v K_Falpha Z_R Z_W_i Z_X_i Z_B Z_D Y_X_i Y_beta"
_SINCE_2019 = "ISO 6336:2019"


def read_options(mesh: Mesh) -> None:
    _standard(mesh)
    _life_curves(mesh)
    _root_form(mesh)
    _shaft(mesh)
    _helix_modification(mesh)
    _flank_modification(mesh)
    read_chosen_factors(mesh)


def _standard(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    method = report.said(METHOD)
    if not method:
        draft.not_understood("the calculation method", f"standard f_eps f_ZCa {words.RATING}")
        return
    form = report.said(r"tooth form (?:coefficient|factor)s? according (?:to )?method:? (.+)")
    by_method_b = bool(form and re.match(r"B\b", form[1]))
    names_method = re.search(r"(?i)method", method[1])
    words.rated_by(draft, f"{method[1]} Method B" if by_method_b and not names_method else method[1], "")
    if form and not by_method_b:
        draft.lacks(f"tooth form factors by method {form[1]}", features.ROOT_FORM, "reportgen takes method B")
    if not draft.value("standard"):
        draft.may_differ(f"rating by {quoted(method[1])}", f"f_eps f_ZCa {words.RATING}")
    elif draft.value("standard") == words.DIN_3990:
        draft.may_differ("their own reading of DIN 3990", _NOT_CONFIRMED_BY_DIN)
    elif mesh.internal and draft.value("standard") == _SINCE_2019:
        draft.may_differ("their own method for a ring's root", features.ROOT_FORM.replace("_i", "_2"))


def _life_curves(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    floor = re.search(rf"ZNT and YNT ?(?:>=|≥|=|\?) ?{NUMBER}", " ".join(report.texts))
    if draft.value("standard") == words.DIN_3990:
        if floor and mesh.number(floor[1]) != 1:
            draft.lacks("life factors below 1 under DIN 3990", "Z_NT_i Y_NT_i", "they are taken as 1")
    elif floor:
        draft.put("f_NT", floor[1], "the least of ZNT and YNT")
    else:
        draft.not_understood("the least life factor", "f_NT")
    limited = report.said(
        r"pitting(?:(?!\bnot?\b).){0,20}(?:permitted|allowed|permissible)\W*(?:\(.*\))?\W*(yes|no|0|1)$"
    )
    if not limited:
        draft.not_understood("whether limited pitting is permitted", "limited_pitting Z_NT_i")
    elif limited[1].lower() in ("yes", "1"):
        draft.put("limited_pitting", "true")


def _root_form(mesh: Mesh) -> None:
    draft = mesh.draft
    shift = mesh.report.first("x xE xE.e xE.i xE.m", "^calculated with")
    if not shift:
        draft.not_understood("the shift with which the root is calculated", f"x_F_i {features.ROOT_FORM}")
    elif shift.symbol not in _ROOT_FORMS:
        consequence = "the root is rated as rating.root_form has it by default"
        draft.lacks(f"a root form cut with {shift.place}", f"x_F_i {features.ROOT_FORM}", consequence)
    elif shift.symbol == "x" or all(f"{gear}.thickness_allowance" in draft.inputs for gear in GEARS.values()):
        draft.put("root_form", _ROOT_FORMS[shift.symbol], f"calculated with {shift.place}")
    else:
        draft.may_differ("a root as cut, at allowances that the import could not read", "x_F_i")


def _shaft(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    shaft = {
        "d_sh": report.first("dsh", "shaft"),
        "l": report.first("l", "bearing"),
        "s": report.first("s", "pinion shaft"),
    }
    if not all(shaft.values()):
        draft.may_differ("the pinion's shaft, which the import could not read", "f_sh F_betax K_Hbeta")
        return
    for step, line in shaft.items():
        mesh.take(step, line)
    figure = report.first("-", "figure")
    if figure and figure.values[0] in tuple("01234"):
        draft.put("arrangement", "abcde"[int(figure.values[0])], f"{figure.values[0]} in the report")
    else:
        draft.not_understood("the arrangement of the shaft", "arrangement")
    if stiffening := report.said(r"^(with|without) stiffening"):
        draft.put("integral", str(stiffening[1].lower() == "with"), stiffening[0])
    else:
        draft.not_understood("whether the pinion stiffens its shaft", "integral")
    _contact_pattern(mesh)
    if mesh.planetary or mesh.gears["1"] > mesh.gears["2"]:
        draft.may_differ("the shaft of another gear than the pinion", "f_sh F_betax K_Hbeta")


def _contact_pattern(mesh: Mesh) -> None:
    draft = mesh.draft
    pattern = mesh.report.said(r"^position of (?:the )?contact pattern:? (.+)")
    if pattern and re.fullmatch(r"(?i)favou?rable", pattern[1]):
        draft.put("contact_pattern", "favourable")
    elif not pattern:
        draft.not_understood("the position of the contact pattern", "F_betax")
    elif not re.search(r"(?i)not verified|unfavou?rable|inappropriate", pattern[1]):
        draft.may_differ(f"a contact pattern that is {quoted(pattern[1])}", "F_betax")


def _helix_modification(mesh: Mesh) -> None:
    draft = mesh.draft
    stated = mesh.report.said(r"^(?:tooth without (?:tooth trace|flank line)|(?:tooth trace|flank line)(?! dev)).*")
    text = stated[0] if stated else ""
    kind = next((name for pattern, name in _HELIX_MODIFICATIONS.items() if re.search(pattern, text, re.I)), "")
    if not kind and draft.value("d_sh"):
        draft.not_understood("the flank line modification", "helix_modification")
    elif kind not in ("", "none"):
        draft.put("helix_modification", kind, text)
        if kind != "full-crowning":
            draft.may_differ("their own credit for the flank line modification", "B1 B2")


def _flank_modification(mesh: Mesh) -> None:
    draft = mesh.draft
    if line := mesh.report.first("fZCa", "coefficient|factor"):
        kind = _FLANK_MODIFICATIONS.get(mesh.number(line.values[0]))
        if kind and draft.value("standard") == _SINCE_2019:
            draft.put("flank_modification", kind, f"{line.place} of {line.values[0]}")
        else:
            draft.put("given.f_ZCa", line.values[0], line.place)
    elif draft.value("standard") == _SINCE_2019 and draft.value("beta"):
        draft.not_understood("the factor for flank modifications", "f_ZCa")


def read_chosen_factors(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    if line := report.first("Kgam", "distribution|mesh load"):
        if mesh.planetary or mesh.number(line.values[0]) != 1 or draft.value("double_helical"):
            draft.put("given.K_gamma", line.values[0], line.place)
    # Release 2017 prints it for a planetary stage only.
    elif mesh.planetary or not report.said(r"release\W+(?:[0-9]{2}/)?20[01]"):
        draft.not_understood("the mesh load factor", "K_gamma")
    factors = mesh.of_gears(report.first("YM", "alternating|mean stress"))
    if not factors:
        draft.not_understood("the alternating bending factor", "reversed_i Y_M_i")
    for number, (value,) in factors.items():
        if mesh.number(value) == 0.7:
            draft.put(f"{GEARS[number]}.reversed_bending", "true", f"[YM] of {value}")
        elif mesh.number(value) != 1:
            draft.put(f"given.Y_M_{number}", value, "[YM]")
