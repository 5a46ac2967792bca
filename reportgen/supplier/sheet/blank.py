"""A blank data sheet for a supplier to fill in."""

import csv
import io
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from reportgen.errors import Fault, InputError
from reportgen.supplier.sheet.rows import GROUPS, Quantity

_TITLE = "Gear data sheet: one spur or helical pair"
_ADVICE = (
    "Please fill in what you know, with all the digits that you have, and leave the rest empty. The pinion is the "
    "smaller gear. If you use another unit, change it in its row."
)
ORIGIN = "Supplier, drawing number and date:"
_HEADER = ("Quantity", "Benennung", "Symbol", "Unit", "Pinion", "Wheel", "How to fill in")
_WIDTHS = (36, 32, 9, 7, 16, 16, 44)
_HINTS = {
    "z_i": "Negative for a ring gear",
    "beta": "0 for spur gears",
    "gear.hand": "left or right",
    "x_i": "For a ring gear, with the sign of ISO 21771",
    "d_i_i": "0 for a solid gear",
    "h_aP_star_i": "Of the gear's basic rack, not of the tool",
    "accuracy_standard": "ISO 1328-1:2013, or name yours",
    "E_sns_i": "Negative makes the tooth thinner",
    "treatment_i": "Such as case-hardened, through-hardened or nitrided",
    "gear.material.hardness": "With its scale, such as 60 HRC or 280 HBW",
    "sigma_Flim_i": "Half of σ_FE",
    "n_i": "In a planetary stage, relative to the carrier",
    "T_i": "Nominal, and in this one mesh",
    "standard": "ISO 6336:2019, or name yours",
    "lubricant.kind": "Mineral, or the kind of synthetic oil",
    "n_FZG": "Of the test A/8.3/90",
    "lubrication": "bath or spray",
    "run_in": "yes or no",
    "S_intmin": "By the integral temperature",
    "d_f_i": "Without thickness allowance",
}


def blank_sheet(target: Path) -> bytes:
    suffix = target.suffix.lower()
    if suffix not in (".xlsx", ".csv"):
        raise InputError(Fault(str(target), None, "", "a data sheet is XLSX or CSV", "end the name in .xlsx or .csv"))
    return _workbook() if suffix == ".xlsx" else _text()


def _rows(for_pair: str = "") -> Iterator[tuple[tuple[str, ...], Quantity | None]]:
    for title, quantities in GROUPS.items():
        if title:
            yield (title,), None
            for each in quantities:
                hint = _HINTS.get(each.target, "" if each.of_gear else for_pair)
                yield (*each.names[:2], "".join(each.symbols[:1]), each.unit, "", "", hint), each


def _text() -> bytes:
    text = io.StringIO()
    rows = (cells for cells, _ in _rows("One value for the pair"))
    csv.writer(text).writerows([(_TITLE,), (_ADVICE,), (ORIGIN,), _HEADER, *rows])
    # Without the mark, Excel takes UTF-8 for a code page.
    return text.getvalue().encode("utf-8-sig")


def _workbook() -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

    # A font without a name is replaced by a different one in each program.
    font = partial(Font, name="Arial", size=10)
    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, last, line = "Gear pair", len(_HEADER), Side("thin", color="A6A6A6")
    for row in ((_TITLE,), (_ADVICE,), (ORIGIN,), _HEADER):
        sheet.append(row)
    sheet["A1"].font, sheet["A2"].alignment = font(bold=True, size=14), Alignment(wrap_text=True, vertical="top")
    sheet.merge_cells("A2:G2")
    sheet.merge_cells("B3:G3")
    sheet["A2"].font = sheet["A3"].font = sheet["B3"].font = font()
    sheet["B3"].fill = to_fill = PatternFill("solid", fgColor="FFFBE6")
    sheet.row_dimensions[2].height, sheet.row_dimensions[3].height = 30, 20
    for cell, letter, width in zip(sheet[4], "ABCDEFG", _WIDTHS, strict=True):
        cell.font, cell.fill = font(bold=True, color="FFFFFF"), PatternFill("solid", fgColor="1F3A5F")
        cell.alignment = Alignment(horizontal="center" if letter in "EF" else "left")
        sheet.column_dimensions[letter].width = width
    for number, (texts, quantity) in enumerate(_rows(), 5):
        for column in range(1, last + 1):
            cell = sheet.cell(number, column, "".join(texts[column - 1 : column]) or None)
            cell.border, cell.font = Border(bottom=line), font()
            if quantity is None:
                cell.font, cell.fill = font(bold=True), PatternFill("solid", fgColor="DDE3EA")
            elif _HEADER[column - 1] in ("Pinion", "Wheel"):
                cell.border, cell.fill = Border(line, line, line, line), to_fill
                cell.alignment = Alignment(horizontal="center")
                # As text, a cell keeps its trailing zeros, and 1.10 never turns into a date.
                cell.number_format = "@"
            elif column in (2, last):
                cell.font = font(color="595959", size=9)
        if quantity and not quantity.of_gear:
            sheet.merge_cells(f"E{number}:F{number}")
    sheet.freeze_panes, sheet.print_title_rows = "A5", "4:4"
    sheet.sheet_view.showGridLines = False
    sheet.page_setup.orientation, sheet.page_setup.paperSize = "portrait", sheet.PAPERSIZE_A4
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    sheet.sheet_properties.pageSetUpPr.fitToPage = True  # type: ignore[union-attr]
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
