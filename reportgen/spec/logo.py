"""The logo that a spec names. It must lie in the spec's folder and be a picture that stands alone."""

import io
import re
from pathlib import Path

from reportgen.engine.record import Attachment
from reportgen.errors import BadValue
from reportgen.spec.named_files import attached, path_beside
from reportgen.spec.text import decode, read_bytes

_MEGABYTES = 5
_MOST_PIXELS = 25_000_000


def read_logo(name: str, folder: Path) -> Attachment:
    path = path_beside(name, folder)
    data = read_bytes(path, _MEGABYTES)
    media_type = _svg_type(data) if path.suffix.lower() == ".svg" else _bitmap_type(data)
    return attached(name, data, media_type)


def _svg_type(data: bytes) -> str:
    from xml.etree import ElementTree

    text, _ = decode(data, for_numbers=True)
    if re.search(r"""<!ENTITY|@import|href\s*=\s*["'](?!#|data:)|url\(\s*(?!["']?(#|data:))""", text):
        raise BadValue("the SVG uses entities or refers to other files", "save it as plain SVG or as PNG")
    try:
        if ElementTree.fromstring(data).tag == "{http://www.w3.org/2000/svg}svg":
            return "image/svg+xml"
    except (ElementTree.ParseError, LookupError, ValueError):
        pass
    raise BadValue("the file is not a valid SVG picture", "save it again as plain SVG or as PNG")


def _bitmap_type(data: bytes) -> str:
    from PIL import Image

    try:
        with Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
            if image.mode.startswith("I"):
                raise BadValue("the PDF cannot show a grey picture of 16 bits", "save it again with 8 bits")
            if image.width * image.height <= _MOST_PIXELS:
                image.load()
                return "image/png" if image.format == "PNG" else "image/jpeg"
    except BadValue:
        raise
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError):
        pass
    raise BadValue("the file is not a PNG, JPEG or SVG picture of up to 25 megapixels", "save it again as PNG")
