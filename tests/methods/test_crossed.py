"""Crossed pairs against the racks' envelopes and the involute."""

import random
from math import asin, atan, atan2, cos, hypot, pi, radians, sin, sqrt, tan

import numpy as np
import pytest
from scipy.optimize import brentq

import reportgen
from reportgen.methods.crossed.contact import Mesh
from reportgen.methods.crossed.flanks import Flank
from reportgen.reporting.html.pages import Pages
from tests.methods.envelope import arc_offset, flank_angle
from tests.references.papers import CROSSED as PAPER
from tests.support import changed, codes, misses, record_of, values_of

UNEQUAL = changed("crossed", {"pinion.helix_angle": "50 deg", "wheel.helix_angle": "15 deg", "pinion.teeth": 19})
ALPHA = radians(20)


@pytest.mark.parametrize(
    ("changes", "figures"),
    [
        ({}, "a 42.426, Delta_phi_max 42.89, K_Gamma_C 2.4873"),
        ({"wheel.arc_radius": 10}, "eps_gamma 1.7622, K_Gamma_C 2.6174, Delta_phi_max 0.000"),
        ({"gears.arc_radius": None}, "eps_gamma 1.7330, K_Gamma_C 2.6174"),
    ],
)
def test_a_separate_calculation_agrees(changes, figures):
    assert not misses(record_of(PAPER, changes), figures, relative=2e-4)


def test_a_flattening_arc_tends_to_the_involute_and_its_textbook_figures():
    involute = values_of(UNEQUAL, {"gears.arc_radius": None})
    flat = values_of(UNEQUAL, {"pinion.arc_radius": 1e6, "wheel.arc_radius": 9e5})
    for step in ("eps_gamma", "K_Gamma_min", "b_N_1", "s_an_2", "sigma_H0"):
        assert flat[step] == pytest.approx(involute[step], rel=1e-4)
    length = 0
    for gear in (1, 2):
        helix, radius, tip = radians(involute[f"beta_{gear}"]), involute[f"d_{gear}"] / 2, involute[f"d_a_{gear}"] / 2
        transverse = atan(tan(ALPHA) / cos(helix))
        rolled = sqrt(tip**2 - (radius * cos(transverse)) ** 2) - radius * sin(transverse)
        length += rolled / cos(asin(sin(helix) * cos(ALPHA)))
    assert involute["eps_gamma"] == pytest.approx(length / (pi * 2 * cos(ALPHA)), rel=1e-6)
    parallel = {"pair.kind": None, "gears.helix_angle": None, "gears.arc_radius": None, "pair.helix_angle": "15 deg"}
    assert involute["s_an_2"] == pytest.approx(values_of(UNEQUAL, parallel)["s_an_2"], rel=1e-6)


def gears(first, second):
    return Flank(1, 14.0, radians(50), ALPHA, first), Flank(-1, 19.0, radians(15), ALPHA, second)


def lead(flank, point):
    """The turn that brings the rack's envelope, screwed along the axis, through this point."""
    side, helix, radius = flank.side, flank.side * flank.helix, flank.radius
    x, y, z = point
    across, out, along = x * cos(helix) + z * sin(helix), radius + side * y, z * cos(helix) - x * sin(helix)

    def offset(height):
        return -side * arc_offset(side * height, ALPHA, -1 / flank.curvature) / cos(helix)

    ends = (0, 2) if side * y > 0 else (-1.1, 0)
    generated = flank_angle(hypot(across, out), radius, offset, *ends)
    return atan2(across, out) - along * tan(helix) / radius - side * generated


@pytest.mark.parametrize("height", [-0.6, 0.5])
def test_curvatures_are_those_of_the_gap_between_the_two_envelopes(height):
    pinion, wheel = gears(0.1, 0.1)
    profile = asin(sin(ALPHA) - 0.1 * height)
    point, normal = np.array([height / tan(profile), height, 0]), np.array([cos(profile), sin(profile), 0])
    basis, step = np.array([[-sin(profile), cos(profile), 0], [0, 0, 1]]), 0.005

    def gap(*moves):
        moved = point + step * np.array(moves) @ basis
        near, far = (
            brentq(
                lambda up, flank=flank: lead(flank, moved + up * normal) - lead(flank, point), -0.01, 0.01, xtol=1e-15
            )
            for flank in (pinion, wheel)
        )
        return (far - near) / step**2

    mixed = (gap(1, 1) + gap(-1, -1) - gap(1, -1) - gap(-1, 1)) / 4
    expected = np.linalg.eigvalsh([[gap(1, 0) + gap(-1, 0), mixed], [mixed, gap(0, 1) + gap(0, -1)]])
    found = Mesh(pinion, wheel, radians(65), 33.0).contact(0.0, 1.0)
    assert [np.interp(height, found.heights[0], row) for row in found.curvatures] == pytest.approx(expected, rel=1e-3)


def test_the_closed_forms_at_the_pitch_point_agree_with_the_analysis():
    record = record_of(UNEQUAL)
    turns, criterion = np.array(next(one for one in record.figures if one.id == "scuffing-criterion").lines[0].points).T
    assert np.interp(0, turns, criterion) == pytest.approx(record["K_Gamma_C"].value, rel=2e-4)


def test_forces_balance_and_friction_takes_the_lost_power():
    values = values_of(UNEQUAL)
    on_pinion, on_wheel = hypot(values["F_t"], values["F_a_1"]), hypot(values["F_t_2"], values["F_a_2"])
    assert on_pinion == pytest.approx(on_wheel)
    assert values["P_VZ"] == pytest.approx(values["mu_m"] * values["F_bn"] * values["v_g_C"])


def test_the_ellipse_agrees_with_the_table_of_hertz_coefficients():
    """The usual tables give m = 2.731 and n = 0.493 where the curvature difference is cos 30° of their sum."""
    record = record_of(PAPER, {"given": {"k_sum_C": "2 1/mm", "k_min_C": f"{1 - cos(radians(30)):.9f} 1/mm"}})
    assert not misses(record, "n_a_C 2.731, n_b_C 0.493")


@pytest.mark.parametrize(
    ("changes", "code", "absent"),
    [
        ({"wheel.face_width": "6 mm"}, "contact_off_face", ""),
        ({"gears.arc_radius": None, "pinion.teeth": 5, "pinion.helix_angle": "10 deg"}, "no_solution", "eps_gamma"),
        ({"wheel.helix_angle": "84 deg", "given.mu_m": 0.12}, "self_locking", "T_2"),
    ],
)
def test_what_does_not_hold_is_said_and_gives_no_number(changes, code, absent):
    record = record_of("crossed", changes)
    assert code in codes(record) and absent not in record


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"wheel.arc_radius": 11}, "wheel.arc_radius"),
        ({"wheel.arc_radius": None}, "flatter"),
        ({"wheel.helix_angle": None}, "wheel.helix_angle"),
        ({"wheel.helix_angle": "-45 deg"}, "shaft angle"),
        ({"rating.standard": "ISO 6336:2019"}, "parallel shafts"),
        ({"pair.driving": "wheel"}, "driving pinion"),
        ({"load.torque": None, "load.wheel_torque": "6 N*m"}, "lost to sliding"),
        ({"pair.kind": None}, "for crossed gears"),
    ],
)
def test_what_does_not_apply_is_refused_with_the_reason(changes, told):
    with pytest.raises(reportgen.InputError, match=told):
        record_of("crossed", changes)


@pytest.mark.parametrize("seed", range(10))
def test_any_pair_ends_in_a_sound_report(seed):
    rng = random.Random(seed)
    arc, helix = rng.randint(9, 40), rng.randint(25, 60)
    changes = {"pinion.arc_radius": arc, "wheel.arc_radius": round(arc * rng.uniform(0.8, 0.99), 2)}
    changes |= {"pinion.helix_angle": f"{helix} deg", "wheel.helix_angle": f"{rng.randint(-10, 60)} deg"}
    record = record_of("crossed", changes | {"pinion.teeth": rng.randint(14, 40), "wheel.teeth": rng.randint(35, 80)})
    assert Pages(record).render(for_print=True)
    assert ("no_solution" in codes(record)) != ("phi_root" in record)
    if "phi_root" in record:
        assert 0 < record["K_Gamma_min"].value <= record["K_Gamma_C"].value


def test_a_narrow_face_cuts_the_contact_ratio():
    """An involute's contact moves along the axis by cos α sin β for each unit of its path."""
    record = record_of("crossed", {"gears.arc_radius": None, "gears.face_width": "2.5 mm"})
    path = 2.5 / (cos(ALPHA) * sin(radians(45)))
    assert record["eps_b"].value == pytest.approx(path / (2 * pi * cos(ALPHA)), rel=1e-4)
    assert record.verdict == "fail"


@pytest.mark.parametrize(("helix", "hand"), [("45 deg", "right"), ("-15 deg", "left")])
def test_the_drawing_gives_each_gear_its_hand(helix, hand):
    page = Pages(record_of("crossed", {"wheel.helix_angle": helix})).render(for_print=False)
    assert f"Hand of helix</td><td></td><td>right</td><td>{hand}</td>" in page


def test_the_speed_may_be_the_wheels():
    assert values_of("crossed", {"load.speed": None, "load.wheel_speed": "1000 rpm"})["n_1"] == pytest.approx(1500)
