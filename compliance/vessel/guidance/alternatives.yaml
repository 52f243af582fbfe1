# Figures that can be supplied in more than one way. A check names the inputs of all the ways
# together; the page and the starters ask for those of one.
# They are settled in this order.
#
# lacking:  if a check lacks one of these, a way must be chosen
# begun:    a vessel that gives all of these has chosen this way
# sets:     what choosing this way states
# asks:     what this way starts with
# brings:   the fields that a list's entries then need
# spares:   what it derives or does without, and so is never asked for
# meanwhile: what it spares only until it is begun, as other checks may need the same
# packs:    the packs that accept this way, if not all do

offset_load:
  question: How will you show that the boat is safe with everyone on one side?
  why: This can be tested on the water, or calculated from the boat's righting levers.
  lacking: [/tests/offset_load]
  ways:
    test:
      title: Test the boat
      text: Put weights along one side and measure the heel. A test sheet gives the loads.
      begun: [/tests/offset_load]
      asks: [/tests/offset_load/heel]
      spares: [/conditions/offset_load_lc1|offset_load_lc2]
    calculation:
      title: Have it calculated
      text: >-
        Measure the area where the crew can be. The calculation is more cautious than the test, so
        a boat that fails it may still pass on the water.
      begun: [/crew_area/breadth]
      asks: [/crew_area/breadth]
      spares: [/tests/offset_load|offset_overload]

wind_stiffness:
  question: How will you show that the boat stands up to its sails?
  why: This can be tested on the water, or calculated from the boat's righting levers.
  lacking: [/conditions/light_with_one_person/gz]
  ways:
    test:
      title: Test the boat
      text: Heel it with a line from the mast and read the pull. A test sheet gives the figures.
      begun: [/tests/wind_stiffness]
      asks: [/tests/wind_stiffness/lever, /tests/wind_stiffness/tension, /tests/wind_stiffness/heel]
      spares: [/conditions/light_with_one_person]
      meanwhile:
        - &angles /conditions/*/downflooding_angle|downflooding_angle_cockpit|downflooding_angle_hatch|downflooding_angle_openings
    calculation:
      title: Have it calculated
      text: This needs the righting levers of the unloaded boat with one person aboard.
      begun: [/conditions/light_with_one_person]
      spares: [/tests/wind_stiffness]

levers:
  question: How will you show how the boat rights itself?
  why: >-
    A check needs the boat's righting levers: how hard it pushes back at each angle of heel. The
    tests on the water do not give them.
  lacking:
    - &curves /conditions/*/gz|righting_moment
    - *angles
    - &stiffness /conditions/*/gm|waterplane_inertia
    - &heeled /conditions/*/deck_edge_angle|freeboard|freeboard_margin
  ways:
    hull:
      title: Give the hull's shape and a list of weights
      text: >-
        The shape is a 3D file, or a table of offsets measured from the drawing. Keelcheck floats
        the boat and works out the rest.
      begun: [/hull/geometry]
      asks: [/hull/geometry, /weights, /tanks]
      brings: [/openings/*/x|y|z]
      spares:
        - *curves
        - *angles
        - *stiffness
        - *heeled
        - &centres /conditions/*/mass|vcg|lcg|tcg|free_surface_moment
        - &masses /masses/empty_craft|standard_equipment|minimum_operating_stores|used_by_arrival|standard_arrival|load
        - &afloat /conditions/*/length_waterline|beam_waterline|draught|trim|block_coefficient
        - &windage /conditions/*/windage_area|windage_lever|windage_centre_height|sail_centre_height
        - &loaded /hull/freeboard_midships|beam_waterline
        - &booklet /hydrostatics|cross_curves|table_density
        - /sails/lever
        - /openings/*/height
    centres:
      begun: [/hull/geometry, /conditions/*/vcg]  # not offered, but followed where it is begun
      spares: [*curves, *angles, *stiffness, *heeled, *afloat, *windage, *loaded, *booklet]
    curves:
      title: Give curves from another program
      text: Paste the table of righting levers that a designer or a hydrostatics program worked out.
      begun: [*curves]
      spares: [/hull/geometry, *booklet]
    tables:
      title: Give a stability booklet's tables and a list of weights
      text: For a vessel that already has a hydrostatic table and cross curves.
      begun: [/cross_curves]
      asks: [/weights, /tanks, /hydrostatics, /cross_curves, /table_density]
      spares: [*curves, *stiffness, *centres, *masses, /conditions/*/draught|trim, /hull/geometry]

buoyancy:
  question: How will you show that the boat floats when it is full of water?
  why: What keeps it up is the volume of everything in it that pushes water aside.
  lacking: [/buoyancy/volume]
  ways:
    test:
      title: Test the boat
      text: Fill it with water and put weights in it. A test sheet gives the load.
      packs: [iso-12217-3]
      begun: [/tests/basic_flotation]
      asks: [/tests/flotation/weights, /tests/flotation/buoyancy_load, /tests/basic_flotation/floats]
      spares: [/buoyancy]
    parts:
      title: List what the boat is made of
      text: Give the mass and material of each part, foam included, and the volume of its air tanks.
      begun: [/buoyancy/parts]
      asks: [/buoyancy/parts, /buoyancy/sealed_volume]
      spares: [/buoyancy/volume]
    volume:
      title: Give a buoyant volume that was worked out elsewhere
      text: One figure, from the designer.
      begun: [/buoyancy/volume]

arrival:
  question: How much is used up on a trip?
  why: The boat is also checked as it comes home, with its tanks nearly empty.
  lacking: [/masses/used_by_arrival]
  ways:
    usual:
      title: Take the usual shares
      text: Most of the fuel, water and provisions are taken as used.
      begun: [/masses/standard_arrival]
      sets: {/masses/standard_arrival: true}
      spares: [/masses/used_by_arrival]
    stated:
      title: State the mass
      text: Give one figure for all that is used.
      begun: [/masses/used_by_arrival]
