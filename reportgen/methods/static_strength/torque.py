"""The torque at which the static strength is rated."""

from reportgen.engine.declarations import chosen, formula, rule
from reportgen.methods.static_strength.sources import PEAK_LOAD

TITLE = "Load and stresses at the peak"
_TORQUE = "Pinion torque for the static strength"


@rule("Peak torque", "unlikely_value", "warning")
def peak_is_greatest(T_peak, T_1):
    """The peak torque of {T_peak} is below the {T_1} that the pinion carries in service, which is rated in its place.
    Check load.peak_torque."""
    return T_peak >= 0.9999 * T_1


@chosen("Maximum torque at standstill", "N*m", source=PEAK_LOAD)
def T_still(n_bins):
    return n_bins


_TURNING = "Maximum torque while the gears turn"


@formula(_TURNING, "N*m", source=PEAK_LOAD, needs="T_still")
def T_turn__peak(T_peak, K_A, T_1):
    return max(T_peak, K_A * T_1)


@formula(_TURNING, "N*m", source=PEAK_LOAD, needs="T_still")
def T_turn(K_A, T_1):
    """The application factor multiplies every bin of a spectrum."""
    return K_A * T_1


@formula(_TORQUE, "N*m", source=PEAK_LOAD)
def T_stat__standstill(K_A, T_still, T_turn):
    return max(K_A * T_still, T_turn)


T_stat__peak_and_spectrum = T_turn__peak.again(_TORQUE, needs="n_bins", T_turn="T_stat")
T_stat = T_turn.again(_TORQUE, needs="n_bins", T_turn="T_stat")


@formula(_TORQUE, "N*m", source=PEAK_LOAD)
def T_stat__peak(T_peak, T_1):
    return max(T_peak, T_1)


@rule("Peak torque", "unlikely_value", "info", when="T_peak >= T_1")
def peak_above_service(T_stat, K_A, T_1):
    """The peak torque of {T_stat} is below the nominal {T_1} times the application factor of {K_A}, at which fatigue
    is rated."""
    return T_stat >= 0.9999 * K_A * T_1


@formula("Application factor at the peak", source=PEAK_LOAD)
def K_Astat():
    """The peak torque includes all overloads."""
    return 1
