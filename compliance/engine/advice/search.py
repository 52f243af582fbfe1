"""Finds where a verdict changes along one input."""

import math
from collections.abc import Callable
from dataclasses import dataclass

# The first stride, as a share of the way to the end of the range. Strides then double.
_FIRST_STRIDE = 1 / 32


@dataclass(frozen=True)
class Edge:
    passing: float
    failing: float | None  # None if it passes to the end of the range


def last_passing(
    passes: Callable[[float], bool], current: float, safe_end: float, far_end: float, step: float
) -> Edge | None:
    """The neighbouring values nearest `current`, on a grid of `step`, that pass and do not.

    From a pass it goes towards `far_end`, and otherwise towards `safe_end`. None if nothing
    passes all the way there.
    """
    starts_passing = passes(current)
    outward = math.copysign(1, far_end - safe_end)
    end, sign = (far_end, outward) if starts_passing else (safe_end, -outward)
    first = math.floor(sign * current / step + 1e-9)
    count = math.floor(sign * end / step + 1e-9) - first

    def value(index: int) -> float:
        return round(sign * (first + index) * step, 10) + 0.0 if index else current

    same, stride = 0, max(1, int(count * _FIRST_STRIDE))
    while True:
        if same >= count:
            return Edge(value(same), None) if starts_passing else None
        changed = min(same + stride, count)
        if passes(value(changed)) != starts_passing:
            break
        same, stride = changed, stride * 2
    while changed - same > 1:
        middle = (same + changed) // 2
        if passes(value(middle)) == starts_passing:
            same = middle
        else:
            changed = middle
    if starts_passing:
        return Edge(value(same), value(changed))
    return Edge(value(changed), value(same))
