"""The rows of a table, whichever kind of file they come from."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal, TypeAlias

from reportgen.errors import BadValue, listed, quoted
from reportgen.spec.numbers import Marks

MOST_CELLS = 5_000_000
TOO_WIDE = BadValue(f"the table has more than {MOST_CELLS:,} cells", "keep only the columns that are needed")
STALE_RESULTS = (
    "are marked to be recalculated, so their saved results may be out of date. Open the workbook in a spreadsheet "
    "program, recalculate all its formulas, and save it."
)
Cause: TypeAlias = Literal["hidden", "struck out"]

_DASHES = ("-", "--", "–", "—", "−")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,eE])")


@dataclass(frozen=True, slots=True)
class Row:
    number: int
    """Rows are counted as an editor or a spreadsheet counts them."""
    cells: tuple[str, ...]
    """Trimmed, and without the empty ones at the end. A dash is empty; merged cells all hold their one text."""

    @classmethod
    def of(cls, number: int, cells: Iterable[str]) -> "Row":
        texts = ["" if (text := " ".join(cell.split())) in _DASHES else text for cell in cells]
        while texts and not texts[-1]:
            texts.pop()
        return cls(number, tuple(texts))

    def __getitem__(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(frozen=True)
class Omission:
    """A row, column or cell of a workbook that holds something, and that its reader does not see or is to ignore."""

    kind: Literal["row", "column", "cell"]
    name: str
    """As a spreadsheet names it: 3, B or B3."""
    cause: Cause
    last_row: int


@dataclass(frozen=True)
class Table:
    rows: tuple[Row, ...]
    """Empty rows are left out. Titles and header are included."""
    marks: Marks
    sheet: str = ""
    code_page: str = ""
    """It is set only if it had to be inferred."""
    separator: str = ""
    points_may_group: bool = False
    """A cell is typed like 1.400, and none has a point that can only mark decimals."""
    omissions: tuple[Omission, ...] = ()
    whole_rows: Mapping[int, Row] = field(default_factory=dict)
    """The rows that lost something to an omission, as they are stored, by their number."""
    unreadable: Mapping[tuple[int, int], BadValue] = field(default_factory=dict)
    """By row number and column index. Such a cell is refused only where it is used."""
    unshown_zeros: frozenset[tuple[int, int]] = frozenset()
    """These cells are empty in `rows`, since their format shows a zero as nothing or as a dash."""
    stale_results: bool = False
    """The workbook has formulas, and asks to be calculated when it is opened."""
    hidden_sheets: tuple[str, ...] = ()


def omitted(omissions: Iterable[Omission], hidden_sheets: Iterable[str] = ()) -> str:
    """As in "rows 3 and 4 (hidden); cell B7 (struck out)"."""
    groups: dict[tuple[str, str], list[str]] = {}
    for one in omissions:
        groups.setdefault((one.kind, one.cause), []).append(one.name)
    for name in hidden_sheets:
        groups.setdefault(("sheet", "hidden"), []).append(quoted(name))
    return "; ".join(
        f"{kind}{'s' if len(names) > 1 else ''} {listed(names, 8)} ({cause})" for (kind, cause), names in groups.items()
    )


def looks_grouped(text: str) -> bool:
    """Whether it starts with a number such as 1.400, which is 1400 in much of the world."""
    return bool(_THOUSANDS.match(text))


def points_may_group(cells: Iterable[str]) -> bool:
    texts = set(cells)
    return any(map(looks_grouped, texts)) and not _has_decimal_point(texts)


def _has_decimal_point(cells: Iterable[str]) -> bool:
    swapped = (
        cell.translate(str.maketrans(".,", ",.")) for cell in cells if re.match(r"[-+−]? ?[0-9 '’,]*\.[0-9]", cell)
    )
    return Marks.among(swapped).comma


def marks_of(cells: Iterable[str], semicolons: bool = False) -> Marks:
    # The point of a heading such as "1. Geometry" marks no decimals.
    numbers = [cell for cell in set(cells) if re.match(r"[-+−]? ?[0-9 '’]*[.,][0-9]", cell)]
    marks = Marks.among(numbers)
    if not semicolons:
        return marks
    commas = any(re.match(r"[^a-zA-Z]*,[0-9]", cell) for cell in numbers)
    return marks if (_has_decimal_point(numbers) and not marks.comma) or not commas else Marks(comma=True)
