"""The hull's structure, described once for every scantling rule."""

from collections.abc import Mapping, Sequence
from typing import Any, Self

from pydantic import Field, field_validator, model_validator

from compliance.errors import nearest_hint
from compliance.vessel.model.fields import Model, entries, flag, optional, require_distinct
from compliance.vessel.model.structure.materials import Laminate, Material, Sandwich
from compliance.vessel.model.structure.members import (
    Bracket,
    Bulkhead,
    HullGirder,
    Panel,
    Pillar,
    Stiffener,
)
from compliance.vessel.model.structure.references import Spellings

MAX_MEMBERS = 20_000
MAX_MATERIALS = 500


def _definitions(description: str) -> Any:
    return Field(default_factory=list, description=description, max_length=MAX_MATERIALS)


def _names(*lists: Sequence[Any] | None) -> list[str]:
    return [entry.name for listed in lists for entry in listed or ()]


class Structure(Model):
    """A list of members that is absent is unknown; an empty one says that there are none."""

    materials: list[Material] = _definitions("Metals and woods")
    laminates: list[Laminate] = _definitions("Single skins of fibre and resin")
    sandwiches: list[Sandwich] = _definitions("Two skins on a core")
    panels: list[Panel] | None = entries("Plating between supports", MAX_MEMBERS)
    stiffeners: list[Stiffener] | None = entries("Stiffeners, frames and girders", MAX_MEMBERS)
    bulkheads: list[Bulkhead] | None = entries("Plywood and sandwich structural bulkheads", 1000)
    pillars: list[Pillar] | None = entries("Pillars", MAX_MEMBERS)
    brackets: list[Bracket] | None = entries("End brackets", MAX_MEMBERS)
    hull_girder: HullGirder | None = optional("The midship section")
    worst_members_listed: bool | None = flag(
        "The members listed include the worst of each zone, the transom and stiffeners among them"
    )

    @field_validator("materials", "laminates", "sandwiches", mode="before")
    @classmethod
    def _null_defines_nothing(cls, listed: object) -> object:
        return [] if listed is None else listed

    @model_validator(mode="after")
    def _resolved(self) -> Self:
        require_distinct(
            _names(self.panels, self.stiffeners, self.bulkheads, self.pillars, self.brackets)
        )
        resolved = self._with_one_spelling()
        resolved._require_thicknesses()
        resolved._require_bracketed_stiffeners()
        return resolved

    def _with_one_spelling(self) -> Self:
        """A name that nothing defines is listed as a material, for the pack to look up."""
        names = Spellings(_names(self.materials, self.laminates, self.sandwiches))
        skins = _names(self.laminates, self.materials)
        sandwiches = [names.applied_to(s, "outer_skin", "inner_skin") for s in self.sandwiches]
        for sandwich in sandwiches:
            for skin in (sandwich.outer_skin, sandwich.inner_skin):
                if skin is not None and skin not in skins:
                    hint = nearest_hint(skin, skins)
                    raise ValueError(f"{sandwich.name}: there is no laminate {skin!r}{hint}")
        changes: dict[str, Any] = {"sandwiches": sandwiches}
        for kind in ("panels", "bulkheads", "pillars"):
            if members := getattr(self, kind):
                changes[kind] = [names.applied_to(member, "material") for member in members]
        if self.stiffeners:
            panels = {panel.name: panel for panel in changes.get("panels", ())}
            changes["stiffeners"] = [
                _on_its_panel(_respelled(each, names), panels) for each in self.stiffeners
            ]
        if self.hull_girder:
            changes["hull_girder"] = names.applied_to(self.hull_girder, "material")
        if len(self.materials) + len(names.unlisted) > MAX_MATERIALS:
            raise ValueError(f"the members name over {MAX_MATERIALS} materials")
        if "" in names.unlisted:
            raise ValueError("a member's material has an empty name")
        changes["materials"] = [*self.materials, *(Material(name=n) for n in names.unlisted)]
        return self.model_copy(update=changes)

    def _require_thicknesses(self) -> None:
        """Only a laminate or a sandwich brings its own. A name that is unlisted may be a slip."""
        laid_up = _names(self.laminates, self.sandwiches)
        own_thickness = {None, *laid_up}
        plates: list[Panel | Bulkhead] = [*(self.panels or ()), *(self.bulkheads or ())]
        parts = [(each.name, each.material, each.thickness) for each in plates] + [
            (each.name, each.material, each.profile.thickness)
            for each in self.stiffeners or ()
            if each.profile
        ]
        for member, material, thickness in parts:
            if thickness is None and material not in own_thickness:
                hint = nearest_hint(str(material), laid_up)
                raise ValueError(
                    f"{member}: no thickness is given, and {material!r} is not a laminate or a "
                    f"sandwich{hint}"
                )

    def _require_bracketed_stiffeners(self) -> None:
        stiffeners = set(_names(self.stiffeners))
        for bracket in self.brackets or ():
            held = bracket.stiffener
            if self.stiffeners is not None and held is not None and held not in stiffeners:
                hint = nearest_hint(held, stiffeners)
                raise ValueError(f"{bracket.name}: there is no stiffener {held!r}{hint}")


def _respelled(stiffener: Stiffener, names: Spellings) -> Stiffener:
    if stiffener.profile and stiffener.profile.flange_material is not None:
        profile = names.applied_to(stiffener.profile, "flange_material")
        stiffener = stiffener.model_copy(update={"profile": profile})
    return names.applied_to(stiffener, "material", "plate_material")


def _on_its_panel(stiffener: Stiffener, panels: Mapping[str, Panel]) -> Stiffener:
    """Takes the material of the panel that it names. The packs read the thickness there."""
    if stiffener.panel is None:
        return stiffener
    if stiffener.panel not in panels:
        hint = nearest_hint(stiffener.panel, panels)
        raise ValueError(f"{stiffener.name}: there is no panel {stiffener.panel!r}{hint}")
    material = panels[stiffener.panel].material
    if stiffener.plate_material not in (None, material):
        raise ValueError(
            f"{stiffener.name}: its plate_material, {stiffener.plate_material!r}, is not that of "
            f"the panel {stiffener.panel!r}"
        )
    return stiffener.model_copy(update={"plate_material": material})
