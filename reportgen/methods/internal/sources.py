"""The headings of our own notes on ring gears. Their texts are in background.py."""

from reportgen.engine.sources import Source

RING_SPACE = Source("Own derivation: space of a ring")
RING_TIP = Source("Own derivation: tip of a ring")
RING_CUTTER = Source("Assumption: cutter")
RING_CUTTING = Source("Own derivation: cutting a ring")
RING_FILLET = Source("Own derivation: fillet of a ring")
TIP_COLLISION = Source("Own derivation: tip collision")
RADIAL_ASSEMBLY = Source("Own derivation: radial assembly")
FIXED_RING = Source("Assumption: fixed ring")
