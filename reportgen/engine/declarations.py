"""Declarations: a formula or a rule is written once, as a function whose one expression is read, never called.

- The function's name is the step id. `K_v__subcritical` is one of several ways to `K_v`: the first way whose
  inputs are known and whose `when` holds is taken.
- A name that ends in `_i` stands for `_1` and `_2` in turn, and `_j` for the other of the two.
- The docstring is printed in the report, below the step. A step id in backticks is set as a symbol there.
"""

import ast
import linecache
import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import takewhile
from types import ModuleType
from typing import Any, ClassVar, Literal, Self, TypeAlias, TypedDict, Unpack

from reportgen.engine.expression import Expression, parse, rename
from reportgen.engine.sources import Editions, Source
from reportgen.engine.tables import LookupTable

Severity: TypeAlias = Literal["info", "warning", "error"]
Operation: TypeAlias = Literal["", "integral", "least", "place", "point"]
Written: TypeAlias = Callable[..., Any]

_STEP_IN_NOTE = re.compile(r"(?<=[`{])\w+(?=[`}])")


@dataclass(frozen=True, kw_only=True, eq=False)
class Declaration:
    id: str
    title: str
    text: str
    when: str = ""
    needs: str = ""
    """Steps without which it is pointless, though it does not read them."""
    note: str = ""

    _NAMING_STEPS: ClassVar[tuple[str, ...]] = ("text", "when", "needs")
    """The fields that hold step ids, in one text or in several."""

    @cached_property
    def expression(self) -> Expression:
        return parse(self.text)

    @cached_property
    def reads(self) -> tuple[str, ...]:
        """Every step that decides it."""
        read = (name for text in (self.when, self.text) if text for name in parse(text).names)
        return tuple(dict.fromkeys((*read, *self.needs.split())))

    def renamed(self, new_name: Callable[[str], str]) -> Self:
        changes: dict[str, Any] = {
            "id": new_name(self.id),
            "note": _STEP_IN_NOTE.sub(lambda name: new_name(name[0]), self.note),
        }
        for name in self._NAMING_STEPS:
            if isinstance(held := getattr(self, name), tuple):
                changes[name] = tuple(rename(text, new_name) for text in held)
            elif held:
                changes[name] = rename(held, new_name)
        return replace(self, **changes)

    def each(self) -> tuple[Self, ...]:
        if not self.id.endswith("_i"):
            return (self,)
        return self.for_pinion(), self.for_wheel()

    def for_pinion(self) -> Self:
        return self.renamed(_OF_PINION)

    def for_wheel(self) -> Self:
        return self.renamed(_OF_WHEEL)


def of_gear(step: str, number: str) -> str:
    """The id for one gear, if the step is one of each."""
    return step[:-1] + number if step.endswith("_i") else step


def _numbered(this: str, other: str) -> Callable[[str], str]:
    endings = {"_i": f"_{this}", "_j": f"_{other}"}
    return lambda name: name[:-2] + endings.get(name[-2:], name[-2:])


_OF_PINION, _OF_WHEEL = _numbered("1", "2"), _numbered("2", "1")


@dataclass(frozen=True, kw_only=True, eq=False)
class Formula(Declaration):
    unit: str
    source: Source | Editions
    valid: str = ""
    """The range of validity. Outside it the value is still given, with a finding."""
    assumed: bool = False
    """It stands in for an input that the spec does not state."""
    table: LookupTable | None = None
    """For a look-up: the expression is the table's argument."""
    between: tuple[str, ...] = ()
    """For a numerical solution: the expression is an equation, and the root lies between these two."""
    operation: Operation = ""
    """What is done with the expression while a step runs `between` two ends. For `place` and `point`, that step
    is this one."""
    along: str = ""
    """The step that runs."""
    corners: tuple[str, ...] = ()
    """Its values at which the expression may jump or bend."""
    chosen: bool = False
    """Its value is found by trying whole calculations, and handed in. The expression names the steps it rests on."""
    instead_of: str = ""
    """It serves only to choose these steps, and is left out where they are known already."""
    repeats: str = ""
    """The step that it works again under another load."""
    if_fixed: str = ""
    """It applies only where this step has a value from outside, in place of its formula's."""

    _NAMING_STEPS = (*Declaration._NAMING_STEPS, "valid", "between", "along", "corners", "instead_of")

    def again(self, title: str, *, when: str | None = None, needs: str = "", place: str = "", **names: str) -> Self:
        """The same formula under another id and on other steps: `names` maps the old ids to the new."""
        renamed = self.renamed(lambda name: names.get(name, name))
        source = self.source.at(place) if place else self.source
        return replace(
            renamed, title=title, note="", when=renamed.when if when is None else when, needs=needs, source=source
        )

    def with_term(self, old: str, new: str) -> Self:
        """The same formula with one term changed, as where a standard writes ±."""
        if self.text.count(old) != 1:
            raise TypeError(f"{self.id} must hold {old} once")
        return replace(self, text=self.text.replace(old, new))

    def times(self, factor: str, *, when: str, source: Source | Editions) -> Self:
        """Another way to the same step, with one more factor."""
        return replace(self, text=ast.unparse(parse(f"({self.text}) * ({factor})").tree), when=when, source=source)


@dataclass(frozen=True, kw_only=True, eq=False)
class Rule(Declaration):
    """A condition that should hold. Where it does not, its note is the message; `{id}` in it is a step's value."""

    code: str
    severity: Severity | Literal["refusal"]
    listed: bool = False
    """It stands in the table of checks, whether it holds or not. Its expression is `step >= limit` or the like."""
    utilisation: str = ""
    about: str = ""
    """Step ids. For a refusal, the inputs at fault; otherwise steps whose given value makes the rule moot."""
    fix: str = ""
    voids: bool = False
    """Where it is broken, the method does not hold for this pair."""
    concerns: str = ""
    """The steps that a warning puts in doubt, if it need not bear on any check."""
    harmless_if: str = ""
    """Where this holds, a warning puts no other check in doubt."""
    unless_known: str = ""
    """It is left out where one of these steps is known, since another rule then takes its place."""
    bars_choice: bool = False
    """A search or a sizing avoids pairs that break it, unless the spec accepts the warning."""
    if_stated: str = ""
    """It applies only if the spec states one of these steps, and not to their defaults."""

    _NAMING_STEPS = (
        *Declaration._NAMING_STEPS,
        *("utilisation", "about", "concerns", "harmless_if", "unless_known", "if_stated"),
    )


def _definition_of(function: Written) -> ast.FunctionDef:
    """Parses only the function's own lines, without its decorator. Whole files would slow every start."""
    code = function.__code__
    lines = linecache.getlines(code.co_filename, function.__globals__)
    start = next(at for at in range(code.co_firstlineno - 1, len(lines)) if lines[at].lstrip().startswith("def "))
    indent = lines[start].index("def ")
    # The body is indented further, and a long list of arguments ends with a bracket on a line of its own.
    inside = (" " * (indent + 1), " " * indent + ")", "\n")
    rest = takewhile(lambda line: line.startswith(inside), lines[start + 1 :])
    definition = ast.parse("".join(line[indent:] or "\n" for line in (lines[start], *rest))).body[0]
    assert isinstance(definition, ast.FunctionDef)
    return definition


def _read(function: Written) -> dict[str, Any]:
    node = _definition_of(function)
    note = ast.get_docstring(node) or ""
    match node.body[bool(note) :]:
        case [ast.Return(ast.expr() as returned)]:
            text = ast.unparse(returned)
        case _:
            raise TypeError(f"{node.name} must be one return statement")
    if {argument.arg for argument in node.args.args} != set(parse(text).names):
        raise TypeError(f"{node.name} must take just the steps that it uses: {', '.join(parse(text).names)}")
    return {"id": node.name.partition("__")[0], "text": text, "note": " ".join(note.split())}


class Options(TypedDict, total=False):
    when: str
    needs: str
    valid: str
    assumed: bool
    instead_of: str


def formula(
    title: str, unit: str = "", *, source: Source | Editions, **options: Unpack[Options]
) -> Callable[[Written], Formula]:
    return lambda function: Formula(title=title, unit=unit, source=source, **options, **_read(function))


def lookup(
    title: str, unit: str = "", *, table: LookupTable, source: Source | Editions, **options: Unpack[Options]
) -> Callable[[Written], Formula]:
    """A value from a table, at the argument that the function returns."""
    return lambda function: replace(formula(title, unit, source=source, **options)(function), table=table)


def solved(
    title: str, unit: str = "", *, between: tuple[str, str], source: Source | Editions, **options: Unpack[Options]
) -> Callable[[Written], Formula]:
    """The root of the equation that the function returns. Its two sides may be later steps that use the root."""
    return lambda function: replace(formula(title, unit, source=source, **options)(function), between=between)


def swept(
    operation: Operation,
    title: str,
    unit: str = "",
    *,
    along: str,
    through: tuple[str, ...],
    source: Source | Editions,
    **options: Unpack[Options],
) -> Callable[[Written], Formula]:
    """The integral of what the function returns, its least value, or the place of that, while the step `along` runs.

    `through` holds the start, any corners, and the end. The operation `point` takes the best of those places alone.
    """
    return lambda function: replace(
        formula(title, unit, source=source, **options)(function),
        operation=operation,
        along=along,
        between=(through[0], through[-1]),
        corners=through[1:-1],
    )


def chosen(
    title: str, unit: str = "", *, source: Source | Editions, **options: Unpack[Options]
) -> Callable[[Written], Formula]:
    """A step that applies only where its value is handed in as `Found`. The function returns what it rests on."""
    return lambda function: replace(formula(title, unit, source=source, **options)(function), chosen=True)


class RuleOptions(TypedDict, total=False):
    when: str
    about: str
    voids: bool
    concerns: str
    harmless_if: str
    unless_known: str
    bars_choice: bool
    if_stated: str
    utilisation: str


def check(title: str, code: str, severity: Severity, **options: Unpack[RuleOptions]) -> Callable[[Written], Rule]:
    """A rule for the table of checks. The utilisation is the ratio of limit and value unless it is stated."""
    return lambda function: replace(rule(title, code, severity, **options)(function), listed=True)


def rule(title: str, code: str, severity: Severity, **options: Unpack[RuleOptions]) -> Callable[[Written], Rule]:
    """A rule that shows only when it is broken."""
    return lambda function: Rule(title=title, code=code, severity=severity, **options, **_read(function))


def required(*, about: str, fix: str, when: str = "") -> Callable[[Written], Rule]:
    """A rule without which nothing can be calculated. The spec is refused, at the first of `about` that it states."""
    return lambda function: Rule(
        title="", code="refused", severity="refusal", when=when, about=about, fix=fix, **_read(function)
    )


def named_in(module: ModuleType) -> dict[str, Declaration]:
    """A module's declarations by name, in the order written, those in lists included, with `_i` spelled out."""
    named = {}
    for name, item in vars(module).items():
        for at, one in enumerate(item if isinstance(item, list) else (item,)):
            spelled = one.each() if isinstance(one, Declaration) else ()
            head, mark, way = (f"{name}[{at}]" if isinstance(item, list) else name).partition("__")
            for gear, each in enumerate(spelled, 1):
                key = (head if len(spelled) == 1 else f"{head.removesuffix('_i')}_{gear}") + mark + way
                if key in named:
                    raise TypeError(f"{module.__name__} declares {key} twice: name one of its ways")
                named[key] = each
    return named
