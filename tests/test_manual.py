"""The manual describes today's program. tests/references holds its page on validation."""

import re
from pathlib import Path

import pytest

import reportgen
from reportgen.cli import main
from reportgen.pair.keys import KEYS
from reportgen.pair.plan import all_plans
from tests.support import ROOT, record_of
from tests.write_derivation_pages import derivations_page
from tests.write_keys_page import keys_page

PAGES = ["README.md", "CONTRIBUTING.md", *sorted(f"docs/{path.name}" for path in (ROOT / "docs").glob("*.md"))]


def page(name):
    return (ROOT / name).read_text(encoding="utf-8")


def blocks(name, language):
    return re.findall(f"```{language}\n(.*?)```", page(name), re.S)


def prose(name):
    return re.sub("```.*?```", "", page(name), flags=re.S)


def named_in(name):
    return set(re.findall("`([^`\n]+)`", page(name)))


def links_in(name):
    return [link for link in re.findall(r'(?:\]\(|src=")([^)"]+)', prose(name)) if not link.startswith("http")]


def anchors_in(name):
    """GitHub makes them from the headings in this way."""
    return {
        re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")
        for heading in re.findall("^#+ (.*)", prose(name), re.M)
    }


def leads_somewhere(link, name):
    file, _, anchor = link.partition("#")
    target = Path(name).parent / file if file else Path(name)
    return (ROOT / target).exists() and (not anchor or anchor in anchors_in(target))


def test_the_generated_pages_are_those_of_the_program():
    assert page("docs/keys.md") == keys_page(), "run python -m tests.write_keys_page"
    assert page("docs/derivations.md") == derivations_page(), "run python -m tests.write_derivation_pages"
    assert {key.name for key in KEYS.by_path.values()} <= named_in("docs/keys.md")


def test_every_finding_is_listed():
    source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "reportgen").rglob("*.py"))
    topics = [topic for plan in all_plans() for topic in plan.scheme.topics]
    codes = {rule.code for topic in topics for rule in topic.rules} | set(re.findall(r'code="(\w+)"', source))
    assert codes - named_in("docs/conclusion.md") == {"refused"}


def test_links_lead_to_files_and_headings():
    assert [(name, link) for name in PAGES for link in links_in(name) if not leads_somewhere(link, name)] == []


def test_the_readme_lists_every_page():
    assert set(PAGES) - set(links_in("README.md")) == {"README.md"}


def test_the_program_names_only_pages_that_exist():
    kinds = {".py", ".yaml", ".html", ".css", ".js"}
    folders = ("reportgen", "specs", "templates", "benchmarks", "tests")
    for path in (path for folder in folders for path in (ROOT / folder).rglob("*") if path.suffix in kinds):
        for link in re.findall(r"(?<![\w/])docs/[\w-]+\.md(?:#[\w-]+)?", path.read_text(encoding="utf-8")):
            assert leads_somewhere(link, "README.md"), f"{path.name}: {link}"


@pytest.mark.parametrize(
    "spec",
    [
        pytest.param(spec, id=f"{name}-{number}")
        for name in PAGES
        for number, spec in enumerate(blocks(name, "yaml"), 1)
        if re.search("^(pair|load):", spec, re.M)
    ],
)
def test_every_whole_spec_passes(spec):
    assert record_of(spec).verdict == "pass"


def test_the_output_in_the_manual_is_that_of_the_commands(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    pump = reportgen.init("pump-drive")
    Path("heavy.yaml").write_text(pump.read_text(encoding="utf-8").replace("45 kW", "90 kW"), encoding="utf-8")
    reportgen.init("supplier")
    reportgen.report(pump, formats=["json"])
    for command in (
        "check pump-drive.yaml heavy.yaml supplier.yaml -j 1",
        "explain pump-drive.yaml Z_v",
        "verify pump-drive.json",
    ):
        main(command.split())
    printed = " ".join(capsys.readouterr().out.split())
    shown = [*blocks("docs/walkthrough.md", "text"), blocks("docs/supplier.md", "text")[0]]
    assert [line for block in shown for line in block.splitlines() if " ".join(line.split()) not in printed] == []


def test_the_python_example_runs(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(blocks("docs/commands.md", "python")[0], {"reportgen": reportgen})
    assert capsys.readouterr().out.startswith("pass 1.81")
