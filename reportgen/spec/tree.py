"""YAML as a tree of texts with line numbers. PyYAML's own types would turn 017 into 15 and NO into false."""

import contextlib
import re
from collections.abc import Iterator
from functools import reduce
from itertools import pairwise
from typing import Any, NamedTuple

import yaml
from yaml import MappingNode, Node, ScalarNode, SequenceNode

from reportgen.errors import BadValue, Fault, InputError

DEEPEST = 32
LARGEST = 1_000_000
_LONG = 20_000
_NUMBER_SIGN = re.compile(" +#[0-9]")
_DOUBTFUL_COMMENT = re.compile(r" #(?:[^\s#]| [0-9])")
_ANCHOR_OR_TAG = re.compile(r"&(?P<anchor>[\w-]+)|!(?!!str\b)")
_FULL_WIDTH = {"：": "colon", "，": "comma", "\u3000": "space", "｛": "bracket", "｝": "bracket", "【": "bracket"}
_MISTYPED_LINE = re.compile(r" *\u3000|[- ]*[A-Za-z][\w ]*：|[^#]*: *(?:[{[].*[：，｝]|[｛【])")
_DISPUTED = re.compile(r"[!?\ufeff]|[|>][-+0-9]*#|:\s+[],}#]")
"""What PyYAML's two parsers may read differently, outside comments."""
_COMMENT = re.compile(r"(?<![^ \n])#.*")
_END_OF_COMMENT = re.compile("[\"'\r\x85\u2028\u2029\ufeff]")
"""With one of these, what looks like a comment may end before its line does."""


class _TooMuch(yaml.MarkedYAMLError):
    pass


class _Loader(yaml.BaseLoader):
    """Counts depth, and size with aliases spelled out, while it composes."""

    def __init__(self, text: str, *, quick: bool) -> None:
        super().__init__(text)
        if quick and yaml.__with_libyaml__:
            # The C parser is ten times as fast. Its own composer knows no limits.
            events = yaml.CBaseLoader(text)
            vars(self).update({name: getattr(events, name) for name in ("check_event", "peek_event", "get_event")})
        self._depth = 0
        self._size = 0
        self._sizes: dict[int, int] = {}

    def compose_node(self, parent: Any, index: Any) -> Any:
        event = self.peek_event()  # type: ignore[no-untyped-call]
        before = self._size
        self._depth += 1
        if self._depth > DEEPEST:
            raise _TooMuch(problem=f"the spec is nested more than {DEEPEST} deep", problem_mark=event.start_mark)
        node = super().compose_node(parent, index)
        self._depth -= 1
        if isinstance(event, yaml.AliasEvent):
            # An alias inside its own anchor has no size yet, and no end.
            self._size += self._sizes.get(id(node), LARGEST + 1)
        else:
            self._size += 1 + (len(node.value) if isinstance(node, ScalarNode) else 0)
            self._sizes[id(node)] = self._size - before
        if self._size > LARGEST:
            raise _TooMuch(problem="aliases make the spec larger than 1 MB", problem_mark=event.start_mark)
        return node


def compose(text: str, file: str) -> Node | None:
    # Text pasted from a document brings no-break spaces, which YAML does not take for spaces.
    text = re.sub("[\u00a0\u2007\u202f]", " ", text)
    # PyYAML refuses tabs between words, where they are harmless. Those that indent stay, and are refused.
    text = re.sub(r"(?m)^[ \t]*$|\S.*", lambda rest: rest[0].replace("\t", " "), text)
    try:
        return _composed(text)
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, error.position) + 1
        cause = f"control character U+{error.character:04X}"
        raise InputError(Fault(file, line, "", cause, "delete it, and save the file as plain text")) from None
    except yaml.MarkedYAMLError as error:
        raise InputError(_syntax_fault(error, text, file)) from None


def _composed(text: str) -> Node | None:
    """A text of ordinary length is read as the parser in Python reads it, which also words its errors better."""
    if len(text) <= _LONG and not _DISPUTED.search(_without_comments(text)):
        with contextlib.suppress(yaml.YAMLError):
            return _Loader(text, quick=True).get_single_node()
    return _Loader(text, quick=len(text) > _LONG).get_single_node()


def _without_comments(text: str) -> str:
    return _COMMENT.sub(lambda comment: comment[0] if _END_OF_COMMENT.search(comment[0]) else "", text)


def _syntax_fault(error: yaml.MarkedYAMLError, text: str, file: str) -> Fault:
    unclosed = re.search("flow|quoted|simple key", error.context or "")
    mark = error.context_mark if unclosed else error.problem_mark
    index = mark.line if mark else 0
    lines = [*text.split("\n"), ""]
    # A line with a full-width colon is read as text, and YAML stumbles there or on one of the next.
    for at, line in enumerate(lines[: index + 1]):
        if not isinstance(error, _TooMuch) and _MISTYPED_LINE.match(line) and (sign := full_width_sign(line)):
            return Fault(file, at + 1, re.split("[:：]", line)[0].strip()[:60], sign.cause, sign.fix)
    # YAML reads on past a line such as `teeth:23`, and stumbles only on the next one.
    before = next((at for at in range(min(index, len(lines)) - 1, -1, -1) if lines[at].strip()), index)
    if not unclosed and re.match(r" *\w[\w ]*(:\S|=|$)", lines[before]):
        index = before
    line = "".join(lines[index : index + 1])
    key = found[1].strip() if (found := re.match(r"\s*([\w ]{1,60})[:=]", line)) else ""
    cause = f"this is not valid YAML ({error.problem})"
    fix = "write 'key: value' with a space after the colon, indent evenly, and put text with : or , in quotes"
    if isinstance(error, _TooMuch):
        cause, fix = str(error.problem), "write the values out plainly"
    elif re.match(r" *\t", line):
        cause, fix = "a tab is used to indent", "indent with spaces"
    elif "single document" in (error.context or ""):
        cause, fix = "a second YAML document starts here", "keep one gear pair in each file"
    elif re.search("flow|quoted", error.context or ""):
        fix = "close the bracket or quote that opens here, and put text with : or , or # in quotes"
    return Fault(file, index + 1, key, cause, fix)


def full_width_sign(text: str) -> BadValue | None:
    """Chinese and Japanese keyboards type signs that look like those of YAML."""
    sign = next((sign for sign in text if sign in _FULL_WIDTH), None)
    if sign is None:
        return None
    name = _FULL_WIDTH[sign]
    return BadValue(f"'{sign}' is a full-width {name}, which YAML does not read", f"type a plain {name} in its place")


def line_of(node: Node) -> int:
    return int(node.start_mark.line) + 1


def is_empty(node: Node) -> bool:
    return isinstance(node, ScalarNode) and not node.style and node.value in ("", "~", "null")


def cut_at_number_sign(node: Node, text: str) -> bool:
    """Whether a text such as `Gearbox #2` lost its end."""
    return isinstance(node, ScalarNode) and not node.style and bool(_NUMBER_SIGN.match(text, node.end_mark.index))


def may_be_cut(node: Node, text: str) -> bool:
    """Whether what follows a text such as `Mill #A3` looks more like its end than like a comment."""
    return isinstance(node, ScalarNode) and not node.style and bool(_DOUBTFUL_COMMENT.match(text, node.end_mark.index))


def lost_first_word(node: Node, text: str) -> bool:
    """Whether a text such as `&Co gear` starts with what YAML takes for a tag, or for an anchor that nothing uses."""
    if not isinstance(node, ScalarNode) or not (word := _ANCHOR_OR_TAG.match(text, node.start_mark.index)):
        return False
    return not (word["anchor"] and re.search(rf"\*{re.escape(word['anchor'])}(?![\w-])", text))


def _split_number(before: Node, after: Node) -> bool:
    """Whether YAML cut `2,5 mm` in two at its comma."""
    return (
        isinstance(before, ScalarNode)
        and isinstance(after, ScalarNode)
        and not (before.style or after.style)
        and before.end_mark.index + 1 == after.start_mark.index
        and before.value[-1:].isdigit()
        and after.value[:1].isdigit()
    )


def _joined(before: Node, after: Node) -> ScalarNode:
    return ScalarNode(before.tag, f"{before.value},{after.value}", before.start_mark, after.end_mark)


class KeyAndValue(NamedTuple):
    key: Node
    value: Node


def members(mapping: MappingNode) -> list[KeyAndValue]:
    """Keys and values, with numbers made whole again and `<<` merges spelled out."""
    own: list[KeyAndValue] = []
    merged: list[KeyAndValue] = []
    for key, value in mapping.value:
        sources = value.value if isinstance(value, SequenceNode) else [value]
        if key.value == "<<" and all(isinstance(source, MappingNode) for source in sources):
            merged += reduce(_with_defaults, map(members, sources), list[KeyAndValue]())
        elif own and is_empty(value) and _split_number(own[-1].value, key):
            last = own.pop()
            own.append(KeyAndValue(last.key, _joined(last.value, key)))
        else:
            own.append(KeyAndValue(key, value))
    return _with_defaults(own, merged)


def _with_defaults(own: list[KeyAndValue], defaults: list[KeyAndValue]) -> list[KeyAndValue]:
    if not defaults:
        return own
    stated = {str(key.value) for key, _ in own}
    return own + [member for member in defaults if str(member.key.value) not in stated]


def items(sequence: SequenceNode) -> list[Node]:
    """A list's items, with numbers made whole again."""
    whole: list[Node] = sequence.value[:1]
    # [15,20] is two numbers. A comma marks decimals only before a unit, or where other commas have a space.
    spaced = not all(_split_number(*neighbours) for neighbours in pairwise(sequence.value))
    for before, after in pairwise(sequence.value):
        if _split_number(before, after) and (spaced or not after.value[-1].isdigit()):
            whole[-1] = _joined(whole[-1], after)
        else:
            whole.append(after)
    return whole


def scalars(node: Node) -> Iterator[str]:
    """Every text value at or below a node."""
    if isinstance(node, MappingNode):
        for _, value in members(node):
            yield from scalars(value)
    elif isinstance(node, SequenceNode):
        for item in items(node):
            yield from scalars(item)
    else:
        yield node.value
