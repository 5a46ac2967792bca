"""The calculation of an internal pair: that of an external one, with its changes."""

from dataclasses import replace

from reportgen.engine.topics import Gearing, Part
from reportgen.methods.internal import balls, contact, cutter, flank, geometry, interference, root

_EXTERNAL_ONLY = ("sizing", "scuffing", "wear", "measured-wear", "wear-fit", "shift", "helical")


def from_external(external: Gearing) -> Gearing:
    topics = tuple(topic for topic in external.topics if topic.id not in _EXTERNAL_ONLY)
    beyond = ("scuffing", *external.beyond_scope)
    ring = Gearing(topics, beyond).changed(geometry, cutter, contact, balls, flank, root)
    return replace(
        ring,
        topics=tuple(
            replace(topic, parts=(*topic.parts, Part(interference))) if topic.id == "geometry" else topic
            for topic in ring.topics
        ),
    )
