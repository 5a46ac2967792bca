"""The head and the foot of each page, as print.css has them."""

from collections.abc import Iterator, Sequence
from typing import Any
from xml.etree.ElementTree import Element

from reportgen.reporting.pdf.direct.blocks import WIDTH, colour, within
from reportgen.reporting.pdf.direct.lines import Pen, Setter, Strip

STYLE = "".join(
    f"@{place} {{ content: none }}"
    for place in ("top-left", "top-right", "bottom-left", "bottom-center", "bottom-right")
)
"""These rules for `@page` make WeasyPrint leave out head and foot."""

_PEN = Pen(8 / 0.75, colour("333333"))
_HEAD, _FOOT = 42.48, 33.11
"""The baselines of head and foot, from the top and the bottom of the page."""
_ABOVE_HEADING = 28
"""A heading's margin, which stays after a forced break."""


class Margins:
    def __init__(self, running: Element, middle: str, setter: Setter) -> None:
        self._setter = setter
        title, number = (setter.line(text, _PEN) for text in running)
        self._title, self._number = within(title, 0.66 * WIDTH), within(number, 0.355 * WIDTH)
        self._middle = setter.text(middle, _PEN)

    def of(self, pages: Sequence[Any]) -> Iterator[Strip]:
        """A block for each of WeasyPrint's pages. Its origin is on the page's top edge, at the left margin."""
        for number, (page, chapter) in enumerate(zip(pages, _chapters(pages), strict=True), 1):
            count, foot = self._setter.text(f"Page {number} of {len(pages)}", _PEN), page.height - _FOOT
            block = Strip().put(self._number, 0, foot).put(count, WIDTH - count.width, foot)
            block.put(self._middle, (WIDTH - self._middle.width) / 2, foot)
            if number > 1:
                name = self._setter.text(chapter, _PEN)
                block.put(self._title, 0, _HEAD).put(name, WIDTH - name.width, _HEAD)
            yield block


def _chapters(pages: Sequence[Any]) -> Iterator[str]:
    """The one that each page starts in."""
    running = "Summary, continued"
    for number, page in enumerate(pages):
        headings = [(label, top) for level, label, (_, top), _ in page.bookmarks if level == 2][number == 0 :]
        yield next((label for label, top in headings if top < page._page_box.content_box_y() + _ABOVE_HEADING), running)
        running = headings[-1][0] if headings else running
