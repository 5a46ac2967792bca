"""Inline HTML, with its mathematics, as marks at known places. Lengths are in pixels, and y points down."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree.ElementTree import Element

from reportgen.archive import marks
from reportgen.reporting import fonts
from reportgen.reporting.maths import boxes
from reportgen.reporting.pdf.direct.faces import Faces, Unknown

_LEADING = boxes.UP + boxes.DOWN
_MIDDLE = (boxes.UP - boxes.DOWN) / 2
_SUBSCRIPT, _SUPERSCRIPT = -0.28, 0.56
_SPACES = re.compile(r"[ \t\n]+")
_WORD = re.compile(r"(?<= )|(?<=[a-z]-)(?=[a-z])")
_LENGTH = re.compile(r"([\w-]+)[:(](-?[\d.]+)")


class Pen(NamedTuple):
    size: float
    colour: str = "0 0 0"
    font: str = fonts.TEXT
    leading: float = _LEADING


class Type(NamedTuple):
    pen: Pen
    glyphs: list[tuple[str, str, float]]
    stretch: float = 1


class Shape(NamedTuple):
    """A `rule` or a `radical` to fill; or the room of a `link` to a target, or of the `number` of a step."""

    kind: str
    name: str
    """The colour, the target or the step."""
    width: float
    height: float


class Leader(NamedTuple):
    """Dots up to the right margin and the page number of a target, which is known only when all pages are."""

    pen: Pen
    target: str


Placed = tuple[float, float, Type | Shape | Leader]
"""A shape stands with its top at the place, and the others with their baseline."""


@dataclass(slots=True)
class Strip:
    """A line or a block that has been set. Its origin is the start of its baseline."""

    width: float = 0
    up: float = 0
    down: float = 0
    marks: list[Placed] = field(default_factory=list)
    space: float = 0
    """The width of a space that ends it. Where there is one, or a hyphen, a new line may start."""
    ends_word: bool = False

    @property
    def height(self) -> float:
        return self.up + self.down

    def put(self, other: "Strip", x: float, y: float = 0) -> "Strip":
        self.marks += [(x + left, y + top, mark) for left, top, mark in other.marks] if x or y else other.marks
        self.width = max(self.width, x + other.width)
        self.up, self.down = max(self.up, other.up - y), max(self.down, other.down + y)
        return self

    def add(self, other: "Strip", y: float = 0) -> "Strip":
        self.space, self.ends_word = other.space, other.ends_word
        return self.put(other, self.width, y)


def _strut(pen: Pen) -> Strip:
    return Strip(up=(pen.leading / 2 + _MIDDLE) * pen.size, down=(pen.leading / 2 - _MIDDLE) * pen.size)


def _joined(parts: Iterable[Strip], pen: Pen) -> Strip:
    line = _strut(pen)
    for part in parts:
        line.add(part)
    return line


class Setter:
    def __init__(self, faces: Faces) -> None:
        self._faces = faces

    def line(self, element: Element, pen: Pen) -> Strip:
        return _joined(self._parts(element, pen, by_word=False), pen)

    def paragraph(self, element: Element, pen: Pen, room: float) -> list[Strip]:
        words = [Strip()]
        for part in self._parts(element, pen, by_word=True):
            if words[-1].add(part).ends_word:
                words.append(Strip())
        lines = [_strut(pen)]
        for word in words:
            if lines[-1].marks and word.marks and lines[-1].width + word.width - word.space > room:
                lines.append(_strut(pen))
            lines[-1].add(word)
        return lines

    def text(self, text: str, pen: Pen) -> Strip:
        glyphs, line = self._faces.shape(text, pen.font), _strut(pen)
        line.width, line.marks = pen.size * sum(width for _, _, width in glyphs), [(0, 0, Type(pen, glyphs))]
        return line

    def _parts(self, element: Element, pen: Pen, by_word: bool) -> Iterator[Strip]:
        yield from self._texts(element.text, pen, by_word)
        for child in element:
            yield from self._element(child, pen, by_word)
            yield from self._texts(child.tail, pen, by_word)

    def _texts(self, text: str | None, pen: Pen, by_word: bool) -> Iterator[Strip]:
        if not text:
            return
        text = _SPACES.sub(" ", text)
        *words, rest = _WORD.split(text) if by_word else [text]
        for word in words:
            line = self.text(word, pen)
            line.space, line.ends_word = self.text(" ", pen).width if word.endswith(" ") else 0, True
            yield line
        if rest:
            yield self.text(rest, pen)

    def _element(self, element: Element, pen: Pen, by_word: bool) -> Iterator[Strip]:
        lengths = {name: float(number) for name, number in _LENGTH.findall(element.get("style", ""))}
        match element.tag, element.get("class"):
            case "span", "math" | "unit":
                yield from self._parts(element, pen, by_word)
            case "b", None if pen.font == fonts.TEXT:
                yield from self._parts(element, pen._replace(font=fonts.BOLD), by_word)
            case "i" | "a", None if pen.font == fonts.TEXT:
                line = self.line(element, pen._replace(font=fonts.ITALIC))
                if target := element.get("href"):
                    line.marks.append((0, -line.up, Shape("link", target.removeprefix("#"), line.width, line.height)))
                yield line
            case "sub" | "sup", None:
                upright = fonts.TEXT if pen.font == fonts.ITALIC else pen.font
                small = Pen(boxes.SMALL * pen.size, pen.colour, upright, leading=0)
                lift = lengths.get("vertical-align", _SUBSCRIPT if element.tag == "sub" else _SUPERSCRIPT)
                yield Strip().add(self.line(element, small), -lift * small.size)
            case "span", "frac" if pen.leading:
                lift = lengths.get("vertical-align", boxes.AXIS - boxes.UP - boxes.RULE / 2)
                yield Strip().add(self._fraction(element, pen), -lift * pen.size)
            case "span", "root" if pen.leading:
                yield self._root(element[0], pen)
            case "span", "tall" if pen.leading:
                bracket = self._bracket(element.text or "", pen, lengths["scaleY"], lengths["margin"])
                yield Strip().add(bracket, -lengths.get("vertical-align", 0) * pen.size)
            case _:
                raise Unknown(element.tag)

    def _fraction(self, element: Element, pen: Pen) -> Strip:
        numerator, *rest = element
        denominator = Element("span")
        denominator.text = numerator.tail
        denominator.extend(rest)
        above, below = self.line(numerator, pen), self.line(denominator, pen)
        width, margin, rule = max(above.width, below.width), 0.1 * pen.size, boxes.RULE * pen.size
        line = Strip(width + 2 * margin, marks=[(margin, -below.up - rule, Shape("rule", pen.colour, width, rule))])
        line.put(above, margin + (width - above.width) / 2, -below.up - rule - above.down)
        return line.put(below, margin + (width - below.width) / 2)

    def _root(self, element: Element, pen: Pen) -> Strip:
        inner, em = self.line(element, pen), pen.size
        rule = boxes.RULE * em
        top = -inner.up - rule
        shapes: list[Placed] = [
            (0, top, Shape("radical", "0 0 0", 0.64 * em, inner.height + rule)),
            (0.62 * em, top, Shape("rule", pen.colour, inner.width + 0.13 * em, rule)),
        ]
        return Strip(inner.width + 0.85 * em, 0.15 * em - top, marks=shapes).put(inner, 0.75 * em)

    def _bracket(self, sign: str, pen: Pen, stretch: float, margin: float) -> Strip:
        plain, em = self.text(sign, pen), pen.size
        tall = Type(pen, self._faces.shape(sign, pen.font), stretch)
        about_its_middle = (0.05 * em, _MIDDLE * em * (stretch - 1), tall)
        return Strip(plain.width + 0.1 * em, plain.up + margin * em, plain.down + margin * em, [about_its_middle])


def with_number_marked(line: Strip, element: Element) -> Strip:
    """If the element shows the value of steps, this notes its room for the seal."""
    if name := element.get(marks.ATTRIBUTE):
        baselines = [(y, mark.pen.size) for _, y, mark in line.marks if isinstance(mark, Type)]
        left, top, right, bottom = marks.room_of(0, line.width, baselines)
        line.marks.append((left, top, Shape("number", name, right - left, bottom - top)))
    return line
