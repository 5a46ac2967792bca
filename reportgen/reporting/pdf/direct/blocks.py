"""A step, symbols, a line of the contents or a plot's labels as one block of marks, from its top left corner."""

import re
from collections.abc import Iterable, Mapping
from xml.etree.ElementTree import Element

from reportgen.reporting import fonts
from reportgen.reporting.pdf.direct.faces import Unknown
from reportgen.reporting.pdf.direct.lines import Leader, Pen, Setter, Shape, Strip, with_number_marked

_REM = 9.5 / 0.75
WIDTH = 174.3 / 25.4 * 96
_PLAIN = Pen(_REM)


def colour(code: str) -> str:
    return " ".join(f"{level / 255:.6f}" for level in bytes.fromhex(code))


_ACCENT = colour("1f4e79")


def step(element: Element, setter: Setter) -> Strip:
    block = Strip(WIDTH)
    for part in element:
        match part.get("class"):
            case "head":
                _below(block, [_head(part, setter)], after=0.1 * _REM)
            case "row math":
                _below(block, [_row(part, setter)], before=0.08 * _REM, after=0.08 * _REM)
            case "remarks":
                lines = setter.paragraph(part, Pen(0.86 * _REM, colour("333333")), WIDTH - 3.2 * _REM)
                _below(block, lines, indent=3.2 * _REM)
            case other:
                raise Unknown(other)
    return block


def symbols(entries: Element, setter: Setter) -> Strip:
    pen = Pen(0.86 * _REM)
    block, indent = Strip((WIDTH - 1.6 * pen.size) / 2), 7.3 * pen.size
    for key, number, step_id in entries:
        lines = setter.paragraph(_text_after(number), pen, block.width - indent)
        name = setter.line(step_id, Pen(0.9 * pen.size, colour("555555")))
        if lines[-1].width + name.width > block.width - indent:
            lines.append(setter.line(Element("span"), pen))
        lines[-1].add(name)
        first = within(setter.line(key, pen), 4.5 * pen.size)
        first.put(setter.line(number, pen._replace(colour=_ACCENT)), 4.5 * pen.size).put(lines[0], indent)
        _below(block, [first])
        _below(block, lines[1:], indent=indent)
    return block


def contents_line(element: Element, setter: Setter) -> Strip:
    target, block = element.get("href", "").removeprefix("#"), Strip(WIDTH)
    if element.get("class") == "part":
        pen = Pen(0.92 * _REM, colour("333333"))
        line = Strip().put(setter.line(element, pen), 3.2 * _REM)
    else:
        pen, bold = _PLAIN, _PLAIN._replace(font=fonts.BOLD)
        line = setter.line(element[0], bold).put(setter.line(_text_after(element[0]), bold), 3.2 * _REM)
    line.marks += [(line.width, 0, Leader(pen, target)), (0, -line.up, Shape("link", target, WIDTH, line.height))]
    _below(block, [within(line, WIDTH - 3 * _REM)])
    return block


def lead_to_pages(block: Strip, page_of: Mapping[str, int], setter: Setter) -> None:
    for x, y, mark in list(block.marks):
        if isinstance(mark, Leader):
            number, dot = setter.text(f" {page_of[mark.target]}", mark.pen), setter.text(" .", mark.pen)
            dots = setter.text(" ." * int((WIDTH - number.width - x) / dot.width - 0.5), mark.pen)
            block.put(dots, WIDTH - number.width - dots.width, y).put(number, WIDTH - number.width, y)


def labels(element: Element, setter: Setter) -> Strip:
    pen, width = Pen(0.88 * _REM), WIDTH - 3.2 * _REM
    block = Strip(width, down=width * float(element.attrib["data-shape"]))
    for label in element:
        line = setter.line(label[0], pen)
        left, top = (float(percent) / 100 for percent in re.findall(r"-?[\d.]+", label.attrib["style"]))
        before = {"label left": 0, "label centre": 0.5, "label right": 1}[label.attrib["class"]] * line.width
        block.marks += Strip().put(line, left * width - before, top * block.height - 0.6 * pen.size + line.up).marks
    return block


def _head(element: Element, setter: Setter) -> Strip:
    if len(element) != 2:
        raise Unknown("a tag")
    source, number = element
    cite = setter.line(source, Pen(0.84 * _REM, colour("444444"), leading=1.6))
    line = setter.line(number, Pen(_REM, _ACCENT, fonts.BOLD)).put(setter.line(_text_after(number), _PLAIN), 3.2 * _REM)
    within(line, WIDTH - cite.width - 0.84 * _REM)
    # It floats: its top is the line's, and it takes no room.
    return line.put(Strip(marks=cite.marks), WIDTH - cite.width, cite.up - line.up)


def _row(element: Element, setter: Setter) -> Strip:
    """The row's baseline is that of the formula's last line, where the result stands."""
    left, *pieces = element[0]
    parts = [_text_after(left)]
    for piece in pieces:
        if piece.tag == "br":
            parts.append(Element("span"))
            parts[-1].text = (piece.tail or "").lstrip(" ")
        else:
            parts[-1].append(piece)
    name = within(setter.line(left, _PLAIN), 7.9 * _REM)
    first, *others = (setter.line(part, _PLAIN) for part in parts)
    row = Strip().put(name, 7.9 * _REM - name.width).put(first, 8.2 * _REM)
    for line in others:
        row = Strip().put(row, 0, -row.down - line.up).put(line, 8.2 * _REM)
    for result in element[1:]:
        pen = _PLAIN if "replaced" in result.get("class", "") else _PLAIN._replace(font=fonts.BOLD)
        row.put(with_number_marked(setter.line(result, pen), result), 41.8 * _REM)
    return row


def _below(block: Strip, lines: Iterable[Strip], *, indent: float = 0, before: float = 0, after: float = 0) -> None:
    """Puts lines below a block, which keeps its width even if one of them sticks out."""
    width = block.width
    block.down += before
    for line in lines:
        block.put(line, indent, block.down + line.up)
    block.width, block.down = width, block.down + after


def _text_after(element: Element) -> Element:
    holder = Element("span")
    holder.text = element.tail
    return holder


def within(line: Strip, room: float) -> Strip:
    if line.width > room:
        raise Unknown("too wide")
    return line
