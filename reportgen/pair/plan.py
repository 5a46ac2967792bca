"""Runs the chapters that the inputs give a basis for, on one design or on arrays of candidates."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from reportgen.engine.calculation import Calculation, Found
from reportgen.engine.declarations import Rule
from reportgen.engine.record import Omission
from reportgen.engine.topics import Topic
from reportgen.engine.trace import message_of
from reportgen.engine.units import Value
from reportgen.errors import listed
from reportgen.pair.chapters import ANY_LOAD, gearing_of
from reportgen.pair.givens import STEP_KINDS
from reportgen.pair.inputs import GEARS, INPUT_PATHS, unit_of

UNITS = {step: unit_of(kind) for step, kind in STEP_KINDS.items()}
_PATHS = (
    INPUT_PATHS
    | {"T_1": "load.power or load.torque"}
    | {f"HB_{n}": f"{gear}.material.hardness" for n, gear in GEARS.items()}
)


@dataclass(frozen=True)
class Run:
    calculation: Calculation
    topics: list[Topic]
    omissions: list[Omission]

    @property
    def rules(self) -> list[Rule]:
        return [rule for topic in self.topics for rule in topic.rules]

    def broken(self, severity: str) -> Iterator[Rule]:
        """For one design."""
        return (rule for rule in self.rules if rule.severity == severity and self.calculation.breaks(rule))


def run(inputs: Mapping[str, Value], given: Mapping[str, Value], found: Mapping[str, Found]) -> Run:
    calculation = Calculation(UNITS, given, found).state(inputs)
    topics, lacking = [], dict[str, list[str]]()
    uncovered = []
    gearing = gearing_of(inputs)
    for topic in gearing.topics:
        if topic.asked_by and all(step not in inputs and step not in found for step in topic.asked_by):
            continue
        if missing := missing_keys(topic.needs, calculation):
            lacking.setdefault(missing, []).extend(filter(None, [topic.subject]))
        elif topic.covers and not np.any(calculation.holds(topic.covers[0])):
            uncovered.append(Omission(subject=topic.subject, reason=topic.covers[1]))
        else:
            topics.append(topic)
            calculation.run(topic.formulas)
            if topic.unchecked and np.all(calculation.holds(topic.unchecked[0])):
                uncovered.append(Omission(subject=topic.unchecked[1], reason=topic.unchecked[2]))
    asked = [topic for topic in topics if not topic.takes_on or topic.takes_on[1] in inputs]
    for further in (*(topic.further for topic in asked), gearing.needs):
        for subject, needs in further.items():
            if missing := missing_keys(needs, calculation):
                lacking.setdefault(missing, []).append(subject)
    taken_on = {topic.takes_on[0] for topic in asked if topic.takes_on}
    beyond = listed([subject for subject in gearing.beyond_scope if subject not in taken_on]).capitalize()
    omissions = [
        Omission(subject=listed(subjects).capitalize(), reason=f"the spec does not state {missing}")
        for missing, subjects in lacking.items()
        if subjects
    ]
    if calculation.failed:
        omissions.append(
            Omission(subject="Any check that is missing above", reason="a step that it needs has no value")
        )
    return Run(
        calculation, topics, [*omissions, *uncovered, Omission(subject=beyond, reason="outside this calculation")]
    )


def missing_keys(needs: tuple[str, ...], calculation: Calculation) -> str:
    known = calculation.values.keys()
    if not {ANY_LOAD, "T_1"}.isdisjoint(needs) and known.isdisjoint(("P", "T_1", "n_1")):
        return "a load"
    missing = [step for step in needs if step in _PATHS and step not in known]
    return listed(
        [_PATHS[step] for step in missing if not (step == "T_1" and "P" in known)] or ["load.speed"] * bool(missing)
    )


def _gears(rule: Rule) -> dict[str, str]:
    number = rule.id[-1]
    return {"gear": GEARS[number], "mate": GEARS["2" if number == "1" else "1"]} if number in GEARS else {}


def worded(rule: Rule, calculation: Calculation) -> str:
    """A broken rule's message, with the names of the gears and the values put in."""
    return message_of(rule, calculation, _gears(rule))


def named(rule: Rule) -> str:
    """A check in a few words."""
    return ", ".join(filter(None, (rule.title.lower(), _gears(rule).get("gear"))))
