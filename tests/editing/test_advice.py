"""Advice that is applied to a spec's text does what it has promised."""

import pytest

from reportgen import InputError
from reportgen.editing import Results
from tests.support import ROOT, changed, text_of

SOFT = {"treatment": "through-hardened", "hardness": "250 HBW"}
FAILING = {
    "a pair": changed("pump-drive", {"load.power": "58 kW"}),
    "shifts and no centre distance": changed(
        "pump-drive", {"load.power": "58 kW", "pair.centre_distance": None, "wheel.profile_shift": "0.1"}
    ),
    "a short accuracy and a soft wheel": changed(
        "pump-drive", {"load.power": "12 kW", "pair.accuracy": "8", "wheel.material": SOFT}
    ),
    "own grades": changed("mill-drive", {"load.application_factor": "2.6"}),
    "spans and tools": changed("as-made", {"rating.min_pitting_safety": "1.45"}),
    "inches": changed("agma-drive", {"load.application_factor": "2.4"}),
    "scuffing": changed("scuffing", {"lubricant.fzg_stage": "5"}),
    "micropitting": changed("micropitting", {"rating.min_micropitting_safety": "4.5"}),
    "a chosen shift": changed("least-wear", {"load.torque": "75 N*m"}),
    "a sized pair": changed("sizing", {"pair.centre_distance": "160 mm"}),
    "a shared material": changed("reducer", {"material": SOFT, "load.power": "6 kW"}),
    "planetary stages": (ROOT / "specs" / "nrel-gearbox.yaml").read_text(encoding="utf-8"),
    "a fast stage without a centre distance": """
        load: {power: 200 kW, speed: 12000 rpm}
        material: 18CrNiMo7-6
        rating: {min_pitting_safety: 1.79}
        stages:
          - planetary: {planets: 3, normal_module: 4 mm}
            sun: {teeth: 40, face_width: 50 mm}
            planet: {teeth: 25, face_width: 50 mm}
            ring: {teeth: 89, face_width: 50 mm}
    """,
    "decimal commas": text_of(changed("pump-drive", {"load.power": "65 kW"})).replace(".", ","),
}


def results_of(spec):
    return Results(text_of(spec), ROOT / "specs" / "gears.yaml")


@pytest.mark.parametrize("case", FAILING)
def test_each_remedy_gives_the_safety_that_it_names(case):
    results = results_of(FAILING[case])
    remedies = [(number, remedy) for number, remedy in enumerate(results.remedies()) if remedy.check]
    assert remedies
    for number, remedy in remedies:
        checks = results_of(results.with_remedy(number)).record.checks
        own = [check for check in checks if check.id.startswith(remedy.scope) and not check.geometry]
        assert all(check.passed for check in own), remedy.title
        reached = next(check.value for check in own if check.id == remedy.check.id)
        assert reached == pytest.approx(remedy.check.value, rel=1e-4), remedy.title


def test_a_remedy_that_does_not_help_cannot_be_applied():
    results = results_of(FAILING["a pair"])
    futile = next(number for number, remedy in enumerate(results.remedies()) if not remedy.check)
    for number in (futile, -1, 99):
        with pytest.raises(InputError, match="no such remedy"):
            results.with_remedy(number)


@pytest.mark.parametrize(
    "spec",
    [
        "sizing",
        "least-wear",
        "search",
        changed("reducer", {"stages": None, "sizing": {"ratio": "20", "stages": "2"}}),
        changed("conchoidal", {"pinion.teeth": None, "wheel.teeth": None, "sizing": {"ratio": "3"}}),
    ],
    ids=["sizing", "shift", "search", "gearbox", "conchoidal"],
)
def test_sizes_that_are_kept_give_the_same_safeties(spec):
    chosen = results_of(changed(spec, {}))
    kept = results_of(chosen.with_choices_kept())
    assert (chosen.has_choices, kept.has_choices) == (True, False)
    values = {safety.id: safety.value for safety in chosen.safeties()}
    assert {safety.id: safety.value for safety in kept.safeties()} == pytest.approx(values, rel=1e-5)


def test_a_figure_in_the_title_block_does_not_decide_the_decimal_mark():
    results = results_of(FAILING["decimal commas"].replace("Pump drive, first stage", "1.5 MW drive"))
    number = next(number for number, remedy in enumerate(results.remedies()) if remedy.title == "Module")
    assert results.record.document["title"] == "1.5 MW drive"
    assert "normal_module: 3,5 mm" in results.with_remedy(number)
