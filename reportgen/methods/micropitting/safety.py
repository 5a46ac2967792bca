"""The permissible film, and the safety against micropitting."""

from dataclasses import replace

from reportgen.engine.declarations import check, formula, required
from reportgen.methods.limits import requirements
from reportgen.methods.micropitting.sources import ISO_15144

TITLE = "Permissible film and safety"


@formula("Material factor", source=ISO_15144, when="treatment_1 == 'case-hardened' and treatment_2 == 'case-hardened'")
def W_W():
    """For two case-hardened gears, like those of the test."""
    return 1


@formula("Permissible specific film thickness", source=ISO_15144)
def lambda_GFP(W_W, lambda_GFT):
    return 1.4 * W_W * lambda_GFT


@required(about="n_GF", fix="give W_W in the section given, from the standard or a test; or remove this key")
def material_factor_known(treatment_1, treatment_2):
    """The material factor W_W for micropitting is known only for two case-hardened gears, and these are
    {treatment_1} and {treatment_2}"""
    return treatment_1 == "case-hardened" and treatment_2 == "case-hardened"


material_factor_known = replace(material_factor_known, unless_known="lambda_GFP")


@formula("Safety factor for micropitting", source=ISO_15144)
def S_lambda(lambda_GFmin, lambda_GFP):
    """It is a ratio of film thicknesses, and not of loads."""
    return lambda_GFmin / lambda_GFP


@check("Safety factor for micropitting", "safety_below_minimum", "error")
def micropitting(S_lambda, S_lambdamin):
    """The safety factor for micropitting is {S_lambda}, below the required {S_lambdamin}."""
    return S_lambda >= S_lambdamin


film_required = requirements.pitting_required.renamed(lambda step: "S_lambdamin" if step == "S_Hmin" else step)
