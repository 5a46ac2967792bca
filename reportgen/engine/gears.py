"""The two gears of a mesh. An id that ends in `_1` or `_2` belongs to one of them."""

import re
from dataclasses import dataclass
from typing import Protocol

SUFFIXES = ("_1", "_2")


@dataclass(frozen=True)
class GearNames:
    first: str
    second: str


PINION_AND_WHEEL = GearNames("pinion", "wheel")


class Titled(Protocol):
    """A step, a check or a claim."""

    @property
    def id(self) -> str: ...

    @property
    def title(self) -> str: ...


def is_of_one_gear(step_id: str) -> bool:
    return step_id.endswith(SUFFIXES)


def stem_of(step_id: str) -> str:
    """The id without the gear's number."""
    return step_id[:-2] if is_of_one_gear(step_id) else step_id


def gear_of(step_id: str, names: GearNames) -> str:
    """The name of the step's gear. It is empty for a step of the pair."""
    return {"_1": names.first, "_2": names.second}.get(step_id[-2:], "")


def titled(item: Titled, names: GearNames) -> str:
    """The title, followed by the gear's name unless it names one of the two gears already."""
    gear = gear_of(item.id, names)
    if not gear or re.search(rf"(?i)\b({re.escape(names.first)}|{re.escape(names.second)})", item.title):
        return item.title
    return f"{item.title}, {gear}"
