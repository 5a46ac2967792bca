"""Writing files whole or not at all, and only where they belong."""

import contextlib
import os
import posixpath
import threading
from collections.abc import Mapping
from pathlib import Path

from reportgen.errors import Fault, InputError, quoted


def write_all(files: Mapping[Path, bytes]) -> None:
    """Each file is written beside its place, and none takes that place until all are on the disk."""
    drafts = {path: path.with_name(f".{path.name}.{threading.get_native_id()}.part") for path in files}
    path = Path()
    try:
        for path, draft in drafts.items():
            path.parent.mkdir(parents=True, exist_ok=True)
            if path.exists():
                # Fails now, before anything is replaced, on a folder or on a PDF that a viewer holds open.
                path.open("ab").close()
            with draft.open("wb") as file:
                file.write(files[path])
                file.flush()
                os.fsync(file.fileno())
        for path, draft in drafts.items():
            draft.replace(path)
    except OSError as error:
        fix = "close the file if it is open, or choose another place with -o"
        raise InputError(Fault(str(path), None, "", f"cannot be written ({error.strerror})", fix)) from None
    finally:
        for draft in drafts.values():
            with contextlib.suppress(OSError):
                draft.unlink()


def inner_path(name: str) -> str | None:
    """A file's name in its plainest form, with slashes. None if it does not lead into the folder that it starts in."""
    path = posixpath.normpath(name.replace("\\", "/"))
    return None if "\x00" in path or path.split("/")[0] in ("", ".", "..") else path


def unpack(files: Mapping[str, bytes], folder: Path) -> tuple[Path, ...]:
    """Writes files whose names come from a stranger. None lands outside the folder, or on other content."""
    placed: dict[Path, bytes] = {}
    for name, data in files.items():
        path = folder / (inner_path(name) or "..")
        try:
            outside = not path.resolve().is_relative_to(folder.resolve()) or inner_path(name) is None
            taken = not outside and path.exists() and not (path.is_file() and path.read_bytes() == data)
        except (OSError, RuntimeError):
            raise InputError(Fault(str(path), None, "", "cannot be written", "choose an empty folder")) from None
        if outside:
            cause = f"the attachment {quoted(name)} would land outside this folder"
            raise InputError(
                Fault(str(folder), None, "", cause, "if the folder contains no links, do not trust the report")
            )
        if taken or placed.setdefault(path, data) != data:
            raise InputError(
                Fault(str(path), None, "", "this file exists with other content", "choose an empty folder")
            )
    write_all({path: data for path, data in placed.items() if not path.exists()})
    return tuple(placed)
