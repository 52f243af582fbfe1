"""How a holed hull comes to rest, and the stability that it has left to each side."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from compliance.naval.curves import NO_ARM, Arm, Curve
from compliance.naval.hull.equilibrium import Positions, Solver
from compliance.naval.hull.errors import FloatingError
from compliance.naval.hull.floating import PORT, STARBOARD
from compliance.naval.hull.immersion import Buoyant
from compliance.naval.hull.topology import Floats

Loss = Literal["sinks", "plunges", "capsizes"]
CAPSIZED = 90.0
NO_POINTS: Floats = np.zeros((0, 3))
_NUDGE = 0.01  # degrees: enough to tell whether upright is stable
_BRACKET = 0.15  # degrees: a crossing is read on a straight line once it is held this closely
_CHORD = 1e-4  # metres between the true lever and a straight line
_ZERO = 2e-7  # metres
_ROUNDS = 8


@dataclass(frozen=True)
class Side:
    """Heel towards one side, in degrees counted positive that way."""

    sign: int
    heel: float  # of equilibrium under the arm
    flooding: float  # at which the first unprotected point goes under; infinite if none does
    vanishing: float  # or where the curve ends
    end: float  # the least of those two and the reach, but not before `heel`
    levers: Curve
    arm: Arm

    @property
    def lever(self) -> float:
        """The greatest above the arm."""
        return max(y - self.arm.at(heel) for heel, y in self.levers.between(self.heel, self.end))

    @property
    def area(self) -> float:
        """Above the arm, in m·rad."""
        ends = self.heel, self.end
        return math.radians(self.levers.area(*ends) - self.arm.area(*ends))


@dataclass(frozen=True)
class Residual:
    positions: Positions
    centre: Floats  # from which the positions' levels are measured
    rest: float  # the heel with no arm; a loll is taken to starboard
    sides: tuple[Side, Side]

    def at(self, *heels: float) -> Positions:
        known, wanted = self.positions, np.array(heels)
        columns = (known.trims, known.levels, known.levers)
        return Positions(wanted, *(np.interp(wanted, known.heels, y) for y in columns))

    @property
    def equilibria(self) -> list[float]:
        return [side.sign * side.heel for side in self.sides]

    def gm(self, heel: float) -> float:
        """The slope of the levers, upright or at rest."""
        before, after = self.at(heel - _NUDGE, heel + _NUDGE).levers
        return float(after - before) / math.radians(2 * _NUDGE)

    def least_height(self, points: Floats, heels: list[float]) -> float:
        """Of any of the points above water, at these heels and all between them."""
        low, high, known = min(heels), max(heels), self.positions.heels
        positions = self.at(low, high, *known[(known > low) & (known < high)])
        return float(_least_heights(positions, points - self.centre).min())


def residual(
    body: Buoyant,
    volume: float,
    gravity: Floats,
    reach: float,
    *,
    arm: Arm = NO_ARM,
    unprotected: Floats = NO_POINTS,
    is_fine: bool = True,
    near: Positions | None = None,
) -> Residual | Loss:
    """Follows the levers to `reach` degrees each way, with the arm acting towards that side.

    Unless it `is_fine`, only crossings are exact, and the greatest lever may be a little low.
    Raises FloatingError if the solver does not converge on a position that matters.
    """
    if volume >= body.volume * (1 - 1e-9):
        return "sinks"
    sweep = _Sweep(Solver(body, volume, gravity), arm, unprotected - body.centre)
    reach = min(reach, CAPSIZED)
    step = 2.5 if is_fine and reach < CAPSIZED / 2 else 5.0
    steps = np.append(_NUDGE, np.linspace(0, reach, math.ceil(reach / step) + 1))
    sweep.add(np.append(steps, -steps) + 0.0, near)
    if not len(sweep.positions.heels):
        return "plunges"
    if None in map(sweep.equilibrium, (STARBOARD, PORT)):
        further = np.arange(CAPSIZED, reach, -2.5)
        sweep.add(np.append(further, -further))
    for _ in range(_ROUNDS):
        wanted = sweep.around_crossings()
        if is_fine and (sides := sweep.sides(reach)):
            wanted = np.append(wanted, sweep.in_bends(-sides[1].end, sides[0].end))
        if not len(wanted):
            break
        sweep.add(wanted)
    sides, rest = sweep.sides(reach), sweep.rest()
    sweep.require_convergence(sides)
    if sides is None or rest is None:
        return "capsizes"
    return Residual(sweep.positions, body.centre, rest, sides)


def _least_heights(positions: Positions, points: Floats) -> Floats:
    along_up = np.einsum("pk,nk->pn", positions.axes[:, 2], points)
    lowest: Floats = along_up.min(axis=1, initial=math.inf) - positions.levels
    return lowest


class _Sweep:
    """The unbroken run of positions about upright, made closer wherever that is needed."""

    def __init__(self, solver: Solver, arm: Arm, unprotected: Floats) -> None:
        self.solver, self.arm, self.unprotected = solver, arm, unprotected
        self.positions = Positions(*np.zeros((4, 0)))
        # To each side, the nearest heel with no position, and whether the hull went on end there.
        self._stops = {STARBOARD: (math.inf, True), PORT: (math.inf, True)}

    def add(self, heels: Floats, near: Positions | None = None) -> None:
        start = self.positions if len(self.positions.heels) else near
        found, is_upended = self.solver.search(np.unique(heels), start)
        for index in np.flatnonzero(np.isnan(found.levers)):
            for sign in self._stops:
                if 0 <= (heel := float(sign * found.heels[index])) < self._stops[sign][0]:
                    self._stops[sign] = heel, bool(is_upended[index])
        both = self.positions.merged(found)
        within = (both.heels < self._stops[STARBOARD][0]) & (both.heels > -self._stops[PORT][0])
        self.positions = both.select(within if within.sum() > 2 else slice(0))
        if not len(self.positions.heels):
            self.require_convergence(None)

    def require_convergence(self, sides: tuple[Side, Side] | None) -> None:
        for index, (stop, is_upended) in enumerate(self._stops.values()):
            if not is_upended and (sides is None or sides[index].end >= sides[index].levers.end):
                raise FloatingError(f"the solver did not converge at {stop:.4g}° of heel")

    def _towards(self, sign: int) -> tuple[Floats, Floats]:
        return (sign * self.positions.heels + 0.0)[::sign], (sign * self.positions.levers)[::sign]

    def _arms(self, heels: Floats) -> Floats:
        cosines = np.cos(np.radians(heels)).clip(0)
        return sum((lever * cosines**power for lever, power in self.arm.terms), 0 * heels)

    def rest(self) -> float | None:
        upright = np.interp(0, self.positions.heels, self.positions.levers)
        sign = PORT if upright > _ZERO else STARBOARD
        heel = _balance(*self._towards(sign))
        return None if heel is None else sign * heel + 0.0

    def equilibrium(self, sign: int) -> float | None:
        heels, levers = self._towards(sign)
        return _balance(heels, levers - self._arms(heels))

    def sides(self, reach: float) -> tuple[Side, Side] | None:
        heights = _least_heights(self.positions, self.unprotected)
        starboard, port = (self._side(sign, heights[::sign], reach) for sign in (STARBOARD, PORT))
        return (starboard, port) if starboard and port else None

    def _side(self, sign: int, heights: Floats, reach: float) -> Side | None:
        heel = self.equilibrium(sign)
        if heel is None:
            return None
        heels, levers = self._towards(sign)
        falls = _crossings(heels, levers, rising=False)
        vanishing = float(falls[falls > heel].min(initial=heels[-1]))
        flooding = math.inf
        if len(self.unprotected):
            dips = _crossings(heels, heights, rising=False)
            is_dry = np.interp(heel, heels, heights) > 0
            flooding = float(dips[dips > heel].min(initial=math.inf)) if is_dry else heel
        end = max(heel, min(flooding, vanishing, reach))
        curve = Curve(tuple(heels.tolist()), tuple(levers.tolist()))
        return Side(sign, heel, flooding, vanishing, end, curve, self.arm)

    def around_crossings(self) -> Floats:
        """Heels that close in on each zero of the lever, the lever less the arm, or a height."""
        heels, levers = self.positions.heels, self.positions.levers
        measures = [levers, levers - (arms := self._arms(heels)), levers + arms]
        if len(self.unprotected):
            measures.append(_least_heights(self.positions, self.unprotected))
        values, widths = np.array(measures), np.diff(heels)
        row, step = np.nonzero(((values[:, :-1] > 0) != (values[:, 1:] > 0)) & (widths > _BRACKET))
        share = values[row, step] / (values[row, step] - values[row, step + 1])
        # The middle is added so that a step halves even where the straight line misleads.
        shares = np.array([share - 0.025, share + 0.025, 0 * share + 0.5]).clip(0.01, 0.99)
        return np.unique(heels[step] + widths[step] * shares)

    def in_bends(self, low: float, high: float) -> Floats:
        """Heels that divide each step between these two that strays from a straight line."""
        heels, widths = self.positions.heels, np.diff(self.positions.heels)
        kinks = np.abs(np.diff(np.diff(self.positions.levers) / widths))
        bends = np.pad(2 * kinks / (widths[:-1] + widths[1:]), 1)
        strays = np.maximum(bends[:-1], bends[1:]) * widths**2 / 8
        is_bent = (strays > 2 * _CHORD) & (widths > _BRACKET) & (heels[1:] > low)
        steps = np.flatnonzero(is_bent & (heels[:-1] < high))
        parts = np.ceil(np.sqrt(strays[steps] / _CHORD)).clip(2, 8).astype(int)
        inner = [
            heels[step] + widths[step] * np.arange(1, count) / count
            for step, count in zip(steps, parts, strict=True)
        ]
        return np.concatenate([np.zeros(0), *inner])


def _crossings(heels: Floats, values: Floats, *, rising: bool) -> Floats:
    is_over = values > 0
    step = np.flatnonzero((is_over[1:] == rising) & (is_over[:-1] != rising))
    share = values[step] / (values[step] - values[step + 1])
    found: Floats = heels[step] + (heels[step + 1] - heels[step]) * share
    return found


def _balance(heels: Floats, excess: Floats) -> float | None:
    """The stable heel to this side; failing that, the one that a list the other way gives."""
    upright, nudged = np.interp([0, _NUDGE], heels, excess)
    if abs(upright) <= _ZERO and nudged >= upright:
        return 0.0
    rises = _crossings(heels, excess, rising=True)
    if upright > _ZERO:
        # The hull lists the other way, but with no stiffness upright it can flop over to this side.
        rises = rises[rises < CAPSIZED / 3]
        return (
            float(rises[rises > 0].min() if rises.max() > 0 else rises.max())
            if len(rises)
            else None
        )
    rises = rises[rises > (_NUDGE if upright >= -_ZERO else 0)]
    return float(rises[0]) if len(rises) else None
