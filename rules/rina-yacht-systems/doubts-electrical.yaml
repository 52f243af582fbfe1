values:
  U_least:
    title: Lowest voltage of a circuit on this system, which may run from one phase to neutral
    for_each: supply
    formula: (0.5 if supply.system == 'three_phase' else 0.8) * supply.voltage
    unit: V
    evidence: mathematics
    report: never
  U_most: {title: Highest voltage of a circuit on this system, for_each: supply, formula: 1.25 * supply.voltage, unit: V, evidence: mathematics, report: never}
  P_cable: {title: Power that the cable carries, for_each: cable, formula: k_phases * cable.voltage * I / 1000, unit: kW, evidence: mathematics, report: never}
  P_cables:
    title: Power that the cables of this system carry
    for_each: supply
    formula: sum(P_cable[c] for c in each(cable) if U_least <= c.voltage <= U_most)
    unit: kW
    evidence: mathematics
    report: never

checks:
  section_not_made:
    title: Section of the cable
    kind: doubt
    for_each: cable
    require: >-
      any(0.98 <= cable.section / s.size <= 1.02 for s in each(standard)) or cable.section != floor(cable.section)
      or cable.section > 24
    about: cable.section
    message: "{cable.section} is no standard metric section; is it a wire gauge, to be written as in '12 AWG'?"
  cable_far_too_large:
    title: Section against the load
    kind: doubt
    for_each: cable
    require: cable.section <= 6 * S_least
    about: [cable.section, cable.current, cable.power]
    message: "{cable.section}, where {S_least} would carry {I} over {l}; is it a wire gauge, or is the load or the length too small?"
  cable_too_short:
    title: Length of the cable
    kind: doubt
    for_each: cable
    require: l >= 0.2
    about: [cable.length, cable.loop_length]
    message: "{l} is hardly a run of cable"
  cable_too_long:
    title: Length of the cable
    kind: doubt
    for_each: cable
    require: l <= 4 * hull.length
    about: [cable.length, cable.loop_length]
    message: "{l} one way, on a yacht {hull.length} long"
  lengths_disagree:
    title: Length one way against there and back
    kind: doubt
    for_each: cable
    require: 1.8 <= cable.loop_length / cable.length <= 2.2
    about: [cable.loop_length, cable.length]
    message: "{cable.loop_length} there and back is not twice {cable.length}"
  schedule_too_short:
    title: Lengths of the cables
    kind: doubt
    require: max(l[c] for c in each(cable)) >= 0.15 * hull.length
    about: systems.cables
    message: "no cable is longer than {max(l[c] for c in each(cable))}, on a yacht {hull.length} long"
  load_too_small:
    title: Load of the cable
    kind: doubt
    for_each: cable
    require: I >= 0.02 or cable.use in ('plant_control', 'control', 'signal', 'data')
    about: [cable.current, cable.power]
    message: "{I} would not light a lamp"
  feeder_carries_less:
    title: Current of the feeder
    kind: doubt
    for_each: cable
    require: P_cable[cable.fed_by] >= 0.95 * P_cable
    about: cable.fed_by
    message: "it carries {P_cable}, but {cable.fed_by}, which feeds it, only {P_cable[cable.fed_by]}"
  many_in_parallel:
    title: Cables in parallel
    kind: doubt
    for_each: cable
    require: cable.parallel <= 6
    message: "{cable.parallel} cables in parallel; is that the number of cores?"
  air_cooler_than_design:
    title: Temperature of the air
    kind: doubt
    for_each: cable
    require: T_air >= 45 or I > I_rated or I <= I_rated / k_ambient
    about: [cable.ambient_temperature, systems.usual_cable.ambient_temperature]
    message: "it passes at {T_air}, but not in the 45 °C for which the rules design"
  air_too_cold:
    title: Temperature of the air
    kind: doubt
    for_each: cable
    require: T_air >= 10
    about: [cable.ambient_temperature, systems.usual_cable.ambient_temperature]
    message: "{T_air} is given as the hottest that the air along the run becomes"
  conductor_too_hot:
    title: Rated temperature of the conductor
    kind: doubt
    for_each: cable
    require: >-
      first_given(cable.conductor_temperature, systems.usual_cable.conductor_temperature) <= 125 or insulation in
      ('silicone', 'mineral')
    about: [cable.conductor_temperature, systems.usual_cable.conductor_temperature]
    message: "only silicone and mineral insulation stand so much; is it in °F?"
  rated_voltage_too_high:
    title: Rated voltage
    kind: doubt
    for_each: cable
    require: first_given(cable.rated_voltage, systems.usual_cable.rated_voltage) <= 2000
    about: [cable.rated_voltage, systems.usual_cable.rated_voltage]
    message: "that is a high-voltage cable, on a circuit of {cable.voltage}"
  neutral_too_large:
    title: Section of the neutral
    kind: doubt
    for_each: cable
    require: cable.neutral_section <= 2 * cable.section
    message: "{cable.neutral_section}, beside phases of {cable.section}"
  navigation_light_unmarked:
    title: Use of the cable
    kind: doubt
    for_each: cable
    require: >-
      cable.use != 'lighting' and cable.use != 'power' or drop <= 5 or not mentions(cable.name, 'nav light,
      navigation l, masthead, steaming, anchor light, stern light, side light, sidelight, port light, starboard
      light, tricol')
    about: cable.use
    message: "its name suggests a navigation light, for which a drop of {drop} is too much; is its use navigation_light?"
  cable_without_supply:
    title: Voltage of the cable
    kind: doubt
    for_each: cable
    require: any(U_least[s] <= cable.voltage <= U_most[s] for s in each(supply)) or count(True for s in each(supply)) == 0
    about: cable.voltage
    message: "no system of {cable.voltage} is among the supplies"
  cables_short_of_loads:
    title: Cables against loads
    kind: doubt
    for_each: supply
    require: >-
      P_cables >= 0.8 * P_demand and max(P_cable[c] for c in each(cable) if U_least <= c.voltage <= U_most) >= 0.8 *
      max(P_each[e] for e in each(load) if e.supply == supply.name)
    about: systems.cables
    message: "its cables, which carry {P_cables} in all, are too few for its demand of {P_demand} or for its largest load; is the schedule whole?"
  loads_short_of_cables:
    title: Loads against cables
    kind: doubt
    for_each: supply
    require: >-
      P_installed >= 0.15 * sum(P_cable[c] for c in each(cable) if U_least <= c.voltage <= U_most and duty[c] ==
      'continuous' and not given(c.fed_by))
    about: systems.loads
    message: "its loads come to {P_installed}, though its cables carry {P_cables}; is the list of loads whole?"
  supply_too_large:
    title: Output of the sources
    kind: doubt
    for_each: supply
    require: P_supply <= 8 * P_installed
    about: [supply.power, supply.current]
    message: "{P_supply}, for loads of {P_installed} in all"
  diversity_too_low:
    title: Diversity of the loads
    kind: doubt
    for_each: supply
    require: >-
      P_demand >= 0.1 * sum(P_load[e] for e in each(load) if e.supply == supply.name and first_given(e.diversity, 1)
      > 0) and P_demand > 0
    about: systems.loads
    message: "a demand of {P_demand}, from loads of {P_installed}"
  load_exceeds_supply:
    title: The load against its supply
    note: A battery can carry a d.c. load beyond the output of its sources.
    kind: doubt
    for_each: load
    require: P_each <= P_supply[load.supply] or supply[load.supply].system == 'dc'
    about: [load.power, load.current]
    message: "{P_each} cannot run at all on {P_supply[load.supply]}, whatever its diversity"
  consumer_too_small:
    title: Power of the load
    kind: doubt
    for_each: load
    require: P_each >= 0.0002
    about: [load.power, load.current]
    message: "{P_each} would not light a lamp"
  generator_unlike_engine:
    title: Output of the generator
    kind: doubt
    for_each: generator
    require: 0.3 <= generator.apparent_power / generator.engine_power <= 1.5
    about: [generator.apparent_power, generator.engine_power]
    message: "{generator.apparent_power} from an engine of {generator.engine_power}"
  light_too_high:
    title: Height of the light
    kind: doubt
    for_each: light
    require: light.height <= first_given(hull.depth, hull.length / 4)
    message: "{light.height} above the load line is higher than the hull"
  equipment_too_high:
    title: Height of the equipment
    kind: doubt
    for_each: equipment
    require: equipment.height <= 4
    message: "{equipment.height} above the deck of a garage or a locker"
