"""A hull carrying one weight: its righting levers, and when each of its points goes under."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from compliance.naval.hull.equilibrium import MAX_TRIM, Positions, Solver
from compliance.naval.hull.errors import FloatingError, place
from compliance.naval.hull.immersion import Buoyant
from compliance.naval.hull.shape import Hull
from compliance.naval.hull.topology import Floats

UPSIDE_DOWN = 180.0
PORT, STARBOARD = -1, 1
_FIRST_HEELS = np.linspace(0, UPSIDE_DOWN, 73)
_ROUGH_HEELS = np.array([-90.0, -60, -40, -25, -15, -7, 7, 15, 25, 40, 60, 90])
_HALVINGS = 7
# A step is halved until a straight line across it is this close, in metres, to the true lever.
LEVER_TOLERANCE = 2e-4
_POINTS_AT_ONCE = 4096
_ZERO = 2e-7  # metres
_NUDGE = 0.01  # degrees: enough to tell whether upright is stable

Measure = Callable[[Positions], Floats]


@dataclass(frozen=True)
class Sweep:
    """Positions from upright outwards to one side, and why they stop short if they do."""

    positions: Positions
    stopped_by: str = ""
    edge_angle: float | None = None  # the heel, without sign, at which an open edge goes under
    is_upended: bool = False  # it stops because the hull goes on end

    @property
    def reach(self) -> float:
        return abs(float(self.positions.heels[-1]))


def not_converged(heel: float) -> str:
    return (
        f"the solver did not converge at {heel + 0:.4g}° of heel: "
        f"it found no stable trim within {MAX_TRIM:g}°"
    )


class Floating:
    def __init__(
        self, hull: Hull, mass: float, gravity: tuple[float, float, float], density: float
    ) -> None:
        """Raises FloatingError if the hull cannot carry the mass."""
        self.hull, self.gravity = hull, np.array(gravity, float)
        if not (mass > 0 and density > 0 and np.isfinite(self.gravity).all()):
            raise FloatingError("the mass and the density must be over zero, and the centre finite")
        self.volume = mass / density
        if self.volume >= hull.solid.volume * (1 - 1e-9):
            raise FloatingError(
                f"the hull cannot float {mass:,.10g} kg: wholly under water it displaces "
                f"{hull.solid.volume * density:,.0f} kg ({hull.solid.volume:.4g} m³); check the "
                "mass and the hull's units, and that the mesh is its outer skin alone"
            )
        self._solver = Solver(hull.solid, self.volume, self.gravity)
        self._sides: dict[int, Sweep] = {}
        # The same weight at another height. Its positions then stand for these, as an estimate.
        self.like: Floating | None = None

    def holed(self, body: Buoyant) -> "Floating":
        """The same weight, carried by what is left of the hull."""
        other = Floating(self.hull, self.volume, tuple(self.gravity), 1.0)
        other._solver, other.is_symmetric = Solver(body, self.volume, self.gravity), False
        return other

    @cached_property
    def upright(self) -> Positions:
        return self.sweep(np.zeros(1)).positions

    @cached_property
    def roughly(self) -> Positions:
        """A few positions to both sides, from which a search for others can start."""
        found = self._solver.solve(_ROUGH_HEELS)
        return self.upright.merged(found.select(~np.isnan(found.levers)))

    @cached_property
    def is_symmetric(self) -> bool:
        off_centre = self.gravity[1] - self.hull.solid.centre[1]
        return abs(off_centre) < 1e-6 and self.hull.is_symmetric

    def sweep(self, heels: Floats) -> Sweep:
        """The hull at each heel in turn, from 0 outwards, as far as it stays afloat and dry."""
        (positions, on_end), stopped_by, is_upended = self._solver.search(heels), "", False
        if (failed := np.flatnonzero(np.isnan(positions.levers))).size:
            stopped_by, is_upended = not_converged(heels[failed[0]]), bool(on_end[failed[0]])
            if failed[0] == 0:
                raise FloatingError(f"{stopped_by}; check the x of the centre of gravity")
            positions = positions.select(slice(failed[0]))
        edge = self.hull.open_edge
        last = self._first_zero(positions, self._least_height_of(edge)) if len(edge) else None
        if last is None:
            return Sweep(positions, stopped_by, is_upended=is_upended)
        angle = abs(float(last.heels[0]))
        if angle == 0:
            lowest = edge[(edge @ last.axes[0, 2]).argmin()]
            raise FloatingError(
                f"the hull's open edge is under water when upright, at {place(*lowest)}; "
                "close the mesh there, or check the mass and its centre"
            )
        dry = positions.select(np.abs(positions.heels) < angle - 1e-6)
        cause = f"the hull's open edge goes under at {angle:.1f}°"
        return Sweep(_outwards(dry.merged(last)), cause, angle)

    def side(self, sign: int) -> Sweep:
        """A sweep so fine that straight lines can be drawn between its levers."""
        if sign == PORT and self.is_symmetric:
            twin = self.side(STARBOARD)
            return replace(twin, positions=twin.positions.mirrored())
        if sign not in self._sides and self.like:
            sweep = self.like.side(sign)
            shift = sweep.positions.axes[:, 1] @ (self.gravity - self.like.gravity)
            positions = replace(sweep.positions, levers=sweep.positions.levers - shift)
            self._sides[sign] = replace(sweep, positions=positions)
        if sign not in self._sides:
            try:
                self._sides[sign] = self._refined(self.sweep(sign * _FIRST_HEELS + 0.0))
            except FloatingError as error:  # kept, or each opening would pay for the failure again
                self._sides[sign] = Sweep(self.upright, str(error))
        return self._sides[sign]

    def both_sides(self) -> tuple[Positions, str]:
        """In order of heel, as far each way as the shorter side goes, and why no further."""
        shorter = min(self.side(STARBOARD), self.side(PORT), key=lambda sweep: sweep.reach)
        both = self.side(STARBOARD).positions.merged(self.side(PORT).positions)
        inner = both.select(np.abs(both.heels) < shorter.reach - 1e-6)
        return inner.merged(self.at(-shorter.reach)).merged(
            self.at(shorter.reach)
        ), shorter.stopped_by

    def at(self, heel: float) -> Positions:
        if heel == 0:
            return self.upright
        sweep = self.side(STARBOARD if heel > 0 else PORT)
        if abs(heel) > sweep.reach + 1e-9:
            raise FloatingError(sweep.stopped_by or "a heel is from −180° to 180°")
        known = sweep.positions.select(sweep.positions.heels == heel)
        return known if len(known.heels) else self._solve_near(heel, sweep.positions)

    def kn(self, positions: Positions) -> Floats:
        weight_across: Floats = positions.axes[:, 1] @ self.gravity
        return positions.levers + weight_across

    def least_heights(self, positions: Positions, points: Floats) -> Floats:
        """The height above water of the lowest of the points, in each position."""
        up, points = positions.axes[:, 2], points.reshape(-1, 3) - self.hull.solid.centre
        batches = np.array_split(points, len(points) // _POINTS_AT_ONCE + 1)
        lowest: Floats = np.min([(up @ batch.T).min(axis=1) for batch in batches], axis=0)
        return lowest - positions.levels

    def immersion_angle(self, points: Floats, sign: int) -> float | None:
        """The least heel to that side, without sign, that puts any of the points under water."""
        wet = self._first_zero(self.side(sign).positions, self._least_height_of(points))
        return None if wet is None else abs(float(wet.heels[0]))

    def resting_heel(self) -> float:
        """The stable heel that the hull falls to from upright; a loll is taken to starboard."""
        lever = float(self.upright.levers[0])
        is_balanced = abs(lever) < _ZERO
        sign = STARBOARD if is_balanced or lever < 0 else PORT
        if is_balanced and self._is_clearly_stable():
            return 0.0
        sweep = self.side(sign)
        positions = sweep.positions
        if is_balanced:
            start = self.at(_NUDGE)
            if start.levers[0] >= lever:
                return 0.0
            positions = start.merged(positions.select(positions.heels > _NUDGE))
        rest = self._first_zero(positions, lambda each: -sign * each.levers)
        if rest is None and sweep.stopped_by:
            raise FloatingError(f"the hull does not come to rest before {sweep.stopped_by}")
        return sign * UPSIDE_DOWN if rest is None else float(rest.heels[0])

    def _is_clearly_stable(self) -> bool:
        """Spares the whole curve for a hull that only has to be seen to float upright."""
        if self.hull.is_open:  # its edge may be under at the least heel
            return False
        nudged = self._solver.solve(np.array([_NUDGE]), self.upright)
        return bool(nudged.levers[0] > self.upright.levers[0] + 10 * _ZERO)

    def _least_height_of(self, points: Floats) -> Measure:
        return lambda positions: self.least_heights(positions, points)

    def _solve_near(self, heel: float, known: Positions) -> Positions:
        known = known.select(np.argsort(known.heels))
        if self.like:
            columns = (known.trims, known.levels, known.levers)
            return Positions(
                np.array([heel]), *(np.interp([heel], known.heels, y) for y in columns)
            )
        found = self._solver.solve(np.array([heel]), known)
        if np.isnan(found.levers[0]):
            raise FloatingError(not_converged(heel))
        return found

    def _first_zero(self, positions: Positions, measure: Measure) -> Positions | None:
        """The first position, along a sweep, at which the measure has fallen to zero."""
        values = measure(positions)
        if not (values <= _ZERO).any():
            return None
        i = int((values <= _ZERO).argmax())
        if i == 0 or values[i] > -_ZERO:
            return positions.select(slice(i, i + 1))
        last_over = positions.select(slice(i - 1, i))
        (a, b), (before, after) = positions.heels[i - 1 : i + 1], values[i - 1 : i + 1]
        for step in range(40):
            # False position, with halvings in case the trim jumps and the measure with it.
            share = 0.5 if step > 4 and step % 2 else before / (before - after)
            heel = float(a + (b - a) * share)
            found = self._solve_near(heel, positions)
            value = measure(found)[0]
            if abs(value) < _ZERO / 2:
                return found
            if value > 0:
                a, before, last_over = heel, value, found
            else:
                b, after = heel, value
        return last_over

    def _refined(self, sweep: Sweep) -> Sweep:
        known = sweep.positions.select(np.argsort(sweep.positions.heels))
        starts, ends = known.heels[:-1], known.heels[1:]
        for _ in range(_HALVINGS):
            if not len(starts):
                break
            middles = self._solver.solve((starts + ends) / 2, known)
            if (failed := middles.heels[np.isnan(middles.levers)]).size:
                heel = failed[np.abs(failed).argmin()]
                before = _outwards(known.select(np.abs(known.heels) < abs(heel)))
                return self._refined(Sweep(before, not_converged(heel)))
            straight = np.interp(middles.heels, known.heels, known.levers)
            # A corner in the curve can be twice as far from the line as the middle of its step.
            bent = middles.select(
                is_bent := np.abs(middles.levers - straight) > LEVER_TOLERANCE / 2
            )
            known = known.merged(bent)
            starts, ends = (
                np.append(starts[is_bent], bent.heels),
                np.append(bent.heels, ends[is_bent]),
            )
        return Sweep(_outwards(known), sweep.stopped_by, sweep.edge_angle)


def _outwards(positions: Positions) -> Positions:
    return positions.select(np.argsort(np.abs(positions.heels)))
