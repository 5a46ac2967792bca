"""A step, symbols, a line of the contents or a plot's labels as one block of marks, from its top left corner."""

import re
from collections.abc import Iterable, Mapping
from xml.etree.ElementTree import Element

from reportgen.reporting import fonts
from reportgen.reporting.pdf.direct.lines import (
    Inline,
    Leader,
    Setter,
    Shape,
    Strip,
    content_of,
    strut,
    with_tails,
    within,
)
from reportgen.reporting.pdf.direct.unknown import Unknown


def step(element: Element, setter: Setter) -> Strip:
    block = Strip(setter.styles[element].room)
    for part in parts_of(element, r"p\.head (p\.row\.math )*(p\.remarks )?"):
        style = setter.styles[part]
        match part.get("class"):
            case "head":
                below(block, [_head(part, setter, block.width)], after=style.length("margin-bottom"))
            case "row math":
                before, after = style.length("padding-top"), style.length("padding-bottom")
                below(block, [_row(part, setter)], before=before, after=after)
            case _:
                lines = setter.paragraph(content_of(part), style.pen, style.room)
                below(block, lines, indent=style.length("padding-left"))
    # If only the padding of a picture overflowed its page, WeasyPrint would move the whole chapter to the next.
    block.down += setter.styles[element].length("padding-bottom")
    return block


def symbols(entries: Element, setter: Setter) -> Strip:
    columns = setter.styles[setter.styles.around(entries)[0]]
    if columns.get("columns") != "2":
        raise Unknown("symbols outside their columns")
    block = Strip((columns.room - columns.length("column-gap")) / 2)
    for entry in parts_of(entries, "(p )+"):
        key, number, step_id = parts_of(entry, r"span\.key span\.no (text )?small ")
        pen, indent = setter.styles[entry].pen, setter.styles[entry].length("padding-left")
        lines, name = setter.paragraph([number.tail], pen, block.width - indent), setter.line(step_id)
        if lines[-1].width + name.width > block.width - indent:
            lines.append(strut(pen))
        lines[-1].add(name)
        key_width = setter.styles[key].length("min-width")
        first = within(setter.line(key), key_width).put(setter.line(number), key_width).put(lines[0], indent)
        below(block, [first])
        below(block, lines[1:], indent=indent)
    return block


def contents_line(element: Element, setter: Setter) -> Strip:
    style, width = setter.styles[element], setter.styles[setter.styles.around(element)[0]].room
    if style.get("display") != "block":
        raise Unknown("a link outside the contents")
    if element.get("class") == "part":
        line = Strip().put(setter.line(element), style.length("padding-left"))
    else:
        (number,) = parts_of(element, "b text ")
        line = setter.line(number).put(setter.run([number.tail], style.pen), setter.styles[number].length("width"))
    target, block = element.get("href", "").removeprefix("#"), Strip(width)
    leader = Leader(style.pen._replace(font=fonts.TEXT), target)
    line.marks += [(line.width, 0, leader), (0, -line.up, Shape("link", target, width, line.height))]
    below(block, [within(line, width - setter.text(" . . 000", leader.pen).width)])
    return block


def lead_to_pages(block: Strip, page_of: Mapping[str, int], setter: Setter) -> None:
    width = block.width
    for x, y, mark in list(block.marks):
        # A user's templates may leave out a part that the contents name.
        if isinstance(mark, Leader) and mark.target in page_of:
            number, dot = setter.text(f" {page_of[mark.target]}", mark.pen), setter.text(" .", mark.pen)
            dots = setter.text(" ." * int((width - number.width - x) / dot.width - 0.5), mark.pen)
            block.put(dots, width - number.width - dots.width, y).put(number, width - number.width, y)


def labels(element: Element, setter: Setter) -> Strip:
    width = setter.styles[element].room
    block = Strip(width, down=width * float(element.attrib["data-shape"]))
    for label in parts_of(element, r"(span\.label\.(left|centre|right) )*"):
        style, (text,) = setter.styles[label], parts_of(label, "span ")
        line = setter.line(text)
        left, top = (float(percent) / 100 for percent in re.findall(r"-?[\d.]+", label.attrib["style"]))
        before = {"left": 0, "center": 0.5, "right": 1}[style.get("text-align", "left")] * line.width
        baseline = top * block.height + style.length("margin-top") + line.up
        block.marks += Strip().put(line, left * width - before, baseline).marks
    return block


def _head(element: Element, setter: Setter, width: float) -> Strip:
    source, number = parts_of(element, r"cite span\.no text ")
    cite, title = setter.line(source), setter.run([number.tail], setter.styles[element].pen)
    line = setter.line(number).put(title, setter.styles[number].length("width"))
    within(line, width - cite.width - setter.styles[source].length("margin-left"))
    # It floats: its top is the line's, and it takes no room.
    return line.put(Strip(marks=cite.marks), width - cite.width, cite.up - line.up)


def _row(element: Element, setter: Setter) -> Strip:
    """The row's baseline is that of the formula's last line, where the result stands."""
    formula, *results = parts_of(element, r"span\.formula (span\.result[.\w]* )?")
    if formula.text or not len(formula) or formula[0].get("class") != "lhs":
        raise Unknown("a formula without its left side")
    left, *pieces = formula
    parts: list[list[Inline]] = [[left.tail]]
    for piece in pieces:
        if piece.tag == "br":
            parts.append([(piece.tail or "").lstrip(" ")])
        else:
            parts[-1] += with_tails([piece])
    style, left_width = setter.styles[formula], setter.styles[left].length("width")
    name, indent = within(setter.line(left), left_width), style.length("padding-left")
    first, *others = (setter.run(part, style.pen) for part in parts)
    row = Strip().put(name, left_width - name.width).put(first, indent)
    for line in others:
        row = Strip().put(row, 0, -row.down - line.up).put(line, indent)
    for result in results:
        row.put(setter.inline(result), indent + style.length("width"))
    return row


def below(block: Strip, lines: Iterable[Strip], *, indent: float = 0, before: float = 0, after: float = 0) -> None:
    """Puts lines below a block, which keeps its width even if one of them sticks out."""
    width = block.width
    block.down += before
    for line in lines:
        block.put(line, indent, block.down + line.up)
    block.width, block.down = width, block.down + after


def parts_of(element: Element, pattern: str) -> list[Element]:
    """Its children, if they are as expected. The pattern has `tag.class ` for each, and `text ` for text among them."""
    names = ["text " if (element.text or "").strip() else ""]
    for child in element:
        names.append(".".join([child.tag, *child.get("class", "").split()]) + " ")
        names.append("text " if (child.tail or "").strip() else "")
    if not re.fullmatch(pattern, "".join(names)):
        raise Unknown("".join(names))
    return list(element)
