"""A PDF's pages against their seal and the record."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from reportgen.archive import pages
from reportgen.archive.archived import Archived
from reportgen.archive.attachments import SEAL_ENDING, SEAL_FORMAT
from reportgen.archive.pdf_text import TextReader, TextRun
from reportgen.archive.problems import Examination, Problem, some
from reportgen.archive.seal import PageDigests, Rectangle, Seal
from reportgen.engine.loading import load, read_json
from reportgen.engine.record import Record
from reportgen.errors import quoted

_MOST_PAGES = 2000
_MOST_PLACES_ON_A_PAGE = 2000
_DEEPEST_FIELD = 50
_ABOVE, _BELOW = 16, 10
"""The captions of a signature's box and the signer's name start within this many points above or below it."""


def check_pdf(report: Archived, record: Record) -> Examination:
    assert report.pdf is not None
    problems = list(pages.attachment_problems(report, record))
    seal = _seal_of(report)
    with report.reading_pdf():
        if len(report.pdf.pages) > _MOST_PAGES:
            raise report.refusal(f"this PDF has more than {_MOST_PAGES} pages")
        sheets = list(report.pdf.pages)
        digests, runs = list(map(PageDigests(), sheets)), list(map(TextReader().runs, sheets))
        if seal is None:
            problems.append(Problem("The seal was removed, or is damaged."))
            seal = Seal(format=SEAL_FORMAT, layout="built-in", record="", pages=(), fields=(), numbers=())
        else:
            problems += _seal_problems(seal, digests, report)
            problems += pages.number_problems(_shown(seal, digests, runs), record, seal.layout)
        problems += pages.verdict_problems(
            [run.text.strip() for page in runs for run in page], record, seal.layout == "own"
        )
        problems += _margin_problems(runs, record, seal.layout == "own")
        for number, sheet in enumerate(sheets, 1):
            problems += _annotation_problems(sheet, number, seal, runs[number - 1])
        problems += _program_problems(report.pdf.root_object)
    agreement = pages.agreement(len(seal.numbers), seal.layout)
    checked = f"All {len(sheets)} fit their seal, in order. {agreement}"
    return Examination(pages.TITLE, checked, tuple(dict.fromkeys(problems)))


def member(dictionary: Any, key: str) -> Any:
    return dictionary[key] if isinstance(dictionary, dict) and key in dictionary else None


def _seal_of(report: Archived) -> Seal | None:
    try:
        members = read_json(report.files[report.own_file(SEAL_ENDING) or ""])
        if not re.fullmatch(r"reportgen-seal/\d{1,9}", members["format"]) or members["format"] == SEAL_FORMAT:
            return load(Seal, members)
    except (LookupError, TypeError, ValueError):
        return None
    raise report.refusal(f"this version does not know the seal {members['format']}", pages.LATER_SEAL)


def _seal_problems(seal: Seal, digests: Sequence[str], report: Archived) -> Iterator[Problem]:
    if seal.record != report.members.get("digest"):
        yield Problem("The pages were sealed with another record than the attached one.")
    if changed := [number for number, digest in enumerate(digests, 1) if digest not in seal.pages]:
        yield Problem(
            f"{_pages(changed, 'does', 'do')} not fit the seal: changed, added, or taken from another report."
        )
    if len(digests) != len(seal.pages):
        missing = [number for number, digest in enumerate(seal.pages, 1) if digest not in digests]
        lost = f" {_pages(missing, 'is', 'are')} not among them." if missing else ""
        yield Problem(f"There are {len(digests)} pages, and {len(seal.pages)} were sealed.{lost}")
    elif moved := [at for at, digest in enumerate(digests, 1) if at not in changed and digest != seal.pages[at - 1]]:
        yield Problem(f"{_pages(moved, 'is', 'are')} out of order.")


def _pages(numbers: Sequence[int], one: str, several: str) -> str:
    return f"Pages {some(numbers, 12)} {several}" if len(numbers) > 1 else f"Page {numbers[0]} {one}"


def _shown(seal: Seal, digests: Sequence[str], runs: Sequence[Sequence[TextRun]]) -> Iterator[pages.Shown]:
    """A sealed page is read wherever it now stands, so that one page out of place does not accuse every number."""
    found = {digest: number for number, digest in enumerate(digests, 1)}
    counts = dict.fromkeys(found.values(), 0)
    for place in seal.numbers:
        sealed = seal.pages[place.page - 1] if 0 < place.page <= len(seal.pages) else ""
        number = found.get(sealed, place.page if len(digests) == len(seal.pages) and sealed else 0)
        counts[number] = counts.get(number, 0) + 1
        if number and counts[number] <= _MOST_PLACES_ON_A_PAGE:
            text = "^".join(run.text for run in runs[number - 1] if run.starts_in(place.box))
            yield pages.Shown(place.name, text, f"Page {number}")


def _margin_problems(runs: Sequence[Sequence[TextRun]], record: Record, own: bool) -> Iterator[Problem]:
    texts = ["".join("".join(run.text for run in page).split()) for page in runs]
    wanted = {"the record's fingerprint": f"Fingerprint{record.fingerprint}", "the right page number": "Page{}of{}"}
    # A longer revision is cut short in the foot, and other letters may be set in another order.
    if re.fullmatch(r"[\w .-]{1,15}", revision := record.document.get("revision", ""), re.ASCII):
        wanted["the record's revision"] = f"revision{revision.replace(' ', '')}"
    for what, words in wanted.items():
        if lacking := [number for number, text in enumerate(texts, 1) if words.format(number, len(texts)) not in text]:
            yield pages.lack(f"{_pages(lacking, 'does', 'do')} not show {what}.", own)


def _annotation_problems(sheet: Any, number: int, seal: Seal, runs: Sequence[TextRun]) -> Iterator[Problem]:
    """A reader draws annotations over the page, and the seal leaves them out, since a signature is one."""
    for reference in member(sheet, "/Annots") or ():
        annotation = reference.get_object()
        kind = str(member(annotation, "/Subtype"))[1:40]
        if kind == "Link" and "/AP" not in annotation and _border_of(annotation) == 0:
            continue
        if kind != "Widget" or field_type(annotation) != "/Sig":
            yield Problem(f"Page {number} has an annotation ({kind}) that was added later, and could hide a number.")
            continue
        x1, y1, x2, y2 = (float(edge.get_object()) for edge in annotation["/Rect"])
        is_invisible = x1 == x2 or y1 == y2
        if not is_invisible:
            box = min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)
            yield from _signature_problems(box, number, seal, runs)


def field_type(field: Any) -> Any:
    """It may be inherited from any field above."""
    for _ in range(_DEEPEST_FIELD):
        if kind := member(field, "/FT"):
            return kind
        field = member(field, "/Parent")
    return None


def _signature_problems(box: Rectangle, number: int, seal: Seal, runs: Sequence[TextRun]) -> Iterator[Problem]:
    if any(field.page == number and _inside(box, field.box) for field in seal.fields):
        return
    covered = tuple(place.name for place in seal.numbers if place.page == number and _overlap(box, place.box))
    fields = [field.box for field in seal.fields if field.page == number]
    texts = [run.text.strip() for run in runs if _overlap(box, run.box) and not _is_caption(run, fields)]
    if covered or any(text in pages.CONCLUSIONS for text in texts):
        yield Problem(f"A signature on page {number} lies over {some(covered, 12) or 'the verdict'}.")
    elif texts:
        yield Problem(f"A signature on page {number} lies over the text {quoted(' '.join(texts))}.")
    else:
        yield Problem(f"A signature on page {number} stands outside the three boxes.", (), "note")


def _is_caption(run: TextRun, fields: Sequence[Rectangle]) -> bool:
    """A signature that is placed by hand may well cover these."""
    return any(run.starts_in((left - 2, bottom - _BELOW, right, top + _ABOVE)) for left, bottom, right, top in fields)


def _border_of(link: Any) -> float:
    """A wide border paints over what the link holds."""
    if style := member(link, "/BS"):
        return float(style.get("/W", 1))
    return float((member(link, "/Border") or (0, 0, 1))[2])


def _inside(box: Rectangle, around: Rectangle) -> bool:
    return all(box[at] >= around[at] - 1 and box[at + 2] <= around[at + 2] + 1 for at in (0, 1))


def _overlap(first: Rectangle, second: Rectangle) -> bool:
    return all(first[at] < second[at + 2] and second[at] < first[at + 2] for at in (0, 1))


def _program_problems(catalog: Any) -> Iterator[Problem]:
    scripts = member(member(catalog, "/Names"), "/JavaScript") or member(catalog, "/AA")
    opening = member(member(catalog, "/OpenAction"), "/S") == "/JavaScript"
    if scripts or opening or member(member(catalog, "/AcroForm"), "/XFA"):
        yield Problem("A script or an XFA form was added, which can change what a reader shows.")
