"""The chapters of a rating to DIN 3990: those of ISO 6336:2006, with the differences put in."""

from dataclasses import replace

from reportgen.engine.declarations import Declaration, Formula, Rule
from reportgen.engine.gears import stem_of
from reportgen.engine.topics import Scheme
from reportgen.methods.adapting import all_rewritten
from reportgen.methods.rating.din3990 import flank, load_factors, root
from reportgen.methods.rating.din3990.citations import cited_under_din
from reportgen.methods.rating.iso6336.chapters import LOAD_FACTORS, PITTING, ROOT
from reportgen.methods.sources import EDITION_2006, EDITION_2019


def _as_in_2006(declaration: Declaration) -> Declaration | None:
    if EDITION_2019 in declaration.when:
        return None
    conditions = [one for one in declaration.when.split(" and ") if one != EDITION_2006]
    return replace(declaration, when=" and ".join(conditions))


def _with_borrowed_limit(declaration: Declaration) -> Declaration:
    """No open text gives the ranges of DIN 3990, so those of ISO 6336 stand in, and say so."""
    if isinstance(declaration, Rule) and "ISO 6336" in declaration.note and "DIN 3990" not in declaration.note:
        return replace(declaration, note=f"{declaration.note} We take the same limit for DIN 3990.")
    return declaration


_CHANGED = Scheme((LOAD_FACTORS, PITTING, ROOT), ()).changed(load_factors, flank, root)
TOPICS = all_rewritten(all_rewritten(_CHANGED.topics, _as_in_2006), _with_borrowed_limit)


def with_other_methods(scheme: Scheme) -> Scheme:
    """The other methods are written for ISO 6336. They too get DIN's citations, and do without its rim factor."""
    return replace(scheme, topics=all_rewritten(scheme.topics, _beside_din))


def _beside_din(declaration: Declaration) -> Declaration:
    if not isinstance(declaration, Formula):
        # A rule on the rim asks for that factor only to learn whether the root is rated.
        return declaration.renamed(lambda step: step.replace("Y_B_", "sigma_F0_"))
    if stem_of(declaration.id) == "sigma_Fa":
        return declaration.with_term(f" * Y_B_{declaration.id[-1]}", "")
    if declaration.id == "Z_beta":
        # The annex on helical gears has this step too, for a pair that is not rated.
        return replace(flank.Z_beta, needs=declaration.needs)
    if declaration.id == "theta_ISO":
        note = f"{declaration.note} The `Z_beta` of ISO 6336 is the inverse of that of DIN 3990."
        return replace(declaration.with_term(" * Z_beta", " / Z_beta"), note=note)
    return cited_under_din(declaration)
