"""What makes WeasyPrint's PDF fit for the archive: signature fields, attachments and the seal."""

import contextlib
import copy
import dataclasses
import datetime
import hashlib
import io
import json
import zlib
from collections.abc import Iterator, Sequence
from typing import Any

import pydyf
from fontTools.ttLib import TTFont, TTLibError
from PIL import Image, ImageChops
from pypdf import PdfReader

from reportgen.archive import marks
from reportgen.archive.attachments import RECORD_ENDING, SEAL_ENDING, SEAL_FORMAT, Carried, Layout, name_beside
from reportgen.archive.seal import PageDigests, Seal, SealedPlace
from reportgen.engine.record import Record
from reportgen.reporting.dates import date_of
from reportgen.reporting.pdf.direct.pictures import rooms_in
from reportgen.reporting.pdf.objects import PRINTED, added, annotate, in_points, page_in

FIELDS = ("Prepared", "Checked", "Approved")


def finish(document: Any, pdf: Any, *, record: Record, files: Sequence[Carried], layout: Layout) -> None:
    for stream in (item for item in pdf.objects if isinstance(item, pydyf.Stream)):
        if stream.extra.get("Subtype") == "/Image":
            _conform(stream)
        if "Length1" in stream.extra or stream.extra.get("Subtype") == "/OpenType":
            _undate(stream)
        _compress_once(stream)
    fields = tuple(_field_place(document, name) for name in FIELDS)
    as_json = next(file.data for file in reversed(files) if file.name.endswith(RECORD_ENDING))
    seal = Seal(
        format=SEAL_FORMAT,
        layout=layout,
        record=json.loads(as_json)["digest"],
        pages=_page_digests(pdf),
        fields=fields,
        numbers=tuple(place for number, page in enumerate(document.pages, 1) for place in _numbers(page, number)),
    )
    data = json.dumps(dataclasses.asdict(seal)).encode()
    sealed = Carried(name_beside(record, SEAL_ENDING), "application/json", data, "Supplement", "The seal of the pages")
    _attach(pdf, [*files, sealed], date_of(record.document.get("date", "")))
    _add_fields(pdf, fields)


def _conform(image: Any) -> None:
    """PDF/A forbids smoothing, and CMYK where the colours are declared to be sRGB."""
    image.extra["Interpolate"] = "false"
    if image.extra["ColorSpace"] == "/DeviceCMYK" and image.extra["Filter"] == "/DCTDecode":
        picture: Image.Image = Image.open(io.BytesIO(image.stream[0].data))
        # Pillow takes every CMYK JPEG to be inverted, as those of Adobe are.
        picture = picture if image.extra.pop("Decode", None) else ImageChops.invert(picture)
        image.stream, image.compress = [picture.convert("RGB").tobytes()], True
        image.extra["ColorSpace"] = "/DeviceRGB"
        del image.extra["Filter"]


def _undate(font: Any) -> None:
    """Where WeasyPrint rewrites a font through fontTools, that stamps it with the time."""
    with contextlib.suppress(TTLibError, KeyError):
        program = TTFont(io.BytesIO(font.stream[0]), recalcBBoxes=False, recalcTimestamp=False)
        program["head"].modified, data = program["head"].created, io.BytesIO()
        program.save(data)
        font.stream = [data.getvalue()]
        if "Length1" in font.extra:
            font.extra["Length1"] = len(font.stream[0])


def _compress_once(stream: Any) -> None:
    """pydyf would do so for the draft, for the file and for the file's identifier, and at the slowest level."""
    if stream.compress:
        stream.compress = False
        stream.stream = [zlib.compress(stream.data.partition(b"\nstream\n")[2].removesuffix(b"\nendstream"))]
        stream.extra["Filter"] = "/FlateDecode"


def _page_digests(pdf: Any) -> tuple[str, ...]:
    """The digests are taken from a draft, just as they will be when the report is verified."""
    draft, data = copy.copy(pdf), io.BytesIO()
    draft.objects, draft.info = list(pdf.objects), {}
    draft.write(data)
    return tuple(map(PageDigests(), PdfReader(data).pages))


def _field_place(document: Any, name: str) -> SealedPlace:
    """Where a user's template has no box for it, the field has no size, and can still be signed."""
    for number, page in enumerate(document.pages, 1):
        if box := page.anchors.get(f"sign-{name.lower()}"):
            return SealedPlace(name, number, in_points(page, *box))
    return SealedPlace(name, 1, (0, 0, 0, 0))


def _numbers(page: Any, number: int) -> Iterator[SealedPlace]:
    return (SealedPlace(name, number, in_points(page, *room)) for name, room in _marked(page._page_box))


def _marked(box: Any) -> Iterator[tuple[str, marks.Room]]:
    """Not the numbers that are turned or translucent: they are drawn elsewhere than their box says."""
    if box.style["transform"] or box.style["opacity"] < 1:
        return
    if box.element is not None and (name := box.element.get(marks.ATTRIBUTE)):
        texts = [part for part in box.descendants() if getattr(part, "text", "").strip()]
        if texts and all(part.style["visibility"] == "visible" for part in texts):
            left, right = min(part.position_x for part in texts), max(part.position_x + part.width for part in texts)
            baselines = [(part.position_y + part.baseline, part.style["font_size"]) for part in texts]
            yield name, marks.room_of(left, right, baselines)
    else:
        yield from rooms_in(box, "number")
        for child in getattr(box, "children", ()):
            yield from _marked(child)


def _attach(pdf: Any, files: Sequence[Carried], date: datetime.date | None) -> None:
    """WeasyPrint's own attachments need a date, guess their type, and are not sorted as a name tree must be."""
    entries = []
    for file in files:
        checksum = hashlib.md5(file.data, usedforsecurity=False).hexdigest()
        details = pydyf.Dictionary({"Size": len(file.data), "CheckSum": f"<{checksum}>"})
        if date:
            details["ModDate"] = pydyf.String(f"D:{date.isoformat().replace('-', '')}")
        members = {"Type": "/EmbeddedFile", "Subtype": f"/{file.media_type.replace('/', '#2F')}", "Params": details}
        stream = pydyf.Stream([file.data], members, compress=True)
        _compress_once(stream)
        content = added(pdf, stream)
        plain = file.name.isascii() and file.name.isprintable()
        key = file.name.encode() if plain else f"\ufeff{file.name}".encode("utf-16-be")
        specification = {
            "Type": "/Filespec",
            "F": f"<{file.name.encode('ascii', 'replace').replace(b'?', b'_').hex()}>",
            "UF": f"<{key.hex()}>",
            "EF": pydyf.Dictionary({"F": content, "UF": content}),
            "Desc": pydyf.String(file.description),
            "AFRelationship": f"/{file.role}",
        }
        entries.append((key, added(pdf, pydyf.Dictionary(specification))))
    names = pydyf.Array(part for key, reference in sorted(entries) for part in (f"<{key.hex()}>", reference))
    pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = added(
        pdf, pydyf.Dictionary({"Names": names})
    )
    pdf.catalog["AF"] = pydyf.Array(reference for _, reference in entries)


def _add_fields(pdf: Any, fields: Sequence[SealedPlace]) -> None:
    widgets = pydyf.Array()
    for field in fields:
        left, bottom, right, top = field.box
        # PDF/A wants an appearance for every field, also for an empty one.
        blank = {"Type": "/XObject", "Subtype": "/Form", "BBox": pydyf.Array((0, 0, right - left, top - bottom))}
        widget = {
            "Type": "/Annot",
            "Subtype": "/Widget",
            "FT": "/Sig",
            "T": pydyf.String(field.name),
            "TU": pydyf.String(f"{field.name}: sign here"),
            "F": PRINTED,
            "P": page_in(pdf, field.page - 1).reference,
            "Rect": pydyf.Array(field.box),
            "AP": pydyf.Dictionary({"N": added(pdf, pydyf.Stream([], blank | {"Resources": pydyf.Dictionary()}))}),
        }
        widgets.append(annotate(pdf, field.page - 1, pydyf.Dictionary(widget)))
    pdf.catalog["AcroForm"] = added(pdf, pydyf.Dictionary({"Fields": widgets}))
