"""Runs the tooth contact analysis for a calculated pair, and hands its results to the steps."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from reportgen.engine.calculation import Calculation, Found
from reportgen.engine.checks import Finding
from reportgen.engine.units import Value, from_working
from reportgen.methods.crossed import flanks, scuffing
from reportgen.methods.crossed.flanks import Contact, Flank

_CURVE_POINTS = 241


@dataclass(frozen=True)
class ContactPath:
    """The contacts between the two tip cylinders. Angles are in rad."""

    contact: Contact
    turns: Value
    """These are the pinion's angles from A to E."""

    def at(self, values: Value, turns: Value = None) -> Value:
        return np.interp(self.turns if turns is None else turns, self.contact.angles[0], values)


@dataclass
class ContactAnalysis:
    calculation: Calculation
    gear_names: Mapping[str, str]
    found: dict[str, Found] = field(default_factory=dict)
    findings: list[Finding] = field(default_factory=list)
    paths: dict[str, ContactPath] = field(default_factory=dict)
    criteria: dict[str, Value] = field(default_factory=dict)
    """Paths and criteria stand under the ending of the pair's ids."""

    def run(self) -> "ContactAnalysis":
        at = self.calculation.working
        gears = [
            Flank(side, at[f"d_{n}"] / (2 * at["m_n"]), at[f"beta_{n}"], at["alpha_n"], at[f"kappa_{n}"] * at["m_n"])
            for n, side in ((1, 1), (2, -1))
        ]
        for number, gear in enumerate(gears, 1):
            self._tooth(number, gear)
        if path := self._path(gears, ""):
            self._meshing(path)
            if gears[1].curvature:
                self._path([replace(gear, curvature=0.0) for gear in gears], "_ref")
        return self

    def error(self, contact: Contact) -> Value:
        return contact.angles[1] - contact.angles[0] / self.calculation.values["u"]

    def _put(self, working: Mapping[str, Value], row: str = "by tooth contact analysis") -> None:
        for step, value in working.items():
            self.found[step] = Found(float(from_working(value, self.calculation.units[step])), row=row)

    def _tip(self, number: int) -> float:
        return float(self.calculation.values[f"d_a_{number}"] / (2 * self.calculation.values["m_n"]))

    def _tooth(self, number: int, gear: Flank) -> None:
        values = self.calculation.values
        heights = gear.side * np.linspace(0, self._tip(number) - gear.radius, 4001)
        tip = np.interp(self._tip(number), gear.distance(heights), heights)
        self._put({f"s_an_{number}": gear.normal_thickness(tip) * values["m_n"]}, row="on the generated flank")
        depths = -gear.side * np.linspace(0, values[f"h_lP_star_{number}"], 401)
        if not np.all(np.diff(gear.distance(depths)) < 0):
            message = (
                f"The rack undercuts the {self.gear_names[str(number)]}, and the analysis takes its flank as whole. "
                "Raise its teeth or its helix angle."
            )
            self.findings.append(Finding(code="undercut", severity="warning", message=message))

    def _path(self, gears: list[Flank], ending: str) -> ContactPath | None:
        tips = self._tip(1), self._tip(2)
        contact = flanks.contact(
            gears[0], gears[1], reach=2.5 * max(tip - g.radius for tip, g in zip(tips, gears, strict=True))
        )
        if contact is None or contact.distances[0, -1] < tips[0] or contact.distances[1, 0] < tips[1]:
            self._unsolved(ending)
            return None
        turns = contact.angles[0]
        ends = np.interp(-tips[1], -contact.distances[1], turns), np.interp(tips[0], contact.distances[0], turns)
        path = ContactPath(contact, np.linspace(*ends, _CURVE_POINTS))
        criterion = self._criterion(path, path.turns)
        if not np.all(np.isfinite(criterion)):
            self._unsolved(ending)
            return None
        worst = int(np.argmin(criterion))
        near = np.linspace(path.turns[max(worst - 1, 0)], path.turns[min(worst + 1, _CURVE_POINTS - 1)], 41)
        turn = near[np.argmin(self._criterion(path, near))]
        at_least = {"phi_Y": turn, "K_Gamma_A": criterion[0]} | self._state(path, turn)
        self._put({step + ending: value for step, value in at_least.items()})
        self.paths[ending], self.criteria[ending] = path, criterion
        return path

    def _unsolved(self, ending: str) -> None:
        if ending:
            message = "Involute gears of this size would interfere, so there is nothing to compare with."
            self.findings.append(Finding(code="no_comparison", severity="warning", message=message))
            return
        message = (
            "The contact analysis does not converge on an unbroken path from one tip to the other, and gives no "
            "numbers. Either a tip passes the end of the mate's flank, or the two arcs differ so much for "
            "this shaft angle that the contact runs off sideways."
        )
        self.findings.append(Finding(code="no_solution", severity="error", message=message))

    def _state(self, path: ContactPath, turns: Value) -> dict[str, Value]:
        module, (least, greatest) = self.calculation.values["m_n"], path.contact.curvatures
        return {
            "k_sum_Y": path.at(least + greatest, turns) / module,
            "k_min_Y": np.where(path.at(least, turns) > 0, path.at(least, turns), np.nan)[()] / module,
            "l_s_Y": path.at(path.contact.sliding, turns) * module,
        }

    def _criterion(self, path: ContactPath, turns: Value) -> Value:
        start = {"m_n": self.calculation.values["m_n"]} | self._state(path, turns)
        return Calculation(self.calculation.units).state(start).run(scuffing.at_Y).values.get("K_Gamma_Y", np.nan)

    def _meshing(self, path: ContactPath) -> None:
        at, contact = self.calculation.working, path.contact
        found = {"phi_A": -path.turns[0], "phi_E": path.turns[-1]}
        for index, side in enumerate((1, -1)):
            found[f"h_Nf_star_{index + 1}"] = np.max(-side * path.at(contact.heights[index]))
            found[f"b_N_{index + 1}"] = 2 * np.abs(path.at(contact.axial[index])).max() * at["m_n"]
        if any(found[f"b_N_{gear}"] > at[f"b_{gear}"] for gear in (1, 2)):
            fine = np.linspace(path.turns[0], path.turns[-1], 200_001)
            inside = [2 * at["m_n"] * np.abs(path.at(contact.axial[n - 1], fine)) <= at[f"b_{n}"] for n in (1, 2)]
            found["phi_b"] = np.mean(inside[0] & inside[1]) * (fine[-1] - fine[0])
        self._put(found)
        if np.isclose(at["kappa_1"], at["kappa_2"], rtol=1e-8, atol=0):
            self.found["Delta_phi_max"] = Found(0.0, row="equal racks cut conjugate flanks")
            return
        # The error curves of two pairs, one pitch apart, cross at the handover.
        pitch, error, turns = 2 * np.pi / at["z_1"], self.error(contact), contact.angles[0]
        early = np.linspace(max(turns[0], -pitch), min(turns[-1] - pitch, 0), 4001)
        lead = path.at(error, early) - path.at(error, early + pitch)
        if early[0] < early[-1] and lead[0] < 0 < lead[-1]:
            root = np.interp(0, lead, early)
            handover = {"phi_root": -root, "phi_tip": root + pitch, "Delta_phi_max": abs(path.at(error, root))}
            self._put(handover)
        else:
            message = "The error curves of two pairs of teeth do not cross, so no handover and no error is given."
            self.findings.append(Finding(code="no_solution", severity="error", message=message))
