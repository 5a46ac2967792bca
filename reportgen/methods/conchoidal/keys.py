"""The keys for conchoidal gears."""

from dataclasses import replace

from reportgen.methods.arcs.radius import ARC_RADIUS
from reportgen.methods.conchoidal.named_racks import ARC_RACKS
from reportgen.methods.interface import Gearing, Keys
from reportgen.methods.sources import RACK_TABLE
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import Measure
from reportgen.spec.reader import Entry, Spec

_PLACES = (
    Place(
        "pair",
        (
            replace(ARC_RADIUS, only_for="conchoidal or crossed", note="For conchoidal and crossed gears"),
            Key(
                "reference_pressure_angle",
                "Pressure angle of the involute pair",
                Measure("deg", 10, 35),
                step="alpha_ref",
                only_for="conchoidal",
                note="For conchoidal gears",
            ),
        ),
        after="basic_rack",
    ),
)


def _refuse(spec: Spec, gearing: Gearing) -> None:
    if gearing.name == "conchoidal":
        return
    for rack in arc_racks_in(spec):
        spec.fault(rack.path, "this rack cuts conchoidal gears", "add kind: conchoidal to pair, or use another rack")


def arc_racks_in(spec: Spec) -> list[Entry]:
    racks = [spec.entries.get(f"{section}.basic_rack") for section in ("pair", *GEARS.values())]
    return [rack for rack in racks if rack and rack.value in ARC_RACKS]


KEYS = Keys(_PLACES, refuse=_refuse, sources=[RACK_TABLE])
