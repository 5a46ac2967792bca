"""From a spec to a calculated design: searched for, sized and shifted where the spec asks for that."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from reportgen.engine.calculation import Calculation, Found
from reportgen.engine.record import Exhibit, Finding, Omission
from reportgen.engine.units import Value
from reportgen.methods.agreement import settle_load, settle_shifts
from reportgen.methods.crossed import figures as crossed_figures
from reportgen.methods.crossed.analysis import Analysis
from reportgen.methods.givens import STEP_KINDS, take_given
from reportgen.methods.inputs import GEARS, Inputs
from reportgen.methods.running import UNITS, Run, run, worded
from reportgen.methods.service import exhibits as service_exhibits
from reportgen.methods.service.analysis import Inspection
from reportgen.methods.spectrum import exhibits as spectrum_exhibits
from reportgen.methods.spectrum import flank, root
from reportgen.methods.spectrum.analysis import Bins
from reportgen.methods.synthesis import search_exhibits, shift_exhibits
from reportgen.methods.synthesis.candidates import Progress, tally
from reportgen.methods.synthesis.family import family_of
from reportgen.methods.synthesis.sizes import Sizes
from reportgen.methods.synthesis.trial import Trial, try_pair
from reportgen.methods.unlikely import unlikely_inputs
from reportgen.spec.measurements import Measurements
from reportgen.spec.reader import Spec, read_spec
from reportgen.spec.search import Search, read_search
from reportgen.spec.spectrum import Spectrum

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
    if inputs.kind == "crossed":
        trial = _analysed(trial, inputs, given, choices)
    if inputs.measurements:
        trial = _inspected(trial, inputs, inputs.measurements, choices)
    if inputs.spectrum:
        trial = _under_spectrum(trial, inputs, inputs.spectrum, choices)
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


def _analysed(first: Trial, inputs: Inputs, given: dict[str, float | str], choices: _Choices) -> Trial:
    analysis = Analysis(first.run.calculation).run()
    choices.findings += analysis.findings
    choices.exhibits["meshing"] = lambda: crossed_figures.meshing(analysis)
    choices.exhibits["scuffing"] = lambda: crossed_figures.criterion(analysis)
    return try_pair(inputs.values(), given, analysis.found)


def _with_found(first: Trial, inputs: Inputs, found: Mapping[str, Found]) -> Trial:
    calculation = first.run.calculation
    return replace(first, run=run(inputs.values(), calculation.given, {**calculation.found, **found}))


def _inspected(first: Trial, inputs: Inputs, measurements: Measurements, choices: _Choices) -> Trial:
    inspection = Inspection(measurements, inputs.values(), first.run.calculation.given)
    for step in inspection.given_for_one_reading(first.run.calculation.given):
        inputs.spec.fault(f"given.{step}", "this step differs from reading to reading", "correct the table")
    inputs.spec.refuse_if_faulty()
    for gear in measurements.gears.keys() - inspection.gears.keys():
        fix = "measure each height along the tooth's centre line, from the root circle, and check its unit"
        inputs.spec.fault("inspection.measurements", f"no height of the {GEARS[str(gear)]} lies on its tooth", fix)
    inputs.spec.refuse_if_faulty()
    trial = _with_found(first, inputs, inspection.found())
    unmeasured = [name for number, name in GEARS.items() if int(number) not in inspection.gears]
    trial.run.omissions[:0] = [
        Omission(subject=f"Wear of the {name}", reason="it was not measured") for name in unmeasured
    ]
    choices.findings += inspection.findings
    choices.exhibits["measured-wear"] = lambda: service_exhibits.measured(inspection, trial.run.calculation)
    choices.exhibits["wear-fit"] = lambda: service_exhibits.predicted(inspection, trial.run.calculation)
    return trial


def _under_spectrum(first: Trial, inputs: Inputs, spectrum: Spectrum, choices: _Choices) -> Trial:
    bins = Bins(spectrum, inputs.values(), first.run.calculation.given, first.run.calculation.found)
    for step in bins.given_for_one_load():
        inputs.spec.fault(f"given.{step}", "this step differs from bin to bin", "give factors only; they hold for all")
    inputs.spec.refuse_if_faulty()
    trial = _with_found(first, inputs, bins.found())
    choices.findings += bins.findings(trial.run)
    choices.exhibits[flank.TITLE] = lambda: spectrum_exhibits.exhibits(bins, "H", trial.run.calculation)
    choices.exhibits[root.TITLE] = lambda: spectrum_exhibits.exhibits(bins, "F", trial.run.calculation)
    return trial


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
