"""The headings of our own notes on the search. Their texts are in background.py."""

from reportgen.engine.sources import Source

SEARCH = Source("Convention: search")
