"""The usual ways in which a supplier's calculation departs from DIN 3990."""

from collections.abc import Iterator

from reportgen.methods.interface import Values
from reportgen.methods.rating.din3990.sources import DIN_3990
from reportgen.methods.rating.iso6336 import other_ways as under_iso
from reportgen.methods.variations import OtherWay


def other_ways(values: Values) -> Iterator[OtherWay]:
    """They are those under ISO 6336, with the helix angle factor the other way round, and with no other edition."""
    for way in under_iso.other_ways(values):
        if way.cause == "din_helix_factor":
            reason = "the helix angle factor `Z_beta` is that of ISO 6336, which is the inverse of that of DIN 3990"
            question = (
                "Did you take `Z_beta` as 1 divided by the square root of cos β, as ISO 6336 does? Please rate to "
                f"{DIN_3990}."
            )
            yield OtherWay("iso_helix_factor", reason, question, way.changes)
        elif "standard" not in way.changes:
            yield way
