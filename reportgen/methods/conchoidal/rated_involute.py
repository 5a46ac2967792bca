"""The results of the involute pair's own rating, and this pair's over them."""

from reportgen.engine.declarations import chosen, formula, rule
from reportgen.methods.conchoidal.ratios import ratio
from reportgen.methods.conchoidal.sources import RATED_TWIN
from reportgen.methods.sources import DEFINITION

TITLE = "Rating of the involute pair"


@chosen("Safety factor for pitting, involute pair", source=RATED_TWIN)
def S_Href_i(alpha_ref, z_i, x_i, m_n, b, T_1, n_1, sigma_Hlim_i):
    return alpha_ref, z_i, x_i, m_n, b, T_1, n_1, sigma_Hlim_i


S_Fref_i = S_Href_i.again(
    "Safety factor for tooth breakage, involute pair", S_Href_i="S_Fref_i", sigma_Hlim_i="sigma_Flim_i"
)


ratio_S_H_i = ratio("ratio_S_H_i", "S_H_i", "S_Href_i", "Safety factor for pitting, relative to the involute pair")
ratio_S_F_i = ratio(
    "ratio_S_F_i", "S_F_i", "S_Fref_i", "Safety factor for tooth breakage, relative to the involute pair"
)


@formula("Product of dynamic, face and transverse load factor", source=DEFINITION, needs="S_Href_1")
def K_H(K_v, K_Hbeta, K_Halpha):
    return K_v * K_Hbeta * K_Halpha


K_F = K_H.again(
    "Product of the three load factors for the root",
    needs="S_Href_1",
    K_H="K_F",
    K_Hbeta="K_Fbeta",
    K_Halpha="K_Falpha",
)


@chosen("Product of dynamic, face and transverse load factor, involute pair", source=RATED_TWIN)
def K_Href(S_Href_1):
    return (S_Href_1,)


K_Fref = K_Href.again(
    "Product of the three load factors for the root, involute pair", K_Href="K_Fref", S_Href_1="S_Fref_1"
)


@formula("Ratio of load capacity to load", source=RATED_TWIN, needs="S_Href_1")
def C_load(S_H_1, S_H_2, S_Hmin, S_F_1, S_F_2, S_Fmin):
    """With the load factors of the stated load. The contact stress is proportional to the square root of the load."""
    return min((min(S_H_1, S_H_2) / S_Hmin) ** 2, min(S_F_1, S_F_2) / S_Fmin)


@formula("Ratio of load capacity to load, involute pair", source=RATED_TWIN)
def C_load_ref(S_Href_1, S_Href_2, S_Hmin, K_Href, K_H, S_Fref_1, S_Fref_2, S_Fmin, K_Fref, K_F):
    """With the load factors of the conchoidal pair."""
    return min(
        (min(S_Href_1, S_Href_2) / S_Hmin) ** 2 * (K_Href / K_H), min(S_Fref_1, S_Fref_2) / S_Fmin * (K_Fref / K_F)
    )


ratio_C_load = ratio("ratio_C_load", "C_load", "C_load_ref", "Load capacity, relative to the involute pair")


@chosen("Minimum FZG load stage of the oil, involute pair", source=RATED_TWIN)
def n_FZGmin_ref(alpha_ref, F_t, v, eta_oil, theta_oil):
    """No method rates the scuffing of conchoidal flanks, so this is a guide only."""
    return alpha_ref, F_t, v, eta_oil, theta_oil


@rule("Oil", "oil_decides", "warning")
def ordinary_oil_will_do(n_FZGmin_ref):
    """Scuffing is not rated for conchoidal gears. The involute pair needs an oil of FZG load stage {n_FZGmin_ref} or
    more to be safe from it, so assume that this pair needs the same."""
    return n_FZGmin_ref <= 9
