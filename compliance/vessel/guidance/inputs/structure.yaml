# Materials and structural members.
/structure: What the hull is made of, and the sizes of its plating and stiffeners.
/structure/worst_members_listed: {label: The weakest members are listed, how: "Yes if, for every zone, the list has the largest or thinnest panel and stiffener, the transom's among them."}
/structure/materials: Each metal or wood that is used. A metal of a grade that the pack knows need not be listed.
/structure/materials|laminates|sandwiches/*/name: Any name. Panels and stiffeners refer to it by this.
/structure/materials|laminates/*/tensile_strength: The stress at which it breaks when pulled, from its data sheet or a test. For a metal, unwelded.
/structure/materials|laminates/*/compressive_strength: The stress at which it crushes, from its data sheet or a test.
/structure/materials|laminates/*/flexural_strength: The stress at which it breaks when bent along the span, from its data sheet or a test.
/structure/materials|laminates/*/shear_strength: The stress at which it shears in its own plane, from its data sheet or a test.
/structure/materials|laminates/*/modulus: Its stiffness (Young's modulus), from its data sheet or a test.
/structure/materials/*/type: What kind of material it is.
/structure/materials/*/grade: From the mill's certificate, such as 5083 H32 or AH36. For a grade that the pack does not know, give its strengths instead.
/structure/materials/*/yield_strength: The stress at which it starts to bend for good, unwelded, from the mill's certificate.
/structure/materials/*/welded_yield_strength|welded_tensile_strength|welded_shear_yield_strength: The same strength beside a weld, from the supplier's data or a test.
/structure/materials/*/shear_yield_strength: The stress at which it starts to shear for good, unwelded, from the supplier's data.
/structure/materials/*/welded: No for aluminium that is only riveted or bonded.
/structure/materials/*/density: Weigh a piece of the wood, and divide by its volume.
/structure/materials/*/veneers: Count the plies at the plywood's edge.
/structure/materials/*/construction: >-
  How the wood is built up. Cold-moulded veneers lie at ±45°. Strip planking has a very light
  sheathing, one of 1 mm or more on both faces, or veneers at ±45°.
/structure/laminates: Each skin of fibre and resin, from the lay-up schedule.
/structure/laminates/*/reinforcement: The form of the fibres, from the lay-up schedule. Biaxial cloth is 0/90°, and double bias ±45°.
/structure/laminates/*/fibre_mass: The dry mass of all its fibre for each square metre. You may type it as 2400 g/m².
/structure/laminates/*/fibre_content: The fibre's share of the mass of the cured laminate, such as 0.35.
/structure/laminates/*/mat_share: The mat's share of the fibre's mass, in a mix of roving and mat.
/structure/laminates/*/fibre: What the fibres of every ply are.
/structure/laminates/*/moulding: Laid by hand on a simple or a complex shape, or under vacuum. This gives the usual fibre content.
/structure/laminates/*/plies: The lay-up ply by ply, in place of figures for the whole.
/structure/laminates/*/plies/*/reinforcement: The form of this ply's fibres.
/structure/laminates/*/plies/*/fibre_mass: From the roll's label. You may type it as 450 g/m².
/structure/laminates/*/plies/*/fibre_content: The fibre's share of the cured ply's mass, if it is known.
/structure/laminates/*/plies/*/mat_share: The mat's share of the fibre's mass, in a combination cloth.
/structure/laminates/*/plies/*/count: How many such plies there are.
/structure/laminates/*/content_measured: Yes if the fibre content was found from a sample, and spot tests bear out the strengths.
/structure/laminates/*/tests: A laboratory's results for samples of this laminate.
/structure/laminates/*/tests/*/property|mean|standard_deviation|samples: Copy it from the laboratory's report.
/structure/laminates/*/directional: Yes if it is at least 25 % stronger or stiffer one way than the other.
/structure/laminates/*/bulker_thickness: The thickness of any felt or foam that is laid in the middle to add bulk.
/structure/laminates/*/bulker_shear_strength: From that material's data sheet.
/structure/sandwiches: Each build-up of two skins on a core.
/structure/sandwiches/*/outer_skin|inner_skin: The name of this skin's laminate, without gel coat.
/structure/sandwiches/*/skin_thickness: The thickness of each skin, where they are plywood.
/structure/sandwiches/*/core: From the core's data sheet. PVC 1 and 2 are cross-linked foams of types I and II.
/structure/sandwiches/*/core_thickness: Between the two skins.
/structure/sandwiches/*/core_density: The true mean density, from the core's data sheet.
/structure/sandwiches/*/core_shear_strength|core_shear_modulus|core_compressive_modulus: From a test report for this core, if you have one.

/structure/panels: {how: Each area of plating between its supports. List the largest of each zone and thickness., diagram: panel}
/structure/stiffeners: {how: "Each frame, stringer, beam and girder. List the longest of each zone and size.", diagram: panel}
/structure/panels|stiffeners|bulkheads|pillars|brackets/*/name: Any name that no other member has. The results use it.
/structure/panels|stiffeners|bulkheads|pillars/*/material: The name of one of your materials, laminates or sandwiches, or a metal's grade such as 5083 H32.
/structure/panels|stiffeners/*/zone: Where it is in the boat. "Deck" is open to the weather, and "enclosed deck" is a strength deck under cover.
/structure/panels|stiffeners/*/face: Which part of a superstructure it is. "Upper top" is over 800 mm above the deck, or an upper tier.
/structure/panels|stiffeners/*/walked_on: Yes if people can walk on this part of the superstructure.
/structure/panels|stiffeners/*/position: From the aft end of the waterline forward to its middle.
/structure/panels|stiffeners/*/z: {label: Up (z), how: "From the baseline up to a panel's lower edge, or to a stiffener's middle."}
/structure/panels|stiffeners/*/height_above_water: From the loaded waterline up to the middle of the part that is dry.
/structure/panels|stiffeners/*/freeboard: From the loaded waterline up to the deck edge, at this place along the boat.
/structure/panels|stiffeners/*/bottom_fraction: {label: Share below the waterline, how: "For a transom, or a member that crosses the loaded waterline: the share of it that is below, from 0 to 1."}
/structure/panels|stiffeners/*/deadrise: The angle between the hull's skin and the horizontal at this place, across the boat.
/structure/panels|stiffeners/*/head: From the point where the load acts up to the top of the bulkhead or tank.
/structure/panels|stiffeners/*/overflow_height: From the top of the tank up to its overflow.
/structure/panels|stiffeners|pillars/*/deck_load: The weight of cargo or people on each square metre of the deck.
/structure/panels|stiffeners/*/design_pressure: Only if you design for more than the rules ask.
/structure/panels|stiffeners/*/crown: Lay a straight edge across a panel's short side, or along a stiffener, and measure how far the curve stands from it.
/structure/panels|stiffeners/*/grain_along_span: Yes if the face grain of the wood runs along a panel's short side, or along a stiffener.
/structure/panels|stiffeners|pillars|brackets/*/corrosion_addition: The thickness allowed for rust, if it differs from that of the rest of the vessel.
/structure/panels/*/width: {how: "One side of the panel, from support to support.", diagram: panel}
/structure/panels/*/length: {how: "Its other side, from support to support.", diagram: panel}
/structure/panels/*/thickness: Of metal or wood plating. A laminate's is worked out from its fibre.
/structure/panels/*/open_area: The share of a tank's baffle that is holes.
/structure/stiffeners/*/role: >-
  Frames, beams and upright stiffeners are transverse. A girder or web frame carries other
  stiffeners, or stands further from its neighbours than it is long.
/structure/stiffeners/*/spacing: {how: From its centre to that of the next; the mean if they are uneven., diagram: panel}
/structure/stiffeners/*/span: {how: "Along it, from the centre of one support to that of the next.", diagram: panel}
/structure/stiffeners/*/widely_spaced: Yes to confirm that its spacing really is greater than its span.
/structure/stiffeners/*/profile: Its cross-section.
/structure/stiffeners/*/profile/shape: What it looks like when cut across.
/structure/stiffeners/*/profile/web_height: From the plating to the underside of the flange. For a flat bar or a bulb, the whole height.
/structure/stiffeners/*/profile/thickness: Of the web, of each side of a top hat, or of a tube's wall.
/structure/stiffeners/*/profile/flange_width: The whole width of the flange, or of a top hat's crown.
/structure/stiffeners/*/profile/flange_thickness: Of the flange, or of a top hat's crown.
/structure/stiffeners/*/profile/flange_material: Only if the flange or crown is of another material than the web.
/structure/stiffeners/*/profile/base_width: The width of a top hat where it meets the plating.
/structure/stiffeners/*/profile/diameter: The outside diameter of a tube.
/structure/stiffeners/*/profile/section_modulus: Your own figure, with the plating, to be compared with the one worked out.
/structure/stiffeners/*/panel: The name of the panel that it is fixed to, which gives the thickness and material of its plating.
/structure/stiffeners/*/plate_thickness: In place of a panel's name, the thickness of the metal or wood plating that it is fixed to.
/structure/stiffeners/*/plate_material: The material of that plating, if it is not the stiffener's own metal.
/structure/stiffeners/*/plate_width: Only if less plating works with it than the rules allow.
/structure/stiffeners/*/floating: Yes if it is not fixed to the plating.
/structure/stiffeners/*/beside_opening: Yes if it runs along a hatch or other opening, and so has plating on one side only. That makes it weaker.
/structure/stiffeners/*/fixed_ends: Yes if both ends run on through their supports, or have brackets.
/structure/stiffeners/*/notch_depth: The depth of the cut-outs for stiffeners that pass through it; 0 if there are none.
/structure/stiffeners/*/loaded_height: The height of side or transom that a frame carries.
/structure/bulkheads: Each plywood or sandwich bulkhead that stiffens the hull.
/structure/bulkheads/*/depth: From the bottom of the hull up to the deck edge, at the bulkhead.
/structure/bulkheads/*/thickness: Of the plywood.
/structure/pillars: Each post that holds up a deck.
/structure/pillars/*/length: Between its supports.
/structure/pillars/*/diameter: The outside diameter of a tube.
/structure/pillars/*/thickness: Of the tube's wall.
/structure/pillars/*/area|inertia: For a section that is no tube, from the supplier's table, less the allowance for rust. Take the least second moment.
/structure/pillars/*/supported_area: The deck that it carries, up to half way to the next supports.
/structure/pillars/*/load_from_above: The load from any pillars that stand on it; 0 if there are none.
/structure/pillars/*/in_accommodation: Yes if it stands in a living space.
/structure/brackets: Each plate that joins a stiffener's end to its support.
/structure/brackets/*/stiffener: The name of the stiffener whose end it holds.
/structure/brackets/*/arm_length: The length of its shorter arm.
/structure/brackets/*/thickness: Of its plate.
/structure/brackets/*/flanged: Yes if its free edge is folded or has a flat bar.
/structure/hull_girder: The whole hull as one beam, at its midship section.
/structure/hull_girder/material: The material of the deck and bottom.
/structure/hull_girder/inertia: "From the designer's calculation of the midship section: its second moment about the neutral axis."
/structure/hull_girder/to_deck: From the section's neutral axis, the level that neither stretches nor shortens, up to the deck.
/structure/hull_girder/to_keel: From the neutral axis down to the keel.
/structure/hull_girder/section_modulus: The lesser of those at deck and keel, if the second moment is not known.
