"""ISO 6336, in its editions of 2006 and 2019."""

from functools import cache

from reportgen.engine.topics import Part
from reportgen.methods.interface import Standard
from reportgen.methods.rating.iso6336.assumptions import assumptions, stiffest_shaft
from reportgen.methods.rating.iso6336.chapters import LOAD_FACTORS, PITTING, ROOT
from reportgen.methods.rating.iso6336.credits import credits_claimed
from reportgen.methods.rating.iso6336.other_ways import other_ways
from reportgen.methods.rating.iso6336.overview import factors_of, methods_of
from reportgen.methods.rating.iso6336.remedies import remedies
from reportgen.methods.rating.roles import pitting_role, root_role

_ON_BOTH = ("K_A", "K_gamma", "K_v", "K_Hbeta")


@cache
def _damage_parts() -> tuple[Part, Part]:
    # Imported late: only a spectrum needs them.
    from reportgen.methods.rating.iso6336 import flank_damage, root_damage

    return Part(flank_damage), Part(root_damage)


STANDARD = Standard(
    topics=(LOAD_FACTORS, PITTING, ROOT),
    pitting=pitting_role(costly_factors=(*_ON_BOTH, "K_Halpha", "Z_B", "Z_D", "Z_NT_1", "Z_NT_2", "Z_L", "Z_v", "Z_R")),
    root=root_role(costly_factors=(*_ON_BOTH, "K_Falpha", "Y_B_1", "Y_B_2", "Y_M_1", "Y_M_2", "Y_X_1", "Y_X_2")),
    load_factors=("K_v", "K_Hbeta", "K_Halpha"),
    methods_followed=methods_of,
    factors=factors_of,
    damage_parts=_damage_parts,
    assumptions=assumptions,
    credits=credits_claimed,
    best_case_of_givens=stiffest_shaft,
    remedies=remedies,
    other_ways=other_ways,
)
