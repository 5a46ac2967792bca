"""Values written as YAML, in the style of the examples."""

import math

import yaml

from reportgen.editing.values import Typed, typed_in
from reportgen.errors import InputError
from reportgen.spec import tree


def on_one_line(value: Typed, *, in_brackets: bool) -> str:
    if isinstance(value, list):
        return "[" + ", ".join(on_one_line(item, in_brackets=True) for item in value) + "]"
    if isinstance(value, dict):
        return "{" + ", ".join(member_on_one_line(name, inner) for name, inner in value.items()) + "}"
    if _needs_no_quotes(value, in_brackets):
        return value
    return yaml.dump(value, default_style='"', allow_unicode=True, width=math.inf).strip()


def member_on_one_line(name: str, value: Typed) -> str:
    return f"{on_one_line(name, in_brackets=True)}: {on_one_line(value, in_brackets=True)}"


def _needs_no_quotes(text: str, in_brackets: bool) -> bool:
    if not text or not text.isprintable() or (in_brackets and any(sign in text for sign in ",:?[]{}")):
        return False
    try:
        node = tree.compose(f"key: {text}", "")
    except InputError:
        return False
    return node is not None and typed_in(node) == {"key": text}


def after_colon(value: Typed, indent: int) -> str:
    """The value of a key that stands `indent` deep, outside brackets. Sections, rows and notes get their own lines."""
    deeper = "\n" + " " * (indent + 2)
    if isinstance(value, dict) and value and indent == 0:
        return deeper + as_lines(value, indent + 2)
    if isinstance(value, list) and value and all(isinstance(row, dict) for row in value):
        return "".join(f"{deeper}- {as_lines(row, indent + 4)}" for row in value)
    if isinstance(value, str) and "\n" in value and value.replace("\n", "").isprintable():
        return " |" + "".join(deeper + line if line else "\n" for line in value.split("\n"))
    return " " + on_one_line(value, in_brackets=False)


def as_lines(value: Typed, indent: int) -> str:
    """A mapping with a line for each key. The first line has no indent of its own."""
    if not isinstance(value, dict) or not value:
        return on_one_line(value, in_brackets=False)
    lines = (f"{on_one_line(name, in_brackets=True)}:{after_colon(inner, indent)}" for name, inner in value.items())
    return ("\n" + " " * indent).join(lines)
