"""The level and trim at which a hull floats, for many angles of heel at once.

Newton's method moves both together, with the waterplane giving the exact derivatives. An angle
that does not settle that way goes on more carefully, with each unknown held between brackets.
"""

from dataclasses import dataclass

import numpy as np

from compliance.naval.hull.errors import FloatingError
from compliance.naval.hull.immersion import Buoyant, water_axes
from compliance.naval.hull.topology import Flags, Floats, Indices

MAX_TRIM = 80.0  # degrees; past this the hull stands on end, and heel has no meaning
MAX_ITERATIONS = 200
MAX_WORK = 30_000_000  # triangles opened for one set of angles
_BOLD_ITERATIONS = 10
_LONGEST_TURN = 0.1  # radians of trim in one step
# The last step, as a share of the volume and in radians. What it leaves is about its square.
_SETTLED = 2e-5


@dataclass(frozen=True)
class Positions:
    """How the hull floats at each heel. All but the heel is NaN where it did not converge."""

    heels: Floats  # degrees
    trims: Floats  # radians
    levels: Floats  # of the water above the solid's centre
    levers: Floats

    def select(self, which: Flags | Indices | slice) -> "Positions":
        return Positions(*(column[which] for column in vars(self).values()))

    def merged(self, other: "Positions") -> "Positions":
        pairs = zip(vars(self).values(), vars(other).values(), strict=True)
        both = Positions(*map(np.concatenate, pairs))
        return both.select(np.unique(both.heels, return_index=True)[1])

    def mirrored(self) -> "Positions":
        return Positions(0.0 - self.heels, self.trims, self.levels, 0.0 - self.levers)

    @property
    def axes(self) -> Floats:
        return water_axes(np.radians(self.heels), self.trims)


class Solver:
    def __init__(self, solid: Buoyant, volume: float, gravity: Floats) -> None:
        self.solid, self.volume, self.gravity = solid, volume, gravity - solid.centre

    def solve(self, heels: Floats, near: Positions | None = None) -> Positions:
        """`near` holds positions already found, in order of heel, to start from."""
        return self.search(heels, near)[0]

    def search(self, heels: Floats, near: Positions | None = None) -> tuple[Positions, Flags]:
        """Also says at which heels the hull went on end, which is no failure to converge."""
        if near is None:
            trims = np.zeros(len(heels))
            low, high = self.solid.extent(water_axes(np.radians(heels), trims)[:, 2])
            levels = low + (high - low) * (0.15 + 0.7 * (self.volume / self.solid.volume) ** 0.8)
        else:
            trims, levels = (np.interp(heels, near.heels, y) for y in (near.trims, near.levels))
        found = np.full((3, len(heels)), np.nan)
        search = _Search(np.radians(heels), trims, levels)
        for iteration in range(MAX_ITERATIONS):
            if not len(search.rows):
                break
            if search.work > MAX_WORK:
                raise FloatingError(
                    f"the solver stopped at its limit of {MAX_WORK:,} triangles examined for one "
                    "curve; use a coarser mesh"
                )
            self._step(search, found, is_careful=iteration >= _BOLD_ITERATIONS)
        return Positions(heels, *found), search.is_upended

    def _step(self, search: "_Search", found: Floats, *, is_careful: bool) -> None:
        heels, trims, levels, under, over, too_low, too_high = search.state
        axes = water_axes(heels, trims)
        wet = self.solid.immerse(axes, levels)
        search.work += wet.work
        gravity = axes @ self.gravity
        lack = 1 - wet.volume / self.volume
        sinkage = lack * self.volume / np.maximum(wet.area, 1e-12)
        # Where buoyancy would act, from G, with the lacking layer added at the waterplane.
        layer = np.column_stack([wet.flotation, levels + sinkage / 2])
        ahead, across, above = (wet.buoyancy + lack[:, None] * (layer - wet.buoyancy) - gravity).T
        stiffness = wet.inertia[:, 0] / self.volume + above
        # With no stiffness in trim there is no rest here: go on the way that the hull falls.
        turn = np.where(
            stiffness > 0, ahead / np.maximum(stiffness, 1e-12), np.copysign(1, ahead)
        ).clip(-_LONGEST_TURN, _LONGEST_TURN)
        is_settled = (np.abs(lack) < _SETTLED) & (np.abs(turn) < _SETTLED)

        may_turn = np.abs(lack) < (_SETTLED if is_careful else 0.3)
        if is_careful:
            np.copyto(too_low, trims, where=may_turn & (turn > 0))
            np.copyto(too_high, trims, where=may_turn & (turn < 0))
            turn = np.where(is_settled, turn, kept_between(trims + turn, too_low, too_high) - trims)
        turn = np.where(may_turn, turn, 0.0)

        np.copyto(under, levels, where=lack > 0)
        np.copyto(over, levels, where=lack < 0)
        span = 2 * np.abs(axes[:, 2]) @ self.solid.reach
        target = levels + sinkage.clip(-span / 4, span / 4)
        target = np.where(is_settled, target, kept_between(target, under, over))
        # Turning about the centre of flotation leaves the volume as it is.
        levels[:] = target * np.cos(turn) + wet.flotation[:, 0] * np.sin(turn)
        trims += turn
        under[turn != 0], over[turn != 0] = -np.inf, np.inf

        levers = across - turn * wet.inertia[:, 2] / self.volume
        found[:, search.rows[is_settled]] = np.array([trims, levels, levers])[:, is_settled]
        is_upended = ~is_settled & (np.abs(trims) >= np.radians(MAX_TRIM))
        search.is_upended[search.rows[is_upended]] = True
        search.keep(~is_settled & (np.abs(trims) < np.radians(MAX_TRIM)))


class _Search:
    """The angles not yet settled: heel, trim, level, and the brackets on level and on trim."""

    def __init__(self, heels: Floats, trims: Floats, levels: Floats) -> None:
        self.rows, self.work = np.arange(len(heels)), 0
        self.is_upended: Flags = np.zeros(len(heels), bool)
        far = np.full(len(heels), np.inf)
        self.state = np.array([heels, trims, levels, -far, far, -far, far])

    def keep(self, which: Flags) -> None:
        self.rows, self.state = self.rows[which], self.state[:, which]


def kept_between(wanted: Floats, low: Floats, high: Floats) -> Floats:
    """Halves a closed bracket wherever a step would leave it."""
    with np.errstate(invalid="ignore"):
        middle = (low + high) / 2
    strays = (wanted <= low) | (wanted >= high)
    return np.where(strays & np.isfinite(middle), middle, wanted)
