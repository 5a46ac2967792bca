"""How a conchoidal pair is described and drawn, and what it gains."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.digits import quantity_text
from reportgen.engine.outline import DrawingRow, Outline, Rated
from reportgen.methods.arcs.outline import AGAINST, RACK_FLANK, more_or_less, root_circle
from reportgen.methods.conchoidal.twin import TABLE
from reportgen.methods.outline import Outliner, PlacedRows, Position, Recorded

_WORTH_CAPACITY, _WORTH_LOSS, _EQUAL_CAPACITY = 1.05, 0.9, 0.99
"""These ratios to the involute pair are our own choice. The note on the rated involute pair gives the reason."""
_SAME_ANGLE = 1.0
"""In degrees. The paper's racks lie within 0.4° of their involute ones."""


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    # Beside a rating, a stress without load factors would mislead.
    rated = "sigma_H_1" in recorded
    nominal = () if rated else ("sigma_Hmax", "T_Hmax")
    return replace(
        outline,
        kind="conchoidal",
        description="Conchoidal spur pair",
        result_facts=recorded.facts(*recorded.present("eps_alpha", *nominal, "eta_mesh")),
        gain=_gain(recorded),
        comparison=(TABLE, "involute"),
        rated=outline.rated if rated else Rated(flanks="T_1A" in recorded),
    )


def _gain(recorded: Recorded) -> str:
    loss = _loss(recorded)
    if "ratio_C_load" in recorded:
        ratio, angle = recorded.number("ratio_C_load"), recorded.number("alpha_ref")
        capacity = "the same" if abs(ratio - 1) < 0.0005 else more_or_less(ratio)
        gain = f"involute gears of {quantity_text(angle, 'deg')}, this pair has {capacity} load capacity{loss}."
        if abs(angle - recorded.number("alpha_n")) > _SAME_ANGLE:
            return f"Against {gain} The pressure angles differ too much to tell whether the arcs are worthwhile."
        return f"{_worth(recorded)}: against {gain}"
    if "S_F_1" in recorded:
        return "This pair cannot be compared with involute gears, so whether the arcs are worthwhile is left open."
    if "ratio_Theta_single" not in recorded:
        return ""
    torque = more_or_less(recorded.number("ratio_Theta_single"))
    return (
        f"{AGAINST}, this pair carries {torque} torque at equal stress in single contact{loss}. Only a full rating "
        "can tell whether the arcs are worthwhile."
    )


def _worth(recorded: Recorded) -> str:
    capacity = recorded.number("ratio_C_load")
    if capacity >= _WORTH_CAPACITY:
        return "The arcs are worthwhile for this drive"
    if capacity >= _EQUAL_CAPACITY and 0 < recorded.number("ratio_psi_m") <= _WORTH_LOSS:
        return "The arcs are worthwhile for this drive only if its loss matters"
    return "The arcs are not worthwhile for this drive"


def _loss(recorded: Recorded) -> str:
    if "ratio_psi_m" in recorded:
        return f", and loses {more_or_less(recorded.number('ratio_psi_m'))} in the mesh"
    if "ratio_H_V" in recorded:
        return f", and loses {more_or_less(recorded.number('ratio_H_V'))} in the mesh at equal friction"
    return ""


def _drawing(recorded: Recorded) -> Iterator[PlacedRows]:
    flanks = [
        recorded.shared_row("Radius of the rack's two arcs", "rho_c"),
        DrawingRow(label=RACK_FLANK, texts=("convex toward the tip, concave toward the root",)),
    ]
    yield PlacedRows(Position.FLANKS, flanks)
    yield root_circle(recorded)


OUTLINE = Outliner(
    page_one=_page_one,
    drawing=_drawing,
    drawing_opening="The nominal dimensions of each gear, without backlash, and the tolerances of involute gears.",
)
