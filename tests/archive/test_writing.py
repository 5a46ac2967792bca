"""The same bytes from every run, and whole files after a run that is killed."""

import os
import shutil
import signal
import subprocess
import sys

import pytest

from tests.support import ROOT

ENVIRONMENT = os.environ | {"PYTHONPATH": str(ROOT)}
FILES = ("b.pdf", "b.html", "b.json")


def test_the_same_bytes_at_another_time_and_place(made, tmp_path):
    shutil.copytree(made / "img", tmp_path / "deep er/img")
    shutil.copyfile(made / "b.yaml", tmp_path / "deep er/b.yaml")
    shutil.copyfile(made / "a.html", tmp_path / "renamed.html")
    other = {"TZ": "Pacific/Kiritimati", "LC_ALL": "tr_TR.UTF-8", "PYTHONHASHSEED": "7", "SOURCE_DATE_EPOCH": "86400"}
    command = [sys.executable, "-m", "reportgen", "report", "deep er/b.yaml", "--previous", "renamed.html"]
    done = subprocess.run(command, cwd=tmp_path, env=ENVIRONMENT | other, capture_output=True)
    assert (done.returncode, done.stderr) == (1, b"")
    assert [name for name in FILES if (tmp_path / name).read_bytes() != (made / name).read_bytes()] == []


# The kernel signals when a write passes the limit, so the kill comes in the middle of a file.
STOPS_WHILE_WRITING = """
import os, resource, signal, sys
from reportgen.cli import main
signal.signal(signal.SIGXFSZ, lambda *_: os.kill(os.getpid(), signal.SIGKILL))
resource.setrlimit(resource.RLIMIT_FSIZE, (int(sys.argv[1]), resource.RLIM_INFINITY))
main(sys.argv[2:])
"""


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGKILL")
@pytest.mark.parametrize(("limit", "drafts"), [(50_000, 1), (300_000, 2)], ids=["first file", "second file"])
def test_a_run_killed_while_writing_leaves_the_earlier_report_whole(made, tmp_path, limit, drafts):
    for name in FILES:
        shutil.copyfile(made / name, tmp_path / name)
    arguments = [str(limit), "report", made / "b.yaml", "-o", tmp_path, "--format", "json,html"]
    done = subprocess.run([sys.executable, "-B", "-c", STOPS_WHILE_WRITING, *arguments], env=ENVIRONMENT)
    sizes = [path.stat().st_size for path in tmp_path.glob(".*.part")]
    assert (done.returncode, len(sizes), max(sizes)) == (-signal.SIGKILL, drafts, limit)
    assert [name for name in FILES if (tmp_path / name).read_bytes() != (made / name).read_bytes()] == []
