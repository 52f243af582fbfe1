# The declared speed, against the installed power. A low figure buys thin plating.
# A pack that includes this defines `m_craft`, the loaded mass, and the flags `structure_assessed`
# and `is_motor_craft`.
library: design-speed
title: Plausibility of the design speed
report: never

values:
  power_ratio:
    title: Installed power for each cubic metre displaced
    formula: first_given(propulsion.engines, 1) * propulsion.power_each / (m_craft / 1025)
    unit: kW/m³
    evidence: mathematics
  froude_attainable:
    title: Froude number that the power gives, by P = 64 Fn³ ∇, which holds up to 0.8
    formula: (power_ratio / 64) ** (1 / 3)
    empirical: true
    evidence: single-source
  V_attainable:
    title: Speed that the power gives; past a Froude number of 0.8, by Crouch's formula for a heavy cruiser
    formula: >-
      0.78 * 150 * sqrt(power_ratio / 1025) if froude_attainable > 0.8
      else froude_attainable * sqrt(9.81 * hull.length_waterline) * 3600 / 1852
    unit: kn
    evidence: single-source

checks:
  speed_under_power:
    kind: doubt
    title: Top speed, against the installed power
    # A tug has the power of a semi-displacement boat, and is held to far less of the estimate.
    when: structure_assessed and froude_attainable > (0.6 if is_motor_craft else 0.8)
    require: >-
      (propulsion.speed if is_motor_craft else first_given(propulsion.speed, 0))
      >= (0.65 if froude_attainable > 0.8 else 0.4) * V_attainable
    about: [propulsion.speed, propulsion.power_each]
    message: >-
      Engines of {propulsion.power_each} would drive {m_craft} at about {V_attainable}, but the top
      speed is {propulsion.speed}
  speed_unlikely:
    kind: doubt
    title: Top speed
    when: structure_assessed and is_motor_craft and not claimed(propulsion.type in ('none', 'oars'))
    require: >-
      propulsion.speed >= max(2, 0.7 * greatest_given(published.speed, tests.speed, 0))
      or propulsion.speed == 0 and not given(propulsion.type, propulsion.power_each, published.speed, tests.speed)
    about: propulsion.speed
    message: "{propulsion.speed} is under a walking pace, or far under the speed that is published or measured"

limits:
  speed:
    title: Top speed
    when: structure_assessed and is_motor_craft
    vary: propulsion.speed
    direction: at_most
    range: [propulsion.speed / 3, 3 * propulsion.speed]
    resolution: 0.1
