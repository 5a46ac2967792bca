"""The film at which this oil let the test gears micropit: the same formulas, at A of the FZG gears of type C."""

import re
from dataclasses import replace

from reportgen.engine.declarations import Formula, formula, lookup
from reportgen.engine.notation import Q, mag, sqrt
from reportgen.engine.tables import Curve
from reportgen.methods.micropitting import bulk, film
from reportgen.methods.micropitting.hot_oil import oil_at, viscosity_at
from reportgen.methods.micropitting.sources import TEST_GEARS
from reportgen.methods.scuffing import integral

TITLE = "The film in the test of the oil"
TORQUES = Curve({5: 70.0, 6: 98.9, 7: 132.5, 8: 171.6, 9: 215.6, 10: 265.1}, "")

_OF_TEST_GEARS = {
    "v_SigmaC": "Q(6.583, 'm/s')",
    "rho_redn": "Q(8.382, 'mm')",
    "Ra_m": "Q(0.5, 'um')",
    "H_V": "0.1948",
    "a": "Q(91.5, 'mm')",
    "b": "Q(14, 'mm')",
    "X_S": "1.2",
    "X_CaGF": "1",
    "rho_nGF": "Q(3.907, 'mm')",
    "v_GF_1": "Q(1.056, 'm/s')",
    "v_GF_2": "Q(4.782, 'm/s')",
    "E_r": "Q(226374, 'MPa')",
    "B_M": "12.427",
}
_OWN_STEPS = {"theta_oil": "theta_oilGFT", "eta_oil": "eta_oilGFT", "X_R": "X_RGFT"}
_NUMBER_IN_ITS_UNIT = re.compile(r"mag\(Q\(([0-9.]+), ('[^']+')\), \2\)")


def _in_test(original: Formula) -> Formula:
    names = _OF_TEST_GEARS | _OWN_STEPS | {"lambda_GFmin": "lambda_GFT"}
    copy = original.renamed(lambda step: names.get(step, f"{step}T" if step.endswith("GF") else step))
    subject = original.title.removesuffix(" for micropitting").removesuffix(" at that point").replace("Minimum s", "S")
    text = _NUMBER_IN_ITS_UNIT.sub(r"\1", copy.text)
    return replace(copy, title=f"{subject} in the test", text=text, source=TEST_GEARS)


@lookup("Pinion torque in the test", "N*m", table=TORQUES, source=TEST_GEARS)
def T_GFT(n_GF):
    return n_GF


@formula("Power in the test", "kW", source=TEST_GEARS)
def P_GFT(T_GFT):
    return Q(0.23562 * mag(T_GFT, "N*m"), "kW")


@formula("Line load in the test", "N/mm", source=TEST_GEARS)
def w_GFT(T_GFT):
    return Q(2.4388 * mag(T_GFT, "N*m"), "N/mm")


@formula("Contact stress in the test", "MPa", source=TEST_GEARS)
def p_GFT(T_GFT):
    return Q(1476, "MPa") * sqrt(1.05 * T_GFT / Q(265.1, "N*m"))


IN_SUPPLY = viscosity_at("theta_oilGFT", "oilGFT", "of the oil in the test")
HEATING = [
    _in_test(way) for way in (integral.X_R, bulk.mu_GF.with_term("K_Bgamma * ", ""), bulk.theta_MGF, film.theta_BGF)
]
IN_BULK_OF_TEST = oil_at("theta_MGFT", "MGFT", "at that bulk temperature")
IN_CONTACT_OF_TEST = oil_at("theta_BGFT", "BGFT", "at that contact temperature")
FILM = [_in_test(way) for way in (film.G_GF, film.U_GF, film.W_GF, film.S_GF, film.h_GF, film.lambda_GFmin)]
