"""From a spec to a calculated design: searched for, sized and shifted where the spec asks for that."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

import numpy as np

from reportgen.design.search import exhibits as search_exhibits
from reportgen.design.search.candidates import Progress, tally
from reportgen.design.search.family import family_of
from reportgen.design.search.task import Search, read_search
from reportgen.design.shift import exhibits as shift_exhibits
from reportgen.design.sizing.trials import Sizes
from reportgen.design.trial import Trial, try_pair
from reportgen.engine.calculation import Calculation, Found
from reportgen.engine.record import Exhibit, Finding
from reportgen.engine.units import Value
from reportgen.methods.crossed import addition as crossed
from reportgen.methods.inspection import addition as service
from reportgen.methods.spectrum import addition as spectrum
from reportgen.methods.spectrum.analysis import Bins
from reportgen.pair.analyses import Addition
from reportgen.pair.chapters import RESERVES
from reportgen.pair.givens import STEP_KINDS, take_given
from reportgen.pair.inputs import Inputs
from reportgen.pair.plan import UNITS, Run, run, worded
from reportgen.pair.stated_twice import settle_load, settle_shifts
from reportgen.pair.unlikely import unlikely_inputs
from reportgen.spec.reader import Spec, read_spec

_ANALYSES = (crossed.addition, service.addition, spectrum.addition)
_NUMERIC_STEPS = [step for step, kind in STEP_KINDS.items() if hasattr(kind, "unit")]


@dataclass(frozen=True)
class Design:
    spec: Spec
    inputs: Inputs
    run: Run
    findings: list[Finding]
    """Of the choices made."""
    exhibits: Mapping[str, Callable[[], Iterable[Exhibit]]]
    """The figures and tables of those choices, by the id of their chapter or the title of their section."""

    @property
    def calculation(self) -> Calculation:
        return self.run.calculation

    def again(self, inputs: Mapping[str, Value], given: Mapping[str, Value]) -> Calculation:
        """The same gears with other inputs or given values."""
        found = dict(self.calculation.found)
        if self.inputs.spectrum:
            found |= Bins(self.inputs.spectrum, inputs, given, found).found()
        return run(inputs, given, found).calculation


@dataclass
class _Choices:
    found: dict[str, Found] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    exhibits: dict[str, Callable[[], Iterable[Exhibit]]] = field(default_factory=dict)


def design_from(path: Path, progress: Progress | None = None) -> Design:
    spec, choices = read_spec(path, STEP_KINDS), _Choices()
    involute = "pair.kind" not in spec.entries or spec.entries["pair.kind"].value == "involute"
    if involute and (search := read_search(spec, _NUMERIC_STEPS)):
        _put_best_candidate(spec, search, choices, progress)
    inputs, given = _inputs_of(spec)
    trial = _sized(inputs, given, choices) if inputs.sized else try_pair(inputs.values(), given, choices.found)
    _refuse_the_impossible(trial.run, inputs)
    for analysis in _ANALYSES:
        if addition := analysis(inputs, trial.run.calculation):
            trial = replace(trial, run=_with_addition(trial.run, inputs, addition, choices))
    if splits := trial.splits:
        choices.exhibits["shift"] = lambda: shift_exhibits.exhibits(splits, trial.run.calculation)
    return Design(spec, inputs, trial.run, choices.findings + trial.findings, choices.exhibits)


def _inputs_of(spec: Spec) -> tuple[Inputs, dict[str, float | str]]:
    inputs = Inputs(spec)
    given = take_given(inputs)
    inputs.complete()
    spec.refuse_if_faulty()
    if inputs.kind == "involute":
        settle_shifts(inputs, UNITS)
    elif inputs.kind == "conchoidal" and "x_2" not in inputs.steps:
        inputs.assume("x_1", 0.0)
    settle_load(inputs, UNITS)
    if inputs.values().get("goal") == "bending" and not {"sigma_Flim_1", "sigma_Flim_2", "n_1"} <= inputs.steps.keys():
        spec.fault("shift.goal", "equal root safety needs a rating", "state the load and both materials")
    if inputs.values().get("goal", "bending") != "bending" and {"d_a_1", "d_a_2"} <= inputs.steps.keys():
        cause = "with both tip diameters stated, the split of the shifts changes neither wear, sliding nor loss"
        spec.fault("wheel.tip_diameter", cause, "leave the tip diameters open, or take the goal bending")
    for step in given.keys() & {"x_1_low", "x_1_high"}:
        spec.fault(f"given.{step}", "this limit is a result, and does not steer the choice", "give x_1 itself")
    for step in given.keys() & {formula.id for formula in RESERVES.formulas}:
        spec.fault(f"given.{step}", "this is a result of the whole rating, and no step reads it", "remove it")
    spec.refuse_if_faulty()
    return inputs, given


def _sized(inputs: Inputs, given: dict[str, float | str], choices: _Choices) -> Trial:
    sizes = Sizes(inputs.values(), given, keep_proportions="sizing.width_to_module" in inputs.spec.lines)
    trial = sizes.smallest()
    if "a_R" not in trial.run.calculation.values:
        fix = "state the load's torque, or its power and speed, and both materials' sigma_Hlim; or a centre distance"
        inputs.spec.fault("sizing", "there is nothing to size the pair from", fix)
        inputs.spec.refuse_if_faulty()
    choices.exhibits["sizing"] = sizes.exhibits
    return trial


def _with_addition(first: Run, inputs: Inputs, addition: Addition, choices: _Choices) -> Run:
    second = run(inputs.values(), first.calculation.given, {**first.calculation.found, **addition.found})
    choices.findings += addition.findings(second)
    choices.exhibits |= {place: partial(make, second.calculation) for place, make in addition.exhibits.items()}
    return replace(second, omissions=[*addition.omissions, *second.omissions])


def _put_best_candidate(spec: Spec, search: Search, choices: _Choices, progress: Progress | None) -> None:
    family = family_of(spec, search, _inputs_of)
    result = tally(family, progress)
    for variable, index in zip(search.variables, np.unravel_index(result.ranked[0], search.shape), strict=True):
        variable.put(spec, int(index))
    choices.found |= search_exhibits.counts(family, result)
    choices.findings += search_exhibits.findings(family, result)
    choices.exhibits["search"] = lambda: search_exhibits.exhibits(family, result)


def _refuse_the_impossible(rated: Run, inputs: Inputs) -> None:
    """Only the first broken requirement is told, since the later ones follow from it."""
    for rule in rated.broken("refusal"):
        keys = [inputs.steps[step].key for step in rule.about.split() if step in inputs.steps]
        keys += [*(f"given.{step}" for step in rated.calculation.given), "sizing" if inputs.sized else "pair"]
        cause = worded(rule, rated.calculation)
        # What is impossible often comes from a slip in another key.
        slips = "".join(f". Also, {slip.message}" for slip in unlikely_inputs(inputs.spec, inputs.steps))
        inputs.spec.fault(next(filter(None, keys)), cause[0].lower() + cause[1:], rule.fix + slips)
        inputs.spec.refuse_if_faulty()
