"""Whether an archived report is as it was written, and whether today's version gets the same."""

import textwrap
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from reportgen.archive.problems import Part, Problem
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
    """None if it was taken out, or is damaged."""
    parts: tuple[Part, ...]
    signed: tuple[str, ...] | None = None
    """Of a PDF, the fields that hold a signature. Neither a signature nor its signer is validated."""
    extracted: tuple[Path, ...] = ()

    @property
    def problems(self) -> tuple[Problem, ...]:
        return tuple(problem for part in self.parts for problem in part.problems if problem.nature != "note")

    @property
    def outcome(self) -> Literal["intact", "edited", "computes otherwise"]:
        natures = {problem.nature for problem in self.problems}
        return "edited" if "edited" in natures else "computes otherwise" if natures else "intact"

    @property
    def steps(self) -> tuple[str, ...]:
        """All that the problems name."""
        return tuple(dict.fromkeys(step for problem in self.problems for step in problem.steps))

    def __str__(self) -> str:
        lines = [f"{self.path}: {_HEADLINES[self.outcome]}"]
        if record := self.record:
            names = [record.document.get(name, "")[:100] for name in ("title", "number", "revision")]
            named = ", ".join(filter(None, (*names[:2], names[2] and f"revision {names[2]}"))) or record.spec_name
            version = record.versions.get("reportgen", "")[:40]
            made = f"its content has the fingerprint {record.fingerprint}; reportgen {version}"
            lines.append(_line("Report", f"{named}. Recorded verdict {record.concluded.upper()}; {made}."))
        for part in self.parts:
            faults = [f"{one.nature}: {one.message}" for one in part.problems if one.nature != "note"]
            notes = [f"note: {one.message}" for one in part.problems if one.nature == "note"]
            more = [f"and {len(faults) - _MOST_TOLD} more."] * (len(faults) > _MOST_TOLD)
            texts = [*(faults[:_MOST_TOLD] or [part.checked]), *more, *notes[:_MOST_TOLD]]
            lines += [_line("" if at else part.title, text) for at, text in enumerate(texts)]
        if self.signed:
            unproven = "The signatures were not validated: a PDF reader tells whether they hold, and whose they are."
            lines.append(_line("Signed", f"{', '.join(self.signed[:_MOST_TOLD])}. {unproven}"))
        elif self.signed is not None:
            lines.append(_line("Signed", "No field is signed."))
        return printable("\n".join(lines).replace("\u00a0", " "))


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
    parts = [Part("File", "", tuple(map(Problem, report.damage)))] if report.damage else []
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

        parts += [pdf_pages.check_pdf(report, record)] if record else []
        signed, broken = signatures.signatures_of(report)
        parts += [Part("Signatures", "", broken)] if broken else []
    return Verification(path, record, tuple(parts), signed, extracted)


def record_in(path: Path) -> Record | None:
    """None if the file is no report, and so may be a spec. A record that contradicts itself is refused."""
    from reportgen.archive import archived, arithmetic

    if not archived.is_report(path):
        return None
    report = archived.open_report(path)
    problems = arithmetic.check_record(report.record, report.members).problems if report.record else ()
    if report.damage or any(problem.nature == "edited" for problem in problems):
        raise report.refusal("the record in this report was edited", f"see how with 'reportgen verify {path}'")
    return report.record
