"""Several specs at once."""

import contextlib
import csv
import io
import os
import signal
import subprocess
import sys
from pathlib import Path

import pytest

import reportgen
from reportgen import batch, workers
from reportgen.reporting.html import index
from reportgen.reporting.terminal.summary import summary
from tests.support import ROOT, changed, example, record_of, write

ENVIRONMENT = os.environ | {"PYTHONPATH": str(ROOT)}
MARKUP = '=HYPERLINK("x");=1+1 <script>ä'


@pytest.fixture(scope="module")
def done(tmp_path_factory):
    """A real run, in which workers are forked where the platform allows."""
    folder = tmp_path_factory.mktemp("batch")
    specs = {
        "x/pair.yaml": changed("pump-drive", {"load.power": "90 kW", "document.title": MARKUP}),
        "bad.yaml": changed("undercut", {"pair.normal_module": "<b>"}),
        "y/Pair.yaml": example("undercut"),
        "y/index.yaml": example("undercut"),
        "#1 @.yaml": example("undercut"),
    }
    for name, spec in specs.items():
        (folder / name).parent.mkdir(exist_ok=True)
        write(spec, folder, name)
    command = [
        sys.executable,
        "-m",
        "reportgen",
        "report",
        *specs,
        "./bad.yaml",
        "-o",
        "out",
        "--format",
        "html,json",
        "-j2",
    ]
    return folder / "out", subprocess.run(command, cwd=folder, env=ENVIRONMENT, capture_output=True, text=True)


def test_a_bad_spec_stops_nothing_and_sets_the_status(done):
    out, run = done
    verdicts = [line.split(".")[0] for line in run.stdout.splitlines() if ".yaml: " in line]
    assert (run.returncode, verdicts) == (2, ["x/pair", "y/Pair", "y/index", "#1 @"])
    assert "5 specs: 3 conditional, 1 failed, 1 refused." in run.stdout
    assert (run.stderr.startswith("bad.yaml:"), run.stderr.count("\n")) == (True, 2)
    assert {path.stem for path in out.glob("*.html")} == {"x-pair", "y-Pair", "y-index", "#1 @", "index"}


def test_a_report_of_a_batch_is_that_of_a_single_run(done, tmp_path):
    alone = reportgen.report(done[0].parent / "y/Pair.yaml", tmp_path, formats=["html"])
    assert alone.files[0].read_bytes() == (done[0] / "y-Pair.html").read_bytes()


def test_the_index_page(done):
    page = (done[0] / "index.html").read_text(encoding="utf-8")
    for words in (
        'href="./x-pair.html"',
        'href="./%231%20%40.json"',
        "REFUSED",
        "&lt;b&gt;",
        "&lt;script&gt;ä",
        "FAIL",
        "CONDITIONAL",
    ):
        assert words in page
    assert "<script" not in page


def test_the_table_of_verdicts_and_margins(done):
    data = (done[0] / "index.csv").read_bytes()
    assert data.startswith(b"\xef\xbb\xbfSpec,")
    rows = list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))
    assert [row["Verdict"] for row in rows] == ["fail", "refused", "pass", "pass", "pass"]
    assert [row["Conclusion"] for row in rows] == ["fail", "refused", *["conditional"] * 3]
    assert (rows[2]["Closest check"], rows[2]["Least margin [%]"]) == ("", ""), "geometry has no margin"
    safety = float(rows[0]["Safety factor for pitting, pinion: value"])
    assert safety == pytest.approx(reportgen.verify(done[0] / "x-pair.json").record["S_H_1"].value, rel=1e-5)
    assert float(rows[0]["Least margin [%]"]) == pytest.approx(100 * (1 - 1.1 / safety), abs=0.01)
    assert (rows[0]["Closest check"], rows[2]["Rated"]) == ("Safety factor for pitting, pinion", "no")
    assert "pair.normal_module" in rows[1]["Cause"]


@pytest.mark.parametrize("text", [MARKUP, "+1", "-A1", "@SUM(1)", "\t=1", " \r=1", 'a;"=1', "a\n=1", "a; -1", "＝1"])
def test_no_text_becomes_a_formula(text):
    record = record_of("undercut", {f"document.{key}": text for key in ("title", "number", "revision")})
    table = index.table_of([index.IndexRow(text, record, (text,)), index.IndexRow(text, None, cause=text)]).decode(
        "utf-8-sig"
    )
    for separator in ",;\t":
        for cell in (cell for row in csv.reader(io.StringIO(table), delimiter=separator) for cell in row):
            if cell.lstrip(' "')[:1] in tuple("=+-@＝"):
                assert cell.replace(".", "").removeprefix("-").isdigit()


def test_names_are_distinct_and_do_not_depend_on_the_order():
    stems = {
        "p/solo.yaml": "solo",
        "p/a.yaml": "p-a-1",
        "p/a.yml": "p-a-2",
        "q/A.yaml": "q-A",
        "p/INDEX.yaml": "p-INDEX",
        "p/b.yaml": "p-b-1",
        "q/b.yaml": "q-b",
        "r/p-b.yaml": "p-b",
        "p/\u00e4.yaml": "p-\u00e4",
        "q/a\u0308.yaml": "q-a\u0308",
    }
    for order in (list(stems), list(stems)[::-1]):
        assert {task.spec.as_posix(): task.stem for task in batch.named(list(map(Path, order)))} == stems


def test_a_strangers_index_is_kept_and_our_own_replaced(tmp_path):
    specs = [write(example("undercut"), tmp_path)]
    for _ in range(2):
        assert reportgen.report_all(specs, tmp_path, formats=["json"]).files[0] == tmp_path / "index.html"
    (tmp_path / "index.html").write_text("my site")
    with pytest.raises(reportgen.InputError, match="did not write"):
        reportgen.report_all(specs, tmp_path, formats=["json"])
    assert (tmp_path / "index.html").read_text() == "my site"


def test_spawned_workers_give_the_same(tmp_path, monkeypatch):
    monkeypatch.setattr(workers, "start_method", lambda: "spawn")
    specs, seen, counts = [write(example("undercut"), tmp_path), tmp_path / "missing.yaml"], [], []
    checked = reportgen.check_all(specs, jobs=2, each=seen.append, progress=lambda *count: counts.append(count))
    assert (tuple(seen), counts) == (checked.outcomes, [(0, 2), (1, 2), (2, 2)])
    assert (seen[0].record, seen[1].error.faults[0].cause) == (reportgen.check(specs[0]), "there is no such file")


WITH_MISHAPS = """
import os, signal, sys
from reportgen import api, cli
def check(spec, real=api.check, **how):
    if spec.stem == "dies":
        os.kill(os.getpid(), signal.SIGKILL)
    if spec.stem == "hangs":
        print("hanging", flush=True)
        signal.pause()
    return 1 / 0 if spec.stem == "raises" else real(spec, **how)
api.check = check
# A shell starts its background jobs deaf to Ctrl-C.
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.exit(cli.main(["check", "-j2", *sys.argv[1:]]))
"""


def started(tmp_path, *names, **streams):
    write(example("undercut"), tmp_path)
    streams = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | streams
    command = [sys.executable, "-c", WITH_MISHAPS, *names]
    return subprocess.Popen(command, cwd=tmp_path, env=ENVIRONMENT, text=True, start_new_session=True, **streams)


on_linux = pytest.mark.skipif(sys.platform != "linux", reason="the mishaps reach forked workers only")


@on_linux
def test_a_worker_that_dies_costs_one_spec_and_a_terminal_gets_a_bar(tmp_path):
    import termios

    ours, theirs = os.openpty()
    termios.tcsetwinsize(theirs, (24, 100))
    run = started(tmp_path, "dies.yaml", "dies.yml", "raises.yaml", "gears.yaml", stderr=theirs)
    os.close(theirs)
    shown = b""
    with contextlib.suppress(OSError), open(ours, "rb", buffering=0) as terminal:  # noqa: PTH123
        while part := terminal.read(4096):
            shown += part
    assert ("4 specs: 1 conditional, 3 refused." in run.communicate()[0], run.returncode) == (True, 2)
    assert (shown.count(b"ended by signal 9"), b"ZeroDivisionError" in shown, b"0/4" in shown) == (2, True, True)


@on_linux
def test_ctrl_c_ends_every_worker(tmp_path):
    run = started(tmp_path, "hangs.yaml", "hangs.yml", "gears.yaml")
    assert "hanging" in run.stdout.readline()
    os.killpg(run.pid, signal.SIGINT)
    # The pipes close only when the last worker has gone.
    assert (run.communicate(timeout=120)[1], run.returncode) == ("", 130)


@pytest.mark.slow
def test_a_brief_check_prints_what_a_full_one_does():
    specs = sorted((ROOT / "specs").glob("*.yaml"))
    for outcome in reportgen.check_all(specs, brief=True, jobs=1).outcomes:
        full = reportgen.check(outcome.spec)
        assert outcome.summary == summary(full, str(outcome.spec), with_checks=True)
        assert (outcome.verdict, outcome.record.steps) == (full.verdict, ())


DYING_PRINTER = """
import os, signal, sys
from reportgen import cli
from reportgen.reporting.pdf import printing as pdf
def prepare(real=pdf.prepare):
    print("aside", flush=True)
    return os.kill(os.getpid(), signal.SIGKILL) if sys.argv[1] == "dies" else real()
pdf.prepare = prepare
sys.exit(cli.main(["report", "gears.yaml", "-o", *sys.argv[1:]]))
"""


@on_linux
def test_the_pdf_is_the_same_from_a_second_process_and_if_that_dies(tmp_path, pango):
    write(example("crossed"), tmp_path)
    for folder, jobs in (("alone", 1), ("aside", 2), ("dies", 2)):
        command = [sys.executable, "-c", DYING_PRINTER, folder, f"-j{jobs}"]
        environment = ENVIRONMENT | {"TMPDIR": str(tmp_path)}
        run = subprocess.run(command, cwd=tmp_path, env=environment, capture_output=True, text=True)
        assert not list(tmp_path.glob("weasyprint*"))
        assert (run.returncode, run.stderr, run.stdout.startswith("aside\n")) == (0, "", jobs > 1)
    assert len({(tmp_path / folder / "gears.pdf").read_bytes() for folder in ("alone", "aside", "dies")}) == 1
