"""A gear data sheet: a row for each quantity, and a column for each gear."""

import re
from collections.abc import Sequence

from reportgen.engine.declarations import of_gear
from reportgen.errors import BadValue, quoted
from reportgen.spec.keys import GEARS
from reportgen.spec.numbers import read_number
from reportgen.spec.tables import Table
from reportgen.supplier import words
from reportgen.supplier.draft import PATHS, Draft, pinion_first
from reportgen.supplier.sheet.blank import ORIGIN
from reportgen.supplier.sheet.layout import Entry, Layout, layout_of
from reportgen.supplier.sheet.rows import name_key
from reportgen.supplier.sheet.values import ABSENT, Statements, put_into

_BLANK = "start from the sheet that 'reportgen init data-sheet' writes"
_MOST_ROWS = 2000
_FEATURES = {
    "protuberan": "protuberance",
    "tipchamfer|kopfkantenbruch": "tip chamfer",
    "doublehelical|herringbone|doppelschraeg|pfeilverzahn": "double helical teeth",
    "pittingpermitted|limitedpitting|gruebchenbildung": "limited pitting permitted",
    "loadspectrum|dutycycle|lastkollektiv": "load spectrum",
    "crowning|balligkeit|endrelief|endruecknahme|helixcorrection": "flank modifications",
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
_OTHER_GEARS = re.compile(r"(?i)\b(bevel|worm|hypoid|kegelrad\w*|schnecke\w*)\b")
_SIDES = ("(?i)input|antrieb", "(?i)output|abtrieb")
"""Those of pinion and wheel in a reducer."""


def fill(draft: Draft, tables: Sequence[Table]) -> None:
    layout = _chosen_layout(draft, tables)
    draft.marks = layout.table.marks
    entries = list(layout.entries())
    order, internal = _order(draft, layout, entries)
    stated: dict[str, Statements] = {}
    for entry in entries:
        if entry.quantity is None:
            _unknown(draft, entry)
            continue
        target = entry.quantity.target
        if _names_another_gear(layout, entry, order):
            cause = "its name and its column may mean different gears"
            draft.left_out.append(f"Row {entry.row}, {quoted(entry.label)}: {cause}.")
            # A shift left out would fall back on zero.
            draft.doubted |= {PATHS["x_1"], PATHS["x_2"]} if target == "x_i" else set()
            continue
        if entry.by_symbol:
            draft.remarks.append(
                f"Row {entry.row}, {quoted(entry.label)}, has an unknown name and is taken by its symbol."
            )
        for number, column in zip(GEARS, order, strict=True):
            if value := entry.values[column]:
                each = of_gear(target, number).replace("gear.", f"{GEARS[number]}.")
                if entry.trouble:
                    draft.doubt("A" if target == "gear.grade" else each, entry.trouble, entry.place)
                else:
                    cited = f" {entry.standard}" if target == "gear.grade" else ""
                    stated.setdefault(each, []).append((value + cited.rstrip(), entry.place))
    put_into(draft, stated, entries, order[0], internal)
    for entry in (entry for entry in entries if entry.quantity is None):
        keys = [name_key(entry.label), *entry.label.split()[-1:]]
        for step, pattern in _LOOK_ALIKES.items():
            if PATHS[step] not in draft.inputs and any(re.search(pattern, key) for key in keys):
                draft.doubted.add(PATHS[step])


def _chosen_layout(draft: Draft, tables: Sequence[Table]) -> Layout:
    layouts = [layout for table in tables if (layout := layout_of(table))]
    if not layouts:
        cause = "this is no REXS model, KISSsoft report or data sheet: no row heads a pinion and a wheel, or a value"
        raise BadValue(cause if any(table.rows for table in tables) else "the table is empty", _BLANK)
    layout = layouts[
        draft.choose([f"sheet {quoted(each.table.sheet)}" if each.table.sheet else "the one pair" for each in layouts])
    ]
    if len(layout.table.rows) > _MOST_ROWS:
        raise BadValue(f"the sheet has more than {_MOST_ROWS:,} rows, and so is not that of one pair", _BLANK)
    titles = " ".join(
        cell for row in layout.table.rows if row.number < layout.header.number for cell in dict.fromkeys(row.cells)
    )
    if (other := _OTHER_GEARS.search(titles)) and not re.search("(?i)helical|spur|stirnrad", titles):
        raise BadValue(f"the title names {quoted(other[0])} gears", "reportgen imports spur and helical gears only")
    if re.search("doublehelical|herringbone|doppelschraeg", name_key(titles)):
        words.has_feature(draft, "double helical teeth")
    for row in (row for row in layout.table.rows if row.number < layout.header.number):
        if (origin := " ".join(filter(None, dict.fromkeys(row.cells)))).startswith(ORIGIN) and origin != ORIGIN:
            draft.put("document.notes", origin, f"row {row.number}")
    draft.source = "a data sheet" + (f", sheet {quoted(layout.table.sheet)}" if layout.table.sheet else "")
    draft.unused += [
        f"the column {quoted(name)}"
        for name, role in zip(layout.header.cells, layout.roles, strict=False)
        if name and not role
    ]
    draft.unused += [f"the sheet {quoted(table.sheet)}" for table in tables if table is not layout.table]
    return layout


def _order(draft: Draft, layout: Layout, entries: Sequence[Entry]) -> tuple[tuple[int, int], bool]:
    """The columns of pinion and wheel, and whether the wheel is a ring."""
    teeth = [0.0, 0.0]
    rings = [False, bool(re.search("(?i)ring|hohl", layout.heading("second")))]
    known = [(entry.quantity.target, entry) for entry in entries if entry.quantity]
    for target, entry in known:
        for column, value in enumerate(entry.values):
            if target == "z_i" and re.match(r"[-+−–]? ?[0-9]+(?:[.,]0+)?$", value):
                teeth[column] = teeth[column] or read_number(re.split("[.,]", value)[0], draft.marks).value
            elif target == "gear.internal" and not ABSENT.fullmatch(value):
                rings[column] = True
    if not any(target == "z_i" for target, _ in known):
        raise BadValue("the data sheet states no numbers of teeth", "name their row 'Number of teeth', and fill it in")
    if all(rings):
        # One cell for the pair.
        rings = [teeth[0] > teeth[1], teeth[0] <= teeth[1]]
    signed = [-abs(count) or -1 if ring else count for count, ring in zip(teeth, rings, strict=True)]
    order = pinion_first(signed)
    if order[0]:
        draft.remarks.append(
            "The sheet's first gear is the larger, and so the wheel here. The claims follow that order."
        )
    return order, min(signed) < 0


def _names_another_gear(layout: Layout, entry: Entry, order: tuple[int, int]) -> bool:
    """A lone value is often typed into the leftmost column, whichever gear it is of."""
    if (
        order[0]
        and "1" in layout.heading("first")
        and re.search(r"(?i)pinion|ritzel|(wheel|rad)\b(?! ?[12])", entry.label)
    ):
        return True
    side = next((side for side, word in enumerate(_SIDES) if re.search(word, entry.label)), None)
    if side is None or not entry.quantity or not entry.quantity.of_gear or "first" not in layout.roles:
        return False
    leftmost = int(layout.roles.index("second") < layout.roles.index("first"))
    return not entry.values[1 - leftmost] and order[side] != leftmost


def _unknown(draft: Draft, entry: Entry) -> None:
    values = " / ".join(dict.fromkeys(filter(None, entry.values)))
    draft.left_out.append(f"Row {entry.row}, {quoted(entry.label)}, {quoted(values)}: not a quantity that is known.")
    if not all(map(ABSENT.fullmatch, entry.values)):
        for pattern, feature in _FEATURES.items():
            if re.search(pattern, name_key(entry.label + values)):
                words.has_feature(draft, feature)
