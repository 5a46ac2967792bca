"""Tells from its sections whether a file is the spec of a gearbox, before it is read against any keys."""

import re
from pathlib import Path

from yaml import MappingNode, Node

from reportgen.errors import BadValue, InputError
from reportgen.spec import tree
from reportgen.spec.kinds import folded
from reportgen.spec.text import decode, read_bytes


def has_stages(path: Path) -> bool:
    """A file that cannot be read has none, and is then refused like the spec of a pair."""
    try:
        text, _ = decode(read_bytes(path, megabytes=1))
    except BadValue:
        return False
    return text_has_stages(text)


def text_has_stages(text: str) -> bool:
    try:
        sections = _members(tree.compose(text, "")) if re.search("(?i)stage|planet", text) else {}
    except InputError:
        return False
    # The last two are slips, which the keys of a gearbox give the better hint for.
    named = not sections.keys().isdisjoint(("stages", "stage", "planetary"))
    return named or "stages" in _members(sections.get("sizing"))


def _members(node: Node | None) -> dict[str, Node]:
    return {folded(str(key.value)): value for key, value in tree.members(node)} if isinstance(node, MappingNode) else {}
