"""A checker with a pocket calculator: reads the numbers off the HTML, and works each line again."""

import math
import re
from decimal import Decimal
from html import unescape

import pytest

import reportgen
from reportgen.engine.expression import parse
from reportgen.reporting.html.pages import Pages
from reportgen.reporting.maths.formula import Typesetter, symbol_box
from tests.reporting.calculator import CALCULATOR
from tests.support import record_of

UNITS = r"lbf/\(in·mil\)|in·mil/lbf|lbf·in|lbf/in|lbf|lb/in³|lb/in|ft/min|in/h|in⁻¹|in⁻²|√psi|psi⁻¹|psi|"
UNITS += r"ksi|mil|µin|in|hp|°F|MPa⁻¹|rpm|cSt|cP|arcsec|mm⁻¹|mm⁻²|"
UNITS += (
    r"N/\(mm·µm\)|mm·µm/N|kg/m³|kg/mm|mm²/s|mPa·s|√MPa|min⁻¹|in⁻¹|s⁻¹|mm/h|N/mm|m/s|N·m|MPa|rad|mm|µm|kW|°C|K|N|W|h"
)
DIVISORS = {
    "kgf/cm²": 0.0980665,
    "cm/s": 0.01,
    "ft/min": 0.00508,
    "in": 25.4,
    "µin": 0.0254,
    "rad": 1,
    "µm": 1,
    "mil": 1,
}
"""The units that a formula divides a quantity by, each in the unit that the quantity is printed in."""


def keyed_in(html):
    """The printed line as Python, with the units left off."""
    closers, text = [], ""
    for piece in re.split("(<[^>]+>)", html):
        if piece.startswith("</"):
            text += closers.pop()
        elif piece.startswith("<") and piece != "<br>":
            kind = (re.search('class="(\\w+)"', piece) or re.search("(\\w+)", piece))[1]
            opener, closer = {
                "frac": ("((", "))"),
                "above": ("", ")/("),
                "root": ("sqrt(", ")"),
                "sup": ("**(", ")"),
            }.get(kind, ("", ""))
            text += opener
            closers.append(closer)
        elif piece != "<br>":
            text += unescape(piece)
    for unit, size in DIVISORS.items():
        text = text.replace(f"({unit})", f"({size})")
    text = re.sub(f"\u00a0(?:{UNITS})(?![a-z])", "", text)
    text = re.sub(r"([\d.]+)°", r"(\1*DEGREE)", text)
    text = re.sub(r"([\d.]+)\u202f×\u202f10\*\*\((−?\d+)\)", r"\1e\2", text)
    text = re.sub(r"(sin|cos|tan)\*\*\((\d)\)(\u202f?)", r"(lambda x: \1(x)**\2)\3", text)
    text = re.sub(r"(?<=[a-z)])\u202f([\d.]+)", r"(\1)", text)
    text = re.sub(r"\|(.*)\|", r"abs(\1)", text)
    for printed, typed in {
        "−": "-",
        "·": "*",
        "π": "pi",
        ";": ",",
        "⌊": "floor(",
        "⌈": "ceil(",
        "⌋": ")",
        "⌉": ")",
    }.items():
        text = text.replace(printed, typed)
    return " ".join(text.split())


def numbers_in(block, record):
    return tuple(
        (step.id, step.kind, step.expression, step.value, *(record[name].value for name in step.depends_on))
        for step in block.steps
    )


def lines_of(record, seen):
    """Many records have some steps in common. A block with the numbers of one that was `seen` is passed over."""
    pages = Pages(record)
    for chapter in pages.chapters:
        for block in (block for section in chapter.sections for block in section.blocks):
            if (numbers := numbers_in(block, pages.record)) in seen:
                continue
            seen.add(numbers)
            remarks = " ".join(block.remarks)
            factor = 1
            if found := re.search(r"units, (multiply|divide) by <span class=\"math\">(.*?)</span>\.", remarks):
                factor = eval(keyed_in(found[2])) ** (1 if found[1] == "multiply" else -1)
            for row in block.rows:
                if (
                    row.result
                    and block.first.expression
                    and not re.search("row ‘|given in|least|greatest|∫", row.formula)
                ):
                    yield block.first, re.split("[ \u00a0]=\u00a0", str(row.formula)), str(row.result), factor


def last_digit(result):
    """The value of the last digit printed. An exact result such as 0.48 is held to five digits as well."""
    printed = eval(result, CALCULATOR)
    found = re.fullmatch(r"-?\(?([\d.e-]+)(\*DEGREE\))?", result)
    place = 10.0 ** Decimal(found[1]).as_tuple().exponent * (math.pi / 180 if found[2] else 1) if found else math.inf
    return min(place, 1e-4 * abs(printed) or 1e-5)


def work_again(record, seen):
    """Asserts that each line gives its result, and counts the lines."""
    worked = 0
    for step, sides, result, factor in lines_of(record, seen):
        # An equation's sides must agree, and a look-up's argument is worked out before its row is read.
        if step.method or step.row:
            sides, result = sides[:-1], sides[-1]
        if sides and not re.search("<a |<i>", sides[-1]):
            numbers, result = keyed_in(sides[-1]), keyed_in(result)
            again = eval(numbers, CALCULATOR) * (1 if "DEGREE" in result else factor)
            assert abs(again - eval(result, CALCULATOR)) <= 5 * last_digit(result), (step.id, numbers, result)
            worked += 1
    return worked


def test_printed_numbers_give_the_printed_result_to_the_last_digit_but_one(records):
    seen = set()
    assert sum(work_again(record, seen) for record in records) > 15_000


@pytest.mark.parametrize(
    ("expression", "printed"),
    [
        ("x**2", "(-0.5)**(2)"),
        ("y - (x + y)", "2 - (-0.5 + 2)"),
        ("y - x", "2 - (-0.5)"),
        ("y * (y - x)", "2 * (2 - (-0.5))"),
        ("-(y + y) * y", "-(2 + 2) * 2"),
        ("(y**y) ** y", "(2**(2))**(2)"),
        ("y ** (1 / (y * y))", "2**(1 / (2 * 2))"),
        ("(y / y) ** 2", "(((2)/(2)))**(2)"),
        ("sin(x)", "sin(-0.5)"),
    ],
)
def test_brackets_survive(expression, printed):
    numbers = {"x": Decimal("-0.5"), "y": Decimal(2)}
    assert keyed_in(Typesetter(symbol_box, {"x": "", "y": ""}, numbers)(parse(expression).tree).html) == printed


def block_text(record, step_id):
    blocks = (block for chapter in Pages(record).chapters for section in chapter.sections for block in section.blocks)
    block = next(block for block in blocks if step_id in [step.id for step in block.steps])
    parts = [part for row in block.rows for part in (row.symbol, row.formula, row.result)] + list(block.remarks)
    return " ".join(unescape(re.sub("<[^>]+>", "", " ".join(parts))).split())


@pytest.mark.parametrize(
    ("step", "shown"),
    [
        ("C_v2", "εγ = 2.8841 > 2"),
        ("Y_beta", "Limit applies, 1 in place of 1.4213"),
        ("d_R_2", "range 1000 to 1600 mm"),
        ("N_Href_1", "row ‘case-hardened’"),
        ("theta_1", "Solved by bisection; residual"),
        ("K_Hbeta", "given in line"),
        ("Z_v", "With v in m/s"),
        ("F_t", "multiply by 1000"),
        ("S_H_1", "Check, min. 1.25, pass"),
        ("c_1", "Utilisation 1 − c1 / h2 = 88 %"),
    ],
)
def test_a_step_shows_why(step, shown):
    assert shown in block_text(record_of("wind-turbine", {}), step)


WIDE = {"gears.face_width": "140 mm"}
HARD_AND_SOFT = {"wheel.material": "42CrMo4 through-hardened"}


@pytest.mark.parametrize(
    ("name", "changes", "step", "shown"),
    [
        # 8166 N · 1.25 / 140 mm
        ("pump-drive", WIDE, "w_A", "Warning. At a line load of 72.91 N/mm, under 100 N/mm"),
        ("pump-drive", HARD_AND_SOFT, "s_anmin_1", "turn brittle. Wheel: for teeth that are not"),
        ("conchoidal", {}, "Phi_Y", "(1 kgf/cm² = 0.0980665 MPa)"),
    ],
)
def test_a_step_says_what_a_checker_would_ask(name, changes, step, shown):
    assert shown in block_text(record_of(name, changes), step)


def test_none_of_our_markup_is_printed_as_text(records, page_of):
    for record in records[: len(reportgen.examples())]:
        body = page_of(record, for_print=True)
        assert not re.findall(r"&lt;/?(?:span|a|b|i|sub|sup)\b|&amp;(?:\w+|#\d+);", body), record.spec_name


@pytest.mark.parametrize(
    ("name", "changes", "row"),
    [
        ("ring-gear", {}, "Shaper cutter: teeth / profile shift coefficient – 30 / 0"),
        ("scuffing", {}, "25 µm 25 µm Helix modification that the rating assumes helix-correction"),
        ("crossed", {}, "Flank of the rack's teeth convex concave"),
        ("crossed", {"gears.arc_radius": None}, "Flank of the rack's teeth straight straight"),
    ],
)
def test_the_drawing_data_name_what_the_calculation_counts_on(name, changes, row):
    page = Pages(record_of(name, changes)).render(for_print=True)
    section = page.partition('id="drawing-data"')[2].partition("</section>")[0]
    assert row in " ".join(unescape(re.sub("<[^>]+>", " ", section)).split())
