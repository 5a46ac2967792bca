"""The calculation in the order of the report."""

from collections.abc import Mapping

from reportgen.engine.topics import Gearing, Part, Topic
from reportgen.engine.units import Value
from reportgen.methods.conchoidal import gearing as conchoidal
from reportgen.methods.crossed import gearing as crossed
from reportgen.methods.geometry import contact, drawing, form, mesh, teeth
from reportgen.methods.geometry import figures as geometry_figures
from reportgen.methods.helical import gain as helical_gain
from reportgen.methods.inspection import fit
from reportgen.methods.inspection import wear as measured_wear
from reportgen.methods.internal import gearing as internal
from reportgen.methods.limits import backlash as backlash_limits
from reportgen.methods.limits import mesh as mesh_limits
from reportgen.methods.limits import requirements, service, worn_layer, worn_teeth
from reportgen.methods.limits import shaft as shaft_limits
from reportgen.methods.loads import forces as loads
from reportgen.methods.loads import oil, surfaces
from reportgen.methods.losses import mesh as mesh_loss
from reportgen.methods.rating.iso6336 import (
    bending,
    contact_stress,
    dynamic,
    face_load,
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
from reportgen.methods.rating.iso6336 import figures as rating_figures
from reportgen.methods.reserves import permissible_load
from reportgen.methods.scuffing import integral as scuffing
from reportgen.methods.scuffing import required_oil
from reportgen.methods.search import counts as search
from reportgen.methods.shift import limits as shift
from reportgen.methods.sizing import dimensions as sizing
from reportgen.methods.spectrum import chapters as spectrum
from reportgen.methods.test_dimensions import backlash, balls, span, tolerances
from reportgen.methods.wear import figures as wear_figures
from reportgen.methods.wear import life, sums

ANY_LOAD = "load"
"""Among the needs of a topic: a power, a torque or a speed."""
_LOADED = ("T_1", "n_1")
_RATED = (*_LOADED, "sigma_Hlim_1", "sigma_Hlim_2")

GEOMETRY = Topic(
    "geometry",
    "Geometry",
    "This chapter establishes the size and form of both gears, and that they mesh without a break and without "
    "interference.",
    (
        Part(mesh),
        Part(teeth),
        Part(form),
        Part(contact, drawing.teeth_in_mesh, geometry_figures.sliding),
        Part(mesh_limits),
        Part(shaft_limits),
    ),
    geometry=True,
)
LOADS = Topic(
    "loads",
    "Operating conditions",
    "This chapter establishes the nominal speeds and forces, and the state of flanks and oil.",
    (Part(loads), Part(surfaces), Part(oil)),
    needs=(ANY_LOAD,),
)
SIZING = Topic(
    "sizing",
    "Sizing",
    "This chapter establishes the main dimensions, each rounded to a standard size. What the spec states is kept.",
    (Part(sizing),),
    asked_by=("i",),
)
RESERVES = Topic(
    "reserves",
    "Permissible load and required oil",
    "This chapter establishes what the pair can carry, and what it needs of its oil where the spec does not say. "
    "Each is found by rating the pair again, with the same inputs and assumptions.",
    (Part(permissible_load), Part(required_oil)),
    asked_by=("T_perm", "n_FZGmin"),
)
_INVOLUTE = (
    Topic(
        "search",
        "Search",
        "This chapter establishes which of many candidates is best. Each was rated with the formulas of the chapters "
        "that follow, and those chapters rate the one that was taken.",
        (Part(search),),
        asked_by=("n_candidates",),
    ),
    SIZING,
    GEOMETRY,
    Topic(
        "inspection",
        "Inspection dimensions and tolerances",
        "This chapter establishes what the workshop measures: tooth thickness by span and over balls, the backlash "
        "that it leaves, and the flank tolerances of the accuracy grade.",
        (Part(span), Part(balls), Part(backlash), Part(backlash_limits), Part(tolerances)),
        geometry=True,
        unchecked=("j_n_min == 0 and j_n_max == 0", "Backlash", "without a thickness_allowance, the teeth have none"),
    ),
    LOADS,
    Topic(
        "load-factors",
        "Load factors",
        "This chapter establishes by how much vibration, misalignment and tooth deviations raise the nominal load. "
        "Each factor is calculated with the load that the factors before it have raised.",
        (
            Part(scope),
            Part(stiffness),
            Part(running_in),
            Part(dynamic, rating_figures.dynamic_factor),
            Part(face_load),
            Part(transverse_load),
            Part(requirements),
            Part(service),
        ),
        needs=_RATED,
    ),
    Topic(
        "pitting",
        "Pitting",
        "This chapter establishes the contact stress, the stress that the flanks bear for the required life without "
        "pitting, and the safety between the two, by method B.",
        (
            Part(contact_stress),
            Part(stress_along_path, rating_figures.contact_stress),
            Part(lubricant_film),
            Part(work_hardening),
            Part(pitting, rating_figures.flank_life),
        ),
        needs=_RATED,
        subject="Pitting",
    ),
    Topic(
        "root",
        "Tooth root strength",
        "This chapter establishes the stress in the root fillet with the load at the outer point of single contact, "
        "the stress that the root bears for the required life, and the safety between the two, by method B.",
        (Part(root_form), Part(root_stress), Part(root_factors), Part(bending, rating_figures.root_life)),
        needs=(*_RATED, "sigma_Flim_1", "sigma_Flim_2"),
        subject="Tooth root strength",
    ),
    Topic(
        "losses",
        "Mesh loss",
        "This chapter establishes the power that friction between the flanks takes at nominal load. Bearings, seals "
        "and churning oil add to it, and are not included.",
        (Part(mesh_loss),),
        needs=_LOADED,
        subject="Mesh loss",
    ),
    Topic(
        "scuffing",
        "Scuffing",
        "This chapter establishes the mean temperature of the flanks in contact, the temperature at which this oil "
        "lets the test gears scuff, and the safety between the two. It holds for mineral oil and a driving pinion.",
        (Part(scuffing),),
        needs=(*_RATED, "n_FZG"),
        subject="Scuffing",
        covers=(
            scuffing.COVERED,
            "the method needs a transverse contact ratio from 1 to under 2, about the pitch point",
        ),
    ),
    Topic(
        "wear",
        "Wear",
        "This chapter establishes where abrasive particles wear the flanks fastest, and, given a wear coefficient from "
        "tests or an inspection, by how much.",
        (Part(sums), Part(life, wear_figures.worn_layers), Part(worn_layer)),
        subject="Wear",
        asked_by=("goal", "k_w"),
        takes_on=("wear", "k_w"),
        further={"Wear": (*_LOADED, "HB_2", "h_wlim")},
    ),
    Topic(
        "measured-wear",
        "Measured wear",
        "This chapter establishes how far the measured teeth are worn, against the involute that they had when new. "
        "Each gear's point of greatest wear is worked in full, and the tables repeat those steps for every reading.",
        (Part(measured_wear), Part(worn_teeth)),
        subject="Measured wear",
        asked_by=("n_readings",),
        takes_on=("wear", "n_readings"),
        further={"The wear limit": ("w_lim",), "The hours left": ("w_lim", "t_run")},
    ),
    Topic(
        "wear-fit",
        "Predicted and measured wear",
        "This chapter establishes the coefficient with which the model of abrasive wear comes nearest to the "
        "measurements, at the nominal load.",
        (Part(fit),),
        needs=(*_LOADED, "t_run"),
        subject="The wear coefficient",
        asked_by=("n_readings",),
        further={"The wear coefficient": ("HB_1", "HB_2")},
        covers=("n_mesh_1 == 1 and n_mesh_2 == 1", "the wear model covers one mesh a turn"),
    ),
    Topic(
        "shift",
        "Choice of the profile shift",
        "This chapter establishes between which limits the sum of the shifts can be split, and what each "
        "goal makes of it.",
        (Part(shift),),
        asked_by=("goal",),
    ),
    RESERVES,
    Topic(
        "helical",
        "Helical against spur",
        "This annex establishes how much more torque this pair carries than an unshifted spur pair of the same size, "
        "at one contact stress. It enters no check.",
        (Part(helical_gain, helical_gain.comparison, helical_gain.over_helix_angle),),
        annex=True,
    ),
)

_EXTERNAL = Gearing(_INVOLUTE, ("micropitting", "flank fracture", "wear", "peak loads", "shafts", "bearings"))
GEARINGS = {
    "involute": _EXTERNAL,
    "internal": internal.from_external(_EXTERNAL),
    "conchoidal": conchoidal.GEARING,
    "crossed": crossed.GEARING,
}
_WITH_SPECTRUM = {name: spectrum.from_one_load(GEARINGS[name]) for name in ("involute", "internal")}
TOPICS = tuple(topic for gearing in (*GEARINGS.values(), *_WITH_SPECTRUM.values()) for topic in gearing.topics)
FORMULAS = tuple(dict.fromkeys(formula for topic in TOPICS for formula in topic.formulas))


def gearing_of(inputs: Mapping[str, Value]) -> Gearing:
    kind = "internal" if inputs.get("internal_2") == "yes" else inputs.get("kind", "involute")
    return (_WITH_SPECTRUM if "n_bins" in inputs else GEARINGS)[kind]
