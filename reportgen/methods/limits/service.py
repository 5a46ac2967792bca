"""Loads, speeds and oils with which the rating gives a number, but the drive would not last."""

from reportgen.engine.declarations import rule
from reportgen.engine.notation import Q, pi

TITLE = "Limits of service"


@rule("Shaft", "unlikely_value", "warning")
def shaft_carries_torque(T_1, d_sh):
    """A shaft of {d_sh} is too thin for a torque of {T_1}: its nominal shear stress is over 300 MPa. Check
    pinion.shaft.diameter."""
    return 16 * T_1 / (pi * d_sh**3) <= Q(300, "MPa")


@rule("Roughness", "unlikely_value", "warning", concerns="Z_R")
def roughness_of_one_surface_i(Rz_H_i, Ra_i):
    """The {gear}'s flank has an Rz of {Rz_H_i} and an Ra of {Ra_i}. On a machined surface, Rz is 3 to 12 times Ra."""
    return 2.5 * Ra_i <= Rz_H_i <= 15 * Ra_i


@rule("Oil supply", "unlikely_value", "warning", when="lubrication == 'bath'", if_stated="lubrication")
def bath_keeps_up(v):
    """At {v}, the teeth throw off the oil of a bath before they mesh. Above 25 m/s, spray is usual."""
    return v <= Q(25, "m/s")


@rule("Oil", "unlikely_value", "warning", when="v > Q(20, 'm/s')", concerns="Z_L")
def oil_suits_speed(nu_40):
    """An oil of {nu_40} at 40 °C is too thick for {v}, and would overheat. In the rating, this viscosity still raises
    the safety factor."""
    return nu_40 <= Q(510, "cSt")


@rule("Speed", "slow_speed", "info")
def film_forms(v):
    """At {v}, hardly any oil film forms, and wear may end the life before pitting does."""
    return v >= Q(0.5, "m/s")
