source: >-
  Kašikić 2023 and UBC 2005 where a case names them; otherwise arithmetic on the formulas, done
  apart from the pack.
vessels:
  towed:
    vessel: passing
    set:
      powering.resistance_curve:
        - {speed: 30, resistance: 9200}
        - {speed: 35, resistance: 9700}
        - {speed: 40, resistance: 10500}
        - {speed: 43.5, effective_power: 252.745}
        - {speed: 50, resistance: 13100}
  catamaran:
    set:
      assess: {powering: {frontal_area: 12.23, jet_efficiency: 0.693, shaft_efficiency: 0.95, power_reserve: 10}}
      hull: {type: catamaran, length: 17}
      propulsion: {type: waterjet, engines: 2, power_each: 1282 hp, speed: 46}
      powering.resistance_curve: [{speed: 0, effective_power: 0}, {speed: 46, effective_power: 1330 hp}]
  screw:
    vessel: passing
    remove: [assess.powering.propeller_efficiency]
    set:
      {assess.powering.propeller_diameter: 0.406, assess.powering.propeller_pitch: 0.508,
       assess.powering.propeller_blades: 3, assess.powering.propeller_area_ratio: 0.8}
  trawler:
    set:
      {assess: {powering: {loaded_mass: 12300, power_reserve: 5}}, hull: {length: 11, beam: 3.6, length_waterline: 10},
       propulsion: {type: inboard, engines: 1, power_each: 60, speed: 8}}
cases:
  - name: the chain of Kašikić 2023, 11.2, from the resistance that Maxsurf gave
    vessel: towed
    set: {assess.powering.power_reserve: 10}
    expect:
      values: {resistance_method: curve, P_B: [417.07, 0.3], P_needed: [458.778, 0.4], porpoising: undetermined}
      checks: {speed_attainable: fail, speed_not_understated: pass}
      no_doubts: true
  - name: no verdict beyond the curve
    vessel: towed
    set: {propulsion.speed: 51}
    expect: {checks: {speed_attainable: missing, speed_not_understated: pass}}
  - name: a curve that stops short still shows a speed to be understated
    vessel: towed
    set: {propulsion.power_each: 400}
    expect: {checks: {speed_not_understated: fail}}
  - name: a curve that another method sets aside
    vessel: towed
    set: {assess.powering.method: savitsky}
    expect: {warnings: [resistance_curve_not_used]}
  - name: 'the catamaran of UBC 2005, 3.8: 2,200 hp, and 16 % in hand'
    vessel: catamaran
    expect: {values: {R_air: [3945, 2], P_B: [1640.5, 11], power_surplus: [16, 0.5]}, checks: {speed_attainable: pass}}
  - name: the propeller of Kašikić 2023, table 11.5, at 30 kn; 2156.25 rpm is printed
    vessel: screw
    set: {propulsion.speed: 30, powering.resistance_curve: [{speed: 20, resistance: 8000}, {speed: 30, resistance: 9200}]}
    expect:
      values:
        {n_propeller: [2162.4, 2], K_T: [0.1272, 0.0003], K_Q: [0.02969, 0.0001], eta_series: [0.6973, 0.002],
         P_D: [98.8, 0.1]}
      checks: {speed_attainable: pass}
  - name: the propeller of Kašikić 2023, table 11.5, at 45 kn; 2973.53 rpm is printed
    vessel: screw
    set: {propulsion.speed: 45, powering.resistance_curve: [{speed: 20, resistance: 8000}, {speed: 45, resistance: 11700}]}
    expect:
      values:
        {n_propeller: [2991.3, 2], K_T: [0.0845, 0.0003], K_Q: [0.02197, 0.0001], eta_series: [0.6793, 0.002],
         P_D: [193.4, 0.1]}
      checks: {speed_attainable: missing}
  - name: 7 blades, a pitch ratio of 1.39 and an area ratio of 1.04
    vessel: screw
    set:
      {propulsion.speed: 34, assess.powering.propeller_diameter: 0.4, assess.powering.propeller_pitch: 0.556,
       assess.powering.propeller_blades: 7, assess.powering.propeller_area_ratio: 1.04}
    expect: {values: {J: [1.2139439, 1.0e-06], K_Q: [0.035587066, 1.0e-07], eta_P: [0.7538479, 0.0001]}}
  - name: 2 blades, a pitch ratio of 0.51 and an area ratio of 0.31
    vessel: screw
    set:
      {propulsion.speed: 34, assess.powering.propeller_diameter: 0.4, assess.powering.propeller_pitch: 0.204,
       assess.powering.propeller_blades: 2, assess.powering.propeller_area_ratio: 0.31}
    expect: {values: {J: [0.52748514, 1.0e-06], K_Q: [0.004329488, 1.0e-07], eta_P: [0.5083633, 0.0001]}}
  - name: 4 blades, a pitch ratio of 1.2 and an area ratio of 0.6
    vessel: screw
    set:
      {propulsion.speed: 34, assess.powering.propeller_diameter: 0.4, assess.powering.propeller_pitch: 0.48,
       assess.powering.propeller_blades: 4, assess.powering.propeller_area_ratio: 0.6}
    expect: {values: {J: [1.0662477, 1.0e-06], K_Q: [0.024464456, 1.0e-07], eta_P: [0.7430514, 0.0001]}}
  - name: no verdict with a propeller's pitch at 0.575
    vessel: screw
    set: {propulsion.speed: 34, assess.powering.propeller_pitch: 0.575}
    expect: {checks: {speed_attainable: missing}}
  - name: no verdict with a propeller's pitch at 0.2
    vessel: screw
    set: {propulsion.speed: 34, assess.powering.propeller_pitch: 0.2}
    expect: {checks: {speed_attainable: missing}}
  - name: no verdict with a propeller's area ratio at 0.29
    vessel: screw
    set: {propulsion.speed: 34, assess.powering.propeller_area_ratio: 0.29}
    expect: {checks: {speed_attainable: missing}}
  - name: no verdict with a propeller's area ratio at 1.06
    vessel: screw
    set: {propulsion.speed: 34, assess.powering.propeller_area_ratio: 1.06}
    expect: {checks: {speed_attainable: missing}}
  - name: no verdict with a propeller's blades at 8
    vessel: screw
    set: {propulsion.speed: 34, assess.powering.propeller_blades: 8}
    expect: {checks: {speed_attainable: missing}}
  - name: no verdict with a propeller's blades at 1
    vessel: screw
    set: {propulsion.speed: 34, assess.powering.propeller_blades: 1}
    expect: {checks: {speed_attainable: missing}}
  - name: nor past 35 kn, where it may cavitate
    vessel: screw
    set: {propulsion.speed: 35.5}
    expect: {checks: {speed_attainable: missing}}
  - name: hull factors of a shaft 6 deg drive
    vessel: passing
    remove: [assess.powering.rotative_efficiency]
    set: {propulsion.type: inboard, assess.powering.drive: shaft_6_deg}
    expect: {values: {eta_P: [0.508086, 0.0001], V_levi: [39.45859, 0.0004]}}
  - name: hull factors of a shaft 12 deg drive
    vessel: passing
    remove: [assess.powering.rotative_efficiency]
    set: {propulsion.type: inboard, assess.powering.drive: shaft_12_deg}
    expect: {values: {eta_P: [0.4883811, 0.0001], V_levi: [39.45859, 0.0004]}}
  - name: hull factors of a shallow tunnel drive
    vessel: passing
    remove: [assess.powering.rotative_efficiency]
    set: {propulsion.type: inboard, assess.powering.drive: shallow_tunnel}
    expect: {values: {eta_P: [0.5011645, 0.0001], V_levi: [39.45859, 0.0004]}}
  - name: hull factors of a deep tunnel drive
    vessel: passing
    remove: [assess.powering.rotative_efficiency]
    set: {propulsion.type: inboard, assess.powering.drive: deep_tunnel}
    expect: {values: {eta_P: [0.49005, 0.0001], V_levi: [39.45859, 0.0004]}}
  - name: hull factors of a surface drive
    vessel: passing
    remove: [assess.powering.rotative_efficiency]
    set: {propulsion.type: inboard, assess.powering.drive: surface}
    expect: {values: {eta_P: [0.57618, 0.0001], V_levi: [47.51822, 0.0005]}}
  - name: hull factors of a tractor pod drive
    vessel: passing
    remove: [assess.powering.rotative_efficiency]
    set: {propulsion.type: inboard, assess.powering.drive: tractor_pod}
    expect: {values: {eta_P: [0.5643, 0.0001], V_levi: [39.45859, 0.0004]}}
  - name: hull factors of a pusher pod drive
    vessel: passing
    remove: [assess.powering.rotative_efficiency]
    set: {propulsion.type: inboard, assess.powering.drive: pusher_pod}
    expect: {values: {eta_P: [0.57618, 0.0001], V_levi: [39.45859, 0.0004]}}
  - name: hull factors of a sterndrive
    vessel: passing
    remove: [assess.powering.rotative_efficiency]
    set: {propulsion.type: sterndrive}
    expect: {values: {eta_P: [0.594, 0.0001]}}
  - name: those of a waterjet give its thrust
    vessel: passing
    set: {propulsion.type: waterjet}
    expect:
      values: {thrust: [5417.867, 0.05], V_A: [21.25942, 0.0002]}
      missing: {speed_attainable: [/assess/powering/efficiency]}
  - name: they do not hold at 19.5 kn
    vessel: passing
    remove: [assess.powering.rotative_efficiency]
    set: {propulsion.speed: 19.5}
    expect:
      missing:
        speed_attainable:
          - /assess/powering/wake_fraction
          - /assess/powering/thrust_deduction
          - /assess/powering/rotative_efficiency
  - name: they hold at 20.5 kn
    vessel: passing
    remove: [assess.powering.rotative_efficiency]
    set: {propulsion.speed: 20.5}
    expect: {values: {eta_P: [0.594, 0.0001]}}
  - name: one shaft, by Barnaby and Levi
    vessel: passing
    set: {propulsion: {type: inboard, engines: 1, power_each: 441.4}}
    expect: {values: {V_levi: [40.80187, 0.0004], V_crouch: [39.76923, 0.0004]}}
  - name: Crouch's speed of the kind heavy cruiser
    vessel: passing
    set: {assess.powering.kind_of_boat: heavy_cruiser}
    expect: {values: {V_crouch: [34.08791, 0.0003]}}
  - name: Crouch's speed of the kind light and fast
    vessel: passing
    set: {assess.powering.kind_of_boat: light_and_fast}
    expect: {values: {V_crouch: [43.17802, 0.0004]}}
  - name: Crouch's speed of the kind racer
    vessel: passing
    set: {assess.powering.kind_of_boat: racer}
    expect: {values: {V_crouch: [47.72307, 0.0005]}}
  - name: Crouch's speed of the kind hydroplane
    vessel: passing
    set: {assess.powering.kind_of_boat: hydroplane}
    expect: {values: {V_crouch: [49.9956, 0.0005]}}
  - name: Crouch's speed of the kind racing catamaran
    vessel: passing
    set: {assess.powering.kind_of_boat: racing_catamaran}
    expect: {values: {V_crouch: [52.26813, 0.0005]}}
  - name: a displacement hull, by the rule of thumb
    vessel: trawler
    expect:
      verdict: pass
      values: {P_B: [55.1, 0.05], V_top: [8.23, 0.01], V_poor: [7.745, 0.01], resistance_method: displacement}
      no_doubts: true
  - name: it holds up to Fn 0.8
    vessel: trawler
    set: {propulsion.speed: 15.3}
    expect: {checks: {speed_attainable: fail}}
  - name: and no further
    vessel: trawler
    set: {propulsion.speed: 15.6, assess.powering.method: displacement}
    expect: {checks: {speed_attainable: missing}}
  - name: it takes no efficiency
    vessel: trawler
    set: {assess.powering.efficiency: 0.7}
    expect: {warnings: [efficiency_not_used], values: {P_B: [55.1, 0.05]}}
  - name: a measured speed overrides the estimate
    vessel: motor-cruiser-powering
    set: {assess.powering.measured_speed: 43.9}
    expect: {verdict: pass}
  - name: a slower one fails
    vessel: motor-cruiser-powering
    set: {assess.powering.measured_speed: 43.4}
    expect: {checks: {speed_attainable: fail, speed_not_understated: pass}}
  - name: a faster one shows the speed to be understated
    vessel: motor-cruiser-powering
    set: {assess.powering.measured_speed: 44.6}
    expect: {checks: {speed_attainable: pass, speed_not_understated: fail}}
  - name: no declared speed
    vessel: passing
    remove: [propulsion.speed]
    expect:
      checks: {speed_attainable: missing, speed_not_understated: missing}
      missing: {speed_attainable: [/propulsion/speed]}
  - name: no reserve stated
    vessel: motor-cruiser-powering
    remove: [assess.powering.power_reserve]
    expect: {missing: {speed_attainable: [/assess/powering/power_reserve]}}
  - name: the fuel of Kašikić 2023, 6.3.1
    vessel: passing
    expect: {values: {fuel_burnt: [394.14, 0.2], fuel_mass_needed: [316.485, 0.2]}, checks: {fuel_covers_range: pass}}
  - name: too little fuel
    vessel: passing
    set: {assess.powering.usable_fuel: 430}
    expect: {checks: {fuel_covers_range: fail}}
  - name: no consumption
    vessel: passing
    remove: [assess.powering.fuel_economy]
    expect: {checks: {fuel_covers_range: missing}, missing: {fuel_covers_range: [/assess/powering/fuel_rate]}}
  - name: a rule for the reserve, but no range
    vessel: passing
    remove:
      - assess.powering.range
      - assess.powering.fuel_economy
      - assess.powering.fuel_reserve
      - assess.powering.fuel_density
      - assess.powering.usable_fuel
    set: {assess.powering.rule_of_thirds: true}
    expect: {missing: {fuel_covers_range: [/assess/powering/range]}}
  - name: no range claimed
    vessel: passing
    remove:
      - assess.powering.range
      - assess.powering.fuel_economy
      - assess.powering.fuel_reserve
      - assess.powering.fuel_density
      - assess.powering.usable_fuel
    expect: {checks: {fuel_covers_range: not_applicable}}
  - name: 'the thirds of UBC 2005, 3.12.1: two engines burn 420 l each way, here in an assumed hour and a half'
    vessel: catamaran
    set:
      {assess.powering.range: 120, assess.powering.cruising_speed: 40, assess.powering.fuel_rate: 560,
       assess.powering.rule_of_thirds: true, assess.powering.usable_fuel: 3.528 m³}
    expect: {values: {fuel_needed: [2520, 1]}, checks: {fuel_covers_range: pass}}
  - name: fuel from a listed tank
    vessel: passing
    remove: [assess.powering.usable_fuel]
    set: {tanks: [{name: petrol, kind: fuel, capacity: 450 l, density: 730}]}
    expect: {values: {fuel_usable: [427.5, 0.01]}, checks: {fuel_covers_range: fail}}
  - name: fuel from the load
    vessel: passing
    remove: [assess.powering.usable_fuel]
    set: {masses.load.fuel: 304}
    expect: {values: {fuel_usable: [416.4384, 0.004]}, checks: {fuel_covers_range: fail}}
