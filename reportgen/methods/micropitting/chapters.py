"""The chapter on micropitting."""

from collections.abc import Iterable

from reportgen.engine.topics import Part, Scheme, Topic
from reportgen.methods.interface import Chapters, Standard, Values
from reportgen.methods.load_sharing.chapters import LOAD_SHARING
from reportgen.methods.micropitting import bulk, figures, film, reference_test, safety
from reportgen.methods.variations import Assumption, at_ends
from reportgen.spec.inputs import Inputs

MICROPITTING = Topic(
    id="micropitting",
    title="Micropitting",
    opening="This chapter determines the thinnest oil film between the flanks, the film thickness at which the test "
    "gears showed micropitting in this oil, and the resulting safety factor, by method B. It holds for mineral oil.",
    parts=(Part(bulk), Part(film), Part(reference_test), Part(safety, figures.film_along_path)),
    needs=(*LOAD_SHARING.needs, "n_GF"),
    subject="Micropitting",
    covers=LOAD_SHARING.covers,
)


def _with_micropitting(scheme: Scheme, standard: Standard) -> Scheme:
    if not scheme.has(LOAD_SHARING.id):
        return scheme
    return scheme.with_topic(MICROPITTING, after=[LOAD_SHARING.id, "flash-temperature"], takes_on="micropitting")


def _assumptions(assumptions: Iterable[Assumption], inputs: Inputs, values: Values) -> list[Assumption]:
    """In a cooler test, the same stage is reached with a thicker film."""
    return [*assumptions, *at_ends(inputs, {"Temperature of the micropitting test": {"theta_oilGFT": 60.0}})]


CHAPTERS = Chapters(adapt=_with_micropitting, adapt_assumptions=_assumptions)
