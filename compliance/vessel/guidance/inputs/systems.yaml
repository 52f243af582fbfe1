# A yacht's electrical plant, machinery and fire protection. A statement to be answered yes or no
# is its own help.
/systems/gross_tonnage: From the tonnage certificate. It is a measure of enclosed volume, not of mass.
/systems/load_line_length: From the load line or tonnage certificate.
/systems/cables: Each cable, from the wiring diagram or the cable schedule.
/systems/cables/*/section: The area of one conductor, which is printed on the cable.
/systems/cables/*/neutral_section: The area of the neutral conductor of a three-phase cable.
/systems/cables/*/length: Along its run, from the board to what it feeds.
/systems/cables/*/loop_length: The run there and back, in place of the length one way.
/systems/cables/*/current: The most that it carries for long, from the plate of what it feeds.
/systems/cables/*/power: What its load draws when working hardest, from the load's plate, in place of the current.
/systems/cables|supplies/*/voltage: The nominal voltage, such as 24 or 230.
/systems/cables/*/conductor_temperature: The hottest that its conductor may run, from the cable's data sheet.
/systems/usual_cable/conductor_temperature: The hottest that its conductor may run, from the cable's data sheet.
/systems/cables/*/ambient_temperature: The hottest air along its run, as in the engine room.
/systems/cables/*/power_factor: For alternating current, the figure cos φ on the load's plate.
/systems/usual_cable/power_factor: For alternating current, the figure cos φ on the load's plate.
/systems/supplies/*/power: Add up the continuous outputs on the plates of its generators and chargers.
/systems/loads/*/power|current: What one of them draws, from its plate.
/systems/loads/*/diversity: The share of that, from 0 to 1, that is drawn at the busiest time.
/systems/generators/*/apparent_power|engine_power: Copy it from the set's plate.
/systems/hull_lights/*/height: From the summer load line up to its lower edge; negative if it is under water.
/systems/hull_lights/*/ip_outside|ip_inside: Its rating against dust and water on that side of the hull, such as IP68, from its data sheet.
/systems/zone_equipment/*/protection: The letters after "Ex" on its label, which say how it is kept from igniting vapour.
/systems/machinery/static_heel|static_trim: The least of the steady angles at which the makers say that their machinery works.
/systems/machinery/dynamic_heel|dynamic_trim: The least of the rolling or pitching angles at which the makers say that their machinery works.
/systems/machinery/flash_point|emergency_flash_point: The temperature at which the fuel's vapour can ignite, from the supplier's data sheet.
/systems/volatile_tanks/*/clearance: The least gap between the tank and the shell, bottom, decks and bulkheads.
/systems/volatile_tanks/*/air_changes: The fans' flow in an hour, divided by the volume of the space round the tank.
/systems/spaces/*/boundary_class: The lowest fire rating among its walls, floor and ceiling, from their certificates. The number is the minutes for which it insulates.
/systems/spaces/*/insulation/test_duration|core_rise|core_temperature: Copy it from the report of the fire test.
/systems/spaces/*/insulation/deflection_temperature: The temperature at which the resin softens, from its data sheet.
/systems/spaces/*/volume: Its length times its width times its height, with nothing taken off for what is in it.
/systems/spaces/*/exit_distance: From its furthest point to the way out.
/systems/spaces/*/co2|powder: The charge of the extinguishers that serve it, from their labels.
/systems/spaces/*/air_flow: Add up the flows on the plates of its fans.
/systems/spaces/*/vent_area: The clear area of its ventilation openings, added up.
/systems/spaces/*/clear_above|clear_beside|clear_of_curtains: From the flame to the nearest thing there that could burn and is not shielded.
/systems/ducts/*/insulated_length: Along the duct, as far as its insulation has that class.
