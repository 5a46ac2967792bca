"""Plain letters for the signs that the encoding of a terminal or file lacks."""

import re
import unicodedata

_SIGNS = {
    "−": "-",
    "–": "-",
    "≤": "<=",
    "≥": ">=",
    "≠": "!=",
    "→": "->",
    "√": "sqrt ",
    "∫": "integral",
    "×": "x",
    "·": "*",
    "µ": "u",
    "°": " deg",
    "′": "_prime",
    "‘": "'",
    "’": "'",
    "⌊": "floor(",
    "⌋": ")",
    "⌈": "ceil(",
    "⌉": ")",
    # As in the step ids, which differ here from the names in Unicode.
    "ε": "eps",
    "λ": "lambda",
}
_RAISED = re.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_GREEK_LETTER = re.compile(r"GREEK (SMALL|CAPITAL) LETTER (\w+)")


def stand_in(error: UnicodeError) -> tuple[str, int]:
    """An error handler for `codecs.register_error`. A minus must never turn into a question mark."""
    assert isinstance(error, UnicodeEncodeError)
    text, start = error.object, error.start
    exponent = _RAISED.match(text, start)
    if not exponent:
        return _spelled(text[start]), start + 1
    # An encoding may have ² but not ⁻, so the whole exponent is replaced.
    digits = "".join(map(_spelled, exponent[0]))
    if start and _RAISED.match(text[start - 1]):
        # Its first digits are written already. A caret here would read as a power of a power.
        return f"[raised {digits}]", exponent.end()
    return f"^{digits}", exponent.end()


def _spelled(sign: str) -> str:
    if sign in _SIGNS:
        return _SIGNS[sign]
    if greek := _GREEK_LETTER.fullmatch(unicodedata.name(sign, "")):
        return greek[2].lower() if greek[1] == "SMALL" else greek[2].capitalize()
    return unicodedata.normalize("NFKC", sign).replace("−", "-").encode("ascii", "replace").decode()
