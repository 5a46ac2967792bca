"""Work in other processes: one job on many items, or one job beside our own.

The pools of the standard library hang or give up as a whole when one worker dies, and leave their workers behind
when they are killed. Here a death costs one item, and a worker ends with its parent.
"""

import contextlib
import operator
import os
import signal
import sys
import threading
from collections.abc import Callable, Container, Generator, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias, TypeVar, cast

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")


@dataclass(frozen=True)
class Crash:
    cause: str


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def start_method() -> str:
    """A forked worker has the program loaded already. It is safe on Linux, unless Python or Pango runs threads."""
    alone = threading.active_count() == 1 and "weasyprint" not in sys.modules
    return "fork" if sys.platform == "linux" and alone else "spawn"


def as_finished(
    job: Callable[[_Item], _Result], items: Sequence[_Item], workers: int
) -> Generator[tuple[int, _Result | Crash], None, None]:
    """Each item's index and result. Closing the iterator, as Ctrl-C does, ends the workers."""
    if min(workers, len(items)) <= 1:
        yield from ((index, _attempt(job, item)) for index, item in enumerate(items))
        return
    # Imported late, here and below: most commands start no process.
    from multiprocessing.connection import wait

    waiting = list(enumerate(items))[::-1]
    processes: dict[Any, Any] = {}
    busy: dict[Any, int] = {}
    idle: list[Any] = []
    try:
        while waiting or busy:
            # Windows cannot wait for more than about 60 pipes.
            while waiting and len(busy) < min(workers, 60):
                if not idle:
                    idle.append(_start(job, processes))
                pipe = idle.pop()
                busy[pipe], item = waiting.pop()
                with contextlib.suppress(OSError):  # Its death shows when we listen for the answer.
                    pipe.send(item)
            answering: list[Any] = wait(list(busy))
            for pipe in answering:
                try:
                    result = pipe.recv()
                    idle.append(pipe)
                except (EOFError, OSError):
                    processes[pipe].join()
                    result = Crash(_ending(processes[pipe].exitcode))
                yield busy.pop(pipe), result
    finally:
        _stop(processes, busy)


Begin: TypeAlias = Callable[[Callable[[], _Result]], Callable[[], _Result]]
"""Takes a job, and gives a function that waits for its result."""


def later(job: Callable[[], _Result]) -> Callable[[], _Result]:
    return job


@contextlib.contextmanager
def second_core(prepare: Callable[[], object]) -> Iterator[Begin[Any]]:
    """For one job beside our own work. Its worker starts now, and runs `prepare` while it waits for the job.

    A job that fails there runs again here, where its error can be raised. So does one that has no worker.
    """
    import multiprocessing

    # A spawned worker would take longer to load the program than it saves.
    if start_method() != "fork" or multiprocessing.current_process().daemon:
        yield later
        return
    processes: dict[Any, Any] = {}

    def begin(job: Callable[[], _Result]) -> Callable[[], _Result]:
        with contextlib.suppress(OSError):
            pipe.send(job)

        def result() -> _Result:
            with contextlib.suppress(EOFError, OSError):
                _, answer = pipe.recv(), pipe.recv()
                if not isinstance(answer, Crash):
                    return cast(_Result, answer)
            return job()

        return result

    try:
        pipe = _start(operator.call, processes)
        pipe.send(prepare)
        yield begin
    finally:
        _stop(processes, processes)


def _start(job: Callable[[Any], Any], processes: dict[Any, Any]) -> Any:
    """Adds a worker to `processes`, under our end of its pipe."""
    import multiprocessing

    context: Any = multiprocessing.get_context(start_method())
    ours, theirs = context.Pipe()
    inherited = [ours, *processes] if context.get_start_method() == "fork" else []
    process = context.Process(target=_serve, args=(job, theirs, inherited), daemon=True)
    with _uninterrupted():
        process.start()
        processes[ours] = process
        theirs.close()
        # Python would swallow Ctrl-C in the connection's finalizer too.
        del theirs
    return ours


def _stop(processes: Mapping[Any, Any], busy: Container[Any]) -> None:
    for pipe, process in processes.items():
        pipe.close()
        if pipe in busy:
            process.terminate()
    for process in processes.values():
        process.join()


@contextlib.contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds Ctrl-C back. Python would swallow it in the hooks that it runs around a fork."""
    if sys.platform == "win32":
        yield
        return
    before = signal.pthread_sigmask(signal.SIG_BLOCK, {signal.SIGINT})
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def _ending(code: int) -> str:
    return f"its process was ended by signal {-code}" if code < 0 else f"its process ended with status {code}"


def _attempt(job: Callable[[_Item], _Result], item: _Item) -> _Result | Crash:
    try:
        return job(item)
    except Exception as error:
        return Crash(f"{type(error).__name__}: {error}")


def _serve(job: Callable[[Any], Any], pipe: Any, inherited: Sequence[Any]) -> None:
    # Ctrl-C reaches every process of the terminal, and is the parent's to handle.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    # As an exception, so that a half-written draft is cleared away.
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
    # While a worker holds the parent's end of a pipe, it cannot tell that the parent has gone.
    for end in inherited:
        end.close()
    with contextlib.suppress(EOFError, OSError):
        while True:
            pipe.send(_attempt(job, pipe.recv()))
