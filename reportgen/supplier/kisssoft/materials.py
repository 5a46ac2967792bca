"""The names, treatments and hardness of the materials, from a KISSsoft report."""

import re
from itertools import takewhile

from reportgen.methods.materials import groups
from reportgen.spec.keys import GEARS
from reportgen.supplier import words
from reportgen.supplier.kisssoft.mesh import Mesh

_HEADING = re.compile(r"(?i)[0-9. ]*materials?:?")
_END = re.compile(r"(?i)surface hardness|.*\[\w*[FH]lim]")
_HARD = (groups.CASE_HARDENED, groups.NITRIDED)
_GEAR = re.compile(r"(?i)gear ?([123])\b:? ?(.*)")
_NAMED = re.compile(r"(?i)(?:own input[,:]? )?(.+?), (.+, .+)")
_SOURCE = re.compile(r"(?i)(?:,? (?:ISO 6336|DIN 3990|core hardness|---)|, AGMA).*")
"""What follows the treatment names the source of the limits, and may speak of other treatments."""
_CLASS_OF_STEEL = re.compile(r"(?i)^through.hardened steel,")
"""A steel of this class may be treated in any way, which the words after it name."""


def read_materials(mesh: Mesh) -> None:
    draft, report = mesh.draft, mesh.report
    descriptions = _descriptions(mesh)
    found = report.said("^surface hardness.*")
    hardness = re.findall(r"H[BRV]\w* [0-9.,]+", found[0]) if found else []
    for number, column in mesh.gears.items():
        if material := descriptions.get(column + 1):
            draft.put(f"material_{number}", material[1])
            treatment = _SOURCE.sub("", material[2])
            words.treated_as(draft, number, _CLASS_OF_STEEL.sub("", treatment), treatment)
        if len(hardness) == len(mesh.teeth):
            draft.put(f"{GEARS[number]}.material.hardness", hardness[column])
    if any(draft.value(f"treatment_{number}") not in _HARD for number in GEARS):
        draft.may_differ("their own method for work hardening", "Z_W_i")


def _descriptions(mesh: Mesh) -> dict[int, re.Match[str]]:
    """Finds name and treatment for each gear of the report. They follow its number, in that line or the next ones."""
    texts = list(takewhile(lambda text: not _END.match(text), mesh.report.texts))
    # The drawing numbers stand in lines of the same kind, before the heading.
    start = max((at for at, text in enumerate(texts) if _HEADING.fullmatch(text)), default=0)
    found = {}
    for at, text in enumerate(texts[start:], start):
        if gear := _GEAR.match(text):
            further = takewhile(lambda line: not _GEAR.match(line) and "[" not in line, texts[at + 1 : at + 3])
            if named := _NAMED.match(" ".join([gear[2], *further]).strip()):
                found[int(gear[1])] = named
    return found
