"""The text on a PDF's page, with the place of each run.

pypdf's own extraction joins runs by guesswork, which changes from one version to the next.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from pypdf import PageObject, Transformation

from reportgen.archive.seal import Rectangle

_MOST_BYTES = 40_000_000
# Most of a page is paths and the gaps between letters, which pypdf is slow to read.
_PATH = re.compile(rb"(?m)^[-\d. ]{0,200}(?:[mlchnwS]|re|rg|RG|[Wf]\*?)\n")
_KERNING = re.compile(rb"(?<=[0-9a-f])>[-\d.]{0,30}<(?=[0-9a-f])")
_MAPPING = re.compile(rb"<([0-9a-fA-F]{4})>\s*<((?:[0-9a-fA-F]{4}){0,20})>")


@dataclass
class TextRun:
    x: float
    y: float
    text: str = ""

    def starts_in(self, box: Rectangle) -> bool:
        left, bottom, right, top = box
        return left <= self.x <= right and bottom <= self.y <= top


class TextReader:
    def __init__(self) -> None:
        self._letters: dict[int, dict[bytes, str]] = {}
        self._room = _MOST_BYTES

    def runs(self, page: PageObject) -> list[TextRun]:
        contents = page.get_contents()
        if contents is None:
            return []
        self._room -= len(contents.get_data())
        if self._room < 0:
            raise ValueError(f"its pages hold more than {_MOST_BYTES // 1_000_000} MB")
        contents.set_data(_KERNING.sub(b"", _PATH.sub(b"", contents.get_data())))
        return [run for run in self._walk(contents.operations, page) if run.text.strip()]

    def _walk(self, operations: Sequence[tuple[Any, bytes]], page: PageObject) -> Iterator[TextRun]:
        matrix, letters, run = Transformation(), dict[bytes, str](), TextRun(0, 0)
        saved = []
        for operands, operator in operations:
            if operator == b"q":
                saved.append((matrix, letters))
            elif operator == b"Q" and saved:
                matrix, letters = saved.pop()
            elif operator == b"cm":
                matrix = Transformation(tuple(map(float, operands))).transform(matrix)  # type: ignore[arg-type]
            elif operator in (b"Tm", b"Td", b"TD"):
                yield run
                run = TextRun(*matrix.apply_on((float(operands[-2]), float(operands[-1]))))
            elif operator == b"Tf":
                letters = self._letters_of(page, operands[0])
            elif operator in (b"TJ", b"Tj", b"'", b'"'):
                strings = operands[0] if operator == b"TJ" else operands[-1:]
                codes = b"".join(getattr(string, "original_bytes", b"") for string in strings)
                run.text += "".join(letters.get(codes[at : at + 2], "\ufffd") for at in range(0, len(codes), 2))
        yield run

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
