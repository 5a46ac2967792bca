"""A record as the bytes of its PDF, HTML and JSON files."""

import contextlib
import re
from collections.abc import Collection
from functools import partial
from pathlib import Path

from reportgen.engine.record import Record
from reportgen.errors import Fault, InputError
from reportgen.workers import Begin, later


def contents_of(
    record: Record,
    formats: Collection[str],
    templates: Path | None,
    begin: Begin[bytes] = later,
    *,
    short: bool = False,
) -> tuple[dict[str, bytes], list[str]]:
    """Returns the bytes by format, and notices for the user.

    The PDF is made through `begin`, and is left out if Pango is missing.
    """
    try:
        contents = {"json": record.to_json().encode()}
    except UnicodeEncodeError as error:
        cause = f"\\u{ord(error.object[error.start]):04x} is half of a character"
        raise InputError(Fault(record.spec_name, None, "", cause, "type the character itself")) from None
    if set(formats) == {"json"}:
        return contents, []
    # Imported late: a check or a bare record needs no page.
    from reportgen.archive import attachments
    from reportgen.reporting import fonts
    from reportgen.reporting.direction import kept_in_order
    from reportgen.reporting.html.pages import Pages, print_styles
    from reportgen.reporting.pdf import printing

    pages, carried = Pages(record, templates, short=short), attachments.carried_by(record, contents["json"])
    if "pdf" in formats:
        page = kept_in_order(pages.render(for_print=True))
        built_in = print_styles(record.document.get("paper", "")) if templates else None
        finish_pdf = begin(partial(printing.to_pdf, page, record, carried, pages.layout, short, built_in))
    if "html" in formats:
        page = kept_in_order(pages.render(for_print=False))
        contents["html"] = attachments.sealed_html(page, record, carried, pages.layout)
    if "pdf" in formats:
        with contextlib.suppress(printing.PangoMissing):
            contents["pdf"] = finish_pdf()
    notices = [*fonts.notices(record), *_unconcluded(record, page)]
    return {name: contents[name] for name in formats if name in contents}, notices


def _unconcluded(record: Record, page: str) -> list[str]:
    """A user's own page one may print the verdict, which is a pass for these two as well."""
    without_spec = re.sub("<p data-line=.*?</p>", "", page)
    if record.concluded not in ("conditional", "incomplete") or record.concluded.upper() in without_spec:
        return []
    return [
        f"Warning: the conclusion is {record.concluded.upper()}, and your templates do not print it.\n"
        "    Fix: print {{ record.conclusion | upper }} in place of the verdict"
    ]


def prepare_pdf() -> None:
    """Loads what a PDF needs."""
    from reportgen.reporting.html.pages import print_styles
    from reportgen.reporting.pdf import printing

    printing.prepare(print_styles())
