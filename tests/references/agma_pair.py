"""The pair of module 1 on which the geometry factors of AGMA 908 are tried."""

import math
from pathlib import Path

from reportgen.pair.inputs import parse_spec, stated_by
from tests.support import changed, text_of

PAIR = {
    "pair": {"normal_module": "1 mm", "basic_rack": {"addendum": 1, "dedendum": 1.25, "root_radius": 0.25}},
    "pinion": {"teeth": 17, "face_width": "10 mm", "profile_shift": 0, "material": "16MnCr5"},
    "wheel": {"teeth": 52, "face_width": "10 mm", "profile_shift": 0, "material": "16MnCr5"},
    "load": {"torque": "1 N*m", "speed": "1000 rpm"},
    "rating": {"standard": "AGMA 2001-D04"},
}
FACTORS = ("Z_I", "Y_J_1", "Y_J_2")


def calculated(changes=None, **steps):
    stated = stated_by(parse_spec(text_of(changed(PAIR, changes or {})), Path("gears.yaml")))
    return stated.run(stated.inputs.values() | steps, stated.given, {}).calculation.values


def width_for(overlap, helix_angle):
    width = overlap * math.pi / math.sin(math.radians(helix_angle)) if helix_angle else 10.0
    return {"beta": float(helix_angle), "b_1": width, "b_2": width}
