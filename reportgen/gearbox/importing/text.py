"""The spec of an imported gearbox as commented YAML, and its notes for the terminal."""

import re
from collections.abc import Iterator

from reportgen.gearbox.importing.drafts import GearboxDraft
from reportgen.gearbox.importing.merging import Entries, places_in
from reportgen.gearbox.keys import KEYS
from reportgen.methods.spectrum import table
from reportgen.supplier.draft import Draft, TypedValue, one_line
from reportgen.supplier.spec_text import comment_lines, line_of, notes_of

_OF_ONE_MESH = re.compile(
    r"load[:.]|given\.K_gamma: the planets|The (load is carried|spectrum's|shares of)"
    r"|The model (does not fix|gives) this mesh|The (model's gear_2|smaller gear|application factor multiplies)"
    r"|Loads on the other flank"
)
"""These notes on a mesh by itself do not hold in a gearbox, or stand among the notes on its load."""
_STEP_SECTIONS = ("given", "claims")


def gathered_notes(gearbox: GearboxDraft) -> Draft:
    """Returns a draft with all notes. One that holds for several stages stands once."""
    top = gearbox.top
    notes = Draft(top.file, None, source=top.source, spectrum=top.spectrum)
    for kind in ("needed", "unmodelled", "left_out", "remarks"):
        stages_of: dict[str, dict[str, None]] = {}
        for number, stage in enumerate(gearbox.stages, 1):
            for place in places_in(stage):
                for note in getattr(place.draft, kind):
                    is_shaft_of_planets = place.mesh and note.startswith("pinion.shaft")
                    if not _OF_ONE_MESH.match(note) and not is_shaft_of_planets:
                        stages_of.setdefault(place.words(note), {})[str(number)] = None
        of_stages = [f"Stage{'s' if len(at) > 1 else ''} {', '.join(at)}: {note}" for note, at in stages_of.items()]
        setattr(notes, kind, [*getattr(top, kind), *of_stages])
    for number, stage in enumerate(gearbox.stages, 1):
        if unread := dict.fromkeys(place.words(name) for place in places_in(stage) for name in place.draft.unread):
            notes.unread.append(f"in stage {number}, {', '.join(unread)}")
    notes.unused = [name for stage in gearbox.stages for mesh in stage.meshes for name in mesh.unused]
    return notes


def gearbox_text(entries: Entries, notes: Draft) -> str:
    lines = comment_lines(f"Imported from {notes.file}: {notes.source}.")
    lines += comment_lines(
        "The section claims lists what the supplier calculated. Keep the digits: they set the tolerance."
    )
    for heading, texts in notes_of(notes, most_unused=1000).items():
        lines += ["#", f"# {heading}:", *(line for text in texts for line in comment_lines(text, "- "))]
    entries = dict(entries)
    if notes.unmodelled:
        # Comments are not printed, and whoever signs the report must know this.
        entries["document.notes"] = TypedValue(one_line(" ".join(["Not modelled.", *notes.unmodelled])))
    if notes.spectrum:
        entries[table.KEY] = TypedValue("", "at the input")
    return "\n".join([*lines, *_yaml(entries, notes.spectrum), ""])


def notices(entries: Entries, notes: Draft, stages: int) -> list[str]:
    claims = sum(".claims." in path for path in entries)
    counts = f"Stages: {stages}; inputs: {len(entries) - claims}; claims: {claims}."
    lines = [one_line(f"Read {notes.source}. {counts}")]
    for heading, texts in notes_of(notes, most_unused=4).items():
        lines += [f"{heading}:", *(f"  - {one_line(text)}" for text in texts)]
    return lines


def _parts(path: str) -> list[str]:
    """A step's id stays one part, although it may hold a dot."""
    parts = path.split(".")
    return [*parts[:3], ".".join(parts[3:])] if parts[2:3] and parts[2] in _STEP_SECTIONS else parts


def _yaml(entries: Entries, spectrum: list[str]) -> Iterator[str]:
    positions = {path: position for position, path in enumerate(KEYS.by_path)}

    def position(path: str) -> tuple[int, int, int]:
        parts = _parts(path)
        if parts[0] != "stages":
            return positions[path], 0, 0
        key = ".".join(parts[2:3] if parts[2] in _STEP_SECTIONS else parts[2:])
        return positions["stages"], int(parts[1]), positions[f"stages.{key}"]

    open_sections: list[str] = []
    for path in sorted(entries, key=position):
        *sections, key = _parts(path)
        for depth, section in enumerate(sections):
            if open_sections[: depth + 1] != sections[: depth + 1]:
                yield from [f"  -  # stage {section}"] if section.isdigit() else _heading(depth, section)
        open_sections = sections
        yield line_of(len(sections), key, entries[path])
        if path == table.KEY:
            yield from (f"    {row}" for row in spectrum)


def _heading(depth: int, section: str) -> list[str]:
    return [f"{'  ' * depth}{section}:"] if depth else ["", f"{section}:"]
