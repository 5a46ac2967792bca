"""What a folder tells the checker of a report: our own notes, and how far published results confirm its formulas."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from reportgen.engine.provenance import Benchmark
from reportgen.engine.sources import Source
from reportgen.methods.interface import Values

Content = TypeVar("Content")


@dataclass(frozen=True)
class Ranked(Generic[Content]):
    """A sentence or a benchmark, and its place in the list that a report gathers from all its folders."""

    content: Content
    rank: int = 1000
    """Lower ranks come first, and equal ranks keep their order. Leave it out to stand at the end."""


def _no_entries(values: Values) -> tuple[()]:
    return ()


@dataclass(frozen=True, kw_only=True)
class Background:
    """A folder's background.py holds one of these as `BACKGROUND`. It is loaded only when a report is made.

    Its functions get the values of the calculation, and speak only of steps that have one.
    """

    notes: Mapping[Source, str] = field(default_factory=dict)
    """The reasons for our own derivations, conventions and assumptions, by the source that the steps cite.

    A blank line ends a paragraph, and backticks hold a symbol, spelled like a step id. A note must stand alone, since
    a report carries only those that its steps cite. After a change, run `python -m tests.write_derivation_pages`.
    """
    manual_section: str = ""
    """The manual lists the notes under this heading."""
    borrows_notes_from: Sequence[str] = ()
    """Its steps also cite notes of these folders, which a calculation may not otherwise include."""
    statement: str = ""
    """A kind of gearing says here where the formulas come from, and how far they are validated."""
    statement_with_caveats: str = ""
    """If this is set, it replaces the statement in a report that has caveats."""
    basis: Callable[[Values], Iterable[Ranked[str]]] = _no_entries
    """Says from which texts the formulas were taken."""
    benchmarks: Callable[[Values], Iterable[Ranked[Benchmark]]] = _no_entries
    """Lists the published results that the program meets. tests/references/annex.py holds each number to its source."""
    caveats: Callable[[Values], Iterable[Ranked[str]]] = _no_entries
    """Says what the calculation uses and no published result confirms."""


def cases_met(cases: Mapping[str, bool]) -> str:
    """Names the cases that are met, in words that follow "with"."""
    return ", or with ".join(words for words, met in cases.items() if met)
