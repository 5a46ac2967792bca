"""Double helical pairs: against one helix rated alone, and a separate calculation."""

import math
import re

import pytest

import reportgen
from tests.support import changed, codes, random_ring, random_spec, rating_of, record_of, values_of

SHAFT = {"diameter": "130 mm", "bearing_span": "400 mm", "offset": "0 mm"}
PAIR = {
    "pair": {"double_helical": True, "normal_module": "6 mm", "helix_angle": "25 deg", "centre_distance": "400 mm"},
    "pinion": {"teeth": 25, "face_width": "160 mm", "profile_shift": 0.25, "material": "18CrNiMo7-6", "shaft": SHAFT},
    "wheel": {"teeth": 95, "face_width": "160 mm", "material": "18CrNiMo7-6"},
    "load": {"power": "900 kW", "speed": "1480 rpm", "application_factor": 1.25},
}
SIZED = {"pair": {"double_helical": True}, "load": {"power": "200 kW", "speed": "1000 rpm"}, "sizing": {"ratio": 4}}
TWICE_AS_GREAT = re.compile(r"b|b_[12]|b_F_[12]|P|P_VZ|T_[12]|F_(t|r|bt|bn|tw|rw)|L_min|[TP]_\w*(perm|max)\w*")


def scaled(text, factor):
    number, unit = text.split(" ", 1)
    return f"{float(number) * factor!r} {unit}"


def one_helix_and_two(spec):
    """Without a shaft, whose deflection differs. The wider gear has at most one module more on each helix."""
    width = spec["wheel"]["face_width"]
    single = changed(spec, {"pinion.shaft": None, "pinion.face_width": scaled(width, 1.02), "lubricant.fzg_stage": 12})
    single["pair"]["helix_angle"] = spec["pair"]["helix_angle"].replace("0 deg", "18 deg")
    load = "torque" if "torque" in spec["load"] else "power"
    doubled = {f"{gear}.face_width": scaled(single[gear]["face_width"], 2) for gear in ("pinion", "wheel")}
    return single, changed(
        single, doubled | {"pair.double_helical": True, f"load.{load}": scaled(spec["load"][load], 2)}
    )


@pytest.mark.parametrize(
    "spec", [*map(random_spec, range(6)), *map(random_ring, (1, 3, 4))], ids=[*map(str, range(6)), *"abc"]
)
def test_each_helix_is_a_helical_pair_at_half_the_torque(spec):
    single, double = map(rating_of, one_helix_and_two(spec))
    assert "eps_beta" in single
    numbers = {step.id: step.value for step in single.steps if not isinstance(step.value, str)}
    expected = {step: 2 * value if TWICE_AS_GREAT.fullmatch(step) else value for step, value in numbers.items()}
    found = {step: double["F_aB" if step == "F_a" else step].value for step in numbers}
    # The permissible load is rounded down to five digits.
    assert found == pytest.approx(expected, rel=1e-4)
    assert double["F_a"].value == 0


def test_under_a_spectrum_too():
    def spec(width, torque, double):
        bins = [{"share": share, "torque": f"{part * torque} N*m"} for share, part in ((0.01, 2), (0.99, 1))]
        load = {"speed": "1480 rpm", "life": "100 h", "spectrum": bins}
        changes = {"pinion.shaft": None, "gears.face_width": f"{width} mm", "pair.double_helical": double, "load": load}
        return values_of(PAIR, changes)

    single, double = spec(80, 4000, False), spec(160, 8000, True)
    for step in ("U_H_1", "S_H_1", "S_H_2", "S_F_1", "S_F_2"):
        assert double[step] == pytest.approx(single[step], rel=1e-6) and single[step] > 0


@pytest.mark.parametrize(("offset", "arrangement", "constant"), [(0, "a", 0.48), (70, "a", 0.48), (110, "b", -0.48)])
def test_the_deflection_is_that_of_formula_60(offset, arrangement, constant):
    shaft = SHAFT | {"offset": f"{offset} mm", "arrangement": arrangement, "integral": True}
    values = values_of(PAIR, {"pinion.shaft": shaft, "given.K_v": 1.1})
    diameter = 25 * 6 / math.cos(math.radians(25))
    force = 900e3 / (math.pi * diameter / 1000 * 1480 / 60)
    bending = constant * 400 * offset * diameter**2 / 130**4
    expected = 1.25 * 1.1 * force / 160 * 2 * 0.023 * (abs(1.2 + bending) + 0.3) * (80 / diameter) ** 2
    assert values["f_sh"] == pytest.approx(expected, rel=1e-9)


def test_a_wider_gear_gains_one_module_at_each_outer_end():
    assert values_of(PAIR, {"pinion.face_width": "200 mm"})["b_F_1"] == 160 + 2 * 6


def messages(changes):
    return " ".join(finding.message for finding in record_of(PAIR, changes).findings)


def test_a_span_must_fit_on_one_helix():
    # The wheel's span of 268 mm needs 112 mm of face.
    assert "wheel's helices" in messages({"gears.face_width": "220 mm"})
    assert "too narrow" not in messages({"gears.face_width": "230 mm"})


def test_the_helices_may_be_twice_as_wide_as_the_pinion():
    # The pinion's diameter is 165.5 mm.
    assert "closer analysis" not in messages({"gears.face_width": "330 mm"})
    assert "closer analysis" in messages({"gears.face_width": "332 mm"})


def test_the_gap_needs_room_between_the_bearings_and_changes_no_safety():
    assert "a bearing lies under" not in messages({"pair.gap_width": "240 mm"})
    assert messages({"pair.gap_width": "241 mm"}).count("a bearing lies under") == 1
    assert messages({"pair.gap_width": "1 mm", "pinion.shaft.offset": "125 mm"}).count("a bearing lies under") == 1
    assert "a bearing lies under" in messages({"pinion.shaft.offset": "125 mm"})
    assert values_of(PAIR, {}).items() < values_of(PAIR, {"pair.gap_width": "40 mm"}).items()


def test_a_gap_wider_than_the_teeth_is_doubted():
    assert "Check pair.gap_width" not in messages({"pair.gap_width": "160 mm"})
    assert "Check pair.gap_width" in messages({"pair.gap_width": "161 mm"})


def test_a_narrow_pass_leans_on_equal_shares():
    # The pair may carry 1760 kW, and 15 % more than 1650 kW is beyond that.
    record = record_of(PAIR, {"load.power": "1650 kW"})
    assert any(found.code == "assumption_decides" and found.step == "K_gamma" for found in record.findings)
    assert "K_gamma" not in {found.step for found in record_of(PAIR, {}).findings}


def test_no_changes_nothing():
    plain, denied = (record_of(PAIR, {"pair.double_helical": word}) for word in (None, "no"))
    assert {step.id: step.value for step in denied.steps} == {step.id: step.value for step in plain.steps}
    assert (denied.outline, denied.not_checked) == (plain.outline, plain.not_checked)


def test_page_one_and_the_drawing_say_what_the_width_is():
    outline = record_of(PAIR, {"pair.gap_width": "40 mm"}).outline
    assert outline.description == "External double helical pair (face width without the gap)"
    rows = {row.label: row.texts for group in outline.drawing.groups for row in group.rows}
    assert rows["Face width of both helices, without the gap"] == ("{b_1}", "{b_2}")
    assert rows["Overall width, with the gap"] == ("{b_tot_1}", "{b_tot_2}")
    assert "Hand of helix" not in rows


def test_sizing_gives_each_helix_the_intended_overlap():
    values = values_of(SIZED, {"sizing.overlap_ratio": 1})
    overlap = values["b"] / 2 * math.sin(math.radians(values["beta"])) / (math.pi * values["m_n"])
    assert overlap == pytest.approx(1, abs=0.005)
    assert values["eps_beta"] == pytest.approx(overlap)


def test_sizing_stops_at_the_helix_angle_that_needs_no_confirmation():
    assert values_of(SIZED, {"sizing.overlap_ratio": 2})["beta"] == 25


@pytest.mark.parametrize(
    ("claims", "cause"),
    # 70172 N / 2 · tan 25°, and 160 mm · sin 25° / (π · 6 mm).
    [({"F_a": "16361 N"}, "one_helix"), ({"eps_beta": 3.587}, "both_helices")],
)
def test_a_supplier_who_counts_the_helices_otherwise_is_understood(claims, cause):
    assert [claim.cause for claim in record_of(PAIR, {"claims": claims}).claims] == [cause]


def test_a_search_passes_over_spur_gears():
    search = {"vary": {"pair.helix_angle": ["0 deg", "10 deg", "20 deg"]}, "minimise": "beta"}
    changes = {"pair.helix_angle": None, "pair.centre_distance": None, "load.power": "300 kW", "search": search}
    assert values_of(PAIR, changes)["beta"] == 10


def test_the_advised_face_width_is_that_of_both_helices():
    heavy = {"load.power": "2000 kW"}
    record = record_of(PAIR, heavy)
    width = next(one for one in record.advice.remedies if one.title == "Face width").words.partition(";")[0]
    assert "safety_below_minimum" in codes(record)
    assert "safety_below_minimum" not in codes(record_of(PAIR, heavy | {"gears.face_width": width}))


@pytest.mark.parametrize(
    ("spec", "changes", "key", "words"),
    [
        (PAIR, {"pair.helix_angle": None}, "pair.double_helical", "helix angle above 0"),
        (PAIR, {"pair.helix_angle": "0 deg"}, "pair.double_helical", "helix angle above 0"),
        (SIZED, {"sizing.overlap_ratio": 0}, "sizing.overlap_ratio", "helix angle above 0"),
        (PAIR, {"pinion.hand": "left"}, "pinion.hand", "each hand"),
        (PAIR, {"pair.double_helical": "no", "pair.gap_width": "9 mm"}, "pair.gap_width", "double_helical: yes"),
        (PAIR, {"pair.double_helical": None, "given.double_helical": "yes"}, "given.double_helical", "under pair"),
        ("conchoidal", {"pair.double_helical": True}, "pair.double_helical", "conchoidal gears"),
        ("crossed", {"pair.double_helical": True}, "pair.double_helical", "crossed gears"),
    ],
)
def test_refusals(spec, changes, key, words):
    with pytest.raises(reportgen.InputError) as refusal:
        record_of(spec, changes)
    assert [(fault.key, words in str(fault)) for fault in refusal.value.faults] == [(key, True)], str(refusal.value)
