"""Writes docs/derivations.md from the package's notes: `python -m tests.write_derivation_pages`."""

import textwrap

from reportgen.methods import catalogue
from reportgen.pair.provenance import note_of
from tests.support import ROOT

_ORIGIN = """\
A report prints the notes that its steps cite, in its annex "Our own derivations and conventions". This page is
written by `python -m tests.write_derivation_pages`; edit the notes in the `background.py` of each method's folder.
Symbols are spelled like step ids, without the index of the gear."""

_CITATIONS = """\
| A step cites | It is | Has a note |
| --- | --- | --- |
| Own derivation: ... | Our own work, which can be proved | Yes |
| Convention: ... | Our choice, which no standard lays down | Yes |
| Adaptation: ... | A method of others, which we carry over to gears that it does not cover | Yes |
| Assumption: ... | A stand-in for something that is not known | Yes |
| Definition | What a quantity means, such as the rim thickness, or the common width of fully overlapping faces | No |
| Statics | A plain resolution of forces or torques. Those of parallel axes leave friction out | No |
| Kinematics | A plain relation of speeds, such as that of the wheel | No |

One assumption is a default, which no step cites. If a material states only its limits, it counts as case-hardened
above a `sigma_Hlim` of 1200 MPa, and otherwise as through-hardened. The finding `treatment_assumed` says so."""

_FIRST_SECTIONS = ("Geometry and measuring", "Ring gears", "Rating", "Wear")
_LAST_SECTIONS = ("Conchoidal gears", "Crossed gears")
"""Any other section stands between these, in the order of the catalogue."""


def _sections():
    sections = {title: {} for title in _FIRST_SECTIONS}
    for background in map(catalogue.background_in, catalogue.all_folders()):
        sections.setdefault(background.manual_section, {}).update(background.notes)
    return {title: sections[title] for title in sorted(sections, key=_LAST_SECTIONS.__contains__) if sections[title]}


def derivations_page():
    blocks = ["# Derivations and conventions", _ORIGIN, _CITATIONS]
    for title, notes in _sections().items():
        blocks.append(f"## {title}")
        for source, text in notes.items():
            note = note_of(source, text)
            blocks.append(f"### {note.heading}")
            blocks += [textwrap.fill(paragraph, 120, break_on_hyphens=False) for paragraph in note.paragraphs]
    return "\n\n".join(blocks).replace("\u00a0", " ") + "\n"


if __name__ == "__main__":
    (ROOT / "docs" / "derivations.md").write_text(derivations_page(), encoding="utf-8", newline="\n")
