"""The keys of a spec as the fields of a form, and the values that a text gives them."""

from dataclasses import dataclass
from functools import cache

from reportgen.editing.changing import inner_key, keys_for, short_form_of
from reportgen.editing.values import Typed, values_of
from reportgen.methods.materials.groups import CATALOGUE
from reportgen.methods.materials.keys import MATERIAL
from reportgen.spec.keys import Key, KeyTree
from reportgen.spec.kinds import Choice, Text, unit_of
from reportgen.spec.reference import help_on
from reportgen.us_units.units import us_unit
from reportgen.us_units.values import US

_AS_PEOPLE_TYPE = {
    "1/min": "rpm",
    "1/minute": "rpm",
    "centistokes": "cSt",
    "thou": "mil",
    "kg/m**3": "kg/m^3",
    "lb/in**3": "lb/in^3",
}


@dataclass(frozen=True, kw_only=True)
class Field:
    name: str
    title: str
    help: str
    takes_value: bool
    """Otherwise it only holds other fields."""
    numeric: bool = False
    is_text: bool = False
    unit: str = ""
    """The unit to offer for a new value. Any other of its dimension may be typed."""
    choices: tuple[str, ...] = ()
    suggestions: tuple[str, ...] = ()
    """It takes other values than these too."""
    default: str = ""
    required: bool = False
    several: bool = False
    """It takes a short list of values."""
    rows: bool = False
    """It takes a list of mappings, each with its fields."""
    free_names: bool = False
    """The user chooses the names under it, such as step ids."""
    short_form: str = ""
    """The name of the inner field that a plain value stands for."""
    only_for: str = ""
    fields: tuple["Field", ...] = ()


@dataclass(frozen=True)
class Form:
    name: str
    """Two forms of one name have the same fields."""
    fields: tuple[Field, ...]
    values: dict[str, Typed]
    """They stand under the names of the fields, with short forms written in full. Unknown keys keep their names."""


def form_of(text: str) -> Form:
    """Raises `InputError` if the text is not YAML. Its values are not checked."""
    keys = keys_for(text)
    values = _by_field(values_of(text), keys.root)
    assert isinstance(values, dict)
    document = values.get("document")
    in_us_units = isinstance(document, dict) and document.get("units") == US
    name = f"{'gearbox' if 'stages' in keys.by_path else 'pair'}, {'US' if in_us_units else 'SI'}"
    return Form(name, _fields(keys, in_us_units), values)


def _by_field(value: Typed, key: Key | None) -> Typed:
    if key is None:
        return value
    if isinstance(value, str):
        if value and (short := short_form_of(key)):
            return {short.name: _by_field(value, short)}
        return (key.kind.choice_spelled(value) or value) if isinstance(key.kind, Choice) else value
    if isinstance(value, list):
        return [_members(row, key) if isinstance(row, dict) else row for row in value]
    return [_members(value, key)] if key.rows else _members(value, key)


def _members(mapping: dict[str, Typed], parent: Key) -> dict[str, Typed]:
    members: dict[str, Typed] = {}
    for name, value in mapping.items():
        key = inner_key(parent, name)
        members.setdefault(key.name if key else name, _by_field(value, key))
    return members


@cache
def _fields(keys: KeyTree, in_us_units: bool) -> tuple[Field, ...]:
    return _field(keys.root, in_us_units).fields


def _field(key: Key, in_us_units: bool) -> Field:
    unit = unit_to_type(us_unit(unit_of(key.kind), key.step) if in_us_units else unit_of(key.kind))
    choices = key.kind.choices if isinstance(key.kind, Choice) else ()
    # A kind that reads in its own way takes more than its choices.
    is_closed = type(key.kind) is Choice and key.several == 1
    materials = tuple(material.name for material in CATALOGUE) if key.step == MATERIAL.step else ()
    short = short_form_of(key)
    return Field(
        name=key.name,
        title=key.title,
        help=help_on(key).replace("`", ""),
        takes_value=key.kind is not None and not short,
        numeric=not isinstance(key.kind, Text | Choice),
        is_text=isinstance(key.kind, Text) and not materials,
        unit=unit,
        choices=choices if is_closed else (),
        suggestions=() if is_closed else choices or materials,
        default=key.default,
        required=key.required,
        several=key.several > 1,
        rows=key.rows > 0,
        free_names=bool(key.entries),
        short_form=short.name if short else "",
        only_for=key.only_for,
        fields=tuple(_field(inner, in_us_units) for inner in key.keys),
    )


def unit_to_type(unit: str) -> str:
    return _AS_PEOPLE_TYPE.get(unit, unit)
