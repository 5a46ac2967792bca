"""What a record carries so that its report stands alone: our own derivations, and how the methods were validated.

In all these texts, backticks hold a step id or a symbol that is spelled like one.
"""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Note:
    """The reasons for a derivation, a convention or an assumption of our own."""

    heading: str = ""
    """It is the `source` of the steps that cite the note."""
    paragraphs: tuple[str, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Benchmark:
    """A published result that the program was compared with."""

    subject: str = ""
    published: str = ""
    agreement: str = ""


@dataclass(frozen=True, kw_only=True)
class Provenance:
    statement: str = ""
    """Where the formulas come from and how far they are validated, in one or two sentences that stand alone."""
    notes: tuple[Note, ...] = ()
    basis: str = ""
    """The texts from which the formulas were taken."""
    benchmarks: tuple[Benchmark, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    """What this calculation uses and no published result confirms, in whole sentences."""
