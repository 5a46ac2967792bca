"""What the name of a material says about it. A name that is not understood says nothing."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field

from reportgen.methods.materials import limits
from reportgen.methods.materials.groups import (
    CASE_HARDENED,
    GREY_IRON,
    INDUCTION_HARDENED,
    NITRIDED,
    NITROCARBURIZED,
    NODULAR_IRONS,
    NORMALIZED,
    SOFT_STEELS,
    SURFACE_HARDENED,
    THIN_CASE,
    THROUGH_HARDENED,
)
from reportgen.methods.materials.limits import MaterialGroup


@dataclass(frozen=True)
class Meaning:
    """The pattern is sought in a name in lower case, in which a space stands for each hyphen."""

    words: str
    """Ours, for messages."""
    pattern: str
    treatments: tuple[str, ...] = ()
    """Such a material may be rated under these treatments."""
    later_treatments: tuple[str, ...] = ()
    """These treatments may follow on this state of the blank. They fit only if the spec states them."""
    groups: Mapping[str, MaterialGroup] = field(default_factory=dict)
    """The groups stand by treatment, where the grade settles which of its groups applies."""


_ON_A_TOUGH_CORE = (INDUCTION_HARDENED, *THIN_CASE)
_NOT_CARBURIZED = (*SOFT_STEELS, *_ON_A_TOUGH_CORE)
_UNALLOYED = {THROUGH_HARDENED: limits.CARBON_STEEL, NITRIDED: limits.NITRIDED_STEEL}

_OTHER_MATERIALS = (
    Meaning(
        "a copper alloy", r"bronze|\bbrass\b|messing|rotguss|gunmetal|\b(g[zck]?)?cu ?(sn|zn|al|ni|be)|бронз|латун"
    ),
    Meaning(
        "a light alloy", r"alumin|\balu\b|\ben a[wc]\b|\bal ?(mg|si|cu|zn)|\b(6061|6082|7075) t\d|titanium|ti ?6al"
    ),
    Meaning(
        "a plastic",
        r"plastic|kunststoff|polyamid|polyoxy|acetal|nylon|delrin|hartgewebe|\b(pom|peek|pbt|ptfe)\b"
        r"|\bpa ?(6|66|46|11|12)(?!\d)",
    ),
)
_IRONS = (
    Meaning(
        "nodular or malleable iron",
        r"\b(gjs|ggg|gjmb|gts|fcd)(?![a-z])|nodular|spheroidal|ductile (cast )?iron|\bsg iron|malleable"
        r"|sph(ä|ae)rogu|kugelgra(ph|f)it|tempergu",
        NODULAR_IRONS,
    ),
    Meaning(
        "grey cast iron",
        r"\bgjl(?![a-z])|\bggl? ?[1-4][05]\b|\b(fc|ht) ?[1-3][05]0\b|gr[ae]y (cast )?iron|graugu|lamellengra",
        (GREY_IRON,),
    ),
    Meaning("cast iron", r"cast iron|gusseisen|чугун", (GREY_IRON, *NODULAR_IRONS)),
)
_CARBONITRIDED = Meaning("carbonitrided steel", r"[ck]arbo ?nitri", (CASE_HARDENED, NITROCARBURIZED))
# "Nitriding steel" and "Einsatzstahl" name a kind of steel, and do not say that it was treated.
_SURFACES = (
    Meaning("nitrocarburized steel", r"nitro ?[ck]arbur|tenifer|tufftrid", (NITROCARBURIZED,)),
    _CARBONITRIDED,
    Meaning("nitrided steel", r"nitrided|nitriert", THIN_CASE),
    Meaning("carburized steel", r"carburi[sz]ed|aufgekohlt|einsatzgeh(ä|ae)rtet", (CASE_HARDENED,)),
    Meaning(
        "flame- or induction-hardened steel",
        r"(induction|flame) ?hardened|(induktions|induktiv|flamm) ?geh(ä|ae)rtet",
        (INDUCTION_HARDENED,),
    ),
    Meaning("case-hardened steel", r"case ?hardened", (CASE_HARDENED,)),
)
_CORES = (
    Meaning(
        "through-hardened steel",
        r"through ?hardened|quenched (and|&) tempered|(?<![a-z])q ?[&+]? ?t\b|verg(ü|ue)tet",
        (THROUGH_HARDENED,),
        _ON_A_TOUGH_CORE,
    ),
    Meaning("normalized steel", r"normali[sz]ed|normalisiert|normalgegl|\+ ?n\b", (NORMALIZED,), _ON_A_TOUGH_CORE),
)
_CASE_HARDENING_GRADE = Meaning(
    "a low-carbon alloy steel",
    r"\b(1\d|2[0-2]) ?(cr|mn|ni|mo)|\b1\.(6587|7131|7147|5919)\b|\b(aisi|sae) ?(8620|9310|4320)|\bscm ?4(15|20)",
    (*SOFT_STEELS, *SURFACE_HARDENED),
)
_GRADES = (
    Meaning(
        "a structural steel",
        r"\bs ?(235|275|355)(?!\d)|\be ?(295|335|360)\b|\bst ?(37|44|50|52|60|70)\b",
        (*SOFT_STEELS, *THIN_CASE),
        groups=_UNALLOYED,
    ),
    Meaning(
        "a medium-carbon unalloyed steel",
        r"\bc[kfm]? ?(35|40|45|50|53|55|60)[er]?\b|\bs ?(35|45|50|55) ?c\b|\b1\.(0503|1191)\b|\ben ?[89]\b"
        r"|\b(aisi|sae) ?10[45][05]\b",
        _NOT_CARBURIZED,
        groups=_UNALLOYED,
    ),
    Meaning(
        "a nitriding steel",
        r"\b[34]\d ?cr ?(al|mo ?v|mo ?al|mo ?1[23])|\b1\.(8519|8550)\b|\b38 ?[xх]2?мюа",
        _NOT_CARBURIZED,
    ),
    Meaning(
        "a through-hardening alloy steel",
        r"\bg?[3-5]\d ?(cr|mn|ni|simn)|\b1\.(7225|7220|7035|6582|6580)\b|\b(aisi|sae) ?4[13]40|^4[13]40\b"
        r"|\bscm ?4(35|40)|\ben ?(19|24)t?\b|\b4[05] ?х",
        _NOT_CARBURIZED,
        groups={NITRIDED: limits.NITRIDED_STEEL},
    ),
    _CASE_HARDENING_GRADE,
)
_STEEL = r"steel|stahl|сталь"
_DENIED = r"\b(not|non|no|nicht)\b ?(case |through |induction |flame )?\w+|\bun(?=nitr|carb|verg)\w+"
_LONGEST = 200


def meanings_of(name: str) -> list[Meaning]:
    """What a name says of the kind of material or its treatment, and then what its grade says."""
    text = re.sub(r"[\s_\-‐–]+", " ", unicodedata.normalize("NFKC", name[:_LONGEST]).casefold())
    text = re.sub(_DENIED, "", text)
    grades = _found(_GRADES, text)
    # The name of a steel may mention its aluminium, or the bronze of its bush.
    is_steel = grades or re.search(_STEEL, text)
    if not is_steel and (others := _found(_OTHER_MATERIALS + _IRONS, text)):
        return others[:1]
    surfaces = _found(_SURFACES, text)
    if _CARBONITRIDED in surfaces or (_CASE_HARDENING_GRADE in grades and len(grades) > 1):
        # Steels of any carbon content are carbonitrided, and a choice of grades rules nothing out.
        grades = []
    grades = grades[:1]
    if surfaces:
        return [surfaces[0], *grades]
    if grades == [_CASE_HARDENING_GRADE]:
        # As in 18CrNiMo7-6+QT, where the symbol gives the state in which the blank is delivered.
        text = re.sub(r"\+ ?(qt|n)\b", "", text)
    return _found(_CORES, text)[:1] + grades


def _found(meanings: tuple[Meaning, ...], text: str) -> list[Meaning]:
    return [meaning for meaning in meanings if re.search(meaning.pattern, text)]
