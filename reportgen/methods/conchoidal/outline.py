"""How a conchoidal pair is described and drawn, and what it gains."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.outline import DrawingRow, Outline, Rated
from reportgen.methods.arcs.outline import AGAINST, DRAWING_OPENING, RACK_FLANK, more_or_less, root_circle
from reportgen.methods.outline import Outliner, PlacedRows, Position, Recorded


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    return replace(
        outline,
        kind="conchoidal",
        description="Conchoidal spur pair",
        result_facts=recorded.facts(*recorded.present("eps_alpha", "sigma_Hmax", "T_Hmax", "eta_mesh")),
        gain=_gain(recorded),
        rated=Rated(flanks="T_1A" in recorded),
    )


def _gain(recorded: Recorded) -> str:
    if "ratio_Theta_single" not in recorded:
        return ""
    torque = more_or_less(recorded.number("ratio_Theta_single"))
    carries = f"{AGAINST}, this pair carries {torque} torque at equal stress in single contact"
    if "ratio_psi_m" in recorded:
        return f"{carries}, and loses {more_or_less(recorded.number('ratio_psi_m'))} in the mesh."
    if "ratio_H_V" in recorded:
        return f"{carries}, and loses {more_or_less(recorded.number('ratio_H_V'))} in the mesh at equal friction."
    return f"{carries}."


def _drawing(recorded: Recorded) -> Iterator[PlacedRows]:
    flanks = [
        recorded.shared_row("Radius of the rack's two arcs", "rho_c"),
        DrawingRow(label=RACK_FLANK, texts=("convex toward the tip, concave toward the root",)),
    ]
    yield PlacedRows(Position.FLANKS, flanks)
    yield root_circle(recorded)


OUTLINE = Outliner(page_one=_page_one, drawing=_drawing, drawing_opening=DRAWING_OPENING)
