"""A shaft that fits its pinion. One that does not would make the face load factor too favourable."""

from reportgen.engine.declarations import rule

TITLE = "Limits of the shaft"


@rule("Shaft diameter", "impossible_part", "error", when="integral == 'no'")
def bore_inside_root(d_sh, d_f_1):
    """The shaft of {d_sh} does not fit inside the pinion's root circle of {d_f_1}. Correct pinion.shaft.diameter."""
    return d_sh < d_f_1


@rule("Shaft diameter", "impossible_part", "error", when="integral == 'yes'")
def shaft_inside_tip(d_sh, d_a_1):
    """The shaft of {d_sh} is thicker than its pinion, whose tip diameter is {d_a_1}. Correct pinion.shaft.diameter."""
    return d_sh <= d_a_1


@rule("Shaft diameter", "unlikely_value", "warning", when="integral == 'yes' and d_sh <= d_a_1")
def shaft_inside_root(d_sh, d_f_1):
    """The shaft of {d_sh} is thicker than the pinion's root circle of {d_f_1}, so the cutter must run out into it. The
    deflection in `K_Hbeta` assumes the full diameter."""
    return d_sh <= d_f_1


@rule("Bore", "outside_validity", "warning", when="integral == 'no' and d_i_1 < d_sh < d_f_1", concerns="Y_B_1")
def rim_over_shaft(d_f_1, d_sh, h_1):
    """The pinion is bored for a shaft of {d_sh}, which leaves a rim thinner than 1.2 tooth depths, but its root is
    rated without that bore. State it as pinion.inner_diameter."""
    return (d_f_1 - d_sh) / 2 >= 1.2 * h_1


@rule("Bearings", "unlikely_value", "warning", concerns="K_prime")
def bearings_beside_face(s, l, b_1):
    """With a bearing span of {l} and an offset of {s}, a bearing lies under the pinion's face of {b_1}. Check
    pinion.shaft: the offset runs from the middle of the span to the middle of the face."""
    return abs(s - l / 2) >= b_1 / 2


@rule("Bearings", "unlikely_value", "warning", when="arrangement == 'c'", concerns="K_prime")
def overhung_outside(s, l):
    """An overhung pinion sits outside its bearings, but an offset of {s} lies within a span of {l}. Measure
    pinion.shaft.offset from the middle of the span."""
    return s > l / 2


@rule("Shaft", "unlikely_value", "warning", concerns="K_prime")
def shaft_stout(l, d_sh):
    """The bearing span of {l} is over 20 times the shaft's diameter of {d_sh}. `K_Hbeta` does not allow for so
    slender a shaft."""
    return l <= 20 * d_sh
