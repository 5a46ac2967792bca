"""References to the objects of a PDF that pydyf is building."""

from typing import Any


def added(pdf: Any, item: Any) -> bytes:
    pdf.add_object(item)
    reference: bytes = item.reference
    return reference


def followed(pdf: Any, reference: bytes) -> Any:
    return pdf.objects[int(reference.split()[0])]
