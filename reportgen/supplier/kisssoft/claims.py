"""What the supplier calculated, from a KISSsoft report."""

import re
from collections.abc import Mapping
from dataclasses import replace

from reportgen.engine.declarations import of_gear
from reportgen.engine.units import Value
from reportgen.spec.keys import GEARS
from reportgen.supplier.consistency import tried
from reportgen.supplier.draft import Draft
from reportgen.supplier.kisssoft import symbols
from reportgen.supplier.kisssoft.mesh import Mesh
from reportgen.supplier.kisssoft.text import OWN_INPUT
from reportgen.supplier.words import symbol_key

_AT_LIFE = "interpolated at the number of load cycles"
_REACH_OF_MARK = 3
"""A mark that names no factor may be meant for one that is so many lines away."""
_BACKLASH = "j_n_min j_n_max j_wt_min j_wt_max"
_SHIFT_ROUNDING = 0.0002
"""The tip alteration follows from two shifts of four decimals, and so is open by this many modules."""


def claim_geometry_and_loads(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    mesh.take_all(symbols.GEOMETRY)
    _tips(mesh)
    mesh.take_all(symbols.LOADS)
    # A planetary report has [Fr] again, for the force at the operating pitch circle.
    radial, operating = report.find(*symbols.LOADS["F_r"]), report.find(*symbols.LOADS["F_tw"])
    if radial and operating and radial[0].position > operating[0].position:
        _drop(draft, "F_r")
    _limits(mesh)
    if "pair.centre_distance_tolerance" in draft.inputs:
        draft.may_differ("their own method for the backlash", _BACKLASH)
    else:
        _by_method(draft, _BACKLASH, "backlash with the centre distance tolerance")
    _name_other_methods(draft)
    if mesh.gears["1"] > mesh.gears["2"]:
        # The report refers it to its gear 1, and we to the pinion.
        _drop(draft, "u")
    for number in GEARS:
        if not draft.value(f"k_{number}"):
            _drop(draft, f"W_k_{number} W_kmin_{number} W_kmax_{number}")
        if not draft.value(f"D_M_{number}"):
            _drop(draft, f"M_dK_{number} M_dKmin_{number} M_dKmax_{number}")


def claim_rating(mesh: Mesh) -> None:
    """Claims the figures of a rating to ISO 6336 or DIN 3990."""
    draft = mesh.draft
    mesh.take_all(symbols.RATING)
    for step, (value,) in mesh.columns("Z_i", mesh.report.first(*symbols.SINGLE_CONTACT)).items():
        draft.claim("Z_B" if step == "Z_1" else "Z_D", value, "[ZB,ZD]")
    _give_user_specified(mesh)
    _give_what_cannot_be_checked(mesh)
    _at_limited_life(mesh, tried(draft))
    _name_other_methods(draft)
    if mesh.gears["1"] > mesh.gears["2"]:
        _drop(draft, "n_E1")


def _name_other_methods(draft: Draft) -> None:
    for steps, method in symbols.OTHER_METHODS.items():
        _by_method(draft, steps, method)


def _tips(mesh: Mesh) -> None:
    """A tip diameter is a result if the tip alteration is none or the standard one, and else the supplier's choice."""
    draft, line = mesh.draft, mesh.report.first("k*mn k·mn", "alteration|shortening")
    mesh.take("d_a_i", mesh.report.first(*symbols.TIP_DIAMETER))
    diameters = {
        number: draft.inputs.pop(path) for number in GEARS if (path := f"{GEARS[number]}.tip_diameter") in draft.inputs
    }
    alterations = mesh.numbers(line)
    shortened = any(alterations.values())
    ours = tried(draft) if shortened and line and line.unit == "mm" and not mesh.internal else {}
    for number, diameter in diameters.items():
        standard = "k_tip" in ours and _is_standard_alteration(alterations[number], ours)
        if alterations and (standard or not shortened):
            draft.claims[f"d_a_{number}"] = diameter
            draft.put("tip_shortening", str(shortened), f"[k*mn] is {'the standard one' if shortened else 'zero'}")
        else:
            draft.inputs[f"{GEARS[number]}.tip_diameter"] = replace(
                diameter, comment="[da], by the supplier's alteration"
            )


def _is_standard_alteration(alteration: float, ours: Mapping[str, Value]) -> bool:
    return bool(abs(alteration - ours["k_tip"] * ours["m_n"]) <= 0.0005 + _SHIFT_ROUNDING * ours["m_n"])


def _limits(mesh: Mesh) -> None:
    draft = mesh.draft
    for step, symbol in symbols.AT_UPPER_ALLOWANCE.items():
        line = mesh.report.first(*symbol)
        for target, values in mesh.columns(step, line, each=2).items():
            assert line
            draft.claim(target, mesh.typed(target, line, values[0]), line.place)
    for pattern, symbol in symbols.LIMITS.items():
        line = mesh.report.first(*symbol)
        for target, values in mesh.columns(pattern, line, each=2).items():
            assert line
            if pattern.startswith("j"):
                # A backlash may be negative. Any other sign only marks a ring.
                ordered = sorted(values, key=mesh.number)
            else:
                by_size = sorted(values, key=lambda value: abs(mesh.number(value)))
                ordered = [value.lstrip("-") for value in by_size]
            for end, value in zip(("min", "max"), ordered, strict=False):
                draft.claim(target.format(end), line.with_unit(value), line.place)


def _give_user_specified(mesh: Mesh) -> None:
    """The mark stands in the factor's own line, in a line that names its symbol, or in the heading above it."""
    draft, report = mesh.draft, mesh.report
    marks = {at: text for at, text in enumerate(report.texts) if OWN_INPUT.search(text) and "[" not in text}
    named = {symbol_key(word) for text in marks.values() for word in re.split("[ :,()]+", text)}
    unnamed = [at for at, text in marks.items() if not re.search(r"\bK[A-Za-zα-ω]{1,2}\b", text)]
    for step, symbol in symbols.RATING.items():
        # The words beside such a mark may be prose, in which a lone N names no factor.
        if not step.startswith(("K_", "Z_", "Y_", "C_", "c_")) or not (line := report.first(*symbol)):
            continue
        distances = [line.position - at for at in unnamed] if step.startswith("K_") else []
        if line.is_own_input or 1 in distances or named & set(map(symbol_key, symbol.spellings.split())):
            for number in GEARS:
                draft.give(of_gear(step, number), "marked as user-specified")
        elif any(abs(distance) <= _REACH_OF_MARK for distance in distances):
            draft.may_differ("a factor that the supplier may have typed in", step)
    if "given.K_Halpha" in draft.inputs:
        draft.may_differ("a factor that the supplier may have typed in", "K_Falpha")


def _give_what_cannot_be_checked(mesh: Mesh) -> None:
    draft = mesh.draft
    if mesh.planetary and "K_v" in draft.claims:
        draft.give("K_v", "the greater of both meshes, by a planetary model that reportgen lacks")
        draft.remarks.append(
            "K_v is given as the report has it, and not checked: it comes from the whole stage's masses."
        )
    if mesh.planetary and "given.K_v" not in draft.inputs:
        draft.not_understood("the dynamic factor", "K_v")
    if "m_red" not in draft.claims:
        draft.may_differ(symbols.OTHER_METHODS["m_red n_E1 N"], "m_red")
    if "C_R" in draft.claims and draft.value("C_R") != 1 and not draft.value("b_s_star"):
        draft.give("C_R", "the report does not print the web that it comes from")


def _at_limited_life(mesh: Mesh, ours: Mapping[str, Value]) -> None:
    """KISSsoft prints these factors at the gear's life. Ours stand at the endurance limit, and enter by a power."""
    draft = mesh.draft
    enduring = [number for number in GEARS if f"t_H_{number}" not in ours]
    for step, symbol in symbols.FILM_FACTORS.items():
        line = mesh.report.first(*symbol)
        if values := mesh.of_gears(line):
            assert line
            gear = enduring[0] if enduring else "1"
            draft.claim(step, values[gear][0], line.place, "" if enduring else _AT_LIFE)
        else:
            mesh.take(step, line)
    for number in GEARS:
        if number not in enduring:
            _by_method(draft, f"Z_W_{number} Z_X_{number}", _AT_LIFE)
            draft.may_differ(f"factors {_AT_LIFE}", f"sigma_HG_{number}")
        if f"t_F_{number}" in ours:
            _by_method(draft, f"Y_deltarelT_{number} Y_RrelT_{number} Y_X_{number}", _AT_LIFE)
            draft.may_differ(f"factors {_AT_LIFE}", f"sigma_FG_{number}")


def _by_method(draft: Draft, steps: str, method: str) -> None:
    for step in draft.claims.keys() & steps.split():
        draft.claims[step] = replace(draft.claims[step], method=method)


def _drop(draft: Draft, steps: str) -> None:
    draft.unused += [draft.claims.pop(step).comment for step in steps.split() if step in draft.claims]
