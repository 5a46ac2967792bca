"""DIN 3990. Expected values are worked by hand; the published ones are in tests/references."""

import math
import re

import pytest

import reportgen
from reportgen.engine.gears import stem_of
from tests.samples_din import DIN, SOFT, specs
from tests.supplier.imported import Imported, edited
from tests.supplier.test_kisssoft import REPORT
from tests.support import changed, codes, first_values_of, random_spec, record_of

ISO = {"rating.standard": "ISO 6336:2006", "rating.compare": None}


def test_the_factors_of_the_example_by_hand():
    din = first_values_of("din3990", DIN)
    assert din["Z_beta"] == pytest.approx(0.99077, abs=1e-5)
    # 4 µm × (100 / 560)^(1/3) = 2.2525 µm.
    assert din["Z_R"] == pytest.approx((3 / 2.2525) ** 0.08, rel=1e-5)
    assert din["f_ma"] == din["f_Hbeta_2"] > din["f_Hbeta_1"]
    assert din["K_Hbeta"] == pytest.approx(1 + din["F_betay"] * din["c_gamma_alpha"] / (2 * din["w_m"]))
    assert [din[f"{factor}_NT_{gear}"] for factor in "ZY" for gear in "12"] == [1, 1, 1, 1]
    assert din.keys().isdisjoint(("Y_B_1", "Y_DT", "c_gamma_beta", "f_ZCa", "f_eps", "Rz_10"))


def plain_pair(module, pinion, wheel, **changes):
    spec = {
        "pair": {"normal_module": f"{module} mm"},
        "pinion": {"teeth": 24, "face_width": f"{12 * module} mm", "material": pinion},
        "wheel": {"teeth": 61, "face_width": f"{12 * module} mm", "material": wheel},
        "load": {"torque": f"{3 * module**3} N*m", "speed": "300 rpm"},
    }
    return changed(spec, DIN | changes)


@pytest.mark.parametrize(
    ("module", "case_hardened", "nitrided"), [(5, 1, 1), (10, 1, 0.97), (20, 0.95, 0.86), (40, 0.9, 0.75)]
)
def test_size_factor(module, case_hardened, nitrided):
    values = first_values_of(plain_pair(module, "18CrNiMo7-6", "31CrMoV9"))
    assert (values["Z_X_1"], values["Z_X_2"]) == pytest.approx((case_hardened, nitrided))


HB_300 = SOFT | {"hardness": "300 HBW"}


@pytest.mark.parametrize(
    ("pinion", "wheel", "roughness", "expected"),
    [
        ("18CrNiMo7-6", HB_300, 6, (1, 1.1)),
        ("18CrNiMo7-6", HB_300, 6.3, (1, 1)),
        (HB_300, "18CrNiMo7-6", 4, (1.1, 1)),
        ("18CrNiMo7-6", "EN-GJS-600-3", 4, (1, 1.2 - 100 / 1700)),
        ("18CrNiMo7-6", "EN-GJL-250", 4, (1, 1)),
        ("18CrNiMo7-6", SOFT, 4, (1, 1)),
        (HB_300, "C45 normalized", 4, (1, 1)),
    ],
)
def test_work_hardening(pinion, wheel, roughness, expected):
    values = first_values_of(plain_pair(4, pinion, wheel), {"gears.roughness.flank_Rz": f"{roughness} um"})
    assert (values["Z_W_1"], values["Z_W_2"]) == pytest.approx(expected)


def test_the_static_limit_keeps_work_hardening_and_loses_the_size_factor():
    values = first_values_of(plain_pair(20, "18CrNiMo7-6", HB_300), {"load.life": "1 h"})
    assert (values["sigma_HG_1"], values["sigma_HG_2"]) == pytest.approx((1.6 * 1500, 1.6 * 1.1 * 700))


def test_only_the_dynamic_factor_is_raised_to_1():
    values = first_values_of("wind-turbine", DIN | {"load.speed": "6000 rpm", "given.C_v7": 0.1})
    assert (values["K_v_sup"] < 1, values["K_v"]) == (True, 1)


@pytest.mark.parametrize("seed", range(1, 7))
def test_nothing_else_differs_from_iso_6336_2006(seed):
    """With DIN's values given for the steps that it changes, ISO comes to DIN's stresses and safeties."""
    spec = changed(random_spec(seed), {"gears.inner_diameter": None, "pair.web": None, "pair.basic_rack": "A"})
    din = first_values_of(spec, DIN)
    changes = ["c_prime", "K_v_sup", "K_v", "f_ma", "Z_beta", "Z_R", "Z_W", "Z_Wstat", "Z_X"]
    given = {step: value for step, value in din.items() if stem_of(step) in changes}
    given |= {"c_gamma_beta": din["c_gamma_alpha"]}
    units = {"c_prime": " N/mm/um", "c_gamma_beta": " N/mm/um", "f_ma": " um"}
    as_din = {"given": {step: f"{value:.12f}{units.get(step, '')}" for step, value in given.items()}}
    iso = first_values_of(spec, ISO | as_din | {"rating.long_life_factor": 1})
    for step in ("sigma_H_1", "sigma_F_2", "S_H_1", "S_H_2", "S_F_1", "S_F_2"):
        assert din[step] == pytest.approx(iso[step], rel=1e-9), step


@pytest.fixture(scope="module")
def din_records():
    return [record_of(spec) for spec in specs()]


def test_no_clause_is_cited_and_each_step_names_the_standard_that_it_follows(din_records):
    steps = [step for record in din_records for step in record.steps]
    cited = {step.source for step in steps if re.match("DIN 3990|ISO 6336-[1236]", step.source)}
    assert all(re.fullmatch(r"(DIN 3990-\d+:198.|ISO 6336-\d:2006)(, method [BC])?", source) for source in cited)
    assert not [step.id for step in steps if "ISO 6336:" in step.condition]
    sources = {step.id: step.source[:8] for step in din_records[0].steps}
    assert {sources[step] for step in ("Z_beta", "Z_R", "Z_X_1", "K_Hbeta", "sigma_F0_1", "S_H_1")} == {"DIN 3990"}
    assert {sources[step] for step in ("B1", "F_betaxmin", "K_Falpha")} == {"ISO 6336"}


def test_an_iso_report_cites_no_din_3990():
    assert not [step.id for step in record_of("din3990", ISO).steps if "DIN 3990" in step.source + step.note]


def test_the_helical_annex_stays_with_iso():
    for load in ({}, {"load": None}):
        din, iso = (first_values_of("din3990", standard | load) for standard in (DIN, ISO))
        assert (din["theta_ISO"], din["Z_beta"]) == pytest.approx((iso["theta_ISO"], 1 / iso["Z_beta"]))


@pytest.mark.parametrize(("bore", "conclusion"), [(780, "pass"), (795, "conditional"), (830, "incomplete")])
def test_a_thin_rim_has_no_factor_and_is_told(bore, conclusion):
    """The wheel's root circle is 849.5 mm and its teeth are 27 mm deep: 1.2 depths leave 785 mm, and half 822 mm."""
    record = record_of("din3990", DIN | {"wheel.inner_diameter": f"{bore} mm"})
    assert record.conclusion == conclusion
    assert sum("rim" in finding.message for finding in record.findings) == (conclusion != "pass")
    assert record["sigma_F0_2"].value == pytest.approx(first_values_of("din3990", ISO)["sigma_F0_2"])


def test_a_bore_for_the_shaft_is_a_condition_as_under_iso():
    record = record_of("din3990", DIN | {"pinion.shaft.integral": "no"})
    assert [one.bearing for one in record.findings if "bored" in one.message] == ["condition"]


def test_a_spectrum_is_summed_on_a_level_curve():
    """One bin is the single load. A second, far below the endurance limit, takes none of the safety."""
    heavy, light = ({"torque": f"{torque} N*m", "speed": "420 rpm", "share": "50 %"} for torque in (20000, 2000))
    load = {"application_factor": 1.5, "life": "40 h"}
    materials = DIN | {"wheel.material": HB_300}
    single = first_values_of("din3990", materials | {"load": load | {"torque": "20000 N*m", "speed": "420 rpm"}})
    both = first_values_of("din3990", materials | {"load": load | {"life": "80 h", "spectrum": [heavy, light]}})
    for step in ("S_H_1", "S_H_2", "S_F_1", "S_F_2"):
        assert both[step] == pytest.approx(single[step], rel=1e-6)
    assert both["sigma_HGend_1"] == both["sigma_HGref_1"]


def test_sizing_and_advice_go_by_din():
    din, iso = (first_values_of("sizing", standard) for standard in (DIN, ISO))
    assert din["a"] < iso["a"]
    assert min(din["S_H_1"], din["S_H_2"]) >= din["S_Hmin"]
    overloaded = DIN | {"load.power": "1200 kW"}
    failing = record_of("din3990", overloaded)
    offset = next(one.words for one in failing.advice.remedies if one.title == "Offset on the shaft")
    assert (failing.verdict, record_of("din3990", overloaded | {"pinion.shaft.offset": offset}).verdict) == (
        "fail",
        "pass",
    )


@pytest.mark.parametrize(
    ("name", "changes", "words"),
    [
        ("ring-gear", {}, "rating.standard: internal pairs are not rated by DIN 3990"),
        ("nrel-gearbox", {}, "give each planetary stage its own rating.standard"),
        ("conchoidal", {}, "rating.standard: the rating of conchoidal gears is adapted from ISO 6336"),
        ("pump-drive", {"rating.long_life_factor": 0.85}, "rating.long_life_factor: the life factors of DIN 3990 stay"),
        ("pump-drive", {"rating.contact_pattern": "favourable"}, "rating.contact_pattern: DIN 3990 has its own rule"),
        ("pump-drive", {"given.f_NT": 0.9}, "given.f_NT: the life factors"),
    ],
)
def test_what_it_does_not_cover_is_refused(name, changes, words):
    with pytest.raises(reportgen.InputError, match=words):
        record_of(name, DIN | changes)


def test_options_of_iso_are_no_credits():
    record = record_of("din3990", DIN | {"rating.long_life_factor": 1, "rating.flank_modification": "by-simulation"})
    assert ("key_unused" in codes(record), record.conclusion) == (True, "pass")
    assert not [one for one in record.leans_on if one.kind == "credit"]


def test_the_helix_factor_of_iso_is_a_cause():
    claimed = f"{1 / math.sqrt(math.cos(math.radians(11))):.4f}"
    (claim,) = record_of("din3990", DIN | {"claims.Z_beta": claimed}).claims
    assert (claim.status, claim.cause) == ("differs", "iso_helix_factor")


@pytest.mark.parametrize(("hours", "cycles"), [(100, 2.52e6), (4000, 1.008e8)])
def test_limited_pitting_follows_the_curve_of_part_11(hours, cycles):
    """Its two power laws, as github.com/hanslhansl/din3990 quotes them."""
    changes = {"rating.limited_pitting": "yes", "wheel.material": "18CrNiMo7-6", "pinion.material": HB_300}
    values = first_values_of("din3990", DIN | changes | {"load.life": f"{hours} h"})
    static = 700 * 1.6 * 1.1
    enduring = 700 * 1.1 * values["Z_L"] * values["Z_v"] * values["Z_R"]
    end, slope = (3e8, 0.3705) if cycles <= 1e7 else (1e9, 0.2791)
    expected = enduring * (end / cycles) ** (slope * math.log10(static / enduring))
    assert values["sigma_HG_1"] == pytest.approx(expected, rel=3e-3)


def test_the_steps_of_a_cutter_and_a_notch_are_borrowed():
    made = {"pinion.cutter.teeth": 30, "wheel.grinding_notch": {"depth": "0.2 mm", "radius": "3 mm"}}
    din, iso = (record_of("din3990", standard | made) for standard in (DIN, ISO))
    assert (din["sigma_F0_1"].value, din["sigma_F0_2"].value) == (iso["sigma_F0_1"].value, iso["sigma_F0_2"].value)
    assert {din[step].source[:8] for step in ("s_Fn_1", "rho_F_1", "h_Fe_1", "Y_S_2")} == {"ISO 6336"}
    assert {din[step].source[:8] for step in ("s_Fn_2", "rho_F_2", "h_Fe_2", "Y_S_1")} == {"DIN 3990"}


def test_a_suppliers_rating_by_method_b_is_ours_and_one_by_method_c_is_not():
    by_b, by_c = (Imported(edited(REPORT, "ISO 6336:2006 Method B", f"DIN 3990:1987 Method {one}")) for one in "BC")
    assert by_b["rating.standard"] == "DIN 3990:1987"
    assert ["DIN 3990" in (one.method("S_H_1") or "") for one in (by_b, by_c)] == [False, True]
