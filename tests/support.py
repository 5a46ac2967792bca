"""Specs for tests: an example with some keys changed, and seeded random gear pairs."""

import copy
import json
import random
import shutil
import tempfile
from contextlib import contextmanager
from decimal import Decimal
from pathlib import Path

import pint
import yaml

import reportgen
from reportgen import pipeline
from reportgen.design.choosing import chosen_pair
from reportgen.isolation import isolated
from reportgen.methods.materials.groups import CATALOGUE
from reportgen.methods.materials.keys import TREATMENTS

ROOT = Path(__file__).parent.parent
PINT = pint.UnitRegistry()


def example(name):
    # Through JSON, so that the two gears do not share the objects behind a YAML alias.
    text = (ROOT / "specs" / f"{name}.yaml").read_text(encoding="utf-8")
    return json.loads(json.dumps(yaml.load(text, yaml.BaseLoader)))


def changed(spec, changes):
    """A copy with values set by dotted path. `gears.` stands for both gears, and None removes a key.

    The entries of a list count from 1.
    """
    spec = copy.deepcopy(example(spec) if isinstance(spec, str) else spec)
    for path, value in changes.items():
        for first in ("pinion", "wheel") if path.startswith("gears.") else (path.split(".")[0],):
            *parents, last = [first, *path.split(".")[1:]]
            node = spec
            for name in parents:
                node = node[int(name) - 1] if isinstance(node, list) else node.setdefault(name, {})
            if value is None:
                node.pop(last, None)
            else:
                node[last] = copy.deepcopy(value)
    return spec


def text_of(spec):
    return spec if isinstance(spec, str | bytes) else yaml.safe_dump(spec, sort_keys=False, allow_unicode=True)


def write(spec, folder, name="gears.yaml"):
    text = text_of(spec)
    (folder / name).write_bytes(text if isinstance(text, bytes) else text.encode())
    return folder / name


@contextmanager
def beside_its_tables(spec, changes):
    """Yields the path of the spec, in a folder with the tables that the examples name."""
    with tempfile.TemporaryDirectory() as folder:
        for table in (*(ROOT / "specs").glob("*.csv"), ROOT / "tests" / "pinion.csv"):
            shutil.copy(table, folder)
        yield write(spec if changes is None else changed(spec, changes), Path(folder))


def record_of(spec, changes=None):
    with beside_its_tables(spec, changes) as path:
        return reportgen.check(path)


@isolated
def rating_of(spec, changes=None):
    """A record with its steps, checks, findings and claims, but without what takes longest: advice and figures."""
    with beside_its_tables(spec, changes) as path:
        return pipeline.recorded(pipeline.calculated(pipeline.read_spec(path)), with_exhibits=False, with_advice=False)


def values_of(spec, changes=None):
    return {step.id: step.value for step in rating_of(spec, changes).steps}


@isolated
def first_values_of(spec, changes=None):
    """The steps of one rating of a pair, without the many more that its reserves and assumptions take."""
    with beside_its_tables(spec, changes) as path:
        return chosen_pair(pipeline.read_spec(path)).calculation.values


def codes(record):
    return {finding.code for finding in record.findings}


def half_last_digit(number):
    return 10.0 ** Decimal(number).as_tuple().exponent / 2


def beside_ours(record, figures, scope=""):
    """Reads figures such as "d_1 72.0, sigma_F_1 6417 psi". Yields each id, its number as typed, our value and unit."""
    for figure in figures.split(","):
        step_id, number, *unit = figure.split()
        step = record[scope + step_id]
        ours = PINT.Quantity(step.value, step.unit).m_as(unit[0]) if unit else step.value
        yield step.id, number, ours, unit[0] if unit else step.unit


def misses(record, expected, relative=0.0, absolute=0.0):
    """The figures that a record misses by more than the tolerance and half their last digit."""
    missed = {}
    for step_id, number, found, _ in beside_ours(record, expected):
        if abs(found - float(number)) > half_last_digit(number) + absolute + relative * abs(float(number)):
            missed[step_id] = f"{found:.7g}, not {number}"
    return missed


def random_spec(seed):
    """Any pair that someone might try, good or bad, with every option in use now and then."""
    rng = random.Random(seed)
    module = rng.choice([0.5, 1, 2, 2.5, 3, 5, 8, 12, 20, 32])
    teeth = rng.choice([8, 11, 14, 17, 18, 23, 27, 35, 60])
    width = round(module * rng.uniform(5, 28), 1)

    def sometimes(share, **keys):
        return keys if rng.random() < share else {}

    def gear(count):
        limits = {"sigma_Hlim": f"{rng.randint(350, 1600)} MPa", "sigma_Flim": f"{rng.randint(80, 500)} MPa"}
        hardness = rng.choice([f"{rng.randint(120, 480)} HBW", "280 HV", "33 HRC"])
        own = {"treatment": rng.choice(TREATMENTS), **limits, **sometimes(0.8, hardness=hardness)}
        return {
            "teeth": count,
            "face_width": f"{width + rng.choice([0, 0, module, 4 * module]):g} mm",
            "profile_shift": round(rng.uniform(-0.4, 0.8), 3),
            "material": rng.choice(CATALOGUE).name if rng.random() < 0.3 else own,
            **sometimes(0.6, thickness_allowance=[f"{-0.02 * module:g} mm", f"{-0.035 * module:g} mm"]),
            **sometimes(0.3, inner_diameter=f"{max(count - rng.uniform(6, 14), 0) * module:.1f} mm"),
            **sometimes(0.4, tip_relief=f"{rng.randint(5, 60)} um"),
            **sometimes(0.3, roughness={"flank_Ra": f"{rng.uniform(0.2, 3):.2f} um", "root_Rz": "0.8 um"}),
            **sometimes(0.3, roughness={"flank_Rz": f"{rng.uniform(1, 15):.1f} um"}),
        }

    diameter = module * teeth
    shaft = {
        "diameter": f"{diameter * rng.uniform(0.6, 1):.1f} mm",
        "bearing_span": f"{3 * width:.1f} mm",
        "offset": f"{width * rng.uniform(0, 2):.1f} mm",
        **sometimes(0.6, arrangement=rng.choice("abcde")),
    }
    deep = {"addendum": 1.4, "dedendum": 1.7, "root_radius": 0.2}
    tooth_size = {"normal_module": f"{module} mm"} if seed % 9 else {"diametral_pitch": f"{25.4 / module:.6g} 1/in"}
    line_load = module * 10 ** rng.uniform(0.7, 2.2)
    torque, speed = line_load * width * diameter / 2000, 10 ** rng.uniform(3.5, 6.6) / diameter
    return {
        "pair": {
            **tooth_size,
            "pressure_angle": f"{rng.choice([17.5, 20, 20, 20, 22.5])} deg",
            "helix_angle": f"{rng.choice([0, 0, 4, 8.5, 15, 23, 32])} deg",
            "basic_rack": rng.choice([*"ABCD", deep]),
            "tip_shortening": rng.random() < 0.8,
            "accuracy": {"grade": rng.randint(3, 9), "standard": f"ISO 1328-1:{rng.choice([1995, 2013])}"},
            **sometimes(0.2, web={"thickness_ratio": 0.3, "rim_thickness": f"{3 * module} mm"}),
        },
        "pinion": gear(teeth) | sometimes(0.6, shaft=shaft),
        "wheel": gear(teeth + rng.choice([0, 7, 22, 45, 120])),
        "load": {
            **({"torque": f"{torque:.5g} N*m"} if seed % 2 else {"power": f"{torque * speed / 9549:.5g} kW"}),
            "speed": f"{speed:.5g} rpm",
            "life": f"{10 ** rng.uniform(-2.5, 5):.3g} h",
        },
        "lubricant": rng.choice([{}, {"viscosity": "40 cSt"}, {"viscosity_40": "680 cSt", "temperature": "50 degC"}]),
        "rating": {
            "standard": f"ISO 6336:{rng.choice([2006, 2019])}",
            "root_form": rng.choice(["nominal", "generated"]),
        },
    }


def random_ring(seed):
    spec, rng = random_spec(seed), random.Random(seed)
    teeth = spec["pinion"]["teeth"] + rng.choice([30, 45, 70, 150])
    module = float(spec["wheel"]["face_width"].split()[0]) / 8
    ring = {
        "wheel.teeth": teeth,
        "wheel.internal": True,
        "wheel.inner_diameter": None,
        "wheel.profile_shift": round(rng.uniform(-0.8, 0.05), 3),
        "wheel.cutter": rng.choice([None, {"teeth": teeth // 2 + 3, "profile_shift": 0.1}]),
        "wheel.outer_diameter": rng.choice([None, f"{6 * module * teeth:.1f} mm"]),
        "wheel.meshes_per_turn": rng.choice([1, 3]),
        "pinion.reversed_bending": rng.random() < 0.5,
    }
    return changed(spec, ring)
