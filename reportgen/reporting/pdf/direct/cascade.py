"""Which style each element of a page has, and whether a user's rules leave it as this package knows it."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Any
from xml.etree.ElementTree import Element

import cssselect2

from reportgen.reporting.pdf.direct.rules import SIDES, Rule, compared
from reportgen.reporting.pdf.direct.style import Style
from reportgen.reporting.pdf.direct.unknown import Unknown

PAINTS = frozenset({"background-color", *(f"border-{side}-color" for side in SIDES)})
BREAKS = frozenset(f"{old}break-{place}" for old in ("", "page-") for place in ("before", "after", "inside"))

_OF_BROWSERS = {
    "p": {"display": "block"},
    "b": {"font-weight": "700"},
    "th": {"font-weight": "700"},
    "i": {"font-style": "italic"},
    "cite": {"font-style": "italic"},
    "a": {"color": "blue"},
}
_PAPERS = {"a4": "210mm", "letter": "8.5in"}
_SOME_PAGES = re.compile(r"@page :(?!first$)[^@]*")
"""Not page one, nor pages with a name: an element that asks for those has a changed property."""
_INLINE = frozenset({"span", "a", "i", "b", "sub", "sup", "br"})
_BY_NAMES = re.compile(r"([\w\s.#>,-]|\[[\w-]+\]|:root)+")
"""Such a selector looks at nothing but the names on an element and on those around it."""


class Cascade:
    def __init__(self, root: Element, sheet: str, built_in: str) -> None:
        """Raises `Unknown` if a user's rules change the font, or the page in a way that is not followed here."""
        rules = compared(sheet, built_in)
        self.at_rules = [rule for rule in rules if rule.selector.startswith("@")]
        self.changed = frozenset().union(*(rule.changed for rule in rules))
        self.page = _page_style(self.at_rules)
        self._rules = [rule for rule in rules if not rule.selector.startswith("@")]
        self._by_names, self._by_place = cssselect2.Matcher(), cssselect2.Matcher()
        self._places_matter_inline = False
        for number, rule in enumerate(self._rules):
            by_names = _BY_NAMES.fullmatch(rule.selector)
            self._places_matter_inline |= bool(rule.changed and not by_names)
            for selector in _compiled(rule.selector):
                (self._by_names if by_names else self._by_place).add_selector(selector, number)
        self._ids = set(re.findall(r"#([\w-]+)", " ".join(rule.selector for rule in self._rules)))
        self._parents = {child: parent for parent in root.iter() for child in parent}
        self._wrappers = {root: cssselect2.ElementWrapper.from_html_root(root)}
        self._shared: dict[tuple[object, ...], Style] = {}
        self._styles: dict[Element, Style] = {}

    def __getitem__(self, element: Element) -> Style:
        if element not in self._styles:
            self._styles[element] = self._style_of(element)
        return self._styles[element]

    def around(self, element: Element) -> list[Element]:
        parent = self._parents.get(element)
        return [] if parent is None else [parent, *self.around(parent)]

    def at_rule(self, head: str) -> Style:
        """That of a margin box, such as `@page @top-left`."""
        return Style(_declared(rule for rule in self.at_rules if rule.selector == head), self.page)

    def _style_of(self, element: Element) -> Style:
        """Thousands of elements are alike, and share one style that is worked out once."""
        parent = self[self._parents[element]] if element in self._parents else self.page
        by_place = []
        if element.tag not in _INLINE or self._places_matter_inline:
            by_place = self._by_place.match(self._wrapped(element))
        own_id = element.get("id") if element.get("id") in self._ids else None
        likeness = (parent, element.tag, element.get("class"), own_id, *element.attrib, *by_place)
        if likeness not in self._shared:
            matches = [*self._by_names.match(self._wrapped(element)), *by_place]
            self._shared[likeness] = self._cascaded(element.tag, matches, parent)
        return self._shared[likeness]

    def _cascaded(self, tag: str, matches: list[Any], parent: Style) -> Style:
        own, changed = [], set()
        for _, number, part in sorted((weight, number, part or "") for weight, _, part, number in matches):
            rule = self._rules[number]
            if not part:
                own.append(rule)
                changed |= {name for name in rule.changed if name != "color" and not name.startswith("--")}
                if rule.changed & PAINTS and re.search(r"\bdiv\b", rule.selector):
                    changed.add("div")  # Such a rule misses the picture that stands for the element.
            elif rule.changed:
                changed.add(part)
        return Style(_OF_BROWSERS.get(tag, {}) | _declared(own), parent, frozenset(changed))

    def _wrapped(self, element: Element) -> Any:
        if element not in self._wrappers:
            siblings = self._wrapped(self._parents[element]).iter_children()
            self._wrappers |= {sibling.etree_element: sibling for sibling in siblings}
        return self._wrappers[element]


@lru_cache(maxsize=1000)
def _compiled(selectors: str) -> list[Any]:
    try:
        return list(cssselect2.compile_selector_list(selectors))
    except cssselect2.SelectorError:
        return []


def _declared(rules: Iterable[Rule]) -> dict[str, str]:
    declarations = [declaration for rule in rules for declaration in rule.declarations]
    return {name: value for name, value, _ in sorted(declarations, key=lambda declaration: declaration.important)}


def _page_style(at_rules: list[Rule]) -> Style:
    """Its room is the width of the text."""
    for rule in at_rules:
        if rule.changed and rule.selector.startswith("@font-face report"):
            raise Unknown("the font")
        if any(name.startswith("counter-") for name in rule.changed):
            raise Unknown("the numbers of the pages")
        if rule.changed & {"size", "margin-left", "margin-right"} and _SOME_PAGES.fullmatch(rule.selector):
            raise Unknown("the width of some pages")
        if any(name.startswith(("padding", "border", "width")) for name in rule.changed) and rule.selector == "@page":
            raise Unknown("a frame around the text")
    declared = _declared(rule for rule in at_rules if rule.selector == "@page")
    size, page = declared.get("size", "").lower(), Style(declared, None)
    if size not in _PAPERS and not re.fullmatch(r"\d\S* \d\S*", size):
        raise Unknown(size)
    paper = page.pixels(_PAPERS.get(size, size.split()[0]), em=page.size)
    return Style(declared | {"width": f"{paper - page.length('margin-left') - page.length('margin-right')}"}, None)
