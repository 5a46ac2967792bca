"""The teeth and the bodies of the gears as they are made, from a KISSsoft report."""

import math
import re

from reportgen.spec.keys import GEARS
from reportgen.supplier import features
from reportgen.supplier.draft import TOLERANCES, unsigned
from reportgen.supplier.kisssoft import symbols
from reportgen.supplier.kisssoft.mesh import Mesh

NUMBER = r"(-?[0-9]+(?:[.,][0-9]+)?)"
_TIPS = "d_Fa_i rho_a_i d_Na_i d_an_i s_an_i"
_SAME_WIDTH = 0.011
"""Widths are printed with two decimals."""


def read_teeth(mesh: Mesh) -> None:
    if mesh.report.said("double.helical|herringbone") or mesh.report.find("bNut beH"):
        _two_helices(mesh)
    else:
        mesh.take("b_i", mesh.report.first("b", "width"))
        _hand(mesh)
    _rack(mesh)
    _chamfers(mesh)
    _protuberance(mesh)
    _profile_modification(mesh)
    _rims(mesh)
    _web(mesh)
    _gauges(mesh)


def _hand(mesh: Mesh) -> None:
    report = mesh.report
    # In a PDF, the last gear's hand may stand in a line of its own.
    found = re.search(r"(?im)^hand of gear.*(\n(left|right)$)*", "\n".join(report.texts))
    stated = found[0].lower() if found else ""
    hands = re.findall("left|right", stated)
    if len(hands) == len(mesh.teeth):
        mesh.draft.put("hand", hands[mesh.gears["1"]])
    elif mesh.draft.value("beta"):
        mesh.draft.not_understood("whether the teeth have one helix or two", "b_i F_a")


def _two_helices(mesh: Mesh) -> None:
    """Our face width is that of both helices, without the gap."""
    draft, report = mesh.draft, mesh.report
    stated, one = report.first("b", "width"), report.first("beH", "width")
    total, gap = report.first("B", "width"), report.first("bNut", "width|groove|gap")
    widths = {}
    if total and gap and mesh.numbers(total):
        widths = {number: width - mesh.number(gap.values[0]) for number, width in mesh.numbers(total).items()}
    elif one:
        each = mesh.numbers(one) or dict.fromkeys(GEARS, mesh.number(one.values[0]))
        widths = {number: 2 * width for number, width in each.items()}
    printed = mesh.numbers(stated)
    mesh.take("b_i", stated if printed or not widths else None)
    for number, width in widths.items():
        if not abs(width - printed.get(number, 0)) <= _SAME_WIDTH and (line := one or total):
            draft.derive(f"b_{number}", width, line.unit, "of both helices, without the gap")
    if not widths:
        features.note(draft, features.DOUBLE_HELICAL)
        return
    draft.put("double_helical", "true")
    if gap and mesh.number(gap.values[0]):
        mesh.take("b_gap", gap)
    draft.may_differ("their own method for two helices", f"F_a eps_beta L_min f_sh K_Fbeta {TOLERANCES}")


def _rack(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    for key, symbol in symbols.RACK.items():
        line = report.across(*symbol, len(mesh.teeth))
        for number, (value,) in mesh.of_gears(line).items():
            assert line
            draft.put(f"{GEARS[number]}.basic_rack.{key}", value, line.place)
    cutter = re.search(rf"z0 ?= ?{NUMBER}, x0 ?= ?{NUMBER}", " ".join(report.texts))
    if mesh.internal and cutter:
        draft.put("wheel.cutter.teeth", cutter[1], "z0")
        draft.put("wheel.cutter.profile_shift", cutter[2], "x0")
    elif mesh.internal:
        draft.not_understood("the ring's cutter", f"d_Ff_2 d_FfE_2 {features.ROOT_FORM.replace('_i', '_2')}")
    if report.said(r"pre.?machining|grinding notch|^topping|pinion type cutter(?!.*z0)") or report.find("haP0* q"):
        draft.may_differ("their own tool", f"d_f_i d_fE_i x_E_i d_Ff_i d_FfE_i h_i {features.ROOT_FORM}")


def _chamfers(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    tip, form = report.first(*symbols.TIP_DIAMETER), report.first(*symbols.FORM_DIAMETER)
    tips, forms = mesh.numbers(tip), mesh.numbers(form)
    if tip and tips and forms:
        unit, source = tip.unit, "half of [da] less [dFa]"
        heights = {number: abs(tips[number] - forms[number]) / 2 for number in GEARS}
    elif chamfer := report.first("hK", "chamfer|rounding"):
        unit, source, heights = chamfer.unit, chamfer.place, mesh.numbers(chamfer)
    else:
        unit, source, heights = "", "", {}
    if not heights:
        draft.not_understood("the tip form diameter", _TIPS)
    for number, height in heights.items():
        if height:
            draft.derive(f"h_K_{number}", height, unit, source)
            draft.may_differ("their own method for a chamfered tip", f"s_an_{number} h_{number} d_en_{number}")


def _protuberance(mesh: Mesh) -> None:
    draft, report, gears = mesh.draft, mesh.report, len(mesh.teeth)
    if not (lines := report.all("hprP* hprP0*", "protuberance")):
        draft.not_understood("the protuberance", features.PROTUBERANCE.steps)
    if not any(mesh.number(value) for line in lines for value in line.values[:gears]):
        return
    heights = mesh.numbers(report.across("hprP*", "protuberance", gears))
    angles = mesh.numbers(report.across("alfprP", "protuberance", gears))
    # The rack of the finished gear has no stock, so its protuberance is the undercut that is left.
    amounts = {number: _undercut(mesh, number, heights[number], angles[number]) for number in heights.keys() & angles}
    if mesh.internal or not amounts or not all(amount >= 0 for amount in amounts.values()) or not any(amounts.values()):
        features.note(draft, features.PROTUBERANCE)
        return
    for number, amount in amounts.items():
        if amount:
            draft.derive(f"pr_{number}", amount, "mm", "from [hprP*] and [alfprP]")
    draft.may_differ("their own method for a protuberance", f"{features.PROTUBERANCE.steps} d_Nf_i")
    draft.remarks.append("The protuberance is worked out from its height and angle. Compare it with the drawing.")


def _undercut(mesh: Mesh, number: str, height: float, angle: float) -> float:
    """Returns how far the rounded tip of the tool stands out from its flank, in mm, or NaN if that is not known."""
    draft = mesh.draft
    radius, pressure_angle = draft.value(f"{GEARS[number]}.basic_rack.root_radius"), draft.value("alpha_n")
    module = draft.value("m_n") or 25.4 / float(draft.value("P_nd") or math.nan)
    if not height:
        return 0
    if radius == "" or not pressure_angle or not 0 < angle < float(pressure_angle):
        return math.nan
    steep, between = math.radians(angle), math.radians(float(pressure_angle) - angle)
    straight = (height - float(radius) * (1 - math.sin(steep))) / math.cos(steep)
    return float(module) * (straight * math.sin(between) + float(radius) * (1 - math.cos(between)))


def _profile_modification(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    kind = report.said(r"^type of profile modification:? (.+)")
    # Without a modification, the report prints what running-in gives.
    if kind and re.search(r"(?i)^no|without|running.in", kind[1]):
        return
    if not kind:
        draft.not_understood("the profile modification", "C_a_i C_a C_aS f_eff")
        return
    if sides := report.first("CaL/R", "relief"):
        for number, values in mesh.of_gears(sides, each=2).items():
            draft.put(f"C_a_{number}", sides.with_unit(min(values, key=mesh.number)), sides.place)
    else:
        mesh.take("C_a_i", report.first("Ca", "relief"))
    draft.may_differ("their own credit for the profile modification", "C_aS f_eff")
    draft.remarks.append("Of the profile modification only the amount of tip relief, [Ca], is taken.")


def _rims(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    inner, outer = report.first("di", "^inner"), report.first("di", "^external|^outer")
    for number, column in mesh.gears.items():
        ring = mesh.teeth[column] < 0
        line, at = inner, column
        if outer and ring:
            line, at = outer, 0
        elif outer and mesh.teeth[0] < 0:
            # A ring with a line of its own has no column among the inner diameters.
            at = column - 1
        if not line or at >= len(line.values):
            draft.not_understood("the diameter of the rim", f"d_i_{number} s_R_{number} Y_B_{number}")
        elif mesh.number(line.values[at]) or not ring:
            key = "outer_diameter" if ring else "inner_diameter"
            draft.put(f"{GEARS[number]}.{key}", line.with_unit(unsigned(line.values[at])), line.place)
    if (rim := report.first("dbi", "rim")) and any(map(mesh.number, rim.values)):
        draft.lacks("a rim on a separate body, [dbi]", "Y_B_i", "the rim is taken to reach the inner diameter, [di]")


def _web(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    web = report.first("CR,bs/b,sr/mn", "body|blank")
    if web and len(web.asides) == 2 and mesh.number(web.asides[0]) != 1 and draft.value("m_n"):
        draft.put("b_s_star", web.asides[0], "bs/b")
        thickness = mesh.number(web.asides[1]) * float(draft.value("m_n"))
        draft.derive("s_R_web", thickness, "mm", f"sr/mn of {web.asides[1]}, times the module")
        draft.may_differ("their own rim beside a web", "Y_B_i")
    elif not report.find(*symbols.RATING["C_R"]):
        draft.may_differ("the web, which the import could not read", "C_R")


def _gauges(mesh: Mesh) -> None:
    report = mesh.report
    line = report.first("As.e/i Asn.e/i", "allowance")
    for number, values in mesh.of_gears(line, each=2).items():
        assert line
        mesh.draft.allowances(GEARS[number], [line.with_unit(value) for value in values], line.place)
    if (line := report.first("Aa.e/i", "distance")) and len(line.values) == 2 and not mesh.planetary:
        mesh.draft.limits("pair.centre_distance_tolerance", [line.with_unit(one) for one in line.values], line.place)
    for step, line in (("k_", report.first("k", "span")), ("D_M_", report.first("DMeff", "ball|pin"))):
        for number, (value,) in mesh.of_gears(line).items():
            # KISSsoft prints 0 for what cannot be measured.
            if line and mesh.number(value) and not (mesh.internal and step + number == "k_2"):
                mesh.draft.put(step + number, mesh.typed(step + number, line, value), line.place)
