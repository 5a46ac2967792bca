"""How a crossed pair is described and drawn, and what it gains."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.outline import DrawingRow, Outline
from reportgen.methods.arcs.outline import AGAINST, DRAWING_OPENING, RACK_FLANK, more_or_less, root_circle
from reportgen.methods.geometry.outline import hands_row
from reportgen.methods.outline import Outliner, PlacedRows, Position, Recorded

_RESULTS = ("eps_gamma", "Delta_phi_max", "sigma_H0", "sigma_H_Y", "eta_mesh", "K_Gamma_min")


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    return replace(
        outline,
        kind="crossed",
        description="Crossed helical pair",
        result_facts=recorded.facts(*recorded.present(*_RESULTS)),
        gain=_gain(recorded),
    )


def _gain(recorded: Recorded) -> str:
    if "ratio_K_Gamma_A" not in recorded or "ratio_K_Gamma_min" not in recorded:
        return ""
    start, least = (more_or_less(recorded.number(step)) for step in ("ratio_K_Gamma_A", "ratio_K_Gamma_min"))
    return (
        f"{AGAINST}, the scuffing criterion, of which more is better, is {start} at the "
        f"{recorded.gear_names.first}'s root. Its least value on the path is {least}."
    )


def _drawing(recorded: Recorded) -> Iterator[PlacedRows]:
    first = "convex" if recorded.number("kappa_1") else "straight"
    second = "concave" if recorded.number("kappa_2") else "straight"
    flanks = [
        DrawingRow(label=RACK_FLANK, texts=(first, second)),
        *recorded.gear_rows(rho_c="Radius of the rack's arc", beta="Helix angle"),
        hands_row(recorded, alike=recorded.number("beta_1") * recorded.number("beta_2") >= 0),
        recorded.shared_row("Shaft angle", "Sigma"),
    ]
    yield PlacedRows(Position.FLANKS, flanks)
    yield root_circle(recorded)


OUTLINE = Outliner(page_one=_page_one, drawing=_drawing, drawing_opening=DRAWING_OPENING)
