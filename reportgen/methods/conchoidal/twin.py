"""The involute pair that is rated beside a conchoidal one, and the table that compares the two."""

import math
from collections.abc import Iterator, Sequence

from reportgen.engine.calculation import Calculation, Found
from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text
from reportgen.engine.exhibits import Column, Table, cell
from reportgen.engine.runs import Run
from reportgen.engine.units import unit_text
from reportgen.methods.interface import Addition, Twin, Values

CHAPTER = "rated-involute"
TABLE = "involute-rating"

_SIZES = ("m_n", "z_1", "z_2", "b_1", "b_2", "x_1", "x_2")
_NOT_TAKEN = ("kind", "rack_1", "rack_2", "rho_c", "rho_c_star", "alpha_ref", "a", "x_sum", "i", "goal")
_SHARED = (
    *("Z_E", "Z_L", "Z_v", "Z_R", "Z_W", "Z_NT", "Z_X", "sigma_HG", "HB_"),
    *("Y_NT", "Y_X", "Y_ST", "Y_RrelT", "Y_deltarelT", "Y_M", "Y_B", "sigma_FG"),
)
"""The ids of the stress limits and their factors start like this."""
_OIL = {"n_FZGmin_ref": "n_FZGmin"}
_RATING = {
    **{f"S_{letter}ref_{gear}": f"S_{letter}_{gear}" for letter in "HF" for gear in "12"},
    **{f"K_{letter}ref": f"K_{letter}" for letter in "HF"},
}
"""The involute pair's steps, by their ids in the conchoidal pair's record."""
_ROWS = {
    "C_load": "Ratio of load capacity to load, at equal load factors",
    "S_H_1": "Safety factor for pitting, {first}",
    "S_H_2": "Safety factor for pitting, {second}",
    "S_F_1": "Safety factor for tooth breakage, {first}",
    "S_F_2": "Safety factor for tooth breakage, {second}",
    "K_v": "Dynamic factor",
    "K_Hbeta": "Face load factor, flank",
    "K_Halpha": "Transverse load factor, flank",
    "Z_H": "Zone factor",
    "Z_eps": "Contact ratio factor",
    "Z_B": "Single pair contact factor, {first}",
    "Z_D": "Single pair contact factor, {second}",
    "sigma_H_1": "Contact stress, {first}",
    "sigma_H_2": "Contact stress, {second}",
    "Y_F_1": "Form factor, {first}",
    "Y_F_2": "Form factor, {second}",
    "Y_S_1": "Stress correction factor, {first}",
    "Y_S_2": "Stress correction factor, {second}",
    "sigma_F_1": "Root stress, {first}",
    "sigma_F_2": "Root stress, {second}",
}


def _inputs(inputs: Values, results: Values) -> Values:
    taken = {step: value for step, value in inputs.items() if step not in _NOT_TAKEN}
    # Arcs leave room for a larger root radius than a straight flank that reaches the same addendum.
    room = (results["h_fP_star_1"] - results["h_aP_star_1"]) / (1 - math.sin(math.radians(results["alpha_ref"])))
    if 0 < room < 0.99 * results["rho_fP_star_1"]:
        taken |= {"rho_fP_star_1": room, "rho_fP_star_2": room}
    return taken | {step: results[step] for step in _SIZES} | {"alpha_n": results["alpha_ref"]}


def _givens(own: Run) -> Values:
    """Load factors and stress limits hold for both pairs. What follows from the form of the teeth does not."""
    topics = [topic for topic in own.topics if topic.id in ("inspection", "loads", "load-factors")]
    shared = {formula.id for topic in topics for formula in topic.formulas} - {"Z_eps"}
    return {step: value for step, value in own.calculation.given.items() if step in shared or step.startswith(_SHARED)}


def _compare(own: Run, involute: Run, findings: Sequence[Finding]) -> Addition:
    values, obstacle = dict(involute.calculation.values), _obstacle(own, involute)
    for letter in "HF" if not obstacle else ():
        values[f"K_{letter}"] = values["K_v"] * values[f"K_{letter}beta"] * values[f"K_{letter}alpha"]
    wanted = _OIL if obstacle else _RATING | _OIL
    row = "the involute pair, rated in full"
    found = {name: Found(float(values[step]), row=row) for name, step in wanted.items() if step in values}

    def own_findings(_: Run) -> Iterator[Finding]:
        if obstacle:
            message = f"The rating is not compared with that of the involute pair, {obstacle}."
            yield Finding(code="no_comparison", severity="warning", message=message)
        if any(finding.code == "oil_decides" for finding in findings):
            message = "Scuffing is not rated for conchoidal gears, and no oil protects the involute pair from it."
            yield Finding(code="oil_decides", severity="warning", message=message)

    return Addition(found, own_findings, {} if obstacle else {CHAPTER: lambda rated: [_side_by_side(rated, involute)]})


def _obstacle(own: Run, involute: Run) -> str:
    """Why the two ratings cannot be compared, as the end of a sentence."""
    if faults := _faults(involute):
        return f"which has a fault: {'; '.join(faults)}"
    if any(rule.code == "no_comparison" for rule in own.broken("warning")):
        return "whose contact differs too much"
    checked = own.calculation.behind(("S_H_1", "S_H_2", "S_F_1", "S_F_2"))
    if one_sided := sorted(checked & own.calculation.given.keys() - involute.calculation.given.keys()):
        return f"for which the given `{one_sided[0]}` does not hold"
    return ""


def _faults(involute: Run) -> list[str]:
    """What would make the comparison unfair to involute gears."""
    calculation = involute.calculation
    if calculation.failed or any(involute.broken("refusal")):
        return ["impossible geometry"]
    rules = [rule for rule in involute.broken("error") if rule.code != "safety_below_minimum"]
    for rule in involute.broken("warning"):
        if rule.voids or (rule.code == "undercut" and not calculation.holds(rule.harmless_if)):
            rules.append(rule)
    return list(dict.fromkeys(map(involute.named, rules)))


def _side_by_side(own: Calculation, involute: Run) -> Table:
    other, names = {**involute.calculation.values, "C_load": own.values["C_load_ref"]}, involute.gear_names
    rows = tuple(
        (
            title.format(first=names["1"], second=names["2"]),
            f"`{step}`",
            *(quantity_text(float(values[step]), extra=-1) for values in (own.values, other)),
            unit_text(own.units[step]),
            cell(round(own.values[step] / other[step], 3)),
        )
        for step, title in _ROWS.items()
        if step in own.values and step in other
    )
    angle = quantity_text(float(other["alpha_n"]), "deg")
    return Table(
        id=TABLE,
        caption=f"The rating of this pair beside that of the involute pair, which has a pressure angle of {angle} and "
        "the same teeth, shifts, materials and load.",
        columns=tuple(Column(heading=text) for text in ("Rating", "", "This pair", "Involute", "", "Ratio")),
        rows=rows,
    )


TWIN = Twin(chapter=CHAPTER, inputs=_inputs, givens=_givens, compare=_compare)
