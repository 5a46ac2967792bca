"""Measured wear. The mill gears are those of the Ukrainian paper that docs/sources.md names."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

import reportgen
from reportgen.reporting.html.pages import Pages
from tests.references.papers import MILL
from tests.support import changed, codes, misses, values_of, write

HEADER = "gear,height [mm],left [mm],right [mm]\n"


@pytest.fixture
def inspect(tmp_path):
    def inspect(rows, changes=None, spec=MILL, header=HEADER):
        (tmp_path / "teeth.csv").write_text(header + rows, encoding="utf-8")
        return reportgen.check(write(changed(spec, changes or {}), tmp_path))

    return inspect


def message(record, code):
    return " ".join(found.message for found in record.findings if found.code == code)


def test_the_greatest_wear_and_the_hours_left(inspect):
    """Each reading is a chord of the paper's Table 1, less the wear of its Table 2."""
    record = inspect("pinion,15,32.800,32.400\npinion,30,22.166,-\nwheel,25,17.167,19.400\nwheel,35,,13.833\n")
    published = "w_max_1 6.355, h_w_max_1 15, w_min_1 4.789, w_max_2 12.865, h_w_max_2 25, w_min_2 9.255"
    assert not misses(record, published, absolute=0.01)
    assert record["t_left"].value == pytest.approx(30000 * (15 - 12.865) / 12.865, rel=0.005)
    assert record.verdict == "pass" and record["h_w_max_1"].row == "row 2, plane ‘right’"


def test_the_thicknesses_are_shown_as_measured(inspect):
    record = inspect("pinion,30,22.166,-\npinion,15,32.800,32.400\n")
    table = next(table for table in record.tables if table.id == "thickness-1")
    assert table.rows == (("3", 15, 32.8, 32.4), ("2", 30, 22.166, None))


@pytest.mark.parametrize(
    ("changes", "told"),
    [
        ({"pinion.material": "18CrNiMo7-6"}, False),
        ({"pinion.material": "18CrNiMo7-6", "pinion.case_depth": "0.9 mm"}, True),
        ({"pinion.material": "18CrNiMo7-6", "inspection.measurements": "deep.csv"}, True),
        ({"pinion.material": "31CrMoV9"}, True),
        ({"pinion.material": "31CrMoV9", "pinion.case_depth": "1.1 mm"}, False),
        ({"pinion.material": {"treatment": "nitrocarburized"}}, True),
        ({"pinion.material": "34CrNiMo6", "wheel.material": "31CrMoV9"}, False),
    ],
)
def test_wear_through_a_hardened_case_is_a_warning(inspect, tmp_path, changes, told):
    # The unworn chord is 35.323 mm, so the wear is 1 mm, or 2.1 mm in the second table.
    (tmp_path / "deep.csv").write_text(HEADER + "pinion,20,33.223,\n", encoding="utf-8")
    assert ("case_worn_through" in codes(inspect("pinion,20,34.323,\n", changes))) == told


@pytest.mark.parametrize(("row", "told"), [("45,3.9", True), ("45,4.1", False), ("47,0", False)])
def test_a_tip_that_is_worn_sharp_is_a_warning(inspect, row, told):
    assert ("worn_tip" in codes(inspect(f"pinion,20,30,\npinion,{row},\n"))) == told


def test_wear_above_the_limit_fails_and_leaves_no_hours(inspect):
    record = inspect("wheel,25,17.167,19.400\n", {"inspection.limit": "12 mm"})
    assert (record.verdict, record["t_left"].value, "w_max_1" in record) == ("fail", 0, False)
    assert "wear_limit_exceeded" in codes(record) and record.not_checked[0].subject == "Wear of the pinion"


def test_units_in_a_row_a_running_number_and_a_repeated_header(inspect):
    header = "No.;Gear;Height [mm];left\n"
    record = inspect(f";;;mm\n1;pinion;15;32.400\n{header}2;wheel;25;17.167\n", header=header)
    assert not misses(record, "w_max_1 6.355, w_max_2 12.865", absolute=0.01)


def test_without_a_limit_nothing_is_claimed(inspect):
    record = inspect("wheel,25,17.167,19.400\n", {"inspection.limit": None})
    assert "t_left" not in record and any("inspection.limit" in gap.reason for gap in record.not_checked)


def test_doubtful_rows_are_named(inspect):
    record = inspect("pinion,2,44,44\npinion,20,35.0,35.5\npinion,46,9,9\npinion,200,9,9\npinion,25,30,30\n")
    assert "Rows 2 and 4 of" in message(record, "off_flank") and "Row 5 of" in message(record, "off_flank")
    assert message(record, "thicker_than_new").startswith("Row 3 of")
    assert [row[0] for row in record.tables[0].rows] == ["2", "3", "6", "4"]


def test_a_tooth_within_its_tolerance_is_not_too_thick(inspect):
    allowance = {"pinion.thickness_allowance": ["0.47 mm", "0.07 mm"]}
    assert "thicker_than_new" not in codes(inspect("pinion,20,35.0,35.5\n", allowance))


@pytest.mark.parametrize("helix", [0, 25])
def test_the_control_chord_sets_the_unworn_tooth(inspect, helix):
    drawing = {"depth": "15 mm", "thickness": ["26.4 mm", "26.6 mm"]}
    record = inspect("pinion,30,24.5,25\n", {"pinion.drawing": drawing, "pair.helix_angle": f"{helix} deg"})
    assert record["w_max_1"].value == pytest.approx(2.0, abs=1e-6)
    assert "drawing_differs" not in codes(record)
    assert "drawing_differs" in codes(inspect("pinion,30,24.5,25\n", {"pinion.drawing": drawing | {"depth": "5 mm"}}))


@pytest.mark.parametrize(("allowance", "told"), [("0 mm", True), (["-0.6 mm", "-1 mm"], False)])
def test_a_control_chord_that_the_backlash_does_not_rest_on_is_told(inspect, allowance, told):
    # On the reference circle, 8 mm below the tip, the nominal tooth is 20 (pi/2 - 1.2 tan 20°) = 22.68 mm thick.
    changes = {"wheel.thickness_allowance": allowance, "wheel.drawing": {"depth": "8 mm", "thickness": "21.9 mm"}}
    assert ("drawing_not_allowances" in codes(inspect("wheel,20,30,\n", changes))) == told


def test_a_helical_tooths_chord_is_the_least_distance_between_its_flanks(inspect):
    record = inspect("pinion,25,20,20\n", {"pair.helix_angle": "25 deg", "pinion.thickness_allowance": None})
    v = {step.id: step.value for step in record.steps}
    lead = math.tan(math.radians(25)) / (v["d_1"] / 2)

    def nearest(radius):
        """The point of a flank's helix that is nearest to the tooth's centre line at mid-face."""
        half = v["psi_b_1"] - (math.tan(angle := math.acos(v["d_b_1"] / 2 / radius)) - angle)
        along = np.linspace(-20, 20, 400_001)
        across = radius * np.sin(half + lead * along)
        at = np.argmin(np.hypot(across, along))
        return radius * math.cos(half + lead * along[at]), 2 * math.hypot(across[at], along[at])

    radius = brentq(lambda radius: nearest(radius)[0] - v["d_f_1"] / 2 - 25, v["d_1"] / 2, v["d_a_1"] / 2)
    assert v["s_x_1"] == pytest.approx(nearest(radius)[1], abs=0.005)


LOADED = {
    "load": {"torque": "60 kNm", "speed": "140 rpm"},
    "pinion.material": {"hardness": "260 HBW"},
    "wheel.material": {"hardness": "190 HBW"},
}


def test_the_fit_finds_the_coefficient_that_wore_the_teeth(inspect):
    v = values_of(MILL, LOADED | {"inspection": None})
    rate = 2 * 3e-8 * v["T_2"] * 1000 * (v["n_1"] + v["n_2"]) * 2 * math.pi * 60
    rate /= math.pi**2 * 400 * v["d_b_2"] / 2 * 190 * 9.80665
    rows = ""
    for gear, allowance, share in ((1, 0.27, 190 / 260), (2, -1, 1)):
        for fraction in (0.1, 0.4, 0.9):
            roll = v[f"rho_Nf_{gear}"] + fraction * (v[f"rho_Na_{gear}"] - v[f"rho_Nf_{gear}"])
            radius, angle = math.hypot(roll, v[f"d_b_{gear}"] / 2), math.atan(2 * roll / v[f"d_b_{gear}"])
            half = v[f"psi_b_{gear}"] + allowance / v[f"d_{gear}"] - math.tan(angle) + angle
            layer = rate * 30000 * share * abs(v[f"rho_C_{gear}"] / roll - 1) / v["eps_alpha"]
            chord = 2 * radius * math.sin(half) - layer / math.cos(angle - half)
            rows += f"{gear},{radius * math.cos(half) - v[f'd_f_{gear}'] / 2:.6f},{chord:.6f},\n"
    record = inspect(rows, LOADED)
    assert record["k_wfit"].value == pytest.approx(3e-8, rel=1e-4) and record["e_fit"].value < 1e-4
    assert {"predicted-wear-1", "predicted-wear-2"} <= {figure.id for figure in record.figures}


def test_wear_that_the_model_does_not_explain_gets_a_warning(inspect):
    assert "poor_fit" in codes(inspect("pinion,13,34.367,34.133\npinion,25,26.333,25.900\n", LOADED))


@pytest.mark.parametrize(("heights", "told"), [((24, 27, 30), True), ((7, 15, 30, 44.9), False)])
def test_wear_that_the_model_puts_beyond_the_readings_is_told(inspect, heights, told):
    # The shifted pinion slides most at its tip, 45 mm above the root circle.
    unworn = inspect("".join(f"pinion,{height},1,\n" for height in heights)).tables[0].rows
    rows = "".join(f"pinion,{row[1]},{row[2] - 2:.3f},\n" for row in unworn)
    assert ("mm, where nothing was measured" in message(inspect(rows, LOADED), "wear_beyond_readings")) == told


def test_a_planes_name_stays_text(inspect):
    record = inspect("pinion,20,30,31\n", header="gear,height [mm],<b>`K_v` [mm],=1+1 [mm]\n")
    page = Pages(record).render(for_print=False)
    assert "&lt;b&gt;’K_v’" in page and "<b>’K_v" not in page


@pytest.mark.parametrize(
    ("table", "changes", "words"),
    [
        ("gear,height,left\npinion,20,30\n", {}, "teeth.csv:1: height: this column has no unit"),
        ("gear,left [mm]\npinion,30\n", {}, "no row names the columns gear and height"),
        (HEADER + "idler,20,30,30\n", {}, "teeth.csv:2: gear: 'idler' is not one of"),
        (HEADER + "pinion,,30,30\n", {}, "teeth.csv:2: height: this cell is empty"),
        (HEADER + "pinion,20,30,5,31,2\n", {}, "has no heading"),
        (HEADER, {}, "thicknesses for no planes"),
        (HEADER + "pinion,300,30,30\nwheel,20,30,30\n", {}, "no height of the pinion lies on its tooth"),
        (HEADER + "pinion,20,30,30\n", {"given": {"h_w_max_1": "22 mm"}}, "differs from reading to reading"),
        (HEADER + "pinion,20,30,30\n", {"pinion.drawing": {"depth": "50 mm", "thickness": "40 mm"}}, "only 45 mm deep"),
        (HEADER + "pinion,20,30,30\n", {"wheel.internal": True}, "external pairs only"),
    ],
)
def test_refusals(inspect, table, changes, words):
    with pytest.raises(reportgen.InputError) as refusal:
        inspect(table, changes, header="")
    assert words in str(refusal.value).replace("\u00a0", " ")


def test_a_column_that_numbers_the_teeth_is_no_plane(inspect):
    record = inspect("pinion,7,15,32.400\nwheel,12,25,17.167\n", header="gear,tooth,height [mm],left [mm]\n")
    assert not misses(record, "w_max_1 6.355, w_max_2 12.865, n_readings 2", absolute=0.01)


def test_a_column_of_other_lengths_is_no_plane(inspect):
    header = "gear,height [mm],Nominal [mm],left [mm],wear [mm]\n"
    record = inspect("pinion,15,38.755,32.400,6.355\n", header=header)
    assert not misses(record, "w_max_1 6.355, w_min_1 6.355, n_readings 1", absolute=0.01)
    assert "wear" in message(record, "columns_unused")
