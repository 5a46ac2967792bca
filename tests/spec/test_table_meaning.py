"""A table means what its user sees, or is refused: as a spectrum, and as a supplier's data sheet."""

import pytest
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.cell.text import InlineFont
from openpyxl.formatting.rule import CellIsRule
from openpyxl.styles import Font, PatternFill

import reportgen
from reportgen.design.choosing import chosen_pair
from reportgen.isolation import isolated
from reportgen.pipeline import read_spec, recorded
from reportgen.spec.tables import tables_in
from tests.spec.workbooks import rewritten, saved, workbook
from tests.supplier.imported import Imported, edited, refusal
from tests.support import changed, write

HEADER = ("share [%]", "torque [Nm]", "speed [rpm]")
RAISED, STRUCK = InlineFont(vertAlign="superscript"), InlineFont(strike=True)


@pytest.fixture
def rated(tmp_path):
    @isolated
    def rated(table, speed=None):
        (tmp_path / "bins").write_bytes(table.encode() if isinstance(table, str) else saved(table))
        spec = changed("spectrum", {"load.spectrum": "bins", "load.speed": speed})
        # The permissible load and the advice would take longest, and tell nothing about the table.
        pair = chosen_pair(read_spec(write(spec, tmp_path)))
        return recorded(pair, with_exhibits=False, with_advice=False)

    return rated


def bins(first_torque=900):
    return workbook(HEADER, (10, first_torque, 300), (90, 290, 700))


def said(record, code):
    return [(finding.bearing, finding.message) for finding in record.findings if finding.code == code]


@pytest.mark.parametrize(
    ("value", "number_format", "shown"),
    [
        (2.2, '0.0 "kNm"', "2.2 kNm"),
        (2.2, r"0.0\ \k\N\m", "2.2 kNm"),
        (2.2, 'General" kNm"', "2.2 kNm"),
        (2.2, "#,##0.0 [$kNm-407]", "2.2 kNm"),
        (2200, '0.0," kNm"', "2.2 kNm"),
        (2200, "#,##0.0,", "2.2"),
        (2200, '[>=1000]0.0," kNm";0" Nm"', "2.2 kNm"),
        (290, '[>=1000]0.0," kNm";0" Nm"', "290 Nm"),
        (10, '0"%"', "10 %"),
        (0.05, '"-"0.000', "-0.050"),
        (-0.05, "0.00_);[Red](0.00)", "-0.05"),
        (-5, r'0" µm";\-0" µm"', "-5 µm"),
        (220, '"ISO VG "0', "ISO VG 220"),
        (60, '"Ø"0', "60"),
        (20000, r"#\ ##0", "20000"),
        (1200, '_-* #,##0_-;-* #,##0_-;_-* "-"_-;_-@_-', "1200"),
        (2.25, "# ?/?", "2.25"),
        (2200, "0.00E+00", "2200"),
        (2200, "@", "2200"),
        ("2.2", '@" kNm"', "2.2 kNm"),
    ],
)
def test_a_cell_reads_as_its_format_shows_it(value, number_format, shown):
    book = workbook((value,))
    book.active["A1"].number_format = number_format
    assert tables_in(saved(book))[0].rows[0].cells == (shown,)


def test_a_unit_in_the_format_counts_before_that_of_the_heading(rated):
    book = bins(2.2)
    book.active["B2"].number_format = '0.0 "kNm"'
    assert rated(book)["T_1"].value == 2200


@pytest.mark.parametrize(
    ("runs", "shown"),
    [
        (["2·10", TextBlock(RAISED, "3")], "2·10³"),
        (["min", TextBlock(RAISED, "-1")], "min⁻¹"),
        (["20", TextBlock(RAISED, "o")], "20°"),
        (["290", TextBlock(InlineFont(vertAlign="subscript"), "2")], "290 (2)"),
        (["T", TextBlock(InlineFont(vertAlign="subscript"), "1")], "T1"),
        ([TextBlock(STRUCK, "2"), TextBlock(InlineFont(b=True), "290")], "290"),
    ],
)
def test_raised_and_struck_letters_do_not_join_the_number(runs, shown):
    assert tables_in(saved(workbook((CellRichText(runs),))))[0].rows[0].cells == (shown,)


def test_a_footnote_is_no_digit(rated):
    with pytest.raises(reportgen.InputError, match="bins:2: torque"):
        rated(bins(CellRichText(["900", TextBlock(RAISED, "1")])))


def test_a_formula_counts_only_if_it_was_calculated(rated):
    def with_result(result):
        return rewritten(bins("=2*450"), b"</f>", b"</f><v>%d</v>" % result)

    for book in (bins("=2*450"), with_result(0)):
        with pytest.raises(reportgen.InputError, match=r"cell B2 .* never calculated"):
            rated(book)
    assert said(rated(with_result(900)), "stale_results")[0][0] == "condition"
    for result, greatest in ((900, 900), (0, 290)):
        record = rated(rewritten(with_result(result), b'fullCalcOnLoad="1"', b""))
        assert (record["T_1"].value, said(record, "stale_results")) == (greatest, [])


def test_a_formula_in_an_unused_column_stops_nothing(rated):
    book = bins()
    book.active["D1"], book.active["D2"] = "power", "=B2*C2/9549"
    assert rated(book)["T_1"].value == 900


@pytest.mark.parametrize(("name", "value"), [("hidden", True), ("height", 0.75)])
def test_a_hidden_row_is_left_out_with_a_condition(rated, name, value):
    book = bins()
    setattr(book.active.row_dimensions[2], name, value)
    record = rated(book)
    ((bearing, message),) = said(record, "cells_left_out")
    assert (record["T_1"].value, bearing, "row 2 (hidden)" in message) == (290, "condition", True)


def test_a_struck_row_and_a_hidden_sheet_are_left_out_with_a_note(rated):
    book = bins()
    for cell in book.active[2]:
        cell.font = Font(strike=True)
    book.create_sheet("Old").sheet_state = "hidden"
    record = rated(book)
    ((bearing, message),) = said(record, "cells_left_out")
    assert (record["T_1"].value, bearing) == (290, "")
    assert "row 2 (struck out); sheet 'Old' (hidden)" in message


def test_a_hidden_column_is_a_condition_if_it_may_be_needed(rated):
    book = bins()
    book.active.column_dimensions["C"].hidden = True
    record = rated(book, "500 rpm")
    assert (record["n_1"].value, said(record, "cells_left_out")[0][0]) == (500, "condition")
    book = workbook((*HEADER, "torque [Nm]"), (100, 290, 700, 900))
    book.active.column_dimensions["D"].hidden = True
    record = rated(book)
    assert (record["T_1"].value, said(record, "cells_left_out")[0][0]) == (290, "")


@pytest.mark.parametrize(
    ("style", "words"),
    [
        ({"font": Font(strike=True)}, "hidden or struck out"),
        ({"font": Font(color="FFFFFF")}, "hidden or struck out"),
        ({"font": Font(color="FFCC00"), "fill": PatternFill("solid", "FFCC00")}, "hidden or struck out"),
        ({"number_format": ";;;"}, "hidden or struck out"),
        ({"number_format": '0"."00'}, "between the digits"),
    ],
)
def test_a_needed_cell_that_does_not_show_its_number_is_refused(rated, style, words):
    book = bins()
    for name, value in style.items():
        setattr(book.active["B2"], name, value)
    with pytest.raises(reportgen.InputError, match=f"bins:2: torque.*{words}"):
        rated(book)


def test_a_conditional_format_is_refused_only_if_it_changes_what_a_cell_says(rated):
    book = bins()
    book.active.conditional_formatting.add("B2:B9", CellIsRule(">", ["500"], font=Font(bold=True)))
    assert rated(book)["T_1"].value == 900
    book.active.conditional_formatting.add("B2:B9", CellIsRule(">", ["500"], font=Font(strike=True)))
    with pytest.raises(reportgen.InputError, match="conditional format"):
        rated(book)


def test_a_zero_that_is_shown_as_a_dash(rated):
    book = bins(0)
    book.active["B2"].number_format = '0;-0;"-"'
    assert tables_in(saved(book))[0].rows[1].cells == ("10", "", "300")
    assert rated(book)["T_1"].value == 290


@pytest.mark.parametrize(
    ("heading", "cell"), [("n [rpm]", "3000"), ("N (1/min)", "3000"), ("rpm", "3000"), ("n", "50 Hz")]
)
def test_the_speed_under_its_symbol(rated, heading, cell):
    table = f"share [%],torque [Nm],{heading}\n100,290,{cell}\n"
    assert rated(table)["n_1"].value == rated(table, "3000 rpm")["n_1"].value == 3000
    with pytest.raises(reportgen.InputError, match="its own speed"):
        rated(table, "1480 rpm")


@pytest.mark.parametrize(
    ("heading", "bearing"),
    [
        ("n", ""),
        ("case", ""),
        ("motor [rpm]", "condition"),
        ("n2 [1/min]", "condition"),
        ("shaft speed", "condition"),
        ("peak torque [Nm]", "condition"),
        ("K_A", "condition"),
    ],
)
def test_an_unused_column_is_a_condition_if_it_would_change_the_load(rated, heading, bearing):
    record = rated(f"share [%],torque [Nm],{heading}\n100,290,3000\n", "500 rpm")
    assert (record["n_1"].value, [found for found, _ in said(record, "columns_unused")]) == (500, [bearing])


def test_a_heading_is_not_taken_for_another(rated):
    assert (
        "'Wheel' stands above" in said(rated(",Wheel,\n" + ",".join(HEADER) + "\n100,290,700"), "unlikely_value")[0][1]
    )
    with pytest.raises(reportgen.InputError, match="says 'Nm', and the row below it 'kNm'"):
        rated("share,torque [Nm],speed\n%,kNm,rpm\n100,2.2,700\n")
    with pytest.raises(reportgen.InputError, match="does not say that the speed is the pinion's"):
        rated("share [%],torque [Nm],n2 [rpm]\n100,290,700\n")


@pytest.mark.parametrize(
    ("shares", "doubted"), [("0.1 0.9", True), ("10% 0.9", True), ("0.1 99.9", False), ("0.5 60", False)]
)
def test_fractions_under_a_percent_heading(rated, shares, doubted):
    record = rated(",".join(HEADER) + "".join(f"\n{share},290,700" for share in shares.split()))
    assert any("fractions of 1" in message for _, message in said(record, "unlikely_value")) == doubted


@pytest.mark.parametrize("separator", "\t;,")
def test_a_point_that_groups_thousands_is_refused(rated, separator):
    with pytest.raises(reportgen.InputError, match=r"'1\.400 Nm' is ambiguous"):
        rated("\n".join(map(separator.join, (HEADER, ("10", "1.400", "300"), ("90", "290", "700")))))


def test_a_point_that_may_group_thousands(rated):
    with pytest.raises(reportgen.InputError, match="ambiguous"):
        rated(bins("1.400"))
    assert "1485" in said(rated(",".join(HEADER) + "\n10,1.485,300\n90,290,700"), "unlikely_value")[0][1]
    record = rated("share [%],torque [kNm],speed [rpm]\n10,1.400,300\n90,1,700")
    assert record["T_1"].value == 1400


def data_sheet():
    return workbook(
        ("Quantity", "Unit", "Pinion", "Wheel"),
        ("Number of teeth", None, 20, 50),
        ("Normal module", "mm", 3),
        ("Face width", "mm", 32, 30),
        ("Helix angle", "°", 12),
        ("Torque", "Nm", 95),
        ("Speed", "rpm", 1000),
    )


def test_a_data_sheet_is_read_as_it_is_seen():
    book = data_sheet()
    book.active["C6"], book.active["C6"].number_format = 0.095, '0.000 "kNm"'
    book.active.append(("Face width", "mm", 45, 45))
    book.active.row_dimensions[8].hidden = True
    imported = Imported(saved(book))
    assert (imported["load.torque"], imported["pinion.face_width"]) == ("0.095 kNm", "32 mm")
    assert "row 8 (hidden)" in imported.said


def test_no_default_stands_in_for_a_struck_value():
    book = data_sheet()
    book.active["C5"].font = Font(strike=True)
    imported = Imported(saved(book))
    assert not imported["pair.helix_angle"] and "cell C5 (struck out)" in imported.said
    with pytest.raises(reportgen.InputError, match="helix_angle"):
        imported.record()


def test_a_data_sheet_with_a_formula_that_was_never_calculated():
    book = data_sheet()
    book.active["C5"] = "=2*6"
    assert "cell C5" in refusal(rewritten(book, b"</f>", b"</f><v>0</v>"))


def test_a_point_in_a_data_sheet_that_may_group_thousands():
    sheet = "Quantity;Unit;Pinion;Wheel\nNumber of teeth;;20;50\nCentre distance;mm;105.000;\nSpeed;rpm;1.450;\n"
    imported = Imported(sheet)
    assert (imported["pair.centre_distance"], bool(imported["load.speed"])) == ("105.000 mm", False)
    assert "decimals or thousands" in imported.said
    assert Imported(edited(sheet, "105.000", "105.0"))["load.speed"] == "1.450 rpm"


@pytest.mark.parametrize("heading", ["ω [1/s]", "omega [s⁻¹]", "ω [rad/s]"])
def test_an_angular_velocity_is_in_radians(rated, heading):
    record = rated(f"share [%],torque [Nm],{heading}\n100,500,31.416\n")
    assert record["n_1"].value == pytest.approx(300, rel=1e-4) and not said(record, "unlikely_value")
