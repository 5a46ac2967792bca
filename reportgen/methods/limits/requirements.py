"""A required safety below 1 lets a pair pass that is calculated to fail."""

from reportgen.engine.declarations import rule

TITLE = "Required safety factors"


@rule("Required safety factor", "low_requirement", "warning")
def pitting_required(S_Hmin):
    """The required safety factor `S_Hmin` is set to {S_Hmin}. Below 1, the check passes gears that are calculated to
    fail."""
    return S_Hmin >= 1


bending_required = pitting_required.renamed(lambda step: "S_Fmin" if step == "S_Hmin" else step)
scuffing_required = pitting_required.renamed(lambda step: "S_intmin" if step == "S_Hmin" else step)
