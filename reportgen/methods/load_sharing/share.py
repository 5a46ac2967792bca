"""The share of the load at a point Y of the path. Other methods work the same steps at points of their own."""

from dataclasses import replace

from reportgen.engine.declarations import Formula, formula
from reportgen.methods.load_sharing.sources import ISO_13989_1, RELIEVED_SHARE
from reportgen.methods.sources import DEFINITION

TITLE = "Load along the path"
_NARROW, _WIDE = "(beta == 0 or eps_gamma <= 2)", "beta > 0 and eps_gamma > 2"


@formula("Distance of the point Y from A", "mm", source=DEFINITION)
def g_Y(g_AB):
    """It is calculated here for a quarter of the way to B; the figure repeats these steps at every point."""
    return g_AB / 4


@formula("Distance from the nearer end of the path", "mm", source=DEFINITION)
def e_Y(g_Y, g_alpha):
    return g_Y if g_Y <= g_alpha / 2 else g_alpha - g_Y


_PLAIN = "Share of the load without tip relief"


@formula(_PLAIN, source=ISO_13989_1, when=f"{_NARROW} and e_Y < g_AB")
def X_plain_Y__double(A, e_Y, g_AB):
    """Two pairs of teeth are in contact."""
    return (max(A, 7) - 2) / 15 + e_Y / (3 * g_AB)


@formula(_PLAIN, source=ISO_13989_1, when=f"{_NARROW} and e_Y >= g_AB")
def X_plain_Y__single():
    """From B to D, one pair of teeth carries the whole load."""
    return 1


@formula(_PLAIN, source=ISO_13989_1, when=_WIDE)
def X_plain_Y__wide(eps_alpha):
    return 1 / eps_alpha


@formula("Buttressing factor", source=ISO_13989_1, when="beta > 0")
def X_but_Y(eps_beta, e_Y, g_but):
    return 1 + 0.3 * min(eps_beta, 1) * max(1 - e_Y / g_but, 0)


@formula("Buttressing factor", source=ISO_13989_1, when="beta == 0")
def X_but_Y__spur():
    return 1


_IDEAL = "Share of the load with the recommended relief"


@formula(_IDEAL, source=RELIEVED_SHARE, when=_NARROW)
def X_ideal_Y(e_Y, g_AB):
    return min(e_Y / g_AB, 1)


@formula(_IDEAL, source=RELIEVED_SHARE, when=_WIDE)
def X_ideal_Y__wide(e_Y, g_AB, eps_alpha):
    return 2 * min(2 * e_Y / g_AB, 1) / (eps_alpha + 1)


@formula("Load sharing factor", source=ISO_13989_1, when="q_CaB == 0")
def X_Gamma_Y(X_plain_Y, X_but_Y):
    return X_plain_Y * X_but_Y


@formula("Load sharing factor", source=RELIEVED_SHARE, when="q_CaB > 0")
def X_Gamma_Y__relieved(q_CaB, X_plain_Y, X_but_Y, X_ideal_Y):
    return (1 - q_CaB) * X_plain_Y * X_but_Y + q_CaB * X_ideal_Y


def share_at(point: str, **names: str) -> list[Formula]:
    """The steps that follow `g_Y`, with another ending in place of the Y. `names` renames further steps."""

    def new_name(step: str) -> str:
        return names.get(step, step[:-1] + point if step.endswith("_Y") else step)

    ways = [one for one in globals().values() if isinstance(one, Formula) and one is not g_Y]
    # Without a relief, nothing reads the share that goes with one.
    ways = [replace(one, when=f"{one.when} and q_CaB > 0") if one.id == "X_ideal_Y" else one for one in ways]
    return [one.renamed(new_name) for one in ways]
