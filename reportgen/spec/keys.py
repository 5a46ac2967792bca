"""Every key of a spec: what it takes, the step that it states, and its default."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from reportgen.spec.kinds import YES_NO, Choice, Hardness, Kind, Measure, ModulesOrLength, Text


@dataclass(frozen=True)
class Key:
    name: str
    title: str
    kind: Kind | None = None
    step: str = ""
    """Ends in `_i` for a step of each gear."""
    default: str = ""
    """As it would be typed."""
    required: bool = False
    """Required wherever its parent is written as a mapping."""
    several: int = 1
    """The longest list that it takes."""
    rows: int = 0
    """It takes a list of up to so many mappings of its keys. Their paths hold the row's number, from 1."""
    keys: tuple["Key", ...] = ()


TREATMENTS = (
    "normalized",
    "through-hardened",
    "case-hardened",
    "induction-hardened",
    "nitrided",
    "nitrocarburized",
    "grey-cast-iron",
    "ferritic-nodular-iron",
    "pearlitic-nodular-iron",
)
_TREATMENT = Choice(
    TREATMENTS,
    {
        "quenched and tempered": "through-hardened",
        "carburized": "case-hardened",
        "case-carburized": "case-hardened",
        "flame-hardened": "induction-hardened",
        "cast iron": "grey-cast-iron",
        "grey iron": "grey-cast-iron",
    },
)
_LENGTH = Measure("mm", 0.01, 50_000, usual=(0.1, 15_000))
_LENGTH_OR_ZERO = Measure("mm", 0, 50_000)
_ROUGHNESS = Measure("um", 0.001, 50_000, usual=(0.05, 100))
_STRENGTH = Measure("MPa", 1e-6, 1e7)
_VISCOSITY = Measure("cSt", 1, 20_000, usual=(2, 5000))
_SAFETY = Measure("", 0.1, 100, usual=(0.8, 6))

_RACK = Key(
    "basic_rack",
    "Basic rack",
    Choice((*"ABCD", "conchoidal-1", "conchoidal-2", "conchoidal-3"), {f"ISO 53 {rack}": rack for rack in "ABCD"}),
    "rack_i",
    keys=(
        Key("addendum", "Addendum of the rack, in modules", Measure("", 0.1, 3), "h_aP_star_i", required=True),
        Key("dedendum", "Dedendum of the rack, in modules", Measure("", 0.1, 3), "h_fP_star_i", required=True),
        Key("root_radius", "Root radius of the rack, in modules", Measure("", 0, 1), "rho_fP_star_i", required=True),
    ),
)

_ARC = Key("arc_radius", "Radius of the rack's arc, in modules or as a length", ModulesOrLength())

_DOCUMENT = tuple(
    Key(name, title, Text())
    for name, title in {
        "title": "Title",
        "number": "Document number",
        "revision": "Revision",
        "date": "Date",
        "project": "Project",
        "customer": "Customer",
        "author": "Prepared by",
        "checker": "Checked by",
        "approver": "Approved by",
        "logo": "Logo: a PNG, JPEG or SVG file in or below the spec's folder",
        "notes": "Notes",
    }.items()
)

_REVISIONS = Key(
    "revisions",
    "Table of revisions",
    rows=200,
    keys=(
        Key("revision", "Revision", Text(), required=True),
        Key("date", "Date", Text()),
        Key("description", "What changed", Text()),
        Key("author", "Changed by", Text()),
    ),
)

_PAIR = (
    Key(
        "kind", "Kind of gearing", Choice(("involute", "conchoidal", "crossed"), {"crossed helical": "crossed"}), "kind"
    ),
    Key("normal_module", "Normal module", Measure("mm", 0.001, 20_000, usual=(0.1, 70)), "m_n"),
    Key("diametral_pitch", "Normal diametral pitch", Measure("1/in", 0.127, 2540, usual=(0.35, 260)), "P_nd"),
    Key("pressure_angle", "Normal pressure angle", Measure("deg", 10, 35, usual=(10, 35)), "alpha_n", "20 deg"),
    Key(
        "helix_angle",
        "Helix angle",
        Measure(
            "deg", 0, 60, usual=(1, 60), if_negative="write the angle without a sign, and the hand under pinion.hand"
        ),
        "beta",
        "0 deg",
    ),
    Key("centre_distance", "Centre distance", _LENGTH, "a"),
    Key("tip_shortening", "Tip shortening", YES_NO, "tip_shortening", "yes"),
    _RACK,
    _ARC,
    Key("reference_pressure_angle", "Pressure angle of the involute pair", Measure("deg", 10, 35), "alpha_ref"),
    Key(
        "accuracy",
        "Accuracy",
        keys=(
            Key("grade", "Accuracy grade", Measure("", 0, 12, whole=True), "A", "7"),
            Key(
                "standard",
                "Accuracy standard",
                Choice(("ISO 1328-1:2013", "ISO 1328-1:1995"), {"ISO 1328:1995": "ISO 1328-1:1995"}),
                "accuracy_standard",
                "ISO 1328-1:2013",
            ),
        ),
    ),
    Key(
        "web",
        "Web and rim, where the gears are not solid",
        keys=(
            Key(
                "thickness_ratio",
                "Web thickness over face width",
                Measure("", 0.01, 5, usual=(0.1, 5)),
                "b_s_star",
                required=True,
            ),
            Key("rim_thickness", "Rim thickness at the web", _LENGTH, "s_R_web", required=True),
        ),
    ),
)

_MATERIAL = (
    Key("name", "Material", Text(), "material_i"),
    Key("treatment", "Treatment", _TREATMENT, "treatment_i"),
    Key("sigma_Hlim", "Endurance limit of the flank", replace(_STRENGTH, usual=(200, 1900)), "sigma_Hlim_i"),
    Key("sigma_Flim", "Endurance limit of the root", replace(_STRENGTH, usual=(35, 650)), "sigma_Flim_i"),
    Key("hardness", "Surface hardness", Hardness()),
    Key("yield_strength", "Yield or 0.2 % proof strength", replace(_STRENGTH, usual=(150, 2500)), "sigma_S_i"),
    Key("elastic_modulus", "Modulus of elasticity", Measure("MPa", 100, 1_000_000, usual=(1000, 250_000)), "E_i"),
    Key("poisson", "Poisson's ratio", Measure("", 0, 0.5, usual=(0.15, 0.5)), "nu_i", "0.3"),
    Key("density", "Density", Measure("kg/m**3", 500, 25_000, usual=(900, 9000)), "rho_i"),
)

_GEAR = (
    Key(
        "teeth",
        "Number of teeth",
        Measure("", 3, 10_000, whole=True, if_negative="write a positive count; a ring gear is marked by 'internal'"),
        "z_i",
    ),
    Key("internal", "Internal teeth", YES_NO, "internal_i"),
    Key("face_width", "Face width", _LENGTH, "b_i"),
    Key("profile_shift", "Profile shift coefficient", Measure("", -5, 5), "x_i"),
    Key("helix_angle", "Helix angle", Measure("deg", -85, 85), "beta_i"),
    _ARC,
    Key("tip_diameter", "Tip diameter", _LENGTH, "d_a_i"),
    Key("inner_diameter", "Inner diameter of the rim, 0 if solid", _LENGTH_OR_ZERO, "d_i_i", "0 mm"),
    _RACK,
    Key("thickness_allowance", "Tooth thickness allowance, or upper and lower", Measure("mm", -500, 500), several=2),
    Key("span_teeth", "Number of teeth spanned", Measure("", 1, 5000, whole=True), "k_i"),
    Key("ball_diameter", "Ball diameter", _LENGTH, "D_M_i"),
    Key("tip_relief", "Tip relief", Measure("um", 0, 50_000, usual=(1, 500)), "C_a_i"),
    Key(
        "roughness",
        "Roughness",
        keys=(
            Key("flank_Rz", "Flank roughness Rz", _ROUGHNESS, "Rz_H_i"),
            Key("flank_Ra", "Flank roughness Ra", _ROUGHNESS, "Ra_i"),
            Key("root_Rz", "Root roughness Rz", _ROUGHNESS, "Rz_F_i", "20 um"),
        ),
    ),
    Key("material", "Material", Text(), "material_i", keys=_MATERIAL),
    Key("meshes_per_turn", "Meshes of a flank in one turn", Measure("", 1, 50, whole=True), "n_mesh_i", "1"),
    Key("reversed_bending", "Reversed bending", YES_NO, "reversed_i", "no"),
    Key(
        "drawing",
        "The control chord of the drawing, for an inspection",
        keys=(
            Key("depth", "Depth of the control chord below the tip", _LENGTH, "h_dr_i", required=True),
            Key("thickness", "Control chord, or its two limits", _LENGTH, several=2, required=True),
        ),
    ),
)

_WHEEL_ONLY = (
    Key("outer_diameter", "Outer diameter", _LENGTH, "d_o_2"),
    Key(
        "cutter",
        "The shaper cutter of a ring",
        keys=(
            Key("teeth", "Number of teeth of the cutter", Measure("", 6, 10_000, whole=True), "z_0", required=True),
            Key("profile_shift", "Profile shift coefficient of the cutter", Measure("", -5, 5), "x_0"),
        ),
    ),
)

_PINION_ONLY = (
    Key("hand", "Hand of the pinion's helix", Choice(("left", "right"), {"LH": "left", "RH": "right"}), "hand"),
    Key(
        "shaft",
        "The pinion's shaft, for the face load factor",
        keys=(
            Key("diameter", "Shaft diameter", _LENGTH, "d_sh", required=True),
            Key("bearing_span", "Bearing span", _LENGTH, "l", required=True),
            Key("offset", "Offset of the pinion from mid-span", _LENGTH_OR_ZERO, "s", required=True),
            Key("arrangement", "Shaft arrangement", Choice(tuple("abcde")), "arrangement"),
            Key("integral", "Pinion in one piece with its shaft", YES_NO, "integral", "yes"),
        ),
    ),
)

_OTHER_FLANK = "write it without a sign; rate the loads on the other flank in a spec of their own"
_LOAD = (
    Key("power", "Power", Measure("kW", 1e-9, 1e6), "P"),
    Key("torque", "Pinion torque", Measure("N*m", 1e-6, 1e9), "T_1"),
    Key("speed", "Pinion speed", Measure("1/min", 1e-4, 1e6), "n_1"),
    Key("application_factor", "Application factor", Measure("", 1, 10, usual=(1, 3.5)), "K_A", "1"),
    Key("life", "Required life", Measure("h", 1e-6, 1e7), "L_h", "20000 h"),
    Key(
        "spectrum",
        "Load spectrum, or the name of its table",
        Text(),
        rows=100_000,
        keys=(
            Key("share", "Share of the life", Measure("", 0, 1, if_above="write it like 70 % or 0.7"), required=True),
            Key("torque", "Pinion torque", Measure("N*m", 0, 1e9, if_negative=_OTHER_FLANK), required=True),
            Key("speed", "Pinion speed", Measure("1/min", 0, 1e6, if_negative=_OTHER_FLANK)),
        ),
    ),
)

_LUBRICANT = (
    Key("viscosity_40", "Viscosity at 40 °C", _VISCOSITY, "nu_40"),
    Key("viscosity_100", "Viscosity at 100 °C", _VISCOSITY, "nu_100"),
    Key("viscosity", "Viscosity at working temperature", _VISCOSITY, "nu_oil"),
    Key("density", "Oil density at 15 °C", Measure("kg/m**3", 600, 2000, usual=(780, 1150)), "rho_15"),
    Key("temperature", "Oil temperature", Measure("degC", -50, 250, usual=(-30, 140)), "theta_oil", "70 degC"),
    Key("fzg_stage", "Failure load stage in the FZG test A/8.3/90", Measure("", 1, 14, whole=True), "n_FZG"),
    Key(
        "supply", "Oil supply", Choice(("bath", "spray"), {"dip": "bath", "injection": "spray"}), "lubrication", "bath"
    ),
)

_RATING = (
    Key("standard", "Rating standard", Choice(("ISO 6336:2019", "ISO 6336:2006")), "standard", "ISO 6336:2019"),
    Key("min_pitting_safety", "Least pitting safety", _SAFETY, "S_Hmin", "1.0"),
    Key("min_bending_safety", "Least bending safety", _SAFETY, "S_Fmin", "1.4"),
    Key("min_scuffing_safety", "Least scuffing safety", _SAFETY, "S_intmin", "1.5"),
    Key("run_in", "Flanks are run in", YES_NO, "run_in", "yes"),
    Key("root_form", "Root form", Choice(("nominal", "generated")), "root_form", "nominal"),
    Key("long_life_factor", "Life factor at 10¹⁰ cycles", Measure("", 0.85, 1), "f_NT", "0.85"),
    Key(
        "flank_modification",
        "Flank modification credited for pitting",
        Choice(("none", "by-experience", "by-simulation")),
        "flank_modification",
        "none",
    ),
    Key(
        "helix_modification",
        "Helix modification",
        Choice(("none", "end-relief", "crowning", "full-crowning", "helix-correction", "correction-and-crowning")),
        "helix_modification",
        "none",
    ),
)

_SIZING = (
    Key("ratio", "Required gear ratio", Measure("", 1, 30), "i", required=True),
    Key("ratio_tolerance", "Tolerance of the ratio", Measure("", 0, 0.25), "e_ratio", "3 %"),
    Key("width_ratio", "Face width over centre distance", Measure("", 0.05, 2), "psi_ba", "0.315"),
    Key("width_to_module", "Face width over module, least and greatest", Measure("", 3, 100), several=2),
    Key("overlap_ratio", "Intended overlap ratio", Measure("", 0, 6), "eps_beta0", "1.1"),
    Key("hunting_tooth", "Hunting tooth", YES_NO, "hunting_tooth"),
)

_SHIFT = (
    Key("goal", "Goal of the profile shift", Choice(("wear", "sliding", "bending", "loss")), "goal"),
    Key("min_tip_thickness", "Least tip thickness, in modules", Measure("", 0, 1.5), "s_anlim_star", "0.4"),
    Key("sum", "Sum of the profile shift coefficients", Measure("", -5, 5), "x_sum"),
)

_WEAR = (
    Key("coefficient", "Wear coefficient", Measure("", 1e-15, 1e-2), "k_w", required=True),
    Key("limit", "Permissible sum of the worn layers", Measure("mm", 1e-4, 500), "h_wlim"),
)

_INSPECTION = (
    Key("measurements", "Table of measured thicknesses", Text(), required=True),
    Key("limit", "Permissible wear of the chord", Measure("mm", 1e-4, 500), "w_lim"),
    Key("hours_run", "Hours run", Measure("h", 1e-3, 1e7), "t_run"),
)

_SEARCH = (
    Key("vary", "Keys to vary, each with a list or with from, to and step", required=True),
    Key("require", "Ranges that steps must keep, by step id"),
    Key("maximise", "The step to make greatest", Text()),
    Key("minimise", "The step to make least", Text()),
)

SPEC = Key(
    "",
    "Spec",
    keys=(
        Key("format", "Format of the spec", Choice(("1",))),
        Key("document", "Title block", keys=(*_DOCUMENT, _REVISIONS)),
        Key("pair", "What both gears share", keys=_PAIR),
        Key("pinion", "The smaller gear", keys=_GEAR + _PINION_ONLY),
        Key("wheel", "The larger gear", keys=_GEAR + _WHEEL_ONLY),
        Key("load", "Nominal load, at the pinion", keys=_LOAD),
        Key("lubricant", "Mineral oil", keys=_LUBRICANT),
        Key("rating", "Options of the rating", keys=_RATING),
        Key("sizing", "Sizes the pair from its load", keys=_SIZING),
        Key("shift", "Chooses the profile shifts", keys=_SHIFT),
        Key("wear", "Estimates abrasive wear", keys=_WEAR),
        Key("inspection", "Finds the wear of gears in service from measurements", keys=_INSPECTION),
        Key("search", "Rates every combination of some values, and takes the best", keys=_SEARCH),
        Key("accept", "Warnings that an engineer accepts, by their code, each with the reason"),
        Key("given", "Values that replace steps, by step id"),
        Key("claims", "A supplier's figures to check, by step id"),
    ),
)


def all_keys(parent: Key = SPEC, path: str = "") -> Iterator[tuple[str, Key]]:
    """Every key with its dotted path, in the order written above."""
    for key in parent.keys:
        yield path + key.name, key
        yield from all_keys(key, f"{path}{key.name}.")


KEYS = dict(all_keys())
