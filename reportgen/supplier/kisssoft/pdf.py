"""The text of a report that was saved or printed as a PDF."""

import io
import logging
import re
from collections.abc import Sequence
from typing import Any

from pypdf import PdfReader
from pypdf.errors import DependencyError, FileNotDecryptedError

from reportgen.errors import BadValue

_MOST_PAGES = 100
_MOST_BYTES = 10_000_000
_MOST_OPERATORS = 1_000_000
_FEWEST_LETTERS_A_PAGE = 100
_INVISIBLE = 3
"""The mode of the text that character recognition lays over a scan."""
_ASK_FOR_TEXT = "ask the supplier for the report as RTF or DOCX, or as a PDF that KISSsoft saved"
_TOO_LONG = "the PDF is far longer than the report of one gear pair", "ask for the report of that pair alone"
_PAGE_NUMBER = re.compile(r"(?im)^ *(?:page )?[0-9]+ ?(?:/|of) ?[0-9]+ *$")
_ONLY_VALUES = re.compile(r"[-−±0-9.,/() ]*[0-9][-−±.,/() ]*")
_TOUCHING = re.compile(r"(?<![0-9.,])([0-9]+[.,])([0-9]+)[.,]([0-9]+)(?![0-9.,])")

# The library logs each flaw that it mends, and Python would print that.
logging.getLogger("pypdf").addHandler(logging.NullHandler())


class _Watch:
    """Follows the drawing of the pages."""

    def __init__(self) -> None:
        self.operators = 0
        self.has_invisible_text = False

    def __call__(self, operator: bytes, operands: Sequence[Any], *_: Any) -> None:
        self.operators += 1
        if self.operators > _MOST_OPERATORS:
            raise BadValue(*_TOO_LONG)
        if operator == b"Tr" and list(operands) == [_INVISIBLE]:
            self.has_invisible_text = True


def pdf_text(data: bytes) -> str:
    watch = _Watch()
    try:
        pages = _pages(PdfReader(io.BytesIO(data)), watch)
    except BadValue:
        raise
    except (FileNotDecryptedError, DependencyError):
        raise BadValue("the PDF is encrypted", "ask for a copy without a password") from None
    except Exception:  # pypdf lets errors of many kinds through.
        raise BadValue("the PDF is damaged or cut short", "get a new copy of the file") from None
    if watch.has_invisible_text:
        raise BadValue("the PDF is a scan, and the digits that were recognised in it may be wrong", _ASK_FOR_TEXT)
    if all(len(page.strip()) < _FEWEST_LETTERS_A_PAGE for page in pages):
        raise BadValue("the PDF contains almost no text: its pages are scans or pictures", _ASK_FOR_TEXT)
    text = _PAGE_NUMBER.sub("", "\n".join(pages))
    return _TOUCHING.sub(_parted, _unwrapped(text))


def _unwrapped(text: str) -> str:
    """Joins values that were pushed into the next line to the line of their symbol."""
    lines = [""]
    for line in filter(None, (" ".join(line.split())[:400] for line in text.split("\n"))):
        before = lines[-1]
        is_in_brackets = before.count("(") > before.count(")") and "[" not in line
        if "]" in before and len(before) < 400 and (is_in_brackets or _ONLY_VALUES.fullmatch(line)):
            # A line may break between a number and its sign.
            lines[-1] += line if before.endswith("-") else f" {line}"
        else:
            lines.append(line)
    return "\n".join(lines)


def _pages(reader: PdfReader, watch: _Watch) -> list[str]:
    if len(reader.pages) > _MOST_PAGES:
        raise BadValue(*_TOO_LONG)
    pages, room = [], _MOST_BYTES
    for page in reader.pages:
        contents = page.get_contents()
        room -= 0 if contents is None else len(contents.get_data())
        if room < 0:
            raise BadValue(*_TOO_LONG)
        pages.append(page.extract_text(visitor_operand_before=watch))
    return pages


def _parted(touching: re.Match[str]) -> str:
    """Parts two numbers that touch. In one line of a report, all have as many decimals."""
    end_of_first = len(touching[1]) + len(touching[3])
    if len(touching[2]) <= len(touching[3]):
        return touching[0]
    return f"{touching[0][:end_of_first]} {touching[0][end_of_first:]}"
