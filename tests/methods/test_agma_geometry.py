"""I and J of AGMA 908: against teeth that are cut numerically."""

import math
import random

import numpy as np
import pytest

from tests.references.agma_pair import calculated, width_for
from tests.samples_agma import small_planets
from tests.support import record_of


def lewis_section(teeth, shift, angle, dedendum, radius, load_radius):
    """Rolls the rack's tip radius past a spur gear of module 1, and seeks the fillet's point of greatest stress."""
    pitch, depth = teeth / 2, dedendum - shift - radius
    across = math.pi / 4 + (dedendum - radius) * math.tan(angle) + radius / math.cos(angle)
    turn = across / pitch + np.linspace(-1, 1, 400_001) * min(1.2, 12 / pitch)
    centre = 1j * (pitch - depth) + (across - pitch * turn)
    centre = centre * np.exp(-1j * turn)
    normal = np.gradient(centre) / np.abs(np.gradient(centre)) * 1j
    # Of the two sides of the centre's path, the fillet is that nearer to the middle of the tooth.
    sides = np.stack([centre + radius * normal, centre - radius * normal])
    fillet = np.where(sides[0].real < sides[1].real, sides[0], sides[1])
    fillet = fillet[(np.abs(fillet) <= np.abs(centre)) & (fillet.real > 0)]
    base = pitch * math.cos(angle)
    profile = math.acos(base / load_radius)
    half = (math.pi / 2 + 2 * shift * math.tan(angle)) / teeth + math.tan(angle) - angle - math.tan(profile) + profile
    apex = base / math.cos(profile - half)
    worst = fillet[np.argmax((apex - fillet.imag) / fillet.real**2)]
    return 2 * worst.real, apex - worst.imag


@pytest.mark.parametrize("seed", range(12))
def test_the_critical_section_is_that_of_greatest_stress(seed):
    rng = random.Random(seed)
    teeth, angle = rng.choice([9, 12, 17, 30, 60]), rng.choice([14.5, 20, 25])
    shift, radius = rng.uniform(0.1, 0.5) + (0.6 if teeth > 50 else 0), rng.uniform(0.1, 0.3)
    values = calculated(
        {"rating.spur_load_point": "tip", "pair.tip_shortening": "no"},
        z_1=float(teeth),
        z_2=30.0,
        x_1=shift,
        alpha_n=float(angle),
        rho_fP_star_1=radius,
    )
    expected = lewis_section(teeth, shift, math.radians(angle), 1.25, radius, teeth / 2 + 1 + shift)
    assert (values["s_FJ_1"], values["h_FJ_1"]) == pytest.approx(expected, rel=3e-4)


def test_shigley_takes_the_pitch_point():
    """His example 14-4 prints 0.121 for these teeth."""
    ours, his = calculated()["Z_I"], calculated(rho_B=17 / 2 * math.sin(math.radians(20)))["Z_I"]
    assert round(his, 3) == 0.121
    assert round(100 * (his / ours - 1)) == 23


@pytest.mark.parametrize("sign", [1, -1])
def test_spur_gears_have_the_hertz_pressure_of_the_lowest_point_of_single_contact(sign):
    """At a changed centre distance, and for a ring."""
    ring = {"wheel.internal": True, "wheel.profile_shift": -0.6, "wheel.teeth": 70} if sign < 0 else {}
    values = calculated({"pinion.profile_shift": 0.4, "pinion.teeth": 24, **ring})
    bases = [teeth / 2 * math.cos(math.radians(20)) for teeth in (24, values["z_2"])]
    between = math.sqrt(values["a"] ** 2 - (bases[1] + sign * bases[0]) ** 2)
    pinion = math.sqrt((values["d_a_1"] / 2) ** 2 - bases[0] ** 2) - 2 * math.pi * bases[0] / 24
    curvature = 1 / pinion + sign / (between - sign * pinion)
    force = 1000 / bases[0] * values["K_v"] * values["K_Hbeta"]
    hertz = math.sqrt(force / 10 * curvature * 206_000 / (2 * math.pi * (1 - 0.3**2)))
    assert values["sigma_H_1"] == pytest.approx(hertz)


@pytest.mark.parametrize("overlap", [0.5, 1.4])
def test_a_large_ring_is_like_a_large_wheel(overlap):
    wheel, ring = (
        calculated({"wheel.teeth": 9000, "pinion.teeth": 25, "wheel.internal": internal}, **width_for(overlap, 15))
        for internal in (False, True)
    )
    assert ring["Z_I"] == pytest.approx(wheel["Z_I"], rel=0.01)
    assert ring["Z_I"] > wheel["Z_I"]


def test_low_overlap_joins_spur_teeth_to_helical_ones():
    spur, slight = (calculated({"pinion.teeth": 25}, beta=angle) for angle in (0.0, 0.01))
    below, above = (calculated({"pinion.teeth": 25}, **width_for(overlap, 20)) for overlap in (0.9999, 1.0001))
    assert slight["Z_I"] == pytest.approx(spur["Z_I"], rel=1e-3)
    assert slight["Y_JS_1"] == pytest.approx(spur["Y_J_1"], rel=1e-3)
    assert below["Z_I"] == pytest.approx(above["Z_I"], rel=1e-3)
    assert below["Y_JT_2"] == pytest.approx(above["Y_J_2"], rel=1e-3)
    assert below["Y_J_2"] == min(below["Y_JS_2"], below["Y_JT_2"])


@pytest.mark.parametrize("helix_angle", ["0 deg", "20 deg"])
def test_a_planet_that_is_smaller_than_its_sun_is_the_pinion(helix_angle):
    stage = record_of(small_planets(helix_angle))
    pair = calculated(
        {
            "pair": {"normal_module": "4 mm", "helix_angle": helix_angle},
            "rating.standard": "AGMA 2101-D04",
            "gears.face_width": "50 mm",
            "pinion.teeth": 25,
            "wheel.teeth": 40,
            "pinion.profile_shift": stage["s1.sun_planet.x_2"].value,
            "wheel.profile_shift": stage["s1.sun_planet.x_1"].value,
        }
    )
    for there, here in {"Z_I": "Z_I", "K_Hbeta": "K_Hbeta", "Y_J_1": "Y_J_2", "Y_J_2": "Y_J_1"}.items():
        assert stage[f"s1.sun_planet.{there}"].value == pytest.approx(pair[here]), there


def test_arrays_agree_with_single_designs():
    varied = {"beta": np.array([0.0, 6, 25, 25]), "x_1": np.array([0.3, -0.2, 1.2, 0]), "L_h": np.geomspace(1, 1e5, 4)}
    together = calculated(**varied)
    for at in range(4):
        alone = calculated(**{step: float(values[at]) for step, values in varied.items()})
        for step in ("S_H_1", "S_H_2", "S_F_1", "S_F_2"):
            assert together[step][at] == pytest.approx(alone.get(step, math.nan), nan_ok=True)
