"""What a verification can find."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple, TypeAlias

from reportgen.errors import listed

Nature: TypeAlias = Literal["edited", "computes otherwise", "note"]


@dataclass(frozen=True)
class Problem:
    message: str
    steps: tuple[str, ...] = ()
    nature: Nature = "edited"
    """A note does not count against the report."""


class Examination(NamedTuple):
    """One of the things that are checked."""

    title: str
    checked: str
    """What holds if there is no problem."""
    problems: tuple[Problem, ...]


def some(names: Iterable[object], most: int = 40) -> str:
    """Lists names from a file, which may be of any length."""
    return listed([str(name)[:80] for name in names], most)
