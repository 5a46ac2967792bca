"""Names that people give to keys: other words for the same thing, and other quantities that a hint must not hide."""

import re
from typing import NamedTuple

from reportgen.spec.kinds import folded

_OTHER_WORDS = {
    "normal_module": "m, module, modul, Normalmodul",
    "diametral_pitch": "normal diametral pitch, DP",
    "pressure_angle": "normal pressure angle, Eingriffswinkel",
    "double_helical": "herringbone, double helix, Doppelschrägverzahnung, Pfeilverzahnung",
    "gap_width": "gap, groove width, Nutbreite",
    "helix_angle": "helix, Schrägungswinkel",
    "centre_distance": "working centre distance, operating centre distance, Achsabstand",
    "basic_rack": "reference profile, rack profile, Bezugsprofil",
    "kind": "type",
    "driving": "driver, driving gear, drives",
    "accuracy": "quality, accuracy grade, Qualität",
    "pinion": "Ritzel",
    "wheel": "gear, Rad",
    "teeth": "tooth, number of teeth, tooth count, num teeth, Zähnezahl",
    "face_width": "width, face, Zahnbreite",
    "profile_shift": "shift, profile shift coefficient, addendum modification coefficient, Profilverschiebungsfaktor",
    "tip_diameter": "Kopfkreisdurchmesser",
    "inner_diameter": "bore, bore diameter",
    "thickness_allowance": "allowance, allowances, tooth thickness allowance",
    "hand": "helix hand, hand of helix, helix direction",
    "material": "Werkstoff",
    "treatment": "heat treatment",
    "hardness": "surface hardness",
    "elastic_modulus": "Young's modulus, youngs modulus, modulus of elasticity",
    "poisson": "Poisson's ratio, poissons ratio, poisson ratio",
    "power": "nominal power, Leistung",
    "torque": "pinion torque, nominal torque",
    "speed": "rpm, pinion speed, pinion rpm, angular velocity, angular speed, omega",
    "wheel_torque": "gear torque, T_2",
    "wheel_speed": "wheel rpm, gear speed, gear rpm, n_2",
    "application_factor": "service factor, overload factor, Anwendungsfaktor",
    "life": "lifetime, service life, required life, life hours, Lebensdauer",
    "lubricant": "oil, lubrication",
    "temperature": "oil temperature",
    "min_pitting_safety": "pitting safety",
    "min_bending_safety": "bending safety",
    "min_scuffing_safety": "scuffing safety",
    "transmission_accuracy": "quality number, AGMA quality, Q_v, A_v",
    "agma_grade": "grade, metallurgical grade",
    "s_ac": "allowable contact stress number",
    "s_at": "allowable bending stress number",
}
_KEY_BY_WORD = {folded(word): key for key, words in _OTHER_WORDS.items() for word in words.split(", ")}


class OtherQuantity(NamedTuple):
    path: str
    """A pattern for the section and the name, as `folded` writes them."""
    fix: str
    instead: str = ""
    """The key of that section which the fix names."""


_GEAR = r"(pinion|wheel)\."
_TEETH = r"(pair|pinion|wheel)\."
_OTHER_QUANTITIES = (
    OtherQuantity(
        _TEETH + "(transversemodule|mt|stirnmodul)",
        "state pair.normal_module, which is the transverse module times the cosine of the helix angle",
        "normal_module",
    ),
    OtherQuantity(
        _TEETH + "(axialmodule|mx)",
        "state pair.normal_module, which is the axial module times the sine of the helix angle",
        "normal_module",
    ),
    OtherQuantity(
        _TEETH + "transverse(diametralpitch|dp)",
        "state pair.diametral_pitch, which is the normal one: the transverse one divided by the cosine of the helix "
        "angle",
        "normal_module",
    ),
    OtherQuantity(
        _TEETH + "(normal|transverse)?(circular)?pitch",
        "state pair.normal_module, which is the normal circular pitch divided by π; or pair.diametral_pitch",
        "normal_module",
    ),
    OtherQuantity(
        _TEETH + "(transversepressureangle|alphat)",
        "state the normal one as pair.pressure_angle: its tangent is that of the transverse one times the cosine of "
        "the helix angle",
    ),
    OtherQuantity(
        _TEETH + "((working|operating)(transverse|normal)?pressureangle|alphawt?)",
        "remove it, since it follows from the centre distance; pair.pressure_angle is that of the rack",
    ),
    OtherQuantity(_TEETH + "leadangle", "state pair.helix_angle, which is 90° less the lead angle"),
    OtherQuantity(
        _TEETH + "(normal|circumferential)?backlash",
        "the backlash is a result: state each gear's thickness_allowance, and a wider pair.centre_distance if there is "
        "one",
    ),
    OtherQuantity(
        _GEAR + "(pitch|reference|root|base)?diameter",
        "remove it: the reference, base and root diameters are results, which a supplier may state under claims",
    ),
    OtherQuantity(
        _GEAR + "(outer|outside)diameter",
        "the outside diameter of external teeth is tip_diameter; wheel.outer_diameter is the rim of a ring",
    ),
    OtherQuantity(
        _GEAR + "(addendum|dedendum|(tooth|whole)?depth)",
        "state tip_diameter, or the proportions of the rack in modules under basic_rack",
    ),
    OtherQuantity(
        _GEAR + "(tooth)?thickness", "state profile_shift and thickness_allowance, from which the thickness follows"
    ),
    OtherQuantity(_GEAR + "roughness.rootra", "state root_Rz, which is about 6 times Ra"),
    OtherQuantity(
        _GEAR + "material.(sigma(h|f)p?|(allowable|permissible).*stress)",
        "state the endurance limits sigma_Hlim and sigma_Flim; the stresses and the permissible ones are results; "
        "under AGMA, state s_ac and s_at",
    ),
    OtherQuantity(_GEAR + "material.sigmaflimb", "this limit is about twice sigma_Flim: state it as sigma_FE"),
    OtherQuantity(
        _GEAR + "material.((ultimate)?(tensile)?strength|rm|sigmab)",
        "remove it: the rating is based on sigma_Hlim, sigma_Flim and the hardness of the flank",
    ),
    OtherQuantity(
        _TEETH + "web.(web)?thickness", "state thickness_ratio, which is the web's thickness divided by the face width"
    ),
    OtherQuantity(r"wheel\.torque", "state it as load.wheel_torque"),
    OtherQuantity(r"wheel\.(speed|rpm)", "state it as load.wheel_speed"),
    OtherQuantity(r"wheel\.shaft", "remove it: only the pinion's shaft is calculated"),
    OtherQuantity(
        r"load\.((in|out)put|motor|driven|driving)(torque|speed|rpm)|load\.(drehmoment|drehzahl)",
        "say which gear has it: torque and speed are the pinion's, wheel_torque and wheel_speed the wheel's",
    ),
    OtherQuantity(
        r"load\.(peak|max|maximum|starting|stall)(torque|power)",
        "state the pinion's greatest torque as peak_torque; a frequent one belongs in a bin of load.spectrum",
    ),
    OtherQuantity(
        r"load\.(load|life)?cycles",
        "state life in hours: the pinion's load cycles divided by 60 times its speed in rpm",
    ),
    OtherQuantity(
        r"load\.spectrum\.(wheel|gear|output)(torque|speed)",
        "a spectrum states the pinion's load: divide the wheel's torque by the gear ratio, and multiply its speed by "
        "it",
    ),
    OtherQuantity(
        r"load\.((in|out)put|motor)power", "state power: the rating takes it to be the same at both gears", "power"
    ),
    OtherQuantity(r"pair\.driven(gear)?", "name the other gear, as driving: pinion or wheel"),
    OtherQuantity(
        r"lubricant\.viscosity(at)?(?!40$|100$)[0-9]+c?",
        "state viscosity_40 or viscosity_100, for 40 or 100 °C; or viscosity, for the working temperature",
    ),
    OtherQuantity(
        r"lubricant\.dynamicviscosity", "state the kinematic viscosity, which is the dynamic one divided by the density"
    ),
    OtherQuantity("rack", "racks are not covered: rate a wheel with many teeth, such as 1000, in its place", "wheel"),
)


def key_called(name: str) -> str:
    """The key for which this is another word, or else the name itself."""
    return _KEY_BY_WORD.get(folded(name), name)


def other_quantity(section: str, name: str) -> OtherQuantity | None:
    """`section` ends in a dot, unless it is the top level."""
    path = folded(re.sub(r"\.[0-9]+\.", ".", section) + name[:80])
    return next((other for other in _OTHER_QUANTITIES if re.fullmatch(other.path, path)), None)
