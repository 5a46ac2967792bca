"""Neither the flash temperature nor the film adds up over the bins, so the worst bin decides."""

from reportgen.engine.declarations import Declaration, chosen
from reportgen.engine.topics import Scheme
from reportgen.methods.spectrum.sources import HOTTEST_BIN, THINNEST_FILM


@chosen("Maximum contact temperature of any bin", "degC", source=HOTTEST_BIN)
def theta_Bbins(theta_Bmax, n_bins):
    return theta_Bmax, n_bins


@chosen("Minimum specific film thickness of any bin", source=THINNEST_FILM)
def lambda_GFbins(lambda_GFmin, n_bins):
    return lambda_GFmin, n_bins


_DECIDING = {"S_fl": theta_Bbins, "S_lambda": lambda_GFbins}


def from_worst_bins(scheme: Scheme) -> Scheme:
    """Each of these safeties reads the worst bin, in place of the worked one."""
    changes: dict[str, dict[str, Declaration]] = {}
    for safety in scheme.formulas:
        if worst := _DECIDING.get(safety.id):
            of_one_bin = worst.expression.names[0]
            changes[safety.id] = {worst.id: worst, safety.id: safety.with_term(of_one_bin, worst.id)}
    return scheme.with_declarations(changes)
