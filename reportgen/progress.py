"""A progress bar on standard error, where that is a terminal."""

import contextlib
import sys
from collections.abc import Callable, Iterator
from typing import Any, Self

Progress = Callable[[int, int], None]
"""Is told how many candidates or specs are done, and how many there are."""


class Bar:
    def __init__(self, title: str = "Search", unit: str = " pairs") -> None:
        self._title, self._unit = title, unit
        self._bar: Any = None

    def __call__(self, done: int, total: int) -> None:
        if not sys.stderr.isatty():
            return
        if self._bar is None:
            from tqdm import tqdm

            # Its monitor is a thread, and a process with threads cannot fork its workers.
            tqdm.monitor_interval = 0
            self._bar = tqdm(
                total=total, desc=self._title, unit=self._unit, unit_scale=total > 9999, leave=False, miniters=1
            )
        self._bar.update(done - self._bar.n)
        if done == total:
            self.__exit__()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        if self._bar is not None:
            self._bar.close()
            self._bar = None

    @contextlib.contextmanager
    def lifted(self) -> Iterator[None]:
        """While something else is printed."""
        with self._bar.external_write_mode() if self._bar is not None else contextlib.nullcontext():
            yield
