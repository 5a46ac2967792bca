"""The headings of our own notes on the test dimensions and tolerances. Their texts are in background.py."""

from reportgen.engine.sources import Source

GAUGE_CHOICE = Source("Convention: span and ball size")
GAUGE_CONTACT = Source("Own derivation: gauge contact")
