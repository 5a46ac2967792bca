"""A correct supplier is never accused, and a wrong one is still found.

The figures of correct_report.txt are those of a spur pair in KISSsoft 2026, from a report published by qizhou-hust.
Its order and its labels are our own, apart from the words by which the importer knows a line.
"""

import io
import math
import random
import re
from html import escape
from pathlib import Path

import pytest
from PIL import Image
from pypdf import PdfWriter

from reportgen.errors import InputError
from tests.supplier.imported import Imported, edited, refusal, zipped
from tests.supplier.test_kisssoft import as_rtf

REPORT = Path(__file__).with_name("correct_report.txt").read_text(encoding="utf-8")
LINES = REPORT.splitlines()
WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'


def word_file(body):
    return zipped({"word/document.xml": f"<w:document {WORD}><w:body>{body}</w:body></w:document>"})


def paragraphs(text):
    runs = (escape(line).replace("\t", "</w:t><w:tab/><w:t>") for line in text.splitlines())
    return "".join(f"<w:p><w:r><w:t>{run}</w:t></w:r></w:p>" for run in runs)


def as_docx(text):
    return word_file(paragraphs(text))


def as_docx_table(text):
    rows = ("".join(f"<w:tc>{paragraphs(cell)}</w:tc>" for cell in line.split("\t")) for line in text.splitlines())
    return word_file(f"<w:tbl>{''.join(f'<w:tr>{row}</w:tr>' for row in rows)}</w:tbl>")


def as_pdf(text):
    weasyprint = pytest.importorskip("weasyprint", exc_type=(ImportError, OSError))
    # Wide numbers touch their neighbours in a printed report.
    text = text.replace("64.979\t138.090", "64.979138.090").replace("\t", "  ")
    # A long line wraps, even between a number and its sign.
    text = edited(text, "[Asn.e/i]  -0.095", "[Asn.e/i]  -\n0.095")
    style = "@page {@bottom-center {content: counter(page) '/' counter(pages)}} pre {font-size: 7pt}"
    return weasyprint.HTML(string=f"<style>{style}</style><pre>{escape(text)}</pre>").write_pdf()


def claims_in(content):
    return {claim.id: claim for claim in Imported(content).record().claims}


def differing(claims):
    return [step for step, claim in claims.items() if claim.status == "differs"]


def test_every_figure_that_we_can_calculate_agrees():
    result = Imported(REPORT)
    statuses = {claim.id: claim.status for claim in result.record().claims}
    assert [step for step, status in statuses.items() if status != "agrees"] == ["S_lambda"]
    assert {"g_alpha", "x_E_1", "f_sh", "K_Hbeta", "S_F_2", "S_int", "S_fl", "w_Bt", "f_Hbeta_2"} <= statuses.keys()
    assert (result["pair.accuracy.grade"], result["pinion.material.treatment"]) == ("6", "case-hardened")
    assert "not understood" not in result.said


def test_the_figures_that_are_not_used_are_counted_and_listed():
    result = Imported(REPORT)
    total, used = map(int, re.search(r"file's (\d+) figures, (\d+) are used", result.said).groups())
    # Two tensile strengths, the recess path, and the friction in micropitting and in the flash temperature.
    assert total - used == 5
    assert "Recess part of the path of contact (mm) [ga]; Ultimate strength (N/mm²) [σB]" in result.said


@pytest.mark.parametrize("saved", [str, as_rtf, as_docx, as_docx_table, as_pdf])
def test_a_planted_error_is_found_in_each_format(saved):
    claims = claims_in(saved(edited(REPORT, "1.33\t1.39", "1.53\t1.39")))
    assert differing(claims) == ["S_H_1"]
    assert claims["W_kmin_1"].status == claims["W_kmax_2"].status == claims["S_int"].status == "agrees"


def dropped(line, chance):
    return ""


def with_another_symbol(line, chance):
    return line.replace("]", f"{chance.choice('.*x2')}]", 1)


def with_another_word(line, chance):
    word = chance.choice(re.findall("[A-Za-z]+", line))
    return line.replace(word, f"{word[::-1]}q", 1)


def with_another_unit(line, chance):
    return re.sub(r"\([^()]*\)(?=\s*\[)", chance.choice(["", "(units)", "(kg)"]), line)


@pytest.mark.parametrize("seed", range(24))
def test_no_claim_differs_when_a_line_is_dropped_or_respelt(seed):
    chance = random.Random(seed)
    change = (dropped, with_another_symbol, with_another_word, with_another_unit)[seed % 4]
    changes = [(at, new) for at, line in enumerate(LINES) if (new := change(line, chance)) != line]
    at, new = chance.choice(changes)
    try:
        claims = claims_in("\n".join([*LINES[:at], new, *LINES[at + 1 :]]))
    except InputError as error:
        assert re.search(r"cut short|no cylindrical pair|has no value|is empty", str(error))
    else:
        assert not differing(claims)


@pytest.mark.parametrize(
    ("old", "new", "first", "reason"),
    [
        ("[Asn.e/i]", "[Esn]", "x_E_1", "thickness allowance"),
        ("pattern:\tfavorable", "pattern:\tgood", "K_Hbeta", "contact pattern"),
        ("for the application", "for the approach", "sigma_H_1", "application factor"),
        ("(°C)\t[TS]", "(mm)\t[TS]", "S_int", "temperature"),
    ],
)
def test_what_rests_on_an_unread_input_is_not_checked_and_is_asked_about(old, new, first, reason):
    claims = claims_in(edited(REPORT, old, new))
    assert not differing(claims)
    assert claims[first].status == "not checked"
    assert reason in claims[first].method
    assert any(claim.question for claim in claims.values() if claim.method == claims[first].method)
    assert claims["F_t"].status == "agrees"


def test_an_error_behind_an_unread_input_is_found_from_their_own_figures():
    """Their stress limit over their stress is 1.33, whatever the contact pattern."""
    claims = claims_in(edited(REPORT, "pattern:\tfavorable", "pattern:\tgood", "1.33\t1.39", "1.53\t1.39"))
    assert differing(claims) == ["S_H_1"]


def test_a_symbol_with_another_label_or_unit_does_not_count():
    result = Imported(edited(REPORT, "Path of contact (mm)\t[gα]\t29.555\n", "", "\t[ZH]", " (mm)\t[ZH]"))
    assert result["claims.g_alpha"] is result["claims.Z_H"] is None


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (("[dFa]\t164.982", "[dFa]\t164.382"), {"pinion.tip_chamfer": "0.3 mm", "wheel.tip_chamfer": None}),
        (("permissible:\tNo", "permissible:\tYes"), {"rating.limited_pitting": "yes"}),
        (("Dynamic load", "Dynamic load (own input)"), {"given.K_v": "1.025"}),
        (("across the face\n", "across the face, own input\n"), {"given.K_Hbeta": "1.054", "given.K_v": None}),
        (("10.00 (6)\t± 10.00 (6)", "4.00 (-)\t± 10.00 (6)"), {"given": {"f_Hbeta_1": "4.00 um"}}),
        (("Q-ISO 1328:2013]\tA6\tA6", "Q-DIN 3961]\t6\t6"), {"pair.accuracy": None, "given.f_pt_2": "11.00 um"}),
        (("[mn]\t6.0000", "[mn]\t6.0476", "4.23333", "4.20000"), {"pair.diametral_pitch": "4.20000 1/in"}),
        (
            ("Tooth without flank line correction", "Flank line: end relief"),
            {"rating.helix_modification": "end-relief"},
        ),
        (("ISO 6336:2019", "DIN 3990:1987 Method B", "≥ 0.85", "= 1.0"), {"rating.standard": "DIN 3990:1987"}),
        (
            ("Micropitting of the flanks\n", "Micropitting of the flanks\nLoad by FVA Info sheet 54/7\t9\t(Oil 220)\n"),
            {"lubricant.micropitting_stage": "9", "rating.min_micropitting_safety": "1"},
        ),
    ],
)
def test_what_the_product_models_is_taken_over(changes, expected):
    result = Imported(edited(REPORT, *changes))
    assert {path: result[path] for path in expected} == expected


def test_a_protuberance_comes_from_its_height_and_angle():
    """Without a radius, a flank of 10° leaves one of 20° by h (tan 20° - tan 10°) along the datum line."""
    protuberance = "[hprP*]\t0.300\t0.000\nProtuberance angle (°)\t[αprP]\t10.0\t0.0"
    result = Imported(edited(REPORT, "[hprP*]\t0.000\t0.000", protuberance, "0.380\t0.380", "0.0001\t0.380"))
    along = 0.3 * 6 * (math.tan(math.radians(20)) - math.tan(math.radians(10)))
    assert result.number("pinion.tool.protuberance") == pytest.approx(along * math.cos(math.radians(20)), rel=1e-3)
    assert result["wheel.tool"] is None


@pytest.mark.parametrize(
    "widths",
    [
        "Total width (mm)\t[B]\t54.00\t54.00\nWidth of the groove (mm)\t[bNut]\t10.00",
        "Width (mm)\t[b]\t54.00\t54.00\nWidth of the groove (mm)\t[bNut]\t10.00\nWidth of a helix (mm)\t[beH]\t22.00",
    ],
)
def test_two_helices_have_their_width_without_the_gap(widths):
    result = Imported(
        edited(REPORT, "Width of the teeth (mm)\t[b]\t44.00\t44.00", widths, "[β]\t0.0000", "[β]\t3.0000")
    )
    assert (result["pair.double_helical"], result["pair.gap_width"]) == ("yes", "10.00 mm")
    assert result.number("pinion.face_width") == result.number("wheel.face_width") == 44


def test_a_rating_to_agma_takes_its_stress_numbers():
    lines = """Allowable contact stress number (N/mm²)\t[sac]\t1550.0\t1550.0
        Allowable bending stress number (N/mm²)\t[sat]\t450.0\t450.0
        Size factor\t[Ks]\t1.05\t1.00
        Geometry factor\t[I]\t0.999
        6 Flank"""
    result = Imported(edited(REPORT, "ISO 6336:2019", "AGMA 2001-D04", "6 Flank", lines))
    assert (result["rating.standard"], result["given.K_s_1"]) == ("AGMA 2001-D04", "1.05")
    record = result.record()
    assert record["s_at_2"].value == 450
    assert {claim.id: claim.status for claim in record.claims}["Z_I"] == "not checked"
    assert "claim_differs" not in {finding.code for finding in record.findings}


def test_in_a_word_file_deleted_hidden_and_raised_digits_join_no_number():
    runs = (
        "</w:t></w:r><w:del><w:r><w:delText>9</w:delText></w:r></w:del>"
        "<w:r><w:rPr><w:vanish/></w:rPr><w:t>8</w:t></w:r><w:ins><w:r><w:t>5</w:t></w:r></w:ins><w:r><w:t>"
    )
    mark = '</w:t></w:r><w:r><w:rPr><w:vertAlign w:val="superscript"/></w:rPr><w:t>1'
    body = edited(paragraphs(REPORT), "20000.00", f"2{runs}000.00", "21663.56", f"21663.56{mark}")
    result = Imported(word_file(body))
    assert (result["load.life"], result["claims.F_t"]) == ("25000.00 h", None)
    assert "tracked changes" in result.said


def scan():
    data = io.BytesIO()
    Image.new("L", (60, 80)).save(data, "PDF")
    return data.getvalue()


def blank_pdf(pages, password=""):
    writer, data = PdfWriter(), io.BytesIO()
    for _ in range(pages):
        writer.add_blank_page(100, 100)
    if password:
        writer.encrypt(password)
    writer.write(data)
    return data.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (scan(), "scans or pictures"),
        (blank_pdf(101), "far longer"),
        (blank_pdf(1, "secret"), "encrypted"),
        (blank_pdf(1)[:200], "damaged or cut short"),
        ("VERSION=20.0;\nKSOFTVERSION=2020 C\nMODULE=Z012\n".encode("utf-16"), "for the report of this calculation"),
        (as_docx("Dear Sir,\nour offer"), "not a KISSsoft report"),
        (word_file(" " * 20_000_001), "far longer"),
        (zipped({"word/document.xml": '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>'}), "DTD"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_refusals_give_the_true_reason(content, cause):
    assert cause in refusal(content)


def test_an_unread_load_factor_hides_no_error_in_the_geometry():
    claims = claims_in(edited(REPORT, "[KA]", "[Kapp]", "[εα]\t1.669", "[εα]\t1.769"))
    assert "eps_alpha" in differing(claims)


def test_the_greater_of_two_required_safeties_holds():
    result = Imported(edited(REPORT, "[SFmin]\t1.40\t1.40", "[SFmin]\t2.60\t2.50"))
    assert result["rating.min_bending_safety"] == "2.60"
    assert result.record().conclusion == "fail"


def test_a_required_safety_that_was_not_read_is_named_in_the_report():
    result = Imported(edited(REPORT, "Safety to be reached\t[SFmin]", "Target\t[SFmin]"))
    assert "the required safety factor of the root" in result.record().document["notes"]


def test_the_class_of_a_steel_is_not_taken_for_its_treatment():
    text = edited(
        REPORT, "\n18CrNiMo7-6, steel, case-hardened\n", "\nOwn steel, Through hardened steel, laser hardened\n"
    )
    record = Imported(text).record()
    assert record["treatment_2"].kind != "input"
    assert not differing({claim.id: claim for claim in record.claims})


def test_two_application_factors_leave_a_blank():
    result = Imported(edited(REPORT, "7 Root", "Application factor\t[KA]\t2.000\n7 Root"))
    assert "states both" in result.said
    with pytest.raises(InputError, match="application_factor"):
        result.record()


def test_a_line_that_is_negated_is_not_read_backwards():
    text = edited(REPORT, "is permissible:\tNo", "is not permissible:\tYes")
    assert not differing(claims_in(text))
