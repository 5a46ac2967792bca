"""Times the everyday jobs on the wind turbine pair as whole processes, in turn with their yardsticks. For Linux.

Usage: python benchmarks/speed.py [ROUNDS]    It ends with the status 1 if a job misses its target.
"""

import compileall
import json
import statistics
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from search import HERE, PAIR, SEARCHES, measured

MANY = 200
CANDIDATES = 1_000_000
QUICK_REPEATS = 5
"""The shortest jobs vary the most, and so are timed several times in a round."""


class Job(NamedTuple):
    name: str
    against: str
    target: float | None


CHECK = Job("check", "starting Pint", 1.2)
REPORT = Job("report, three formats", "the yardstick", 0.3)
SHORT = Job("report --short", "the yardstick", 0.2)
VERIFY = Job("verify, on the PDF", "the yardstick", 0.1)
SEARCH = Job("a search of a million candidates", "the yardstick", 0.15)
BATCH = Job(f"check on {MANY} specs", "check on one", None)


class Timing(NamedTuple):
    seconds: float
    against: float
    megabytes: float


def reportgen(*arguments: str | Path) -> tuple[float, float]:
    return measured("-m", "reportgen", *arguments)


def one_round(folder: Path) -> dict[Job, list[Timing]]:
    specs = sorted(folder.glob("pair-*.yaml"))
    checks = []
    for _ in range(QUICK_REPEATS):
        pint, _ = measured("-c", "import pint; pint.UnitRegistry()")
        seconds, megabytes = reportgen("check", specs[0])
        checks.append(Timing(seconds, pint, megabytes))
    seconds, megabytes = reportgen("check", *specs)
    batch = Timing(seconds, statistics.median(check.seconds for check in checks), megabytes)
    # The yardstick runs in their midst, since the speed of a machine drifts.
    jobs = {
        SHORT: reportgen("report", specs[0], "--short", "-o", folder / "short"),
        REPORT: reportgen("report", specs[0], "-o", folder),
    }
    yardstick, _ = measured(HERE / "yardstick.py", folder / "yardstick.pdf")
    jobs[VERIFY] = reportgen("verify", specs[0].with_suffix(".pdf"))
    jobs[SEARCH] = reportgen("report", folder / "search.yaml", "-o", folder, "--format", "json")
    steps = json.loads((folder / "search.json").read_text(encoding="utf-8"))["steps"]
    assert next(step["value"] for step in steps if step["id"] == "n_candidates") == CANDIDATES
    of_yardstick = {job: [Timing(seconds, yardstick, megabytes)] for job, (seconds, megabytes) in jobs.items()}
    return {CHECK: checks, BATCH: [batch], **of_yardstick}


def main(rounds: int) -> int:
    # pip compiles what it installs, but not a checkout.
    compileall.compile_dir(HERE.parent / "reportgen", quiet=1)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for number in range(MANY):
            (folder / f"pair-{number}.yaml").write_text(PAIR, encoding="utf-8")
        (folder / "search.yaml").write_text(PAIR + SEARCHES[CANDIDATES], encoding="utf-8")
        runs = [one_round(folder) for _ in range(rounds)]
    print(f"Median of {rounds} rounds. The memory is that of a job's largest process.")
    print(f"{'Job':<34}{'Seconds':>8}{'MB':>6}{'Ratio':>8}{'At most':>9}  Against")
    missed = False
    for job in (CHECK, REPORT, SHORT, VERIFY, SEARCH, BATCH):
        timings = [timing for run in runs for timing in run[job]]
        seconds, against, megabytes = map(statistics.median, zip(*timings, strict=True))
        ratio = statistics.median(timing.seconds / timing.against for timing in timings)
        line = f"{job.name:<34}{seconds:8.2f}{megabytes:6.0f}{ratio:8.3f}{job.target or '':>9}  {job.against}"
        is_slow = job.target is not None and ratio > job.target
        print(f"{line} ({against:.2f} s){'  MISSED' if is_slow else ''}")
        missed = missed or is_slow
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(int(sys.argv[1]) if len(sys.argv) > 1 else 5))
