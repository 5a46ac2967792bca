"""The keys as a JSON Schema for editors, and as the manual's page."""

import json
import math
import re
from collections.abc import Iterator, Mapping
from typing import Any

from reportgen.spec.keys import GEARS, Key, KeyTree, all_keys
from reportgen.spec.kinds import YES_NO, Choice, Kind, Measure, Text

SCHEMA_FILE = "reportgen.schema.json"
SCHEMA_TITLE = "reportgen spec"
_BY_STEP = ("steps", "claims", "bounds")
_SCALAR = ["string", "number"]


def _briefly(kind: Kind) -> str:
    if isinstance(kind, Measure) and math.isfinite(kind.most):
        return f"whole, {kind.bounds_text()}" if kind.whole else kind.bounds_text()
    return kind.describe()


def _takes(key: Key, *, briefly: bool = False) -> str:
    forms = []
    if key.kind and not isinstance(key.kind, Text):
        forms.append(_briefly(key.kind) if briefly else key.kind.describe())
    if key.several > 1:
        forms.append(f"a list of up to {key.several}")
    if key.rows:
        forms.append("a list")
    return ", or ".join(forms)


def help_on(key: Key) -> str:
    """What an editor or a form says beyond the key's title."""
    note = re.sub(r"\[(.*?)\]\(.*?\)", r"\1", key.note)
    takes = _takes(key) and f"Takes {_takes(key)}"
    return " ".join(f"{sentence}." for sentence in (takes, note) if sentence)


def _value(key: Key) -> dict[str, Any]:
    if key.kind is YES_NO:
        return {"anyOf": [{"type": "boolean"}, {"enum": [*YES_NO.choices, *YES_NO.synonyms]}]}
    if isinstance(key.kind, Choice):
        # Choices take any letter case, so the list only serves completion.
        return {"anyOf": [{"enum": list(key.kind.choices)}, {"type": _SCALAR}]}
    if isinstance(key.kind, Measure) and key.kind.unit:
        # A value needs its unit, unless it is 0.
        return {"anyOf": [{"type": "string"}, {"const": 0}]}
    return {"type": [*_SCALAR, "boolean", "null"] if isinstance(key.kind, Text) else _SCALAR}


def _mapping_of(key: Key) -> dict[str, Any]:
    return {
        "type": "object",
        "properties": {inner.name: _schema_of(inner) for inner in key.keys},
        "required": [inner.name for inner in key.keys if inner.required],
        "additionalProperties": False,
    }


def _schema_of(key: Key) -> dict[str, Any]:
    forms: list[dict[str, Any]] = [_value(key)] if key.kind else [{"type": "null"}]
    if key.several > 1:
        forms.append({"type": "array", "items": forms[0], "maxItems": key.several})
    if key.keys:
        mapping = _mapping_of(key)
        forms.append(mapping)
        if key.rows:
            forms.append({"type": "array", "items": mapping})
    elif not key.kind:
        forms.append({"$ref": "#/definitions/steps"} if key.entries in _BY_STEP else {"type": "object"})
    words = {"description": f"{key.title}. {help_on(key)}".rstrip()}
    return words | ({"default": key.default} if key.default else {}) | {"anyOf": forms}


def schema_text(pair: KeyTree, gearbox: KeyTree, steps: Mapping[str, str]) -> str:
    """`steps` holds the title of each step id."""
    by_id = {
        "type": "object",
        "properties": {step: {"description": title} for step, title in steps.items()},
        "patternProperties": {r"^(s[0-9]+|sun_planet|planet_ring)\.": {}},
        "additionalProperties": False,
    }
    with_stages = {"type": "object", "required": ["stages"]}
    schema = {
        "$schema": "http://json-schema.org/draft-07/schema#",
        "title": SCHEMA_TITLE,
        "if": {"anyOf": [with_stages, {"required": ["sizing"], "properties": {"sizing": with_stages}}]},
        "then": _mapping_of(gearbox.root),
        "else": _mapping_of(pair.root),
        "definitions": {"steps": by_id},
    }
    return json.dumps(schema, ensure_ascii=False, separators=(",", ":")) + "\n"


def _row(key: Key, name: str) -> str:
    if isinstance(key.kind, Choice):
        takes = ", ".join(f"`{choice}`" for choice in key.kind.choices)
    else:
        takes = _takes(key, briefly=True).replace("\u00a0", " ")
    default = "required" if key.required else key.default
    return f"| {name} | {'. '.join(filter(None, (key.title, key.note)))} | {takes} | {default} |"


def _lines(tree: KeyTree) -> Iterator[str]:
    yield "# Keys\n"
    yield "Every key of a spec. [The spec](spec.md) says how to type values. A key marked as required is so wherever"
    yield "its parent is written. A [gearbox](gearbox.md#keys) takes the same keys in other places."
    yield "This page is made by `python -m tests.write_keys_page`."
    pinion, wheel = (dict(all_keys(next(key for key in tree.root.keys if key.name == gear))) for gear in GEARS.values())
    for section in tree.root.keys:
        keys, heading, lead = dict(all_keys(section)), f"`{section.name}`", section.title
        if section.name == "pinion":
            both = {path: key for path, key in pinion.items() if path in wheel}
            yield from _table("`pinion` and `wheel`", "Each gear", both)
        if section.name in GEARS.values():
            keys, heading = {path: key for path, key in keys.items() if path not in both}, f"{heading} only"
        yield from _table(heading, ". ".join(filter(None, (lead, section.note))), keys)


def _table(heading: str, lead: str, keys: Mapping[str, Key]) -> Iterator[str]:
    yield f"\n## {heading}\n\n{lead}."
    if keys:
        yield "\n| Key | Means | Takes | Default |\n| --- | --- | --- | --- |"
        yield from (_row(key, ": ".join(f"`{part}`" for part in path.split("."))) for path, key in keys.items())


def manual_page(tree: KeyTree) -> str:
    return "\n".join(_lines(tree)) + "\n"
