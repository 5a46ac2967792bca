"""The calculation under a load spectrum: that under one load, with damage in place of the permissible stresses."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.topics import Gearing, Part, Topic
from reportgen.methods.rating.iso6336 import flank_damage as flank
from reportgen.methods.rating.iso6336 import root_damage as root
from reportgen.methods.spectrum import hottest_bin, one_bin

_ONE_BIN = " It works the bin of greatest torque."
_STRESS_ONLY = {
    "pitting": "This chapter establishes the contact stress, and the factors of its limit, by method B.",
    "root": "This chapter establishes the stress in the root fillet, and the factors of its limit, by method B.",
}
_PARTS = Part(flank), Part(root)


def _topics(gearing: Gearing) -> Iterator[Topic]:
    for topic in gearing.topics:
        if topic.id in _STRESS_ONLY:
            yield replace(topic, opening=_STRESS_ONLY[topic.id] + _ONE_BIN, parts=topic.parts[:-1])
        elif topic.id in ("loads", "load-factors", "losses", "scuffing"):
            yield replace(topic, opening=topic.opening + _ONE_BIN)
        elif topic.id == "wear-fit":
            yield replace(topic, covers=("n_bins == 0", "the wear model rests on one load"))
        else:
            yield topic
        if topic.id == "root":
            yield Topic(
                "spectrum",
                "Load spectrum",
                "This chapter establishes the damage that all bins do together, the factor on their stresses at which "
                "it reaches 1, and the life. Each bin has its own load factors, from the chapters before.",
                _PARTS,
                needs=gearing.topic("pitting").needs,
                subject="Life",
            )


def from_one_load(gearing: Gearing) -> Gearing:
    scuffs = any(topic.id == "scuffing" for topic in gearing.topics)
    return replace(gearing, topics=tuple(_topics(gearing))).changed(one_bin, *[hottest_bin] * scuffs)
