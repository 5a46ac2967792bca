"""ANSI/AGMA 2001-D04, and its metric edition 2101-D04."""

from reportgen.methods.interface import Standard
from reportgen.methods.rating.agma2001.assumptions import assumptions
from reportgen.methods.rating.agma2001.chapters import TOPICS
from reportgen.methods.rating.agma2001.credits import credits_claimed
from reportgen.methods.rating.agma2001.keys import GEARINGS
from reportgen.methods.rating.agma2001.material import STRESS_NUMBERS, complete_material
from reportgen.methods.rating.agma2001.other_chapters import under_agma
from reportgen.methods.rating.agma2001.other_ways import other_ways
from reportgen.methods.rating.agma2001.overview import factors_of, methods_of, symbols_of
from reportgen.methods.rating.agma2001.remedies import remedies
from reportgen.methods.rating.roles import pitting_role, root_role

_ON_BOTH = ("K_A", "K_gamma", "K_v", "K_Hbeta", "K_s_1", "K_s_2", "Y_theta", "Y_Z")
_METHODS = (
    *("search", "sizing", "geometry", "test_dimensions", "thickness", "hobbing", "chamfer", "loads", "materials"),
    *("rating", "losses", "wear", "inspection", "shift", "reserves", "comparison", "double_helical", "power_flow"),
    *("planetary", "static_strength"),
)
"""The other methods rest on steps of ISO 6336."""

STANDARD = Standard(
    topics=TOPICS,
    pitting=pitting_role(costly_factors=(*_ON_BOTH, "C_f", "Z_N_1", "Z_N_2")),
    root=root_role(costly_factors=(*_ON_BOTH, "Y_B_1", "Y_B_2", "Y_M_1", "Y_M_2", "Y_N_1", "Y_N_2")),
    load_factors=(),
    methods_followed=methods_of,
    factors=factors_of,
    assumptions=assumptions,
    credits=credits_claimed,
    best_case_of_givens=lambda _: {},
    remedies=remedies,
    other_ways=other_ways,
    gearings=GEARINGS,
    methods=_METHODS,
    adapt=under_agma,
    strengths=STRESS_NUMBERS,
    complete_material=complete_material,
    symbols=symbols_of,
    inch_sizes=True,
    favours_large_shifts=True,
)
