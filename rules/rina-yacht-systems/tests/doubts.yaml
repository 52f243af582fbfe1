source: >-
  Each bound is tried from just inside (ok) and from just outside (off)
cases:
  - name: figures of a cable
    vessel: schedule
    set:
      systems.cables:
        - {name: ok1, section: 25}
        - {name: off1, section: 24}
        - {name: ok2, section: 10}
        - {name: off2, section: 11}
        - {name: ok3, section: 26}
        - {name: off3, section: 17}
        - {name: ok4, section: 16}
        - {name: off4, section: 15}
        - {name: ok5, current: 1, length: 5, voltage: 24, system: dc, use: power, section: 6}
        - {name: off5, current: 1, length: 5, voltage: 24, system: dc, use: power, section: 6.2}
        - {name: ok6, length: 0.2}
        - {name: off6, length: 0.19}
        - {name: ok7, length: 80}
        - {name: off7, length: 81}
        - {name: ok8, length: 10, loop_length: 18}
        - {name: off8, length: 10, loop_length: 17.9}
        - {name: ok9, length: 10, loop_length: 22}
        - {name: off9, length: 10, loop_length: 22.1}
        - {name: ok10, use: power, current: 0.02}
        - {name: off10, use: power, current: 0.019}
        - {name: ok11, parallel: 6}
        - {name: off11, parallel: 7}
        - {name: ok12, section: 10, current: 68, ambient_temperature: 45}
        - {name: off12, section: 10, current: 68, ambient_temperature: 42}
        - {name: ok13, conductor_temperature: 125}
        - {name: off13, conductor_temperature: 126}
        - {name: ok14, rated_voltage: 2000}
        - {name: off14, rated_voltage: 2100}
        - {name: ok15, section: 4, neutral_section: 8}
        - {name: off15, section: 4, neutral_section: 8.1}
    expect:
      doubts:
        [section_not_made@off1, section_not_made@off2, section_not_made@off3, section_not_made@off4, cable_far_too_large@off5,
         cable_too_short@off6, cable_too_long@off7, lengths_disagree@off8, lengths_disagree@off9, load_too_small@off10, many_in_parallel@off11,
         air_cooler_than_design@off12, conductor_too_hot@off13, rated_voltage_too_high@off14, neutral_too_large@off15]
  - name: a navigation light listed as lighting, and a feeder that carries too little
    vessel: schedule
    set:
      systems.cables:
        - {name: Masthead, length: 43, section: 1.5, current: 1, voltage: 24, system: dc, use: lighting}
        - {name: Stern light, length: 41, section: 1.5, current: 1, voltage: 24, system: dc, use: lighting}
        - {name: Saloon, length: 43, section: 1.5, current: 1, voltage: 24, system: dc, use: lighting}
        - {name: board, section: 4, current: 9.6, length: 1, voltage: 24, system: dc, use: power}
        - {name: ok, section: 4, current: 10, length: 1, voltage: 24, system: dc, use: power, fed_by: board}
        - {name: 'off', section: 4, current: 10.2, length: 1, voltage: 24, system: dc, use: power, fed_by: board}
    expect: {doubts: [navigation_light_unmarked@Masthead, feeder_carries_less@off]}
  - name: a gauge given as a section
    vessel: motor-yacht-systems
    set: {systems.cables.12.section: 16}
    expect: {verdict: incomplete, doubts: [cable_far_too_large@D03 Masthead light]}
  - name: half of a schedule
    vessel: motor-yacht-systems
    set:
      systems.cables:
        - {name: A03 Chiller, section: 4, length: 9, voltage: 400, system: three_phase, use: power, power: 9, cores: 3, ambient_temperature: 55}
    expect: {verdict: incomplete, doubts: [cables_short_of_loads@400 V, cables_short_of_loads@24 V]}
  - name: voltages of no listed system
    set:
      systems.supplies: [{name: dc, voltage: 24, system: dc}, {name: ac, voltage: 400, system: three_phase}]
      systems.cables:
        - {name: u19, voltage: 19}
        - {name: u20, voltage: 20}
        - {name: u30, voltage: 30}
        - {name: u31, voltage: 31}
        - {name: u199, voltage: 199}
        - {name: u200, voltage: 200}
    expect: {doubts: [cable_without_supply@u19, cable_without_supply@u31, cable_without_supply@u199]}
  - name: a balance just within its bounds
    set:
      systems.supplies: [{name: s, voltage: 25, system: dc, power: 16}]
      systems.loads: [{name: l1, supply: s, power: 1, diversity: 1}, {name: l2, supply: s, power: 1, diversity: 1}]
      systems.cables: [{name: c1, current: 32.0, voltage: 25, system: dc}, {name: c2, current: 32.0, voltage: 25, system: dc}]
    expect: {doubts: []}
  - name: cables short of the demand, and a supply too large
    set:
      systems.supplies: [{name: s, voltage: 25, system: dc, power: 16.5}]
      systems.loads: [{name: l1, supply: s, power: 1, diversity: 1}, {name: l2, supply: s, power: 1, diversity: 1}]
      systems.cables: [{name: c1, current: 32.0, voltage: 25, system: dc}, {name: c2, current: 30.0, voltage: 25, system: dc}]
    expect: {doubts: [cables_short_of_loads@s, supply_too_large@s]}
  - name: no cable for the largest load
    set:
      systems.supplies: [{name: s, voltage: 25, system: dc, power: 4}]
      systems.loads: [{name: l1, supply: s, power: 1, diversity: 1}]
      systems.cables: [{name: c1, current: 30.0, voltage: 25, system: dc}, {name: c2, current: 30.0, voltage: 25, system: dc}]
    expect: {doubts: [cables_short_of_loads@s]}
  - name: few loads and a low diversity, just believed
    set:
      systems.supplies: [{name: s, voltage: 25, system: dc, power: 4}]
      systems.loads: [{name: l1, supply: s, power: 1.5, diversity: 0.1}]
      systems.cables: [{name: c1, current: 400, voltage: 25, system: dc}]
    expect: {doubts: []}
  - name: too few loads and too low a diversity
    set:
      systems.supplies: [{name: s, voltage: 25, system: dc, power: 4}]
      systems.loads: [{name: l1, supply: s, power: 1.45, diversity: 0.095}]
      systems.cables: [{name: c1, current: 400, voltage: 25, system: dc}]
    expect: {doubts: [loads_short_of_cables@s, diversity_too_low@s]}
  - name: a load that the generator cannot run, and loads of next to nothing
    set:
      systems.supplies: [{name: s, voltage: 25, system: single_phase, power: 4}]
      systems.loads:
        - {name: l1, supply: s, power: 5, diversity: 0.5}
        - {name: l2, supply: s, power: 0.0002, diversity: 1}
        - {name: l3, supply: s, power: 0.00019, diversity: 1}
      systems.cables: null
    expect: {doubts: [load_exceeds_supply@l1, consumer_too_small@l3]}
  - name: figures of a generator
    set:
      systems.generators:
        - {name: ok1, engine_power: 100, apparent_power: 30}
        - {name: off1, engine_power: 100, apparent_power: 29}
        - {name: ok2, engine_power: 100, apparent_power: 150}
        - {name: off2, engine_power: 100, apparent_power: 151}
    expect: {doubts: [generator_unlike_engine@off1, generator_unlike_engine@off2]}
  - name: the height of a light
    set: {hull.length: 20, systems.hull_lights: [{name: ok1, height: 5}, {name: off1, height: 5.1}]}
    expect: {doubts: [light_too_high@off1]}
  - name: the height of equipment
    set: {systems.zone_equipment: [{name: ok1, height: 4}, {name: off1, height: 4.1}]}
    expect: {doubts: [equipment_too_high@off1]}
  - name: figures of a tank
    set:
      systems.volatile_tanks:
        - {name: ok1, clearance: 2500}
        - {name: off1, clearance: 2600}
        - {name: ok2, air_changes: 200}
        - {name: off2, air_changes: 210}
    expect: {doubts: [tank_figures_too_large@off1, tank_figures_too_large@off2]}
  - name: figures of a duct
    set:
      hull.length: 20
      systems.ducts:
        - {name: ok1, steel_thickness: 15}
        - {name: off1, steel_thickness: 16}
        - {name: ok2, insulated_length: 20}
        - {name: off2, insulated_length: 21}
    expect: {doubts: [duct_too_large@off1, duct_too_large@off2]}
  - name: figures of a fuel space
    set:
      systems.spaces:
        - {name: ok1, use: fuel, flash_point: 99}
        - {name: off1, use: fuel, flash_point: 100}
        - {name: ok2, use: fuel, deck_area: 10, volume: 3}
        - {name: off2, use: fuel, deck_area: 10, volume: 2.9}
        - {name: ok3, use: fuel, deck_area: 10, volume: 50}
        - {name: off3, use: fuel, deck_area: 10, volume: 51}
        - {name: ok4, use: fuel, volume: 1, deck_area: 1, co2: 10}
        - {name: off4, use: fuel, volume: 1, deck_area: 1, co2: 10.5}
        - {name: ok5, use: fuel, volume: 1, deck_area: 1, powder: 8}
        - {name: off5, use: fuel, volume: 1, deck_area: 1, powder: 8.4}
        - {name: ok6, use: fuel, volume: 1, deck_area: 1, spray: 60}
        - {name: off6, use: fuel, volume: 1, deck_area: 1, spray: 63}
        - {name: ok7, use: fuel, volume: 1, deck_area: 1, air_flow: 275}
        - {name: off7, use: fuel, volume: 1, deck_area: 1, air_flow: 280}
        - {name: ok8, use: fuel, volume: 1, deck_area: 1, vent_area: 2500}
        - {name: off8, use: fuel, volume: 1, deck_area: 1, vent_area: 2600}
        - {name: ok9, use: fuel, volume: 1, deck_area: 1, iso_vent_area: 10}
        - {name: off9, use: fuel, volume: 1, deck_area: 1, iso_vent_area: 9.5}
    expect:
      doubts:
        [stored_flash_point_too_high@off1, space_unlike_deck@off2, space_unlike_deck@off3, extinguishant_too_ample@off4, extinguishant_too_ample@off5,
         extinguishant_too_ample@off6, air_flow_too_great@off7, vents_unlike_space@off8, vents_unlike_space@off9]
  - name: figures of other spaces
    set:
      hull.length: 20
      systems.spaces:
        - {name: ok1, use: machinery, escapes: 9}
        - {name: off1, use: machinery, escapes: 10}
        - {name: ok2, use: machinery, exit_distance: 1}
        - {name: off2, use: machinery, exit_distance: 0.95}
        - {name: ok3, use: machinery, hatch_size: 2000}
        - {name: off3, use: machinery, hatch_size: 2100}
        - {name: ok4, use: machinery, other_power: 1}
        - {name: off4, use: machinery, other_power: 0.95}
        - {name: ok5, use: machinery, fuel_pressure: 0.005}
        - {name: off5, use: machinery, fuel_pressure: 0.0048}
        - {name: ok6, use: cooking, hot_plate_power: 0.3}
        - {name: off6, use: cooking, hot_plate_power: 0.29}
        - {name: ok7, use: cooking, appliance_power: 0.3}
        - {name: off7, use: cooking, appliance_power: 0.29}
        - {name: ok8, use: cooking, hot_plate_power: 1, hot_plate_temperature: 50}
        - {name: off8, use: cooking, hot_plate_power: 1, hot_plate_temperature: 49}
        - {name: ok9, use: cooking, clear_above: 3000}
        - {name: off9, use: cooking, clear_above: 3100}
        - {name: ok10, use: cooking, clear_of_curtains: 5000}
        - {name: off10, use: cooking, clear_of_curtains: 5100}
        - {name: ok11, use: sauna, shield_gap: 200}
        - {name: off11, use: sauna, shield_gap: 210}
    expect:
      doubts:
        [count_too_high@off1, exit_too_near@off2, hatch_too_large@off3, machinery_figures_too_small@off4, machinery_figures_too_small@off5,
         cooker_too_weak@off6, cooker_too_weak@off7, cooker_too_weak@off8, clearance_too_great@off9, clearance_too_great@off10,
         clearance_too_great@off11]
  - name: figures of fire insulation
    set:
      systems.spaces:
        - {name: ok1, use: machinery, insulation: {wool_layers: 6}}
        - {name: off1, use: machinery, insulation: {wool_layers: 7}}
        - {name: ok2, use: machinery, insulation: {wool_thickness: 120}}
        - {name: off2, use: machinery, insulation: {wool_thickness: 125}}
        - {name: ok3, use: machinery, insulation: {wool_density: 300}}
        - {name: off3, use: machinery, insulation: {wool_density: 310}}
        - {name: ok4, use: machinery, insulation: {laminate_thickness: 60}}
        - {name: off4, use: machinery, insulation: {laminate_thickness: 62}}
        - {name: ok5, use: machinery, insulation: {face_thickness: 8}}
        - {name: off5, use: machinery, insulation: {face_thickness: 8.5}}
        - {name: ok6, use: machinery, insulation: {test_duration: 240}}
        - {name: off6, use: machinery, insulation: {test_duration: 250}}
        - {name: ok7, use: machinery, insulation: {core_rise: 30}}
        - {name: off7, use: machinery, insulation: {core_rise: 29}}
        - {name: ok8, use: machinery, insulation: {core_temperature: 30}}
        - {name: off8, use: machinery, insulation: {core_temperature: 29}}
        - {name: ok9, use: machinery, insulation: {deflection_temperature: 250}}
        - {name: off9, use: machinery, insulation: {deflection_temperature: 260}}
    expect:
      doubts:
        [insulation_too_heavy@off1, insulation_too_heavy@off2, insulation_too_heavy@off3, insulation_too_heavy@off4, insulation_too_heavy@off5,
         fire_test_unlikely@off6, fire_test_unlikely@off7, fire_test_unlikely@off8, fire_test_unlikely@off9]
  - name: a yacht just within its bounds
    set:
      hull.length: 20
      hull.length_overall: 20
      systems.gross_tonnage: 20
      systems.load_line_length: 14
      propulsion: {engines: 1, power_each: 8}
      systems.machinery.static_heel: 60
      systems.machinery.flash_point: 99
      systems.fire.gas_test_duration: 120
      systems.cables: [{name: a, length: 3}]
    expect: {no_doubts: true}
  - name: a yacht just beyond them
    set:
      hull.length: 20
      hull.length_overall: 19.9
      systems.gross_tonnage: 19.5
      systems.load_line_length: 13.9
      propulsion: {engines: 1, power_each: 7.5}
      systems.machinery.static_heel: 61
      systems.machinery.flash_point: 100
      systems.fire.gas_test_duration: 125
      systems.cables: [{name: a, length: 2.9}]
    expect:
      doubts:
        [tonnage_unlike_size, load_line_length_too_short, length_overall_too_short, engines_too_weak, inclination_too_great, flash_point_too_high,
         gas_test_too_long, schedule_too_short]
  - name: the greatest tonnage that is believed
    set: {hull.length: 20, systems.gross_tonnage: 250}
    expect: {no_doubts: true}
  - name: a greater tonnage
    set: {hull.length: 20, systems.gross_tonnage: 255}
    expect: {doubts: [tonnage_unlike_size]}
