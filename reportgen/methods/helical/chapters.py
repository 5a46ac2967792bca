"""The annex on what a helical pair gains."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.helical import gain
from reportgen.methods.interface import Chapters

HELICAL = Topic(
    id="helical",
    title="Comparison with spur gears",
    opening="This annex determines how much more torque this pair carries than an unshifted spur pair of the same "
    "size, at one contact stress. No check depends on it.",
    parts=(Part(gain, gain.comparison, gain.over_helix_angle),),
    annex=True,
)

CHAPTERS = Chapters([HELICAL])
