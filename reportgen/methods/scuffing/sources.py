"""The headings of our own notes on the scuffing rating. Their texts are in background.py."""

from reportgen.engine.sources import Source

SCUFFING_RELIEF = Source("Convention: relief for scuffing")
FZG_TORQUE = Source("Assumption: test torque")
