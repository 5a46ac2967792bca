"""Pint's registries. The whole one takes longer to build than a pair takes to calculate, so a short one comes first."""

import re
from functools import cache

import pint

# Each is derived in the same steps as in Pint's own file, so that both registries round alike.
_DEFINITIONS = """
micro- = 1e-6 = u-
milli- = 1e-3 = m-
centi- = 1e-2 = c-
deci- = 1e-1 = d-
deca- = 1e1 = da-
kilo- = 1e3 = k-
mega- = 1e6 = M-
giga- = 1e9 = G-
meter = [length] = m
second = [time] = s
gram = [mass] = g
kelvin = [temperature]; offset: 0 = K
radian = [] = rad
pi = 3.141592653589793
degree = pi / 180 * radian = deg
arcminute = degree / 60
arcsecond = arcminute / 60 = arcsec
percent = 0.01
minute = 60 * second = min
hour = 60 * minute = h
hertz = 1 / second = Hz
degree_Celsius = kelvin; offset: 273.15 = _ = degC
degree_Fahrenheit = 5 / 9 * kelvin; offset: 233.15 + 200 / 9 = _ = degF
newton = kilogram * meter / second ** 2 = N
pascal = newton / meter ** 2 = Pa
joule = newton * meter = J
watt = joule / second = W
poise = 0.1 * pascal * second = P
stokes = centimeter ** 2 / second = St
standard_gravity = 9.80665 * meter / second ** 2
force_kilogram = standard_gravity * kilogram = kgf
yard = 0.9144 * meter
foot = yard / 3 = ft
inch = yard / 36 = in
thou = 1e-3 * inch
grain = 64.79891 * milligram
pound = 7e3 * grain = lb
force_pound = standard_gravity * pound = lbf
pound_force_per_square_inch = force_pound / inch ** 2 = psi
kip = 1e3 * force_pound
kip_per_square_inch = kip / inch ** 2 = ksi
horsepower = 550 * foot * force_pound / second = hp
@system mks
    meter
    kilogram
    second
@end
"""

_NAMES = """
um mm cm dm m s min minute h hour Hz g kg K degC degF delta_degF rad deg arcsec percent
N daN kN MN kgf mPa Pa kPa MPa GPa J W kW MW cP cSt centistokes
microinch thou in inch ft lb lbf psi kip ksi hp
"""
COMMON_NAMES = frozenset(_NAMES.split())
"""These mean the same in both registries. Another name might be read as a prefix and a unit by the short one."""

_NAME_OR_SIGN = re.compile(r"[^\W\d]\w*|[^-0-9.*/() ]")


def registry_for(*units: str) -> pint.UnitRegistry[float]:
    is_common = all(COMMON_NAMES.issuperset(_NAME_OR_SIGN.findall(unit)) for unit in units)
    return short_registry() if is_common else _whole_registry()


@cache
def short_registry() -> pint.UnitRegistry[float]:
    return pint.UnitRegistry(_DEFINITIONS.splitlines(), system="mks")


@cache
def _whole_registry() -> pint.UnitRegistry[float]:
    return pint.UnitRegistry()
