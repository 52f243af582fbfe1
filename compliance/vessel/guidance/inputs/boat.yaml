# The boat itself: what it is, its dimensions, its engines and its rig.
/name: The name of the boat or of the model, for the report.
/builder: The yard or person that builds it, for the report.
/description: {label: Notes, how: "Anything that a reviewer should know, such as where the figures come from."}
/design_category:
  label: Waters it is for
  how: The roughest weather that the boat is built for. This is its design category.
  choices:
    A: ["A: ocean", "Wind over Beaufort force 8, and waves over 4 m in significant height."]
    B: ["B: offshore", "Wind up to force 8, a gale, and waves up to 4 m."]
    C: ["C: coasts, estuaries and large lakes", "Wind up to force 6, a strong breeze, and waves up to 2 m."]
    D: ["D: sheltered water", "Wind up to force 4, and waves up to 0.3 m, now and then 0.5 m."]
/crew_limit:
  label: Most people aboard
  how: The number to go on the builder's plate, with the helmsman. A child of up to 37.5 kg counts as 0.5.
/format: Leave it at 1.
/confirmed: Figures that were doubted and are right.
/confirmed/*/check|subject: Copy it from the doubt in the result.
/confirmed/*/reason: How you know that the figure is right. A certifier reads this.
/assess: {label: Rules, how: The standards to assess the boat against.}
/assess/*/edition: Leave it empty for the usual edition of the standard.
/assess/*/option: >-
  The standard offers several sets of tests, and the boat needs to pass only one. Leave this empty
  to have every set tried that suits the boat.

/hull: The hull's main dimensions. Unless a field says otherwise, measure with the boat upright and fully loaded.
/hull/type:
  label: Number of hulls
  how: Count the hulls and floats that are in the water at rest.
  choices: {monohull: [One hull], catamaran: [Two (catamaran)], trimaran: [Three (trimaran)]}
/hull/length:
  label: Hull length
  how: >-
    From the foremost to the aftmost point of the hull itself, measured level. Leave out whatever
    unbolts: outboard, rudder, pulpit, bathing platform, rubbing strake.
  diagram: length-and-beam
/hull/beam:
  label: Hull beam
  how: The greatest width over the outside of the hull, without rubbing strakes. On a multihull, across all hulls.
  diagram: length-and-beam
/hull/decking:
  label: Deck
  how: Look at the boat from above, and ask where a wave that came aboard would go.
  diagram: decking
  choices:
    fully_enclosed: [Fully decked, "Watertight deck or cabin everywhere. Any cockpit is watertight or drains overboard."]
    partially_protected: [Partly decked, "At least two thirds is decked, with the forward third and a strip along each side."]
    open: [Open, "Anything less. Water that comes aboard runs into the bilge."]
/hull/habitable: {label: Has a cabin to sleep in, how: "Yes if there is a closed cabin with a berth."}
/hull/inflatable: {label: Is an inflatable, how: "Yes if air tubes give the hull its shape or buoyancy, as on a RIB. Another standard covers these."}
/hull/length_overall: {label: Length overall, how: "End to end with what is bolted on, such as pulpit and rudder, but without an outboard.", diagram: length-and-beam}
/hull/length_waterline: {label: Waterline length, how: "Between the points where bow and stern meet the water, fully loaded.", diagram: length-and-beam}
/hull/beam_overall: {label: Beam overall, how: "The greatest width with rubbing strakes, rails and all else that is fixed."}
/hull/beam_each_hull: {label: Beam of one hull, how: The greatest width of one hull of a multihull.}
/hull/beam_waterline: {label: Waterline beam, how: "The width at the water, fully loaded. On a multihull, add up the hulls.", diagram: freeboards}
/hull/beam_waterline_max: {label: Greatest waterline beam, how: "The width at the water where it is greatest, fully loaded."}
/hull/beam_between_centres: {label: Distance between the hulls, how: "Across the boat, from the middle of the underwater part of one outer hull to that of the other."}
/hull/beam_transom: {label: Transom width, how: "The greatest width of the transom, without fittings."}
/hull/depth: {label: Hull depth, how: "Straight down from the sheerline to the keel, half way along the waterline.", diagram: freeboards}
/hull/depth_max: {label: Greatest depth, how: "Straight down from the sheerline, half way along the waterline, to the level of the keel's lowest point."}
/hull/freeboard_aft: {label: Freeboard at the stern, how: "From the water up to the sheerline at its aft end, fully loaded.", diagram: freeboards}
/hull/freeboard_midships: {label: Freeboard amidships, how: "From the water up to the sheerline half way along, fully loaded.", diagram: freeboards}
/hull/freeboard_forward: {label: Freeboard at the bow, how: "From the water up to the sheerline at its forward end, fully loaded.", diagram: freeboards}
/hull/draught: {label: Draught of the hull, how: "From the water down to the bottom of the hull itself, without keel, skeg or rudder.", diagram: freeboards}
/hull/draught_min: {label: Least draught, how: "From the water down to the lowest point, with boards and drives raised."}
/hull/draught_max: {label: Greatest draught, how: "From the water down to the lowest point, with boards down."}
/hull/air_draught: {label: Height above water, how: "From the water up to the highest point of the structure or mast, with the boat unloaded."}
/hull/deadrise: "The angle between the bottom and the horizontal, across the boat, at 0.4 of the waterline's length from its aft end."
/hull/displacement_volume: {label: Displaced volume, how: "The volume of the hull under water, fully loaded: the mass in kg divided by 1025."}
/hull/float_volume: {label: Volume of one float, how: "The whole volume of one outer hull of a trimaran, from the drawing."}
/hull/fixed_keel: {label: Has a fixed keel, how: Yes if the keel cannot be raised and is the boat's lowest point.}

/hull/geometry:
  label: Hull shape
  how: >-
    The watertight outer skin, with deck and cabin if they keep water out. Give a 3D file (STL or
    OBJ), or a table of offsets measured from the drawing.
  diagram: offsets
/hull/geometry/offsets:
  label: Table of offsets
  how: >-
    Points on one side of the hull. Take ten or more cross-sections from stern to bow, and list the
    points of each from the keel up to the sheerline.
  diagram: offsets
/hull/geometry/offsets/*/x: {label: Forward (x), how: The cross-section's distance forward of the aft end.}
/hull/geometry/offsets/*/y: {label: Out (y), how: The point's distance out from the centreline.}
/hull/geometry/offsets/*/z: {label: Up (z), how: The point's height above the baseline.}
/hull/geometry/filename|content_base64: Filled in from the file that you choose.
/hull/geometry/units: {label: Unit of the file, how: The unit in which the file was drawn. Metres if left empty.}
/hull/geometry/axes:
  label: Directions in the file
  how: Where the file's x, y and z point, such as "aft,starboard,up". Leave it empty for "forward,starboard,up".
/hull/geometry/shift: Only if the file's origin is not at the aft end, on the centreline and the baseline.
/hull/geometry/shift/x|y|z: The distance to add to this coordinate of every point in the file.
/hull/geometry/half: {label: The file is one side only, how: Leave it empty to have this found from the file.}
/hull/geometry/decked: {label: Close the top with a flat deck, how: "For a table of offsets: yes if the boat has a watertight deck at the sheerline."}

/propulsion: {label: Engines, how: The most powerful engines that you recommend for the boat.}
/propulsion/type:
  label: Driven by
  how: The boat's engine, if it has or can take one.
  choices:
    none: [No engine or oars]
    oars: [Oars]
    outboard: [Outboard engine]
    inboard: [Inboard engine and shaft]
    sterndrive: [Inboard engine and sterndrive]
    waterjet: [Waterjet]
/propulsion/engines: {label: Number of engines, how: Count those that drive the boat.}
/propulsion/power_each: {label: Power of each engine, how: "The most that you recommend, from the engine's plate. You may type it as 60 hp."}
/propulsion/outboard_mass:
  label: Mass of the outboards
  how: The heaviest that you recommend, all together, with their controls. Count it in the standard equipment too.
/propulsion/speed: {label: Top speed, how: "In calm water, fully loaded."}

/sails: {label: Sails, how: Leave this out if the boat has no sails.}
/sails/area:
  label: Sail area
  how: >-
    From the sail plan: the sails behind each mast, plus the mast seen from the side, plus the
    triangle between mast, deck and forestay.
  diagram: sails
/sails/profile_area: {label: Area of the sails as set, how: The true area of the largest sails that you supply or recommend for sailing upwind., diagram: sails}
/sails/lever:
  label: Heeling lever of the sails
  how: On the drawing, the height from the middle of the hull's underwater profile, with keel and rudder, up to the middle of the sails.
  diagram: sails
/sails/centre_z: {label: Height of the sails' centre, how: "On the drawing, from the baseline up to the middle of the sail area.", diagram: sails}
/sails/reefed_area: {label: Sail area when reefed, how: "The true area of the sails with a reef in, if the boat is to be rated so."}
/sails/reefed_lever: {label: Heeling lever when reefed, how: "As the heeling lever, up to the middle of the reefed sails."}

/published: {label: Published figures, how: "What the brochure or manual says, to be compared with what was measured."}
/published/preliminary: Yes if the brochure marks its figures as preliminary or approximate.
/published/length|length_overall|length_waterline|beam|beam_overall|draught_max|air_draught|sail_area|displacement_volume|light_craft|loaded_displacement|speed: >-
  Copy it from the brochure or manual.
