"""What a report says about the texts behind any gears that are cut by arcs."""

from collections.abc import Iterator

from reportgen.methods.background import Ranked
from reportgen.methods.interface import Values


def one_paper(values: Values) -> Iterator[Ranked[str]]:
    yield Ranked(
        "The method follows one paper, of which we hold an incomplete copy, and we derived the other formulas "
        "ourselves. No rating standard is followed. Where a step cites a standard, it does so second-hand, "
        "from open texts and not from the standard itself.",
        rank=10,
    )
