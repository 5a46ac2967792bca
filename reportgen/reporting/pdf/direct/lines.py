"""Inline HTML, with its mathematics, as marks at known places. Lengths are in pixels, and y points down."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import pairwise
from typing import NamedTuple
from xml.etree.ElementTree import Element

from reportgen.archive import marks
from reportgen.reporting.maths import boxes
from reportgen.reporting.pdf.direct.cascade import Cascade
from reportgen.reporting.pdf.direct.faces import Faces
from reportgen.reporting.pdf.direct.style import Pen, Style
from reportgen.reporting.pdf.direct.unknown import Unknown

MIDDLE = (boxes.UP - boxes.DOWN) / 2
"""How far the middle of a line lies above its baseline, in em. That is a measure of the font."""
_TEXTS = {
    *((tag, None) for tag in ("a", "i", "b", "span", "small")),
    *(("span", "math"), ("span", "unit"), ("a", "place")),
}
"""The tags and classes that change only the font and the colour of their text."""
_SPACES = re.compile(r"[ \t\n]+")
_WORD = re.compile(r"(?<=[ \u2009])(?![/)\];,:!?])|(?<=[a-z][-/])(?=[a-zA-Z])|(?<=\w–)(?=\w)")
_LENGTHS = re.compile(r"([\w-]+)[:(](-?[\d.][\d.em ]*)")


class Type(NamedTuple):
    pen: Pen
    glyphs: list[tuple[str, str, float]]
    stretch: float = 1


class Shape(NamedTuple):
    """A `rule` to fill; or the room of a `link` to a target, or of the `number` of a step."""

    kind: str
    name: str
    """The colour, the target or the step."""
    width: float
    height: float


class Outline(NamedTuple):
    """The root sign, as a path to fill in a square of one pixel, and the size that it is stretched to."""

    path: str
    colour: str
    width: float
    height: float


class Leader(NamedTuple):
    """Dots up to the right margin and the page number of a target, which is known only when all pages are."""

    pen: Pen
    target: str


Inline = str | Element | None
Placed = tuple[float, float, Type | Shape | Outline | Leader]
"""Shapes and outlines stand with their top at the place, and the others with their baseline."""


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


def strut(pen: Pen) -> Strip:
    return Strip(up=(pen.leading / 2 + MIDDLE) * pen.size, down=(pen.leading / 2 - MIDDLE) * pen.size)


def content_of(element: Element) -> list[Inline]:
    return [element.text, *with_tails(element)]


def with_tails(elements: Iterable[Element]) -> list[Inline]:
    return [part for element in elements for part in (element, element.tail)]


def within(line: Strip, room: float) -> Strip:
    if line.width - line.space > room:
        raise Unknown("too wide")
    return line


class Setter:
    def __init__(self, faces: Faces, styles: Cascade) -> None:
        self._faces, self.styles = faces, styles
        self._texts: dict[tuple[str, Pen], Strip] = {}

    def line(self, element: Element) -> Strip:
        return self.run(content_of(element), self.styles[element].pen)

    def run(self, content: Sequence[Inline], pen: Pen) -> Strip:
        line = strut(pen)
        for part in content:
            if isinstance(part, Element):
                line.add(self._element(part))
            elif part:
                line.add(self.text(part, pen))
        return line

    def paragraph(self, content: Sequence[Inline], pen: Pen, room: float) -> list[Strip]:
        lines = [strut(pen)]
        for word in self._words(content, pen):
            if lines[-1].marks and lines[-1].width + word.width - word.space > room:
                lines.append(strut(pen))
            lines[-1].add(within(word, room))
        return lines

    def text(self, text: str, pen: Pen) -> Strip:
        """The same text gives the same strip, so do not change it."""
        if (line := self._texts.get((text, pen))) is None:
            glyphs = self._faces.shape(_SPACES.sub(" ", text), pen.font)
            line = self._texts[text, pen] = strut(pen)
            line.width, line.marks = pen.size * sum(width for _, _, width in glyphs), [(0, 0, Type(pen, glyphs))]
        return line

    def inline(self, element: Element) -> Strip:
        """The element on one line, with its link. If it shows the value of steps, that room is noted for the seal."""
        line = _linked(self.line(element), element)
        if name := element.get(marks.ATTRIBUTE):
            baselines = [(y, mark.pen.size) for _, y, mark in line.marks if isinstance(mark, Type)]
            left, top, right, bottom = marks.room_of(0, line.width, baselines or [(0, 0)])
            line.marks.append((left, top, Shape("number", name, right - left, bottom - top)))
        return line

    def _words(self, content: Sequence[Inline], pen: Pen) -> list[Strip]:
        words = [Strip()]
        for part in self._parts_of_words(content, pen):
            if words[-1].add(part).ends_word:
                words.append(Strip())
        return [word for word in words if word.marks]

    def _parts_of_words(self, content: Sequence[Inline], pen: Pen) -> Iterator[Strip]:
        for part in content:
            if not isinstance(part, Element):
                yield from self._split(_SPACES.sub(" ", part or ""), pen)
            elif self._is_text(part) and (style := self.styles[part]).get("white-space") != "nowrap":
                yield from (_linked(word, part) for word in self._words(content_of(part), style.pen))
            else:
                yield self._element(part)

    def _split(self, text: str, pen: Pen) -> Iterator[Strip]:
        *words, rest = _WORD.split(text)
        for word, following in pairwise([*words, rest]):
            line, last, first = self.text(word, pen), word[-1], following[:1]
            kerning = self.text(last + first, pen).width - self.text(last, pen).width - self.text(first, pen).width
            space = kerning + (self.text(last, pen).width if last == " " else 0)
            yield Strip(line.width + kerning, line.up, line.down, line.marks, space, ends_word=True)
        if rest:
            yield self.text(rest, pen)

    def _is_text(self, element: Element) -> bool:
        return (element.tag, element.get("class")) in _TEXTS and not self.styles[element].get("display")

    def _element(self, element: Element) -> Strip:
        if self._is_text(element):
            return self.inline(element)
        style = self.styles[element]
        match element.tag, element.get("class"):
            case "sub" | "sup", None:
                line = self.line(element)
            case "span", "frac" if style.pen.leading:
                line = self._fraction(element, style)
            case "span", "root" if style.pen.leading:
                line = self._root(element, style)
            case "span", "tall" if style.pen.leading:
                line = self._bracket(element, style.pen)
            case _:
                raise Unknown(element.tag)
        own = _stated(element).get("vertical-align") if element.get("style") else None
        return Strip().put(line, 0, -(own[0] * style.size if own else style.length("vertical-align")))

    def _fraction(self, element: Element, style: Style) -> Strip:
        numerator, *rest = element
        above, below = self.line(numerator), self.run([numerator.tail, *with_tails(rest)], style.pen)
        width, margin, bar = max(above.width, below.width), style.length("margin-left"), self.styles[numerator]
        rule = Shape("rule", bar.colour("border-bottom-color"), width, bar.border("bottom"))
        line = Strip(margin + width + style.length("margin-right"), marks=[(margin, -below.up - rule.height, rule)])
        line.put(above, margin + (width - above.width) / 2, -below.up - rule.height - above.down)
        return line.put(below, margin + (width - below.width) / 2)

    def _root(self, element: Element, style: Style) -> Strip:
        (radicand,) = element
        inner, bar = self.line(radicand), self.styles[radicand]
        start, inset = style.length("padding-left"), bar.length("padding-left")
        rule = Shape("rule", bar.colour("border-top-color"), inset + inner.width, bar.border("top"))
        sign_width = style.pixels(style.get("background-size").split()[0], em=style.size)
        sign = Outline(_path_of(style.get("background-image")), rule.name, sign_width, inner.height + rule.height)
        top, width = -inner.up - rule.height, start + rule.width + style.length("margin-right")
        line = Strip(width, style.length("margin-top") - top, marks=[(0, top, sign), (start, top, rule)])
        return line.put(inner, start + inset)

    def _bracket(self, element: Element, pen: Pen) -> Strip:
        sign, stated = element.text or "", _stated(element)
        (stretch,), (above, beside) = stated["scaleY"], (margin * pen.size for margin in stated["margin"])
        plain, tall = self.text(sign, pen), Type(pen, self._faces.shape(sign, pen.font), stretch)
        about_its_middle = (beside, MIDDLE * pen.size * (stretch - 1), tall)
        return Strip(plain.width + 2 * beside, plain.up + above, plain.down + above, [about_its_middle])


def _linked(line: Strip, element: Element) -> Strip:
    if target := element.get("href"):
        line.marks.append((0, -line.up, Shape("link", target.removeprefix("#"), line.width, line.height)))
    return line


def _stated(element: Element) -> dict[str, list[float]]:
    """The numbers in its attribute `style`, as `maths/boxes.py` writes them."""
    found = _LENGTHS.findall(element.get("style", ""))
    return {name: [float(number.removesuffix("em")) for number in numbers.split()] for name, numbers in found}


@cache
def _path_of(picture: str) -> str:
    """The polygon of the style sheet's root sign."""
    box, polygon = re.findall(r"(?:viewBox|points)='([\d ]+)'", picture)
    width, height = map(float, box.split()[2:])
    corners = [f"{float(x) / width:.4f} {float(y) / height:.4f}" for x, y in re.findall(r"(\d+) (\d+)", polygon)]
    return f"{corners[0]} m " + " ".join(f"{corner} l" for corner in corners[1:])
