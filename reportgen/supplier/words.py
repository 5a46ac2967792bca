"""Words and symbols that all kinds of file share: treatments, standards, and features that we cannot model."""

import re
import unicodedata

from reportgen.errors import quoted
from reportgen.methods.materials import groups as materials
from reportgen.spec.keys import GEARS
from reportgen.supplier.draft import TOLERANCES, Draft

ROOT_FORM = "s_Fn_i rho_F_i h_Fe_i alpha_Fen_i Y_F_i Y_S_i"
_RATING = f"""{ROOT_FORM} c_th_prime C_M C_R C_B C_E m_red K_v K_Hbeta K_Fbeta K_Halpha K_Falpha Z_H Z_E Z_eps Z_beta
    Z_B Z_D Z_L Z_v Z_R Z_W_i Z_X_i Z_NT_i Y_beta Y_DT Y_B_i Y_RrelT_i Y_X_i Y_NT_i Y_ST"""

_FEATURES = {
    "protuberance": (f"{ROOT_FORM} d_Ff_i d_FfE_i", "the root is rated without its undercut, and may be weaker"),
    "tip chamfer": ("rho_a_i d_Na_i d_Nf_i g_alpha eps_i", "the flanks are taken to carry up to the tip circle"),
    "double helical teeth": (
        "eps_beta F_a f_sh K_Hbeta f_Hbeta_i f_fbeta_i F_beta_i",
        "the pair is rated as one helix of the stated face width",
    ),
    "limited pitting permitted": ("Z_NT_i", "the flanks are rated with no pitting permitted"),
    "load spectrum": ("N_L_i sigma_H_i sigma_F_i sigma_Hw w_Bt", "the pair is rated at one load for its whole life"),
    "flank modifications": ("K_Hbeta", "state their effect under rating, or give K_Hbeta"),
    "a lubricant other than mineral oil": ("mu_m", "the losses are those with mineral oil, and scuffing is not rated"),
}

# The first that fits is taken: a nitrided steel was through-hardened before.
_TREATMENTS = {
    r"nitrocar?b|nitrokarb": materials.NITROCARBURIZED,
    r"(?<![ck]arbo)(nitrided|nitriding(?! steel)|nitrier(t|en))": materials.NITRIDED,
    r"indu[ck]ti|flame|flamm": materials.INDUCTION_HARDENED,
    r"gr[ae]y (cast )?iron|grauguss|flake graphite": materials.GREY_IRON,
    r"(nodular|spheroidal|sphäro).*ferrit|ferrit.*(nodular|spheroidal|sphäro)": materials.FERRITIC_IRON,
    r"(nodular|spheroidal|sphäro).*pea?rlit|pea?rlit.*(nodular|spheroidal|sphäro)": materials.PEARLITIC_IRON,
    r"iron|eisen|untreated|unhardened|\b(not|nicht|non)\b|ungehärtet|carbonitr|karbonitr": "",
    r"case hardened|(case hardening|carburi[sz](ed|ing))(?! steel)": materials.CASE_HARDENED,
    r"einsatz(ge)?h(ä|ae)rte|aufgekohlt|^eh$": materials.CASE_HARDENED,
    r"surface harden|randschicht|oberfl(ä|ae)chen|(?<!durch)geh(ä|ae)rtet": "",
    r"through hardened|quenched|\bq ?[&+]? ?t\b|verg(ü|ue)tet|^v$": materials.THROUGH_HARDENED,
    r"normali[sz]ed|normalisiert|normalgegl": materials.NORMALIZED,
}
_NOT_IRON = re.compile(
    r"plastic|kunststoff|polyamid|\b(pom|peek|pa ?6+|pa ?12)\b|nylon|bronze|brass|messing|alumin|sinter"
)
_NOT_MINERAL = re.compile(r"(?i)grease|fett|poly|glyc|glyk|synth|ester|traction|\b(PAO|PAG|PG|PGLP|HC|SHC|dry)\b")
_SHORT = {"sigma": "sig", "alpha": "alf", "beta": "bet", "gamma": "gam", "epsilon": "eps", "delta": "d", "rho": "ro"}


def symbol_key(symbol: str) -> str:
    """One spelling for σ_Hlim, sigma_Hlim and sigHlim. The letter case stays."""
    symbol = unicodedata.normalize("NFKC", symbol).replace("Σ", "Summe")
    symbol = re.sub("[α-ω]", lambda letter: unicodedata.name(letter[0]).split()[-1].lower(), symbol)
    return re.sub("|".join(_SHORT), lambda name: _SHORT[name[0]], re.sub(r"[\s_,]", "", symbol))


def has_feature(draft: Draft, feature: str) -> None:
    draft.lacks(feature, *_FEATURES[feature])


def lubricated_by(draft: Draft, description: str) -> bool:
    """Whether it may be mineral oil."""
    if other := _NOT_MINERAL.search(description):
        has_feature(draft, "a lubricant other than mineral oil")
    return not other


def rated_by(draft: Draft, standard: str, comment: str) -> None:
    edition = re.search(r"(?i)ISO\s*6336\b\D*(?:[1-6]\b\D*)?((?:19|20)[0-9]{2})?", standard)
    if not edition or edition[1] not in (None, "2006", "2019") or re.search(r"(?i)method\s+[ACD]\b|static", standard):
        draft.lacks(f"rating by {quoted(standard)}", _RATING, "reportgen rates by ISO 6336, method B")
    elif edition[1]:
        draft.put("standard", f"ISO 6336:{edition[1]}", comment)
    else:
        draft.doubt("standard", f"{quoted(standard)} names no edition", comment)


def graded_by(draft: Draft, standard: str, comment: str) -> bool:
    """Whether the grades are those of ISO 1328. Other standards count otherwise, some of them backwards."""
    if not re.search(r"(?i)ISO\s*1328", standard):
        draft.doubt("A", f"the grade is one of {quoted(standard)}, not of ISO 1328", comment)
        return False
    if edition := re.search("1995|2013", standard):
        draft.put("accuracy_standard", f"ISO 1328-1:{edition[0]}", comment)
    else:
        draft.remarks.append(f"{quoted(standard)} names no edition, so the report assumes that of 2013.")
    return True


def treated_as(draft: Draft, number: str, description: str, comment: str) -> None:
    words = re.sub(r"[\s_-]+", " ", description.casefold())
    if _NOT_IRON.search(words):
        method = f"the {GEARS[number]}'s material, {quoted(description)}"
        draft.lacks(method, _RATING, "ISO 6336 covers steel and cast iron only, so its limits are left out")
        draft.doubted |= {f"{GEARS[number]}.material.{limit}" for limit in ("sigma_Hlim", "sigma_Flim")}
    elif treatment := next((name for pattern, name in _TREATMENTS.items() if re.search(pattern, words)), ""):
        draft.put(f"treatment_{number}", treatment, comment)


def has_other_grades(draft: Draft) -> None:
    draft.lacks("tolerances of a standard other than ISO 1328", TOLERANCES, "state the nearest grade of ISO 1328")
