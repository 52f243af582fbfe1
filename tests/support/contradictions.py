"""Rule cases blocked by one input that no rule needs, but that tells against the rest.

Removing that input leaves an ordinary vessel; docs/vessel-format.md states the exception.
"""

_ARRIVAL = ("conditions", "loaded_arrival")
_CONTRADICTING_INPUTS = {
    "a hatch that floods sooner governs": (*_ARRIVAL, "downflooding_angle_hatch"),
    "a cockpit that floods first in the light condition": (
        "conditions",
        "light_with_one_person",
        "downflooding_angle_cockpit",
    ),
    "a tank that the stated load leaves out: 950 kg in place of 795": ("tanks",),
    "capsizing": (*_ARRIVAL, "gz"),
    "a calculation that passes does not undo a test that fails": ("tests", "offset_load", "heel"),
    "lolling, with no downflooding angle": (*_ARRIVAL, "gz"),
    "a calculation does not undo a capsize in the test": (
        "tests",
        "offset_overload",
        "stayed_upright",
    ),
    "nor a boat that sank": ("tests", "basic_flotation", "floats"),
    "nor a knockdown that the boat failed": ("tests", "knockdown", "recovered"),
    "a stiffness test past downflooding shows nothing": (*_ARRIVAL, "downflooding_angle"),
}


def apart_from_contradiction(case, paths):
    """Leaves out the contradicting input, and whatever holds it."""
    contradicting = _CONTRADICTING_INPUTS.get(case.source["name"], ())
    return [path for path in paths if path != contradicting[: len(path)]]
