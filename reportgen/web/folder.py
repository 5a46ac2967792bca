"""The folder that the page works in. It reaches no file outside it."""

import re
import threading
from itertools import count
from pathlib import Path, PurePosixPath

from reportgen import Fault, InputError, editing

SPEC_ENDINGS = (".yaml", ".yml")
_MOST_LISTED = 200


class Folder:
    def __init__(self, start: Path) -> None:
        """`start` is the folder, or a spec in it that is opened first."""
        if not start.exists():
            fix = "check the path, or run 'reportgen serve' alone and start from an example"
            raise InputError(Fault(str(start), None, "", "there is no such file or folder", fix))
        start = start.resolve()
        self.root, self.first = (start, "") if start.is_dir() else (start.parent, start.name)
        self.writing = threading.Lock()
        if self.first and start.suffix.lower() not in (*SPEC_ENDINGS, ".json", ".txt", ""):
            fix = "run 'reportgen serve' alone, and drop the file on the page"
            raise InputError(Fault(self.first, None, "", "this is not a spec", fix))
        if self.first:
            editing.read(start)

    def spec(self, name: str) -> Path:
        """Raises `InputError` unless the name is that of a spec inside the folder, also with its links followed."""
        try:
            path = (self.root / name).resolve()
        except (OSError, RuntimeError, ValueError):
            path = self.root
        is_spec = path.suffix.lower() in SPEC_ENDINGS or (bool(self.first) and path == self.root / self.first)
        inside = path != self.root and path.is_relative_to(self.root)
        if not (is_spec and inside) or any(part.startswith(".") for part in path.relative_to(self.root).parts[:-1]):
            fix = "start 'reportgen serve' in the folder of that spec"
            raise InputError(Fault("", None, "", "this is not a spec in the page's folder", fix))
        return path

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def specs(self) -> list[str]:
        """Those in the folder itself, and then those one folder deeper."""
        names = []
        for pattern in ("*", "[!.]*/*"):
            found = (path for path in self.root.glob(pattern) if path.suffix.lower() in SPEC_ENDINGS)
            own = (path for path in found if path.is_file() and path.resolve().is_relative_to(self.root))
            names += sorted(self.name_of(path) for path in own if not path.name.startswith("."))
        return names[:_MOST_LISTED]

    def free_path(self, stem: str, ending: str = "") -> Path:
        """A name that nothing in the folder has, with a number added if need be."""
        stem = plain_name(stem)[:100]
        paths = (self.root / f"{stem}{f'-{number}' if number > 1 else ''}{ending}" for number in count(1))
        return next(path for path in paths if not path.exists() and not path.is_symlink())


def plain_name(name: str) -> str:
    """The last part of a name that a browser sent, without what any file system would refuse or hide."""
    last = PurePosixPath(name.replace("\\", "/")).name
    return re.sub(r'[\x00-\x1f\x7f<>:"|?*\ud800-\udfff]', "_", last).strip(". ")[-120:] or "file"
