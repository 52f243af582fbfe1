"""A hull's shape as its file means it, and what is unlikely about it, for formulas."""

from typing import TYPE_CHECKING, Any

from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Unknown
from compliance.vessel.reading.limits import at_most

if TYPE_CHECKING:
    from compliance.functions.hull_model import HullModel

FUNCTIONS = Functions()
_MOST_NAMED = 30


@FUNCTIONS.add("object", returns="object")
def hull_shape(geometry: dict[str, Any]) -> "HullModel":
    """The hull that `hull.geometry` describes, read and repaired.

    Unlike `hull_model`, it follows raked ends, refuses offsets whose order is in doubt, closes a
    keel that butts against the hull, and leaves out stray specks.
    """
    from compliance.functions.hull_model import model_of

    return model_of(geometry, as_first_released=False)


@FUNCTIONS.add("object", returns="text")
def hull_misplacement(model: "HullModel") -> str:
    """How the shape lies otherwise than a hull does, and which `axes` would fit; else ''."""
    return model.misplacement


@FUNCTIONS.add("object", returns="text")
def hull_not_read(model: "HullModel") -> str:
    """What the hull's file holds besides the shape that was read; else ''."""
    return "; ".join(at_most(model.not_read, _MOST_NAMED))


@FUNCTIONS.add("object", "kg", "kg/m³", returns="text")
def hull_scale_doubt(model: "HullModel", mass: float, density: float) -> str:
    """Why the shape is far too large or too small for a mass, and which `units` fit; else ''."""
    return model.scale_doubt(mass, density)


@FUNCTIONS.add("object", "", "", returns="text", takes_unknowns=True)
def units_that_fit(model: Any, least: Any, most: Any) -> Any:
    """A sentence that names the `units` that would scale the shape by a factor in this range."""
    if Unknown in (type(model), type(least), type(most)):
        return ""
    unit = model.unit_scaling_by(least, most)
    return f"`units: {unit}` would fit" if unit else "No other `units` would fit"
