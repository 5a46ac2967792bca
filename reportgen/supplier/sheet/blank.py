"""A blank data sheet for a supplier to fill in."""

import csv
import io
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from typing import Any

from reportgen.errors import Fault, InputError
from reportgen.supplier.sheet.quantities import GROUPS, Quantity

_TITLE = "Gear data sheet: one spur or helical pair"
_ADVICE = (
    "Please fill in what you know, with all the digits that you have, and leave the rest empty. The pinion is the "
    "smaller gear. If you use another unit, change it in its row."
)
ORIGIN = "Supplier, drawing number and date:"
_HEADER = ("Quantity", "Benennung", "Symbol", "Unit", "Pinion", "Wheel", "How to fill in")
_TO_FILL_IN = "FFFBE6"
_WIDTHS = (36, 32, 9, 7, 16, 16, 44)
_HINTS = {
    "z_i": "Negative for a ring gear",
    "beta": "0 for spur gears",
    "gear.hand": "left or right",
    "x_i": "For a ring gear, with the sign of ISO 21771",
    "d_i_i": "0 for a solid gear",
    "h_aP_star_i": "Of the gear's basic rack, not of the tool",
    "accuracy_standard": "ISO 1328-1:2013, or name the one that you use",
    "E_sns_i": "A negative value makes the tooth thinner",
    "treatment_i": "Such as case-hardened, through-hardened or nitrided",
    "gear.material.hardness": "With its scale, such as 60 HRC or 280 HBW",
    "sigma_Flim_i": "Half of σ_FE",
    "n_i": "In a planetary stage, relative to the carrier",
    "T_i": "Nominal, and in this one mesh",
    "standard": "ISO 6336:2019, or name the one that you use",
    "lubricant.kind": "Mineral, or the kind of synthetic oil",
    "n_FZG": "Of the test A/8.3/90",
    "lubrication": "bath or spray",
    "run_in": "yes or no",
    "S_intmin": "By the integral temperature",
    "d_f_i": "Without thickness allowance",
}


@dataclass(frozen=True)
class _BlankRow:
    cells: tuple[str, ...]
    quantity: Quantity | None
    """The title of a group has no quantity."""


def blank_sheet(target: Path) -> bytes:
    suffix = target.suffix.lower()
    if suffix not in (".xlsx", ".csv"):
        raise InputError(Fault(str(target), None, "", "a data sheet is XLSX or CSV", "end the name in .xlsx or .csv"))
    return _workbook() if suffix == ".xlsx" else _text()


def _rows(hint_for_pair: str = "") -> Iterator[_BlankRow]:
    for title, quantities in GROUPS.items():
        if not title:
            continue
        yield _BlankRow((title,), None)
        for quantity in quantities:
            hint = _HINTS.get(quantity.target, "" if quantity.of_gear else hint_for_pair)
            symbol = quantity.symbols[0] if quantity.symbols else ""
            yield _BlankRow((*quantity.names[:2], symbol, quantity.unit, "", "", hint), quantity)


def _text() -> bytes:
    text = io.StringIO()
    rows = (row.cells for row in _rows("One value for the pair"))
    csv.writer(text).writerows([(_TITLE,), (_ADVICE,), (ORIGIN,), _HEADER, *rows])
    # Without the mark, Excel takes UTF-8 for a code page.
    return text.getvalue().encode("utf-8-sig")


def _workbook() -> bytes:
    # openpyxl is imported late throughout: it is slow to load, and a CSV file does not need it.
    from openpyxl import Workbook

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title = "Gear pair"
    _write_head(sheet)
    for number, row in enumerate(_rows(), 5):
        _write_row(sheet, number, row)
    _set_up_page(sheet)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def _font(size: int = 10, **style: Any) -> Any:
    from openpyxl.styles import Font

    # A font without a name is replaced by a different one in each program.
    return Font(name="Arial", size=size, **style)


def _write_head(sheet: Any) -> None:
    from openpyxl.styles import Alignment, PatternFill

    for row in ((_TITLE,), (_ADVICE,), (ORIGIN,), _HEADER):
        sheet.append(row)
    sheet["A1"].font = _font(bold=True, size=14)
    sheet["A2"].alignment = Alignment(wrap_text=True, vertical="top")
    sheet.merge_cells("A2:G2")
    sheet.merge_cells("B3:G3")
    sheet["A2"].font = sheet["A3"].font = sheet["B3"].font = _font()
    sheet["B3"].fill = PatternFill("solid", fgColor=_TO_FILL_IN)
    sheet.row_dimensions[2].height = 30
    sheet.row_dimensions[3].height = 20
    for cell, letter, width in zip(sheet[4], "ABCDEFG", _WIDTHS, strict=True):
        cell.font = _font(bold=True, color="FFFFFF")
        cell.fill = PatternFill("solid", fgColor="1F3A5F")
        cell.alignment = Alignment(horizontal="center" if letter in "EF" else "left")
        sheet.column_dimensions[letter].width = width


def _write_row(sheet: Any, number: int, row: _BlankRow) -> None:
    from openpyxl.styles import Alignment, Border, PatternFill, Side

    line = Side("thin", color="A6A6A6")
    for column, (letter, text) in enumerate(zip_longest("ABCDEFG", row.cells), 1):
        cell = sheet.cell(number, column, text or None)
        cell.border = Border(bottom=line)
        cell.font = _font()
        if row.quantity is None:
            cell.font = _font(bold=True)
            cell.fill = PatternFill("solid", fgColor="DDE3EA")
        elif letter in ("E", "F"):
            cell.border = Border(line, line, line, line)
            cell.fill = PatternFill("solid", fgColor=_TO_FILL_IN)
            cell.alignment = Alignment(horizontal="center")
            # As text, a cell keeps its trailing zeros, and 1.10 never turns into a date.
            cell.number_format = "@"
        elif letter in ("B", "G"):
            cell.font = _font(color="595959", size=9)
    if row.quantity and not row.quantity.of_gear:
        sheet.merge_cells(f"E{number}:F{number}")


def _set_up_page(sheet: Any) -> None:
    sheet.freeze_panes = "A5"
    sheet.print_title_rows = "4:4"
    sheet.sheet_view.showGridLines = False
    sheet.page_setup.orientation = "portrait"
    sheet.page_setup.paperSize = sheet.PAPERSIZE_A4
    sheet.page_margins.left = sheet.page_margins.right = 0.4
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
