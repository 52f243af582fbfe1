# How the vessel floats in each loading condition, and a stability booklet's tables.
/conditions: {label: Loading conditions, how: "The ways in which the vessel is loaded, each under its name."}
/conditions/minimum_operating: {label: Minimum operating, how: "The boat at its lightest: the fewest crew, safety gear and empty tanks."}
/conditions/loaded_arrival: {label: Loaded arrival, how: "The boat coming home: everyone aboard, with most of the fuel, water and provisions used."}
/conditions/maximum_load: {label: Maximum load, how: "The boat fully loaded: everyone aboard, with full tanks and all stores."}
/conditions/light_with_one_person: {label: Unloaded with one person, how: The light craft with one person on the centreline.}
/conditions/offset_load_lc1: {label: "Fully loaded, crew forward", how: "For the offset load by calculation: the crew on the centreline, three quarters of the way up the crew area."}
/conditions/offset_load_lc2: {label: "Fully loaded, crew aft", how: "For the offset load by calculation: the crew on the centreline, a quarter of the way up the crew area."}
/conditions/*/gz:
  label: Righting levers (GZ)
  how: >-
    A table of heel angles and the righting lever at each, from a designer or a hydrostatics
    program. Without one, give the hull's shape and a weight list instead.
  diagram: righting-lever
/conditions/*/righting_moment: {label: Righting moments, how: "In place of the righting levers: a table of heel angles and the righting moment at each."}
/conditions/*/downflooding_angle:
  label: Heel at which water runs in
  how: >-
    The downflooding angle: the least heel that puts any opening under water. The program that
    gave the righting levers gives this too.
  diagram: heeled
/conditions/*/downflooding_angle_cockpit: {label: Heel at which the cockpit floods, how: "Only for a cockpit that is not quick-draining; 180 if there is none. The downflooding angle serves instead."}
/conditions/*/downflooding_angle_hatch: {label: Heel at which the main hatch floods, how: "From the hydrostatics program. The downflooding angle serves instead."}
/conditions/*/downflooding_angle_openings: {label: Heel at which small openings flood, how: "The heel that puts under water as much area of openings as the standard allows. The downflooding angle serves instead."}
/conditions/*/windage_area:
  label: Side area above water
  how: >-
    On the side view, the area of all that is above this waterline: hull, cabin, windscreen,
    canopy, engine and mast. Split it into rectangles and triangles, and add them up.
  diagram: windage
/conditions/*/windage_lever: {label: Lever of the wind, how: "On the side view, the height from the middle of the area under water up to the middle of the area above it.", diagram: windage}
/conditions/*/windage_centre_height: {label: Height of the side area's middle, how: From the water up to the middle of the side area above it., diagram: windage}
/conditions/*/sail_centre_height: {label: Height of the sails' centre, how: "On the sail plan, from the water up to the middle of the sail area.", diagram: sails}
/conditions/*/length_waterline: {label: Waterline length, how: "Between the points where bow and stern meet the water, with the boat so loaded.", diagram: length-and-beam}
/conditions/*/beam_waterline: {label: Waterline beam, how: "The width at the water, with the boat so loaded. On a multihull, add up the hulls."}
/conditions/*/draught: {label: Draught of the hull, how: "Half way along, from the water down to the bottom of the hull itself, without keel or skeg.", diagram: freeboards}
/conditions/*/mass: {label: Displacement, how: The mass of the vessel with all that is aboard in this condition.}
/conditions/*/vcg: {label: Height of the centre of gravity (KG), how: "Above the baseline, from an inclining test or the weight calculation.", diagram: axes}
/conditions/*/lcg: {label: "Centre of gravity, forward (LCG)", how: "From the aft end, by the weight calculation.", diagram: axes}
/conditions/*/tcg: {label: "Centre of gravity, to starboard (TCG)", how: "From the centreline; 0 if the vessel floats upright.", diagram: axes}
/conditions/*/gm: {label: Metacentric height (GM), how: "From an inclining test or the hydrostatics program, less the effect of part-filled tanks."}
/conditions/*/waterplane_inertia: {label: Second moment of the waterplane, how: "From the hydrostatics program, about the fore-and-aft axis."}
/conditions/*/free_surface_moment: {label: Free-surface moment, how: "For each part-filled tank, density × length × breadth³ / 12, added up; 0 if there is none."}
/conditions/*/free_surface_included: {label: The curve allows for part-filled tanks, how: "Yes if the program's printout says that its levers are corrected for free surface."}
/conditions/*/fills: {label: How full the tanks are, how: "A percentage for each tank, under its name or under what it holds."}
/conditions/*/trim: The draught at the stern less that at the bow.
/conditions/*/block_coefficient: The displaced volume, divided by waterline length × beam × draught.
/conditions/*/freeboard: {label: Freeboard when heeled, how: "From the hydrostatics program: a table of heel angles and the least height of the deck edge above water."}
/conditions/*/deck_edge_angle: {label: Heel at which the deck edge goes under, how: "From the hydrostatics program, or from the midship section."}
/conditions/*/flooded_lever_at_90: {label: Righting lever at 90° when flooded, how: "From the hydrostatics program, with the spaces flooded that would fill at that heel."}
/conditions/*/freeboard_margin: {label: Height left with everyone on one side, how: "From the hydrostatics program: at that heel, from the water up to where it would first run in.", diagram: heeled}
/conditions/*/persons: Count passengers and crew.
/conditions/*/crowding_offset: With everyone crowded to one side, the distance from the centreline to the middle of the crowd.
/conditions/*/crowding_moment: With everyone crowded to one side, their mass times the distance from the centreline to their middle.
/conditions/*/working_moment: Add up the heeling moments of lifting, mooring, current and turning; 0 if there are none.
/conditions/*/turning_moment: The heeling moment in a turn at speed, from trials, model tests or a calculation that matches them.
/conditions/*/timber_on_deck: Yes if timber is stowed and secured on deck from side to side, and the righting levers allow for it.
/conditions/*/ice_mass: With no weight list, the mass of ice that this condition's figures include.
/conditions/*/ice_z: {label: Height of the ice, how: From the baseline up to the middle of that ice.}
/conditions/*/critical_flooding_angle: "From the hydrostatics program: the heel at which the openings under water exceed the area that the rules allow."
/conditions/*/pitch_gz: {label: Righting levers in pitch, how: "From the hydrostatics program: a table of bow-down angles and the righting lever at each."}
/conditions/*/foredeck_immersion_angle: "From the hydrostatics program: the bow-down angle at which the foredeck goes under."

/hydrostatics: {label: Hydrostatic table, how: "From the stability booklet: a row for each draught, at level trim."}
/hydrostatics|trimmed_hydrostatics/*/draught: The draught of this row, above the baseline.
/hydrostatics|cross_curves|trimmed_hydrostatics|trimmed_cross_curves/*/displacement: The vessel's mass in this row. You may type it as 120 t.
/hydrostatics|trimmed_hydrostatics/*/km: {label: KM, how: "The column for the height of the transverse metacentre above the baseline, also headed KMT."}
/hydrostatics|trimmed_hydrostatics/*/kb: {label: KB, how: "The column for the height of the centre of buoyancy, also headed VCB."}
/hydrostatics|trimmed_hydrostatics/*/bm: {label: BM, how: "The column for the transverse metacentre's height above the centre of buoyancy, also headed BMT."}
/hydrostatics|trimmed_hydrostatics/*/lcb: {label: LCB, how: "The column for the centre of buoyancy, measured from the aft end."}
/hydrostatics|trimmed_hydrostatics/*/lcf: {label: LCF, how: "The column for the middle of the waterplane, measured from the aft end."}
/hydrostatics|trimmed_hydrostatics/*/mct: {label: MCT, how: The column for the moment that changes the trim by one centimetre.}
/hydrostatics|trimmed_hydrostatics/*/length_waterline|beam_waterline: From the table, if it has this column.
/cross_curves: "From the stability booklet: a row for each displacement, with KN at each heel."
/cross_curves|trimmed_cross_curves/*/kn: {label: KN, how: A table of heel angles and the lever KN at each.}
/cross_curves|trimmed_cross_curves/*/extrapolated: Yes if the row is not in the booklet, but was estimated from those that are.
/cross_curves|trimmed_cross_curves/*/draught: Only if the booklet lists its cross curves by draught. The hydrostatic table then gives the displacement.
/trimmed_hydrostatics|trimmed_cross_curves: The booklet's tables for other trims. They are filled in from a file that holds several.
/trimmed_hydrostatics|trimmed_cross_curves/*/trim: The trim for which the booklet gives this row.
/kn_interpolation: {label: Between the tabulated heels, how: Leave it empty for a smooth curve through the points.}
/table_density: {label: Water density of the tables, how: "The booklet states it: 1025 for sea water, 1000 for fresh."}
/water_density: 1025 for sea water, 1000 for fresh.

/multihull: From the designer's stability calculation, in the minimum operating condition.
/multihull/limiting_moment_roll: {label: Greatest righting moment sideways, how: From the designer's calculation.}
/multihull/limiting_moment_pitch: {label: Greatest righting moment lengthways, how: From the designer's calculation.}
/multihull/bare_windage_roll: {label: "Windage without sails, from the side", how: "For hull, cabin, mast and boom, multiply each area by its height above the middle of the underwater profile, and add up."}
/multihull/bare_windage_pitch: {label: "Windage without sails, from ahead", how: "The same sum, for the areas seen from ahead."}
/multihull/wing_mast_windage: The side area of any wing mast times its height above the middle of the underwater profile; 0 if there is none.
/multihull/longitudinal_righting_area: "From the designer's calculation: the area under the bow-down righting moment, up to 20° or until the bow goes under."
/multihull/trimmed_moment_bow|trimmed_moment_stern: "From the designer's calculation: the righting moment at 1° of heel, with that end pressed down as far."
/sail_plans: Each set of sails that is carried, under a name. One must be "full" and one "bare_poles".
/sail_plans/*/area: The area of the sails that are set, with mast and boom.
/sail_plans/*/centre_height: From the water up to the middle of that area.
/deck_plan: The hulls and deck seen from above, for the wind that gets under a heeled multihull.
/deck_plan/area: The area of hulls and solid deck, seen from above.
/deck_plan/lever: Across the boat, from the middle of that area to the centreline of one hull.
/bilges: The turn of the hull from bottom to side, which damps rolling.
/bilges/shape: Round, or sharp where the hull has a chine.
/bilges/keel_area: The length times the depth of the bilge keels and any bar keel, added up; 0 if there are none.
/deck_areas: Each part of the deck on which people can gather.
/deck_areas/*/name: What the area is, such as "sun deck".
/deck_areas/*/length: Measure it fore and aft.
/deck_areas/*/breadth: Measure it across the vessel.
/deck_areas/*/y: {label: To starboard (y), how: From the centreline to its middle; negative to port.}
/deck_areas/*/z: {label: Up (z), how: From the baseline up to the deck.}
/deck_areas/*/fixed_seats: Yes if it is taken up by fixed seats.

/lightweight: {label: Light ship, how: "The finished vessel with no load, and how its mass and centre were found."}
/lightweight/mass: From the inclining test or the draught survey.
/lightweight/lcg: {label: "Centre of gravity, forward", how: From the aft perpendicular.}
/lightweight/vcg: {label: "Centre of gravity, up", how: From the baseline.}
/lightweight/basis: How the centre of gravity was found. In an inclining test, known weights are moved across the deck and the heel is measured.
/lightweight/reference: The sister ship that was inclined, or this ship before its refit.
/lightweight/reference/mass|lcg|vcg: From that ship's inclining report.
/lightweight/same_yard: Yes if the yard that built the inclined ship built this one.
/lightweight/same_drawings: Yes if both were built from the same drawings.
/lightweight/declared_sister: Yes if the yard has declared in writing that it is a sister ship.
/lightweight/calculated_vcg: {label: Calculated height of the centre, how: "Above the baseline, from the weight calculation with no margin."}
/lightweight/bottom_z: {label: Height of the hull's bottom, how: From the baseline up to the lowest point of the canoe body.}
/lightweight/rig_mass: Weigh mast, boom, rigging and sails.
/lightweight/mast_foot_z: {label: Height of the mast's foot, how: Above the baseline.}
/lightweight/mast_length: From its foot to its top.
