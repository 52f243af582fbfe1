source: >-
  Each figure of the clauses at work, on invented boats. Expected values are independent calculations
  from the clauses' formulas.

vessels:
  weighed:
    vessel: outline
    set:
      crew_limit: 6
      crew_area: {aft_end: 1, length: 4, seat_height: 1.3}
      weights:
        - {name: empty_craft, kind: empty_craft, mass: 3000, x: 4, y: 0, z: 0.8}
        - {name: permanent_water_ballast, kind: permanent_water_ballast, mass: 50, x: 4, y: 0, z: 0.2}
        - {name: crew, kind: crew, mass: 450, x: 2, y: 0, z: 1.6}
        - {name: provisions, kind: provisions, mass: 100, x: 5, y: 0, z: 0.6}
        - {name: stores, kind: stores, mass: 60, x: 7, y: 0, z: 0.7}
        - {name: minimum_operating_stores, kind: minimum_operating_stores, mass: 40, x: 1, y: 0, z: 0.9}
        - {name: life_raft, kind: life_raft, mass: 30, x: 4, y: 0, z: 2}
        - {name: optional_equipment, kind: optional_equipment, mass: 20, x: 4, y: 0, z: 1}
        - {name: portable_tanks, kind: portable_tanks, mass: 10, x: 1, y: 0, z: 0.5}
      tanks:
        - {name: fuel, kind: fuel, capacity: 0.2, density: 850, x: 2, y: 0, z: 0.4, length: 1, breadth: 0.5}
        - {name: black_water, kind: black_water, capacity: 0.1, density: 1000, x: 6, y: 0, z: 0.3, length: 1, breadth: 0.5}
        - {name: water_ballast, kind: water_ballast, capacity: 0.2, density: 1000, x: 4, y: 0, z: 0.2, length: 1, breadth: 0.5}
        - {name: trim tank, kind: permanent_water_ballast, capacity: 0.1, density: 1000, x: 4, y: 0, z: 0.2, length: 1, breadth: 0.5}

cases:
  - name: the heights of category A, option 1
    vessel: outline
    set: {design_category: A, assess: {iso-12217-1: {option: 1}}, hull.length: 16.2}
    expect: {values: {h_basic: [0.952941, 0.0002], h_least: [0.5, 0.0001], h_most: [1.41, 0.0003]}}
  - name: the heights of category B, option 1
    vessel: outline
    set: {design_category: B, assess: {iso-12217-1: {option: 1}}, hull.length: 15.4}
    expect: {values: {h_basic: [0.905882, 0.0002], h_least: [0.4, 8.0e-05], h_most: [1.41, 0.0003]}}
  - name: the heights of category B, option 3
    vessel: outline
    set: {design_category: B, assess: {iso-12217-1: {option: 3}}, hull.length: 15.4}
    expect: {values: {h_basic: [0.905882, 0.0002], h_least: [0.4, 8.0e-05], h_most: [1.41, 0.0003]}}
  - name: the heights of category C, option 2
    vessel: outline
    set: {design_category: C, assess: {iso-12217-1: {option: 2}}, hull.length: 8.9}
    expect: {values: {h_basic: [0.523529, 0.0001], h_least: [0.3, 6.0e-05], h_most: [0.75, 0.0002]}}
  - name: the heights of category C, option 4
    vessel: outline
    set: {design_category: C, assess: {iso-12217-1: {option: 4}}, hull.length: 10.5}
    expect: {values: {h_basic: [0.525, 0.0001], h_least: [0.3, 6.0e-05], h_most: [0.75, 0.0002]}}
  - name: the heights of category C, option 5
    vessel: outline
    set: {design_category: C, assess: {iso-12217-1: {option: 5}}, hull.length: 6.3}
    expect: {values: {h_basic: [0.525, 0.0001], h_least: [0.3, 6.0e-05], h_most: [0.75, 0.0002]}}
  - name: the heights of category C, option 6
    vessel: outline
    set: {design_category: C, assess: {iso-12217-1: {option: 6}}, hull.length: 6.2}
    expect: {values: {h_basic: [0.62, 0.0001], h_least: [0.5, 0.0001], h_most: [0.75, 0.0002]}}
  - name: the heights of category D, option 2
    vessel: outline
    set: {design_category: D, assess: {iso-12217-1: {option: 2}}, hull.length: 6.0}
    expect: {values: {h_basic: [0.3, 6.0e-05], h_least: [0.2, 4.0e-05], h_most: [0.4, 8.0e-05]}}
  - name: the heights of category D, option 4
    vessel: outline
    set: {design_category: D, assess: {iso-12217-1: {option: 4}}, hull.length: 7.2}
    expect: {values: {h_basic: [0.3, 6.0e-05], h_least: [0.2, 4.0e-05], h_most: [0.4, 8.0e-05]}}
  - name: the heights of category D, option 5
    vessel: outline
    set: {design_category: D, assess: {iso-12217-1: {option: 5}}, hull.length: 4.2}
    expect: {values: {h_basic: [0.3, 6.0e-05], h_least: [0.2, 4.0e-05], h_most: [0.4, 8.0e-05]}}
  - name: the heights of category D, option 6
    vessel: outline
    set: {design_category: D, assess: {iso-12217-1: {option: 6}}, hull.length: 9.8}
    expect: {values: {h_basic: [0.7, 0.0001], h_least: [0.4, 8.0e-05]}}
  - name: the margin and flotation factor of category C, option 2
    vessel: outline
    set: {design_category: C, assess: {iso-12217-1: {option: 2}}}
    expect: {values: {h_FR: [0.14, 3.0e-05], F5: [1, 0.0002], phi_O_most: [90, 0.02]}}
  - name: the margin and flotation factor of category C, option 4
    vessel: outline
    set: {design_category: C, assess: {iso-12217-1: {option: 4}}}
    expect: {values: {h_FR: [0.138, 3.0e-05], F5: [0.8, 0.0002], phi_O_most: [90, 0.02]}}
  - name: the margin and flotation factor of category D, option 4
    vessel: outline
    set: {design_category: D, assess: {iso-12217-1: {option: 4}}}
    expect: {values: {h_FR: [0.01, 2.0e-06], F5: [0.8, 0.0002], phi_O_most: [90, 0.02]}}
  - name: the margin and flotation factor of category C, option 6
    vessel: outline
    set: {design_category: C, assess: {iso-12217-1: {option: 6}}}
    expect: {values: {h_FR: [0.347851, 7.0e-05], F5: [1, 0.0002], phi_O_most: [90, 0.02]}}
  - name: the margin and flotation factor of category D, option 5
    vessel: outline
    set: {design_category: D, assess: {iso-12217-1: {option: 5}}}
    expect: {values: {h_FR: [0.221359, 4.0e-05], F5: [1, 0.0002], phi_O_most: [90, 0.02]}}
  - name: the margin of 0.014 LH starts at 7.14 m
    vessel: outline
    set: {design_category: C, assess: {iso-12217-1: {option: 2}}, hull.length: 7.2}
    expect: {values: {h_FR: [0.1008, 2.0e-05]}}
  - name: and under that it is 0.1 m
    vessel: outline
    set: {design_category: C, assess: {iso-12217-1: {option: 2}}, hull.length: 7.1}
    expect: {values: {h_FR: [0.1, 2.0e-05]}}
  - name: annex A, with every factor under 1
    vessel: bare
    set:
      design_category: D
      assess: {iso-12217-1: {option: 4}}
      openings: [{name: vent, height: 0.6, area: 0.085, distance_from_end: 3, distance_from_bow: 3, distance_from_side: 1.2, recess: quick_draining}]
    expect:
      values:
        F1@vent: [0.7, 0.0001]
        F2@vent: [0.996619, 0.0002]
        F3@vent: [0.7, 0.0001]
        F4: [0.734134, 0.0001]
        A_small_openings: [0.005, 1.0e-06]
  - name: annex A, for a large opening into a deep recess
    vessel: bare
    set:
      design_category: C
      assess: {iso-12217-1: {option: 2}}
      hull.freeboard_midships: 0.5
      openings: [{name: vent, height: 0.6, area: 0.091, distance_from_end: 3, distance_from_bow: 3, distance_from_side: 1.2, recess: not_quick_draining, recess_volume: 6}]
    expect: {values: {F2@vent: [1, 0.0002], F3@vent: [1.2, 0.0002], h_DR_annex_a@vent: [0.411115, 8.0e-05]}}
  - name: a multihull's displacement factor takes its waterline beam
    vessel: bare
    set: {hull.type: catamaran, hull.beam_waterline: 1.6}
    expect: {values: {F4: [1.11629, 0.0002]}}
  - name: category A needs 25° beyond the offset-load heel
    vessel: cruiser
    set: {design_category: A, tests.offset_load.heel: 8}
    expect:
      required:
        downflooding_angle@loaded_arrival: [33, 0.007]
        righting_moment@loaded_arrival: [25, 0.005]
        righting_lever@loaded_arrival: [0.2, 4.0e-05]
      values: {M_residual_least: [11299.5, 2.0]}
  - name: category B needs 25° at least
    vessel: cruiser
    expect: {required: {downflooding_angle@loaded_arrival: [25, 0.005], righting_moment@loaded_arrival: [7, 0.001]}}
  - name: category A with a peak at 29°
    vessel: cruiser
    set: {design_category: A, conditions.loaded_arrival.gz: [[0, 0], [29, 0.5], [70, 0]]}
    expect:
      required:
        righting_moment@loaded_arrival: [25.8621, 0.005]
        righting_lever@loaded_arrival: [0.206897, 4.0e-05]
      values: {RM_max@loaded_arrival: [27.7007, 0.006]}
  - name: a peak at 30° is held to the lever there
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [30, 0.5], [70, 0]]}
    expect: {required: {righting_moment@loaded_arrival: [7, 0.001], righting_lever@loaded_arrival: [0.2, 4.0e-05]}}
  - name: and one at 31°
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [31, 0.5], [70, 0]]}
    expect: {required: {righting_moment@loaded_arrival: [7, 0.001], righting_lever@loaded_arrival: [0.2, 4.0e-05]}}
  - name: the area to leeward ends at 50°
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [70, 0.7]], conditions.loaded_arrival.downflooding_angle: 65}
    expect: {values: {A_2@loaded_arrival: [9.11633, 0.002]}}
  - name: "the two areas are equal when the boat floods at 30.93°: 31.1"
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [70, 0.7]], conditions.loaded_arrival.downflooding_angle: 31.1}
    expect: {checks: {rolling_in_waves@loaded_arrival: pass}}
  - name: "the two areas are equal when the boat floods at 30.93°: 30.8"
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [70, 0.7]], conditions.loaded_arrival.downflooding_angle: 30.8}
    expect: {checks: {rolling_in_waves@loaded_arrival: fail}}
  - name: a peak counts once the curve falls and reaches 50°
    vessel: cruiser
    set:
      conditions.loaded_arrival.gz: [[0, 0], [35, 0.4], [50, 0.3]]
      conditions.loaded_arrival.downflooding_angle: 80
    expect: {values: {phi_GZmax@loaded_arrival: [35, 0.007]}}
  - name: but not at 49°
    vessel: cruiser
    set:
      conditions.loaded_arrival.gz: [[0, 0], [35, 0.4], [49, 0.3]]
      conditions.loaded_arrival.downflooding_angle: 80
    expect: {values: {phi_GZmax@loaded_arrival: null}}
  - name: the wind of category D
    vessel: windy
    set: {design_category: D}
    expect: {values: {M_W@minimum_operating: [1863.06, 0.4]}}
  - name: "wind heel applies from a windage of 16.8 m²: 16.9"
    vessel: windy
    set: {conditions.minimum_operating.windage_area: 16.9}
    expect: {checks: {wind_heel@minimum_operating: pass}}
  - name: "wind heel applies from a windage of 16.8 m²: 16.7"
    vessel: windy
    set: {conditions.minimum_operating.windage_area: 16.7}
    expect: {checks: {wind_heel@minimum_operating: not_applicable}}
  - name: the recess figures of category A
    vessel: wide
    set: {design_category: A, assess.iso-12217.option: 1}
    expect:
      values:
        gm_loss_allowed@cockpit: [27.381, 0.005]
        M_residual_least: [11299.5, 2.0]
        recess_fill@cockpit: [41.7143, 0.008]
  - name: the recess figures of category B
    vessel: wide
    set: {design_category: B, assess.iso-12217.option: 1}
    expect:
      values:
        gm_loss_allowed@cockpit: [60.2381, 0.01]
        M_residual_least: [5649.75, 1.0]
        recess_fill@cockpit: [41.7143, 0.008]
  - name: the recess figures of category C
    vessel: wide
    set: {design_category: C, assess.iso-12217.option: 2}
    expect:
      values:
        gm_loss_allowed@cockpit: [131.429, 0.03]
        M_residual_least: [2824.88, 0.6]
        recess_fill@cockpit: [41.7143, 0.008]
  - name: "a shallow edge exempts under 0.084 m: 0.083"
    vessel: wide
    set: {recesses.0.shallow_edge_depth: 0.083}
    expect: {checks: {recess_size@cockpit: not_applicable}}
  - name: "a shallow edge exempts under 0.084 m: 0.085"
    vessel: wide
    set: {recesses.0.shallow_edge_depth: 0.085}
    expect: {checks: {recess_size@cockpit: fail}}
  - name: "a bulwark exempts under 0.35 m: 0.34"
    vessel: wide
    set: {recesses.0.bulwark_open_share: 5, recesses.0.drains_at_sole: true, recesses.0.bulwark_height: 0.34}
    expect: {checks: {recess_size@cockpit: not_applicable}}
  - name: "a bulwark exempts under 0.35 m: 0.36"
    vessel: wide
    set: {recesses.0.bulwark_open_share: 5, recesses.0.drains_at_sole: true, recesses.0.bulwark_height: 0.36}
    expect: {checks: {recess_size@cockpit: fail}}
  - name: but not with under 5 % of it open
    vessel: wide
    set: {recesses.0.bulwark_height: 0.3, recesses.0.bulwark_open_share: 4.9, recesses.0.drains_at_sole: true}
    expect: {checks: {recess_size@cockpit: fail}}
  - name: "drains in the lowest quarter exempt over 0.18 m²: 0.185"
    vessel: wide
    set:
      recesses.0.volume: 2
      recesses.0.drain_position: lowest_quarter
      recesses.0.drains_at_sole: true
      recesses.0.drain_area: 0.185
    expect: {checks: {recess_size@cockpit: not_applicable}}
  - name: "drains in the lowest quarter exempt over 0.18 m²: 0.175"
    vessel: wide
    set:
      recesses.0.volume: 2
      recesses.0.drain_position: lowest_quarter
      recesses.0.drains_at_sole: true
      recesses.0.drain_area: 0.175
    expect: {checks: {recess_size@cockpit: fail}}
  - name: "drains in the lowest half exempt over 0.32 m²: 0.325"
    vessel: wide
    set:
      recesses.0.volume: 2
      recesses.0.drain_position: lowest_half
      recesses.0.drains_at_sole: true
      recesses.0.drain_area: 0.325
    expect: {checks: {recess_size@cockpit: not_applicable}}
  - name: "drains in the lowest half exempt over 0.32 m²: 0.315"
    vessel: wide
    set:
      recesses.0.volume: 2
      recesses.0.drain_position: lowest_half
      recesses.0.drains_at_sole: true
      recesses.0.drain_area: 0.315
    expect: {checks: {recess_size@cockpit: fail}}
  - name: "drains in the full depth exempt over 0.6 m²: 0.605"
    vessel: wide
    set:
      recesses.0.volume: 2
      recesses.0.drain_position: full_depth
      recesses.0.drains_at_sole: true
      recesses.0.drain_area: 0.605
    expect: {checks: {recess_size@cockpit: not_applicable}}
  - name: "drains in the full depth exempt over 0.6 m²: 0.595"
    vessel: wide
    set:
      recesses.0.volume: 2
      recesses.0.drain_position: full_depth
      recesses.0.drains_at_sole: true
      recesses.0.drain_area: 0.595
    expect: {checks: {recess_size@cockpit: fail}}
  - name: a curve that vanishes at 91°
    vessel: wide
    set:
      conditions.loaded_arrival.gz: [[0, 0], [35, 0.4], [91, 0], [100, -0.1]]
      declarations.vanishing_angle_over_90: true
    expect: {values: {vanishes_past_90: true}, no_warnings: [declaration_contradicts_curve]}
  - name: a curve that vanishes at 89°
    vessel: wide
    set:
      conditions.loaded_arrival.gz: [[0, 0], [35, 0.4], [89, 0], [100, -0.1]]
      declarations.vanishing_angle_over_90: true
    expect: {values: {vanishes_past_90: false}, warnings: [declaration_contradicts_curve]}
  - name: a curve that stops at 89° leaves it open
    vessel: cockpit
    set: {conditions.loaded_arrival.gz: [[0, 0], [35, 0.4], [89, 0.1]], recesses.0.breadth: 2.8}
    expect: {values: {may_vanish_past_90: true}, checks: {recess_size@cockpit: missing}}
  - name: one that stops at 91° settles it
    vessel: cockpit
    set: {conditions.loaded_arrival.gz: [[0, 0], [35, 0.4], [91, 0.1]]}
    expect: {values: {may_vanish_past_90: false, vanishes_past_90: true}}
  - name: a heavy multihull can invert from 0.572
    vessel: bare
    set: {masses.empty_craft: 18500}
    expect: {values: {inversion_limit: [0.572, 0.0001]}}
  - name: a lighter one from 0.22 times the root of its volume
    vessel: bare
    set: {masses.empty_craft: 17000}
    expect: {values: {inversion_limit: [0.565411, 0.0001]}}
  - name: "heel when inverted: 9.9"
    vessel: catamaran
    set: {buoyancy.inverted_heel: 9.9}
    expect: {checks: {inverted_heel: pass}}
  - name: "heel when inverted: 10.1"
    vessel: catamaran
    set: {buoyancy.inverted_heel: 10.1}
    expect: {checks: {inverted_heel: fail}}
  - name: category A's wind on a motor sailer
    vessel: motor_sailer
    set: {design_category: A}
    expect: {values: {M_W_sails: [9390.99, 2.0]}}
  - name: cast iron weights for two persons in category D
    vessel: floats
    set: {design_category: D, crew_limit: 2, tests.flotation.weights: cast_iron}
    expect:
      values: {m_gunwale_test: [17.445, 0.003], m_buoyancy_test: [81.41, 0.02], V_B_swamped: [7.38882, 0.001]}
  - name: aluminium weights for two persons in category D
    vessel: floats
    set: {design_category: D, crew_limit: 2, tests.flotation.weights: aluminium}
    expect:
      values: {m_gunwale_test: [24.18, 0.005], m_buoyancy_test: [112.84, 0.02], V_B_swamped: [7.38882, 0.001]}
  - name: brass weights for two persons in category D
    vessel: floats
    set: {design_category: D, crew_limit: 2, tests.flotation.weights: brass}
    expect: {values: {m_gunwale_test: [17.07, 0.003], m_buoyancy_test: [79.66, 0.02], V_B_swamped: [7.38882, 0.001]}}
  - name: steel weights for two persons in category D
    vessel: floats
    set: {design_category: D, crew_limit: 2, tests.flotation.weights: steel}
    expect:
      values: {m_gunwale_test: [17.265, 0.003], m_buoyancy_test: [80.57, 0.02], V_B_swamped: [7.38882, 0.001]}
  - name: "heel when swamped: 44.9"
    vessel: floats
    set: {tests.flotation.swamped_heel: 44.9}
    expect: {checks: {swamped_stability: pass}}
  - name: "heel when swamped: 45.1"
    vessel: floats
    set: {tests.flotation.swamped_heel: 45.1}
    expect: {checks: {swamped_stability: fail}}
  - name: "periphery above water: 66.7"
    vessel: floats
    set: {tests.flotation.periphery_dry: 66.7}
    expect: {checks: {swamped_periphery: pass}}
  - name: "periphery above water: 66.6"
    vessel: floats
    set: {tests.flotation.periphery_dry: 66.6}
    expect: {checks: {swamped_periphery: fail}}
  - name: "the length within scope: 2.5"
    vessel: outline
    set: {hull.decking: fully_enclosed, recesses: [], hull.length: 2.5}
    expect: {checks: {scope_length: pass}}
  - name: "the length within scope: 2.49"
    vessel: outline
    set: {hull.decking: fully_enclosed, recesses: [], hull.length: 2.49}
    expect: {checks: {scope_length: fail}}
  - name: "the length within scope: 24"
    vessel: outline
    set: {hull.decking: fully_enclosed, recesses: [], hull.length: 24}
    expect: {checks: {scope_length: pass}}
  - name: "the length within scope: 24.1"
    vessel: outline
    set: {hull.decking: fully_enclosed, recesses: [], hull.length: 24.1}
    expect: {checks: {scope_length: fail}}
  - name: "the length within scope: 6"
    vessel: outline
    set: {hull.decking: open, recesses: [], hull.length: 6}
    expect: {checks: {scope_length: pass}}
  - name: "the length within scope: 5.99"
    vessel: outline
    set: {hull.decking: open, recesses: [], hull.length: 5.99}
    expect: {checks: {scope_length: fail}}
  - name: the least crew at 8 m
    vessel: outline
    set: {hull.length: 8}
    expect: {values: {m_least_crew: [75, 0.02]}}
  - name: the least crew at 8.1 m
    vessel: outline
    set: {hull.length: 8.1}
    expect: {values: {m_least_crew: [150, 0.03]}}
  - name: the least crew at 16 m
    vessel: outline
    set: {hull.length: 16}
    expect: {values: {m_least_crew: [150, 0.03]}}
  - name: the least crew at 16.1 m
    vessel: outline
    set: {hull.length: 16.1}
    expect: {values: {m_least_crew: [225, 0.05]}}
  - name: a loll of 9.9° is left to the other checks
    vessel: lolling
    set: {conditions.loaded_arrival.gz: [[0, 0], [4.95, -0.1], [9.9, 0], [120, 0.5]]}
    expect: {checks: {floats_upright@loaded_arrival: not_applicable}}
  - name: one of 10.1° is not
    vessel: lolling
    set:
      conditions.loaded_arrival.gz: [[0, 0], [5.05, -0.1], [10.1, 0], [120, 0.5]]
      conditions.loaded_arrival.downflooding_angle: 150
    expect: {required: {floats_upright@loaded_arrival: [90, 0.02]}, checks: {floats_upright@loaded_arrival: pass}}
  - name: 100 kg of each material
    vessel: bare
    set:
      buoyancy.parts:
        - {name: grp, material: grp, mass: 100}
        - {name: foam_core, material: foam_core, mass: 100}
        - {name: balsa, material: balsa, mass: 100}
        - {name: plywood, material: plywood, mass: 100}
        - {name: ballast, material: ballast, mass: 100}
        - {name: metalwork, material: metalwork, mass: 100}
        - {name: windows, material: windows, mass: 100}
        - {name: petrol_engine, material: petrol_engine, mass: 100}
        - {name: outboard, material: outboard, mass: 100}
        - {name: spars, material: spars, mass: 100}
        - {name: sails_and_ropes, material: sails_and_ropes, mass: 100}
        - {name: equipment, material: equipment, mass: 100}
        - {name: lead, material: lead, mass: 100}
        - {name: steel, material: steel, mass: 100}
        - {name: cast_iron, material: cast_iron, mass: 100}
        - {name: aluminium, material: aluminium, mass: 100}
        - {name: oak, material: oak, mass: 100}
        - {name: teak, material: teak, mass: 100}
        - {name: mahogany, material: mahogany, mass: 100}
        - {name: flotation_foam, material: flotation_foam, mass: 100}
        - {name: glass, material: glass, mass: 100}
    expect:
      values:
        V_part@grp: [0.0666667, 1.0e-05]
        V_part@foam_core: [1.25, 0.0003]
        V_part@balsa: [0.666667, 0.0001]
        V_part@plywood: [0.166667, 3.0e-05]
        V_part@ballast: [0.0128205, 3.0e-06]
        V_part@metalwork: [0.02, 4.0e-06]
        V_part@windows: [0.0434783, 9.0e-06]
        V_part@petrol_engine: [0.025, 5.0e-06]
        V_part@outboard: [0.0333333, 7.0e-06]
        V_part@spars: [0.037037, 7.0e-06]
        V_part@sails_and_ropes: [0.0833333, 2.0e-05]
        V_part@equipment: [0.05, 1.0e-05]
        V_part@lead: [0.00877193, 2.0e-06]
        V_part@steel: [0.0128205, 3.0e-06]
        V_part@cast_iron: [0.0136986, 3.0e-06]
        V_part@aluminium: [0.037037, 7.0e-06]
        V_part@oak: [0.12987, 3.0e-05]
        V_part@teak: [0.15625, 3.0e-05]
        V_part@mahogany: [0.181818, 4.0e-05]
        V_part@flotation_foam: [2.5, 0.0005]
        V_part@glass: [0.04, 8.0e-06]
        V_B_inverted: [4.29412, 0.0009]
  - name: parts may weigh 1 % more than the boat, for rounding
    vessel: bare
    set: {buoyancy.parts: [{name: all, mass: 3680, material: grp}]}
    expect: {values: {V_part@all: [2.45333, 0.0005]}}
  - name: but no more
    vessel: bare
    set: {buoyancy.parts: [{name: all, mass: 3690, material: grp}]}
    expect: {error: more than the whole}
  - name: distance_from_end of half the hull
    vessel: vented
    set: {openings.0.distance_from_end: 5}
    expect: {no_doubts: true}
  - name: distance_from_end of more
    vessel: vented
    set: {openings.0.distance_from_end: 5.1}
    expect: {error: outside the hull}
  - name: distance_from_side of half the hull
    vessel: vented
    set: {openings.0.distance_from_side: 1.5}
    expect: {no_doubts: true}
  - name: distance_from_side of more
    vessel: vented
    set: {openings.0.distance_from_side: 1.55}
    expect: {error: outside the hull}
  - name: listed tanks count where the stated load leaves them out
    vessel: bare
    set:
      tanks: [{name: fuel, kind: fuel, capacity: 0.2, density: 850}, {name: ballast, kind: water_ballast, capacity: 0.1, density: 1000}]
    expect: {values: {m_tanks: [261.5, 0.05]}}
  - name: the conditions from a weight list
    vessel: weighed
    expect:
      values:
        m_LC: [3150, 0.6]
        m_LDC: [4316.5, 0.9]
        m_OPT: [20, 0.004]
        m_portable: [10, 0.002]
        m_boats: [30, 0.006]
        m_dry_stores: [200, 0.04]
        m_used: [234.5, 0.05]
        load.mass@loaded_arrival: [4082, 0.8]
        m_MO: [3370, 0.7]
        load.mass@minimum_operating: [3370, 0.7]
        load.mass@light_with_one_person: [3225, 0.6]
        m@light_with_one_person: [3225, 0.6]
        m@offset_load_lc1: [4376.5, 0.9]
        load_offset_crew.x@offset_load_lc1: [4, 0.0008]
        load_offset_crew.x@offset_load_lc2: [2, 0.0004]
        load_offset_crew.z@offset_load_lc1: [1.4, 0.0003]
        m_person: [75, 0.02]
  - name: tanks are full for the offset load while none is wider than 0.35 of the beam
    vessel: weighed
    set: {tanks.0.breadth: 1.04}
    expect: {values: {load_offset_tanks.mass: [456.5, 0.09]}}
  - name: and otherwise half full
    vessel: weighed
    set: {tanks.0.breadth: 1.06}
    expect: {values: {load_offset_tanks.mass: [235, 0.05]}}
  - name: empty craft 3015.2 is within the most, 3015.8
    vessel: weighed
    set: {masses.empty_craft: 3015.2}
    expect: {no_warnings: [weights_disagree]}
  - name: empty craft 3016.4 is over the most, 3015.8
    vessel: weighed
    set: {masses.empty_craft: 3016.4}
    expect: {warnings: [weights_disagree]}
  - name: provisions 105.76 is within the most, 105.86
    vessel: weighed
    set: {masses.load.provisions: 105.76}
    expect: {no_warnings: [weights_disagree]}
  - name: provisions 105.97 is over the most, 105.86
    vessel: weighed
    set: {masses.load.provisions: 105.97}
    expect: {warnings: [weights_disagree]}
