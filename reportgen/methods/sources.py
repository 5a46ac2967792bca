"""The documents that formulas cite. docs/methods.md says where each clause and formula number was confirmed."""

from reportgen.engine.sources import Editions, Source

ISO_53 = Source(
    "ISO 53:1998", "Cylindrical gears for general and heavy engineering — Standard basic rack tooth profile"
)
ISO_21771 = Source("ISO 21771:2007", "Gears — Cylindrical involute gears and gear pairs — Concepts and geometry")
DIN_21773 = Source(
    "DIN 21773:2014", "Gears — Cylindrical involute gears and gear pairs — Inspection dimensions of tooth thickness"
)
ISO_1328_1995 = Source(
    "ISO 1328-1:1995",
    "Cylindrical gears — ISO system of accuracy — Part 1: Definitions and allowable values of deviations "
    "relevant to corresponding flanks of gear teeth",
)
ISO_1328_2013 = Source(
    "ISO 1328-1:2013",
    "Cylindrical gears — ISO system of flank tolerance classification — Part 1: Definitions and allowable values "
    "of deviations relevant to flanks of gear teeth",
)
_CAPACITY = "Calculation of load capacity of spur and helical gears"
ISO_6336_5 = Source("ISO 6336-5:2016", f"{_CAPACITY} — Part 5: Strength and quality of materials")
ISO_6336_22 = Source("ISO/TS 6336-22:2018", f"{_CAPACITY} — Part 22: Calculation of micropitting load capacity")
ISO_13989 = Source(
    "ISO/TR 13989-2:2000",
    "Calculation of scuffing load capacity of cylindrical, bevel and hypoid gears — "
    "Part 2: Integral temperature method",
)
ASTM_D341 = Source(
    "ASTM D341-20",
    "Standard practice for viscosity-temperature equations and charts for liquid petroleum or hydrocarbon products",
)
OHLENDORF = Source(
    "Ohlendorf 1958", "H. Ohlendorf, Verlustleistung und Erwärmung von Stirnrädern. Dissertation, Munich, 1958"
)
SCHLENK = Source(
    "Schlenk",
    "The mean coefficient of friction after Schlenk, as given in ISO/TR 14179-2:2001, Gears — Thermal capacity — "
    "Part 2: Thermal load-carrying capacity",
)
ISO_54 = Source("ISO 54:1996", "Cylindrical gears for general engineering and for heavy engineering — Modules")
POPOVYCH = Source(
    "Popovych and Shevchenko 2023",
    "O. H. Popovych and V. H. Shevchenko, Correction of the cylindrical helical-gear wheel pair for wear decrease of "
    "teeth’ involute surfaces. New Materials and Technologies in Metallurgy and Mechanical Engineering, 2023, no. 4. "
    "doi:10.15588/1607-6885-2023-4-6",
)
TKACH = Source(
    "Tkach and others",
    "P. Tkach, P. Nosko, O. Bashta, H. Boiko and O. Herasymova, Performance indicators of conchoidal straight spur "
    "gears with increased loading capacity. Theory. In Ukrainian; journal and year not known",
)
RACK_TABLE = TKACH.at("Table 1")
CROSSED_PAPER = Source(
    "Crossed gears paper",
    "Моделирование формообразования и оценка работоспособности винтовых передач (Modelling the generation and "
    "assessing the performance of crossed helical gears). In Russian; authors and year not known",
)
MILL_PAPER = Source(
    "Mill wear paper",
    "Комп’ютерно-експериментальне визначення спрацювання зубців великогабаритних зубчатих передач млинів (Computed and "
    "measured tooth wear of large mill gears). In Ukrainian; authors and year not known",
)

_PARTS = {
    1: "Basic principles, introduction and general influence factors",
    2: "Calculation of surface durability (pitting)",
    3: "Calculation of tooth bending strength",
    6: "Calculation of service life under variable load",
}
EDITION_2006 = "standard == 'ISO 6336:2006'"
EDITION_2019 = "standard == 'ISO 6336:2019'"


def iso_6336(part: int, place_2019: str = "", *, method: str = "") -> Editions:
    """A part of ISO 6336 in the edition that the spec names. Places are known for the 2019 edition only."""
    title = f"{_CAPACITY} — Part {part}: {_PARTS[part]}"
    corrigendum = ", with Technical Corrigendum 1:2008" if part == 2 else ""
    editions = {
        "ISO 6336:2006": Source(f"ISO 6336-{part}:2006", title + corrigendum, method=method),
        "ISO 6336:2019": Source(f"ISO 6336-{part}:2019", title, place_2019, method),
    }
    return Editions("standard", editions)


# The published results that several methods were compared with.
KISSSOFT_GEARBOX = "KISSsoft 03/2017, NREL 5 MW gearbox"
STPLUS_TEST_GEARS = "STplus 11.1F, FZG type C gears"
POPOVYCH_EXAMPLE = "Popovych and Shevchenko 2023, worked example"

# What follows is our own, and has no entry in the list of references. These three need no reason.
DEFINITION = Source("Definition")
STATICS = Source("Statics")
KINEMATICS = Source("Kinematics")
SELF_EVIDENT = (DEFINITION, STATICS, KINEMATICS)

# Each of the others heads a note in provenance/notes.py, which a report carries if one of its steps cites it.
# A derivation can be proved; a convention is our choice; an assumption stands in for something that is not known.
UNDERCUT = Source("Own derivation: undercut")
TIP_ALTERATION = Source("Own derivation: tip alteration")
ALLOWANCES = Source("Own derivation: allowances")
TIP_THICKNESS = Source("Convention: tip thickness")
GAUGE_CHOICE = Source("Convention: span and ball size")
GAUGE_CONTACT = Source("Own derivation: gauge contact")

RING_SPACE = Source("Own derivation: space of a ring")
RING_TIP = Source("Own derivation: tip of a ring")
RING_CUTTER = Source("Assumption: cutter")
RING_CUTTING = Source("Own derivation: cutting a ring")
RING_FILLET = Source("Own derivation: fillet of a ring")
TIP_COLLISION = Source("Own derivation: tip collision")
RADIAL_ASSEMBLY = Source("Own derivation: radial assembly")
FIXED_RING = Source("Assumption: fixed ring")

MATERIAL_DATA = Source("Convention: material data")
HARDNESS_SCALES = Source("Convention: hardness scales")
NO_HARDNESS = Source("Assumption: no work hardening")
ROUGHNESS = Source("Assumption: roughness")
VISCOSITY_INDEX = Source("Assumption: viscosity index")
NO_SHAFT_DATA = Source("Assumption: no deflection")
SHARED_INERTIA = Source("Convention: shared inertia")
STRESS_ALONG_PATH = Source("Own derivation: stress along the path")
LIFE_CURVE_PLACE = Source("Own derivation: life curve")
REVERSED_BENDING = Source("Convention: reversed bending")
CYCLES_TO_FAILURE = Source("Own derivation: cycles to failure")
LIFE_CURVE_ENDS = Source("Convention: ends of the life curve")
HOTTEST_BIN = Source("Convention: hottest bin")
SCUFFING_RELIEF = Source("Convention: relief for scuffing")
FZG_TORQUE = Source("Assumption: test torque")

EQUAL_HARDNESS = Source("Assumption: equal hardness")
TOOTH_CHORD = Source("Own derivation: tooth chord")
UNWORN_TOOTH = Source("Assumption: unworn tooth")
WEAR_RATE = Source("Assumption: steady wear")
WEAR_FIT = Source("Own derivation: wear fit")

FIRST_SIZE = Source("Own derivation: first size")
SIZING_RULES = Source("Convention: sizing")
CHOICE_OF_TEETH = Source("Convention: choice of teeth")
HUNTING_TOOTH = Source("Convention: hunting tooth")
FIXED_TEETH = Source("Convention: fixed teeth")
SHIFT_CHOICE = Source("Convention: choice of shift")
SEARCH = Source("Convention: search")
CONTACT_LINES = Source("Own derivation: lines of contact")
HELICAL_GAIN = Source("Own derivation: helical against spur")
SPUR_PAIR = Source("Own derivation: spur pair")

ARC_RACK = Source("Own derivation: rack of arcs")
ARC_UNDERCUT = Source("Own derivation: undercut by arcs")
ARC_PATH = Source("Own derivation: path of contact")
ARC_CURVATURE = Source("Own derivation: rolling and curvature")
LOAD_SHARING = Source("Assumption: load sharing")
ARC_LOSS = Source("Own derivation: loss factor")
REFERENCE_ANGLE = Source("Assumption: involute pair")
INVOLUTE_PAIR = Source("Own derivation: involute pair")

CROSSED_RACKS = Source("Own derivation: curved racks")
CONTACT_ANALYSIS = Source("Own derivation: contact analysis")
CROSSED_CURVATURE = Source("Own derivation: relative curvature")
CONTACT_ELLIPSE = Source("Own derivation: contact ellipse")
CROSSED_FRICTION = Source("Assumption: friction")
CROSSED_FORCES = Source("Own derivation: forces with friction")
