"""HTML to PDF/A, through WeasyPrint."""

import base64
import contextlib
import importlib
import re
import sys
import threading
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Any
from xml.etree import ElementTree

from reportgen.archive.attachments import Carried, Layout
from reportgen.engine.record import Record
from reportgen.isolation import prints_dropped
from reportgen.memory import collector_paused
from reportgen.reporting import fonts
from reportgen.reporting.pdf.fitting import fitted

if TYPE_CHECKING:
    from reportgen.reporting.pdf.direct.pictures import Pictures

NO_PANGO = "the Pango library, which WeasyPrint needs to set text, is not installed"
INSTALL_PANGO = (
    "on Debian or Ubuntu, 'sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0'; "
    "on Fedora, 'sudo dnf install pango'; on macOS, 'brew install pango'; "
    "on Windows, install MSYS2 and run 'pacman -S mingw-w64-ucrt-x86_64-pango' in it"
)
_FORBIDDEN = re.compile("[\ufeff\ufffe\uffff]")
"""PDF/A allows these characters in neither text nor metadata."""
_RULES_AFTER_FONTS = re.compile(r"<style>\s*(?:@font-face {[^}]*}\s*)+(.*?)</style>", re.DOTALL)
"""The built-in rules are the same in every report. Only the fonts belong to one document."""
_SAMPLE = '<h2 class="first">A</h2><table><tr><td style="width:1em">&amp; <i>a</i></td></tr></table><!-- a -->'
_ONE_AT_A_TIME = threading.Lock()
"""WeasyPrint and the libraries below it are not safe for threads."""


class PangoMissing(Exception):
    pass


def _weasyprint() -> Any:
    try:
        # WeasyPrint prints advice of its own when a library is missing.
        with contextlib.nullcontext() if "weasyprint" in sys.modules else prints_dropped():
            import weasyprint
    except OSError as error:
        raise PangoMissing from error
    return weasyprint


def prepare(built_in_styles: str) -> None:
    """Does now what only the first PDF of a process would have to. That includes reading the style sheet."""
    weasyprint = _weasyprint()
    importlib.import_module("reportgen.reporting.pdf.finishing")
    with _font_config(weasyprint) as font_config:
        document, _ = _laid_out(f"<style>{built_in_styles}</style>{_SAMPLE}", font_config, "", None)
        document.write_pdf()


def to_pdf(
    html: str,
    record: Record,
    files: Sequence[Carried],
    layout: Layout,
    short: bool = False,
    built_in_styles: str | None = None,
) -> bytes:
    """A page from a user's templates needs `built_in_styles`, by which their changes are found."""
    weasyprint = _weasyprint()
    from reportgen.reporting.pdf.finishing import finish

    def written(page: str, font_config: Any, metadata: Any = None) -> tuple[bytes, Any]:
        # The fingerprint is not in the templates, so that a user's own have it too.
        lay_out = partial(
            _laid_out, font_config=font_config, foot=f"Fingerprint {record.fingerprint}", built_in=built_in_styles
        )
        document, pictures = fitted(page, lay_out, short=short, meshes=len(record.meshes))
        pictures.complete(document.pages)
        document.metadata = metadata or document.metadata

        def finisher(_: Any, pdf: Any) -> None:
            pictures.add_to(pdf)
            finish(document, pdf, record=record, files=files, layout=layout)

        return document.write_pdf(pdf_variant="pdf/a-3u", finisher=finisher), document

    with _ONE_AT_A_TIME, collector_paused(), _font_config(weasyprint) as font_config:
        html = _FORBIDDEN.sub(lambda found: _spelled_out(found[0], [ord(found[0])]), html)
        pdf, document = written(html, font_config)
        if missing := {code for font in document.fonts.values() for code in font.missing}:
            # The metadata need no font, and keep their letters.
            pdf, _ = written(_spelled_out(html, missing), font_config, document.metadata)
        return pdf


def _laid_out(page: str, font_config: Any, foot: str, built_in: str | None) -> tuple[Any, "Pictures"]:
    from reportgen.reporting.pdf.direct.pictures import Pictures

    weasyprint, pictures = _weasyprint(), Pictures(foot, built_in)
    page = pictures.put_into(page)
    sheets = [weasyprint.CSS(string=f'@page {{ @bottom-center {{ content: "{foot}" }} }} {pictures.style}')]
    if built_in is None and (rules := _RULES_AFTER_FONTS.search(page)):
        page, sheets = page[: rules.start(1)] + page[rules.end(1) :], [_parsed(rules[1].strip()), *sheets]
    source = weasyprint.HTML(string=page, url_fetcher=_fetcher(weasyprint))
    return source.render(font_config, stylesheets=sheets, cache=dict(pictures.by_address)), pictures


@lru_cache(maxsize=2)
def _parsed(rules: str) -> Any:
    return _weasyprint().CSS(string=rules)


def _fetcher(weasyprint: Any) -> Any:
    """A page holds all that it needs but our fonts, so nothing else is read from the disk or the network."""
    ours = {fonts.address(file): file for file in fonts.FILES}

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: Any = None) -> Any:
            if url in ours:
                return weasyprint.urls.URLFetcherResponse(url, fonts.unpacked(ours[url]))
            return super().fetch(url, headers)

    return Fetcher(allowed_protocols=["data"])


@contextlib.contextmanager
def _font_config(weasyprint: Any) -> Iterator[Any]:
    """WeasyPrint removes its temporary fonts only when they are collected, and our processes end before that."""
    config = weasyprint.text.fonts.FontConfiguration()
    try:
        yield config
    finally:
        config.__del__()


def _spelled_out(html: str, codes: Collection[int]) -> str:
    """PDF/A forbids the blank box that stands for a character that no font has. Its code point says more, too."""
    table = {code: f"[U+{code:04X}]" for code in codes}

    def picture(uri: re.Match[str]) -> str:
        try:
            root = ElementTree.fromstring(base64.b64decode(uri[0]))
        except (ElementTree.ParseError, LookupError, ValueError):
            return uri[0]
        for element in root.iter():
            element.text, element.tail = ((text or "").translate(table) for text in (element.text, element.tail))
        return base64.b64encode(ElementTree.tostring(root)).decode()

    return re.sub(r"(?<=data:image/svg\+xml;base64,)[\w+/=]+", picture, html).translate(table)
