# The step-by-step form. Inputs are named by pattern, as in compliance/vessel/guidance.

kinds:
  motor:
    title: Motor boat or rowing boat
    text: Up to 24 m, without sails.
    assess: {iso-12217: {}}
    sets: {/declarations/sailing_boat: false}
    asks: &boat [/hull/type, /hull/length, /hull/decking, /design_category, /hull/beam, /crew_limit, /propulsion/type, /declarations/safety_signs]
    routes: [test, hull, curves]
  sail:
    title: Sailing boat
    text: Up to 24 m, with or without an engine.
    assess: {iso-12217: {}}
    sets: {/declarations/sailing_boat: true, /sails: {}}
    asks: *boat
    routes: [test, hull, curves]
  ship:
    title: Ship or large yacht
    text: Over 24 m, at sea.
    assess: {imo-is-code: {}}
    asks: [/assess/imo-is-code/ship_type, /hull/length, /hull/beam]
    routes: [hull, curves, tables]
  inland:
    title: Inland vessel
    text: A pontoon or a passenger vessel on rivers and canals.
    assess: {inland-stability: {}}
    asks: [/hull/length, /hull/beam]
    routes: [hull, curves, tables]

# Each settles some of the alternatives. The others are asked about where they arise.
routes:
  test:
    title: Test the boat
    text: >-
      The boat is built, and you have scales, a tape measure and weights. You get a sheet for each
      test. A boat with a high cabin, or for open sea, needs one of the other routes as well.
    ways: {offset_load: test, wind_stiffness: test, buoyancy: test}
  hull:
    title: Give a hull and weights
    text: >-
      You have a drawing or a 3D file, and know what the parts weigh. Keelcheck floats the boat and
      calculates all that it can.
    ways: {levers: hull, offset_load: calculation, wind_stiffness: calculation}
  curves:
    title: Give curves from another program
    text: A designer has already worked out the righting levers.
    ways: {levers: curves}
  tables:
    title: Give a stability booklet's tables and weights
    text: The vessel has a hydrostatic table and cross curves.
    ways: {levers: tables}

# In the order in which a builder has the facts. A step is shown if one of its `inputs` is needed
# or given; `offers` then go with it. An input that no step names gets a step of its group's name.
#
# asks: a question of the guide's own    choice: an alternative to settle
# or:   an alternative to switch         sheet:  the test sheet that belongs to it
steps:
  - title: The boat
    asks: kind
    inputs: [/assess/inland-stability/criteria, /assess/imo-is-code/ship_type, /hull/type, /hull/length, /hull/decking, /design_category, /name]
    offers: [/name]
  - title: How will you show that it is stable?
    text: You can change your mind later.
    asks: route
  - title: More about the boat
    inputs: [/hull/beam|habitable|beam_between_centres, /crew_limit, /propulsion]
  - {title: The sails, inputs: [/sails]}
  - {title: What the boat weighs, inputs: [/masses/empty_craft|standard_equipment|minimum_operating_stores]}
  - title: What it carries
    text: The most that is aboard besides people. Leave empty what is not carried.
    with: /masses/empty_craft
    inputs: &load
      - /masses/load/provisions
      - /masses/load/fuel
      - /masses/load/portable_tanks
      - /masses/load/drinking_water
      - /masses/load/stores
      - /masses/load/life_raft
      - /masses/load/optional_equipment
    offers: *load
  - title: Anything else that it carries
    text: Most small boats have none of these. Leave empty what is not carried.
    with: /masses/empty_craft
    inputs: [/masses/load]
    offers:
      - /masses/load/tender
      - /masses/load/oils
      - /masses/load/black_water
      - /masses/load/grey_water
      - /masses/load/water_ballast
      - /masses/load/permanent_water_ballast
      - /masses/load/other_fluids
  - {choice: arrival, inputs: [/masses/used_by_arrival]}
  - title: Which set of tests?
    text: The standard offers several sets, called options. The boat needs to pass only one.
    asks: option
  - title: The boat afloat
    text: Measure these on the water, or take them from the drawing.
    inputs: [/hull/freeboard_aft|freeboard_midships|freeboard_forward|beam_waterline|length_waterline|depth|draught]
  - title: The side that the wind sees
    text: In categories C and D, a boat that shows little side to the wind is spared a check.
    inputs: [/conditions/minimum_operating/windage_area]
  - {choice: offset_load}
  - {choice: wind_stiffness}
  - {choice: buoyancy}
  - {choice: levers}
  - {title: The hull's shape, inputs: [/hull/geometry], or: levers}
  - {title: The weights, inputs: [/weights], or: levers}
  - {title: The tanks, inputs: [/tanks]}
  - {title: The hydrostatic table, inputs: [/hydrostatics]}
  - {title: The cross curves, inputs: [/cross_curves]}
  - {title: What else stands in the wind, inputs: [/windage]}
  - {title: Where water could come in, inputs: [/openings]}
  - {title: Cockpits and wells, inputs: [/recesses]}
  - {title: Where the crew can be, inputs: [/crew_area], or: offset_load}
  - {title: The loading conditions, inputs: [/conditions], or: levers}
  - {title: "Test: everyone on one side", inputs: [/tests/offset_load|offset_overload], sheet: offset_load, or: offset_load}
  - {title: "Test: the unloaded boat", inputs: [/tests/gunwale_load|outboard_starting], sheet: light_boat}
  - {title: "Test: knocked flat", inputs: [/tests/knockdown], sheet: knockdown}
  - {title: "Test: standing up to the sails", inputs: [/tests/wind_stiffness], sheet: wind_stiffness, or: wind_stiffness}
  - {title: "Test: righting after a capsize", inputs: [/tests/capsize_recovery], sheet: capsize_recovery}
  - {title: "Test: full of water", inputs: [/tests/flotation|basic_flotation|swamped_bailing], sheet: flotation}
  - {title: What keeps it afloat, inputs: [/buoyancy], or: buoyancy}
  - rest: true
  - title: What you declare
    text: Look at the boat before you answer. These go into the report as your statements.
    inputs: [/declarations]
  - {title: What the rules ask besides, inputs: [/assess]}
