"""The headings of our own notes on the choice of the profile shift. Their texts are in background.py."""

from reportgen.engine.sources import Source

SHIFT_CHOICE = Source("Convention: choice of shift")
