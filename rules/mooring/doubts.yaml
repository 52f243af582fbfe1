checks:
  wind_too_light:
    kind: doubt
    title: Design wind speed
    require: mooring.wind_speed >= 8
    message: "{mooring.wind_speed} is no more than a moderate breeze"
  drag_coefficient_too_low:
    kind: doubt
    title: Drag coefficient in wind
    require: mooring.drag_coefficient >= 0.25
    message: "{mooring.drag_coefficient} is under that of a car"
  current_too_slow:
    kind: doubt
    title: Design speed of the current
    require: mooring.current_speed == 0 or mooring.current_speed >= 0.1
    message: "{mooring.current_speed} is all but still water; give 0 if it is"
  waves_too_low:
    kind: doubt
    title: Significant wave height
    require: mooring.wave_height == 0 or mooring.wave_height >= 0.05
    message: "{mooring.wave_height} is a ripple; give 0 if there are no waves"
  side_area_too_small:
    kind: doubt
    title: Side area
    require: mooring.side_area / first_given(mooring.length, hull.length) >= 0.15
    about: mooring.side_area
    message: "{mooring.side_area} is a strip under 15 cm high"
  frontal_area_too_small:
    kind: doubt
    title: Frontal area
    require: mooring.frontal_area / first_given(mooring.breadth, hull.beam) >= 0.15
    about: mooring.frontal_area
    message: "{mooring.frontal_area} is a strip under 15 cm high"
  moored_length_too_short:
    kind: doubt
    title: Length of all that is moored
    require: mooring.length >= 0.7 * hull.length
    message: "{mooring.length}, though the hull alone is {hull.length} long"
  moored_breadth_too_small:
    kind: doubt
    title: Breadth of all that is moored
    require: mooring.breadth >= 0.7 * hull.beam
    message: "{mooring.breadth}, though the hull alone is {hull.beam} wide"
  moored_draught_too_small:
    kind: doubt
    title: Draught of what is moored
    require: mooring.draught >= greatest_given(hull.draught, mooring.length / 500)
    message: "{mooring.draught} is too little for what is moored"
  moored_volume_unlike_size:
    kind: doubt
    title: Displaced volume
    require: 0.1 <= mooring.volume / (mooring.length * mooring.breadth * mooring.draught) <= 1.02
    about: mooring.volume
    message: "{mooring.volume} in a box of {mooring.length * mooring.breadth * mooring.draught}"
  wetted_area_too_small:
    kind: doubt
    title: Wetted area
    require: mooring.wetted_area >= 0.2 * mooring.length * mooring.breadth
    message: "{mooring.wetted_area} under a plan of {mooring.length * mooring.breadth}"
  wind_force_too_small:
    kind: doubt
    title: Force of the wind
    note: A moderate breeze presses on a strip 15 cm high with more than this.
    require: >-
      mooring.wind_force_across / first_given(mooring.length, hull.length) >= 0.006
      and mooring.wind_force_along / first_given(mooring.breadth, hull.beam) >= 0.006
    about: [mooring.wind_force_across, mooring.wind_force_along]
    message: the declared force is under that of a moderate breeze on a low pontoon
  tension_too_small:
    kind: doubt
    title: Tension
    for_each: holding
    require: holding.breaking_load <= 25 * T
    about: [holding.breaking_load, holding.tension]
    message: "a breaking load of {holding.breaking_load} is far over the tension of {T}"
  bollard_too_strong:
    kind: doubt
    title: Load that a bollard takes
    require: mooring.bollard_load <= 30 * max(h.breaking_load for h in each(holding))
    about: mooring.bollard_load
    message: "{mooring.bollard_load} is over thirty times the strongest line"
  booms_too_far_apart:
    kind: doubt
    title: Distance between the booms
    require: mooring.booms.spacing <= first_given(hull.length, mooring.length)
    message: "{mooring.booms.spacing} is more than the length of what they hold"
  boom_lever_too_short:
    kind: doubt
    title: Lever of the force along the bank
    require: mooring.booms.lever >= 0.1 * first_given(mooring.breadth, hull.beam)
    message: "{mooring.booms.lever} is far short of the middle of what is moored"
  boom_section_impossible:
    kind: doubt
    title: Second moment of the boom's section
    note: No section has more than its whole area at the furthest fibre.
    require: >-
      mooring.booms.inertia / mooring.booms.area / mooring.booms.fibre ** 2 <= 0.01
      and mooring.booms.least_inertia <= mooring.booms.inertia
    about: [mooring.booms.inertia, mooring.booms.least_inertia, mooring.booms.fibre]
    message: "{mooring.booms.inertia} does not fit the section's area, depth and weaker axis"
  boom_area_too_large:
    kind: doubt
    title: Area of the boom's section
    require: mooring.booms.area / mooring.booms.fibre ** 2 <= 0.2
    about: mooring.booms.area
    message: "{mooring.booms.area} in a section that reaches {mooring.booms.fibre} from its axis"
  boom_too_short:
    kind: doubt
    title: Length of a boom
    require: mooring.booms.span / mooring.booms.fibre >= 0.006
    about: mooring.booms.span
    message: "{mooring.booms.span} is under three times its depth"
  boom_lighter_than_itself:
    kind: doubt
    title: Load on a boom
    note: Steel weighs 0.0077 kN a metre for each cm², and aluminium and wood weigh less in step with their modulus.
    require: mooring.booms.load / mooring.booms.area / mooring.booms.modulus >= 3e-8
    about: mooring.booms.load
    message: "{mooring.booms.load} is less than the boom's own weight"
  boom_material_impossible:
    kind: doubt
    title: Strength of the boom's material
    require: mooring.booms.modulus <= 230000 and mooring.booms.yield_strength / mooring.booms.modulus <= 0.01
    about: [mooring.booms.yield_strength, mooring.booms.modulus]
    message: "no metal has a modulus of {mooring.booms.modulus} and yields at {mooring.booms.yield_strength}"
