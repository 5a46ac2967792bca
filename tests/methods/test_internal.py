"""Internal pairs, against teeth that are moved and cut numerically."""

import contextlib
import math

import numpy as np
import pytest
from scipy.optimize import brentq, minimize_scalar

import reportgen
from tests.support import changed, codes, random_ring, record_of, values_of


def inv(angle):
    return np.tan(angle) - angle


def ring(pinion, wheel, changes=None):
    spec = {
        "pair": {"normal_module": "1 mm", "basic_rack": "C"},
        "pinion": {"teeth": pinion, "face_width": "10 mm"},
        "wheel": {"teeth": wheel, "face_width": "10 mm", "internal": True},
    }
    return changed(spec, changes or {})


@pytest.fixture(scope="module")
def record():
    return record_of("ring-gear", {})


def test_a_ring_has_no_span(record):
    assert "M_dK_2" in record and "W_k_2" not in record


def tip_corner_overlap(v, moved=0.0):
    """How deep the pinion's tip corner gets into a ring tooth while they turn, with the pinion drawn back."""
    working = math.radians(v["alpha_wt"])
    turn = np.linspace(-math.pi / 2, math.pi, 20_001)
    corner = turn + inv(working) - inv(math.radians(v["alpha_at_1"]))
    x, y = v["d_a_1"] / 2 * np.sin(corner), v["d_a_1"] / 2 * np.cos(corner) + v["a"] - moved
    radius = np.hypot(x, y)
    among_teeth = (radius > v["d_a_2"] / 2) & (turn > 0)
    flank = turn / v["u"] + inv(working) - inv(np.arccos(v["d_b_2"] / 2 / np.maximum(radius, v["d_a_2"] / 2)))
    return np.max(radius * (np.arctan2(x, y) - flank), where=among_teeth, initial=-1)


@pytest.mark.parametrize("teeth", [30, 44, 48, 50, 51, 52, 53, 54, 55, 57])
def test_tips_collide_where_a_turned_pair_overlaps(teeth):
    record = record_of(ring(teeth, 60))
    values = {step.id: step.value for step in record.steps}
    collides = any(check.step == "c_tip" and not check.passed for check in record.checks)
    assert collides == (tip_corner_overlap(values) > 1e-6) == (teeth > 51)


@pytest.mark.parametrize("teeth", [30, 38, 41, 42, 43, 45, 48])
def test_axial_assembly_is_asked_where_a_pinion_drawn_back_overlaps(teeth):
    record = record_of(ring(teeth, 60))
    values = {step.id: step.value for step in record.steps}
    overlap = max(tip_corner_overlap(values, moved) for moved in np.linspace(0, values["a"], 81))
    assert ("axial_assembly" in codes(record)) == (overlap > 1e-6) == (teeth > 43)


@pytest.mark.parametrize(("teeth", "cutter", "shift", "cutter_shift"), [(93, 30, 0.12, 0), (56, 25, -0.5, 0.1)])
def test_the_root_of_2019_is_that_which_the_cutter_leaves(teeth, cutter, shift, cutter_shift):
    """The fillet as the path of the tip radius's centre, offset by that radius. Lengths are in modules."""
    angle, tip = math.radians(20), 0.25
    wanted = inv(angle) - 2 * (shift + cutter_shift) * math.tan(angle) / (teeth - cutter)
    distance = (teeth - cutter) / 2 * math.cos(angle) / math.cos(brentq(lambda at: inv(at) - wanted, 0, 1))
    arm, base = teeth / 2 + 1.25 - shift - distance - tip, cutter / 2 * math.cos(angle)
    off_centre = (math.pi / 2 + 2 * cutter_shift * math.tan(angle)) / cutter + inv(angle)
    off_centre -= inv(math.acos(base / arm)) + tip / base

    def centre(turn):
        """As a complex number, with the ring's tooth on the real axis."""
        return (distance + arm * np.exp(1j * (turn - off_centre))) * np.exp(1j * (math.pi - turn * cutter) / teeth)

    def heading(turn):
        step = centre(turn + 1e-6) - centre(turn - 1e-6)
        return step / abs(step)

    def fillet(turn):
        return centre(turn) - 1j * tip * heading(turn)

    turn = brentq(lambda at: np.angle(heading(at)) - math.pi / 3, -0.4, 0)
    first, second, third = (fillet(turn + by) for by in (-1e-3, 0, 1e-3))
    sides = abs(first - second) * abs(second - third) * abs(third - first)
    radius = sides / (2 * abs(((second - first).conjugate() * (third - first)).imag))

    def off_involute(at):
        point = fillet(at)
        half = (math.pi / 2 + 2 * shift * math.tan(angle)) / teeth - inv(angle)
        return np.angle(point) - half - inv(math.acos(teeth / 2 * math.cos(angle) / abs(point)))

    form = fillet(minimize_scalar(off_involute, bounds=(-0.6, 0), method="bounded", options={"xatol": 1e-9}).x)
    rated = {"gears.material": "16MnCr5", "load": {"torque": "10 N*m", "speed": "500 rpm"}}
    tool = {"wheel.cutter": {"teeth": cutter, "profile_shift": cutter_shift}, "wheel.profile_shift": shift}
    v = values_of(ring(25, teeth, rated | tool | {"pinion.profile_shift": 0.4}))
    assert v["d_Ff_2"] == pytest.approx(2 * abs(form), abs=2e-3)
    assert v["s_Fn_2"] == pytest.approx(2 * second.imag, rel=1e-6)
    assert v["rho_F_2"] == pytest.approx(radius, rel=1e-3)
    load_line = teeth / 2 * math.cos(angle) / math.cos(math.radians(v["alpha_Fen_2"]))
    assert v["h_Fe_2"] == pytest.approx(second.real - load_line, rel=1e-6)


@pytest.mark.parametrize("edition", ["ISO 6336:2006", "ISO 6336:2019"])
def test_a_huge_ring_and_a_huge_wheel_are_the_same_rack(edition):
    changes = {"pair.centre_distance": None, "wheel.teeth": 9000, "rating.standard": edition}
    outside, inside = (values_of("pump-drive", changes | {"wheel.internal": ring}) for ring in (False, True))
    for step in ("eps_alpha", "d_Nf_1", "c_1", "s_an_2", "zeta_f_1", "zeta_f_2", "H_V", "sigma_H0", "K_v", "S_F_1"):
        assert inside[step] == pytest.approx(outside[step], rel=0.01), step
    assert inside["d_Ff_2"] - inside["d_2"] == pytest.approx(outside["d_2"] - outside["d_Ff_2"], rel=0.01)


@pytest.mark.parametrize(
    ("pinion", "wheel", "changes", "step"),
    [
        (20, 60, {"pair.basic_rack": "A", "wheel.cutter": {"teeth": 40}}, "d_Nf_1"),
        (12, 60, {}, "rho_a_2"),
        (30, 90, {"pinion.tip_diameter": "32.4 mm"}, "d_Nf_2"),
        (30, 90, {"pinion.tip_diameter": "32.6 mm"}, "c_1"),
        (59, 60, {}, "c_opp"),
    ],
)
def test_interference_fails(pinion, wheel, changes, step):
    record = record_of(ring(pinion, wheel, changes))
    assert step in [check.step for check in record.checks if not check.passed]
    assert record.verdict == "fail" and "interference" in codes(record)


def test_a_thin_rim_raises_the_stress():
    values = values_of("ring-gear", {"wheel.outer_diameter": "2105.582 mm"})
    assert values["Y_B_2"] == pytest.approx(1.15 * math.log(8.324 / 2.5), rel=1e-4)


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"wheel.teeth": 30}, "wheel.teeth", "no room"),
        ({"wheel.teeth": 32, "pinion.teeth": 18}, "wheel.teeth", "base circle"),
        ({"pinion.internal": True}, "pinion.internal", "larger gear"),
        ({"wheel.inner_diameter": "100 mm"}, "wheel.inner_diameter", "outer_diameter"),
        ({"wheel.outer_diameter": "90 mm"}, "wheel.outer_diameter", "no rim"),
        ({"wheel.cutter": {"teeth": 90}}, "wheel.cutter.teeth", "does not mesh"),
        ({"wheel.internal": False, "wheel.outer_diameter": "200 mm"}, "wheel.outer_diameter", "ring gear"),
        ({"shift": {"goal": "sliding"}}, "shift", "external pairs only"),
        ({"pair.kind": "conchoidal", "pair.arc_radius": 20}, "wheel.internal", "external teeth"),
        ({"pair.centre_distance": "20 mm", "pinion.profile_shift": 0}, "pair.centre_distance", "cannot mesh"),
        ({"pair.centre_distance": "30.5 mm"}, "pair.centre_distance", "add up to −0.529"),
    ],
)
def test_refusals(changes, key, words):
    with pytest.raises(reportgen.InputError) as refusal:
        record_of(ring(30, 90, changes))
    assert any(fault.key == key and words in str(fault) for fault in refusal.value.faults), str(refusal.value)


@pytest.mark.slow
def test_random_rings_are_calculated_in_full_or_refused():
    calculated = 0
    for seed in range(40):
        with contextlib.suppress(reportgen.InputError):
            record = record_of(random_ring(seed))
            calculated += 1
            assert "S_F_2" in record or "interference" in codes(record), seed
            assert record["d_a_2"].value < record["d_Nf_2"].value
            assert record["eps_1"].value + record["eps_2"].value == pytest.approx(record["eps_alpha"].value)
    assert calculated > 30


def test_a_search_varies_a_ring():
    search = {"vary": {"pinion.profile_shift": {"from": 0, "to": 0.6, "step": 0.2}}, "maximise": "S_F_1"}
    record = record_of("ring-gear", {"pinion.tip_diameter": None, "pinion.profile_shift": None, "search": search})
    assert record["n_candidates"].value == 4 and record["d_a_2"].value < record["d_f_2"].value


@pytest.mark.parametrize("meshes", [1, 6])
def test_a_stress_is_labelled_on_the_side_away_from_its_mates(meshes):
    record = record_of(changed("ring-gear", {"wheel.meshes_per_turn": meshes}))
    figure = next(figure for figure in record.figures if figure.id == "flank-life")
    assert [mark.side for mark in sorted(figure.marks, key=lambda mark: mark.at)] == [(-1, 0), (1, 0)]
