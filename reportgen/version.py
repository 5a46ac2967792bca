import hashlib
import os
from collections.abc import Iterator
from functools import cache
from pathlib import Path

__version__ = "0.3.0"


@cache
def program() -> str:
    """A digest of the source. Two installs from git may share a version number and still compute differently."""
    digest = hashlib.sha256()
    for name, path in sorted(_sources_in(Path(__file__).parent)):
        digest.update(name.encode() + b"\0" + path.read_bytes().replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()[:16]


def _sources_in(folder: Path, prefix: str = "") -> Iterator[tuple[str, Path]]:
    """Each file with its name within the package. `rglob` would walk the compiled files too."""
    for entry in list(os.scandir(folder)):
        if entry.name.endswith(".py"):
            yield prefix + entry.name, folder / entry.name
        elif entry.name != "__pycache__" and entry.is_dir(follow_symlinks=False):
            yield from _sources_in(folder / entry.name, f"{prefix}{entry.name}/")
