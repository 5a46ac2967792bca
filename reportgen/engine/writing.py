"""A record as JSON."""

import dataclasses
import json
from collections.abc import Mapping
from typing import Any

from reportgen.engine.digests import digest_of

_ALWAYS_WRITTEN = {"expression", "inputs", "source"}


def plain(item: Any, keep_empty: bool = False) -> Any:
    """Dataclasses as dicts, less the optional fields that hold their default."""
    if isinstance(item, (float, str)):
        return item
    if isinstance(item, tuple):
        return [plain(part) for part in item]
    if not dataclasses.is_dataclass(item):
        return item
    return {
        member.name: plain(getattr(item, member.name))
        for member in dataclasses.fields(item)
        if keep_empty or member.name in _ALWAYS_WRITTEN or getattr(item, member.name) != member.default
    }


def json_of(members: Mapping[str, Any]) -> str:
    """Adds the digest. Each step, check or figure takes one line, so that two records compare well as text."""
    lines = []
    for name, value in {**members, "digest": digest_of(members)}.items():
        text = _dumps(value)
        if isinstance(value, list) and value:
            text = "[\n  " + ",\n  ".join(map(_dumps, value)) + "\n ]"
        lines.append(f' "{name}": {text}')
    return "{\n" + ",\n".join(lines) + "\n}\n"


def _dumps(value: object) -> str:
    return json.dumps(value, ensure_ascii=False, allow_nan=False)
