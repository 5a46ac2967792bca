"""From an archived report back to a spec that can be edited."""

import re
from pathlib import Path

from reportgen.archive import archived
from reportgen.archive.attachments import sources_of
from reportgen.engine.record import Record
from reportgen.errors import InputError
from reportgen.output import unpack


def is_report(path: Path) -> bool:
    """Whether it is one of ours, intact or not. A supplier's PDF is not."""
    if not archived.is_report(path):
        return False
    try:
        archived.open_report(path)
    except InputError:
        # One that cannot be opened is ours if it says so. Verifying it then tells why.
        return bool(re.search(rb"reportgen-(record|seal)/|\.record\.json", path.read_bytes()))
    return True


def restore(record: Record, folder: Path) -> Path:
    """Writes the spec and the files that it names into the folder, and returns the spec. Nothing is overwritten."""
    spec, *named = sources_of(record)
    name = spec.name if spec.name.lower().endswith((".yaml", ".yml")) else f"{spec.name}.yaml"
    return unpack({name: spec.data} | {file.name: file.data for file in named}, folder)[0]
