"""The pages against the record, in what PDF and HTML share. No template of today's has a part in it."""

import html
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from reportgen.archive import marks
from reportgen.archive.archived import Archived
from reportgen.archive.attachments import RECORD_ENDING, SEAL_ENDING, SEAL_FORMAT, html_digest, sources_of
from reportgen.archive.problems import Examination, Problem, some
from reportgen.engine.record import Record
from reportgen.errors import quoted
from reportgen.us_units.values import wants_us_units

TITLE = "Pages"
CONCLUSIONS = ("PASS", "CONDITIONAL", "INCOMPLETE", "FAIL")
LATER_SEAL = "verify it with the version of reportgen that made it"

_MARKED = re.compile(rf'<span[^<>]{{0,200}}? {marks.ATTRIBUTE}="([^"<>]{{1,200}})">(.{{0,300}}?)</span>', re.DOTALL)


@dataclass(frozen=True)
class Shown:
    """A marked number as it is printed."""

    names: str
    text: str
    where: str


def check_html(report: Archived, record: Record) -> Examination:
    problems = list(attachment_problems(report, record))
    seal = report.html_seal()
    if seal is None:
        problems.append(Problem("The seal was removed from the page."))
    elif seal[1].decode() != SEAL_FORMAT:
        raise report.refusal(f"this version does not know the seal {seal[1].decode()}", LATER_SEAL)
    elif html_digest(report.data[: seal.start()] + report.data[seal.end() :]) != seal[3].decode():
        problems.append(Problem("The page does not fit its seal: it was changed after it was written."))
    layout = seal[2].decode() if seal else "built-in"
    own = layout == "own"
    page = re.sub(r"<!--.*?(-->|\Z)", "", report.data.decode(errors="replace"), flags=re.DOTALL)
    shown = marked_in(page)
    runs = [run.strip() for run in re.split("<[^<>]*>", page)]
    problems += (*number_problems(shown, record, layout), *verdict_problems(runs, record, own))
    if f"Fingerprint {record.fingerprint}" not in runs:
        problems.append(lack("The page does not show the record's fingerprint.", own))
    return Examination(TITLE, f"The page fits its seal. {agreement(len(shown), layout)}", tuple(problems))


def agreement(numbers: int, layout: str) -> str:
    ending = {"own": ", where shown", "short": ". It is a short report, without the steps"}.get(layout, "")
    return f"The verdict, the fingerprint and {numbers} marked numbers are the record's{ending}."


def marked_in(page: str) -> list[Shown]:
    return [Shown(mark[1], html.unescape(marks.plain_text(mark[2])), "The page") for mark in _MARKED.finditer(page)]


def lack(message: str, own: bool, steps: tuple[str, ...] = ()) -> Problem:
    """The built-in layout shows everything. A user's own need not, but then the reader is told."""
    return Problem(f"{message} It was made with templates of its own.", (), "note") if own else Problem(message, steps)


def attachment_problems(report: Archived, record: Record) -> Iterator[Problem]:
    sources = {source.name: source.data for source in sources_of(record)}
    for name, data in sources.items():
        if name not in report.files:
            yield Problem(f"The attachment {quoted(name)} was removed.")
        elif report.files[name] != data:
            yield Problem(f"The attachment {quoted(name)} is not the file that the record holds.")
    ours = {*sources, *map(report.own_file, (RECORD_ENDING, SEAL_ENDING))}
    if added := [name for name in report.files if name not in ours]:
        yield Problem(f"These were attached afterwards: {some(added, 10)}.")


def number_problems(shown: Iterable[Shown], record: Record, layout: str) -> Iterator[Problem]:
    values = marks.values_to_show(record)
    steps = {f"{check.id}.{part}": check.step for check in record.checks for part in ("value", "limit")}
    unseen = dict.fromkeys(steps if layout == "short" else values)
    converted = ", in US units" if wants_us_units(record) else ""
    for number in shown:
        for name in number.names.split():
            unseen.pop(name, None)
            step = steps.get(name, name[:80])
            what = f"the {name.rpartition('.')[2]} in the check of {step}" if name in steps else step
            printed = quoted(" ".join(number.text.split()).lstrip("=→ ")) if number.text.strip() else "nothing"
            if name in values and not marks.shows(number.text, name, values[name]):
                message = f"{number.where} shows {printed} for {what}; the record holds {values[name]:.7g}{converted}."
                yield Problem(message, (step,))
            elif name not in values and name not in record:
                yield Problem(f"{number.where} shows {printed} for {what}, which the record does not hold.", (step,))
    if unseen:
        names = tuple(dict.fromkeys(steps.get(name, name) for name in unseen))
        yield lack(
            f"These values, or their checks, were not found on the pages: {some(names, 12)}.", layout == "own", names
        )


def verdict_problems(runs: Sequence[str], record: Record, own: bool) -> Iterator[Problem]:
    """`runs` are the texts of the page, each as far as it is set in one piece."""
    printed = record.concluded.upper()
    elsewhere = record.spec_text + repr(record.changes)
    others = [word for word in CONCLUSIONS if word in runs and word != printed and word not in elsewhere]
    # A user's template may print all words, as boxes to tick; or the verdict, where it knows no conclusion.
    if others and not (own and (printed in runs or others == [record.verdict.upper()])):
        yield Problem(f"The verdict is shown as {others[0]}; the record holds {printed}.")
    elif printed not in runs:
        yield lack(f"The record's verdict, {printed}, was not found on the pages.", own)
