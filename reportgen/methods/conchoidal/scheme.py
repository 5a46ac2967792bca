"""The chapters of a conchoidal pair: its own, and those of involute gears with their changes."""

import importlib
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.engine.topics import Part, Scheme, Topic
from reportgen.methods.conchoidal import (
    capacity,
    ends,
    figures,
    flank,
    friction,
    involute,
    load_factors,
    loads,
    path,
    point,
    rack,
    rated_involute,
    ratios,
    root,
    twin,
    unshifted,
)
from reportgen.methods.involute.gearing import GEARING as INVOLUTE
from reportgen.methods.limits import mesh, shaft
from reportgen.methods.rating.iso6336 import stress_along_path
from reportgen.methods.test_dimensions import tolerances

_GEOMETRY = Topic(
    id="geometry",
    title="Geometry",
    opening="This chapter determines the form of both gears and their path of contact. A point of that path is named "
    "by its height above the pitch line, toward the wheel. Its start and end are those of a driving pinion.",
    parts=(Part(rack), Part(path), Part(mesh), Part(shaft)),
    geometry=True,
)
_TOLERANCES = Topic(
    id="inspection",
    title="Tolerances",
    opening="This chapter determines the flank tolerances of the accuracy grade. They are those of involute gears of "
    "the same size, and the load factors assume that the conchoidal flanks keep them.",
    parts=(Part(tolerances),),
    geometry=True,
)
_CONTACT = Topic(
    id="conchoidal",
    title="Curvature, nominal stress and loss",
    opening="This chapter determines speeds, curvature, the contact stress without load factors, and the loss. The "
    "point Y is shown in full; minima, integrals and curves repeat its steps along the path.",
    parts=(Part(point), Part(ends), Part(capacity), Part(friction)),
)
_COMPARISONS = (
    Topic(
        id=twin.CHAPTER,
        title="Rating of the involute pair",
        opening="This chapter compares the safety factors with those of involute gears in the same drive. No check "
        "depends on it. A spec of those gears gives their calculation in full.",
        parts=(Part(rated_involute),),
        asked_by=("S_Href_1",),
    ),
    Topic(
        id="involute",
        title="Comparison with the involute pair",
        opening="This annex determines speeds, curvature, nominal stress and loss for involute gears with the same "
        "teeth, shifts and tip circles, at their own points A to E and Y, and then the ratios.",
        parts=(
            Part(involute),
            Part(ratios, figures.beside_involute, figures.tooth_forms, figures.departure, *figures.ALONG_PATH),
        ),
        annex=True,
    ),
    Topic(
        id="unshifted",
        title="Comparison with the unshifted pair",
        opening="This annex determines the same for the conchoidal pair without its shifts, and then the ratios.",
        parts=(Part(unshifted, figures.beside_unshifted),),
        annex=True,
    ),
)
_INVOLUTES_ONLY = ("losses", "scuffing", "measured-wear", "wear-fit", "helical")
_ADAPTED = " It is adapted from ISO 6336, which covers involute gears only."


def _changed(topic: Topic, file: str) -> Topic:
    """The file is loaded only for a spec that asks for the topic."""
    return Scheme([topic], ()).changed(importlib.import_module(f"reportgen.methods.conchoidal.{file}")).topics[0]


def _topics(topics: Sequence[Topic]) -> Iterator[Topic]:
    for topic in topics:
        if topic.id == "geometry":
            yield _GEOMETRY
        elif topic.id == "inspection":
            yield _TOLERANCES
        elif topic.id == "loads":
            yield from (topic, _CONTACT)
        elif topic.id in ("load-factors", "pitting", "root"):
            parts = tuple(part for part in topic.parts if part.title != stress_along_path.TITLE)
            yield replace(topic, opening=topic.opening + _ADAPTED, parts=parts)
        elif topic.id == "wear":
            opening = "This chapter determines where abrasive particles wear the flanks fastest."
            yield _changed(replace(topic, opening=opening, parts=topic.parts[:1]), "wear")
        elif topic.id == "reserves":
            opening = "This chapter determines the permissible load of the pair, by rating it again with other loads."
            yield replace(topic, title="Permissible load", opening=opening, parts=topic.parts[:1])
        elif topic.id == "sizing":
            yield _changed(topic, "sizing")
        elif topic.id not in _INVOLUTES_ONLY:
            yield topic


def scheme_of(topics: Sequence[Topic]) -> Scheme:
    beyond_scope = ("scuffing", "backlash", *INVOLUTE.scheme(()).beyond_scope)
    scheme = Scheme([*_topics(topics), *_COMPARISONS], beyond_scope, {"Mesh loss": ("T_1", "n_1")})
    return scheme.changed(loads, load_factors, flank, root)
