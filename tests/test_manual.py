"""The manual describes today's program."""

import re

import pytest

import reportgen
from reportgen.methods.chapters import FORMULAS, TOPICS
from reportgen.methods.materials import CATALOGUE
from reportgen.methods.sources import DERIVED, DERIVED_ARCS
from reportgen.spec.keys import KEYS
from reportgen.spec.notes import NOTES
from reportgen.spec.reference import manual_page
from tests.support import ROOT, record_of


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def named_in(*names):
    return set(re.findall("`([^`\n]+)`", "".join(map(page, names))))


def test_the_page_of_keys_is_that_of_the_model():
    assert page("docs/keys.md") == manual_page()
    assert {key.name for key in KEYS.values()} <= named_in("docs/keys.md")
    assert {path.replace("gear.", "wheel.") for path in NOTES} <= KEYS.keys()


def test_every_material_is_listed():
    for row in CATALOGUE:
        assert f"`{row.name}` | {row.hardness} {row.scale} | {row.sigma_Hlim} | {row.sigma_Flim} |" in page(
            "docs/spec.md"
        )


def test_every_finding_is_listed():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "reportgen").rglob("*.py"))
    codes = {rule.code for topic in TOPICS for rule in topic.rules} | set(re.findall(r'code="(\w+)"', source))
    assert codes - named_in("docs/methods.md") == {"refused"}


@pytest.mark.parametrize("source", [DERIVED, DERIVED_ARCS])
def test_a_step_that_cites_the_manual_is_found_there(source):
    cited = {formula.id for formula in FORMULAS if formula.source == source}
    if source == DERIVED_ARCS:
        # That page gives a step once for all points and pairs.
        cited = {re.sub(r"(?<=ratio).*|(_[A-EY])?(_?ref|_?0)?(_star)?(_[12])?$", "", step) for step in cited - {"Z_E"}}
    named = named_in(source.document)
    assert not {step for step in cited if step not in named and step[:-2] not in named}


def test_links_lead_to_files():
    for path in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for link in re.findall(r"\]\((?!http|#)([^)#]+)", path.read_text(encoding="utf-8")):
            assert (path.parent / link).exists(), f"{path.name}: {link}"


@pytest.mark.parametrize(
    "name",
    [
        "README.md",
        "docs/rating.md",
        "docs/sizing.md",
        "docs/shift.md",
        "docs/conchoidal.md",
        "docs/crossed.md",
        "docs/internal.md",
        "docs/spectrum.md",
    ],
)
def test_a_pages_first_spec_passes(name):
    assert record_of(re.search("```yaml\n(.*?)```", page(name), re.S)[1]).verdict == "pass"


def test_the_python_example_runs(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(re.search("```python\n(.*?)```", page("docs/commands.md"), re.S)[1], {"reportgen": reportgen})
    assert capsys.readouterr().out.startswith("pass 1.81")
