"""Boxes of typeset mathematics, as HTML with known sizes.

WeasyPrint has no MathML and cannot stretch a glyph, so heights are worked out here. So are line breaks, which a
browser would also put beside any fraction. All sizes are in em, and agree with `.math` in the style sheet.
"""

from dataclasses import dataclass, replace
from html import escape

from reportgen.reporting import fonts

UP, DOWN = 0.912, 0.388
AXIS = 0.258
RULE = 0.05
SMALL = 0.72
_BRACKET_HEIGHT = 0.916
NO_BREAK = 1000


@dataclass(frozen=True)
class Piece:
    html: str
    width: float
    penalty: int = NO_BREAK
    """What a line break before this piece costs."""


@dataclass(frozen=True)
class Box:
    pieces: tuple[Piece, ...]
    up: float = UP
    down: float = DOWN

    @property
    def html(self) -> str:
        return "".join(piece.html for piece in self.pieces)

    @property
    def width(self) -> float:
        return sum(piece.width for piece in self.pieces)

    def __add__(self, other: "Box") -> "Box":
        return Box(self.pieces + other.pieces, max(self.up, other.up), max(self.down, other.down))


def atom(html: str, width: float, up: float = UP, down: float = DOWN) -> Box:
    return Box((Piece(html, width),), up, down)


def text(characters: str) -> Box:
    return atom(escape(characters, quote=False).replace(" ", "\u00a0"), fonts.width(characters))


def operator(sign: str, penalty: int, space: str = " ") -> Box:
    """A line may break before it."""
    after = "\u00a0" if space == " " else "\u202f"
    return Box((Piece(f"{space}{escape(sign)}{after}", fonts.width(space + sign + after), penalty),))


def symbol(base: str, subscript: str, star: str, link: str = "") -> Box:
    inner = escape(base) + (f"<sub>{escape(subscript)}</sub>" if subscript else "") + star
    width = fonts.width(base + star, italic=True) + SMALL * fonts.width(subscript)
    return atom(f'<a href="#{link}">{inner}</a>' if link else f"<i>{inner}</i>", width)


def fraction(above: Box, below: Box) -> Box:
    drop = "" if below.up == UP else f' style="vertical-align:{AXIS - below.up - RULE / 2:.3f}em"'
    return atom(
        f'<span class="frac"{drop}><span class="above">{above.html}</span>{below.html}</span>',
        max(above.width, below.width) + 0.2,
        AXIS + RULE / 2 + above.up + above.down,
        below.up + below.down + RULE / 2 - AXIS,
    )


def root(inner: Box) -> Box:
    return atom(f'<span class="root"><span>{inner.html}</span></span>', inner.width + 0.85, inner.up + 0.2, inner.down)


def bracketed(inner: Box, signs: str = "()") -> Box:
    opening, closing = (_bracket(sign, inner) for sign in signs)
    deeper = tuple(replace(piece, penalty=piece.penalty + 3) for piece in inner.pieces)
    return opening + replace(inner, pieces=deeper) + closing


def _bracket(sign: str, inner: Box) -> Box:
    height = inner.up + inner.down
    if height < 1.8:
        return text(sign)
    lift = (inner.up - inner.down - UP + DOWN) / 2
    # The margin makes room for it on a broken line that holds nothing else as tall.
    style = f"transform:scaleY({(height - 0.45) / _BRACKET_HEIGHT:.2f});margin:{(height - 1.5) / 2:.2f}em .05em"
    if abs(lift) > 0.02:
        style += f";vertical-align:{lift:.2f}em"
    return atom(f'<span class="tall" style="{style}">{sign}</span>', fonts.width(sign) + 0.1)


def raised(base: Box, exponent: Box) -> Box:
    tall = base.up + base.down >= 1.8
    lift = f' style="vertical-align:{(base.up - 0.7) / SMALL:.2f}em"' if tall else ""
    return base + atom(f"<sup{lift}>{exponent.html}</sup>", SMALL * exponent.width)


def broken(box: Box, room: float) -> str:
    """The HTML in lines no wider than `room`, each break at the loosest operator that leaves the line well filled."""
    lines, pieces = [], list(box.pieces)
    while True:
        used, breaks = 0.0, []
        for index, piece in enumerate(pieces):
            if index and piece.penalty < NO_BREAK:
                breaks.append((used < room / 3, piece.penalty, -index))
            used += piece.width
            if used > room and breaks:
                break
        end = -min(breaks)[2] if used > room and breaks else len(pieces)
        lines.append("".join(piece.html for piece in pieces[:end]))
        if not (pieces := pieces[end:]):
            return "<br>".join(lines)
