values:
  V_box:
    title: Volume of a box round the hull
    formula: hull.length * first_given(hull.beam, hull.length / 4) * first_given(hull.depth, hull.length / 8)
    unit: m³
    evidence: mathematics
    report: never

checks:
  tonnage_unlike_size:
    title: Gross tonnage
    note: A gross ton is about 4 m³ of enclosed space.
    kind: doubt
    require: 0.08 <= systems.gross_tonnage / V_box <= 1
    about: systems.gross_tonnage
    message: "{systems.gross_tonnage} GT on a yacht {hull.length} long"
  load_line_length_too_short:
    title: Load line length
    kind: doubt
    require: systems.load_line_length >= 0.7 * hull.length
    message: "{systems.load_line_length} on a hull {hull.length} long"
  length_overall_too_short:
    title: Length overall
    kind: doubt
    require: hull.length_overall >= hull.length
    message: "{hull.length_overall} is less than the hull's {hull.length}"
  engines_too_weak:
    title: Power of the engines
    kind: doubt
    require: P_propulsion == 0 or P_propulsion / systems.gross_tonnage >= 0.4
    about: propulsion.power_each
    message: "{P_propulsion} would hardly move {systems.gross_tonnage} GT"
  inclination_too_great:
    title: Inclinations at which the machinery works
    kind: doubt
    require: >-
      greatest_given(systems.machinery.static_heel, systems.machinery.dynamic_heel, systems.machinery.static_trim,
      systems.machinery.dynamic_trim) <= 60
    about: [systems.machinery.static_heel, systems.machinery.dynamic_heel, systems.machinery.static_trim, systems.machinery.dynamic_trim]
    message: "few engines keep their oil at over 60°"
  flash_point_too_high:
    title: Flash point of the fuel
    kind: doubt
    require: greatest_given(systems.machinery.flash_point, systems.machinery.emergency_flash_point) <= 99
    about: [systems.machinery.flash_point, systems.machinery.emergency_flash_point]
    message: "diesel oil flashes under 100 °C; is it in °F?"
  stored_flash_point_too_high:
    title: Flash point of the fuel in the space
    kind: doubt
    for_each: space
    require: space.flash_point <= 99
    message: "diesel oil flashes under 100 °C; is {space.flash_point} in °F?"
  tank_figures_too_large:
    title: Clearance and ventilation of the tank
    kind: doubt
    for_each: tank
    require: tank.clearance <= 2500 and tank.air_changes <= 200
    about: [tank.clearance, tank.air_changes]
    message: "{tank.clearance} clear all round, with {tank.air_changes} changes of air an hour"
  space_unlike_deck:
    title: Volume against deck area
    kind: doubt
    for_each: fuel_space
    require: 0.3 <= space.volume / space.deck_area <= 5
    about: [space.volume, space.deck_area]
    message: "{space.volume} over a deck of {space.deck_area}"
  extinguishant_too_ample:
    title: Capacity of the extinguishing system
    kind: doubt
    for_each: fuel_space
    require: >-
      space.co2 / max(space.volume, 2) <= 5 and space.powder / max(space.volume, 2) <= 4 and space.spray /
      max(space.deck_area, 2) <= 30
    about: [space.co2, space.powder, space.spray]
    message: "that is many times what a space of {space.volume} needs"
  air_flow_too_great:
    title: Flow of the fans
    kind: doubt
    for_each: fuel_space
    require: space.air_flow / max(space.volume, 5) <= 55
    about: [space.air_flow, space.volume]
    message: "{space.air_flow} through a space of {space.volume}"
  vents_unlike_space:
    title: Area of the openings
    kind: doubt
    for_each: fuel_space
    require: space.vent_area / space.deck_area <= 2500 and space.iso_vent_area / space.volume >= 10
    about: [space.vent_area, space.iso_vent_area]
    message: "the openings, or the area required of them, do not fit a space of {space.volume}"
  count_too_high:
    title: Escapes, fans and detectors
    kind: doubt
    for_each: space
    require: greatest_given(space.escapes, space.fans, space.gas_detectors) <= 9
    about: [space.escapes, space.fans, space.gas_detectors]
    message: "ten or more in one space"
  exit_too_near:
    title: Distance to the exit
    kind: doubt
    for_each: space
    require: space.exit_distance >= 1
    message: "no point is over {space.exit_distance} from the exit"
  hatch_too_large:
    title: Size of the hatch
    kind: doubt
    for_each: space
    require: space.hatch_size <= 2000
    message: "{space.hatch_size} is the shorter side of an emergency hatch"
  machinery_figures_too_small:
    title: Other engines and fuel units
    kind: doubt
    for_each: engine_room
    require: not (0 < space.other_power < 1) and not (0 < space.fuel_pressure < 0.005)
    about: [space.other_power, space.fuel_pressure]
    message: "an engine under 1 kW, or a fuel unit under 0.005 MPa; give 0 if there is none"
  cooker_too_weak:
    title: Cooking appliances
    kind: doubt
    for_each: cooking_space
    require: >-
      not (0 < space.hot_plate_power < 0.3) and not (0 < space.appliance_power < 0.3) and not (space.hot_plate_power
      > 0 and space.hot_plate_temperature < 50)
    about: [space.hot_plate_power, space.appliance_power, space.hot_plate_temperature]
    message: "that would not cook; give 0 if there is no such appliance"
  clearance_too_great:
    title: Distance to combustibles
    kind: doubt
    for_each: space
    require: >-
      greatest_given(space.clear_above, space.clear_beside, space.clear_of_heater) <= 3000 and
      space.clear_of_curtains / hull.length <= 250 and space.shield_gap <= 200
    about: [space.clear_above, space.clear_beside, space.clear_of_heater, space.clear_of_curtains, space.shield_gap]
    message: "that is more room than the space can have"
  insulation_too_heavy:
    title: Build of the insulation
    kind: doubt
    for_each: space
    require: >-
      space.insulation.wool_layers <= 6 and space.insulation.wool_thickness <= 120 and space.insulation.wool_density
      <= 300 and space.insulation.laminate_thickness <= 60 and space.insulation.face_thickness <= 8
    about: [space.insulation.wool_thickness, space.insulation.wool_density, space.insulation.wool_layers, space.insulation.laminate_thickness, space.insulation.face_thickness]
    message: "that is far thicker or denser than such insulation is made"
  fire_test_unlikely:
    title: Result of the fire test
    kind: doubt
    for_each: space
    require: >-
      space.insulation.test_duration <= 240 and space.insulation.core_rise >= 30 and
      space.insulation.core_temperature >= 30 and space.insulation.deflection_temperature <= 250
    about: [space.insulation.test_duration, space.insulation.core_rise, space.insulation.core_temperature, space.insulation.deflection_temperature]
    message: "the test's length or temperatures are not those of a standard fire test"
  duct_too_large:
    title: Size of the duct
    kind: doubt
    for_each: duct
    require: duct.steel_thickness <= 15 and duct.insulated_length <= hull.length
    about: [duct.steel_thickness, duct.insulated_length]
    message: "its wall is over 15 mm thick, or it is longer than the yacht"
  gas_test_too_long:
    title: Length of the gas test
    kind: doubt
    require: systems.fire.gas_test_duration <= 120
    message: "{systems.fire.gas_test_duration}; is it in seconds?"
