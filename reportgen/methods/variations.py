"""The ways in which a rated pair is changed and rated again."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from reportgen.engine.digits import quantity_text
from reportgen.engine.units import Value
from reportgen.errors import listed
from reportgen.spec.inputs import Inputs

Ends = dict[str, dict[str, float | str]]
"""The unfavourable values of some input steps, by the title of their assumption."""
APPLICATION_FACTOR: Ends = {"Application factor": {"K_A": 1.25}}
REQUIRED_LIFE: Ends = {"Required life": {"L_h": 50_000.0}}


@dataclass(frozen=True)
class Assumption:
    """Something that the spec leaves open, at its unfavourable end."""

    title: str
    step: str
    """The one that a finding points to."""
    key: str
    taken: str
    tried: str
    changes: Mapping[str, Value]
    case: str = ""
    """Opens the sentence on what would be, if "With ... in place of the assumed ..." does not fit."""
    settles: str = ""
    """The code of a warning that is no condition if the checks pass at this end."""


@dataclass(frozen=True)
class Credit:
    """Something that the spec asserts, and that may raise a safety."""

    title: str
    steps: Sequence[str]
    plain: Mapping[str, Value] = field(default_factory=dict)
    """What its steps are without it. A step that is not here is then not stated at all."""


class Candidate(NamedTuple):
    """A change that may mend a pair that fails."""

    words: str
    changes: Mapping[str, Value]
    without: Sequence[str] = ()
    """Steps that are no longer stated."""
    as_stated: Mapping[str, Value] | None = None
    """Where a spec would state less than the changes, and the others would be looked up."""


class Series(NamedTuple):
    """Changes of one kind, the smallest first."""

    title: str
    candidates: Sequence[Candidate]
    if_none: str
    """What is said if none of them passes."""
    gradual: bool = True
    """Each candidate goes a little further than the one before it."""


class OtherWay(NamedTuple):
    """A way in which a supplier may have calculated the pair."""

    cause: str
    reason: str
    """It ends the sentence "The likely reason: ..."."""
    question: str
    changes: Mapping[str, Value]
    matter_of_input: bool = False
    """Its changes are only other inputs. Where the spec leaves those to be assumed, the supplier is not at fault."""
    departures: int = 1
    """How many ways it joins. It is named only if no way of fewer departures fits."""

    def together_with(self, other: "OtherWay") -> "OtherWay":
        return OtherWay(
            self.cause,
            f"{self.reason}, and {other.reason}",
            f"{self.question} {other.question}",
            {**self.changes, **other.changes},
            self.matter_of_input and other.matter_of_input,
            self.departures + other.departures,
        )


def uneven_sharing(values: Mapping[str, Value]) -> Ends:
    """The end of the mesh load factor, if the load is shared between several meshes or between two helices."""
    if max(values["n_mesh_1"], values["n_mesh_2"]) > 1 or "b_B" in values:
        return {"Mesh load factor": {"K_gamma": 1.15}}
    return {}


def at_ends(inputs: Inputs, ends_by_title: Ends) -> Iterator[Assumption]:
    """Each holds only for those of its steps that the spec leaves to their default."""
    steps, paths = inputs.steps, inputs.possible.paths
    for title, ends in ends_by_title.items():
        if changes := {step: end for step, end in ends.items() if step in steps and steps[step].kind == "default"}:
            step = next(iter(changes))
            taken = quantity_text(steps[step].value, steps[step].unit)
            tried = " / ".join(dict.fromkeys(quantity_text(end, steps[step].unit) for end in changes.values()))
            yield Assumption(
                title, step, listed([paths.get(one, f"given.{one}") for one in changes]), taken, tried, changes
            )


def gears_in_words(numbers: Sequence[str], names: Mapping[str, str]) -> str:
    return f"the {names[numbers[0]]}" if len(numbers) == 1 else "both gears"


def millimetres(length: float) -> str:
    return quantity_text(float(length), "mm")


def whole_lengths(low: float, high: float) -> list[float]:
    """Lists the lengths above `low` and up to `high`: in millimetres, or in tenths for a small gear."""
    per_mm = 1 if high >= 20 else 10
    first, last = (math.floor(end * per_mm + 1e-9) for end in (low, high))
    return [count / per_mm for count in range(first + 1, last + 1)]


def is_factor(step: str) -> bool:
    """Whether a value that is given for one load can stand for another load too."""
    return step.startswith(("K_", "Y_", "Z_", "X_", "B_", "mu_", "f_", "F_beta", "y_", "c_"))
