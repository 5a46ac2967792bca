"""From a name in a spec to its key; or, where there is none, to what the user probably meant."""

import math
import re
import unicodedata
from collections.abc import Collection, Mapping

from reportgen.errors import BadValue, nearest
from reportgen.spec.keys import KEYS, Key
from reportgen.spec.kinds import Kind, Measure, Reason, Text, folded

_OTHER_WORDS = {
    "module": "normal_module",
    "servicefactor": "application_factor",
    "overloadfactor": "application_factor",
    "gear": "wheel",
    "width": "face_width",
    "shift": "profile_shift",
    "rpm": "speed",
    "oil": "lubricant",
    "quality": "accuracy",
    "backlash": "thickness_allowance",
}


def _of_both(path: str) -> bool:
    return path.startswith("wheel.") and path.replace("wheel.", "pinion.") in KEYS


BOTH_GEARS = "both."
_LONGEST_LIST = 100_000
_VARIABLE = {
    spelling: key.kind
    for path, key in KEYS.items()
    if isinstance(key.kind, Measure)
    and path.partition(".")[0] not in ("sizing", "shift", "inspection")
    and ".spectrum." not in path
    and ".drawing." not in path
    for spelling in (path, *([path.replace("wheel.", BOTH_GEARS)] if _of_both(path) else []))
}


def key_under(parent: Key, name: str, step_kinds: Mapping[str, Kind]) -> Key:
    if parent.name in ("given", "require", "claims"):
        # Step ids keep their case: D_1 is not d_1.
        if name not in step_kinds:
            raise BadValue("there is no step with this id", step_hint(name, step_kinds))
        if parent.name == "claims":
            return _claim_key(name, step_kinds[name])
        return Key(name, "", step_kinds[name]) if parent.name == "given" else _bounds_key(name, step_kinds[name])
    if parent.name == "accept":
        return _acceptance_key(name)
    if parent.name == "vary":
        return _axis_key(name, step_kinds)
    for key in parent.keys:
        if folded(key.name) == folded(name):
            return key
    keys = ", ".join(key.name for key in parent.keys)
    raise BadValue("unknown key", _key_hint(name, parent) or f"the keys that this version takes here are {keys}")


def _acceptance_key(name: str) -> Key:
    code = re.sub(r"[\s-]+", "_", name.strip().lower())
    if not re.fullmatch("[a-z_]{1,40}", code):
        raise BadValue("this is not the code of a warning", "write the code that 'reportgen check' prints in brackets")
    return Key(code, "", Reason(), required=True)


def _claim_key(step: str, kind: Kind) -> Key:
    if not isinstance(kind, Measure):
        raise BadValue("this step is not a number", "claim numeric steps only")
    # A claim may be wrong by any amount, and is then to be reported, not refused.
    figure = Measure(kind.unit, -math.inf, math.inf, difference=kind.difference)
    return Key(step, "", figure, keys=(Key("value", "", figure, required=True), Key("method", "", Text())))


def _bounds_key(step: str, kind: Kind) -> Key:
    if not isinstance(kind, Measure):
        raise BadValue("this step is not a number", "require a range of a numeric step")
    bound = Measure(kind.unit, -math.inf, math.inf)
    return Key(step, "", bound, several=2, keys=(Key("min", "", bound), Key("max", "", bound)))


def _axis_key(name: str, step_kinds: Mapping[str, Kind]) -> Key:
    path = next((path for path in _VARIABLE if folded(path) == folded(name)), name)
    kind = step_kinds.get(name.removeprefix("given.")) if name.startswith("given.") else _VARIABLE.get(path)
    if not isinstance(kind, Measure):
        close = " or ".join(path for path in _VARIABLE if path.endswith(f".{name}")) or nearest(name, _VARIABLE)
        fix = f"did you mean {close}?" if close else "name a numeric key with its section, like pinion.profile_shift"
        raise BadValue("this is not a numeric key that a search can vary", fix)
    step = Measure(kind.unit, 1e-12, math.inf, whole=kind.whole, difference=True)
    ends = (Key("from", "", kind, required=True), Key("to", "", kind, required=True))
    return Key(path, "", kind, several=_LONGEST_LIST, keys=(*ends, Key("step", "", step, required=True)))


def _paths_called(name: str) -> list[str]:
    """The keys of all sections that go by this name, by another word for it, or by the id of their step."""
    meant = folded(_OTHER_WORDS.get(folded(name), name))
    return [path for path, key in KEYS.items() if meant in (folded(key.name), folded(key.step.removesuffix("_i")))]


def meant_under(parent: Key, name: str) -> str | None:
    """The key of this section that an unknown name most likely stands for."""
    if paths := _paths_called(name):
        return next((KEYS[path].name for path in paths if KEYS[path] in parent.keys), None)
    return nearest(name, [key.name for key in parent.keys])


def _key_hint(name: str, parent: Key) -> str:
    if meant := meant_under(parent, name):
        return f"did you mean {meant}?"
    paths = _paths_called(name)
    if paths and "." not in paths[0]:
        return f"{paths[0]} is a section of its own: write it without an indent"
    return f"did you mean {' or '.join(paths)}? Check the section and the indent" if paths else ""


def step_hint(name: str, steps: Collection[str]) -> str:
    name = re.sub("[α-ω]", lambda letter: unicodedata.name(letter[0]).split()[-1].lower(), name).replace(
        "epsilon", "eps"
    )
    close = f"{name}_1 or {name}_2" if f"{name}_1" in steps and f"{name}_2" in steps else nearest(name, steps)
    return f"did you mean {close}?" if close else "take the id from a report's list of symbols"
