"""Made-up data sheets. By hand: module 3 mm and 20/50 teeth stand at 105 mm; 10 kW at 1000 rpm are 95.49 N·m."""

import io

import openpyxl
import pytest

import reportgen
from reportgen.errors import InputError
from reportgen.pair.steps import all_units
from reportgen.supplier.sheet.quantities import GROUPS
from tests.supplier.imported import Imported, edited, refusal

SHEET = """Gear data,,,,
,,,,
Quantity,Symbol,Unit,Pinion,Wheel
Number of teeth,z,-,20,50
Normal module,mn,mm,3,
Helix angle,β,°,0,
Centre distance,a,mm,105.000,
Face width,b,mm,32,30
Profile shift coefficient,x,,0.250,-0.250
Power,P,kW,10.00,
Speed,n,1/min,1000,400
Torque,T,Nm,95,
Application factor,KA,,1.25,
Safety against pitting,SH,,1.30,1.40
"""

GERMAN = """Verzahnungsdaten, Stufe 1
Rad;Ritzel;Einheit;Benennung
50;20;;ZÄHNEZAHL
3;3;mm;Normalmodul
;0;Grad;Schrägungswinkel
105,000;;mm;Achsabstand
30;32;;Zahnbreite [mm]
-0,250;0,250;;Profilverschiebungsfaktor x
;10,00;kW;Leistung
400;1000;1/min;Drehzahl
;95;Nm;Drehmoment Ritzel
;1,25;;Anwendungsfaktor
1,40;1,30;;Grübchensicherheit
"""


@pytest.fixture(scope="module")
def plain():
    return Imported(SHEET)


def saved(book):
    book.save(data := io.BytesIO())
    return data.getvalue()


def test_inputs_and_claims(plain):
    assert plain["pair"] == {"normal_module": "3 mm", "helix_angle": "0 deg", "centre_distance": "105.000 mm"}
    assert plain["claims"] == {"x_2": "-0.250", "T_1": "95 Nm", "n_2": "400 1/min", "S_H_1": "1.30", "S_H_2": "1.40"}
    assert plain.record()["T_1"].value == pytest.approx(95.49, abs=0.005)


@pytest.mark.parametrize("encoding", ["utf-8", "cp1252", "utf-16"])
def test_german_words_in_another_order(plain, encoding):
    assert Imported(GERMAN.encode(encoding)).spec == plain.spec


def test_a_header_of_two_rows(plain):
    assert Imported(edited(SHEET, "Unit,Pinion", "Unit,Value,\n,,,Pinion")).spec == plain.spec


def test_a_larger_first_gear_becomes_the_wheel(plain):
    result = Imported(edited(SHEET, "Pinion,Wheel", "Gear 2,Gear 1"))
    assert result.spec == plain.spec
    assert "first gear is the larger" in result.said


def test_a_load_at_the_wheel_is_brought_to_the_pinion():
    result = Imported(edited(SHEET, "Power,P,kW,10.00,\n", "", "1000,400", ",400", "Nm,95,", "Nm,,250"))
    assert (result["load.torque"], result["load.speed"]) == ("100 N*m", "1000 1/min")


@pytest.mark.parametrize(
    ("row", "path", "value", "said"),
    [
        ("Application factor,,,1.5,", "load.application_factor", "", "states both"),
        ("Face width,,cm,3.2,3", "pinion.face_width", "32 mm", ""),
        ("Module,,mm,3,4", "pair.normal_module", "", "states both"),
        ("Keyway width,b,mm,8,12", "pinion.face_width", "32 mm", "Keyway width"),
        ("Life (minimum),,h,100,", "load.life", None, "Life (minimum)"),
        ('Life,,h,"20,000",', "load.life", None, "ambiguous"),
        ("Life,,,20000,", "load.life", None, "no unit"),
        (",D,mm,60,150", "claims.d_1", None, "Row 15"),
        (",d,mm,60,150", "claims.d_1", "60 mm", ""),
        ("Root diameter,da,mm,54,141", "claims.d_f_1", None, "different things"),
        ("Tip diameter,,mm,6.75,", "pinion.tip_diameter", None, "no flank"),
        ("Pressure angle,,°,22,5,0", "pair.pressure_angle", "", "decimal comma"),
        ("Pressure angle,,°,22°30',", "pair.pressure_angle", "22°30'", ""),
        ("Quality (DIN 3962),,,7,7", "pair.accuracy", None, "not of ISO 1328"),
        (
            "Quality,,,ISO 1328-1:1995 grade 6,7",
            "pair.accuracy",
            {"grade": "7", "standard": "ISO 1328-1:1995"},
            "",
        ),
        ("Quality,,,ISO 1328-1:1995 grade 6,7", "pinion.accuracy", {"grade": "6"}, ""),
        ("Material,,,16MnCr5 einsatzgehärtet,", "pinion.material", {"treatment": "case-hardened"}, "16MnCr5"),
        ("Hardness,,HRC,60,58-62", "pinion.material.hardness", "60 HRC", "not one hardness"),
        ("Protuberance,,mm,0.2,0", "claims.S_H_1", "1.30", "Protuberance:"),
        ("Rating standard,,,DIN 3990,", "claims.S_H_1.method", "rating by 'DIN 3990'", "DIN 3990"),
        ("Pressure angle of the tool,,°,25,", "pair.pressure_angle", "", "left blank"),
        ("Flank limit,σHlim,MPa,1400,", "pinion.material.sigma_Hlim", "1400 MPa", "taken by its symbol"),
        ("Zahnfußdauerfestigkeit,σFE,MPa,860,", "pinion.material.sigma_Flim", None, "different things"),
        ("Grundfestigkeit,σFE,MPa,860,", "pinion.material.sigma_Flim", "430 MPa", ""),
        ("Life,Lmin,h,100,", "load.life", None, "different things"),
        ("Treatment,,,carburizing and quenched,", "pinion.material.treatment", "case-hardened", ""),
        ("Treatment,,,Q&T and gas nitriding,", "pinion.material.treatment", "nitrided", ""),
        ("Treatment,,,vergütet und randschichtgehärtet,", "pinion.material.treatment", None, "choices"),
        ("Treatment,,,Q&T,", "pinion.material.treatment", "through-hardened", ""),
        ("Ratio,,,2.50:1,", "claims.u", "2.50", ""),
        ("Achsabstand,,mm,105 ±0.02,", "pair.centre_distance", "105.000 mm", ""),
        ("Quality,,,ISO 1328 Gr. 6,", "pair.accuracy.grade", "6", ""),
        ("Lubricant,,,CLP 220,", "lubricant.viscosity_40", "ISO VG 220", ""),
        ("Schmierung,,,Tauchschmierung,", "lubricant.supply", "bath", ""),
        ("FZG load stage,,,12,", "lubricant.fzg_stage", "12", "A/8.3/90"),
        ("FZG load stage (A/8.3/90),,,12,", "lubricant.fzg_stage", "12", ""),
        ("FZG load stage (A/16.6/90),,,12,", "lubricant", None, "quantity is not known"),
        ("FZG load stage,,,12,\nOil,,,PAO,", "lubricant", None, "mineral oil"),
        ("Scuffing safety,SB,,3.1,", "claims.S_int", None, "quantity is not known"),
        ("Scuffing safety,SintS,,3.1,", "claims.S_int", "3.1", ""),
        ("Span,Wk,mm,23.49,", "claims.W_k_1", None, "span_teeth"),
        ("Upper tooth thickness allowance,,µm,-70,-90", "wheel.thickness_allowance", "-90 um", ""),
    ],
)
def test_a_further_row(row, path, value, said):
    result = Imported(f"{SHEET}{row}\n")
    assert result[path] == value
    assert said in result.said


def test_an_output_torque_in_the_first_column_is_not_the_pinions():
    result = Imported(edited(SHEET, "Torque,T,Nm,95,", "Output torque,,Nm,238.73,"))
    assert (result["load.power"], result["load.torque"], result["claims.T_1"]) == ("10.00 kW", None, None)
    assert "may mean different gears" in result.said
    assert Imported(edited(SHEET, "Torque,T,Nm,95,", "Output torque,,Nm,,238.73"))["claims.T_2"] == "238.73 Nm"


def test_a_row_of_the_pinion_is_not_given_to_a_larger_gear_1():
    sheet = "Name,Unit,Gear 1,Gear 2\nTeeth,,50,20\nPinion speed,rpm,,1000\n"
    assert Imported(sheet)["load.speed"] is None


@pytest.mark.parametrize(("cells", "hand"), [("12° LH,12° RH", "left"), ("12,-12", None)])
def test_helix_angles_with_a_hand_or_a_sign(cells, hand):
    result = Imported(edited(SHEET, "°,0,", f"°,{cells}"))
    assert (result["pair.helix_angle"], result["pinion.hand"]) == ("12 deg", hand)


ONE_COLUMN = """Parameter,Value,Unit
z1,20,
Number of teeth gear 2,50,
mn,3,mm
Face width,30,mm
x1,0.25,
Profile shift x2,-0.25,
Pinion speed,1000,rpm
"""


def test_one_column_of_values():
    result = Imported(ONE_COLUMN)
    assert result["pinion"] == {"teeth": "20", "face_width": "30 mm", "profile_shift": "0.25"}
    assert result["wheel"] == {"teeth": "50", "face_width": "30 mm", "profile_shift": "-0.25"}
    assert (result["load.speed"], result.record()["a"].value) == ("1000 rpm", pytest.approx(105))


def test_one_shift_does_not_stand_for_both_gears():
    result = Imported(edited(ONE_COLUMN, "x1,", "x,", "Profile shift x2,-0.25,\n", ""))
    assert result["pinion.profile_shift"] == result["wheel.profile_shift"] == ""
    assert "which gear" in result.said


def test_a_sheet_without_face_widths_gives_a_spec_that_asks_for_them():
    result = Imported(edited(SHEET, "Face width,b,mm,32,30\n", ""))
    assert "pinion.face_width and wheel.face_width: left blank" in result.said
    with pytest.raises(InputError, match="face_width"):
        result.record()


def test_a_centre_distance_without_shifts_is_kept_and_asks_for_one():
    result = Imported(edited(SHEET, "Profile shift coefficient,x,,0.250,-0.250\n", "", "105.000", "106"))
    assert result["pair.centre_distance"] == "106 mm"
    assert "add profile_shift" in result.said


def test_a_wrong_centre_distance_does_not_cost_a_sound_tip_diameter():
    result = Imported(edited(SHEET, "105.000", "115.000") + "Tip diameter,,mm,67.5,154.5\n")
    assert (result["claims.a"], result["wheel.tip_diameter"]) == ("115.000 mm", "154.5 mm")
    assert result.record().verdict == "fail"


def test_a_title_that_names_kisssoft_and_a_material_number(plain):
    assert Imported(edited(SHEET, "Gear data", "CALCULATION OF GEARS by KISSsoft")).spec == plain.spec
    rows = "1,7225;1,7225;;Werkstoff\n700;700;MPa;σHlim\n300;300;MPa;σFlim\n"
    assert Imported(GERMAN + rows).record()["a"].value == 105


def test_a_rings_shift_is_taken_only_with_the_sign_of_iso():
    ring = edited(SHEET, "105.000", "45.000")
    result = Imported(edited(ring, "20,50", "20,-50"))
    assert (result["wheel.internal"], result["wheel.teeth"], result["claims.x_2"]) == ("yes", "50", "-0.250")
    result = Imported(ring + "Internal gear,,,no,yes\n")
    assert (result["wheel.internal"], result["claims.x_2"]) == ("yes", None)


def test_a_suppliers_text_stays_text():
    name = "x\"\n}\x1b[2J\u2028given: {K_v: 1} #'"
    cell = '"' + name.replace('"', '""') + '"'
    result = Imported(f"{SHEET}Material,,,{cell},\n{cell},,,1,2\n,σHlim,MPa,1500,\n,σFlim,MPa,400,\n", name="a\nb: c")
    assert list(result.spec) == ["pair", "pinion", "wheel", "load", "claims"]
    assert result["pinion.material.name"] == "x\" } [2J given: {K_v: 1} #'"
    assert all(line.isprintable() for line in (result.text + result.said).split("\n"))


def test_merged_cells_and_several_sheets():
    book = openpyxl.Workbook()
    for sheet in (book.active, book.create_sheet("Slow")):
        for row in (
            ("Name", "Unit", "Pinion", "Wheel"),
            ("Teeth", "", 20, 50),
            ("Face width", "mm", 30),
            ("Speed", "rpm", 900),
        ):
            sheet.append(row)
    sheet.merge_cells("C3:D3")
    sheet.merge_cells("C4:D4")
    assert "2  sheet 'Slow'" in refusal(saved(book))
    single, merged = Imported(saved(book), 1), Imported(saved(book), 2)
    assert (single["wheel.face_width"], single["load.speed"]) == ("", "900 rpm")
    assert (merged["wheel.face_width"], merged["load.speed"]) == ("30 mm", None)


FILLED = {"z": ("20", "50"), "m_n": ("3",), "b": ("32", "30"), "P": ("10",), "n": ("1000",), "S_H": ("1.30", "1.40")}


def test_the_blank_workbook_imports_once_it_is_filled_in(tmp_path):
    book = openpyxl.load_workbook(reportgen.init("data-sheet", tmp_path))
    assert "no numbers of teeth" in refusal(saved(book))
    for row in book.active.iter_rows(min_row=5):
        for cell, value in zip(row[4:], FILLED.get(row[2].value, ()), strict=False):
            cell.value = value
    result = Imported(saved(book))
    assert result["claims"] == {"S_H_1": "1.30", "S_H_2": "1.40"}
    assert result.record()["a"].value == pytest.approx(105)


def test_every_row_of_the_blank_is_known(tmp_path):
    text = reportgen.init("data-sheet", tmp_path / "blank.csv").read_text(encoding="utf-8")
    result = Imported(text.replace(",,,", ",20,20,").replace(",20,20,,", ",,20,20,"))
    assert "quantity is not known" not in result.said
    assert "different things" not in result.said


def test_every_row_has_a_step_or_a_key():
    targets = {quantity.target for group in GROUPS.values() for quantity in group}
    assert {target.replace("_i_i", "_i_1").removesuffix("_i") for target in targets if "." not in target} <= {
        name for step in all_units() for name in (step, step[:-2])
    }


def test_refusals(tmp_path):
    assert "no row has headings for a pinion and a wheel" in refusal("a,b\n1,2\n")
    assert "more than two gear columns" in refusal(edited(SHEET, "Pinion,Wheel", "Gear 1,Gear 2,Gear 3"))
    assert "second header" in refusal(SHEET + "Quantity,Symbol,Unit,Wheel,Pinion\n")
    assert "Bevel" in refusal(edited(SHEET, "Gear data", "Bevel gear data"))
    assert "no stage 2" in refusal(SHEET, 2)
    with pytest.raises(InputError, match="XLSX or CSV"):
        reportgen.init("data-sheet", tmp_path / "blank.pdf")


@pytest.mark.parametrize(
    ("typed", "hardness"),
    [
        ("58-62 HRC", "58 HRC"),
        ("58+4 HRC", "58 HRC"),
        ("HB 280…320", "280 HB"),
        ("60-2 HRC", None),
        ("62-58 HRC", None),
    ],
)
def test_a_filled_in_blank_keeps_its_origin_and_the_least_hardness(tmp_path, typed, hardness):
    book = openpyxl.load_workbook(reportgen.init("data-sheet", tmp_path))
    book.active["A3"].value += " Gear works: 4711 #2"
    for row in book.active.iter_rows(min_row=5):
        values = (typed,) if "hardness" in str(row[0].value).lower() else FILLED.get(row[2].value, ())
        for cell, value in zip(row[4:], values, strict=False):
            cell.value = value
    result = Imported(saved(book))
    assert result.record().document["notes"].endswith("date: Gear works: 4711 #2")
    assert result["pinion.material.hardness"] == hardness


def test_an_unknown_row_that_may_be_an_input_accuses_nobody():
    """For 20 teeth of module 3 mm, a full tip has 66 mm, and the tooth a depth of 6.75 mm."""
    rows = "Name;Unit;Pinion;Wheel\nNumber of teeth;;20;50\nNormal module;mm;3;\nFace width;mm;30;30\n"
    result = Imported(f"{rows}Tip turned to;mm;65;\nTooth depth;mm;6.25;\n")
    assert "row 5" in result.method("h_1")
    assert "Of the file's 6 figures, 5 are used" in result.said
    assert not Imported(f"{rows}Mass;kg;65;\nTooth depth;mm;6.25;\n").method("h_1")
