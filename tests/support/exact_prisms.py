"""Righting levers of a prism from its section alone: polygon clipping, with no mesh."""

import math


def _under(section, heel, level):
    """Area, and moment across the water, of the part of a polygon that is under it."""
    sin, cos = math.sin(math.radians(heel)), math.cos(math.radians(heel))
    turned = [(y * cos + z * sin, z * cos - y * sin - level) for y, z in section]
    kept = []
    for (u, h), (next_u, next_h) in zip(turned, turned[1:] + turned[:1], strict=True):
        if h < 0:
            kept.append((u, h))
        if (h < 0) != (next_h < 0):
            kept.append((u + (next_u - u) * h / (h - next_h), 0.0))
    area = moment = 0.0
    for (u, h), (next_u, next_h) in zip(kept, kept[1:] + kept[:1], strict=True):
        cross = u * next_h - next_u * h
        area, moment = area + cross / 2, moment + cross * (u + next_u) / 6
    return area, moment


def exact_lever(sections, area, heel, y_g, z_g):
    """`sections` are polygons that do not overlap, and `area` is how much of them is wet."""
    low, high = -100.0, 100.0
    for _ in range(55):
        level = (low + high) / 2
        parts = [_under(section, heel, level) for section in sections]
        low, high = (level, high) if sum(a for a, _ in parts) < area else (low, level)
    angle = math.radians(heel)
    return sum(m for _, m in parts) / area - y_g * math.cos(angle) - z_g * math.sin(angle)
