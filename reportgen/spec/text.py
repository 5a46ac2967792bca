"""From a file's bytes to its text."""

import codecs
import re
from pathlib import Path

from reportgen.errors import BadValue

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_NOT_TEXT = BadValue("this is not a text file", "save it as plain text in UTF-8")
_WITHOUT_LETTERS = "ASCII, with a question mark for each letter in doubt"
_NOT_ASCII = re.compile(rb"[\x80-\xff]")
_NO_UNIT_SIGN = re.compile(rb"(?!(?<![\x80-\xff])[\xb0-\xb3\xb5\xb7](?:[ -/:-@CFm\t\n]|$))[\x80-\xff]")
"""Any byte beyond ASCII but ° ± ² ³ µ and · as units hold them."""
_COMMENT = re.compile(rb"""(?m)^((?:[^"'#\n]|"[^"\n]*"|'[^'\n]*')*+(?<![^ \n])#)(.*)""")


def read_bytes(path: Path, megabytes: int) -> bytes:
    try:
        if not path.is_file():
            raise BadValue("this is not a file" if path.exists() else "there is no such file", "check the path")
        with path.open("rb") as file:
            data = file.read(megabytes * 1_000_000 + 1)
    except OSError as error:
        raise BadValue(f"the file cannot be read ({error.strerror})", "check the path and its permissions") from None
    if len(data) > megabytes * 1_000_000:
        raise BadValue(f"the file is larger than {megabytes} MB", "check that it is the right file, or make it smaller")
    return data


def decode(data: bytes, *, for_numbers: bool = False) -> tuple[str, str]:
    """The text with plain line ends, and the code page if that had to be inferred.

    Letters of a doubtful code page are refused. They become question marks where they stand in comments only, or where
    the file is read `for_numbers`.
    """
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), "utf-8")
    if encoding == "utf-8" and data.count(0) > len(data) / 4:
        encoding = "utf-16-le" if data[1::2].count(0) > data[::2].count(0) else "utf-16-be"
    try:
        text, code_page = data.decode(encoding), ""
    except UnicodeDecodeError:
        if encoding != "utf-8" or 0 in data:
            raise _NOT_TEXT from None
        text, code_page = _in_code_page(re.sub(rb"\r\n?", b"\n", data), for_numbers)
    if "\x00" in text:
        raise _NOT_TEXT
    return re.sub("\r\n?", "\n", text), code_page


def _in_code_page(data: bytes, for_numbers: bool) -> tuple[str, str]:
    # Imported late: nearly every file is Unicode.
    from reportgen.spec.code_pages import code_page_of

    if code_page := code_page_of(data):
        return data.decode(code_page, "replace"), code_page
    if for_numbers:
        return _NO_UNIT_SIGN.sub(b"?", data).decode("latin-1"), _WITHOUT_LETTERS
    data = _COMMENT.sub(lambda found: found[1] + _NOT_ASCII.sub(b"?", found[2]), data)
    if not (doubtful := _NOT_ASCII.search(data)):
        return data.decode(), _WITHOUT_LETTERS
    if code_page := code_page_of(data):
        return data.decode(code_page, "replace"), code_page
    line = data.count(b"\n", 0, doubtful.start()) + 1
    cause = f"the file is not in UTF-8, and the letters from line {line} on do not show which encoding it has"
    raise BadValue(cause, "open it in an editor that shows them correctly, and save it as UTF-8")
