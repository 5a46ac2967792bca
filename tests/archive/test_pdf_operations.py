"""Content that is split by a pattern, against the same content as pypdf reads it."""

import random

import pytest
from pypdf.generic import ContentStream, DecodedStreamObject

from reportgen.archive import pdf_operations
from reportgen.archive.pdf_operations import SHOW, operations_in

LINES = [
    *(b"q", b"Q", b"BT", b"ET", b"/a1.0 gs", b"[6 3] 0 d", b"1 121 m 18 106 l", b"0.5 0 0 0.5 -12.25 0. cm"),
    *(b"1 0 0 -1 87.970 38.798 Tm", b"3 -4 Td", b"/STIXTwoText-Italic 12.6667 Tf"),
    *(b"[<000204c6>] TJ", b"[<0107010c>25<0114>-3.5<054b>] TJ", b"[<>] TJ", b"[<feff0041>] TJ"),
]
TEXT_OPERATORS = (SHOW, b"Tm", b"Td", b"Tf", b"cm", b"q", b"Q")


def read(data):
    stream = DecodedStreamObject()
    stream.set_data(data)
    return [
        (operator, [one if isinstance(one, bytes) or str(one)[0] == "/" else float(one) for one in operands])
        for operator, operands in operations_in(ContentStream(stream, None))
        if operator in TEXT_OPERATORS
    ]


def test_plain_content_is_read_as_pypdf_reads_it(monkeypatch):
    draw = random.Random(24)
    contents = [b"\n".join(draw.choices(LINES, k=12)) + draw.choice((b"", b"\n")) for _ in range(40)]
    # A comment is not plain.
    by_pypdf = [read(b"% a comment\n" + content) for content in contents]
    monkeypatch.delattr(pdf_operations, "_read_by_pypdf")
    assert [read(content) for content in contents] == by_pypdf


@pytest.mark.parametrize(
    "content",
    [
        b"[<0041>-20<0042>] TJ",
        b"<00410042> Tj",
        b"(\\000A\\000B) Tj",
        b"[(\\000A) 5 <0042>] TJ",
        b"[<00 41> <0042>]TJ",
        b"<00410042> '",
        b"% [<0043>] TJ\n[<00410042>] TJ",
        b"/Span <</ActualText ([<0043>] TJ)>> BDC\r[<00410042>] TJ\rEMC",
    ],
)
def test_every_way_to_show_two_glyphs_gives_those_two(content):
    assert read(content) == [(SHOW, [b"\0A\0B"])]
