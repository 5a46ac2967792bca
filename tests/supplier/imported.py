"""Runs an import on a text or bytes, and looks into the result."""

import io
import tempfile
import zipfile
from pathlib import Path

import pytest
import yaml

from reportgen.errors import InputError
from reportgen.supplier.importing import spec_from
from tests.support import rating_of


class Imported:
    def __init__(self, content, stage=None, name="supplier.dat"):
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder) / name
            path.write_bytes(content if isinstance(content, bytes) else content.encode())
            self.text, lines = spec_from(path, stage)
        self.said = "\n".join(lines)
        self.spec = yaml.load(self.text, yaml.BaseLoader)

    def __getitem__(self, path):
        """The text at a dotted path, or None."""
        node = self.spec
        for key in path.split("."):
            node = node.get(key) if isinstance(node, dict) else None
        return node

    def number(self, path):
        return float(self[path].split()[0])

    def claimed(self, step):
        """The text of a claim, with or without a method."""
        return self[f"claims.{step}.value"] or self[f"claims.{step}"]

    def method(self, step):
        assert self[f"claims.{step}"]
        return self[f"claims.{step}.method"]

    def record(self):
        return rating_of(self.text)


def refusal(content, stage=None):
    with pytest.raises(InputError) as caught:
        Imported(content, stage)
    return str(caught.value)


def edited(text, *changes):
    for old, new in zip(changes[::2], changes[1::2], strict=True):
        assert old in text
        text = text.replace(old, new)
    return text


def zipped(members, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", method, compresslevel=1) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()
