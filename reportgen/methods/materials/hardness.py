"""A surface hardness, and what it is on the other scales."""

from collections.abc import Mapping
from typing import NamedTuple

from reportgen.engine.record import Step
from reportgen.methods.rating.iso6336.work_hardening import BRINELL_OF_ROCKWELL, HB_i__from_vickers

SCALE_NAMES = {"HB": "HBW", "HV": "HV", "HRC": "HRC"}
"""A scale starts the id of its step."""


class Hardness(NamedTuple):
    value: float
    scale: str

    def __str__(self) -> str:
        return f"{self.value:g} {SCALE_NAMES[self.scale]}"

    @classmethod
    def of(cls, step: Step) -> "Hardness":
        return cls(float(step.value), step.id.partition("_")[0])

    def on(self, scale: str) -> float:
        """Converts it to the scale HB or HV."""
        if scale == self.scale:
            return self.value
        brinell_of_vickers = float(HB_i__from_vickers.expression({"HV_i": 1.0}))
        if self.scale == "HV":
            return brinell_of_vickers * self.value
        brinell = float(BRINELL_OF_ROCKWELL(self.value)) if self.scale == "HRC" else self.value
        return brinell if scale == "HB" else brinell / brinell_of_vickers


def hardness_step(steps: Mapping[str, Step], number: str) -> Step | None:
    """Finds the hardness of a gear that is stated, or else that of the catalogue. A converted one does not count."""
    known = [step for scale in SCALE_NAMES if (step := steps.get(f"{scale}_{number}"))]
    stated = [step for step in known if step.key]
    from_catalogue = [step for step in known if step.inputs == (f"material_{number}",)]
    return next(iter(stated + from_catalogue), None)
