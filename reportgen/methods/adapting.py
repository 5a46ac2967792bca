"""How a method or a standard changes the chapters of the others."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from types import ModuleType
from typing import Any

from reportgen.engine.declarations import Declaration, Formula, Rule, named_in, of_gear
from reportgen.engine.topics import Part, Scheme, Topic
from reportgen.spec.keys import GEARS

Change = Callable[[Any], Declaration]
"""Returns a changed copy of a formula or of a rule. It is written with `_i` and `_j`, as the formulas are."""
Rewrite = Callable[[Declaration], Declaration | None]
"""Returns what takes the place of a declaration, or None if that is left out."""


def declarations_of(scheme: Scheme) -> dict[str, Declaration]:
    """All formulas and rules, by their names."""
    return {name: one for topic in scheme.topics for part in topic.parts for name, one in part.named.items()}


def rewritten(part: Part, rewrite: Rewrite) -> Part:
    anew = {name: rewrite(declaration) for name, declaration in part.named.items()}
    return part.changed({name: {name: one} if one else {} for name, one in anew.items()})


def all_rewritten(topics: Iterable[Topic], rewrite: Rewrite) -> list[Topic]:
    return [replace(topic, parts=tuple(rewritten(part, rewrite) for part in topic.parts)) for topic in topics]


def with_part(scheme: Scheme, part: Part, *, before: str) -> Scheme:
    """Puts a part ahead of the one with this title."""
    topics = []
    for topic in scheme.topics:
        parts = [one for old in topic.parts for one in ((part, old) if old.title == before else (old,))]
        topics.append(replace(topic, parts=tuple(parts)))
    return replace(scheme, topics=topics)


def with_steps(scheme: Scheme, module: ModuleType, *, before: str) -> Scheme:
    """Puts the declarations of a module ahead of the one with this name, into its part."""
    return scheme.with_declarations({name: {**named_in(module), name: old} for name, old in _named(scheme, before)})


def with_earlier_way(scheme: Scheme, names: str, way: Change, *, called: str) -> Scheme:
    """Puts a changed copy ahead of each named declaration. The copy is taken where its inputs are known."""
    return scheme.with_declarations(
        {name: {f"{name}__{called}": _changed(old, way), name: old} for name, old in _named(scheme, names)}
    )


def with_changed(scheme: Scheme, names: str, change: Change) -> Scheme:
    return scheme.with_declarations({name: {name: _changed(old, change)} for name, old in _named(scheme, names)})


def without(scheme: Scheme, names: str) -> Scheme:
    return scheme.with_declarations({name: {} for name, _ in _named(scheme, names)})


def left_out_beside(step: str) -> Change:
    """The change by which a formula or a rule is left out where this step is known."""

    def change(old: Formula | Rule) -> Declaration:
        if isinstance(old, Formula):
            return replace(old, instead_of=step)
        return replace(old, unless_known=f"{old.unless_known} {step}".lstrip())

    return change


def only_where(condition: str, rule: Rule) -> Rule:
    return replace(rule, when=f"{rule.when} and {condition}" if rule.when else condition)


def _named(scheme: Scheme, names: str) -> Iterator[tuple[str, Declaration]]:
    """A name with `_i` stands for both gears. One that this kind of gearing does not have is passed over."""
    known = declarations_of(scheme)
    for name in names.split():
        step, mark, way = name.partition("__")
        for spelled in dict.fromkeys(of_gear(step, number) + mark + way for number in GEARS):
            if spelled in known:
                yield spelled, known[spelled]


def _changed(old: Declaration, change: Change) -> Declaration:
    """The numbers of the gears are taken out for the change, and put back after it."""
    if old.id.endswith("_1"):
        return change(_unnumbered(old, {"_1": "_i", "_2": "_j"})).for_pinion()
    if old.id.endswith("_2"):
        return change(_unnumbered(old, {"_2": "_i", "_1": "_j"})).for_wheel()
    return change(old)


def _unnumbered(declaration: Declaration, endings: dict[str, str]) -> Declaration:
    return declaration.renamed(lambda step: step[:-2] + endings.get(step[-2:], step[-2:]))
