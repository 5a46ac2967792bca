"""Blocks as pictures in WeasyPrint's pages, with their links, marked numbers and fonts."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from html import escape
from typing import Any
from xml.etree.ElementTree import Element

from reportgen.archive.marks import Room
from reportgen.archive.seal import Rectangle
from reportgen.reporting.pdf.direct import blocks, margins, tables, tree
from reportgen.reporting.pdf.direct.cascade import Cascade
from reportgen.reporting.pdf.direct.faces import Faces
from reportgen.reporting.pdf.direct.known import refuse_the_unknown, sheet_of
from reportgen.reporting.pdf.direct.lines import Outline, Setter, Shape, Strip, Type
from reportgen.reporting.pdf.direct.unknown import Unknown
from reportgen.reporting.pdf.objects import Link, annotate, followed, in_points, page_in

_BLOCK = re.compile(
    r'<div class="(?:step[^"]*" id|symbol-group"|labels" data-shape|running").*?</div>'
    r'|(?<=\n)<a class="(?:entry|part)" href.*?</a>'
    r'|<table class="(?:data (?:factors|inputs|drawing|results|benchmarks)|checks|own-notes|references)">.*?</table>',
    re.DOTALL,
)
_SETTINGS = {
    "step": blocks.step,
    # Several to a picture, since columns are laid out again and again until they balance.
    "symbol-group": blocks.symbols,
    "entry": blocks.contents_line,
    "part": blocks.contents_line,
    "labels": blocks.labels,
}
_STYLE = """
embed[src^="direct:"] { display: block }
embed.step { padding-bottom: 0 !important }
embed.running { position: fixed; top: 0; left: 0 }
direct-table { display: table; width: 100%; table-layout: fixed; border-spacing: 0 }
direct-head { display: table-header-group }
"""
"""The pictures and their tables have tags that no user's style sheet is meant for."""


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

    def __init__(self, foot: str = "", built_in_styles: str | None = None) -> None:
        """`foot` stands in the middle of each page's foot. A page from a user's templates needs `built_in_styles`."""
        self._faces = Faces()
        self._foot, self._built_in_styles = foot, built_in_styles
        self._margins: margins.Margins | None = None
        self._links: list[tuple[int, str, Rectangle]] = []
        self.by_address: dict[str, Picture] = {}

    @property
    def style(self) -> str:
        """What WeasyPrint needs beside the page's own style sheet."""
        return f"{_STYLE} @page {{ {margins.STYLE} }}" if self._margins else _STYLE

    def put_into(self, html: str) -> str:
        markups: list[str] = []
        elements: list[Element] = []

        def taken_out(found: re.Match[str]) -> str:
            if (element := tree.block_of(found[0])) is None:
                return found[0]
            markups.append(found[0])
            elements.append(element)
            return tree.place_for(len(elements) - 1)

        rest = _BLOCK.sub(taken_out, html)
        root = tree.tree_of(rest, elements)
        try:
            sheet = sheet_of(root)
            self._setter = Setter(self._faces, Cascade(root, sheet, self._built_in_styles or sheet))
        except Unknown:
            return html
        return tree.PLACE.sub(lambda place: self._set(elements[int(place[1])]) or markups[int(place[1])], rest)

    def _set(self, element: Element) -> str | None:
        """The markup that stands for a block."""
        classes = element.attrib["class"]
        try:
            refuse_the_unknown(element, self._setter.styles)
            if element.tag == "table":
                head, runs = tables.table(element, self._setter)
                body = "".join(self._picture(run.block, run.elements) for run in runs)
                top = f"<direct-head>{self._picture(head.block, head.elements)}</direct-head>" if head else ""
                return f'<direct-table class="{classes}">{top}{body}</direct-table>'
            if classes == "running":
                # WeasyPrint repeats this picture on every page, where `complete` gives it that page's own marks.
                self._margins = margins.Margins(element, self._foot, self._setter)
                block = Strip(1, down=1)
            else:
                block = _SETTINGS[classes.split()[0]](element, self._setter)
        except (Unknown, LookupError, ValueError):
            # The last two come of markup that only looks like ours.
            return None
        kept = "".join(f' {name}="{escape(element.attrib[name])}"' for name in ("class", "id") if element.get(name))
        return self._picture(block, list(element), kept)

    def _picture(self, block: Strip, elements: Iterable[Element], attributes: str = "") -> str:
        anchors = [part.attrib["id"] for element in elements for part in element.iter() if "id" in part.attrib]
        self.by_address[address := f"direct:{len(self.by_address)}"] = Picture(block, anchors)
        return f'<embed{attributes} src="{address}">'

    def complete(self, pages: Sequence[Any]) -> None:
        """Adds links, their targets and page numbers, once WeasyPrint has laid out its pages."""
        # A chapter is an anchor on each of its pages, and the first counts.
        page_of = {anchor: number for number, page in reversed(list(enumerate(pages, 1))) for anchor in page.anchors}
        of_margins = self._margins.of(pages) if self._margins else iter(())
        for number, page in enumerate(pages):
            for box in page._page_box.descendants(placeholders=True):
                if (picture := _picture_in(box)) and box.element.get("class") == "running":
                    marks = Strip().put(next(of_margins), 0, -box.position_y).marks
                    box.replacement = Picture(replace(picture.block, marks=marks), [])
                elif picture:
                    blocks.lead_to_pages(picture.block, page_of, self._setter)
                    self._links += [(number, to, in_points(page, *room)) for to, room in rooms_in(box, "link")]
                    page.anchors |= dict.fromkeys(picture.anchors, (box.position_x, box.position_y) * 2)
        targets = {anchor for page in pages for anchor in page.anchors}
        self._links = [(number, target, place) for number, target, place in self._links if target in targets]

    def add_to(self, pdf: Any) -> None:
        """Adds the links and the fonts. All pages share one dictionary of fonts."""
        for number, target, place in self._links:
            annotate(pdf, number, Link(target, place))
        followed(pdf, followed(pdf, page_in(pdf, 0)["Resources"])["Font"]).update(self._faces.embed(pdf))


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
            case Outline(path, fill, width, height):
                yield f"q\n{fill} rg\n{width:.3f} 0 0 {height:.3f} {x:.3f} {y:.3f} cm\n{path}\nf\nQ"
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
