"""The headings of our own notes on the materials. Their texts are in background.py."""

from reportgen.engine.sources import Source

MATERIAL_DATA = Source("Convention: material data")
