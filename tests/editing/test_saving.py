import codecs
import os

import pytest

from reportgen import InputError, editing


@pytest.fixture
def spec(tmp_path):
    (tmp_path / "gears.yaml").write_bytes(b"load: {power: 1 kW}\n")
    return tmp_path / "gears.yaml"


def save_over(spec, text):
    return editing.save(spec, text, replacing=editing.read(spec).version)


def test_a_file_that_has_changed_or_gone_is_not_overwritten(spec):
    version = editing.read(spec).version
    spec.write_text("theirs: 1\n")
    with pytest.raises(editing.ChangedMeanwhile):
        editing.save(spec, "mine: 1\n", replacing=version)
    assert spec.read_text() == "theirs: 1\n"
    spec.unlink()
    with pytest.raises(editing.ChangedMeanwhile):
        editing.save(spec, "mine: 1\n", replacing=version)
    assert not spec.exists()


def test_a_write_that_fails_leaves_the_old_file_and_nothing_else(spec, monkeypatch):
    def full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="cannot be written"):
        save_over(spec, "mine: 1\n")
    assert [path.read_bytes() for path in spec.parent.iterdir()] == [b"load: {power: 1 kW}\n"]


def test_line_ends_mark_and_permissions_stay(spec):
    spec.write_bytes(codecs.BOM_UTF8 + b"a: 1\r\n")
    spec.chmod(0o640)
    mode = spec.stat().st_mode
    saved = save_over(spec, "a: 2\nb: ü\n")
    assert spec.read_bytes() == codecs.BOM_UTF8 + "a: 2\r\nb: ü\r\n".encode()
    assert (spec.stat().st_mode, saved) == (mode, editing.read(spec))


def test_a_file_in_a_code_page_is_kept_as_a_copy(spec):
    old = "document: {title: Getriebe für Mühle}\n".encode("cp1252")
    spec.write_bytes(old)
    save_over(spec, editing.read(spec).text + "# ø\n")
    assert spec.read_text(encoding="utf-8") == "document: {title: Getriebe für Mühle}\n# ø\n"
    assert spec.with_name("gears.yaml.bak").read_bytes() == old


@pytest.mark.parametrize("text", ["a: \ud800", "a: \x00", "#" * 1_000_001], ids=["surrogate", "null", "long"])
def test_a_text_that_could_not_be_opened_again_is_not_saved(spec, text):
    with pytest.raises(InputError):
        save_over(spec, text)
    assert spec.read_bytes() == b"load: {power: 1 kW}\n"
