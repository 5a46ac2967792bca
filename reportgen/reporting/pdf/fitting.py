"""Keeps page one whole, and a short report within its pages.

A report is set as it is. If that overflows, it is set again with further classes on its root, each of which makes the
style sheet print less on page one, or smaller. What is taken off page one follows it in full.
"""

import re
from collections.abc import Callable
from typing import Any, TypeVar

_Set = TypeVar("_Set")

MOST_SHORT_PAGES = 5
_ROOT = '<html lang="en"'
_END_OF_PAGE_ONE = "end-of-summary"
_AFTER_PAGE_ONE = re.compile(r"<!-- after page one -->.*(?=</main>)", re.DOTALL)
_TIGHTER = ("fit-1", "fit-2", "fit-3", "fit-4", "fit-5")
_SMALLER = ("small-1", "small-2", "small-3")


def fitted(page: str, lay_out: Callable[[str], tuple[Any, _Set]], *, short: bool) -> tuple[Any, _Set]:
    """`lay_out` gives WeasyPrint's document for a page, and whatever goes with that."""
    document, companion = lay_out(page)
    classes: list[str] = []
    if _overflows(document):
        # Page one alone is quick to try.
        alone = _AFTER_PAGE_ONE.sub("", page)
        for name in _TIGHTER:
            classes.append(name)
            trial, _ = lay_out(_with_classes(alone, classes))
            if not _overflows(trial):
                break
        document, companion = lay_out(_with_classes(page, classes))
    for name in _SMALLER if short else ():
        if len(document.pages) > MOST_SHORT_PAGES:
            classes.append(name)
            document, companion = lay_out(_with_classes(page, classes))
    return document, companion


def _overflows(document: Any) -> bool:
    return any(_END_OF_PAGE_ONE in page.anchors for page in document.pages[1:])


def _with_classes(page: str, classes: list[str]) -> str:
    return page.replace(_ROOT, f'{_ROOT} class="{" ".join(classes)}"', 1)
