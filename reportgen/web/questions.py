"""The members of a request, each checked for its type."""

from typing import Any

from reportgen import Fault, InputError
from reportgen.editing import Edit

_LONGEST_TEXT = 1_000_000
_DEEPEST_PATH = 12


def _malformed(name: str) -> InputError:
    return InputError(Fault("", None, name, "the page has sent something that does not fit here", "reload the page"))


class Question:
    def __init__(self, members: Any) -> None:
        self._members = members if isinstance(members, dict) else {}

    def text(self, name: str) -> str:
        text = self._members.get(name, "")
        if not isinstance(text, str):
            raise _malformed(name)
        if len(text) > _LONGEST_TEXT:
            raise InputError(Fault("", None, "", "the spec is larger than 1 MB", "put long lists into a table"))
        return text

    def number(self, name: str) -> float:
        number = self._members.get(name)
        if not isinstance(number, int | float) or not abs(number) < 1e30:
            raise _malformed(name)
        return float(number)

    def flag(self, name: str) -> bool:
        return self._members.get(name) is True

    def edits(self) -> list[Edit]:
        edits = self._members.get("edits", [])
        if not isinstance(edits, list) or not all(map(_is_edit, edits)):
            raise _malformed("edits")
        return [Edit(*edit) for edit in edits]


def _is_edit(edit: Any) -> bool:
    """A path, and a text, a list of texts, an empty row or nothing."""
    match edit:
        case [[str(), *names], value] if len(names) < _DEEPEST_PATH:
            is_path = all(isinstance(name, str) or (isinstance(name, int) and name > 0) for name in names)
            texts = value if isinstance(value, list) else [value]
            return is_path and (value in (None, {}) or all(isinstance(text, str) for text in texts))
    return False
