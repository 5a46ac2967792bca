"""The command line."""

import argparse
import codecs
import contextlib
import io
import logging
import sys
from collections.abc import Callable, Collection, Sequence
from functools import partial
from pathlib import Path

from reportgen import api
from reportgen.batch import Batch, Outcome, distinct
from reportgen.errors import Fault, InputError, printable
from reportgen.isolation import isolated
from reportgen.memory import collect_seldom, keep_what_is_loaded
from reportgen.pipeline import read_spec, record_from
from reportgen.progress import Bar
from reportgen.reporting.terminal.stand_ins import stand_in
from reportgen.reporting.terminal.summary import summary
from reportgen.streams import Guarded, discard_unwritten, occupy_closed_streams
from reportgen.version import __version__
from reportgen.wildcards import expanded, the_one
from reportgen.workers import cores

PASSED, FAILED, REFUSED, UNSETTLED = 0, 1, 2, 3
INTERRUPTED, NO_READER = 130, 141
"""As a shell reports the signals of Ctrl-C and of a closed pipe."""


class _NoReader(Exception):
    """Ends a job whose only result is what it prints."""


@isolated
def main(arguments: Sequence[str] | None = None) -> int:
    codecs.register_error("reportgen", stand_in)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper) and not stream.closed:
            stream.reconfigure(errors="reportgen")
    # pypdf would print its own complaints about a file beside ours.
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    output, errors = Guarded(sys.stdout), Guarded(sys.stderr)
    with contextlib.redirect_stdout(output), contextlib.redirect_stderr(errors):
        options = _parser().parse_args(arguments)
        try:
            status = _refusing(lambda: options.job(options))
        except KeyboardInterrupt:
            return INTERRUPTED
        except _NoReader:
            status = NO_READER
        output.flush()
        if output.reader_has_gone:
            return NO_READER
        if output.failure:
            cause = f"cannot be written ({output.failure.strerror})"
            print(
                Fault("standard output", None, "", cause, "send it elsewhere; files were written as usual"), file=errors
            )
            return REFUSED
    return status


def program() -> int:
    """`main` as a whole process."""
    collect_seldom()
    occupy_closed_streams()
    try:
        return main()
    finally:
        discard_unwritten()
        keep_what_is_loaded()


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="reportgen",
        description="Traceable gear calculation reports from a short YAML spec. "
        "Start with 'reportgen serve' or 'reportgen init'.",
        epilog="Exit status: 0, the design passes; 1, it fails a check; 2, the input is refused; "
        "3, with --strict, it is conditional or incomplete.",
    )
    parser.add_argument("--version", action="version", version=f"reportgen {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    def command(
        name: str, job: Callable[[argparse.Namespace], int], purpose: str, status: str | None = None
    ) -> argparse.ArgumentParser:
        sub = commands.add_parser(
            name,
            help=purpose,
            description=purpose,
            epilog=status and f"Exit status: {status}.",
            formatter_class=argparse.RawTextHelpFormatter,
        )
        sub.set_defaults(job=job)
        return sub

    serve = command("serve", _serve, "edit a spec in the browser, and see its results as you type")
    serve.add_argument("spec", nargs="?", type=Path, metavar="SPEC", help="a spec, or a folder (default: this one)")
    serve.add_argument("--no-browser", action="store_true", help="only print the page's address")

    report = command("report", _report, "write the report as PDF, HTML and JSON")
    report.add_argument("specs", nargs="+", type=Path, metavar="SPEC")
    report.add_argument(
        "-o",
        "--out",
        type=Path,
        default=Path(),
        metavar="DIR",
        help="the folder to write into (default: the current one)",
    )
    report.add_argument("--format", default=",".join(api.FORMATS), metavar="LIST", help="default: %(default)s")
    report.add_argument(
        "--templates", type=Path, metavar="DIR", help="a folder of templates that replace the built-in ones"
    )
    report.add_argument(
        "--previous",
        type=Path,
        metavar="OLD",
        help="an earlier spec or report; the new report lists the changes since then",
    )

    report.add_argument(
        "--short", action="store_true", help="leave out the calculation's steps; a pair takes five pages"
    )

    check = command("check", _check, "print the conclusion, the checks and the findings")
    check.add_argument("specs", nargs="+", type=Path, metavar="SPEC")
    for several in (report, check):
        several.add_argument("--strict", action="store_true", help="exit with 3 if conditional or incomplete")
        several.add_argument(
            "-j", "--jobs", type=int, metavar="N", help="processes at a time (default: one for each core)"
        )

    status = "0, intact and reproduced; 1, edited, or computed otherwise today; 2, not one of our reports"
    verify = command("verify", _verify, "check an archived PDF, HTML or JSON report", status)
    verify.add_argument("report", type=Path, metavar="REPORT")
    verify.add_argument("--extract", type=Path, metavar="DIR", help="write its spec, files and record into this folder")

    status = "0, no difference; 1, they differ; 2, one of them is refused"
    diff = command("diff", _diff, "show changed inputs and their effects, between specs or reports", status)
    diff.add_argument("old", type=Path, metavar="OLD")
    diff.add_argument("new", type=Path, metavar="NEW")
    diff.add_argument("--all", action="store_true", help="list every step that changed, with its title and both values")

    explain = command("explain", _explain, "print one step and the chain that it comes from")
    explain.add_argument("spec", type=Path, metavar="SPEC")
    explain.add_argument("step", metavar="ID", help="a step id, such as S_H_1")

    init = command("init", _init, "write a commented spec to start from")
    choices = api.examples() | {api.DATA_SHEET: "A blank sheet for a supplier to fill in, as XLSX or CSV."}
    listing = "\n".join(f"{name}: {purpose}" for name, purpose in choices.items()).replace("%", "%%")
    init.add_argument("example", nargs="?", default=api.DEFAULT_EXAMPLE, metavar="EXAMPLE", help=listing)
    init.add_argument("-o", "--out", metavar="SPEC", help="the file to write (default: EXAMPLE.yaml)")

    importing = command("import", _import, "turn a supplier's file into a spec with claims")
    importing.add_argument(
        "files", type=Path, nargs="+", metavar="FILE", help="a REXS model, a KISSsoft report or a data sheet"
    )
    extent = importing.add_mutually_exclusive_group()
    extent.add_argument("--stage", type=int, metavar="N", help="which mesh of a model, counting from 1")
    extent.add_argument(
        "--gearbox", action="store_true", help="all stages in one spec; give the reports in order from input to output"
    )
    importing.add_argument("-o", "--out", metavar="SPEC", help="the file to write (default: FILE's stem, with .yaml)")
    return parser


def _refusing(job: Callable[[], int]) -> int:
    try:
        return job()
    except InputError as error:
        print(error, file=sys.stderr)
        return REFUSED


def _show(outcome: Outcome, *, with_checks: bool) -> None:
    if outcome.record:
        print(outcome.summary or summary(outcome.record, str(outcome.spec), with_checks=with_checks))
    if outcome.files:
        print(printable(f"Wrote {', '.join(map(str, outcome.files))}"))
    sys.stdout.flush()
    for message in filter(None, (outcome.error, *outcome.notices)):
        print(printable(str(message)), file=sys.stderr)


def _status(conclusions: Collection[str], options: argparse.Namespace) -> int:
    """That of the worst."""
    if "refused" in conclusions:
        return REFUSED
    if "fail" in conclusions:
        return FAILED
    return UNSETTLED if options.strict and any(conclusion != "pass" for conclusion in conclusions) else PASSED


def _several(job: Callable[..., Batch], options: argparse.Namespace, *, with_checks: bool) -> int:
    def show(outcome: Outcome) -> None:
        with bar.lifted():
            _show(outcome, with_checks=with_checks)
        if with_checks and isinstance(sys.stdout, Guarded) and sys.stdout.reader_has_gone:
            raise _NoReader

    with Bar("Specs", " specs") as bar:
        done = job(options.specs, jobs=options.jobs, progress=bar, each=show)
    index = f" Wrote {', '.join(map(str, done.files))}" if done.files else ""
    print(printable(f"\n{len(done.outcomes)} specs: {done.tally}.{index}"))
    return _status([outcome.conclusion for outcome in done.outcomes], options)


def _report(options: argparse.Namespace) -> int:
    options.specs = expanded(options.specs)
    spec, *others = distinct(options.specs)
    if options.out.suffix.lower().lstrip(".") in api.FORMATS and not options.out.is_dir():
        cause = f"{options.out} looks like a file, and -o takes a folder"
        raise InputError(Fault("", None, "-o", cause, "name a folder; the files are named after the spec"))
    how = {"out": options.out, "formats": options.format, "templates": options.templates, "short": options.short}
    if others and options.previous:
        raise InputError(Fault("", None, "--previous", "this option takes only one spec", "report each spec by itself"))
    if others:
        return _several(partial(api.report_all, **how), options, with_checks=False)
    previous = options.previous and the_one(options.previous)
    with Bar() as bar:
        written = api.report(spec, **how, previous=previous, jobs=options.jobs or cores(), progress=bar)
    _show(Outcome(spec, written.record, written.files, written.notices), with_checks=False)
    return _status([written.record.concluded], options)


def _check(options: argparse.Namespace) -> int:
    options.specs = expanded(options.specs)
    spec, *others = distinct(options.specs)
    if others:
        return _several(partial(api.check_all, brief=True), options, with_checks=True)
    with Bar() as bar:
        # `api.check` would also read all our source for its digest, which only a record that is kept needs.
        record = record_from(read_spec(spec), with_exhibits=False, progress=bar)
    _show(Outcome(spec, record), with_checks=True)
    return _status([record.concluded], options)


def _serve(options: argparse.Namespace) -> int:
    from reportgen.web.server import serve

    serve(the_one(options.spec) if options.spec else Path(), open_browser=not options.no_browser)
    return PASSED


def _verify(options: argparse.Namespace) -> int:
    with Bar() as bar:
        verification = api.verify(the_one(options.report), extract=options.extract, progress=bar)
    print(verification)
    if verification.extracted:
        print(printable(f"Extracted {', '.join(map(str, verification.extracted))}"))
    return PASSED if verification.outcome == "intact" else FAILED


def _diff(options: argparse.Namespace) -> int:
    from reportgen.reporting.wording.changes import text_of

    old, new = the_one(options.old), the_one(options.new)
    with Bar() as bar:
        changes = api.diff(old, new, progress=bar)
    print(text_of(changes, str(old), str(new), in_full=options.all))
    return PASSED if changes.same else FAILED


def _explain(options: argparse.Namespace) -> int:
    print(api.explain(the_one(options.spec), options.step))
    return PASSED


def _init(options: argparse.Namespace) -> int:
    path = api.init(options.example, options.out)
    then = "Have it filled in, then run: reportgen import"
    then = then if options.example == api.DATA_SHEET else "Edit it, then run: reportgen report"
    print(printable(f"Wrote {path}. {then} {path}"))
    return PASSED


def _import(options: argparse.Namespace) -> int:
    if options.gearbox:
        imported = api.import_gearbox(expanded(options.files), options.out)
    elif len(options.files) > 1:
        fix = "import them one by one, or add --gearbox if they are the stages of one gearbox"
        raise InputError(Fault(str(options.files[1]), None, "", "a spec of a pair comes from one file", fix))
    else:
        imported = api.import_spec(the_one(options.files[0]), options.out, stage=options.stage)
    closing = f"Wrote {imported.spec}. Read it, then run: reportgen report {imported.spec}"
    print(printable("\n".join((*imported.notices, closing))))
    return PASSED
