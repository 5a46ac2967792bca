"""The basic racks of ISO 53."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.engine.sources import Source
from reportgen.methods.sources import ISO_53
from reportgen.spec.inputs import Inputs

PROPORTIONS = ("h_aP_star", "h_fP_star", "rho_fP_star")


@dataclass(frozen=True)
class BasicRack:
    proportions: tuple[float, float, float]
    """Addendum, dedendum and root radius, in modules."""
    source: Source
    row: str
    of_pair: Mapping[str, float] = field(default_factory=dict)
    """Further steps that it sets for both gears."""

    def put_into(self, inputs: Inputs, number: str) -> None:
        for name, value in zip(PROPORTIONS, self.proportions, strict=True):
            inputs.look_up(f"{name}_{number}", value, f"rack_{number}", str(self.source), self.row)
        for step, value in self.of_pair.items():
            inputs.look_up(step, value, "rack_1", str(self.source), self.row)


ISO_RACKS = {
    "A": BasicRack((1, 1.25, 0.38), ISO_53, "proportions of rack A"),
    "B": BasicRack((1, 1.25, 0.3), ISO_53, "proportions of rack B"),
    "C": BasicRack((1, 1.25, 0.25), ISO_53, "proportions of rack C"),
    "D": BasicRack((1, 1.4, 0.39), ISO_53, "proportions of rack D"),
}
