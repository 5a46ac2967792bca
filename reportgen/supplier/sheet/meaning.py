"""Tells which quantity, and which gear, the names and symbols of a data sheet's row mean."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from reportgen.errors import quoted
from reportgen.supplier.sheet.quantities import BY_NAME, Quantity, name_key, quantities_by_symbol
from reportgen.supplier.words import symbol_key

_GEAR_WORDS = (
    re.compile(r"(?i)\b(?:(?:of|at) (?:the )?|des |am )?(?:pinion|ritzels?|(?:gear|wheel|rad) ?1)\b|^ritzel"),
    re.compile(r"(?i)\b(?:(?:of|at) (?:the )?|des |am )?(?:(?:gear|wheel|rad) ?2|wheel|gear$|rad|rades)\b"),
)
_BOUND = re.compile("(?i)max|min|peak|zul")


@dataclass(frozen=True)
class RowMeaning:
    quantity: Quantity
    gear: int | None = None
    """This is 0 or 1 if the row names the sheet's first or second gear."""
    trouble: str = ""
    """This says why the row cannot be used, though its quantity is known."""


def meaning_of(names: Sequence[str], symbols: Sequence[str]) -> RowMeaning | None:
    of_names = meanings_of_names(names)
    of_symbols = [meaning for symbol in symbols if (meaning := meaning_of_symbol(symbol))]
    if not of_names and (not of_symbols or _symbols_may_mislead(names, symbols)):
        return None
    meanings = of_names + of_symbols
    quantity = meanings[0].quantity
    if trouble := _contradiction(quantity, of_names, symbols):
        return RowMeaning(quantity, trouble=trouble)
    gears = {meaning.gear for meaning in meanings if meaning.gear is not None}
    if len(gears) > 1:
        return RowMeaning(quantity, trouble="its name and its symbol mean different gears")
    return RowMeaning(quantity, gears.pop() if gears else None)


def _symbols_may_mislead(unknown_names: Sequence[str], symbols: Sequence[str]) -> bool:
    """Under an unknown name one letter may mean something else: b for a keyway's width, T for a peak torque."""
    return any(unknown_names) and all(len(symbol_key(symbol).rstrip("12")) < 2 for symbol in symbols)


def _contradiction(quantity: Quantity, of_names: Sequence[RowMeaning], symbols: Sequence[str]) -> str:
    spellings = {symbol_key(symbol).lower() for symbol in quantity.symbols}
    for symbol in symbols:
        if _means_something_else(symbol, quantity) and symbol_key(symbol).lower() not in spellings:
            return f"its name and its symbol {quoted(symbol)} mean different things"
    if any(meaning.quantity.target != quantity.target for meaning in of_names):
        return "its names mean different things"
    return ""


def _means_something_else(symbol: str, quantity: Quantity) -> bool:
    if meaning := meaning_of_symbol(symbol):
        return meaning.quantity.target != quantity.target
    return bool(_BOUND.search(symbol))


def meaning_of_symbol(symbol: str) -> RowMeaning | None:
    """A symbol may end in the number of its gear."""
    key = symbol_key(symbol)
    if quantity := _quantity_of_symbol(key):
        return RowMeaning(quantity)
    if symbol.endswith(("1", "2")) and (quantity := _quantity_of_symbol(key[:-1])):
        return RowMeaning(quantity, gear=int(symbol[-1]) - 1)
    return None


def _quantity_of_symbol(key: str) -> Quantity | None:
    known = quantities_by_symbol()
    if key in known:
        return known[key]
    # Letter case tells d from D and n from N. Longer symbols are unmistakable in any case.
    if len(key) <= 1:
        return None
    alike = {quantity.target: quantity for other, quantity in known.items() if other.lower() == key.lower()}
    return next(iter(alike.values())) if len(alike) == 1 else None


def meanings_of_names(names: Sequence[str]) -> list[RowMeaning]:
    return [meaning for name in names if (meaning := _meaning_of_name(name) or meaning_of_symbol(name))]


def _meaning_of_name(name: str) -> RowMeaning | None:
    if quantity := BY_NAME.get(name_key(name)):
        return RowMeaning(quantity)
    return _name_with_gear(name) or _name_with_symbol(name) or _name_in_two_languages(name)


def _name_with_gear(name: str) -> RowMeaning | None:
    for gear, word in enumerate(_GEAR_WORDS):
        if word.search(name) and (quantity := BY_NAME.get(name_key(word.sub("", name)))):
            return RowMeaning(quantity, gear)
    return None


def _name_with_symbol(text: str) -> RowMeaning | None:
    name, _, symbol = text.rpartition(" ")
    quantity = BY_NAME.get(name_key(name))
    if quantity and (meaning := meaning_of_symbol(symbol)) and meaning.quantity.target == quantity.target:
        return meaning
    return None


def _name_in_two_languages(text: str) -> RowMeaning | None:
    if text.count("/") != 1:
        return None
    first, second = (_meaning_of_name(name.strip()) for name in text.split("/"))
    if first and second and first.quantity.target == second.quantity.target:
        return first
    return None
