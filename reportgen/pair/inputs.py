"""The steps that a calculation starts from: what the spec states, and what is assumed where it is silent."""

from collections.abc import Iterator
from functools import cache

from reportgen.engine.declarations import of_gear
from reportgen.engine.record import Finding, Step
from reportgen.methods.inspection.table import read_measurements
from reportgen.methods.materials import groups as materials
from reportgen.methods.materials.inputs import complete_material
from reportgen.methods.sources import ISO_53, RACK_TABLE
from reportgen.methods.spectrum.table import KEY as SPECTRUM
from reportgen.methods.spectrum.table import read_spectrum
from reportgen.pair.misplaced_keys import refuse_misplaced_keys
from reportgen.spec.keys import KEYS, Key
from reportgen.spec.kinds import Kind, Measure
from reportgen.spec.numbers import Marks
from reportgen.spec.reader import Entry, Spec

GEARS = {"1": "pinion", "2": "wheel"}
RACKS: dict[str, tuple[float, ...]] = {
    "A": (1, 1.25, 0.38),
    "B": (1, 1.25, 0.3),
    "C": (1, 1.25, 0.25),
    "D": (1, 1.4, 0.39),
}
RACKS |= {
    "conchoidal-1": (1, 1.26178, 0.42966),
    "conchoidal-2": (1, 1.17329, 0.32663),
    "conchoidal-3": (0.9, 1.05895, 0.32465),
}
_ARC_STEPS = ("alpha_n", "rho_c_star", "alpha_ref")
_ARCS = {
    "conchoidal-1": (19.602, 18.101, 20),
    "conchoidal-2": (24.853, 20.331, 25),
    "conchoidal-3": (27.968, 21.711, 28),
}
_RACK_STEPS = ("h_aP_star", "h_fP_star", "rho_fP_star")

# Steps that no single key states.
_ALLOWANCE = Measure("mm", -500, 500)
_FURTHER = {
    "E_sns_i": Key("thickness_allowance", "Upper tooth thickness allowance", _ALLOWANCE, default="0 mm"),
    "E_sni_i": Key("thickness_allowance", "Lower tooth thickness allowance", _ALLOWANCE, default="0 mm"),
    "HB_i": Key("hardness", "Brinell hardness", Measure("", 60, 750)),
    "HV_i": Key("hardness", "Vickers hardness", Measure("", 60, 1500)),
    "HRC_i": Key("hardness", "Rockwell C hardness", Measure("", 20, 70)),
    "psi_bm_min": Key("width_to_module", "Least face width over module", Measure("", 3, 100), default="15"),
    "psi_bm_max": Key("width_to_module", "Greatest face width over module", Measure("", 3, 100), default="20"),
    "rho_c": Key("arc_radius", "Radius of the rack's arcs", Measure("mm", 0.01, 1e12)),
    "rho_c_star": Key("arc_radius", "Radius of the rack's arcs, in modules", Measure("", 1, 1e9)),
    "rho_c_i": Key("arc_radius", "Radius of the rack's arc", Measure("mm", 0.01, 1e12)),
    "rho_c_star_i": Key("arc_radius", "Radius of the rack's arc, in modules", Measure("", 1, 1e9)),
    "s_drmin_i": Key("thickness", "Control chord, lower limit", Measure("mm", 0.01, 50_000)),
    "s_drmax_i": Key("thickness", "Control chord, upper limit", Measure("mm", 0.01, 50_000)),
    "n_readings": Key("measurements", "Measured thicknesses", Measure("", 1, 1e7, whole=True)),
    "n_bins": Key("spectrum", "Bins of the load spectrum", Measure("", 1, 1e5, whole=True)),
    "i_bin": Key("spectrum", "Bin of greatest torque, which is worked", Measure("", 1, 1e5, whole=True)),
    "p_bin": Key("spectrum", "Share of the life in the worked bin", Measure("", 0, 1)),
    "K_gamma": Key("", "Mesh load factor", Measure("", 1, 10), default="1"),
}


def _steps_of(step: str, path: str) -> list[str]:
    """The ids that a key states: those of its own gear, or of both."""
    numbers = [number for number, gear in GEARS.items() if path.startswith(gear)] or list(GEARS)
    return list(dict.fromkeys(of_gear(step, number) for number in numbers))


def _describing_keys() -> Iterator[tuple[str, Key]]:
    follows = {"thickness_allowance": ("E_sns_i", "E_sni_i"), "hardness": ("HB_i", "HV_i", "HRC_i")}
    follows |= {"application_factor": ("K_gamma",), "width_to_module": ("psi_bm_min", "psi_bm_max")}
    follows |= {"arc_radius": ("rho_c", "rho_c_star", "rho_c_i", "rho_c_star_i")}
    follows |= {"thickness": ("s_drmin_i", "s_drmax_i"), "measurements": ("n_readings",)}
    follows |= {"spectrum": ("n_bins", "i_bin", "p_bin")}
    for path, key in KEYS.items():
        if key.step:
            yield from ((step, key) for step in _steps_of(key.step, path))
        for further in follows.get(key.name, ()):
            yield from ((step, _FURTHER[further]) for step in _steps_of(further, path))


INPUT_KEYS = dict(_describing_keys())
"""Every step that can be an input, in the order of the report, with the key that describes it."""
INPUT_PATHS = {step: path for path, key in KEYS.items() if key.step for step in _steps_of(key.step, path)}
INPUT_KINDS: dict[str, Kind] = {step: key.kind for step, key in INPUT_KEYS.items() if key.kind}


def unit_of(kind: Kind) -> str:
    return kind.unit if isinstance(kind, Measure) else ""


_BLANKS = {
    step: Step(id=step, kind="default", title=key.title, value="", unit=unit_of(INPUT_KINDS[step]))
    for step, key in INPUT_KEYS.items()
}


@cache
def _defaults() -> dict[str, float | str]:
    return {
        step: key.kind.read(key.default, Marks()).value for step, key in INPUT_KEYS.items() if key.default and key.kind
    }


class Inputs:
    """Gathers the input steps of one spec. What contradicts itself becomes a fault of the spec."""

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self.steps: dict[str, Step] = {}
        self.findings: list[Finding] = []
        for path, entry in spec.entries.items():
            key = KEYS.get(path)
            for step in _steps_of(key.step, path) if key and key.step else ():
                # A gear's own rack, named or not, sets that of the pair aside.
                if not (path.startswith("pair.basic_rack") and f"{GEARS[step[-1]]}.basic_rack" in spec.lines):
                    self.state(step, entry)
        for number, gear in GEARS.items():
            self._range(f"{gear}.thickness_allowance", f"E_sni_{number}", f"E_sns_{number}")
            self._range(f"{gear}.drawing.thickness", f"s_drmin_{number}", f"s_drmax_{number}")
            if hardness := spec.entries.get(f"{gear}.material.hardness"):
                self.state(f"{hardness.readings[0].scale}_{number}", hardness)
        self._arcs()
        self._range("sizing.width_to_module", "psi_bm_min", "psi_bm_max")
        self.spectrum, self.measurements = read_spectrum(spec), read_measurements(spec)
        self._tables()
        self._require_keys()
        refuse_misplaced_keys(spec, self.kind)

    def state(self, step: str, entry: Entry, value: float | None = None) -> None:
        self.steps[step] = self._step(step, entry.value if value is None else value).but(
            kind="given" if entry.path.startswith("given.") else "input",
            key=entry.path,
            line=entry.line,
            typed=entry.typed,
        )

    def assume(self, step: str, value: float | str) -> None:
        if step not in self.steps:
            self.steps[step] = self._step(step, value)

    def complete(self) -> None:
        """Adds what the racks and the catalogue hold, and then the defaults."""
        for number, gear in GEARS.items():
            self._rack(number)
            if self.sized and self.loaded and f"{gear}.material" not in self.spec.lines:
                self.assume(f"material_{number}", materials.FOR_SIZING)
            complete_material(self, number, gear)
            if f"Ra_{number}" not in self.steps:
                self.assume(f"Rz_H_{number}", 4.8)
        if "nu_oil" not in self.steps:
            self.assume("nu_40", 220.0)
        if "l" in self.steps and "s" in self.steps:
            # Of the arrangements that the distances allow, the one that deflects most.
            self.assume("arrangement", "c" if float(self.steps["s"].value) > float(self.steps["l"].value) / 2 else "a")
        for step, value in _defaults().items():
            if not (step == "beta" and self.sized):
                self.assume(step, value)

    @property
    def kind(self) -> str:
        return str(self.steps["kind"].value) if "kind" in self.steps else "involute"

    @property
    def sized(self) -> bool:
        return "sizing.ratio" in self.spec.lines

    @property
    def loaded(self) -> bool:
        return "P" in self.steps or "T_1" in self.steps

    def values(self) -> dict[str, float | str]:
        return {step.id: step.value for step in self.in_order()}

    def tabled(self) -> Iterator[float]:
        """The numbers of the spectrum and of the measurements."""
        if self.spectrum:
            yield from (number for name in ("share", "torque", "speed") for number in self.spectrum.column(name))
        for gear, readings in self.measurements.gears.items() if self.measurements else ():
            yield from (gear, *readings.heights, *readings.thicknesses.flat)

    def in_order(self) -> list[Step]:
        steps = [self.steps[step] for step in INPUT_KEYS if step in self.steps]
        # A rack of arcs sets the pressure angle, and so comes before it.
        return sorted(steps, key=lambda step: self.kind == "conchoidal" and step.id not in ("kind", "rack_1", "rack_2"))

    def _step(self, step: str, value: float | str) -> Step:
        return _BLANKS[step].but(value=value if isinstance(value, str) else float(value))

    def look_up(self, step: str, value: float | str, by: str, source: str, row: str) -> None:
        found = self._step(step, value).but(kind="lookup", expression=by, inputs=(by,), source=source, row=row)
        self.steps.setdefault(step, found)

    def _range(self, path: str, low: str, high: str) -> None:
        if entry := self.spec.entries.get(path):
            values = [float(reading.value) for reading in entry.readings]
            self.state(low, entry, min(values))
            self.state(high, entry, max(values))

    def _arcs(self) -> None:
        """A gear's own arc comes after that of the pair, and replaces it."""
        for number, gear in GEARS.items():
            if entry := self.spec.entries.get(f"{gear}.arc_radius") or self.spec.entries.get("pair.arc_radius"):
                step = "rho_c" if entry.readings[0].unit else "rho_c_star"
                self.state(f"{step}_{number}" if self.kind == "crossed" else step, entry)

    def _tables(self) -> None:
        if self.measurements:
            self.state("n_readings", self.spec.entries["inspection.measurements"], self.measurements.count)
        if not self.spectrum:
            return
        bins, running = self.spectrum.bins, self.spectrum.running()
        worked = max(running, key=lambda at: (bins[at]["torque"].value, bins[at]["speed"].value))
        whole = self.spec.entries.get(SPECTRUM) or Entry(SPECTRUM, self.spec.lines[SPECTRUM], "", ())
        self.state("n_bins", whole, len(bins))
        self.state("i_bin", whole, worked + 1)
        for step, name in {"p_bin": "share", "T_1": "torque", "n_1": "speed"}.items():
            self.state(step, bins[worked][name])

    def _require_keys(self) -> None:
        written = self.spec.lines
        if "pair.normal_module" in written and "pair.diametral_pitch" in written:
            self.spec.fault("pair.diametral_pitch", "normal_module states the tooth size already", "keep one of them")
        needed = [f"{gear}.{name}" for gear in GEARS.values() for name in ("teeth", "face_width")]
        for path in needed + ["pair.normal_module"] * ("pair.diametral_pitch" not in written):
            if path not in written and "sizing" not in written:
                self.spec.missing(path, KEYS[path])
        if "lubricant.viscosity_100" in written and "lubricant.viscosity_40" not in written:
            self.spec.fault("lubricant.viscosity_100", "it needs the viscosity at 40 °C beside it", "add viscosity_40")

    def _rack(self, number: str) -> None:
        if all(f"{name}_{number}" in self.steps for name in _RACK_STEPS):
            return
        self.assume(f"rack_{number}", "A")
        rack = str(self.steps[f"rack_{number}"].value)
        source, row = (RACK_TABLE, f"rack {rack[-1]}") if rack in _ARCS else (ISO_53, f"proportions of rack {rack}")
        for name, value in zip(_RACK_STEPS, RACKS[rack], strict=True):
            self.look_up(f"{name}_{number}", value, f"rack_{number}", str(source), row)
        for step, value in zip(_ARC_STEPS, _ARCS.get(rack, ()), strict=False):
            self.look_up(step, value, "rack_1", str(source), row)
