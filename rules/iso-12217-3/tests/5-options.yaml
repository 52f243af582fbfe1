source: >-
  Expected values are independent calculations from the clauses' formulas. No filled-in worksheet is
  published.

vessels:
  dinghy:
    vessel: open-dinghy
    set: {assess: {iso-12217-3: {option: 1}}}
  launch:
    vessel: dinghy
    remove: [tests.flotation, tests.swamped_bailing]
    set:
      assess: {iso-12217-3: {}}
      hull.length: 5.2
      hull.decking: partially_protected
      propulsion: {type: inboard, engines: 1, power_each: 10}
      tests.offset_load: {heel: 15, freeboard_margin: 0.18}
      openings: [{name: gunwale, height: 0.5}]
  tender:
    vessel: dinghy
    set:
      assess: {iso-12217-3: {option: 3}}
      design_category: D
      propulsion: {type: oars}
      tests:
        capsize_recovery:
          floated_capsized: 5
          righting_time: 2
          attempts: 1
          can_be_bailed: true
          periphery_dry: 80
          floated_with_crew: 5
      declarations.capsize_sign: true
  sailer:
    vessel: tender
    set:
      assess: {iso-12217-3: {option: 7}}
      design_category: C
      propulsion: {type: none}
      sails: {area: 10, profile_area: 10, lever: 3.2}
  sailer_with_motor:
    vessel: dinghy
    set:
      assess: {iso-12217-3: {option: 7}}
      sails: {area: 10, profile_area: 10, lever: 3.2}
      tests.capsize_recovery:
        floated_capsized: 5
        righting_time: 2
        attempts: 1
        can_be_bailed: true
        periphery_dry: 80
        floated_with_crew: 5
      declarations.capsize_sign: true
  decked_sailer:
    vessel: sailer
    set:
      assess: {iso-12217-3: {option: 10}}
      hull.decking: fully_enclosed
      recesses: []
      openings: [{name: gunwale, height: 0.45}]
      tests: {knockdown: {position: masthead_in_water, held_for: 60, recovered: true}}

cases:
  - name: option 1
    vessel: dinghy
    expect:
      verdict: pass
      best_category: C
      checks: {scope_length: pass, scope_type: pass, boat_type: pass, decking: not_applicable}
      evidence: {boat_type: unconfirmed, scope_length: corroborated}
  - name: 6 m is too long
    vessel: dinghy
    set: {hull.length: 6}
    expect:
      verdict: fail
      checks: {scope_length: fail}
  - name: an inflatable
    vessel: dinghy
    set: {hull.inflatable: true}
    expect:
      checks: {scope_type: fail}
  - name: a habitable sailing multihull
    vessel: sailer
    set: {hull.type: catamaran, hull.habitable: true}
    expect:
      checks: {scope_type: fail}
  - name: no length
    vessel: launch
    remove: [hull.length]
    set: {assess: {iso-12217-3: {option: 4}}}
    expect:
      verdict: incomplete
      checks: {scope_length: missing, option_length: missing}
  - name: sails of no stated area, on hulls of no stated number
    vessel: decked_sailer
    remove: [hull.type, hull.habitable]
    set: {sails: {}}
    expect:
      checks: {scope_type: missing, boat_type: missing, hull_type: missing}
  - name: category B is out of reach
    vessel: dinghy
    set: {design_category: B}
    expect:
      verdict: fail
      best_category: C
  - name: a narrow boat
    vessel: dinghy
    set: {hull.beam: 1.0, openings: [{name: gunwale, height: 0.45}]}
    expect:
      warnings: [narrow_beam]
  - name: 0.07 × 700^(2/3) is 5.52 m², so 5.6 makes a sailing boat
    vessel: dinghy
    set: {sails.area: 5.6}
    expect:
      checks: {boat_type: fail}
  - name: a sailing option with no sails
    vessel: dinghy
    set: {assess: {iso-12217-3: {option: 7}}}
    expect:
      checks: {boat_type: fail}
  - name: option 2
    vessel: launch
    set: {assess: {iso-12217-3: {option: 2}}, hull.decking: fully_enclosed, recesses: []}
    expect:
      verdict: pass
      checks: {decking: pass}
  - name: option 2 needs a full deck
    vessel: launch
    set: {assess: {iso-12217-3: {option: 2}}}
    expect:
      checks: {decking: fail}
  - name: no decking stated
    vessel: launch
    remove: [hull.decking]
    set: {assess: {iso-12217-3: {option: 2}}}
    expect:
      checks: {decking: missing}
  - name: option 3
    vessel: tender
    expect:
      verdict: pass
      best_category: D
      checks: {engine_power: pass, offset_load_heel: not_applicable, gunwale_load: not_applicable}
      evidence: {engine_power: corroborated}
  - name: two engines of 2 kW are too much for option 3
    vessel: tender
    set: {propulsion: {type: outboard, engines: 2, power_each: 2}}
    expect:
      checks: {engine_power: fail}
  - name: no power stated
    vessel: tender
    set: {propulsion: {type: outboard}}
    expect:
      checks: {engine_power: missing}
  - name: option 4 is found
    vessel: launch
    expect:
      verdict: pass
      option: 4
      checks: {option_length: pass, decking: pass}
  - name: option 4 starts at 4.8 m
    vessel: launch
    set: {assess: {iso-12217-3: {option: 4}}, hull.length: 4.79}
    expect:
      checks: {option_length: fail}
  - name: an open boat with no flotation reaches D by option 5
    vessel: launch
    set: {hull.decking: open, design_category: D}
    expect:
      verdict: pass
      option: 5
      best_category: D
  - name: the flotation options, with no data, leave a fail a fail
    vessel: launch
    set: {tests.offset_load.freeboard_margin: 0.12}
    expect:
      verdict: fail
      option: 4
  - name: a short open boat has no route but flotation
    vessel: dinghy
    remove: [tests.flotation]
    set: {assess: {iso-12217-3: {}}}
    expect:
      verdict: incomplete
      option: 1
  - name: option 6
    vessel: launch
    set: {hull.decking: open, buoyancy.volume: 0.6}
    expect:
      verdict: pass
      option: 6
      checks: {engine_type: pass}
  - name: option 6 is not for outboards
    vessel: dinghy
    set: {assess: {iso-12217-3: {option: 6}}}
    expect:
      checks: {engine_type: fail}
  - name: no engine type
    vessel: launch
    remove: [propulsion]
    set: {assess: {iso-12217-3: {option: 6}}}
    expect:
      checks: {engine_type: missing}
  - name: option 7, with neither oars nor engine
    vessel: sailer
    expect:
      verdict: pass
      checks:
        offset_load_heel: not_applicable
        downflooding_height@gunwale: not_applicable
        water_removal: not_applicable
  - name: it must be said whether a sailing boat can be rowed
    vessel: sailer
    remove: [propulsion]
    expect:
      verdict: incomplete
      checks: {non_sailing_category: missing}
      missing: {non_sailing_category: [/propulsion/type]}
  - name: with oars it gets the best category in which everything passes
    vessel: sailer
    set: {propulsion.type: oars}
    expect:
      verdict: incomplete
      best_category: D
  - name: that is by option 3
    vessel: sailer
    set: {propulsion.type: oars, design_category: D}
    expect:
      verdict: pass
      values: {route: [3, 1.0e-09]}
      checks: {non_sailing_category: pass}
  - name: which cannot give C
    vessel: sailer
    set: {assess: {iso-12217-3: {option: 7, non_sailing_option: 3}}, propulsion.type: oars}
    expect:
      checks: {non_sailing_category: fail}
  - name: a sailing boat with a motor and level flotation
    vessel: sailer_with_motor
    expect:
      verdict: pass
      values: {route: [1, 1.0e-09]}
      checks: {offset_load_heel: pass}
  - name: it fails if it fails a non-sailing test
    vessel: sailer_with_motor
    set: {tests.offset_load.heel: 26}
    expect:
      verdict: fail
      checks: {offset_load_heel: fail, righting_time: pass}
  - name: half an option
    vessel: sailer_with_motor
    set: {assess: {iso-12217-3: {option: 7, non_sailing_option: 1.5}}}
    expect:
      error: whole number
  - name: option 10
    vessel: decked_sailer
    expect:
      verdict: pass
      checks:
        hull_type: pass
        decking: pass
        downflooding_height@gunwale: pass
        flotation: not_applicable
  - name: option 10 is found
    vessel: decked_sailer
    set: {assess: {iso-12217-3: {}}}
    expect:
      verdict: pass
      option: 10
  - name: a failed knockdown stays a fail
    vessel: decked_sailer
    set: {assess: {iso-12217-3: {}}, tests.knockdown.recovered: false}
    expect:
      verdict: fail
      option: 10
  - name: no knockdown option for a catamaran
    vessel: decked_sailer
    set: {hull.type: catamaran}
    expect:
      checks: {hull_type: fail}
  - name: option 10 needs a full deck
    vessel: decked_sailer
    set: {hull.decking: partially_protected}
    expect:
      checks: {decking: fail}
  - name: a vessel that names no edition keeps 2017, whose maximum load includes optional equipment
    vessel: dinghy
    set: {masses.load.optional_equipment: 25}
    expect:
      values: {m_L: [385, 0.01], m_LDC: [725, 0.01]}
