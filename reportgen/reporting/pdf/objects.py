"""The objects of a PDF that pydyf is building."""

from typing import Any

import pydyf

from reportgen.archive.seal import Rectangle

PRINTED = 4
"""The flag that PDF/A wants on every annotation."""
_POINTS_PER_PIXEL = 0.75


class Link(pydyf.Object):  # type: ignore[misc]
    """A report has thousands. As dictionaries, each would be spelled out anew whenever pydyf reads its data."""

    def __init__(self, target: str, place: Rectangle) -> None:
        super().__init__()
        self._data = b"<</Type /Annot/Subtype /Link/Rect [%.2f %.2f %.2f %.2f]/BS <</W 0>>/F %d/Dest %b>>" % (
            *place,
            PRINTED,
            pydyf.String(target).data,
        )

    @property
    def data(self) -> bytes:
        return self._data


def added(pdf: Any, item: Any) -> bytes:
    pdf.add_object(item)
    reference: bytes = item.reference
    return reference


def followed(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]


def page_in(pdf: Any, index: int) -> Any:
    return pdf.objects[pdf.pages["Kids"][3 * index]]


def annotate(pdf: Any, index: int, annotation: Any) -> bytes:
    """Adds it to the page of that index."""
    reference = added(pdf, annotation)
    page_in(pdf, index).setdefault("Annots", pydyf.Array()).append(reference)
    return reference


def in_points(page: Any, left: float, top: float, right: float, bottom: float) -> Rectangle:
    """A place on one of WeasyPrint's pages, as the PDF has it."""
    left, bottom, right, top = (
        round(pixels * _POINTS_PER_PIXEL, 2) for pixels in (left, page.height - bottom, right, page.height - top)
    )
    return left, bottom, right, top
