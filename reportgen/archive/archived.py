"""Opens a PDF, HTML or JSON report, and trusts nothing in it."""

import base64
import contextlib
import html
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from reportgen.archive.attachments import RECORD_ENDING, SEAL_ENDING, carried_by
from reportgen.engine.digests import digest_of
from reportgen.engine.loading import Malformed, load_record, read_json
from reportgen.engine.record import FORMAT, Record
from reportgen.errors import BadValue, Fault, InputError, quoted
from reportgen.spec.text import read_bytes

if TYPE_CHECKING:
    from pypdf import PdfReader

_MEGABYTES = 100
_FAMILY = FORMAT.partition("/")[0]
_LINK = re.compile(rb'<a data-carries="([^"<>]{1,4000})"[^<>]{0,4000}? href="data:[\w/+.-]{1,100};base64,([^"<>]*+)"')
_SEAL = re.compile(rb"<!-- (reportgen-seal/\d{1,9}) (built-in|own|short) ([0-9a-f]{64}) -->")
_ORIGINAL = "take the PDF, HTML or JSON file as 'reportgen report' wrote it; printing or converting it loses the record"


@dataclass
class Archived:
    path: Path
    kind: Literal["pdf", "html", "json"]
    data: bytes
    files: dict[str, bytes] = field(default_factory=dict)
    """The files that the report carries stand here, by name."""
    members: Mapping[str, Any] = field(default_factory=dict)
    """The record as it is written, with any members that this version does not know."""
    record: Record | None = None
    damage: list[str] = field(default_factory=list)
    """Breaches of the format, which only an edit explains. With no record, there is one."""
    pdf: "PdfReader | None" = None

    def own_file(self, ending: str) -> str | None:
        """Finds the name of the record or the seal. A spec may have such an ending too, but never such a start."""
        mark = f'"format": "{_FAMILY if ending == RECORD_ENDING else "reportgen-seal"}/'.encode()
        names = [name for name in self.files if name.endswith(ending)]
        return next((name for name in names if mark in self.files[name][:100]), names[-1] if names else None)

    def refusal(self, cause: str, fix: str = _ORIGINAL) -> InputError:
        return InputError(Fault(str(self.path), None, "", cause, fix))

    @contextlib.contextmanager
    def reading_pdf(self) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except Exception as error:  # On a damaged file, pypdf raises errors of many kinds.
            raise self.refusal(f"this PDF is damaged or encrypted ({str(error)[:100] or 'unreadable'})") from None

    def html_seal(self) -> re.Match[bytes] | None:
        return _SEAL.search(self.data)


def is_report(path: Path) -> bool:
    """Tells a report by its content, since a spec may be written as JSON."""
    try:
        data = read_bytes(path, _MEGABYTES)
    except BadValue:
        return False
    kind = _kind_of(data)
    return kind != "json" or bool(re.search(rb'"format"\s*:\s*"' + _FAMILY.encode(), data))


def _kind_of(data: bytes) -> Literal["pdf", "html", "json"]:
    start = data[:1024].removeprefix(b"\xef\xbb\xbf").lstrip()
    if start.startswith(b"%PDF-"):
        return "pdf"
    return "html" if re.match(rb"<[!a-zA-Z]", start) or _SEAL.search(data[-200:]) else "json"


def open_report(path: Path) -> Archived:
    """Raises `InputError` if it is not one of our reports."""
    try:
        data = read_bytes(path, _MEGABYTES)
    except BadValue as error:
        raise InputError(Fault(str(path), None, "", error.cause, error.fix)) from None
    report = Archived(path, _kind_of(data), data)
    if report.kind == "json":
        _read_record(report, data)
        if report.record:
            report.files = {file.name: file.data for file in carried_by(report.record, data)}
        return report
    for name, content in _attached_to_pdf(report) if report.kind == "pdf" else _attached_to_html(report):
        if report.files.setdefault(name, content) != content:
            report.damage.append(f"Two attachments are named {quoted(name)}.")
    if own := report.own_file(RECORD_ENDING):
        _read_record(report, report.files[own])
    elif report.own_file(SEAL_ENDING) if report.kind == "pdf" else report.html_seal():
        report.damage.append("The record was removed.")
    else:
        raise report.refusal(f"this {report.kind.upper()} file is not a report of reportgen: it carries no record")
    return report


def _read_record(report: Archived, data: bytes) -> None:
    try:
        members = read_json(data)
    except ValueError as error:
        if report.kind == "json" and _FAMILY.encode() not in data[:200]:
            raise report.refusal("this is not a report of reportgen") from None
        if report.kind == "json" and not isinstance(error, Malformed):
            raise report.refusal(f"the record is damaged, and no longer JSON ({error})", "restore the file") from None
        report.damage.append(f"The record breaks its format: {error}.")
        return
    stated = members.get("format") if isinstance(members, dict) else None
    if not (isinstance(stated, str) and stated.startswith(f"{_FAMILY}/")):
        raise report.refusal("this is not a report of reportgen")
    later = "verify it with the version of reportgen that made it"
    if stated != FORMAT:
        raise report.refusal(f"this version does not know the format {quoted(stated)}", later)
    report.members = members
    try:
        report.record = load_record(members)
    except Malformed as error:
        if has_its_digest(members):
            raise report.refusal(f"this version cannot read the record ({error})", later) from None
        report.damage.append(f"The record breaks its format at {error}.")


def has_its_digest(members: Mapping[str, Any]) -> bool:
    try:
        return bool(members.get("digest") == digest_of(members))
    except RecursionError:
        return False


def _attached_to_pdf(report: Archived) -> list[tuple[str, bytes]]:
    import io

    from pypdf import PdfReader

    files, room = [], 2 * _MEGABYTES * 1_000_000
    with report.reading_pdf():
        report.pdf = PdfReader(io.BytesIO(report.data))
        for file in report.pdf.attachment_list:
            files.append((str(file.alternative_name or file.name), bytes(file.content)))
            if (room := room - len(files[-1][1]) - 10_000) < 0:
                raise report.refusal(f"its attachments unpack to more than {2 * _MEGABYTES} MB")
    return files


def _attached_to_html(report: Archived) -> Iterator[tuple[str, bytes]]:
    for link in _LINK.finditer(report.data):
        name = html.unescape(link[1].decode(errors="replace"))
        try:
            yield name, base64.b64decode(link[2], validate=True)
        except ValueError:
            report.damage.append(f"The attachment {quoted(name)} is no longer Base64.")
