"""Files that are dropped on the page: a spec is copied, a report is verified and opened, all else is imported."""

import shutil
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path

import reportgen
from reportgen import Fault, InputError, Verification, editing
from reportgen.web.folder import SPEC_ENDINGS, Folder
from reportgen.web.streaming import Progress


@dataclass(frozen=True)
class Opened:
    name: str = ""
    """The new spec in the folder. It is empty if a report is too damaged to give one."""
    notices: tuple[str, ...] = ()
    verification: str = ""
    outcome: str = ""


def opened(folder: Folder, files: Mapping[str, bytes], extent: str, progress: Progress) -> Opened:
    """`extent` says how much of a supplier's model to import: `gearbox`, the number of a mesh, or nothing."""
    with tempfile.TemporaryDirectory() as scratch:
        paths = [Path(scratch, name) for name in files]
        for path in paths:
            path.write_bytes(files[path.name])
        return _opened(folder, paths, extent, progress)


def _opened(folder: Folder, paths: list[Path], extent: str, progress: Progress) -> Opened:
    if not paths:
        raise InputError(Fault("", None, "", "no file has arrived", "drop a file, and not a folder"))
    if specs := [path for path in paths if path.suffix.lower() in SPEC_ENDINGS]:
        return _copied(folder, specs, paths)
    if len(paths) == 1 and editing.is_report(paths[0]):
        return _verified(folder, paths[0], progress)
    with folder.writing:
        stem = paths[0].stem
        if extent == "gearbox":
            imported = reportgen.import_gearbox(paths, folder.free_path(f"{stem}-gearbox", ".yaml"))
        elif len(paths) > 1:
            fix = "drop them one by one, or import them with --gearbox if they are the stages of one gearbox"
            raise InputError(Fault("", None, "", "a spec of a pair comes from one file", fix))
        else:
            stage = int(extent) if extent.isdecimal() else None
            target = folder.free_path(stem if stage is None else f"{stem}-stage-{stage}", ".yaml")
            imported = reportgen.import_spec(paths[0], target, stage=stage)
    return Opened(folder.name_of(imported.spec), imported.notices)


def _copied(folder: Folder, specs: list[Path], paths: list[Path]) -> Opened:
    """A spec that comes with its tables gets a folder of its own, in which they keep their names."""
    spec, *others = specs
    if others:
        raise InputError(Fault(others[0].name, None, "", "the page shows one spec at a time", "drop them one by one"))
    editing.read(spec)
    with folder.writing:
        target = folder.root / spec.name
        if len(paths) > 1:
            target = Path(shutil.copytree(spec.parent, folder.free_path(spec.stem)), spec.name)
        elif target.is_file() and not target.is_symlink() and target.read_bytes() == spec.read_bytes():
            return Opened(spec.name)
        else:
            target = Path(shutil.copyfile(spec, folder.free_path(spec.stem, spec.suffix)))
    name = folder.name_of(target)
    return Opened(name, (f"This is a copy, in the page's folder as {name}. The file that you dropped stays as it is.",))


def _verified(folder: Folder, report: Path, progress: Progress) -> Opened:
    found = reportgen.verify(report, progress=progress)
    told = Opened(verification=str(replace(found, path=Path(report.name))), outcome=found.outcome)
    if found.record is None:
        return told
    with folder.writing:
        spec = editing.restore(found.record, folder.free_path(report.stem))
    name = folder.name_of(spec)
    return replace(told, name=name, notices=(_on_restored(found, name),))


def _on_restored(found: Verification, name: str) -> str:
    notice = f"The report's spec is now {name}, and the results below are calculated from it today."
    return notice if found.outcome == "intact" else f"{notice} They may differ from those that the report prints."
