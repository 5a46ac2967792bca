"""What the import contracts in pyproject.toml cannot say, and what a command must leave unloaded to start soon."""

import ast
import graphlib
import json
import subprocess
import sys

import pytest

import reportgen
from reportgen.methods import catalogue
from tests.support import ROOT


def test_no_files_import_each_other():
    """Imports inside functions and for type checking count too."""
    files = {
        ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__"): path
        for path in (ROOT / "reportgen").rglob("*.py")
    }
    imports = {module: set() for module in files}
    for module, path in files.items():
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            for alias in node.names if isinstance(node, ast.ImportFrom) else ():
                submodule = f"{node.module}.{alias.name}"
                imports[module].add(submodule if submodule in files else node.module)
    assert len(list(graphlib.TopologicalSorter(imports).static_order())) > len(files)


AFTER_A_COMMAND = """
import json, sys, pint
from reportgen.cli import main

built, registry = [], pint.UnitRegistry
pint.UnitRegistry = lambda *definitions, **options: built.append(bool(definitions)) or registry(*definitions, **options)
status = main(sys.argv[1:])
print(json.dumps({"status": status, "modules": list(sys.modules), "short_registries": built}))
"""
ONLY_FOR_REPORTS = ("weasyprint", "jinja2", "fontTools", "uharfbuzz", "PIL", "reportgen.reporting.html")
ONLY_FOR_OTHER_JOBS = (
    *("openpyxl", "tqdm", "flask", "scipy.optimize", "scipy.special"),
    *("reportgen.supplier", "reportgen.gearbox", "reportgen.design.search", "reportgen.design.sizing"),
)


def loaded_by(*arguments):
    """What a new process has loaded at the end of a command that succeeds."""
    command = [sys.executable, "-c", AFTER_A_COMMAND, *map(str, arguments)]
    printed = subprocess.run(command, capture_output=True, text=True, encoding="utf-8", check=True, cwd=ROOT).stdout
    loaded = json.loads(printed.splitlines()[-1])
    assert loaded["status"] == 0
    return loaded


def among(modules, packages):
    return [module for module in modules if f"{module}.".startswith(tuple(f"{name}." for name in packages))]


@pytest.mark.parametrize("example", ["wind-turbine", "pump-drive"])
def test_a_check_loads_only_what_its_spec_asks_for(example):
    loaded = loaded_by("check", ROOT / "specs" / f"{example}.yaml")
    assert loaded["short_registries"] == [True]
    assert not among(loaded["modules"], (*ONLY_FOR_REPORTS, *ONLY_FOR_OTHER_JOBS, "pypdf", "xml.etree"))
    unasked = [method.folder for method in catalogue.METHODS if method.asked_by]
    unasked += [*catalogue.GEARINGS, "rating.din3990", "rating.agma2001"]
    files = [f"reportgen.methods.{folder}.{name}" for folder in unasked for name in ("chapters", "gearing", "standard")]
    assert not among(loaded["modules"], files)
    assert not [module for module in loaded["modules"] if module.count(".") > 2 and module.endswith(".background")]


def test_verifying_a_record_sets_no_page(tmp_path):
    (record,) = reportgen.report(ROOT / "specs" / "wind-turbine.yaml", tmp_path, formats=["json"]).files
    loaded = loaded_by("verify", record)
    assert loaded["short_registries"] == [True]
    assert not among(loaded["modules"], (*ONLY_FOR_REPORTS, *ONLY_FOR_OTHER_JOBS))
