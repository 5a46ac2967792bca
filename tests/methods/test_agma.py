"""The rating to AGMA 2001 and 2101: its materials, its limits, and the rest of the program."""

import math
import re
from pathlib import Path

import numpy as np
import pytest

import reportgen
from reportgen.methods import catalogue
from reportgen.methods.rating.agma2001.standard import STANDARD
from reportgen.pair.inputs import parse_spec, stated_by
from reportgen.reporting.html.pages import Pages
from tests.samples_agma import METRIC, NUMBERS, SOFT, SPUR
from tests.support import ROOT, changed, codes, record_of, text_of

DRIVE = changed("agma-drive", {"document": None})
GEAR_TIPS = {"pinion": "d_a_1", "wheel": "d_a_2"}
ISO_LIMITS = {"treatment": "case-hardened", "sigma_Hlim": "1500 MPa", "sigma_Flim": "430 MPa"}


def drive(changes):
    return record_of(DRIVE, changes)


def calculated(changes, **steps):
    """The formulas alone, which is quicker than a record."""
    stated = stated_by(parse_spec(text_of(changed(DRIVE, changes)), Path("gears.yaml")))
    return stated.run(stated.inputs.values() | steps, stated.given, {}).calculation.values


def messages(record, code):
    return " ".join(finding.message for finding in record.findings if finding.code == code)


@pytest.mark.parametrize(
    ("material", "grades"),
    [
        ({"treatment": "through-hardened", "hardness": "300 HBW"}, [(866, 248.2), (960, 323.9)]),
        ({"treatment": "induction-hardened"}, [(1170, 310), (1310, 380)]),
        ({"treatment": "induction-hardened", "hardness": "580 HV"}, [(1205, 310), (1345, 380)]),
        ({"treatment": "case-hardened"}, [(1240, 380), (1550, 450), (1895, 515)]),
        ({"name": "42CrMo4 nitrided", "core_hardness": "300 HBW"}, [(1035, 254.2), (1125, 334.7)]),
    ],
)
def test_the_stress_numbers_of_both_editions(material, grades):
    """The metric ones are published, and those in psi must round to nearly the same."""
    for grade, expected in enumerate(grades, 1):
        for edition, within in ((METRIC, 1e-9), ({}, 5e-3)):
            values = calculated(edition | {"wheel.material": material | {"agma_grade": grade}})
            assert (values["s_ac_2"], values["s_at_2"]) == pytest.approx(expected, rel=within)


@pytest.mark.parametrize(
    ("material", "static"),
    [
        ({"treatment": "case-hardened"}, (1.4723, 2.7001)),
        ({"treatment": "nitrided", **NUMBERS}, (1.0999, 2.0002)),
        ({"treatment": "through-hardened", "hardness": "400 HBW"}, (1.4723, 3.4003)),
        ({"treatment": "normalized", "hardness": "160 HBW"}, (1.4723, 1.5995)),
        ({"treatment": "normalized", **NUMBERS}, (1.4723, 1.5995)),
        ({"treatment": "nitrocarburized", **NUMBERS}, (1, 1.04)),
    ],
)
def test_life_curves_start_at_the_published_values_and_have_no_leap(material, static):
    def factors(cycles, curve="general"):
        values = calculated({"pinion.material": material, "rating.life_curve": curve}, N_L_1=cycles)
        return values["Z_N_1"], values["Y_N_1"]

    assert factors(10.0) == pytest.approx(static, abs=1e-4)
    for knee in (3e6, 1e7):
        for curve in ("general", "critical"):
            assert factors(1.0001 * knee, curve) == pytest.approx(factors(0.9999 * knee, curve), rel=2e-3)


@pytest.mark.parametrize("width", [25, 432])
def test_the_pinion_proportion_factor_has_no_leap(width):
    narrow, wide = (calculated(METRIC, b_1=one, b_2=one)["C_pf"] for one in (width - 0.01, width + 0.01))
    assert narrow == pytest.approx(wide, abs=5e-4)


@pytest.mark.parametrize("enclosure", ["open", "commercial", "precision", "extra-precision"])
def test_the_constants_in_inches_agree_with_the_metric_ones(enclosure):
    """The two sets come from different sources, and each has three digits."""
    widths = dict.fromkeys(("b_1", "b_2"), np.array([20.0, 100, 400, 800]))
    inch, metric = (calculated(edition | {"rating.enclosure": enclosure}, **widths) for edition in ({}, METRIC))
    for step in ("C_pf", "C_ma", "K_v", "v_wmax"):
        assert inch[step] == pytest.approx(metric[step], rel=3e-3)


@pytest.mark.parametrize(
    ("changes", "step", "ratio"),
    [
        ({"rating.reliability": "99.9%"}, "S_H_2", 1 / 1.25),
        ({"rating.reliability": 50}, "S_F_1", 1 / 0.7),
        ({"wheel.reversed_bending": "yes"}, "S_F_2", 0.7),
        ({"given": {"K_gamma": 1.21}}, "S_H_1", 1 / 1.1),
        ({"given": {"C_f": 1.21, "Y_theta": 1.1}}, "S_H_1", 1 / 1.21),
        ({"given": {"K_s_2": 1.2}}, "S_F_2", 1 / 1.2),
        ({"pinion.material.s_at": "32500 psi"}, "S_F_1", 0.5),
        ({"rating.transmission_accuracy": "Q10"}, "K_v", 1),
        ({"rating.helix_modification": "end-relief"}, "K_Hbeta", 1),
    ],
)
def test_an_option_acts_as_its_factor_says(changes, step, ratio):
    assert calculated(changes)[step] == pytest.approx(ratio * calculated({})[step])


@pytest.mark.parametrize(("roughness", "factor"), [(0.8, 1 + 0.00075 * 150 * math.exp(-0.3584)), (1.7, 1)])
def test_only_a_smooth_pinion_hardens_its_wheel(roughness, factor):
    soft = {"wheel.material": SOFT | {"hardness": "300 HBW"}, "pinion.roughness": {"flank_Ra": f"{roughness} um"}}
    assert calculated(soft)["Z_W_2"] == pytest.approx(factor)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"rating.transmission_accuracy": 9}, "opposite ways"),
        ({"rating.transmission_accuracy": "Q3"}, "A2 to A12, or Q5 to Q15"),
        ({"rating.reliability": "95 %"}, "state Y_Z under given"),
        ({"wheel.material": SOFT | {"agma_grade": 3}}, "no grade 3 for through-hardened steel"),
        ({"wheel.material": {"treatment": "through-hardened"}}, "wheel.material.hardness"),
        ({"wheel.material": "42CrMo4 nitrided"}, "wheel.material.core_hardness"),
        ({"wheel.material": {"name": "C45 nitrided", "core_hardness": "200 HBW"}}, "those of alloy steel"),
        ({"wheel.material": {"name": "G42CrMo4", "s_ac": "700 MPa"}}, "cast steel\n *Fix: state s_at"),
        ({"wheel.material": {"name": "CuSn12", **NUMBERS}}, "copper alloy"),
        ({"wheel.material": "4140"}, "does not tell how"),
        ({"load": {"spectrum": [{"share": 1, "torque": "500 N*m", "speed": "900 rpm"}]}}, "a spectrum is not rated"),
        ({"pinion.grinding_notch": {"depth": "0.1 mm", "radius": "2 mm"}}, "no factor for a grinding notch"),
        ({"wheel.cutter": {"teeth": 30}}, "that a hob or a rack cuts"),
        ({"given": {"K_m": 1.3}}, r"did you mean K_Hbeta\?"),
        ({"claims": {"J_1": 0.4}}, r"did you mean Y_J_1\?"),
        ({"given": {"K_s_1": 0.8}}, "out of range"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(reportgen.InputError, match=words):
        drive(changes)


def test_conchoidal_gears_are_refused():
    with pytest.raises(reportgen.InputError, match="not adapted to conchoidal"):
        record_of("conchoidal", METRIC)


@pytest.mark.parametrize(
    ("changes", "conclusion", "words"),
    [
        ({"pinion.shaft.offset": "6 in"}, "conditional", "overhung"),
        ({"lubricant.temperature": "130 degC"}, "conditional", "temperature factor"),
        ({"load.life": "100000 h"}, "conditional", "end at 10¹⁰"),
        ({"gears.face_width": "8 in", "pinion.shaft": None}, "conditional", "wider than twice"),
        ({"load.speed": "9000 rpm", "load.life": "1000 h"}, "conditional", "faster than"),
        ({"wheel.material.hardness": "56 HRC"}, "conditional", "58 HRC at grades 2"),
        ({"wheel.material.hardness": "300 HBW"}, "incomplete", "no hardened surface"),
        ({"wheel.material": SOFT | {"hardness": "60 HRC"}}, "incomplete", "far above the 400"),
        ({"wheel.inner_diameter": "11.45 in", "load.power": "50 hp"}, "conditional", "Below 0.75"),
        ({"wheel.inner_diameter": "11.6 in"}, "incomplete", "no rim thickness factor"),
        (
            SPUR
            | {
                "pair.basic_rack": {"addendum": 1.35, "dedendum": 1.6, "root_radius": 0.1},
                "pinion.profile_shift": 0.2,
                "pair.centre_distance": "7.75 in",
            },
            "incomplete",
            "contact ratio of 2 or more",
        ),
    ],
)
def test_limits_of_the_method(changes, conclusion, words):
    record = drive(changes)
    assert words in messages(record, "outside_validity")
    assert record.conclusion == conclusion


def test_a_thin_rim_leaves_only_its_own_root_unchecked():
    record = drive({"wheel.inner_diameter": "11.6 in"})
    assert "S_F_1" in record and "S_F_2" not in record
    assert "The root on the thin rim" in [omission.subject for omission in record.not_checked]


def test_an_internal_pair_needs_its_j():
    without, given = (record_of("ring-gear", METRIC | one) for one in ({}, {"given.Y_J_1": 0.5, "given.Y_J_2": 0.6}))
    assert without.conclusion == "incomplete" and "S_H_2" in without and "S_F_1" not in without
    assert any("Y_J_1 and Y_J_2" in omission.reason for omission in without.not_checked)
    assert given["sigma_F_1"].value * 0.5 * given["Y_B_2"].value == pytest.approx(given["sigma_F_2"].value * 0.6)


def test_worn_teeth_are_not_passed_as_new():
    record = record_of("inspection", METRIC)
    assert "those of new teeth" in messages(record, "outside_validity")
    assert "The strength of the worn teeth" in [omission.subject for omission in record.not_checked]


@pytest.mark.parametrize("name", ["pump-drive", "scuffing", "sizing", "reducer", "ring-gear"])
def test_nothing_comes_from_iso_6336(name):
    record = record_of(name, METRIC)
    assert not [step.id for step in record.steps if re.match(r"ISO 6336-|ISO/TR 13989", step.source)]
    assert not [note.heading for note in record.provenance.notes if "ISO 6336" in " ".join(note.paragraphs)]
    assert any("Scuffing" in omission.subject for omission in record.not_checked)


def test_keys_of_iso_6336_are_reported_and_change_nothing():
    plain = drive({"gears.material": {"treatment": "case-hardened"}, "load.power": "100 hp"})
    keys = {"rating.root_form": "generated", "pinion.tip_relief": "20 um", "lubricant.supply": "spray"}
    record = drive({"gears.material": ISO_LIMITS, "load.power": "100 hp", **keys})
    assert all(key in messages(record, "key_unused") for key in (*keys, "wheel.material.sigma_Hlim"))
    assert record.checks == plain.checks and record.conclusion == plain.conclusion == "pass"


def test_every_key_of_a_method_that_agma_leaves_out_is_reported_or_refused():
    """Those of the rating and the oil are reported unless they are listed as read, and the others are refused."""
    folders = {method.folder for method in catalogue.METHODS} - set(STANDARD.methods) | {"rating.iso6336"}
    places = [place for one in folders if (keys := catalogue.module_of(one, "keys")) for place in keys.KEYS.places]
    others = {key.name for place in places if place.section not in ("rating", "lubricant") for key in place.keys}
    assert others == {"spectrum", "cutter", "grinding_notch"}


def test_a_peak_torque_is_not_passed():
    assert drive({"load.peak_torque": "2000 N*m"}).conclusion == "incomplete"


def test_a_chamfer_is_rated_like_a_shorter_tip():
    tips = {f"{gear}.tip_diameter": f"{calculated({})[step] - 1} mm" for gear, step in GEAR_TIPS.items()}
    chamfered, shorter, plain = (calculated(one) for one in ({"gears.tip_chamfer": "0.5 mm"}, tips, {}))
    for step in ("Z_I", "Y_J_1", "Y_J_2"):
        assert chamfered[step] == pytest.approx(shorter[step], rel=1e-4) != plain[step]
    assert chamfered["Z_I"] < 0.95 * plain["Z_I"]


def test_a_protuberance_thins_the_root_by_the_undercut_that_grinding_leaves():
    relieved = calculated({"wheel.tool": {"protuberance": "0.15 mm", "grinding_stock": "0.1 mm"}})
    plain = calculated({})
    assert plain["s_FJ_2"] - relieved["s_FJ_2"] == pytest.approx(2 * 0.05 / math.cos(math.radians(20)), rel=0.15)
    assert relieved["Y_J_2"] < plain["Y_J_2"] and relieved["Y_J_1"] == plain["Y_J_1"]


def test_a_check_that_is_asked_for_and_not_made_is_a_condition():
    record = drive({"lubricant.fzg_stage": 12})
    assert record.conclusion == "conditional" and "scuffing" in messages(record, "check_not_made")


def test_keys_of_agma_are_reported_under_iso_6336_unless_it_is_compared():
    keys = {"rating.reliability": "99.9 %", "pinion.material": {"name": "18CrNiMo7-6", "agma_grade": 2}}
    record = record_of("pump-drive", keys)
    assert "rating.reliability and pinion.material.agma_grade" in messages(record, "key_unused")
    assert record.checks == record_of("pump-drive", {}).checks
    assert "key_unused" not in codes(record_of("pump-drive", keys | {"rating.compare": ["AGMA 2101-D04"]}))


@pytest.mark.parametrize(
    ("changes", "code", "words"),
    [
        ({"rating.enclosure": None, "rating.min_bending_safety": 1.9}, "assumption_decides", "rating.enclosure"),
        ({"rating.transmission_accuracy": None, "rating.min_bending_safety": 1.9}, "assumption_decides", "With A8"),
        ({"gears.thickness_allowance": None, "rating.min_bending_safety": 1.95}, "assumption_decides", "allowance"),
        ({"rating.reliability": "90 %", "rating.min_bending_safety": 2.1}, "credit_decides", "lower reliability"),
        ({"gears.material.agma_grade": 3, "rating.min_bending_safety": 2.1}, "credit_decides", "grade"),
        ({"gears.material": SOFT | {"s_ac": "225 ksi", "s_at": "65 ksi"}}, "credit_decides", "above the table"),
        ({"wheel.material.name": "EN-GJL-250"}, "unlikely_value", "says grey cast iron"),
        ({"gears.material.elastic_modulus": "100 GPa"}, "unlikely_value", "is usual for case-hardened"),
        ({"pair.accuracy.grade": 10}, "unlikely_value", "coarser grade 10"),
        ({"gears.material": {"s_ac": "225 ksi", "s_at": "65 ksi"}}, "treatment_assumed", "case-hardened"),
    ],
)
def test_what_the_verdict_leans_on(changes, code, words):
    record = drive(changes)
    assert record.conclusion == "conditional" and words in messages(record, code)


def test_the_permissible_power_uses_up_the_first_safety():
    record = drive({})
    factor = min(record["S_F_1"].value / 1.4, (record["S_H_1"].value / 1.1) ** 2)
    assert record["P_perm"].value == pytest.approx(factor * record["P"].value, rel=1e-4)


def test_the_advice_passes_when_it_is_typed():
    weak = {"gears.material": SOFT | {"hardness": "300 HBW"}, "load.power": "125 hp"}
    advice = {remedy.title: remedy.words for remedy in drive(weak).advice.remedies if remedy.check}
    hardness = int(advice["Hardness"].split()[0])
    assert drive(weak | {"gears.material.hardness": f"{hardness} HBW"}).verdict == "pass"
    assert drive(weak | {"gears.material.hardness": f"{hardness - 10} HBW"}).verdict == "fail"
    assert advice["Metallurgical grade"] == "2 for both gears"
    assert drive(weak | {"gears.material.agma_grade": 2}).verdict == "pass"


def test_sizing_takes_the_smallest_size_that_passes():
    spec = {
        "sizing": {"ratio": 4},
        "load": {"power": "30 kW", "speed": "1500 rpm"},
        "rating": {"standard": "AGMA 2101-D04"},
    }
    record = record_of(spec)
    assert record.verdict == "pass" and record["s_ac_1"].value == 1240
    smaller = round(record["a"].value / 1.12)
    assert record_of(spec, {"pair.centre_distance": f"{smaller} mm"}).verdict == "fail"


def test_sizing_grows_until_a_rim_can_be_rated():
    spec = {"sizing": {"ratio": 4}, "wheel": {"inner_diameter": "218 mm"}, "rating": {"standard": "AGMA 2101-D04"}}
    stated = {"pair.normal_module": "3 mm", "pair.helix_angle": "0 deg", "pinion.profile_shift": 0.3}
    record = record_of(spec, stated | {"load": {"power": "30 kW", "speed": "1500 rpm"}})
    assert record.verdict == "pass" and record["m_B_2"].value > 0.5


def test_a_search_does_not_take_a_pair_that_cannot_be_rated():
    search = {"vary": {"wheel.inner_diameter": ["11.0 in", "11.7 in"]}, "maximise": "d_i_2"}
    assert drive({"search": search})["d_i_2"].value == pytest.approx(11 * 25.4)


@pytest.mark.parametrize(
    ("theirs", "step", "cause"),
    [
        ({"rating.spur_load_point": "tip"}, "Y_J_1", "load_point"),
        ({"gears.material.agma_grade": 3}, "S_F_1", "other_grade"),
        ({"rating.enclosure": "open"}, "K_Hbeta", "other_enclosure"),
    ],
)
def test_a_suppliers_other_way_is_named(theirs, step, cause):
    claimed = calculated(SPUR | theirs)[step]
    (claim,) = drive(SPUR | {"claims": {step: f"{claimed:.4f}"}}).claims
    assert claim.cause == cause


def test_textbook_ways_are_named():
    values = calculated(SPUR)
    angle, ratio = math.radians(values["alpha_wt"]), 71 / 22
    shigley = math.cos(angle) * math.sin(angle) / 2 * ratio / (ratio + 1)
    for step, value, cause in (("Z_I", shigley, "pitch_point"), ("S_H_2", values["S_H_2"] ** 2, "safety_on_load")):
        assert drive(SPUR | {"claims": {step: f"{value:.4f}"}}).claims[0].cause == cause


@pytest.mark.parametrize(
    ("edition", "symbols"),
    [({}, ("K_m", "s_c_1", "J_2", "s_ac_1")), (METRIC, ("K_H", "sigma_H_1", "Y_J_2", "sigma_HP_1"))],
)
def test_each_edition_has_its_symbols_and_no_two_steps_share_one(edition, symbols):
    record = drive(edition)
    assert tuple(map(record.spelled, ("K_Hbeta", "sigma_H_1", "Y_J_2", "s_ac_1"))) == symbols
    assert len({record.spelled(step.id) for step in record.steps}) == len(record.steps)
    words = re.sub("<[^>]*>", "", Pages(record).render(for_print=True))
    assert "Ko" in words and "KHβ" not in words


def test_page_one_says_that_a_grade_is_assumed():
    words = re.sub("<[^>]*>", "", Pages(drive({"wheel.material.agma_grade": None})).render(for_print=True))
    assert "case-hardened, grade 2" in words and "case-hardened, grade 1 (assumed)" in words


def test_the_spec_in_the_manual_passes():
    page = (ROOT / "docs" / "standards.md").read_text(encoding="utf-8")
    assert record_of(re.search("## AGMA.*?```yaml\n(.*?)```", page, re.S)[1]).conclusion == "pass"
