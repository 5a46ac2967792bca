"""Changes to a spec by the names of its keys, however the text spells or shortens them."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from reportgen.editing.rewriting import rewritten
from reportgen.editing.values import KeyPath, Typed, value_at, values_of
from reportgen.pair.keys import KEYS
from reportgen.spec.keys import Key, KeyTree
from reportgen.spec.kinds import folded
from reportgen.spec.peeking import text_has_stages


class Edit(NamedTuple):
    path: KeyPath
    value: Typed | None
    """None removes the key."""


@lru_cache(maxsize=8)
def keys_for(text: str) -> KeyTree:
    if not text_has_stages(text):
        return KEYS
    # Imported late, like all that only a gearbox needs.
    from reportgen.gearbox.keys import KEYS as GEARBOX_KEYS

    return GEARBOX_KEYS


def inner_key(parent: Key | None, name: str) -> Key | None:
    """It is None for an unknown name, and for one that the user chooses, such as a step id."""
    return next((key for key in parent.keys if folded(key.name) == folded(name)), None) if parent else None


def short_form_of(key: Key | None) -> Key | None:
    """The inner key that a plain value stands for, as `accuracy: 6` does for `accuracy: {grade: 6}`."""
    return next((inner for inner in key.keys if key.step and inner.step == key.step), None) if key else None


def edited(text: str, edits: Iterable[Edit]) -> str:
    """The text with these edits, one after the other. Its comments and its order stay. Raises `InputError`."""
    for path, value in edits:
        text, written = _as_written(text, path, widen=value is not None)
        if value is None:
            written = _with_emptied_sections(values_of(text), written)
            # A gearbox without its last stage is still a gearbox.
            is_last_stage = list(path) == ["stages", 1] and len(written) == 1
            text = rewritten(text, written, [] if is_last_stage else None)
        else:
            text = rewritten(text, written, _tidied(value))
    return text


def _as_written(text: str, path: KeyPath, *, widen: bool) -> tuple[str, KeyPath]:
    """Returns the path with the names that the text has. A short form on the way is first written in full."""
    values, written = values_of(text), list[str | int]()
    key: Key | None = keys_for(text).root
    for name in path:
        value, short = value_at(values, written), short_form_of(key)
        if value and isinstance(value, str) and short:
            if name == short.name:
                return text, written
            if widen:
                return _as_written(rewritten(text, written, {short.name: value}), path, widen=widen)
        if isinstance(name, int):
            if isinstance(value, dict) and key and key.rows:
                return _as_written(rewritten(text, written, [value]), path, widen=widen)
            written.append(name)
            continue
        parent, key = key, inner_key(key, name)
        spellings = [one for one in value if key and inner_key(parent, one) is key] if isinstance(value, dict) else []
        written.append(spellings[0] if spellings else name)
    return text, written


def _with_emptied_sections(values: Typed, path: KeyPath) -> KeyPath:
    """A section goes with its last key, and a list with its last row. An empty row stays."""
    while len(path) > 1 and value_at(values, path) is not None and not isinstance(path[-2], int):
        section = value_at(values, path[:-1])
        if section is None or len(section) > 1:
            break
        path = path[:-1]
    return path


def _tidied(value: Typed) -> Typed:
    """As the reader would take it: without spaces at its ends, and with plain spaces and line ends."""
    if isinstance(value, list):
        return [_tidied(item) for item in value]
    if isinstance(value, dict):
        return {name: _tidied(inner) for name, inner in value.items()}
    return re.sub("[\t\u00a0\u2007\u202f]", " ", re.sub("\r\n?", "\n", value)).strip()
