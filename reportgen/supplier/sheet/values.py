"""What the rows of a data sheet state, in the forms that suppliers use, as the values of a spec."""

import re
from collections.abc import Sequence
from dataclasses import replace

from reportgen.errors import quoted
from reportgen.spec.keys import GEARS
from reportgen.supplier import words
from reportgen.supplier.draft import PATHS, Draft, unsigned
from reportgen.supplier.sheet.layout import Entry

_HANDS = {"links": "left", "rechts": "right", "l": "left", "r": "right"}
_HAND = r"(?i)\s*\b(RH?|LH?|right|left|rechts|links)\b(?:[ -]hand)?"
_DECORATIONS = {"beta": f"{_HAND}|^[-+−–]", "a": r"\s*(?:±|\+/-)\s*[0-9.,]+", "u": r"\s*:\s*1$"}
_OTHER_TEST = re.compile(r"(?i)\b(?!A ?/ ?8[.,]3 ?/ ?90)[AC](?:10)? ?/|micro.?pitting|graufleck")
_CHOICES = {
    "lubrication": {"bath": "bath|splash|dip|tauch", "spray": "spray|injection|jet|spritz"},
    "run_in": {"yes": "^ja$", "no": "^nein$"},
}
_HARDNESS_RANGE = re.compile(
    r"(?i)(?P<before>(?:H[A-Z]+ ?)?)(?P<low>[0-9]{2,4}) ?(?P<by>[-–+…]|\.{2,3}|to|bis) ?(?P<high>[0-9]{1,4})"
    r"(?P<after>(?: ?H[A-Z]+[0-9 ]*)?)"
)
ABSENT = re.compile(r"(?i)(?:0+(?:[.,]0*)?(?: .*)?|no|none|nein|keine?|ohne|false|n/?a)?")

Statements = list[tuple[str, str]]
"""Each a text and where it stands."""


def put_into(
    draft: Draft, stated: dict[str, Statements], entries: Sequence[Entry], pinion: int, internal: bool
) -> None:
    """`pinion` is the index of its column."""
    if internal:
        _ring(draft, stated, entries)
    _in_words(draft, stated)
    _decorated(stated, entries, pinion)
    _least_hardness(stated)
    _oil(draft, stated)
    _accuracy(draft, stated)
    for gear, number in zip(GEARS.values(), GEARS, strict=True):
        _allowances(draft, stated, number, gear)
    basic = {gear: stated.pop(f"{gear}.sigma_FE", []) for gear in GEARS.values()}
    for target, statements in stated.items():
        draft.agreed(target, statements)
    for number, gear in GEARS.items():
        _half_of_basic_strength(draft, basic[gear], number)
    _drop_the_unclear(draft, entries, swapped=bool(pinion))


def _ring(draft: Draft, stated: dict[str, Statements], entries: Sequence[Entry]) -> None:
    draft.put("wheel.internal", "true")
    by_iso = any(text != unsigned(text) and text[0] != "+" for text, _ in stated.get("z_2", ()))
    for target in stated.keys() & {
        "z_2",
        "a",
        "u",
        "d_2",
        "d_a_2",
        "d_f_2",
        "d_b_2",
        "d_w_2",
        "k_2",
        "W_k_2",
        "M_dK_2",
    }:
        stated[target] = [(unsigned(text), place) for text, place in stated[target]]
    if not by_iso and not all(ABSENT.fullmatch(text) for text, _ in stated.get("x_2", ())):
        cause = "the sign of a ring's shift is known only where its number of teeth is negative, as in ISO 21771"
        draft.doubt("x_2", cause, stated.pop("x_2")[0][1])
    outside = [entry.place for entry in entries if "outside" in entry.label.lower()]
    for target in ("d_a_2", "d_i_2"):
        if places := [place for _, place in stated.get(target, ()) if place in outside or target == "d_i_2"]:
            del stated[target]
            draft.doubt(target, "for a ring, this name may mean its tips or its rim", places[0])


def _in_words(draft: Draft, stated: dict[str, Statements]) -> None:
    for text, place in dict(stated.pop("standard", ())).items():
        words.rated_by(draft, text, place)
    for number, gear in GEARS.items():
        stated.pop(f"{gear}.internal", None)
        treatments = stated.pop(f"treatment_{number}", [])
        for text, place in dict(stated.get(f"material_{number}", []) + treatments).items():
            before = draft.value(f"treatment_{number}")
            words.treated_as(draft, number, text, f"{place}: {text}")
            if before and before != draft.value(f"treatment_{number}"):
                draft.doubt(f"treatment_{number}", f"the sheet states both {before} and {quoted(text)}", place)
        if treatments and f"{gear}.material.treatment" not in {*draft.inputs, *draft.doubted}:
            draft.put(f"treatment_{number}", *treatments[0])
        racks = stated.get(f"rack_{number}", [])
        racks[:] = [
            (re.sub(r"(?i)^(?:ISO ?53\S*\s*)?(?:(?:profile?|type?) )?([A-D])$", r"\1", text), place)
            for text, place in racks
        ]
    stated.pop("wheel.hand", None)
    if hands := stated.pop("pinion.hand", []):
        bare = [(re.sub(r"(?i)[ -]?hand(ed)?$|steigend$", "", text), place) for text, place in hands]
        stated["hand"] = [(_HANDS.get(text.lower(), text), place) for text, place in bare]


def _decorated(stated: dict[str, Statements], entries: Sequence[Entry], pinion: int) -> None:
    """Takes off what drawings add to a number: a hand or a sign, a tolerance, the 1 of a ratio."""
    for target, pattern in _DECORATIONS.items():
        if target in stated:
            stated[target] = [(re.sub(pattern, "", text), place) for text, place in stated[target]]
    for entry in (entry for entry in entries if entry.quantity and entry.quantity.target == "beta"):
        if all(entry.values) and len(set(entry.values)) > 1 and (hand := re.search(_HAND, entry.values[pinion])):
            stated.setdefault("hand", []).append((_HANDS[hand[1][0].lower()], entry.place))


def _least_hardness(stated: dict[str, Statements]) -> None:
    """Drawings give a range, as in 58-62 HRC or 58+4 HRC."""
    for path in (f"{gear}.material.hardness" for gear in GEARS.values()):
        for at, (text, place) in enumerate(stated.get(path, ())):
            found = _HARDNESS_RANGE.fullmatch(text)
            if found and (found["by"] == "+" or int(found["low"]) < int(found["high"])):
                least = f"{found['before']}{found['low']}{found['after']}"
                stated[path][at] = least, f"{place}, the lower end of {quoted(text)}"


def _oil(draft: Draft, stated: dict[str, Statements]) -> None:
    kinds = dict(stated.pop("lubricant.kind", ()))
    for text, place in kinds.items():
        if grade := re.search(r"(?i)\b(?:VG|CLP|PGLP)\D{0,5}([0-9]+)\b", text):
            stated.setdefault("nu_40", [(f"ISO VG {grade[1]}", place)])
        elif not text.lower().startswith("mineral"):
            draft.unused.append(f"the oil's name, {quoted(text)}")
    mineral = words.lubricated_by(draft, " ".join(kinds))
    for _, place in stated.get("n_FZG", [])[:1]:
        if not mineral or _OTHER_TEST.search(place):
            del stated["n_FZG"]
            draft.doubt("n_FZG", "scuffing is rated for mineral oil and the FZG test A/8.3/90 only", place)
        else:
            draft.remarks.append("Scuffing takes the oil as mineral, its test as A/8.3/90, and the pinion as driving.")
    for target, spellings in _CHOICES.items():
        for at, (text, place) in enumerate(stated.get(target, ())):
            choices = [choice for choice, pattern in spellings.items() if re.search(pattern, text, re.I)]
            stated[target][at] = choices[0] if len(choices) == 1 else text, place


def _half_of_basic_strength(draft: Draft, statements: Statements, number: str) -> None:
    step = f"sigma_Flim_{number}"
    if statements and PATHS[step] not in {*draft.inputs, *draft.doubted}:
        draft.agreed(step, statements)
        if strength := draft.value(step):
            draft.derive(step, float(strength) / 2, "MPa", f"{statements[0][1]}: half of σ_FE")


def _accuracy(draft: Draft, stated: dict[str, Statements]) -> None:
    standards = stated.pop("accuracy_standard", [])
    grades = []
    for gear in GEARS.values():
        own = []
        for text, place in stated.pop(f"{gear}.grade", ()):
            cited = re.search(
                r"(?i)\b(?:DIN|ISO|AGMA|JIS|GOST)\b[A-Z ]*(?:[0-9]{3,}(?:-[12](?=:))?(?::[0-9]{4})?)?", text
            )
            standards += [(cited[0].strip(), place)] if cited else []
            bare = text.replace(cited[0], "") if cited else text
            own.append((re.sub(r"(?i)grade|gr\.|class|quality|qualität|nach|per|to|[(),/-]", "", bare).strip(), place))
        draft.agreed("A", own)
        grades += own[:1]
    if not all([words.graded_by(draft, text, place) for text, place in dict(standards).items()]):  # noqa: C419
        words.has_other_grades(draft)
    elif grades and not standards:
        draft.remarks.append("The sheet names no standard for its accuracy grade. It is taken as one of ISO 1328.")
    draft.grades(grades)


def _allowances(draft: Draft, stated: dict[str, Statements], number: str, gear: str) -> None:
    targets = (f"E_sns_{number}", f"E_sni_{number}", path := f"{gear}.thickness_allowance")
    limits = [dict(stated.pop(target, ())) for target in targets]
    if draft.doubted & set(targets) or any(len(limit) > 1 for limit in limits) or all(limits):
        draft.doubt(path, "the sheet's rows do not give one upper and one lower value")
    elif texts := [text for limit in limits for text in limit]:
        draft.allowances(gear, texts, " and ".join(place for limit in limits for place in limit.values()))


def _drop_the_unclear(draft: Draft, entries: Sequence[Entry], swapped: bool) -> None:
    for step, name in (("n", "speed"), ("T", "torque")):
        # A merged cell does not say which gear it means.
        if draft.value(f"{step}_1") == draft.value(f"{step}_2") != "" and draft.value("z_1") != draft.value("z_2"):
            draft.doubt(f"{step}_1", f"one {name} stands for both gears", draft.claims.pop(f"{step}_2").comment)
    for number in GEARS:
        for claim, gauge in ((f"W_k_{number}", f"k_{number}"), (f"M_dK_{number}", f"D_M_{number}")):
            if claim in draft.claims and not draft.value(gauge):
                draft.doubt(f"claims.{claim}", f"it needs {PATHS[gauge]} beside it", draft.claims[claim].comment)
    if swapped and "u" in draft.claims and float(draft.value("u")) < 1:
        draft.doubt("claims.u", "it is the ratio the other way round", draft.claims["u"].comment)
    for step, key in (("m_n", "module"), ("P_nd", "diametral pitch"), ("alpha_n", "pressure angle")):
        labels = [entry.label for entry in entries if entry.quantity and entry.quantity.target == step]
        unsaid = labels and not any(re.search(r"(?i)normal|n$", label) for label in labels)
        if unsaid and draft.value("beta") and draft.value(step):
            figure = draft.inputs[PATHS[step]]
            draft.inputs[PATHS[step]] = replace(figure, comment=f"{figure.comment}, taken as the normal one")
            draft.remarks.append(
                f"The sheet does not say whether its {key} is normal or transverse. It is taken as normal."
            )
