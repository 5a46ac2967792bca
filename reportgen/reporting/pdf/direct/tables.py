"""A table as a block of marks for its head, and one for each run of rows that stay on one page."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element

from reportgen.reporting.pdf.direct.blocks import below, parts_of
from reportgen.reporting.pdf.direct.lines import Inline, Setter, Shape, Strip, content_of, with_tails
from reportgen.reporting.pdf.direct.style import Style
from reportgen.reporting.pdf.direct.unknown import Unknown

_ANY_CLASS = r"[.\w-]*"
_SPACES = " \t\n"
_FEW_LETTERS = 50
_MOST_LINES = 20
"""A picture cannot be split between pages, so three rows must fit on one."""


class Rows(NamedTuple):
    block: Strip
    elements: list[Element]


class _Paragraph(NamedTuple):
    content: list[Inline]
    style: Style


class _Cell(NamedTuple):
    style: Style
    paragraphs: list[_Paragraph]
    column: int
    span: int

    @property
    def padding(self) -> float:
        return self.style.length("padding-left") + self.style.length("padding-right")


def table(element: Element, setter: Setter) -> tuple[Rows | None, list[Rows]]:
    *head, body = (parts_of(part, f"(tr{_ANY_CLASS} )+") for part in parts_of(element, "(thead )?tbody "))
    cells = {row: _cells_of(row, setter) for part in (*head, body) for row in part}
    rows, style = list(cells.values()), setter.styles[element]
    if len({row[-1].column + row[-1].span for row in rows}) > 1:
        raise Unknown("rows of several lengths")
    is_fixed = style.get("table-layout") == "fixed"
    widths = _fixed_widths(rows[0], style.room) if is_fixed else _fitted_widths(rows, style.room, setter)

    def set_together(run: list[Element]) -> Rows:
        block = Strip(style.room)
        below(block, (_row(cells[row], widths, setter) for row in run))
        return Rows(block, run)

    runs: list[list[Element]] = [[]]
    for row in body:
        runs[-1].append(row)
        if setter.styles[row].get("break-after") != "avoid":
            runs.append([])
    return set_together(head[0]) if head else None, [set_together(run) for run in runs if run]


def _fixed_widths(first_row: list[_Cell], room: float) -> list[float]:
    """The first row states some, and the others share what is left."""
    stated: list[float | None] = []
    for cell in first_row:
        width = (cell.style.length("width") + cell.padding) / cell.span if cell.style.get("width") else None
        stated += cell.span * [width]
    left = room - sum(width or 0 for width in stated)
    if left < 0 or None not in stated:
        raise Unknown("no column that takes up the rest")
    return [left / stated.count(None) if width is None else width for width in stated]


def _fitted_widths(rows: list[list[_Cell]], room: float, setter: Setter) -> list[float]:
    """Only for a table in which no line need be broken. Columns without a stated width grow in proportion."""
    widths, stated = [0.0] * sum(cell.span for cell in rows[0]), set()
    for cell in (cell for row in rows for cell in row):
        lines = [setter.run(content, style.pen).width for content, style in cell.paragraphs]
        if cell.span == 1:
            widths[cell.column] = max(widths[cell.column], max([cell.style.length("width"), *lines]) + cell.padding)
        elif lines:
            raise Unknown("text across columns")
        if cell.style.get("width"):
            stated.add(cell.column)
    spare, growing = room - sum(widths), sum(width for column, width in enumerate(widths) if column not in stated)
    if spare < 0 or not growing:
        raise Unknown("too wide")
    return [width if column in stated else width * (1 + spare / growing) for column, width in enumerate(widths)]


def _row(cells: list[_Cell], widths: Sequence[float], setter: Setter) -> Strip:
    """The first lines of its cells share one baseline, which is that of the strip."""
    places = [(sum(widths[: cell.column]), sum(widths[cell.column : cell.column + cell.span])) for cell in cells]
    texts = Strip()
    for cell, (left, width) in zip(cells, places, strict=True):
        text, style = _text_of(cell.paragraphs, width - cell.padding, setter), cell.style
        if text.marks:
            text.up += style.border("top") + style.length("padding-top")
            text.down += style.border("bottom") + style.length("padding-bottom")
            texts.put(text, left + style.length("padding-left"))
    row = Strip()
    for cell, (left, width) in zip(cells, places, strict=True):
        row.marks += [(left, top - texts.up, shape) for top, shape in _paints(cell.style, width, texts.height)]
    return row.put(texts, 0)


def _text_of(paragraphs: list[_Paragraph], room: float, setter: Setter) -> Strip:
    """Its origin is on the baseline of its first line."""
    text = Strip()
    for content, style in paragraphs:
        text.down += style.length("margin-top")
        for line in _lines_of(content, style, room, setter):
            share = {"left": 0, "center": 0.5, "right": 1}[style.get("text-align")]
            text.put(line, share * max(room - line.width + line.space, 0), text.down + line.up if text.marks else 0)
        if text.height > _MOST_LINES * style.pen.leading * style.size:
            raise Unknown("too high")
    return text


def _lines_of(content: list[Inline], style: Style, room: float, setter: Setter) -> list[Strip]:
    unbroken = style.get("white-space") == "nowrap"
    # Most cells hold a few words, which are quicker to set at once.
    if unbroken or sum(len(part) for part in content if isinstance(part, str)) < _FEW_LETTERS:
        line = setter.run(content, style.pen)
        if unbroken or line.width <= room:
            return [line]
    return setter.paragraph(content, style.pen, room)


def _paints(style: Style, width: float, height: float) -> list[tuple[float, Shape]]:
    """A cell's ground and its lines, each with its distance from the top."""
    paints = []
    if style.get("background-color"):
        paints.append((0.0, Shape("rule", style.colour("background-color"), width, height)))
    if rule := style.border("top"):
        paints.append((0, Shape("rule", style.colour("border-top-color"), width, rule)))
    if rule := style.border("bottom"):
        paints.append((height - rule, Shape("rule", style.colour("border-bottom-color"), width, rule)))
    return paints


def _cells_of(row: Element, setter: Setter) -> list[_Cell]:
    cells, column = [], 0
    for element in parts_of(row, f"(t[dh]{_ANY_CLASS} )+"):
        style, span = setter.styles[element], int(element.get("colspan", 1))
        paragraphs = list(_paragraphs_of(element, setter))
        if paragraphs and (style.get("text-transform") or style.get("vertical-align") != "baseline"):
            raise Unknown("a style of a cell")
        cells.append(_Cell(style, paragraphs, column, span))
        column += span
    return cells


def _paragraphs_of(cell: Element, setter: Setter) -> Iterator[_Paragraph]:
    """Its own text, and then the blocks that end it."""
    inline = list(cell)
    while inline and setter.styles[inline[-1]].get("display") == "block" and not (inline[-1].tail or "").strip():
        inline.pop()
    holders = [(cell, [cell.text, *with_tails(inline)]), *((block, content_of(block)) for block in cell[len(inline) :])]
    for holder, content in holders:
        if trimmed := _trimmed(content):
            yield _Paragraph(trimmed, setter.styles[holder])


def _trimmed(content: list[Inline]) -> list[Inline]:
    """Without white space at either end. The content starts and ends with a text, which may be empty."""
    first, *rest = content
    parts = [str(first or "").lstrip(_SPACES), *rest]
    parts[-1] = str(parts[-1] or "").rstrip(_SPACES)
    return [part for part in parts if isinstance(part, Element) or part]
