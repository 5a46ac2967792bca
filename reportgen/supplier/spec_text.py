"""A draft as commented YAML, and as a few lines for the terminal."""

import json
import re
import textwrap
from collections.abc import Iterator
from functools import cache

from reportgen.methods.spectrum import table
from reportgen.pair.keys import KEYS
from reportgen.pair.steps import all_units
from reportgen.spec.kinds import folded
from reportgen.supplier.draft import Draft, TypedValue, one_line

_WIDTH = 118
_COMMENT_COLUMN = 36
_PLAIN = re.compile(r"(?!null$)(?:\w|-[0-9])(?:[\w ./*^°%-]|:(?=\w))*")


def spec_text(draft: Draft) -> str:
    return "\n".join([*_opening_comment(draft), *_inputs(draft), *_claims(draft), ""])


def _opening_comment(draft: Draft) -> Iterator[str]:
    yield from comment_lines(f"Imported from {draft.file}: {draft.source}.")
    yield from comment_lines(_count(draft))
    for heading, notes in notes_of(draft, most_unused=1000).items():
        yield "#"
        yield f"# {heading}:"
        for note in notes:
            yield from comment_lines(note, "- ")


def _inputs(draft: Draft) -> Iterator[str]:
    inputs = dict(draft.inputs)
    if gaps := list(_gaps_for_the_report(draft)):
        notes = [inputs["document.notes"].text] if "document.notes" in inputs else []
        inputs["document.notes"] = TypedValue(one_line(" ".join([*notes, *gaps])))
    if draft.spectrum:
        inputs[table.KEY] = TypedValue("", "at the pinion")
    open_sections: list[str] = []
    for path in sorted(inputs, key=lambda path: _positions_in_spec()[path]):
        *sections, key = path.split(".")
        yield from _section_headings(sections, open_sections)
        open_sections = sections
        yield line_of(len(sections), key, inputs[path])
        if path == table.KEY:
            yield from (f"    {row}" for row in draft.spectrum)


def _gaps_for_the_report(draft: Draft) -> Iterator[str]:
    """Comments are not printed, and whoever signs the report must know this."""
    if draft.unmodelled:
        yield from ("Not modelled.", *dict.fromkeys(draft.unmodelled))
    if draft.unread:
        yield f"Not read from the supplier's file: {'; '.join(dict.fromkeys(draft.unread))}."


@cache
def _positions_in_spec() -> dict[str, int]:
    paths = [*KEYS.by_path, *(f"given.{step}" for step in all_units())]
    return {path: position for position, path in enumerate(paths)}


def _section_headings(sections: list[str], open_sections: list[str]) -> Iterator[str]:
    for depth, section in enumerate(sections):
        if open_sections[: depth + 1] != sections[: depth + 1]:
            if depth == 0:
                yield ""
            yield f"{'  ' * depth}{section}:"


def notices(draft: Draft) -> list[str]:
    lines = [one_line(f"Read {draft.source}. Inputs: {len(draft.inputs)}; claims: {len(draft.claims)}.")]
    if draft.count:
        lines.append(_count(draft))
    for heading, notes in notes_of(draft, most_unused=4).items():
        lines += [f"{heading}:", *(f"  - {one_line(note)}" for note in notes)]
    return lines


def _count(draft: Draft) -> str:
    if draft.count is None:
        return ""
    used, total = draft.count
    rest = " The spec lists the rest under “Left out”." if used < total else ""
    return f"Of the file's {total} figures, {used} are used.{rest}"


def notes_of(draft: Draft, most_unused: int) -> dict[str, list[str]]:
    unused = [name[:80] for name in dict.fromkeys(draft.unused)]
    more = f" and {len(unused) - most_unused} more" if len(unused) > most_unused else ""
    no_use = [f"There is no key or step for: {'; '.join(unused[:most_unused])}{more}."] if unused else []
    unread = (
        f"{'; '.join(dict.fromkeys(draft.unread))}. A claim that depends on these is not checked, unless it agrees."
    )
    notes = {
        "Still needed for a rating": draft.needed,
        "Not found, or not understood": [unread[0].upper() + unread[1:]] if draft.unread else [],
        "Stated in the file, but not modelled": draft.unmodelled,
        "Left out": draft.left_out[:200] + no_use,
        "How it was read": draft.remarks,
    }
    return {heading: list(dict.fromkeys(texts)) for heading, texts in notes.items() if texts}


def _claims(draft: Draft) -> Iterator[str]:
    if draft.claims:
        yield ""
        yield "# What the supplier calculated. The digits set the tolerance, so keep them as they are."
        yield "claims:"
    in_order_of_calculation = [formula.id for formula in draft.formulas]
    for step in dict.fromkeys([*in_order_of_calculation, *draft.claims]):
        if step in draft.claims:
            yield line_of(1, step, draft.claims[step])


def comment_lines(text: str, bullet: str = "") -> list[str]:
    first, rest = f"# {bullet}", f"# {' ' * len(bullet)}"
    return textwrap.wrap(one_line(text), _WIDTH, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False)


def _scalar(text: str) -> str:
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)


def line_of(depth: int, key: str, figure: TypedValue) -> str:
    values = [_scalar(text) for text in figure.text.split("\n") if text]
    value = f"[{', '.join(values)}]" if len(values) > 1 else "".join(values)
    if figure.method:
        value = f"{{value: {value}, method: {json.dumps(one_line(figure.method), ensure_ascii=False)}}}"
    line = f"{'  ' * depth}{key}: {value}"
    says_nothing = not figure.comment or (
        figure.comment.isidentifier() and folded(key) in folded(figure.comment) and len(key) > 3
    )
    return line.rstrip() if says_nothing else f"{line:<{_COMMENT_COLUMN}}  # {one_line(figure.comment)[:200]}"
