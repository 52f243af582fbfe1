source: >-
  The limits of Omnimont 2017, annex 3, and independent calculation.

vessels:
  eleven_degrees:
    set:
      assess: {inland-stability: {criteria: pontoon}}
      hull: {length: 40, beam: 6, depth: 2.2}
      crew_limit: 300
      openings: []
      conditions: {crowded: {persons: 300, crowding_offset: 2.9, mass: 200000, vcg: 2.2, gm: 2.2, draught: 0.83, trim: 0,
        length_waterline: 40, windage_area: 200, windage_centre_height: 1.8, gz: [[0, 0], [10, 0.39], [20, 0.7], [40, 0.6],
        [60, 0]]}}

cases:
  - name: a pass under the report's limits is warned of
    vessel: eleven_degrees
    expect:
      verdict: pass
      warnings: [limits_of_a_design_report]
      values: {P@crowded: [25500, 3], phi_crowding_wind@crowded: [10.95, 0.01]}
      required:
        pontoon_freeboard@crowded: [0.3, 3.0e-05]
        pontoon_heel@crowded: [10, 0.001]
        pontoon_trim@crowded: [10, 0.001]
        pontoon_crowding@crowded: [10, 0.001]
        pontoon_wind@crowded: [10, 0.001]
        pontoon_crowding_wind@crowded: [12, 0.001]
        pontoon_gm@crowded: [1.5, 0.0002]
      no_doubts: true
  - name: the same pontoon fails article 17.07
    vessel: eleven_degrees
    set:
      assess.inland-stability: {criteria: floating_equipment, wind_shape: solid, bottom_edge_height: 0}
      conditions.crowded.working_moment: 0
    expect: {verdict: fail, no_warnings: [limits_of_a_design_report], values: {phi_all@crowded: [10.857, 0.001]}}
