"""The chapters of a rating to AGMA."""

from reportgen.engine.topics import NotChecked, Part, Scope, Topic
from reportgen.methods.interface import ANY_LOAD, LOADED
from reportgen.methods.limits import requirements, service
from reportgen.methods.rating.agma2001 import (
    bending,
    bending_geometry,
    contact,
    dynamic,
    figures,
    load_distribution,
    pitting,
    pitting_geometry,
    rim,
    scope,
    stress_numbers,
)

_RATED = (*LOADED, "treatment_1", "treatment_2")

STRESS_NUMBERS = Topic(
    id="stress-numbers",
    title="Allowable stress numbers",
    opening="This chapter determines the stresses that each material withstands for 10⁷ load cycles in one direction, "
    "at a reliability of 99 %. They hold only if the material meets what AGMA requires of its grade.",
    parts=(Part(stress_numbers),),
    needs=(ANY_LOAD,),
)
LOAD_FACTORS = Topic(
    id="load-factors",
    title="Load factors",
    opening="This chapter determines by how much vibration and misalignment raise the nominal load. The factors are "
    "empirical, and do not depend on the load.",
    parts=(
        Part(scope),
        Part(dynamic, figures.dynamic_factor),
        Part(load_distribution),
        Part(requirements).changed({"scuffing_required": {}}),
        Part(service).changed({"oil_suits_speed": {}}),
    ),
    needs=_RATED,
)
GEOMETRY_FACTORS = Topic(
    id="geometry-factors",
    title="Geometry factors",
    opening="This chapter determines how the form of the teeth affects the two stresses: through the curvature of the "
    "flanks, and through the section of the root at which a parabola of equal strength touches the fillet.",
    parts=(Part(contact), Part(pitting_geometry), Part(bending_geometry), Part(rim)),
    needs=_RATED,
)
PITTING = Topic(
    id="pitting",
    title="Pitting",
    opening="This chapter determines the contact stress, the stress that the flanks withstand for the required life "
    "without pitting, and the resulting safety factor.",
    parts=(Part(pitting, figures.flank_life),),
    needs=_RATED,
    subject="Pitting",
    covers=Scope("Z_I > 0", "AGMA 908 has no geometry factor for this contact ratio"),
)
ROOT = Topic(
    id="root",
    title="Tooth root strength",
    opening="This chapter determines the bending stress in the root, the stress that the root withstands for the "
    "required life, and the resulting safety factor.",
    parts=(Part(bending, figures.root_life),),
    needs=_RATED,
    subject="Tooth root strength",
    covers=Scope("Y_J_1 > 0 and Y_J_2 > 0 and Z_I > 0", "AGMA 908 has no geometry factor for this contact ratio"),
    unchecked=NotChecked("m_Bthin > 0", "The root on the thin rim", "AGMA has no rim thickness factor for it"),
)
TOPICS = (STRESS_NUMBERS, LOAD_FACTORS, GEOMETRY_FACTORS, PITTING, ROOT)
