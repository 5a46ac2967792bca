"""What a method's outline.py works with, to bring its own lines to page one and its own rows to the drawing."""

from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from enum import IntEnum, auto
from typing import NamedTuple

from reportgen.engine.gears import SUFFIXES, GearNames
from reportgen.engine.outline import DrawingRow, Fact, Outline
from reportgen.engine.record import Step
from reportgen.methods.interface import Standard

NOT_STATED = "not stated"
NO_VALUE = "–"


@dataclass(frozen=True)
class Recorded:
    """The steps and chapters that the record of a pair has. Any step may be missing, if its calculation failed."""

    steps: Mapping[str, Step]
    calculated: Collection[str]
    """The steps that stand in a chapter, and not among the inputs."""
    chapters: Collection[str]
    standard: Standard | None
    gear_names: GearNames

    def __contains__(self, step_id: str) -> bool:
        return step_id in self.steps

    def value(self, step_id: str) -> float | str | None:
        return self.steps[step_id].value if step_id in self else None

    def number(self, step_id: str) -> float:
        """A missing step counts as 0."""
        return float(self.value(step_id) or 0)

    def present(self, *step_ids: str) -> tuple[str, ...]:
        return tuple(step for step in step_ids if step in self)

    def of_gears(self, stem: str) -> tuple[str, ...]:
        return self.present(*(stem + suffix for suffix in SUFFIXES))

    def facts(self, *symbols: str) -> tuple[Fact, ...]:
        """Each symbol gets the steps of both gears, or else that of the pair. One without either is left out."""
        facts = []
        for symbol in symbols:
            both = self.of_gears(symbol)
            if steps := both if len(both) == 2 else self.present(symbol):
                facts.append(Fact(symbol=symbol, steps=steps))
        return tuple(facts)

    def text(self, step_id: str) -> str:
        """The text that prints a step's value."""
        return f"{{{step_id}}}" if step_id in self else NO_VALUE

    def shared_row(self, label: str, step_id: str) -> DrawingRow:
        return DrawingRow(label=label, symbol=step_id, of_pair=True, texts=(self.text(step_id), self.text(step_id)))

    def gear_rows(self, **labels: str) -> list[DrawingRow]:
        """A row for each stem that at least one gear has a step of."""
        return [
            DrawingRow(label=label, symbol=stem, texts=tuple(self.text(stem + suffix) for suffix in SUFFIXES))
            for stem, label in labels.items()
            if self.of_gears(stem)
        ]


def also_rated_against(failure: str, outline: Outline) -> Outline:
    """Adds one more to the ways of failing that page one names."""
    return replace(outline, rated=replace(outline.rated, failures=(*outline.rated.failures, failure)))


class Position(IntEnum):
    """The parts of the data for the drawing, from top to bottom."""

    TEETH = auto()
    FLANKS = auto()
    RACK = auto()
    CUTTER = auto()
    TIP_RELIEF = auto()
    MODIFICATIONS = auto()
    BLANK = auto()
    ROOT_CIRCLE = auto()
    FURTHER_SIZES = auto()
    MATERIAL = auto()
    INSPECTION = auto()


class PlacedRows(NamedTuple):
    position: Position
    rows: Iterable[DrawingRow]
    heading: str = ""
    """Without a heading, the rows continue the group above them."""


@dataclass(frozen=True, kw_only=True)
class Outliner:
    """`OUTLINE` in a folder's outline.py."""

    page_one: Callable[[Outline, Recorded], Outline] = lambda outline, _: outline
    """Returns the outline with this folder's additions."""
    drawing: Callable[[Recorded], Iterable[PlacedRows]] = lambda _: ()
    drawing_opening: str = ""
    """A kind of gearing says what its data for the drawing are."""
    drawing_labels: Mapping[str, str] = field(default_factory=dict)
    """A kind of gearing can give other labels to the rows of the methods, by their symbols."""
    second_gear_note: str = ""
    """It follows the name of the second gear, at the head of its column in the drawing."""
