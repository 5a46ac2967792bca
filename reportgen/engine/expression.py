"""Expressions: a small part of Python's syntax, worked out by our own evaluator. Nothing goes to `eval`."""

import ast
import operator
import re
from collections.abc import Callable, Iterator, Mapping
from functools import cache, cached_property, lru_cache, reduce
from typing import TypeAlias

import numpy as np

from reportgen.engine.notation import FUNCTIONS, pi
from reportgen.engine.units import Value, anywhere, everywhere
from reportgen.isolation import warnings_ignored

_WORD = re.compile(r"""'[^']*'|"[^"]*"|\b[A-Za-z_]\w*(?:\.[A-Za-z_]\w*)*""")
_STAGE = re.compile(r"s\d+\b")
_NOT_STEPS = {*FUNCTIONS, "pi", "if", "else", "and", "or", "not", "in"}
_LONGEST, _DEEPEST = 4000, 100


class Expression:
    """`parse` makes one for each text."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.names: tuple[str, ...] = tuple(dict.fromkeys(filter(_is_step, _WORD.findall(text))))
        """The step ids that it reads, in order of appearance."""

    def __call__(self, values: Mapping[str, Value]) -> Value:
        return evaluate(self.tree, values)

    @cached_property
    def tree(self) -> ast.expr:
        """Of the ways that a calculation does not take, the names are all that it needs."""
        tree = ast.parse(self.text, mode="eval").body
        return _DottedIds().visit(tree) if "." in "".join(self.names) else tree

    @cached_property
    def reckon(self) -> "_Reckoner":
        """This is quicker than a call, for a caller who has silenced NumPy's warnings already."""
        return reckoner_of(self.tree)


def _is_step(word: str) -> bool:
    return not word.startswith(("'", '"')) and word not in _NOT_STEPS


class _DottedIds(ast.NodeTransformer):
    """Makes one name of an id such as `s1.F_t`, which Python reads as an attribute."""

    def visit_Attribute(self, node: ast.Attribute) -> ast.expr:
        scope = self.visit(node.value)
        if isinstance(scope, ast.Name) and _STAGE.match(scope.id):
            return ast.Name(f"{scope.id}.{node.attr}", ast.Load())
        return node


@cache
def parse(text: str) -> Expression:
    return Expression(text)


def units_in(text: str) -> list[str]:
    """The units that an expression from a file names. Raises ValueError unless it is safe to evaluate."""
    if len(text) > _LONGEST or not text.isascii():
        raise ValueError(f"an expression has at most {_LONGEST} characters, all of ASCII")
    try:
        with warnings_ignored():
            tree = parse(text).tree
    except (SyntaxError, RecursionError, MemoryError):
        raise ValueError("this is not an expression") from None
    return list(_units_below(tree, _DEEPEST))


def _units_below(node: ast.expr, room: int) -> Iterator[str]:
    """A list may hold texts only, since NumPy would multiply out lists of numbers."""
    if not room:
        raise ValueError(f"an expression is nested at most {_DEEPEST} deep")
    parts = [part for part in ast.iter_child_nodes(node) if isinstance(part, ast.expr)]
    match node:
        case ast.Call(ast.Name("Q" | "mag"), [number, ast.Constant(str(unit))], []):
            yield unit
            parts = [number]
        case ast.Call(ast.Name(name), arguments, []) if name in FUNCTIONS.keys() - {"Q", "mag"}:
            parts = arguments
        case ast.Compare(left, [ast.In() | ast.NotIn()], [ast.Tuple(items)]) if all(map(_is_text, items)):
            parts = [left]
        case ast.Compare(_, relations) if all(type(relation) in _OPERATORS for relation in relations):
            pass
        case ast.BinOp(_, sign) if type(sign) in _OPERATORS:
            pass
        case ast.Name() | ast.Constant(str() | int() | float()) | ast.BoolOp() | ast.IfExp():
            pass
        case ast.UnaryOp(ast.USub() | ast.Not()):
            pass
        case _:
            raise ValueError("this expression holds more than arithmetic and the known functions")
    for part in parts:
        yield from _units_below(part, room - 1)


def _is_text(node: ast.expr) -> bool:
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def rename(text: str, new_name: Callable[[str], str]) -> str:
    """The text with every step id passed through `new_name`."""

    def renamed(found: re.Match[str]) -> str:
        word = found.group()
        return new_name(word) if _is_step(word) else word

    return _WORD.sub(renamed, text)


def _without_residue(total: Value, first: Value) -> Value:
    """What is left of two equal terms is rounding, and would be printed as 2e-16."""
    if isinstance(total, float) and abs(total) < 1e-12 * abs(first):
        return np.float64(0)
    return total


_OPERATORS: dict[type[ast.AST], Callable[[Value, Value], Value]] = {
    ast.Add: lambda first, second: _without_residue(first + second, first),
    ast.Sub: lambda first, second: _without_residue(first - second, first),
    # On one number, NumPy's operators are quicker than its functions.
    ast.Mult: lambda one, other: np.float64(one) * other if isinstance(one, float) else np.multiply(one, other),
    ast.Div: lambda one, other: np.float64(one) / other if isinstance(one, float) else np.divide(one, other),
    ast.Pow: lambda base, exponent: np.asarray(base, dtype=float)[()] ** exponent,
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
    ast.In: lambda text, choices: text in choices,
    ast.NotIn: lambda text, choices: text not in choices,
    ast.And: np.logical_and,
    ast.Or: np.logical_or,
}


_Reckoner: TypeAlias = Callable[[Mapping[str, Value]], Value]


@np.errstate(all="ignore")
def evaluate(tree: ast.expr, values: Mapping[str, Value]) -> Value:
    """The value in working units; NaN or infinity where the arithmetic has no answer."""
    return reckoner_of(tree)(values)


@lru_cache(maxsize=10_000)
def reckoner_of(tree: ast.expr) -> _Reckoner:
    """Telling the nodes apart takes longer than the arithmetic, so it is done once for a tree."""
    return _reckoner(tree)


def _reckoner(node: ast.expr) -> _Reckoner:
    match node:
        case ast.BinOp() if type(node.op) in _OPERATORS:
            return _applied(_OPERATORS[type(node.op)], node.left, node.right)
        case ast.Name():
            return (lambda _: pi) if node.id == "pi" else operator.itemgetter(node.id)
        case ast.Constant(str() | int() | float() as written):
            constant = written if isinstance(written, str) else float(written)
            return lambda _: constant
        case ast.Call(ast.Name(name), arguments, []) if name in FUNCTIONS:
            return _applied(FUNCTIONS[name], *arguments)
        case ast.UnaryOp(ast.USub() | ast.Not() as op, operand):
            return _applied(operator.neg if isinstance(op, ast.USub) else np.logical_not, operand)
        case ast.Compare(left, ops, others) if all(type(op) in _OPERATORS for op in ops):
            links = zip(ops, [left, *others], others, strict=False)
            return _reduced(np.logical_and, [_applied(_OPERATORS[type(op)], *terms) for op, *terms in links])
        case ast.BoolOp(logic, parts):
            return _reduced(_OPERATORS[type(logic)], list(map(_reckoner, parts)))
        case ast.IfExp(test, body, otherwise):
            return _branch(*map(_reckoner, (test, body, otherwise)))
        case ast.Tuple(items):
            return _applied(lambda *texts: texts, *items)
    raise ValueError(f"not allowed in an expression: {ast.unparse(node)}")


def _applied(function: Callable[..., Value], *arguments: ast.expr) -> _Reckoner:
    match list(map(_reckoner, arguments)):
        case [only]:
            return lambda values: function(only(values))
        case [first, second]:
            return lambda values: function(first(values), second(values))
        case parts:
            return lambda values: function(*[part(values) for part in parts])


def _reduced(function: Callable[[Value, Value], Value], parts: list[_Reckoner]) -> _Reckoner:
    return parts[0] if len(parts) == 1 else lambda values: reduce(function, [part(values) for part in parts])


def _branch(test: _Reckoner, body: _Reckoner, otherwise: _Reckoner) -> _Reckoner:
    def taken(values: Mapping[str, Value]) -> Value:
        holds = test(values)
        if everywhere(holds):
            return body(values)
        return np.where(holds, body(values), otherwise(values)) if anywhere(holds) else otherwise(values)

    return taken
