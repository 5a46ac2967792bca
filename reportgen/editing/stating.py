"""Where and how a spec would state a step of its record."""

import re
from collections.abc import Iterator

from yaml import MappingNode

from reportgen.editing.changing import Edit, inner_key, keys_for
from reportgen.editing.form import form_of, unit_to_type
from reportgen.editing.values import KeyPath, Typed, root_of, value_at
from reportgen.engine.gears import local_id, scope_of, stem_of
from reportgen.engine.record import Record
from reportgen.engine.units import convert
from reportgen.pair.keys import INPUT_STEPS
from reportgen.spec.keys import GEARS, Key
from reportgen.spec.numbers import Marks
from reportgen.spec.reader import marks_in
from reportgen.us_units.units import converted, us_unit
from reportgen.us_units.values import MODULE, PITCH, wants_us_units

_HARDNESS_SCALES = {"HB": "HBW", "HV": "HV", "HRC": "HRC"}
_STATED_AS_A_WHOLE = ("material", "roughness")
"""A gear that states a part of such a section no longer takes the rest from its stage or gearbox."""


class Statements:
    """For one text and its record."""

    def __init__(self, text: str, record: Record) -> None:
        self.text, self.record = text, record
        self.values, self._keys = form_of(text).values, keys_for(text)
        root = root_of(text)
        self.marks = marks_in(root) if isinstance(root, MappingNode) else Marks()

    def path_of(self, dotted: str) -> KeyPath:
        """A name that the user chooses may hold dots of its own."""
        key: Key | None = self._keys.root
        path, parts = list[str | int](), dotted.split(".")
        for at, part in enumerate(parts):
            if key and key.entries:
                return [*path, ".".join(parts[at:])]
            if key and key.rows and part.isdigit():
                path.append(int(part))
            else:
                path.append(part)
                key = inner_key(key, part)
        return path

    def key_at(self, path: KeyPath) -> Key | None:
        return self._keys.by_path.get(".".join(name for name in path if isinstance(name, str)))

    def section(self, scope: str, name: str) -> KeyPath:
        """Where a mesh has the section that a single pair has under this name."""
        if not scope:
            return [name]
        names = self.record.gear_names.around(scope)
        own = dict(zip(GEARS.values(), (names.first, names.second), strict=True))
        if names.first != GEARS["1"]:
            own["pair"] = "planetary"
        stage = int(scope.partition(".")[0].removeprefix("s"))
        return [name] if name == "load" else ["stages", stage, own.get(name, name)]

    def own_place(self, step_id: str) -> KeyPath | None:
        """The key that states this step for its own mesh. It need not be written."""
        step, scope = local_id(step_id), scope_of(step_id)
        if step_id in self.record and self.record[step_id].kind == "given":
            return self.path_of(self.record[step_id].key)
        if stem_of(step) in _HARDNESS_SCALES:
            return [*self.section(scope, GEARS[step[-1]]), "material", "hardness"]
        is_of_mesh = bool(scope) == bool(self.record.meshes) and (not scope or self._is_mesh(scope))
        if step not in INPUT_STEPS.paths or not is_of_mesh:
            return None
        section, *names = INPUT_STEPS.paths[step].split(".")
        return [*self.section(scope, section), *names]

    def _is_mesh(self, scope: str) -> bool:
        return any(mesh.scope == scope for mesh in self.record.meshes)

    def stated_place(self, step_id: str) -> KeyPath | None:
        """The key that states it now, which a gearbox may share between its stages."""
        if step_id not in self.record or not self.record[step_id].key:
            return None
        path = self.path_of(self.record[step_id].key)
        value = value_at(self.values, path)
        # The short form of a section.
        if isinstance(value, dict) and len(value) == 1:
            return [*path, *value]
        return path

    def is_written(self, path: KeyPath) -> bool:
        return value_at(self.values, path) is not None

    def stating(self, step_id: str, value: float | str) -> Iterator[Edit]:
        """The edits that give the step this value in its own mesh."""
        if local_id(step_id) == MODULE and (pitch := self.stated_place(scope_of(step_id) + PITCH)):
            yield Edit(pitch, self.with_unit(convert(1 / float(value), "1/mm", "1/in"), "1/in"))
            return
        path = self.own_place(step_id)
        # One oil fills the whole gearbox.
        if path is None or "lubricant" in path:
            path = self.stated_place(step_id) or path
        if path is None:
            return
        if len(path) > 1 and path[-2] in _STATED_AS_A_WHOLE and (shared := self._inherited(path[:-1])):
            yield Edit(path[:-1], shared)
        yield Edit(path, self.typed(step_id, value))

    def _inherited(self, section: KeyPath) -> Typed | None:
        if self.is_written(section) or section[0] != "stages":
            return None
        return value_at(self.values, [*section[:2], section[-1]]) or value_at(self.values, section[-1:])

    def typed(self, step_id: str, value: float | str) -> str:
        if isinstance(value, str):
            return value
        step = local_id(step_id)
        unit = self.record[step_id].unit if step_id in self.record else INPUT_STEPS.units[step]
        if step != MODULE and wants_us_units(self.record):
            value, unit = converted(value, unit, us_unit(unit, step)), us_unit(unit, step)
        return self.with_unit(value, unit_after(step_id, unit))

    def with_unit(self, number: float, unit: str) -> str:
        """With the spec's decimal mark, and never as 5.000 is written, which may be five thousand."""
        digits = f"{number + 0.0:.7g}"
        if re.fullmatch(r"-?[1-9][0-9]{0,2}\.[0-9]{3}", digits) and not (self.marks.point and not self.marks.comma):
            digits += "0"
        if self.marks.comma and not self.marks.point:
            digits = digits.replace(".", ",")
        return f"{digits} {unit}".rstrip()


def unit_after(step_id: str, unit: str) -> str:
    """What is typed after the number of a step that has this unit."""
    return _HARDNESS_SCALES.get(stem_of(local_id(step_id))) or unit_to_type(unit)
