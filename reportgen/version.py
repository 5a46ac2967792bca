import hashlib
from functools import cache
from pathlib import Path

__version__ = "0.3.0"


@cache
def program() -> str:
    """A digest of the source. Two installs from git may share a version number and still compute differently."""
    package = Path(__file__).parent
    sources = sorted((path.relative_to(package).as_posix(), path) for path in package.rglob("*.py"))
    digest = hashlib.sha256()
    for name, path in sources:
        digest.update(name.encode() + b"\0" + path.read_bytes().replace(b"\r\n", b"\n") + b"\0")
    return digest.hexdigest()[:16]
