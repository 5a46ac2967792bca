"""The operations in the content of a PDF's page.

pypdf reads content byte by byte, which would be a third of a verification. Content that holds nothing but numbers,
names and glyphs, as ours does, is split by a pattern instead. pypdf reads all else.
"""

import re
from binascii import unhexlify
from collections.abc import Iterator
from typing import Any, TypeAlias

from pypdf.generic import ContentStream

# Most of a page is paths and the gaps between letters, which say nothing about its text.
_PATH = re.compile(rb"(?m)^[-\d. ]{0,200}(?:[mlchnwS]|re|rg|RG|[Wf]\*?)\n")
_KERNING = re.compile(rb"(?<=[0-9a-f])>[-\d.]{0,30}<(?=[0-9a-f])")

_OPERAND = rb"-?\d{1,12}+(?:\.\d{0,12}+)?+|/[\w.+-]{1,100}+|\[(?:<(?:[0-9a-f]{4})*+>|[-\d. ]++)*+\]"
# We write neither of these two. BI starts a picture, whose bytes may look like anything.
_OPERATION = re.compile(rb"((?:(?:%b)[ \n])*+)(?!BI|Tj)([a-zA-Z]{1,3}\*?)(?:[ \n]++|\Z)" % _OPERAND)
_PLAIN_CONTENT = re.compile(rb"(?:%b)*+" % _OPERATION.pattern)
_STRING = re.compile(rb"<([0-9a-f]*)>")

SHOW = b"Tj"
Operation: TypeAlias = tuple[bytes, list[Any]]
"""An operator and its operands. Each way to show text comes as `SHOW`, with the bytes of its glyphs."""


def operations_in(content: ContentStream) -> Iterator[Operation]:
    data = _PATH.sub(b"", content.get_data())
    if _PLAIN_CONTENT.fullmatch(data):
        return _split(data)
    content.set_data(_KERNING.sub(b"", data))
    return _read_by_pypdf(content)


def _split(data: bytes) -> Iterator[Operation]:
    """Numbers stay texts, as names do."""
    for operands, operator in _OPERATION.findall(data):
        if operator == b"TJ":
            yield SHOW, [unhexlify(b"".join(_STRING.findall(operands.partition(b"]")[0])))]
        else:
            yield operator, operands.decode().split()


def _read_by_pypdf(content: ContentStream) -> Iterator[Operation]:
    for operands, operator in content.operations:
        if operator in (b"TJ", b"Tj", b"'", b'"'):
            strings = operands[0] if operator == b"TJ" else operands[-1:]
            yield SHOW, [b"".join(getattr(string, "original_bytes", b"") for string in strings)]
        else:
            yield operator, operands
