"""The steps of one point or pair, repeated for another."""

from collections.abc import Iterable
from dataclasses import replace

from reportgen.engine.declarations import Formula
from reportgen.methods.sources import DEFINITION, SELF_EVIDENT


def borrowed(formula: Formula, **names: str) -> Formula:
    """A formula of involute gears that holds for any flank. Its own source speaks of involutes only."""
    source = formula.source if formula.source in SELF_EVIDENT else DEFINITION
    return replace(formula.again(formula.title, **names), source=source)


def at(point: str, formulas: Iterable[Formula]) -> list[Formula]:
    """Formulas of the point Y, at another."""
    return [
        replace(
            formula.renamed(lambda step: step.replace("_Y", f"_{point}")),
            title=formula.title.replace(" Y", f" {point}"),
            note="",
        )
        for formula in formulas
    ]


def of_pair(title: str, ending: str, formulas: Iterable[Formula], **names: str) -> list[Formula]:
    """Formulas for another pair. Their ids, and those of all steps at a point, take the ending."""
    formulas = list(formulas)
    own = {formula.id for formula in formulas}

    def new_name(step: str) -> str:
        at_point = step[-2:] in ("_A", "_B", "_C", "_D", "_E", "_Y") and step not in ("Z_E", "h_C")
        return names.get(step, step + ending if at_point or step in own else step)

    return [replace(one.renamed(new_name), title=f"{one.title}, {title}", note="") for one in formulas]
