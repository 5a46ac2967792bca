"""The damage of one bin and of all, written once for flank and root. X stands for H or F."""

from dataclasses import replace

from reportgen.engine.declarations import Declaration, Formula, chosen, formula
from reportgen.engine.notation import log10
from reportgen.methods.sources import iso_6336
from reportgen.methods.spectrum.sources import CYCLES_TO_FAILURE, LIFE_CURVE_ENDS


@formula("Stress limit at the end of the life curve, 10¹⁰ cycles", "MPa", source=CYCLES_TO_FAILURE)
def sigma_XGend_i(f_NT, sigma_XGref_i):
    return f_NT * sigma_XGref_i


@chosen("Safety factor for {failure}", source=iso_6336(6))
def S_X_i(sigma_X_i, N_L_i, sigma_XGstat_i, sigma_XGref_i, sigma_XGend_i, n_bins):
    """Found by bisection. The next steps calculate one bin at this factor, and the table below lists the others."""
    return sigma_X_i, N_L_i, sigma_XGstat_i, sigma_XGref_i, sigma_XGend_i, n_bins


@formula("Stress of this bin, times the safety factor", "MPa", source=iso_6336(6))
def sigma_XS_i(S_X_i, sigma_X_i):
    return S_X_i * sigma_X_i


_BORNE = "Load cycles to failure at that stress"
_BELOW_STATIC = "sigma_XS_i <= sigma_XGstat_i"


@formula(
    "Position on the life curve, from 0 (endurance) to 1 (static)",
    source=CYCLES_TO_FAILURE,
    when=f"sigma_XGref_i < {_BELOW_STATIC}",
)
def t_XS_i(sigma_XS_i, sigma_XGref_i, sigma_XGstat_i):
    return log10(sigma_XS_i / sigma_XGref_i) / log10(sigma_XGstat_i / sigma_XGref_i)


t_XSL_i = t_XS_i.again(
    "Position on the life curve, from 0 (endurance) to 1 (10¹⁰ cycles)",
    when=f"sigma_XGend_i < sigma_XS_i <= sigma_XGref_i and {_BELOW_STATIC}",
    t_XS_i="t_XSL_i",
    sigma_XGstat_i="sigma_XGend_i",
)


@formula(_BORNE, source=CYCLES_TO_FAILURE)
def N_X_i__limited(N_Xref_i, N_Xstat_i, t_XS_i):
    return N_Xref_i * (N_Xstat_i / N_Xref_i) ** t_XS_i


N_X_i = N_X_i__limited.again(_BORNE, N_Xstat_i="1e10", t_XS_i="t_XSL_i")

_DAMAGE = "Damage of this bin at that stress"


@formula(_DAMAGE, source=LIFE_CURVE_ENDS, when="sigma_XS_i > sigma_XGstat_i")
def U_Xbin_i__static(N_L_i):
    """Above the static limit, the first cycle is a failure."""
    return max(N_L_i, 1)


@formula(_DAMAGE, source=LIFE_CURVE_ENDS, when="sigma_XS_i <= sigma_XGend_i")
def U_Xbin_i__none():
    return 0


@formula(_DAMAGE, source=iso_6336(6))
def U_Xbin_i(N_L_i, N_X_i):
    return N_L_i / N_X_i


@chosen("Damage sum at the safety factor reached", source=iso_6336(6))
def U_XS_i(U_Xbin_i, n_bins):
    """It is 1, unless a bin's damage jumps as its stress passes an end of the life curve."""
    return U_Xbin_i, n_bins


@chosen("Damage sum", source=iso_6336(6))
def U_X_i(sigma_X_i, N_L_i, sigma_XGstat_i, sigma_XGref_i, sigma_XGend_i, n_bins):
    return sigma_X_i, N_L_i, sigma_XGstat_i, sigma_XGref_i, sigma_XGend_i, n_bins


U_Xreq_i = replace(
    U_X_i.again("Damage sum at the required safety factor", U_X_i="U_Xreq_i"), text=f"{U_X_i.text[:-1]}, S_Xmin)"
)


_LIFE = "Life against {failure}, at the required safety factor"


@chosen("Bins above the static limit at the required safety factor", source=LIFE_CURVE_ENDS)
def n_Xstat_i(sigma_X_i, sigma_XGstat_i, S_Xmin, n_bins):
    """Each of their cycles counts as a whole failure, so the damage sums say no more than that."""
    return sigma_X_i, sigma_XGstat_i, S_Xmin, n_bins


@formula(_LIFE, "h", source=LIFE_CURVE_ENDS, when="n_Xstat_i > 0")
def L_X_i__static():
    return 0


@formula(_LIFE, "h", source=iso_6336(6), when="U_Xreq_i > 0")
def L_X_i(L_h, U_Xreq_i):
    return L_h / U_Xreq_i


def damage_of(index: str, failure: str, **cycles: str) -> list[Declaration]:
    """`cycles` holds a corner of the life curve that is a number, and no step."""
    formulas = (one for one in globals().values() if isinstance(one, Formula))
    renamed = (one.renamed(lambda step: cycles.get(step, step.replace("_X", f"_{index}"))) for one in formulas)
    return [replace(one, title=one.title.format(failure=failure)) for one in renamed]


def at_any_life(formula: Formula, needs: str) -> Formula:
    """A formula of the static limit, which a single load needs only for a short life."""
    return replace(
        formula, when=" and ".join(part for part in formula.when.split(" and ") if "N_L_" not in part), needs=needs
    )
