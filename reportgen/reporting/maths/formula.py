"""An expression as typeset mathematics, in symbols or with its numbers put in."""

import ast
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import IntEnum

from reportgen.engine.digits import parts, with_unit
from reportgen.engine.units import unit_text
from reportgen.reporting.maths import boxes
from reportgen.reporting.maths.boxes import Box, bracketed, operator, text
from reportgen.reporting.maths.symbols import symbol_of

ROOM = 33.0
"""The width of the formula column in em, as in the style sheet, less a margin for kerning."""

RELATIONS = {ast.Eq: "=", ast.NotEq: "≠", ast.Lt: "<", ast.LtE: "≤", ast.Gt: ">", ast.GtE: "≥"}
_NAMES = {"asin": "arcsin", "acos": "arccos", "atan": "arctan", "log": "ln", "log10": "lg"}
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_TAKE_BARE_ARGUMENT = {"sin", "cos", "tan", "inv"}


class Binding(IntEnum):
    """How tightly a box holds together. Where more is needed, it gets brackets."""

    SUM = 0
    SIGNED = 1
    SLASHED = 2
    PRODUCT = 3
    FACTOR = 4
    POWER = 5
    ATOM = 6


Set = tuple[Box, Binding]
Naming = Callable[[str], Box]
"""How a step id is set as a symbol."""


def anchor(step_id: str) -> str:
    return f"s-{step_id}"


def symbol_box(shown_id: str, link_id: str = "") -> Box:
    return boxes.symbol(*symbol_of(shown_id), link=anchor(link_id) if link_id else "")


def number_box(number: Decimal, unit: str = "") -> Box:
    digits, power = parts(number)
    if not power:
        return text(with_unit(digits, unit))
    ten = boxes.raised(text("10" if digits == "1" else f"{digits}\u202f×\u202f10"), text(str(power).replace("-", "−")))
    return ten + text(with_unit("", unit))


def _number(number: Decimal, unit: str = "") -> Set:
    _digits, power = parts(number)
    plain = not unit and not power
    return number_box(number, unit), Binding.SIGNED if number < 0 else Binding.ATOM if plain else Binding.FACTOR


@dataclass(frozen=True)
class Typesetter:
    symbol: Naming
    units: Mapping[str, str]
    numbers: Mapping[str, Decimal] | None = None
    """If there are numbers, they are put in place of the symbols."""
    flat: bool = False
    """Exponents and running text are set on one line, with slashes for fractions."""

    def __call__(self, node: ast.expr) -> Box:
        box, _binding = self._set(node)
        return box

    def _at_least(self, node: ast.expr, binding: Binding) -> Box:
        box, own = self._set(node)
        return box if own >= binding else bracketed(box)

    def _set(self, node: ast.expr) -> Set:
        match node:
            case ast.Name("pi"):
                return text("π"), Binding.ATOM
            case ast.Name(name) if self.numbers is not None:
                return _number(self.numbers[name], self.units[name])
            case ast.Name(name):
                return self.symbol(name), Binding.ATOM
            case ast.Constant(int(number) | float(number)):
                return _number(Decimal(f"{number:.12g}"))
            case ast.UnaryOp(ast.USub(), operand):
                return text("−") + self._at_least(operand, Binding.PRODUCT), Binding.SIGNED
            case ast.BinOp(left, ast.Add() | ast.Sub() as sign, right):
                between = operator("+" if isinstance(sign, ast.Add) else "−", 1)
                return self(left) + between + self._at_least(right, Binding.SLASHED), Binding.SUM
            case ast.BinOp(left, ast.Mult(), right):
                return self._product(left, right)
            case ast.BinOp(above, ast.Div(), below):
                return self._quotient(above, below)
            case ast.BinOp(base, ast.Pow(), exponent):
                return self._power(base, exponent)
            case ast.Compare() | ast.BoolOp():
                return self._condition(node)
            case ast.Call(ast.Name(name), arguments):
                return self._call(name, arguments)
        raise ValueError(f"cannot typeset {ast.unparse(node)}")

    def _power(self, base: ast.expr, exponent: ast.expr) -> Set:
        match base, exponent:
            case ast.Call(ast.Name(name), [argument]), ast.Constant(int()) if name in _TAKE_BARE_ARGUMENT:
                return self._applied(boxes.raised(text(name), self(exponent)), argument), Binding.FACTOR
        return boxes.raised(self._at_least(base, Binding.ATOM), replace(self, flat=True)(exponent)), Binding.POWER

    def _condition(self, node: ast.Compare | ast.BoolOp) -> Set:
        if isinstance(node, ast.Compare):
            first, others = node.left, node.comparators
            signs = [RELATIONS[type(relation)] for relation in node.ops]
        else:
            first, *others = node.values
            signs = ["and" if isinstance(node.op, ast.And) else "or" for _ in others]
        box = self(first)
        for sign, other in zip(signs, others, strict=True):
            box += operator(sign, 0) + self(other)
        return box, Binding.SUM

    def _product(self, left: ast.expr, right: ast.expr) -> Set:
        box, binding = self._set(left)
        box = bracketed(box) if binding in (Binding.SUM, Binding.SLASHED) else box
        box += operator("·", 2, "\u2009") + self._at_least(right, Binding.PRODUCT)
        return box, Binding.SIGNED if binding == Binding.SIGNED else Binding.PRODUCT

    def _quotient(self, above: ast.expr, below: ast.expr) -> Set:
        if not self.flat and (box := boxes.fraction(self(above), self(below))).width <= ROOM - 2:
            return box, Binding.POWER
        slash = operator("/", 2, "\u2009")
        return self._at_least(above, Binding.PRODUCT) + slash + self._at_least(below, Binding.POWER), Binding.SLASHED

    def _call(self, name: str, arguments: list[ast.expr]) -> Set:
        match name, arguments:
            case "Q", [ast.Constant(int(number) | float(number)), ast.Constant(str(unit))]:
                return _number(Decimal(f"{number:.12g}"), unit)
            case "Q", [inner, ast.Constant(str(unit))]:
                return self._at_least(inner, Binding.ATOM) + text(with_unit("", unit)), Binding.FACTOR
            case "mag", [ast.Name(step), _] if self.numbers is None:
                return self.symbol(step), Binding.ATOM
            case "mag", [ast.Name(step), ast.Constant(unit)] if self.numbers and self.units[step] == unit:
                return _number(self.numbers[step])
            case "mag", [inner, ast.Constant(str(unit))]:
                return boxes.fraction(self(inner), text(unit_text(unit))), Binding.POWER
            case "sqrt", [inner]:
                if (box := boxes.root(self(inner))).width <= ROOM - 2:
                    return box, Binding.POWER
                return boxes.raised(bracketed(self(inner)), text("0.5")), Binding.POWER
            case _, [inner] if name in _FENCES:
                return bracketed(self(inner), _FENCES[name]), Binding.ATOM
            case _, [inner] if name in _TAKE_BARE_ARGUMENT:
                return self._applied(text(name), inner), Binding.FACTOR
        listed = replace(self, flat=self.flat or name in ("log", "log10"))(arguments[0])
        for argument in arguments[1:]:
            listed += text(";") + Box((boxes.Piece(" ", 0.25, 0),)) + self(argument)
        return text(_NAMES.get(name, name)) + bracketed(listed), Binding.POWER

    def _applied(self, function: Box, argument: ast.expr) -> Box:
        box, binding = self._set(argument)
        bare = isinstance(argument, ast.Name) and binding >= Binding.FACTOR and not box.html.endswith("\u00a0rad")
        return function + (text("\u202f") + box if bare else bracketed(box))


def units_wanted(tree: ast.expr) -> dict[str, str]:
    """The steps that an empirical formula takes as bare numbers, with their units."""
    wanted = {}
    for node in ast.walk(tree):
        match node:
            case ast.Call(ast.Name("mag"), [ast.Name(step), ast.Constant(str(unit))]):
                wanted[step] = unit
    return wanted
