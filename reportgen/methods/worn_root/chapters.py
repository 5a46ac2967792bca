"""The chapter on the strength of worn teeth."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.interface import Chapters
from reportgen.methods.rating.iso6336.chapters import ROOT
from reportgen.methods.worn_root import chords, hours, tip_load
from reportgen.methods.worn_root.addition import addition
from reportgen.methods.worn_root.as_new import labelled_as_new

WORN_ROOT = Topic(
    id="worn-root",
    title="Strength of the worn teeth",
    opening="This chapter determines the safety factor for breakage that the measured teeth have left. It is our own "
    "derivation, and not a part of ISO 6336. Worn teeth share the load badly, so one tooth takes all of it at its "
    "tip. The root keeps its own section and notch, and each measured chord is the section of a beam.",
    parts=(Part(tip_load), Part(chords), Part(hours)),
    needs=ROOT.needs,
    subject="The strength of the worn teeth",
    asked_by=("h_w_max_1", "h_w_max_2"),
    further={"The hours until the worn teeth are too weak": ("t_run",)},
)

CHAPTERS = Chapters([WORN_ROOT], analysis=addition, adapt=labelled_as_new)
