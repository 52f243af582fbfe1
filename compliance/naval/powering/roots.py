"""The root of one equation. Plain Python finds it sooner than scipy is imported."""

from collections.abc import Callable

_CLOSE = 1e-11
_GROWTH = 1.25
_MOST_STEPS = 100


class NoRootError(ValueError):
    pass


def falling_root(function: Callable[[float], float], guess: float) -> float:
    """The positive root nearest to `guess` at which the function falls through zero."""
    near, at_near = guess, function(guess)
    factor = _GROWTH if at_near > 0 else 1 / _GROWTH
    for _ in range(_MOST_STEPS):
        far = near * factor
        at_far = function(far)
        if at_near * at_far <= 0:
            return _between(function, near, at_near, far, at_far)
        near, at_near = far, at_far
    raise NoRootError("the equation has no solution")


def _between(
    function: Callable[[float], float], old: float, at_old: float, new: float, at_new: float
) -> float:
    """False position, with Anderson and Björck's weighting of the end that stays."""
    for _ in range(_MOST_STEPS):
        if at_new == 0:
            return new
        step = at_new * (new - old) / (at_new - at_old)
        if abs(step) < _CLOSE * new:
            return new - step
        found = function(new - step)
        if found * at_new < 0:
            old, at_old = new, at_new
        else:
            shrink = 1 - found / at_new
            at_old *= shrink if shrink > 0 else 0.5
        new, at_new = new - step, found
    raise NoRootError("the solver did not converge")
