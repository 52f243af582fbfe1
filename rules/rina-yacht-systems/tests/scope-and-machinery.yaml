source: >-
  The thresholds of RINA 2018 as reprinted in Anania 2020, each tried at its limit and just beyond
cases:
  - name: the example passes
    vessel: motor-yacht-systems
    expect:
      verdict: pass
      no_doubts: true
      checks:
        {suits_ambient_range: pass, emergency_gear_works_inclined: pass, hot_surfaces_protected: pass, welds_comply: pass, no_asbestos: pass,
         astern_power: pass, safety_devices: pass, moving_parts_guarded: pass, ventilated_for_full_power: pass, voice_link: pass,
         motors_protected: pass, emergency_stops: pass, flame_retardant: pass, impervious_sheaths: pass, engine_space_holds_medium: pass,
         remote_shut_off: pass, fore_peak_clear: pass, fittings_resist_fire: pass, insulation_sheds_oil: pass, exits_open: pass,
         batteries_ventilated: pass, schedule_complete: pass, loads_complete: pass, spaces_complete: pass, electrical_standards: pass,
         radio_supplies: pass, navigation_lights_protected: pass, fire_detection_elsewhere: pass, machinery_static_heel: pass,
         machinery_dynamic_heel: pass, machinery_static_trim: pass, machinery_dynamic_trim: pass, tonnage_in_scope: pass, length_in_scope: pass,
         voltages_in_scope: pass, fuel_flash_point: pass}
      required:
        {machinery_static_heel: [15, 0], machinery_dynamic_heel: [22.5, 0], machinery_static_trim: [5, 0], machinery_dynamic_trim: [
           7.5, 0], fuel_flash_point: [60, 0], tonnage_in_scope: [500, 0], length_in_scope: [50, 0]}
  - name: every declaration is denied
    vessel: motor-yacht-systems
    set:
      systems.electrical:
        {schedule_complete: false, loads_complete: false, copper_conductors: false, meets_standards: false, motors_protected: false,
         has_radio: true, radio_has_two_supplies: false, has_navigation_lights: true, navigation_lights_protected: false, emergency_stops: false,
         flame_retardant: false, impervious_sheaths: false, has_lithium_batteries: false, has_emergency_source: false, automation_notation: false}
      systems.fire:
        {spaces_complete: false, detection_elsewhere: false, engine_space_holds_medium: false, remote_shut_off: false, fore_peak_clear: false,
         fittings_resist_fire: false, insulation_sheds_oil: false, exits_open: false, batteries_ventilated: false, has_gas: false}
      systems.machinery:
        {static_heel: 14, dynamic_heel: 22, static_trim: 4, dynamic_trim: 7, flash_point: 59, has_emergency_generator: false,
         suits_ambient_range: false, emergency_gear_works_inclined: false, hot_surfaces_protected: false, welds_comply: false,
         no_asbestos: false, astern_power: false, safety_devices: false, moving_parts_guarded: false, ventilated_for_full_power: false,
         voice_link: false}
    expect:
      checks:
        {suits_ambient_range: fail, emergency_gear_works_inclined: fail, hot_surfaces_protected: fail, welds_comply: fail, no_asbestos: fail,
         astern_power: fail, safety_devices: fail, moving_parts_guarded: fail, ventilated_for_full_power: fail, voice_link: fail,
         motors_protected: fail, emergency_stops: fail, flame_retardant: fail, impervious_sheaths: fail, engine_space_holds_medium: fail,
         remote_shut_off: fail, fore_peak_clear: fail, fittings_resist_fire: fail, insulation_sheds_oil: fail, exits_open: fail,
         batteries_ventilated: fail, schedule_complete: fail, loads_complete: fail, spaces_complete: fail, electrical_standards: fail,
         radio_supplies: fail, navigation_lights_protected: fail, fire_detection_elsewhere: fail, machinery_static_heel: fail,
         machinery_dynamic_heel: fail, machinery_static_trim: fail, machinery_dynamic_trim: fail, fuel_flash_point: fail}
  - name: nothing is given
    set: {sails.area: 300}
    expect:
      verdict: incomplete
      checks:
        {suits_ambient_range: missing, emergency_gear_works_inclined: missing, hot_surfaces_protected: missing, welds_comply: missing,
         no_asbestos: missing, astern_power: missing, safety_devices: missing, moving_parts_guarded: missing, ventilated_for_full_power: missing,
         voice_link: missing, motors_protected: missing, emergency_stops: missing, flame_retardant: missing, impervious_sheaths: missing,
         engine_space_holds_medium: missing, remote_shut_off: missing, fore_peak_clear: missing, fittings_resist_fire: missing,
         insulation_sheds_oil: missing, exits_open: missing, batteries_ventilated: missing, schedule_complete: missing, loads_complete: missing,
         spaces_complete: missing, electrical_standards: missing, radio_supplies: missing, navigation_lights_protected: missing,
         fire_detection_elsewhere: missing, machinery_static_heel: missing, machinery_dynamic_heel: missing, machinery_static_trim: missing,
         machinery_dynamic_trim: missing, lithium_batteries: missing, automation_fails_safe: missing, automation_tolerates_supply: missing,
         short_circuit_calculation: missing, multihull_escape: missing, gas_test: missing, emergency_flash_point: missing, tonnage_in_scope: missing,
         length_in_scope: missing, voltages_in_scope: missing, fuel_flash_point: missing, small_craft_fire_standard: missing,
         small_craft_gas_standard: missing, volatile_tank_clearance: missing, volatile_tank_ventilation: missing, volatile_tank_place: missing,
         generator_protection: missing, hull_light_protection: missing, hull_light_approved: missing, equipment_suits_zone: missing,
         extinguishing_means: missing, extinguishing_capacity: missing, fuel_space_ventilation: missing, fuel_space_fans: missing,
         fuel_space_vents: missing, gas_detectors: missing, detector_supplies: missing, boundary_class: missing, boundary_core: missing,
         duct_protection: missing, duct_damper: missing, hot_room_class: missing, sauna_clearance: missing, fire_detection: missing,
         escapes: missing, escape_hatch: missing, space_access: missing, flame_clear_above: missing, flame_clear_beside: missing,
         flame_clear_of_curtains: missing}
  - name: what only some yachts have, in order
    vessel: motor-yacht-systems
    set:
      systems.electrical.lithium_batteries_comply: true
      systems.electrical.automation_fails_safe: true
      systems.electrical.automation_tolerates_supply: true
      systems.electrical.short_circuit_calculated: true
      systems.electrical.automation_notation: true
      systems.generators:
        - {name: g1, apparent_power: 251, in_parallel: true, protection: multipole_breaker}
        - {name: g2, apparent_power: 250, in_parallel: true, protection: multipole_breaker}
      hull.type: catamaran
      sails.area: 300
      declarations.escape_hatches: true
      systems.fire.gas_test_duration: 15
      systems.machinery.emergency_flash_point: 43
    expect:
      checks:
        {lithium_batteries: pass, automation_fails_safe: pass, automation_tolerates_supply: pass, short_circuit_calculation: pass,
         multihull_escape: pass, gas_test: pass, emergency_flash_point: pass}
      required: {gas_test: [15, 0], emergency_flash_point: [43, 0]}
  - name: what only some yachts have, amiss
    vessel: motor-yacht-systems
    set:
      systems.electrical.lithium_batteries_comply: false
      systems.electrical.automation_fails_safe: false
      systems.electrical.automation_tolerates_supply: false
      systems.electrical.short_circuit_calculated: false
      systems.electrical.automation_notation: true
      systems.generators:
        - {name: g1, apparent_power: 251, in_parallel: true, protection: multipole_breaker}
        - {name: g2, apparent_power: 250, in_parallel: true, protection: multipole_breaker}
      hull.type: catamaran
      sails.area: 300
      declarations.escape_hatches: false
      systems.fire.gas_test_duration: 14
      systems.machinery.emergency_flash_point: 42
    expect:
      checks:
        {lithium_batteries: fail, automation_fails_safe: fail, automation_tolerates_supply: fail, short_circuit_calculation: fail,
         multihull_escape: fail, gas_test: fail, emergency_flash_point: fail}
  - name: a small yacht follows ISO, and may burn petrol
    set:
      systems.load_line_length: 10
      hull: {length: 10.5, length_overall: 10.9}
      systems.gross_tonnage: 12
      propulsion: {engines: 1, power_each: 441}
      systems.generators: []
      systems.electrical.automation_notation: false
      systems.machinery.flash_point: -43
      systems.machinery.petrol_installation_complies: true
      systems.fire.meets_iso_9094: true
      systems.fire.gas_meets_iso_10239: true
    expect:
      values: {is_large: false, needs_detection: false, over_300_GT: false, has_automation_rules: false}
      checks: {fuel_flash_point: pass, small_craft_fire_standard: pass, small_craft_gas_standard: pass}
      warnings: [petrol_propulsion]
  - name: a small yacht that denies ISO, and burns kerosene
    set:
      systems.load_line_length: 10
      hull: {length: 10.5, length_overall: 10.9}
      systems.gross_tonnage: 12
      propulsion: {engines: 1, power_each: 441}
      systems.generators: []
      systems.electrical.automation_notation: false
      systems.machinery.flash_point: 38
      systems.machinery.petrol_installation_complies: true
      systems.fire.meets_iso_9094: false
      systems.fire.gas_meets_iso_10239: false
    expect: {checks: {fuel_flash_point: fail, small_craft_fire_standard: fail, small_craft_gas_standard: fail}}
  - name: a short load line length keeps a yacht small
    set:
      systems.load_line_length: 23.9
      hull: {length: 26.5, length_overall: 27}
      systems.gross_tonnage: 110
      propulsion: {engines: 1, power_each: 2400}
      systems.generators: []
      systems.electrical.automation_notation: false
    expect: {values: {is_large: false, needs_detection: true, over_300_GT: false, has_automation_rules: false}}
  - name: a large yacht may not burn petrol
    set:
      systems.load_line_length: 41
      hull: {length: 43, length_overall: 44}
      systems.gross_tonnage: 420
      propulsion: {engines: 1, power_each: 3000}
      systems.generators: []
      systems.electrical.automation_notation: false
      systems.machinery.flash_point: -43
      systems.machinery.petrol_installation_complies: true
    expect: {values: {is_large: true, needs_detection: true, over_300_GT: true, has_automation_rules: true}, checks: {fuel_flash_point: fail}}
  - name: at each threshold
    set:
      systems.load_line_length: 24
      hull: {length: 26, length_overall: 27}
      systems.gross_tonnage: 300
      propulsion: {engines: 1, power_each: 735}
      systems.generators: []
      systems.electrical.automation_notation: false
    expect: {values: {is_large: false, needs_detection: false, over_300_GT: false, has_automation_rules: true}}
  - name: just over each threshold, with a generator
    set:
      systems.load_line_length: 24.1
      hull: {length: 26, length_overall: 27}
      systems.gross_tonnage: 301
      propulsion: {engines: 1, power_each: 730}
      systems.generators: [{name: g, engine_power: 6}]
      systems.electrical.automation_notation: false
    expect: {values: {is_large: true, needs_detection: true, over_300_GT: true}}
  - name: just under the automation chapter, with generators unknown
    set:
      systems.load_line_length: 24
      hull: {length: 26, length_overall: 27}
      systems.gross_tonnage: 299
      propulsion: {engines: 1, power_each: 736}
      systems.generators: null
      systems.electrical.automation_notation: false
    expect: {values: {has_automation_rules: false, needs_detection: true}}
  - name: a ship is out of scope
    set:
      systems.load_line_length: 48
      hull: {length: 50, length_overall: 51}
      systems.gross_tonnage: 500
      propulsion: {engines: 1, power_each: 3000}
      systems.generators: []
      systems.electrical.automation_notation: false
    expect: {verdict: fail, checks: {tonnage_in_scope: fail, length_in_scope: fail}}
  - name: the highest voltages
    set:
      systems.cables: []
      systems.supplies:
        - {name: dc, system: dc, voltage: 50}
        - {name: single_phase, system: single_phase, voltage: 250}
        - {name: three_phase, system: three_phase, voltage: 500}
    expect: {checks: {voltages_in_scope: pass}}
  - name: 51 V is too high for dc
    set: {systems.cables: [{name: a, system: dc, voltage: 51}]}
    expect: {checks: {voltages_in_scope: fail}}
  - name: 251 V is too high for single_phase
    set: {systems.cables: [{name: a, system: single_phase, voltage: 251}]}
    expect: {checks: {voltages_in_scope: fail}}
  - name: 501 V is too high for three_phase
    set: {systems.cables: [{name: a, system: three_phase, voltage: 501}]}
    expect: {checks: {voltages_in_scope: fail}}
  - name: generators
    set:
      systems.generators:
        - {name: g1, apparent_power: 49, in_parallel: false, protection: fuses}
        - {name: g2, apparent_power: 50, in_parallel: false, protection: fuses}
        - {name: g3, apparent_power: 20, in_parallel: true, protection: fuses}
        - {name: g4, apparent_power: 480, in_parallel: true, protection: multipole_breaker}
    expect:
      values: {S_together: [500, 0]}
      checks:
        {generator_protection@g1: pass, generator_protection@g4: pass, generator_protection@g2: fail, generator_protection@g3: fail,
         short_circuit_calculation: not_applicable}
  - name: tanks of volatile fuel
    set:
      systems.volatile_tanks:
        - {name: a, clearance: 760, air_changes: 6, outside_machinery_spaces: true, vapour_detection: true}
        - {name: b, clearance: 750, air_changes: 5.9, outside_machinery_spaces: true, vapour_detection: false}
    expect:
      checks:
        {volatile_tank_clearance@a: pass, volatile_tank_ventilation@a: pass, volatile_tank_place@a: pass, volatile_tank_clearance@b: fail,
         volatile_tank_ventilation@b: fail, volatile_tank_place@b: fail}
  - name: lights through the hull
    set:
      systems.hull_lights:
        - {name: low, height: 0.49, ip_outside: ip 68, ip_inside: IP67, type_approved: true}
        - {name: leaky, height: 0.49, ip_outside: IP67, ip_inside: IP67, type_approved: false}
        - {name: high, height: 0.5, ip_outside: IP56}
        - {name: splashproof, height: 1, ip_outside: IP65}
    expect:
      checks:
        {hull_light_protection@low: pass, hull_light_protection@high: pass, hull_light_approved@low: pass, hull_light_protection@leaky: fail,
         hull_light_protection@splashproof: fail, hull_light_approved@leaky: fail}
  - name: equipment in hazardous zones
    set:
      systems.zone_equipment:
        - {name: gauge, place: zone_0, protection: ia}
        - {name: probe, place: zone_0, protection: ib}
        - {name: fan, place: exhaust_duct, protection: e}
        - {name: pump, place: fuel_space, protection: n, height: 0.44}
        - {name: lamp, place: fuel_space, protection: ip55, height: 0.45}
        - {name: socket, place: fuel_space, protection: none, height: 1}
    expect:
      values: {zone@fan: [1, 0], zone@lamp: [2, 0]}
      checks:
        {equipment_suits_zone@gauge: pass, equipment_suits_zone@fan: pass, equipment_suits_zone@lamp: pass, equipment_suits_zone@probe: fail,
         equipment_suits_zone@pump: fail, equipment_suits_zone@socket: fail}
