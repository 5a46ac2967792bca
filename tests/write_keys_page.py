"""Writes docs/keys.md from the table of keys: `python -m tests.write_keys_page`."""

from reportgen.pair.keys import KEYS
from reportgen.spec.reference import manual_page
from tests.support import ROOT

if __name__ == "__main__":
    (ROOT / "docs" / "keys.md").write_text(manual_page(KEYS), encoding="utf-8", newline="\n")
