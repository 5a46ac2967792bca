"""The short cut to the PDF, against the pages that WeasyPrint sets from the same HTML."""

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
from reportgen.reporting.html.pages import Pages
from reportgen.reporting.pdf.direct.pictures import Pictures
from reportgen.reporting.pdf.printing import to_pdf
from tests.support import ROOT

STEP = '<div class="step" id="s-a">\n<p class="remarks">{}</p>\n</div>'


@pytest.fixture(scope="module", params=["ring-gear", "conchoidal"])
def both(request, tmp_path_factory, pango):
    """Each chapter on a long page, so that no page break hangs on a hair."""
    record, folder = reportgen.check(ROOT / "specs" / f"{request.param}.yaml"), tmp_path_factory.mktemp("pdf")
    style = "@page { size: 210mm 1800mm } .chapter, .contents, #inputs, #references { break-before: page }"
    html = Pages(record).render(for_print=True).replace("</style>", f"{style}</style>")
    for layout in ("built-in", "own"):
        (folder / layout).write_bytes(to_pdf(html, record, carried_by(record, record.to_json().encode()), layout))
    return folder / "built-in", folder / "own"


def letters(page):
    """Where each letter stands, and how large. The dots that lead to a page number are left out."""
    places = defaultdict(list)
    dots = "." if page.page_number == 3 else ""
    # Further down the symbols, one line that just fits or just does not would move all the rest.
    for char in page.crop((0, 0, 300, 400)).chars if page.page_number == len(page.pdf.pages) - 1 else page.chars:
        if char["text"].strip().strip(dots):
            colour = tuple(round(level, 3) for level in char["non_stroking_color"])
            face = re.search("Symbols|Italic|Bold|$", char["fontname"])[0]
            look = char["text"], colour, face
            places[look].append((*char["matrix"][4:], char["size"]))
    return places


def test_every_letter_stands_where_weasyprint_puts_it(both):
    with pdfplumber.open(both[0]) as ours, pdfplumber.open(both[1]) as theirs:
        for page, reference in zip(ours.pages, theirs.pages, strict=True):
            found, wanted = letters(page), letters(reference)
            assert {look: len(at) for look, at in found.items()} == {look: len(at) for look, at in wanted.items()}
            for look, places in found.items():
                for place in places:
                    off = min(max(abs(a - b) for a, b in zip(place, other, strict=True)) for other in wanted[look])
                    assert off < 0.6, (page.page_number, look, place)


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


def test_nearly_every_step_takes_the_short_cut(records):
    for record in records[::6]:
        html = Pages(record).render(for_print=True)
        assert Pictures().put_into(html).count('<div class="step') <= 0.1 * html.count('<div class="step')


@pytest.mark.parametrize("unknown", ["<u>underlined</u>", "歯車", "x\u0301\u0302", "&mdash;", "<b><i>a</i></b>"])
def test_what_it_does_not_know_is_left_to_weasyprint(unknown):
    assert Pictures().put_into(STEP.format("known")).startswith("<img")
    assert Pictures().put_into(STEP.format(unknown)) == STEP.format(unknown)
