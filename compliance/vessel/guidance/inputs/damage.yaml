# How the hull is divided, for stability after damage.
/subdivision: The watertight walls inside the hull and the spaces between them, from the general arrangement drawing.
/subdivision/bulkheads: {how: Each watertight wall across the vessel., diagram: axes}
/subdivision/bulkheads/*/name: What it is called, such as "collision" or "frame 12".
/subdivision/bulkheads/*/x: {label: Forward (x), how: From the aft end of the hull forward to it.}
/subdivision/bulkheads/*/top: From the baseline up to its top, only if it stops short of the bulkhead deck.
/subdivision/spaces: The spaces that together fill the hull. If none names its bulkheads, list them from aft to forward.
/subdivision/spaces/*/name: What the space is, such as "engine room".
/subdivision/spaces/*/use: What it holds. This sets how much of it water can fill.
/subdivision/spaces/*/aft: {label: Aft bulkhead, how: The name of the bulkhead at its aft end.}
/subdivision/spaces/*/forward: {label: Forward bulkhead, how: The name of the bulkhead at its forward end.}
/subdivision/spaces/*/y_min: {label: Wall to port, how: "Only if a watertight wall bounds it to port: that wall's distance to starboard of the centreline, negative to port."}
/subdivision/spaces/*/y_max: {label: Wall to starboard, how: "Only if a watertight wall bounds it to starboard: that wall's distance to starboard of the centreline."}
/subdivision/spaces/*/z_min: {label: Watertight floor, how: "Only if it has one: from the baseline up to it."}
/subdivision/spaces/*/z_max: {label: Watertight top, how: "Only if it has one below the deck: from the baseline up to it."}
/subdivision/spaces/*/permeability: The share of it that water can fill, only if a calculation shows another than the rules take for its use.
/subdivision/spaces/*/openings: The names of those of the vessel's openings that lead into it.
/subdivision/spaces/*/cross_floods_to: The name of the space on the other side to which a duct lets the water through.
/subdivision/spaces/*/cross_flooding_time: How long that duct takes to level the water, from the designer's calculation.
/subdivision/bulkhead_deck: From the baseline up to the deck that the watertight bulkheads reach, only if that is under the deck edge.
/subdivision/watertight: Yes if every wall, floor and top of the spaces is watertight, up to the bulkhead deck or the bulkhead's own top.
/subdivision/collision_bulkhead_unpierced: Yes if the foremost watertight bulkhead has no door or other opening.
/subdivision/permeabilities_calculated: Yes if a calculation backs each permeability that you state.
/subdivision/cross_flooding_automatic: Yes if the ducts between spaces work by themselves and have no valves.
/subdivision/foam_fixed: Yes if the foam is fixed to the hull and takes up no water.
