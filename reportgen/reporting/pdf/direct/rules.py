"""A page's style sheet as rules, with what a user has changed in it."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any, NamedTuple

import tinycss2

from reportgen.reporting.pdf.direct.unknown import Unknown

SIDES = ("top", "right", "bottom", "left")
_LINE_STYLES = ("none", "solid", "dotted", "dashed", "double")
_LENGTH = re.compile(r"-?[\d.]+[a-z%]*")


class Declaration(NamedTuple):
    name: str
    value: str
    important: bool


@dataclass(frozen=True)
class Rule:
    selector: str
    """Or the head of an at-rule, as in `@page :first @top-left`."""
    declarations: tuple[Declaration, ...]
    changed: frozenset[str] = frozenset()
    """The properties in which it differs from the built-in style sheet."""


def compared(sheet: str, built_in: str) -> list[Rule]:
    """The rules of `sheet`. What it lacks of the built-in ones follows as rules that declare nothing."""
    rules, usual = _rules_in(sheet.strip()), _rules_in(built_in.strip())
    if rules == usual:
        return list(rules)
    added, lacking = _declared(rules) - _declared(usual), _declared(usual) - _declared(rules)

    def names(rule: Rule, among: set[tuple[str, Declaration]]) -> frozenset[str]:
        return frozenset(one.name for one in rule.declarations if (rule.selector, one) in among)

    return [
        *(Rule(rule.selector, rule.declarations, names(rule, added)) for rule in rules),
        *(Rule(rule.selector, (), names(rule, lacking)) for rule in usual if names(rule, lacking)),
    ]


def _declared(rules: Iterable[Rule]) -> set[tuple[str, Declaration]]:
    return {(rule.selector, declaration) for rule in rules for declaration in rule.declarations}


@lru_cache(maxsize=4)
def _rules_in(sheet: str) -> tuple[Rule, ...]:
    return tuple(_rules(tinycss2.parse_stylesheet(sheet, skip_comments=True, skip_whitespace=True)))


def _rules(nodes: Iterable[Any]) -> Iterator[Rule]:
    for node in nodes:
        if node.type == "error":
            raise Unknown(node.message)
        prelude = " ".join(tinycss2.serialize(node.prelude).split())
        match getattr(node, "lower_at_keyword", None), prelude:
            case None, _:
                yield Rule(prelude, tuple(_declarations(_parts_of(node))))
            case "media", "print" | "all":
                yield from _rules(
                    tinycss2.parse_rule_list(node.content or "", skip_comments=True, skip_whitespace=True)
                )
            case "media", _ if re.fullmatch("screen[^,]*", prelude):
                pass
            case "page", _:
                yield from _page_rules(f"@page {prelude}".strip(), _parts_of(node))
            case "font-face", _:
                declarations = tuple(_declarations(_parts_of(node)))
                family = "".join(one.value for one in declarations if one.name == "font-family").strip("\"'")
                yield Rule(f"@font-face {family.lower()}", declarations)
            case keyword, _:
                raise Unknown(keyword)


def _page_rules(head: str, parts: list[Any]) -> Iterator[Rule]:
    yield Rule(head, tuple(_declarations(part for part in parts if part.type != "at-rule")))
    for box in (part for part in parts if part.type == "at-rule"):
        yield Rule(f"{head} @{box.lower_at_keyword}", tuple(_declarations(_parts_of(box))))


def _parts_of(node: Any) -> list[Any]:
    return list(tinycss2.parse_blocks_contents(node.content or "", skip_comments=True, skip_whitespace=True))


def _declarations(nodes: Iterable[Any]) -> Iterator[Declaration]:
    for node in nodes:
        if node.type != "declaration":
            raise Unknown("a nested rule, or an error")
        words = [token.serialize() for token in node.value if token.type != "whitespace"]
        name = node.name if node.name.startswith("--") else node.lower_name
        yield from (Declaration(longhand, value, node.important) for longhand, value in _longhands(name, words))


def _longhands(name: str, words: list[str]) -> Iterator[tuple[str, str]]:
    """Of the shorthands that set something which is read here."""
    match name.split("-"):
        case ["margin" | "padding"]:
            yield from ((f"{name}-{side}", word) for side, word in _by_side(words))
        case ["border", "width" | "style" | "color" as aspect]:
            yield from ((f"border-{side}-{aspect}", word) for side, word in _by_side(words))
        case ["border"]:
            yield from (longhand for side in SIDES for longhand in _longhands(f"border-{side}", words))
        case ["border", side] if side in SIDES:
            line = {"width": "3px", "style": "none", "color": "currentcolor"}
            for word in words:
                line["width" if _LENGTH.fullmatch(word) else "style" if word in _LINE_STYLES else "color"] = word
            yield from ((f"{name}-{aspect}", word) for aspect, word in line.items())
        case ["background"] if len(words) == 1:
            yield "background-color", words[0]
        case _:
            yield name, " ".join(words)


def _by_side(words: list[str]) -> Iterator[tuple[str, str]]:
    order = {1: (0, 0, 0, 0), 2: (0, 1, 0, 1), 3: (0, 1, 2, 1), 4: (0, 1, 2, 3)}
    if len(words) not in order:
        raise Unknown(words)
    return zip(SIDES, (words[at] for at in order[len(words)]), strict=True)
