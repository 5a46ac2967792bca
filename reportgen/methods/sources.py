"""The documents that formulas cite. docs/sources.md says where each clause and formula number was confirmed."""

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
    """A part of ISO 6336 in the edition that the spec names. Places are known for the 2019 edition only.

    A step that another standard borrows cites the 2006 edition, with no place that could be taken for one of its own.
    """
    title = f"{_CAPACITY} — Part {part}: {_PARTS[part]}"
    corrigendum = ", with Technical Corrigendum 1:2008" if part == 2 else ""
    editions = {
        "ISO 6336:2006": Source(f"ISO 6336-{part}:2006", title + corrigendum, method=method),
        "ISO 6336:2019": Source(f"ISO 6336-{part}:2019", title, place_2019, method),
    }
    return Editions("standard", editions, otherwise="ISO 6336:2006")


# The published results that several methods were compared with.
KISSSOFT_GEARBOX = "KISSsoft 03/2017, NREL 5 MW gearbox"
KISSSOFT_2026 = "KISSsoft 2026, as published by qizhou-hust"
STPLUS_TEST_GEARS = "STplus 11.1F, FZG type C gears"
POPOVYCH_EXAMPLE = "Popovych and Shevchenko 2023, worked example"

# What follows is our own, and has no entry in the list of references. These three need no reason.
DEFINITION = Source("Definition")
STATICS = Source("Statics")
KINEMATICS = Source("Kinematics")
SELF_EVIDENT = (DEFINITION, STATICS, KINEMATICS)

# Any other source of our own stands in the sources.py of its folder, and heads a note in the background.py beside it.
# A derivation can be proved; a convention is our choice; an assumption stands in for something that is not known.
