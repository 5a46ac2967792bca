"""Recognises a data sheet: an XLSX workbook, or any text that no other importer knows."""

from reportgen.spec import tables
from reportgen.supplier.draft import Draft
from reportgen.supplier.files import Importer, SupplierFile
from reportgen.supplier.sheet.inputs import read_sheet


def _recognises(file: SupplierFile) -> bool:
    return file.is_workbook or bool(file.text)


def _fill(draft: Draft, file: SupplierFile) -> None:
    if file.is_workbook:
        read_sheet(draft, tables.workbook_tables(file.data, file.members))
        return
    read_sheet(draft, [tables.text_table(file.text, file.code_page)])
    if file.code_page:
        draft.remarks.append(f"The file is not in UTF-8, and was read as {file.code_page}.")


IMPORTER = Importer(recognises=_recognises, fill=_fill)
