"""A report stands alone: it carries what it cites as ours, and says how its own methods were validated."""

import json
import re
import subprocess
import sys
from dataclasses import replace

import pytest

import reportgen
from reportgen.engine.loading import load_record
from reportgen.engine.sources import Source
from reportgen.gearbox.reading import flow_formulas
from reportgen.methods import catalogue, sources
from reportgen.methods.materials.sources import MATERIAL_DATA
from reportgen.pair.plan import plan_of
from reportgen.pair.provenance import note_of, notes_in
from reportgen.pair.steps import all_formulas
from reportgen.reporting.html.pages import Pages
from tests.support import ROOT, record_of

MANUAL = re.compile(r"docs/|\.md\b|\bmanual\b", re.I)
SELF_EVIDENT = set(map(str, sources.SELF_EVIDENT))
NOTES = notes_in(catalogue.all_folders())


def words_of(page):
    return " ".join(re.sub(r"<style>.*?</style>|<[^>]*>", "", page, flags=re.S).split())


def test_no_record_names_the_manual(records):
    for record in records:
        assert not MANUAL.findall(record.to_json()), record.spec_text


def test_no_formula_or_note_names_the_manual():
    texts = [*NOTES.values(), *(f"{formula.title} {formula.note} {formula.source!r}" for formula in all_formulas())]
    assert not [text for text in texts if MANUAL.search(text)]


@pytest.mark.parametrize("name", reportgen.examples())
def test_the_pages_carry_their_notes_and_name_no_manual(name, records, page_of):
    record = records[list(reportgen.examples()).index(name)]
    words = words_of(page_of(record, for_print=True))
    assert not MANUAL.findall(words)
    assert "`" not in words[words.rindex("Our own derivations and conventions") : words.rindex("How to verify")]
    for note in record.provenance.notes:
        assert words.count(note.heading) >= 2, "once where it is cited, and once in the annex"
    assert all(benchmark.published in words for benchmark in record.provenance.benchmarks)


def test_every_source_of_our_own_has_a_note_and_every_note_is_used():
    formulas = (*all_formulas(), *flow_formulas().values())
    cited = {formula.source for formula in formulas if isinstance(formula.source, Source)}
    own = {source for source in cited if not source.reference} - set(sources.SELF_EVIDENT)
    assert own | {MATERIAL_DATA} == NOTES.keys()


@pytest.mark.parametrize("gearing", [catalogue.DEFAULT_GEARING, *catalogue.GEARINGS])
@pytest.mark.parametrize("standard", sorted(set(catalogue.STANDARDS.values())))
def test_a_plan_finds_every_note_that_its_formulas_cite(gearing, standard):
    for asked in [(), *(method.asked_by for method in catalogue.METHODS if method.asked_by)]:
        plan = plan_of(gearing, standard, catalogue.methods_asked_by(asked))
        cited = {formula.source for formula in plan.scheme.formulas if isinstance(formula.source, Source)}
        assert (cited & NOTES.keys()) | {MATERIAL_DATA} <= notes_in(plan.folders).keys(), asked


def test_a_record_carries_what_it_cites_and_nothing_else(records):
    for record in records:
        cited = {step.source for step in record.steps if step.source}
        own = {source for source in cited - SELF_EVIDENT if source.split(",")[0] not in record.references}
        assert [note.heading for note in record.provenance.notes] == sorted(own)


def test_notes_are_whole_sentences_with_symbols_in_place_of_ids():
    for source, text in NOTES.items():
        for paragraph in note_of(source, text).paragraphs:
            assert paragraph[0].isupper() and paragraph.endswith("."), source
            assert not re.search("[_`]", re.sub(r"`\w+`", "", paragraph)), source


def test_a_definition_is_called_one():
    record = record_of("ring-gear", {})
    cited = [record[step].source for step in ("b", "s_R_2", "n_2", "F_r")]
    assert cited == ["Definition", "Definition", "Kinematics", "Statics"]


@pytest.mark.parametrize("year", ["2006", "2019"])
def test_load_factors_name_their_method(year):
    record = record_of("pump-drive", {"rating.standard": f"ISO 6336:{year}"})
    for method, steps in (("B", "c_prime c_gamma_alpha K_v K_Halpha K_Falpha"), ("C", "K_Hbeta K_Fbeta")):
        for step in steps.split():
            assert record[step].source.startswith(f"ISO 6336-1:{year}, method {method}"), step


@pytest.mark.parametrize(
    ("name", "changes", "said", "not_said"),
    [
        ("wind-turbine", {}, "6336-30:2017", "6336-30:2022"),
        ("wind-turbine", {"rating.standard": "ISO 6336:2019"}, "6336-30:2022", "6336-30:2017"),
        ("wind-turbine", {"load.speed": "3700 rpm"}, "main resonance", "limited life"),
        ("wind-turbine", {"load.life": "10 h"}, "a limited life", "resonance"),
        ("pump-drive", {"wheel.material": "EN-GJS-700-2"}, "neither case-hardened nor", "thin rim"),
        ("pump-drive", {"load": None}, "Diameters, spans", "safety factor"),
        ("undercut", {}, "22.651", "ring"),
        ("ring-gear", {"rating.standard": "ISO 6336:2019"}, "ring that is rated to the 2019", "helical ring"),
        ("scuffing", {"lubricant.supply": "spray"}, "spray lubrication", "spectrum"),
        ("spectrum", {}, "no open text of ISO 6336-6", "Popovych"),
        ("inspection", {}, "Mill wear paper", "Tkach"),
        ("conchoidal", {}, "within 4.6 %", "NREL"),
        ("crossed", {}, "within 0.03°", "KISSsoft"),
    ],
)
def test_the_validation_is_that_of_the_methods_used(name, changes, said, not_said):
    validation = repr(replace(record_of(name, changes).provenance, notes=()))
    assert said in validation
    assert not re.search(rf"\b{not_said}", validation)


def test_the_statement_admits_what_is_not_confirmed(records):
    for provenance in (record.provenance for record in records):
        admits = bool(re.search("do not cover|no published result", provenance.statement))
        assert admits == bool(provenance.unconfirmed)


def test_provenance_survives_the_archive(tmp_path):
    record = record_of("ring-gear", {})
    assert load_record(json.loads(record.to_json())).provenance == record.provenance
    (tmp_path / "ring.json").write_text(record.to_json(), encoding="utf-8")
    assert reportgen.verify(tmp_path / "ring.json").outcome == "intact"


def test_a_record_without_provenance_has_neither_annex():
    words = words_of(Pages(replace(record_of("undercut", {}), provenance=None)).render(for_print=True))
    assert "Our own derivations" not in words and "were validated" not in words


def test_a_check_without_figures_does_not_load_the_texts():
    script = (
        "import sys, reportgen\n"
        "assert reportgen.check('specs/pump-drive.yaml', figures=False).provenance is None\n"
        "assert not [name for name in sys.modules if name.endswith('.background') and name.count('.') > 2]"
    )
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, check=True)
