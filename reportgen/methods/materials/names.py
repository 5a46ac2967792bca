"""What the name of a material says about it. A name that is not understood says nothing."""

import re
import unicodedata
from typing import NamedTuple

from reportgen.methods.materials.groups import (
    ALLOY,
    AS_CAST_STEEL,
    CARBON,
    CASE_HARDENED,
    FERRITIC_IRON,
    GREY_IRON,
    INDUCTION_HARDENED,
    NITRIDING,
    NITROCARBURIZED,
    NODULAR_IRONS,
    NORMALIZED,
    PEARLITIC_IRON,
    SURFACE_HARDENED,
    THIN_CASE,
    THROUGH_HARDENED,
)

ONLY_IRON_AND_STEEL = "and ISO 6336 rates only steel and cast iron"


class Meaning(NamedTuple):
    """The pattern is sought in a name in lower case, in which a space stands for each hyphen."""

    words: str
    """Ours, for messages."""
    pattern: str
    treatments: tuple[str, ...] = ()
    """Such a material may be rated under these treatments, cast or wrought."""
    later_treatments: tuple[str, ...] = ()
    """These treatments may follow on this state of the blank. They fit only if the spec states them."""
    steel: str = ""
    """The kind of steel, where the grade settles it."""


_ON_A_TOUGH_CORE = (INDUCTION_HARDENED, *THIN_CASE)
_SOFT = (NORMALIZED, THROUGH_HARDENED)
_NOT_CARBURIZED = (*_SOFT, *_ON_A_TOUGH_CORE)

_OTHER_MATERIALS = (
    Meaning(
        "a copper alloy",
        r"bronze|\bbrass\b|messing|rotguss|gunmetal|\b(g[zck]?)?cu ?(sn|zn|al|ni|be)|\bc9[0-5]\d00\b|\bzcu"
        r"|бронз|латун|\bбр\.? ?[оаб]|[青黄]铜|铜合金|\bc[cbw] ?\d{3}[a-s]\b|\b2\.[01]\d{3}\b|\bz?q(al|sn) ?\d"
        r"|\bsae ?(6[2-8]|6[246]0|430)[ab]?\b|\bastm ?b ?(22|148|271|427|505|584)\b|\b(cac ?\d{3}|rg ?(5|7|10)\b)",
    ),
    Meaning(
        "a light alloy",
        r"alumin|\balu\b|\ben a[wc]\b|\bal ?(mg|si|cu|zn)|\b(6061|6082|7075) t\d|titanium|ti ?6al|алюм|дюрал|铝合金",
    ),
    Meaning("a zinc alloy", r"zamak|zinc alloy|\bzn ?al"),
    Meaning(
        "a plastic",
        r"plastic|kunststoff|polyamid|polyoxy|acetal|nylon|delrin|hostaform|hartgewebe|phenolic|tufnol|polymer"
        r"|\b(pom|peek|pbt|ptfe|pps|ppa|abs|pla|petg|uhmw ?(pe)?)\b|\bpa ?(6|66|46|11|12)(?!\d)|^pa$"
        r"|пластм|пластик|пол[иі]ам[иі]д|пол[иі]ацетал|капролон|текстол|尼龙|塑料|聚甲醛|聚酰胺",
    ),
)
_MALLEABLE = r"\b(gjmb|gts)(?![a-z])|malleable|tempergu|\bкч ?\d|ковк|可锻铸铁|\bkt[hz] ?\d|\bastm ?a ?(47|220)\b"
_NODULAR = Meaning(
    "nodular or malleable iron",
    r"\b(gjs|ggg|fcd)(?![a-z])|nodular|spheroidal|ductile (cast )?iron|\bsg iron|sph(ä|ae)rogu|kugelgra(ph|f)it"
    rf"|\bвч ?\d|\bqt ?[3-9]\d0 \d|высокопрочн\w+ чугун|високоміцн\w+ чавун|{_MALLEABLE}"
    r"|球墨|球铁|\badi(?![a-z])|austempered ductile|\ba ?(536|897)m?\b"
    r"|\b(60 40 18|65 45 12|80 55 06|100 70 03|120 90 02)\b",
    NODULAR_IRONS,
)
_GREY = Meaning(
    "grey cast iron",
    r"\bgjl(?![a-z])|\bggl? ?[1-4][05]\b|\b(fc|ht) ?[1-3][05]0\b|gr[ae]y (cast )?iron|graugu|lamellengra"
    r"|\bсч ?\d|серый чугун|сірий чавун|灰口?铸?铁|\bastm ?a ?48m?\b|\ba48 cl",
    (GREY_IRON,),
)
_IRONS = (
    _NODULAR,
    _GREY,
    Meaning("cast iron", r"cast iron|gusseisen|чугун|чавун|铸铁|meehanite", (GREY_IRON, *NODULAR_IRONS)),
)
_CARBONITRIDED = Meaning(
    "carbonitrided steel", r"[ck]arbo ?nitri|н[иі]троцемент|ц[иі]ан[иу]|碳氮共渗", (CASE_HARDENED, NITROCARBURIZED)
)
# "Nitriding steel" and "Einsatzstahl" name a kind of steel, and do not say that it was treated.
_SURFACES = (
    Meaning(
        "nitrocarburized steel", r"nitro ?[ck]arbur|tenifer|tufftrid|карбон[иі]тр|氮碳共渗|软氮化", (NITROCARBURIZED,)
    ),
    _CARBONITRIDED,
    Meaning(
        "nitrided steel",
        r"nitrided|nitriding(?! steel)|nitrier(t|en)|азот(ирова|ован|уван)|(渗氮|(?<!软)氮化)(?!钢)",
        THIN_CASE,
    ),
    Meaning(
        "carburized steel",
        r"carburi[sz](ed|ing(?! steel))|aufgekohlt|einsatz ?(geh(ä|ae)rtet|h(ä|ae)rt(en|ung))"
        r"|цемент(аци|аці|ирован|ован|уван)|渗碳(?!钢)",
        (CASE_HARDENED,),
    ),
    Meaning(
        "flame- or induction-hardened steel",
        r"(induction|flame) ?harden(ed|ing)|(induktions|induktiv|flamm) ?(geh(ä|ae)rtet|h(ä|ae)rt(en|ung))"
        r"|\b[тс]вч\b|(感应|[高中]频|火焰)淬火",
        (INDUCTION_HARDENED,),
    ),
    Meaning("case-hardened steel", r"case ?harden(ed|ing(?! steel))", (CASE_HARDENED,)),
)
_CORES = (
    Meaning(
        "through-hardened steel",
        r"through ?hardened|(quenched|hardened) (and|&) tempered|(?<![a-z])q ?[&+]? ?t\d?\b|verg(ü|ue)te[tn]"
        r"|улучш[её]н|поліпшен|покращен|调质(?!钢)",
        (THROUGH_HARDENED,),
        _ON_A_TOUGH_CORE,
    ),
    Meaning(
        "normalized steel",
        r"normali[sz](ed|ing)|normalisiert|normalgegl|\+ ?n\b|нормал[иі]з|正火",
        (NORMALIZED,),
        _ON_A_TOUGH_CORE,
    ),
)
_CASE_HARDENING_GRADE = Meaning(
    "a low-carbon alloy steel",
    r"\b(1\d|2[0-2]) ?(cr|mn|ni|mo)|\b1\.(6587|7131|7147|5919)\b|\b(aisi|sae) ?(8620|9310|4320)|\bscm ?4(15|20)"
    r"|\b(1\d|2[05]) ?х",
    (*_SOFT, *SURFACE_HARDENED),
    steel=ALLOY,
)
_GRADES = (
    Meaning(
        "a structural steel",
        r"\bs ?(235|275|355)(?!\d)|\be ?(295|335|360)\b|\bst ?(37|44|50|52|60|70)\b|\bст ?[356](сп|пс)?\b",
        (*_SOFT, *THIN_CASE),
        steel=CARBON,
    ),
    Meaning(
        "a medium-carbon unalloyed steel",
        r"\bc[kfm]? ?(35|40|45|50|53|55|60)[er]?\b|\bs ?(35|45|50|55) ?c\b|\b1\.(0503|1191)\b|\ben ?[89]\b"
        r"|\b(aisi|sae) ?10[45][05]\b|^10[45][05]\b|\b(сталь|steel) (35|4[05]|5[05])\b(?! ?([хл]|cr|mn|ni))"
        r"|^45(?= *$|,| (у|по|нор|за))|(?<![\da-z])(35|4[05]|5[05]) ?(#|号|钢)|#45\b|^45 ?(调质|正火)",
        _NOT_CARBURIZED,
        steel=CARBON,
    ),
    Meaning(
        "an unalloyed cast steel",
        r"\bge ?(2[04]|3[026])0\b|\bgs ?(38|45|52|60)\b(?! ?(cr|mn|ni))|\b1\.(0446|0552|0558)\b|\b[2-5][05] ?[лl]\b"
        r"|\bzg ?[23]\d0 \d{3}|\bsc ?(360|410|450|480)\b|\bastm ?a ?(27|216)m?\b",
        _NOT_CARBURIZED,
        steel=CARBON,
    ),
    Meaning(
        "a nitriding steel",
        r"\b[34]\d ?cr ?(al|mo ?v|mo ?al|mo ?1[23])|\b1\.(8519|8550)\b|\b38 ?[xх]2?м[юу]а",
        _NOT_CARBURIZED,
        steel=NITRIDING,
    ),
    Meaning(
        "a through-hardening alloy steel",
        r"\b(z?g|gs)?[3-5]\d ?(cr|mn|ni|simn)|\b1\.(7225|7220|723[01]|7035|658[02]|6579)\b|\b(aisi|sae) ?4[13]40"
        r"|^4[13]40\b|\bscm ?4(35|40)|\ben ?(19|24)t?\b|\b(3[045]|4[05]) ?(х|k?hml)",
        _NOT_CARBURIZED,
        steel=ALLOY,
    ),
    _CASE_HARDENING_GRADE,
)
_CAST_WORDS = r"cast steel|steel casting|stahlgu|\bcast\b|\bлит(ая|а|ь[её]|во)\b|отливк|вилив|铸钢"
_CAST_GRADES = (
    r"\b(g[es]?|zg) ?\d\d+ ?(cr|mn|ni|mo|si)|\b(ge|zg) ?\d{3}|\bgs ?\d\d\b|\b1\.(0446|0552|0558|723[01]|6579)\b"
    r"|\b\d\d[а-я\d]*л\b|\b\d\d(k?hm)?l\b"
    r"|\bastm ?a ?(27|148|216|487)m?\b|\ba148\b|\bsc ?\d{3}\b|\bsc(c|mn|crm|ncrm) ?\d"
)
_STEEL = r"steel|stahl|сталь|钢"
_KIND_OF_STEEL = {CARBON: r"(?<!low )carbon (cast )?steel|unalloyed|non alloy|unlegiert", ALLOY: r"\balloy|\blegiert"}
_DENIED = r"\b(not|non|no|nicht|без|не)\b ?(case |through |induction |flame )?\w+|\bun(?=nitr|carb|verg)\w+"
_FILLERS = (
    rf"\b({_STEEL}|einsatzstahl|verg(ü|ue)tungsstahl|nitrierstahl|and|und|и|і|та|gas|plasma|закалка|гартування)\b"
    r"|\b(w\.? ?nr|no)\b\.?|\b(din en|din|en|гост|дсту) ?\d{3,5}( \d{1,2}\b)?(:\d{4})?"
)
_AFTER_A_SURFACE_TREATMENT = r"(?:(?<=, )|(?<=and )|(?<=und ))(hardened|geh(ä|ae)rtet|angelassen|ground|geschliffen)\b"
_LONGEST = 200


def _plain(name: str) -> str:
    text = unicodedata.normalize("NFKC", name[:_LONGEST]).casefold()
    # Chinese is written without spaces, also next to a grade.
    text = re.sub(r"(?<=[a-z0-9])(?=[一-鿿])|(?<=[一-鿿])(?=[a-z0-9])", " ", text)
    return re.sub(r"[\s_\-‐–]+", " ", text).strip()


def _affirmed(name: str) -> str:
    return re.sub(_DENIED, "", _plain(name))


def meanings_of(name: str) -> list[Meaning]:
    """What a name says of the kind of material or its treatment, and then what its grade says."""
    text = _affirmed(name)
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


def other_material_in(name: str) -> str:
    """Says what the material is, if it is neither steel nor cast iron."""
    return next((meaning.words for meaning in meanings_of(name) if meaning in _OTHER_MATERIALS), "")


def is_cast_steel(name: str) -> bool:
    text = _affirmed(name)
    return not _found(_IRONS, text) and bool(re.search(f"{_CAST_WORDS}|{_CAST_GRADES}", text))


def is_malleable_iron(name: str) -> bool:
    return _NODULAR in meanings_of(name) and bool(re.search(_MALLEABLE, _affirmed(name)))


def steel_in(name: str) -> str:
    """Gives the kind of steel, if the name settles it."""
    by_grade = (meaning.steel for meaning in meanings_of(name) if meaning.steel)
    by_words = (steel for steel, pattern in _KIND_OF_STEEL.items() if re.search(pattern, _plain(name)))
    return next(by_grade, "") or next(by_words, "")


def treatment_in(name: str) -> str:
    """Gives the treatment, if the name states one and no other."""
    text = _affirmed(name)
    first = next(iter(meanings_of(name)), None)
    if first == _NODULAR:
        return "" if is_malleable_iron(name) else _nodular_iron_in(text)
    if first is None or first not in (_GREY, *_SURFACES, *_CORES) or first == _CARBONITRIDED:
        return ""
    if first in _CORES and len(_found(_CORES, text)) > 1:
        return ""
    # "Case-hardened" may stand beside any of the others, as a general word.
    if len(_found(_SURFACES[:-1], re.sub("nitro ?carbur", "tenifer", text))) > 1:
        return ""
    treatment = first.treatments[0]
    return AS_CAST_STEEL.get(treatment, treatment) if is_cast_steel(name) else treatment


def _nodular_iron_in(text: str) -> str:
    """The number in the name is the tensile strength, in MPa or in tens of MPa."""
    ferritic, pearlitic = re.search("ferrit|ферр?ит", text), re.search("pea?rlit|перл[иі]т", text)
    if ferritic or pearlitic:
        return FERRITIC_IRON if ferritic else PEARLITIC_IRON
    strength = re.search(r"\b(?:gjs|ggg|fcd|qt|вч) ?([3-8])[05]0?(?!\d)", text)
    if not strength:
        return ""
    return FERRITIC_IRON if int(strength[1]) <= 5 else PEARLITIC_IRON


def without_treatment(name: str) -> list[str]:
    """Lists the parts of a name that are left without its treatment, its standard and words such as "steel"."""
    text = _plain(name)
    if re.search(_DENIED, text) and not re.match(r"no\b", text):
        return [text]
    if _found(_SURFACES, text):
        text = re.sub(_AFTER_A_SURFACE_TREATMENT, ",", text)
    said = "|".join([*(meaning.pattern for meaning in _SURFACES + _CORES), _CAST_WORDS, "cast iron|gusseisen"])
    # A pattern may be the stem of its word, and "gas" or "plasma" may lead it.
    text = re.sub(rf"(?:gas|plasma)?(?:{said})[^\W\d]*", ",", text)
    parts = (part.strip(" .") for part in re.split(r"[,;()/+&]", re.sub(_FILLERS, ",", text)))
    return [part for part in parts if part]


def _found(meanings: tuple[Meaning, ...], text: str) -> list[Meaning]:
    return [meaning for meaning in meanings if re.search(meaning.pattern, text)]
