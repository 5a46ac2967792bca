"""A table that a spec names, read by the headings of its columns."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from reportgen.errors import BadValue, quoted
from reportgen.spec.kinds import Kind, Measure, Reading, folded
from reportgen.spec.named_files import attached, path_beside
from reportgen.spec.numbers import Marks
from reportgen.spec.quantities import MissingUnit, normalised, read_quantity
from reportgen.spec.reader import Spec
from reportgen.spec.tables import MEGABYTES, Row, Table, tables_in
from reportgen.spec.text import read_bytes

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
_WITH_UNIT = re.compile(r"(.*?),? ?(?:\[([^][]*)\]|\(([^()]*)\)| in (\S+)| / (\S+)|(%))")
_NUMBER = re.compile(r"[-+−]?[.,]?[0-9][0-9.,]*(?![0-9.,/])")
_ENDS_IN_DIGIT = re.compile(r"[-+−–0-9.,'’_ eE]*[0-9.]")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}(?![0-9.,eE])")
_HEADER_WITHIN = 100


@dataclass(frozen=True)
class Heading:
    name: str
    unit: str


@dataclass
class Columns:
    spec: Spec
    file: str
    table: Table
    header: Row
    headings: Sequence[Heading]
    known: dict[str, int]
    """The column of each name that was asked for."""
    rows: Sequence[Row]
    _readings: dict[tuple[int, str], Reading] = field(default_factory=dict)

    @property
    def others(self) -> list[int]:
        """The further columns that hold anything."""
        filled = {at for row in self.rows for at, cell in enumerate(row.cells) if cell}
        return sorted(filled - set(self.known.values()))

    def name(self, column: int) -> str:
        return self.headings[column].name if column < len(self.headings) else ""

    def typed(self, row: Row, column: int) -> str:
        """Returns a cell's text with the unit of its heading, unless the cell has its own."""
        unit = self.headings[column].unit
        return f"{row[column]} {unit}" if unit and _ENDS_IN_DIGIT.fullmatch(normalised(row[column])) else row[column]

    def fault(self, row: Row, column: int, cause: str, fix: str) -> None:
        self.spec.fault(self.name(column)[:60] or f"column {column + 1}", cause, fix, row.number, self.file)

    def read(self, row: Row, column: int, kind: Kind) -> Reading | None:
        """Returns None for a cell that cannot be read, which is noted as a fault."""
        if (known := self._readings.get((column, row[column]))) is None:
            try:
                known = self._readings[column, row[column]] = self._reading(row, column, kind)
            except MissingUnit as error:
                fix = f"{error.fix}, in brackets after the heading"
                self.fault(self.header, column, "this column has no unit", fix)
            except BadValue as error:
                self.fault(row, column, error.cause, error.fix)
        return known

    def _reading(self, row: Row, column: int, kind: Kind) -> Reading:
        if not (text := self.typed(row, column)):
            raise BadValue("this cell is empty", "fill it in, or delete the row")
        if isinstance(kind, Measure) and (unit := self.headings[column].unit) and text == row[column]:
            # The cell has its own unit, but a heading such as "torque (wheel)" must not pass for the pinion's.
            try:
                read_quantity(f"1 {unit}", kind.unit, Marks())
            except BadValue:
                self.fault(
                    self.header, column, f"{quoted(unit)} is not a unit of this column", "remove it from the heading"
                )
        if self.table.points_may_group and _THOUSANDS.match(text) and _reads(text.replace(".", "", 1), kind):
            return kind.read(text, Marks(comma=True))
        return kind.read(text, self.table.marks)


def _reads(text: str, kind: Kind) -> bool:
    try:
        kind.read(text, Marks())
    except BadValue:
        return False
    return True


def _heading(cell: str) -> Heading:
    found = _WITH_UNIT.fullmatch(cell)
    return Heading(found[1], next(filter(None, found.groups()[1:]), "").strip(" -–")) if found else Heading(cell, "")


def read_columns(spec: Spec, key: str, words: Mapping[str, Collection[str]], required: Sequence[str]) -> Columns | None:
    """`words` holds the further spellings of each column's name. Returns None if there are faults, which are noted."""
    name = str(spec.entries[key].value)
    names = {folded(word): column for column, spellings in words.items() for word in (column, *spellings)}
    try:
        path = path_beside(name, spec.path.parent)
    except BadValue as error:
        spec.fault(key, error.cause, error.fix)
        return None
    try:
        data = read_bytes(path, MEGABYTES)
        table, header_at = _with_header(tables_in(data), names, required)
    except BadValue as error:
        spec.fault(key, f"{quoted(name)}: {error.cause}", error.fix)
        return None
    spec.files.append(attached(name, data, _XLSX if table.sheet else "text/csv"))
    if table.code_page:
        spec.code_pages[f"The table of {key}"] = table.code_page
    columns = _columns_below(header_at, table, spec, str(spec.path.parent / name))
    if _find_named_columns(columns, names) and _all_have_headings(columns):
        return columns
    return None


def _columns_below(header_at: int, table: Table, spec: Spec, file: str) -> Columns:
    """Parts the headings and their units from the rows of values. A header that is repeated further down is dropped."""
    header, rows = table.rows[header_at], table.rows[header_at + 1 :]
    headings = [_heading(cell) for cell in header.cells]
    if rows and _names_units(rows[0], headings):
        units, rows = rows[0], rows[1:]
        headings = [Heading(one.name, one.unit or units[at].strip("[]()")) for at, one in enumerate(headings)]
    rows = tuple(row for row in rows if row.cells != header.cells)
    return Columns(spec, file, table, header, headings, {}, rows)


def _find_named_columns(columns: Columns, names: Mapping[str, str]) -> bool:
    """Fills `columns.known`. Notes a fault and returns False if two columns hold the same."""
    for at, heading in enumerate(columns.headings):
        name = names.get(folded(heading.name))
        if name in columns.known:
            columns.fault(columns.header, at, f"a second column holds the {name}", "keep one of them")
            return False
        if name:
            columns.known[name] = at
    return True


def _all_have_headings(columns: Columns) -> bool:
    """Notes a fault and returns False if a column without a heading holds a value."""
    for at in columns.others:
        if not columns.name(at):
            row = next(row for row in columns.rows if row[at])
            fix = "give it one; if a number has a comma in it, put semicolons between the columns"
            columns.fault(row, at, "this column holds a value, and has no heading", fix)
            return False
    return True


def _names_units(row: Row, headings: Sequence[Heading]) -> bool:
    """Whether the row below the header holds the units."""
    units = [(row[at].strip("[]()"), heading.unit) for at, heading in enumerate(headings) if row[at]]
    adds_or_repeats = any(not known for _, known in units) or all(unit == known for unit, known in units)
    return adds_or_repeats and not any(map(_NUMBER.match, row.cells))


def _with_header(tables: Sequence[Table], names: Mapping[str, str], required: Sequence[str]) -> tuple[Table, int]:
    def header_of(table: Table) -> int | None:
        named = (
            {names.get(folded(_heading(cell[:200]).name)) for cell in row.cells} for row in table.rows[:_HEADER_WITHIN]
        )
        return next((at for at, columns in enumerate(named) if columns >= set(required)), None)

    found = [(table, at) for table in tables if (at := header_of(table)) is not None]
    if len(found) > 1:
        sheets = ", ".join(quoted(table.sheet) for table, _ in found)
        raise BadValue(f"several sheets hold such a table: {sheets}", "keep one of them, or hide the others")
    if not found:
        fix = "put these names in one row above the values, each with its unit in brackets"
        raise BadValue(f"no row names the columns {' and '.join(required)}", fix)
    return found[0]
