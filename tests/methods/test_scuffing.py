"""The integral temperature method."""

import math

import pytest

from tests.support import changed, codes, record_of, values_of

OIL = {"lubricant.fzg_stage": 12}


def by_hand(v, spray=False, new=False):
    """The method once more, in one piece, from the geometry and the load factors."""
    first, second, ratio = v["eps_1"], v["eps_2"], v["u"]
    total, both = v["eps_gamma"], first + second
    helical = 1 if total <= 2 else 1.3 if total >= 3.5 else 1 + 0.2 * math.sqrt((total - 2) * (5 - total))
    load = helical * v["K_A"] * v["K_v"] * v["K_Hbeta"] * v["K_Halpha"] * v["F_t"] / v["b"]
    working, base_helix = math.radians(v["alpha_wt"]), math.radians(v["beta_b"])
    radius = ratio / (1 + ratio) ** 2 * v["a"] * math.sin(working) / math.cos(base_helix)
    rolling = 2 * min(v["v"], 50) * math.tan(working) * math.cos(math.radians(v["alpha_t"]))
    roughness = (v["Ra_1"] + v["Ra_2"]) / 2
    friction = 0.045 * (max(load, 150 * helical) / rolling / radius) ** 0.2 * v["eta_oil"] ** -0.05
    friction *= 2.2 * (roughness / radius) ** 0.25
    tip = math.sqrt(v["d_a_1"] ** 2 - v["d_b_1"] ** 2) / 2
    mate = v["a"] * math.sin(working) - tip
    geometry = 0.51 * math.sqrt(ratio + 1) * (math.sqrt(tip) - math.sqrt(mate / ratio)) / (tip * mate) ** 0.25
    angles = 1.22 * (math.sin(working) * math.cos(math.radians(20)) * math.cos(math.radians(v["beta"]))) ** 0.25
    angles /= math.sqrt(math.cos(working) * math.cos(math.radians(v["alpha_t"])))
    relief = min(
        min(v["C_a_1"], v["C_a_2"]) * v["c_gamma_alpha" if v["beta"] else "c_prime"] * v["b"] / (v["K_A"] * v["F_t"]), 1
    )
    long, short = max(first, second), min(first, second)
    spread = 0.7 * (first**2 + second**2) - 0.22 * both + 0.52 - 0.6 * first * second
    spread = 0.18 * long**2 + 0.7 * short**2 + 0.82 * long - 0.52 * short - 0.3 * long * short if long >= 1 else spread
    flash = (
        friction * 50.06 * geometry * angles * load**0.75 * v["v"] ** 0.5 / v["a"] ** 0.25 * spread / (2 * both * first)
    )
    flash *= (1 + 30 * roughness / radius * new) / (
        1 + (0.06 + 0.18 * relief) * long + (0.02 + 0.69 * relief) * long**2
    )
    flash /= 1 - 0.4 * min(max((second / first - 1.5) / 1.5, 0), 1)
    return v["theta_oil"] + (0.7 * (1.2 if spray else 1) + 1.5) * flash


@pytest.mark.parametrize(
    ("shift", "helix", "relief", "reaches"),
    [
        (0.2, 0, 5, lambda v: v["eps_gamma"] < 2),
        (0.7, 8, 200, lambda v: v["eps_1"] > 1 and v["q_Ca"] == 1),
        (-0.3, 15, 10, lambda v: v["eps_2"] > 1 and 0.6 < v["X_Q"] < 1),
        (-0.6, 28, 10, lambda v: v["X_Q"] == 0.6 and v["K_Bgamma"] == 1.3),
    ],
)
@pytest.mark.parametrize("rough", [False, True])
def test_branches_that_no_published_figure_reaches(shift, helix, relief, reaches, rough):
    pair = {"pair.centre_distance": None, "pair.helix_angle": f"{helix} deg", "gears.tip_relief": f"{relief} um"}
    gears = {"pinion.teeth": 35, "pinion.profile_shift": shift, "wheel.profile_shift": -shift}
    oil = OIL | {"lubricant.supply": "spray" if rough else "bath", "rating.run_in": not rough}
    values = values_of("pump-drive", pair | gears | oil)
    assert reaches(values)
    assert values["theta_int"] == pytest.approx(by_hand(values, rough, rough), rel=1e-9)


def test_a_weak_oil_fails():
    record = record_of("scuffing", {"lubricant.fzg_stage": 3})
    assert [check.step for check in record.checks if not check.passed] == ["S_int"]
    assert record["theta_intS"].value == pytest.approx(80 + 33.534 * (0.23 + 0.3 * (100 / 46) ** 0.02), rel=1e-6)


@pytest.mark.parametrize(
    ("spec", "reason"),
    [
        (changed("pump-drive", {}), "lubricant.fzg_stage"),
        (
            changed("pump-drive", OIL | {"pair.basic_rack": {"addendum": 1.45, "dedendum": 1.7, "root_radius": 0.2}}),
            "under 2",
        ),
        (changed("ring-gear", OIL), "outside this calculation"),
    ],
)
def test_what_the_method_does_not_cover_is_not_checked(spec, reason):
    record = record_of(spec)
    assert "S_int" not in record
    assert [reason in gap.reason for gap in record.not_checked if gap.subject.startswith("Scuffing")] == [True]


def test_cast_iron_gets_a_warning():
    assert "outside_validity" in codes(record_of("scuffing", {"wheel.material": "EN-GJS-700-2"}))


def test_a_given_rise_is_a_difference_of_temperatures():
    assert values_of("scuffing", {"given": {"theta_fla": "18 degF"}})["theta_int"] == pytest.approx(60 + 2.34 * 10)


@pytest.mark.parametrize(("grade", "counts"), [(6, True), (7, False)])
def test_tip_relief_counts_only_at_grade_6_or_finer(grade, counts):
    assert (values_of("scuffing", {"pair.accuracy.grade": grade})["X_Ca"] > 1) == counts


@pytest.mark.parametrize(("power", "speed"), [(200, 4500), (4000, 9000), (300, 9000)])
def test_the_friction_is_held_at_that_of_150_n_per_mm_and_of_50_m_per_s(power, speed):
    factors = {"K_v": 1.1, "K_Hbeta": 1.2, "K_Halpha": 1}
    values = values_of("scuffing", {"load.power": f"{power} kW", "load.speed": f"{speed} rpm", "given": factors})
    assert "w_Bmu" in values or "v_Sigmamu" in values
    assert values["theta_int"] == pytest.approx(by_hand(values, spray=True), rel=1e-9)
