"""One damage in one loading condition, at the end of flooding or on the way there."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from compliance.naval.curves import NO_ARM, Arm
from compliance.naval.flooding.buoyancy import OpenToSea, PartlyFilled, room_for_water
from compliance.naval.flooding.cutting import Box
from compliance.naval.flooding.damages import Breach
from compliance.naval.flooding.memory import Memory
from compliance.naval.flooding.residual import Loss, Residual, residual
from compliance.naval.flooding.subdivision import Space, Subdivision, cut
from compliance.naval.hull.floating import Floating
from compliance.naval.hull.immersion import Buoyant, Solid
from compliance.naval.hull.topology import Floats

Point = tuple[float, float, float]
_ROOMS: Memory[Solid | None] = Memory(4)
_RESIDUALS: Memory[Residual | Loss] = Memory(10_000)
_NO_WATER = 1e-7  # of the displacement


@dataclass(frozen=True)
class Opening:
    point: Point
    is_weathertight: bool
    leads_into: Breach  # empty if that is not known


@dataclass(frozen=True)
class Weight:
    volume: float  # of the water that it displaces
    gravity: Point  # raised for free surfaces


@dataclass(frozen=True)
class Holed:
    layout: Subdivision
    permeabilities: Sequence[float]  # of the stated spaces
    intact: Floating
    weight: Weight  # less what breached tanks have lost
    breached: Breach
    flooded: Breach  # with the spaces that cross-flooding fills
    openings: Sequence[Opening]
    floods_over_deck: bool

    @property
    def mass_share(self) -> float:
        """Turns its levers into those of the intact mass."""
        return self.weight.volume / self.intact.volume

    @cached_property
    def spaces(self) -> list[Space]:
        return [space for space in self.layout.spaces if space in self.flooded]

    @cached_property
    def _boxes(self) -> tuple[tuple[Box, float], ...]:
        shares = ((space.box, self.permeabilities[space.index]) for space in self.spaces)
        return tuple((box, share) for box, share in shares if share)

    @property
    def _room(self) -> Solid | None:
        hull = self.layout.hull
        return _ROOMS.get(
            hull,
            self._boxes,
            lambda: room_for_water(hull.solid, [(cut(hull, b), share) for b, share in self._boxes]),
        )

    def _leaks(self, openings: Sequence[Opening]) -> Floats:
        """Of these openings, those that lead anywhere but into the flood; and any open edge."""
        dry = [o.point for o in openings if not (o.leads_into and o.leads_into <= self.flooded)]
        edge = self.layout.deck_line[: None if self.floods_over_deck else 0]
        return np.concatenate([np.reshape(dry, (-1, 3)), self.layout.hull.open_edge, edge])

    @cached_property
    def not_watertight(self) -> Floats:
        return self._leaks(self.openings)

    @cached_property
    def unprotected(self) -> Floats:
        """Where water gets into the rest of the hull as soon as the point is under it."""
        layout, sides = self.layout, [y for space in self.spaces for y in space.shared_sides]
        return np.concatenate(
            [
                self._leaks([each for each in self.openings if not each.is_weathertight]),
                *map(layout.sills, self.spaces),
                *(
                    layout.crossing(space, y)
                    for space in self.spaces
                    for y in space.shared_sides
                    if sides.count(y) == 1
                ),
            ]
        )

    def at_end(self, arm: Arm, reach: float) -> Residual | Loss:
        """`arm` is for the intact mass."""
        own = Arm(tuple((lever / self.mass_share, power) for lever, power in arm.terms))
        return self._residual(own, reach, None)

    def holding(self, water: float, reach: float) -> Residual | Loss:
        """With this volume of flood water, whose free surface is that of the gross area."""
        return self._residual(NO_ARM, reach, water)

    def _residual(self, arm: Arm, reach: float, water: float | None) -> Residual | Loss:
        def solve() -> Residual | Loss:
            hull, room, gravity = self.layout.hull.solid, self._room, np.array(self.weight.gravity)
            body: Buoyant = OpenToSea(hull, room) if room and water is None else hull
            if room and water and water > _NO_WATER * self.weight.volume:
                body = PartlyFilled(hull, room, water)
                inertia = body.water_in(self.intact.upright.axes).inertia[0, 1]
                solid_share = 1 / min(share for _, share in self._boxes) - 1
                gravity[2] += inertia * solid_share / self.weight.volume
            return residual(
                body,
                self.weight.volume,
                gravity,
                reach,
                arm=arm,
                unprotected=self.unprotected,
                is_fine=water is None,
                near=self.intact.roughly,
            )

        key = self._boxes, self.weight, arm, reach, water, hash(self.unprotected.tobytes())
        return _RESIDUALS.get(self.layout.hull, key, solve)

    def water(self, found: Residual) -> float:
        """The volume of flood water at rest."""
        rest = found.at(found.rest)
        whole = self.layout.hull.solid.immerse(rest.axes, rest.levels).volume[0]
        return max(0.0, float(whole) - self.weight.volume)

    def behind_immersed_openings(self, found: Residual) -> "Holed":
        """Itself, or the damage with the spaces whose openings go under before equilibrium."""
        heels = [0.0, *found.equilibria]
        behind = self.flooded.union(
            *(
                each.leads_into
                for each in self.openings
                if not each.leads_into <= self.flooded
                and found.least_height(np.array([each.point]), heels) < 0
            )
        )
        return self if behind == self.flooded else replace(self, flooded=behind)
