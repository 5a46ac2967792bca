"""The usual ways in which a supplier's calculation departs from ours."""

from collections.abc import Iterator

from reportgen.engine.digits import quantity_text
from reportgen.methods.interface import Values
from reportgen.methods.variations import OtherWay

_ROOT_FORMS = {
    "nominal": "without the thickness allowance",
    "generated": "as cut, with the thickness allowance",
    "generated-lower": "as cut, with the lower thickness allowance",
}


def other_ways(values: Values) -> Iterator[OtherWay]:
    """The narrowest first."""
    rated = "S_H_1" in values
    if "b_B" in values:
        yield from _helices_counted_otherwise(values)
    if rated and values["beta"]:
        yield _helix_factor_of_din(values)
    if "S_F_1" in values:
        yield from _other_root_forms(values)
    if rated:
        yield from _other_options(values)
    if any(values.get(f"h_K_{number}") for number in "12"):
        yield _without_chamfers(values)
    if "k_tip" in values:
        yield _other_tips(values)
    if "Z_NT_1" in values:
        yield from _without_life_factors(values)
    if rated and values["K_A"] != 1:
        yield from _without_application_factor(values)
    yield from _other_editions(values, rated=rated)


def _other(value: str, first: str, second: str) -> str:
    return second if value == first else first


def _helices_counted_otherwise(values: Values) -> Iterator[OtherWay]:
    if "F_aB" in values:
        question = "Is your `F_a` the axial force on one helix? The forces on the two helices cancel."
        yield OtherWay("one_helix", "the axial force is that on one helix", question, {"F_a": values["F_aB"]})
    question = "Did you take the overlap ratio over both helices? Please calculate again with the width of one."
    reason = "the overlap ratio is taken over both helices"
    yield OtherWay("both_helices", reason, question, {"eps_beta": 2 * values["eps_beta"]})


def _helix_factor_of_din(values: Values) -> OtherWay:
    reason = "the helix angle factor `Z_beta` is that of DIN 3990, which is the inverse of that of ISO 6336"
    who, edition = "DIN 3990 does", values["standard"]
    if edition == "ISO 6336:2006":
        reason += " as corrected in 2008"
        who += " and the 2006 edition did before its Technical Corrigendum 1:2008"
        edition += " with that corrigendum"
    question = f"Did you take `Z_beta` as the square root of cos β, as {who}? Please rate again to {edition}."
    return OtherWay("din_helix_factor", reason, question, {"Z_beta": 1 / values["Z_beta"]})


def _other_root_forms(values: Values) -> Iterator[OtherWay]:
    for form, theirs in _ROOT_FORMS.items():
        if form != values["root_form"]:
            question = f"Did you take the tooth root {theirs}? Please confirm which form is agreed."
            yield OtherWay("root_form", f"the tooth root is taken {theirs}", question, {"root_form": form})


def _other_options(values: Values) -> Iterator[OtherWay]:
    permitted = _other(values["limited_pitting"], "yes", "no")
    theirs = "limited pitting is permitted" if permitted == "yes" else "no pitting is permitted"
    question = f"Did you rate the flanks as if {theirs}? Please confirm what is agreed."
    yield OtherWay("limited_pitting", theirs, question, {"limited_pitting": permitted})
    pattern = _other(values["contact_pattern"], "favourable", "unverified")
    question = f"Did you take the contact pattern as {pattern}? Please say how it is proved."
    yield OtherWay(
        "contact_pattern", f"the contact pattern is taken as {pattern}", question, {"contact_pattern": pattern}
    )


def _without_chamfers(values: Values) -> OtherWay:
    question = "Did you leave out the tip chamfers? Please calculate again with the tip form diameters."
    tips = {f"d_Fa_{number}": values[f"d_a_{number}"] for number in "12"}
    return OtherWay("chamfer_omitted", "the tip chamfers are left out", question, tips)


def _other_tips(values: Values) -> OtherWay:
    shortening = _other(values["tip_shortening"], "yes", "no")
    theirs = "shortened to keep the rack's clearance" if shortening == "yes" else "not shortened"
    question = f"Are the tips {theirs}? Please send the tip diameters of the drawings."
    return OtherWay("tip_shortening", f"the tips are {theirs}", question, {"tip_shortening": shortening})


def _without_life_factors(values: Values) -> Iterator[OtherWay]:
    reason = "the life factors `Z_NT` and `Y_NT` are taken as 1"
    life = quantity_text(values["L_h"], "h")
    question = f"Did you leave out the life factors `Z_NT` and `Y_NT`? Please rate again for a life of {life}."
    factors = {f"{factor}_NT_{gear}": 1.0 for factor in "ZY" for gear in "12"}
    yield OtherWay("life_factors_omitted", reason, question, factors)
    if places := {step: 1.0 for step in ("t_H_1", "t_H_2", "t_F_1", "t_F_2") if step in values}:
        yield OtherWay("life_factors_omitted", reason, question, factors | places)


def _without_application_factor(values: Values) -> Iterator[OtherWay]:
    factor = quantity_text(values["K_A"])
    reason = f"the application factor `K_A` of {factor} is left out"
    question = f"Did you leave out the application factor? Please rate again with `K_A` = {factor}."
    yield OtherWay("application_factor_omitted", reason, question, {"K_A": 1.0})
    held = {step: values[step] for step in ("K_v", "K_Hbeta", "K_Halpha", "K_Fbeta", "K_Falpha")}
    yield OtherWay("application_factor_omitted", reason, question, {"K_A": 1.0, **held})


def _other_editions(values: Values, *, rated: bool) -> Iterator[OtherWay]:
    rating = {"standard": _other(values["standard"], "ISO 6336:2019", "ISO 6336:2006")}
    accuracy = {"accuracy_standard": _other(values["accuracy_standard"], "ISO 1328-1:2013", "ISO 1328-1:1995")}
    for editions in (rating, accuracy, rating | accuracy) if rated else (accuracy,):
        theirs, asked = " and ".join(editions.values()), " and ".join(values[step] for step in editions)
        question = f"Did you calculate to {theirs}? Please calculate again to {asked}."
        yield OtherWay("other_edition", f"the calculation follows {theirs}", question, editions)
