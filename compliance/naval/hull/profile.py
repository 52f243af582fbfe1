"""The hull seen from the side. What hides behind something else is counted once."""

import math
from dataclasses import dataclass

import numpy as np
from manifold3d import CrossSection

from compliance.naval.hull.seams import SAME_POINT
from compliance.naval.hull.slices import swept_areas
from compliance.naval.hull.surface import Surface
from compliance.naval.hull.topology import Floats, area_vectors, half_edges, loops, uncancelled


@dataclass(frozen=True)
class ProfilePart:
    area: float
    centre_height: float  # above water


def silhouette(surface: Surface, size: float) -> list[Floats]:
    """Outlines in x and z. Only the edges where the skin turns from the eye need uniting."""
    skin = surface.faces[~surface.is_lid]
    seen = -area_vectors(surface.vertices[skin])[:, 1]
    least = (size * SAME_POINT) ** 2
    faces = skin[seen > least]
    if surface.is_lid.any():  # the far side shows through an opening
        faces = np.concatenate([faces, skin[seen < -least, ::-1]])
    starts, ends = uncancelled(*half_edges(faces))
    points = surface.vertices[starts][:, ::2]
    united = CrossSection([points[loop] for loop in loops(starts, ends)])
    # Plain arrays: a CrossSection still cached at exit is reported on stderr as a leak.
    return [np.array(outline) for outline in united.to_polygons()]


def split_at_water(
    profile: list[Floats], trim: float, level: float
) -> tuple[ProfilePart, ProfilePart]:
    """The parts above and under water. `trim` is in radians; `level` is above the origin."""
    afloat = CrossSection(profile).rotate(math.degrees(trim)).translate((0.0, -level))
    left, bottom, right, top = afloat.bounds()

    def part(far: float) -> ProfilePart:
        window = CrossSection.square((right - left + 2, abs(far))).translate(
            (left - 1, min(far, 0))
        )
        area = moment = 0.0
        for outline in (afloat ^ window).to_polygons():
            segments = np.stack([outline, np.roll(outline, -1, axis=0)], axis=1)
            swept = swept_areas(segments)
            area += float(swept.sum())
            moment += float(swept @ segments[:, :, 1].sum(axis=1)) / 3
        return ProfilePart(area, moment / area if area else 0.0)

    return part(abs(top) + 1), part(-abs(bottom) - 1)
