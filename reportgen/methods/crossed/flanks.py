"""Two helical flanks as the envelopes of their racks, and the point at which they touch. Lengths are in modules.

The origin is the pitch point. x runs along the pitch line of the normal section, y toward the wheel, and z along
the teeth. A point of a flank is named by the height on the rack that cuts it, and placed by a turn about the gear's
axis and a slide along it.
"""

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from reportgen.engine.units import Value

_STAGES, _ITERATIONS = 4, 4
_NUDGE = 1e-6
_TOLERANCE = 1e-10


@dataclass(frozen=True)
class Flank:
    side: int
    """1 for the pinion, -1 for the wheel."""
    radius: float
    helix: float
    pressure_angle: float
    curvature: float
    """This is the curvature of the rack."""

    @property
    def twist(self) -> float:
        """The turn that makes up for a unit slide."""
        return float(self.side * np.tan(self.helix) / self.radius)

    def _profile_angle(self, height: Value) -> Value:
        return np.arcsin(np.sin(self.pressure_angle) - self.curvature * height)

    def _own(self, x: Value, y: Value) -> tuple[Value, Value, Value]:
        """A vector of the normal section along the gear's motion, its radius and its axis."""
        return x * np.cos(self.helix), self.side * y, -self.side * x * np.sin(self.helix)

    def _common(self, across: Value, out: Value, along: Value, turn: Value) -> Value:
        across, out = across * np.cos(turn) + out * np.sin(turn), out * np.cos(turn) - across * np.sin(turn)
        cos, sin = np.cos(self.helix), self.side * np.sin(self.helix)
        return np.stack([across * cos - along * sin, self.side * out, across * sin + along * cos], axis=-1)

    def as_cut(self, height: Value) -> tuple[Value, Value, Value]:
        """The rack cuts where its normal passes through the pitch point."""
        across, out, along = self._own(height / np.tan(self._profile_angle(height)), height)
        return across, self.radius + out, along

    def distance(self, height: Value) -> Value:
        """Gives the distance from the gear's axis."""
        return np.hypot(*self.as_cut(height)[:2])

    def angle(self, height: Value, turn: Value, slide: Value) -> Value:
        """Gives the angle by which the gear has turned since this flank passed the pitch point."""
        profile = self._profile_angle(height)
        travel = height / np.tan(profile) + height * np.tan((profile + self.pressure_angle) / 2)
        return travel / (self.radius * np.cos(self.helix)) + turn - slide * self.twist

    def normal_thickness(self, height: Value) -> Value:
        across, out, along = self.as_cut(height)
        gained = np.arctan2(across, out) - along * self.twist - self.angle(height, 0, 0)
        half_angle = np.pi / (4 * self.radius * np.cos(self.helix)) + self.side * gained
        distance = self.distance(height)
        return 2 * distance * half_angle / np.hypot(1, distance * self.twist)

    def point(self, height: Value, turn: Value, slide: Value) -> Value:
        across, out, along = self.as_cut(height)
        return self._common(across, out, along + slide, turn) - [0, self.side * self.radius, 0]

    def normal(self, height: Value, turn: Value) -> Value:
        profile = self._profile_angle(height)
        return self._common(*self._own(np.cos(profile), np.sin(profile)), turn)

    def velocity(self, height: Value, turn: Value) -> Value:
        """Gives the velocity at unit angular speed."""
        across, out, _ = self.as_cut(height)
        return self._common(out, -across, 0 * out, turn)

    def curvatures(self, height: Value, turn: Value, slide: Value, basis: Value) -> Value:
        """How the normal changes with the position, as a matrix in a basis of the tangent plane."""
        moves, tilts = [], []
        angle = self.angle(height, turn, slide)
        for up, along in ((10 * _NUDGE, 0), (0, 10 * _NUDGE)):
            # Points of one flank share the angle of the gear.
            near = [(height + by * up, slide + by * along) for by in (1, -1)]
            ahead, behind = (_Position(at, angle - self.angle(at, 0, slid), slid) for at, slid in near)
            moves.append(self.point(*ahead) - self.point(*behind))
            tilts.append(self.normal(ahead.height, ahead.turn) - self.normal(behind.height, behind.turn))
        move, tilt = (basis @ np.stack(pair, axis=-1) for pair in (moves, tilts))
        return tilt @ np.linalg.inv(move)


@dataclass(frozen=True)
class Contact:
    """Points of contact. Each member holds one value for each, or a row of those for each gear."""

    heights: Value
    angles: Value
    distances: Value
    axial: Value
    """It is measured from the common perpendicular of the axes."""
    curvatures: Value
    """The least and the greatest principal relative curvature."""
    sliding: Value
    """It holds at unit angular speed of the pinion."""


class _Position(NamedTuple):
    """A point of a flank is given by its height on the rack, and by how far the flank is turned and slid."""

    height: Value
    turn: Value
    slide: Value


def _misfit(pinion: Flank, wheel: Flank, height: Value, unknowns: Value) -> Value:
    turn, slide, *mate = unknowns.T
    apart = pinion.point(height, turn, slide) - wheel.point(*mate)
    askew = pinion.normal(height, turn) - wheel.normal(*mate[:2])
    return np.concatenate([apart, askew[:, 1:]], axis=1)


def _solve(pinion: Flank, wheel: Flank, height: Value) -> Value:
    """Equal racks touch in the normal section. From there, the wheel's rack is bent to its own arc in stages."""
    unknowns = np.zeros((len(height), 5))
    unknowns[:, 2] = height
    stages = np.linspace(0, 1, _STAGES + 1)[1:] ** 2
    for share in (*stages, 1) if pinion.curvature != wheel.curvature else ():
        mate = replace(wheel, curvature=pinion.curvature + share * (wheel.curvature - pinion.curvature))
        for _ in range(_ITERATIONS):
            misfit = _misfit(pinion, mate, height, unknowns)
            slopes = [_misfit(pinion, mate, height, unknowns + nudge) - misfit for nudge in _NUDGE * np.eye(5)]
            jacobian = np.stack(slopes, axis=-1) / _NUDGE
            jacobian[~(np.abs(np.linalg.det(jacobian)) > 0)] = np.eye(5)
            unknowns -= np.linalg.solve(jacobian, misfit[..., None])[..., 0]
    return unknowns


def contact(pinion: Flank, wheel: Flank, reach: float, count: int = 4001) -> Contact | None:
    """The unbroken run of contacts through the pitch point, for heights on the pinion's rack up to `reach`.

    It ends where the solver does not converge, where a flank folds back, or where the pinion would turn back.
    """
    height = np.linspace(-reach, reach, count)
    with np.errstate(all="ignore"):
        unknowns = _solve(pinion, wheel, height)
        residual = np.abs(_misfit(pinion, wheel, height, unknowns)).max(axis=1)
        rising = (
            pinion.angle(height, *unknowns.T[:2]),
            pinion.distance(height),
            -wheel.distance(unknowns[:, 2]),
        )
        sound = np.all(np.diff(rising) > 0, axis=0) & (np.maximum(residual[1:], residual[:-1]) < _TOLERANCE)
    breaks, middle = np.flatnonzero(~sound), count // 2
    run = slice(max(breaks[breaks < middle], default=-1) + 2, min(breaks[breaks >= middle], default=count))
    if not run.start < middle < run.stop - 1:
        return None
    turn, slide, *mate = unknowns[run].T
    placed = ((pinion, _Position(height[run], turn, slide)), (wheel, _Position(*mate)))
    normal = pinion.normal(height[run], turn)
    first = np.cross(normal, [0, 0, 1])
    first /= np.linalg.norm(first, axis=1, keepdims=True)
    basis = np.stack([first, np.cross(normal, first)], axis=1)
    own, mates = (flank.curvatures(at.height, at.turn, at.slide, basis) for flank, at in placed)
    driving, driven = (flank.velocity(at.height, at.turn) for flank, at in placed)
    ratio = np.sum(driving * normal, axis=1) / np.sum(driven * normal, axis=1)
    return Contact(
        heights=np.array([at.height for _, at in placed]),
        angles=np.array([flank.angle(*at) for flank, at in placed]),
        distances=np.array([flank.distance(at.height) for flank, at in placed]),
        axial=np.array([flank.as_cut(at.height)[2] + at.slide for flank, at in placed]),
        curvatures=np.linalg.eigvalsh(own - mates).T,
        sliding=np.linalg.norm(driving - ratio[:, None] * driven, axis=1),
    )
