"""The strength of worn teeth. No source publishes it, so the tests derive it again, and state its properties."""

import math
import random
import re

import numpy as np
import pytest
from scipy.optimize import brentq

import reportgen
from tests.support import changed, codes, record_of, write

KILN = {
    "pair": {"normal_module": "18 mm", "accuracy": {"grade": 8}},
    "pinion": {"teeth": 25, "face_width": "320 mm", "profile_shift": 0.4, "material": "34CrNiMo6"},
    "wheel": {"teeth": 168, "face_width": "300 mm", "profile_shift": -0.4, "material": "34CrNiMo6"},
    "load": {"torque": "32 kNm", "speed": "48 rpm", "application_factor": 1.2, "life": "40000 h"},
    "lubricant": {"viscosity_40": "1000 cSt", "temperature": "40 degC"},
    "rating": {"min_pitting_safety": 1, "min_bending_safety": 1.4},
    "inspection": {"measurements": "teeth.csv", "limit": "30 mm", "hours_run": "26000 h"},
    "given": {"K_Hbeta": 1.3},
}
HEIGHTS = (9, 14, 20, 27, 34, 39)
SPECTRUM = {
    "load.torque": None,
    "load.speed": None,
    "load.spectrum": [
        {"share": "10 %", "torque": "32 kNm", "speed": "48 rpm"},
        {"share": "90 %", "torque": "25 kNm", "speed": "48 rpm"},
    ],
}
VARIANTS = {
    "spur": {},
    "helical": {"pair.helix_angle": "20 deg"},
    "helical to 2006": {"pair.helix_angle": "20 deg", "rating.standard": "ISO 6336:2006"},
    "thin rim": {"pinion.inner_diameter": "350 mm"},
    "reversed": {"pinion.reversed_bending": True},
    "spectrum": SPECTRUM,
}
variants = pytest.mark.parametrize("variant", VARIANTS.values(), ids=VARIANTS)


@pytest.fixture
def measured(tmp_path):
    def measured(rows, changes=None):
        """Each row holds a gear, a height and a chord for each plane."""
        planes = ",".join(f"plane {at} [mm]" for at in range(len(rows[0]) - 2))
        lines = [f"gear,height [mm],{planes}", *(",".join(map(str, row)) for row in rows)]
        (tmp_path / "teeth.csv").write_text("\n".join(lines), encoding="utf-8")
        return reportgen.check(write(changed(KILN, changes or {}), tmp_path))

    return measured


@pytest.fixture
def worn(measured):
    unworn = {}

    def worn(wear, changes=None, heights=HEIGHTS):
        """The pinion, with one wear for all heights or one for each."""
        if (key := repr((changes, heights))) not in unworn:
            tables = measured([(1, height, 1) for height in heights], {**(changes or {}), "load": None}).tables
            unworn[key] = np.array([row[2] for row in tables[0].rows])
        chords = np.round(unworn[key] - wear, 7)
        return measured([(1, *row) for row in zip(heights, chords, strict=True)], changes)

    return worn


def values_in(record):
    return {step.id: step.value for step in record.steps}


def finding(record, code):
    return next(found for found in record.findings if found.code == code)


def tip_load_factors(teeth, shift):
    """Form factor, stress correction factor and load angle, from the fillet that the tip of rack A rolls out."""
    alpha, radius, rounding = math.radians(20), teeth / 2, 0.38
    depth = 1.25 - rounding - shift
    aside = math.pi / 4 + (1.25 - rounding) * math.tan(alpha) + rounding / math.cos(alpha)

    def fillet(roll):
        """The rack touches the gear on the line from the pitch point through the centre of its rounding."""
        centre = complex(aside - radius * roll, -depth)
        return (centre * (1 + rounding / abs(centre)) + 1j * radius) * np.exp(-1j * roll)

    def slope(roll):
        return (fillet(roll + 1e-5) - fillet(roll - 1e-5)) / 2e-5

    roll = brentq(
        lambda at: abs(slope(at).real / slope(at).imag) - math.tan(math.pi / 6),
        *sorted((aside / radius + 1e-3, (aside + depth / math.tan(alpha)) / radius)),
    )
    bend = (slope(roll + 1e-4) - slope(roll - 1e-4)) / 2e-4
    curvature = abs((slope(roll).conjugate() * bend).imag) / abs(slope(roll)) ** 3
    profile = math.acos(radius * math.cos(alpha) / (radius + 1 + shift))
    half = (math.pi / 2 + 2 * shift * math.tan(alpha)) / teeth + math.tan(alpha) - alpha - math.tan(profile) + profile
    # The line of load touches the base circle, and so crosses the centre line at this radius.
    arm = radius * math.cos(alpha) / math.cos(profile - half) - fillet(roll).imag
    chord = 2 * fillet(roll).real
    form = 6 * arm * math.cos(profile - half) / (chord**2 * math.cos(alpha))
    return (
        form,
        (1.2 + 0.13 * chord / arm) * (chord * curvature / 2) ** (1 / (1.21 + 2.3 * arm / chord)),
        profile - half,
    )


def test_both_gears_against_a_separate_derivation(measured):
    rows = [(1, 10, 30, 29), (1, 16, 21.5, 22.5), (1, 36, 11, 10.5), (2, 13, 32, 32.2), (2, 30, 21, 21.5)]
    v = values_in(measured(rows))
    force = 32e6 / 225 * 1.2 * v["K_v"] * v["K_Fbeta"] * v["K_Falpha"]
    form, notch, angle = tip_load_factors(25, 0.4)
    # The tooth is 2.25 modules deep, and the chord at 16 mm is bent the most.
    moment = force / math.cos(math.radians(20)) * math.cos(angle) * (40.5 - 16)
    assert v["sigma_Fa_1"] == pytest.approx(force / (320 * 18) * form * notch, rel=1e-4)
    assert v["S_Fworn_1"] == pytest.approx(v["sigma_FG_1"] / (moment / (300 * 21.5**2 / 6)), rel=1e-6)
    form, notch, _ = tip_load_factors(168, -0.4)
    assert v["S_Fworn_2"] == pytest.approx(v["sigma_FG_2"] / (force / (300 * 18) * form * notch), rel=1e-4)


def test_a_pinion_that_has_lost_half_its_thickness_fails(worn):
    record = worn([14, 18, 14, 10, 6, 4])
    assert record.conclusion == "fail" and record["S_F_1"].value > 4 and record["t_Fworn_1"].value == 0
    assert [check.step for check in record.checks if not check.passed] == ["S_Fworn_1"]
    assert record.advice is None and "T_perm" not in record


@variants
def test_more_wear_never_raises_the_safety(worn, variant):
    rng, wear = random.Random(3), np.full(len(HEIGHTS), -1.0)
    record = worn(wear, variant)
    safeties = [record["S_F_1"].value, record["S_Fworn_1"].value]
    for _ in range(3):
        wear += [rng.uniform(0, 0.25 * (45 - height)) for height in HEIGHTS]
        safeties.append(worn(wear, variant)["S_Fworn_1"].value)
    assert safeties == sorted(safeties, reverse=True) and safeties[-1] < safeties[1] < safeties[0]


@variants
@pytest.mark.parametrize("wear", [(4, 5, 2, 1, 2, 2), (0.5, 0, -0.2, 1, 4, 3)])
def test_after_the_hours_left_the_safety_is_the_required_one(worn, variant, wear):
    hours = worn(np.array(wear), variant)["t_Fworn_1"].value
    later = worn(np.array(wear) * (26000 + hours) / 26000, variant)
    # The tables round the unworn chords to 0.001 mm.
    assert hours > 0 and later["S_Fworn_1"].value == pytest.approx(1.4, rel=2e-3)


def test_the_chord_that_gets_too_thin_first_need_not_be_the_most_stressed(worn):
    v = values_in(worn(np.array([4, 0.5, 0.5, 1, 1, 3])))
    assert (v["h_sec_1"], v["h_end_1"]) == (9, 39)


def test_a_spectrum_of_one_bin_is_that_load(worn):
    one_bin = SPECTRUM | {"load.spectrum": [{"share": "100 %", "torque": "32 kNm", "speed": "48 rpm"}]}
    plain, binned = (worn(5, changes) for changes in ({}, one_bin))
    for step in ("S_Fworn_1", "t_Fworn_1"):
        assert binned[step].value == pytest.approx(plain[step].value, rel=1e-5)
    assert codes(binned) <= codes(plain)


def test_the_rim_weakens_the_root_alone_and_reversed_bending_the_whole_tooth(worn):
    plain, rim, reversing = (values_in(worn(7, VARIANTS[name])) for name in ("spur", "thin rim", "reversed"))
    per_load = [{step: v[step] / v["F_worn"] for step in ("sigma_Fa_1", "sigma_Fsec_1")} for v in (plain, rim)]
    assert rim["Y_B_1"] > 1.2 and per_load[1]["sigma_Fsec_1"] == pytest.approx(per_load[0]["sigma_Fsec_1"])
    assert per_load[1]["sigma_Fa_1"] == pytest.approx(per_load[0]["sigma_Fa_1"] * rim["Y_B_1"])
    assert reversing["S_Fworn_1"] == pytest.approx(0.7 * plain["S_Fworn_1"])


def test_an_unworn_tooth_with_a_thin_tip_is_as_strong_as_its_root(worn):
    thin = {"pinion.teeth": 14, "pinion.profile_shift": 0.6, "wheel.profile_shift": -0.6}
    record = worn(0, thin, heights=(9, 20, 30, 35, 37, 38, 39, 40, 40.5, 41))
    assert record["s_an_1"].value < 0.3 * 18 and record["sigma_Fworn_1"].value == record["sigma_Fa_1"].value
    assert "t_Fworn_1" not in record and not codes(record) & {"no_solution", "worn_tip"}


@pytest.mark.parametrize(("height", "verdict"), [(38, "fail"), (40.5, "pass")])
def test_a_chord_that_is_worn_away_has_a_result(measured, height, verdict):
    record = measured([(1, 10, 33), (1, height, 0)])
    assert record.verdict == verdict and "worn_tip" in codes(record) and "no_solution" not in codes(record)


@pytest.mark.parametrize(("wear", "conclusion"), [(0, "conditional"), (0.85, "conditional"), (0.95, "fail")])
def test_light_wear_alone_does_not_fail_a_tooth_that_is_sound_as_new(worn, wear, conclusion):
    record = worn(wear, {"rating.min_bending_safety": 3.4, "wheel.material": "18CrNiMo7-6"})
    assert record["S_Fworn_1"].value < 3.4 < record["S_F_1"].value and record.conclusion == conclusion
    assert ("load_sharing_decides" in codes(record)) == (conclusion == "conditional")


def test_a_warning_on_load_sharing_hides_no_assumption(worn):
    required = 0.99 * worn(0)["S_F_2"].value
    assert {"load_sharing_decides", "assumption_decides"} <= codes(worn(0, {"rating.min_bending_safety": required}))


def test_assumptions_and_given_values_bear_on_the_worn_tooth(worn):
    safety = worn(9)["S_Fworn_1"].value
    record = worn(9, {"rating.min_bending_safety": 0.99 * safety})
    assert "`S_Fworn_1` would be" in finding(record, "assumption_decides").message
    record = worn(9, {"rating.min_bending_safety": 1.05 * safety, "given.Y_beta": 0.8})
    assert "`S_Fworn_1`" in finding(record, "given_decides").message
    record = worn(2, {"given.sigma_F_1": "400 MPa"})
    assert record["S_Fworn_1"].value == record["S_F_1"].value


@pytest.mark.parametrize("step", ["S_Fworn_1: 2", "s_sec_1: 30 mm", "s_req_1: 3 mm"])
def test_a_step_of_one_reading_cannot_be_given(measured, step):
    with pytest.raises(reportgen.InputError, match="differs from reading to reading"):
        measured([(1, 10, 30)], {"given": dict([step.split(": ")])})


@pytest.mark.parametrize(("wear", "severity"), [(2, "info"), (9, "warning")])
def test_readings_that_miss_the_lower_flank_are_told(worn, wear, severity):
    record = worn(wear, heights=(24, 28))
    assert record.verdict == "pass" and finding(record, "measure_more").severity == severity
    assert "measure_more" not in codes(worn(wear, heights=(12, 22, 32, 39)))


@pytest.mark.parametrize(
    ("heights", "wear", "failing"),
    [
        ((10, 20), 11.5, {38: 11.5}),
        ((10, 20, 30), [2, 2, 10.5], {38.5: 10.5}),
        ((10, 39), [14, 2], {33: 14}),
    ],
    ids=["upper third", "tip", "wide gap"],
)
def test_wear_that_would_fail_at_a_height_without_a_reading_is_a_condition(worn, heights, wear, failing):
    record = worn(wear, heights=heights)
    assert record.verdict == "pass" and finding(record, "measure_more").severity == "warning"
    assert worn(list(failing.values()), heights=tuple(failing)).verdict == "fail"


def test_light_wear_below_an_unmeasured_upper_flank_gets_a_note(worn):
    note = finding(worn(2, heights=(10, 20)), "measure_more")
    assert note.severity == "info" and "highest third" in note.message


@pytest.mark.parametrize(
    ("wear", "life", "warned"), [(1, "40000 h", False), (1, "60000 h", True), (1.9, "26500 h", True), (1.9, None, True)]
)
def test_a_case_that_will_soon_be_worn_through_is_a_condition(worn, wear, life, warned):
    record = worn(wear, {"pinion.material": "16MnCr5", "pinion.case_depth": "2 mm", "load.life": life})
    assert record["t_case_1"].value == pytest.approx(26000 * (2 - wear) / wear, rel=0.01)
    assert [one.bearing for one in record.findings if one.code == "case_wears_through"] == ["condition"] * warned


def test_a_column_of_wear_under_any_heading_is_not_taken_silently_for_a_plane(measured, worn):
    new = worn(0, heights=(9,))["s_x_1"].value
    with pytest.raises(reportgen.InputError, match=r"'plane 1' and 'plane 0' add up to the unworn"):
        measured([(1, 9, round(new - 1, 2), 1.0)])
    for rows in ([(1, 9, round(new - 3, 2), 0.5)], [(1, 9, 1.0), (1, 20, 0.4)]):
        assert "contains the wear" in finding(measured(rows), "unlikely_value").message
    assert "unlikely_value" not in codes(measured([(1, 9, round(new - 1, 2), round(new - 12, 2))]))


@pytest.mark.parametrize("heading", ["Abtrag", "Abnahme", "знос", "износ", "磨损量", "Δs"])
def test_a_column_that_is_headed_as_wear_is_left_out(tmp_path, heading):
    (tmp_path / "teeth.csv").write_text(f"gear,height [mm],A [mm],{heading} [mm]\n1,9,34,1.0", encoding="utf-8")
    record = reportgen.check(write(KILN, tmp_path))
    assert record["s_meas_1"].value == 34 and heading in finding(record, "columns_unused").message


def test_a_mate_that_was_not_measured_is_told_where_the_tip_load_would_break_it(worn):
    weak = {"wheel.material": {"name": "34CrNiMo6", "sigma_Flim": "130 MPa"}}
    record = worn(2, weak)
    assert record["S_F_2"].value > 1.4 and "S_Fworn_2" not in record
    assert "The wheel was not measured" in finding(record, "measure_more").message
    assert "measure_more" not in codes(worn(2))
    assert record.not_checked[0].subject == worn(2, SPECTRUM).not_checked[0].subject == "Wear of the wheel"


def test_hours_that_fall_short_of_the_life_or_have_passed_it(worn):
    assert "for breakage for another" in finding(worn(6, {"load.life": "90000 h"}), "life_not_reached").message
    assert "life_used_up" in codes(worn(2, {"load.life": "100 h"})) - codes(worn(2, {"load.life": "20000 h"}))


def test_advice_is_for_new_gears(worn):
    changes = {"rating.min_pitting_safety": 1.4}
    record = worn([14, 18, 14, 10, 6, 4], changes)
    new = record_of(KILN, changes | {"inspection": None})
    assert record["S_Fworn_1"].value < 1.4 and any(remedy.check for remedy in new.advice.remedies)
    assert [remedy.words for remedy in record.advice.remedies] == [remedy.words for remedy in new.advice.remedies]


@pytest.mark.parametrize("changes", [{}, SPECTRUM])
def test_every_other_safety_is_labelled_as_new(worn, changes):
    record = worn(3, changes | {"lubricant.fzg_stage": 12, "rating.min_pitting_safety": 3})
    titled = [*record.steps, *record.checks, *(factor for group in record.factors for factor in group.factors)]
    titles = {item.title for item in titled if re.match("Safety|Life against", item.title)}
    assert len(titles) >= 5 and all(("worn" in title) != title.endswith("(as new)") for title in titles)
    assert finding(record, "safety_below_minimum").message.startswith("As new, the pinion's")


@pytest.mark.parametrize(
    ("changes", "step", "subject"),
    [
        ({"load": None}, "S_Fworn_1", "strength of the worn teeth"),
        ({"inspection.hours_run": None}, "t_Fworn_1", "weak"),
    ],
)
def test_what_is_left_out_is_said(worn, changes, step, subject):
    record = worn(3, changes)
    assert step not in record and any(subject in gap.subject for gap in record.not_checked)
