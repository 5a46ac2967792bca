"""The dimension check. It reads an expression without values, so it covers every branch at once."""

import ast
import operator
from collections.abc import Callable, Mapping, Sequence
from functools import cache

from pint.util import UnitsContainer

from reportgen.engine.expression import evaluate
from reportgen.engine.units import dimension, same_dimension

PLAIN = UnitsContainer()

# All formulas together have few dimensions, and Pint takes long to combine two.
_product: Callable[..., UnitsContainer] = cache(operator.mul)
_quotient: Callable[..., UnitsContainer] = cache(operator.truediv)


class DimensionError(TypeError):
    """A declared formula mixes dimensions."""


def require_unit(tree: ast.expr, unit: str, units: Mapping[str, str]) -> None:
    _require(tree, dimension(unit), units)


def dimension_of(node: ast.expr, units: Mapping[str, str]) -> UnitsContainer:
    match node:
        case ast.Name(name):
            return PLAIN if name == "pi" else dimension(units[name])
        case ast.Constant() | ast.Tuple():
            return PLAIN
        case ast.UnaryOp(_, operand):
            return dimension_of(operand, units)
        case ast.BinOp():
            return _of_arithmetic(node, units)
        case ast.Compare(left, _, others):
            _common([left, *others], units)
            return PLAIN
        case ast.BoolOp(_, parts):
            return _common(parts, units)
        case ast.IfExp(test, body, otherwise):
            _require(test, PLAIN, units)
            return _common([body, otherwise], units)
        case ast.Call():
            return _of_function(node, units)
    raise DimensionError(f"no dimension for {ast.unparse(node)}")


def _of_arithmetic(node: ast.BinOp, units: Mapping[str, str]) -> UnitsContainer:
    match node:
        case ast.BinOp(left, ast.Add() | ast.Sub(), right):
            return _common([left, right], units)
        case ast.BinOp(left, ast.Mult(), right):
            return _product(dimension_of(left, units), dimension_of(right, units))
        case ast.BinOp(left, ast.Div(), right):
            return _quotient(dimension_of(left, units), dimension_of(right, units))
        case ast.BinOp(base, ast.Pow(), exponent):
            return _power(base, exponent, units)
    raise DimensionError(f"no dimension for {ast.unparse(node)}")


def _of_function(node: ast.Call, units: Mapping[str, str]) -> UnitsContainer:
    match node:
        case ast.Call(ast.Name("Q"), [number, ast.Constant(str(unit))]):
            _require(number, PLAIN, units)
            return dimension(unit)
        case ast.Call(ast.Name("mag"), [quantity, ast.Constant(str(unit))]):
            _require(quantity, dimension(unit), units)
            return PLAIN
        case ast.Call(ast.Name("sqrt"), [argument]):
            return dimension_of(argument, units) ** 0.5
        case ast.Call(ast.Name("abs" | "min" | "max"), arguments):
            return _common(arguments, units)
        case ast.Call(ast.Name("sign"), [argument]):
            dimension_of(argument, units)
            return PLAIN
        case ast.Call(ast.Name(), [argument]):
            _require(argument, PLAIN, units)
            return PLAIN
    raise DimensionError(f"no dimension for {ast.unparse(node)}")


def _is_zero(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and node.value == 0


def _require(node: ast.expr, wanted: UnitsContainer, units: Mapping[str, str]) -> None:
    if not _is_zero(node) and not same_dimension(found := dimension_of(node, units), wanted):
        raise DimensionError(f"{ast.unparse(node)} is {found}, not {wanted}")


def _common(nodes: Sequence[ast.expr], units: Mapping[str, str]) -> UnitsContainer:
    """The one dimension of terms that are added or compared. A bare 0 fits any."""
    first, *others = [node for node in nodes if not _is_zero(node)] or nodes
    found = dimension_of(first, units)
    for other in others:
        _require(other, found, units)
    return found


def _power(base: ast.expr, exponent: ast.expr, units: Mapping[str, str]) -> UnitsContainer:
    _require(exponent, PLAIN, units)
    found = dimension_of(base, units)
    if same_dimension(found, PLAIN):
        return PLAIN
    try:
        return found ** float(evaluate(exponent, {}))
    except KeyError:
        raise DimensionError(f"{ast.unparse(base)} is {found}, so its exponent must be a number") from None
