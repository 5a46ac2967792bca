"""Reads a spec against its keys, and gathers every fault before it refuses."""

import os
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from yaml import MappingNode, Node, ScalarNode, SequenceNode

from reportgen.engine.record import Attachment
from reportgen.errors import BadValue, Fault, InputError, quoted
from reportgen.memory import collector_paused
from reportgen.spec import tree
from reportgen.spec.keys import Key, KeyTree
from reportgen.spec.kinds import Kind, Reading, Text, folded
from reportgen.spec.logo import read_logo
from reportgen.spec.names import NearMiss, key_under, meant_under
from reportgen.spec.numbers import Marks
from reportgen.spec.text import decode, read_bytes

_MOST_FAULTS = 50
_PROSE = ("document", "accept")
"""Sections whose figures say nothing of the spec's decimal mark."""
_STRAY_TEXT = "write 'key: value' with a space after the colon, and text with a comma in quotes"
_FROM_EXAMPLE = "start from the example that 'reportgen init' writes"
_OTHER_FILES = {
    **dict.fromkeys((".pdf", ".html"), "get a report's spec with 'reportgen verify {} --extract DIR'"),
    **dict.fromkeys(
        (".xlsx", ".csv", ".rtf", ".rexs", ".rexsz"), "make one from a supplier's file with 'reportgen import {}'"
    ),
}


@dataclass(frozen=True)
class Entry:
    path: str
    line: int
    typed: str
    readings: tuple[Reading, ...]

    @property
    def value(self) -> float | str:
        return self.readings[0].value


@dataclass
class Spec:
    """What a spec states, by dotted path. It is whole only once `refuse_if_faulty` has passed."""

    path: Path
    text: str
    keys: KeyTree
    code_pages: dict[str, str] = field(default_factory=dict)
    """Holds the code pages that had to be inferred, by what the file is called in a sentence."""
    marks: Marks = field(default_factory=Marks)
    entries: dict[str, Entry] = field(default_factory=dict)
    lines: dict[str, int] = field(default_factory=dict)
    """The line of every key that is written, whether or not its value could be read."""
    cells: list[Entry] = field(default_factory=list)
    """The loads in the tables that it names. They are held against the gears like its own values."""
    files: list[Attachment] = field(default_factory=list)
    cut_texts: list[str] = field(default_factory=list)
    """The keys whose text may have lost its end to a comment."""
    tagged_texts: list[str] = field(default_factory=list)
    """The keys whose text lost its first word to an anchor or a tag."""
    faults: list[Fault] = field(default_factory=list)
    misspelt: set[str] = field(default_factory=set)
    """Keys that a fault names as meant. That they are missing is no second fault."""

    def fault(self, path: str, cause: str, fix: str, line: int | None = None, file: str = "") -> None:
        """Notes a fault at a key, or at the nearest section around it that is written; or in a file that it names."""
        written = path
        while written and written not in self.lines:
            written = written.rpartition(".")[0]
        self.faults.append(Fault(file or str(self.path), line or self.lines.get(written, 1), path, cause, fix))
        if self.faults[-1] in self.faults[:-1]:
            self.faults.pop()
        if len(self.faults) >= _MOST_FAULTS:
            self.refuse_if_faulty()

    def missing(self, path: str, key: Key | None = None) -> None:
        """`key` is needed where the path holds a row's number or a name of the user's."""
        if not any(f"{path}.".startswith(f"{meant}.") for meant in self.misspelt):
            self.fault(path, "this key is missing", f"add it, with {_takes(key or self.keys.by_path[path])}")

    def refuse_beside(self, path: str, sections: Sequence[str], reason: str, fix: str) -> None:
        """Notes a fault at each of these sections that is written as well as the key at `path`."""
        for section in sections:
            if path in self.lines and section in self.lines:
                self.fault(section, f"this cannot be combined with {path}: {reason}", f"remove it, and {fix}")

    def refuse_if_faulty(self) -> None:
        if self.faults:
            raise InputError(*self.faults)

    def section(self, name: str) -> dict[str, Entry]:
        prefix = f"{name}."
        return {path.removeprefix(prefix): entry for path, entry in self.entries.items() if path.startswith(prefix)}

    def rows(self, name: str) -> list[dict[str, Entry]]:
        rows: dict[str, dict[str, Entry]] = {}
        for path, entry in self.section(name).items():
            number, _, key = path.partition(".")
            rows.setdefault(number, {})[key] = entry
        return list(rows.values())


StepKinds = Callable[[Spec], Mapping[str, Kind]]
"""Says which steps a spec can name, and what each takes. It is asked once the spec's other keys are read."""


@collector_paused()
def read_spec(path: Path, keys: KeyTree, step_kinds: StepKinds) -> Spec:
    """Reads what it can, and notes the faults."""
    try:
        text, code_page = _text_in(path)
        root = _tree_of(text, path)
    except InputError:
        if (fix := _OTHER_FILES.get(path.suffix.lower())) and os.path.isfile(path):  # noqa: PTH113 - it never raises
            raise InputError(Fault(str(path), None, "", "this is not a spec", fix.format(path))) from None
        raise
    return _filled(Spec(path, text, keys, {"The spec": code_page} if code_page else {}), root, step_kinds)


@collector_paused()
def parse_spec(text: str, path: Path, keys: KeyTree, step_kinds: StepKinds) -> Spec:
    """Reads a text that need be in no file. `path` names it in messages, and says where its files are sought."""
    return _filled(Spec(path, text, keys), _tree_of(text, path), step_kinds)


def marks_in(root: MappingNode) -> Marks:
    numbers = (value for key, value in tree.members(root) if folded(str(key.value)) not in _PROSE)
    return Marks.among(text for node in numbers for text in tree.scalars(node))


def _filled(spec: Spec, root: MappingNode, step_kinds: StepKinds) -> Spec:
    spec.marks = marks_in(root)
    _SpecReader(spec, step_kinds).read(root)
    if logo := spec.entries.get("document.logo"):
        try:
            spec.files.append(read_logo(str(logo.value), spec.path.parent))
        except BadValue as error:
            spec.fault(logo.path, error.cause, error.fix)
    return spec


def _text_in(path: Path) -> tuple[str, str]:
    """Returns the text, and its code page if that had to be inferred."""
    try:
        return decode(read_bytes(path, megabytes=1))
    except BadValue as error:
        raise InputError(Fault(str(path), None, "", error.cause, error.fix)) from None


def _tree_of(text: str, path: Path) -> MappingNode:
    root = tree.compose(text, str(path))
    if not isinstance(root, MappingNode):
        empty = root is None or tree.is_empty(root)
        cause = "the spec is empty" if empty else "this is not a spec of 'key: value' lines"
        told = (None if empty else tree.full_width_sign(text)) or BadValue(cause, _FROM_EXAMPLE)
        raise InputError(Fault(str(path), 1, "", told.cause, told.fix))
    return root


class _SpecReader:
    def __init__(self, spec: Spec, step_kinds: StepKinds) -> None:
        self.spec, self._step_kinds = spec, step_kinds
        self.step_kinds: Mapping[str, Kind] = {}
        self._waiting: list[tuple[MappingNode, Key, str]] | None = []
        """Mappings of step ids. Which steps there are depends on the other keys, so they are read last."""

    def read(self, root: MappingNode) -> None:
        self.mapping(root, self.spec.keys.root, "")
        waiting, self._waiting = self._waiting, None
        if waiting:
            self.step_kinds = self._step_kinds(self.spec)
        for node, key, prefix in waiting or ():
            self.mapping(node, key, prefix)

    def mapping(self, node: MappingNode, parent: Key, prefix: str) -> None:
        if parent.entries and self._waiting is not None:
            self._waiting.append((node, parent, prefix))
            return
        for name_node, value in tree.members(node):
            name, line = str(name_node.value) if isinstance(name_node, ScalarNode) else "?", tree.line_of(name_node)
            try:
                key = key_under(parent, prefix, name, self.spec.keys, self.step_kinds)
            except BadValue as error:
                stray = tree.is_empty(value) and not isinstance(error, NearMiss)
                told = tree.full_width_sign(name) or BadValue(error.cause, _STRAY_TEXT if stray else error.fix)
                self.spec.fault(prefix + name[:60], told.cause, told.fix, line)
                if meant := meant_under(parent, prefix, name.partition("：")[0], self.spec.keys):
                    self.spec.misspelt.add(prefix + meant)
                continue
            if (path := prefix + key.name) in self.spec.lines:
                first = self.spec.lines[path]
                self.spec.fault(path, f"this key is stated twice, first in line {first}", "keep one", line)
            else:
                self.spec.lines[path] = line
                self._value(value, key, path)
        for key in parent.keys:
            if key.required and prefix + key.name not in self.spec.lines:
                self.spec.missing(prefix + key.name, key)

    def _rows(self, rows: list[Node], key: Key, path: str) -> None:
        if len(rows) > key.rows:
            self.spec.fault(path, f"this list has more than {key.rows} entries", "shorten it")
            return
        one = replace(key, kind=None, rows=0)
        for number, row in enumerate(rows, 1):
            self.spec.lines[f"{path}.{number}"] = tree.line_of(row)
            self._value(row, one, f"{path}.{number}")

    def _value(self, node: Node, key: Key, path: str) -> None:
        if isinstance(key.kind, Text) and tree.may_be_cut(node, self.spec.text):
            self.spec.cut_texts.append(path)
        if isinstance(key.kind, Text) and tree.lost_first_word(node, self.spec.text):
            self.spec.tagged_texts.append(path)
        if key.rows and isinstance(node, SequenceNode):
            self._rows(node.value, key, path)
        elif key.rows and isinstance(node, MappingNode):
            self._rows([node], key, path)
        elif isinstance(node, MappingNode) and (key.keys or key.kind is None):
            self.mapping(node, key, f"{path}.")
        elif isinstance(key.kind, Text) and tree.cut_at_number_sign(node, self.spec.text):
            self.spec.fault(path, "YAML takes # and the number after it for a comment", "put the whole text in quotes")
        elif tree.is_empty(node):
            self._empty(key, path)
        else:
            self._entry(node, key, path)

    def _empty(self, key: Key, path: str) -> None:
        """An empty section or line of the title block says nothing, but an empty value may be one forgotten."""
        may_be_empty = key.kind is None or isinstance(key.kind, Text)
        if key.required or not may_be_empty:
            self.spec.fault(path, "this key has no value", f"give it {_takes(key)}")

    def _entry(self, node: Node, key: Key, path: str) -> None:
        """Reads one value, or a short list of values."""
        parts = tree.items(node) if isinstance(node, SequenceNode) and key.several > 1 else [node]
        fits = 0 < len(parts) <= key.several and all(isinstance(part, ScalarNode) for part in parts)
        if key.kind is None or not fits:
            found = quoted(node.value) if isinstance(node, ScalarNode) else "a list or mapping of this kind"
            sign = tree.full_width_sign(node.value) if isinstance(node, ScalarNode) else None
            told = sign or BadValue(f"{found} does not fit here", f"give it {_takes(key)}")
            self.spec.fault(path, told.cause, told.fix, tree.line_of(node) if sign else None)
            return
        try:
            readings = tuple(key.kind.read(part.value, self.spec.marks) for part in parts)
        except BadValue as error:
            self.spec.fault(path, error.cause, error.fix)
            return
        typed = ", ".join(part.value.strip() for part in parts)
        self.spec.entries[path] = Entry(path, self.spec.lines[path], typed, readings)


def _takes(key: Key) -> str:
    forms = [key.kind.describe()] if key.kind else []
    if key.several > 1:
        forms.append(f"a list of up to {key.several} such values")
    if key.keys:
        names = [inner.name for inner in key.keys if inner.required] or [inner.name for inner in key.keys[:3]]
        keys = f"keys such as {', '.join(names)}"
        forms.append(f"a list whose entries have {keys}" if key.rows else keys)
    return ", or ".join(forms) or key.title.lower()
