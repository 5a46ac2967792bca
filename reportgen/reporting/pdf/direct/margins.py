"""The head and the foot of each page, as print.css has them."""

from collections.abc import Iterator, Sequence
from typing import Any
from xml.etree.ElementTree import Element

from reportgen.reporting.pdf.direct.blocks import parts_of
from reportgen.reporting.pdf.direct.lines import MIDDLE, Setter, Strip, content_of, within
from reportgen.reporting.pdf.direct.unknown import Unknown

STYLE = "".join(
    f"@{place} {{ content: none !important }}"
    for place in ("top-left", "top-right", "bottom-left", "bottom-center", "bottom-right")
)
"""These rules for `@page` make WeasyPrint leave out head and foot."""


class Margins:
    def __init__(self, running: Element, middle: str, setter: Setter) -> None:
        styles = setter.styles
        if any(rule.changed for rule in styles.at_rules if rule.selector.startswith("@page")):
            raise Unknown("a user's rule for the pages")
        if any(name.startswith(("string-set", "bookmark-")) for name in styles.changed):
            raise Unknown("a user's running head")
        self._setter, self._page, self._pen = setter, styles.page, styles.page.pen
        title, number = (
            setter.run(content_of(text), self._pen)
            for text in parts_of(running, r"p\.running-title p\.running-number ")
        )
        self._title = within(title, styles.at_rule("@page @top-left").room)
        self._number = within(number, styles.at_rule("@page @bottom-left").room)
        self._middle = setter.text(middle, self._pen)
        headings = list(styles.around(running)[-1].iter("h2"))
        for heading in headings:
            # Now is the time to find a letter that the fonts lack.
            setter.text(heading.text or "", self._pen)
        self._above_heading = max((styles[heading].length("margin-top") for heading in headings), default=0)

    def of(self, pages: Sequence[Any]) -> Iterator[Strip]:
        """A block for each of WeasyPrint's pages. Its origin is on the page's top edge, at the left margin."""
        width, pen = self._page.room, self._pen
        # Each stands in the middle of its margin.
        head = self._page.length("margin-top") / 2 + MIDDLE * pen.size
        above_edge = self._page.length("margin-bottom") / 2 - MIDDLE * pen.size
        for number, (page, chapter) in enumerate(zip(pages, self._chapters(pages), strict=True), 1):
            count, foot = self._setter.text(f"Page {number} of {len(pages)}", pen), page.height - above_edge
            block = Strip().put(self._number, 0, foot).put(count, width - count.width, foot)
            block.put(self._middle, (width - self._middle.width) / 2, foot)
            if number > 1:
                name = self._setter.text(chapter, pen)
                block.put(self._title, 0, head).put(name, width - name.width, head)
            yield block

    def _chapters(self, pages: Sequence[Any]) -> Iterator[str]:
        """The one that each page starts in. After a forced break, a heading keeps its margin."""
        running, at_the_top = "Summary, continued", self._page.length("margin-top") + self._above_heading + 1
        for number, page in enumerate(pages):
            headings = [(label, top) for level, label, (_, top), _ in page.bookmarks if level == 2][number == 0 :]
            yield next((label for label, top in headings if top < at_the_top), running)
            running = headings[-1][0] if headings else running
