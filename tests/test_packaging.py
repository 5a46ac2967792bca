"""A wheel holds all that the program needs, and runs from another folder."""

import importlib.metadata
import os
import subprocess
import sys
import tomllib
import zipfile

import pytest
from packaging.requirements import Requirement

from tests.support import ROOT


@pytest.mark.slow
def test_wheel_runs_away_from_the_source(tmp_path):
    # Without --wheel, the wheel is built from the source archive, so both are tested.
    subprocess.run(
        [sys.executable, "-m", "build", "--no-isolation", "-o", tmp_path, ROOT], check=True, capture_output=True
    )
    site, work = tmp_path / "site", tmp_path / "work"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(site)
    work.mkdir()

    def python(*arguments):
        environment = os.environ | {"PYTHONPATH": str(site)}
        done = subprocess.run([sys.executable, *arguments], cwd=work, env=environment, capture_output=True, check=True)
        return done.stdout.decode(errors="replace")

    assert python("-c", "import reportgen.resources as r; print(r.TEMPLATES)").startswith(str(site))
    python("-m", "reportgen", "init", "undercut")
    python("-m", "reportgen", "report", "undercut.yaml", "--format", "html")
    assert (work / "undercut.html").read_text(encoding="utf-8").count("data:font/woff") == 4
    assert (site / "reportgen/templates/fonts/OFL.txt").exists()
    assert (site / "reportgen/py.typed").exists()
    of_page = [*(ROOT / "reportgen/web/static").iterdir()]
    assert of_page and all((site / path.relative_to(ROOT)).exists() for path in of_page)


def requirements():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return {one.name: one.specifier for one in map(Requirement, project["dependencies"])}


@pytest.mark.parametrize(("name", "version"), [("pint", "0.25.1"), ("pydyf", "0.11.0"), ("pydyf", "0.12.0")])
def test_versions_that_are_known_to_fail_are_not_admitted(name, version):
    assert version not in requirements()[name]


@pytest.mark.parametrize("name", ["openpyxl", "pydyf", "pypdf", "weasyprint"])
def test_a_library_whose_private_parts_are_used_is_bounded(name):
    assert importlib.metadata.version(name) in requirements()[name] and "999" not in requirements()[name]
