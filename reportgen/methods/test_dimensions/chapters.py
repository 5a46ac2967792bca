"""The chapter on what the workshop measures."""

from reportgen.engine.topics import NotChecked, Part, Topic
from reportgen.methods.interface import Chapters
from reportgen.methods.limits import backlash as backlash_limits
from reportgen.methods.test_dimensions import backlash, balls, span, tolerances

TEST_DIMENSIONS = Topic(
    id="inspection",
    title="Inspection dimensions and tolerances",
    opening="This chapter determines what the workshop measures: tooth thickness by span and over balls, the backlash "
    "that it leaves, and the flank tolerances of the accuracy grade.",
    parts=(Part(span), Part(balls), Part(backlash), Part(backlash_limits), Part(tolerances)),
    geometry=True,
    unchecked=NotChecked(
        "j_n_min == 0 and j_n_max == 0", "Backlash", "the spec states no thickness_allowance, so there is none"
    ),
)

CHAPTERS = Chapters([TEST_DIMENSIONS])
