"""Curvature and roughness of the flanks, which both pitting and friction depend on."""

from reportgen.engine.declarations import formula
from reportgen.methods.loads.sources import ROUGHNESS
from reportgen.methods.sources import iso_6336

TITLE = "Flank surfaces"


@formula("Flank roughness Rz", "um", source=ROUGHNESS, assumed=True)
def Rz_H_i(Ra_i):
    return 6 * Ra_i


@formula("Flank roughness Ra", "um", source=ROUGHNESS, assumed=True)
def Ra_i(Rz_H_i):
    return Rz_H_i / 6


@formula("Relative radius of curvature at the pitch point", "mm", source=iso_6336(2))
def rho_red(rho_C_1, rho_C_2):
    return rho_C_1 * rho_C_2 / (rho_C_1 + rho_C_2)
