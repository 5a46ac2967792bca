"""What a key of a spec is, and how the keys of many methods make one tree."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from reportgen.spec.kinds import Kind

GEARS = {"1": "pinion", "2": "wheel"}
"""The sections of a spec for the two gears, by the number that ends the ids of their steps."""


def of_both_gears(*names: str) -> list[str]:
    return [f"{gear}.{name}" for gear in GEARS.values() for name in names]


@dataclass(frozen=True)
class Key:
    name: str
    title: str
    kind: Kind | None = None
    step: str = ""
    """The step that it states. It ends in `_i` for a step of each gear."""
    default: str = ""
    """The default is written as it would be typed."""
    required: bool = False
    """Required wherever its parent is written as a mapping."""
    several: int = 1
    """The longest list that it takes."""
    rows: int = 0
    """It takes a list of up to so many mappings of its keys. Their paths hold the row's number, from 1."""
    keys: tuple["Key", ...] = ()
    entries: Literal["", "steps", "claims", "bounds", "axes", "codes"] = ""
    """What the names under it stand for, where the user chooses them."""
    further: tuple["Key", ...] = ()
    """Input steps that have no key of their own, and stand after this one."""
    ends: tuple[str, str] | None = None
    """These two of its further steps take the least and the greatest of its values."""
    only_for: str = ""
    """The kinds of gearing that take it, in words, if ordinary gears do not."""
    searchable: bool = True
    """A search may vary it, and the keys under it."""
    note: str = ""
    """What the manual and an editor say beyond its title."""


class Place(NamedTuple):
    """Some keys, and where they stand. Their order is that of the inputs in a record, and so enters its fingerprint."""

    section: str
    """It is empty for the top level. `gear` stands for pinion and wheel alike."""
    keys: tuple[Key, ...]
    after: str = ""
    """The key that they follow. Without one, they come last."""


class KeyTree:
    def __init__(self, places: Iterable[Place]) -> None:
        self._places = list(places)
        sections = (replace(key, keys=(*key.keys, *self._keys_in(key.name))) for key in self._placed_in(""))
        self.root = Key("", "Spec", keys=tuple(sections))
        self.by_path = dict(all_keys(self.root))

    def _keys_in(self, section: str) -> list[Key]:
        shared = self._placed_in("gear") if section in GEARS.values() else []
        return [*shared, *self._placed_in(section)]

    def _placed_in(self, section: str) -> list[Key]:
        places = [place for place in self._places if place.section == section]
        keys = [key for place in places if not place.after for key in place.keys]
        waiting = [place for place in places if place.after]
        while waiting:
            names = [key.name for key in keys]
            place = next((place for place in waiting if place.after in names), None)
            if place is None:
                raise TypeError(f"there is no key {waiting[0].after} in '{section}' to follow")
            waiting.remove(place)
            behind = names.index(place.after) + 1
            keys[behind:behind] = place.keys
        return keys


def all_keys(parent: Key, path: str = "") -> Iterator[tuple[str, Key]]:
    """Every key below one, with its dotted path, in order."""
    for key in parent.keys:
        yield path + key.name, key
        yield from all_keys(key, f"{path}{key.name}.")
