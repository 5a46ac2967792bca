"""A check that the spec asks for, and that cannot be made, leaves no plain pass."""

import pytest

from tests.support import codes, record_of

LONG_TEETH = {
    "pair": {
        "normal_module": "3 mm",
        "pressure_angle": "17 deg",
        "basic_rack": {"addendum": 1.2, "dedendum": 1.45, "root_radius": 0.3},
    },
    "pinion": {"teeth": 45, "face_width": "40 mm", "material": "18CrNiMo7-6"},
    "wheel": {"teeth": 90, "face_width": "40 mm", "material": "18CrNiMo7-6"},
    "load": {"power": "10 kW", "speed": "1000 rpm"},
}
FLASH = {"rating.min_flash_safety": 2}
OIL = {"lubricant.fzg_stage": 12}
FILM = {"lubricant.micropitting_stage": 10}


def told(record):
    return " ".join(found.message for found in record.findings if found.code == "check_not_made")


@pytest.mark.parametrize(
    ("spec", "changes", "subject", "reason"),
    [
        ("ring-gear", OIL, "scuffing is", "internal gears"),
        ("ring-gear", FLASH, "the flash temperature is", "internal gears"),
        ("ring-gear", OIL | FLASH | FILM, "scuffing, the flash temperature and micropitting are", "internal gears"),
        (LONG_TEETH, OIL, "scuffing is", "contact ratio"),
        (LONG_TEETH, FLASH, "the flash temperature is", "contact ratio"),
        (LONG_TEETH, FILM, "micropitting is", "contact ratio"),
        ("agma-drive", {"rating.min_scuffing_safety": 2}, "scuffing is", "AGMA"),
        ("agma-drive", {"rating.min_static_bending_safety": 2}, "the static strength is", "AGMA"),
        ("pump-drive", {"rating.min_micropitting_safety": 2}, "micropitting is", "lubricant.micropitting_stage"),
        ("pump-drive", {"rating.min_static_pitting_safety": 2}, "the static strength is", "load.peak_torque"),
    ],
)
def test_it_is_a_condition_that_names_the_keys_and_the_reason(spec, changes, subject, reason):
    record = record_of(spec, changes)
    asked, _, why = told(record).partition(f", but {subject} not checked: ")
    assert record.conclusion == "conditional"
    assert all(key in asked for key in changes) and reason in why


def test_a_wear_limit_needs_the_hardness():
    material = {"treatment": "case-hardened", "sigma_Hlim": "1500 MPa", "sigma_Flim": "430 MPa"}
    record = record_of("pump-drive", {"gears.material": material, "wear": {"coefficient": 1e-9, "limit": "0.1 mm"}})
    assert record.conclusion == "conditional" and "wheel.material.hardness" in told(record)


def test_an_engineer_can_accept_it():
    assert (
        record_of("ring-gear", OIL | {"accept.check_not_made": "Scuffing is covered by test 12"}).conclusion == "pass"
    )


def test_a_gearbox_names_the_mesh_and_its_suns_answer_for_scuffing():
    record = record_of("nrel-gearbox", OIL | FLASH | FILM)
    message = told(record)
    assert "ring" in message and "sun" not in message
    assert "micropitting" in message and "scuffing" not in message and "flash" not in message
    assert any(gap.subject.startswith("Scuffing") and "ring" in gap.subject for gap in record.not_checked)


@pytest.mark.parametrize("changes", [{}, OIL | FLASH | FILM, FLASH, {"rating.min_scuffing_safety": 9}])
def test_a_check_that_is_made_or_answered_by_the_required_oil_is_no_condition(changes):
    assert "check_not_made" not in codes(record_of("pump-drive", changes))
