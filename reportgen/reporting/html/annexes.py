"""The annexes that a report has, and their letters."""

from string import ascii_uppercase
from typing import NamedTuple

from reportgen.engine.provenance import Provenance
from reportgen.engine.record import Record


class Annex(NamedTuple):
    letter: str
    title: str


def annexes_of(record: Record, letters_taken: int) -> dict[str, Annex]:
    """The annexes by the id of their section. Chapters for information only stand before them, and take letters too."""
    provenance = record.provenance or Provenance()
    titles = {}
    if provenance.notes:
        titles["derivations"] = "Our own derivations and conventions"
    titles |= {"symbols": "Symbols", "references": "References"}
    if provenance.basis:
        titles["validation"] = "How the methods were validated"
    titles["verification"] = "How to verify this report"
    return {name: Annex(ascii_uppercase[at], title) for at, (name, title) in enumerate(titles.items(), letters_taken)}
