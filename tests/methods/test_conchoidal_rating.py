"""The rating of conchoidal pairs, against a tooth generated numerically and against involute gears."""

import random
from math import atan2, copysign, cos, degrees, hypot, pi, radians, sin, sqrt, tan

import pytest
from scipy.optimize import brentq

import reportgen
from reportgen.reporting.html.pages import Pages
from tests.methods.envelope import arc_offset, curvature, flank_angle
from tests.support import changed, codes, record_of, values_of

SAFETIES = ("S_H_1", "S_H_2", "S_F_1", "S_F_2")
RACK = {"addendum": 1, "dedendum": 1.25, "root_radius": 0.3}
RATED = changed("conchoidal", {"pinion.shaft": None})
TIGHT = changed(RATED, {"pair.basic_rack": RACK, "pair.arc_radius": 12, "pinion.teeth": 30, "wheel.teeth": 41})
DUTY = {"pair": {"kind": "conchoidal"}, "load": {"power": "55 kW", "speed": "300 rpm"}, "sizing": {"ratio": 4}}


class Tooth:
    """What the rack, with its two arcs and its rounded tip, leaves standing of one gear."""

    def __init__(self, values, gear):
        module = values["m_n"]
        self.pitch_radius, self.teeth = values[f"d_{gear}"] / 2, values[f"z_{gear}"]
        self.shift, self.angle, self.arc = values[f"x_{gear}"] * module, radians(values["alpha_n"]), values["rho_c"]
        self.depth, self.rounding = (values[f"{name}_star_{gear}"] * module for name in ("h_fP", "rho_fP"))
        self.root, self.tip = values[f"d_f_{gear}"] / 2, values[f"d_a_{gear}"] / 2

    def offset(self, height):
        """The rounding touches the arc from inside, and the rack's tip line."""
        depth, apart = self.shift - height, self.arc - self.rounding
        sine = (self.depth - self.rounding + self.arc * sin(self.angle)) / apart
        if depth <= self.arc * (sine - sin(self.angle)):
            return copysign(arc_offset(abs(depth), self.angle, self.arc), depth)
        centre = self.arc * cos(self.angle) - apart * sqrt(1 - sine**2)
        return centre - sqrt(max(self.rounding**2 - (depth - self.depth + self.rounding) ** 2, 0))

    def half_angle(self, radius):
        ends = (0, self.tip - self.pitch_radius) if radius > self.pitch_radius else (self.shift - self.depth, 0)
        return pi / 2 / self.teeth + flank_angle(radius, self.pitch_radius, self.offset, *ends)

    def point(self, radius):
        """Across the tooth's centre line, and along it."""
        angle = self.half_angle(radius)
        return radius * sin(angle), radius * cos(angle)

    def slope(self, radius):
        """The angle between the flank and the centre line, which is also that of the load."""
        (x_0, y_0), (x_1, y_1) = self.point(radius - 1e-3), self.point(radius + 1e-3)
        return atan2(x_0 - x_1, y_1 - y_0)

    def roll(self, radius):
        """Where the flank's normal meets the pitch circle, as an arc from the centre line."""
        (x, y), slope = self.point(radius), self.slope(radius)
        along = x * cos(slope) + y * sin(slope)
        length = along - sqrt(along**2 - radius**2 + self.pitch_radius**2)
        return self.pitch_radius * atan2(x - length * cos(slope), y - length * sin(slope))


@pytest.mark.parametrize("gear", [1, 2])
@pytest.mark.parametrize(
    "spec",
    [
        RATED,
        changed(RATED, {"pair.basic_rack": "conchoidal-3"}),
        TIGHT,
        changed(TIGHT, {"pinion.profile_shift": -0.2}),
    ],
)
def test_the_root_section_is_that_of_the_generated_tooth(spec, gear):
    values = values_of(spec)
    tooth, mate, module = Tooth(values, gear), Tooth(values, 3 - gear), values["m_n"]
    critical = brentq(lambda at: tooth.slope(at) - radians(30), tooth.root + 0.01, tooth.root + 0.45 * module)
    half_chord, level = tooth.point(critical)
    # The load is at the outer point of single contact one pitch after the mate's tip has come into mesh.
    turned = pi * module / 2 - mate.roll(mate.tip) - pi * module
    loaded = brentq(lambda at: tooth.roll(at) - turned, tooth.pitch_radius + 0.01, tooth.tip)
    (x, y), slope = tooth.point(loaded), tooth.slope(loaded)
    arm = y - x * tan(slope) - level
    lever = abs(x * sin(slope) - y * cos(slope))
    found = {
        "s_Fn": 2 * half_chord,
        "rho_F": -1 / curvature(tooth.half_angle, critical, 0.01),
        "d_en": 2 * loaded,
        "alpha_Fen": degrees(slope),
        "h_Fe": arm,
        "Y_F": 6 * arm * module * cos(slope) * tooth.pitch_radius / lever / (2 * half_chord) ** 2,
    }
    assert {step: values[f"{step}_{gear}"] for step in found} == pytest.approx(found, rel=2e-4)


def test_the_contact_stress_is_hertzs_on_the_generated_flanks():
    values = values_of(RATED)
    height, angle = values["h_B"], radians(values["alpha_B"])
    radii = [hypot(values[f"d_{gear}"] / 2 + own, own / tan(angle)) for gear, own in ((1, height), (2, -height))]
    total = sum(curvature(Tooth(values, gear).half_angle, radii[gear - 1], 0.01) for gear in (1, 2))
    hertz = sqrt(values["F_t"] / cos(angle) / values["b"] * total * 206_000 / (2 * pi * (1 - 0.3**2)))
    assert values["sigma_H0"] * values["Z_B"] / values["Z_eps"] == pytest.approx(hertz, rel=1e-4)


@pytest.mark.parametrize("seed", range(10))
def test_every_safety_tends_to_the_involutes_as_the_arc_flattens(seed):
    rng = random.Random(seed)
    shift = rng.randint(-2, 6) / 10
    involute = changed(
        RATED,
        {
            "pair.kind": None,
            "pair.basic_rack": RACK,
            "pair.pressure_angle": f"{rng.choice([20, 22.5])} deg",
            "pinion.teeth": rng.randint(24, 40),
            "wheel.teeth": rng.randint(40, 120),
            "pinion.profile_shift": shift,
            "wheel.profile_shift": -shift,
            "rating.standard": rng.choice(["ISO 6336:2006", "ISO 6336:2019"]),
            "load.speed": f"{rng.choice([20, 900, 4000])} rpm",
        },
    )
    expected, gaps = values_of(involute), []
    for radius in (100, 1000, 1e6):
        values = values_of(involute, {"pair.kind": "conchoidal", "pair.arc_radius": radius})
        gaps.append(max(abs(values[step] / expected[step] - 1) for step in SAFETIES))
        twin = [values[f"{step[:-2]}ref{step[-2:]}"] for step in SAFETIES]
        assert twin == pytest.approx([expected[step] for step in SAFETIES])
    assert gaps[0] > 5 * gaps[1] and gaps[2] < 1e-5


@pytest.mark.parametrize("shift", [-0.2, 0, 0.1, 0.3, 0.6])
def test_no_point_of_single_contact_is_worse_than_the_rated_ones(shift):
    values = values_of(TIGHT, {"pinion.profile_shift": shift})
    assert min(values["Theta_M_1"], values["Theta_M_2"]) <= values["Theta_single"] * (1 + 1e-6)


def test_a_root_that_would_break_fails_and_the_nominal_check_gives_way():
    fine = {"pair.normal_module": "1 mm", "pinion.teeth": 70, "wheel.teeth": 70, "gears.material": "18CrNiMo7-6"}
    record = record_of(RATED, fine | {"load.torque": "600 Nm", "gears.face_width": "60 mm"})
    assert record.conclusion == "fail" and record["S_F_1"].value < 1 and "T_1A" in record
    assert not [check for check in record.checks if check.step == "T_1A"]


def test_page_one_says_adapted_and_whether_the_arcs_are_worth_it_and_the_comparison_leads():
    record = record_of("conchoidal", {})
    page = Pages(record).render(for_print=False)
    assert record.conclusion == "pass" and "adapted from ISO 6336:2019" in page.partition("end-of-summary")[0]
    assert page.index('id="table-involute-rating"') < page.index('id="results"')
    assert page.count('id="table-involute"') == 1
    flat = record_of(RATED, {"pair.basic_rack": RACK, "pair.arc_radius": 500})
    assert flat.outline.gain.startswith("The arcs are not worthwhile")
    few_teeth = record_of(TIGHT, {"pinion.teeth": 17, "pinion.profile_shift": 0.05})
    assert few_teeth["ratio_C_load"].value > 1.05 and few_teeth.outline.gain.startswith("The arcs are worthwhile")


def test_an_unsound_involute_pair_is_no_yardstick():
    record = record_of(RATED, {"pinion.teeth": 12, "pinion.profile_shift": 0})
    assert "ratio_C_load" not in record and "left open" in record.outline.gain


def test_given_load_factors_and_limits_hold_for_both_pairs_and_a_given_form_factor_ends_the_comparison():
    plain = values_of(RATED, {"given.K_Fbeta": 1.2, "given.Z_R": 1})
    given = values_of(RATED, {"given.K_Fbeta": 2.4, "given.Z_R": 0.8})
    for pair in ("", "ref"):
        assert given[f"S_F{pair}_1"] == pytest.approx(plain[f"S_F{pair}_1"] / 2)
        assert given[f"S_H{pair}_1"] == pytest.approx(plain[f"S_H{pair}_1"] * 0.8)
    for step in ("Y_F_1", "Z_H", "Z_eps"):
        assert "left open" in record_of(RATED, {f"given.{step}": 1.1}).outline.gain


def test_the_gain_does_not_turn_on_the_load_factors():
    cases = [{"pair.accuracy.grade": 8}, {"pair.accuracy.grade": 5}, {"given.K_Hbeta": 1.2}, {"load.torque": "900 Nm"}]
    gains = [values_of(RATED, case)["ratio_C_load"] for case in cases]
    assert max(gains) - min(gains) < 0.002


def test_a_gain_from_another_pressure_angle_is_not_put_down_to_the_arcs():
    flat = {"pair.basic_rack": RACK, "pair.arc_radius": 1e5, "pair.pressure_angle": "22 deg", "pinion.teeth": 24}
    gain = record_of(RATED, flat | {"pair.reference_pressure_angle": "18 deg"}).outline.gain
    assert "of 18°" in gain and "differ too much" in gain


def test_a_peak_outside_single_contact_above_the_limit_is_no_plain_pass():
    record = record_of(RATED, {"pinion.teeth": 14, "pinion.profile_shift": -0.3, "gears.material": "16MnCr5"})
    assert record["sigma_Hmax"].value > record["sigma_Hlim_1"].value and record["S_H_1"].value > 1
    assert "edge_stress" in codes(record) and record.conclusion == "conditional"


def test_a_pair_whose_involute_twin_would_scuff_is_no_plain_pass():
    fast = {"gears.material": "18CrNiMo7-6", "load.torque": "5000 Nm", "load.speed": "3000 rpm"}
    record = record_of("conchoidal", fast | {"lubricant": {"viscosity_40": "46 cSt", "temperature": "110 degC"}})
    assert all(check.passed for check in record.checks)
    assert record.conclusion == "conditional" and "oil_decides" in codes(record)


SEARCH = {"vary": {"pair.arc_radius": [10, 14, 18, 22, 26], "pair.pressure_angle": ["18 deg", "20 deg", "22 deg"]}}


def test_a_search_finds_the_best_rack_that_keeps_the_flanks_convex():
    spec = changed(RATED, {"pair.basic_rack": RACK})
    alone = {
        (radius, angle): record_of(spec, {"pair.arc_radius": radius, "pair.pressure_angle": f"{angle} deg"})
        for radius in SEARCH["vary"]["pair.arc_radius"]
        for angle in (18, 20, 22)
    }
    sound = {rack: one["S_H_1"].value for rack, one in alone.items() if one.verdict == "pass"}
    convex = {rack: safety for rack, safety in sound.items() if "convex_concave" not in codes(alone[rack])}
    assert max(convex.values()) < max(sound.values())
    for accept, among in (({}, convex), ({"accept.convex_concave": "Tested"}, sound)):
        best = values_of(spec, {"search": SEARCH | {"maximise": "S_H_1"}} | accept)
        assert (best["rho_c_star"], best["alpha_n"]) == max(among, key=among.get)
        assert best["n_feasible"] == len(among)


@pytest.mark.parametrize(
    ("search", "told"),
    [
        (SEARCH | {"maximise": "ratio_C_load"}, "for the chosen pair only"),
        ({"vary": {"pair.arc_radius": [20, "300 mm"]}, "maximise": "S_H_1"}, "some are lengths"),
    ],
)
def test_a_search_that_cannot_work_is_refused(search, told):
    with pytest.raises(reportgen.InputError, match=told):
        record_of(RATED, {"pair.basic_rack": RACK, "search": search})


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"pair.basic_rack": "conchoidal-1"},
        {"pair.arc_radius": 25, "pair.centre_distance": "250 mm", "sizing.ratio": 3},
        {"pair.centre_distance": "250 mm", "sizing": {"ratio": 3.3, "hunting_tooth": True}},
        {"pair.centre_distance": "280 mm", "pinion.teeth": 22},
        {"pair.centre_distance": "280 mm", "wheel.teeth": 90},
        {"pair.arc_radius": "150 mm", "pinion.teeth": 19, "pinion.profile_shift": 0.2, "sizing.ratio": 3},
    ],
)
def test_a_sized_pair_passes_is_convex_and_is_the_pair_that_it_states(changes):
    spec = changed(DUTY, changes)
    record = record_of(spec)
    values = {step.id: step.value for step in record.steps}
    assert record.verdict == "pass" and codes(record).isdisjoint({"convex_concave", "ratio_missed", "no_hunting_tooth"})
    assert values["x_1"] == -values["x_2"] and values["a"] == values["m_n"] * (values["z_1"] + values["z_2"]) / 2
    stated = {"sizing": None}
    for section in record.outline.as_spec:
        stated |= {
            f"{section.name}.{key}": f"{values[step]} {record[step].unit}" for key, step in section.steps.items()
        }
    again = values_of(spec, stated)
    assert [again[step] for step in SAFETIES] == pytest.approx([values[step] for step in SAFETIES])


@pytest.mark.parametrize(
    ("goal", "left", "right"),
    [("sliding", "zeta_f_1", "zeta_f_2"), ("bending", "S_F_1", "S_F_2"), ("wear", "D_1", "D_2")],
)
def test_a_chosen_shift_meets_its_goal_and_tends_to_the_involutes(goal, left, right):
    spec = changed(TIGHT, {"pinion.profile_shift": None, "shift.goal": goal})
    values = values_of(spec)
    assert values[left] == pytest.approx(values[right]) and values["x_2"] == -values["x_1"]
    involute = values_of(spec, {"pair.kind": None, "pair.arc_radius": None})
    assert values_of(spec, {"pair.arc_radius": 1e6})["x_1"] == pytest.approx(involute["x_1"], abs=1e-4)


def test_a_spectrum_of_one_bin_is_that_load():
    one_load = values_of(RATED, {"load.application_factor": 1})
    bins = [{"share": "100 %", "torque": "2000 Nm", "speed": "100 rad/s"}]
    spectrum = values_of(RATED, {"load": {"spectrum": bins, "life": "20000 h"}})
    for step in (*SAFETIES, "S_Href_1", "S_Fref_2"):
        assert spectrum[step] == pytest.approx(one_load[step], rel=1e-3)
