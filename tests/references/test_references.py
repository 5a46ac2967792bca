"""Our results against published ones, and what the manual and the reports say of that.

These tests stand in one file, so that one process calculates each reference once.
"""

import importlib
import re

import pytest

from reportgen.engine.provenance import Benchmark
from reportgen.methods import catalogue
from tests.references import kisssoft_2017, listed, stplus
from tests.references.annex import EVIDENCE, WORDS_FOR_STEPS, Same, Within
from tests.references.figures import example_record
from tests.support import ROOT, codes, record_of

MEASURE = re.compile(r"\d+\.\d+|\d+(?=\s(?:%|mm))|\b\d{3}\b")
"""A number that states a result, unlike the year of an edition or the number of a stage."""


def all_benchmarks():
    found = {}
    for folder in catalogue.all_folders():
        if (ROOT / "reportgen/methods" / folder.replace(".", "/") / "background.py").exists():
            for name, value in vars(importlib.import_module(f"reportgen.methods.{folder}.background")).items():
                if isinstance(value, Benchmark):
                    found[f"{folder}.{name}"] = value
                elif isinstance(value, tuple) and value and isinstance(value[0], Benchmark):
                    found |= {f"{folder}.{name}[{at}]": one for at, one in enumerate(value)}
    return found


BENCHMARKS = all_benchmarks()


@pytest.mark.parametrize("name", listed.REFERENCES)
def test_the_published_figures_are_met(name):
    figures = listed.REFERENCES[name].figures
    assert figures
    assert [f"{one.step} is {one.ours:.7g}, not {one.printed}" for one in figures if not one.is_met] == []


def test_the_gears_pass_and_fail_as_they_do_in_the_sources():
    assert not example_record("wind-turbine").findings
    failed = {check.step for check in kisssoft_2017.gearbox().checks if not check.passed}
    assert failed == {"s1.planet_ring.S_H_2", "s2.sun_planet.S_H_1"}
    assert (example_record("undercut").verdict, codes(example_record("undercut"))) == ("pass", {"undercut"})
    assert {"undercut", "low_contact_ratio"} <= codes(record_of(stplus.deep_undercut()))


def test_micropitting_is_not_rated_for_the_rings():
    """KISSsoft gives no valid result for them either."""
    subjects = [gap.subject.lower() for gap in kisssoft_2017.gearbox_with_micropitting().not_checked]
    assert "micropitting (stage 1, planet and ring; stage 2, planet and ring)" in subjects


@pytest.mark.slow
def test_the_manual_gives_the_greatest_deviation_from_each_reference():
    assert listed.PAGE.read_text(encoding="utf-8") == listed.true_page(), "run python -m tests.references.listed"
    assert "%" not in listed.typed_part_of_the_page(), "a deviation belongs in the tables, where it is calculated"


@pytest.mark.slow
def test_the_readme_bounds_the_deviation_of_the_safety_factors():
    """It speaks of one load, and so leaves the spectrum out."""
    readme = " ".join((ROOT / "README.md").read_text(encoding="utf-8").split())
    references = [reference for reference in listed.REFERENCES.values() if reference is not stplus.spectrum]
    safeties = [one for reference in references for one in reference.figures if one.name.startswith(("S_H", "S_F"))]
    assert Within(safeties).bears_out(re.search(r"agree within ([\d.]+) %", readme)[1], readme)


def test_every_benchmark_of_the_annex_has_its_evidence():
    assert BENCHMARKS.keys() == EVIDENCE.keys()
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "reportgen/methods").rglob("*.py"))
    assert source.count("Benchmark(") == len(BENCHMARKS), "a benchmark needs a name at the top of its background.py"


@pytest.mark.parametrize("name", EVIDENCE)
def test_the_annex_states_what_the_references_show(name):
    sentence, evidence = BENCHMARKS[name].agreement, EVIDENCE[name]()
    stated = [entry for entry in evidence if not isinstance(entry, Same)]
    for number, entry in zip(MEASURE.findall(sentence), stated, strict=True):
        assert entry.bears_out(number, sentence), f"it states {number}, and we find {entry.found(sentence):.4g}"
    for entry in evidence:
        if isinstance(entry, Same):
            assert [figure for figure in entry.figures if figure.beyond_rounding > 1e-9] == []

    admitted = set(re.findall(r"`(\w+)`", sentence))
    admitted.update(step for words, steps in WORDS_FOR_STEPS.items() if words in sentence for step in steps)
    given = listed.given_in(figure for entry in evidence for figure in entry.figures)
    assert set(given) - admitted == set(), "the sentence does not say that these were given"


def test_page_one_of_conchoidal_gears_repeats_the_bound_of_the_annex():
    bound = MEASURE.findall(BENCHMARKS["conchoidal.CONCHOIDAL"].agreement)
    assert MEASURE.findall(catalogue.background_in("conchoidal").statement) == bound
