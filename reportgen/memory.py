"""Python's garbage collector."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def collector_paused() -> Iterator[None]:
    """For work that makes many objects which all stay alive: the collector would walk them again and again."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


@contextmanager
def loading() -> Iterator[None]:
    """For imports. What they make counts as old at once, which spares the collector a walk through it."""
    with collector_paused():
        yield
        if not gc.get_freeze_count():
            gc.freeze()
            gc.unfreeze()


def keep_what_is_loaded() -> None:
    """For a process of our own: the collector skips all that exists now, also when the process ends."""
    gc.freeze()


def collect_seldom() -> None:
    """For a process of our own. One spec takes next to no collecting, and a batch is still cleared up."""
    keep_what_is_loaded()
    gc.set_threshold(500_000, 1, 1)
