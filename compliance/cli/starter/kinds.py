"""The kinds of boat that a starter can be written for."""

from dataclasses import dataclass, field
from typing import Any

_ISO: dict[str, Any] = {"iso-12217": {}}
_ENCLOSED = {"type": "monohull", "decking": "fully_enclosed"}
_OPEN = {"type": "monohull", "decking": "open"}


@dataclass(frozen=True)
class Kind:
    """What makes the kind, and a bundled vessel that is typical of it. It lists no input."""

    summary: str
    example: str
    assess: dict[str, Any]
    hull: dict[str, str] = field(default_factory=dict)
    has_sails: bool = False
    # Whose inputs to ask for, where a standard has several routes. `check` still tries them all.
    usual_options: tuple[int, ...] = ()


KINDS = {
    "motor": Kind("fully enclosed motor boat, 6 to 24 m", "motor-cruiser", _ISO, _ENCLOSED),
    "open-motor": Kind("open motor boat, 6 to 24 m", "motor-cruiser", _ISO, _OPEN),
    "sail": Kind(
        "fully enclosed sailing monohull, 6 to 24 m", "open-keelboat", _ISO, _ENCLOSED, True, (1, 2)
    ),
    "open-sail": Kind("open sailing monohull, 6 to 24 m", "open-keelboat", _ISO, _OPEN, True, (5,)),
    "catamaran": Kind(
        "sailing catamaran, 6 to 24 m", "cruising-catamaran", _ISO, {"type": "catamaran"}, True
    ),
    "dinghy": Kind("open boat under 6 m, without sails", "open-dinghy", _ISO, _OPEN),
    "ship": Kind(
        "ship or large yacht, to the IMO code", "motor-yacht", {"imo-is-code": {"ship_type": None}}
    ),
    "pontoon": Kind(
        "inland pontoon or other floating equipment",
        "river-pontoon-stability",
        {"inland-stability": {"criteria": "floating_equipment"}},
    ),
}
