"""Refusals: what is wrong with the input, where, and what to do about it."""

import difflib
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


@dataclass(frozen=True)
class Fault:
    file: str
    line: int | None
    key: str
    cause: str
    fix: str

    def __str__(self) -> str:
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return printable(": ".join(filter(None, (place, self.key, self.cause))) + f"\n    Fix: {self.fix}")


class InputError(ValueError):
    """The input is refused. `faults` lists everything that is wrong with it."""

    def __init__(self, *faults: Fault) -> None:
        self.faults = tuple(sorted(dict.fromkeys(faults), key=lambda fault: (fault.file, fault.line or 0)))
        super().__init__(*self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class BadValue(ValueError):
    """A value that cannot be read. Whoever knows its file, line and key turns it into a fault."""

    def __init__(self, cause: str, fix: str) -> None:
        super().__init__(cause, fix)
        self.cause, self.fix = cause, fix


def printable(text: str) -> str:
    """The text with control characters spelled out, so that it cannot steer a terminal."""
    return _CONTROL.sub(lambda control: control[0].encode("unicode_escape").decode(), text)


def quoted(text: str) -> str:
    return f"'{text}'" if len(text) <= 60 else f"'{text[:57]}...'"


def listed(words: Sequence[object], most: int | None = None, *, last: str = "and") -> str:
    """As in "1, 2 and 3", or with `most` of two, "1, 2 and 5 more"."""
    named = [f"{word}" for word in words[:most]]
    if len(words) > len(named):
        named.append(f"{len(words) - len(named)} more")
    return f" {last} ".join(filter(None, (", ".join(named[:-1]), *named[-1:])))


def nearest(word: str, known: Iterable[str]) -> str | None:
    known = list(known)
    same_letters = [name for name in known if name.casefold() == word.casefold()]
    return next(iter(same_letters or difflib.get_close_matches(word[:80], known, n=1)), None)
