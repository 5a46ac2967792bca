"""The pages that an approver reads: page one, the results, and the short report."""

import re

import pdfplumber
import pypdf
import pytest

import reportgen
from reportgen.engine.expression import parse
from reportgen.reporting.html.pages import Pages
from tests.archive import edits
from tests.support import ROOT, changed, record_of, write

REASON = "The customer's specification sets <b>these</b> safeties for a test rig."
CROWDED = changed(
    "pump-drive",
    {
        "document.title": "A long title " * 12,
        "document.notes": "A long note. " * 400,
        "document.revisions": [{"revision": f"R{at}", "description": "Changed"} for at in range(100)],
        "pair": {"normal_module": "4 mm", "helix_angle": "32 deg", "pressure_angle": "26 deg"},
        "pinion.teeth": 8,
        "pinion.profile_shift": -0.2,
        "pinion.shaft.diameter": "40 mm",
        "gears.face_width": "130 mm",
        "gears.thickness_allowance": "0 mm",
        "gears.roughness": None,
        "gears.material": {"sigma_Hlim": "1500 MPa", "sigma_Flim": "800 MPa"},
        "load.power": "190 kW",
        "rating": {"min_pitting_safety": 0.8, "flank_modification": "by-simulation", "long_life_factor": 1},
        "given": dict.fromkeys(("K_v", "K_Halpha", "K_Falpha", "Z_L", "Z_v", "Z_R", "Y_X_1", "Y_X_2"), 1),
        "accept": {"low_requirement": REASON, "treatment_assumed": "Both are case-hardened. " * 12},
    },
)


def text_of(page):
    return " ".join(page.extract_text().split())


@pytest.fixture(scope="module")
def short(tmp_path_factory, pango):
    folder = tmp_path_factory.mktemp("short")
    specs = {name: ROOT / "specs" / f"{name}.yaml" for name in ("ring-gear", "supplier", "crossed")}
    specs["crowded"] = write(CROWDED, folder, "crowded.yaml")
    return {name: reportgen.report(spec, folder, short=True) for name, spec in specs.items()}


def test_a_crowded_page_one_stays_whole_and_the_rest_follows(short):
    with pdfplumber.open(short["crowded"].files[0]) as pdf:
        first, following = text_of(pdf.pages[0]), text_of(pdf.pages[1])
        words = {word["text"]: word for word in pdf.pages[0].extract_words()}
    for wanted in (
        "FAIL",
        REASON,
        "Leans on",
        "Credits",
        "Not checked",
        "The next page has all findings",
        "tight_mesh",
    ):
        assert wanted in first
    assert words["bearings:"]["bottom"] < words["Prepared"]["top"]
    assert "Findings in full" in following
    assert "teeth may jam" in following


@pytest.mark.parametrize("name", ["ring-gear", "supplier", "crossed", "crowded"])
def test_a_short_report_has_five_pages_at_most_and_verifies(short, name):
    assert len(pypdf.PdfReader(short[name].files[0]).pages) <= 5
    for path in short[name].files[:2]:
        assert [problem for part in reportgen.verify(path).parts for problem in part.problems] == []


def test_a_short_report_carries_what_the_full_one_does(short, tmp_path):
    full = reportgen.report(ROOT / "specs/ring-gear.yaml", tmp_path, formats=["json"])
    carried = pypdf.PdfReader(short["ring-gear"].files[0]).attachments
    assert carried["ring-gear.record.json"] == [full.files[0].read_bytes()]
    page = short["ring-gear"].files[1].read_text(encoding="utf-8")
    assert set(re.findall('href="#([^"]*)"', page)) <= set(re.findall(' id="([^"]*)"', page))


def test_a_better_conclusion_on_the_page_or_in_the_record_is_caught(short, tmp_path):
    page = short["crossed"].files[1].read_text(encoding="utf-8").replace(">INCOMPLETE<", ">PASS<")
    assert "shown as PASS" in edits.told(reportgen.verify(edits.saved_html(page, tmp_path / "a.html", redone=True)))
    members = edits.members_of(short["crossed"].files[2]) | {"conclusion": "pass"}
    assert "make it INCOMPLETE" in edits.told(reportgen.verify(edits.saved(members, tmp_path / "a.json", redone=True)))
    members["findings"][0]["bearing"] = "none"
    assert reportgen.verify(edits.saved(members, tmp_path / "a.json", redone=True)).outcome == "edited"


def test_only_strength_has_bars():
    page = Pages(record_of("wind-turbine", {})).render(for_print=False)
    assert page.count('<div class="bar">') == 5


@pytest.mark.parametrize(
    ("name", "changes"), [("scuffing", {}), ("ring-gear", {}), ("spectrum", {}), ("pump-drive", {"load.life": "9 h"})]
)
def test_the_table_of_factors_holds_every_factor_of_a_stress_or_limit(name, changes):
    record = record_of(name, changes)
    listed = {step for group in record.factors for factor in group.factors for step in factor.steps}
    results = [
        step for step in record.behind_verdict() if re.match("sigma_[HF]|theta_|w_Bt", step.id) and step.expression
    ]
    read = {name for step in results for name in parse(step.expression).names if re.match("[KXYZ]_", name)}
    assert read - listed == set()


def test_each_load_factor_names_its_method():
    methods = {one.steps[0]: one.method for one in record_of("pump-drive", {"given.K_v": 1.1}).factors[0].factors}
    assert [methods[step] for step in ("K_A", "K_v", "K_Hbeta", "K_Halpha")] == [
        "stated",
        "given",
        "method C",
        "method B",
    ]


def test_the_drawing_data_has_material_hardness_and_roughness():
    page = Pages(record_of("pump-drive", {"wheel.roughness": None})).render(for_print=False)
    drawing = " ".join(re.sub("<[^>]*>|&nbsp;", " ", page.split('id="drawing-data"')[1].split("</section>")[0]).split())
    for words in ("Material 18CrNiMo7-6 16MnCr5", "MQ", "60 HRC", "Flank roughness Rz, at most 4 µm 4.8 µm (assumed)"):
        assert words in drawing


def test_what_is_for_information_only_is_an_annex():
    pages = Pages(record_of("pump-drive", {}))
    assert (pages.chapters[-1].title, pages.chapters[-1].number) == ("Comparison with spur gears", "A")


def test_own_templates_that_print_the_verdict_alone_get_a_warning(tmp_path):
    (tmp_path / "summary.html").write_text("<p>{{ record.verdict | upper }}</p>{{ summary.verdict_sentence(record) }}")
    written = reportgen.report(ROOT / "specs/undercut.yaml", tmp_path, formats=["html"], templates=tmp_path)
    assert "the conclusion is CONDITIONAL" in written.notices[0]
    assert reportgen.verify(written.files[0]).outcome == "intact"


def test_page_one_tells_the_safeties_of_new_teeth_from_those_of_worn_ones():
    page_one = Pages(record_of("inspection", {})).render(for_print=False).partition('id="results"')[0]
    assert "As new, the gears mesh and reach" in page_one
    assert "Safety factor for pitting (as new)" in page_one and "Safety factor for tooth breakage (as new)" in page_one
    assert "Safety factor for breakage (as worn)" in page_one and "is our own derivation" in page_one
