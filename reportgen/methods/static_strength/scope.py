"""What the static strength does not cover."""

from reportgen.engine.declarations import rule

TITLE = "Static limits and safety factors"


@rule("Peak load", "not_rated", "warning", when="n_readings > 0", voids=True)
def worn_teeth_bear_peak(T_stat, K_A, T_1):
    """The peak torque of {T_stat} is rated for new teeth only. To rate the worn teeth under it, state it as the
    torque in a spec of its own."""
    return T_stat <= K_A * T_1
