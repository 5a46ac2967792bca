"""What must hold of every declared formula."""

import keyword
import math
import re

import numpy as np
import pytest
from scipy.optimize import brentq

from reportgen.engine.notation import FUNCTIONS
from reportgen.engine.trace import check_dimensions
from reportgen.pair.inputs import read_spec, stated_by
from reportgen.pair.plan import all_plans
from reportgen.pair.steps import all_formulas, all_units
from tests.support import PINT, changed, random_spec, write

SCOPE = re.compile(r"\bs\d+\.(?:sun_planet\.|planet_ring\.)?")
FORMULAS, UNITS = all_formulas(), all_units()
CALCULATED = {formula.id for formula in FORMULAS}
RULES = tuple(dict.fromkeys(rule for plan in all_plans() for topic in plan.scheme.topics for rule in topic.rules))


def test_every_formula_and_rule_is_dimensionally_sound():
    assert len(FORMULAS) > 400
    for declaration in FORMULAS + RULES:
        check_dimensions(declaration, UNITS)


def test_ids_are_free_and_have_one_unit():
    assert not [step for step in UNITS if keyword.iskeyword(step) or step in {*FUNCTIONS, "pi"}]
    assert not [formula.id for formula in FORMULAS if formula.unit != UNITS[formula.id]]


def test_messages_name_steps_that_exist():
    named = {name for item in FORMULAS + RULES for name in re.findall(r"[`{](\w+)[`}]", item.note)}
    assert named - UNITS.keys() == {"gear", "mate"}


def test_the_sample_records_take_every_way_to_every_step(records):
    """So that the tests on those records speak for every formula. Pinion and wheel share a declaration, and a
    step at the peak torque shares that of the step which it repeats."""

    def way(step, text):
        return tuple(re.sub(r"_[12]\b", "", SCOPE.sub("", words)) for words in (step, text))

    declared = [formula for formula in FORMULAS if not formula.repeats]
    taken = {way(step.id, step.expression) for record in records for step in record.steps}
    assert {way(formula.id, formula.text) for formula in declared if not formula.chosen} - taken == set()
    recorded = {SCOPE.sub("", step.id) for record in records for step in record.steps}
    assert {formula.id for formula in declared if formula.chosen} <= recorded


def plain(value):
    return value.m_as("") if isinstance(value, PINT.Quantity) else value


def quantity(number, unit):
    made = PINT.Quantity(plain(number), unit)
    return made.to("K") if unit == "degC" else made


def arcinv(value):
    return brentq(lambda angle: math.tan(angle) - angle - plain(value), 0, 1.57, xtol=1e-15)


WITH_PINT = {
    name: lambda value, name=name: getattr(math, name)(plain(value))
    for name in ("sin", "cos", "tan", "asin", "acos", "atan", "exp", "log", "log10", "floor", "ceil")
} | {
    "pi": math.pi,
    "Q": quantity,
    "mag": lambda value, unit: value.m_as(unit),
    "sqrt": lambda value: value**0.5,
    "inv": lambda angle: math.tan(plain(angle)) - plain(angle),
    "arcinv": arcinv,
}


def undotted(text):
    return SCOPE.sub(lambda scope: scope.group().replace(".", "__"), text)


def test_recorded_expressions_give_recorded_values_in_plain_pint(records):
    seen = set()
    for record in records:
        known = {}
        for step in record.steps:
            assert set(map(undotted, step.depends_on)) <= known.keys(), f"{step.id} comes before its inputs"
            if step.kind == "formula" and step.expression not in seen:
                seen.add(step.expression)
                again = eval(undotted(step.expression), WITH_PINT | known)
                again = again if isinstance(again, int) and again == 0 else PINT.Quantity(again).m_as(step.unit)
                assert again == pytest.approx(step.value, rel=1e-8, abs=1e-9 * (step.value == 0)), step.id
            assert step.kind in ("input", "default", "given") or step.source
            known[undotted(step.id)] = step.value if isinstance(step.value, str) else quantity(step.value, step.unit)


@pytest.mark.parametrize("seed", range(24))
def test_arrays_agree_with_single_designs(seed, tmp_path):
    """Candidates that take different branches, some with no answer at all, in one broadcast calculation."""
    spec = changed(random_spec(seed), {"gears.profile_shift": 0.2, "gears.inner_diameter": None})
    stated = stated_by(read_spec(write(spec, tmp_path)))
    inputs, run = stated.inputs.values(), stated.run
    rng = np.random.default_rng(seed)
    varied = {
        "x_1": rng.uniform(-0.9, 1.6, (3, 1)),
        "beta": rng.choice([0, 5, 12, 31], (3, 1)).astype(float),
        "z_1": rng.integers(7, 40, (3, 1)).astype(float),
        "A": rng.integers(3, 9, 3).astype(float),
        "n_1": inputs["n_1"] * 10 ** rng.uniform(-2, 2, 3),
        "L_h": 10 ** rng.uniform(-2, 5, 3),
        "b_1": inputs["b_1"] * rng.uniform(0.2, 1.5, (3, 3)),
    }
    together = run(inputs | varied, {}, {}).calculation
    broken = {rule: together.breaks(rule) for rule in RULES}
    for index in np.ndindex(3, 3):

        def pick(array, index=index):
            return np.broadcast_to(array, (3, 3))[index] if isinstance(array, np.ndarray) else array

        alone = run(inputs | {step: float(pick(array)) for step, array in varied.items()}, {}, {}).calculation
        for step in CALCULATED & {*alone.values, *together.values}:
            expected = pytest.approx(alone.values.get(step, math.nan), rel=1e-8, abs=1e-9, nan_ok=True)
            assert pick(together.values.get(step, math.nan)) == expected, step
        assert {step for step, where in together.failed.items() if pick(where)} == alone.failed.keys()
        assert [rule.id for rule, where in broken.items() if pick(where) != alone.breaks(rule)] == []
