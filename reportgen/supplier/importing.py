"""The catalogue of importers, and the way from a supplier's file to a spec with claims."""

from importlib import import_module
from pathlib import Path

from reportgen.errors import BadValue, Fault, InputError
from reportgen.supplier.consistency import settle
from reportgen.supplier.draft import Draft
from reportgen.supplier.files import Importer, SupplierFile, UnknownFormat, open_file
from reportgen.supplier.spec_text import notices, spec_text

IMPORTERS = {
    "rexs": "a REXS model",
    "kisssoft": "a KISSsoft report as RTF, PDF, DOCX or text",
    "sheet": "a data sheet as CSV or XLSX",
}
"""Each importer's folder, and what it reads. They are loaded and asked in this order, until one knows the file.

The data sheet stays last, because it takes any text.
"""


def spec_from(path: Path, stage: int | None) -> tuple[str, list[str]]:
    """Returns the spec's text, and the lines that tell the user what was left out and what is needed."""
    draft = draft_from(path, stage)
    settle(draft)
    return spec_text(draft), notices(draft)


def draft_from(path: Path, stage: int | None) -> Draft:
    """Returns what the file states about one mesh. The draft is not settled yet."""
    draft = Draft(path.name, stage)
    try:
        file = open_file(path)
        importer_of(file).fill(draft, file)
    except UnknownFormat as error:
        raise InputError(Fault(str(path), None, "", error.cause, _ask_for_known_format())) from None
    except BadValue as error:
        raise InputError(Fault(str(path), None, "", error.cause, error.fix)) from None
    return draft


def importer_of(file: SupplierFile) -> Importer:
    for folder in IMPORTERS:
        importer: Importer = import_module(f"reportgen.supplier.{folder}.importer").IMPORTER
        if importer.recognises(file):
            return importer
    # Only an archive gets this far.
    if "content.xml" in file.members:
        raise BadValue("this is an OpenDocument file", "save a report as DOCX, or a data sheet as XLSX")
    raise BadValue(
        "the archive contains no REXS model and is not an XLSX workbook", f"unpack it, and {_ask_for_known_format()}"
    )


def _ask_for_known_format() -> str:
    *others, last = IMPORTERS.values()
    return f"give {', '.join(others)}, or {last}"
