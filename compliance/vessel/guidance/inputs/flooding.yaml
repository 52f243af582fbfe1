# Where water can come in, and what the builder declares.
/openings:
  label: Openings
  how: >-
    Every place where water could run into the boat: engine air intakes, vents, and hatches that
    stay open. On an open boat, also the lowest point of the side and the cut-out for the outboard.
  diagram: openings
/openings/*/name: What it is, such as "top of the side" or "engine vent".
/openings/*/height:
  label: Height above water
  how: From the water straight up to its lowest edge, with the boat upright and fully loaded.
  diagram: openings
/openings/*/location:
  label: Where it is
  how: The height that it needs depends on this.
  choices: {bow: [In the forward third], outboard_mounting: [Where the outboard is mounted], elsewhere: [Elsewhere]}
/openings/*/area: Its clear width times its height. Small openings near the stern may be lower.
/openings/*/distance_from_end: {label: Distance from the nearer end, how: "Along the boat, to the bow or the stern, whichever is nearer."}
/openings/*/distance_from_bow: {label: Distance from the bow, how: Along the boat.}
/openings/*/distance_from_side: {label: Distance from the side, how: "Across the boat, to the nearer gunwale; 0 for an opening in the side."}
/openings/*/recess:
  label: Leads into
  how: Whether water that comes through it lands in a cockpit or well.
  choices: {none: [The inside of the hull], quick_draining: [A quick-draining recess], not_quick_draining: [Another recess]}
/openings/*/recess_volume: {label: Volume of that recess, how: Its length times its width times the depth to which it would fill.}
/openings/*/x: {label: Forward (x), how: From the aft end of the hull forward to its lowest edge., diagram: axes}
/openings/*/y: {label: To starboard (y), how: From the centreline to its lowest edge; negative to port., diagram: axes}
/openings/*/z: {label: Up (z), how: From the baseline up to its lowest edge., diagram: axes}
/openings/*/weathertight: Yes if it has a cover that keeps out spray and rain.

/recesses: {label: Cockpits and wells, how: Each hollow in the deck that a wave could fill., diagram: recess}
/recesses/*/name: What it is, such as "cockpit".
/recesses/*/length: {how: "Its greatest length, at the level where water would spill out.", diagram: recess}
/recesses/*/breadth: {how: "Its greatest width, at the level where water would spill out.", diagram: recess}
/recesses/*/volume: {how: "The water that it would hold with its drains shut: length times width times mean depth.", diagram: recess}
/recesses/*/surface_inertia: {label: Second moment of the surface, how: "Of the water's surface in the full recess. Length and breadth serve instead."}
/recesses/*/freeboard_aft: {label: Height of its aft edge, how: "From the water outside up to that edge, fully loaded.", diagram: recess}
/recesses/*/freeboard_side: {label: Height of its sides, how: "From the water outside up to the top of its sides, fully loaded.", diagram: recess}
/recesses/*/freeboard_forward: {label: Height of its forward edge, how: "From the water outside up to that edge, fully loaded.", diagram: recess}
/recesses/*/quick_draining: {label: Is quick-draining, how: Yes only if its drains and sill meet ISO 11812.}
/recesses/*/in_forward_half: {label: Lies in the forward half, how: Yes if all of it is forward of amidships.}
/recesses/*/shallow_edge_depth: {label: Depth along its shallow edge, how: "Find the shallowest 35 % of its edge, and give the greatest depth there."}
/recesses/*/bulwark_height: From the deck up to the top of the bulwark that forms it.
/recesses/*/bulwark_open_share: {label: Open share of the bulwark, how: "The area of the openings in the bulwark's lowest quarter, as a share of the bulwark's area."}
/recesses/*/drain_area: The clear area of the drains on one side of the boat.
/recesses/*/drain_position: The part of the recess's depth within which all the drains lie.
/recesses/*/drains_at_sole: {label: Drains at the floor, how: "Yes if the drains come within 10 mm of the floor over 70 % of their width, and any open transom spans the floor."}
/recesses/*/swamped_fill: "From a designer's calculation with water in the recess: how full it was taken to be."
/recesses/*/swamped_righting_moment: "From that calculation: the greatest righting moment before the boat floods, capsizes or reaches 50°."
/recesses/*/swamped_heeling_moment: "From that calculation: the heeling moments of crew and wind at the same angle."

/declarations: What you state to be so, having looked at the boat. It goes into the report as your statement.
/declarations/openings_identified: {label: Every opening is listed, how: Go round the outside of the boat. Yes if no place where water could run in is left off the list.}
/declarations/internal_openings_identified: {label: Inside openings are listed too, how: "Yes if the list has any inside the boat, such as the top of a centreboard case, a toilet or a sink."}
/declarations/closing_appliances_comply: {label: "Windows, hatches and doors are watertight enough", how: "Yes if their makers state that they meet ISO 12216 for where they are fitted, or if there are none."}
/declarations/hatches_above_minimum_height: {label: No hatch or window that opens is too low, how: "Yes if there are none. Otherwise measure from the loaded waterline to each one's lower edge. Under 6 m the least is 0.2 m in category C and 0.1 m in D; for a longer boat, ask your certifier."}
/declarations/seacocks_comply: {label: Pipes through the hull have proper seacocks, how: "Yes if their makers state that the valves and fittings meet their standard, or if there are none."}
/declarations/all_openings_closable: {label: Every opening can be closed, how: Vents and engine air intakes need not be.}
/declarations/vanishing_angle_over_90: {label: The boat comes back from 90° of heel, how: Yes only if its righting levers show it.}
/declarations/water_removal: {label: Water can be got out, how: "Yes if water inside runs to where a pump or bailer reaches it, and the boat carries one (ISO 15083)."}
/declarations/water_detection: {label: Water in the bilge can be noticed from the helm, how: "Yes if the helmsman can see the bilge, or has an alarm or a light for it."}
/declarations/flotation_elements_comply: {label: The foam and air tanks are fit for the job, how: "Yes if foam is fixed in place, takes up little water and is safe from fuel and sun, and air tanks and bags have passed the standard's pressure test."}
/declarations/hatches_watertight: {label: Hatches into air tanks are watertight, how: Yes if every hatch into a space that is counted as buoyancy is.}
/declarations/stability_information: {label: The manual explains the boat's stability, how: Yes if the owner's manual has the information that the standard asks for.}
/declarations/safety_signs: {label: The safety signs are fitted, how: "Yes if the boat shows the warning signs that the standard asks of it, or needs none."}
/declarations/reefing_signs: {label: A sign says when to reef, how: Yes if a sign and the manual both give the wind at which to reef.}
/declarations/escape_hatches: {label: There is a way out when upside down, how: Yes if each hull that people sleep in has one.}
/declarations/sailing_boat: {label: It is a sailing boat, how: Yes if it is sold or described as one.}
/declarations/gunwale_load_sign: {label: A sign warns against sitting on the side, how: Yes if it is fitted where the crew can see it.}
/declarations/capsize_sign: {label: A sign warns of capsize, how: "Yes if it is fitted, and the manual gives the crew mass that it takes to right the boat."}
