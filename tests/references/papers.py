"""The papers that methods follow. docs/sources.md names each in full."""

import tempfile
from pathlib import Path

import reportgen
from tests.references.figures import Figure, compared, reference
from tests.support import changed, record_of, write

PAPERS = "Papers"
LEAST_WEAR = {
    "pair": {"normal_module": "2 mm", "helix_angle": "12.5 deg", "centre_distance": "100 mm"},
    "pinion": {"teeth": 16, "face_width": "32 mm"},
    "wheel": {"teeth": 80, "face_width": "32 mm"},
    "shift": {"goal": "wear"},
}
MILL = {
    "pair": {"normal_module": "20 mm", "basic_rack": "B"},
    "pinion": {"teeth": 29, "face_width": "400 mm", "profile_shift": 0.6, "thickness_allowance": "0.27 mm"},
    "wheel": {"teeth": 220, "face_width": "400 mm", "profile_shift": -0.6, "thickness_allowance": "-1 mm"},
    "inspection": {"measurements": "teeth.csv", "limit": "15 mm", "hours_run": "30000 h"},
}
CONCHOIDAL = changed(
    "conchoidal",
    {
        "gears.material": {"elastic_modulus": "2.1e6 kgf/cm^2"},
        "pinion.shaft": None,
        "lubricant": {"viscosity": "20 cSt"},
    },
)
INDICATORS = [f"{step}_{end}" for end in "EA" for step in ("v_g", "v_sum", "chi", "Theta")]
CROSSED = changed("crossed", {"gears.teeth": 15, "gears.face_width": "30 mm"})


@reference(PAPERS, "Popovych and Shevchenko: shift for least wear")
def least_wear():
    published = "x_sum 0.8829, x_1 0.6472, x_2 0.2357, x_1_min 0.5813, x_1_max 0.6591, x_1_double 0.3884"
    yield from compared(record_of(LEAST_WEAR), published)


@reference(PAPERS, "Popovych and Shevchenko: sizing")
def sizing():
    text = "sizing: {ratio: 5, width_ratio: 0.315, width_to_module: [15,20]}\ngiven: {a_calc: 99 mm}"
    yield from compared(record_of(text), "a 100.0, b 32.0, m_n 2.00, beta 12.50, z_1_calc 16.3, z_2 80.0, x_1 0.6472")


@reference(
    PAPERS,
    "Mill wear paper, Table 1: chords of unworn teeth",
    remark="The thickness allowances are fitted to that table",
)
def mill_chords():
    published = {
        1: {10: "41.645", 20: "35.323", 30: "26.955", 40: "16.687"},
        2: {15: "36.647", 25: "30.032", 40: "19.496"},
    }
    readings = "".join(f"{gear},{height},10\n" for gear in published for height in published[gear])
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "teeth.csv").write_text("gear,height [mm],left [mm]\n" + readings, encoding="utf-8")
        record = reportgen.check(write(MILL, Path(folder)))
    tables = [table for table in record.tables if table.id.startswith("wear-")]
    for table, chords in zip(tables, published.values(), strict=True):
        ours = {row[1]: row[2] for row in table.rows}
        for height, printed in chords.items():
            yield Figure("chord", printed, ours[height], "mm", tolerance=0.01)


@reference(PAPERS, "Tkach and others, Tables 3 and 4: conchoidal against involute gears")
def conchoidal_ratios():
    for rack, table_3, table_4, angle in (
        (1, "0.979 1.212 0.709 1.39 0.872 1.36 0.523 1.87", "1.318 1.081 0.885 1.13 0.7 1.036 0.811 1.23", "23.00"),
        (2, "0.957 1.162 0.779 1.26 0.908 1.223 0.713 1.37", "1.281 1.055 0.913 1.10 0.685 1.021 0.9 1.11", "28.00"),
        (3, "0.956 1.13 0.822 1.19 0.926 1.152 0.806 1.21", "1.293 1.046 0.923 1.09 0.683 1.02 0.933 1.07", "30.69"),
    ):
        record = record_of(CONCHOIDAL, {"pair.basic_rack": f"conchoidal-{rack}"})
        for ratio, table in (("ratio", table_3), ("ratio0", table_4)):
            for step, printed in zip(INDICATORS, table.split(), strict=True):
                yield Figure(
                    f"{ratio}_{step}", printed, record[f"{ratio}_{step}"].value, tolerance=0.05 * float(printed)
                )
        yield from compared(record, f"alpha_max {angle}")


@reference(PAPERS, "Crossed gears paper, Figure 5: handover points")
def crossed_handover():
    yield from compared(record_of(CROSSED), "phi_root 10.18, phi_tip 13.82", absolute=0.03)
