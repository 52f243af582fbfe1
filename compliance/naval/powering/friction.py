"""Skin friction by the towing tanks' line of 1957. Units are SI."""

import math
from dataclasses import dataclass

# Well under this the flow is laminar, and at 100 the line has a pole.
_LEAST_REYNOLDS = 1e3


@dataclass(frozen=True)
class Water:
    density: float
    viscosity: float  # kinematic
    gravity: float

    def friction(self, speed: float, length: float, area: float, roughness: float = 0.0) -> float:
        reynolds = speed * length / self.viscosity
        if reynolds < _LEAST_REYNOLDS:
            raise ValueError("the flow is too slow for the friction line")
        coefficient = 0.075 / (math.log10(reynolds) - 2) ** 2
        return 0.5 * self.density * speed**2 * area * (coefficient + roughness)
