"""Every factor of a rating, as one table, and the method that each follows."""

from collections.abc import Iterator, Mapping

from reportgen.engine.record import FactorGroup, Step
from reportgen.methods.rating.factor_table import factor_group

_METHODS = {"K_v": "B", "K_Hbeta": "C", "K_Fbeta": "C", "K_Halpha": "B", "K_Falpha": "B", "c_gamma_alpha": "B"}
_GROUPS = {
    "Load factors": "F_t K_A K_gamma c_gamma_alpha K_v K_Hbeta K_Fbeta K_Halpha K_Falpha",
    "Pitting, method B": "Z_H Z_E Z_eps Z_beta sigma_H0 f_ZCa Z_B/Z_D sigma_H sigma_Hlim Z_NT Z_NTstat Z_L Z_v Z_R "
    "Z_W Z_Wstat Z_X sigma_HG sigma_HGref sigma_HP U_Hreq S_H",
    "Tooth root, method B": "f_eps Y_F Y_g Y_S Y_beta Y_B Y_DT sigma_F0 sigma_F sigma_Flim Y_ST Y_NT Y_NTstat "
    "Y_deltarelT Y_deltastat Y_RrelT Y_X Y_M sigma_FG sigma_FGref sigma_FP U_Freq S_F S_Fworn",
    "Scuffing, integral temperature": "K_Bgamma X_R mu_mC X_M X_BE X_alphabeta X_E X_eps X_Q X_Ca X_S theta_int "
    "theta_intmax theta_intS S_int",
    "Scuffing, flash temperature": "mu_B X_Gamma X_J theta_flmax theta_MB theta_Bmax theta_Bbins theta_S S_fl",
    "Micropitting, method B": "mu_GF theta_MGF p_GF h_GF lambda_GFmin lambda_GFbins lambda_GFT W_W lambda_GFP S_lambda",
    "Static strength, peak load": "T_stat K_Astat K_vstat K_Hbetastat K_Fbetastat K_Halphastat K_Falphastat "
    "sigma_Hstat sigma_HGstat S_Hstat Y_DTstat sigma_Fstat sigma_FGstat S_Fstat",
}
_TITLES = {
    "Z_B/Z_D": "Single pair contact factor",
    "sigma_H": "Contact stress",
    "K_v": "Dynamic factor",
    "sigma_Hlim": "Endurance limit",
    "sigma_Flim": "Endurance limit",
    "K_Hbeta": "Face load, flank",
    "K_Fbeta": "Face load, root",
    "K_Halpha": "Transverse load, flank",
    "K_Falpha": "Transverse load, root",
    "Y_B": "Rim thickness factor",
    "Y_ST": "Stress correction of the test gear",
    "f_ZCa": "Flank modification factor",
    "sigma_H0": "Nominal contact stress",
    "mu_mC": "Mean coefficient of friction",
    "theta_intS": "Scuffing temperature",
    "S_Fworn": "Safety factor as worn (own derivation)",
    "mu_B": "Mean coefficient of friction",
    "X_J": "Approach factor",
    "theta_S": "Scuffing temperature",
    "mu_GF": "Mean coefficient of friction",
    "theta_MGF": "Bulk temperature",
    "p_GF": "Local contact stress",
    "h_GF": "Thinnest film",
    "T_stat": "Pinion torque",
    "Z_NTstat": "Life factor, static",
    "Z_Wstat": "Work hardening factor, static",
    "sigma_HGref": "Endurance limit, this flank",
    "U_Hreq": "Damage at the required safety",
    "Y_NTstat": "Life factor, static",
    "Y_deltastat": "Notch sensitivity factor, static",
    "sigma_FGref": "Endurance limit, this root",
    "U_Freq": "Damage at the required safety",
    "X_BE": "Geometry factor",
    "theta_intmax": "Temperature, hottest bin",
    "theta_Bmax": "Max. contact temperature",
    "theta_Bbins": "Temperature, hottest bin",
    "lambda_GFbins": "Specific film, worst bin",
    "lambda_GFP": "Permissible specific film",
    "K_Astat": "Application factor",
    "K_vstat": "Dynamic factor",
    "K_Hbetastat": "Face load, flank",
    "K_Fbetastat": "Face load, root",
    "K_Halphastat": "Transverse load, flank",
    "K_Falphastat": "Transverse load, root",
    "sigma_Hstat": "Contact stress",
    "sigma_HGstat": "Static limit, flank",
    "Y_DTstat": "Deep tooth factor",
    "sigma_Fstat": "Root stress",
    "sigma_FGstat": "Static limit, root",
}
"""Where the step's own would not fit its row."""


def factors_of(steps: Mapping[str, Step]) -> Iterator[FactorGroup]:
    if "K_v" not in steps:
        return
    for title, names in _GROUPS.items():
        group = factor_group(title, names, steps, _TITLES, _METHODS)
        # The endurance limits are inputs, and are there even where their part is not rated.
        if any(steps[factor.steps[0]].kind == "formula" for factor in group.factors):
            yield group


def methods_of(steps: Mapping[str, Step]) -> str:
    """Names the methods, as in "ISO 6336:2019, method B; face load by method C"."""
    if "standard" not in steps or "K_Hbeta" not in steps:
        return ""
    face_load = "face load factor given" if steps["K_Hbeta"].kind == "given" else "face load by method C"
    return f"{steps['standard'].value}, method B; {face_load}"
