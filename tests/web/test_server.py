"""The server: its command, its guards, and the files that are dropped on it."""

import json
import re
import shutil
import signal
import subprocess
import sys
import threading
import urllib.request

import pytest

import reportgen
from reportgen.cli import main
from reportgen.web import streaming
from tests.support import ROOT
from tests.web.serving import TOKEN, serving

JSON = {"Content-Type": "application/json"}
SECRET = "document: {title: not for the page}\n"


@pytest.fixture
def served(tmp_path):
    (tmp_path / "outside.yaml").write_text(SECRET)
    (tmp_path / "work").mkdir()
    shutil.copy(ROOT / "specs" / "pump-drive.yaml", tmp_path / "work")
    with serving(tmp_path / "work") as served:
        yield served
    assert sorted(path.name for path in tmp_path.iterdir()) == ["outside.yaml", "work"]
    assert (tmp_path / "outside.yaml").read_text() == SECRET


@pytest.mark.skipif(sys.platform == "win32", reason="it sends a signal")
def test_the_first_line_is_the_address_and_ctrl_c_ends_it_cleanly(tmp_path):
    command, tokens = [sys.executable, "-m", "reportgen", "serve", "--no-browser", str(tmp_path)], set()
    for _ in range(2):
        with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as run:
            try:
                address = re.fullmatch(r"(http://127\.0\.0\.1:\d+/\?token=([\w-]{32}))\n", run.stdout.readline())
                tokens.add(address[2])
                with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(address[1]) as page:
                    assert b"<title>reportgen</title>" in page.read()
            finally:
                run.send_signal(signal.SIGINT)
            assert (run.communicate(timeout=60)[1], run.returncode) == ("", 0)
    assert len(tokens) == 2
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("name", "words"), [("absent.yaml", "no such file"), ("gears.pdf", "drop the file")])
def test_what_is_no_spec_is_refused_before_anything_listens(tmp_path, capsys, name, words):
    (tmp_path / "gears.pdf").write_bytes(b"%PDF-1.7")
    assert main(["serve", "--no-browser", str(tmp_path / name)]) == 2
    assert words in capsys.readouterr().err


def test_a_request_needs_the_token(served):
    assert served.request("GET", f"/?token={TOKEN}")[0] == served.request("GET", f"/{TOKEN}/static/main.js")[0] == 200
    for path in ("/", "/?token=", f"/?token={TOKEN[:-1]}", "/?token=%C3%BC", "/static/main.js", "//static/main.js"):
        status, body = served.request("GET", path)
        assert (status, TOKEN.encode() in body) == (403, False), path
    for path in ("/api/start", "/wrong/api/start", f"/api/start?token={TOKEN}"):
        assert served.request("POST", path, "{}", JSON)[0] == 403


def test_a_foreign_host_or_origin_is_refused_even_with_the_token(served):
    own = f"127.0.0.1:{served.port}"
    foreign = [{"Host": host} for host in ("gears.example", f"gears.example:{served.port}", "127.0.0.1", "")]
    foreign += [
        {"Origin": origin} for origin in ("http://gears.example", "null", "http://127.0.0.1:1", f"https://{own}")
    ]
    for headers in foreign:
        assert served.request("GET", f"/?token={TOKEN}", headers=headers)[0] == 403, headers
        assert served.request("POST", f"/{TOKEN}/api/start", "{}", JSON | headers)[0] == 403, headers
    assert served.request("POST", f"/{TOKEN}/api/start", "{}", JSON | {"Origin": f"http://{own}"})[0] == 200


def test_an_upload_is_capped(served):
    headers = {"Content-Type": "multipart/form-data; boundary=x", "Content-Length": "50000001"}
    status, body = served.request("POST", f"/{TOKEN}/api/drop", b"", headers)
    assert (status, json.loads(body)["faults"][0]["cause"]) == (413, "the page takes up to 50 MB")


def test_no_file_outside_the_folder_is_read_or_written(served):
    outside = served.folder.parent / "outside.yaml"
    (served.folder / "link.yaml").symlink_to(outside)
    (served.folder / "up").symlink_to(outside.parent)
    (served.folder / "notes.txt").write_text(SECRET)
    version = reportgen.editing.read(outside).version
    names = [
        "../outside.yaml",
        str(outside),
        "link.yaml",
        "up/outside.yaml",
        "../new.yaml",
        "notes.txt",
        "",
        "a\0.yaml",
    ]
    for name in names:
        for job in ("read", "save", "calculate", "pdf"):
            answer = served.ask(job, name=name, text="load:", version=version)
            assert "not a spec in the page's folder" in answer["faults"][0]["cause"], (job, name)
    assert served.ask("start")["specs"] == ["pump-drive.yaml"]
    assert served.ask("example", example="../pump-drive")["faults"]
    assert served.request("GET", f"/{TOKEN}/static/../app.py")[0] == 404
    named = served.ask("calculate", name="pump-drive.yaml", text="document: {logo: ../outside.yaml}")
    assert any("outside the spec's folder" in fault["cause"] for fault in named["faults"])


@pytest.mark.parametrize("name", ["../outside.yaml", "..\\\\outside.yaml", "/outside.yaml"])
def test_a_dropped_file_lands_inside_the_folder_whatever_its_name(served, name):
    assert served.drop({name: b"load:\n"})["name"] == "outside.yaml"


@pytest.mark.parametrize("question", [{"text": 1}, {"edits": [[[], "x"]]}, {"edits": [[["a", -1], "x"]]}, {"edits": 3}])
def test_a_malformed_request_is_refused(served, question):
    assert "does not fit" in served.ask("edit", **question)["faults"][0]["cause"]


def test_nothing_in_the_folder_is_overwritten_by_an_example_or_a_dropped_spec(served):
    before = (served.folder / "pump-drive.yaml").read_bytes()
    assert served.ask("example", example="pump-drive")["name"] == "pump-drive-2.yaml"
    assert served.drop({"pump-drive.yaml": b"load:\n"})["name"] == "pump-drive-3.yaml"
    assert (served.folder / "pump-drive.yaml").read_bytes() == before


def test_a_dropped_report_is_verified_and_opened_with_its_table(served, tmp_path_factory):
    written = reportgen.report(ROOT / "specs" / "inspection.yaml", tmp_path_factory.mktemp("out"), formats="json")
    answer = served.drop({"old.json": written.files[0].read_bytes()})
    assert (answer["outcome"], answer["name"]) == ("intact", "old/inspection.yaml")
    assert reportgen.check(served.folder / answer["name"]).fingerprint == written.record.fingerprint
    forged = written.files[0].read_text(encoding="utf-8").replace('"passed": true', '"passed": false', 1)
    answer = served.drop({"old.json": forged.encode()})
    assert answer["verification"].startswith("old.json: EDITED")
    assert "may differ" in answer["notices"][0]


def test_a_dropped_suppliers_file_is_imported(served):
    answer = served.drop({"offer.txt": (ROOT / "tests" / "supplier" / "correct_report.txt").read_bytes()})
    assert reportgen.check(served.folder / answer["name"], figures=False).claims
    assert served.drop({"photo.png": b"\x89PNG\0\0"})["faults"][0]["file"] == "photo.png"


def test_long_work_tells_its_progress_and_stops_when_nobody_listens():
    told, has_stopped = threading.Event(), threading.Event()

    def job(progress):
        try:
            progress(1, 3)
            told.wait(60)
            progress(2, 3)
        except Exception:
            has_stopped.set()
            raise
        return {}

    response = streaming.streamed(job)
    assert json.loads(next(response.response)) == {"progress": [1, 3]}
    response.close()
    told.set()
    assert has_stopped.wait(60)


def test_a_changed_table_outdates_the_results_and_withholds_the_pdf(served, pango):
    name = served.ask("example", example="inspection")["name"]
    shown = {"name": name, "text": served.ask("read", name=name)["text"]}
    shown["ticket"] = served.ask("calculate", **shown)["ticket"]
    assert not served.ask("read", **shown)["outdated"]
    table = served.folder / "inspection.csv"
    table.write_text("".join(table.read_text(encoding="utf-8").splitlines(keepends=True)[:-1]), encoding="utf-8")
    assert served.ask("read", **shown)["outdated"]
    assert served.ask("pdf", short=True, **shown) == {"changed": True}
