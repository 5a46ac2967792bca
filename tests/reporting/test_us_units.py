"""Reports in US units and on letter paper. The conversion factors are those of NIST SP 811."""

import ast
import json
import re
from dataclasses import is_dataclass, replace
from html import unescape

import pdfplumber
import pypdf
import pytest

import reportgen
from reportgen.engine.expression import evaluate, parse
from reportgen.engine.gears import local_id
from reportgen.engine.record import Section
from reportgen.engine.units import to_working
from reportgen.reporting.html.pages import Pages
from reportgen.reporting.pdf.direct.pictures import Pictures
from reportgen.reporting.terminal.summary import summary
from reportgen.reporting.wording.changes import text_of
from reportgen.us_units.shown import as_shown
from reportgen.us_units.texts import Sentences
from tests.archive import edits
from tests.reporting.test_approver import CROWDED
from tests.reporting.test_numbers import block_text, work_again
from tests.support import changed, record_of, write

US = {"document.units": "us", "document.paper": "letter"}
INCH, POUND_FORCE, POUND, HORSEPOWER = 25.4, 4.448222, 0.4535924, 745.6999
PSI = POUND_FORCE / INCH**2
ONE_US_UNIT_IN_SI = {
    ("in", "mm"): INCH,
    ("thou", "um"): INCH,
    ("microinch", "um"): INCH / 1000,
    ("1/in", "1/mm"): 1 / INCH,
    ("1/in**2", "1/mm**2"): 1 / INCH**2,
    ("ft/min", "m/s"): 0.00508,
    ("in/h", "mm/h"): INCH,
    ("lbf", "N"): POUND_FORCE,
    ("lbf/in", "N/mm"): POUND_FORCE / INCH,
    ("lbf*in", "N*m"): 0.1129848,
    ("hp", "kW"): HORSEPOWER / 1000,
    ("hp", "W"): HORSEPOWER,
    ("psi", "MPa"): PSI,
    ("1/psi", "1/MPa"): 1 / PSI,
    ("psi**0.5", "MPa**0.5"): PSI**0.5,
    ("lbf/in/thou", "N/mm/um"): PSI,
    ("in*thou/lbf", "mm*um/N"): 1 / PSI,
    ("lb/in**3", "kg/m**3"): 27679.9,
    ("lb/in", "kg/mm"): POUND / INCH,
    ("delta_degF", "K"): 1 / 1.8,
    ("1/minute", "1/min"): 1,
    ("centistokes", "cSt"): 1,
    ("cP", "mPa*s"): 1,
}
IN_BOTH_SYSTEMS = ("", "%", "deg", "rad", "arcsec", "h", "s", "1/s", "1/in")
NOT_OUR_TEXTS = ("si", "spec_text", "typed", "files", "expression", "condition", "validity", "points")
SI_UNIT = r"(?:mm|µm|m/s|MPa|kW|W|N|kg|°C|mPa)(?![\w′])"


def in_us(record):
    return replace(record, document={**record.document, "units": "US"})


def words_of(html):
    return " ".join(unescape(re.sub("<[^>]+>", "", re.sub("</t[dh]>", " ", html))).split())


@pytest.fixture(scope="module")
def pump():
    return record_of("pump-drive", US)


def with_only(record, *steps):
    """It is quick to set."""
    chapter = replace(record.chapters[0], sections=(Section(title="", steps=steps),))
    return replace(record, chapters=(chapter,), outline=replace(record.outline, overview=()), figures=())


def way_taken(step, values):
    """The step's formula and the branches that it takes, whatever stage it belongs to."""
    branches = (node.test for node in ast.walk(parse(step.expression).tree) if isinstance(node, ast.IfExp))
    expression = re.sub(r"\bs\d+\.(\w+\.)?", "", step.expression)
    return local_id(step.id), expression, *(bool(evaluate(test, values)) for test in branches)


def test_printed_numbers_give_the_printed_result_on_every_way_to_every_step(records):
    seen, worked = set(), 0
    for record in records:
        values = {step.id: to_working(step.value, step.unit) for step in record.steps}
        steps = (record[name] for chapter in record.chapters for part in chapter.sections for name in part.steps)
        ways = {step.id: way_taken(step, values) for step in steps if step.expression}
        if rare := [name for name, way in ways.items() if way not in seen]:
            worked += work_again(in_us(with_only(record, *rare)), set())
        seen.update(ways.values())
    assert worked > 1000


def test_every_value_is_converted_by_the_published_factor(records):
    for record in records[: len(reportgen.examples())]:
        shown = as_shown(in_us(record))
        pairs = [(shown[step.id], step) for step in record.steps if not isinstance(step.value, str)]
        pairs += [*zip(shown.checks, record.checks, strict=True), *zip(shown.claims, record.claims, strict=True)]
        for us, si in pairs:
            if si.unit == "degC":
                assert (us.unit, us.value) == ("degF", pytest.approx(1.8 * si.value + 32))
            else:
                factor = 1 if si.unit in IN_BOTH_SYSTEMS else ONE_US_UNIT_IN_SI[us.unit, si.unit]
                assert us.value * factor == pytest.approx(si.value, rel=1e-6), si.id


def test_every_unit_of_a_step_a_table_or_an_axis_has_its_us_unit(records):
    units = {step.unit for record in records for step in record.steps}
    units |= {column.unit for record in records for table in record.tables for column in table.columns}
    units |= {axis.unit for record in records for figure in record.figures for axis in (figure.x, figure.y)}
    assert units <= {*IN_BOTH_SYSTEMS, "degC", *(si for _, si in ONE_US_UNIT_IN_SI)}


def left_in_si(text):
    """SI units may stand in what was typed, and beside their conversion."""
    beside = rf"\([^()]*{SI_UNIT}[^()]*\)|which is \S+\s(?:mm|N·m)|source's units: .*?\.(?= |$)"
    return re.findall(rf".{{0,30}}(?:\d\s| in |, ){SI_UNIT}", re.sub(f"“[^”]*”|{beside}", "", text))


def texts_in(item):
    if is_dataclass(item):
        item = tuple(part for name, part in vars(item).items() if name not in NOT_OUR_TEXTS)
    if isinstance(item, tuple):
        for part in item:
            yield from texts_in(part)
    elif isinstance(item, str):
        yield item


def test_none_of_our_texts_is_left_in_si_units(records):
    some = [*records[: len(reportgen.examples())], *records[::5]]
    texts = {text for record in some for text in texts_in(as_shown(in_us(replace(record, figures=()))))}
    assert len(texts) > 2000
    assert [found for text in texts for found in left_in_si(text)] == []


@pytest.mark.parametrize(("name", "short"), [("conchoidal", False), ("reducer", True)])
def test_nothing_on_the_pages_or_the_terminal_is_left_in_si_units(name, short):
    record = record_of(name, US)
    page = Pages(record, short=short).render(for_print=True).partition("<body>")[2]
    text = words_of(re.sub(r"<p data-line=.*?</p>|<i>.*?</i>", " ", page))
    assert left_in_si(text + summary(record, "", with_checks=False)) == []


def test_the_record_is_the_same_in_both_systems(pump):
    us, si = (json.loads(record.to_json()) for record in (pump, record_of("pump-drive", {})))
    for members in (us, si):
        for step in members["steps"]:
            step.pop("line", None)
    assert {name for name in us if us[name] != si[name]} == {"document", "spec_text", "digest"}
    assert f"Fingerprint {si['fingerprint']}" in Pages(pump).render(for_print=False)


@pytest.mark.parametrize(
    ("step", "shown"),
    [
        # 33000 ft·lbf/min, in inches.
        ("T_1", "multiply by 396000"),
        ("Z_v", "With v in ft/min. The formula converts its source's units: 1 ft/min = 0.00508 m/s."),
        ("nu_oil", "(176 − 32) / 1.8 + 273.15"),
        ("theta_fla", "difference of temperatures"),
        ("Z_R", "118.11 µin"),
        ("N_S", "≥ 571.01 lbf/in"),
        ("f_pt_1", "nearest 0.039370 mil (1 µm)"),
    ],
)
def test_a_step_says_how_it_converts(turbine, step, shown):
    assert shown in block_text(with_only(turbine, step), step)


@pytest.fixture(scope="module")
def turbine():
    return record_of("wind-turbine", US)


def test_a_value_on_the_edge_of_a_branch_takes_the_branch_that_was_calculated():
    changes = {"pair.normal_module": "5 mm", "pair.centre_distance": None, "wheel.profile_shift": 0}
    shown = block_text(record_of("pump-drive", US | changes), "Y_X_1")
    assert "mn = 0.19685 in ≤ 0.19685 in" in shown
    assert "25.4" not in shown


def test_what_was_typed_in_us_units_is_printed_as_typed():
    spec = {
        "document": {"units": "US"},
        "pair": {"diametral_pitch": "12 DP"},
        "pinion": {
            "teeth": 18,
            "face_width": "1 1/16 in",
            "tip_relief": "0.4 mil",
            "roughness": {"flank_Ra": "32 uin"},
        },
        "wheel": {"teeth": 68, "face_width": "1 in", "material": {"density": "0.283 lb/in^3"}},
        "load": {"power": "3 hp", "speed": "1750 rpm"},
        "lubricant": {"temperature": "150 degF"},
    }
    text = words_of(Pages(record_of(spec)).render(for_print=True))
    for value in ("12 in⁻¹", "1.0625 in 1 in", "0.4 mil", "32 µin", "0.283 lb/in³", "3 hp", "1750 rpm", "150 °F"):
        assert re.search(f"(?<![“\\d.]){value}", text), value
    assert "Reference diameter d 1.5 in 5.6667 in" in text


def test_a_metric_module_is_given_as_a_diametral_pitch_too(pump):
    assert pump["m_n"].value == 3
    text = words_of(Pages(pump).render(for_print=True))
    assert "Pnd = 8.467 in⁻¹" in text
    assert "Normal diametral pitch Pnd 8.4667 in⁻¹ 8.4667 in⁻¹ Normal module mn 0.11811 in (3 mm)" in text
    assert re.search(r"Ball diameter DM [\d.]+ in \([\d.]+ mm\)", text)


def test_figures_and_tables_are_converted_with_their_units(pump):
    shown = as_shown(pump)
    us, si = (next(one for one in record.figures if one.id == "contact-stress") for record in (shown, pump))
    (x, y), (si_x, si_y) = us.lines[0].points[-1], si.lines[0].points[-1]
    assert (us.x.unit, us.y.unit) == ("in", "psi")
    assert (x * INCH, y * PSI) == pytest.approx((si_x, si_y))
    assert [mark.at[0] * INCH for mark in us.marks] == pytest.approx([mark.at[0] for mark in si.marks])
    us, si = (next(one for one in record.tables if one.id == "permissible-load") for record in (shown, pump))
    at = [column.unit for column in us.columns].index("lbf*in")
    assert us.rows[0][at] * 0.1129848 == pytest.approx(si.rows[0][at])


def test_a_table_with_a_unit_in_each_row():
    record = record_of("conchoidal", US)
    rows = {row[1]: row for table in as_shown(record).tables if table.id == "involute" for row in table.rows}
    _, _, own, involute, unit, _ = rows["`v_g_A`"]
    assert unit == "ft/min"
    speeds = [record[step].value / 0.00508 for step in ("v_g_A", "v_g_A_ref")]
    assert [float(own), float(involute)] == pytest.approx(speeds, abs=0.05)


@pytest.mark.parametrize(
    ("si", "us"),
    [
        ("under 100 N/mm, at 25 m/s", "under 571.0 lbf/in, at 4921 ft/min"),
        ("from −40 °C to 100 °C, a rise of 10 K", "from −40 °F to 212 °F, a rise of 18 °F"),
        ("diameters of 254 to 508 mm.", "diameters of 10 to 20 in."),
        ("between 254 and 508 mm", "between 10 and 20 in"),
        ("an Rz of 2.54 µm, a relief of 25.4 µm", "an Rz of 100 µin, a relief of 1 mil"),
        ("at stage 6 and 25.4 mm", "at stage 6 and 1 in"),
        ("2.54×10⁷ mm or 10⁻⁵ kW", "10⁶ in or 1.341×10⁻⁵ hp"),
        ("25.61 mm is less than 25.62 mm", "1.008 in is less than 1.009 in"),
        ("25.60 mm is less than 25.61 mm", "1.0079 in is less than 1.0083 in"),
        ("plane ‘10 mm’ in '5 mm.csv' of the wheel's 127 mm", "plane ‘10 mm’ in '5 mm.csv' of the wheel's 5 in"),
        ("ISO 6336-2 N, 3 Nitrided, 2 K_v, 20000 h", "ISO 6336-2 N, 3 Nitrided, 2 K_v, 20000 h"),
    ],
)
def test_sentences(si, us):
    assert Sentences(()).in_us(si).replace("\u00a0", " ") == us


def test_a_suggested_value_keeps_the_unit_that_was_typed():
    record = record_of("undercut", US | {"pinion.face_width": "20 m"})
    assert re.search(
        r"787.40\d* in, .* Did you mean .*20 mm\)\?", " ".join(summary(record, "", with_checks=False).split())
    )


def test_advice_for_gears_in_inches_is_in_inches_and_passes_as_printed():
    overloaded = changed("agma-drive", {"load.power": "350 hp"})
    words = {remedy.title: remedy.words for remedy in as_shown(record_of(overloaded)).advice.remedies}
    pinion, wheel = (float(width) for width in re.fullmatch(r"(\S+)\sin / (\S+)\sin", words["Face width"]).groups())
    assert (8 * wheel).is_integer()
    for less, verdict in ((0, "pass"), (1 / 8, "fail")):
        widths = {"pinion.face_width": f"{pinion - less} in", "wheel.face_width": f"{wheel - less} in"}
        assert record_of(overloaded, widths).verdict == verdict
    # 8.125 in · 6 / 5
    assert re.fullmatch(r"5\sin⁻¹, .* centre distance of 9.75\sin", words["Diametral pitch"])


def test_explain_and_diff_follow_the_report(pump, tmp_path):
    explained = reportgen.explain(write(changed("pump-drive", US), tmp_path), "F_t")
    assert f"= {pump['F_t'].value / POUND_FORCE:.1f} lbf" in explained
    old, new = (record_of("undercut", US | {"pinion.face_width": width}) for width in ("1 in", "1.25 in"))
    changes = reportgen.diff(old, new)
    assert changes.inputs[0].new == 31.75
    assert re.search(r"b_1 +1 in +→ +1.25 in +\+25.0 %", text_of(changes, "old", "new"))


@pytest.fixture(scope="module")
def made(tmp_path_factory, pango):
    folder = tmp_path_factory.mktemp("us")
    reportgen.report(write(changed("undercut", US), folder, "a.yaml"), folder)
    return folder


@pytest.mark.parametrize("name", ["a.pdf", "a.html"])
def test_such_pages_verify(made, name):
    assert [problem for part in reportgen.verify(made / name).parts for problem in part.problems] == []


def test_an_altered_number_is_caught_though_the_seal_is_redone(made, tmp_path):
    # The tip of this pinion is 1.2418 mm thick.
    pdf = pypdf.PdfWriter(clone_from=made / "a.pdf")
    edits.retype(pdf, "= 0.048890 in", "= 0.048990 in")
    page = (made / "a.html").read_text(encoding="utf-8").replace("=&nbsp;0.048890\u00a0in", "=&nbsp;1.2418\u00a0in")
    for path in (edits.saved_pdf(pdf, tmp_path / "r.pdf", True), edits.saved_html(page, tmp_path / "r.html", True)):
        found = reportgen.verify(path)
        assert (found.outcome, found.steps) == ("edited", ("s_an_1",))


def test_a_crowded_page_one_stays_whole_on_letter_paper(tmp_path, pango):
    written = reportgen.report(write(changed(CROWDED, US), tmp_path), tmp_path, short=True, formats=["pdf"])
    with pdfplumber.open(written.files[0]) as pdf:
        assert {(page.width, page.height) for page in pdf.pages} == {(8.5 * 72, 11 * 72)}
        assert len(pdf.pages) <= 5
        words = {word["text"]: word for word in pdf.pages[0].extract_words()}
    assert words["checked"]["bottom"] < words["Prepared"]["top"]


def test_the_short_cut_to_the_pdf_sets_every_step_that_has_no_tag(pump, pango):
    page = Pictures().put_into(Pages(pump).render(for_print=True))
    left = re.findall('<div class="step.*?</div>', page, re.DOTALL)
    assert [step for step in left if 'class="tag"' not in step] == []
    assert '<embed class="running"' in page


def test_an_agma_step_names_its_grade_and_its_radians():
    record = record_of("agma-drive", {})
    assert "For case-hardened gears; ‘metallurgical grade: 2’." in block_text(
        with_only(record, "s_ac_1", "s_ac_2"), "s_ac_1"
    )
    assert "multiply by 57.2958" in block_text(with_only(record, "alpha_L_1"), "alpha_L_1")


def test_a_stress_that_was_typed_in_ksi_comes_back_round_in_a_sentence():
    assert Sentences([]).in_us("It states 1896.1\u00a0MPa.") == "It states 275000\u00a0psi."


def test_a_gearbox_of_two_standards_lends_no_symbol_from_one_to_the_other():
    record = record_of("nrel-gearbox", {"stages.3.rating": {"standard": "AGMA 2101-D04"}})
    assert [record.spelled(step) for step in ("K_Hbeta", "s3.K_Hbeta")] == ["K_Hbeta", "s3.K_H"]
