"""The chapter on the flash temperature."""

from reportgen.engine.topics import Part, Scheme, Topic
from reportgen.methods.flash_temperature import figures, friction, hottest_point, safety
from reportgen.methods.interface import Chapters, Standard
from reportgen.methods.load_sharing.chapters import LOAD_SHARING
from reportgen.methods.scuffing.chapters import SCUFFING

FLASH_TEMPERATURE = Topic(
    id="flash-temperature",
    title="Scuffing by the flash temperature",
    opening="This chapter determines the temperature of the flanks at the hottest point of the path, the temperature "
    "at which the test gears scuff in this oil, and the resulting safety factor. It holds for mineral oil.",
    parts=(Part(friction), Part(hottest_point), Part(safety, figures.contact_temperature)),
    needs=SCUFFING.needs,
    subject="The flash temperature",
    covers=SCUFFING.covers,
)


def _with_flash_temperature(scheme: Scheme, standard: Standard) -> Scheme:
    """Where there is no load sharing, scuffing as a whole is beyond the scope."""
    return scheme.with_topic(FLASH_TEMPERATURE, after=[LOAD_SHARING.id]) if scheme.has(LOAD_SHARING.id) else scheme


CHAPTERS = Chapters(adapt=_with_flash_temperature)
