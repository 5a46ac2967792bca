"""A supplier's file as a spec with claims. Each format fills a draft, which is then tried and written out."""

import re
from pathlib import Path

from reportgen.errors import BadValue, Fault, InputError
from reportgen.spec import tables
from reportgen.spec.text import decode, read_bytes
from reportgen.supplier.consistency import settle
from reportgen.supplier.draft import Draft
from reportgen.supplier.kisssoft import inputs as kisssoft
from reportgen.supplier.kisssoft.text import plain_text
from reportgen.supplier.rexs import inputs as rexs
from reportgen.supplier.rexs.model import parse_model
from reportgen.supplier.sheet import inputs as sheet
from reportgen.supplier.sheet.blank import blank_sheet
from reportgen.supplier.sheet.layout import layout_of
from reportgen.supplier.spec_text import notices, spec_text

__all__ = ["blank_sheet", "spec_from"]

_FORMATS = "give a REXS model, a KISSsoft report as RTF or text, or a data sheet as CSV or XLSX"


def spec_from(path: Path, stage: int | None) -> tuple[str, list[str]]:
    """The spec's text, and the lines that tell the user what was left out and what is needed."""
    draft = Draft(path.name, stage)
    try:
        _fill(draft, read_bytes(path, tables.MEGABYTES))
    except BadValue as error:
        raise InputError(Fault(str(path), None, "", error.cause, error.fix)) from None
    settle(draft)
    return spec_text(draft), notices(draft)


def _fill(draft: Draft, data: bytes) -> None:
    if data.startswith(b"%PDF"):
        raise BadValue("this is a PDF, whose columns cannot be read safely", _FORMATS)
    members = tables.unpacked(data)
    if members is None:
        _fill_from_text(draft, data)
    elif "xl/workbook.xml" in members:
        sheet.fill(draft, tables.workbook_tables(data, members))
    else:
        rexs.fill(draft, parse_model(_text(_model_among(members))[0]))


def _fill_from_text(draft: Draft, data: bytes) -> None:
    try:
        text, code_page = _text(data)
    except BadValue as error:
        raise BadValue(error.cause, _FORMATS) from None
    start = text.lstrip()[:1000]
    if start.startswith("{\\rtf"):
        kisssoft.fill(draft, plain_text(text))
    elif start.startswith(("<", "{")):
        rexs.fill(draft, parse_model(text))
    elif _is_report(text[:200_000]):
        kisssoft.fill(draft, text)
    else:
        sheet.fill(draft, [tables.text_table(text, code_page)])
        if code_page:
            draft.remarks.append(f"The file is not in UTF-8, and was read as {code_page}.")


def _is_report(text: str) -> bool:
    """A data sheet may name KISSsoft too, or put a symbol in brackets."""
    named, symbols = "kisssoft" in text.lower(), re.search(r"\[(?:z|mn)][ \t]+-?[0-9]", text)
    if not (named or symbols):
        return False
    return bool(named and symbols) or layout_of(tables.text_table(text.replace('"', ""))) is None


def _text(data: bytes) -> tuple[str, str]:
    text, code_page = decode(data)
    if not text.strip():
        raise BadValue("the file is empty", _FORMATS)
    return text, code_page


def _model_among(members: dict[str, bytes]) -> bytes:
    # macOS packs a hidden twin beside each file.
    names = [name for name in members if not name.rpartition("/")[2].startswith("._")]
    models = [name for name in names if name.lower().endswith((".rexs", ".rexsj"))]
    models = models or [name for name in names if re.search(rb'<model\s|"model"\s*:', members[name][:2000])]
    if len(models) > 1:
        raise BadValue(f"the archive holds {len(models)} REXS models", "unpack it, and import one of them")
    if models:
        return members[models[0]]
    if "word/document.xml" in members or "content.xml" in members:
        raise BadValue("this is a Word or OpenDocument file", "save a report as RTF, or a data sheet as XLSX")
    raise BadValue("the archive holds no REXS model and is no XLSX workbook", f"unpack it, and {_FORMATS}")
