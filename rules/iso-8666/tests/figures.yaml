source: >-
  Each figure of the clauses at work, on invented boats. Expected values are independent calculations
  from the clauses' formulas.

cases:
  - name: "light craft against 3200: 3215.52"
    vessel: bare
    set: {masses.light_craft: 3215.52}
    expect: {checks: {light_craft_adds_up: pass}}
  - name: "light craft against 3200: 3216.48"
    vessel: bare
    set: {masses.light_craft: 3216.48}
    expect: {checks: {light_craft_adds_up: fail}}
  - name: "loaded displacement against 3650: 3667.7"
    vessel: bare
    set: {masses.loaded_displacement: 3667.702}
    expect: {checks: {loaded_mass_adds_up: pass}}
  - name: "loaded displacement against 3650: 3668.8"
    vessel: bare
    set: {masses.loaded_displacement: 3668.798}
    expect: {checks: {loaded_mass_adds_up: fail}}
  - name: "maximum load against 450: 452.183"
    vessel: bare
    set: {masses.maximum_load: 452.1825}
    expect: {checks: {maximum_load_is_listed: pass}}
  - name: "maximum load against 450: 452.317"
    vessel: bare
    set: {masses.maximum_load: 452.3175}
    expect: {checks: {maximum_load_is_listed: fail}}
  - name: "displacement volume against 3.561: 3.59552"
    vessel: bare
    set: {hull.displacement_volume: 3.595517}
    expect: {checks: {volume_matches_mass: pass}}
  - name: "displacement volume against 3.561: 3.59765"
    vessel: bare
    set: {hull.displacement_volume: 3.597654}
    expect: {checks: {volume_matches_mass: fail}}
  - name: the stated masses, and the least maximum load
    vessel: bare
    set: {masses.light_craft: 3200, masses.maximum_load: 450, masses.loaded_displacement: 3650, hull.deadrise: 20}
    expect:
      required:
        stated_masses_add_up: [18.25, 0.004]
        maximum_load_covers_contents: [450, 0.09]
        deadrise_in_range: [90, 0.02]
        scope_length: [24, 0.005]
      evidence: {deadrise_in_range: mathematics}
  - name: the tolerances on final data
    vessel: bare
    set: {published.preliminary: false}
    expect:
      values: {dimension_tolerance: [1, 0.0002], displacement_tolerance: [10, 0.002], other_tolerance: [5, 0.001]}
  - name: the tolerances on preliminary data
    vessel: bare
    set: {published.preliminary: true}
    expect:
      values: {dimension_tolerance: [3, 0.0006], displacement_tolerance: [15, 0.003], other_tolerance: [15, 0.003]}
