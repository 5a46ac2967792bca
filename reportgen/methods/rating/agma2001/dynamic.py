"""AGMA 2001: the dynamic factor."""

from dataclasses import replace

from reportgen.engine.declarations import formula, lookup, rule
from reportgen.engine.notation import Q, mag, pi, sqrt
from reportgen.engine.tables import Rows
from reportgen.methods.rating.agma2001.keys import ACCURACY_NUMBERS
from reportgen.methods.rating.agma2001.sources import AGMA, GRADE_AS_ACCURACY, IN_2001, IN_2101

TITLE = "Dynamic factor"

_NUMBERS = Rows({name: max(number, 6) for name, number in ACCURACY_NUMBERS.items()})


@formula("Speed at the working pitch circle", "m/s", source=AGMA)
def v_w(d_w_1, n_1):
    return pi * d_w_1 * n_1


@lookup("Transmission accuracy number", table=_NUMBERS, source=AGMA)
def A_v(transmission_accuracy):
    """A Q number counts as 17 − Q. The curves of the dynamic factor end at 6."""
    return transmission_accuracy


@formula("Transmission accuracy number", source=GRADE_AS_ACCURACY, assumed=True)
def A_v__from_grade(A):
    """The curves of the dynamic factor end at 6."""
    return max(A, 6)


@rule("Accuracy", "finest_curve", "info", about="K_v A_v")
def on_a_curve(transmission_accuracy):
    """The transmission accuracy {transmission_accuracy} counts as A6, the finest for which AGMA has a curve of the
    dynamic factor."""
    return transmission_accuracy not in ("A2", "A3", "A4", "A5", "Q12", "Q13", "Q14", "Q15")


@rule("Accuracy", "unlikely_value", "warning", if_stated="A A_1 A_2", about="K_v")
def accuracies_agree(A, A_v):
    """The rating assumes an accuracy number of {A_v}, but the gears are made to the coarser grade {A}. Correct one of
    the two."""
    return A <= A_v + 1


@formula("Exponent of the dynamic factor", source=AGMA, valid="6 <= A_v <= 12")
def B_v(A_v):
    return 0.25 * (A_v - 5) ** 0.667


@formula("Constant of the dynamic factor", source=AGMA)
def C_v(B_v):
    return 50 + 56 * (1 - B_v)


@formula("Maximum speed for this accuracy", "m/s", source=AGMA, when=IN_2001)
def v_wmax(C_v, A_v):
    return Q((C_v + 14 - A_v) ** 2, "ft/min")


v_wmax__metric = replace(v_wmax.with_term(", 'ft/min'", " / 196.85, 'm/s'"), when=IN_2101)


@formula("Dynamic factor", source=AGMA, when=IN_2001)
def K_v(v_w, C_v, B_v):
    """An empirical curve. It does not allow for resonance."""
    return (1 + sqrt(mag(v_w, "ft/min")) / C_v) ** B_v


K_v__metric = replace(K_v.with_term("mag(v_w, 'ft/min')", "196.85 * mag(v_w, 'm/s')"), when=IN_2101)


@rule("Speed", "outside_validity", "warning", about="K_v")
def speed_suits_accuracy(v_w, v_wmax):
    """At {v_w}, the pair is faster than the {v_wmax} at which AGMA's curve for its accuracy ends. Make the gears more
    accurate, or give `K_v` from a closer analysis."""
    return v_w <= v_wmax
