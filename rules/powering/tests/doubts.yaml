source: >-
  Each bound is approached from both sides, by arithmetic apart from the pack.
vessels:
  unsolved:
    vessel: motor-cruiser-powering
    remove:
      - assess.powering.range
      - assess.powering.fuel_economy
      - assess.powering.fuel_reserve
      - assess.powering.fuel_density
      - assess.powering.usable_fuel
    set: {assess.powering.method: curve}
  ranging:
    vessel: motor-cruiser-powering
    set: {assess.powering.method: curve}
  shaped:
    vessel: keelboat-from-hull
    set:
      assess: {powering: {efficiency: 0.5, power_reserve: 0, keel_volume: 0.2, keel_centre: 0.6}}
      propulsion.speed: 6.5
      powering.foils: [{name: keel, wetted_area: 3.5, chord: 1.4, thickness_ratio: 0.1}]
cases:
  - name: loaded_mass of 326.0 is doubted
    vessel: unsolved
    set: {assess.powering.loaded_mass: 326.0}
    expect: {checks: {loaded_mass_unlikely: missing}}
  - name: loaded_mass of 62600.0 is believed
    vessel: unsolved
    set: {assess.powering.loaded_mass: 62600.0}
    expect: {no_doubts: true}
  - name: loaded_mass of 66400.0 is doubted
    vessel: unsolved
    set: {assess.powering.loaded_mass: 66400.0}
    expect: {checks: {loaded_mass_unlikely: missing}}
  - name: length_waterline of 5.41 is believed
    vessel: unsolved
    set: {hull.length_waterline: 5.41}
    expect: {no_doubts: true}
  - name: length_waterline of 5.09 is doubted
    vessel: unsolved
    set: {hull.length_waterline: 5.09}
    expect: {checks: {waterline_length_unlikely: missing}}
  - name: length_waterline of 10.7 is believed
    vessel: unsolved
    set: {hull.length_waterline: 10.7}
    expect: {no_doubts: true}
  - name: length_waterline of 11.4 is doubted
    vessel: unsolved
    set: {hull.length_waterline: 11.4}
    expect: {checks: {waterline_length_unlikely: missing}}
  - name: lcg of 1.62 is believed
    vessel: unsolved
    set: {assess.powering.lcg: 1.62}
    expect: {no_doubts: true}
  - name: lcg of 1.53 is doubted
    vessel: unsolved
    set: {assess.powering.lcg: 1.53}
    expect: {checks: {lcg_unlikely: missing}}
  - name: lcg of 7.13 is believed
    vessel: unsolved
    set: {assess.powering.lcg: 7.13}
    expect: {no_doubts: true}
  - name: lcg of 7.57 is doubted
    vessel: unsolved
    set: {assess.powering.lcg: 7.57}
    expect: {checks: {lcg_unlikely: missing}}
  - name: vcg of 0.165 is believed
    vessel: stern-heavy
    set: {assess.powering.vcg: 0.165}
    expect: {no_doubts: true}
  - name: vcg of 0.155 is doubted
    vessel: stern-heavy
    set: {assess.powering.vcg: 0.155}
    expect: {checks: {vcg_unlikely: missing}}
  - name: vcg of 1.55 is believed
    vessel: stern-heavy
    set: {assess.powering.vcg: 1.55}
    expect: {no_doubts: true}
  - name: vcg of 1.65 is doubted
    vessel: stern-heavy
    set: {assess.powering.vcg: 1.65}
    expect: {checks: {vcg_unlikely: missing}}
  - name: frontal_area of 0.422 is believed
    vessel: unsolved
    set: {assess.powering.frontal_area: 0.422}
    expect: {no_doubts: true}
  - name: frontal_area of 0.397 is doubted
    vessel: unsolved
    set: {assess.powering.frontal_area: 0.397}
    expect: {checks: {frontal_area_unlikely: missing}}
  - name: frontal_area of 19.6 is believed
    vessel: unsolved
    set: {assess.powering.frontal_area: 19.6}
    expect: {no_doubts: true}
  - name: frontal_area of 20.8 is doubted
    vessel: unsolved
    set: {assess.powering.frontal_area: 20.8}
    expect: {checks: {frontal_area_unlikely: missing}}
  - name: chine_beam of 1.48 is believed
    vessel: motor-cruiser-powering
    set: {assess.powering.chine_beam: 1.48}
    expect: {no_doubts: true}
  - name: chine_beam of 1.4 is doubted
    vessel: motor-cruiser-powering
    set: {assess.powering.chine_beam: 1.4}
    expect: {checks: {chine_beam_unlikely: missing}}
  - name: chine_beam of 3.14 is believed
    vessel: motor-cruiser-powering
    set: {assess.powering.chine_beam: 3.14}
    expect: {no_doubts: true}
  - name: chine_beam of 3.33 is doubted
    vessel: motor-cruiser-powering
    set: {assess.powering.chine_beam: 3.33}
    expect: {checks: {chine_beam_unlikely: missing}}
  - name: deadrise of 0.618 is believed
    vessel: motor-cruiser-powering
    set: {hull.deadrise: 0.618}
    expect: {no_doubts: true}
  - name: deadrise of 0.582 is doubted
    vessel: motor-cruiser-powering
    set: {hull.deadrise: 0.582}
    expect: {checks: {deadrise_unlikely: missing}}
  - name: deadrise of 38.8 is believed
    vessel: motor-cruiser-powering
    set: {hull.deadrise: 38.8}
    expect: {no_doubts: true}
  - name: deadrise of 41.2 is doubted
    vessel: motor-cruiser-powering
    set: {hull.deadrise: 41.2}
    expect: {checks: {deadrise_unlikely: missing}}
  - name: thrust_angle of 0.412 is believed
    vessel: unsolved
    set: {assess.powering.thrust_angle: 0.412}
    expect: {no_doubts: true}
  - name: thrust_angle of 0.388 is doubted
    vessel: unsolved
    set: {assess.powering.thrust_angle: 0.388}
    expect: {checks: {thrust_angle_unlikely: missing}}
  - name: thrust_below_cg of -1.24 is believed
    vessel: unsolved
    set: {assess.powering.thrust_below_cg: -1.24}
    expect: {no_doubts: true}
  - name: thrust_below_cg of -1.32 is doubted
    vessel: unsolved
    set: {assess.powering.thrust_below_cg: -1.32}
    expect: {checks: {thrust_line_unlikely: missing}}
  - name: thrust_below_cg of 2.17 is believed
    vessel: unsolved
    set: {assess.powering.thrust_below_cg: 2.17}
    expect: {no_doubts: true}
  - name: thrust_below_cg of 2.31 is doubted
    vessel: unsolved
    set: {assess.powering.thrust_below_cg: 2.31}
    expect: {checks: {thrust_line_unlikely: missing}}
  - name: roughness of 0.00116 is believed
    vessel: unsolved
    set: {assess.powering.roughness: 0.00116}
    expect: {no_doubts: true}
  - name: roughness of 0.00124 is doubted
    vessel: unsolved
    set: {assess.powering.roughness: 0.00124}
    expect: {checks: {roughness_unlikely: missing}}
  - name: chine_length of 5.41 is believed
    vessel: unsolved
    set: {assess.powering.chine_length: 5.41}
    expect: {no_doubts: true}
  - name: chine_length of 5.09 is doubted
    vessel: unsolved
    set: {assess.powering.chine_length: 5.09}
    expect: {checks: {chine_length_unlikely: missing}}
  - name: chine_length of 10.7 is believed
    vessel: unsolved
    set: {assess.powering.chine_length: 10.7}
    expect: {no_doubts: true}
  - name: chine_length of 11.4 is doubted
    vessel: unsolved
    set: {assess.powering.chine_length: 11.4}
    expect: {checks: {chine_length_unlikely: missing}}
  - name: chine_area of 8.65 is believed
    vessel: unsolved
    set: {assess.powering.chine_area: 8.65}
    expect: {no_doubts: true}
  - name: chine_area of 8.15 is doubted
    vessel: unsolved
    set: {assess.powering.chine_area: 8.15}
    expect: {checks: {chine_area_unlikely: missing}}
  - name: chine_area of 32.6 is believed
    vessel: unsolved
    set: {assess.powering.chine_area: 32.6}
    expect: {no_doubts: true}
  - name: chine_area of 34.6 is doubted
    vessel: unsolved
    set: {assess.powering.chine_area: 34.6}
    expect: {checks: {chine_area_unlikely: missing}}
  - name: waterplane_area of 5.17 is believed
    vessel: bare
    set: {assess.powering.waterplane_area: 5.17}
    expect: {no_doubts: true}
  - name: waterplane_area of 4.87 is doubted
    vessel: bare
    set: {assess.powering.waterplane_area: 4.87}
    expect: {checks: {waterplane_area_unlikely: missing}}
  - name: waterplane_area of 9.75 is believed
    vessel: bare
    set: {assess.powering.waterplane_area: 9.75}
    expect: {no_doubts: true}
  - name: waterplane_area of 10.3 is doubted
    vessel: bare
    set: {assess.powering.waterplane_area: 10.3}
    expect: {checks: {waterplane_area_unlikely: missing}}
  - name: lcb_from_bow of 1.97 is believed
    vessel: bare
    set: {assess.powering.lcb_from_bow: 1.97}
    expect: {no_doubts: true}
  - name: lcb_from_bow of 1.86 is doubted
    vessel: bare
    set: {assess.powering.lcb_from_bow: 1.86}
    expect: {checks: {lcb_unlikely: missing}}
  - name: lcb_from_bow of 3.71 is believed
    vessel: bare
    set: {assess.powering.lcb_from_bow: 3.71}
    expect: {no_doubts: true}
  - name: lcb_from_bow of 3.94 is doubted
    vessel: bare
    set: {assess.powering.lcb_from_bow: 3.94}
    expect: {checks: {lcb_unlikely: missing}}
  - name: lcf_from_bow of 1.97 is believed
    vessel: bare
    set: {assess.powering.lcf_from_bow: 1.97}
    expect: {no_doubts: true}
  - name: lcf_from_bow of 1.86 is doubted
    vessel: bare
    set: {assess.powering.lcf_from_bow: 1.86}
    expect: {checks: {lcf_unlikely: missing}}
  - name: lcf_from_bow of 3.71 is believed
    vessel: bare
    set: {assess.powering.lcf_from_bow: 3.71}
    expect: {no_doubts: true}
  - name: lcf_from_bow of 3.94 is doubted
    vessel: bare
    set: {assess.powering.lcf_from_bow: 3.94}
    expect: {checks: {lcf_unlikely: missing}}
  - name: midship_coefficient of 0.666 is believed
    vessel: bare
    set: {assess.powering.midship_coefficient: 0.666}
    expect: {no_doubts: true}
  - name: midship_coefficient of 0.627 is doubted
    vessel: bare
    set: {assess.powering.midship_coefficient: 0.627}
    expect: {checks: {midship_coefficient_unlikely: missing}}
  - name: midship_coefficient of 0.767 is believed
    vessel: bare
    set: {assess.powering.midship_coefficient: 0.767}
    expect: {no_doubts: true}
  - name: midship_coefficient of 0.814 is doubted
    vessel: bare
    set: {assess.powering.midship_coefficient: 0.814}
    expect: {checks: {midship_coefficient_unlikely: missing}}
  - name: wetted_area of 6.29 is believed
    vessel: bare
    set: {assess.powering.wetted_area: 6.29}
    expect: {no_doubts: true}
  - name: wetted_area of 5.92 is doubted
    vessel: bare
    set: {assess.powering.wetted_area: 5.92}
    expect: {checks: {wetted_area_unlikely: missing}}
  - name: wetted_area of 9.25 is believed
    vessel: bare
    set: {assess.powering.wetted_area: 9.25}
    expect: {no_doubts: true}
  - name: wetted_area of 9.82 is doubted
    vessel: bare
    set: {assess.powering.wetted_area: 9.82}
    expect: {checks: {wetted_area_unlikely: missing}}
  - name: keel_volume of 0.00276 is doubted
    vessel: bare
    set: {assess.powering.keel_volume: 0.00276}
    expect: {checks: {keel_volume_unlikely: missing}}
  - name: keel_volume of 0.512 is doubted
    vessel: bare
    set: {assess.powering.keel_volume: 0.512}
    expect: {checks: {keel_volume_unlikely: missing}}
  - name: keel_centre of 0.117 is believed
    vessel: keelboat
    set: {assess.powering.keel_centre: 0.117}
    expect: {no_doubts: true}
  - name: keel_centre of 0.11 is doubted
    vessel: keelboat
    set: {assess.powering.keel_centre: 0.11}
    expect: {checks: {keel_centre_unlikely: missing}}
  - name: keel_centre of 0.735 is believed
    vessel: keelboat
    set: {assess.powering.keel_centre: 0.735}
    expect: {no_doubts: true}
  - name: keel_centre of 0.781 is doubted
    vessel: keelboat
    set: {assess.powering.keel_centre: 0.781}
    expect: {checks: {keel_centre_unlikely: missing}}
  - name: keel_volume of 0.202 is doubted
    vessel: keelboat
    set: {assess.powering.keel_volume: 0.202}
    expect: {checks: {keel_not_among_foils: missing}}
  - name: chord of 0.0424 is doubted
    vessel: keelboat
    set: {powering.foils.0.chord: 0.0424}
    expect: {checks: {foil_chord_unlikely@keel: missing}}
  - name: chord of 5.3 is believed
    vessel: keelboat
    set: {powering.foils.0.chord: 5.3}
    expect: {no_doubts: true}
  - name: chord of 5.63 is doubted
    vessel: keelboat
    set: {powering.foils.0.chord: 5.63}
    expect: {checks: {foil_chord_unlikely@keel: missing}}
  - name: wetted_area of 0.0619 is believed
    vessel: keelboat
    set: {powering.foils.0.wetted_area: 0.0619}
    expect: {no_doubts: true}
  - name: wetted_area of 0.0583 is doubted
    vessel: keelboat
    set: {powering.foils.0.wetted_area: 0.0583}
    expect: {checks: {foil_area_unlikely@keel: missing}}
  - name: wetted_area of 2.62 is believed
    vessel: keelboat
    set: {powering.foils.0.wetted_area: 2.62}
    expect: {no_doubts: true}
  - name: wetted_area of 2.79 is doubted
    vessel: keelboat
    set: {powering.foils.0.wetted_area: 2.79}
    expect: {checks: {foil_area_unlikely@keel: missing}}
  - name: thickness_ratio of 0.00515 is believed
    vessel: keelboat
    set: {powering.foils.0.thickness_ratio: 0.00515}
    expect: {no_doubts: true}
  - name: thickness_ratio of 0.00485 is doubted
    vessel: keelboat
    set: {powering.foils.0.thickness_ratio: 0.00485}
    expect: {checks: {foil_thickness_unlikely@keel: missing}}
  - name: thickness_ratio of 0.291 is believed
    vessel: keelboat
    set: {powering.foils.0.thickness_ratio: 0.291}
    expect: {no_doubts: true}
  - name: thickness_ratio of 0.309 is doubted
    vessel: keelboat
    set: {powering.foils.0.thickness_ratio: 0.309}
    expect: {checks: {foil_thickness_unlikely@keel: missing}}
  - name: power_each of 1770.0 is believed
    vessel: unsolved
    set: {propulsion.power_each: 1770.0}
    expect: {no_doubts: true}
  - name: power_each of 1870.0 is doubted
    vessel: unsolved
    set: {propulsion.power_each: 1870.0}
    expect: {checks: {engine_power_unlikely: missing}}
  - name: measured_speed of 60.8 is believed
    vessel: unsolved
    set: {assess.powering.measured_speed: 60.8}
    expect: {no_doubts: true}
  - name: measured_speed of 64.6 is doubted
    vessel: unsolved
    set: {assess.powering.measured_speed: 64.6}
    expect: {checks: {measured_speed_too_high: missing}}
  - name: measured_speed of 16.0 is believed
    vessel: trawler
    set: {assess.powering.measured_speed: 16.0}
    expect: {no_doubts: true}
  - name: measured_speed of 17.0 is doubted
    vessel: trawler
    set: {assess.powering.measured_speed: 17.0}
    expect: {checks: {measured_speed_too_high: missing}}
  - name: measured_speed of 27.6 is believed
    vessel: motor-cruiser-powering
    set: {assess.powering.measured_speed: 27.6}
    expect: {no_doubts: true}
  - name: measured_speed of 26.0 is doubted
    vessel: motor-cruiser-powering
    set: {assess.powering.measured_speed: 26.0}
    expect: {checks: {measured_speed_too_low: missing}}
  - name: measured_speed of 3.19 is believed
    vessel: trawler
    set: {assess.powering.measured_speed: 3.19}
    expect: {no_doubts: true}
  - name: measured_speed of 3.01 is doubted
    vessel: trawler
    set: {assess.powering.measured_speed: 3.01}
    expect: {checks: {measured_speed_too_low: missing}}
  - name: resistance of 660.0 is believed
    vessel: towed
    set:
      {powering.resistance_curve.0.speed: 20, assess.powering.hard_chine: false,
       powering.resistance_curve.0.resistance: 660.0}
    expect: {no_doubts: true}
  - name: resistance of 622.0 is doubted
    vessel: towed
    set:
      {powering.resistance_curve.0.speed: 20, assess.powering.hard_chine: false,
       powering.resistance_curve.0.resistance: 622.0}
    expect: {checks: {resistance_unlikely@1: missing}}
  - name: resistance of 32200.0 is believed
    vessel: towed
    set:
      {powering.resistance_curve.0.speed: 20, assess.powering.hard_chine: false,
       powering.resistance_curve.0.resistance: 32200.0}
    expect: {no_doubts: true}
  - name: resistance of 34200.0 is doubted
    vessel: towed
    set:
      {powering.resistance_curve.0.speed: 20, assess.powering.hard_chine: false,
       powering.resistance_curve.0.resistance: 34200.0}
    expect: {checks: {resistance_unlikely@1: missing}}
  - name: resistance of 1580.0 is believed
    vessel: towed
    set:
      {powering.resistance_curve.0.speed: 45, assess.powering.hard_chine: false,
       powering.resistance_curve.0.resistance: 1580.0}
    expect: {no_doubts: true}
  - name: resistance of 1480.0 is doubted
    vessel: towed
    set:
      {powering.resistance_curve.0.speed: 45, assess.powering.hard_chine: false,
       powering.resistance_curve.0.resistance: 1480.0}
    expect: {checks: {resistance_unlikely@1: missing}}
  - name: resistance of 4080.0 is believed
    vessel: towed
    set: {powering.resistance_curve.0.speed: 1, powering.resistance_curve.0.resistance: 4080.0}
    expect: {no_doubts: true}
  - name: resistance of 4330.0 is doubted
    vessel: towed
    set: {powering.resistance_curve.0.speed: 1, powering.resistance_curve.0.resistance: 4330.0}
    expect: {checks: {resistance_unlikely@1: missing}}
  - name: resistance of 5920.0 is believed
    vessel: towed
    set: {powering.resistance_curve.0.resistance: 5920.0}
    expect: {no_doubts: true}
  - name: resistance of 5570.0 is doubted
    vessel: towed
    set: {powering.resistance_curve.0.resistance: 5570.0}
    expect: {checks: {resistance_contradicts_the_bottom@1: missing}}
  - name: resistance of 11900.0 is believed
    vessel: towed
    set: {powering.resistance_curve.0.resistance: 11900.0}
    expect: {no_doubts: true}
  - name: resistance of 12700.0 is doubted
    vessel: towed
    set: {powering.resistance_curve.0.resistance: 12700.0}
    expect: {checks: {resistance_contradicts_the_bottom@1: missing}}
  - name: measured_speed of 22.8 is believed
    vessel: unsolved
    set: {assess.powering.measured_speed: 22.8}
    expect: {no_doubts: true}
  - name: measured_speed of 21.5 is doubted
    vessel: unsolved
    set: {assess.powering.measured_speed: 21.5}
    expect: {checks: {measured_speed_too_low: missing}}
  - name: speed of 40.3 is believed
    vessel: catamaran
    set: {propulsion.speed: 40.3}
    expect: {no_doubts: true}
  - name: speed of 39.7 is doubted
    vessel: catamaran
    set: {propulsion.speed: 39.7}
    expect: {checks: {resistance_curve_too_coarse: missing}}
  - name: power_reserve of 1 is believed
    vessel: unsolved
    set: {assess.powering.power_reserve: 1}
    expect: {no_doubts: true}
  - name: power_reserve of 0.95 is doubted
    vessel: unsolved
    set: {assess.powering.power_reserve: 0.95}
    expect: {checks: {power_reserve_unlikely: missing}}
  - name: fuel_reserve of 1 is believed
    vessel: unsolved
    set: {assess.powering.fuel_reserve: 1}
    expect: {no_doubts: true}
  - name: fuel_reserve of 0.95 is doubted
    vessel: unsolved
    set: {assess.powering.fuel_reserve: 0.95}
    expect: {checks: {fuel_reserve_unlikely: missing}}
  - name: efficiency of 0.258 is believed
    vessel: unsolved
    set: {assess.powering.efficiency: 0.258}
    expect: {no_doubts: true}
  - name: efficiency of 0.242 is doubted
    vessel: unsolved
    set: {assess.powering.efficiency: 0.242}
    expect: {checks: {efficiency_unlikely: missing}}
  - name: efficiency of 0.776 is believed
    vessel: unsolved
    set: {assess.powering.efficiency: 0.776}
    expect: {no_doubts: true}
  - name: efficiency of 0.824 is doubted
    vessel: unsolved
    set: {assess.powering.efficiency: 0.824}
    expect: {checks: {efficiency_unlikely: missing}}
  - name: propeller_efficiency of 0.776 is believed
    vessel: unsolved
    set: {assess.powering.propeller_efficiency: 0.776}
    expect: {no_doubts: true}
  - name: propeller_efficiency of 0.824 is doubted
    vessel: unsolved
    set: {assess.powering.propeller_efficiency: 0.824}
    expect: {checks: {propeller_efficiency_unlikely: missing}}
  - name: propeller_efficiency of 0.7523 is believed
    vessel: motor-cruiser-powering
    set: {assess.powering.propeller_diameter: 0.13, assess.powering.propeller_efficiency: 0.7523}
    expect: {no_doubts: true}
  - name: propeller_efficiency of 0.7568 is doubted
    vessel: motor-cruiser-powering
    set: {assess.powering.propeller_diameter: 0.13, assess.powering.propeller_efficiency: 0.7568}
    expect: {checks: {propeller_efficiency_unlikely: missing}}
  - name: jet_efficiency of 0.757 is believed
    vessel: unsolved
    set: {assess.powering.jet_efficiency: 0.757}
    expect: {no_doubts: true}
  - name: jet_efficiency of 0.803 is doubted
    vessel: unsolved
    set: {assess.powering.jet_efficiency: 0.803}
    expect: {checks: {jet_efficiency_unlikely: missing}}
  - name: shaft_efficiency of 0.824 is believed
    vessel: unsolved
    set: {assess.powering.shaft_efficiency: 0.824}
    expect: {no_doubts: true}
  - name: shaft_efficiency of 0.776 is doubted
    vessel: unsolved
    set: {assess.powering.shaft_efficiency: 0.776}
    expect: {checks: {shaft_efficiency_unlikely: missing}}
  - name: thrust_deduction of 0.29 is believed
    vessel: unsolved
    set: {assess.powering.thrust_deduction: 0.29}
    expect: {no_doubts: true}
  - name: thrust_deduction of 0.335 is doubted
    vessel: unsolved
    set: {assess.powering.thrust_deduction: 0.335}
    expect: {checks: {hull_efficiency_unlikely: missing}}
  - name: wake_fraction of 0.1 is believed
    vessel: unsolved
    set: {assess.powering.wake_fraction: 0.1}
    expect: {no_doubts: true}
  - name: wake_fraction of 0.14 is doubted
    vessel: unsolved
    set: {assess.powering.wake_fraction: 0.14}
    expect: {checks: {hull_efficiency_unlikely: missing}}
  - name: wake_fraction of 0.29 is believed
    vessel: trawler
    set: {assess.powering.thrust_deduction: 0, assess.powering.rotative_efficiency: 1, assess.powering.wake_fraction: 0.29}
    expect: {no_doubts: true}
  - name: wake_fraction of 0.33 is doubted
    vessel: trawler
    set: {assess.powering.thrust_deduction: 0, assess.powering.rotative_efficiency: 1, assess.powering.wake_fraction: 0.33}
    expect: {checks: {hull_efficiency_unlikely: missing}}
  - name: propeller_diameter of 0.13 is believed
    vessel: unsolved
    set: {assess.powering.propeller_diameter: 0.13}
    expect: {no_doubts: true}
  - name: propeller_diameter of 0.122 is doubted
    vessel: unsolved
    set: {assess.powering.propeller_diameter: 0.122}
    expect: {checks: {propeller_diameter_unlikely: missing}}
  - name: propeller_diameter of 2.04 is believed
    vessel: unsolved
    set: {assess.powering.propeller_diameter: 2.04}
    expect: {no_doubts: true}
  - name: propeller_diameter of 2.16 is doubted
    vessel: unsolved
    set: {assess.powering.propeller_diameter: 2.16}
    expect: {checks: {propeller_diameter_unlikely: missing}}
  - name: propeller_pitch of 0.124 is believed
    vessel: unsolved
    set: {assess.powering.propeller_diameter: 0.4, assess.powering.propeller_pitch: 0.124}
    expect: {no_doubts: true}
  - name: propeller_pitch of 0.116 is doubted
    vessel: unsolved
    set: {assess.powering.propeller_diameter: 0.4, assess.powering.propeller_pitch: 0.116}
    expect: {checks: {propeller_pitch_unlikely: missing}}
  - name: propeller_pitch of 1.09 is believed
    vessel: unsolved
    set: {assess.powering.propeller_diameter: 0.4, assess.powering.propeller_pitch: 1.09}
    expect: {no_doubts: true}
  - name: propeller_pitch of 1.15 is doubted
    vessel: unsolved
    set: {assess.powering.propeller_diameter: 0.4, assess.powering.propeller_pitch: 1.15}
    expect: {checks: {propeller_pitch_unlikely: missing}}
  - name: propeller_blades of 3 is believed
    vessel: unsolved
    set: {assess.powering.propeller_blades: 3}
    expect: {no_doubts: true}
  - name: propeller_blades of 3.5 is doubted
    vessel: unsolved
    set: {assess.powering.propeller_blades: 3.5}
    expect: {checks: {propeller_blades_unlikely: missing}}
  - name: propeller_area_ratio of 1.02 is believed
    vessel: unsolved
    set: {assess.powering.propeller_blades: 3, assess.powering.propeller_area_ratio: 1.02}
    expect: {no_doubts: true}
  - name: propeller_area_ratio of 1.08 is doubted
    vessel: unsolved
    set: {assess.powering.propeller_blades: 3, assess.powering.propeller_area_ratio: 1.08}
    expect: {checks: {propeller_blades_unlikely: missing}}
  - name: cruising_speed of 43.5 is believed
    vessel: unsolved
    set: {assess.powering.cruising_speed: 43.5}
    expect: {no_doubts: true}
  - name: cruising_speed of 44 is doubted
    vessel: unsolved
    set: {assess.powering.cruising_speed: 44}
    expect: {checks: {cruising_speed_unlikely: missing}}
  - name: fuel_economy of 0.839 is believed
    vessel: motor-cruiser-powering
    set: {assess.powering.cruising_speed: 35, assess.powering.fuel_economy: 0.839}
    expect: {no_doubts: true}
  - name: fuel_economy of 0.891 is doubted
    vessel: motor-cruiser-powering
    set: {assess.powering.cruising_speed: 35, assess.powering.fuel_economy: 0.891}
    expect: {checks: {fuel_use_too_little: missing}}
  - name: fuel_economy of 29.4 is doubted
    vessel: ranging
    set: {assess.powering.fuel_economy: 29.4}
    expect: {checks: {fuel_use_too_little: missing}}
  - name: fuel_economy of 0.102 is believed
    vessel: ranging
    set: {assess.powering.cruising_speed: 35, assess.powering.fuel_economy: 0.102}
    expect: {no_doubts: true}
  - name: fuel_economy of 0.0959 is doubted
    vessel: ranging
    set: {assess.powering.cruising_speed: 35, assess.powering.fuel_economy: 0.0959}
    expect: {checks: {fuel_use_too_great: missing}}
  - name: usable_fuel of 3530.0 is believed
    vessel: ranging
    set: {assess.powering.usable_fuel: 3530.0}
    expect: {no_doubts: true}
  - name: usable_fuel of 3750.0 is doubted
    vessel: ranging
    set: {assess.powering.usable_fuel: 3750.0}
    expect: {checks: {usable_fuel_unlikely: missing}}
  - name: range of 6.25 is believed
    vessel: ranging
    set: {assess.powering.range: 6.25}
    expect: {no_doubts: true}
  - name: range of 5.88 is doubted
    vessel: ranging
    set: {assess.powering.range: 5.88}
    expect: {checks: {range_unlikely: missing}}
  - name: a mass under that of the loading condition
    vessel: passing
    set: {conditions.maximum_load.mass: 6500}
    expect: {checks: {loaded_mass_contradicted: missing}}
  - name: a centre of gravity that is not the condition's
    vessel: passing
    set: {conditions.maximum_load.lcg: 4.2}
    expect: {checks: {lcg_contradicted: missing}}
  - name: a height that is not the condition's
    vessel: passing
    set:
      {assess.powering.thrust_angle: 0, assess.powering.thrust_below_cg: 0.8, assess.powering.vcg: 0.8,
       conditions.maximum_load.vcg: 4}
    expect: {checks: {vcg_contradicted: missing}}
  - name: an efficiency over that of its parts
    vessel: motor-cruiser-powering
    set: {assess.powering.efficiency: 0.7}
    expect: {checks: {efficiency_contradicted: missing}}
  - name: a propeller's efficiency over that of the series
    vessel: screw
    set: {propulsion.speed: 34, propulsion.power_each: 103, assess.powering.propeller_efficiency: 0.79}
    expect: {checks: {propeller_efficiency_contradicted: missing}}
  - name: an economy that the rate contradicts
    vessel: passing
    set: {assess.powering.cruising_speed: 30, assess.powering.fuel_rate: 100}
    expect: {checks: {fuel_economy_contradicted: missing}}
  - name: more fuel than the tank holds
    vessel: passing
    set: {tanks: [{name: petrol, kind: fuel, capacity: 300 l, density: 730}]}
    expect: {checks: {usable_fuel_contradicted: missing}}
  - name: a chine beam that is not the shape's
    vessel: prism
    set: {assess.powering.chine_beam: 2.3, propulsion.power_each: 139.1}
    expect: {checks: {chine_beam_contradicted: missing}}
  - name: a deadrise that is not the shape's
    vessel: prism
    set: {hull.deadrise: 18, propulsion.power_each: 139.2}
    expect: {checks: {deadrise_contradicted: missing}}
  - name: a sailing hull's figures all come from its shape
    vessel: shaped
    expect: {verdict: pass, no_doubts: true}
  - name: a waterline length that is not the shape's, with no power to spare
    vessel: shaped
    set: {hull.length_waterline: 8.4, propulsion.speed: 9, propulsion.power_each: 37.58}
    expect: {checks: {waterline_length_contradicted: missing}}
  - name: a waterline beam that is not the shape's, with no power to spare
    vessel: shaped
    set: {hull.beam_waterline: 2.35, propulsion.speed: 5, propulsion.power_each: 1.651}
    expect: {checks: {waterline_beam_contradicted: missing}}
  - name: a canoe draught that is not the shape's, with no power to spare
    vessel: shaped
    set: {hull.draught: 0.47, propulsion.speed: 7, propulsion.power_each: 9.071}
    expect: {checks: {canoe_draught_contradicted: missing}}
  - name: a waterplane area that is not the shape's, with no power to spare
    vessel: shaped
    set: {assess.powering.waterplane_area: 17, propulsion.speed: 9, propulsion.power_each: 37.93}
    expect: {checks: {waterplane_area_contradicted: missing}}
  - name: a lcb that is not the shape's, with no power to spare
    vessel: shaped
    set: {assess.powering.lcb_from_bow: 4.12, propulsion.speed: 9, propulsion.power_each: 38.04}
    expect: {checks: {lcb_contradicted: missing}}
  - name: a lcf that is not the shape's, with no power to spare
    vessel: shaped
    set: {assess.powering.lcf_from_bow: 4.8, propulsion.speed: 9, propulsion.power_each: 36.73}
    expect: {checks: {lcf_contradicted: missing}}
  - name: a prismatic that is not the shape's, with no power to spare
    vessel: shaped
    set: {assess.powering.prismatic_coefficient: 0.555, propulsion.speed: 5, propulsion.power_each: 1.631}
    expect: {checks: {prismatic_contradicted: missing}}
  - name: a midship that is not the shape's, with no power to spare
    vessel: shaped
    set: {assess.powering.midship_coefficient: 0.775, propulsion.speed: 7, propulsion.power_each: 9.014}
    expect: {checks: {midship_contradicted: missing}}
  - name: a canoe body with no draught holds no volume
    vessel: bare
    set: {hull.draught: 0}
    expect: {checks: {midship_coefficient_unlikely: missing}}
