"""The life curves of DIN 3990 under a load spectrum. They are level beyond the endurance limit."""

from dataclasses import replace

from reportgen.engine.declarations import Declaration, Formula, named_in
from reportgen.engine.gears import stem_of
from reportgen.engine.topics import Part
from reportgen.methods.adapting import rewritten
from reportgen.methods.rating.din3990 import flank
from reportgen.methods.rating.din3990.sources import LEVEL_CURVE
from reportgen.methods.spectrum.damage import at_any_life

_OWN_FACTORS = ("Z_Wstat", "Z_X")
_ON_THE_SLOPE_BEYOND = ("t_HSL", "t_FSL")


def with_din_curve(part: Part) -> Part:
    """From the part of ISO 6336 for the flank or for the root."""
    return rewritten(_with_own_factors(part), _level)


def _with_own_factors(part: Part) -> Part:
    """DIN's ways to these steps take the place of the first of ISO's, and the others are left out."""
    if not (replaced := [name for name, one in part.named.items() if stem_of(one.id) in _OWN_FACTORS]):
        return part
    own = {
        name: at_any_life(one, needs="")
        for name, one in named_in(flank).items()
        if isinstance(one, Formula) and stem_of(one.id) in _OWN_FACTORS
    }
    return part.changed({name: own if name == replaced[0] else {} for name in replaced})


def _level(declaration: Declaration) -> Declaration | None:
    if any(stem_of(step) in _ON_THE_SLOPE_BEYOND for step in (declaration.id, *declaration.reads)):
        return None
    if isinstance(declaration, Formula) and "f_NT" in declaration.reads:
        return replace(declaration.with_term("f_NT * ", ""), source=LEVEL_CURVE)
    return declaration
