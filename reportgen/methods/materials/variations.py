"""How the limits that were read from ISO 6336-5 move with the quality, the kind of steel and the hardness."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from reportgen.methods.materials import groups
from reportgen.methods.materials.by_hardness import (
    USUAL_QUALITY,
    Description,
    description_of,
    limits_from_table,
    steels_of,
)
from reportgen.methods.materials.hardness import Hardness
from reportgen.methods.variations import Assumption, Candidate, Credit, Series
from reportgen.spec.inputs import Inputs

_HARDEST = 1.35
"""Up to so many times the end of its range, a gear may still be of the weaker kind of steel."""


def _limits(inputs: Inputs, number: str, description: Description) -> dict[str, float]:
    row = description.row()
    return {f"{name}_{number}": row.limit(name) for name in limits_from_table(inputs.steps, number)}


def _described(inputs: Inputs) -> dict[str, Description]:
    return {number: one for number in inputs.gear_names if (one := description_of(inputs.steps, number))}


def material_assumptions(inputs: Inputs) -> Iterator[Assumption]:
    for number, description in _described(inputs).items():
        ends = {"quality": ("Material quality", replace(description, quality="ML"))}
        if steels := steels_of(description.treatment):
            weaker = replace(description, steel=steels[0])
            if weaker.row().at <= _HARDEST * weaker.row().flank.hardest:
                ends["steel"] = ("Kind of steel", weaker)
        for name, (title, end) in ends.items():
            step = inputs.steps[f"{name}_{number}"]
            if step.kind == "default":
                whose, key = f"{title} of the {inputs.gear_names[number]}", inputs.possible.paths[step.id]
                yield Assumption(whose, step.id, key, str(step.value), getattr(end, name), _limits(inputs, number, end))


def material_credits(inputs: Inputs) -> Iterator[Credit]:
    best = {number: one for number, one in _described(inputs).items() if one.quality == "ME"}
    if best:
        plain: dict[str, float | str] = {f"quality_{number}": USUAL_QUALITY for number in best}
        steps = list(plain)
        for number, description in best.items():
            plain |= _limits(inputs, number, replace(description, quality=USUAL_QUALITY))
        yield Credit("Highest material quality", steps, plain)


def harder_gears(inputs: Inputs, failing: Sequence[str]) -> Iterator[Series]:
    """A gear without a hardened surface is tried up to the end of its range, in steps of 10 HBW or HV."""
    for number, description in _described(inputs).items():
        if number not in failing or description.treatment in groups.SURFACE_HARDENED:
            continue
        row = description.row()
        scale = row.group.scale if description.hardness.scale == "HRC" else description.hardness.scale
        first = math.floor(description.hardness.on(scale) / 10) + 1
        last = math.floor(Hardness(row.flank.hardest, row.group.scale).on(scale) / 10)
        harder = [Hardness(10.0 * tens, scale) for tens in range(first, last + 1)]
        candidates = [
            Candidate(
                str(one),
                {f"{scale}_{number}": one.value, **_limits(inputs, number, replace(description, hardness=one))},
                [f"HRC_{number}"],
                as_stated={f"{scale}_{number}": one.value},
            )
            for one in harder
        ]
        if_none = f"tried up to {harder[-1]}" if harder else "it is at the end of the standard's range"
        yield Series(f"Hardness of the {inputs.gear_names[number]}", candidates, if_none)
