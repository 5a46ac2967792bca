import copy
import json

import pytest
from PIL import Image

import reportgen
from tests.support import changed, record_of, text_of, write

REVISIONS = [
    {"revision": "A", "date": "2026-12-01", "description": "First issue"},
    {"revision": "B", "date": "2026-12-14", "description": "Wider <b>gears</b>"},
]
# The tip of the wheel strikes the root of the pinion.
FAILING = {"wheel.tip_diameter": "86 mm"}


@pytest.fixture(scope="session")
def made(tmp_path_factory, pango):
    """Two revisions of a small report. The first has a logo in a folder, and a spec in a Windows code page."""
    folder = tmp_path_factory.mktemp("made")
    (folder / "img").mkdir()
    Image.new("RGBA", (120, 40), (0, 0, 128, 128)).save(folder / "img/logo.png")
    first = changed("undercut", {"document.logo": "img\\logo.png", "document.project": "Förderband"})
    write(text_of(first).replace("\n", "\r\n").encode("cp1252"), folder, "a.yaml")
    second = changed(first, FAILING | {"document.revision": "B", "document.revisions": REVISIONS})
    reportgen.report(folder / "a.yaml", folder)
    reportgen.report(write(second, folder, "b.yaml"), folder, previous=folder / "a.pdf")
    return folder


@pytest.fixture(scope="session")
def original():
    return json.loads(record_of("undercut", {}).to_json())


@pytest.fixture
def members(original):
    return copy.deepcopy(original)
