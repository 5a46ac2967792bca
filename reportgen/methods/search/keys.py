"""The keys for a search."""

from reportgen.methods.interface import Keys
from reportgen.spec.keys import Key, Place
from reportgen.spec.kinds import Text

_PLACES = (
    Place(
        "",
        (
            Key(
                "search",
                "Rates every combination of some values, and takes the best",
                keys=(
                    Key(
                        "vary",
                        "Keys to vary, each with a list or with from, to and step",
                        required=True,
                        entries="axes",
                    ),
                    Key("require", "Ranges that steps must stay within, by step id", entries="bounds"),
                    Key("maximise", "The step to maximise", Text()),
                    Key("minimise", "The step to minimise", Text()),
                ),
                note="See [Search](design.md#search)",
            ),
        ),
        after="inspection",
    ),
)


KEYS = Keys(_PLACES)
