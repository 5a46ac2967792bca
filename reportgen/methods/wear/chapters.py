"""The chapter on abrasive wear."""

from reportgen.engine.topics import Part, TakenOn, Topic
from reportgen.methods.interface import LOADED, Chapters
from reportgen.methods.limits import worn_layer
from reportgen.methods.wear import figures, life, sums

WEAR = Topic(
    id="wear",
    title="Wear",
    opening="This chapter determines where abrasive particles wear the flanks fastest, and, given a wear coefficient "
    "from tests or an inspection, by how much.",
    parts=(Part(sums), Part(life, figures.worn_layers), Part(worn_layer)),
    subject="Wear",
    asked_by=("goal", "k_w"),
    takes_on=TakenOn("wear", "k_w"),
    further={"Wear": (*LOADED, "HB_2", "h_wlim")},
)

CHAPTERS = Chapters([WEAR])
