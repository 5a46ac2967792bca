"""What a user's templates may change without closing the short cut to a block: colours, and all that lies elsewhere."""

import re
from xml.etree.ElementTree import Element

from reportgen.reporting.pdf.direct.cascade import BREAKS, PAINTS, Cascade
from reportgen.reporting.pdf.direct.unknown import Unknown

_AROUND = frozenset({"html", "body", "main", "section", "nav", "div", "figure"})
_ATTRIBUTES = frozenset({"class", "id", "href", "colspan", "lang", "style", "data-shows", "data-shape"})
_OUR_STYLE = re.compile(r"(;?(vertical-align|transform|margin|left|top):(scaleY\()?[-\d.em% ]+\)?)+")
_WITH_OUR_STYLE = frozenset({"sup", "frac", "tall", "label"})


def sheet_of(root: Element) -> str:
    sheets = list(root.iter("style"))
    if root.find(".//link") is not None or any(sheet.attrib for sheet in sheets):
        raise Unknown("a style sheet that may or may not apply")
    return "".join(sheet.text or "" for sheet in sheets)


def refuse_the_unknown(block: Element, styles: Cascade) -> None:
    around = styles.around(block)
    if not around or any(element.get("class") == "front" for element in around):
        raise Unknown("page one, which is fitted by leaving out rows")
    for element in around:
        if element.tag not in _AROUND or styles[element].changed - PAINTS - BREAKS - {"div"}:
            raise Unknown(element.tag)
        _refuse_attributes(element)
    for element in block.iter():
        if changed := styles[element].changed:
            # WeasyPrint paints the ground and the line of a step, and we those of a cell.
            painted = element.tag in ("td", "th") or "step" in element.get("class", "").split()
            if not painted or changed - PAINTS:
                raise Unknown(changed)
        if element.attrib:
            _refuse_attributes(element)


def _refuse_attributes(element: Element) -> None:
    if not element.attrib.keys() <= _ATTRIBUTES or not element.get("href", "#").startswith("#"):
        raise Unknown(element.attrib)
    if style := element.get("style"):
        name = element.get("class", element.tag).partition(" ")[0]
        if name not in _WITH_OUR_STYLE or not _OUR_STYLE.fullmatch(style):
            raise Unknown(style)
