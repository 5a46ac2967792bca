"""The chapter on scuffing."""

from reportgen.engine.topics import Part, Scope, Topic
from reportgen.methods.interface import Chapters
from reportgen.methods.rating.needs import RATED
from reportgen.methods.scuffing import integral

SCUFFING = Topic(
    id="scuffing",
    title="Scuffing",
    opening="This chapter determines the mean temperature of the flanks in contact, the temperature at which the test "
    "gears scuff in this oil, and the resulting safety factor. It holds for mineral oil.",
    parts=(Part(integral),),
    needs=(*RATED, "n_FZG"),
    subject="Scuffing",
    covers=Scope(
        integral.COVERED,
        "the method needs a transverse contact ratio from 1 to under 2, with contact on both sides of the pitch point",
    ),
)

CHAPTERS = Chapters([SCUFFING])
