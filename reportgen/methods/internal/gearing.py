"""The calculation of an internal pair: that of an external one, with its changes."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.engine.topics import Part, Scheme, Topic
from reportgen.methods.interface import Gearing
from reportgen.methods.internal import balls, contact, cutter, flank, geometry, interference, root
from reportgen.methods.involute.gearing import GEARING as EXTERNAL
from reportgen.spec.reader import Spec

_EXTERNAL_ONLY = ("sizing", "scuffing", "wear", "measured-wear", "wear-fit", "shift", "helical")
_REFUSED = {
    "sizing": ("sizing covers external pairs only", "state the sizes, or vary them in a search"),
    "shift": (
        "the choice of the profile shift covers external pairs only",
        "state the shifts, or vary them in a search",
    ),
    "wear": ("the wear model covers external pairs only", "remove it"),
    "inspection": ("measured wear is evaluated for external pairs only", "remove it"),
    "wheel.inner_diameter": ("a ring's rim lies outside its teeth", "state outer_diameter"),
    "wheel.tool": ("a ring is cut by a shaper cutter, and not by a hob", "state cutter, or tip_chamfer"),
    "wheel.span": ("a ring is measured between balls", "state thickness_allowance"),
    "wheel.span_teeth": ("a ring is measured between balls", "remove it, or state ball_diameter"),
}
"""The cause and the fix, by the key."""


def _scheme(topics: Sequence[Topic]) -> Scheme:
    external = EXTERNAL.scheme([topic for topic in topics if topic.id not in _EXTERNAL_ONLY])
    ring = external.changed(geometry, cutter, contact, balls)
    # A standard without the steps of ISO 6336 brings its own changes.
    if any(formula.id == "sigma_H0" for formula in ring.formulas):
        ring = ring.changed(flank, root)
    with_interference = [
        replace(topic, parts=(*topic.parts, Part(interference))) if topic.id == "geometry" else topic
        for topic in ring.topics
    ]
    return Scheme(with_interference, ("scuffing", *external.beyond_scope))


def _refuse(spec: Spec) -> None:
    for path, (cause, fix) in _REFUSED.items():
        if path in spec.lines:
            spec.fault(path, cause, fix)
    EXTERNAL.refuse(spec)


GEARING = Gearing(name="internal", scheme=_scheme, takes_methods=True, refuse=_refuse)
