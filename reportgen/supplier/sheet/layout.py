"""Finds a data sheet's header, and tells which quantity each row below it states."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from reportgen.errors import BadValue, quoted
from reportgen.spec.tables import Row, Table
from reportgen.supplier.sheet.rows import BY_NAME, BY_SYMBOL, Quantity, name_key
from reportgen.supplier.words import symbol_key

_HEADINGS = {
    "name": "name quantity parameter description designation item property characteristic feature größe kenngröße "
    "bezeichnung benennung merkmal beschreibung",
    "hint": "howtofillin",
    "symbol": "symbol sym formelzeichen zeichen kurzzeichen",
    "unit": "unit units einheit maßeinheit",
    "first": "pinion ritzel gear1 wheel1 rad1 zahnrad1 kleinrad",
    "second": "wheel gear rad gear2 wheel2 rad2 zahnrad2 großrad gegenrad bullgear gearwheel ringgear hohlrad",
    "third": "gear3 wheel3 rad3 zahnrad3 planet idler zwischenrad",
    "both": "value pair both common mesh wert paar radpaar gemeinsam",
    "remark": "remark remarks note notes comment comments bemerkung bemerkungen anmerkung hinweis",
}
_MOST_COLUMNS = 50
_ROLES = {name_key(word): role for role, headings in _HEADINGS.items() for word in headings.split()}
_GEAR_WORDS = (
    re.compile(r"(?i)\b(?:(?:of|at) (?:the )?|des |am )?(?:pinion|ritzels?|(?:gear|wheel|rad) ?1)\b|^ritzel"),
    re.compile(r"(?i)\b(?:(?:of|at) (?:the )?|des |am )?(?:(?:gear|wheel|rad) ?2|wheel|gear$|rad|rades)\b"),
)
_ALIKE = re.compile(
    r"b_i|.*_star_i|R[az]_.*|(material|treatment|rack|E|nu|sigma_(.lim|S))_i|gear\.(grade|mat|int|sig).*"
)
"""What both gears often share, so that one value for the pair may stand for each."""
_USUAL_TEST = re.compile(r" *\(?A ?/ ?8[.,]3 ?/ ?90\)?")
_BOUND = re.compile("(?i)max|min|peak|zul")
_BARE_NUMBER = re.compile(r"[-+−–]?[0-9.,'’ ]+(?:[eE][-+]?[0-9]+|(?:±|\+/-) ?[0-9.,]+)?")
_ASIDE = re.compile(r"[(\[]([^()\[\]]*)[)\]]")
_STANDARD = re.compile(r"(?i)(?:\b(?:to|per|nach|acc\.?|according to) )?\b((?:DIN|ISO|AGMA|JIS|GOST)\b[^()\[\]]*)")
_UNIT_LIKE = re.compile(
    r"(?i)-?|[mcuµμ]?m|in|inch|°[CF]?|deg|grad|rad|[kM]?W|hp|k?N.?m?|h|[MG]Pa|[kp]si|rpm|H[BRV]\w?|[^/]*/[^/]*|N/mm/[uµμ]m|min.*1"
)


@dataclass(frozen=True)
class Entry:
    row: int
    label: str
    quantity: Quantity | None
    values: tuple[str, str]
    """Of the first and the second gear column, each with its unit."""
    remark: str = ""
    standard: str = ""
    """One that the row's name cites."""
    trouble: str = ""
    """Why the row cannot be used, though its quantity is known."""
    by_symbol: bool = False
    """It has a name too, which is not known."""

    @property
    def place(self) -> str:
        return f"row {self.row}{f': {self.remark}' if self.remark else ''}"


@dataclass(frozen=True)
class Layout:
    table: Table
    header: Row
    roles: tuple[str, ...]
    """Of each column; empty where the heading is unknown."""

    def cells(self, row: Row, role: str) -> list[str]:
        return [row[column][:300] for column, each in enumerate(self.roles) if each == role and row[column]]

    def heading(self, role: str) -> str:
        return "".join(self.cells(self.header, role))

    def entries(self) -> Iterator[Entry]:
        """The rows that state a value. Headings, merged across the sheet or not, state none."""
        for row in self.table.rows:
            if row.number <= self.header.number or len(set(filter(None, row.cells))) < 2:
                continue
            if not {"first", "second"} <= set(roles := _roles(row)):
                yield from filter(None, [self._entry(row)])
            elif any(self.roles[roles.index(role) :][:1] != (role,) for role in ("first", "second")):
                raise BadValue(f"row {row.number} is a second header, with other columns", "keep one order of columns")

    def _entry(self, row: Row) -> Entry | None:
        first, second, both, unit = ("".join(self.cells(row, role)[:1]) for role in ("first", "second", "both", "unit"))
        if not (first or second or both):
            return None
        names = [_USUAL_TEST.sub("", name) for name in self.cells(row, "name")]
        symbols = self.cells(row, "symbol")
        label, standard = " ".join(dict.fromkeys(names + symbols)), _STANDARD.search(" ".join(names))
        asides = [aside.strip() for name in names for aside in _ASIDE.findall(_STANDARD.sub("", name))]
        units = [aside for aside in asides if _UNIT_LIKE.fullmatch(aside)]
        unit = _ASIDE.sub(r"\1", unit) if _ASIDE.fullmatch(unit) else unit or "".join(units[:1])
        symbols += [aside for aside in asides if aside not in units and _by_symbol(aside)]
        bare = [
            _ASIDE.sub(
                lambda aside: " " if aside[1].strip() in (*units, *symbols, "") else aside[0], _STANDARD.sub("", name)
            )
            for name in names
        ]
        quantity, gear, trouble = _meaning([name.strip() for name in bare], symbols)
        if both and {first, second} - {"", both}:
            trouble = "it has a value for the pair, and another for a gear"
        elif both and gear is None and quantity and quantity.of_gear and not _ALIKE.fullmatch(quantity.target):
            trouble = "it does not say which gear it means"
        if len(row.cells) > len(self.roles) and row[len(self.roles)].isdecimal():
            trouble = "it has more cells than the header, as if a decimal comma had split a number"
        values = [first or both, second or both]
        if gear is not None and quantity and quantity.of_gear:
            if len(set(filter(None, values))) > 1:
                trouble = "it names one gear, and has a value for each"
            values = [max(values) if at == gear else "" for at in (0, 1)]
        pinion, wheel = (_with_unit(value, unit) for value in values)
        by_symbol = bool(names) and not _named(bare)
        remark = "; ".join(self.cells(row, "remark"))
        return Entry(
            row.number,
            label or "no name",
            quantity,
            (pinion, wheel),
            remark,
            standard[1] if standard else "",
            trouble,
            by_symbol,
        )


def _with_unit(value: str, unit: str) -> str:
    """A cell with a unit of its own keeps it."""
    unit = {"grad": "deg", "1": "", "-": "", "stück": "", "pcs": ""}.get(unit.casefold(), unit)
    return f"{value} {unit}".strip() if _BARE_NUMBER.fullmatch(value) else value


def _by_symbol(text: str) -> tuple[Quantity, int | None] | None:
    """The quantity, and the gear if the symbol ends in its number."""
    for key, gear in (
        (symbol_key(text), None),
        *((symbol_key(text)[:-1], at) for at in (0, 1) if text[-1:] == "12"[at]),
    ):
        # Letter case tells d from D and n from N. Longer symbols are unmistakable in any case.
        alike = {
            each.target: each for other, each in BY_SYMBOL.items() if len(key) > 1 and other.lower() == key.lower()
        }
        if quantity := BY_SYMBOL.get(key) or (next(iter(alike.values())) if len(alike) == 1 else None):
            return quantity, gear
    return None


def _by_name(text: str) -> tuple[Quantity, int | None] | None:
    """A name may be in two languages, name a gear, or have its symbol behind it."""
    if quantity := BY_NAME.get(name_key(text)):
        return quantity, None
    for gear, word in enumerate(_GEAR_WORDS):
        if word.search(text) and (quantity := BY_NAME.get(name_key(word.sub("", text)))):
            return quantity, gear
    name, _, last = text.rpartition(" ")
    if (quantity := BY_NAME.get(name_key(name))) and (found := _by_symbol(last)) and found[0].target == quantity.target:
        return found
    parts = [_by_name(part.strip()) for part in text.split("/")] if text.count("/") == 1 else [None]
    known = [part for part in parts if part]
    return known[0] if len(known) == 2 and known[0][0].target == known[1][0].target else None


def _named(names: Sequence[str]) -> list[tuple[Quantity, int | None]]:
    return [found for name in map(str.strip, names) if (found := _by_name(name) or _by_symbol(name))]


def _meaning(names: Sequence[str], symbols: Sequence[str]) -> tuple[Quantity | None, int | None, str]:
    named = _named(names)
    signed = [found for symbol in symbols if (found := _by_symbol(symbol))]
    # Under an unknown name a symbol may mean something else: b for a keyway's width, T for a peak torque.
    if not named and (
        not signed or (any(names) and max(len(symbol_key(symbol).rstrip("12")) for symbol in symbols) < 2)
    ):
        return None, None, ""
    quantity = (named or signed)[0][0]
    spellings = {symbol_key(symbol).lower() for symbol in quantity.symbols}
    for symbol in symbols:
        other = found[0].target != quantity.target if (found := _by_symbol(symbol)) else _BOUND.search(symbol)
        if other and symbol_key(symbol).lower() not in spellings:
            return quantity, None, f"its name and its symbol {quoted(symbol)} mean different things"
    if any(found[0].target != quantity.target for found in named):
        return quantity, None, "its names mean different things"
    if len(gears := {gear for _, gear in named + signed if gear is not None}) > 1:
        return quantity, None, "its name and its symbol mean different gears"
    return quantity, next(iter(gears), None), ""


def _roles(row: Row) -> tuple[str, ...]:
    def role(cell: str) -> str:
        found = {
            _ROLES.get(name_key(part), "")
            for part in (cell, *re.split(r"[/()\[\]]", cell), re.sub(r" z?[12]$", "", cell))
        }
        # "Gear 1" is the first gear, though "Gear" alone is the second.
        return _ROLES.get(name_key(cell)) or next((each for each in _HEADINGS if each in found), "")

    return tuple(role(cell[:100]) for cell in row.cells[:_MOST_COLUMNS])


def layout_of(table: Table) -> Layout | None:
    for above, row in pairwise((Row(0, ()), *table.rows[:200])):
        roles = list(_roles(row))
        if "first" in roles and "second" in roles:
            if "third" in roles or roles.count("first") > 1 or roles.count("second") > 1:
                raise BadValue(
                    f"the header in row {row.number} has more than two gear columns", "keep one pair on each sheet"
                )
            # A header of two rows has only the gears in its second.
            for at, role in enumerate(_roles(above)[: len(roles)]):
                roles[at] = role if role in ("name", "symbol", "unit") and not row[at] else roles[at]
            return _with_names(table, row, roles)
    for row in table.rows[:200]:
        if (roles := list(_roles(row))).count("both") == 1 and not {"first", "second", "third"} & set(roles):
            layout = _with_names(table, row, roles)
            if {"name", "symbol"} & set(layout.roles):
                return layout
    return None


def _with_names(table: Table, header: Row, roles: list[str]) -> Layout:
    """The column of names often has no heading, or the sheet's title."""
    if "name" not in roles:
        below = [row for row in table.rows[:400] if row.number > header.number]
        counts = {at: sum(name_key(row[at]) in BY_NAME for row in below) for at, role in enumerate(roles) if not role}
        if any(counts.values()):
            roles[max(counts, key=counts.__getitem__)] = "name"
    return Layout(table, header, tuple(roles))
