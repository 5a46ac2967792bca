"""Each mesh of a planetary stage needs the dynamic factor of the other: for every load and every trial."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from reportgen.engine.calculation import Found
from reportgen.engine.gears import is_of_one_gear, stem_of
from reportgen.engine.units import Value
from reportgen.methods.geometry.free_steps import LENGTHS_IN_PROPORTION
from reportgen.methods.interface import Choices, Values
from reportgen.pair.inputs import Stated

MATES = {"K_vmate": "K_vown", "K_vmatestat": "K_vownstat"}
"""The steps of the other mesh, in service and at the peak torque, by their ids in this one."""
_LOAD = ("T_1", "n_1", "T_peak")


def coupled(sun: Stated, ring: Stated) -> tuple[Stated, Stated]:
    def anew(which: int) -> Callable[[Callable[[Stated], Stated]], Stated]:
        return lambda state: coupled(state(sun), state(ring))[which]

    return (
        replace(sun, coupling=_mate(sun, ring, "_2", "_1"), with_its_mate=anew(0)),
        replace(ring, coupling=_mate(ring, sun, "_1", "_2"), with_its_mate=anew(1)),
    )


def _mate(own: Stated, other: Stated, planet_here: str, planet_there: str) -> Callable[[Values], Choices]:
    """The suffixes are those of the planet in the two meshes."""
    before, others = own.inputs.values(), other.inputs.values()
    # Where `K_v` is given, the mesh would not work out its own factor at the peak.
    alone = other.run(others, {step: value for step, value in other.given.items() if step != "K_v"}, {}).calculation

    def changes_there(inputs: Values) -> dict[str, Value]:
        changes: dict[str, Value] = {}
        if (scale := inputs.get("m_n", alone.values["m_n"]) / alone.values["m_n"]) != 1:
            lengths = ("a", *LENGTHS_IN_PROPORTION)
            changes = {step: value * scale for step, value in others.items() if stem_of(step) in lengths}
        if wider := inputs["b" + planet_here] - before["b" + planet_here]:
            # Advice widens all three gears alike.
            changes |= {step: others[step] + wider for step in ("b_1", "b_2")}
        for step, value in inputs.items():
            there = stem_of(step) + planet_there if step.endswith(planet_here) else step
            if step not in before or np.array_equal(value, before[step]):
                continue
            if step in _LOAD:
                changes[step] = others[step] * (value / before[step])
            elif there in others and (there != step or not is_of_one_gear(step)):
                changes[there] = value
        return changes

    def found(inputs: Values) -> Choices:
        if not (mates := {mate: own for mate, own in MATES.items() if own in alone.values}):
            return {}
        changes = changes_there(inputs)
        values = alone.vary(changes, *mates.values()).values if changes else alone.values
        return {mate: Found(values.get(own, alone.values[own])) for mate, own in mates.items()}

    return found
