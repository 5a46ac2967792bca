"""How a crossed pair is described and drawn, and what it gains."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.outline import DrawingRow, Outline, Rated
from reportgen.methods.arcs.outline import AGAINST, RACK_FLANK, more_or_less, root_circle
from reportgen.methods.crossed import stress
from reportgen.methods.geometry.outline import hands_row
from reportgen.methods.outline import Outliner, PlacedRows, Position, Recorded

_RESULTS = ("eps_gamma", "eps_b", "Delta_phi_max", "sigma_H0", "sigma_H", "eta_mesh", "K_Gamma_min")


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    return replace(
        outline,
        kind="crossed",
        description="Crossed helical pair",
        result_facts=recorded.facts(*recorded.present(*_RESULTS)),
        gain=_gain(recorded),
        rated=Rated(flanks=_flanks_are_rated(recorded)),
    )


def _flanks_are_rated(recorded: Recorded) -> bool:
    if not all(step in recorded for step in ("sigma_HP_1", "sigma_HP_2", "b_req_1", "Delta_phi_max")):
        return False
    values = {step: recorded.value(step) for step in recorded.steps}
    return all(rule.expression(values) for rule in stress.CONDITIONS if values.keys() >= set(rule.reads))


def _gain(recorded: Recorded) -> str:
    if "ratio_K_Gamma_A" not in recorded or "ratio_K_Gamma_min" not in recorded:
        return ""
    start, least = (more_or_less(recorded.number(step)) for step in ("ratio_K_Gamma_A", "ratio_K_Gamma_min"))
    proviso = " Both count the whole path, also where it leaves the faces." if "eps_b" in recorded else ""
    return (
        f"{AGAINST}, the scuffing criterion (higher is better) is {start} at the start of contact. Its lowest "
        f"value on the path is {least}.{proviso}"
    )


def _drawing(recorded: Recorded) -> Iterator[PlacedRows]:
    first = "convex" if recorded.number("kappa_1") else "straight"
    second = "concave" if recorded.number("kappa_2") else "straight"
    flanks = [
        DrawingRow(label=RACK_FLANK, texts=(first, second)),
        *recorded.gear_rows(rho_c="Radius of the rack's arc", beta="Helix angle"),
        hands_row(recorded, alike=recorded.number("beta_1") * recorded.number("beta_2") >= 0),
        recorded.shared_row("Shaft angle", "Sigma"),
        *recorded.gear_rows(beta_w="Working helix angle", d_w="Working pitch diameter"),
    ]
    yield PlacedRows(Position.FLANKS, flanks)
    yield root_circle(recorded)


OUTLINE = Outliner(
    page_one=_page_one,
    drawing=_drawing,
    drawing_opening="The nominal dimensions of each gear, without backlash. Allowances and tolerances are not "
    "calculated.",
)
