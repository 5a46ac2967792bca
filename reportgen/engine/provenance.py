"""What a record carries so that its report stands alone: our own derivations, and how the methods were validated."""

from dataclasses import dataclass


@dataclass(frozen=True, kw_only=True)
class Provenance:
    pass
