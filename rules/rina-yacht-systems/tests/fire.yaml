source: >-
  Arithmetic on RINA 2018 as reprinted in Anania 2020, with each threshold tried at its limit and just beyond
vessels:
  large:
    set:
      systems.load_line_length: 32
      hull: {length: 33, length_overall: 34}
      systems.gross_tonnage: 380
      propulsion: {engines: 1, power_each: 2000}
      systems.generators: []
      systems.electrical.automation_notation: false
      systems.machinery.flash_point: 62
      systems.electrical.has_emergency_source: true
cases:
  - name: a garage of 42 m³ on a yacht of 380 GT
    vessel: large
    set:
      systems.spaces:
        - {name: garage, use: fuel, flash_point: -43, volume: 42, deck_area: 18, air_flow: 240, fans: 2, gas_detectors: 2, extinguishing: portable,
           co2: 29.9, ventilation_alarm: false, detectors_have_two_supplies: false}
    expect:
      values:
        {V_co2@garage: [16.8, 0.01], m_powder@garage: [21, 0.01], Q_spray@garage: [63, 0.01], Q_air@garage: [252, 0.01], portable_allowed@garage: false}
      checks:
        {fuel_space_ventilation@garage: fail, extinguishing_means@garage: fail, extinguishing_capacity@garage: fail, fuel_space_vents@garage: fail,
         detector_supplies@garage: fail, gas_detectors@garage: pass, fuel_space_fans@garage: pass}
      required: {gas_detectors@garage: [2, 0], fuel_space_fans@garage: [2, 0]}
  - name: other fuel spaces over 300 GT
    vessel: large
    set:
      systems.spaces:
        - {name: gas, use: fuel, flash_point: -43, volume: 42, deck_area: 18, extinguishing: fixed, co2: 30, air_flow: 252, ventilation_alarm: true,
           fans: 1, other_ventilation: true, detectors_have_two_supplies: true}
        - {name: locker, use: fuel, flash_point: -43, volume: 4, deck_area: 3.9, extinguishing: portable, powder: 2, fans: 1,
           gas_detectors: 1}
        - {name: store, use: fuel, flash_point: 55, volume: 4, deck_area: 4, extinguishing: hoses}
        - {name: natural, use: fuel, flash_point: -43, volume: 42, deck_area: 18, ventilation: natural, vent_area: 2000, iso_vent_area: 1000,
           air_flow: 0}
        - {name: diesel, use: fuel, flash_point: 56, volume: 42, deck_area: 18}
    expect:
      checks:
        {extinguishing_means@gas: pass, extinguishing_means@locker: pass, extinguishing_means@store: fail, extinguishing_means@diesel: not_applicable,
         extinguishing_capacity@gas: pass, extinguishing_capacity@locker: pass, fuel_space_ventilation@gas: pass, fuel_space_ventilation@natural: fail,
         fuel_space_fans@gas: pass, fuel_space_fans@locker: fail, fuel_space_vents@gas: pass, detector_supplies@gas: pass, gas_detectors@locker: fail}
      required: {fuel_space_fans@gas: [1, 0]}
      warnings: [hoses_for_fixed_system]
  - name: natural ventilation and a portable extinguisher up to 300 GT
    vessel: large
    set:
      systems.gross_tonnage: 300
      systems.spaces:
        - {name: garage, use: fuel, flash_point: -43, volume: 42, deck_area: 18, ventilation: natural, vent_area: 1200, iso_vent_area: 1000,
           fans: 1, vents_high_and_low: true, extinguishing: portable, powder: 21}
    expect:
      required: {fuel_space_ventilation@garage: [1200, 0.01]}
      checks: {fuel_space_ventilation@garage: pass, fuel_space_fans@garage: pass, fuel_space_vents@garage: pass, extinguishing_means@garage: pass}
      warnings: [applicant_limit]
  - name: category A spaces and galleys
    vessel: large
    set:
      systems.spaces:
        - {name: minor, use: machinery, has_propulsion: false, other_power: 374, oil_fired: false, fuel_pressure: 0.18}
        - {name: power, use: machinery, has_propulsion: false, other_power: 375, oil_fired: false, fuel_pressure: 0.18}
        - {name: pressure, use: machinery, has_propulsion: false, other_power: 374, oil_fired: false, fuel_pressure: 0.19}
        - {name: boiler, use: machinery, has_propulsion: false, other_power: 374, oil_fired: true, fuel_pressure: 0.18}
        - {name: pantry, use: cooking, hot_plate_power: 2, appliance_power: 5, hot_plate_temperature: 150}
        - {name: plate, use: cooking, hot_plate_power: 2.1, appliance_power: 5, hot_plate_temperature: 150, boundary_material: wood,
           boundary_class: B-0, fire_detection: true}
        - {name: oven, use: cooking, hot_plate_power: 2, appliance_power: 5.1, hot_plate_temperature: 150, boundary_material: wood,
           boundary_class: none, fire_detection: false}
        - {name: hot, use: cooking, hot_plate_power: 2, appliance_power: 5, hot_plate_temperature: 151}
    expect:
      values:
        {is_category_A@minor: false, is_galley@pantry: false, is_category_A@power: true, is_category_A@pressure: true, is_category_A@boiler: true,
         is_galley@plate: true, is_galley@oven: true, is_galley@hot: true}
      checks:
        {boundary_class@plate: pass, boundary_class@oven: fail, boundary_class@minor: not_applicable, boundary_class@pantry: not_applicable,
         fire_detection@plate: pass, fire_detection@oven: fail, fire_detection@pantry: not_applicable}
      required: {boundary_class@plate: [30, 0]}
  - name: boundaries and their insulation
    vessel: large
    set:
      systems.spaces:
        - {name: tested, use: machinery, has_propulsion: true, boundary_material: aluminium, boundary_class: B-15, insulation: {
             test_duration: 30, core_rise: 200}}
        - {name: hot, use: machinery, has_propulsion: true, boundary_material: aluminium, boundary_class: B-15, insulation: {
             test_duration: 30, core_rise: 201}}
        - {name: brief, use: machinery, has_propulsion: true, boundary_material: aluminium, boundary_class: A-15, insulation: {
             test_duration: 59, core_rise: 150}}
        - {name: resin, use: machinery, has_propulsion: true, boundary_material: composite, boundary_class: B-15, insulation: {
             test_duration: 30, core_temperature: 90, deflection_temperature: 90}}
        - {name: soft, use: machinery, has_propulsion: true, boundary_material: composite, boundary_class: B-0, insulation: {
             test_duration: 30, core_temperature: 91, deflection_temperature: 90}}
        - {name: wool, use: machinery, has_propulsion: true, boundary_material: aluminium, boundary_class: B-15, insulation: {
             wool_layers: 2, wool_thickness: 25, wool_density: 100}}
        - {name: one_layer, use: machinery, has_propulsion: true, boundary_material: aluminium, boundary_class: B-15, insulation: {
             wool_layers: 1, wool_thickness: 25, wool_density: 100}}
        - {name: thin_wool, use: machinery, has_propulsion: true, boundary_material: aluminium, boundary_class: B-15, insulation: {
             wool_layers: 2, wool_thickness: 24, wool_density: 100}}
        - {name: light_wool, use: machinery, has_propulsion: true, boundary_material: aluminium, boundary_class: B-15, insulation: {
             wool_layers: 2, wool_thickness: 25, wool_density: 99}}
        - {name: laminate, use: machinery, has_propulsion: true, boundary_material: composite, boundary_class: B-15, insulation: {
             laminate_thickness: 13, face_thickness: 1.5}}
        - {name: thin, use: machinery, has_propulsion: true, boundary_material: composite, boundary_class: B-15, insulation: {
             laminate_thickness: 12.9, face_thickness: 1.5}}
        - {name: thin_face, use: machinery, has_propulsion: true, boundary_material: composite, boundary_class: B-15, insulation: {
             laminate_thickness: 13, face_thickness: 1.4}}
        - {name: steel, use: machinery, has_propulsion: true, boundary_material: steel}
        - {name: bare, use: machinery, has_propulsion: true, boundary_material: composite, boundary_class: B-15, insulation: {}}
    expect:
      checks:
        {boundary_core@tested: pass, boundary_core@resin: pass, boundary_core@wool: pass, boundary_core@laminate: pass, boundary_core@hot: fail,
         boundary_core@brief: fail, boundary_core@soft: fail, boundary_core@one_layer: fail, boundary_core@thin_wool: fail, boundary_core@light_wool: fail,
         boundary_core@thin: fail, boundary_core@thin_face: fail, boundary_core@steel: not_applicable, boundary_core@bare: missing,
         boundary_class@tested: pass, boundary_class@brief: pass, boundary_class@soft: fail}
      required: {boundary_class@tested: [15, 0]}
  - name: the minutes of each fire class
    vessel: large
    set:
      systems.spaces:
        - {name: B-0, use: sauna, boundary_class: B-0}
        - {name: B-15, use: sauna, boundary_class: B-15}
        - {name: B-30, use: sauna, boundary_class: B-30}
        - {name: A-0, use: sauna, boundary_class: A-0}
        - {name: A-15, use: sauna, boundary_class: A-15}
        - {name: A-30, use: sauna, boundary_class: A-30}
        - {name: A-60, use: sauna, boundary_class: A-60}
    expect:
      values:
        {t_flame@B-0: [30, 0], t_heat@B-0: [0, 0], t_flame@B-15: [30, 0], t_heat@B-15: [15, 0], t_flame@B-30: [30, 0], t_heat@B-30: [
           30, 0], t_flame@A-0: [60, 0], t_heat@A-0: [0, 0], t_flame@A-15: [60, 0], t_heat@A-15: [15, 0], t_flame@A-30: [60,
           0], t_heat@A-30: [30, 0], t_flame@A-60: [60, 0], t_heat@A-60: [60, 0]}
      checks: {hot_room_class@A-30: pass, hot_room_class@A-60: pass, hot_room_class@B-30: fail, hot_room_class@A-15: fail}
  - name: saunas and steam rooms
    vessel: large
    set:
      systems.spaces:
        - {name: clear, use: sauna, clear_of_heater: 500}
        - {name: close, use: sauna, clear_of_heater: 490, shield_gap: 29}
        - {name: shielded, use: sauna, shield_gap: 30}
        - {name: inside, use: steam_room, generator_inside: true, boundary_class: A-0, generator_class: null}
        - {name: weak, use: steam_room, generator_inside: true, boundary_class: B-15, generator_class: null}
        - {name: outside, use: steam_room, generator_inside: false, boundary_class: B-0, generator_class: A-0}
        - {name: bare, use: steam_room, generator_inside: false, boundary_class: B-0, generator_class: B-15}
    expect:
      checks:
        {sauna_clearance@clear: pass, sauna_clearance@shielded: pass, sauna_clearance@close: fail, hot_room_class@inside: pass,
         hot_room_class@outside: pass, hot_room_class@weak: fail, hot_room_class@bare: fail}
      required: {hot_room_class@inside: [60, 0]}
  - name: ducts through accommodation
    vessel: large
    set:
      systems.ducts:
        - {name: steel, serves: engine_room, steel_thickness: 4, damper: true}
        - {name: thin, serves: galley, steel_thickness: 3.9, damper: false}
        - {name: galley, serves: galley, fire_class: B-0, insulated_length: 5}
        - {name: petrol, serves: petrol_space, fire_class: B-15, insulated_length: 5}
        - {name: short, serves: galley, fire_class: B-15, insulated_length: 4.9}
        - {name: weak, serves: engine_room, fire_class: B-0, insulated_length: 6}
    expect:
      checks:
        {duct_protection@steel: pass, duct_protection@galley: pass, duct_protection@petrol: pass, duct_protection@thin: fail,
         duct_protection@short: fail, duct_protection@weak: fail, duct_damper@steel: pass, duct_damper@thin: fail, duct_damper@petrol: not_applicable}
  - name: escapes and access
    vessel: large
    set:
      systems.spaces:
        - {name: near, use: machinery, has_propulsion: true, escapes: 1, exit_distance: 5, access: corridor, hatch_size: 450}
        - {name: far, use: machinery, has_propulsion: true, escapes: 1, exit_distance: 5.1, access: accommodation, hatch_size: 440}
        - {name: unmanned, use: machinery, has_propulsion: true, escapes: 1, unmanned: true, access: open_deck}
        - {name: cabin, use: sleeping, escapes: 1, exit_distance: 2, unmanned: true}
        - {name: at55, use: fuel, flash_point: 55, volume: 42, deck_area: 18, access: corridor}
        - {name: at56, use: fuel, flash_point: 56, volume: 42, deck_area: 18, access: corridor}
    expect:
      checks:
        {escapes@near: pass, escapes@unmanned: pass, escapes@far: fail, escapes@cabin: fail, escape_hatch@near: pass, escape_hatch@far: fail,
         space_access@near: pass, space_access@unmanned: pass, space_access@at56: pass, space_access@far: fail, space_access@at55: fail}
      required: {escapes@near: [1, 0], escapes@far: [2, 0]}
  - name: open flames
    vessel: large
    set:
      systems.spaces:
        - {name: clear, use: cooking, hot_plate_power: 2, appliance_power: 5, hot_plate_temperature: 150, clear_above: 400, clear_beside: 125,
           clear_of_curtains: 600}
        - {name: close, use: cooking, hot_plate_power: 2, appliance_power: 5, hot_plate_temperature: 150, open_flame: false, clear_above: 399,
           clear_beside: 124, clear_of_curtains: 599}
    expect:
      checks:
        {flame_clear_above@clear: pass, flame_clear_above@close: fail, flame_clear_beside@clear: pass, flame_clear_beside@close: fail,
         flame_clear_of_curtains@clear: pass, flame_clear_of_curtains@close: fail}
