source: >-
  Omnimont 2017, annex 2 and chapter 11, with its mistakes corrected, where a case says so. The rest is
  arithmetic on the formulas, apart from the pack.
vessels:
  barge:
    set:
      hull: {length: 20, beam: 5}
      mooring:
        {wind_speed: 25, air_density: 1.25, drag_coefficient: 1.2, frontal_area: 12, side_area: 60, ships_abreast: 1,
         current_speed: 1.5, water_density: 1000, viscosity: 0.0000011, wave_height: 0.5, length: 20, breadth: 5,
         draught: 1, volume: 80, ends: blunt, has_bollards: true, bollard_load: 390,
         holdings: [
           {name: head, type: nylon, breaking_load: 100, tension: 20, tension_with_one_lost: 35},
           {name: stern, type: wire, breaking_load: 90, tension: 20, tension_with_one_lost: 36}]}
  sound_booms:
    vessel: river-pontoon-mooring
    set:
      assess.mooring: {least_boom_factor: 3}
      mooring.has_bollards: false
      mooring.booms.area: 360
      mooring.booms.least_inertia: 621500
      mooring.booms.stay_weight: 0.05
      mooring.holdings.0.tension: 100
      mooring.holdings.0.tension_with_one_lost: 280
cases:
  - name: the published stays fail on the report's own design force
    source: Omnimont 2017
    vessel: river-pontoon-mooring
    expect:
      verdict: fail
      no_doubts: true
      values:
        {F_x: [285, 0.1], F_wind_across: [2444, 1], M_along: [6552, 2], C_along: [200, 0.3], T_along: [194.26, 0.3],
         C_across: [66.45, 0.05], T_across: [68, 0.2], N_up_across: [-1225.05, 0.3], N_down_across: [-1357.95, 0.3],
         M_boom: [862.4, 0.1], deflection: [53.96, 0.02], T@stays: [240, 0]}
      required: {factor_of_safety@stays: [3, 0], factor_with_one_lost@stays: [2.25, 0]}
      checks:
        {factor_of_safety@stays: fail, factor_with_one_lost@stays: missing, boom_stress: missing,
         boom_buckling: missing, bollards: missing, loads_are_carried: pass}
  - name: the published booms, without pretension
    source: Omnimont 2017
    vessel: river-pontoon-mooring
    set: {mooring.booms.pretension: 0, mooring.wind_force_along: 176.56}
    expect: {values: {T_along: [189.26, 0.3], N_up_along: [75.25, 0.3], N_down_along: [-324.36, 0.3]}}
  - name: the published wind, waves and current, from their formulas
    source: Omnimont 2017 for wind and waves; arithmetic on UFC 4-159-03, equations 15 to 20, for the current
    vessel: river-pontoon-mooring
    remove: [mooring.wind_force_across, mooring.wave_force_along, mooring.current_force]
    set:
      {mooring.side_area: 1201.5, mooring.wind_speed: 30.875, mooring.air_density: 1.255, mooring.drag_coefficient: 1,
       mooring.wave_height: 0.256, mooring.water_density: 1000, mooring.current_speed: 1.7, mooring.viscosity: 0.0000011,
       mooring.wetted_area: 5211.282, mooring.ends: ship_shaped}
    expect:
      no_doubts: true
      values:
        {F_wind_one: [718.7, 0.5], F_wind_across: [1293.7, 1], F_wave_along: [3.415, 0.01], F_form: [9.83, 0.02],
         F_friction: [14.18, 0.02]}
  - name: a stay takes the statics' tension where the declared one is less
    vessel: sound_booms
    expect:
      verdict: pass
      values: {T@stays: [194.26, 0.3], sag: [2.2632, 0.001], sigma_boom: [107.157, 0.02], N_Euler: [16430, 5]}
      checks: {factor_of_safety@stays: pass, factor_with_one_lost@stays: pass, boom_stress: pass, boom_buckling: pass}
      warnings: [applicant_limit]
  - name: too much pretension, a slender boom and a stricter factor
    vessel: sound_booms
    set: {mooring.holdings.0.tension: 927, mooring.booms.least_inertia: 51000, assess.mooring.least_boom_factor: 3.4}
    expect: {checks: {factor_of_safety@stays: fail, factor_with_one_lost@stays: fail, boom_stress: fail, boom_buckling: fail}}
  - name: booms whose stays are left out
    vessel: sound_booms
    set: {mooring.holdings: []}
    expect: {verdict: incomplete, checks: {loads_are_carried: missing}}
  - name: a barge on two lines
    vessel: barge
    expect:
      verdict: pass
      no_doubts: true
      values:
        {F_wind_along: [5.625, 0.001], F_wind_across: [28.125, 0.001], S: [114, 0.001], F_form: [5.625, 0.001],
         F_friction: [0.32554, 0.0001], F_wave_across: [6.13125, 0.0001], F_x: [13.1084, 0.001], R@head: [85, 0.001],
         R@stern: [90, 0]}
      required: {loads_are_carried: [34.7692, 0.001], bollards: [390, 0.001], factor_of_safety@head: [3, 0]}
      checks: {bollards: pass, loads_are_carried: pass, loads_are_carried_with_one_lost: pass}
  - name: a line that is said to carry no more when the other is lost
    vessel: barge
    set: {mooring.holdings.0.tension_with_one_lost: 20}
    expect: {checks: {loads_are_carried: pass, loads_are_carried_with_one_lost: fail}}
  - name: a single line leaves nothing when it is lost
    vessel: barge
    set: {mooring.holdings: [{name: only, type: wire, breaking_load: 120, tension: 36, tension_with_one_lost: 36}]}
    expect: {checks: {factor_with_one_lost@only: pass, loads_are_carried_with_one_lost: fail}}
  - name: no tension is given for a lost line
    vessel: barge
    remove: [mooring.holdings.0.tension_with_one_lost]
    expect: {checks: {loads_are_carried_with_one_lost: missing}}
  - name: two barges abreast need more than these lines are said to carry
    vessel: barge
    set: {mooring.ships_abreast: 2, mooring.bollard_load: 380, mooring.current_speed: 0}
    expect: {values: {F_wind_across: [42.1875, 0.001], F_current: [0, 0]}, checks: {loads_are_carried: fail, bollards: fail}}
  - name: no shelter is known for four abreast
    vessel: barge
    set: {mooring.ships_abreast: 4}
    remove: [mooring.holdings.0.tension]
    expect: {verdict: incomplete, checks: {factor_of_safety@head: missing}}
  - name: chains and anchors
    vessel: barge
    set:
      mooring.holdings:
        - {name: a, type: chain_round_bend, breaking_load: 100, tension: 40}
        - {name: b, type: stockless_anchor, breaking_load: 70, tension: 40}
        - {name: c, type: drag_anchor, breaking_load: 170, tension: 40}
    expect:
      values: {R@a: [100, 0], R@b: [70, 0], R@c: [170, 0]}
      required: {factor_of_safety@a: [4, 0], factor_of_safety@b: [1.5, 0], factor_of_safety@c: [2, 0], bollards: [390, 0.001]}
  - name: declared forces under those of the weather, each of which would reverse the pass
    vessel: barge
    set:
      {mooring.holdings.1.tension: 2, mooring.holdings.1.breaking_load: 40, mooring.holdings.1.tension_with_one_lost: 4,
       mooring.frontal_area: 60, mooring.current_speed: 3, mooring.wave_height: 2, mooring.wind_force_along: 1,
       mooring.wind_force_across: 1, mooring.current_force: 1, mooring.wave_force_along: 1, mooring.wave_force_across: 1}
    expect:
      verdict: incomplete
      doubts:
        [wind_along_contradicted, wind_across_contradicted, current_force_contradicted, waves_along_contradicted,
         waves_across_contradicted]
  - name: a wetted area far under what the volume gives
    vessel: barge
    set: {mooring.wetted_area: 20.5, mooring.holdings.1.tension: 14.75}
    expect: {verdict: incomplete, doubts: [wetted_area_contradicted]}
  - name: weather and sizes just past what can be believed
    vessel: barge
    set:
      {hull: {length: 29, beam: 7.2}, mooring.wind_speed: 7.9, mooring.drag_coefficient: 0.24, mooring.current_speed: 0.095,
       mooring.wave_height: 0.048, mooring.side_area: 2.9, mooring.frontal_area: 0.72, mooring.draught: 0.039,
       mooring.volume: 4.1, mooring.wetted_area: 19.5, mooring.holdings.0.breaking_load: 510, mooring.bollard_load: 15500,
       mooring.wind_force_across: 0.115}
    expect:
      doubts:
        [wind_too_light, drag_coefficient_too_low, current_too_slow, waves_too_low, side_area_too_small,
         frontal_area_too_small, moored_length_too_short, moored_breadth_too_small, moored_draught_too_small,
         moored_volume_unlike_size, wetted_area_too_small, wind_force_too_small, tension_too_small@head, bollard_too_strong]
  - name: weather and sizes just within it
    vessel: barge
    set:
      {hull: {length: 28, beam: 7}, mooring.wind_speed: 8.1, mooring.drag_coefficient: 0.26, mooring.current_speed: 0.105,
       mooring.wave_height: 0.052, mooring.side_area: 3.1, mooring.frontal_area: 0.78, mooring.draught: 0.041,
       mooring.volume: 4.1, mooring.wetted_area: 20.5, mooring.holdings.0.breaking_load: 490, mooring.bollard_load: 14500,
       mooring.wind_force_across: 0.125, mooring.wind_force_along: 0.031}
    expect: {no_doubts: true}
  - name: a volume and a force just too small
    vessel: barge
    set: {mooring.volume: 9.5, mooring.wind_force_along: 0.029}
    expect: {doubts: [moored_volume_unlike_size, wind_force_too_small]}
  - name: a volume just large enough
    vessel: barge
    set: {mooring.volume: 10.5}
    expect: {no_doubts: true}
  - name: a boom just past what can be believed
    vessel: sound_booms
    set:
      mooring.booms:
        {spacing: 61, lever: 4.1, span: 0.58, load: 13, area: 2100, inertia: 220000, least_inertia: 1000, fibre: 100,
         modulus: 210000, yield_strength: 2150}
    expect:
      doubts:
        [booms_too_far_apart, boom_lever_too_short, boom_section_impossible, boom_area_too_large, boom_too_short,
         boom_lighter_than_itself, boom_material_impossible]
  - name: a boom just within it
    vessel: sound_booms
    set:
      mooring.booms:
        {spacing: 59, lever: 4.4, span: 0.62, load: 13.5, area: 1950, inertia: 190000, least_inertia: 1000, fibre: 100,
         modulus: 225000, yield_strength: 2200}
    expect: {no_doubts: true}
  - name: a modulus over any steel's
    vessel: sound_booms
    set: {mooring.booms.modulus: 240000}
    expect: {doubts: [boom_material_impossible]}
