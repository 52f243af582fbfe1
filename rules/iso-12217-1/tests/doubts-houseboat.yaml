source: >-
  An invented houseboat of 9 by 4.8 m. With no house an opening is at most 0.4 × 9 + 0.3 = 3.9 m up; its
  windage allows 2 × 38 / 9 = 8.444 m.

vessels:
  houseboat:
    set:
      design_category: C
      hull: {type: catamaran, length: 9, beam: 4.8, decking: fully_enclosed, habitable: false, freeboard_midships: 0.5}
      crew_limit: 8
      masses: {empty_craft: 9000, standard_equipment: 900, load: {}, standard_arrival: true, minimum_operating_stores: 21}
      conditions.minimum_operating: {windage_area: 38}
      openings: [{name: door, height: 0.9, location: elsewhere}, {name: roof vent, height: 4.2, location: elsewhere, distance_from_side: 0}]

cases:
  - name: a roof vent
    vessel: houseboat
    expect: {no_doubts: true}
  - name: a roof vent over the side of an open hull is not its gunwale
    vessel: houseboat
    set: {hull.decking: open, openings.0.height: 0.5}
    expect: {no_doubts: true}
  - name: an opening that would be high enough at a tenth of its height
    vessel: houseboat
    set: {openings.1.name: vent, openings.1.height: 8.4}
    expect: {no_doubts: true, values: {h_house_most: [8.4444, 0.0001]}}
  - name: and one that would not, under 9 / 17
    vessel: houseboat
    set: {openings.1.name: vent}
    expect: {doubts: [high_opening_may_be_low@vent]}
  - name: a vent higher than the house can be
    vessel: houseboat
    set: {openings.1.height: 8.5}
    expect: {doubts: [opening_too_high@roof vent]}
  - name: a roof vent on a boat with no house
    vessel: houseboat
    set: {conditions.minimum_operating.windage_area: 8}
    expect: {doubts: [opening_too_high@roof vent]}
