"""The chapter on the permissible load and the required oil."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.interface import Chapters
from reportgen.methods.reserves import permissible_load
from reportgen.methods.scuffing import required_oil

RESERVES = Topic(
    id="reserves",
    title="Permissible load and required oil",
    opening="This chapter establishes what the pair can carry, and what it needs of its oil where the spec does not "
    "say. Each is found by rating the pair again, with the same inputs and assumptions.",
    parts=(Part(permissible_load), Part(required_oil)),
    asked_by=("T_perm", "n_FZGmin"),
)

CHAPTERS = Chapters([RESERVES])
