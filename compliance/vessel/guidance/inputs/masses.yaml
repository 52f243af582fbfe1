# What the boat weighs and carries, and where.
/masses: What the boat weighs, and what it carries.
/masses/empty_craft:
  label: Empty boat
  how: >-
    Weigh the finished boat with all that is built in, such as an inboard engine, ballast and rig.
    Tanks empty; no outboard, loose gear or people.
/masses/standard_equipment:
  label: Standard equipment
  how: "Weigh what always goes with the boat: outboard engines, their batteries, anchor, lines, sails and oars."
/masses/load: {label: Load, how: "The most that is carried besides people. Put 0 for what is not carried."}
/masses/load/provisions: {label: Food and baggage, how: What everyone aboard brings for a trip.}
/masses/load/drinking_water: In built-in tanks. Take 0.95 kg for each litre of tank.
/masses/load/fuel: {label: Fuel in built-in tanks, how: "Tanks 95 % full: about 0.71 kg for each litre of tank with petrol, and 0.80 kg with diesel."}
/masses/load/oils: Lubricating and hydraulic oil in built-in tanks, 95 % full.
/masses/load/black_water: {label: Toilet tank, how: "Its contents, 95 % full."}
/masses/load/grey_water: {label: Waste water tank, how: "Its contents, 95 % full."}
/masses/load/water_ballast: The water in ballast tanks that can be emptied, when they are full.
/masses/load/other_fluids: The contents of any other built-in tank, such as a bait well.
/masses/load/portable_tanks: {label: Fuel in portable tanks, how: "Their contents, 95 % full."}
/masses/load/stores: {label: Stores and cargo, how: "Spare gear, tools and cargo, with the safety gear."}
/masses/load/life_raft: Its packed mass, from its label.
/masses/load/tender: A small boat that is carried aboard, with its outboard.
/masses/load/optional_equipment: An allowance for the extras that a buyer may order.
/masses/load/permanent_water_ballast: Ballast water that is in the boat whenever it is afloat.
/masses/used_by_arrival:
  label: Used on a trip
  how: The mass of the fuel, water and provisions that are gone when the boat comes home.
/masses/standard_arrival: {label: Take the usual shares as used, how: "Yes to have the mass that is used on a trip worked out from the tanks and provisions."}
/masses/minimum_operating_stores:
  label: Gear that stays aboard
  how: Weigh the safety gear and stores that are aboard even on the shortest trip, without the life raft.
/masses/light_craft: {label: Stated light mass, how: "The figure in the manual for the empty boat with its standard equipment. It is compared with the sum."}
/masses/maximum_load: {label: Stated maximum load, how: "The figure in the manual for people and load together, without optional equipment."}
/masses/loaded_displacement: {label: Stated loaded mass, how: The mass of the fully loaded boat with its crew.}
/masses/plate_load: {label: Load on the builder's plate, how: Copy it from the plate.}
/masses/performance_test: {label: Mass at the speed trial, how: The mass of the boat with all that was aboard when its speed was measured.}
/masses/net_shipping: {label: Net shipping mass, how: "The boat as it is delivered, without cradle or packing."}
/masses/gross_shipping: {label: Gross shipping mass, how: "The boat as it is delivered, with its cradle and packing."}

/weights:
  label: Weight list
  how: >-
    Everything aboard, each with its mass and the place of its middle: hull, deck, engine, gear,
    provisions, and a row for the crew. Leave out what is in the tanks.
  diagram: axes
/weights/*/name: What the item is, such as "engine".
/weights/*/mass: Weigh it, or take the maker's figure.
/weights/*/kind:
  how: What the item counts as. This decides in which loading conditions it is aboard.
  choices:
    empty_craft: [Part of the empty boat]
    standard_equipment: [Standard equipment]
    optional_equipment: [Optional equipment]
    crew: [The full crew]
    minimum_crew: [The fewest crew]
    provisions: [Food and baggage]
    stores: [Stores and cargo]
    minimum_operating_stores: [Gear that stays aboard]
    portable_tanks: [Fuel in portable tanks]
    black_water: [Toilet waste]
    grey_water: [Waste water]
/weights/*/conditions: {label: Aboard in, how: "For a ship: the names of the loading conditions in which it is aboard, or \"all\"."}
/weights/*/free_surface_moment: {label: Free-surface moment, how: "Only for a liquid that is listed here and not as a tank: density × length × breadth³ / 12 of its surface."}
/weights/*/ice: {label: Is the allowance for ice, how: Yes for the ice that is taken to build up on decks and sides in cold waters.}
/tanks/*/cargo: {label: Holds cargo, how: Yes for a cargo tank. Its liquid is then taken to move even when it is nominally full.}
/tanks/*/level_changes: {label: Is used on the voyage, how: Yes if it is filled or emptied under way. Its liquid is then taken to move at any level.}
/weights|tanks/*/x: {label: Forward (x), how: From the aft end of the hull forward to its middle., diagram: axes}
/weights|tanks/*/y: {label: To starboard (y), how: "From the centreline to its middle: 0 on the centreline, negative to port.", diagram: axes}
/weights|tanks/*/z: {label: Up (z), how: From the baseline up to its middle., diagram: axes}
/tanks: {how: "Each built-in tank, placed by the middle of its contents when full.", diagram: axes}
/tanks/*/name: What the tank is, such as "diesel".
/tanks/*/kind: {label: Holds, how: What is in it., choices: {black_water: [Toilet waste], grey_water: [Waste water]}}
/tanks/*/capacity: Its volume when full. You may type it as 175 l.
/tanks/*/density: Fresh water is 1000, diesel about 840 and petrol about 750.
/tanks/*/fill: How full it is, in the loading conditions that do not say.
/tanks/*/length: Inside the tank, fore and aft.
/tanks/*/breadth: Inside the tank, across the boat. For two tanks that are joined by an open pipe, across both.
/tanks/*/surface_inertia: {label: Second moment of the surface, how: "Only for a tank that is no rectangle from above; the designer works it out."}
/tanks/*/height: Inside the tank, if its sides are upright.
/vcg_rise: {label: Rise of the centre of gravity, how: "To try a change: how much higher the centre of gravity is in every condition."}
/added_load: "To try a change: a mass that is added to the maximum load."

/windage:
  label: Other parts in the wind
  how: What stands in the wind but is not in the hull's shape, such as a cabin, windscreen, canopy or mast.
  diagram: windage
/windage/*/name: What the part is, such as "windscreen".
/windage/*/area: Its length times its height, seen from the side.
/windage/*/z: {label: Up (z), how: From the baseline up to the middle of that area.}

/crew_area: {how: "Everywhere that people may sit or stand while the boat is in use.", diagram: crew-area}
/crew_area/breadth: {label: Width of the crew area, how: "Its greatest width, with any side decks that people may use.", diagram: crew-area}
/crew_area/narrow_side_decks: {label: Has narrow side decks, how: Yes if it takes in side decks that are under 0.4 m wide.}
/crew_area/aft_end: {label: Where it begins, how: From the aft end of the hull forward to the aft end of the crew area., diagram: crew-area}
/crew_area/length: {label: Length of the crew area, how: From its aft end to its forward end., diagram: crew-area}
/crew_area/seat_height: {label: Height of the seats, how: "From the baseline up to the top of the seats, or to the floor where people stand."}
/crew_area/places: Count the seats and the places to stand.

/buoyancy: What keeps the boat afloat when it is full of water or upside down.
/buoyancy/volume: {label: Buoyant volume, how: "The volume of all the boat's materials, foam and sealed tanks together. Trapped air does not count."}
/buoyancy/parts: {label: What the boat is made of, how: "Each part with its mass and material, flotation foam included."}
/buoyancy/parts/*/name: What the part is, such as "hull moulding".
/buoyancy/parts/*/mass: Weigh it, or take the maker's figure.
/buoyancy/parts/*/material: {how: "What it is mostly made of, which gives its volume.", choices: {grp: [Glass fibre]}}
/buoyancy/parts/*/density: Only if its material is not in the list.
/buoyancy/sealed_volume: {label: Volume of air tanks, how: "The inside volume of built-in tanks, air tanks and air bags; 0 if there are none."}
/buoyancy/inverted_heel: {label: Heel when upside down, how: "How far from level the flooded boat floats when it is upside down."}
