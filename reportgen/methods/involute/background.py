"""How far published results confirm the formulas for ordinary involute gears as a whole."""

from collections.abc import Iterator

from reportgen.methods.background import Background, Ranked
from reportgen.methods.interface import Values

_ORIGIN = "The formulas come from open texts and our own derivations, not from the standards themselves."


def _basis(values: Values) -> Iterator[Ranked[str]]:
    yield Ranked(
        "The formulas were taken from open texts, chiefly the documentation and source code of open gear programs, "
        "and not from the standards themselves. The clause and formula numbers of standards are therefore "
        "second-hand, and are printed only where one of those texts states them.",
        rank=10,
    )


BACKGROUND = Background(
    statement=f"{_ORIGIN} The program was validated against published results.",
    statement_with_caveats=f"{_ORIGIN} The program was validated against published results, "
    "which do not cover every part of this calculation.",
    basis=_basis,
)
