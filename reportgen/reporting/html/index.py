"""The index of several reports: a page for people, and a table for a spreadsheet."""

import csv
import io
import re
from collections import Counter
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from reportgen.engine.checks import Check
from reportgen.engine.gears import PINION_AND_WHEEL, stem_of, titled
from reportgen.engine.record import Record
from reportgen.errors import printable
from reportgen.reporting import fonts
from reportgen.reporting.html import pages
from reportgen.reporting.wording.checks import counted, outline_in, value_and_limit
from reportgen.reporting.wording.conclusion import Standing, scope_of, standing_of
from reportgen.version import __version__

PAGE, TABLE = "index.html", "index.csv"
OUR_MARKS = {PAGE: b'<meta name="generator" content="reportgen ', TABLE: b"Spec,Report,Number,Revision,"}
"""These bytes stand near the start of a file that we wrote."""

_HEADINGS = (
    "Spec,Report,Number,Revision,Title,Verdict,Rated,Errors,Warnings,Closest check,Least margin [%],Fingerprint,Cause,"
    "Conclusion"
)
# Where lists are set with semicolons, Excel starts a new cell at each, within quotes too.
_FORMULA = re.compile(r"""(^|;)(?=[\s"]*[-=+@＝＋－＠])""")
_COUNTED = {
    Standing.ERROR: "error",
    Standing.CONDITION: "condition",
    Standing.ACCEPTED: "accepted warning",
    Standing.WARNING: "warning",
}


class CheckName(NamedTuple):
    title: str
    unit: str


@dataclass(frozen=True)
class IndexRow:
    spec: str
    record: Record | None
    files: tuple[str, ...] = ()
    cause: str = ""

    @property
    def verdict(self) -> str:
        return self.record.verdict if self.record else "refused"

    @property
    def conclusion(self) -> str:
        return self.record.concluded if self.record else "refused"

    @property
    def fingerprint(self) -> str:
        return self.record.fingerprint if self.record else ""

    @property
    def checks(self) -> tuple[Check, ...]:
        return self.record.checks if self.record else ()

    def text(self, name: str) -> str:
        return printable(self.record.document.get(name, "")) if self.record else ""

    def count(self, severity: str) -> int:
        return sum(found.severity == severity for found in self.record.findings) if self.record else 0

    @property
    def remark(self) -> str:
        if self.record is None:
            return ""
        found = Counter(map(standing_of, self.record.findings))
        counts = [counted(found[standing], noun) for standing, noun in _COUNTED.items() if found[standing]]
        return ", ".join(filter(None, (scope_of(self.record), *counts)))

    @property
    def closest(self) -> Check | None:
        """The check of what the gears carry that is nearest to its limit.

        One that fails comes first, even with no utilisation.
        """
        deciding = [check for check in self.checks if not check.geometry]
        return max(deciding, key=lambda check: (not check.passed, check.utilisation or 0), default=None)

    @property
    def margin(self) -> str:
        margin = _margin(self.closest) if self.closest else ""
        if isinstance(margin, str):
            return "–"
        return (f"{margin:.1f}" if abs(margin) >= 1 else f"{margin:.2g}").replace("-", "−") + "\u00a0%"

    @property
    def closest_title(self) -> str:
        return titled(self.closest, self.record.gear_names) if self.record and self.closest else ""

    @property
    def checks_by_name(self) -> dict[CheckName, Check]:
        if self.record is None:
            return {}
        return {CheckName(titled(check, self.record.gear_names), check.unit): check for check in self.checks}

    @property
    def pitting_safety(self) -> str:
        return self._lowest(outline_in(self.record).pitting_safeties if self.record else ())

    @property
    def root_safety(self) -> str:
        return self._lowest(outline_in(self.record).root_safeties if self.record else ())

    def safety(self, stem: str) -> str:
        """Templates of version 0.2.0 ask for a safety factor by its id."""
        return self._lowest([check.step for check in self.checks if stem_of(check.step) == stem])

    def _lowest(self, steps: Collection[str]) -> str:
        checks = [check for check in self.checks if check.step in steps]
        return value_and_limit(min(checks, key=lambda check: check.value)).value if checks else "–"


def page_of(rows: Sequence[IndexRow], tally: str, templates: Path | None) -> bytes:
    context = {
        "rows": rows,
        "tally": tally,
        "table": TABLE,
        "version": __version__,
        # Templates of version 0.2.0 use it in place of `row.closest_title`.
        "titled": partial(titled, names=PINION_AND_WHEEL),
        "font": fonts.data_uri,
    }
    return pages.rendered(pages.environment(templates), "index.html", context, templates).encode(errors="replace")


def table_of(rows: Sequence[IndexRow]) -> bytes:
    """The table starts with a byte order mark, by which Excel knows UTF-8."""
    names = list(dict.fromkeys(name for row in rows for name in row.checks_by_name))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow([*_HEADINGS.split(","), *(heading for name in names for heading in _check_headings(name))])
    for row in rows:
        cells, checks = _general_cells(row), row.checks_by_name
        for name in names:
            cells += _check_cells(checks.get(name))
        writer.writerow(_inert(cell) if isinstance(cell, str) else cell for cell in cells)
    return text.getvalue().encode("utf-8-sig", "replace")


def _general_cells(row: IndexRow) -> list[object]:
    """The cells under `_HEADINGS`."""
    cells: list[object] = [row.spec, next(iter(row.files), ""), *map(row.text, ("number", "revision", "title"))]
    cells.append(row.verdict)
    if row.record:
        cells += ["yes" if outline_in(row.record).rated.strength else "no", row.count("error"), row.count("warning")]
    else:
        cells += ["", "", ""]
    margin = _margin(row.closest) if row.closest else ""
    return [*cells, row.closest_title, margin, row.fingerprint, row.cause, row.conclusion]


def _check_headings(name: CheckName) -> list[str]:
    unit = f" [{name.unit}]" if name.unit else ""
    return [f"{name.title}: value{unit}", f"{name.title}: limit{unit}", f"{name.title}: margin [%]"]


def _check_cells(check: Check | None) -> list[object]:
    return [_short(check.value), _short(check.limit), _margin(check)] if check else ["", "", ""]


def _short(number: float) -> float:
    return float(f"{number:.6g}") + 0.0


def _margin(check: Check) -> float | str:
    return "" if check.utilisation is None else float(f"{round(100 * (1 - check.utilisation), 9):.4g}") + 0.0


def _inert(text: str) -> str:
    """The text on one line, and with an apostrophe wherever a spreadsheet could start a formula."""
    return _FORMULA.sub(r"\1'", " ".join(text.split()))
