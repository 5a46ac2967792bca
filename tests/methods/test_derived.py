"""Branches that few published examples reach, or none, against a separate derivation in plain floats."""

from math import acos, cos, hypot, log, log10, pi, radians, sin, sqrt, tan

import numpy as np
import pytest
from scipy.integrate import quad
from scipy.optimize import brentq, minimize_scalar

from reportgen.methods.materials.groups import CATALOGUE
from tests.support import codes, first_values_of, record_of, values_of


def material(treatment, limit=700, **more):
    return {"treatment": treatment, "sigma_Hlim": f"{limit} MPa", "sigma_Flim": "300 MPa", **more}


@pytest.mark.parametrize("name", ["wind-turbine", "fzg-type-c"])
@pytest.mark.parametrize("ratio", [0.5, 0.84, 0.86, 1.14, 1.3, 1.49, 1.6])
def test_dynamic_factor_in_every_speed_range(name, ratio):
    load = {"load.power": None, "load.torque": "40000 N*m" if name == "wind-turbine" else "130 N*m"}
    record = record_of(name, load | {"load.speed": f"{ratio * values_of(name, load)['n_E1']:.8f} rpm"})
    pitch, profile, relief, eps = (record[step].value for step in ("B_p", "B_f", "B_k", "eps_gamma"))
    # Table 8, for total contact ratios of 1.44 and 2.88.
    c2, c3, c4, c6, c7 = (0.34, 0.23, 0.9, 0.47, 0.75)
    if eps > 2.5:
        c2, c3, c4, c6, c7 = (
            0.57 / (eps - 0.3),
            0.096 / (eps - 1.56),
            (0.57 - eps / 20) / (eps - 1.44),
            0.12 / (eps - 1.74),
            1,
        )
    below = 1 + 0.85 * (0.32 * pitch + c2 * profile + c3 * relief)
    within = 1 + 0.32 * pitch + c2 * profile + c4 * relief
    above = 0.47 * pitch + c6 * profile + c7
    expected = np.interp(ratio, [0, 0.85, 0.85 + 1e-9, 1.15, 1.5], [1, below, within, within, above])
    assert record["K_v"].value == pytest.approx(expected)
    assert ("near_resonance" in codes(record)) == (0.85 < ratio < 1.5)


def test_light_load_softens_the_mesh_and_widens_the_resonance_range():
    full, light = values_of("fzg-type-c", {}), values_of("fzg-type-c", {"load.torque": "12.6 N*m"})
    assert light["w_A"] == pytest.approx(25)
    assert light["c_prime"] == pytest.approx(full["c_prime"] / sqrt(2))
    assert light["N_S"] == pytest.approx(0.675)


# Treatment, static Z_NT, cycles at the knee, exponent; static Y_NT, exponent. The standard writes the limited life
# as (knee / N) ** (exponent * log10(static limit / endurance limit)), with these rounded exponents.
LIFE_CURVES = [
    ("normalized", 1.6, 5e7, 0.3705, 2.5, 0.4037),
    ("through-hardened", 1.6, 5e7, 0.3705, 2.5, 0.4037),
    ("pearlitic-nodular-iron", 1.6, 5e7, 0.3705, 2.5, 0.4037),
    ("case-hardened", 1.6, 5e7, 0.3705, 2.5, 0.2876),
    ("induction-hardened", 1.6, 5e7, 0.3705, 2.5, 0.2876),
    ("nitrided", 1.3, 2e6, 0.7686, 1.6, 0.2876),
    ("nitrocarburized", 1.1, 2e6, 0.7686, 1.1, 0.2876),
    ("grey-cast-iron", 1.3, 2e6, 0.7686, 1.6, 0.2876),
    ("ferritic-nodular-iron", 1.3, 2e6, 0.7686, 1.6, 0.2876),
]


@pytest.mark.parametrize(("treatment", "flank_static", "knee", "flank_power", "root_static", "root_power"), LIFE_CURVES)
def test_whole_life_curve(treatment, flank_static, knee, flank_power, root_static, root_power):
    def at(cycles):
        return first_values_of("pump-drive", {"gears.material": material(treatment), "given.N_L_1": f"{cycles:.0f}"})

    static, limited, endless = at(100), at(4e5), at(1e11)
    flank, root = at(knee)["sigma_HG_1"], at(3e6)["sigma_FG_1"]
    assert flank == pytest.approx(700 * static["Z_L"] * static["Z_v"] * static["Z_R"])
    assert static["sigma_HG_1"] == pytest.approx(700 * flank_static)
    assert static["sigma_FG_1"] == pytest.approx(600 * root_static * static["Y_deltastat_1"])
    flank_gain = (knee / 4e5) ** (flank_power * log10(static["sigma_HG_1"] / flank))
    root_gain = (3e6 / 4e5) ** (root_power * log10(static["sigma_FG_1"] / root))
    assert (limited["sigma_HG_1"], limited["sigma_FG_1"]) == pytest.approx(
        (flank * flank_gain, root * root_gain), rel=1e-4
    )
    assert (endless["sigma_HG_1"], endless["sigma_FG_1"]) == pytest.approx((0.85 * flank, 0.85 * root))
    assert at(sqrt(knee * 1e10))["sigma_HG_1"] == pytest.approx(flank * sqrt(0.85))


@pytest.mark.parametrize("treatment", [row[0] for row in LIFE_CURVES])
def test_relative_factors_are_one_for_the_reference_test_gear(treatment):
    """It has a module of 5 mm or less, a root of Rz 10 µm, a notch parameter of 2.5 and a stress correction of 2."""
    changes = {"gears.material": material(treatment), "pinion.roughness.root_Rz": "10 um"}
    values = values_of("pump-drive", changes | {"given": {"q_s_1": 2.5, "Y_S_1": 2, "N_L_1": 100}})
    assert [values[f"Y_{name}_1"] for name in ("deltarelT", "deltastat", "RrelT", "X")] == pytest.approx(
        [1] * 4, abs=0.002
    )


@pytest.mark.parametrize(
    ("treatment", "at_14_mm", "floor"),
    [("through-hardened", 0.946, 0.85), ("nitrided", 0.91, 0.8), ("cast iron", 0.865, 0.7)],
)
def test_size_factor(treatment, at_14_mm, floor):
    changes = {"gears.material": material(treatment), "pair.centre_distance": None}
    assert values_of("wind-turbine", changes)["Y_X_1"] == pytest.approx(at_14_mm)
    assert values_of("wind-turbine", changes | {"pair.normal_module": "32 mm"})["Y_X_1"] == floor


@pytest.mark.parametrize(
    ("treatment", "speed", "pitch", "helix"),
    [
        ("through-hardened", 3, 160 / 700 * 200, 320 / 700 * 200),
        ("through-hardened", 7, 12800 / 700, 25600 / 700),
        ("through-hardened", 12, 6400 / 700, 12800 / 700),
        ("grey-cast-iron", 3, 55, 110),
        ("grey-cast-iron", 7, 22, 45),
        ("grey-cast-iron", 12, 11, 22),
        ("induction-hardened", 3, 3, 6),
    ],
)
def test_running_in_and_its_limits(treatment, speed, pitch, helix):
    given = {"v": f"{speed} m/s", "f_pb": "200 um", "F_betax": "200 um"}
    values = values_of("pump-drive", {"gears.material": material(treatment), "given": given})
    assert (values["y_p_1"], values["y_beta_1"]) == pytest.approx((pitch, helix))


@pytest.mark.parametrize("misalignment", [5, 25, 60, 150])
def test_face_load_factor_is_the_peak_of_a_linear_load_that_cannot_pull(misalignment):
    values = values_of("pump-drive", {"given.F_betay": f"{misalignment} um"})

    def carried(approach):
        return (
            values["c_gamma_beta"] * quad(lambda s: approach - misalignment * s, 0, min(1, approach / misalignment))[0]
        )

    approach = brentq(lambda approach: carried(approach) - values["w_m"], 1e-6, 1e4)
    assert values["K_Hbeta"] == pytest.approx(values["c_gamma_beta"] * approach / values["w_m"])


@pytest.mark.parametrize(("edition", "helical"), [("2006", 1), ("2019", sqrt(1.2))])
def test_single_pair_factor_runs_from_the_curvature_at_b_to_the_helical_value(edition, helical):
    values = values_of("pump-drive", {"gears.face_width": "20 mm", "rating.standard": f"ISO 6336:{edition}"})
    inner = values["rho_Na_1"] - values["p_bt"]
    spur = sqrt(values["rho_C_1"] * values["rho_C_2"] / (inner * (values["g_T"] - inner)))
    assert 0.4 < values["eps_beta"] < 0.6
    assert values["Z_B"] == pytest.approx(np.interp(values["eps_beta"], [0, 1], [max(spur, 1), helical]))


@pytest.mark.parametrize(
    ("hardness", "factor"), [(300, 1), (200, 1 + (0.00898 * 1.5 - 0.00829) * 57 / 23), (150, 1 + 0.00698 * 57 / 23)]
)
def test_work_hardening_between_two_soft_gears(hardness, factor):
    gears = {"pinion.material": material("through-hardened", hardness="300 HBW")}
    gears["wheel.material"] = material("through-hardened", hardness=f"{hardness} HBW")
    values = values_of("pump-drive", gears)
    assert (values["Z_W_1"], values["Z_W_2"]) == pytest.approx((1, factor))


def test_thin_rim_and_wider_gear():
    plain = values_of("pump-drive", {})
    inner = plain["d_f_2"] - 2 * 0.8 * plain["h_2"]
    thin = values_of("pump-drive", {"wheel.inner_diameter": f"{inner} mm", "pinion.face_width": "90 mm"})
    assert thin["Y_B_2"] == pytest.approx(1.6 * log(2.242 / 0.8))
    assert (thin["b_F_1"], thin["b_F_2"]) == (48 + 2 * 3, 48)


def test_loss_factor_is_the_sliding_work_along_the_path():
    values = values_of("fzg-type-c", {})
    start, end, pitch = (values[step] - values["rho_C_1"] for step in ("rho_Nf_1", "rho_Na_1", "p_bt"))
    pitch += values["rho_C_1"]

    def work(place):
        return abs(place) * (1 + 1 / values["u"]) * (1 if end - pitch < place < start + pitch else 0.5)

    integral = quad(work, start, end, points=[end - pitch, 0, start + pitch])[0]
    assert values["H_V"] == pytest.approx(integral / pitch / (values["d_b_1"] / 2))


def test_stress_along_the_path_meets_the_rated_stress_at_b():
    record = record_of("fzg-type-c", {})
    curve = next(figure for figure in record.figures if figure.id == "contact-stress").lines[0].points
    at_b = record["g_alpha"].value - record["p_bt"].value
    stresses = sorted(stress for place, stress in curve if abs(place - at_b) < 1e-3)
    assert stresses == pytest.approx([record["sigma_H_1"].value / sqrt(2), record["sigma_H_1"].value], rel=1e-4)


@pytest.mark.parametrize(("teeth", "helix", "shift"), [(12, 0, 0), (9, 25, -0.2), (7, 35, -0.3), (17, 10, -0.7)])
def test_undercut_against_a_rack_rolled_through_the_blank(teeth, helix, shift):
    """At the root form diameter, the deepest cut of the rack's rounded tip just reaches the involute."""
    spec = {
        "pair": {"normal_module": "1 mm", "helix_angle": f"{helix} deg", "basic_rack": "B"},
        "pinion": {"teeth": teeth, "face_width": "10 mm", "profile_shift": shift},
        "wheel": {"teeth": 40, "face_width": "10 mm", "profile_shift": -shift},
    }
    alpha, stretch = radians(20), 1 / cos(radians(helix))
    radius, alpha_t = teeth * stretch / 2, np.arctan(tan(alpha) * stretch)
    centre = pi / 4 + (1.25 - 0.3) * tan(alpha) + 0.3 / cos(alpha), 1.25 - 0.3 - shift

    def overcut(at):
        def half_angle(turn):
            side, height = (centre[0] - 0.3 * cos(turn)) * stretch, radius - centre[1] - 0.3 * sin(turn)
            reach = sqrt(at**2 - height**2)
            return (side + reach) / radius - np.arctan2(reach, height)

        deepest = minimize_scalar(half_angle, bounds=(alpha, pi / 2), method="bounded", options={"xatol": 1e-10}).fun
        profile = acos(radius * cos(alpha_t) / at)
        return deepest - ((pi / 2 + 2 * shift * tan(alpha)) / teeth + tan(alpha_t) - alpha_t - tan(profile) + profile)

    base = radius * cos(alpha_t)
    expected = 2 * brentq(overcut, base * (1 + 1e-12), base + 0.25)
    assert values_of(spec)["d_Ff_1"] == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("name", ["wind-turbine", "undercut", "pump-drive"])
def test_drawn_teeth_touch_at_a_and_do_not_overlap(name):
    record = record_of(name, {})
    figure = next(figure for figure in record.figures if figure.id == "teeth")
    pinion, wheel = (np.array(line.points) for line in figure.lines[:2])
    start = next(mark.at for mark in figure.marks if mark.label == "A")

    def depth(point, outline):
        """The distance from the outline, positive inside it."""
        first, second = outline, np.roll(outline, -1, axis=0)
        edge = second - first
        along = np.clip(((point - first) * edge).sum(1) / ((edge**2).sum(1) + 1e-30), 0, 1)
        crossing = (first[:, 1] > point[1]) != (second[:, 1] > point[1])
        to_the_right = (
            first[crossing, 0] + (point[1] - first[crossing, 1]) * edge[crossing, 0] / edge[crossing, 1] > point[0]
        )
        return np.hypot(*(first + along[:, None] * edge - point).T).min() * (1 if to_the_right.sum() % 2 else -1)

    chord_error = 0.002 * record["m_n"].value
    assert max(abs(depth(np.array(start), outline)) for outline in (pinion, wheel)) < chord_error
    assert max(depth(point, wheel) for point in pinion) < chord_error
    assert max(hypot(x, y + record["d_w_1"].value / 2) for x, y in pinion) == pytest.approx(
        record["d_a_1"].value / 2, rel=1e-5
    )


# ISO 6336-5, quality MQ: limit = slope * hardness + offset, for the flank and for the root.
QUALITY_MQ = {
    "case-hardened": ((0, 1500), (0, 425)),
    "through-hardened": ((1.313, 373), (0.425, 187)),
    "C45 through-hardened": ((0.925, 360), (0.24, 163)),
    "normalized": ((1, 190), (0.455, 69)),
    "normalized-cast-steel": ((0.986, 131), (0.313, 62)),
    "through-hardened-cast-steel": ((1.276, 298), (0.364, 161)),
    "induction-hardened": ((0.541, 882), (0.138, 290)),
    "nitrided": ((0, 998), (0, 363)),
    "31CrMoV9 nitrided": ((0, 1250), (0, 420)),
    "grey-cast-iron": ((1.033, 132), (0.256, 8)),
    "pearlitic-nodular-iron": ((1.434, 211), (0.35, 119)),
}


@pytest.mark.parametrize("entry", CATALOGUE, ids=lambda entry: entry.name)
def test_catalogue_lies_on_the_lines_of_quality_mq(entry):
    record = record_of("pump-drive", {"wheel.material": entry.name})
    lines = QUALITY_MQ.get(entry.name, QUALITY_MQ[entry.treatment])
    for step, (slope, offset) in zip(("sigma_Hlim_2", "sigma_Flim_2"), lines, strict=True):
        assert record[step].value == int(slope * entry.hardness + offset + 1e-9)
        assert record[step].source == "ISO 6336-5:2016"


@pytest.mark.parametrize(("at_40", "at_100"), [(22, 4.25), (68, 8.53), (220, 18.75), (680, 39.06), (1500, 64.22)])
def test_assumed_viscosity_at_100_degrees_is_that_of_index_95(at_40, at_100):
    """The pairs are ASTM D2270's, as the Python package `chemicals` computes it."""
    values = values_of("pump-drive", {"lubricant": {"viscosity_40": f"{at_40} cSt", "temperature": "100 degC"}})
    assert values["nu_oil"] == pytest.approx(values["nu_100"])
    assert values["nu_100"] == pytest.approx(at_100, rel=0.035)


def test_working_viscosity_leads_back_to_the_oil():
    working = values_of("pump-drive", {})["nu_oil"]
    assert values_of("pump-drive", {"lubricant": {"viscosity": f"{working} cSt"}})["nu_40"] == pytest.approx(220)


def test_chosen_ball_touches_where_intended():
    ideal = values_of("pump-drive", {})
    values = values_of("pump-drive", {"pinion.ball_diameter": f"{ideal['D_Mv_1']} mm"})
    assert values["d_MK_1"] == pytest.approx(values["d_1"] + 2 * 0.25 * 3)
    assert 0 <= ideal["D_M_1"] - ideal["D_Mv_1"] < 0.5


def test_a_soft_wheel_gains_from_a_hard_pinion_at_the_static_limit_too():
    soft = {"treatment": "through-hardened", "sigma_Hlim": "700 MPa", "sigma_Flim": "290 MPa", "hardness": "266 HBW"}
    values = values_of("pump-drive", {"wheel.material": soft, "load.life": "1 h"})
    assert values["sigma_HG_2"] == pytest.approx(700 * 1.6 * (1.05 - 136 / 6800))
