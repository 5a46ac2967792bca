"""The short registry of units, against Pint's whole one."""

import itertools
import random

import pytest

from reportgen.engine.registries import COMMON_NAMES, registry_for, short_registry
from reportgen.engine.units import convert
from reportgen.pair.steps import all_units
from reportgen.spec import unit_names
from reportgen.us_units.units import US_UNITS
from tests.support import PINT

OF_STEPS = sorted({*all_units().values(), *US_UNITS.values()})
TYPED = sorted({*unit_names._SPELLINGS, *unit_names._EXACT.values()} - {"1"})


def in_base_units(registry, unit):
    quantity = registry.Quantity(1.0, unit).to_base_units()
    return quantity.magnitude, dict(quantity.unit_items()), quantity.dimensionality


def test_the_units_of_all_steps_need_the_short_registry_alone():
    assert registry_for(*OF_STEPS) is short_registry()


def test_every_unit_has_the_size_that_the_whole_registry_gives_it_to_the_last_bit():
    for unit in (*COMMON_NAMES, *OF_STEPS, *TYPED):
        assert in_base_units(registry_for(unit), unit) == in_base_units(PINT, unit), unit


def test_products_and_powers_have_that_size_too():
    draw, names = random.Random(24), sorted(COMMON_NAMES - {"degC", "degF"})
    for _ in range(200):
        unit = "*".join(f"({name})**{draw.choice((1.0, -1.0, 2.0, 0.5))}" for name in draw.sample(names, 3))
        assert registry_for(unit) is short_registry()
        assert in_base_units(short_registry(), unit) == in_base_units(PINT, unit), unit


def test_every_typed_unit_converts_as_in_the_whole_registry():
    dimensions = {unit: PINT.Unit(unit).dimensionality for unit in (*TYPED, *OF_STEPS)}
    for unit, target in itertools.product(TYPED, OF_STEPS):
        if dimensions[unit] == dimensions[target]:
            assert convert(7.3, unit, target) == pytest.approx(PINT.Quantity(7.3, unit).m_as(target), rel=1e-13)


@pytest.mark.parametrize("unit", ["ft*nmi", "cd", "Gy", "mil", "%", "µm", "g0", "Pm"])
def test_another_name_goes_to_the_whole_registry(unit):
    """A record from a file may name any unit."""
    assert in_base_units(registry_for(unit), unit) == in_base_units(PINT, unit)
