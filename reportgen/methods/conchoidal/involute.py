"""The involute pair with the same teeth, shifts and tip circles. Its ids end in `_ref`."""

from collections.abc import Iterable

from reportgen.engine.declarations import Formula, formula, rule
from reportgen.engine.notation import cos, pi, sin, sqrt
from reportgen.methods.arcs.repeated_steps import at, of_pair
from reportgen.methods.conchoidal import capacity, friction, path, point
from reportgen.methods.conchoidal.sources import INVOLUTE_PAIR, REFERENCE_ANGLE

TITLE = "The involute pair"


@formula("Pressure angle of the involute pair", "deg", source=REFERENCE_ANGLE, assumed=True)
def alpha_ref(alpha_n):
    return alpha_n


@formula("Height of the contact at the tip, involute pair", "mm", source=INVOLUTE_PAIR, needs="h_Y")
def h_aref_i(alpha_ref, d_a_i, d_i):
    return sin(alpha_ref) / 2 * (sqrt(d_a_i**2 - (d_i * cos(alpha_ref)) ** 2) - d_i * sin(alpha_ref))


@rule("Involute pair", "no_comparison", "warning")
def clear_of_base_circles(h_aref_2, d_1, alpha_ref, h_aref_1, d_2):
    """At {alpha_ref} the involute pair would interfere, since a tip passes the mate's base circle. There is
    nothing to compare with: raise reference_pressure_angle."""
    return 2 * h_aref_2 < d_1 * sin(alpha_ref) ** 2 and 2 * h_aref_1 < d_2 * sin(alpha_ref) ** 2


@formula("Rise of the contact in one pitch, involute pair", "mm", source=INVOLUTE_PAIR, when=clear_of_base_circles.text)
def h_p_ref(m_n, alpha_ref):
    return pi * m_n * sin(alpha_ref) * cos(alpha_ref)


@formula("Transverse contact ratio, involute pair", source=INVOLUTE_PAIR)
def eps_alpha_ref(h_aref_1, h_aref_2, h_p_ref):
    return (h_aref_1 + h_aref_2) / h_p_ref


@rule("Involute pair", "no_comparison", "warning")
def one_or_two_pairs(eps_alpha_ref):
    """The involute pair's contact ratio of {eps_alpha_ref} lies outside 1 to 2, so it is not compared. Choose
    another reference_pressure_angle."""
    return 1 <= eps_alpha_ref < 2


_TIPS = {"h_a_1": "h_aref_1", "h_a_2": "h_aref_2"}
heights = of_pair(
    "involute pair",
    "_ref",
    (end.again(end.title, when="1 <= eps_alpha_ref < 2") for end in (path.h_A, path.h_E)),
    **_TIPS,
)


@formula("Height of the start of single contact, B, involute pair", "mm", source=INVOLUTE_PAIR)
def h_B_ref(h_E_ref, h_p_ref):
    return h_E_ref - h_p_ref


@formula("Height of the end of single contact, D, involute pair", "mm", source=INVOLUTE_PAIR)
def h_D_ref(h_A_ref, h_p_ref):
    return h_A_ref + h_p_ref


@formula("Relative rolling speed on the straight rack", source=INVOLUTE_PAIR, needs="h_A_ref")
def w_r_ref(alpha_ref):
    return sin(alpha_ref)


def _straight() -> Formula:
    @formula("Reduced curvature at Y", "1/mm", source=INVOLUTE_PAIR)
    def chi_Y(d_1, w_1_Y, d_2, w_2_Y):
        return 2 / (d_1 * w_1_Y) + 2 / (d_2 * w_2_Y)

    return chi_Y


def _ours(formulas: Iterable[Formula]) -> list[Formula]:
    constant = {f"{name}_{place}": f"{name}_ref" for name in ("alpha", "w_r") for place in "ACEY"}
    return of_pair("involute pair", "_ref", formulas, **constant)


_SHAPE = (point.w_1_Y, point.w_2_Y, _straight(), point.Theta_Y)
steps = _ours(
    [
        point.h_Y,
        *_SHAPE,
        *point.SPEEDS,
        *(step for end in "AE" for step in at(end, _SHAPE + point.SPEEDS)),
        *at("C", _SHAPE),
        *capacity.OF_ANY_PAIR,
        *friction.OF_ANY_PAIR,
    ]
)
