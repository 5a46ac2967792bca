"""The values of a spec as they are typed: texts in mappings and lists."""

from collections.abc import Sequence
from functools import lru_cache
from typing import TypeAlias

from yaml import MappingNode, Node, SequenceNode

from reportgen.spec import tree

Typed: TypeAlias = str | list["Typed"] | dict[str, "Typed"]
KeyPath: TypeAlias = Sequence[str | int]
"""The names of the keys from the top of the spec. The rows of a list count from 1."""


@lru_cache(maxsize=8)
def root_of(text: str) -> Node | None:
    """Raises `InputError` if the text is not YAML. One edit reads the same two texts many times."""
    return tree.compose(text, "")


def values_of(text: str) -> dict[str, Typed]:
    """It has none unless it is a mapping."""
    root = root_of(text)
    values = typed_in(root) if root else {}
    return values if isinstance(values, dict) else {}


def typed_in(node: Node) -> Typed:
    if isinstance(node, SequenceNode):
        return [typed_in(item) for item in tree.items(node)]
    if not isinstance(node, MappingNode):
        return "" if tree.is_empty(node) else str(node.value).strip()
    values: dict[str, Typed] = {}
    for key, value in tree.members(node):
        # Of a key that is stated twice, the reader takes the first.
        values.setdefault(str(key.value), typed_in(value))
    return values


def value_at(values: Typed | None, path: KeyPath) -> Typed | None:
    for name in path:
        if isinstance(values, dict) and isinstance(name, str):
            values = values.get(name)
        elif isinstance(values, list) and isinstance(name, int) and 1 <= name <= len(values):
            values = values[name - 1]
        else:
            return None
    return values


def with_value(values: Typed | None, path: KeyPath, value: Typed | None) -> Typed | None:
    """A copy with one value set, or removed by None. A row beyond the last is appended."""
    if not path:
        return value
    name, inner = path[0], with_value(value_at(values, path[:1]), path[1:], value)
    if isinstance(name, int):
        rows = values if isinstance(values, list) else []
        return [*rows[: name - 1], *([] if inner is None else [inner]), *rows[name:]]
    members = dict(values) if isinstance(values, dict) else {}
    if inner is None:
        members.pop(name, None)
    else:
        members[name] = inner
    return members


def dotted(path: KeyPath) -> str:
    """The path as faults and steps name it."""
    return ".".join(map(str, path))
