"""The fonts that travel with the package: their faces, their widths and what they cover."""

import base64
import io
from functools import cache

import uharfbuzz
from fontTools.ttLib.sfnt import SFNTReader, SFNTWriter

from reportgen.engine.record import Record
from reportgen.resources import TEMPLATES

_FOLDER = TEMPLATES / "fonts"
TEXT, ITALIC, BOLD = "STIXTwoText-Regular.woff", "STIXTwoText-Italic.woff", "STIXTwoText-SemiBold.woff"
SYMBOLS = "STIXTwoMath-Symbols.woff"
FILES = (TEXT, ITALIC, BOLD, SYMBOLS)


@cache
def data_uri(file: str) -> str:
    return "data:font/woff;base64," + base64.b64encode((_FOLDER / file).read_bytes()).decode()


def address(file: str) -> str:
    """An address that the PDF's fetcher knows. As data, the fonts would take longer to parse than all other styles."""
    return f"font:{file}" if file in FILES else data_uri(file)


@cache
def unpacked(file: str) -> bytes:
    """The font as TrueType, which HarfBuzz and a PDF take."""
    packed, data = SFNTReader(io.BytesIO((_FOLDER / file).read_bytes())), io.BytesIO()
    # Table by table, as bytes: a `TTFont` would load the code that understands each.
    writer = SFNTWriter(data, len(packed.tables), packed.sfntVersion)
    for tag in packed.tables:
        writer[tag] = packed[tag]
    writer.close()
    return data.getvalue()


@cache
def _advances(file: str) -> dict[str, float]:
    face = uharfbuzz.Face(unpacked(file))
    font = uharfbuzz.Font(face)
    return {chr(code): font.get_glyph_h_advance(font.get_nominal_glyph(code)) / face.upem for code in face.unicodes}


def width(text: str, italic: bool = False) -> float:
    """The width in em."""
    own, symbols = _advances(ITALIC if italic else TEXT), _advances(SYMBOLS)
    return sum(own.get(character) or symbols.get(character, 1.0) for character in text)


def uncovered(text: str) -> list[str]:
    known = _advances(TEXT).keys() | _advances(SYMBOLS).keys()
    return sorted(character for character in set(text) - known if not character.isspace())


def notices(record: Record) -> list[str]:
    missing = uncovered(record.spec_text + record.spec_name + "".join(record.document.values()))
    if not missing:
        return []
    return [
        f"The report's fonts lack {' '.join(missing[:12])}. A font of this computer stands in, if there is one, "
        "and else their code is printed: check these characters in the PDF."
    ]
