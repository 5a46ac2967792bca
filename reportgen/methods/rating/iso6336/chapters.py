"""The chapters of a rating to ISO 6336."""

from reportgen.engine.topics import Part, Topic
from reportgen.methods.limits import requirements, service
from reportgen.methods.rating.iso6336 import (
    bending,
    contact_stress,
    dynamic,
    face_load,
    figures,
    lubricant_film,
    pitting,
    root_factors,
    root_form,
    root_stress,
    running_in,
    scope,
    stiffness,
    stress_along_path,
    transverse_load,
    work_hardening,
)
from reportgen.methods.rating.needs import RATED

LOAD_FACTORS = Topic(
    id="load-factors",
    title="Load factors",
    opening="This chapter determines by how much vibration, misalignment and tooth deviations raise the nominal load. "
    "Each factor is calculated with the load that the factors before it have raised.",
    parts=(
        Part(scope),
        Part(stiffness),
        Part(running_in),
        Part(dynamic, figures.dynamic_factor),
        Part(face_load),
        Part(transverse_load),
        Part(requirements),
        Part(service),
    ),
    needs=RATED,
)
PITTING = Topic(
    id="pitting",
    title="Pitting",
    opening="This chapter determines the contact stress, the stress that the flanks withstand for the required life "
    "without pitting, and the resulting safety factor, by method B.",
    parts=(
        Part(contact_stress),
        Part(stress_along_path, figures.contact_stress),
        Part(lubricant_film),
        Part(work_hardening),
        Part(pitting, figures.flank_life),
    ),
    needs=RATED,
    subject="Pitting",
)
ROOT = Topic(
    id="root",
    title="Tooth root strength",
    opening="This chapter determines the stress in the root fillet with the load at the outer point of single "
    "contact, the stress that the root withstands for the required life, and the resulting safety factor, by method B.",
    parts=(Part(root_form), Part(root_stress), Part(root_factors), Part(bending, figures.root_life)),
    needs=(*RATED, "sigma_Flim_1", "sigma_Flim_2"),
    subject="Tooth root strength",
)
