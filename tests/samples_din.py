"""Specs that between them take every way to every step that DIN 3990 has of its own."""

from tests.support import changed

DIN = {"rating.standard": "DIN 3990:1987", "rating.compare": None}
SOFT = {"treatment": "through-hardened", "sigma_Hlim": "700 MPa", "sigma_Flim": "290 MPa"}


def specs():
    return [
        changed(
            "din3990", DIN | {"pinion.material": "31CrMoV9", "wheel.material": "C45 normalized", "load.life": "5 h"}
        ),
        changed("din3990", DIN | {"pinion.material": SOFT, "load.power": "20 kW", "pair.accuracy.grade": 9}),
        *(changed("wind-turbine", DIN | {"load.speed": f"{speed} rpm"}) for speed in (3700, 6000)),
        changed("spectrum", DIN),
        changed("inspection", DIN),
    ]
