"""The chapter on the permissible load and the required oil."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.interface import Chapters
from reportgen.methods.reserves import permissible_load
from reportgen.methods.scuffing import required_oil

RESERVES = Topic(
    id="reserves",
    title="Permissible load and required oil",
    opening="This chapter determines the permissible load of the pair and, if the spec states none, the FZG load "
    "stage that its oil needs. Each is found by rating the pair again, with the same inputs and assumptions.",
    parts=(Part(permissible_load), Part(required_oil)),
    asked_by=("T_perm", "n_FZGmin"),
)

CHAPTERS = Chapters([RESERVES])
