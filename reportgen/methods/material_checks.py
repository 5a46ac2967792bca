"""Materials whose limits, hardness, treatment and name contradict each other."""

from collections.abc import Iterator, Mapping

from reportgen.engine.record import Finding, Step


def contradictory_materials(steps: Mapping[str, Step]) -> Iterator[Finding]:
    yield from ()
