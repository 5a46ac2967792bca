"""An edit in the browser, from the keystroke to the painted verdict, against `reportgen check` as a whole process.

python benchmarks/edit.py [ROUNDS]
"""

import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

import reportgen

EDITS = {
    "in the form, to a pass": ('[name="load.power"]', 40),
    "in the form, to a failure": ('[name="load.power"]', 70),
    "in the YAML, to a pass": ("#yaml", 30),
}
TIMED_EDIT = """([selector, power]) => new Promise((resolve) => {
  const box = document.querySelector(selector), verdict = document.querySelector("#verdict");
  box.focus();
  box.value = selector === "#yaml" ? box.value.replace(/power: [\\d.]+/, `power: ${power}`) : power;
  const start = performance.now();
  new MutationObserver((_, observer) => {
    if (!verdict.querySelector('[data-shows="P"]').textContent.startsWith(power)) return;
    observer.disconnect();
    // This runs just after the next frame is painted.
    requestAnimationFrame(() => setTimeout(() => resolve((performance.now() - start) / 1000)));
  }).observe(verdict, { childList: true });
  box.dispatchEvent(new Event("input", { bubbles: true }));
})"""


def seconds_of_check(spec: Path) -> float:
    start = time.perf_counter()
    subprocess.run([sys.executable, "-m", "reportgen", "check", str(spec)], check=True, capture_output=True)
    return time.perf_counter() - start


def seconds_of_edit(page: Page, selector: str, power: float) -> float:
    seconds = page.evaluate(TIMED_EDIT, [selector, f"{power:g}"])
    page.wait_for_selector("#teeth:not(.outdated)")
    return seconds


def measure(page: Page, spec: Path, rounds: int) -> None:
    ratios = {name: [] for name in EDITS}
    for number in range(rounds):
        check = seconds_of_check(spec)
        # Each round types other numbers.
        edits = {name: seconds_of_edit(page, box, power + number / 4) for name, (box, power) in EDITS.items()}
        print(f"check {check:.2f} s; edits {', '.join(f'{seconds:.3f}' for seconds in edits.values())} s")
        for name, seconds in edits.items():
            ratios[name].append(seconds / check)
    for name, values in ratios.items():
        print(f"An edit {name}: {statistics.median(values):.2f} of a check")


def main(rounds: int) -> None:
    browser = next(filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])))
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright:
        spec = reportgen.init("pump-drive", Path(folder))
        command = [sys.executable, "-m", "reportgen", "serve", "--no-browser", str(spec)]
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
            try:
                chromium = playwright.chromium.launch(executable_path=browser, args=["--disable-background-networking"])
                page = chromium.new_page(viewport={"width": 1440, "height": 900})
                page.goto(server.stdout.readline())
                page.wait_for_selector("#teeth svg")
                measure(page, spec, rounds)
            finally:
                server.send_signal(signal.SIGINT)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 9)
