"""The short cut to the PDF, against the pages that WeasyPrint sets from the same HTML."""

import io
import json
import re
from collections import Counter, defaultdict

import numpy as np
import pdfplumber
import pypdf
import pypdfium2
import pytest
from PIL import ImageFilter

import reportgen
from reportgen.archive.attachments import carried_by
from reportgen.reporting.html.pages import Pages, print_styles
from reportgen.reporting.pdf.direct.pictures import Pictures
from reportgen.reporting.pdf.printing import to_pdf
from tests.support import ROOT

STEP = (
    '<div class="step" id="s-a">\n<p class="head"><cite>Source</cite><span class="no">3.1</span>Title</p>\n'
    '<p class="remarks">{}</p>\n</div>'
)
KINDS = {
    "steps": '<embed class="step',
    "tables": "<direct-table",
    "symbols": '<embed class="symbol-group',
    "contents": '<embed class="entry',
    "margins": '<embed class="running',
}


def printed_both_ways(html, record, folder, built_in_styles=None):
    files = carried_by(record, record.to_json().encode())
    (folder / "direct.pdf").write_bytes(to_pdf(html, record, files, "built-in", False, built_in_styles))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Pictures, "put_into", lambda _, page: page)
        (folder / "long.pdf").write_bytes(to_pdf(html, record, files, "built-in", False, built_in_styles))
    return folder / "direct.pdf", folder / "long.pdf"


@pytest.fixture(scope="module", params=["ring-gear", "conchoidal"])
def both(request, tmp_path_factory, pango):
    """Each chapter on a long page, so that no page break hangs on a hair."""
    record = reportgen.check(ROOT / "specs" / f"{request.param}.yaml")
    style = "@page { size: 210mm 1800mm } .chapter, .contents, #inputs, #references { break-before: page }"
    html = Pages(record).render(for_print=True).replace("</style>", f"{style}</style>")
    return printed_both_ways(html, record, tmp_path_factory.mktemp("pdf"))


@pytest.fixture(scope="module")
def small():
    """A record, and a page of it that has one block or a few of each kind."""
    record = reportgen.check(ROOT / "specs" / "pump-drive.yaml")
    html = Pages(record).render(for_print=True)

    def first(pattern):
        return re.search(pattern, html, re.DOTALL)[0]

    steps = re.findall('<div class="step".*?</div>', html, re.DOTALL)
    parts = (
        first(".*?<main>"),
        '<section class="front"><h1>Title</h1></section>\n<nav class="contents"><h2>Contents</h2>\n',
        first('<a class="entry" href="#inputs".*?</a>'),
        '</nav><section id="inputs">',
        first('<table class="data factors">.*?</tr>.*?</tr>.*?</tr>') + "</table>",
        next(step for step in steps if 'class="root"' in step and 'class="remarks"' in step and "tag" not in step),
        first('<div class="symbols">.*?</div>'),
        "</div></section></main></body></html>",
    )
    return record, "".join(parts)


def with_styles(html, styles):
    return html.replace("</style>", f"{styles}</style>")


def set_directly(html):
    page = Pictures(built_in_styles=print_styles()).put_into(html)
    return {kind for kind, mark in KINDS.items() if mark in page}


def letters(page, contents):
    """Where each letter stands, and how large. The dots that lead to a page number are left out."""
    places = defaultdict(list)
    dots = "." if page.page_number == contents else ""
    # Further down the symbols, one line that just fits or just does not would move all the rest.
    for char in (
        page.crop((0, 0, 300, 400)).chars if contents < page.page_number == len(page.pdf.pages) - 1 else page.chars
    ):
        if char["text"].strip().strip(dots):
            colour = tuple(round(level, 3) for level in char["non_stroking_color"])
            face = re.search("Symbols|Italic|Bold|$", char["fontname"])[0]
            look = char["text"], colour, face
            places[look].append((*char["matrix"][4:], char["size"]))
    return places


def test_every_letter_stands_where_weasyprint_puts_it(both):
    assert_same_letters(both)


def assert_same_letters(both, contents=3):
    with pdfplumber.open(both[0]) as ours, pdfplumber.open(both[1]) as theirs:
        for page, reference in zip(ours.pages, theirs.pages, strict=True):
            found, wanted = letters(page, contents), letters(reference, contents)
            assert {look: len(at) for look, at in found.items()} == {look: len(at) for look, at in wanted.items()}
            for look, places in found.items():
                off = np.abs(np.array(places)[:, None] - np.array(wanted[look])).max(axis=2).min(axis=1)
                assert off.max() < 0.6, (page.page_number, look, places[off.argmax()])


def test_rules_and_roots_look_the_same(both):
    ours, theirs = map(pypdfium2.PdfDocument, both)
    for number in range(3, len(ours) - 2):
        one, other = (pdf[number].render(scale=2, grayscale=True).to_pil() for pdf in (ours, theirs))
        for first, second in ((one, other), (other, one)):
            inked, blank = np.array(first) < 100, np.array(second.filter(ImageFilter.MinFilter(3))) > 230
            # Letters snap to the pixels. The shortest rule has more than ten of them.
            assert (inked & blank).sum() < 10, number + 1


def test_links_targets_and_marked_numbers_are_the_same(both):
    def of(path):
        pdf = pypdf.PdfReader(path)
        links = [{link.get_object().get("/Dest") for link in page.get("/Annots", ())} for page in pdf.pages]
        targets = {name: pdf.get_destination_page_number(target) for name, target in pdf.named_destinations.items()}
        seal = json.loads(next(file.content for file in pdf.attachment_list if file.name.endswith(".seal.json")))
        return links, targets, Counter((place["name"], place["page"]) for place in seal["numbers"])

    assert of(both[0]) == of(both[1])
    assert reportgen.verify(both[0]).outcome == "intact"


def test_nearly_every_step_and_table_takes_the_short_cut(records, page_of):
    for record in records[::16]:
        html = page_of(record, for_print=True)
        left = Pictures().put_into(html)
        assert left.count('<div class="step') <= 0.1 * html.count('<div class="step')
        assert not re.search('<table class="data (inputs|factors|drawing)', left)


@pytest.mark.parametrize(
    "unknown",
    [
        "<u>underlined</u>",
        "歯車",
        "x\u0301\u0302",
        "&mdash;",
        "<b><i>a</i></b>",
        '<b style="color:red">a</b>',
        "m" * 99,
    ],
)
def test_what_it_does_not_know_is_left_to_weasyprint(unknown):
    page = f"<style>{print_styles()}</style>{STEP}".replace("{}", "REMARK")
    assert '<div class="step"' not in Pictures().put_into(page.replace("REMARK", "known"))
    assert STEP.format(unknown) in Pictures().put_into(page.replace("REMARK", unknown))


def test_its_sizes_are_those_of_the_style_sheet(small, tmp_path, pango):
    record, html = small
    styles = """
        html { font-size: 9pt } @page { size: 230mm 200mm; margin-left: 30mm; margin-top: 30mm; font-size: 7pt }
        sub { font-size: .6em; vertical-align: -.4em } .frac { margin: 0 .4em } .root { padding-left: 1em }
        .head .no { width: 5em } .head { padding-left: 5em; text-indent: -5em } .head cite { font-size: .7em }
        .row { padding: .3em 0 } .formula { width: 36em } .remarks { padding-left: 1rem }
        .data td { padding: .4em 1em } .factors th.symbol { width: 20% } .contents a b { width: 6rem }
    """
    html = with_styles(html, styles)
    assert all(mark in Pictures().put_into(html) for mark in KINDS.values())
    assert_same_letters(printed_both_ways(html, record, tmp_path), contents=2)


def test_a_users_colours_take_the_short_cut_and_reach_every_letter(small, tmp_path, pango):
    record, html = small
    styles = """
        :root { --accent: #8a1538 } body { color: rgb(0 0 80) } .math { color: green }
        .row a { color: var(--accent) }
        .step .result { color: hsl(30, 100%, 40%) } p.remarks { color: navy !important } .step p.remarks { color: red }
        tbody tr:nth-child(even) td { color: teal; background: #ccf; border-color: red } sub:first-child { color: gray }
        @media screen { .math { color: red } } @media print { cite { color: olive !important } }
    """
    html = with_styles(html, styles)
    assert set_directly(html) == set(KINDS)
    both = printed_both_ways(html, record, tmp_path, print_styles())
    assert_same_letters(both, contents=2)
    with pdfplumber.open(both[0]) as pdf:
        assert (0.541, 0.082, 0.22) in {colour for _, colour, _ in letters(pdf.pages[1], 2)}
        assert {(1, 0, 0), (0.8, 0.8, 1)} <= {rule["non_stroking_color"] for rule in pdf.pages[1].rects}


@pytest.mark.parametrize(
    ("styles", "left_to_weasyprint"),
    [
        (".front { font-size: 2em } h1 { margin: 3em } img { height: 3em } .verdict p { display: none }", ""),
        ("body { background: ivory } .step { background: #eee; border-color: red } h2 { font-size: 2em }", ""),
        ("@font-face { font-family: Logo; src: url(data:,) } .kind { font-family: Logo }", ""),
        (".remarks { font-style: italic }", "steps"),
        (".step { display: none }", "steps"),
        ("div.step { background: #eee }", "steps"),
        ('.result::after { content: "!" }', "steps"),
        (".result { color: rgba(0, 0, 0, .5) }", "steps"),
        (".frac { background: yellow }", "steps"),
        ("td { padding: 1em }", "tables"),
        ("tr:nth-child(2) { background: #eee }", "tables"),
        ("#inputs { padding: 0 2em }", "steps tables symbols"),
        ('@page { @top-left { content: "Ours" } }', "margins"),
        ("@page :first { margin: 0 }", "margins"),
        ("@page { margin: 30mm }", "margins"),
        (".front { page: cover } @page cover { margin: 0 }", "margins"),
        ("h3 { string-set: chapter content() }", "margins"),
        ("@page { size: A3 landscape }", "all"),
        ("@page :left { margin-left: 4cm }", "all"),
        ("body { font-family: sans-serif }", "all"),
        ("* { letter-spacing: .1em }", "all"),
        ("@font-face { font-family: Report; src: url(data:,) }", "all"),
        ("@supports (color: red) { .step { margin: 0 } }", "all"),
        ("main { .step { margin: 0 } }", "all"),
    ],
)
def test_what_a_users_rule_changes_is_left_to_weasyprint_and_no_more(small, styles, left_to_weasyprint):
    left = set(KINDS) if left_to_weasyprint == "all" else set(left_to_weasyprint.split())
    assert set_directly(with_styles(small[1], styles)) == set(KINDS) - left


@pytest.mark.parametrize(
    ("ours", "theirs", "left_to_weasyprint"),
    [
        ("<h1>Title</h1>", "<div><p>Released &copy; us<br><img src=x><ul><li>Unclosed</ul>", ""),
        ("#1f4e79", "#8a1538", ""),
        ("<h2>Contents", "<h2>目次", "margins"),
        (".result { font-weight: 700; }", "", "steps"),
        ('<p class="head"', 'Note <p class="head"', "steps"),
        ('<p class="remarks"', '<p hidden="" class="remarks"', "steps"),
        ('<span class="lhs">', "<span>", "steps"),
        ('<section id="inputs">', '<section id="inputs"><blockquote>', "steps tables symbols"),
        ('<section id="inputs">', '<section id="inputs" style="margin: 2em">', "steps tables symbols"),
    ],
)
def test_so_is_what_a_users_copy_of_a_template_changes(small, ours, theirs, left_to_weasyprint):
    assert ours in small[1]
    assert set_directly(small[1].replace(ours, theirs)) == set(KINDS) - set(left_to_weasyprint.split())


def test_a_part_that_a_user_leaves_out_gets_no_page_number_and_no_link(small, pango):
    record, html = small
    html = html.replace(' id="inputs"', "").replace("<h2>", '<h2 id="s-K_A">')
    pdf = pypdf.PdfReader(io.BytesIO(to_pdf(html, record, carried_by(record, record.to_json().encode()), "own")))
    links = {link.get_object()["/Dest"] for link in pdf.pages[1]["/Annots"]}
    assert "s-K_A" in links and links <= set(pdf.named_destinations)
    assert not re.search(r"Inputs[ .]+2", pdf.pages[1].extract_text())


def test_a_step_whose_padding_misses_the_page_takes_no_other_step_with_it(small, pango):
    """On a page of 400 pixels, the second step's text ends at about 398, and its padding at 402."""
    record, step = small[0], STEP.format("Remark")
    styles = """
        @page { size: 210mm 400px } @page :first { margin-top: 0; margin-bottom: 0 }
        hr { margin: 0; border: 0; height: 305px }
    """
    html = f"<style>{print_styles()}{styles}</style><p>Before</p><section>{step}<hr>{step}</section>"
    pdf = pypdf.PdfReader(io.BytesIO(to_pdf(html, record, carried_by(record, record.to_json().encode()), "own")))
    assert [page.extract_text().count("Remark") for page in pdf.pages] == [1, 1]
