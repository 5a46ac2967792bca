"""The permissible load, the required oil and the remedies, each held against the spec with it typed in."""

import math
import re

import pytest

import reportgen
from reportgen.engine.roots import crossing
from tests.support import changed, codes, example, random_spec, rating_of, record_of, write

FAILING = changed("pump-drive", {"load.power": "58 kW", "pair.centre_distance": None, "wheel.profile_shift": 0.1})
SOFT_WHEEL = changed(FAILING, {"load.power": "30 kW", "wheel.material": "C45 through-hardened"})
SCUFFING = changed("scuffing", {"lubricant.fzg_stage": 6, "lubricant.temperature": "80 degC"})
SPECTRUM = changed("spectrum", {"rating.min_pitting_safety": 1.15})


def strong_enough(record):
    return all(check.passed for check in record.checks if not check.geometry)


def at_torque(spec, torque):
    if bins := spec["load"].get("spectrum"):
        torques = [float(row["torque"].split()[0]) for row in bins]
        scaled = [row | {"torque": f"{one * torque / max(torques)} Nm"} for row, one in zip(bins, torques, strict=True)]
        return rating_of(spec, {"load.spectrum": scaled})
    return rating_of(spec, {"load.power": None, "load.torque": f"{torque} Nm"})


@pytest.mark.parametrize(
    "spec", [*map(example, ("pump-drive", "ring-gear", "spectrum")), FAILING, SCUFFING, *map(random_spec, (2, 3, 4, 5))]
)
def test_the_permissible_torque_passes_and_a_little_more_fails(spec):
    record = rating_of(spec)
    torque = record["T_perm"].value
    assert (strong_enough(at_torque(spec, torque)), strong_enough(at_torque(spec, 1.0002 * torque))) == (True, False)
    assert record["P_perm"].value == pytest.approx(torque * record["n_1"].value * math.pi / 30_000)


def test_a_given_stress_leaves_no_permissible_load():
    assert "T_perm" not in record_of("pump-drive", {"given.sigma_H0": "700 MPa"})
    assert "T_perm" in record_of("pump-drive", {"given.P_VZ": "300 W"})


def test_a_result_of_the_whole_rating_is_neither_given_nor_searched_for():
    with pytest.raises(reportgen.InputError, match="result of the whole rating"):
        record_of("pump-drive", {"given.P_perm": "900 kW"})
    with pytest.raises(reportgen.InputError, match="chosen pair only"):
        record_of("search", {"search.minimise": "T_perm"})


@pytest.mark.parametrize("name", ["pump-drive", "scuffing", "spectrum"])
def test_the_least_stage_is_safe_and_the_one_below_is_not(name):
    least = rating_of(name, {"lubricant.fzg_stage": None})["n_FZGmin"].value
    safe = [strong_enough(rating_of(name, {"lubricant.fzg_stage": int(stage)})) for stage in (least, least - 1)]
    assert safe == [True, False]


def test_where_no_oil_will_do_that_is_said():
    record = record_of("scuffing", {"lubricant.fzg_stage": None, "rating.min_scuffing_safety": 6})
    assert ("n_FZGmin" in record, "oil_decides" in codes(record), record.conclusion) == (False, True, "conditional")


def typed(remedy, less=0):
    """The remedy's words as keys of the spec; with `less`, the next smaller change of its kind."""
    numbers = [float(number) for number in re.findall(r"\d+\.?\d*", remedy.words.partition(";")[0])]
    match remedy.title:
        case "Face width":
            return {"pinion.face_width": f"{numbers[0] - less} mm", "wheel.face_width": f"{numbers[-1] - less} mm"}
        case "Accuracy grade":
            return {"pair.accuracy.grade": int(numbers[0]) + less}
        case "Shaft diameter":
            return {"pinion.shaft.diameter": f"{numbers[0] - less} mm"}
        case "Offset on the shaft":
            return {"pinion.shaft.offset": f"{numbers[0] + less} mm"}
        case "FZG load stage of the oil":
            return {"lubricant.fzg_stage": int(numbers[0]) - less}
        case "Oil temperature":
            return {"lubricant.temperature": f"{numbers[0] + less} degC"}
        case "Module" if not less:
            return {"pair.normal_module": f"{numbers[0]} mm", "pair.centre_distance": f"{numbers[1]} mm"}
        case "Material" if not less:
            name, whose = remedy.words.partition(";")[0].split(" for ")
            return {f"{'gears' if whose == 'both gears' else whose.split()[-1]}.material": name}
        case "Helix modification" if not less:
            return {"rating.helix_modification": remedy.words.partition(",")[0]}
    return None


@pytest.mark.parametrize(
    ("spec", "helping"),
    [
        (FAILING, {"Face width", "Module", "Accuracy grade", "Helix modification"}),
        (SOFT_WHEEL, {"Material"}),
        (SCUFFING, {"FZG load stage of the oil", "Oil temperature"}),
        (SPECTRUM, {"Face width", "Module"}),
        (
            changed(FAILING, {"load.power": "45 kW", "pinion.shaft.diameter": "35 mm"}),
            {"Shaft diameter", "Offset on the shaft"},
        ),
    ],
)
def test_each_remedy_passes_when_typed_and_a_smaller_one_does_not(spec, helping):
    remedies = [remedy for remedy in record_of(spec).advice.remedies if remedy.check]
    assert helping <= {remedy.title for remedy in remedies}
    for remedy in remedies:
        mended = rating_of(spec, typed(remedy))
        assert mended.verdict == "pass", remedy.title
        assert mended[remedy.check.step].value == pytest.approx(remedy.check.value, rel=1e-4), remedy.title
        if smaller := typed(remedy, less=1):
            assert rating_of(spec, smaller).verdict == "fail", remedy.title


def test_what_cannot_help_is_said_not_to():
    remedies = {remedy.title: remedy for remedy in record_of(FAILING, {"given.K_Hbeta": 1.6}).advice.remedies}
    assert [remedies[title].check for title in ("Material", "Shaft", "Helix modification")] == [None] * 3
    assert remedies["Shaft"].words == "`K_Hbeta` is given"


def test_the_costliest_factor_is_named():
    record = record_of(FAILING, {"pinion.shaft.diameter": "35 mm", "rating.min_bending_safety": 1})
    (cost,) = record.advice.costs
    ideal = record_of(FAILING, {"given.K_Hbeta": 1})["S_H_1"].value
    assert (cost.factor, cost.check.value) == ("K_Hbeta", pytest.approx(ideal))
    assert record_of("pump-drive", {}).advice is None


@pytest.mark.parametrize(
    ("function", "root", "most_trials"),
    [
        (lambda x: 2 - x**1.1, 2 ** (1 / 1.1), 14),
        (lambda x: 1.0 if x <= 3 else -1000.0, 3, 150),
        (lambda x: 3 - x if x <= 3 else -math.inf, 3, 50),
        (lambda x: 1.0 if x <= 3 else math.nan, 3, 50),
    ],
)
def test_a_crossing_is_closed_in(function, root, most_trials):
    trials = []
    above, below = crossing(lambda x: trials.append(x) or function(x), 0.0, 10.0, 1e-9)
    assert above - 1e-12 <= root <= below <= above + 1e-9
    assert len(trials) <= most_trials


def test_a_remedy_does_not_promise_a_pass_while_other_errors_stand(tmp_path):
    jamming = write(changed(FAILING, {"pinion.thickness_allowance": "0.3 mm"}), tmp_path)
    (outcome,) = reportgen.check_all([jamming], brief=True, jobs=1).outcomes
    assert ("The other errors remain" in outcome.summary, "the design passes" in outcome.summary) == (True, False)
