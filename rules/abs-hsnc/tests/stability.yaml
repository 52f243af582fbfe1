source: >-
  Closed forms. GZ is a triangle that peaks at 1 m at 40° and vanishes at 80°, so it rises 0.025 m a
  degree and encloses 40 m·deg.

vessels:
  triangle:
    set:
      assess.abs-hsnc: {scope: stability, wind_speed: 40, turning_radius: 1000}
      hull: {type: monohull, length: 20}
      propulsion.speed: 20 m/s
      conditions.it: {mass: 31200, vcg: 2.5, draught: 1, windage_area: 50, windage_lever: 2, gz: [[0, 0], [40, 1], [80, 0], [90, -0.25]]}

cases:
  - name: arms of 0.1 cos² θ and 0.08155 cos θ
    vessel: triangle
    expect:
      verdict: pass
      values: {HA_wind@it: [0.1, 0.000001], theta_wind@it: [3.9807, 0.0005], theta_turn@it: [3.2567, 0.0005], A_total@it: [40, 0.0001]}
      checks:
        {scope_conditions: pass, wind_heel@it: pass, wind_lever@it: pass, wind_energy@it: pass, turn_heel@it: pass,
         turn_lever@it: pass, turn_energy@it: pass}
  - name: a gale and a tight turn
    vessel: triangle
    set: {assess.abs-hsnc.wind_speed: 120, assess.abs-hsnc.turning_radius: 100}
    expect:
      checks: {wind_heel@it: fail, wind_lever@it: fail, wind_energy@it: fail, turn_heel@it: fail, turn_lever@it: fail, turn_energy@it: fail}
  - name: no wind speed and no radius
    vessel: triangle
    remove: [assess.abs-hsnc.wind_speed, assess.abs-hsnc.turning_radius]
    expect:
      checks:
        {wind_heel@it: missing, wind_lever@it: missing, wind_energy@it: missing, turn_heel@it: missing, turn_lever@it: missing,
         turn_energy@it: missing}
  - name: a curve that stops short cannot show the whole area
    vessel: triangle
    set: {conditions.it.gz: [[0, 0], [40, 1], [50, 0.75]]}
    expect: {verdict: incomplete, checks: {wind_energy@it: pass, turn_energy@it: missing}}
  - name: a list of 8° is added to, whichever side the curve is for
    vessel: triangle
    set: {conditions.it.gz: [[0, 0.2], [40, 1.2], [80, 0.1], [90, -0.25]]}
    expect: {checks: {wind_heel@it: fail}}
  - name: early flooding is pointed out
    vessel: triangle
    set: {conditions.it.downflooding_angle: 30}
    expect: {warnings: [floods_within_range]}
  - name: no conditions is not a pass, however good the structure
    vessel: stout
    remove: [conditions]
    expect: {verdict: incomplete, checks: {scope_conditions: missing}}
  - name: nor is an empty list of them
    vessel: stout
    set: {conditions: {}}
    expect: {verdict: fail, checks: {scope_conditions: fail}}
  - name: structure alone must be asked for, and is then flagged
    vessel: stout
    remove: [conditions]
    set: {assess.abs-hsnc.scope: structure}
    expect: {verdict: pass, warnings: [partial_scope]}
