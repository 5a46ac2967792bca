"""The sizes, colours and font that the style sheet gives one element. Lengths are in pixels."""

import re
from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import NamedTuple

from tinycss2 import color4

from reportgen.reporting import fonts
from reportgen.reporting.pdf.direct.unknown import Unknown

_INHERITED = ("color", "font-style", "font-weight", "line-height", "text-align", "white-space", "--")
_PIXELS = {"": 1, "px": 1, "pt": 96 / 72, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4}
_LENGTH = re.compile(r"(-?\d*\.?\d+)(|px|pt|in|cm|mm|em|rem|%)")
_VARIABLE = re.compile(r"var\(\s*(--[\w-]+)\s*\)")
_FONTS = {("400", "normal"): fonts.TEXT, ("700", "normal"): fonts.BOLD, ("400", "italic"): fonts.ITALIC}


class Pen(NamedTuple):
    size: float
    colour: str
    font: str
    leading: float


class Style:
    def __init__(self, declared: Mapping[str, str], parent: "Style | None", changed: frozenset[str] = frozenset()):
        """`changed` has the properties that a user's rules set for this element."""
        self.parent, self.changed = parent, changed
        own = {name: value for name, value in declared.items() if value != "inherit"}
        self._values: dict[str, str] = (parent._handed_down if parent else {}) | own
        self._lengths: dict[str, float] = {}

    def get(self, name: str, default: str = "") -> str:
        return self._values.get(name, default)

    @cached_property
    def _handed_down(self) -> dict[str, str]:
        return {name: value for name, value in self._values.items() if name.startswith(_INHERITED)}

    @cached_property
    def size(self) -> float:
        around = self.parent.size if self.parent else 16
        return self.pixels(self.get("font-size", "1em"), em=around, whole=around)

    @cached_property
    def pen(self) -> Pen:
        font = _FONTS.get((self.get("font-weight", "400"), self.get("font-style", "normal")))
        if font is None:
            raise Unknown("a font")
        return Pen(self.size, self.colour(), font, self.pixels(self.get("line-height", "1"), em=1))

    @cached_property
    def room(self) -> float:
        """The width of a block's content."""
        padding = self.length("padding-left") + self.length("padding-right")
        if self.get("width"):
            return self.length("width") - (padding if self.get("box-sizing") == "border-box" else 0)
        assert self.parent
        return self.parent.room - self.length("margin-left") - self.length("margin-right") - padding

    def length(self, name: str) -> float:
        if name not in self._lengths:
            value = self.get(name, "0")
            whole = self.parent.room if self.parent and value.endswith("%") else 0
            self._lengths[name] = self.pixels(value, em=self.size, whole=whole)
        return self._lengths[name]

    def border(self, side: str) -> float:
        """The width of the line on that side."""
        return 0 if self.get(f"border-{side}-style", "none") == "none" else self.length(f"border-{side}-width")

    def pixels(self, value: str, *, em: float, whole: float = 0) -> float:
        if not (found := _LENGTH.fullmatch(value)):
            raise Unknown(value)
        number, unit = float(found[1]), found[2]
        if unit == "rem":
            return number * self._root().size
        return number * (_PIXELS | {"em": em, "%": whole / 100})[unit]

    def colour(self, name: str = "color") -> str:
        """As the operands of the PDF's operator rg."""
        value = self.get(name, "currentcolor")
        if variable := _VARIABLE.fullmatch(value):
            value = self.get(variable[1])
        return self.colour() if value.lower() == "currentcolor" and name != "color" else _levels(value)

    def _root(self) -> "Style":
        """That of the `html` element, whose parent is the page."""
        return self.parent._root() if self.parent and self.parent.parent else self


@lru_cache(maxsize=100)
def _levels(value: str) -> str:
    colour = color4.parse_color(value)
    if not isinstance(colour, color4.Color) or colour.alpha < 1 or colour.space not in ("srgb", "hsl", "hwb"):
        raise Unknown(value)
    return " ".join(f"{min(max(level, 0), 1):.6f}" for level in colour.to("srgb").coordinates)
