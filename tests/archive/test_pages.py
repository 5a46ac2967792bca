"""Real edits of a PDF and an HTML report, and what is no edit."""

import json
import re

import pypdf
import pytest
from pypdf.annotations import FreeText, Link
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, RectangleObject

import reportgen
from reportgen.archive import marks, pages
from tests.archive import edits
from tests.archive.edits import told
from tests.support import changed, example, write

both_ways = pytest.mark.parametrize("redone", [False, True], ids=["seal as it was", "seal redone"])


@pytest.fixture
def pdf(made):
    return pypdf.PdfWriter(clone_from=made / "a.pdf")


@pytest.fixture
def page(made):
    return (made / "a.html").read_text(encoding="utf-8")


@pytest.fixture
def verified(tmp_path):
    def verified(report, redone=False):
        save, name = (edits.saved_html, "r.html") if isinstance(report, str) else (edits.saved_pdf, "r.pdf")
        return reportgen.verify(save(report, tmp_path / name, redone))

    return verified


@pytest.mark.parametrize("name", ["a.pdf", "a.html", "a.json", "b.pdf", "b.html", "b.json"])
def test_a_report_is_intact_and_gives_its_files_back(made, tmp_path, name):
    found = reportgen.verify(made / name, extract=tmp_path)
    assert [problem for part in found.parts for problem in part.problems] == []
    stem = name[0]
    originals = {f"{stem}.yaml": f"{stem}.yaml", "img/logo.png": "img/logo.png", f"{stem}.record.json": f"{stem}.json"}
    assert {path.relative_to(tmp_path).as_posix(): path.read_bytes() for path in found.extracted} == {
        name: (made / original).read_bytes() for name, original in originals.items()
    }


def test_extracting_overwrites_nothing_and_stays_in_its_folder(made, tmp_path):
    out, elsewhere = tmp_path / "out", tmp_path / "elsewhere"
    for _ in range(2):
        reportgen.verify(made / "a.json", extract=out)
    (out / "a.yaml").write_text("mine")
    with pytest.raises(reportgen.InputError, match="exists with other content"):
        reportgen.verify(made / "a.json", extract=out)
    assert (out / "a.yaml").read_text() == "mine"
    (tmp_path / "linked").mkdir()
    elsewhere.mkdir()
    (tmp_path / "linked/img").symlink_to(elsewhere)
    with pytest.raises(reportgen.InputError, match="outside"):
        reportgen.verify(made / "a.json", extract=tmp_path / "linked")
    assert not any(elsewhere.iterdir())


@pytest.mark.parametrize("name", ["../out.png", "img/../../out.png", "..\\out.png", "{}/out.png", "", "a\x00"])
def test_a_hostile_file_name_is_written_nowhere(made, tmp_path, name):
    members = edits.members_of(made / "a.json")
    members["files"][0]["name"] = name.format(tmp_path)
    path = edits.saved(members, tmp_path / "r.json", redone=True)
    with pytest.raises(reportgen.InputError, match=r"outside|cannot be written"):
        reportgen.verify(path, extract=tmp_path / "out")
    assert reportgen.verify(path).outcome == "edited"
    assert list(tmp_path.iterdir()) == [path]


def test_a_pdf_that_another_program_has_saved_anew(pdf, verified):
    for sheet in pdf.pages:
        sheet.compress_content_streams(level=1)
    pdf.add_metadata({"/Producer": "another"})
    assert verified(pdf).outcome == "intact"


@both_ways
def test_pdf_with_an_edited_number(pdf, verified, redone):
    number = edits.retype(pdf, "= 1.2418 mm", "= 1.2419 mm")
    found = verified(pdf, redone)
    assert (found.outcome, found.steps) == ("edited", ("s_an_1",))
    assert f"Page {number} shows '1.2419 mm' for s_an_1" in told(found)
    assert (f"Page {number} does not fit the seal" in told(found)) != redone


def test_pdf_with_an_edited_check_among_the_results(pdf, verified):
    assert edits.retype(pdf, "1.226", "1.626") == 2
    assert "Page 2 shows '1.626' for the value in the check of eps_gamma" in told(verified(pdf, redone=True))


@both_ways
def test_pdf_with_an_edited_verdict(made, verified, redone):
    pdf = pypdf.PdfWriter(clone_from=made / "b.pdf")
    edits.retype(pdf, "FAIL", "PASS")
    assert "The verdict is shown as PASS; the record holds FAIL" in told(verified(pdf, redone))


@both_ways
def test_pdf_with_a_page_of_another_revision(made, pdf, verified, redone):
    pdf.remove_page(12)
    pdf.insert_page(pypdf.PdfReader(made / "b.pdf").pages[12], 12, excluded_keys=["/Annots"])
    found = told(verified(pdf, redone))
    assert "Page 13 does not show the record's fingerprint" in found
    assert "Page 13 does not show the record's revision" in found
    assert ("Page 13 does not fit the seal" in found) != redone


@both_ways
def test_pdf_without_its_last_page(pdf, verified, redone):
    count = len(pdf.pages)
    pdf.remove_page(count - 1)
    found = told(verified(pdf, redone))
    assert "not show the right page number" in found
    assert (f"Page {count} is not among them" in found) != redone


@both_ways
def test_pdf_with_two_pages_exchanged(pdf, verified, redone):
    kids = pdf.root_object["/Pages"]["/Kids"]
    kids[4], kids[5] = kids[5], kids[4]
    found = told(verified(pdf, redone))
    assert "Pages 5 and 6 do not show the right page number" in found
    assert ("Pages 5 and 6 are out of order" in found) != redone


def test_pdf_with_something_laid_over_a_page(pdf, verified):
    pdf.add_annotation(2, FreeText(text="1.5", rect=(400, 500, 500, 520)))
    pdf.add_annotation(3, Link(rect=(400, 500, 500, 520), border=[0, 0, 20], target_page_index=0))
    pdf.pages[4].merge_page(pdf.pages[-1])
    pdf.pages[5].cropbox = RectangleObject((0, 0, 400, 842))
    pdf.root_object[NameObject("/OpenAction")] = DictionaryObject({NameObject("/S"): NameObject("/JavaScript")})
    found = told(verified(pdf))
    for words in (
        "Page 3 has an annotation (FreeText)",
        "Page 4 has an annotation (Link)",
        "Pages 5 and 6 do",
        "script",
    ):
        assert words in found


def test_pdf_with_a_signature_field_moved_over_the_checks(pdf, verified):
    field = pdf.root_object["/AcroForm"]["/Fields"][0].get_object()
    field[NameObject("/Rect")] = RectangleObject((50, 400, 550, 700))
    assert "A signature on page 1 lies over" in told(verified(pdf))


def test_pdf_with_an_edited_font_or_logo(pdf, verified):
    font = next(iter(pdf.pages[0]["/Resources"]["/Font"].values())).get_object()
    file = next(value for key, value in font["/DescendantFonts"][0]["/FontDescriptor"].items() if "FontFile" in key)
    file.get_object().set_data(file.get_object().get_data() + b"\0")
    assert "do not fit the seal" in told(verified(pdf))


def test_pdf_with_edited_attachments(made, pdf, verified):
    spec = edits.attachment(pdf, ".yaml")
    spec.set_data(spec.get_data().replace(b"20 mm", b"30 mm"))
    assert told(verified(pdf)) == "The attachment 'a.yaml' is not the file that the record holds."
    edits.attachment(pdf, ".record.json").set_data((made / "b.json").read_bytes())
    found = told(verified(pdf))
    assert all(words in found for words in ("sealed with another record", "shown as CONDITIONAL", "for d_a_2"))


@pytest.mark.parametrize(("ending", "words"), [(".record.json", "record was removed"), (".seal.json", "seal was")])
def test_pdf_without_its_record_or_seal(pdf, verified, ending, words):
    tree = pdf.root_object["/Names"]["/EmbeddedFiles"]
    pairs = zip(tree["/Names"][::2], tree["/Names"][1::2], strict=True)
    tree[NameObject("/Names")] = ArrayObject(part for pair in pairs if not pair[0].endswith(ending) for part in pair)
    assert words in told(verified(pdf))


def test_a_strangers_pdf_and_half_of_ours(made, tmp_path):
    blank = pypdf.PdfWriter()
    blank.add_blank_page(100, 100)
    with pytest.raises(reportgen.InputError, match="carries no record"):
        reportgen.verify(edits.saved_pdf(blank, tmp_path / "r.pdf"))
    (tmp_path / "r.pdf").write_bytes((made / "a.pdf").read_bytes()[:100_000])
    with pytest.raises(reportgen.InputError, match="damaged"):
        reportgen.verify(tmp_path / "r.pdf")


def test_html_with_other_line_ends(page, verified):
    assert verified(page.replace("\n", "\r\n")).outcome == "intact"


@both_ways
def test_html_with_an_edited_number(page, verified, redone):
    found = verified(page.replace("=&nbsp;1.2418", "=&nbsp;1.2419"), redone)
    assert (found.outcome, found.steps, "does not fit its seal" in told(found)) == ("edited", ("s_an_1",), not redone)


@both_ways
def test_html_with_an_edited_verdict(made, verified, redone):
    page = (made / "b.html").read_text(encoding="utf-8").replace("<strong>FAIL", "<strong>PASS")
    assert "The verdict is shown as PASS" in told(verified(page, redone))


@both_ways
def test_html_with_a_chapter_swapped_or_removed(made, page, verified, redone):
    chapter = re.compile('<section class="chapter" id="chapter-geometry">.*?</section>', re.S)
    other = chapter.search((made / "b.html").read_text(encoding="utf-8"))[0]
    assert "c_2" in verified(chapter.sub(lambda _: other, page), redone).steps
    assert "m_t" in verified(chapter.sub(lambda _: "<!--" + _[0] + "-->", page), redone).steps


def test_html_with_edited_wording_or_attachments(page, verified):
    assert verified(page.replace("is undercut", "is sound")).outcome == "edited"
    assert verified(page + "<style>.finding { display: none }</style>").outcome == "edited"
    assert "seal was removed" in told(verified(page[: page.rindex("<!--")]))
    assert "'a.yaml' is not the file" in told(verified(edits.with_attachment(page, "a.yaml", b"pair:"), redone=True))


def test_the_built_in_layout_marks_every_number_rightly(records, page_of):
    for record in records[: len(reportgen.examples()) + 1]:
        assert not list(pages.number_problems(pages.marked_in(page_of(record, for_print=False)), record, False))


@pytest.mark.parametrize(
    ("text", "value", "holds"),
    [
        ("= 1.2418 mm", 1.24184, True),
        ("= 1.2418 mm", 1.24186, False),
        ("= 1234.567 mm", 1234.568, False),
        ("2", 1.812, False),
        ("min. −0.4620", -0.46201, True),
        ("0.4620", -0.462, False),
        ("= 3.552 × 10^9", 3.552e9, True),
        ("= 10^−6^ mm", 1e-6, True),
        ("6.186×10⁻⁵", 6.1862e-5, True),
        ("1480 min⁻¹", 1480, True),
        ("= 1.24 mm^1.31 mm", 1.24, False),
        ("", 0, False),
    ],
)
def test_reading_a_printed_number(text, value, holds):
    assert marks.shows(text, "step", value) == holds


def test_another_layout_verifies_and_is_told_what_it_leaves_out(tmp_path, pango):
    (tmp_path / "report.html").write_text(
        "<h1>Form 7</h1><p style='transform: rotate(3deg)'>{{ value(record['d_2']) }}</p>"
        "<p>{{ value(record['d_b_1']) }}, about {{ value(record['eps_gamma'], extra=-4) }}</p>"
    )
    written = reportgen.report(write(example("undercut"), tmp_path), tmp_path / "out", templates=tmp_path)
    for path in written.files[:2]:
        found = reportgen.verify(path)
        assert (found.outcome, "templates of its own" in " ".join(str(found).split())) == ("intact", True)
    pdf = pypdf.PdfWriter(clone_from=written.files[0])
    assert written.record.fingerprint in pdf.pages[0].extract_text()
    assert list(pdf.get_fields()) == ["Prepared", "Checked", "Approved"]
    edits.retype(pdf, "22.553 mm", "22.555 mm")
    assert reportgen.verify(edits.saved_pdf(pdf, tmp_path / "r.pdf", redone=True)).steps == ("d_b_1",)


def test_a_spec_may_have_any_name_and_say_anything(tmp_path):
    spec = changed("undercut", {"document.title": "FAIL", "document.notes": '<!-- attachments --> <a data-carries="x"'})
    (tmp_path / "ä b.record.json").write_text(json.dumps(spec))
    written = reportgen.report(tmp_path / "ä b.record.json", tmp_path / "out", formats=["html"])
    assert reportgen.verify(written.files[0]).outcome == "intact"


def test_a_logo_must_be_named_from_the_specs_folder(made, tmp_path):
    (tmp_path / "logo.png").write_bytes((made / "img/logo.png").read_bytes())
    with pytest.raises(reportgen.InputError, match=r"name it from the spec's folder: logo\.png"):
        reportgen.check(write(changed("undercut", {"document.logo": str(tmp_path / "logo.png")}), tmp_path))
