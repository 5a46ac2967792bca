"""Sizing of conchoidal gears, where it differs. Their shifts cancel, so the teeth alone make the centre distance."""

from dataclasses import replace

from reportgen.engine.declarations import lookup, solved
from reportgen.engine.notation import sin
from reportgen.methods.conchoidal import rack
from reportgen.methods.conchoidal.sources import ARC_SIZING
from reportgen.methods.sizing import dimensions
from reportgen.methods.sizing.dimensions import NEAREST_MODULE, WHOLE, WHOLE_ABOVE
from reportgen.methods.sources import ISO_54

LEFT_OUT = (
    *("m_n__in_stated_housing_spur", "m_n__in_stated_housing_free_helix", "beta__to_fill_housing", "beta"),
    *("a__for_fixed_teeth", "a", "teeth_fit_housing", "shift_sum_moderate"),
)


@lookup("Normal module", "mm", table=NEAREST_MODULE, source=ISO_54, instead_of="z_1 z_2")
def m_n__for_pinion_in_housing(a, z_1, i):
    return 2 * a / (z_1 * (1 + i))


m_n__for_wheel_in_housing = m_n__for_pinion_in_housing.again("Normal module", z_1="z_2", z_2="z_1", i="(1 / i)")


@lookup("Number of teeth", table=WHOLE, source=ARC_SIZING)
def z_i__filling_housing(a, m_n, z_j):
    """The teeth of both gears fill the stated centre distance."""
    return 2 * a / m_n - z_j


z_1__hunting_from_wheel = dimensions.z_1__hunting_from_wheel

m_n__smaller = replace(
    dimensions.m_n__smaller,
    source=ARC_SIZING,
    note="The module that the face width suggests gives no correctly meshing pair with convex flanks.",
)


@lookup("Number of teeth", table=WHOLE, source=ARC_SIZING, needs="a")
def z_1__in_housing(z_1_calc):
    return z_1_calc


z_1 = dimensions.z_1


z_2__in_housing = z_i__filling_housing.for_wheel()
z_2_calc = dimensions.z_2_calc
rho_c = rack.rho_c.again(rack.rho_c.title)


@solved(
    "Tightest arc that keeps the flanks convex, in modules",
    between=("1", "100000"),
    source=ARC_SIZING,
    instead_of="rho_c",
)
def rho_cvx_star(rho_cvx_star, alpha_n, z_2, h_aP_star_1):
    """It leaves room for a pinion's shift of up to 0.5."""
    return rho_cvx_star * sin(alpha_n) - 0.5 == z_2 / 2 * (sin(alpha_n) + h_aP_star_1 / rho_cvx_star) ** 2


@lookup("Radius of the rack's arcs, in modules", table=WHOLE_ABOVE, source=ARC_SIZING)
def rho_c_star(rho_cvx_star):
    return rho_cvx_star


Delta_u = dimensions.Delta_u
