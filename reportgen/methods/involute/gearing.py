"""An external pair takes every method as it is."""

from collections.abc import Sequence

from reportgen.engine.topics import Scheme, Topic
from reportgen.methods.interface import Gearing
from reportgen.spec.reader import Spec

_BEYOND_SCOPE = ("micropitting", "flank fracture", "wear", "peak loads", "shafts", "bearings")


def _scheme(topics: Sequence[Topic]) -> Scheme:
    return Scheme(topics, _BEYOND_SCOPE)


def _refuse(spec: Spec) -> None:
    for path, key in spec.keys.by_path.items():
        if key.only_for and path in spec.lines:
            fix = "state that kind under pair"
            if key.name == "helix_angle":
                fix += "; for parallel shafts, move it under pair"
            spec.fault(path, f"this key is for {key.only_for} gears", fix)


GEARING = Gearing(name="involute", scheme=_scheme, takes_methods=True, refuse=_refuse)
