"""Files that a spec names. Each must lie in the spec's folder, and travels with the record."""

import base64
from pathlib import Path

from reportgen.engine.record import Attachment
from reportgen.errors import BadValue, quoted
from reportgen.output import inner_path


def path_beside(name: str, folder: Path) -> Path:
    try:
        path = (folder / name.replace("\\", "/")).resolve()
    except (OSError, RuntimeError, ValueError):
        raise BadValue(f"{quoted(name)} is not a usable path", "name a file beside the spec") from None
    if not path.is_relative_to(folder.resolve()):
        raise BadValue(f"{quoted(name)} lies outside the spec's folder", "copy the file beside the spec")
    if inner_path(name) is None:
        cause = f"{quoted(name)} would not be found once the spec is moved or archived"
        raise BadValue(cause, f"name it from the spec's folder: {path.relative_to(folder.resolve()).as_posix()}")
    return path


def attached(name: str, data: bytes, media_type: str) -> Attachment:
    return Attachment(name=name, media_type=media_type, base64=base64.b64encode(data).decode())
