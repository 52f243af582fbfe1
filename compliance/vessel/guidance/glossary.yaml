# `finds` is a regular expression, where the term's own name would not find it.
Amidships: {finds: 'amidships|midships?', means: Half way along the boat.}
Annex A: {means: "A second way, in ISO 12217, to work out how high an opening must be, from its size and place."}
Baseline: {means: "The level from which all heights z are measured, usually the lowest point of the hull on the drawing."}
Beaufort force: {finds: Beaufort|force \d, means: "The seaman's scale of wind. Force 4 is up to 16 knots, force 6 up to 27 and force 8 up to 40."}
Bulkhead: {means: A wall inside the hull.}
Bulwark: {means: "The hull's side where it goes on above the deck, as a low wall."}
Buoyant volume: {means: "The water that a swamped boat still displaces: the volume of its own materials, its foam and its sealed tanks."}
Canoe body: {means: "The hull itself, without keel, skeg and rudder."}
Centre of buoyancy: {finds: 'centres? of buoyancy|LCB', means: The middle of the part of the hull that is under water.}
Centre of gravity: {finds: 'centres? of gravity|VCG|LCG|TCG', means: "The point at which a thing would balance. VCG or KG is its height, LCG its distance from the aft end and TCG its distance from the centreline."}
Centreline: {means: The line from bow to stern down the middle of the boat.}
Chine: {means: The corner between a hull's bottom and its side.}
Clause: {means: A numbered section of a standard.}
Coaming: {means: "The raised edge round a cockpit or hatch, which keeps water out."}
Crew area: {means: "Everywhere that people may sit, stand or lie while the boat is in use."}
Crew limit: {means: "The greatest number of people for which the boat is rated, the helmsman included."}
Cross curves: {finds: cross curve, means: "A table of righting levers KN for several displacements, worked out as if the centre of gravity lay on the baseline."}
Deadrise: {means: "The angle at which the bottom rises from the keel, seen from astern."}
Design category: {finds: 'design category|category [A-D]|categories', means: "The wind and waves that a boat is built for, from A (ocean) to D (sheltered water)."}
Displacement: {means: "The mass of the boat and all that is in it, which equals that of the water it pushes aside."}
Doubt: {means: "A figure that is unlikely for this boat, or two that disagree. It holds back a pass until you correct it or confirm it with a reason."}
Downflooding: {means: "Water running into the boat through an opening, or over the side of an open boat."}
Downflooding angle: {means: The least heel at which water starts to run into the boat.}
Draught: {means: How deep the boat goes below the waterline.}
Evidence: {finds: evidence|unconfirmed|corroborated|single-source|reproduced, means: "How well a rule is known. The rules were written without bought copies of the standards, so an unconfirmed one should be compared with the standard."}
Flotation: {means: "Foam or sealed air tanks that keep a boat afloat when it is full of water. With level flotation it also stays upright; with basic flotation it floats in any attitude."}
Free surface: {finds: 'free[- ]surface|slack tank', means: "Liquid in a part-filled tank runs to the low side, which makes the boat less stable."}
Freeboard: {means: The height of the boat's side above the water.}
Gunwale: {means: The top edge of the boat's side.}
Half-breadth: {means: The distance from the centreline out to the hull's skin.}
Heel: {finds: heel|heeled|heeling, means: "The angle by which the boat leans to one side; 0° is upright."}
Hydrostatic table: {finds: hydrostatic table|hydrostatics, means: "A designer's table of what the hull displaces, and how stiff it is, at each draught."}
Inclinometer: {means: "A gauge of tilt. A spirit level with a scale, or a plumb line and a ruler, will serve."}
Knockdown: {means: A sailing boat being laid flat by the wind.}
Laminate: {means: Layers of fibre set in resin. Each layer is a ply.}
Light craft: {finds: light craft|light boat|light ship|lightweight, means: "The boat with its engine and standard equipment, but with no people, fuel, water or stores."}
Loaded arrival: {finds: 'loaded[ _]arrival', means: "The boat as it comes home: everyone aboard, but most of the fuel, water and provisions used."}
Loading condition: {finds: 'loading condition|conditions?(?= by name)|each condition', means: "One way in which the boat is loaded, such as full or nearly empty. It is checked in several."}
Maximum load: {finds: 'maximum[ _]load|fully loaded|loaded waterline', means: "All that the boat may carry: the crew limit, full tanks, stores and gear."}
Metacentric height: {finds: metacent\w+|GM, means: "GM, a measure of how stiff the boat is at small angles of heel. KM is the same point's height above the baseline."}
Minimum operating: {finds: 'minimum[ _]operating', means: "The boat at its lightest in use: the fewest crew, safety gear, and empty tanks."}
Moment: {means: "A turning effect: a weight or force times its distance from the pivot."}
Offset load: {finds: 'offset[- _]load', means: Everyone aboard moving to one side.}
Offsets: {finds: 'table of offsets|offset(?=s)', means: "The hull's shape as a table of points, measured at several cross-sections, called stations."}
Option: {finds: 'option(?= \d)|options|the option', means: "One of the sets of tests that ISO 12217 offers. A boat needs to pass only one set."}
Pack: {finds: pack|rule pack, means: "The rules of one standard, as Keelcheck holds them."}
Periphery: {means: "The boat's edge all the way round: its gunwale, or the edge of its deck."}
Permeability: {means: The share of a space that water can fill.}
Quick-draining: {finds: 'quick[- _]draining', means: "Said of a cockpit that empties itself overboard as fast as ISO 11812 asks."}
Recess: {finds: recess|recesses, means: "A cockpit, well or other hollow in the deck that can hold water."}
Reefed: {finds: reefed|reefing|reef, means: With the sails made smaller for a strong wind.}
Retention level: {means: "The height up to which a recess would fill, with its drains shut, before water spills out."}
Righting lever: {finds: righting lever|righting curve|righting moment|GZ, means: "GZ, the sideways distance between the boat's weight and its buoyancy when it heels. The longer it is, the harder the boat pushes back. Times the weight, it is the righting moment."}
Sandwich: {finds: sandwich|sandwiches, means: Two thin skins on a light core.}
Scantlings: {finds: scantling, means: The sizes of a hull's plating and frames.}
Seacock: {means: A valve on a pipe that passes through the hull.}
Second moment: {means: "A measure of how far an area is spread from an axis. For a rectangle it is length × breadth³ / 12."}
Section modulus: {means: A measure of how well a beam's shape resists bending.}
Sheerline: {finds: sheerline|sheer, means: "The line where the deck meets the hull; on an open boat, the top of the side."}
Significant wave height: {finds: 'significant (?:wave )?height', means: The mean height of the highest third of the waves. Single waves can be twice as high.}
Sole: {means: The floor of a cockpit or cabin.}
Starboard: {finds: starboard|to port, means: "The right-hand side, looking forward. Port is the left."}
Stiffener: {means: "A frame, stringer, beam or girder that supports the plating."}
STIX: {means: "The stability index of a sailing boat: one number that grows with its length and its ability to recover from a knockdown."}
Swamped: {finds: swamp|swamped, means: Filled with water.}
Transom: {means: The flat end of the hull at the stern.}
Trim: {means: How much deeper the boat floats at one end than at the other.}
Vanishing stability: {finds: 'vanishing (?:stability|angle)', means: The heel beyond which the boat turns over instead of coming back.}
Waterplane: {means: The shape that the hull cuts in the water's surface.}
Weathertight: {means: "Closed against spray and rain, though not against being under water."}
Windage: {means: "The area that the boat shows to a wind from the side."}
