"""The headings of our own notes on the comparison of helical and spur gears. Their texts are in background.py."""

from reportgen.engine.sources import Source

CONTACT_LINES = Source("Own derivation: lines of contact")
HELICAL_GAIN = Source("Own derivation: helical against spur")
SPUR_PAIR = Source("Own derivation: spur pair")
