"""A PDF's signatures: which fields hold one, and whether the bytes that were signed are still there."""

import hashlib
from collections.abc import Iterator
from typing import Any

from reportgen.archive.archived import Archived
from reportgen.archive.pdf_pages import field_type, member
from reportgen.archive.problems import Problem

_MESSAGE_DIGEST = bytes.fromhex("06092a864886f70d010904")
"""Marks the attribute of a CMS signature that holds the digest of the signed bytes."""
_ALGORITHMS = ("sha256", "sha384", "sha512", "sha1", "sha224", "sha3_256", "sha3_384", "sha3_512", "shake_256")
_MOST = 20


def signatures_of(report: Archived) -> tuple[tuple[str, ...], tuple[Problem, ...]]:
    """The names of the signed fields, and a problem for each signature that is broken. No key is checked."""
    with report.reading_pdf():
        signed = list(_signed(report))
        broken = [name for name, signature in signed[:_MOST] if _is_broken(signature, report.data)]
    message = "The file was saved again after the field {} was signed, and that signature is no longer valid."
    return tuple(name for name, _ in signed), tuple(Problem(message.format(name)) for name in broken)


def _signed(report: Archived) -> Iterator[tuple[str, Any]]:
    """Fields form a tree, and a name such as Customer.QA is the path to one."""
    assert report.pdf is not None
    top = member(member(report.pdf.root_object, "/AcroForm"), "/Fields") or ()
    waiting = [(reference, "") for reference in reversed(top)]
    met: set[int] = set()
    while waiting:
        reference, parent = waiting.pop()
        field = reference.get_object()
        if id(field) in met:
            continue
        met.add(id(field))
        name = ".".join(str(part) for part in (parent, member(field, "/T")) if part)[:60]
        if field_type(field) == "/Sig" and member(member(field, "/V"), "/Contents"):
            yield name or "unnamed", field["/V"]
        waiting += [(kid, name) for kid in reversed(member(field, "/Kids") or ())]


def _is_broken(signature: Any, data: bytes) -> bool:
    """False also for the rare signature that holds no digest in the clear."""
    contents = bytes(getattr(signature["/Contents"], "original_bytes", b""))
    if _MESSAGE_DIGEST not in contents:
        return False
    match member(signature, "/ByteRange"):
        case [int(start), int(length), int(rest), int(rest_length)]:
            covered = data[start : start + length] + data[rest : rest + rest_length]
            return not any(_digest(name, covered) in contents for name in _ALGORITHMS)
    return True


def _digest(algorithm: str, data: bytes) -> bytes:
    return hashlib.shake_256(data).digest(64) if algorithm == "shake_256" else hashlib.new(algorithm, data).digest()
