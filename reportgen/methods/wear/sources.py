"""The headings of our own notes on the wear model. Their texts are in background.py."""

from reportgen.engine.sources import Source

EQUAL_HARDNESS = Source("Assumption: equal hardness")
