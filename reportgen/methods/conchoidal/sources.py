"""The headings of our own notes on conchoidal gears. Their texts are in background.py."""

from reportgen.engine.sources import Source

ARC_RACK = Source("Own derivation: rack of arcs")
ARC_UNDERCUT = Source("Own derivation: undercut by arcs")
ARC_PATH = Source("Own derivation: path of contact")
ARC_CURVATURE = Source("Own derivation: rolling and curvature")
LOAD_SHARING = Source("Assumption: load sharing")
ARC_LOSS = Source("Own derivation: loss factor")
REFERENCE_ANGLE = Source("Assumption: involute pair")
INVOLUTE_PAIR = Source("Own derivation: involute pair")
