"""Our own notes on the search, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.methods.background import Background, Ranked
from reportgen.methods.interface import Values
from reportgen.methods.search import sources

_NOTES = {
    sources.SEARCH: """
        Every combination of the varied values is a candidate, and is rated by the same formulas as a single pair. It is
        feasible if it has no error and stays within every required range; warnings do not count. Of equally good
        candidates the first is taken. If none is feasible, the one whose relative shortfalls add up to least is shown.
        """,
}


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "n_candidates" in values:
        yield Ranked(
            "No published result confirms the search. Its candidates were compared with pairs rated alone.",
            rank=60,
        )


BACKGROUND = Background(manual_section="Sizing, shift, search and comparison", notes=_NOTES, caveats=_caveats)
