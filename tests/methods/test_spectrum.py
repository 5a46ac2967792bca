"""Load spectra, against single loads and against a Miner sum worked from those."""

import math
import random

import numpy as np
import openpyxl
import pytest
from scipy.optimize import brentq

import reportgen
from reportgen.reporting.html.pages import Pages
from tests.support import (
    changed,
    codes,
    example,
    first_values_of,
    random_ring,
    random_spec,
    rating_of,
    record_of,
    values_of,
    write,
)

SAFETIES = ("S_H_1", "S_H_2", "S_F_1", "S_F_2")
BINS = example("spectrum")["load"]["spectrum"]


def alone(spec, one, life):
    return values_of(spec, {"load": {"torque": one["torque"], "speed": one["speed"], "life": f"{life} h"}})


@pytest.mark.parametrize("spec", [*map(random_spec, range(1, 24, 2)), random_ring(1), random_ring(3)])
def test_one_bin_is_one_load_at_any_life(spec):
    load = spec["load"]
    spectrum = [{"share": "100 %", "torque": load["torque"], "speed": load["speed"]}]
    single = first_values_of(spec)
    binned = first_values_of(spec, {"load": {"life": load["life"], "spectrum": spectrum}})
    assert [binned[step] for step in SAFETIES] == pytest.approx([single[step] for step in SAFETIES], rel=2e-5)


@pytest.fixture(scope="module")
def hoist():
    return record_of(example("spectrum"))


@pytest.mark.parametrize(("index", "gear"), [("H", 1), ("H", 2), ("F", 1), ("F", 2)])
def test_the_miner_sum_from_each_bin_rated_alone(hoist, index, gear):
    """Each bin's life curve is read off single ratings at its corners, and inverted by interpolation."""
    corners = (1e5, 5e7, 1e10) if index == "H" else (1e3, 3e6, 1e10)
    bins = []
    for one in BINS:
        per_hour = 60 * float(one["speed"].split()[0]) * (1 if gear == 1 else 19 / 79)
        ratings = [alone("spectrum", one, cycles / per_hour) for cycles in corners[::-1]]
        limits = [math.log(rating[f"sigma_{index}G_{gear}"]) for rating in ratings]
        bins.append((per_hour * 125 * float(one["share"].split()[0]), ratings[0][f"sigma_{index}_{gear}"], limits))

    def damage(factor):
        borne = (
            np.interp(math.log(factor * stress), limits, np.log(corners[::-1]), left=np.inf)
            for _, stress, limits in bins
        )
        return sum(cycles / math.exp(exponent) for (cycles, *_), exponent in zip(bins, borne, strict=True))

    assert hoist[f"S_{index}_{gear}"].value == pytest.approx(brentq(lambda at: damage(at) - 1, 0.5, 4), rel=1e-6)
    assert hoist[f"U_{index}_{gear}"].value == pytest.approx(damage(1), rel=1e-6)
    required = damage(1.0 if index == "H" else 1.4)
    life = hoist[f"L_{index}_{gear}"].value if f"L_{index}_{gear}" in hoist else math.inf
    assert 12500 / life == pytest.approx(required, rel=1e-6)


def test_at_the_life_found_the_safety_is_the_required_one():
    changes = {"rating.min_pitting_safety": 1.1}
    short = rating_of("spectrum", changes)
    assert short.verdict == "fail" and short["L_H_1"].value < 12500
    assert values_of("spectrum", changes | {"load.life": f"{short['L_H_1'].value} h"})["S_H_1"] == pytest.approx(1.1)


def test_order_splitting_and_idle_bins_change_nothing(hoist):
    halves = [one | {"share": f"{float(one['share'].split()[0]) / 2} %"} for one in BINS * 2]
    halves += [{"share": "5 %", "torque": "0 Nm", "speed": "500 rpm"}, {"share": "5 %", "torque": "9 Nm", "speed": "0"}]
    random.Random(1).shuffle(halves)
    values = values_of("spectrum", {"load.spectrum": halves})
    assert [values[step] for step in SAFETIES] == pytest.approx([hoist[step].value for step in SAFETIES])


def test_the_application_factor_multiplies_every_bin():
    raised = [one | {"torque": f"{1.25 * float(one['torque'].split()[0])} Nm"} for one in BINS]
    first, second = (
        values_of("spectrum", one) for one in ({"load.application_factor": 1.25}, {"load.spectrum": raised})
    )
    assert [first[step] for step in (*SAFETIES, "S_int")] == pytest.approx(
        [second[step] for step in (*SAFETIES, "S_int")]
    )


@pytest.mark.slow
def test_one_cycle_above_the_static_limit_fails():
    peak = {"share": "1e-7 %", "torque": "9000 Nm", "speed": "10 rpm"}
    values = values_of("spectrum", {"load.spectrum": [*BINS, peak]})
    assert values["L_F_1"] == 0
    assert values["U_F_1"] >= 1 and values["S_F_1"] == pytest.approx(
        values["sigma_FGstat_1"] / values["sigma_F_1"], 1e-4
    )


def test_the_hottest_bin_decides_on_scuffing():
    bins = [BINS[0] | {"speed": "100 rpm"}, *BINS[1:]]
    hoist, hottest = (
        record_of("spectrum", {"load.spectrum": bins}),
        max(alone("spectrum", one, 9)["theta_int"] for one in bins),
    )
    assert hoist["theta_int"].value < hottest == pytest.approx(hoist["theta_intmax"].value)
    assert hoist["S_int"].value == pytest.approx(hoist["theta_intS"].value / hottest)


def test_other_bins_have_their_findings(hoist):
    fast = {"share": "1 %", "torque": "500 Nm", "speed": f"{hoist['n_E1'].value:.0f} rpm"}
    held = {"share": "1 %", "torque": "2000 Nm", "speed": "0 rpm"}
    messages = {
        found.code: found.message for found in record_of("spectrum", {"load.spectrum": [*BINS, fast, held]}).findings
    }
    assert messages["near_resonance"].startswith("In bin 6:") and "not_rated" not in messages


def test_a_given_factor_that_decides_is_told():
    record = record_of("spectrum", {"rating.min_pitting_safety": 1.2, "given": {"K_Hbeta": 1.05}})
    assert record.verdict == "pass" and "given_decides" in codes(record)


@pytest.mark.parametrize(
    "table",
    [
        "share [%],torque [Nm],speed [rpm]\n{0}",
        "Hoist 4\n\nShare (%), Torque in N·m, Speed / 1/min,note\n{0}",
        "Anteil;Drehmoment;Drehzahl\n%;Nm;min-1\n{1}",
        "share\ttorque\tspeed\n{2}",
        "xlsx",
    ],
)
def test_a_table_gives_what_the_list_gives(hoist, table, tmp_path):
    rows = [[one[key].split()[0] for key in ("share", "torque", "speed")] for one in BINS]
    plain = "\n".join(map(",".join, rows))
    forms = plain, plain.replace(",", ";").replace(".", ","), "\n".join("\t".join(one.values()) for one in BINS)
    (tmp_path / "bins").write_text(table.format(*forms), encoding="utf-8")
    if table == "xlsx":
        book = openpyxl.Workbook()
        for row in [
            ("speed [rpm]", "torque [kNm]", "share"),
            *((int(n), int(t) / 1000, float(s) / 100) for s, t, n in rows),
        ]:
            book.active.append(row)
        book.save(tmp_path / "bins")
    record = reportgen.check(write(changed("spectrum", {"load.spectrum": "bins"}), tmp_path))
    assert [record[step].value for step in SAFETIES] == pytest.approx([hoist[step].value for step in SAFETIES])
    assert [file.name for file in record.files] == ["bins"]


@pytest.mark.parametrize("as_list", [False, True])
def test_a_long_spectrum_gives_a_short_report(as_list, tmp_path):
    rng = random.Random(2)
    bins = [{"share": "0.05 %", "torque": f"{rng.uniform(300, 1300):.1f} Nm", "speed": "480 rpm"} for _ in range(2000)]
    (tmp_path / "bins.csv").write_text("\n".join(",".join(one) for one in [bins[0], *(one.values() for one in bins)]))
    record = reportgen.check(write(changed("spectrum", {"load.spectrum": bins if as_list else "bins.csv"}), tmp_path))
    flank = next(table for table in record.tables if table.id == "spectrum-flank")
    assert len(flank.rows) == 25 and sum(row[4] for row in flank.rows) == pytest.approx(100, abs=0.13)
    assert max(len(line.points) for figure in record.figures if "spectrum" in figure.id for line in figure.lines) <= 300
    assert Pages(record).render(for_print=True).count("<p") < 3000


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"load.spectrum": BINS * 2}, "shares add up to 158.4 %"),
        ({"load.spectrum": [BINS[0] | {"share": "70"}]}, "like 70 % or 0.7"),
        ({"load.spectrum": [BINS[0] | {"torque": "-5 Nm"}]}, "other flank"),
        ({"load.spectrum": [BINS[0] | {"torque": "0 Nm"}]}, "no bin has"),
        ({"load.spectrum": []}, "no bin has"),
        ({"load.spectrum": [{"share": "5 %", "torque": "5 Nm"}]}, "no speed"),
        ({"load.spectrum": [{"share": "5 %", "speed": "5 rpm"}]}, "torque: this key is missing"),
        ({"load.spectrum": ["5 %"]}, "does not fit"),
        ({"load.spectrum": "../bins.csv"}, "outside the spec's folder"),
        ({"load.spectrum": "bins.csv"}, "no such file"),
        ({"load.torque": "5 Nm"}, "the spectrum states the load"),
        ({"load.speed": "5 rpm"}, "its own speed"),
        ({"given": {"F_t": "5 kN"}}, "differs from bin to bin"),
        ({"given": {"S_H_1": "1.2"}}, "differs from bin to bin"),
        ({"wear": {"coefficient": "1e-7"}}, "based on one constant load"),
    ],
)
def test_refusals(changes, words):
    with pytest.raises(reportgen.InputError, match=words):
        record_of("spectrum", changes)


def test_faults_in_a_table_name_its_file_row_and_column(tmp_path):
    (tmp_path / "bins.csv").write_text("share [%],torque,speed [rpm]\n5,100,fast\n\n5,200,\n")
    with pytest.raises(reportgen.InputError) as refusal:
        reportgen.check(write(changed("spectrum", {"load.spectrum": "bins.csv"}), tmp_path))
    faults = [(fault.file.endswith("bins.csv"), fault.line, fault.key) for fault in refusal.value.faults]
    assert faults == [(True, 1, "torque"), (True, 2, "speed"), (True, 4, "speed")]


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("share [%],torque [Nm],speed [rpm]\n0,5,1500,300\n9,400,300\n", "bins.csv:2: column 4: this column holds"),
        ("share [%];torque [Nm];speed [rpm]\n20;1.300;300\n", "is ambiguous"),
        ("share,torque (wheel),speed\n20 %,1300 Nm,300 rpm\n", "'wheel' is not a unit"),
    ],
)
def test_tables_that_could_be_misread_are_refused(table, words, tmp_path):
    (tmp_path / "bins.csv").write_text(table)
    with pytest.raises(reportgen.InputError, match=words):
        reportgen.check(write(changed("spectrum", {"load.spectrum": "bins.csv"}), tmp_path))


def test_wide_digits_take_the_unit_of_their_heading(tmp_path):
    (tmp_path / "bins.csv").write_text("share [%],torque [Nm],speed [rpm]\n０．２,900,300\n", encoding="utf-8")
    assert reportgen.check(write(changed("spectrum", {"load.spectrum": "bins.csv"}), tmp_path))["p_bin"].value == 0.002
