"""Properties of cross-sections that are stacked from simple parts, in any one unit of length."""

import math
from typing import NamedTuple


class Part(NamedTuple):
    """A shape that is symmetric about its own horizontal axis."""

    height: float
    area: float
    inertia: float


class Section(NamedTuple):
    """`neutral_axis` is measured from the underside of the first part."""

    depth: float
    area: float
    neutral_axis: float
    inertia: float

    @property
    def modulus_below(self) -> float:
        return self.inertia / self.neutral_axis

    @property
    def modulus_above(self) -> float:
        return self.inertia / (self.depth - self.neutral_axis)

    @property
    def radius_of_gyration(self) -> float:
        return math.sqrt(self.inertia / self.area)


def rectangle(width: float, height: float) -> Part:
    """With no width it is a gap, such as a core that carries no bending."""
    if width < 0 or height < 0:
        raise ValueError("a part of the section has a negative size")
    return Part(height, width * height, width * height**3 / 12)


def tube(diameter: float, wall: float) -> Part:
    if not 0 < 2 * wall <= diameter:
        raise ValueError("a tube's wall must be thicker than nothing, and within its radius")
    bore = diameter - 2 * wall
    area, inertia = (diameter**2 - bore**2) / 4, (diameter**4 - bore**4) / 64
    return Part(diameter, math.pi * area, math.pi * inertia)


def stacked(*parts: Part) -> Section:
    """The parts laid one on another, from the bottom up."""
    depth = area = moment = inertia = 0.0
    for part in parts:
        centre = depth + part.height / 2
        depth += part.height
        area += part.area
        moment += part.area * centre
        inertia += part.inertia + part.area * centre**2
    if area <= 0:
        raise ValueError("the section has no area")
    return Section(depth, area, moment / area, inertia - moment**2 / area)
