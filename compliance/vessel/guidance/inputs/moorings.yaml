# A berth, and the anchors and lines that a vessel carries.
/mooring: The berth and all that lies at it. Give each force, or the figures from which it is worked out.
/mooring/wind_speed: The strongest wind that the berth must stand with ships alongside, from the site's design data.
/mooring/air_density: About 1.25 in cold weather.
/mooring/drag_coefficient: The wind's force as a share of its pressure on the area, from the designer's data; 1 for a flat side.
/mooring/frontal_area: The outline above water of the pontoon and every ship at it, seen along the bank.
/mooring/side_area: The outline above water of the largest ship, or of the pontoon if it lies alone, seen from the bank.
/mooring/ships_abreast: How many such ships lie side by side. The inner ones are partly sheltered.
/mooring/current_speed: The fastest current at the site.
/mooring/water_density: 1000 for a river, and 1025 for the sea.
/mooring/viscosity: About 0.0000011 for fresh water at 15 °C.
/mooring/wave_height: The mean height of the highest third of the waves at the site.
/mooring/length: Along the bank, from the foremost to the aftmost point in the water of all that is moored.
/mooring/breadth: Across the bank, over the pontoon and every ship at it.
/mooring/draught: From the water down to the deepest point of anything moored.
/mooring/volume: The sum of their displacements. It is needed only without the wetted area.
/mooring/wetted_area: The sum of their hulls' areas under water.
/mooring/ends: Whether the current meets a ship's bow or a pontoon's flat end.
/mooring/wind_force_along: From another calculation or a model test, in place of the one worked out here.
/mooring/wind_force_across: Likewise, for one ship; the ships abreast are added to it.
/mooring/current_force: From another calculation or a model test, in place of the one worked out here.
/mooring/wave_force_along: From another calculation or a model test, in place of the one worked out here.
/mooring/wave_force_across: From another calculation or a model test, in place of the one worked out here.
/mooring/booms: Only if two hinged booms hold the berth off the bank, each with a stay upstream and one downstream.
/mooring/booms/spacing: Along the bank, from one boom's axis to the other's.
/mooring/booms/lever: From the booms' outer hinges out to the middle of all that is moored.
/mooring/booms/stay_angle: Seen from above, between a stay and the boom's axis.
/mooring/booms/pretension: The pull set up in each stay in calm weather.
/mooring/booms/stay_weight: From the rope maker's table. It gives the stay's sag.
/mooring/booms/span: From hinge to hinge.
/mooring/booms/load: The boom's own weight, and the people on it if it is a gangway.
/mooring/booms/area: From the drawing of the boom's section.
/mooring/booms/inertia: From the drawing of the section, for bending under its weight.
/mooring/booms/least_inertia: From the same drawing, about the axis on which it would buckle first.
/mooring/booms/fibre: From the section's neutral axis to its top or bottom, whichever is further.
/mooring/booms/modulus: From the material's certificate; 210000 for steel.
/mooring/booms/yield_strength: From the material's certificate.
/mooring/holdings: One entry for each line, stay, chain and anchor that holds the berth.
/mooring/holdings/*/name: What it is called, such as "upstream stay".
/mooring/holdings/*/type: What it is made of, or which kind of anchor it is.
/mooring/holdings/*/is_stay: Yes if it runs from the bank to the outer end of a boom.
/mooring/holdings/*/breaking_load: From the maker's certificate. For an anchor, the most that it holds in this ground.
/mooring/holdings/*/tension: The greatest pull in it, from the mooring calculation, with wind off the bank included.
/mooring/holdings/*/tension_with_one_lost: The same, with whichever other line, stay or hinge is worst to lose taken away.
/mooring/has_bollards: Yes if any line is made fast to a bitt or a bollard.
/mooring/bollard_load: The safe load of the weakest one, from its drawing.
/ground_tackle: The anchors, cables and lines that the vessel carries.
/ground_tackle/anchors: One entry for each anchor that is ready to let go.
/ground_tackle/anchors/*/name: What it is called, such as "port bower".
/ground_tackle/anchors/*/position: At which end it is carried.
/ground_tackle/anchors/*/mass: As marked on it, or weighed without its cable.
/ground_tackle/anchors/*/cast_iron: Yes if it is of cast iron, and not of steel.
/ground_tackle/anchors/*/marked: Yes if its mass is cast or stamped on it.
/ground_tackle/anchors/*/windlass: Yes if a windlass raises it.
/ground_tackle/anchors/*/cable: Whether it lies to chain or to wire.
/ground_tackle/anchors/*/cable_length: From the anchor to the inboard end.
/ground_tackle/anchors/*/cable_breaking_load: From the maker's certificate.
/ground_tackle/anchors/*/connection_breaking_load: The least on the certificates of its shackles and swivel.
/ground_tackle/lines: One entry for each mooring line and tow line.
/ground_tackle/lines/*/name: What it is called, such as "head line".
/ground_tackle/lines/*/use: Whether it is carried for mooring or for towing.
/ground_tackle/lines/*/length: From end to end.
/ground_tackle/lines/*/breaking_load: From the maker's certificate.
