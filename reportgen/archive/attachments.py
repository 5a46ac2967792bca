"""The files that a report carries: its spec, the files that the spec names, and its record."""

import base64
import codecs
import hashlib
import html
import re
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import Literal

from reportgen.engine.record import Record
from reportgen.output import inner_path

SEAL_FORMAT = "reportgen-seal/1"
RECORD_ENDING, SEAL_ENDING = ".record.json", ".seal.json"
_PLACE = "<!-- attachments -->"

Layout = Literal["built-in", "own", "short"]
"""`short` is the built-in layout without the steps."""


@dataclass(frozen=True)
class Carried:
    name: str
    media_type: str
    data: bytes
    role: Literal["Source", "Data", "Supplement"]
    """Its relationship to the pages, in the words of PDF/A-3."""
    description: str


def sources_of(record: Record) -> list[Carried]:
    """The spec comes first. A file that it names twice is carried once."""
    name = re.sub(r"[/\\\x00]", "_", record.spec_name)
    sources = [
        Carried(name, "application/yaml", record.spec_bytes, "Source", "The spec"),
        *(
            Carried(
                inner_path(file.name) or file.name,
                file.media_type,
                base64.b64decode(file.base64),
                "Source",
                "A file that the spec names",
            )
            for file in record.files
        ),
    ]
    return list(dict.fromkeys(sources))


def name_beside(record: Record, ending: str) -> str:
    """A name for a file of our own that none of the sources has."""
    names = [source.name for source in sources_of(record)]
    stem = PurePosixPath(names[0]).stem
    while (stem + ending).casefold() in map(str.casefold, names):
        stem += "_"
    return stem + ending


def carried_by(record: Record, as_json: bytes) -> list[Carried]:
    description = "The record of the calculation, in full precision"
    return [
        *sources_of(record),
        Carried(name_beside(record, RECORD_ENDING), "application/json", as_json, "Data", description),
    ]


def html_digest(page: bytes) -> str:
    """Git, editors and mail programs change line ends or add a mark, and that changes nothing on the page."""
    return hashlib.sha256(page.removeprefix(codecs.BOM_UTF8).replace(b"\r\n", b"\n").rstrip()).hexdigest()


def sealed_html(page: str, record: Record, files: list[Carried], layout: Layout) -> bytes:
    """The page with its files as links to save, and its seal as the last line. No template can leave them out."""
    links = "".join(
        f'<li><a data-carries="{html.escape(file.name)}" download="{html.escape(PurePosixPath(file.name).name)}" '
        f'href="data:{file.media_type};base64,{base64.b64encode(file.data).decode()}">{html.escape(file.name)}</a> '
        f"{file.description}.</li>\n"
        for file in files
    )
    listing = f'<ul class="attachments">\n{links}</ul>'
    if _PLACE in page:
        page = page.replace(_PLACE, listing, 1)
    else:
        end = page.rfind("</body>") if "</body>" in page else len(page)
        page = f"{page[:end]}<footer>\n<p>Fingerprint {record.fingerprint}</p>\n{listing}\n</footer>\n{page[end:]}"
    data = page.encode()
    return data + f"\n<!-- {SEAL_FORMAT} {layout} {html_digest(data)} -->\n".encode()
