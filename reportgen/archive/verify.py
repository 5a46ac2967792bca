"""Whether an archived report is as it was written, and whether today's version gets the same."""

import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from reportgen.archive.problems import Examination, Problem
from reportgen.engine.record import Record
from reportgen.errors import printable

_MOST_TOLD = 12
_HEADLINES = {
    "intact": "INTACT. No edit was found, and today's version reproduces the calculation.",
    "edited": "EDITED. The report was changed after it was written.",
    "computes otherwise": "COMPUTES OTHERWISE. No edit was found, but today's version does not reproduce it.",
}


@dataclass(frozen=True)
class Verification:
    path: Path
    record: Record | None
    """The record is None if it was taken out, or is damaged."""
    parts: tuple[Examination, ...]
    signed: tuple[str, ...] | None = None
    """These fields of a PDF hold a signature. Neither a signature nor its signer is validated."""
    extracted: tuple[Path, ...] = ()

    @property
    def problems(self) -> tuple[Problem, ...]:
        return tuple(problem for part in self.parts for problem in part.problems if problem.nature != "note")

    @property
    def outcome(self) -> Literal["intact", "edited", "computes otherwise"]:
        natures = {problem.nature for problem in self.problems}
        if "edited" in natures:
            return "edited"
        return "computes otherwise" if natures else "intact"

    @property
    def steps(self) -> tuple[str, ...]:
        """Lists all the steps that the problems name."""
        return tuple(dict.fromkeys(step for problem in self.problems for step in problem.steps))

    def __str__(self) -> str:
        lines = [f"{self.path}: {_HEADLINES[self.outcome]}"]
        if self.record:
            lines.append(_line("Report", _description(self.record)))
        for part in self.parts:
            first, *others = _texts(part)
            lines.append(_line(part.title, first))
            lines += [_line("", text) for text in others]
        if self.signed:
            unproven = (
                "The signatures were not validated: a PDF reader tells whether they are valid, and whose they are."
            )
            lines.append(_line("Signed", f"{', '.join(self.signed[:_MOST_TOLD])}. {unproven}"))
        elif self.signed is not None:
            lines.append(_line("Signed", "No field is signed."))
        return printable("\n".join(lines).replace("\u00a0", " "))


def _description(record: Record) -> str:
    title, number, revision = (record.document.get(key, "")[:100] for key in ("title", "number", "revision"))
    names = [name for name in (title, number) if name]
    if revision:
        names.append(f"revision {revision}")
    version = record.versions.get("reportgen", "")[:40]
    made = f"its content has the fingerprint {record.fingerprint}; reportgen {version}"
    return f"{', '.join(names) or record.spec_name}. Recorded verdict {record.concluded.upper()}; {made}."


def _texts(part: Examination) -> list[str]:
    faults = [f"{problem.nature}: {problem.message}" for problem in part.problems if problem.nature != "note"]
    notes = [f"note: {problem.message}" for problem in part.problems if problem.nature == "note"]
    texts = faults[:_MOST_TOLD] or [part.checked]
    if len(faults) > _MOST_TOLD:
        texts.append(f"and {len(faults) - _MOST_TOLD} more.")
    return texts + notes[:_MOST_TOLD]


def _line(title: str, text: str) -> str:
    return textwrap.fill(text, 110, initial_indent=f"  {title:12}", subsequent_indent=" " * 16, break_on_hyphens=False)


def verification_of(path: Path, calculate: Callable[[Path], Record], extract: Path | None = None) -> Verification:
    # Imported late: the public interface names `Verification`, and a check must start without the rest.
    from reportgen.archive import archived, arithmetic, pages, recomputing
    from reportgen.archive.attachments import SEAL_ENDING
    from reportgen.output import unpack

    report = archived.open_report(path)
    files = {
        name: data
        for name, data in report.files.items()
        if report.kind != "pdf" or name != report.own_file(SEAL_ENDING)
    }
    extracted = () if extract is None else unpack(files, extract)
    parts = [Examination("File", "", tuple(map(Problem, report.damage)))] if report.damage else []
    record, signed = report.record, None
    if record:
        parts += [
            arithmetic.check_record(record, report.members),
            recomputing.recompute(record, report.members, calculate),
        ]
        if report.kind == "html":
            parts.append(pages.check_html(report, record))
    if report.kind == "pdf":
        from reportgen.archive import pdf_pages, signatures

        if record:
            parts.append(pdf_pages.check_pdf(report, record))
        signed, broken = signatures.signatures_of(report)
        if broken:
            parts.append(Examination("Signatures", "", broken))
    return Verification(path, record, tuple(parts), signed, extracted)


def record_in(path: Path) -> Record | None:
    """Returns None if the file is no report, and so may be a spec. A record that contradicts itself is refused."""
    from reportgen.archive import archived, arithmetic

    if not archived.is_report(path):
        return None
    report = archived.open_report(path)
    problems = arithmetic.check_record(report.record, report.members).problems if report.record else ()
    if report.damage or any(problem.nature == "edited" for problem in problems):
        raise report.refusal("the record in this report was edited", f"see how with 'reportgen verify {path}'")
    return report.record
