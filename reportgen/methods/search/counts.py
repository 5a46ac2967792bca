"""The steps that account for a search. candidates.py finds their values."""

from reportgen.engine.declarations import chosen
from reportgen.methods.search.sources import SEARCH

TITLE = "Candidates"


@chosen("Number of candidates", source=SEARCH)
def n_candidates():
    return ()


@chosen("Number of feasible candidates", source=SEARCH)
def n_feasible(n_candidates):
    return n_candidates
