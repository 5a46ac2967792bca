"""Sizing, the choice of profile shift, wear, and helical against spur."""

from math import acos, atan, cos, gcd, pi, radians, tan

import numpy as np
import pytest

import reportgen
from reportgen.methods.sizing.dimensions import CENTRE_DISTANCES
from reportgen.reporting.html.pages import Pages
from tests.references.papers import LEAST_WEAR as PAPER
from tests.support import changed, codes, misses, record_of, values_of

WORN = changed(
    PAPER,
    {
        "gears.material": {"hardness": "650 HBW"},
        "load": {"torque": "200 N*m", "speed": "1450 rpm", "life": "20000 h"},
        "wear": {"coefficient": "1e-9", "limit": "0.4 mm"},
    },
)
BARE = {"sizing": {"ratio": 4}, "load": {"torque": "250 N*m", "speed": "1450 rpm"}}


def message(record, code):
    return next(finding.message for finding in record.findings if finding.code == code)


def test_the_shift_for_least_wear_makes_both_sums_equal():
    record = record_of(PAPER)
    assert record["D_1"].value == pytest.approx(record["D_2"].value)
    assert not misses(record, "alpha_wt 0.39922 rad, D_1 0.5") and not record.findings


def test_softer_wheel_against_a_separate_calculation():
    hardness = {"pinion.material": {"hardness": "600 HBW"}, "wheel.material": {"hardness": "300 HBW"}}
    assert not misses(record_of(PAPER, hardness), "x_1 0.5955, D_max 0.3193", absolute=0.0001)


def test_wear_life_against_a_separate_calculation():
    assert not misses(record_of(WORN), "U_h 2.3576e-9 mm/s, h_w 0.08556, t_wear 93500", relative=0.001)
    worn_out = record_of(WORN, {"load.life": "100000 h"})
    assert (worn_out.verdict, worn_out.checks[0].step, "wear_limit_exceeded" in codes(worn_out)) == (
        "fail",
        "h_w",
        True,
    )


def test_plotted_layers_end_at_the_wear_sums():
    record = record_of(WORN, {"pinion.material": {"hardness": "400 HBW"}, "shift.goal": "sliding"})
    total = next(figure for figure in record.figures if figure.id == "worn-layers").lines[2].points
    scale = record["U_h"].value * 20000
    assert (total[0][1], total[-1][1]) == pytest.approx(
        (scale * record["D_1"].value, scale * record["D_2"].value), rel=1e-5
    )


def test_wear_says_what_it_lacks_and_when_its_model_does_not_hold():
    assert "wheel.material.hardness" in " ".join(
        gap.reason for gap in record_of(WORN, {"gears.material": None}).not_checked
    )
    assert "overlap ratio" in message(record_of(WORN, {"gears.face_width": "45 mm"}), "outside_validity")


def test_a_limit_decides_and_is_named():
    record = record_of(PAPER, {"shift.min_tip_thickness": 0.45})
    assert record["s_an_1"].value == pytest.approx(0.9)
    assert "pinion's tip thickness" in message(record, "shift_limited")


def test_no_shift_clear_of_the_limits():
    record = record_of(PAPER, {"pinion.teeth": 9, "wheel.teeth": 12, "pair.centre_distance": None})
    assert record.verdict == "fail"
    assert "undercut of the pinion" in message(record, "goal_not_met")


@pytest.mark.parametrize(
    ("goal", "cost"),
    [
        ("wear", lambda values: values["D_max"]),
        ("sliding", lambda values: -min(values["zeta_f_1"], values["zeta_f_2"])),
        ("bending", lambda values: abs(values["S_F_1"] - values["S_F_2"])),
        ("loss", lambda values: values["H_V"]),
    ],
)
def test_a_neighbouring_shift_typed_in_is_worse(goal, cost):
    best = values_of("least-wear", {"shift.goal": goal})
    for nudge in (-0.003, 0.003):
        assert cost(values_of("least-wear", {"shift": None, "pinion.profile_shift": best["x_1"] + nudge})) > cost(best)


@pytest.mark.parametrize(("teeth", "total"), [((14, 31), 0.3), ((23, 24), -0.3), ((40, 150), 0), ((12, 90), 1)])
def test_just_beyond_the_limits_a_check_objects(teeth, total):
    spec = changed(PAPER, {"pinion.teeth": teeth[0], "wheel.teeth": teeth[1], "pair.centre_distance": None})
    spec = changed(spec, {"gears.material": "16MnCr5", "gears.thickness_allowance": "-0.06 mm"})
    values = values_of(spec, {"shift.sum": total})

    def all_pass(shift):
        record = record_of(spec, {"shift": None, "pinion.profile_shift": shift, "wheel.profile_shift": total - shift})
        return all(check.passed for check in record.checks)

    low, high = values["x_1_low"], values["x_1_high"]
    assert [all_pass(shift) for shift in (low - 1e-4, low + 1e-4, high - 1e-4, high + 1e-4)] == [
        False,
        True,
        True,
        False,
    ]


def test_sizing_from_load_against_a_separate_calculation():
    steel = {"treatment": "case-hardened", "sigma_Hlim": "1500 MPa", "sigma_Flim": "430 MPa"}
    changes = {"pinion": {"material": steel}, "wheel": {"material": steel}, "pair": None}
    changes |= {"rating": {"standard": "ISO 6336:2006", "min_pitting_safety": 1.38}}
    changes |= {"given": {"K_Hbeta": 1.1, "K_v": 1.05, "K_Halpha": 1.1, "K_Falpha": 1.1}}
    expected = "a 200.0, b 63.0, m_n 4.00, z_1 16.0, z_2 80.0, S_H_1 1.441, S_F_2 3.547"
    assert not misses(record_of("sizing", changes), expected, relative=0.002)


@pytest.mark.parametrize(("torque", "ratio"), [(2, 3), (250, 4), (9000, 2.2), (60000, 6.3)])
def test_torque_speed_and_ratio_give_the_smallest_pair_that_passes(torque, ratio):
    spec = changed(BARE, {"load.torque": f"{torque} N*m", "load.speed": "300 rpm", "sizing.ratio": ratio})
    record = record_of(spec)
    assert (record.verdict, "S_F_2" in record, record["material_1"].kind) == ("pass", True, "default")
    assert record["u"].value == pytest.approx(ratio, rel=0.03)
    smaller = CENTRE_DISTANCES.sizes[CENTRE_DISTANCES.sizes.index(record["a"].value) - 1]
    assert record_of(spec, {"pair.centre_distance": f"{smaller} mm"}).verdict == "fail"


@pytest.mark.parametrize(
    "fixed",
    [
        {"pair.normal_module": "2.5 mm"},
        {"pair.diametral_pitch": "8 DP"},
        {"pair.helix_angle": "0 deg"},
        {"pair.centre_distance": "185 mm"},
        {"pinion.teeth": 21},
        {"wheel.teeth": 97},
        {"pinion.teeth": 21, "wheel.teeth": 85, "pair.centre_distance": "200 mm"},
        {"pinion.teeth": 21, "pair.normal_module": "4 mm", "pair.helix_angle": "15 deg"},
        {"wheel.face_width": "48 mm"},
        {"pinion.profile_shift": 0.3},
        {"pinion.profile_shift": 0.3, "wheel.profile_shift": -0.1},
    ],
    ids=" ".join,
)
def test_sizing_keeps_what_is_fixed(fixed):
    record = record_of(BARE, fixed)
    assert {step.key for step in record.steps if step.kind == "input"} >= fixed.keys()
    assert record.verdict == "pass"
    assert record["u"].value == pytest.approx(4, rel=0.03)
    assert "Sizing" in Pages(record).render(for_print=False)


def test_wheel_teeth_are_added_against_a_large_sum_of_shifts():
    # 2 * 103 * cos 12.5° / (2 * 6) is 16.76 teeth, so 16 and 80 leave 4.6 teeth to be made up by shift.
    fixed = {
        "sizing.ratio": 5,
        "pair": {"centre_distance": "103 mm", "normal_module": "2 mm", "helix_angle": "12.5 deg"},
    }
    tight, wide = (
        record_of(BARE, fixed | {"load": None, "sizing.ratio_tolerance": share}) for share in ("3 %", "10 %")
    )
    assert (teeth_of(tight), "since 16 and 82 teeth" in tight["z_1"].row) == ((17, 83), True)
    assert (teeth_of(wide), wide["x_sum"].value <= 1.2) == ((16, 83), True)


PUMP = {
    "load": {"power": "75 kW", "speed": "1480 rpm", "application_factor": 1.5, "life": "50000 h"},
    "sizing": {"ratio": 4.5},
}
HUNTING = changed(BARE, {"sizing.hunting_tooth": "yes"})


def teeth_of(record):
    return round(record["z_1"].value), round(record["z_2"].value)


def shift_sum(teeth, module, helix, distance):
    """From the involute function, for a pressure angle of 20°."""
    transverse = atan(tan(radians(20)) / cos(radians(helix)))
    working = acos(teeth * module / cos(radians(helix)) / 2 * cos(transverse) / distance)
    return teeth * (tan(working) - working - tan(transverse) + transverse) / (2 * tan(radians(20)))


def test_the_pinion_is_rounded_up_where_that_is_stronger():
    record = record_of(PUMP)
    size = [record[step].value for step in ("m_n", "beta", "a")]
    # 3 % allow up to 78 teeth for a pinion of 17, and 79 to 83 for one of 18.
    assert shift_sum(17 + 78, *size) > 1.2 > shift_sum(18 + 79, *size) > 0 > shift_sum(18 + 80, *size)
    assert teeth_of(record) == (18, 79)
    assert "large_shift_sum" not in codes(record)
    pair = {"normal_module": f"{size[0]} mm", "helix_angle": f"{size[1]} deg", "centre_distance": f"{size[2]} mm"}
    down = record_of(PUMP, {"pair": pair, "pinion.teeth": 17, "wheel.teeth": 78})
    assert record["S_H_1"].value > down["S_H_1"].value
    assert "rounded up, since 17 and 78 teeth" in record["z_1"].row
    assert f"{shift_sum(17 + 78, *size):.2f}" in record["z_1"].row
    assert record["z_2"].row.startswith("2 fewer") and f"{shift_sum(18 + 79, *size):.3f}" in record["z_2"].row


def test_rounding_up_keeps_to_the_tolerance_of_the_ratio():
    # No whole number is within 0.1 % of 4.47 times 18, and 76 is of 4.47 times 17.
    fixed = {"load": None, "pair": {"centre_distance": "200 mm", "normal_module": "4 mm"}}
    record = record_of(PUMP, fixed | {"sizing": {"ratio": 4.47, "ratio_tolerance": "0.1 %"}})
    assert (teeth_of(record), "large_shift_sum" in codes(record)) == ((17, 76), True)


@pytest.mark.parametrize(
    "fixed",
    [
        {},
        {"sizing.ratio": 1},
        {"sizing.ratio": 2, "sizing.overlap_ratio": 0},
        {"pinion.teeth": 20},
        {"pinion.teeth": 21, "pair.normal_module": "4 mm"},
        {"pinion.teeth": 24, "pair.centre_distance": "200 mm"},
        {"wheel.teeth": 136},
        {"pair.normal_module": "2.5 mm"},
        {"pair.centre_distance": "200 mm"},
        {"pinion.profile_shift": 0.3, "wheel.profile_shift": -0.1},
    ],
    ids=" ".join,
)
def test_a_hunting_tooth_within_the_tolerance(fixed):
    record = record_of(HUNTING, fixed)
    pinion, wheel = teeth_of(record)
    assert gcd(pinion, wheel) == 1 and pinion < wheel
    assert wheel / pinion == pytest.approx(fixed.get("sizing.ratio", 4), rel=0.03)
    assert {step.key for step in record.steps if step.kind == "input"} >= fixed.keys()
    assert (record.verdict, "no_hunting_tooth" in codes(record)) == ("pass", False)
    assert "Hunting tooth" in Pages(record).render(for_print=False)


def test_the_pinion_is_rounded_up_for_a_hunting_tooth():
    # 2 * 50.9 / (2 * 3) is 16.97 teeth. 3 % allow only 32 for a pinion of 16, and 33 to 35 for one of 17.
    pair = {"centre_distance": "50.9 mm", "normal_module": "2 mm", "helix_angle": "0 deg"}
    record = record_of(HUNTING, {"load": None, "sizing.ratio": 2, "pair": pair})
    assert (teeth_of(record), "common factor" in record["z_1"].row) == ((17, 33), True)


@pytest.mark.parametrize(
    ("fixed", "words"),
    [
        ({"pinion.teeth": 20, "wheel.teeth": 80}, "states both"),
        ({"sizing.ratio_tolerance": "0 %"}, "tolerance"),
        ({"wheel.teeth": 80}, "tolerance"),  # 19 and 21 teeth both miss the ratio by about 5 %.
    ],
)
def test_a_hunting_tooth_that_cannot_be_had_is_a_warning(fixed, words):
    record = record_of(HUNTING, fixed)
    assert words in message(record, "no_hunting_tooth")
    assert (record.verdict, record["u"].value) == ("pass", 4)


def test_a_hunting_tooth_is_only_sought_if_asked_for():
    silent, declined = (record_of(BARE, {"pinion.teeth": 20, "sizing.hunting_tooth": say}) for say in (None, "no"))
    assert teeth_of(silent) == teeth_of(declined) == (20, 80)
    assert "hunting_tooth" not in silent and "no_hunting_tooth" not in codes(silent) | codes(declined)


def test_no_size_carries_the_load():
    record = record_of(BARE, {"pair.normal_module": "1 mm", "gears.face_width": "8 mm", "load.torque": "3000 N*m"})
    assert record.verdict == "fail"
    assert "tooth breakage" in message(record, "goal_not_met")


@pytest.mark.parametrize(
    ("spec", "key"),
    [
        ({"sizing": {"ratio": 4}}, "sizing"),
        (changed(BARE, {"pair": {"centre_distance": "20 mm", "normal_module": "4 mm"}}), "pair.centre_distance"),
        (changed(PAPER, {"pinion.profile_shift": 0.2}), "pinion.profile_shift"),
        (changed(PAPER, {"shift.goal": "bending"}), "shift.goal"),
        (changed(PAPER, {"shift.sum": 0.5}), "shift.sum"),
        (changed(PAPER, {"pair.centre_distance": "80 mm"}), "pair.centre_distance"),
        (changed(WORN, {"wear.coefficient": None}), "wear.coefficient"),
    ],
)
def test_refusals(spec, key):
    with pytest.raises(reportgen.InputError) as refusal:
        record_of(spec)
    assert [fault.key for fault in refusal.value.faults] == [key]


def test_helical_against_spur():
    """The ratio is from a separate calculation."""
    assert not misses(record_of("wind-turbine", {}), "theta_k 1.133", relative=0.001)
    assert "theta_k" not in record_of("fzg-type-c", {})


@pytest.mark.parametrize("width", [10, 25, 40, 70])
def test_least_length_against_the_lines_of_contact_in_motion(width):
    values = values_of("pump-drive", {"gears.face_width": f"{width} mm", "load": None})
    slope, pitch = tan(radians(values["beta_b"])), values["p_bt"]
    starts = np.linspace(0, pitch, 4001)[:, None] + pitch * np.arange(-6, 6)
    inside = np.clip(starts + width * slope, 0, values["g_alpha"]) - np.clip(starts, 0, values["g_alpha"])
    assert values["L_min"] == pytest.approx(
        (inside.sum(axis=1) / slope / cos(radians(values["beta_b"]))).min(), rel=1e-3
    )


def test_iso_ratio_is_that_of_two_rated_pairs():
    # At this helix angle, 24 and 96 teeth have the diameters of 25 and 100 spur teeth.
    common = {"pair.centre_distance": None, "pinion.profile_shift": 0, "gears.thickness_allowance": None}
    angle = f"{np.arccos(0.96) * 180 / pi} deg"
    helical = values_of("pump-drive", common | {"pair.helix_angle": angle, "pinion.teeth": 24, "wheel.teeth": 96})
    spur = values_of("pump-drive", common | {"pair.helix_angle": "0 deg", "pinion.teeth": 25, "wheel.teeth": 100})
    assert helical["theta_ISO"] == pytest.approx((spur["sigma_H0"] / helical["sigma_H0"]) ** 2)


HEAVY = changed(BARE, {"load.torque": "400 N*m"})


@pytest.mark.parametrize("ratio", [8, 10, 12])
def test_a_high_ratio_gets_a_smaller_module_and_a_sound_pair(ratio):
    record = record_of(HEAVY, {"sizing.ratio": ratio})
    assert record.verdict == "pass"
    assert record["eps_alpha"].value >= 1 and record["x_sum"].value <= 2


def test_stated_proportions_are_kept_and_named_as_in_the_way():
    record = record_of(HEAVY, {"sizing.ratio": 10, "sizing.width_to_module": [15, 20]})
    assert "sizing.width_to_module" in record.findings[0].message


def test_stated_module_and_teeth_leave_one_size():
    record = record_of(HEAVY, {"pair.normal_module": "2 mm", "pinion.teeth": 20})
    assert (record["a_R"].value, record["b"].value) == (100, 32)
    assert "stated module and teeth" in message(record, "goal_not_met")


def test_stated_teeth_in_a_housing_take_the_nearest_module_or_name_it():
    housed = changed(HEAVY, {"pair.centre_distance": "200 mm", "pinion.teeth": 23, "sizing.overlap_ratio": 0})
    assert record_of(housed)["m_n"].value == 3.5  # 400 mm over 115 teeth is 3.478 mm.
    with pytest.raises(reportgen.InputError, match="module of 4"):
        record_of(housed, {"pinion.teeth": 20, "pair.helix_angle": "15 deg"})


@pytest.mark.slow
def test_sizing_goes_on_while_wear_alone_is_in_the_way():
    record = record_of(HEAVY, {"wear": {"coefficient": "1e-7", "limit": "0.3 mm"}})
    assert record.verdict == "pass" and record["a"].value > 4 * record["a_calc"].value


def test_a_spur_pair_is_not_compared_with_a_spur_pair():
    assert "helical" not in {chapter.id for chapter in record_of("fzg-type-c", {}).chapters}


def test_one_known_hardness_is_not_silently_taken_for_both():
    assert "hardness_assumed" in codes(record_of(WORN, {"pinion.material": None}))
    assert "hardness_assumed" not in codes(record_of(WORN))


@pytest.mark.parametrize(
    "changes", [{"pinion.tip_diameter": "39 mm", "wheel.tip_diameter": "168 mm"}, {"given.x_1_high": 0.2}]
)
def test_what_cannot_steer_the_shift_is_refused(changes):
    with pytest.raises(reportgen.InputError):
        record_of(PAPER, changes)
