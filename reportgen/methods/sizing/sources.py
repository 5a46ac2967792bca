"""The headings of our own notes on sizing. Their texts are in background.py."""

from reportgen.engine.sources import Source

FIRST_SIZE = Source("Own derivation: first size")
SIZING_RULES = Source("Convention: sizing")
CHOICE_OF_TEETH = Source("Convention: choice of teeth")
HUNTING_TOOTH = Source("Convention: hunting tooth")
FIXED_TEETH = Source("Convention: fixed teeth")
