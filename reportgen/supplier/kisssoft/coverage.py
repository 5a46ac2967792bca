"""What a KISSsoft report always states and was not read, and which of its figures were not used."""

import textwrap

from reportgen.engine.declarations import of_gear
from reportgen.spec.keys import GEARS
from reportgen.supplier.draft import PATHS, FigureCount
from reportgen.supplier.kisssoft import symbols
from reportgen.supplier.kisssoft.mesh import Mesh

_NEVER_ASSUMED = ("alpha_n", "beta", "x_1", "x_2")
"""With a default for one of these, we would report on another pair."""

_EXPECTED = {
    "a": "the centre distance",
    "d_a_i": "the tip diameter",
    "h_aP_star_i": "the rack's addendum",
    "h_fP_star_i": "the rack's dedendum",
    "rho_fP_star_i": "the rack's root radius",
    "K_A": "the application factor",
    "L_h": "the life",
    "treatment_i": "the heat treatment",
    "E_i": "the elastic modulus",
    "nu_i": "Poisson's ratio",
    "sigma_S_i": "the yield strength",
    "Ra_i": "the flank's roughness Ra",
    "Rz_H_i": "the flank's roughness Rz",
    "Rz_F_i": "the root's roughness",
    "nu_40": "the oil's viscosity at 40 °C",
    "nu_100": "the oil's viscosity at 100 °C",
    "rho_15": "the oil's density",
    "theta_oil": "the oil's temperature",
    "S_Hmin": "the required safety factor for pitting",
    "S_Fmin": "the required safety factor of the root",
}
_EXPECTED_KEYS = {
    "thickness_allowance": ("the thickness allowance", "E_sns_i E_sni_i x_E_i"),
    "material.hardness": ("the hardness", "HB_i HV_i HRC_i Z_W_i"),
}
"""Keys of a gear that state several steps."""


def name_what_was_not_read(mesh: Mesh) -> None:
    draft = mesh.draft
    for step in _NEVER_ASSUMED:
        if not draft.mentions(PATHS[step]):
            draft.doubt(step, "no line with this symbol and a fitting label was found")
    for number, gear in GEARS.items():
        for pattern, name in _EXPECTED.items():
            step = of_gear(pattern, number)
            if PATHS[step] not in draft.inputs and step not in draft.claims:
                draft.not_understood(name, step)
        for key, (name, steps) in _EXPECTED_KEYS.items():
            if f"{gear}.{key}" not in draft.inputs:
                draft.not_understood(name, " ".join(of_gear(step, number) for step in steps.split()))
    if not (draft.value("T_1") and draft.value("n_1")):
        draft.may_differ("a load that is worked out from rounded figures", "T_1 n_1")


def count_figures(mesh: Mesh) -> None:
    """Counts the numbers that stand beside a symbol."""
    draft, report = mesh.draft, mesh.report
    lines = sorted((line for lines in report.lines.values() for line in lines), key=lambda line: line.position)
    rest = [line for line in lines if line.figures and line.position not in report.taken]
    # Lines that were read and then left out are named already.
    named = " ".join([*draft.left_out, *draft.unused])
    used = [line for line in lines if line.position in report.taken and line.place not in named]
    draft.count = FigureCount(sum(line.figures for line in used), sum(line.figures for line in lines))
    draft.unused += [f"the chapter on {name}" for word, name in symbols.OTHER_CHAPTERS.items() if report.said(word)]
    places = {line.place for line in used}
    for line in rest:
        label = textwrap.shorten(line.label, 56, placeholder="…")
        draft.unused.append(f"{label} {line.place}{' again' if line.place in places else ''}")
