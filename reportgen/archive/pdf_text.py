"""The text on a PDF's page, with the place of each run.

pypdf's own extraction joins runs by guesswork, which changes from one version to the next.
"""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from typing import Any

from pypdf import PageObject, Transformation

from reportgen.archive.pdf_operations import SHOW, Operation, operations_in
from reportgen.archive.seal import Rectangle

_MOST_BYTES = 40_000_000
_CAPITAL_HEIGHT = 0.66
_CODE = re.compile(rb"(?s)..?")
_MAPPING = re.compile(rb"<([0-9a-fA-F]{4})>\s*<((?:[0-9a-fA-F]{4}){0,20})>")


@dataclass
class TextRun:
    x: float
    y: float
    text: str = ""
    width: float = 0.0
    size: float = 0.0

    @property
    def box(self) -> Rectangle:
        """From the baseline to the height of a capital. Kerning is not counted."""
        return self.x, self.y, self.x + self.width, self.y + _CAPITAL_HEIGHT * self.size

    def starts_in(self, box: Rectangle) -> bool:
        left, bottom, right, top = box
        return left <= self.x <= right and bottom <= self.y <= top


class _Font:
    def __init__(self, letters: dict[bytes, str], widths: dict[int, float]) -> None:
        self._letters, self._widths = letters, widths
        self._read: dict[bytes, tuple[str, float]] = {}

    def text_and_width(self, glyphs: bytes) -> tuple[str, float]:
        """The width is in em. Symbols and units come again and again, so each is read once."""
        if glyphs not in self._read:
            codes = _CODE.findall(glyphs)
            text = "".join(self._letters.get(code, "\ufffd") for code in codes)
            self._read[glyphs] = text, sum(self._widths.get(int.from_bytes(code), 0.5) for code in codes)
        return self._read[glyphs]


class TextReader:
    def __init__(self) -> None:
        self._letters: dict[int, dict[bytes, str]] = {}
        self._widths: dict[int, dict[int, float]] = {}
        self._fonts: dict[tuple[int, int], _Font] = {}
        self._room = _MOST_BYTES

    def runs(self, page: PageObject) -> list[TextRun]:
        contents = page.get_contents()
        if contents is None:
            return []
        self._room -= len(contents.get_data())
        if self._room < 0:
            raise ValueError(f"its pages hold more than {_MOST_BYTES // 1_000_000} MB")
        return [run for run in self._walk(operations_in(contents), page) if run.text.strip()]

    def _walk(self, operations: Iterable[Operation], page: PageObject) -> Iterator[TextRun]:
        matrix, font, run = Transformation(), _Font({}, {}), TextRun(0, 0)
        size, scale, saved = 0.0, 1.0, []
        font_named = cache(partial(self._font_of, page))
        for operator, operands in operations:
            if operator == SHOW:
                text, width = font.text_and_width(operands[0])
                run.text += text
                run.size = size * scale
                run.width += run.size * width
            elif operator in (b"Tm", b"Td", b"TD"):
                yield run
                run = TextRun(*matrix.apply_on((float(operands[-2]), float(operands[-1]))))
                own_scale = math.hypot(*map(float, operands[:2])) if operator == b"Tm" else 1.0
                scale = own_scale * math.hypot(*matrix.ctm[:2])
            elif operator == b"Tf":
                name, points = operands
                font, size = font_named(str(name)), float(points)
            elif operator == b"q":
                saved.append((matrix, font, size))
            elif operator == b"Q" and saved:
                matrix, font, size = saved.pop()
            elif operator == b"cm":
                matrix = Transformation(tuple(map(float, operands))).transform(matrix)  # type: ignore[arg-type]
        yield run

    def _font_of(self, page: PageObject, name: str) -> _Font:
        """Pages share their fonts."""
        letters, widths = self._letters_of(page, name), self._widths_of(page, name)
        return self._fonts.setdefault((id(letters), id(widths)), _Font(letters, widths))

    def _widths_of(self, page: Any, name: str) -> dict[int, float]:
        """In em, by glyph. We write each list of widths after the number of its first glyph."""
        try:
            listed = page["/Resources"]["/Font"][name]["/DescendantFonts"][0].get_object()["/W"]
            if id(listed) not in self._widths:
                self._widths[id(listed)] = {
                    first + at: width / 1000
                    for first, widths in zip(listed[::2], listed[1::2], strict=False)
                    for at, width in enumerate(widths)
                }
        except (LookupError, TypeError):
            return {}
        return self._widths[id(listed)]

    def _letters_of(self, page: Any, name: str) -> dict[bytes, str]:
        """Empty for a font that is not of the kind that we write."""
        try:
            mapping = page["/Resources"]["/Font"][name]["/ToUnicode"]
        except (KeyError, TypeError):
            return {}
        if id(mapping) not in self._letters:
            self._letters[id(mapping)] = {
                bytes.fromhex(code.decode()): bytes.fromhex(text.decode()).decode("utf-16-be", "replace")
                for code, text in _MAPPING.findall(mapping.get_data().partition(b"beginbfchar")[2])
            }
        return self._letters[id(mapping)]
