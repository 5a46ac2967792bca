"""The quantities that a data sheet may have, by their English and German names and their symbols."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from reportgen.pair.steps import all_units
from reportgen.supplier.words import symbol_key


@dataclass(frozen=True)
class Quantity:
    target: str
    """A step or a key; `_i` or `gear.` stands for each gear."""
    symbols: tuple[str, ...]
    unit: str
    names: tuple[str, ...]

    @property
    def of_gear(self) -> bool:
        return self.target.endswith("_i") or self.target.startswith("gear.")


def _quantity(line: str) -> Quantity:
    target, symbols, unit, names = (part.strip() for part in line.split("|"))
    return Quantity(target, tuple(symbols.split()), unit, tuple(names.split("; ")))


def name_key(name: str) -> str:
    """Spells a name without regard to case, punctuation, umlauts or American spelling."""
    name = name.casefold().translate(str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "º": ""}))
    return re.sub(r"[\W_]+", "", name).replace("center", "centre")


_TEXT = Path(__file__).with_suffix(".txt").read_text(encoding="utf-8")
GROUPS = {
    title: [_quantity(line) for line in rows.strip().split("\n")]
    for title, rows in re.findall(r"(?m)^\[(.*)]\n((?:.+\n)+)", _TEXT)
}
"""The blank sheet has the groups with a title."""
_LISTED = [quantity for group in GROUPS.values() for quantity in group]


BY_NAME = {name_key(name): quantity for quantity in _LISTED for name in quantity.names}


@cache
def quantities_by_symbol() -> dict[str, Quantity]:
    """Besides the listed quantities, any factor or stress limit of a rating may be stated by its symbol."""
    factors = [re.sub("_[12]$", "_i", step) for step in all_units() if re.match("[ZY]_|sigma_[HF]G", step)]
    by_symbol = {symbol_key(step.removesuffix("_i")): Quantity(step, (), "", ()) for step in factors}
    for quantity in _LISTED:
        for symbol in quantity.symbols:
            by_symbol[symbol_key(symbol)] = quantity
    return by_symbol
