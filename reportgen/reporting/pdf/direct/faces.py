"""The package's fonts for a PDF: text to glyphs through HarfBuzz, and the glyphs that were used to font objects."""

import hashlib
import itertools
from typing import Any

import pydyf
import uharfbuzz

from reportgen.reporting import fonts
from reportgen.reporting.pdf.direct.unknown import Unknown
from reportgen.reporting.pdf.objects import added

_UNITS_PER_EM = 1000
_SYMBOLIC = 4
_CMAP = """/CIDInit /ProcSet findresource begin 12 dict begin begincmap
/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def
/CMapName /Adobe-Identity-UCS def /CMapType 2 def
1 begincodespacerange <0000> <ffff> endcodespacerange
{}
endcmap CMapName currentdict /CMap defineresource pop end end"""


class Face:
    def __init__(self, file: str) -> None:
        self.name = file.removesuffix(".woff")
        self._face = uharfbuzz.Face(fonts.unpacked(file))
        self._font = uharfbuzz.Font(self._face)
        self.characters = frozenset(map(chr, self._face.unicodes))
        self._used: dict[int, str] = {}
        self._advances: dict[int, int] = {}

    def shape(self, text: str) -> tuple[str, float]:
        """The operand of the PDF's operator TJ, and the width in em."""
        buffer = uharfbuzz.Buffer()
        buffer.add_str(text)
        buffer.guess_segment_properties()
        uharfbuzz.shape(self._font, buffer)
        places = buffer.glyph_positions
        if len(places) != len(text) or any(place.x_offset or place.y_offset for place in places):
            raise Unknown(text)
        codes, width = [], 0
        for character, info, place in zip(text, buffer.glyph_infos, places, strict=True):
            glyph, advance = info.codepoint, place.x_advance
            if glyph not in self._used:
                self._used[glyph], self._advances[glyph] = character, self._font.get_glyph_h_advance(glyph)
            kerning = self._advances[glyph] - advance
            codes.append(f"{glyph:04x}>{kerning}<" if kerning else f"{glyph:04x}")
            width += advance
        return f"[<{''.join(codes)}>]", width / _UNITS_PER_EM

    def embed(self, pdf: Any) -> bytes:
        """The reference of the font, which holds the glyphs that were shaped."""
        glyphs, program = sorted(self._used), self._subset()
        tag = "".join(chr(ord("A") + byte % 26) for byte in hashlib.sha256(program).digest()[:6])
        name, extents = f"/{tag}+{self.name}", self._font.get_font_extents("ltr")
        descriptor = {
            "Type": "/FontDescriptor",
            "FontName": name,
            "Flags": _SYMBOLIC,
            "FontBBox": pydyf.Array((0, extents.descender, _UNITS_PER_EM, extents.ascender)),
            "ItalicAngle": 0,
            "Ascent": extents.ascender,
            "Descent": extents.descender,
            "CapHeight": extents.ascender,
            "StemV": 80,
            "FontFile2": added(pdf, pydyf.Stream([program], {"Length1": len(program)}, compress=True)),
        }
        system = {"Registry": pydyf.String("Adobe"), "Ordering": pydyf.String("Identity"), "Supplement": 0}
        by_glyph = {
            "Type": "/Font",
            "Subtype": "/CIDFontType2",
            "BaseFont": name,
            "CIDSystemInfo": pydyf.Dictionary(system),
            "CIDToGIDMap": "/Identity",
            "W": pydyf.Array(f"{glyph} [{self._advances[glyph]}]" for glyph in glyphs),
            "FontDescriptor": added(pdf, pydyf.Dictionary(descriptor)),
        }
        font = {
            "Type": "/Font",
            "Subtype": "/Type0",
            "BaseFont": name,
            "Encoding": "/Identity-H",
            "DescendantFonts": pydyf.Array([added(pdf, pydyf.Dictionary(by_glyph))]),
            "ToUnicode": added(pdf, pydyf.Stream([self._to_unicode(glyphs)], compress=True)),
        }
        return added(pdf, pydyf.Dictionary(font))

    def _subset(self) -> bytes:
        wanted = uharfbuzz.SubsetInput()
        wanted.glyph_set.update(list(self._used))
        wanted.layout_feature_tag_set.clear()
        wanted.flags = uharfbuzz.SubsetFlags.RETAIN_GIDS
        program: bytes = uharfbuzz.subset(self._face, wanted).blob.data
        return program

    def _to_unicode(self, glyphs: list[int]) -> str:
        pairs = (f"<{glyph:04x}> <{self._used[glyph].encode('utf-16-be').hex()}>\n" for glyph in glyphs)
        # A block holds a hundred at most.
        blocks = iter(lambda: list(itertools.islice(pairs, 100)), [])
        return _CMAP.format("\n".join(f"{len(block)} beginbfchar\n{''.join(block)}endbfchar" for block in blocks))


class Faces:
    """The font faces of one document."""

    def __init__(self) -> None:
        self._faces = {file: Face(file) for file in fonts.FILES}
        self._shaped: dict[tuple[str, str], list[tuple[str, str, float]]] = {}

    def shape(self, text: str, file: str) -> list[tuple[str, str, float]]:
        """The name of the face, the glyphs and their width, for each stretch that one face covers."""
        if (text, file) not in self._shaped:
            own, symbols = self._faces[file], self._faces[fonts.SYMBOLS]
            lacking = set(text) - own.characters
            if not lacking <= symbols.characters:
                raise Unknown(text)
            stretches = itertools.groupby(text, lambda character: symbols if character in lacking else own)
            self._shaped[text, file] = [(face.name, *face.shape("".join(letters))) for face, letters in stretches]
        return self._shaped[text, file]

    def embed(self, pdf: Any) -> dict[str, bytes]:
        used = {name for stretches in self._shaped.values() for name, _, _ in stretches}
        return {face.name: face.embed(pdf) for face in self._faces.values() if face.name in used}
