"""From a parsed spec to the inputs of its calculation, each method doing its part."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from reportgen.engine.record import Step
from reportgen.engine.runs import Run
from reportgen.methods import catalogue
from reportgen.methods.interface import Choices, Values
from reportgen.pair.givens import take_given
from reportgen.pair.keys import INPUT_STEPS, KEYS
from reportgen.pair.plan import Plan, plan_for
from reportgen.pair.running import run
from reportgen.pair.stated_twice import settle_load, settle_shifts
from reportgen.pair.steps import step_kinds_of
from reportgen.spec import reader
from reportgen.spec.inputs import Inputs, InputTable
from reportgen.spec.keys import GEARS
from reportgen.spec.reader import Spec


def read_spec(path: Path) -> Spec:
    return reader.read_spec(path, KEYS, step_kinds_of)


def parse_spec(text: str, path: Path) -> Spec:
    return reader.parse_spec(text, path, KEYS, step_kinds_of)


@dataclass(frozen=True)
class Carried:
    """What a mesh of a gearbox takes over from outside, in place of keys of its own."""

    steps: Mapping[str, Step] = field(default_factory=dict)
    tables: Mapping[str, InputTable] = field(default_factory=dict)


@dataclass(frozen=True)
class Stated:
    """A pair as its spec states it, with all that is assumed."""

    inputs: Inputs
    given: Values
    """The values that replace a formula's result."""
    plan: Plan
    coupling: Callable[[Values], Choices] | None = None
    """Finds, for any inputs, the chosen steps that depend on another mesh."""
    carried: Carried | None = None
    with_its_mate: "Callable[[Callable[[Stated], Stated]], Stated] | None" = None
    """States this mesh and the one that it is coupled to anew, each by the function, and returns this one."""

    def run(self, inputs: Values, given: Values, found: Choices) -> Run:
        """Its calculation, on these values or on others."""
        if self.coupling:
            found = {**found, **self.coupling(inputs)}
        return run(self.plan, inputs, given, found, self.inputs.gear_names)


def stated_by(spec: Spec, gear_names: Mapping[str, str] = GEARS, carried: Carried | None = None) -> Stated:
    """Raises `InputError` if the spec is refused."""
    inputs = Inputs(spec, INPUT_STEPS, gear_names)
    if carried:
        inputs.steps |= carried.steps
        inputs.tables |= carried.tables
    _state(inputs)
    given = take_given(inputs, plan_for(inputs.values(), spec.lines))
    plan = plan_for(inputs.values(), spec.lines)
    inputs.first, inputs.rated_by_standard = plan.gearing.inputs_first, plan.standard is not None
    for keys in catalogue.all_keys():
        keys.assume(inputs)
    inputs.assume_defaults()
    spec.refuse_if_faulty()
    plan.gearing.assume(inputs)
    if plan.gearing.takes_methods and (inputs.sized or "shift" in spec.lines or not plan.gearing.shifts_cancel):
        settle_shifts(inputs, plan)
    settle_load(inputs, plan)
    for keys in catalogue.all_keys():
        keys.check(inputs, given)
    for step in given.keys() & plan.final_steps:
        spec.fault(f"given.{step}", "this is a result of the whole rating, and no step uses it", "remove it")
    spec.refuse_if_faulty()
    return Stated(inputs, given, plan, carried=carried)


def _state(inputs: Inputs) -> None:
    spec = inputs.spec
    gearing = catalogue.gearing_in(catalogue.folder_of_gearing(inputs.values()))
    gearing.state(inputs)
    for keys in catalogue.all_keys():
        keys.state(inputs)
    # Which keys a pair takes cannot be told if its kind could not be read.
    if "pair.kind" in spec.entries or "pair.kind" not in spec.lines:
        for keys in catalogue.all_keys():
            keys.refuse(spec, gearing)
        gearing.refuse(spec)
