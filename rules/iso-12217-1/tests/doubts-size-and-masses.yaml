source: >-
  Invented boats. Each bound is worked out apart from the pack, and has a case on either side of it.

vessels:
  outline:
    set: {design_category: C, hull: {type: monohull, length: 10, beam: 3}}
  bare:
    vessel: outline
    set:
      crew_limit: 6
      masses:
        empty_craft: 3000
        standard_equipment: 200
        load: {}
        used_by_arrival: 0
        minimum_operating_stores: 50
  engined:
    vessel: bare
    set: {propulsion: {type: outboard, engines: 2, power_each: 50}, masses.standard_equipment: 700}
  steady:
    vessel: cruiser
    set: {tests.offset_load.heel: 8, recesses: []}
  marginal:
    vessel: steady
    set:
      masses.empty_craft: 400
      masses.standard_equipment: 1100
      masses.minimum_operating_stores: 700
      masses.used_by_arrival: 0
      hull.beam: 3.2
      conditions.minimum_operating.gz: [[0, 0], [10, 0.2], [30, 0.4], [50, 0.5], [70, 0.45]]
      conditions.loaded_arrival.gz: [[0, 0], [10, 0.18], [30, 0.24], [50, 0.4], [70, 0.38]]
      tests.offset_load.heel: 10
      conditions.loaded_arrival.windage_lever: 0.7
      conditions.minimum_operating.windage_lever: 0.7
      propulsion.power_each: 100

cases:
  - name: beam 0.62625 is within the least, 0.625
    vessel: outline
    set: {hull.beam: 0.62625}
    expect: {no_doubts: true}
  - name: beam 0.62375 is under the least, 0.625
    vessel: outline
    set: {hull.beam: 0.62375}
    expect: {doubts: [beam_unlikely]}
  - name: beam 7.485 is within the most, 7.5
    vessel: outline
    set: {hull.beam: 7.485}
    expect: {no_doubts: true}
  - name: beam 7.515 is over the most, 7.5
    vessel: outline
    set: {hull.beam: 7.515}
    expect: {doubts: [beam_unlikely]}
  - name: a multihull's beam 12.475 is within the most, 12.5
    vessel: outline
    set: {hull.type: catamaran, hull.beam: 12.475}
    expect: {no_doubts: true}
  - name: a multihull's beam 12.525 is over the most, 12.5
    vessel: outline
    set: {hull.type: catamaran, hull.beam: 12.525}
    expect: {doubts: [beam_unlikely]}
  - name: empty craft 240.48 is within the least, 240
    vessel: bare
    set: {masses.empty_craft: 240.48}
    expect: {no_doubts: true}
  - name: empty craft 239.52 is under the least, 240
    vessel: bare
    set: {masses.empty_craft: 239.52}
    expect: {doubts: [craft_too_light]}
  - name: a multihull's empty craft 120.24 is within the least, 120
    vessel: bare
    set: {hull.type: catamaran, masses.standard_equipment: 50, masses.empty_craft: 120.24}
    expect: {no_doubts: true}
  - name: a multihull's empty craft 119.76 is under the least, 120
    vessel: bare
    set: {hull.type: catamaran, masses.standard_equipment: 50, masses.empty_craft: 119.76}
    expect: {doubts: [craft_too_light]}
  - name: empty craft 31574 is within the most, 31638
    vessel: bare
    set: {masses.empty_craft: 31574}
    expect: {no_doubts: true}
  - name: empty craft 31701 is over the most, 31638
    vessel: bare
    set: {masses.empty_craft: 31701}
    expect: {doubts: [craft_too_heavy]}
  - name: a multihull's empty craft 10399 is within the most, 10420
    vessel: bare
    set: {hull.type: catamaran, masses.empty_craft: 10399}
    expect: {no_doubts: true}
  - name: a multihull's empty craft 10441 is over the most, 10420
    vessel: bare
    set: {hull.type: catamaran, masses.empty_craft: 10441}
    expect: {doubts: [craft_too_heavy]}
  - name: standard equipment 8982 is within the most, 9000
    vessel: bare
    set: {masses.standard_equipment: 8982}
    expect: {no_doubts: true}
  - name: standard equipment 9018 is over the most, 9000
    vessel: bare
    set: {masses.standard_equipment: 9018}
    expect: {doubts: [equipment_too_heavy]}
  - name: standard equipment 6.012 is within the least, 6
    vessel: bare
    set: {masses.standard_equipment: 6.012}
    expect: {no_doubts: true}
  - name: standard equipment 5.988 is under the least, 6
    vessel: bare
    set: {masses.standard_equipment: 5.988}
    expect: {doubts: [equipment_too_light]}
  - name: stores 15968 is within the most, 16000
    vessel: bare
    set: {masses.load.stores: 15968}
    expect: {no_doubts: true}
  - name: stores 16032 is over the most, 16000
    vessel: bare
    set: {masses.load.stores: 16032}
    expect: {doubts: [load_too_heavy]}
  - name: provisions 0.64128 is within the least, 0.64
    vessel: bare
    set: {masses.load.provisions: 0.64128}
    expect: {no_doubts: true}
  - name: provisions 0.63872 is under the least, 0.64
    vessel: bare
    set: {masses.load.provisions: 0.63872}
    expect: {doubts: [load_item_too_light]}
  - name: provisions 1397.2 is within the most, 1400
    vessel: bare
    set: {masses.load.provisions: 1397.2}
    expect: {no_doubts: true}
  - name: provisions 1402.8 is over the most, 1400
    vessel: bare
    set: {masses.load.provisions: 1402.8}
    expect: {doubts: [provisions_too_heavy]}
  - name: drinking water 4.008 is within the least, 4
    vessel: bare
    set: {masses.load.drinking_water: 4.008}
    expect: {no_doubts: true}
  - name: drinking water 3.992 is under the least, 4
    vessel: bare
    set: {masses.load.drinking_water: 3.992}
    expect: {doubts: [water_tank_too_small]}
  - name: portable tanks 3193.6 is within the most, 3200
    vessel: bare
    set: {masses.load.portable_tanks: 3193.6}
    expect: {no_doubts: true}
  - name: portable tanks 3206.4 is over the most, 3200
    vessel: bare
    set: {masses.load.portable_tanks: 3206.4}
    expect: {doubts: [portable_tanks_too_heavy]}
  - name: used by arrival 30.06 is within the least, 30
    vessel: bare
    set: {masses.load.fuel: 300, masses.used_by_arrival: 30.06}
    expect: {no_doubts: true}
  - name: used by arrival 29.94 is under the least, 30
    vessel: bare
    set: {masses.load.fuel: 300, masses.used_by_arrival: 29.94}
    expect: {doubts: [too_little_used_by_arrival]}
  - name: life raft 149.7 is within the most, 150
    vessel: bare
    set: {masses.load.life_raft: 149.7}
    expect: {no_doubts: true}
  - name: life raft 150.3 is over the most, 150
    vessel: bare
    set: {masses.load.life_raft: 150.3}
    expect: {doubts: [life_rafts_too_heavy]}
  - name: minimum operating stores 1596.8 is within the most, 1600
    vessel: bare
    set: {masses.minimum_operating_stores: 1596.8}
    expect: {no_doubts: true}
  - name: minimum operating stores 1603.2 is over the most, 1600
    vessel: bare
    set: {masses.minimum_operating_stores: 1603.2}
    expect: {doubts: [least_stores_too_heavy]}
  - name: fuel 4.008 is within the least, 4
    vessel: engined
    set: {masses.load.fuel: 4.008}
    expect: {no_doubts: true}
  - name: fuel 3.992 is under the least, 4
    vessel: engined
    set: {masses.load.fuel: 3.992}
    expect: {doubts: [fuel_too_little]}
  - name: for one engine, fuel 2.004 is within the least, 2
    vessel: bare
    set: {propulsion: {type: inboard, power_each: 50}, masses.load.fuel: 2.004}
    expect: {no_doubts: true}
  - name: for one engine, fuel 1.996 is under the least, 2
    vessel: bare
    set: {propulsion: {type: inboard, power_each: 50}, masses.load.fuel: 1.996}
    expect: {doubts: [fuel_too_little]}
  - name: power each 2235.5 is within the most, 2240
    vessel: bare
    set: {propulsion: {type: inboard, engines: 1}, propulsion.power_each: 2235.5}
    expect: {no_doubts: true}
  - name: power each 2244.5 is over the most, 2240
    vessel: bare
    set: {propulsion: {type: inboard, engines: 1}, propulsion.power_each: 2244.5}
    expect: {doubts: [power_too_great]}
  - name: outboard mass 70.14 is within the least, 70
    vessel: engined
    set: {propulsion.outboard_mass: 70.14}
    expect: {no_doubts: true}
  - name: outboard mass 69.86 is under the least, 70
    vessel: engined
    set: {propulsion.outboard_mass: 69.86}
    expect: {doubts: [outboard_mass_unlikely]}
  - name: outboard mass 648.7 is within the most, 650
    vessel: engined
    set: {propulsion.outboard_mass: 648.7}
    expect: {no_doubts: true}
  - name: outboard mass 651.3 is over the most, 650
    vessel: engined
    set: {propulsion.outboard_mass: 651.3}
    expect: {doubts: [outboard_mass_unlikely]}
  - name: a small outboard of 30.938 is within the most, 31
    vessel: engined
    set: {propulsion: {type: outboard, power_each: 1}, propulsion.outboard_mass: 30.938}
    expect: {no_doubts: true}
  - name: a small outboard of 31.062 is over the most, 31
    vessel: engined
    set: {propulsion: {type: outboard, power_each: 1}, propulsion.outboard_mass: 31.062}
    expect: {doubts: [outboard_mass_unlikely]}
  - name: standard equipment 250.5 is within the least, 250
    vessel: engined
    set: {propulsion.outboard_mass: 250, masses.standard_equipment: 250.5}
    expect: {no_doubts: true}
  - name: standard equipment 249.5 is under the least, 250
    vessel: engined
    set: {propulsion.outboard_mass: 250, masses.standard_equipment: 249.5}
    expect: {doubts: [outboard_not_counted]}
  - name: places 119.76 is within the most, 120
    vessel: bare
    set: {crew_area.places: 119.76}
    expect: {no_doubts: true}
  - name: places 120.24 is over the most, 120
    vessel: bare
    set: {crew_area.places: 120.24}
    expect: {doubts: [crew_too_many]}
  - name: an engine, and no load at all
    vessel: engined
    remove: [masses.load]
    expect: {doubts: [load_not_listed], warnings: [engine_without_fuel]}
  - name: an empty load says that there is none
    vessel: engined
    expect: {no_doubts: true, warnings: [engine_without_fuel], no_warnings: [load_left_out]}
  - name: with no engine a load that is left out is a warning
    vessel: bare
    remove: [masses.load]
    expect: {no_doubts: true, warnings: [load_left_out]}
  - name: empty craft 30.06 is within the least, 30
    vessel: bare
    set: {masses.empty_craft: 30.06}
    expect: {no_warnings: [implausible_mass]}
  - name: empty craft 29.94 is under the least, 30
    vessel: bare
    set: {masses.empty_craft: 29.94}
    expect: {warnings: [implausible_mass]}
  - name: freeboard midships 0.1002 is within the least, 0.1
    vessel: outline
    set: {hull.freeboard_midships: 0.1002}
    expect: {no_doubts: true}
  - name: freeboard midships 0.0998 is under the least, 0.1
    vessel: outline
    set: {hull.freeboard_midships: 0.0998}
    expect: {doubts: [freeboard_unlikely]}
  - name: freeboard midships 2.3952 is within the most, 2.4
    vessel: outline
    set: {hull.freeboard_midships: 2.3952}
    expect: {no_doubts: true}
  - name: freeboard midships 2.4048 is over the most, 2.4
    vessel: outline
    set: {hull.freeboard_midships: 2.4048}
    expect: {doubts: [freeboard_unlikely]}
  - name: a narrow hull's freeboard 1.8962 is within the most, 1.9
    vessel: outline
    set: {hull.beam: 1.5, hull.freeboard_midships: 1.8962}
    expect: {no_doubts: true}
  - name: a narrow hull's freeboard 1.9038 is over the most, 1.9
    vessel: outline
    set: {hull.beam: 1.5, hull.freeboard_midships: 1.9038}
    expect: {doubts: [freeboard_unlikely]}
  - name: depth 0.2004 is within the least, 0.2
    vessel: outline
    set: {hull.depth: 0.2004}
    expect: {no_doubts: true}
  - name: depth 0.1996 is under the least, 0.2
    vessel: outline
    set: {hull.depth: 0.1996}
    expect: {doubts: [depth_unlikely]}
  - name: depth 3.5928 is within the most, 3.6
    vessel: outline
    set: {hull.depth: 3.5928}
    expect: {no_doubts: true}
  - name: depth 3.6072 is over the most, 3.6
    vessel: outline
    set: {hull.depth: 3.6072}
    expect: {doubts: [depth_unlikely]}
  - name: beam waterline 0.3006 is within the least, 0.3
    vessel: outline
    set: {hull.beam_waterline: 0.3006}
    expect: {no_doubts: true}
  - name: beam waterline 0.2994 is under the least, 0.3
    vessel: outline
    set: {hull.beam_waterline: 0.2994}
    expect: {doubts: [loaded_waterline_beam_unlikely]}
  - name: beam waterline 3.0539 is within the most, 3.06
    vessel: outline
    set: {hull.beam_waterline: 3.0539}
    expect: {no_doubts: true}
  - name: beam waterline 3.0661 is over the most, 3.06
    vessel: outline
    set: {hull.beam_waterline: 3.0661}
    expect: {doubts: [loaded_waterline_beam_unlikely]}
  - name: a multihull's waterline beam 0.12024 is within the least, 0.12
    vessel: outline
    set: {hull.type: catamaran, hull.beam_waterline: 0.12024}
    expect: {no_doubts: true}
  - name: a multihull's waterline beam 0.11976 is under the least, 0.12
    vessel: outline
    set: {hull.type: catamaran, hull.beam_waterline: 0.11976}
    expect: {doubts: [loaded_waterline_beam_unlikely]}
  - name: beam between centres 1.2024 is within the least, 1.2
    vessel: outline
    set: {hull.type: catamaran, hull.beam_between_centres: 1.2024}
    expect: {no_doubts: true}
  - name: beam between centres 1.1976 is under the least, 1.2
    vessel: outline
    set: {hull.type: catamaran, hull.beam_between_centres: 1.1976}
    expect: {doubts: [hull_spacing_unlikely]}
  - name: beam between centres 2.994 is within the most, 3
    vessel: outline
    set: {hull.type: catamaran, hull.beam_between_centres: 2.994}
    expect: {no_doubts: true}
  - name: beam between centres 3.006 is over the most, 3
    vessel: outline
    set: {hull.type: catamaran, hull.beam_between_centres: 3.006}
    expect: {doubts: [hull_spacing_unlikely]}
  - name: a sail centre and no sails
    vessel: bare
    set: {conditions.loaded_arrival.sail_centre_height: 4}
    expect: {doubts: [rig_without_sails]}
  - name: a sailing test and no sails
    vessel: bare
    set: {tests.knockdown.recovered: true}
    expect: {doubts: [rig_without_sails]}
  - name: sails in the weight list alone
    vessel: outline
    set: {weights: [{name: Sails and sheets, kind: standard_equipment, mass: 40}]}
    expect: {checks: {rig_without_sails: missing}}
  - name: the steady cruiser raises none
    vessel: steady
    expect: {verdict: pass, no_doubts: true}
  - name: used by arrival 133.27 is within the least, 133
    vessel: marginal
    set:
      conditions.loaded_arrival.gz: [[0, 0], [10, 0.18], [30, 0.26], [50, 0.4], [70, 0.38]]
      masses.used_by_arrival: 133.27
    expect: {no_doubts: true}
  - name: used by arrival 132.73 is under the least, 133
    vessel: marginal
    set:
      conditions.loaded_arrival.gz: [[0, 0], [10, 0.18], [30, 0.26], [50, 0.4], [70, 0.38]]
      masses.used_by_arrival: 132.73
    expect: {doubts: [arrival_mass_contradicted]}
  - name: a stated mass at which the boat would fail
    vessel: marginal
    set:
      masses.used_by_arrival: 140
      conditions.loaded_arrival.gz: [[0, 0], [10, 0.18], [30, 0.26], [50, 0.4], [70, 0.38]]
      conditions.loaded_arrival.mass: 2600
    expect: {doubts: [condition_mass_contradicted@loaded_arrival], warnings: [mass_disagrees]}
  - name: and one at which it would not
    vessel: steady
    set: {conditions.loaded_arrival.mass: 5400}
    expect: {no_doubts: true, warnings: [mass_disagrees]}
  - name: mass 3684.7 is within the most, 3686.5
    vessel: bare
    set: {conditions.loaded_arrival.mass: 3684.7}
    expect: {no_warnings: [mass_disagrees]}
  - name: mass 3688.3 is over the most, 3686.5
    vessel: bare
    set: {conditions.loaded_arrival.mass: 3688.3}
    expect: {warnings: [mass_disagrees]}
  - name: light craft 3214.4 is within the most, 3216
    vessel: bare
    set: {masses.light_craft: 3214.4}
    expect: {no_warnings: [mass_disagrees]}
  - name: light craft 3217.6 is over the most, 3216
    vessel: bare
    set: {masses.light_craft: 3217.6}
    expect: {warnings: [mass_disagrees]}
  - name: maximum load 452.02 is within the most, 452.25
    vessel: bare
    set: {masses.maximum_load: 452.02}
    expect: {no_warnings: [mass_disagrees]}
  - name: maximum load 452.48 is over the most, 452.25
    vessel: bare
    set: {masses.maximum_load: 452.48}
    expect: {warnings: [mass_disagrees]}
  - name: loaded displacement 3666.4 is within the most, 3668.2
    vessel: bare
    set: {masses.loaded_displacement: 3666.4}
    expect: {no_warnings: [mass_disagrees]}
  - name: loaded displacement 3670.1 is over the most, 3668.2
    vessel: bare
    set: {masses.loaded_displacement: 3670.1}
    expect: {warnings: [mass_disagrees]}
