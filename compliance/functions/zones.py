"""What a structure lists, zone by zone.

A member is compared with its neighbours through these summaries, made once, since a loop over the
others for each of thousands of members would take too long.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from compliance.language.formulas.functions import Functions
from compliance.language.unknown import Unknown

FUNCTIONS = Functions()

Entry = Mapping[str, Any]
_NO_PANEL = Unknown(["/structure/panels"])
_NO_STIFFENER = Unknown(["/structure/stiffeners"])
_WOODS = ("plywood", "softwood", "hardwood")
_PRIMARY_ROLES = ("girder", "web_frame")
_ANY_ZONE = "any"


class Zones:
    def __init__(self, structure: Entry) -> None:
        self._panels = _by_zone(structure.get("panels", ()))
        self._stiffeners = _by_zone(structure.get("stiffeners", ()))
        self._kinds = {
            each["name"]: "wood" if each.get("type") in _WOODS else kind
            for kind in ("materials", "laminates", "sandwiches")
            for each in structure.get(kind, ())
        }
        self._summaries: dict[str, dict[str, Any]] = {}
        self._platings: dict[tuple[str, str], dict[str, Any]] = {}

    def summary(self, zone: str) -> dict[str, Any]:
        if zone not in self._summaries:
            self._summaries[zone] = _summary(zone, self._panels[zone], self._stiffeners[zone])
        return self._summaries[zone]

    def plating(self, zone: str, material: str) -> dict[str, Any]:
        if (zone, material) not in self._platings:
            self._platings[zone, material] = self._plating(zone, material)
        return self._platings[zone, material]

    def _plating(self, zone: str, material: str) -> dict[str, Any]:
        panels = [p for p in self._panels[zone] or self._panels[_ANY_ZONE] if "material" in p]
        alike = [p for p in panels if self._kinds[p["material"]] == self._kinds.get(material)]
        same = [p for p in alike if p["material"] == material]
        nearest = same or alike or panels
        return {
            "material": nearest[0]["material"] if nearest else _NO_PANEL,
            "thickest": max(_figures(alike or nearest, "thickness"), default=_NO_PANEL),
            "all_alike": len(alike) == len(panels),
        }


def _by_zone(members: Sequence[Entry]) -> defaultdict[str, list[Entry]]:
    zones = defaultdict[str, list[Entry]](list, {_ANY_ZONE: list(members)})
    for member in members:
        zones[member.get("zone", "")].append(member)
    return zones


def _figures(members: Iterable[Entry], field: str) -> list[float]:
    return [float(member[field]) for member in members if field in member]


def _smallest(members: Iterable[Entry], first: str, second: str) -> list[Any] | None:
    """The short and the long side of the member that covers the least area."""
    sides = [sorted((m[first], m[second])) for m in members if first in m and second in m]
    return min(sides, key=lambda pair: pair[0] * pair[1], default=None)


def _lies_mostly_in(zone: str, panel: Entry) -> bool:
    wet: float | None = panel.get("bottom_fraction")
    return wet is None or (wet >= 0.5 if zone == "bottom" else wet < 1)


def _summary(zone: str, panels: list[Entry], stiffeners: list[Entry]) -> dict[str, Any]:
    secondary = [each for each in stiffeners if each.get("role") not in _PRIMARY_ROLES]
    panel = _smallest(panels, "width", "length") or [_NO_PANEL] * 2
    bay = _smallest(secondary, "spacing", "span") or [_NO_STIFFENER] * 2
    return {
        "panels": float(sum(_lies_mostly_in(zone, each) for each in panels)),
        "foremost_panel": max(_figures(panels, "position"), default=_NO_PANEL),
        "foremost_stiffener": max(_figures(stiffeners, "position"), default=_NO_STIFFENER),
        "lowest_panel": min(_figures(panels, "z"), default=_NO_PANEL),
        "thickest": max(_figures(panels, "thickness"), default=_NO_PANEL),
        "panel_short": panel[0],
        "panel_long": panel[1],
        "bay_short": bay[0],
        "bay_long": bay[1],
    }


@FUNCTIONS.add("any", returns="object")
def members_by_zone(structure: Entry) -> Zones:
    """A structure's panels and stiffeners, sorted into zones for the functions that follow."""
    return Zones(structure)


@FUNCTIONS.add(
    "object",
    "text",
    returns={
        "panels": "",
        **dict.fromkeys(("foremost_panel", "foremost_stiffener", "lowest_panel"), "m"),
        **dict.fromkeys(("thickest", "panel_short", "panel_long", "bay_short", "bay_long"), "mm"),
    },
)
def in_zone(zones: Zones, zone: str) -> dict[str, Any]:
    """What is listed in a zone, or in 'any'. A bottom panel that is mostly dry is not counted.

    The sides are those of the smallest panel, and of the smallest bay: the spacing by the span of
    a stiffener other than a girder or a web frame.
    """
    return zones.summary(zone)


@FUNCTIONS.add(
    "object", "text", "text", returns={"material": "text", "thickest": "mm", "all_alike": "flag"}
)
def plating_in_zone(zones: Zones, zone: str, material: str) -> dict[str, Any]:
    """Among a zone's panels, or all panels if it has none, the plating most like a material.

    That is the material itself, or else one of its kind: metal, wood, laminate or sandwich.
    `thickest` is of that kind, and `all_alike` says whether every one of the panels is.
    """
    return zones.plating(zone, material)


@FUNCTIONS.add("flag", "text", "text", returns="flag", takes_unknowns=True)
def supplied(statement: Any, pointer: str, lack: str) -> Any:
    """True if the statement is; otherwise unknown, for want of the input at `pointer`.

    It makes a check missing, and not failed, where part of a list is absent. `lack` says which.
    """
    return statement is True or Unknown([pointer, lack])
