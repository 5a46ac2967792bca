"""Gears of the references, where no figure is published: findings, and separate calculations."""

import pytest

from tests.references.kisssoft_2017 import FIXED_FACTORS
from tests.support import codes, misses, record_of, values_of


def test_edition_2019_against_a_separate_calculation():
    record = record_of("wind-turbine", FIXED_FACTORS | {"rating.standard": "ISO 6336:2019"})
    expected = """Z_B 1.0954, sigma_H_1 809.96, S_H_1 1.652, S_H_2 1.713, Y_F_1 0.9628, Y_F_2 1.0126,
        Y_beta 0.9597, S_F_1 3.818, S_F_2 3.623"""
    assert not misses(record, expected, relative=0.002)


def test_overload_against_a_separate_calculation():
    record = record_of("wind-turbine", FIXED_FACTORS | {"load.power": "12000 kW"})
    assert not misses(record, "S_H_1 1.168, S_F_2 1.289", relative=0.002)
    assert (record.verdict, codes(record)) == ("fail", {"safety_below_minimum"})


@pytest.mark.parametrize("web", [False, True])
@pytest.mark.parametrize(
    ("name", "edge", "size"), [("pump-drive", "inner_diameter", 215), ("ring-gear", "outer_diameter", 2100)]
)
def test_the_rim_reaches_from_the_rated_root_to_the_edge(name, edge, size, web):
    changes = {f"wheel.{edge}": f"{size} mm", "wheel.thickness_allowance": "-0.15 mm"}
    changes |= {"wheel.web": {"thickness_ratio": 0.5, "rim_thickness": f"{size / 10} mm"}} if web else {}
    for form, root in (("nominal", "d_f_2"), ("generated", "d_fE_2")):
        values = values_of(name, changes | {"rating.root_form": form})
        assert values["s_R_2"] == pytest.approx(abs(values[root] - size) / 2)
    assert values["d_fE_2"] != values["d_f_2"]


@pytest.mark.parametrize("name", ["pump-drive", "ring-gear"])
def test_a_root_cut_at_the_lower_allowance_is_that_of_a_tooth_so_thin(name):
    lower = values_of(
        name, {"gears.thickness_allowance": ["-0.1 mm", "-0.2 mm"], "rating.root_form": "generated-lower"}
    )
    thin = values_of(name, {"gears.thickness_allowance": "-0.2 mm", "rating.root_form": "generated"})
    nominal = values_of(name, {"rating.root_form": "nominal"})
    for step in ("s_Fn_1", "s_Fn_2", "rho_F_1", "rho_F_2", "Y_F_1", "Y_F_2"):
        assert lower[step] == pytest.approx(thin[step], rel=1e-9), step
    assert lower["Y_F_1"] > nominal["Y_F_1"] and lower["Y_F_2"] > nominal["Y_F_2"]
