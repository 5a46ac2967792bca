"""The static strength at a peak torque."""

import pytest

from reportgen.pair.inputs import read_spec, stated_by
from tests.samples import DOUBLE, SMALL_PLANETS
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

STRESSES = {f"sigma_{letter}stat_{gear}": f"sigma_{letter}_{gear}" for letter in "HF" for gear in "12"}
BINS = [{"share": "99 %", "torque": "900 Nm", "speed": "900 rpm"}]


def held(torque):
    return {"load.spectrum": [*BINS, {"share": "1 %", "torque": f"{torque} Nm", "speed": "0 rpm"}]}


def omitted(record):
    return " ".join(gap.subject for gap in record.not_checked).lower()


def calculated(spec, folder):
    stated = stated_by(read_spec(write(spec, folder)))
    return stated.run(stated.inputs.values(), stated.given, {}).calculation.values


@pytest.mark.parametrize(
    "spec",
    [
        *map(random_spec, range(8)),
        *map(random_ring, range(3)),
        example("conchoidal"),
        changed("pump-drive", {"rating": {"standard": "DIN 3990:1987"}, "wheel.material": "42CrMo4 through-hardened"}),
        changed("pump-drive", DOUBLE),
        changed("pump-drive", {"given": {"K_v": 1.3, "c_gamma_alpha": "17 N/mm/um"}}),
        changed("pump-drive", {"given": {"F_betax": "9 um", "K_Falpha": 1.2}}),
    ],
)
def test_the_peak_is_rated_like_a_short_life_at_that_torque(spec, tmp_path):
    """Below 1000 cycles, the life curves are level at their static limits."""
    peak = f"{4 * calculated(spec, tmp_path)['T_1']:.8g} Nm"
    at_peak = calculated(changed(spec, {"load.peak_torque": peak, "load.application_factor": 1.5}), tmp_path)
    briefly = {"load.power": None, "load.torque": peak, "load.application_factor": 1, "load.life": "0.00001 h"}
    alone = calculated(changed(spec, briefly), tmp_path)
    for static, usual in (STRESSES | {"S_Hstat_1": "S_H_1", "S_Hstat_2": "S_H_2", "S_Fstat_1": "S_F_1"}).items():
        assert at_peak[static] == pytest.approx(alone[usual], rel=1e-9), static


def test_a_peak_that_is_too_high_fails_and_gets_advice():
    record = record_of("peak-load", {"load.peak_torque": "13 kNm"})
    assert [check.step for check in record.checks if not check.passed] == ["S_Hstat_1", "S_Hstat_2"]
    assert "peak load" not in omitted(record) and "T_perm" not in record
    width = next(remedy for remedy in record.advice.remedies if remedy.title == "Face width")
    pinion, wheel = width.words.split(" / ")
    wider = {"load.peak_torque": "13 kNm", "pinion.face_width": pinion, "wheel.face_width": wheel}
    assert record_of("peak-load", wider).verdict == "pass"


def test_the_required_safeties_are_those_of_fatigue_unless_stated():
    record = record_of("peak-load", {"rating": {"min_pitting_safety": 1.02, "min_static_bending_safety": 1.1}})
    assert {check.step: check.limit for check in record.checks if check.step.endswith("stat_1")} == {
        "S_Hstat_1": 1.02,
        "S_Fstat_1": 1.1,
    }


def test_a_given_factor_that_decides_at_the_peak_is_told():
    record = record_of(
        "peak-load", {"load.peak_torque": "15 kNm", "given": {"K_Hbeta": 1}, "rating.min_static_pitting_safety": 1.05}
    )
    assert record["K_Hbetastat"].value == 1
    assert any("S_Hstat_1" in found.message for found in record.findings if found.code == "given_decides")


def test_a_peak_below_the_nominal_torque_is_doubted():
    record = record_of("peak-load", {"load.peak_torque": "11 Nm"})
    assert record["T_stat"].value == record["T_1"].value
    assert record.conclusion == "conditional" and codes(record) == {"unlikely_value"}


def test_a_peak_alone_is_no_pass():
    assert record_of("peak-load", {"load": {"peak_torque": "11 kNm"}}).conclusion == "incomplete"


def test_a_spec_that_does_not_ask_gets_no_chapter():
    record = record_of("pump-drive", {})
    new = {"static-strength", "load-sharing", "flash-temperature", "micropitting"}
    assert new.isdisjoint(chapter.id for chapter in record.chapters)
    assert "peak loads" in omitted(record) and "micropitting" in omitted(record)


def test_a_torque_at_standstill_is_rated_without_a_dynamic_factor():
    record = record_of("spectrum", held(2000))
    alone = values_of("spectrum", {"load": {"torque": "2000 Nm", "speed": "900 rpm"}, "given": {"K_v": 1}})
    assert record.conclusion == "pass"
    assert {static: record[static].value for static in STRESSES} == pytest.approx(
        {static: alone[usual] for static, usual in STRESSES.items()}
    )


def test_a_torque_at_standstill_can_fail():
    record = record_of("spectrum", held(6000))
    assert {check.step for check in record.checks if not check.passed} >= {"S_Hstat_1", "S_Hstat_2"}


def test_a_slightly_greater_torque_at_standstill_does_not_hide_the_turning_one():
    assert values_of("spectrum", held(900.5))["S_Hstat_1"] <= values_of("spectrum", held(800))["S_Hstat_1"] * 1.0001


def test_the_peak_passes_through_a_gearbox():
    """The gearbox at the peak is the gearbox at that nominal torque, also where only one mesh has a given factor."""
    spec = changed(SMALL_PLANETS, {"load": {"torque": "1000 Nm", "speed": "3000 rpm"}, "lubricant": None})
    spec["stages"].append(changed("peak-load", {"document": None, "load": None, "rating": None}))
    for given in ({}, {"given": {"s1.planet_ring.K_v": 1.02}}):
        at_peak = values_of(spec, given | {"load.peak_torque": "1400 Nm", "load.application_factor": 1.3})
        alone = values_of(spec, given | {"load.torque": "1400 Nm"})
        for mesh in ("s1.sun_planet.", "s1.planet_ring.", "s2."):
            for static, usual in STRESSES.items():
                assert at_peak[mesh + static] == pytest.approx(alone[mesh + usual], rel=1e-9), mesh


def test_worn_teeth_are_not_passed_at_a_peak():
    record = record_of("inspection", {"load.peak_torque": "90 kNm"})
    assert record.conclusion == "incomplete"
    assert all(check.title.endswith("(as new)") for check in record.checks if "stat" in check.step)


def test_a_search_keeps_the_static_safety():
    search = {"vary": {"pinion.face_width": {"from": "80 mm", "to": "130 mm", "step": "10 mm"}}, "minimise": "b"}
    spec = changed("peak-load", {"load.peak_torque": "13 kNm", "wheel.face_width": "130 mm"})
    width = values_of(spec, {"search": search})["b"]
    verdicts = [record_of(spec, {"pinion.face_width": f"{one} mm"}).verdict for one in (width - 10, width)]
    assert verdicts == ["fail", "pass"]


def test_a_standard_without_static_limits_borrows_none():
    record = record_of("agma-drive", {"load.peak_torque": "90 kNm"})
    assert "S_Hstat_1" not in record and "peak loads" in omitted(record)
    assert record.conclusion == "incomplete"


def spectrum(*bins, **load):
    rows = [{"share": f"{share} %", "torque": f"{torque} Nm", "speed": f"{speed} rpm"} for share, torque, speed in bins]
    return changed("spectrum", {"load": {"spectrum": rows} | load, "pair.accuracy": 8})


@pytest.mark.parametrize("still", [500, 1000, 5000])
def test_the_application_factor_of_a_spectrum_reaches_the_static_safeties(still):
    factored = first_values_of(spectrum((80, 900, 900), (1, still, 0), application_factor=2))
    multiplied = first_values_of(spectrum((80, 1800, 900), (1, 2 * still, 0)))
    for step in ("S_Hstat_1", "S_Fstat_2"):
        assert factored[step] == pytest.approx(multiplied[step])


@pytest.mark.parametrize("peak", [{}, {"peak_torque": "4000 Nm"}])
def test_the_static_safety_does_not_depend_on_which_bin_is_worked(peak):
    slow, fast = (first_values_of(spectrum((1, torque, 100), (80, 900, 6000), **peak)) for torque in (901, 899))
    for step in ("S_Hstat_1", "S_Fstat_2"):
        assert slow[step] == pytest.approx(fast[step])


def test_the_greatest_torque_is_not_lost_with_a_share_of_nothing():
    bins = (80, 900, 900), (0, 1500, 100)
    assert "not_rated" in codes(rating_of(spectrum(*bins)))
    assert "not_rated" not in codes(rating_of(spectrum(*bins, peak_torque="1500 Nm")))
