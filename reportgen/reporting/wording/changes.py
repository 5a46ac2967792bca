"""The changes between two records, in the words that the terminal and the report share."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from typing import NamedTuple, TypeVar

from reportgen.engine.changes import PROGRAM, Change, Changes, CheckChange, Edition
from reportgen.engine.digits import quantity_text, telling_apart
from reportgen.engine.gears import titled
from reportgen.engine.units import TEMPERATURES
from reportgen.errors import printable
from reportgen.reporting.terminal.summary import in_columns, plain_text, wrapped
from reportgen.reporting.wording.checks import outcome_of, value_and_limit
from reportgen.us_units.shown import changes_in_us
from reportgen.us_units.values import US

_Key = TypeVar("_Key")

MOST_IN_FULL = 30
"""If more steps have moved, each is given by its symbol and its change alone."""

_NONE = "–"
_LONGEST = 200


class Sides(NamedTuple):
    before: str
    now: str


class CheckCells(NamedTuple):
    before: str
    now: str
    limit: str
    result: str


class Moved(NamedTuple):
    """The steps that moved through the same causes."""

    through: tuple[str, ...]
    steps: list[Change]


def named(edition: Edition) -> str:
    words = edition.number or edition.spec_name, edition.revision and f"revision {edition.revision}"
    return printable(", ".join(filter(None, words)) + (edition.date and f" of {edition.date}"))


def versions_sentence(changes: Changes) -> str:
    old, new = changes.old.version, changes.new.version
    return printable(f"It was made by reportgen {old}, and this by {new}.") if old != new else ""


def verdict_sentence(changes: Changes) -> str:
    old, new = changes.old.concluded.upper(), changes.new.concluded.upper()
    if changes.same_calculation:
        return "The calculation is the same."
    return f"The verdict is {new}, as before." if old == new else f"The verdict has changed from {old} to {new}."


def is_numeric(change: Change) -> bool:
    return bool(change.title) and float in (type(change.old), type(change.new))


def sides(change: Change) -> Sides:
    """The two values, with digits enough to differ."""
    old, new = change.old, change.new
    extra = telling_apart(old, new, change.unit) if isinstance(old, float) and isinstance(new, float) else 0

    def side(value: float | str | None, origin: str) -> str:
        text = _NONE if value is None else printable(" ".join(quantity_text(value, change.unit, extra).split("\n")))
        text = text if len(text) <= _LONGEST else f"{text[:_LONGEST]}…"
        return f"{text} ({origin})" if origin else text

    return Sides(side(old, change.old_origin), side(new, change.new_origin))


def relative(change: Change) -> str:
    """The change in per cent, unless that would mislead: across zero, below it, and of a temperature."""
    old, new = change.old, change.new
    if not (isinstance(old, float) and isinstance(new, float)) or min(old, new) <= 0 or change.unit in TEMPERATURES:
        return ""
    percent = 100 * (new / old - 1)
    if abs(percent) < 1e-4 or not -99 < percent < 1000:
        return ""
    digits = f"{percent:+.1f}" if abs(percent) >= 1 else f"{Decimal(f'{percent:.1e}'):+f}"
    return f"{digits}\u00a0%".replace("-", "−")


def in_short(change: Change) -> str:
    if change.old is None or change.new is None:
        return "new" if change.old is None else "gone"
    return relative(change) or "\u00a0→\u00a0".join(sides(change))


def check_cells(pair: CheckChange) -> CheckCells:
    before, now = (value_and_limit(check).value if check else _NONE for check in (pair.old, pair.new))
    word, _, limit = value_and_limit(pair.latest).limit.partition("\u00a0")
    results = dict.fromkeys(outcome_of(check) for check in (pair.old, pair.new) if check)
    if pair.old and pair.new:
        if before == now and not math.isclose(pair.old.value, pair.new.value, rel_tol=1e-8):
            before, now = sides(Change(id="", old=pair.old.value, new=pair.new.value, unit=pair.new.unit))
        if not math.isclose(pair.old.limit, pair.new.limit, rel_tol=1e-8):
            extra = telling_apart(pair.old.limit, pair.new.limit, pair.new.unit, -1)
            was, is_now = (quantity_text(check.limit, check.unit, extra) for check in (pair.old, pair.new))
            limit = f"{was.partition(chr(0xA0))[0] if pair.old.unit == pair.new.unit else was} → {is_now}"
    return CheckCells(before, now, f"{word}\u00a0{limit}", " → ".join(results) if pair.new else "no longer made")


def has_turned(pair: CheckChange) -> bool:
    return pair.old is not None and pair.new is not None and outcome_of(pair.old) != outcome_of(pair.new)


def _grouped(steps: Iterable[Change], key: Callable[[Change], _Key]) -> list[tuple[_Key, list[Change]]]:
    groups: dict[_Key, list[Change]] = {}
    for step in steps:
        groups.setdefault(key(step), []).append(step)
    return list(groups.items())


def by_cause(changes: Changes) -> list[Moved]:
    """What one input alone has moved comes first."""
    groups = [Moved(through, steps) for through, steps in _grouped(changes.steps, lambda step: step.through)]
    return sorted(groups, key=lambda group: (not group.through, len(group.through)))


def by_chapter(steps: Iterable[Change]) -> list[tuple[str, list[Change]]]:
    return _grouped(steps, lambda step: printable(step.chapter) or "Inputs")


def cause_phrase(changes: Changes, through: tuple[str, ...], joint: str = "and") -> str:
    """The phrase holds step ids in backticks."""
    causes = {change.id: change for change in (*changes.inputs, *changes.choices)}

    def cause(name: str) -> str:
        if name == PROGRAM or name not in causes or not causes[name].title:
            return name.replace("`", "'")
        return f"`{name}`" if is_numeric(causes[name]) else f"‘{causes[name].title.lower()}’"

    if not through:
        return "Not through any single changed value"
    *first, last = map(cause, through)
    return printable(f"Through {', '.join(first)} {joint} {last}" if first else f"Through {last}")


def choices_phrase(changes: Changes) -> str:
    through = cause_phrase(changes, changes.choices[0].through, "or")
    return f"Chosen again by trying whole designs, t{through[1:]}"


def added_revisions(changes: Changes) -> list[Change]:
    return [change for change in changes.document if change.id.startswith("document.revisions") and change.old is None]


def label_of(change: Change) -> str:
    key = change.id.removeprefix("document.")
    return printable(change.title or (change.id if key == change.id else key[:1].upper() + key[1:]))


def text_of(changes: Changes, old_name: str, new_name: str, *, in_full: bool = False) -> str:
    if changes.new.units == US:
        changes = changes_in_us(changes)
    heads = (("Old:", old_name, changes.old), ("New:", new_name, changes.new))
    lines = [
        f"{label} {name}: {named(side)}, {side.concluded.upper()}, fingerprint {side.fingerprint}"
        for label, name, side in heads
    ]
    lines.append(" ".join(filter(None, (verdict_sentence(changes), versions_sentence(changes)))))
    parts = {
        "Changed inputs": _table(changes.inputs),
        "Changed checks": _checks(changes),
        "Findings": [
            wrapped(f"{label} {found.severity} [{found.code}]: {found.message}")
            for label, findings in (("new", changes.findings_new), ("gone:", changes.findings_gone))
            for found in findings
        ],
        "Supplier's figures": _table(changes.claims),
        "Other changed results": list(_moved(changes, in_full or len(changes.steps) <= MOST_IN_FULL)),
        "Title block": _table(changes.document),
    }
    return plain_text(lines + [line for title, part in parts.items() if part for line in ("", title, *part)])


def _table(rows: Sequence[Change]) -> list[str]:
    cells = [(one.id, sides(one).before, "→", sides(one).now, relative(one), one.title) for one in rows if one.title]
    keys = [wrapped(f"{one.id}: {' → '.join(sides(one))}") for one in rows if not one.title]
    return [*in_columns(cells), *keys]


def _checks(changes: Changes) -> list[str]:
    rows = []
    for pair in changes.checks:
        before, now, limit, result = check_cells(pair)
        rows.append((pair.latest.step, titled(pair.latest, changes.gear_names), before, "→", now, limit, result))
    return in_columns(rows)


def _moved(changes: Changes, in_full: bool) -> Iterator[str]:
    if changes.choices:
        yield wrapped(f"{choices_phrase(changes)}:")
        yield from (f"  {line}" for line in _table(changes.choices))
    for through, steps in by_cause(changes):
        yield wrapped(f"{cause_phrase(changes, through)}:")
        if in_full:
            yield from (f"  {line}" for line in _table(steps))
            continue
        for chapter, moved in by_chapter(steps):
            items = ", ".join(f"{step.id} {in_short(step)}".replace(" ", "\u00a0") for step in moved)
            yield from (f"  {line}" for line in wrapped(f"{chapter}: {items}").split("\n"))
    if not in_full:
        yield f"  That is {len(changes.steps)} steps. With --all, each is listed with its title and both values."
