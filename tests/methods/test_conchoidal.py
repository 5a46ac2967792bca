"""Conchoidal pairs against the rack's envelope and the involute."""

import random
from math import copysign, hypot, radians, tan

import pytest

import reportgen
from reportgen.reporting.html.pages import Pages
from tests.methods.envelope import arc_offset, curvature, flank_angle
from tests.references.papers import CONCHOIDAL as PAIR
from tests.support import changed, codes, misses, record_of, values_of


def with_arc(radius, **more):
    return changed(PAIR, {"pair.basic_rack": None, "pair.arc_radius": radius} | more)


def test_a_separate_calculation_agrees():
    figures = (
        "eps_alpha 1.4940, v_g_A 2.1411, v_sum_A 6.4463, chi_A 0.047331, Theta_E 47.856, ratio_Theta_min 1.930, "
        "ratio_Theta_single 1.041, H_V 0.14741, psi_m 0.006506, ratio_psi_m 0.9376"
    )
    assert not misses(record_of(PAIR), figures, relative=1e-4)


def generated(values, gear, side):
    """The flank's angle by its radius, for the part above or below the reference circle."""
    module, shift, angle = values["m_n"], values[f"x_{gear}"] * values["m_n"], radians(values["alpha_n"])

    def offset(height):
        return -copysign(arc_offset(abs(height - shift), angle, values["rho_c"]), height - shift)

    ends = (0, 2 * module) if side > 0 else (shift - 1.2 * module, 0)
    return lambda radius: flank_angle(radius, values[f"d_{gear}"] / 2, offset, *ends)


@pytest.mark.parametrize("spec", [PAIR, with_arc(12, **{"pinion.teeth": 30, "pinion.profile_shift": -0.2})])
def test_curvature_and_tip_thickness_are_those_of_the_racks_envelope(spec):
    values = values_of(spec)
    for end in "AE":
        height, total = values[f"h_{end}"], 0
        for gear, own in ((1, height), (2, -height)):
            radius = hypot(values[f"d_{gear}"] / 2 + own, own / tan(radians(values[f"alpha_{end}"])))
            total += curvature(generated(values, gear, own), radius, 0.01)
        assert total == pytest.approx(values[f"chi_{end}"], rel=1e-4)
    for gear in (1, 2):
        tip, teeth = values[f"d_a_{gear}"], values[f"z_{gear}"]
        thickness = tip * (radians(90) / teeth + generated(values, gear, 1)(tip / 2))
        assert values[f"s_an_{gear}"] == pytest.approx(thickness, rel=1e-7)


def test_a_flattening_arc_tends_to_the_involute():
    gaps = []
    for radius in (100, 1000, 1e6):
        values = values_of(with_arc(radius))
        gaps.append(max(abs(value - 1) for step, value in values.items() if step.startswith("ratio_")))
    assert gaps[0] > 9 * gaps[1] and gaps[2] < 1e-4
    involute = values_of(PAIR, {"pair.kind": None, "pair.basic_rack": None, "wheel.profile_shift": -0.3})
    for step in ("eps_alpha", "H_V", "s_an_1", "s_an_2"):
        assert values[step] == pytest.approx(involute[step], rel=1e-4)
    # At its least teeth, the involute is just free of undercut.
    least = 18 * (values["h_lP_star"] - 0.3) / (values["h_lP_star"] - involute["x_Emin_1"])
    assert values["z_min_1"] == pytest.approx(least, rel=1e-4)


def test_an_arc_is_read_in_modules_or_as_a_length():
    assert {values_of(with_arc(radius))["rho_c"] for radius in (20, "20 modules", "200 mm", "0.2 m")} == {200}


@pytest.mark.parametrize(
    ("changes", "code", "absent"),
    [
        ({"wheel.teeth": 100}, "convex_concave", ""),
        ({"pinion.teeth": 7}, "undercut", "chi_A"),
        ({"pinion.teeth": 12, "pinion.profile_shift": 0}, "no_comparison", "ratio_Theta_min"),
        ({"lubricant.viscosity": "1500 cSt"}, "outside_validity", "psi_m"),
        ({"gears.material": "C45 normalized", "load.speed": None}, "contact_stress", "S_H_1"),
    ],
)
def test_what_does_not_hold_is_said_and_gives_no_number(changes, code, absent):
    record = record_of(PAIR, changes)
    assert code in codes(record) and absent not in record and "no_solution" not in codes(record)


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"lubricant.fzg_stage": 12}, "no method rates their scuffing"),
        ({"wear.coefficient": 1e-7}, "does not apply to conchoidal"),
        ({"pinion.thickness_allowance": "-0.1 mm"}, "without backlash"),
        ({"wheel.internal": True}, "external teeth only"),
        ({"given.S_Href_1": 1.2}, "no step uses it"),
        ({"wheel.profile_shift": 0.3}, "equal and opposite"),
        ({"pair.helix_angle": "10 deg"}, "spur gears only"),
        ({"pair.pressure_angle": "20 deg"}, "sets this value"),
        ({"pair.basic_rack": None}, "arc_radius"),
        ({"pair.basic_rack": None, "pair.arc_radius": "18 m"}, "modules or metres"),
        ({"pair.kind": None}, "add kind: conchoidal"),
        ({"pair.centre_distance": "452 mm"}, "mesh at 450"),
    ],
)
def test_what_does_not_apply_is_refused_with_the_reason(changes, told):
    with pytest.raises(reportgen.InputError, match=told):
        record_of(PAIR, changes)


def test_page_one_answers_and_an_integral_shows_its_limits():
    page = Pages(record_of(PAIR)).render(for_print=False)
    assert "carries 4.1\u00a0% more torque" in page and "loses 6.2\u00a0% less" in page
    assert page.count("∫") == 6 and ",\u00a0from\u00a0" in page


@pytest.mark.parametrize("seed", range(12))
def test_any_pair_ends_in_a_sound_report_or_a_refusal(seed):
    rng = random.Random(seed)
    teeth = {"pinion.teeth": rng.randint(9, 40), "wheel.teeth": rng.randint(20, 120)}
    spec = with_arc(round(10 ** rng.uniform(0.6, 2), 2), **teeth, **{"pinion.profile_shift": rng.randint(-6, 8) / 10})
    try:
        record = record_of(spec)
    except reportgen.InputError as error:
        assert "Fix:" in str(error)
        return
    assert "no_solution" not in codes(record) and Pages(record).render(for_print=True)
    if "Theta_min" in record:
        assert 0 < record["Theta_min"].value <= min(record[f"Theta_{at}"].value for at in "ACEY") * (1 + 1e-5)
        assert 0 < record["psi_m"].value < record["H_V"].value / 13.4


def test_page_one_names_an_assumed_oil_and_the_other_ratio_of_torques():
    record = record_of("conchoidal", {"lubricant": None, "gears.material": {"sigma_Hlim": "1000 MPa"}})
    assert "Viscosity at 40 °C" in Pages(record).render(for_print=False).partition('class="contents"')[0]
    assert record["T_Hmax"].value / record["T_Hmax_ref"].value == pytest.approx(record["ratio_Theta_H"].value)
    assert any(finding.step == "ratio_Theta_H" for finding in record.findings)


def test_the_unshifted_pair_is_the_pair_typed_without_a_shift():
    shifted, plain = values_of("conchoidal", {}), values_of("conchoidal", {"pinion.profile_shift": 0})
    twins = {step[:-2]: value for step, value in shifted.items() if step.endswith("_0") and step[:-2] in plain}
    assert len(twins) > 50 and twins == pytest.approx({step: plain[step] for step in twins})
    assert "x_0" not in plain
