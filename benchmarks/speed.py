"""Times the everyday jobs on the wind turbine pair as whole processes, in turn with their yardsticks. For Linux.

Usage: python benchmarks/speed.py [ROUNDS]
"""

import statistics
import sys
import tempfile
from pathlib import Path

from search import HERE, PAIR, measured

MANY = 200


def one_round(folder: Path, specs: list[Path]) -> dict[str, float]:
    yardstick, _ = measured(HERE / "yardstick.py", folder / "yardstick.pdf")
    report, megabytes = measured("-m", "reportgen", "report", specs[0], "-o", folder)
    pint, _ = measured("-c", "import pint; pint.UnitRegistry()")
    one, _ = measured("-m", "reportgen", "check", specs[0])
    many, _ = measured("-m", "reportgen", "check", *specs)
    return {
        "report, of the yardstick": report / yardstick,
        "check, of starting Pint": one / pint,
        f"check on {MANY} specs, of check on one": many / one,
        "peak megabytes of the larger of a report's two processes": megabytes,
    }


def main(rounds: int) -> None:
    with tempfile.TemporaryDirectory() as name:
        specs = [Path(name) / f"pair-{number}.yaml" for number in range(MANY)]
        for spec in specs:
            spec.write_text(PAIR, encoding="utf-8")
        runs = [one_round(Path(name), specs) for _ in range(rounds)]
    print(f"Median of {rounds} rounds")
    for job in runs[0]:
        print(f"{statistics.median(run[job] for run in runs):7.2f}  {job}")


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 9)
