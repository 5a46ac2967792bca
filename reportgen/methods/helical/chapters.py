"""The annex on what a helical pair gains."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.helical import gain as helical_gain
from reportgen.methods.interface import Chapters

HELICAL = Topic(
    "helical",
    "Helical against spur",
    "This annex establishes how much more torque this pair carries than an unshifted spur pair of the same size, "
    "at one contact stress. It enters no check.",
    (Part(helical_gain, helical_gain.comparison, helical_gain.over_helix_angle),),
    annex=True,
)

CHAPTERS = Chapters([HELICAL])
