# The inputs that packs declare. One that is not here is explained by its pack's description.
/assess/iso-12217-1/option:
  how: &option The standard offers several sets of tests, and the boat needs to pass only one. Leave this empty to have every set tried that suits the boat.
  choices:
    1: ["Fully decked, for open sea", "Needs the boat's righting levers, for rolling in waves and wind."]
    2: ["Fully decked, for coasts and sheltered water", "The usual set for a cabin boat: the height of openings, and everyone on one side."]
    3: ["With flotation, for open sea", "Needs the righting levers, and a test of the boat full of water."]
    4: ["With flotation, for coasts and sheltered water", "Adds a test of the boat full of water, and allows lower sides."]
    5: [Partly decked, "No flotation, but higher openings than a fully decked boat needs."]
    6: [Any deck or none, "No flotation, but the highest sides."]
/assess/iso-12217-2/option:
  how: *option
  choices:
    1: ["Stability index, for open sea", "For a fully decked boat. Needs its righting levers."]
    2: [Stability index, "For a fully decked boat. Needs its righting levers."]
    3: [Comes up from a knockdown, "For a ballasted boat, which is pulled flat and let go."]
    4: ["Comes up from a knockdown, with flotation", "The same, for a boat that floats when full of water. Its openings may be at any height."]
    5: [Stands up to its sails, "The boat is heeled by a line from the mast, or its heel in a wind is calculated."]
    6: ["Stands up to its sails, with flotation", "The same in a lighter wind, for a boat that floats when full of water."]
    7: [The crew rights it after a capsize, "For a dinghy, which is turned over and righted."]
    8: [Multihull, "Needs a designer's stability calculation."]
/assess/iso-12217-3/option:
  how: *option
  choices:
    1: [Floats level when full of water, "For any small boat with foam or air tanks, which is swamped in a test."]
    2: [Fully decked, No test of the boat full of water.]
    3: [The crew rights it after a capsize, "For a light boat with oars or at most 3 kW."]
    4: [Partly decked, "From 4.8 m. No flotation, but higher sides."]
    5: [Any deck or none, "From 4.8 m, in sheltered water. No flotation, but the highest sides."]
    6: ["Inboard engine, and floats when full of water", "From 4.8 m. It need not float level."]
    7: [The crew rights it after a capsize, "For a sailing dinghy, which is turned over and righted."]
    8: ["Comes up from a knockdown, with flotation", "For a ballasted boat, which is pulled flat and let go, and floats when full of water."]
    9: ["Stands up to its sails, with flotation", "The boat is heeled by a line from the mast, and floats when full of water."]
    10: ["Fully decked, comes up from a knockdown", The boat is pulled flat and let go.]
    11: ["Fully decked, stands up to its sails", The boat is heeled by a line from the mast.]
/assess/*/least_outboard_mass:
  label: The standard's least outboard mass
  how: >-
    Asked only because your outboard is lighter than the old edition's table allows. Either count
    and test the boat with the heavier mass that the check names, and leave this empty, or copy
    the figure for your power from the current standard.
/assess/*/inverted_density: {label: The standard's limit for floating upside down, how: "For a multihull with a cabin: copy from the standard the greatest loaded mass for each m³ of buoyant volume."}
/assess/*/recess_loss_factor: {label: The standard's limit for a cockpit's size, how: Copy from the standard the factor for the loss of metacentric height in category C.}
/assess/*/graph_option|graph_height_c|graph_height_d: Only if you have the standard, and read the height of openings from its graph in place of annex A.
/assess/*/recess_margin_factor: {label: The standard's margin for a flooded cockpit, how: "Only with a designer's calculation of the flooded recess: copy from the standard the moment that must be left, for each kg of the boat's loaded arrival mass."}
/assess/*/flotation_test_load: {label: The standard's flotation test load, how: "Asked only because the test was made with less than the test sheet's load. Either repeat it with that load, or copy the load for category B from the standard."}
/assess/*/non_sailing_option: Leave it empty. A sailing boat with an engine or oars must also pass one of options 1 to 6, and the one that suits it best is taken.
/assess/*/wind_formula: Leave it empty. MW1 uses the lever of the wind, and MW2 the waterline length and draught.
/assess/*/chine_beam: The width between the chines, at 0.4 of the waterline's length from its aft end.
/assess/inland-stability/criteria:
  label: Kind of vessel
  how: This decides which limits apply.
  choices:
    floating_equipment: [Floating equipment, "A pontoon that carries a crane, a dredger or other working gear."]
    passenger_vessel: [Passenger vessel, "A day-trip or cabin vessel on inland waters."]
    pontoon: [One design report's limits for a pontoon, "Not the regulation's own. Use it only if your authority has agreed to them."]
/assess/imo-is-code/ship_type:
  label: Kind of ship
  how: This decides which loading conditions and special criteria apply.
  choices: {cargo: [Cargo ship], passenger: [Passenger ship], fishing: [Fishing vessel], other: [Yacht or work boat]}
/assess/*/wide_hull_agreed: {label: An early peak is agreed, how: "Asked only of a wide hull whose righting levers peak before 25°. Yes if the flag state has agreed to that."}
/assess/inland-stability/bulkhead_deck: {label: Has a bulkhead deck, how: "For a passenger vessel: yes if its watertight bulkheads reach up to a deck. An open hull has none."}
/assess/*/wind_shape: {label: What stands in the wind, how: "A lattice, like a crane's jib, or solid, like a deckhouse."}
/assess/*/bottom_edge_height: From the baseline up to the outer edge of the bottom; 0 if the bottom is flat.
/assess/*/scantling_length|rule_length: The length L as these rules define it, from the classification drawings.
/assess/abs-hsnc/block_coefficient: The displaced volume at the design draught, divided by length × beam × draught.
/assess/*/running_trim: The angle by which the bow rises at the design speed, from trials or the designer.
/assess/*/deadrise_at_lcg: {label: Deadrise at the centre of gravity, how: "The angle between the bottom and the horizontal, across the boat, where its centre of gravity is."}
/assess/*/cross_deck_bending_stress|cross_deck_combined_stress|cross_deck_shear_stress: From the designer's calculation of the structure that joins a catamaran's hulls, the greatest stress of this kind.
/assess/*/fore_length|aft_length: Along the vessel, from that end to the cargo area.
/assess/*/cargo_fraction: The cargo carried, as a share of the full cargo, from 0 to 1.
