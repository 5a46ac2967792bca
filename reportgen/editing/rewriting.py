"""Changes one value in the text of a spec, and leaves every other character as it is.

A library that writes YAML again would also change the user's quotes, indents and decimal commas.
"""

import contextlib
import re
from collections.abc import Iterator
from typing import NamedTuple

from yaml import MappingNode, Node, ScalarNode, SequenceNode

from reportgen.editing.spelling import after_colon, as_lines, member_on_one_line, on_one_line
from reportgen.editing.values import KeyPath, Typed, dotted, root_of, typed_in, value_at, values_of, with_value
from reportgen.errors import Fault, InputError
from reportgen.spec import tree

_ANCHOR = re.compile(r"(?:!\S*\s+)?&([\w-]+)")


class _Written(NamedTuple):
    """A value in the text, and where it stands."""

    node: Node
    key: Node | None = None
    parent: Node | None = None


def rewritten(text: str, path: KeyPath, value: Typed | None) -> str:
    """None removes the key. The new text is read again, and is refused unless just this one value has changed."""
    before = values_of(text)
    if value_at(before, path) == value:
        return text
    expected = with_value(before, path, value)
    # If the value cannot be changed where it stands, the section around it is written anew.
    for depth in range(len(path), 0, -1):
        with contextlib.suppress(InputError):
            changed = _changed(text, path[:depth], value_at(expected, path[:depth]))
            if values_of(changed) == expected:
                return changed
    raise InputError(Fault("", None, dotted(path), "this value cannot be changed from here", "change it in the YAML"))


def _changed(text: str, path: KeyPath, value: Typed | None) -> str:
    root = root_of(text)
    if not isinstance(root, MappingNode):
        is_blank = root is None or tree.is_empty(root)
        lines = as_lines(with_value(None, path, value) or {}, 0)
        return f"{text.rstrip()}\n{lines}\n".lstrip("\n") if is_blank else text
    source = _Source(text, root)
    place, missing = source.deepest(path)
    if (spelled_out := source.without_aliases_to(place.node, below=not missing)) != text:
        return _changed(spelled_out, path, value)
    if value is None:
        return source.removed(place)
    new = with_value(None, missing, value)
    assert new is not None
    if missing and isinstance(place.node, MappingNode) and isinstance(new, dict) and place.node.value:
        return source.with_member(place.node, new)
    if missing and isinstance(place.node, SequenceNode) and isinstance(new, list) and place.node.value:
        return source.with_row(place.node, new[0])
    return source.replaced(place, new)


def _nodes_in(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, MappingNode):
        for key, value in node.value:
            yield from (*_nodes_in(key), *_nodes_in(value))
    elif isinstance(node, SequenceNode):
        for item in node.value:
            yield from _nodes_in(item)


def _in_brackets(node: Node | None) -> bool:
    return isinstance(node, MappingNode | SequenceNode) and bool(node.flow_style)


class _Source:
    def __init__(self, text: str, root: MappingNode) -> None:
        self.text, self.root = text, root
        self.nodes = list({id(node): node for node in _nodes_in(root)}.values())
        letters = list(text)
        for node in (node for node in self.nodes if isinstance(node, ScalarNode)):
            start, end = node.start_mark.index, node.end_mark.index
            if node.style in ("|", ">"):
                # A comment may follow the sign that opens such a text.
                start = end if (line_end := text.find("\n", start, end)) < 0 else line_end
            letters[start:end] = re.sub(r"\S", "x", text[start:end])
        self.comments = [found.span() for found in re.finditer("#.*", "".join(letters))]
        self.bare = re.sub("#.*", lambda found: " " * len(found[0]), "".join(letters))
        """The text with its values crossed out and its comments blanked, so that only YAML's own signs are left."""

    def deepest(self, path: KeyPath) -> tuple[_Written, KeyPath]:
        """The last value on the path that is written, and the rest of the path."""
        place = _Written(self.root)
        for depth, name in enumerate(path):
            node, inner = place.node, None
            if isinstance(node, MappingNode):
                members = (_Written(value, key, node) for key, value in tree.members(node) if key.value == name)
                inner = next(members, None)
            elif isinstance(node, SequenceNode) and isinstance(name, int) and name <= len(tree.items(node)):
                inner = _Written(tree.items(node)[name - 1], None, node)
            if inner is None:
                return place, path[depth:]
            place = inner
        return place, ()

    def without_aliases_to(self, target: Node, *, below: bool) -> str:
        """Spells out the first alias that would change with the target: one to a value around it, or `below` it."""
        start, end = target.start_mark.index, target.end_mark.index
        for node in self.nodes:
            around = node.start_mark.index <= start and end <= node.end_mark.index
            inside = start <= node.start_mark.index and node.end_mark.index <= end
            anchor = _ANCHOR.match(self.text, node.start_mark.index)
            alias = anchor and re.search(rf"\*{re.escape(anchor[1])}(?![\w-])", self.bare)
            if alias and (around or (below and inside)):
                return self._spliced(*alias.span(), on_one_line(typed_in(node), in_brackets=True))
        return self.text

    def replaced(self, place: _Written, value: Typed) -> str:
        node, key, parent = place
        start, end = node.start_mark.index, self._end(node)
        if parent is None or _in_brackets(parent):
            space = " " if start == end else ""
            return self._spliced(start, end, space + on_one_line(value, in_brackets=True))
        if key is None:
            return self._spliced(start, end, as_lines(value, node.start_mark.column))
        colon = self.bare.index(":", key.end_mark.index) + 1
        new = after_colon(value, key.start_mark.column)
        if "\n" in new:
            return self._spliced(colon, self._line_end(max(end, colon)), new)
        if start < end and node.start_mark.line == key.start_mark.line:
            return self._spliced(start, end, new.lstrip())
        return self._spliced(colon, max(end, colon), new)

    def with_member(self, mapping: MappingNode, member: dict[str, Typed]) -> str:
        if _in_brackets(mapping):
            return self._before_bracket(mapping, member_on_one_line(*next(iter(member.items()))))
        indent = mapping.value[0][0].start_mark.column
        gap = "\n" if mapping is self.root and "\n\n" in self.text else ""
        return self._below(mapping, gap + " " * indent + as_lines(member, indent))

    def with_row(self, rows: SequenceNode, row: Typed) -> str:
        if _in_brackets(rows):
            return self._before_bracket(rows, on_one_line(row, in_brackets=True))
        dash = self.bare.rfind("-", 0, rows.value[0].start_mark.index)
        indent = dash - self._line_start(dash)
        return self._below(rows, f"{' ' * indent}- {as_lines(row, indent + 2)}")

    def removed(self, place: _Written) -> str:
        node, key, parent = place
        start, end = (key or node).start_mark.index, self._end(node)
        if _in_brackets(parent):
            if following := re.compile(r"\s*,\s*").match(self.bare, end):
                return self._spliced(start, following.end(), "")
            return self._spliced(len(self.bare[:start].rstrip().removesuffix(",")), end, "")
        if key is None:
            start = self.bare.rfind("-", 0, start)
        line_start = self._line_start(start)
        if self.bare[line_start:start].strip():
            # It is the first key of a row, and the next one moves up behind the dash.
            return self._spliced(start, len(self.bare) - len(self.bare[end:].lstrip()), "")
        end = self._line_end(end)
        if not any(line_start <= at < end for at, _ in self.comments):
            return self.text[:line_start] + self.text[end + 1 :]
        # Its comments would say nothing by themselves, so all of it becomes a comment.
        lines = re.sub(rf"(?m)^( {{0,{start - line_start}}})(?=.*\S)", r"\1# ", self.text[line_start:end])
        return self.text[:line_start] + lines + self.text[end:]

    def _before_bracket(self, node: Node, new: str) -> str:
        last = self.bare[: node.end_mark.index - 1].rstrip()
        return self._spliced(len(last), len(last), f" {new}" if last.endswith(",") else f", {new}")

    def _below(self, node: Node, lines: str) -> str:
        end = self._line_end(self._end(node))
        return f"{self.text[:end]}\n{lines}{self.text[end:]}"

    def _spliced(self, start: int, end: int, new: str) -> str:
        """Comments in what is replaced move to lines of their own above it. One that follows it keeps its column."""
        text, line_start = self.text, self._line_start(start)
        indent = re.match(" *", text[line_start:])
        assert indent
        kept = "".join(f"{indent[0]}{text[at:to]}\n" for at, to in self.comments if start <= at < end)
        rest = text[end:]
        if (padding := re.match(" {2,}(?=#)", rest)) and "\n" not in text[start:end]:
            rest = " " * max(2, len(padding[0]) + end - start - len(new)) + rest[padding.end() :]
        return text[:line_start] + kept + text[line_start:start] + new + rest

    def _end(self, node: Node) -> int:
        """Without the blank lines and comments that PyYAML counts to a section."""
        return max(len(self.bare[: node.end_mark.index].rstrip()), node.start_mark.index)

    def _line_start(self, index: int) -> int:
        return self.text.rfind("\n", 0, index) + 1

    def _line_end(self, index: int) -> int:
        return len(self.text) if (end := self.text.find("\n", index)) < 0 else end
