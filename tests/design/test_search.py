"""The design search."""

import itertools
import random

import pytest

import reportgen
from reportgen.design.search import candidates
from reportgen.reporting.html.pages import Pages
from tests.support import changed, codes, misses, random_spec, rating_of, record_of, write


def table(record, name):
    return next(table for table in record.tables if table.id == name)


def test_against_a_separate_calculation_of_all_candidates():
    search = {
        "vary": {
            "pinion.profile_shift": {"from": 0, "to": 0.9, "step": 0.01},
            "pair.helix_angle": {"from": "8 deg", "to": "12 deg", "step": "0.5 deg"},
        },
        "require": {"eps_alpha": [1.45, 2]},
        "minimise": "H_V",
    }
    given = {"K_Hbeta": 1.15, "K_v": 1.092, "K_Halpha": 1.069, "K_Falpha": 1.069}
    record = record_of("wind-turbine", {"search": search, "given": given})
    assert (record["n_candidates"].value, record["beta"].value, record["x_1"].value) == (819, 8.5, 0.35)
    assert not misses(record, "H_V 0.099739, S_F_1 3.1306, S_H_1 1.8193", relative=0.001)


AXES = {
    "pinion.profile_shift": lambda rng: round(rng.uniform(-0.8, 1.2), 2),
    "pair.helix_angle": lambda rng: f"{rng.choice([0, 3, 11, 19, 28])} deg",
    "pinion.teeth": lambda rng: rng.randint(7, 30),
    "pair.accuracy.grade": lambda rng: rng.randint(3, 9),
    "load.speed": lambda rng: f"{10 ** rng.uniform(1.5, 4.3):.0f} rpm",
    "load.life": lambda rng: f"{10 ** rng.uniform(-1, 5):.2g} h",
    "wheel.thickness_allowance": lambda rng: f"{rng.uniform(-0.1, 0.03):.2f} mm",
    "wheel.basic_rack.root_radius": lambda rng: round(rng.uniform(0.1, 0.38), 2),
    "given.K_Hbeta": lambda rng: round(rng.uniform(1, 2), 2),
}


@pytest.mark.parametrize("seed", range(10))
def test_candidates_in_a_search_equal_the_same_pairs_rated_alone(seed, monkeypatch):
    rng = random.Random(seed)
    monkeypatch.setattr(candidates, "CHUNK", rng.choice([2, 5, 1000]))
    rack = {"addendum": 1, "dedendum": 1.25, "root_radius": 0.3}
    spec = changed(random_spec(seed), {"gears.inner_diameter": None, "wheel.basic_rack": rack})
    spec = changed(spec, {"rating.min_pitting_safety": 0.3, "rating.min_bending_safety": 0.3})
    vary = {key: list(dict.fromkeys(AXES[key](rng) for _ in range(3))) for key in rng.sample(list(AXES), 3)}
    alone = []
    for values in itertools.product(*vary.values()):
        try:
            alone.append(rating_of(spec, dict(zip(vary, values, strict=True))))
        except reportgen.InputError:
            alone.append(None)
    feasible = sorted((one for one in alone if one and one.verdict == "pass"), key=lambda one: -one["S_F_1"].value)

    found = record_of(spec, {"search": {"vary": vary, "maximise": "S_F_1"}})
    assert (found["n_candidates"].value, found["n_feasible"].value) == (len(alone), len(feasible))
    assert sum(row[1] for row in table(found, "search-outcomes").rows) == len(alone)
    best = table(found, "search-best")
    steps = [column.heading.strip("`") for column in best.columns[1:]]
    for row, pair in zip(best.rows, feasible, strict=False):
        assert row[1 + steps.index("S_F_1")] == pytest.approx(pair["S_F_1"].value, rel=1e-9)
        twins = [one for one in feasible if [one[step].value for step in steps] == pytest.approx(row[1:], rel=1e-9)]
        assert twins
    assert not feasible or found["S_F_1"].value == pytest.approx(feasible[0]["S_F_1"].value, rel=1e-9)


def test_no_candidate_beats_the_line_of_best_trade_off():
    cloud, front = next(figure for figure in record_of("search", {}).figures if figure.id == "trade-off").lines
    assert len(cloud.points) > 100
    assert not [point for point in cloud.points for best in front.points if point[0] < best[0] and point[1] > best[1]]


def test_with_none_feasible_the_closest_is_named():
    search = {"vary": {"both.face_width": ["30 mm", "40 mm", "20 mm"]}, "minimise": "b"}
    record = record_of("pump-drive", {"load.power": "80 kW", "search": search})
    assert (record.verdict, record["n_feasible"].value, record["b_1"].value, record["b_2"].value) == ("fail", 0, 40, 40)
    assert "safety factor for pitting" in record.findings[0].message


def test_a_required_range_alone_can_fail_the_search():
    search = {
        "vary": {"pinion.profile_shift": [0.3, 0.1, 0.2]},
        "require": {"eps_alpha": {"min": 1.9}},
        "minimise": "H_V",
    }
    record = record_of("undercut", {"search": search, "wheel.tip_diameter": None})
    assert (record.verdict, "`eps_alpha`" in record.findings[0].message) == ("fail", True)


def test_both_ends_count_and_progress_is_told(tmp_path):
    search = {"vary": {"pinion.profile_shift": {"from": 0.4, "to": 0.65, "step": 0.1}}, "maximise": "x_1"}
    spec, told = write(changed("undercut", {"search": search}), tmp_path), []
    record = reportgen.check(spec, progress=lambda done, total: told.append((done, total)))
    assert (record["x_1"].value, told, "best_at_edge" in codes(record)) == (0.65, [(4, 4)], True)
    assert "no strength to plot" in Pages(record).render(for_print=False)


def test_a_step_in_fahrenheit_is_a_difference():
    vary = {"lubricant.temperature": {"from": "50 degC", "to": "100 degC", "step": "45 degF"}}
    assert record_of("pump-drive", {"search": {"vary": vary, "minimise": "P_VZ"}})["n_candidates"].value == 3


SHIFTS = {"pinion.profile_shift": [0.1, 0.2]}


@pytest.mark.parametrize(
    ("search", "key", "words"),
    [
        ({"vary": SHIFTS}, "search", "maximise or minimise"),
        ({"vary": SHIFTS, "minimise": "H_v"}, "search.minimise", "H_V"),
        ({"vary": SHIFTS, "minimise": "h_w"}, "search.minimise", "not calculated"),
        ({"vary": SHIFTS, "minimise": "H_V", "require": {"u": 3}}, "search.require.u", "not a range"),
        ({"vary": {"helix_angle": ["1 deg"]}, "minimise": "H_V"}, "search.vary.helix_angle", "pair.helix_angle"),
        ({"vary": {"pair.helix_angle": [1, 2]}, "minimise": "H_V"}, "search.vary.pair.helix_angle", "no unit"),
        ({"vary": {"wheel.profile_shift": [0, 1]}, "minimise": "H_V"}, "search.vary", "cannot all be set"),
        (
            {"vary": {"wheel.teeth": {"from": 9, "to": 8, "step": 1}}, "minimise": "u"},
            "search.vary.wheel.teeth",
            "swap",
        ),
        (
            {"vary": {"pinion.profile_shift": {"from": 0, "to": 1, "step": 1e-9}}, "minimise": "u"},
            "search.vary",
            "50 m",
        ),
    ],
)
def test_refusals(search, key, words):
    with pytest.raises(reportgen.InputError) as refusal:
        record_of("pump-drive", {"search": search})
    (fault,) = refusal.value.faults
    assert (fault.key, words in str(fault)) == (key, True)
