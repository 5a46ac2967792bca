"""What a page shows of a text: its form, its steps and its curves."""

import html
import re

import pytest

import reportgen
from reportgen import InputError
from reportgen.editing import Results, form_of
from reportgen.gearbox.keys import KEYS as GEARBOX_KEYS
from reportgen.pair.keys import KEYS
from reportgen.spec.kinds import Measure
from reportgen.spec.numbers import Marks
from reportgen.spec.quantities import read_quantity
from tests.support import ROOT, changed, record_of, text_of

PUMP = ROOT / "specs" / "pump-drive.yaml"


def results_of(spec, changes=None):
    return Results(text_of(changed(spec, changes or {})), PUMP)


def fields_by_path(fields, prefix=""):
    found = {}
    for field in fields:
        found |= {prefix + field.name: field, **fields_by_path(field.fields, f"{prefix}{field.name}.")}
    return found


@pytest.mark.parametrize("units", ["SI", "US"])
@pytest.mark.parametrize(("text", "keys"), [("", KEYS), ("stages:", GEARBOX_KEYS)], ids=["pair", "gearbox"])
def test_every_key_has_a_field_whose_unit_it_takes(text, keys, units):
    fields = fields_by_path(form_of(f"document: {{units: {units}}}\n{text}").fields)
    assert list(fields) == list(keys.by_path)
    for path, key in keys.by_path.items():
        if isinstance(key.kind, Measure) and key.kind.unit:
            value = read_quantity(f"7 {fields[path].unit}", key.kind.unit, Marks()).value
            assert units == "US" or value == pytest.approx(7), path


def test_a_text_gives_the_record_that_its_file_gives():
    results = Results(PUMP.read_text(encoding="utf-8"), PUMP)
    assert results.record.fingerprint == reportgen.check(PUMP).fingerprint


@pytest.mark.parametrize("example", ["supplier", "agma-drive", "crossed", "inspection", "reducer"])
def test_every_number_and_symbol_of_the_verdict_leads_to_a_step(example):
    results = results_of(example)
    names = set(re.findall(r'(?:data-shows="|href="#s-)([\w.]+)"', results.verdict_html()))
    assert len(names) > 10
    for name in names:
        assert "Comes from" in results.step_html(name)
    assert "<svg" in results.teeth_html()


def test_an_input_leads_to_its_key():
    results = results_of("reducer")
    assert results.key_of("s2.z_1") == ["stages", 2, "pinion", "teeth"]
    assert results.key_of("s2.material_1") == ["material", "name"]
    assert results.key_of("s2.alpha_n") == ["stages", 2, "pair", "pressure_angle"]
    assert results.key_of("s2.S_H_1") is None


def points_in(curve):
    rows = re.findall(r"<tr><td.*?</tr>", curve)
    return [[html.unescape(cell) for cell in re.findall("<td[^>]*>(.*?)</td>", row)] for row in rows]


def test_with_the_load_factors_given_the_root_safety_falls_as_the_power_rises():
    factors = dict.fromkeys(("K_v", "K_Hbeta", "K_Fbeta", "K_Halpha", "K_Falpha"), "1.1")
    results = results_of("pump-drive", {"given": factors})
    safety = next(one for one in results.safeties() if one.step == "S_F_2")
    points = points_in(results.curve_html(safety.id, "load.power", 20, 100))
    assert len(points) == 17
    for power, value, _, conclusion, _ in points:
        assert float(value) * float(power) == pytest.approx(safety.value * 45, rel=6e-4)
        assert conclusion == "FAIL" or float(power) < 100


def test_a_curve_runs_in_the_typed_unit_and_says_where_the_spec_is_refused():
    results = results_of("pump-drive", {"pair.centre_distance": "6.3 in"})
    assert results.inputs()["pair.centre_distance"].unit == "in"
    points = {at: rest for at, *rest in points_in(results.curve_html("pitting_1", "pair.centre_distance", 5, 6.6))}
    expected = record_of("pump-drive", {"pair.centre_distance": "162.56 mm"})["S_H_1"].value
    assert float(points["6.4"][0]) == pytest.approx(expected, abs=6e-4)
    assert points["5"][2] == "REFUSED"
    assert "centre_distance" in points["5"][3]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("pitting_1", "load.power", 50, 40), "not a range"),
        (("pitting_1", "load.power", -50, -40), "no curve in this range"),
        (("pitting_1", "pinion.hand", 1, 2), "no such safety or input"),
    ],
)
def test_a_curve_that_cannot_be_drawn_is_refused(arguments, words):
    with pytest.raises(InputError, match=words):
        results_of("pump-drive").curve_html(*arguments)


@pytest.mark.parametrize(
    ("key", "typed", "value", "unit"),
    [
        ("wear.coefficient", "5e-9", 5e-9, ""),
        ("pair.helix_angle", "12°30'", 12.5, "deg"),
        ("load.speed", "1450 1/min", 1450, "1/min"),
        ("lubricant.viscosity_40", "ISO VG 220", 220, "cSt"),
        ("load.application_factor", "1,25", 1.25, ""),
    ],
)
def test_an_input_of_a_curve_has_the_value_that_is_typed(key, typed, value, unit):
    over = results_of("pump-drive", {"wear.coefficient": "1e-9", key: typed}).inputs()[key]
    assert (over.value, over.unit) == (value, unit)
    assert over.start < value < over.end
