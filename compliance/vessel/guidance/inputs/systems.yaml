/systems: Only for the pack rina-yacht-systems. An empty list says that the yacht has none.
/systems/gross_tonnage: From the tonnage certificate or its calculation. It measures volume, not mass.
/systems/load_line_length: As the Load Line Convention defines it. Without it, the hull length is used.

/systems/cables: One entry for each cable, or the electrician's own schedule as a CSV or Excel file.
/systems/cables/*/section: Of one copper conductor. Write a wire gauge with its name, as in "12 AWG".
/systems/cables/*/length: Along the cable's route from its board to its load, one way only.
/systems/cables/*/loop_length: The supply and return conductors added together. Give this or the length.
/systems/cables/*/current: From the load's plate; for a feeder, the most that its board draws. Give this or the power.
/systems/cables/*/power: What the load draws, not a motor's output at its shaft.
/systems/cables|supplies/*/voltage: The nominal voltage; between phases if there are three.
/systems/cables|supplies/*/system:
  how: Of the circuit itself. One phase and the neutral of a three-phase system are single-phase.
  choices: {dc: [Direct current], single_phase: [Single-phase a.c.], three_phase: [Three-phase a.c.]}
/systems/cables/*/use:
  how: It sets the least section and the greatest drop. Without it, the strictest of each is used.
  choices:
    plant_control: [Control of the power plant]
    control: [Other control]
    signal: [Signal, "Telecommunication, measurement and alarms"]
    data: [Data, "Telephones, bells and data on which safety does not depend"]
/systems/cables/*/duty:
  how: Without it, the service is continuous.
  choices:
    one_hour: [One hour, "Up to an hour, then time to cool"]
    half_hour: [Half an hour, "Up to half an hour, then time to cool"]
    intermittent: [Intermittent, At most 4 minutes on in every 10]
/systems/cables/*/fed_by: The name of the cable that feeds its board, whose drop is added to its own.
/systems/cables/*/parallel: Count the like cables that share this current. Without it, there is one.
/systems/cables/*/neutral_section: From the cable's marking. Give 0 if single cores run without a neutral.
/systems/usual_cable: Fill in what most cables share, and leave it out of the schedule.
/systems/cables/*/cores: Count those in one sheath, with the neutral and without the earth. Separate wires are 1.
/systems/cables/*/insulation: That round each conductor, not the outer sheath. It is on the data sheet.
/systems/cables/*/conductor_temperature: From the data sheet. It is needed only if it differs from the usual one for the insulation.
/systems/cables/*/rated_voltage: From the marking. Of two figures such as 450/750 V, give the second.
/systems/cables/*/armour: Steel wire or braid is magnetic; copper, bronze and aluminium are not.
/systems/cables/*/ambient_temperature: The hottest air anywhere on its route. The rules design for 45 °C, and engine rooms may be hotter.
/systems/cables/*/bunched: Look at the fullest tray or conduit on its route. Without an answer, it counts as bunched.
/systems/cables/*/exposed: Answer yes if any part of its route is there. It is asked only of PVC.
/systems/cables/*/out_of_reach: Without an answer, a mineral-insulated cable counts as within reach.
/systems/cables/*/on_battery: Under 50 V it allows a greater drop. Without an answer, that is not allowed.
/systems/cables/*/power_factor: From the load's plate. It is needed for an a.c. load that is given by its power alone.
/systems/usual_cable/cores|insulation|conductor_temperature|rated_voltage|armour: From the data sheet of the cable most used. A cable's own entry overrides it.
/systems/usual_cable/ambient_temperature|bunched|exposed|out_of_reach|on_battery|power_factor: What holds for every cable whose own entry does not say otherwise.

/systems/supplies: One entry for each voltage that has its own sources, such as the generators or the alternators.
/systems/supplies/*/power: Of the sources that run together, in kW and not kVA. Leave out a stand-by set.
/systems/supplies/*/current: For a d.c. system, the continuous output of its alternators or chargers.
/systems/loads: One entry for each consumer. A charger or converter is a load on the system that feeds it.
/systems/loads/*/supply: Its name as it stands among the supplies.
/systems/loads/*/power|current: From the plate of one consumer. Either will do.
/systems/loads/*/count: Without it, there is one.
/systems/loads/*/diversity: From 0 to 1, or a percentage, in the busiest way of using the yacht. Without it, the whole load counts.
/systems/generators/*/apparent_power|engine_power: From the set's plate.
/systems/generators/*/in_parallel|protection: From the wiring diagram of the main switchboard.
/systems/hull_lights/*/height: From the summer load line up to the light's lower edge; negative under water.
/systems/hull_lights/*/ip_outside|ip_inside|type_approved: From the maker's certificate. An IP code rates it against dust and water.
/systems/zone_equipment: All that is electrical in garages and lockers with fuel that flashes at 60 °C or less, and in their exhaust ducts.
/systems/zone_equipment/*/place:
  choices:
    zone_0: [Zone 0, "Where vapour is always present, as inside a tank"]
    fuel_space: [Garage or locker]
/systems/zone_equipment/*/height: From the deck of the garage or locker up to the equipment's lowest point.
/systems/zone_equipment/*/protection: The letters after Ex on its plate. Spark-free and IP55 equipment must have no hot spots.
/systems/electrical|fire: Answer from the drawings and the survey. The result's row for each statement gives the rule's figures.

/systems/machinery: Answer from the makers' manuals and the trials. The result's row for each statement gives the rule's figures.
/systems/machinery/static_heel|dynamic_heel|static_trim|dynamic_trim: The least that any engine's maker allows, with heel and trim at once.
/systems/machinery/flash_point|emergency_flash_point: The temperature at which the fuel's vapour can ignite, from the supplier's data sheet. Petrol flashes at about −43 °C.
/systems/volatile_tanks/*/clearance: The shortest gap between the tank and any of them.
/systems/volatile_tanks/*/air_changes: The fans' flow in an hour, divided by the volume of the space.

/systems/spaces: One entry for each. The first check tells which of its fields the rules need.
/systems/spaces/*/use:
  choices:
    fuel: [Fuel, "A closed garage or locker for fuel, or for tenders and vehicles with fuel in them"]
    cooking: [Cooking, A galley or a pantry]
/systems/spaces/*/boundary_material|boundary_class|generator_class: From the structural fire plan; take the weakest bulkhead or deck. A class's number is the minutes for which it insulates.
/systems/spaces/*/insulation: Give the test's figures, or the rock wool's, or the laminate's.
/systems/spaces/*/insulation/test_duration|core_rise|core_temperature: From the report of the fire test.
/systems/spaces/*/insulation/deflection_temperature|wool_density: From the maker's data sheet.
/systems/spaces/*/insulation/wool_layers|wool_thickness|laminate_thickness|face_thickness: From the drawing of the boundary, at its thinnest.
/systems/spaces/*/access: If it has several doors, take the one furthest inside. Cabins and saloons are accommodation.
/systems/spaces/*/escapes: Count the separate ways out, hatches included.
/systems/spaces/*/hatch_size: The clear opening of the smallest emergency hatch, across its shorter side.
/systems/spaces/*/other_power|fuel_pressure: From the plates. Give 0 if there is none.
/systems/spaces/*/exit_distance: Along the way that a person would walk. It is needed only with a single escape.
/systems/spaces/*/flash_point: Count the fuel in the tanks of tenders too. Petrol flashes at about −43 °C.
/systems/spaces/*/volume|deck_area: Of the empty space, with nothing taken off for what is stowed in it.
/systems/spaces/*/extinguishing: A portable extinguisher must discharge through a fire port, and hoses must reach every part.
/systems/spaces/*/co2|powder|spray: From the system's plate. Give the one that is fitted.
/systems/spaces/*/ventilation|fans|gas_detectors: From the drawings of the space.
/systems/spaces/*/air_flow: Of its fans together, against the resistance of their ducts.
/systems/spaces/*/vent_area: The clear area, less louvres and screens.
/systems/spaces/*/iso_vent_area: Work it out from your own copy of ISO 11105.
/systems/spaces/*/hot_plate_power|appliance_power|hot_plate_temperature: From the appliance's plate or manual. Give a power of 0 if there is none.
/systems/spaces/*/clear_above|clear_beside|clear_of_curtains|clear_of_heater: The shortest distance, with any gimbals and curtains at their nearest.
/systems/spaces/*/shield_gap: Between the shield and what it protects.
/systems/ducts/*/steel_thickness|fire_class|insulated_length: From the ventilation plan. Give the steel, or the class and its length.
/systems/fire/gas_test_duration: From the record of the pressure test.
