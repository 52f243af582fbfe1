source: >-
  Round figures typical of kinds of boat at the edges of what is built; none is a particular boat. They
  must raise no doubt.

cases:
  - name: a steel narrowboat
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull:
        type: monohull
        length: 18
        beam: 2.08
        decking: fully_enclosed
        habitable: false
        freeboard_midships: 0.45
      crew_limit: 8
      masses:
        empty_craft: 17000
        standard_equipment: 800
        load: {fuel: 170, drinking_water: 600, oils: 5}
        standard_arrival: true
        minimum_operating_stores: 120
      propulsion: {type: inboard, engines: 1, power_each: 30}
      openings: [{name: engine vent, height: 0.3}, {name: roof vent, height: 1.8}]
      conditions.minimum_operating:
        length_waterline: 17
        draught: 0.6
        windage_area: 27
        gz: [[0, 0], [15, 0.06], [40, 0.16], [70, 0.1]]
        gm: 0.22
        windage_lever: 1.1
    expect: {selects: iso-12217-1, no_doubts: true}
  - name: a harbour tug
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull:
        type: monohull
        length: 10
        beam: 3.5
        decking: fully_enclosed
        habitable: false
        freeboard_midships: 0.5
      crew_limit: 3
      masses:
        empty_craft: 26000
        standard_equipment: 1500
        load: {fuel: 2000}
        standard_arrival: true
        minimum_operating_stores: 28
      propulsion: {type: inboard, engines: 2, power_each: 180}
      openings: [{name: funnel intake, height: 3.5}]
      conditions.minimum_operating:
        length_waterline: 9.6
        draught: 1.45
        windage_area: 17
        gz: [[0, 0], [10, 0.11], [30, 0.25], [70, 0]]
        windage_lever: 1.9
    expect: {selects: iso-12217-1, no_doubts: true}
  - name: a two-storey houseboat on floats
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull:
        type: catamaran
        length: 9
        beam: 4.8
        decking: fully_enclosed
        habitable: false
        freeboard_midships: 0.5
      crew_limit: 8
      masses:
        empty_craft: 9000
        standard_equipment: 900
        load: {drinking_water: 400, portable_tanks: 20}
        standard_arrival: true
        minimum_operating_stores: 21
      propulsion: {type: outboard, engines: 1, power_each: 11, outboard_mass: 50}
      openings: [{name: door, height: 0.6}, {name: roof hatch, height: 3.4}]
      conditions.minimum_operating:
        length_waterline: 9
        draught: 0.5
        windage_area: 38
        gz: [[0, 0], [8, 1.1], [20, 1], [45, 0]]
        windage_lever: 2.6
      tests.offset_load: {heel: 1.5, freeboard_margin: 0.4}
    expect: {selects: iso-12217-1, no_doubts: true}
  - name: a pilot gig
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull: {type: monohull, length: 9.8, beam: 1.5, decking: open, habitable: false, freeboard_midships: 0.45}
      crew_limit: 7
      masses:
        empty_craft: 340
        standard_equipment: 50
        load: {stores: 20}
        standard_arrival: true
        minimum_operating_stores: 27
      propulsion: {type: oars}
      openings: [{name: gunwale, height: 0.42}]
      conditions.minimum_operating: {length_waterline: 9.3, draught: 0.15, windage_area: 5.5}
    expect: {selects: iso-12217-1, no_doubts: true}
  - name: a cargo punt
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull: {type: monohull, length: 6.2, beam: 1.9, decking: open, habitable: false, freeboard_midships: 0.3}
      crew_limit: 2
      masses:
        empty_craft: 350
        standard_equipment: 60
        load: {stores: 1400, portable_tanks: 18}
        standard_arrival: true
        minimum_operating_stores: 7
      propulsion: {type: outboard, engines: 1, power_each: 7, outboard_mass: 38}
      openings: [{name: gunwale, height: 0.3}]
    expect: {selects: iso-12217-1, no_doubts: true}
  - name: an offshore racer with four outboards
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull:
        type: monohull
        length: 12
        beam: 2.9
        decking: partially_protected
        habitable: false
        freeboard_midships: 0.9
      crew_limit: 6
      masses:
        empty_craft: 3600
        standard_equipment: 1500
        load: {fuel: 1200}
        standard_arrival: true
        minimum_operating_stores: 45
      propulsion: {type: outboard, engines: 4, power_each: 336, outboard_mass: 1280}
      openings: [{name: transom, height: 0.7}]
    expect: {selects: iso-12217-1, no_doubts: true}
  - name: a round party boat
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull: {type: monohull, length: 3.6, beam: 3.6, decking: open, habitable: false, freeboard_midships: 0.6}
      crew_limit: 10
      masses:
        empty_craft: 600
        standard_equipment: 80
        load: {portable_tanks: 10}
        standard_arrival: true
        minimum_operating_stores: 1
      propulsion: {type: outboard, engines: 1, power_each: 7, outboard_mass: 38}
      openings: [{name: door, height: 0.3}]
    expect: {selects: iso-12217-3, no_doubts: true}
  - name: a pram tender with an electric outboard
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull: {type: monohull, length: 2.2, beam: 1.2, decking: open, habitable: false, freeboard_midships: 0.25}
      crew_limit: 2
      masses:
        empty_craft: 22
        standard_equipment: 20
        load: {stores: 10}
        standard_arrival: true
        minimum_operating_stores: 0
      propulsion: {type: outboard, engines: 1, power_each: 1, outboard_mass: 17}
      openings: [{name: gunwale, height: 0.25}]
    expect: {selects: iso-12217-3, no_doubts: true}
  - name: a foiling dinghy with wings
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull: {type: monohull, length: 3.35, beam: 2.25, decking: open, habitable: false, freeboard_midships: 0.2}
      crew_limit: 1
      masses:
        empty_craft: 25
        standard_equipment: 10
        load: {}
        standard_arrival: true
        minimum_operating_stores: 0
      propulsion: {type: none}
      sails: {area: 8, profile_area: 8.2, lever: 3.2}
      conditions.minimum_operating: {length_waterline: 3.35, beam_waterline: 0.3}
    expect: {selects: iso-12217-3, no_doubts: true}
  - name: a racing skiff
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull: {type: monohull, length: 5.5, beam: 2.1, decking: open, habitable: false, freeboard_midships: 0.3}
      crew_limit: 3
      masses:
        empty_craft: 110
        standard_equipment: 60
        load: {}
        standard_arrival: true
        minimum_operating_stores: 4
      propulsion: {type: none}
      sails: {area: 32, profile_area: 34, lever: 5.3}
    expect: {selects: iso-12217-3, no_doubts: true}
  - name: a beach catamaran
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull: {type: catamaran, length: 5.5, beam: 2.3, decking: open, habitable: false, freeboard_midships: 0.25}
      crew_limit: 1
      masses:
        empty_craft: 60
        standard_equipment: 15
        load: {}
        standard_arrival: true
        minimum_operating_stores: 4
      propulsion: {type: none}
      sails: {area: 13.9, profile_area: 13.9, lever: 4.8}
      hull.beam_between_centres: 2
      hull.beam_waterline: 0.55
    expect: {selects: iso-12217-3, no_doubts: true}
  - name: a one-person keelboat
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull:
        type: monohull
        length: 4.2
        beam: 0.8
        decking: partially_protected
        habitable: false
        freeboard_midships: 0.2
      crew_limit: 1
      masses:
        empty_craft: 240
        standard_equipment: 15
        load: {}
        standard_arrival: true
        minimum_operating_stores: 1
      propulsion: {type: none}
      sails: {area: 7.5, profile_area: 7.6, lever: 2.8}
      conditions.minimum_operating: {gz: [[0, 0], [30, 0.2], [80, 0.38], [150, 0.1]]}
    expect: {selects: iso-12217-3, no_doubts: true}
  - name: an ocean racer with a canting keel
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull:
        type: monohull
        length: 18.3
        beam: 5.5
        decking: fully_enclosed
        habitable: false
        freeboard_midships: 1.4
      crew_limit: 4
      masses:
        empty_craft: 7600
        standard_equipment: 600
        load: {water_ballast: 2000, fuel: 150}
        standard_arrival: true
        minimum_operating_stores: 125
      propulsion: {type: inboard, engines: 1, power_each: 30}
      sails: {area: 260, profile_area: 290, lever: 14.5}
      conditions.minimum_operating: {gz: [[0, 0], [10, 1], [40, 2.5], [90, 1.5], [115, 0]]}
    expect: {selects: iso-12217-2, no_doubts: true}
  - name: a gaff schooner
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull:
        type: monohull
        length: 23.5
        beam: 5.6
        decking: fully_enclosed
        habitable: false
        freeboard_midships: 1.1
      crew_limit: 12
      masses:
        empty_craft: 80000
        standard_equipment: 6000
        load: {fuel: 2000, drinking_water: 2000}
        standard_arrival: true
        minimum_operating_stores: 220
      propulsion: {type: inboard, engines: 1, power_each: 200}
      sails: {area: 300, profile_area: 340, lever: 11.5}
      conditions.minimum_operating: {sail_centre_height: 10.2}
    expect: {selects: iso-12217-2, no_doubts: true}
  - name: an ocean trimaran
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull:
        type: trimaran
        length: 21
        beam: 17
        decking: fully_enclosed
        habitable: false
        freeboard_midships: 1.6
      crew_limit: 6
      masses:
        empty_craft: 6000
        standard_equipment: 400
        load: {fuel: 80}
        standard_arrival: true
        minimum_operating_stores: 171
      propulsion: {type: inboard, engines: 1, power_each: 20}
      sails: {area: 300, profile_area: 310, lever: 15}
      conditions.minimum_operating: {gz: [[0, 0], [3, 3], [10, 7], [75, 0]], beam_waterline: 2.2}
      hull.beam_between_centres: 15.6
      hull.float_volume: 19
    expect: {selects: iso-12217-2, no_doubts: true}
  - name: a steel narrowboat with little loose gear and one can of oil
    set:
      design_category: D
      assess: {iso-12217: {}}
      hull: {type: monohull, length: 17.4, beam: 2.08, decking: fully_enclosed, freeboard_midships: 0.55}
      crew_limit: 6
      masses: {empty_craft: 17500, standard_equipment: 30, load: {fuel: 190, oils: 3}}
      propulsion: {type: inboard, engines: 1, power_each: 31}
    expect: {selects: iso-12217-1, no_doubts: true}
  - name: a long-keeler whose garboards run into its keel
    set:
      design_category: B
      assess: {iso-12217: {}}
      hull: {type: monohull, length: 7.7, beam: 2.2, decking: fully_enclosed, freeboard_midships: 0.65}
      crew_limit: 4
      masses: {empty_craft: 4700, standard_equipment: 150, load: {fuel: 40}, used_by_arrival: 30, minimum_operating_stores: 40}
      sails: {area: 28}
      conditions.loaded_arrival.draught: 1.4
    expect: {selects: iso-12217-2, no_doubts: true}
