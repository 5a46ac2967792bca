"""All references, and their tables in docs/validation.md. `python -m tests.references.listed` writes those anew."""

import math
import re
from decimal import Decimal

from tests.references import examples, kisssoft_2017, kisssoft_2026, papers, stplus
from tests.references.figures import Reference
from tests.support import ROOT

PAGE = ROOT / "docs" / "validation.md"
REFERENCES = {
    f"{module.__name__.rpartition('.')[2]}.{name}": value
    for module in (examples, kisssoft_2017, kisssoft_2026, stplus, papers)
    for name, value in vars(module).items()
    if isinstance(value, Reference)
}
_TABLES = re.compile(r"(?<=<!-- generated -->\n).*(?=<!-- end -->)", re.S)


def given_in(figures):
    """The steps that were taken from the source, without the scope of a mesh or the number of a gear."""
    return sorted({re.sub(r"^.*\.|_[12]$", "", step) for figure in figures for step in figure.given})


def _greatest_deviation(figures):
    def deviation(figure):
        return round(figure.per_cent(figure.beyond_rounding), 9)

    worst = max(figures, key=deviation)
    if not deviation(worst):
        return "None", ""
    decimals = 1 - Decimal(worst.printed).as_tuple().exponent
    ours = f"{worst.ours:.{max(decimals, 0)}f}"
    return f"{math.ceil(100 * deviation(worst)) / 100:.2f} %", f"`{worst.step}`: {worst.printed}, {ours}"


def _row(reference):
    given = ", ".join(f"`{step}`" for step in given_in(reference.figures))
    taken = ". ".join(filter(None, (given, reference.remark)))
    cells = (reference.title, taken, str(len(reference.figures)), *_greatest_deviation(reference.figures))
    return f"| {' | '.join(cells)} |"


def _tables():
    lines, source = [], None
    for reference in REFERENCES.values():
        if reference.source != source:
            source = reference.source
            lines += ["", f"## {source}", ""]
            lines += ["| Case | Given | Figures | Greatest deviation | Step: theirs, ours |", "| --- " * 5 + "|"]
        lines.append(_row(reference))
    return "\n".join(lines) + "\n\n"


def typed_part_of_the_page():
    return _TABLES.sub("", PAGE.read_text(encoding="utf-8"))


def true_page():
    page, found = _TABLES.subn(lambda _: _tables(), PAGE.read_text(encoding="utf-8"))
    assert found == 1, "the page has lost the comments around its tables"
    return page


if __name__ == "__main__":
    PAGE.write_text(true_page(), encoding="utf-8", newline="\n")
