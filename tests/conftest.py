import compileall
import gc
import hashlib
import os
import pickle
import random
import shutil
from functools import partial

import pytest
from hypothesis import settings
from playwright.sync_api import sync_playwright

import reportgen
from reportgen.reporting.html.pages import Pages
from tests.samples import sample_specs
from tests.support import ROOT, record_of

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


def pytest_configure(config):
    # Where Python is told to write no bytecode, each of the many subprocesses would compile the package anew.
    compileall.compile_dir(ROOT / "reportgen", quiet=2)
    # With its usual thresholds, the garbage collector takes a tenth of the time.
    gc.set_threshold(50_000, 10, 10)
    # xdist would start with the files that have the most tests, and so end with the slowest.
    config.option.loadscopereorder = False


@pytest.fixture(scope="session")
def made_once(tmp_path_factory, worker_id):
    """Returns what a function makes, unless another worker of this run has already stored it under that name."""
    own = tmp_path_factory.getbasetemp()
    folder = own if worker_id == "master" else own.parent

    def made_once(name, make):
        if (folder / name).exists():
            return pickle.loads((folder / name).read_bytes())
        made = make()
        (own / "unfinished").write_bytes(pickle.dumps(made))
        (own / "unfinished").replace(folder / name)
        return made

    return made_once


def record_unless_refused(spec):
    try:
        return record_of(spec)
    except reportgen.InputError:
        return None


@pytest.fixture(scope="session")
def records(made_once, worker_id):
    """The examples and random pairs, which between them take every way to every step."""
    specs = list(enumerate(sample_specs()))
    # Workers that need them at the same time each go their own way, and so share the work.
    random.Random(worker_id).shuffle(specs)
    made = {at: made_once(f"record-{at}", partial(record_unless_refused, spec)) for at, spec in specs}
    found = [made[at] for at in sorted(made) if made[at] is not None]
    assert len(found) > 0.9 * len(specs)
    # They last to the end, so the garbage collector need not walk through them again.
    gc.collect()
    gc.freeze()
    return found


@pytest.fixture(scope="session")
def page_of(made_once):
    """Returns the HTML of one of the `records`. It is set only once for all tests."""

    def in_both_media(record):
        pages = Pages(record)
        return {for_print: pages.render(for_print=for_print) for for_print in (True, False)}

    def page_of(record, *, for_print):
        name = hashlib.sha256(record.to_json().encode()).hexdigest()
        return made_once(f"pages-{name}", partial(in_both_media, record))[for_print]

    return page_of


@pytest.fixture(scope="session")
def lacking():
    """Skips a test for want of a system library or program, but fails it in CI, which installs them all."""

    def lacking(what):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{what} is not installed")

    return lacking


@pytest.fixture(scope="session")
def pango(lacking):
    try:
        import weasyprint  # noqa: F401
    except OSError:
        lacking("Pango")


@pytest.fixture(scope="module")
def browser(lacking):
    program = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None)
    if program is None:
        lacking("Chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=["--disable-background-networking"])


SLOW_FIXTURES = {"records", "lacking"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Marks as slow what needs many records or a system program, and all but the first case of each test.

    The files with such needs run first, so that the quick ones keep all workers busy to the end.
    """
    seen, slow_files = set(), set()
    for item in items:
        test, has_slow_needs = (item.path, item.originalname), not SLOW_FIXTURES.isdisjoint(item.fixturenames)
        if test in seen or has_slow_needs:
            item.add_marker(pytest.mark.slow)
        if has_slow_needs:
            slow_files.add(item.path)
        seen.add(test)
    items.sort(key=lambda item: item.path not in slow_files)
