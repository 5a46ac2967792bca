"""What the rows of a data sheet state, in the forms that suppliers use, as the values of a spec."""

import re
from collections.abc import Sequence
from dataclasses import replace

from reportgen.errors import quoted
from reportgen.spec.keys import GEARS
from reportgen.supplier import features, words
from reportgen.supplier.draft import PATHS, Draft, GearOrder, Statement, unsigned
from reportgen.supplier.sheet.entries import SheetEntry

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
_CITED_STANDARD = re.compile(r"(?i)\b(?:DIN|ISO|AGMA|JIS|GOST)\b[A-Z ]*(?:[0-9]{3,}(?:-[12](?=:))?(?::[0-9]{4})?)?")
_AROUND_A_GRADE = re.compile(r"(?i)grade|gr\.|class|quality|qualität|nach|per|to|[(),/-]")
ABSENT = re.compile(r"(?i)(?:0+(?:[.,]0*)?(?: .*)?|no|none|nein|keine?|ohne|false|n/?a)?")

_NEGATIVE_IN_RING = ("z_2", "a", "u", "d_2", "d_a_2", "d_f_2", "d_b_2", "d_w_2", "k_2", "W_k_2", "M_dK_2")

Statements = list[Statement]


def put_into(
    draft: Draft, stated: dict[str, Statements], entries: Sequence[SheetEntry], order: GearOrder, *, internal: bool
) -> None:
    """Each step takes from `stated` what it deals with, or rewrites it. What remains goes in as it stands."""
    if internal:
        _ring_signs(draft, stated)
        _ring_diameters(draft, stated, entries)
    for text, place in dict(stated.pop("standard", ())).items():
        words.rated_by(draft, text, place)
    for number, gear in GEARS.items():
        stated.pop(f"{gear}.internal", None)
        _treatment(draft, stated, number)
        _rack_letter(stated, number)
    _hand(stated)
    _take_off_decorations(stated)
    _hand_beside_helix_angle(stated, entries, order)
    _least_hardness(stated)
    _oil(draft, stated)
    _choices(stated)
    _accuracy(draft, stated)
    for number, gear in GEARS.items():
        _allowances(draft, stated, number, gear)
    basic = {gear: stated.pop(f"{gear}.sigma_FE", []) for gear in GEARS.values()}
    for target, statements in stated.items():
        draft.agreed(target, statements)
    for number, gear in GEARS.items():
        _half_of_basic_strength(draft, basic[gear], number)
    _doubt_one_load_for_both_gears(draft)
    _doubt_claims_without_basis(draft, order)
    _remark_on_normal_section(draft, entries)


def _ring_signs(draft: Draft, stated: dict[str, Statements]) -> None:
    draft.put("wheel.internal", "true")
    teeth_are_negative = any(text != unsigned(text) and text[0] != "+" for text, _ in stated.get("z_2", ()))
    for target in _NEGATIVE_IN_RING:
        if target in stated:
            stated[target] = [Statement(unsigned(text), place) for text, place in stated[target]]
    if not teeth_are_negative and not all(ABSENT.fullmatch(shift.text) for shift in stated.get("x_2", ())):
        cause = "the sign of a ring's shift is known only where its number of teeth is negative, as in ISO 21771"
        draft.doubt("x_2", cause, stated.pop("x_2")[0].place)


def _ring_diameters(draft: Draft, stated: dict[str, Statements], entries: Sequence[SheetEntry]) -> None:
    outside = [entry.place for entry in entries if "outside" in entry.label.lower()]
    for target in ("d_a_2", "d_i_2"):
        if places := [place for _, place in stated.get(target, ()) if place in outside or target == "d_i_2"]:
            del stated[target]
            draft.doubt(target, "for a ring, this name may mean its tips or its rim", places[0])


def _treatment(draft: Draft, stated: dict[str, Statements], number: str) -> None:
    step = f"treatment_{number}"
    treatments = stated.pop(step, [])
    for text, place in dict(stated.get(f"material_{number}", []) + treatments).items():
        before = draft.value(step)
        words.treated_as(draft, number, text, f"{place}: {text}")
        if before and before != draft.value(step):
            draft.doubt(step, f"the sheet states both {before} and {quoted(text)}", place)
    if treatments and not draft.mentions(f"{GEARS[number]}.material.treatment"):
        draft.put(step, treatments[0].text, treatments[0].place)


def _rack_letter(stated: dict[str, Statements], number: str) -> None:
    racks = stated.get(f"rack_{number}", [])
    for at, (text, place) in enumerate(racks):
        racks[at] = Statement(re.sub(r"(?i)^(?:ISO ?53\S*\s*)?(?:(?:profile?|type?) )?([A-D])$", r"\1", text), place)


def _hand(stated: dict[str, Statements]) -> None:
    stated.pop("wheel.hand", None)
    hands = []
    for text, place in stated.pop("pinion.hand", []):
        hand = re.sub(r"(?i)[ -]?hand(ed)?$|steigend$", "", text)
        hands.append(Statement(_HANDS.get(hand.lower(), hand), place))
    if hands:
        stated["hand"] = hands


def _take_off_decorations(stated: dict[str, Statements]) -> None:
    """Takes off what drawings add to a number: a hand or a sign, a tolerance, the 1 of a ratio."""
    for target, pattern in _DECORATIONS.items():
        if target in stated:
            stated[target] = [Statement(re.sub(pattern, "", text), place) for text, place in stated[target]]


def _hand_beside_helix_angle(stated: dict[str, Statements], entries: Sequence[SheetEntry], order: GearOrder) -> None:
    for entry in entries:
        one_for_each_gear = all(entry.values) and len(set(entry.values)) > 1
        if entry.states("beta") and one_for_each_gear and (hand := re.search(_HAND, entry.values[order.pinion])):
            first_letter = hand[1][0].lower()
            stated.setdefault("hand", []).append(Statement(_HANDS[first_letter], entry.place))


def _least_hardness(stated: dict[str, Statements]) -> None:
    """Drawings give a range, as in 58-62 HRC or 58+4 HRC."""
    for path in (f"{gear}.material.hardness" for gear in GEARS.values()):
        for at, (text, place) in enumerate(stated.get(path, ())):
            found = _HARDNESS_RANGE.fullmatch(text)
            if found and (found["by"] == "+" or int(found["low"]) < int(found["high"])):
                least = f"{found['before']}{found['low']}{found['after']}"
                stated[path][at] = Statement(least, f"{place}, the lower end of {quoted(text)}")


def _oil(draft: Draft, stated: dict[str, Statements]) -> None:
    kinds = dict(stated.pop("lubricant.kind", ()))
    for text, place in kinds.items():
        if grade := re.search(r"(?i)\b(?:VG|CLP|PGLP)\D{0,5}([0-9]+)\b", text):
            stated.setdefault("nu_40", [Statement(f"ISO VG {grade[1]}", place)])
        elif not text.lower().startswith("mineral"):
            draft.unused.append(f"the oil's name, {quoted(text)}")
    mineral = words.lubricated_by(draft, " ".join(kinds))
    if load_stages := stated.get("n_FZG"):
        place = load_stages[0].place
        if not mineral or _OTHER_TEST.search(place):
            del stated["n_FZG"]
            draft.doubt("n_FZG", "scuffing is rated for mineral oil and the FZG test A/8.3/90 only", place)
        else:
            draft.remarks.append("Scuffing takes the oil as mineral, its test as A/8.3/90, and the pinion as driving.")


def _choices(stated: dict[str, Statements]) -> None:
    for target, spellings in _CHOICES.items():
        for at, (text, place) in enumerate(stated.get(target, ())):
            choices = [choice for choice, pattern in spellings.items() if re.search(pattern, text, re.I)]
            if len(choices) == 1:
                stated[target][at] = Statement(choices[0], place)


def _half_of_basic_strength(draft: Draft, statements: Statements, number: str) -> None:
    step = f"sigma_Flim_{number}"
    if statements and not draft.mentions(PATHS[step]):
        draft.agreed(step, statements)
        if strength := draft.value(step):
            draft.derive(step, float(strength) / 2, "MPa", f"{statements[0].place}: half of σ_FE")


def _accuracy(draft: Draft, stated: dict[str, Statements]) -> None:
    standards = stated.pop("accuracy_standard", [])
    grades = []
    for gear in GEARS.values():
        own = []
        for text, place in stated.pop(f"{gear}.grade", ()):
            if cited := _CITED_STANDARD.search(text):
                standards.append(Statement(cited[0].strip(), place))
                text = text.replace(cited[0], "")
            own.append(Statement(_AROUND_A_GRADE.sub("", text).strip(), place))
        draft.agreed("A", own)
        grades += own[:1]
    by_iso_1328 = [words.graded_by(draft, text, place) for text, place in dict(standards).items()]
    if not all(by_iso_1328):
        features.note(draft, features.OTHER_TOLERANCES)
    elif grades and not standards:
        draft.remarks.append("The sheet names no standard for its accuracy grade. It is taken as one of ISO 1328.")
    draft.grades(grades)


def _allowances(draft: Draft, stated: dict[str, Statements], number: str, gear: str) -> None:
    path = f"{gear}.thickness_allowance"
    targets = (f"E_sns_{number}", f"E_sni_{number}", path)
    limits = [dict(stated.pop(target, ())) for target in targets]
    if draft.doubted & set(targets) or any(len(limit) > 1 for limit in limits) or all(limits):
        draft.doubt(path, "the sheet's rows do not give one upper and one lower value")
    elif texts := [text for limit in limits for text in limit]:
        draft.allowances(gear, texts, " and ".join(place for limit in limits for place in limit.values()))


def _doubt_one_load_for_both_gears(draft: Draft) -> None:
    for step, name in (("n", "speed"), ("T", "torque")):
        # A merged cell does not say which gear it means.
        if draft.value(f"{step}_1") == draft.value(f"{step}_2") != "" and draft.value("z_1") != draft.value("z_2"):
            draft.doubt(f"{step}_1", f"one {name} is used for both gears", draft.claims.pop(f"{step}_2").comment)


def _doubt_claims_without_basis(draft: Draft, order: GearOrder) -> None:
    for number in GEARS:
        for claim, gauge in ((f"W_k_{number}", f"k_{number}"), (f"M_dK_{number}", f"D_M_{number}")):
            if claim in draft.claims and not draft.value(gauge):
                draft.doubt(f"claims.{claim}", f"it needs {PATHS[gauge]} beside it", draft.claims[claim].comment)
    if order.swapped and "u" in draft.claims and float(draft.value("u")) < 1:
        draft.doubt("claims.u", "it is the ratio the other way round", draft.claims["u"].comment)


def _remark_on_normal_section(draft: Draft, entries: Sequence[SheetEntry]) -> None:
    for step, key in (("m_n", "module"), ("P_nd", "diametral pitch"), ("alpha_n", "pressure angle")):
        labels = [entry.label for entry in entries if entry.states(step)]
        unsaid = labels and not any(re.search(r"(?i)normal|n$", label) for label in labels)
        if unsaid and draft.value("beta") and draft.value(step):
            figure = draft.inputs[PATHS[step]]
            draft.inputs[PATHS[step]] = replace(figure, comment=f"{figure.comment}, taken as the normal one")
            draft.remarks.append(
                f"The sheet does not say whether its {key} is normal or transverse. It is taken as normal."
            )
