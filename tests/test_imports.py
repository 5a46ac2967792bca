"""What the import contracts in pyproject.toml cannot say."""

import ast
import graphlib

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
