"""The calculation under a load spectrum: that under one load, with damage in place of the permissible stresses."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.topics import Scheme, Scope, Topic
from reportgen.methods.interface import Chapters, Standard
from reportgen.methods.spectrum import hottest_bin, one_bin
from reportgen.methods.spectrum.addition import addition
from reportgen.methods.spectrum.worst_bins import from_worst_bins

_ONE_BIN = " It shows the calculation for the bin of greatest torque."
_OF_ONE_LOAD = ("loads", "load-factors", "losses", "scuffing", "load-sharing", "flash-temperature", "micropitting")
_STRESS_ONLY = {
    "pitting": "This chapter determines the contact stress, and the factors of its limit, by method B.",
    "root": "This chapter determines the stress in the root fillet, and the factors of its limit, by method B.",
}


def _topics(scheme: Scheme, standard: Standard) -> Iterator[Topic]:
    for topic in scheme.topics:
        if topic.id in _STRESS_ONLY:
            yield replace(topic, opening=_STRESS_ONLY[topic.id] + _ONE_BIN, parts=topic.parts[:-1])
        elif topic.id in _OF_ONE_LOAD:
            yield replace(topic, opening=topic.opening + _ONE_BIN)
        elif topic.id == "wear-fit":
            yield replace(topic, covers=Scope("n_bins == 0", "the wear model is based on one constant load"))
        else:
            yield topic
        if topic.id == "root":
            yield Topic(
                id="spectrum",
                title="Load spectrum",
                opening="This chapter determines the damage that all bins do together, the factor on their stresses "
                "at which it reaches 1, and the life. Each bin has its own load factors, from the chapters before.",
                parts=standard.damage_parts(),
                needs=scheme.topic("pitting").needs,
                subject="Life",
            )


def _from_one_load(scheme: Scheme, standard: Standard) -> Scheme:
    changed = replace(scheme, topics=tuple(_topics(scheme, standard))).changed(one_bin)
    return from_worst_bins(changed.changed(hottest_bin)) if scheme.has("scuffing") else changed


CHAPTERS = Chapters(analysis=addition, adapt=_from_one_load)
