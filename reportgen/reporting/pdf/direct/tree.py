"""A page as a tree of elements, quickly. The blocks are read as XML, and only the rest as HTML."""

import re
from collections.abc import Sequence
from html.parser import HTMLParser
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

PLACE = re.compile(r"<\?block (\d+)>")
_VOID = frozenset({"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"})


def block_of(markup: str) -> Element | None:
    try:
        block = ElementTree.fromstring(markup.replace("&nbsp;", "\u00a0").replace("<br>", "<br/>"))
    except ElementTree.ParseError:
        return None
    # Selectors count on the `tbody` that HTML implies.
    if rows := block.findall("tr"):
        block[:] = [part for part in block if part.tag != "tr"]
        ElementTree.SubElement(block, "tbody").extend(rows)
    return block


def place_for(number: int) -> str:
    return f"<?block {number}>"


def tree_of(page: str, blocks: Sequence[Element]) -> Element:
    """The page has `place_for` each of its blocks. Of its own text, the tree holds only styles and headings."""
    reader = _Reader(blocks)
    reader.feed(page)
    return reader.open[0]


class _Reader(HTMLParser):
    def __init__(self, blocks: Sequence[Element]) -> None:
        super().__init__()
        self._blocks = blocks
        self.open = [Element("html")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        attributes = {name: value or "" for name, value in attrs}
        if tag == "html":
            self.open[0].attrib |= attributes
            return
        element = ElementTree.SubElement(self.open[-1], tag, attributes)
        if tag not in _VOID:
            self.open.append(element)

    def handle_endtag(self, tag: str) -> None:
        if depths := [depth for depth, element in enumerate(self.open) if depth and element.tag == tag]:
            del self.open[depths[-1] :]

    def handle_data(self, data: str) -> None:
        for element in self.open:
            if element.tag in ("style", "h2"):
                element.text = (element.text or "") + data

    def handle_pi(self, data: str) -> None:
        if data.startswith("block "):
            self.open[-1].append(self._blocks[int(data.removeprefix("block "))])
