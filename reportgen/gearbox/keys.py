"""The keys of a gearbox's spec. Nearly all are those of a pair, in other places."""

from collections.abc import Collection
from dataclasses import replace

from reportgen.methods.planetary.members import MEMBERS
from reportgen.pair.keys import KEYS as PAIR_KEYS
from reportgen.spec.keys import Key, KeyTree, Place
from reportgen.spec.kinds import Choice, Measure

MOST_STAGES = 20
_OF_ONE_PAIR = ("internal", "meshes_per_turn", "drawing", "case_depth")
"""A planetary stage settles these keys of a gear itself, or they belong to an inspection."""


def _of_pair(path: str, without: Collection[str] = (), **changes: str) -> Key:
    key = PAIR_KEYS.by_path[path]
    return replace(key, keys=tuple(inner for inner in key.keys if inner.name not in without), **changes)  # type: ignore[arg-type]


def _of_involutes(key: Key) -> Key:
    return replace(key, keys=tuple(inner for inner in key.keys if not inner.only_for))


def _at_the_input(key: Key) -> Key:
    return replace(key, title=key.title.replace("Pinion", "Input"), keys=tuple(map(_at_the_input, key.keys)))


_MEMBER = Choice(MEMBERS, {"planet carrier": "carrier", "annulus": "ring", "ring gear": "ring", "sun gear": "sun"})
_OF_STAGE = (
    Key("planets", "Number of planets", Measure("", 1, 20, whole=True), required=True),
    Key("fixed", "The member that is fixed", _MEMBER, note="Any two of these three fix the third"),
    Key("driving", "The member that drives", _MEMBER, note="The sun is assumed, with the ring fixed"),
    Key("driven", "The member that is driven", _MEMBER),
)
STAGE_KEYS = tuple(key.name for key in _OF_STAGE)
_SHARED = _of_involutes(_of_pair("pair", ("kind", "driving")))
_FOR_ALL_GEARS = tuple(map(_of_pair, ("lubricant", "rating", "pinion.material", "pinion.roughness", "pair.accuracy")))

_STAGE = (
    _of_pair("pair"),
    *(_of_pair(gear, ("drawing", "case_depth")) for gear in ("pinion", "wheel")),
    Key("planetary", "What the gears of a planetary stage share", keys=(*_OF_STAGE, *_SHARED.keys)),
    _of_involutes(_of_pair("pinion", (*_OF_ONE_PAIR, "shaft"), name="sun", title="The sun")),
    _of_involutes(_of_pair("pinion", (*_OF_ONE_PAIR, "shaft", "hand"), name="planet", title="Each planet")),
    _of_involutes(_of_pair("wheel", (*_OF_ONE_PAIR, "inner_diameter", "span_teeth"), name="ring", title="The ring")),
    *_FOR_ALL_GEARS,
    *map(_of_pair, ("sizing", "shift", "wear", "given", "claims")),
)
_SIZING = (
    Key("ratio", "Required total ratio", Measure("", 1, 1e6), required=True),
    Key("stages", "Number of stages", Measure("", 1, MOST_STAGES, whole=True)),
    *_of_pair("sizing", ("ratio",)).keys,
)
_TOP = (
    *map(_of_pair, ("format", "document")),
    _at_the_input(_of_pair("load", ("wheel_torque", "wheel_speed"), title="Nominal load, at the input")),
    *_FOR_ALL_GEARS,
    Key("sizing", "Sizes a reducer of pairs", keys=_SIZING),
    Key("stages", "The stages, from input to output", rows=MOST_STAGES, keys=_STAGE),
    *map(_of_pair, ("accept", "given", "claims")),
)

KEYS = KeyTree([Place("", _TOP)])
