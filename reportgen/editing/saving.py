"""A spec's file, which another editor may change at any time."""

import codecs
import hashlib
import shutil
import stat
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from reportgen.errors import BadValue, Fault, InputError
from reportgen.output import write_all
from reportgen.spec.text import decode, read_bytes

_MOST_BYTES = 1_000_000


@dataclass(frozen=True)
class Stored:
    text: str
    version: str
    """It changes with the file's bytes, and is empty if there is no file."""


class ChangedMeanwhile(Exception):
    """The file is no longer the one that was read. Nothing was written."""


def read(path: Path) -> Stored:
    """Raises `InputError` if the file is there, but is not text."""
    if not path.exists():
        return Stored("", "")
    try:
        data = read_bytes(path, megabytes=1)
        return Stored(decode(data)[0], _version(data))
    except BadValue as error:
        raise InputError(Fault(path.name, None, "", error.cause, error.fix)) from None


def _version(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def save(path: Path, text: str, *, replacing: str) -> Stored:
    """Writes the whole text or nothing, and only over the version that it is `replacing`.

    The file keeps its line ends and permissions. One in a code page becomes UTF-8, and a copy of it is kept as `.bak`.
    """
    path = path.resolve()
    try:
        old = read_bytes(path, megabytes=1) if path.exists() else None
        if (_version(old) if old is not None else "") != replacing:
            raise ChangedMeanwhile(path.name)
        data = _encoded(text, old or b"")
        mode = None if old is None else stat.S_IMODE(path.stat().st_mode)
        if old and decode(old)[1]:
            names = (path.with_name(f"{path.name}{f'.{number}' if number else ''}.bak") for number in count())
            shutil.copy2(path, next(name for name in names if not name.exists() and not name.is_symlink()))
        write_all({path: data})
        if mode is not None:
            path.chmod(mode)
    except BadValue as error:
        raise InputError(Fault(path.name, None, "", error.cause, error.fix)) from None
    except (OSError, InputError):
        fix = "close it in other programs, and check that you may write to it and to its folder"
        raise InputError(Fault(path.name, None, "", "the file cannot be written", fix)) from None
    return Stored(decode(data)[0], _version(data))


def _encoded(text: str, old: bytes) -> bytes:
    if b"\r\n" in old.replace(b"\x00", b""):
        text = text.replace("\r\n", "\n").replace("\n", "\r\n")
    try:
        data = (codecs.BOM_UTF8 if old.startswith(codecs.BOM_UTF8) else b"") + text.encode()
    except UnicodeEncodeError:
        raise BadValue("the text holds half of a character", "type that character again") from None
    if b"\x00" in data or len(data) > _MOST_BYTES:
        raise BadValue("this text could not be opened again", "keep it below 1 MB, and free of control characters")
    return data
