source: >-
  Published inputs as each case names them. The other figures were computed apart from the pack, by
  a script that searches over the trim, as Savitsky does, with scipy's root finder. The hulls'
  lengths are assumed where the source gives none.
vessels:
  savitsky:
    set:
      assess:
        powering:
          {loaded_mass: 27215.5, lcg: 8.8392, vcg: 0.6096, chine_beam: 4.2672, hard_chine: true, thrust_angle: 4,
           thrust_below_cg: 0.1524, viscosity: 0.929, roughness: 0.0004}
      water_density: 1000
      hull: {type: monohull, length: 24.2, beam: 4.9, length_waterline: 22, deadrise: 10}
      propulsion.speed: 20.574 m/s
  fast-cruiser:
    set:
      assess:
        powering:
          {loaded_mass: 9750, lcg: 3.55, vcg: 1.145, chine_beam: 2.74, hard_chine: true, thrust_angle: 3,
           thrust_below_cg: 0.49, viscosity: 1.05, roughness: 0}
      water_density: 1025
      hull: {type: monohull, length: 11.0, beam: 3.2, length_waterline: 10, deadrise: 17.9}
      propulsion.speed: 20.6 m/s
  stern-heavy:
    set:
      assess:
        powering:
          {loaded_mass: 2500, lcg: 1.7, vcg: 0.6, chine_beam: 2.0, hard_chine: true, thrust_angle: 0,
           thrust_below_cg: 0.3, viscosity: 1.19, roughness: 0.0004}
      water_density: 1025
      hull: {type: monohull, length: 7.0, beam: 2.3, length_waterline: 6, deadrise: 8}
      propulsion.speed: 15 m/s
  passing:
    vessel: motor-cruiser-powering
    set: {assess.powering.power_reserve: 0}
  prism:
    vessel: passing
    remove: [assess.powering.chine_beam, hull.deadrise, hull.length_waterline]
    set:
      hull.length: 10
      assess.powering.lcg: 4
      hull.geometry:
        decked: true
        offsets:
          - {x: 0, y: 0, z: 0}
          - {x: 0, y: 1.295, z: 0.523214}
          - {x: 0, y: 1.6, z: 1.6}
          - {x: 10, y: 0, z: 0}
          - {x: 10, y: 1.295, z: 0.523214}
          - {x: 10, y: 1.6, z: 1.6}
      propulsion.speed: 35
      propulsion.power_each: 165
cases:
  - name: 60,000 lb at 40 kn. Inputs of the worked example in Savitsky 1964, from a public transcription; results recomputed
    vessel: savitsky
    expect:
      values:
        {C_V: [3.1799, 0.002], C_Lbeta: [0.0693, 0.0002], C_L0: [0.084, 0.0002], lambda_w: [3.4391, 0.005],
         tau: [2.264, 0.02], x_porpoising: [0.1861, 0.0005], D_f: [28839.0, 144], R: [39416.0, 197], P_E: [810.9, 4.1],
         tau_critical: [4.42, 0.1], porpoising: not expected, is_general: true}
      no_doubts: true
      no_warnings: [porpoising_expected, porpoising_marginal, porpoising_undetermined]
  - name: 9.75 t at 40 kn. Inputs of an example in Larsson and Eliasson, Principles of Yacht Design, from the tests of ydeos_hydrodynamics; results recomputed
    vessel: fast-cruiser
    expect:
      values:
        {C_V: [3.9734, 0.002], C_Lbeta: [0.0586, 0.0002], C_L0: [0.0851, 0.0002], lambda_w: [1.8122, 0.005],
         tau: [4.1701, 0.02], x_porpoising: [0.1711, 0.0005], D_f: [6327.0, 32], R: [13317.0, 67], P_E: [274.3, 1.4],
         tau_critical: [4.5, 0.1], porpoising: marginal, is_general: true}
      no_doubts: true
      warnings: [porpoising_marginal]
  - name: Flat bottom, weight far aft. Computed for Keelcheck
    vessel: stern-heavy
    expect:
      values:
        {C_V: [3.3864, 0.002], C_Lbeta: [0.0532, 0.0002], C_L0: [0.0631, 0.0002], lambda_w: [1.1619, 0.005],
         tau: [4.0253, 0.02], x_porpoising: [0.1631, 0.0005], D_f: [1511.0, 8], R: [3241.0, 16], P_E: [48.6, 0.2],
         tau_critical: [3.32, 0.1], porpoising: expected, is_general: true}
      no_doubts: true
      warnings: [porpoising_expected]
  - name: the 10.5 m boat of Kašikić 2023, whose printed trim of 1.35° leaves out the deadrise
    vessel: motor-cruiser-powering
    expect:
      verdict: fail
      no_doubts: true
      values:
        {C_V: [4.4396, 0.002], C_Lbeta: [0.0296, 0.0002], C_L0: [0.0546, 0.0002], lambda_w: [1.8583, 0.005],
         tau: [2.7893, 0.02], x_porpoising: [0.1217, 0.0005], L_K: [8.2314, 0.03], D_f: [8556.952, 0.09],
         R: [11052.0, 55], P_E: [247.3, 1.2], Fn_volume: [5.452, 0.005], porpoising: undetermined, V_top: [45.1, 0.1],
         V_poor: [41.2, 0.1], V_good: [48.07, 0.1], eta_H: [1.031, 0.001], eta_P: [0.606, 0.001], V_levi: [42.15, 0.05],
         V_planing: [15.48, 0.05], V_hump: [30.32677, 0.0003], Fn: [2.347944, 0.0001]}
      checks: {speed_attainable: fail, speed_not_understated: pass, fuel_covers_range: pass}
      warnings: [porpoising_undetermined, air_drag_left_out, speed_under_estimate]
      no_warnings: [near_the_hump]
  - name: the same at 30 kn
    vessel: motor-cruiser-powering
    set: {propulsion.speed: 30.0}
    expect: {values: {R: [8206.0, 60]}}
  - name: the same at 35 kn
    vessel: motor-cruiser-powering
    set: {propulsion.speed: 35.0}
    expect: {values: {R: [8989.0, 60]}}
  - name: the same at 40 kn
    vessel: motor-cruiser-powering
    set: {propulsion.speed: 40.0}
    expect: {values: {R: [10099.0, 60]}}
  - name: the same at 50 kn
    vessel: motor-cruiser-powering
    set: {propulsion.speed: 50.0}
    expect: {values: {R: [13166.0, 60]}}
  - name: it passes without the reserve
    vessel: passing
    expect: {verdict: pass, checks: {speed_attainable: pass}, no_doubts: true}
  - name: a speed within a knot of the estimate is not warned of
    vessel: passing
    set: {propulsion.speed: 45}
    expect: {verdict: pass, no_warnings: [speed_under_estimate]}
  - name: an understated speed fails
    vessel: passing
    set: {propulsion.speed: 41}
    expect: {checks: {speed_attainable: pass, speed_not_understated: fail}}
  - name: a speed too low to plane at does not choose another method
    vessel: passing
    set: {propulsion.speed: 12}
    expect: {values: {resistance_method: savitsky}, checks: {speed_attainable: missing, speed_not_understated: fail}}
  - name: no verdict where the trim is under 2°
    vessel: passing
    set: {propulsion.speed: 59.23, hull.length_waterline: 10.4}
    expect: {values: {tau: [1.949919, 0.0001]}, checks: {speed_attainable: missing}}
  - name: a verdict just over 2°
    vessel: passing
    set: {propulsion.speed: 55.96, hull.length_waterline: 10.4}
    expect: {checks: {speed_attainable: fail}}
  - name: no verdict where the wetted keel is longer than the waterline
    vessel: passing
    set: {hull.length_waterline: 8.1}
    expect: {checks: {speed_attainable: missing}}
  - name: a wetted length of 3.9 beams
    vessel: savitsky
    remove: [assess.powering.thrust_angle, assess.powering.thrust_below_cg]
    set: {propulsion.speed: 36, assess.powering.lcg: 9.279, assess.powering.loaded_mass: 45000}
    expect: {values: {lambda_w: [3.9, 0.005], savitsky_holds: true}}
  - name: a wetted length of 4.1 beams
    vessel: savitsky
    remove: [assess.powering.thrust_angle, assess.powering.thrust_below_cg]
    set: {propulsion.speed: 36, assess.powering.lcg: 9.572, assess.powering.loaded_mass: 45000}
    expect: {values: {lambda_w: [4.1, 0.005], savitsky_holds: null}}
  - name: a trim of 14.7°
    vessel: stern-heavy
    remove: [assess.powering.thrust_angle, assess.powering.thrust_below_cg]
    set: {propulsion.speed: 15.66, assess.powering.lcg: 1}
    expect: {values: {tau: [14.7, 0.02], savitsky_holds: true}}
  - name: a trim of 15.3°
    vessel: stern-heavy
    remove: [assess.powering.thrust_angle, assess.powering.thrust_below_cg]
    set: {propulsion.speed: 15.27, assess.powering.lcg: 1}
    expect: {values: {tau: [15.3, 0.02], savitsky_holds: null}}
  - name: no verdict for a stepped or round bottom
    vessel: passing
    set: {assess.powering.hard_chine: false}
    expect:
      checks: {speed_attainable: missing, speed_not_understated: missing}
      missing: {speed_attainable: [/powering/resistance_curve]}
      values: {porpoising: undetermined}
  - name: nor for a catamaran, even if the method is named
    vessel: passing
    set: {hull.type: catamaran, assess.powering.method: savitsky}
    expect: {checks: {speed_attainable: missing, speed_not_understated: missing}}
  - name: no loaded_mass
    vessel: passing
    remove: [assess.powering.loaded_mass]
    expect:
      checks: {speed_attainable: missing, speed_not_understated: missing}
      missing: {speed_attainable: [/assess/powering/loaded_mass], speed_not_understated: [/assess/powering/loaded_mass]}
  - name: no lcg
    vessel: passing
    remove: [assess.powering.lcg]
    expect:
      checks: {speed_attainable: missing, speed_not_understated: missing}
      missing: {speed_attainable: [/assess/powering/lcg], speed_not_understated: [/assess/powering/lcg]}
  - name: no chine_beam
    vessel: passing
    remove: [assess.powering.chine_beam]
    expect:
      checks: {speed_attainable: missing, speed_not_understated: missing}
      missing: {speed_attainable: [/assess/powering/chine_beam], speed_not_understated: [/assess/powering/chine_beam]}
  - name: no hard_chine
    vessel: passing
    remove: [assess.powering.hard_chine]
    expect:
      checks: {speed_attainable: missing, speed_not_understated: missing}
      missing: {speed_attainable: [/assess/powering/hard_chine], speed_not_understated: [/assess/powering/hard_chine]}
  - name: half a thrust line
    vessel: passing
    set: {assess.powering.thrust_angle: 3}
    expect: {missing: {speed_attainable: [/assess/powering/thrust_below_cg, /assess/powering/vcg]}}
  - name: near the hump the least speed is only known to lie from 26.1 to 29.7 kn; 25 kn is declared
    vessel: passing
    set: {propulsion.power_each: 125, propulsion.speed: 25}
    expect: {checks: {speed_not_understated: fail}}
  - name: near the hump the least speed is only known to lie from 26.1 to 29.7 kn; 28 kn is declared
    vessel: passing
    set: {propulsion.power_each: 125, propulsion.speed: 28}
    expect: {checks: {speed_not_understated: missing}}
  - name: near the hump the least speed is only known to lie from 26.1 to 29.7 kn; 30 kn is declared
    vessel: passing
    set: {propulsion.power_each: 125, propulsion.speed: 30}
    expect: {checks: {speed_not_understated: pass}}
  - name: a pass near the hump is held back if 19 % more resistance would lose it
    vessel: passing
    set: {propulsion.power_each: 110, propulsion.speed: 28}
    expect: {doubts: [hump_decides], warnings: [near_the_hump], checks: {speed_attainable: pass}}
  - name: a chine of 7.4 m round 18 m²
    vessel: passing
    set: {assess.powering.chine_length: 7.4, assess.powering.chine_area: 18}
    expect:
      values: {area_loading: [6.096579, 0.0001], chine_slenderness: [3.042222, 0.0001]}
      no_warnings: [bottom_loading_unusual, bottom_slenderness_unusual]
  - name: a chine of 6.9 m round 17 m²
    vessel: passing
    set: {assess.powering.chine_length: 6.9, assess.powering.chine_area: 17}
    expect:
      values: {area_loading: [5.75788, 0.0001], chine_slenderness: [2.800588, 0.0001]}
      no_warnings: [bottom_loading_unusual, bottom_slenderness_unusual]
  - name: a chine of 7.8 m round 19 m²
    vessel: passing
    set: {assess.powering.chine_length: 7.8, assess.powering.chine_area: 19}
    expect:
      values: {area_loading: [6.435278, 0.0001], chine_slenderness: [3.202105, 0.0001]}
      no_warnings: [bottom_loading_unusual, bottom_slenderness_unusual]
  - name: a chine of 6.2 m round 15.5 m²
    vessel: passing
    set: {assess.powering.chine_length: 6.2, assess.powering.chine_area: 15.5}
    expect:
      values: {area_loading: [5.249832, 0.0001], chine_slenderness: [2.48, 0.0001]}
      warnings: [bottom_loading_unusual, bottom_slenderness_unusual]
  - name: a chine of 8.4 m round 20 m²
    vessel: passing
    set: {assess.powering.chine_length: 8.4, assess.powering.chine_area: 20}
    expect:
      values: {area_loading: [6.773976, 0.0001], chine_slenderness: [3.528, 0.0001]}
      warnings: [bottom_loading_unusual, bottom_slenderness_unusual]
  - name: beam and deadrise come from the shape of a prism
    vessel: prism
    expect: {values: {b: [2.59, 0.0001], beta: [22.0, 0.0002], tau: [3.190479, 0.0001], R: [9578.114, 0.1]}, no_doubts: true}
