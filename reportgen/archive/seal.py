"""The seal of a PDF: a digest of what each page draws, and where its marked numbers stand.

Archived reports are checked by these rules, which docs/record.md spells out. They must never change.
"""

import hashlib
import zlib
from dataclasses import dataclass
from typing import Any, TypeAlias

from pypdf import PageObject
from pypdf.generic import BooleanObject, IndirectObject, NameObject, NullObject, StreamObject

from reportgen.archive.attachments import Layout

Rectangle: TypeAlias = tuple[float, float, float, float]
"""Left, bottom, right and top, in points."""

_MOST_BYTES = 300_000_000


@dataclass(frozen=True)
class SealedPlace:
    name: str
    page: int
    """Pages are counted from 1."""
    box: Rectangle


@dataclass(frozen=True, kw_only=True)
class Seal:
    format: str
    layout: Layout
    record: str
    """The record's digest."""
    pages: tuple[str, ...]
    fields: tuple[SealedPlace, ...]
    numbers: tuple[SealedPlace, ...]


class PageDigests:
    """A digest does not depend on how objects are numbered, ordered or compressed, so signing leaves it as it is."""

    def __init__(self) -> None:
        self._known: dict[int, bytes] = {}
        self._room = _MOST_BYTES

    def __call__(self, page: PageObject) -> str:
        contents = page.get("/Contents", NullObject()).get_object()
        drawn = [
            *(page.mediabox, page.cropbox, page.rotation, page.user_unit),
            contents if isinstance(contents, list) else [contents],
            *(dict.get(page, key) for key in ("/Resources", "/Group")),
        ]
        return self._digest(drawn).hex()

    def _digest(self, item: Any) -> bytes:
        if isinstance(item, IndirectObject):
            if item.idnum not in self._known:
                self._known[item.idnum] = b"loop"
                self._known[item.idnum] = self._digest(item.get_object())
            return self._known[item.idnum]
        return hashlib.sha256(self._spelled(item)).digest()

    def _spelled(self, item: Any) -> bytes:
        if isinstance(item, StreamObject):
            # The base class gives the bytes as stored. A picture's predictor is slow to undo, and need not be.
            data, members = StreamObject.get_data(item), {key: item.raw_get(key) for key in item if key != "/Length"}
            filters: Any = members.get("/Filter", NullObject()).get_object()
            if filters in ("/FlateDecode", ["/FlateDecode"]):
                data = zlib.decompressobj().decompress(data, self._room + 1)
                del members["/Filter"]
            self._room -= len(data)
            if self._room < 0:
                raise ValueError(f"its pages unpack to more than {_MOST_BYTES // 1_000_000} MB")
            return b"S" + self._digest(members) + data
        if isinstance(item, dict):
            pairs = sorted(dict.items(item), key=lambda member: str(member[0]))
            return b"D" + b"".join(self._digest(NameObject(key)) + self._digest(value) for key, value in pairs)
        if isinstance(item, list):
            return b"A" + b"".join(map(self._digest, item))
        if isinstance(item, NameObject):
            return b"N" + str(item).encode()
        if isinstance(item, str | bytes):
            return b"T" + bytes(getattr(item, "original_bytes", b""))
        if isinstance(item, int | float):
            return f"F{round(float(item), 4) + 0.0:.4f}".encode()
        return f"B{int(item.value)}".encode() if isinstance(item, BooleanObject) else b"0"
