"""The index of several reports: a page for people, and a table for a spreadsheet."""

import csv
import io
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from reportgen.engine.record import Check, Record
from reportgen.errors import printable
from reportgen.reporting import fonts
from reportgen.reporting.html import pages as html
from reportgen.reporting.wording import checks as summary
from reportgen.reporting.wording.conclusion import label_of, scope_of
from reportgen.version import __version__

PAGE, TABLE = "index.html", "index.csv"
OUR_MARKS = {PAGE: b'<meta name="generator" content="reportgen ', TABLE: b"Spec,Report,Number,Revision,"}
"""Each stands near the start of its file."""

_HEADINGS = (
    "Spec,Report,Number,Revision,Title,Verdict,Rated,Errors,Warnings,Closest check,Least margin [%],Fingerprint,Cause,"
    "Conclusion"
)
# Where lists are set with semicolons, Excel starts a new cell at each, within quotes too.
_FORMULA = re.compile(r"""(^|;)(?=[\s"]*[-=+@＝＋－＠])""")


@dataclass(frozen=True)
class Row:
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
        labels = Counter(map(label_of, self.record.findings))
        nouns = {"Error": "error", "Condition": "condition", "Accepted": "accepted warning", "Warning": "warning"}
        counts = [summary.counted(labels[label], noun) for label, noun in nouns.items() if labels[label]]
        return ", ".join(filter(None, (scope_of(self.record), *counts)))

    @property
    def closest(self) -> Check | None:
        """Of the checks of what the gears carry. One that fails comes first, even with no utilisation."""
        deciding = [check for check in self.checks if not check.geometry]
        return max(deciding, key=lambda check: (not check.passed, check.utilisation or 0), default=None)

    @property
    def margin(self) -> str:
        margin = _margin(self.closest) if self.closest else ""
        if isinstance(margin, str):
            return "–"
        return (f"{margin:.1f}" if abs(margin) >= 1 else f"{margin:.2g}").replace("-", "−") + "\u00a0%"

    def safety(self, stem: str) -> str:
        both = [check for check in self.checks if summary.stem_of(check.step) == stem]
        return summary.value_and_limit(min(both, key=lambda check: check.value))[0] if both else "–"


def page_of(rows: Sequence[Row], tally: str, templates: Path | None) -> bytes:
    context = {
        "rows": rows,
        "tally": tally,
        "table": TABLE,
        "version": __version__,
        "titled": summary.titled,
        "font": fonts.data_uri,
    }
    return html.rendered(html.environment(templates), "index.html", context, templates).encode(errors="replace")


def table_of(rows: Sequence[Row]) -> bytes:
    """With a byte order mark, by which Excel knows UTF-8."""
    names = list(dict.fromkeys(_name(check) for row in rows for check in row.checks))
    headings = [
        f"{title}: {word}{f' [{unit}]' if unit else ''}"
        for title, own in names
        for word, unit in (("value", own), ("limit", own), ("margin", "%"))
    ]
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow([*_HEADINGS.split(","), *headings])
    for row in rows:
        cells: list[object] = [row.spec, next(iter(row.files), ""), *map(row.text, ("number", "revision", "title"))]
        cells.append(row.verdict)
        if row.record:
            cells += ["yes" if summary.is_rated(row.record) else "no", row.count("error"), row.count("warning")]
            cells += [summary.titled(row.closest), _margin(row.closest)] if row.closest else ["", ""]
        else:
            cells += [""] * 5
        cells += [row.fingerprint, row.cause, row.conclusion]
        checks = {_name(check): check for check in row.checks}
        for check in map(checks.get, names):
            cells += [_short(check.value), _short(check.limit), _margin(check)] if check else [""] * 3
        writer.writerow(_inert(cell) if isinstance(cell, str) else cell for cell in cells)
    return text.getvalue().encode("utf-8-sig", "replace")


def _name(check: Check) -> tuple[str, str]:
    return summary.titled(check), check.unit


def _short(number: float) -> float:
    return float(f"{number:.6g}") + 0.0


def _margin(check: Check) -> float | str:
    return "" if check.utilisation is None else float(f"{round(100 * (1 - check.utilisation), 9):.4g}") + 0.0


def _inert(text: str) -> str:
    """On one line, and with an apostrophe wherever a spreadsheet could start a formula."""
    return _FORMULA.sub(r"\1'", " ".join(text.split()))
