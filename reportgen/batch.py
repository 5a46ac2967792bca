"""Several specs at once: the names of their reports, their outcomes in order, and the index."""

import contextlib
import os
import unicodedata
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from reportgen.engine.record import Record
from reportgen.engine.registries import short_registry
from reportgen.errors import Fault, InputError, printable
from reportgen.output import write_all
from reportgen.workers import Crash, as_finished, cores

_INDEX = "index"
_TALLIED = {
    "pass": "passed",
    "conditional": "conditional",
    "incomplete": "incomplete",
    "fail": "failed",
    "refused": "refused",
}


@dataclass(frozen=True)
class Outcome:
    """What became of one spec of several: it has a record, or else an error."""

    spec: Path
    record: Record | None = None
    files: tuple[Path, ...] = ()
    notices: tuple[str, ...] = ()
    error: InputError | None = None
    summary: str = ""

    @property
    def verdict(self) -> str:
        """`pass`, `fail` or `refused`."""
        return self.record.verdict if self.record else "refused"

    @property
    def conclusion(self) -> str:
        """`pass`, `conditional`, `incomplete`, `fail` or `refused`."""
        return self.record.concluded if self.record else "refused"


@dataclass(frozen=True)
class Batch:
    outcomes: tuple[Outcome, ...]
    """In the order of the specs."""
    files: tuple[Path, ...] = ()
    """The index page and its table."""

    @property
    def tally(self) -> str:
        counts = Counter(outcome.conclusion for outcome in self.outcomes)
        return ", ".join(f"{counts[name]} {word}" for name, word in _TALLIED.items() if counts[name])


class Task(NamedTuple):
    spec: Path
    stem: str | None = None


def distinct(specs: Iterable[Path]) -> list[Path]:
    """A file that is named twice is taken once."""
    found: dict[tuple[str, str], Path] = {}
    for spec in specs:
        found.setdefault(_whole(spec), spec)
    return list(found.values())


def _whole(spec: Path) -> tuple[str, str]:
    return os.path.realpath(spec.parent), spec.name


def _key(stem: str) -> str:
    """Names that Windows or macOS takes for one."""
    return unicodedata.normalize("NFC", stem).casefold()


def named(specs: Sequence[Path]) -> list[Task]:
    """A spec keeps its stem if it alone has it. Else its folder's name goes before, and if need be a number after.

    The order of the specs has no part in it.
    """
    counts = Counter([_INDEX, *(_key(spec.stem) for spec in specs)])
    stems = {spec: spec.stem for spec in specs if counts[_key(spec.stem)] == 1}
    taken = {_INDEX, *map(_key, stems.values())}
    others = sorted((spec for spec in specs if spec not in stems), key=_whole)
    wanted = {spec: f"{Path(_whole(spec)[0]).name}-{spec.stem}".lstrip("-.") for spec in others}
    counts = Counter([*taken, *map(_key, wanted.values())])
    stems |= {spec: stem for spec, stem in wanted.items() if counts[_key(stem)] == 1}
    taken = set(counts)
    for spec in (spec for spec in others if spec not in stems):
        numbered = (f"{wanted[spec]}-{number}" for number in range(1, len(specs) + 2))
        stems[spec] = next(stem for stem in numbered if _key(stem) not in taken)
        taken.add(_key(stems[spec]))
    return [Task(spec, stems[spec]) for spec in specs]


def outcomes_of(
    job: Callable[[Task], Outcome],
    tasks: Sequence[Task],
    workers: int | None,
    progress: Callable[[int, int], None] | None,
    each: Callable[[Outcome], None] | None,
) -> tuple[Outcome, ...]:
    """In the order of the tasks. `each` gets one as soon as those before it are done."""
    if workers is not None and workers < 1:
        raise InputError(Fault("", None, "--jobs", f"{workers} is not a number of processes", "give 1 or more"))
    # Once for all workers, where they inherit it.
    short_registry()
    ready: dict[int, Outcome] = {}
    turn = 0
    with contextlib.closing(as_finished(partial(_refusing, job), tasks, workers or cores())) as results:
        if progress:
            progress(0, len(tasks))
        for index, result in results:
            ready[index] = _broken(tasks[index].spec, result.cause) if isinstance(result, Crash) else result
            while each and turn in ready:
                each(ready[turn])
                turn += 1
            if progress:
                progress(len(ready), len(tasks))
    return tuple(ready[index] for index in range(len(tasks)))


def _refusing(job: Callable[[Task], Outcome], task: Task) -> Outcome:
    try:
        return job(task)
    except InputError as error:
        return Outcome(task.spec, error=error)


def _broken(spec: Path, how: str) -> Outcome:
    fault = Fault(str(spec), None, "", f"reportgen failed on this spec ({how})", "run it alone to see why")
    return Outcome(spec, error=InputError(fault))


def prepare_index(out: Path, templates: Path | None) -> None:
    """Refuses now what would stop the index after all the work."""
    from reportgen.reporting.html import index

    index.page_of([], "", templates)
    # index.html is a common name, and the folder is the current one unless the user names another.
    for name, mark in index.OUR_MARKS.items():
        with contextlib.suppress(OSError), (out / name).open("rb") as file:
            if mark not in file.read(2000):
                cause = "the index would overwrite this file, which reportgen did not write"
                raise InputError(Fault(str(out / name), None, "", cause, "choose another folder with -o, or delete it"))


def write_index(outcomes: Sequence[Outcome], out: Path, templates: Path | None) -> tuple[Path, ...]:
    from reportgen.reporting.direction import kept_in_order
    from reportgen.reporting.html import index

    rows = [
        index.IndexRow(
            printable(one.spec.as_posix()), one.record, tuple(file.name for file in one.files), str(one.error or "")
        )
        for one in outcomes
    ]
    page = kept_in_order(index.page_of(rows, Batch(tuple(outcomes)).tally, templates).decode()).encode()
    files = {out / index.PAGE: page, out / index.TABLE: index.table_of(rows)}
    write_all(files)
    return tuple(files)
