"""From a spec with a search to its family of candidates. Refuses what would make a candidate differ from the same
pair typed alone."""

from reportgen.design.search.candidates import Family
from reportgen.design.search.task import Variable, read_search
from reportgen.errors import listed
from reportgen.pair.inputs import Stated, stated_by
from reportgen.pair.steps import step_kinds_of
from reportgen.spec.reader import Spec

_TIED = (
    ("pair.centre_distance", "pinion.profile_shift", "wheel.profile_shift"),
    ("load.power", "load.torque", "load.speed"),
)
_ASSUMED_FROM = {"sigma_Hlim_1": "treatment_1", "sigma_Hlim_2": "treatment_2", "s": "arrangement", "l": "arrangement"}


def family_of(spec: Spec) -> Family:
    search = read_search(spec, step_kinds_of(spec))
    for variable in search.variables:
        variable.put(spec, 0)
    varied = [path for variable in search.variables for path in variable.paths]
    _require_companions(spec, varied)
    _refuse_conflicts(spec, varied)
    stated = stated_by(spec)
    steps = [_steps_set_by(variable, stated) for variable in search.variables]
    spec.refuse_if_faulty()
    family = Family(search, stated, steps)
    _refuse_unknown_steps(spec, family)
    return family


def _steps_set_by(variable: Variable, stated: Stated) -> list[str]:
    inputs, key = stated.inputs, f"search.vary.{variable.name}"
    own = [step.id for step in inputs.in_order() if step.key in variable.paths]
    steps = own + [step for step in stated.given if f"given.{step}" in variable.paths]
    following = [_ASSUMED_FROM[step] for step in own if step in _ASSUMED_FROM]
    if assumed := [step for step in following if step in inputs.steps and inputs.steps[step].kind == "default"]:
        what = assumed[0].removesuffix("_1").removesuffix("_2")
        inputs.spec.fault(key, f"the {what} would be assumed from this value", f"state the {what}")
    elif not steps:
        inputs.spec.fault(key, "another key overrides this one", "vary that key")
    return steps


def _require_companions(spec: Spec, varied: list[str]) -> None:
    """A part such as a shaft or a notch has no effect until all its required keys are there."""
    for path in varied:
        section = path.rpartition(".")[0]
        part = spec.keys.by_path.get(section)
        if part is None or part.kind or section in spec.lines:
            continue
        if lacking := [key.name for key in part.keys if key.required and f"{section}.{key.name}" not in spec.lines]:
            spec.fault("search.vary", f"{path} has no effect by itself", f"state {listed(lacking)} under {section}")


def _refuse_conflicts(spec: Spec, varied: list[str]) -> None:
    for section in ("sizing", "shift"):
        if section in spec.lines:
            fix = "remove one of the two; a search can vary the size and pinion.profile_shift itself"
            spec.fault(section, f"a search cannot be combined with {section}", fix)
    for paths in _TIED:
        if set(paths) <= spec.lines.keys() and not set(paths).isdisjoint(varied):
            fix = "leave one of them out of the spec; it follows from the other two"
            spec.fault("search.vary", f"{', '.join(paths)} cannot all be set in a search", fix)
    shifts = set(_TIED[0][1:])
    if "pair.centre_distance" in spec.lines and shifts.isdisjoint(spec.lines):
        spec.fault(
            "pair.centre_distance", "a search with this key also needs one profile shift", "state or vary one shift"
        )
    spec.refuse_if_faulty()


def _refuse_unknown_steps(spec: Spec, family: Family) -> None:
    search = family.search
    rated = family.rate([0] * len(search.shape))
    calculated = {formula.id for topic in rated.topics for formula in topic.formulas} | rated.calculation.values.keys()
    asked = {search.objective: search.objective_path} | {step: f"search.require.{step}" for step in search.ranges}
    for step, path in asked.items():
        if step in family.stated.plan.final_steps:
            spec.fault(path, f"{step} is found for the chosen pair only", "take a safety factor, such as S_H_1")
        elif step not in calculated:
            spec.fault(
                path,
                f"{step} is not calculated for this spec",
                "state what it needs: a load and materials for a safety factor, or the section wear for a wear figure",
            )
    spec.refuse_if_faulty()
