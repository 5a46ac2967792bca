"""Blocks as pictures in WeasyPrint's pages, with their links, marked numbers and fonts."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from types import SimpleNamespace
from typing import Any
from xml.etree import ElementTree

from reportgen.archive.marks import Room
from reportgen.reporting.pdf.direct import blocks, margins
from reportgen.reporting.pdf.direct.faces import Faces, Unknown
from reportgen.reporting.pdf.direct.lines import Setter, Shape, Strip, Type
from reportgen.reporting.pdf.objects import followed

_SETTINGS = {
    r'<div(?P<kept> class="step[^"]*" id="[^"]*")>.*?</div>': blocks.step,
    # Several to a picture, since columns are laid out again and again until they balance.
    r'<div(?P<kept>) class="symbol-group">.*?</div>': blocks.symbols,
    r'(?<=\n)<a(?P<kept> class="(?:entry|part)") href.*?</a>': blocks.contents_line,
    r'<div(?P<kept> class="labels") data-shape.*?</div>': blocks.labels,
}
_RUNNING = r'<div(?P<kept> class="running")>.*?</div>'
_RADICAL = "1 121 m 18 106 l 35 166 l 57 0 l 63 0 l 35 196 l 32 196 l 11 118 l 3 125 l"
"""The root sign is drawn in a box of 62 by 200, as in report.css."""


@dataclass(frozen=True)
class Picture:
    """This class has the two methods that WeasyPrint calls on an image."""

    block: Strip
    anchors: list[str]

    def get_intrinsic_size(self, *_: Any) -> tuple[float, float, None]:
        return self.block.width, self.block.height, None

    def draw(self, stream: Any, *_: Any) -> None:
        stream.stream.append("\n".join(_operators(self.block)).encode())


class Pictures:
    """The parts of one document that are set directly, and that WeasyPrint places as pictures."""

    def __init__(self, foot: str = "") -> None:
        """`foot` stands in the middle of each page's foot."""
        self._faces = Faces()
        self._setter = Setter(self._faces)
        self._foot = foot
        self._margins: margins.Margins | None = None
        self.by_address: dict[str, Picture] = {}

    def put_into(self, html: str) -> str:
        for pattern, setting in (*_SETTINGS.items(), (_RUNNING, self._running)):
            html = re.sub(pattern, partial(self._picture, setting), html, flags=re.DOTALL)
        return html.replace("</style>", f"@page {{ {margins.STYLE} }}</style>", 1) if self._margins else html

    def _running(self, element: ElementTree.Element, setter: Setter) -> Strip:
        """WeasyPrint repeats this picture on every page, where `complete` gives it that page's own marks."""
        self._margins = margins.Margins(element, self._foot, setter)
        return Strip(1, down=1)

    def _picture(self, setting: Callable[[ElementTree.Element, Setter], Strip], found: re.Match[str]) -> str:
        try:
            element = ElementTree.fromstring(found[0].replace("&nbsp;", "\u00a0").replace("<br>", "<br/>"))
            picture = Picture(setting(element, self._setter), [part.attrib["id"] for part in element.findall("*[@id]")])
        except (Unknown, ElementTree.ParseError):
            return found[0]
        self.by_address[address := f"direct:{len(self.by_address)}"] = picture
        return f'<img{found["kept"]} src="{address}">'

    def complete(self, pages: Sequence[Any]) -> None:
        """Adds links, their targets and page numbers, once WeasyPrint has laid out its pages."""
        # A chapter is an anchor on each of its pages, and the first counts.
        page_of = {anchor: number for number, page in reversed(list(enumerate(pages, 1))) for anchor in page.anchors}
        of_margins = self._margins.of(pages) if self._margins else iter(())
        for page in pages:
            for box in page._page_box.descendants(placeholders=True):
                if (picture := _picture_in(box)) and box.element.get("class") == "running":
                    marks = Strip().put(next(of_margins), 0, -box.position_y).marks
                    box.replacement = Picture(replace(picture.block, marks=marks), [])
                elif picture:
                    blocks.lead_to_pages(picture.block, page_of, self._setter)
                    # WeasyPrint notes its annotation on the last item, which it takes for a box.
                    page.links += [("internal", to, room, SimpleNamespace()) for to, room in rooms_in(box, "link")]
                    page.anchors |= dict.fromkeys(picture.anchors, (box.position_x, box.position_y) * 2)

    def embed_fonts(self, pdf: Any) -> None:
        """All pages share one dictionary of fonts."""
        first_page = pdf.objects[pdf.pages["Kids"][0]]
        followed(pdf, followed(pdf, first_page["Resources"])["Font"]).update(self._faces.embed(pdf))


def _picture_in(box: Any) -> Picture | None:
    image = getattr(box, "replacement", None)
    return image if isinstance(image, Picture) else None


def rooms_in(box: Any, kind: str) -> Iterator[tuple[str, Room]]:
    """The name and the place on the page of each shape of a kind, if WeasyPrint's box holds a picture."""
    if picture := _picture_in(box):
        for x, y, mark in picture.block.marks:
            if isinstance(mark, Shape) and mark.kind == kind:
                left, top = box.content_box_x() + x, box.content_box_y() + y
                yield mark.name, (left, top, left + mark.width, top + mark.height)


def _operators(block: Strip) -> Iterator[str]:
    for x, y, mark in block.marks:
        match mark:
            case Shape("rule", fill, width, height):
                yield f"{fill} rg\n{x:.3f} {y:.3f} {width:.3f} {height:.3f} re\nf"
            case Shape("radical", fill, width, height):
                yield f"q\n{fill} rg\n{width / 62:.5f} 0 0 {height / 200:.5f} {x:.3f} {y:.3f} cm\n{_RADICAL}\nf\nQ"
    colour, font = "", ("", 0.0)
    yield "BT"
    for x, y, mark in block.marks:
        if isinstance(mark, Type):
            if mark.pen.colour != colour:
                colour = mark.pen.colour
                yield f"{colour} rg"
            yield f"1 0 0 {-mark.stretch} {x:.3f} {y:.3f} Tm"
            for face, glyphs, _ in mark.glyphs:
                if (face, mark.pen.size) != font:
                    font = face, mark.pen.size
                    yield f"/{face} {mark.pen.size:.4f} Tf"
                yield f"{glyphs} TJ"
    yield "ET"
