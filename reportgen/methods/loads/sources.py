"""The headings of our own notes on the operating conditions. Their texts are in background.py."""

from reportgen.engine.sources import Source

ROUGHNESS = Source("Assumption: roughness")
VISCOSITY_INDEX = Source("Assumption: viscosity index")
