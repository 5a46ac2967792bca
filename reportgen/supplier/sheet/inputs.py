"""A gear data sheet: a row for each quantity, and a column for each gear."""

import re
from collections.abc import Sequence
from dataclasses import replace

from reportgen.engine.declarations import of_gear
from reportgen.errors import BadValue, quoted
from reportgen.spec.keys import GEARS
from reportgen.spec.numbers import read_number
from reportgen.spec.rows import STALE_RESULTS, Table, omitted
from reportgen.supplier import features
from reportgen.supplier.draft import PATHS, Draft, FigureCount, GearOrder, Statement, pinion_first
from reportgen.supplier.sheet.blank import ORIGIN
from reportgen.supplier.sheet.entries import SheetEntry, entries_of, unseen_entries_of
from reportgen.supplier.sheet.layout import SheetLayout, layout_of
from reportgen.supplier.sheet.quantities import name_key
from reportgen.supplier.sheet.values import ABSENT, Statements, put_into

_BLANK = "start from the sheet that 'reportgen init data-sheet' writes"
_MOST_ROWS = 2000
_FEATURES = {
    "protuberan": features.PROTUBERANCE,
    "tipchamfer|kopfkantenbruch": features.TIP_CHAMFER,
    "doublehelical|herringbone|doppelschraeg|pfeilverzahn": features.DOUBLE_HELICAL,
    "pittingpermitted|limitedpitting|gruebchenbildung": features.LIMITED_PITTING,
    "loadspectrum|dutycycle|lastkollektiv": features.LOAD_SPECTRUM,
    "crowning|balligkeit|endrelief|endruecknahme|helixcorrection": features.FLANK_MODIFICATIONS,
}
_LOOK_ALIKES = {
    "beta": "helixangle|schraegungswinkel",
    "alpha_n": "pressureangle|eingriffswinkel",
    "x_1": "shift|addendummod|profilversch|correction|^x$",
    "x_2": "shift|addendummod|profilversch|correction|^x$",
    "a": "centredist|achsabst",
    "K_A": "applicationfactor|servicefactor|anwendungsfaktor|betriebsfaktor",
}
"""An unknown row with such a word may state the step, which must then not fall back on its default."""
_MAY_STATE = {
    "L_h": "life|hours|dauer|standzeit",
    "A": "quali|accura|grade|class",
    "nu_40": "visco|visko|oil|lubric|schmier",
    "theta_oil": "temperat",
    "Rz_H_1": "rough|rauh|finish",
    "Rz_H_2": "rough|rauh|finish",
    "d_a_1": "tip|outside|kopf",
    "d_a_2": "tip|outside|kopf",
    "E_1": "modulus|emodul",
    "E_2": "modulus|emodul",
    "S_Hmin": "required|minimum|mindest",
    "S_Fmin": "required|minimum|mindest",
}
"""An unknown row with such a word may state the step. Its default is taken, but accuses nobody."""
_OTHER_GEARS = re.compile(r"(?i)\b(bevel|worm|hypoid|kegelrad\w*|schnecke\w*)\b")
_SIDES = ("(?i)input|antrieb", "(?i)output|abtrieb")
"""In a reducer, the pinion is on the input side and the wheel on the output side."""


def read_sheet(draft: Draft, tables: Sequence[Table]) -> None:
    layout = _chosen_layout(draft, tables)
    _read_titles(draft, layout)
    _name_source_and_unused(draft, layout, tables)
    draft.marks = layout.table.marks
    entries = list(entries_of(layout))
    teeth = _signed_teeth(draft, layout, entries)
    order = pinion_first(teeth)
    if order.swapped:
        draft.remarks.append(
            "The sheet's first gear is the larger, and so the wheel here. The claims follow that order."
        )
    stated: dict[str, Statements] = {}
    for entry in entries:
        if entry.quantity is None:
            _leave_out_unknown(draft, entry)
        elif _names_another_gear(layout, entry, order):
            _leave_out_ambiguous(draft, entry)
        else:
            _collect(draft, stated, entry, entry.quantity.target, order)
    _doubt_what_is_unseen(draft, layout, stated, order)
    put_into(draft, stated, entries, order, internal=min(teeth) < 0)
    _doubt_look_alikes(draft, entries)
    _count_figures(draft, entries)


def _collect(draft: Draft, stated: dict[str, Statements], entry: SheetEntry, target: str, order: GearOrder) -> None:
    """Adds a row's values to what is stated for each gear."""
    if entry.by_symbol:
        draft.remarks.append(f"Row {entry.row}, {quoted(entry.label)}, has an unknown name and is taken by its symbol.")
    is_grade = target == "gear.grade"
    for number, column in zip(GEARS, order, strict=True):
        value = entry.values[column]
        if not value:
            continue
        target_of_gear = _target_of_gear(target, number)
        if entry.trouble:
            draft.doubt("A" if is_grade else target_of_gear, entry.trouble, entry.place)
            continue
        if is_grade:
            value += f" {entry.standard}".rstrip()
        stated.setdefault(target_of_gear, []).append(Statement(value, entry.place))


def _doubt_what_is_unseen(draft: Draft, layout: SheetLayout, stated: dict[str, Statements], order: GearOrder) -> None:
    """A value that is hidden or struck out is not read. Nor may a default stand in for it unnoticed."""
    table = layout.table
    below = [one for one in table.omissions if one.last_row > layout.header.number]
    if left_out := omitted(below, table.hidden_sheets):
        draft.left_out.append(f"Of the workbook: {left_out}.")
    if table.stale_results:
        draft.remarks.append(f"The workbook's formulas {STALE_RESULTS}")
    for entry in unseen_entries_of(layout):
        assert entry.quantity
        target = entry.quantity.target
        lacking = list(entry.values)
        for number, column in zip(GEARS, order, strict=True):
            if _target_of_gear(target, number) in stated:
                lacking[column] = ""
        _collect(draft, stated, replace(entry, values=tuple(lacking)), target, order)


def _target_of_gear(target: str, number: str) -> str:
    return of_gear(target, number).replace("gear.", f"{GEARS[number]}.")


def _doubt_look_alikes(draft: Draft, entries: Sequence[SheetEntry]) -> None:
    for entry in entries:
        if entry.quantity is None:
            keys = [name_key(entry.label), *entry.label.split()[-1:]]
            for step, pattern in _LOOK_ALIKES.items():
                if PATHS[step] not in draft.inputs and any(re.search(pattern, key) for key in keys):
                    draft.doubted.add(PATHS[step])
            for step, pattern in _MAY_STATE.items():
                if PATHS[step] not in draft.inputs and step not in draft.claims and re.search(pattern, keys[0]):
                    draft.may_differ(f"row {entry.row} of the sheet, which the import could not read", step)


def _count_figures(draft: Draft, entries: Sequence[SheetEntry]) -> None:
    """A value that stands for both gears counts once."""
    left_out = {int(row) for row in re.findall(r"(?i)\brow ([0-9]+)", " ".join(draft.left_out))}
    figures = {entry.row: len({value for value in entry.values if re.search("[0-9]", value)}) for entry in entries}
    used = sum(count for row, count in figures.items() if row not in left_out)
    draft.count = FigureCount(used, sum(figures.values()))


def _chosen_layout(draft: Draft, tables: Sequence[Table]) -> SheetLayout:
    layouts = [layout for table in tables if (layout := layout_of(table))]
    if not layouts:
        cause = (
            "this is not a REXS model, KISSsoft report or data sheet: no row has headings for a pinion and a wheel, "
            "or for a value"
        )
        if any(table.omissions or table.hidden_sheets for table in tables):
            cause += "; what is hidden or struck out is not read"
        raise BadValue(cause if any(table.rows for table in tables) else "the table is empty", _BLANK)
    names = [f"sheet {quoted(each.table.sheet)}" if each.table.sheet else "the one pair" for each in layouts]
    layout = layouts[draft.choose(names)]
    if len(layout.table.rows) > _MOST_ROWS:
        raise BadValue(f"the sheet has more than {_MOST_ROWS:,} rows, and so is not that of one pair", _BLANK)
    return layout


def _read_titles(draft: Draft, layout: SheetLayout) -> None:
    titles = " ".join(cell for row in layout.titles() for cell in dict.fromkeys(row.cells))
    if (other := _OTHER_GEARS.search(titles)) and not re.search("(?i)helical|spur|stirnrad", titles):
        raise BadValue(f"the title names {quoted(other[0])} gears", "reportgen imports spur and helical gears only")
    if re.search("doublehelical|herringbone|doppelschraeg", name_key(titles)):
        features.note(draft, features.DOUBLE_HELICAL)
    for row in layout.titles():
        title = " ".join(filter(None, dict.fromkeys(row.cells)))
        if title.startswith(ORIGIN) and title != ORIGIN:
            draft.put("document.notes", title, f"row {row.number}")


def _name_source_and_unused(draft: Draft, layout: SheetLayout, tables: Sequence[Table]) -> None:
    draft.source = "a data sheet"
    if layout.table.sheet:
        draft.source += f", sheet {quoted(layout.table.sheet)}"
    for heading, role in zip(layout.header.cells, layout.roles, strict=False):
        if heading and not role:
            draft.unused.append(f"the column {quoted(heading)}")
    draft.unused += [f"the sheet {quoted(table.sheet)}" for table in tables if table is not layout.table]


def _signed_teeth(draft: Draft, layout: SheetLayout, entries: Sequence[SheetEntry]) -> list[float]:
    """Returns the number of teeth in each gear column. A ring's is negative, even where the sheet gives none."""
    teeth = _stated_teeth(draft, entries)
    is_ring = [False, bool(re.search("(?i)ring|hohl", layout.heading("second")))]
    for entry in entries:
        for column, value in enumerate(entry.values):
            if entry.states("gear.internal") and not ABSENT.fullmatch(value):
                is_ring[column] = True
    if all(is_ring):
        # One cell stands for the pair, so the larger gear is the ring.
        is_ring = [teeth[0] > teeth[1], teeth[0] <= teeth[1]]
    for column in (0, 1):
        if is_ring[column]:
            teeth[column] = -abs(teeth[column]) or -1
    return teeth


def _stated_teeth(draft: Draft, entries: Sequence[SheetEntry]) -> list[float]:
    rows = [entry for entry in entries if entry.states("z_i")]
    if not rows:
        raise BadValue("the data sheet states no numbers of teeth", "name their row 'Number of teeth', and fill it in")
    teeth = [0.0, 0.0]
    for entry in rows:
        for column, value in enumerate(entry.values):
            if not teeth[column] and re.match(r"[-+−–]? ?[0-9]+(?:[.,]0+)?$", value):
                teeth[column] = read_number(re.split("[.,]", value)[0], draft.marks).value
    return teeth


def _names_another_gear(layout: SheetLayout, entry: SheetEntry, order: GearOrder) -> bool:
    """A lone value is often typed into the leftmost column, whichever gear it is of."""
    names_a_gear = re.search(r"(?i)pinion|ritzel|(wheel|rad)\b(?! ?[12])", entry.label)
    if names_a_gear and order.swapped and "1" in layout.heading("first"):
        return True
    side = next((side for side, word in enumerate(_SIDES) if re.search(word, entry.label)), None)
    if side is None or not entry.quantity or not entry.quantity.of_gear or "first" not in layout.roles:
        return False
    left, right = (0, 1) if layout.roles.index("first") < layout.roles.index("second") else (1, 0)
    return not entry.values[right] and order[side] != left


def _leave_out_ambiguous(draft: Draft, entry: SheetEntry) -> None:
    draft.left_out.append(f"Row {entry.row}, {quoted(entry.label)}: its name and its column may mean different gears.")
    if entry.states("x_i"):
        # A shift left out would fall back on zero.
        draft.doubted |= {PATHS["x_1"], PATHS["x_2"]}


def _leave_out_unknown(draft: Draft, entry: SheetEntry) -> None:
    values = " / ".join(dict.fromkeys(filter(None, entry.values)))
    draft.left_out.append(f"Row {entry.row}, {quoted(entry.label)}, {quoted(values)}: this quantity is not known.")
    if not all(map(ABSENT.fullmatch, entry.values)):
        for pattern, feature in _FEATURES.items():
            if re.search(pattern, name_key(entry.label + values)):
                features.note(draft, feature)
