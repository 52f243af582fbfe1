source: >-
  Bašić 2024, 4.3 to 4.6; models of the Delft Systematic Yacht Hull Series (4TU.ResearchData),
  recomputed; and a calculation apart from the pack, with the tables as matrices. The keelboat's
  foils and engine are assumed, and its keel's volume and centre were fitted to the printed results.
vessels:
  bare:
    set:
      assess:
        powering:
          {method: delft, loaded_mass: 1457.8039, waterplane_area: 6.776, prismatic_coefficient: 0.546,
           lcb_from_bow: 2.856, lcf_from_bow: 2.848, viscosity: 1.18831, keel_volume: 0, midship_coefficient: 0.72}
      water_density: 1025.9
      powering.foils: []
      hull: {type: monohull, length_waterline: 5.467, beam_waterline: 1.838, draught: 0.364}
  keelboat:
    vessel: bare
    remove: [assess.powering.method]
    set:
      assess.powering.loaded_mass: 1497.16153
      assess.powering.keel_volume: 0.038364
      assess.powering.keel_centre: 0.476
      assess.powering.efficiency: 0.45
      assess.powering.power_reserve: 20
      hull.draught_max: 1.122
      hull.length: 6
      hull.beam: 2.3
      sails.area: 20
      propulsion: {type: outboard, engines: 1, power_each: 3, speed: 5.5}
      powering.foils:
        - {name: keel, wetted_area: 0.9, chord: 0.55, thickness_ratio: 0.15}
        - {name: rudder, wetted_area: 0.45, chord: 0.25, thickness_ratio: 0.12}
  delft-model-1:
    set:
      assess:
        powering:
          {method: delft, loaded_mass: 37.5759864, waterplane_area: 0.558566, prismatic_coefficient: 0.56441,
           lcb_from_bow: 0.83664, lcf_from_bow: 0.85328, viscosity: 1.08, keel_volume: 0, wetted_area: 0.642534}
      water_density: 999
      powering.foils: []
      hull: {type: monohull, length_waterline: 1.6, beam_waterline: 0.5072, draught: 0.12704}
  delft-model-25:
    set:
      assess:
        powering:
          {method: delft, loaded_mass: 36.947016, waterplane_area: 0.67132, prismatic_coefficient: 0.5484,
           lcb_from_bow: 1.0398, lcf_from_bow: 1.1108, viscosity: 1.08, keel_volume: 0, wetted_area: 0.75436}
      water_density: 999
      powering.foils: []
      hull: {type: monohull, length_waterline: 2.0, beam_waterline: 0.5, draught: 0.0928}
  middling:
    vessel: bare
    set:
      {hull.beam_waterline: 1.562, hull.draught: 0.3124, assess.powering.loaded_mass: 1007.5,
       assess.powering.lcb_from_bow: 2.8975, assess.powering.lcf_from_bow: 3.0069,
       assess.powering.prismatic_coefficient: 0.56, assess.powering.midship_coefficient: 0.7,
       assess.powering.waterplane_area: 5.9282}
cases:
  - name: the bare hull of Bašić 2024 at Fn 0.2, recomputed
    vessel: bare
    set: {propulsion.speed: 2.847085796}
    expect: {values: {R_f: [28.8, 0.3], R_r: [7.0, 1], S_c: [7.62, 0.02]}}
  - name: the bare hull of Bašić 2024 at Fn 0.3, recomputed
    vessel: bare
    set: {propulsion.speed: 4.270628695}
    expect: {values: {R_f: [60.3, 0.3], R_r: [42.3, 1], S_c: [7.62, 0.02]}}
  - name: the bare hull of Bašić 2024 at Fn 0.4, recomputed
    vessel: bare
    set: {propulsion.speed: 5.694171593}
    expect: {values: {R_f: [101.8, 0.3], R_r: [295.2, 1], S_c: [7.62, 0.02]}}
  - name: the bare hull of Bašić 2024 at Fn 0.5, recomputed
    vessel: bare
    set: {propulsion.speed: 7.117714491}
    expect: {values: {R_f: [153.1, 0.3], R_r: [1174.2, 1], S_c: [7.62, 0.02]}}
  - name: its printed wetted area at 10°
    vessel: bare
    set: {assess.powering.heel: 10, assess.powering.wetted_area: 7.628}
    expect: {values: {S_heeled: [7.5622, 0.001]}}
  - name: its printed wetted area at 20°
    vessel: bare
    set: {assess.powering.heel: 20, assess.powering.wetted_area: 7.628}
    expect: {values: {S_heeled: [7.3893, 0.001]}}
  - name: its printed wetted area at 30°
    vessel: bare
    set: {assess.powering.heel: 30, assess.powering.wetted_area: 7.628}
    expect: {values: {S_heeled: [7.206, 0.001]}}
  - name: what 20° adds at Fn 0.3, recomputed
    vessel: bare
    set: {propulsion.speed: 4.270628695, assess.powering.heel: 20}
    expect: {values: {R_heel: [2.76, 0.1]}}
  - name: what 20° adds at Fn 0.4, recomputed
    vessel: bare
    set: {propulsion.speed: 5.694171593, assess.powering.heel: 20}
    expect: {values: {R_heel: [19.49, 0.1]}}
  - name: what 20° adds at Fn 0.5, recomputed
    vessel: bare
    set: {propulsion.speed: 7.117714491, assess.powering.heel: 20}
    expect: {values: {R_heel: [23.33, 0.1]}}
  - name: what 30° adds at Fn 0.3, recomputed
    vessel: bare
    set: {propulsion.speed: 4.270628695, assess.powering.heel: 30}
    expect: {values: {R_heel: [5.51, 0.2]}}
  - name: what 30° adds at Fn 0.4, recomputed
    vessel: bare
    set: {propulsion.speed: 5.694171593, assess.powering.heel: 30}
    expect: {values: {R_heel: [38.93, 0.2]}}
  - name: what 30° adds at Fn 0.5, recomputed
    vessel: bare
    set: {propulsion.speed: 7.117714491, assess.powering.heel: 30}
    expect: {values: {R_heel: [46.6, 0.2]}}
  - name: its keel at Fn 0.3, as printed
    vessel: keelboat
    set: {propulsion.speed: 4.270628695, assess.powering.heel: 20}
    expect: {values: {R_k: [2.7291, 0.02], form_factor@keel: [1.33, 0.001], C_h: [0.5498, 0.002]}}
  - name: its keel at Fn 0.4, as printed
    vessel: keelboat
    set: {propulsion.speed: 5.694171593, assess.powering.heel: 20}
    expect: {values: {R_k: [18.595, 0.02], form_factor@keel: [1.33, 0.001], C_h: [0.5498, 0.002], R_keel_heel: [11.8553, 0.05]}}
  - name: its keel at Fn 0.5, as printed
    vessel: keelboat
    set: {propulsion.speed: 7.117714491, assess.powering.heel: 20}
    expect: {values: {R_k: [60.8187, 0.02], form_factor@keel: [1.33, 0.001], C_h: [0.5498, 0.002]}}
  - name: its keel at Fn 0.6, where 626 N is printed from a mistyped coefficient
    vessel: keelboat
    set: {propulsion.speed: 8.541257389}
    expect: {values: {R_k: [71.5, 0.05]}}
  - name: model 1 of the series at 1.189 m/s; 3.019 N was measured
    vessel: delft-model-1
    set: {propulsion.speed: 1.189 m/s}
    expect: {values: {R: [3.112, 0.05]}}
  - name: model 1 of the series at 1.585 m/s; 9.793 N was measured
    vessel: delft-model-1
    set: {propulsion.speed: 1.585 m/s}
    expect: {values: {R: [10.454, 0.05]}}
  - name: model 1 of the series at 1.981 m/s; 32.703 N was measured
    vessel: delft-model-1
    set: {propulsion.speed: 1.981 m/s}
    expect: {values: {R: [34.586, 0.05]}}
  - name: model 25 of the series at 1.387 m/s; 4.152 N was measured
    vessel: delft-model-25
    set: {propulsion.speed: 1.387 m/s}
    expect: {values: {R: [4.196, 0.05]}}
  - name: model 25 of the series at 1.783 m/s; 10.667 N was measured
    vessel: delft-model-25
    set: {propulsion.speed: 1.783 m/s}
    expect: {values: {R: [10.933, 0.05]}}
  - name: model 25 of the series at 2.215 m/s; 25.87 N was measured
    vessel: delft-model-25
    set: {propulsion.speed: 2.215 m/s}
    expect: {values: {R: [26.492, 0.05]}}
  - name: every part at Fn 0.1 and 7°
    vessel: keelboat
    set: {propulsion.speed: 1.423542898, assess.powering.heel: 7}
    expect:
      values:
        {R_f: [8.236663, 0.0001], R_r: [0.0, 0.0001], R_v: [3.126743, 0.0001], R_k: [0.0, 0.0001],
         R: [11.36341, 0.0001], S_heeled: [7.607825, 0.0001], R_heel: [0.0, 0.0001], R_keel_heel: [0.2599679, 0.0001],
         R_heeled: [11.59647, 0.0001]}
  - name: every part at Fn 0.15 and 7°
    vessel: keelboat
    set: {propulsion.speed: 2.135314347, assess.powering.heel: 7}
    expect:
      values:
        {R_f: [17.1254, 0.0001], R_r: [1.382301, 0.0001], R_v: [6.358877, 0.0001], R_k: [0.0, 0.0001],
         R: [24.86657, 0.0001], S_heeled: [7.607825, 0.0001], R_heel: [0.0, 0.0001], R_keel_heel: [0.5849278, 0.0001],
         R_heeled: [25.39555, 0.0001]}
  - name: every part at Fn 0.2 and 7°
    vessel: keelboat
    set: {propulsion.speed: 2.847085796, assess.powering.heel: 7}
    expect:
      values:
        {R_f: [28.83915, 0.0001], R_r: [7.036356, 0.0001], R_v: [10.55396, 0.0001], R_k: [-0.01514308, 0.0001],
         R: [46.41433, 0.0001], S_heeled: [7.607825, 0.0001], R_heel: [0.0, 0.0001], R_keel_heel: [1.039872, 0.0001],
         R_heeled: [47.35998, 0.0001]}
  - name: every part at Fn 0.25 and 7°
    vessel: keelboat
    set: {propulsion.speed: 3.558857245, assess.powering.heel: 7}
    expect:
      values:
        {R_f: [43.24901, 0.0001], R_r: [19.34732, 0.0001], R_v: [15.65951, 0.0001], R_k: [1.746757, 0.0001],
         R: [80.0026, 0.0002], S_heeled: [7.607825, 0.0001], R_heel: [-0.02839931, 0.0001],
         R_keel_heel: [1.624799, 0.0001], R_heeled: [81.45771, 0.0002]}
  - name: every part at Fn 0.3 and 12°
    vessel: keelboat
    set: {propulsion.speed: 4.270628695, assess.powering.heel: 12}
    expect:
      values:
        {R_f: [60.26155, 0.0001], R_r: [42.27937, 0.0001], R_v: [21.63793, 0.0001], R_k: [2.730233, 0.0001],
         R: [126.9091, 0.0003], S_heeled: [7.537772, 0.0001], R_heel: [1.160704, 0.0001],
         R_keel_heel: [4.010933, 0.0001], R_heeled: [131.3308, 0.0003]}
  - name: every part at Fn 0.35 and 17°
    vessel: keelboat
    set: {propulsion.speed: 4.982400144, assess.powering.heel: 17}
    expect:
      values:
        {R_f: [79.80419, 0.0002], R_r: [102.332, 0.0002], R_v: [28.46026, 0.0001], R_k: [6.796997, 0.0001],
         R: [217.3935, 0.0004], S_heeled: [7.453931, 0.0001], R_heel: [7.301171, 0.0001],
         R_keel_heel: [7.734045, 0.0001], R_heeled: [230.5589, 0.0005]}
  - name: every part at Fn 0.4 and 22°
    vessel: keelboat
    set: {propulsion.speed: 5.694171593, assess.powering.heel: 22}
    expect:
      values:
        {R_f: [101.818, 0.0002], R_r: [295.1759, 0.0006], R_v: [36.10314, 0.0001], R_k: [18.59658, 0.0001],
         R: [451.6937, 0.0009], S_heeled: [7.357296, 0.0001], R_heel: [22.97723, 0.0001],
         R_keel_heel: [13.07267, 0.0001], R_heeled: [484.069, 0.001]}
  - name: every part at Fn 0.45 and 27°
    vessel: keelboat
    set: {propulsion.speed: 6.405943042, assess.powering.heel: 27}
    expect:
      values:
        {R_f: [126.2537, 0.0003], R_r: [664.0001, 0.001], R_v: [44.54715, 0.0001], R_k: [29.89672, 0.0001],
         R: [864.6976, 0.002], S_heeled: [7.265489, 0.0001], R_heel: [44.38479, 0.0001],
         R_keel_heel: [20.30535, 0.0001], R_heeled: [923.3127, 0.002]}
  - name: every part at Fn 0.5 and 32°
    vessel: keelboat
    set: {propulsion.speed: 7.117714491, assess.powering.heel: 32}
    expect:
      values:
        {R_f: [153.0688, 0.0003], R_r: [1174.232, 0.002], R_v: [53.77569, 0.0001], R_k: [60.81533, 0.0001],
         R: [1441.892, 0.003], S_heeled: [7.184105, 0.0001], R_heel: [51.99819, 0.0001],
         R_keel_heel: [29.71062, 0.0001], R_heeled: [1514.603, 0.003]}
  - name: every part at Fn 0.55 and 34°
    vessel: keelboat
    set: {propulsion.speed: 7.82948594, assess.powering.heel: 34}
    expect:
      values:
        {R_f: [182.2266, 0.0004], R_r: [1619.825, 0.003], R_v: [63.77437, 0.0001], R_k: [82.9427, 0.0002],
         R: [1948.769, 0.004], S_heeled: [7.157559, 0.0001], R_heel: [100.5798, 0.0002],
         R_keel_heel: [38.19671, 0.0001], R_heeled: [2076.2, 0.004]}
  - name: every part at Fn 0.6 and 20°
    vessel: keelboat
    set: {propulsion.speed: 8.541257389, assess.powering.heel: 20}
    expect:
      values:
        {R_f: [213.6943, 0.0004], R_r: [1844.929, 0.004], R_v: [74.53049, 0.0001], R_k: [71.51879, 0.0001],
         R: [2204.672, 0.004]}
  - name: an auxiliary engine that is enough
    vessel: keelboat
    expect:
      verdict: pass
      checks: {speed_attainable: pass, speed_not_understated: not_applicable}
      values: {V_top: [5.708, 0.01], resistance_method: delft}
      no_doubts: true
      warnings: [delft_may_be_low]
  - name: one that is not
    vessel: keelboat
    set: {propulsion.speed: 6.5}
    expect: {checks: {speed_attainable: fail}}
  - name: no verdict past Fn 0.6
    vessel: keelboat
    set: {propulsion.speed: 8.825965969}
    expect: {checks: {speed_attainable: missing}}
  - name: no foils listed
    vessel: keelboat
    remove: [powering.foils]
    expect: {missing: {speed_attainable: [/powering/foils]}}
  - name: a hull at every least ratio of the series
    vessel: bare
    set:
      {hull.beam_waterline: 1.9827, hull.draught: 0.79801, assess.powering.loaded_mass: 1990.3,
       assess.powering.lcb_from_bow: 2.7346, assess.powering.lcf_from_bow: 2.8329,
       assess.powering.prismatic_coefficient: 0.5252, assess.powering.midship_coefficient: 0.6525,
       assess.powering.waterplane_area: 5.9387}
    expect: {values: {delft_holds: true}}
  - name: just past the least length over beam
    vessel: middling
    set: {hull.beam_waterline: 2.0228, hull.draught: 0.40456}
    expect: {values: {delft_holds: null}}
  - name: just past the least beam over draught
    vessel: middling
    set: {hull.draught: 0.64137}
    expect: {values: {delft_holds: null}}
  - name: just past the least slenderness
    vessel: middling
    set: {assess.powering.loaded_mass: 2113.4, assess.powering.waterplane_area: 9.714}
    expect: {values: {delft_holds: null}}
  - name: just past the least centre of buoyancy
    vessel: middling
    set: {assess.powering.lcb_from_bow: 2.728}
    expect: {values: {delft_holds: null}}
  - name: just past the least centre of the waterplane
    vessel: middling
    set: {assess.powering.lcf_from_bow: 2.8309}
    expect: {values: {delft_holds: null}}
  - name: just past the least prismatic coefficient
    vessel: middling
    set: {assess.powering.prismatic_coefficient: 0.5148}
    expect: {values: {delft_holds: null}}
  - name: just past the least midship coefficient
    vessel: middling
    set: {assess.powering.midship_coefficient: 0.6395}
    expect: {values: {delft_holds: null}}
  - name: just past the least waterplane area
    vessel: middling
    set: {assess.powering.waterplane_area: 3.6974}
    expect: {values: {delft_holds: null}}
  - name: a hull at every greatest ratio of the series
    vessel: bare
    set:
      {hull.beam_waterline: 1.1044, hull.draught: 0.057565, assess.powering.loaded_mass: 281.31,
       assess.powering.lcb_from_bow: 3.1773, assess.powering.lcf_from_bow: 3.2477,
       assess.powering.prismatic_coefficient: 0.594, assess.powering.midship_coefficient: 0.7722,
       assess.powering.waterplane_area: 5.2942}
    expect: {values: {delft_holds: true}}
  - name: just past the greatest length over beam
    vessel: middling
    set: {hull.beam_waterline: 1.0826, hull.draught: 0.21651}
    expect: {values: {delft_holds: null}}
  - name: just past the greatest beam over draught
    vessel: middling
    set: {hull.draught: 0.079801}
    expect: {values: {delft_holds: null}}
  - name: just past the greatest slenderness
    vessel: middling
    set: {assess.powering.loaded_mass: 264.93, assess.powering.waterplane_area: 2.4331}
    expect: {values: {delft_holds: null}}
  - name: just past the greatest centre of buoyancy
    vessel: middling
    set: {assess.powering.lcb_from_bow: 3.1863}
    expect: {values: {delft_holds: null}}
  - name: just past the greatest centre of the waterplane
    vessel: middling
    set: {assess.powering.lcf_from_bow: 3.2581}
    expect: {values: {delft_holds: null}}
  - name: just past the greatest prismatic coefficient
    vessel: middling
    set: {assess.powering.prismatic_coefficient: 0.606}
    expect: {values: {delft_holds: null}}
  - name: just past the greatest midship coefficient
    vessel: middling
    set: {assess.powering.midship_coefficient: 0.7878}
    expect: {values: {delft_holds: null}}
  - name: just past the greatest waterplane area
    vessel: middling
    set: {assess.powering.waterplane_area: 12.644}
    expect: {values: {delft_holds: null}}
