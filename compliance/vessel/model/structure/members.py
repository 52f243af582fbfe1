"""Structural members. Scantlings are in millimetres, and places in the vessel in metres."""

from typing import Any, Literal, Self

from pydantic import model_validator

from compliance.vessel.model.fields import Model, flag, name, optional, quantity, text

Zone = Literal[
    "bottom",
    "side",
    "transom",
    "fore_peak",
    "bulwark",
    "wet_deck",
    "deck",
    "enclosed_deck",
    "internal_deck",
    "superstructure",
    "watertight_bulkhead",
    "collision_bulkhead",
    "tank",
    "wash_plate",
]
_LOAD_BEARING_ZONES = (None, "deck", "enclosed_deck", "internal_deck", "superstructure")
_BULKHEAD_ZONES = ("watertight_bulkhead", "collision_bulkhead")
_MATERIAL = "Name of a material, laminate or sandwich, or a metal's grade in the pack's table"


def _thickness(description: str) -> Any:
    return quantity(description, "mm", 0.3, 300)


def _distance(description: str) -> Any:
    return quantity(description, "mm", 30, 5e4)


def _corrosion_addition() -> Any:
    return quantity("Corrosion addition, where it is not the vessel's general one", "mm", 0, 10)


def _deck_load() -> Any:
    return quantity("Load carried on the deck", "kN/m²", 0, 500)


class Member(Model):
    name: str = name("The member's name in results; no two members share one")
    material: str | None = text(_MATERIAL)


class LoadedMember(Member):
    """What decides the pressure on a panel or a stiffener."""

    zone: Zone | None = optional(
        "Where it is. `deck` is a weather deck, and `enclosed_deck` a strength deck under cover"
    )
    face: Literal["front", "side", "aft", "top", "upper_top", "sheltered"] | None = optional(
        "Part of a superstructure. `upper_top` is over 800 mm above the deck, or an upper tier"
    )
    walked_on: bool | None = flag("People can walk on this part of the superstructure")
    position: float | None = quantity(
        "Distance of its centre forward of the aft end of the waterline", "m", -20, 300
    )
    z: float | None = quantity(
        "Height above the baseline of a panel's lower edge, or of a stiffener's middle", "m", 0, 60
    )
    height_above_water: float | None = quantity(
        "Height above the loaded waterline of the centre of the part that is dry", "m", 0, 40
    )
    freeboard: float | None = quantity(
        "Height of the deck edge above the loaded waterline, at this position", "m", 0.02, 40
    )
    bottom_fraction: float | None = quantity(
        "Share below the waterline, of a transom or of a member that lies across it", "", 0, 1
    )
    deadrise: float | None = quantity("Angle of the shell to the horizontal here", "deg", 0, 90)
    head: float | None = quantity(
        "Height of the top of the bulkhead or tank above the load point", "m", 0, 40
    )
    overflow_height: float | None = quantity("Height of a tank's overflow above it", "m", 0, 20)
    deck_load: float | None = _deck_load()
    design_pressure: float | None = quantity(
        "A pressure to design for; it counts only where it is above the rule's", "kN/m²", 0, 5000
    )
    crown: float | None = quantity(
        "Rise of its curve over a panel's short side or a stiffener's span", "mm", 0, 1e4
    )
    grain_along_span: bool | None = flag(
        "The face grain of wood runs along a panel's short side, or along a stiffener"
    )
    corrosion_addition: float | None = _corrosion_addition()

    @model_validator(mode="after")
    def _only_decks_carry_loads(self) -> Self:
        if self.deck_load and self.zone not in _LOAD_BEARING_ZONES:
            raise ValueError(f"{self.name}: deck_load is for decks; give design_pressure instead")
        return self

    @model_validator(mode="after")
    def _is_where_it_can_be(self) -> Self:
        height, deck_edge = self.height_above_water, self.freeboard
        if self.zone in ("side", "transom") and height and deck_edge and height > deck_edge:
            raise ValueError(
                f"{self.name}: its height above the water, {height:g} m, is over the freeboard, "
                f"{deck_edge:g} m"
            )
        dry = self.zone in _BULKHEAD_ZONES or (self.zone == "tank" and self.overflow_height == 0)
        if dry and self.head == 0 and not self.design_pressure:
            raise ValueError(f"{self.name}: a head of 0 puts no load on it")
        return self

    def _require_crown_within(self, span: float | None) -> None:
        if self.crown and span and self.crown > span / 2:
            raise ValueError(f"{self.name}: a crown of {self.crown:g} mm is over half the span")


class Panel(LoadedMember):
    width: float | None = _distance("One side, between supports; either may be the shorter")
    length: float | None = _distance("The other side, between supports")
    thickness: float | None = _thickness("Of metal or wood; a laminate's follows from its fibre")
    open_area: float | None = quantity("Share of a wash plate that is open", "", 0, 1)

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        self._require_crown_within(min(filter(None, (self.width, self.length)), default=None))
        return self


class Profile(Model):
    """A stiffener's cross-section, without the plating."""

    shape: Literal["flat", "tee", "angle", "bulb", "top_hat", "tube"] | None = optional("Its shape")
    web_height: float | None = quantity(
        "Clear height between the plating and the flange; a bulb flat's whole height", "mm", 5, 5000
    )
    thickness: float | None = _thickness(
        "Of the web, of each web of a top hat, or of a tube's wall"
    )
    flange_width: float | None = quantity("Whole width of the flange or crown", "mm", 3, 2000)
    flange_thickness: float | None = _thickness("Of the flange or crown")
    flange_material: str | None = text("Of the flange or crown, where it is not the web's")
    base_width: float | None = quantity("Width of a top hat at the plating", "mm", 3, 2000)
    diameter: float | None = quantity("Outside diameter of a tube", "mm", 5, 2000)
    section_modulus: float | None = quantity(
        "A stated modulus with its plating, to compare with the one computed", "cm³", 0.01, 1e6
    )

    def impossibility(self) -> str | None:
        unused = {
            "flat": ("flange_width", "flange_thickness", "flange_material", "diameter"),
            "bulb": ("flange_width", "flange_thickness", "flange_material", "diameter"),
            "tube": ("flange_width", "flange_thickness", "flange_material", "web_height"),
        }.get(self.shape or "", ("diameter",) if self.shape else ())
        if stray := [field for field in unused if getattr(self, field) is not None]:
            return f"a profile of shape {self.shape} has no {stray[0]}"
        if self.flange_width and self.thickness and self.flange_width < self.thickness:
            return "the flange is narrower than the web is thick"
        return _solid_tube(self.diameter, self.thickness)


def _solid_tube(diameter: float | None, wall: float | None) -> str | None:
    too_thick = diameter and wall and 2 * wall > diameter
    return "the tube's wall is thicker than its radius" if too_thick else None


class Stiffener(LoadedMember):
    role: Literal["longitudinal", "transverse", "girder", "web_frame"] | None = optional(
        "Frames, beams and upright stiffeners are `transverse`. Girders and web frames, deep "
        "floors and deep beams among them, carry other stiffeners"
    )
    spacing: float | None = _distance("Distance between centres; the mean if they are unequal")
    span: float | None = _distance("Distance between the centres of its supports")
    widely_spaced: bool | None = flag(
        "Confirms that a frame or a girder is further from its neighbours than it is long"
    )
    profile: Profile | None = optional("Its cross-section")
    panel: str | None = text(
        "Name of the panel that it is fixed to, in place of plate_thickness and plate_material"
    )
    plate_thickness: float | None = _thickness("Of the metal or wood plating that it is fixed to")
    plate_material: str | None = text(
        "Of that plating; if not given, a metal stiffener's own among panels of that metal"
    )
    plate_width: float | None = quantity(
        "Width of plating that works with it; never taken above the rule's", "mm", 1, 5e4
    )
    floating: bool | None = flag("It is not fixed to the plating")
    beside_opening: bool | None = flag("It runs along an opening, with plating on one side only")
    fixed_ends: bool | None = flag("Both ends are continuous or bracketed")
    notch_depth: float | None = quantity(
        "Depth of the stiffeners that pass through a girder or web frame; 0 if none", "mm", 0, 2000
    )
    loaded_height: float | None = quantity(
        "Loaded height of a side or transom frame", "m", 0.05, 40
    )

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        self._require_crown_within(self.span)
        spacing, span = self.spacing, self.span
        # Swapping the two lowers what is required. Of a frame, the packs doubt it where it matters.
        if spacing and span and spacing > span and self.role == "longitudinal":
            raise ValueError(
                f"{self.name}: the spacing, {spacing:g} mm, is over the span, {span:g} mm; "
                "a longitudinal that is so far from its neighbours has the role girder"
            )
        plating = self.panel, self.plate_thickness, self.plate_material, self.plate_width
        if self.floating and any(plating):
            raise ValueError(f"{self.name}: a floating stiffener has no plating")
        if self.panel is not None and self.plate_thickness:
            raise ValueError(f"{self.name}: give panel or plate_thickness, not both")
        if self.profile and (cause := self.profile.impossibility()):
            raise ValueError(f"{self.name}: {cause}")
        return self


class Bulkhead(Member):
    """An unstiffened structural bulkhead of plywood or sandwich. Any other is given as panels."""

    depth: float | None = quantity("From the canoe body's bottom to the deck edge", "m", 0.1, 20)
    thickness: float | None = _thickness("Of plywood")


class Pillar(Member):
    length: float | None = _distance("Unsupported length")
    diameter: float | None = quantity("Outside diameter of a tube", "mm", 5, 2000)
    thickness: float | None = _thickness("Of the tube's wall")
    area: float | None = quantity("Of any other section, less corrosion", "cm²", 0.1, 1e4)
    inertia: float | None = quantity("Its least second moment, less corrosion", "cm⁴", 0.01, 1e8)
    supported_area: float | None = quantity("Area of deck that it carries", "m²", 0, 1000)
    deck_load: float | None = _deck_load()
    load_from_above: float | None = quantity("Load from pillars above; 0 if none", "kN", 0, 1e5)
    in_accommodation: bool | None = flag("It stands in the accommodation")
    corrosion_addition: float | None = _corrosion_addition()

    @model_validator(mode="after")
    def _can_be_built(self) -> Self:
        if (self.diameter or self.thickness) and (self.area or self.inertia):
            raise ValueError(f"{self.name}: give diameter and thickness, or area and inertia")
        if self.supported_area == 0 and self.load_from_above == 0:
            raise ValueError(f"{self.name}: it carries no deck and no load from above")
        if cause := _solid_tube(self.diameter, self.thickness):
            raise ValueError(f"{self.name}: {cause}")
        return self


class Bracket(Model):
    name: str = name("The member's name in results; no two members share one")
    stiffener: str | None = text("Name of the stiffener whose end it holds")
    arm_length: float | None = quantity("Length of its shorter arm", "mm", 10, 5000)
    thickness: float | None = _thickness("Of its plate")
    flanged: bool | None = flag("Its free edge has a flange")
    corrosion_addition: float | None = _corrosion_addition()


class HullGirder(Model):
    """The midship section; less corrosion, where the pack works with net scantlings."""

    material: str | None = text(_MATERIAL)
    inertia: float | None = quantity("Second moment about the neutral axis", "m⁴", 1e-6, 2000)
    to_deck: float | None = quantity("From the neutral axis up to the deck", "m", 0.02, 40)
    to_keel: float | None = quantity("From the neutral axis down to the keel", "m", 0.02, 40)
    section_modulus: float | None = quantity(
        "Least section modulus; used only where the inertia is not given", "cm³", 10, 2e8
    )
