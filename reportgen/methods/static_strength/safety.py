"""The static safeties, written once for flank and root. X stands for the letter of a standard's role."""

from dataclasses import replace

from reportgen.engine.declarations import Declaration, Rule, check, chosen, formula
from reportgen.methods.interface import Role
from reportgen.methods.limits import requirements
from reportgen.methods.sources import DEFINITION
from reportgen.methods.static_strength.repeating import at_peak
from reportgen.methods.static_strength.sources import PEAK_LOAD


@formula("Minimum static safety factor of the PART", source=PEAK_LOAD, assumed=True)
def S_Xstatmin(S_Xmin):
    return S_Xmin


@chosen("Maximum static stress of the PART at the speed of any bin", "MPa", source=PEAK_LOAD)
def sigma_Xbins_i(sigma_Xstat_i, n_bins):
    return sigma_Xstat_i, n_bins


@formula("Static safety factor of the PART", source=DEFINITION)
def S_Xstat_i__other_bin(sigma_XGstat_i, sigma_Xstat_i, sigma_Xbins_i):
    return sigma_XGstat_i / max(sigma_Xstat_i, sigma_Xbins_i)


@formula("Static safety factor of the PART", source=DEFINITION)
def S_Xstat_i(sigma_XGstat_i, sigma_Xstat_i):
    return sigma_XGstat_i / sigma_Xstat_i


@check("Static safety factor of the PART", "safety_below_minimum", "error")
def static_X_i(S_Xstat_i, S_Xstatmin):
    """At the peak torque of {T_stat}, the static safety factor of the {gear}'s PART is {S_Xstat_i}, below the required
    {S_Xstatmin}."""
    return S_Xstat_i >= S_Xstatmin


_REQUIRED: Rule = replace(
    requirements.pitting_required.renamed(lambda step: "S_Xstatmin" if step == "S_Hmin" else step),
    if_stated="S_Xstatmin",
)


def limits_of(role: Role) -> list[str]:
    """The ids under which a standard's life curves hold the static limits."""
    return [f"sigma_{role.letter}Gstat_{number}" for number in "12"]


def safeties_of(role: Role, letter: str, part: str) -> list[Declaration]:
    """The steps have the `letter` H for the flank and F for the root, whatever the standard."""
    of_standard = {
        "S_Xmin": role.required,
        "sigma_Xstat_i": f"{at_peak(role.stress)}_i",
        "sigma_XGstat_i": f"sigma_{role.letter}Gstat_i",
    }
    declarations: list[Declaration] = []
    for general in (S_Xstatmin, sigma_Xbins_i, S_Xstat_i__other_bin, S_Xstat_i, static_X_i, _REQUIRED):
        own = general.renamed(lambda step: of_standard.get(step, step.replace("_X", f"_{letter}")))
        own = replace(own, title=own.title.replace("PART", part), note=own.note.replace("PART", part))
        declarations += own.each()
    return declarations
