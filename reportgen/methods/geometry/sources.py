"""The headings of our own notes on the geometry. Their texts are in background.py."""

from reportgen.engine.sources import Source

UNDERCUT = Source("Own derivation: undercut")
TIP_ALTERATION = Source("Own derivation: tip alteration")
ALLOWANCES = Source("Own derivation: allowances")
TIP_THICKNESS = Source("Convention: tip thickness")
