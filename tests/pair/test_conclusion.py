"""What page one may conclude. Each expected safety is that of the spec with the value typed in."""

import pytest

import reportgen
from tests.support import changed, codes, first_values_of, random_spec, rating_of, record_of, text_of

SHAFTLESS = {"pinion.shaft": None, "load.power": "30 kW"}
OVERLOADED = {"load.power": "60 kW"}
SPUR = {
    "pair": {"normal_module": "4 mm"},
    "pinion": {"teeth": 20, "face_width": "40 mm"},
    "wheel": {"teeth": 60, "face_width": "40 mm"},
}
BIN = {"share": "60 %", "torque": "500 Nm", "speed": "720 rpm"}
BEYOND_THE_STANDARD = {"treatment": "case-hardened", "sigma_Hlim": "1730 MPa", "sigma_Flim": "590 MPa"}
SHORT_TEETH = {"pinion.tip_diameter": "75 mm", "wheel.tip_diameter": "251 mm", "load.power": "20 kW"}
FAST = {"lubricant.fzg_stage": None, "rating.min_scuffing_safety": 3}


def bearings(record):
    return {(found.code, found.bearing) for found in record.findings if found.bearing not in ("", "none")}


@pytest.mark.parametrize(
    ("spec", "changes", "code"),
    [
        ("pump-drive", {"gears.material": None}, "not_rated"),
        ("pump-drive", {"gears.material": {"treatment": "case-hardened", "sigma_Hlim": "1500 MPa"}}, "not_rated"),
        ("crossed", {}, "not_rated"),
        ("conchoidal", {"load.speed": None}, "not_rated"),
        ("agma-drive", {"load.peak_torque": "90 kNm"}, "not_rated"),
        ("inspection", {"inspection.limit": None}, "not_rated"),
        ("pump-drive", SHORT_TEETH, "outside_validity"),
        ("pump-drive", SHORT_TEETH | {"given.eps_alpha": 1.5}, "given_decides"),
        ("pump-drive", {"wheel.inner_diameter": "236 mm", "load.power": "9 kW"}, "outside_validity"),
    ],
)
def test_what_is_not_rated_is_incomplete_and_cannot_be_accepted(spec, changes, code):
    record = record_of(spec, changes | {f"accept.{code}": "We are in a hurry"})
    assert (record.verdict, record.conclusion) == ("pass", "incomplete")
    assert (code, "incomplete") in bearings(record)
    assert "T_perm" not in record


@pytest.mark.parametrize(
    ("spec", "changes", "code"),
    [
        ("pump-drive", {"gears.thickness_allowance": ["0 mm", "-0.05 mm"]}, "tight_mesh"),
        ("pump-drive", {"gears.thickness_allowance": "0 mm"}, "tight_mesh"),
        (SPUR, {"pair.basic_rack": {"addendum": 1, "dedendum": 1.05, "root_radius": 0.05}}, "tight_mesh"),
        (SPUR, {"pinion.tip_diameter": "84.6 mm", "wheel.tip_diameter": "244.5 mm"}, "marginal_contact_ratio"),
        ("pump-drive", OVERLOADED | {"rating.min_pitting_safety": 0.8}, "low_requirement"),
        ("pump-drive", {"given.S_Fmin": 0.9}, "low_requirement"),
        ("scuffing", {"rating.min_scuffing_safety": 0.9}, "low_requirement"),
        ("pump-drive", {"pinion.shaft.diameter": "70 mm"}, "unlikely_value"),
        ("pump-drive", {"pinion.shaft.bearing_span": "60 mm", "pinion.shaft.offset": "10 mm"}, "unlikely_value"),
        ("pump-drive", {"pinion.shaft.diameter": "60 mm", "pinion.shaft.integral": False}, "outside_validity"),
        ("pump-drive", {"load.power": "62 kW", "load.application_factor": None}, "assumption_decides"),
        ("pump-drive", OVERLOADED | {"rating.flank_modification": "by-simulation"}, "credit_decides"),
        ("pump-drive", OVERLOADED | {"rating.long_life_factor": 1}, "credit_decides"),
        ("pump-drive", OVERLOADED | {"gears.roughness.flank_Rz": "0.3 um"}, "credit_decides"),
        ("pump-drive", OVERLOADED | {"given.K_Hbeta": 1}, "given_decides"),
        ("wind-turbine", {"load.speed": "2800 rpm", "given.N": 0.3, "lubricant.fzg_stage": None}, "given_decides"),
        (
            "pump-drive",
            SHAFTLESS | {"gears.face_width": "200 mm", "load.power": "200 kW", "given.K_Hbeta": 1},
            "given_decides",
        ),
        ("pump-drive", {"load.power": "600 kW", "given.P": "45 kW"}, "given_decides"),
        ("pump-drive", {"load.power": "90 kW", "given.L_h": "100 h"}, "given_decides"),
        (
            "pump-drive",
            {"pinion.shaft": {"diameter": "15 mm", "bearing_span": "160 mm", "offset": "0 mm", "integral": True}},
            "unlikely_value",
        ),
        ("pump-drive", {"pinion.shaft.bearing_span": "2000 mm", "pinion.shaft.offset": "0 mm"}, "unlikely_value"),
        ("pump-drive", {"pinion.shaft.arrangement": "c", "pinion.shaft.offset": "0 mm"}, "unlikely_value"),
        (
            "pump-drive",
            {"gears.roughness.flank_Ra": "6 um", "lubricant.fzg_stage": 14, "rating.run_in": True},
            "unlikely_value",
        ),
        ("pump-drive", {"pair.web": {"thickness_ratio": 0.01, "rim_thickness": "10 mm"}}, "unlikely_value"),
        ("pump-drive", {"gears.tip_relief": "400 um"}, "unlikely_value"),
        ("pump-drive", {"pinion.thickness_allowance": ["-0.07 mm", "-0.8 mm"]}, "unlikely_value"),
        ("scuffing", {"lubricant.supply": "bath"}, "unlikely_value"),
        ("scuffing", {"lubricant.viscosity_40": "1500 cSt"}, "unlikely_value"),
        ("spectrum", {"load.spectrum": [BIN | {"share": "1 %"}]}, "unlikely_value"),
        (SPUR, {"pinion.inner_diameter": "69 mm"}, "outside_validity"),
        (
            SPUR,
            {"pair.helix_angle": "20 deg", "pinion.tip_diameter": "88 mm", "wheel.tip_diameter": "258 mm"},
            "marginal_contact_ratio",
        ),
        ("pump-drive", {"load.power": "73 kW", "pair.accuracy.grade": 1}, "credit_decides"),
        ("pump-drive", {"load.power": "72 kW", "gears.material": BEYOND_THE_STANDARD}, "credit_decides"),
        ("scuffing", {"lubricant.fzg_stage": 4, "lubricant.temperature": "10 degC"}, "credit_decides"),
        ("ring-gear", {"given": {"K_Hbeta": 1.6}, "rating.min_pitting_safety": 1.55}, "assumption_decides"),
        (
            "ring-gear",
            {"wheel.outer_diameter": None, "pair.web": None, "rating.min_bending_safety": 2.6, "given.K_Hbeta": 1.6},
            "assumption_decides",
        ),
        ("least-wear", {"wear": {"coefficient": 1e-6}}, "rated_as_new"),
        ("inspection", {"inspection.hours_run": "100 h"}, "life_not_reached"),
        ("scuffing", FAST, "oil_decides"),
        ("inspection", {"pinion.case_depth": "3 mm"}, "case_worn_through"),
    ],
)
def test_a_condition_stands_until_it_is_accepted(spec, changes, code):
    record = rating_of(spec, changes)
    assert (record.verdict, record.conclusion, bearings(record)) == ("pass", "conditional", {(code, "condition")})
    accepted = rating_of(spec, changes | {f"accept.{code}": "See drawing 4711, sheet 2"})
    assert (accepted.conclusion, accepted.fingerprint) == ("pass", record.fingerprint)
    assert {found.accepted for found in accepted.findings if found.code == code} == {"See drawing 4711, sheet 2"}


@pytest.mark.parametrize(
    ("spec", "changes", "code"),
    [
        ("pump-drive", {"load.power": "20 kW", "load.application_factor": 1.75}, "outside_validity"),
        ("pump-drive", {"load.power": "3 kW"}, "outside_validity"),
        ("pump-drive", SHAFTLESS, "no_shaft_data"),
        ("pump-drive", {"pinion.ball_diameter": "3.1 mm"}, "not_measurable"),
        ("pump-drive", {"pinion.material": {"name": "18CrNiMo7-6", "hardness": "59 HRC"}}, "catalogue_hardness"),
        ("fzg-type-c", {}, "undercut"),
        (SPUR, {"pair.normal_module": "0.3 mm", "gears.face_width": "4 mm"}, "outside_validity"),
        (
            "spectrum",
            {"load.spectrum": [BIN, BIN | {"share": "9 %", "torque": "9 Nm"}]},
            "outside_validity",
        ),
    ],
)
def test_a_warning_that_puts_no_check_in_doubt_is_no_condition(spec, changes, code):
    record = record_of(spec, changes)
    assert (record.conclusion, code in codes(record)) == ("pass", True)


@pytest.mark.parametrize("shaft", [{"diameter": "66 mm", "integral": False}, {"diameter": "110 mm"}])
def test_a_shaft_that_cannot_be_made_is_an_error(shaft):
    record = record_of("pump-drive", {f"pinion.shaft.{key}": value for key, value in shaft.items()})
    assert (record.conclusion, "impossible_part" in codes(record), "T_perm" in record) == ("fail", True, False)


def test_an_entry_that_accepts_nothing_gets_a_note():
    accept = {"safety_below_minimum": "We are in a hurry", "Tight Mash": "Lapped on assembly"}
    record = record_of("pump-drive", OVERLOADED | {"gears.thickness_allowance": "0 mm", "accept": accept})
    notes = [found.message for found in record.findings if found.code == "accept_unused"]
    assert (record.conclusion, [found for found in record.findings if found.accepted]) == ("fail", [])
    assert ("an error cannot be accepted" in notes[0], "Did you mean tight_mesh?" in notes[1]) == (True, True)


@pytest.mark.parametrize(
    ("accept", "words"),
    [
        ("{undercut: }", "has no value"),
        ("{undercut: yes}", "is not a reason"),
        ("{undercut: '-'}", "is not a reason"),
        ("[undercut]", "does not fit here"),
        ("{undercut: Small load, see 4711}", "in quotes"),
        ("\n  undercut: Per drawing #4711", "in quotes"),
        ("{undercut: " + "long " * 70 + "}", "has room for 300"),
    ],
)
def test_an_acceptance_needs_its_whole_reason(accept, words):
    with pytest.raises(reportgen.InputError, match=words):
        record_of(f"{text_of(changed('undercut', {}))}accept: {accept}\n")


def test_figures_in_a_reason_do_not_set_the_decimal_mark():
    record = record_of("undercut", {"accept.undercut": "1,5"})
    assert record["d_a_2"].value == 83.166


BARE = {
    "pair.accuracy": None,
    "pinion.shaft": None,
    "gears.roughness": None,
    "load": {"power": "30 kW", "speed": "1480 rpm"},
    "lubricant": {"fzg_stage": 9},
}
TYPED_ENDS = {
    "Running-in": {"rating.run_in": False},
    "Application factor": {"load.application_factor": 1.25},
    "Flank roughness Rz": {"gears.roughness.flank_Rz": "10 um"},
    "Root roughness Rz": {"gears.roughness.root_Rz": "40 um"},
    "Accuracy grade": {"pair.accuracy.grade": 8},
    "Required life": {"load.life": "50000 h"},
    "Oil viscosity at 40 °C": {"lubricant.viscosity_40": "100 cSt"},
    "Oil temperature": {"lubricant.temperature": "90 degC"},
    "Oil supply": {"lubricant.supply": "spray"},
    "Root form": {"rating.root_form": "generated"},
}


@pytest.mark.parametrize("load", [{}, {"load": {"spectrum": [BIN | {"torque": "200 Nm"}]}}])
@pytest.mark.slow
def test_each_assumption_leaves_what_its_end_gives_when_typed(load):
    spec = changed("pump-drive", BARE | load)
    record = rating_of(spec)
    shaft = {"diameter": f"{0.8 * record['d_f_1'].value} mm", "bearing_span": "156 mm", "offset": "31.2 mm"}
    typed = TYPED_ENDS | {"Pinion shaft": {"pinion.shaft": shaft}}
    assert {one.title for one in record.leans_on} == typed.keys() - ({"Application factor"} if load else set())
    for one in record.leans_on:
        assert one.check.value == pytest.approx(first_values_of(spec, typed[one.title])[one.check.step]), one.title
    used = [one.check.utilisation for one in record.leans_on]
    assert used == sorted(used, reverse=True)


def test_no_shaft_is_a_condition_only_if_an_ordinary_one_fails():
    record = record_of("pump-drive", SHAFTLESS | {"load.power": "56 kW"})
    assert bearings(record) == {("no_shaft_data", "condition"), ("assumption_decides", "condition")}
    assert "State pinion.shaft" in record.findings[-1].message


def test_flanks_that_would_scuff_when_new_pass_only_on_a_stated_running_in():
    spec = changed("scuffing", {"rating.min_scuffing_safety": 1.7})
    assert record_of(spec, {"rating.run_in": True}).conclusion == "pass"
    new = record_of(spec, {"rating.run_in": False})
    assert new["S_int"].value < new["S_intmin"].value
    unstated = record_of(spec, {"rating.run_in": None})
    assert bearings(unstated) == {("assumption_decides", "condition")}
    assert "State rating.run_in. With new flanks" in unstated.findings[-1].message
    assert unstated.leans_on[0].check.value == pytest.approx(new["S_int"].value)


def test_credits_that_stand_in_for_each_other_decide_together():
    credits = [{"rating.flank_modification": "by-simulation"}, {"rating.long_life_factor": 1}]
    assert [record_of("pump-drive", OVERLOADED | one).verdict for one in ({}, *credits)] == ["fail", "pass", "pass"]
    record = record_of("pump-drive", OVERLOADED | credits[0] | credits[1])
    assert bearings(record) == {("credit_decides", "condition")}
    assert [one.check.passed for one in record.leans_on if one.kind == "credit"] == [True, True]
    with_given = record_of("pump-drive", OVERLOADED | credits[0] | {"given.K_Hbeta": 1})
    assert bearings(with_given) == {("credit_decides", "condition")}


@pytest.mark.parametrize("seed", range(12))
def test_a_pass_has_no_error_and_every_warning_has_its_bearing(seed):
    record = rating_of(random_spec(seed))
    assert (record.verdict == "fail") == (record.conclusion == "fail")
    assert all(bool(found.bearing) == (found.severity == "warning") for found in record.findings)
    assert record.conclusion != "pass" or all(one.check.passed for one in record.leans_on)


def test_a_hotter_oil_of_a_stated_working_viscosity_is_a_thicker_one():
    spec = changed("pump-drive", {"lubricant": {"viscosity": "40 cSt", "fzg_stage": 9}})
    (hotter,) = (one.check for one in record_of(spec).leans_on if one.title == "Oil temperature")
    assert hotter.value == pytest.approx(record_of(spec, TYPED_ENDS["Oil temperature"])[hotter.step].value)
