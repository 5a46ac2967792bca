"""Runs the topics that the inputs give a basis for, on one design or on arrays of candidates."""

from collections.abc import Mapping, Sequence

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.record import Omission
from reportgen.engine.runs import Run
from reportgen.engine.topics import Scheme, Topic
from reportgen.errors import listed
from reportgen.methods.interface import ANY_LOAD, Choices, Values
from reportgen.pair.keys import INPUT_STEPS
from reportgen.pair.plan import Plan
from reportgen.spec.keys import GEARS

_PATHS = (
    INPUT_STEPS.paths
    | {"T_1": "load.power or load.torque"}
    | {f"HB_{number}": f"{gear}.material.hardness" for number, gear in GEARS.items()}
)


def run(plan: Plan, inputs: Values, given: Values, found: Choices, gear_names: Mapping[str, str] = GEARS) -> Run:
    calculation = Calculation(plan.units, given, found).state(inputs)
    topics, uncovered = list[Topic](), list[Omission]()
    lacking: dict[str, list[str]] = {}
    for topic in plan.scheme.topics:
        if topic.asked_by and all(step not in inputs and step not in found for step in topic.asked_by):
            continue
        if missing := missing_keys(topic.needs, calculation):
            lacking.setdefault(missing, []).extend(filter(None, [topic.subject]))
        elif topic.covers and not np.any(calculation.holds(topic.covers.condition)):
            uncovered.append(Omission(subject=topic.subject, reason=topic.covers.reason))
        else:
            topics.append(topic)
            calculation.run(topic.formulas)
            if topic.unchecked and np.all(calculation.holds(topic.unchecked.condition)):
                uncovered.append(Omission(subject=topic.unchecked.subject, reason=topic.unchecked.reason))
    asked = [topic for topic in topics if not topic.takes_on or topic.takes_on.step in inputs]
    beyond_scope = _beyond_scope(asked, plan.scheme)
    outside = Omission(subject=listed(beyond_scope).capitalize(), reason="outside this calculation")
    omissions = [*_not_stated(lacking, asked, plan.scheme, calculation), *uncovered, outside]
    return Run(calculation, topics, omissions, gear_names, beyond_scope)


def _not_stated(
    lacking: dict[str, list[str]], asked: Sequence[Topic], scheme: Scheme, calculation: Calculation
) -> list[Omission]:
    """`lacking` holds the subjects of the topics that were left out, by the keys that they lack."""
    for further in (*(topic.further for topic in asked), scheme.needs):
        for subject, needs in further.items():
            if missing := missing_keys(needs, calculation):
                lacking.setdefault(missing, []).append(subject)
    omissions = [
        Omission(subject=listed(subjects).capitalize(), reason=f"the spec does not state {missing}")
        for missing, subjects in lacking.items()
        if subjects
    ]
    if calculation.failed:
        omissions.append(
            Omission(subject="Any check that is missing above", reason="a step that it needs has no value")
        )
    return omissions


def _beyond_scope(asked: Sequence[Topic], scheme: Scheme) -> tuple[str, ...]:
    taken_on = {topic.takes_on.subject for topic in asked if topic.takes_on}
    return tuple(subject for subject in scheme.beyond_scope if subject not in taken_on)


def missing_keys(needs: tuple[str, ...], calculation: Calculation) -> str:
    known = calculation.values.keys()
    if not {ANY_LOAD, "T_1"}.isdisjoint(needs) and known.isdisjoint(("P", "T_1", "n_1", "T_wheel", "n_wheel")):
        return "a load"
    missing = [step for step in needs if step in _PATHS and step not in known]
    if missing == ["T_1"] and "P" in known:
        return "load.speed"
    return listed([_PATHS[step] for step in missing if not (step == "T_1" and "P" in known)])
