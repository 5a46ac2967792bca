"""From a spec to its findings, assumptions and given values."""

import json
import random

import pytest

import reportgen
from reportgen.reporting.html.pages import Pages
from tests.support import changed, codes, random_spec, rating_of, record_of, values_of

DEEP = {"pair.basic_rack": {"addendum": 1.45, "dedendum": 1.7, "root_radius": 0.2}, "pair.accuracy.grade": 4}


@pytest.mark.parametrize(
    ("name", "changes", "code", "verdict"),
    [
        ("undercut", {"wheel.tip_diameter": "85.5 mm"}, "interference", "fail"),
        ("pump-drive", {"wheel.tip_diameter": "254.6 mm"}, "interference", "fail"),
        ("undercut", {"pinion.profile_shift": 1, "pair.tip_shortening": False}, "pointed_tip", "fail"),
        ("undercut", {"pinion.profile_shift": 0.6, "pair.tip_shortening": False}, "thin_tip", "pass"),
        ("undercut", {"pinion.profile_shift": 0.45, "pinion.material": "16MnCr5"}, "thin_tip", "pass"),
        ("undercut", {"pinion.tip_diameter": "26 mm"}, "low_contact_ratio", "fail"),
        ("undercut", {"gears.thickness_allowance": "0.05 mm"}, "negative_backlash", "fail"),
        ("undercut", {"wheel.span_teeth": 9}, "not_measurable", "pass"),
        ("undercut", {"wheel.ball_diameter": "2.6 mm"}, "not_measurable", "pass"),
        ("undercut", {"given.K_v": 1.1}, "given_unused", "pass"),
        ("undercut", {"pair.pressure_angle": "25 deg", "pair.basic_rack": "A"}, "outside_validity", "pass"),
        ("pump-drive", {"pinion.shaft": None}, "no_shaft_data", "pass"),
        ("pump-drive", {"pinion.shaft.offset": "60 mm", "load.power": "40 kW"}, "outside_validity", "pass"),
        ("pump-drive", {"load.power": "5 kW"}, "outside_validity", "pass"),
        ("pump-drive", {"wheel.roughness.root_Rz": "60 um"}, "outside_validity", "pass"),
        ("pump-drive", {"rating.standard": "ISO 6336:2006"}, "mixed_editions", "pass"),
        ("pump-drive", {"wheel.material": None}, "not_rated", "pass"),
        ("pump-drive", {"wheel.material": {"name": "16MnCr5", "hardness": "55 HRC"}}, "catalogue_hardness", "pass"),
        ("pump-drive", {"given.T_2": "5 kNm"}, "given_unused", "pass"),
        ("pump-drive", {"load.power": "60 kW", "given.K_Hbeta": 1}, "given_decides", "pass"),
        (
            "wind-turbine",
            {"gears.material": {"sigma_Hlim": "800 MPa", "sigma_Flim": "300 MPa"}},
            "treatment_assumed",
            "fail",
        ),
        ("wind-turbine", {"wheel.material.elastic_modulus": "3 GPa"}, "outside_validity", "pass"),
        ("pump-drive", {"rating.min_bending_safety": 3.5}, "safety_below_minimum", "fail"),
    ],
)
def test_findings(name, changes, code, verdict):
    record = record_of(name, changes)
    assert code not in codes(record_of(name, {}))
    assert (code in codes(record), record.verdict) == (True, verdict)


def test_any_two_of_centre_distance_and_shifts_give_the_third():
    first = values_of("pump-drive", {})
    from_wheel = values_of("pump-drive", {"pinion.profile_shift": None, "wheel.profile_shift": first["x_2"]})
    from_shifts = values_of("pump-drive", {"pair.centre_distance": None, "wheel.profile_shift": first["x_2"]})
    for step in ("a", "x_1", "x_2", "S_H_1", "S_F_2"):
        assert (from_wheel[step], from_shifts[step]) == pytest.approx((first[step], first[step]))


def test_the_least_precise_of_values_stated_twice_is_calculated():
    record = record_of("wind-turbine", {"wheel.profile_shift": 0.6691, "load.torque": "41 kNm"})
    assert [record[step].kind for step in ("a", "x_1", "x_2", "P", "T_1")] == ["input", "formula"] + ["input"] * 2 + [
        "formula"
    ]
    assert [finding.code for finding in record.findings] == ["stated_twice"] * 2


def test_a_housings_centre_distance_is_kept_and_a_calculated_one_gives_way():
    rough = {"pair.normal_module": "0.5 mm", "wheel.tip_diameter": None, "pinion.profile_shift": "0.2"}
    assert values_of("undercut", rough | {"wheel.profile_shift": "0.0", "pair.centre_distance": "13.1 mm"})["a"] == 13.1
    helical = {"pair.helix_angle": "10 deg", "gears.profile_shift": 0, "pair.centre_distance": "52.80 mm"}
    assert (values_of("undercut", helical)["x_2"], values_of("undercut", helical)["a"]) == (0, pytest.approx(52.802184))


def test_centre_distance_of_unshifted_gears_needs_no_shift():
    values = values_of("undercut", {"pair.centre_distance": "52 mm"})
    assert (values["x_1"], values["x_2"]) == (0, 0)


def test_a_gears_own_rack_sets_that_of_the_pair_aside():
    values = values_of("undercut", {"wheel.basic_rack": "D"})
    assert (values["h_fP_star_1"], values["h_fP_star_2"], values["rho_fP_star_2"]) == (1.25, 1.4, 0.39)


def test_what_lacks_an_input_is_listed_as_not_checked():
    record = record_of("wind-turbine", {"wheel.material.sigma_Flim": None, "wheel.material.name": None})
    assert ("S_H_1" in record, "S_F_1" in record, "eta_mesh" in record) == (True, False, True)
    assert record.not_checked[0].subject == "Tooth root strength"
    assert "wheel.material.sigma_Flim" in record.not_checked[0].reason
    no_speed = record_of("fzg-type-c", {"load.speed": None})
    assert "F_t" in no_speed
    assert "load.speed" in no_speed.not_checked[0].reason


@pytest.mark.parametrize(("changes", "listed"), [({}, False), ({"gears.thickness_allowance": None}, True)])
def test_teeth_without_backlash_are_listed_as_not_checked(changes, listed):
    assert ("Backlash" in [gap.subject for gap in record_of("pump-drive", changes).not_checked]) == listed


def test_only_defaults_that_something_reads_are_recorded():
    assert not {"K_A", "E_1", "nu_40", "S_Hmin"} & values_of("undercut", {}).keys()
    behind = {step.id for step in record_of("pump-drive", {"rating": None}).behind_verdict() if step.kind == "default"}
    assert {"S_Hmin", "S_Fmin", "f_NT", "E_1", "rho_2", "flank_modification", "standard"} <= behind


def test_a_stated_ra_is_not_met_with_the_default_rz():
    assert values_of("pump-drive", {"gears.roughness": {"flank_Ra": "3.2 um"}})["Rz_H_1"] == pytest.approx(19.2)


def test_deep_tooth_factor_needs_a_full_relief():
    token, full = (values_of("pump-drive", DEEP | {"gears.tip_relief": relief}) for relief in ("1 um", "30 um"))
    assert token["Y_DT"] == 1
    assert full["Y_DT"] == pytest.approx(2.366 - 0.666 * full["eps_alphan"])


def test_given_replaces_a_formula_an_input_and_a_default():
    record = record_of("wind-turbine", {"given": {"F_t": "200 kN", "K_A": 1.5, "E_2": "170 GPa"}})
    assert [record[step].kind for step in ("F_t", "K_A", "E_2")] == ["given"] * 3
    assert (record["F_t"].computed, record["K_A"].computed) == pytest.approx((240064, 1.25), rel=1e-4)
    assert record["w_A"].value == pytest.approx(200_000 * 1.5 / 360)
    assert "P" not in {step.id for step in record.chain(["w_A"])}


@pytest.mark.parametrize("seed", range(12))
def test_any_steps_can_be_given(seed):
    """At their own values nothing changes. At others there is a report or a refusal, and no crash."""
    rng = random.Random(seed)
    name = rng.choice(["fzg-type-c", "pump-drive", "undercut", "wind-turbine"])
    plain = record_of(name, {})
    numbers = [step for step in plain.steps if not isinstance(step.value, str)]
    steps = rng.sample([step for step in numbers if step.id not in ("T_perm", "P_perm", "n_FZGmin")], 30)
    same = record_of(name, {f"given.{step.id}": f"{step.value!r} {step.unit}" for step in steps})
    assert [same[step.id].kind for step in steps if step.id not in ("a", "x_1", "x_2", "P", "T_1")].count("given") >= 25
    assert [check.value for check in same.checks] == pytest.approx([check.value for check in plain.checks])
    try:
        other = record_of(
            name, {f"given.{step.id}": f"{step.value * rng.uniform(0.5, 2)} {step.unit}" for step in steps[:3]}
        )
    except reportgen.InputError as error:
        assert error.faults[0].line
    else:
        assert "Findings" in Pages(other).render(for_print=False)


def test_a_step_without_a_value_fails_the_design_and_ends_its_chain():
    record = record_of("pump-drive", {"given.m_red": "0 kg/mm"})
    assert (record.verdict, "no_solution" in codes(record), "S_H_1" in record) == ("fail", True, False)


@pytest.mark.parametrize("seed", range(100, 115))
def test_stress_follows_the_load(seed):
    spec = changed(random_spec(seed), {"gears.profile_shift": 0.3, "gears.inner_diameter": None, "load.power": None})
    low, high = (values_of(spec, {"load.torque": f"{torque} N*m"}) for torque in (100, 400))
    assert high["sigma_H0"] == pytest.approx(2 * low["sigma_H0"])
    assert high["sigma_F0_2"] == pytest.approx(4 * low["sigma_F0_2"])
    assert high["S_H_1"] < low["S_H_1"]


def test_records_are_plain_json(records):
    for record in records[:12]:
        data = json.loads(record.to_json())
        assert (data["format"], data["verdict"], len(data["claims"])) == (
            "reportgen-record/1",
            record.verdict,
            len(record.claims),
        )
        assert [(step["id"], step["value"], step["unit"]) for step in data["steps"]] == [
            (step.id, step.value, step.unit) for step in record.steps
        ]


@pytest.mark.parametrize(
    ("hardness", "softer"),
    [("200 HV", True), ("260 HB", True), ("22 HRC", True), ("290 HV", False), ("285 HB", False), ("30 HRC", False)],
)
def test_the_catalogues_limits_are_not_lent_to_a_softer_gear(hardness, softer):
    """They hold at 300 HV. Work hardening would have made the softer wheel the safer."""
    material = {"name": "42CrMo4 through-hardened", "hardness": hardness}
    own = material | {"treatment": "through-hardened", "sigma_Hlim": "600 MPa", "sigma_Flim": "270 MPa"}
    assert rating_of("pump-drive", {"wheel.material": own})["sigma_Hlim_2"].value == 600
    if softer:
        assert rating_of("pump-drive", {"wheel.material": material})["sigma_Hlim_2"].value < 740
    else:
        assert rating_of("pump-drive", {"wheel.material": material})["sigma_Hlim_2"].value == 766
