"""Edits as a forger would make them, with the digests redone where a test asks for that."""

import base64
import io
import json
import re

import pypdf
from pypdf.generic import DecodedStreamObject, NameObject

from reportgen.archive.attachments import html_digest
from reportgen.archive.pdf_text import TextReader
from reportgen.archive.seal import PageDigests
from reportgen.engine.digests import digest_of, fingerprint_of


def members_of(path):
    return json.loads(path.read_bytes())


def step(members, name):
    return next(step for step in members["steps"] if step["id"] == name)


def saved(members, path, redone=False):
    if redone:
        members["fingerprint"] = fingerprint_of(members)
        members["digest"] = digest_of(members)
    path.write_text(json.dumps(members), encoding="utf-8")
    return path


def saved_html(page, path, redone=False):
    if redone:
        body = page[: page.rindex("<!-- reportgen-seal")]
        page = f"{body}<!-- reportgen-seal/1 built-in {html_digest(body.encode())} -->\n"
    path.write_bytes(page.encode())
    return path


def with_attachment(page, name, data):
    pattern = f'(data-carries="{re.escape(name)}".*?base64,)[^"]*'
    return re.sub(pattern, lambda link: link[1] + base64.b64encode(data).decode(), page, count=1)


def attachment(writer, ending):
    files = writer.root_object["/Names"]["/EmbeddedFiles"]["/Names"]
    return next(file.get_object()["/EF"]["/F"] for file in files[1::2] if file.get_object()["/UF"].endswith(ending))


def saved_pdf(writer, path, redone=False):
    if redone:
        draft, stream = io.BytesIO(), attachment(writer, ".seal.json")
        writer.write(draft)
        pages = list(map(PageDigests(), pypdf.PdfReader(draft).pages))
        stream.set_data(json.dumps(json.loads(stream.get_data()) | {"pages": pages}).encode())
    writer.write(path)
    return path


def retype(writer, old, new):
    """Changes the glyphs of the first run of type that is `old`, and gives its page's number."""
    reader = TextReader()
    for number, page in enumerate(writer.pages, 1):
        if all(old != run.text.replace("\u00a0", " ") for run in reader.runs(page)):
            continue
        content, letters = page.get_contents().get_data(), {}
        for found in re.finditer(rb"(/[\w-]+) [\d.]+ Tf|\[([^\]]*)\] TJ", content):
            if found[1]:
                letters = reader._letters_of(page, found[1].decode())
                continue
            codes = bytes.fromhex(b"".join(re.findall(rb"<(\w*)>", found[2])).decode())
            if "".join(letters[codes[at : at + 2]] for at in range(0, len(codes), 2)).replace("\u00a0", " ") == old:
                glyphs = {text.replace("\u00a0", " "): code.hex() for code, text in letters.items()}
                stream = DecodedStreamObject()
                shown = f"[<{''.join(map(glyphs.get, new))}>] TJ".encode()
                stream.set_data(content[: found.start()] + shown + content[found.end() :])
                page[NameObject("/Contents")] = writer._add_object(stream)
                return number
    raise AssertionError(f"{old} is not printed")


def told(verification):
    return " ".join(problem.message for problem in verification.problems).replace("\u00a0", " ")
