"""The edits of a spec that apply a remedy, or that keep the sizes which the program has chosen."""

from collections.abc import Iterator

from reportgen.editing.changing import Edit
from reportgen.editing.stating import Statements
from reportgen.editing.values import value_at
from reportgen.engine.checks import Remedy
from reportgen.engine.gears import local_id, scope_of, stem_of
from reportgen.engine.record import SEARCHED, Record
from reportgen.methods.geometry.free_steps import LENGTHS_IN_PROPORTION
from reportgen.spec.keys import GEARS

_CHOOSING = ("search", "sizing", "shift")
_SPAN_LIMITS = ("W_ks", "W_ki")


def _scopes(record: Record) -> list[str]:
    return [mesh.scope for mesh in record.meshes] or [""]


def has_choices(spec: Statements) -> bool:
    return any(
        spec.is_written(spec.section(scope, name)) for scope in ("", *_scopes(spec.record)) for name in _CHOOSING
    )


def keeping_choices(spec: Statements, only: str | None = None) -> list[Edit]:
    """States what a search, sizing or the choice of the shift came to, in place of those sections.

    With `only`, the scope of a mesh, the other stages go on being sized, unless the gearbox is sized as a whole.
    """
    record, edits = spec.record, list[Edit]()
    of_whole = [[name] for name in _CHOOSING if spec.is_written([name])]
    for step in record.steps:
        if step.typed.endswith(SEARCHED):
            edits += spec.stating(step.id, step.value)
    for scope in _scopes(record):
        own = [path for name in _CHOOSING if scope and spec.is_written(path := spec.section(scope, name))]
        choosing = {path[-1] for path in (*of_whole, *own)}
        if choosing & {"sizing", "shift"} and (of_whole or only in (None, scope)):
            edits += [*_sizes(spec, scope), *(Edit(path, None) for path in own)]
    return [*edits, *(Edit(path, None) for path in of_whole)]


def _sizes(spec: Statements, scope: str) -> Iterator[Edit]:
    record = spec.record
    outline = next((mesh.outline for mesh in record.meshes if mesh.scope == scope), record.outline)
    for section in outline.as_spec if outline else ():
        for key, step_id in section.steps.items():
            path = [*spec.section(scope, section.name), key]
            if not spec.is_written(path):
                yield Edit(path, spec.typed(step_id, record[step_id].value))


def applying(spec: Statements, remedy: Remedy) -> list[Edit]:
    """A remedy is tried with the other sizes as they are, so they are stated first: see `keeping_choices`."""
    changes = {remedy.scope + step: value for step, value in remedy.changes}
    changes = _of_other_mesh(spec.record, remedy.scope, changes) | changes
    edits = list[Edit]()
    for number, gear in GEARS.items():
        edits += _new_material(spec, [*spec.section(remedy.scope, gear), "material"], changes, number)
    for step_id, value in changes.items():
        if stem_of(local_id(step_id)) in _SPAN_LIMITS:
            edits += _span(spec, step_id, changes)
        elif not _follows(spec, step_id):
            edits += spec.stating(step_id, value)
    return edits


def _follows(spec: Statements, step_id: str) -> bool:
    """Whether it is calculated from the other inputs, and is then calculated again."""
    is_calculated = step_id in spec.record and spec.record[step_id].kind in ("formula", "solved")
    path = spec.own_place(step_id)
    is_size = stem_of(local_id(step_id)) in ("a", *LENGTHS_IN_PROPORTION)
    return is_size and is_calculated and not (path and spec.is_written(path))


def _of_other_mesh(record: Record, scope: str, changes: dict[str, float | str]) -> dict[str, float | str]:
    """The third gear of a planetary stage grows with the other two."""
    stage = scope.partition(".")[0]
    other = next((one for one in _scopes(record) if one != scope and one.partition(".")[0] == stage), None)
    more: dict[str, float | str] = {}
    if other and (width := changes.get(f"{scope}b_1")):
        wider = float(width) - float(record[f"{scope}b_1"].value)
        more |= {other + step: float(record[other + step].value) + wider for step in ("b_1", "b_2")}
    if other and (module := changes.get(f"{scope}m_n")):
        scale = float(module) / float(record[f"{scope}m_n"].value)
        stated = (step for step in record.steps if scope_of(step.id) == other and step.key)
        lengths = (step for step in stated if stem_of(local_id(step.id)) in LENGTHS_IN_PROPORTION)
        more |= {step.id: float(step.value) * scale for step in lengths if step.value}
    return more


def _new_material(
    spec: Statements, section: list[str | int], changes: dict[str, float | str], number: str
) -> Iterator[Edit]:
    """Another steel replaces all that was stated of the old one. Its steps are taken out of `changes`."""
    own = {step: spec.own_place(step) for step in changes if step.endswith(f"_{number}")}
    steel = {str(path[-1]): step for step, path in own.items() if path and path[:-1] == section}
    if steel.keys() & {"name", "treatment"}:
        typed = {name: spec.typed(step, changes.pop(step)) for name, step in steel.items()}
        yield Edit(section, typed["name"] if typed.keys() == {"name"} else dict(typed))


def _span(spec: Statements, step_id: str, changes: dict[str, float | str]) -> Iterator[Edit]:
    """One key holds both limits."""
    if path := spec.stated_place(step_id):
        steps = [f"{scope_of(step_id)}{limit}{step_id[-2:]}" for limit in _SPAN_LIMITS]
        limits = [spec.typed(step, changes[step]) for step in steps if step in changes]
        yield Edit(path, list(limits) if isinstance(value_at(spec.values, path), list) else limits[0])
