values:
  has_flame:
    title: It has an open-flame cooker
    for_each: cooking_space
    formula: space.open_flame or given(space.clear_above, space.clear_beside, space.clear_of_curtains)
    evidence: mathematics
    report: never
  has_gas:
    title: A gas system is fitted
    formula: systems.fire.has_gas or given(systems.fire.gas_test_duration, systems.fire.gas_meets_iso_10239)
    evidence: mathematics
    report: never

checks:
  spaces_complete:
    title: Every space for machinery, fuel, cooking or sleeping, and every sauna and steam room, is listed
    clause: Pt C, Ch 4
    kind: declaration
    require: >-
      systems.fire.spaces_complete
      and (P_propulsion == 0 or claimed(propulsion.type == 'outboard') or supplied(
      any(s.has_propulsion for s in each(engine_room)), '/systems/spaces', 'no machinery space holds the propulsion engines'))
      and (not is_large or claimed(not hull.habitable) or supplied(
      any(s.use == 'sleeping' for s in each(space)), '/systems/spaces', 'none is for sleeping'))
    evidence: mathematics
  fire_detection:
    title: The space has fixed fire detection
    clause: Pt C, Ch 4
    kind: declaration
    for_each: space
    when: needs_detection and (space.use == 'machinery' or is_galley or (is_large and space.use in ('fuel', 'sauna')))
    require: space.fire_detection
    evidence: single-source
  fire_detection_elsewhere:
    title: Escape corridors and other service spaces with a fire risk have fixed fire detection
    clause: Pt C, Ch 4
    kind: declaration
    when: needs_detection and is_large
    require: systems.fire.detection_elsewhere
    evidence: single-source
  escapes:
    title: Means of escape
    clause: Pt C, Ch 4
    for_each: space
    when: is_large and space.use in ('machinery', 'sleeping')
    require: >-
      space.escapes >= (1 if claimed(space.use == 'machinery' and (space.exit_distance <= 5 or space.unmanned)) else
      2)
    evidence: single-source
  escape_hatch:
    title: Shorter side of an emergency hatch
    clause: Pt C, Ch 4
    for_each: space
    when: is_large and space.use in ('machinery', 'sleeping') and (space.escape_by_hatch or given(space.hatch_size))
    require: space.hatch_size >= 450
    evidence: single-source
  space_access:
    title: An engine or fuel space is entered from the open, or from a corridor if its fuel flashes over 55 °C
    clause: Pt C, Ch 4
    for_each: space
    when: is_large and space.use in ('machinery', 'fuel')
    require: >-
      space.access == 'open_deck' or (space.access == 'corridor' and (space.flash_point if space.use == 'fuel' else
      least_given(space.flash_point, systems.machinery.flash_point)) > 55)
    evidence: single-source
  flame_clear_above:
    title: Combustibles above an open flame
    clause: Pt C, Ch 4
    for_each: cooking_space
    when: has_flame
    require: space.clear_above >= 400
    evidence: single-source
  flame_clear_beside:
    title: Combustibles beside an open flame
    clause: Pt C, Ch 4
    for_each: cooking_space
    when: has_flame
    require: space.clear_beside >= 125
    evidence: single-source
  flame_clear_of_curtains:
    title: Curtains near an open flame
    clause: Pt C, Ch 4
    for_each: cooking_space
    when: has_flame
    require: space.clear_of_curtains >= 600
    evidence: single-source
  gas_test:
    title: Time for which the gas system holds its pressure
    clause: Pt C, Ch 4
    when: has_gas
    require: systems.fire.gas_test_duration >= 15
    evidence: single-source
  engine_space_holds_medium:
    title: The engine space can be closed to hold its extinguishing medium
    clause: Pt C, Ch 4
    kind: declaration
    require: systems.fire.engine_space_holds_medium
    evidence: single-source
  remote_shut_off:
    title: Fans, fuel pumps and tank valves close from outside the space
    clause: Pt C, Ch 4
    kind: declaration
    require: systems.fire.remote_shut_off
    evidence: single-source
  fore_peak_clear:
    title: No flammable liquid is kept in the fore peak
    clause: Pt C, Ch 4
    kind: declaration
    require: systems.fire.fore_peak_clear
    evidence: single-source
  fittings_resist_fire:
    title: Filter bowls resist fire, and shaft seals are of metal
    clause: Pt C, Ch 4
    kind: declaration
    require: systems.fire.fittings_resist_fire
    evidence: single-source
  insulation_sheds_oil:
    title: Insulation takes up no oil
    clause: Pt C, Ch 4
    kind: declaration
    require: systems.fire.insulation_sheds_oil
    evidence: single-source
  exits_open:
    title: Exits are marked, and open from both sides without a key
    clause: Pt C, Ch 4
    kind: declaration
    require: systems.fire.exits_open
    evidence: single-source
  batteries_ventilated:
    title: Batteries are ventilated
    clause: Pt C, Ch 4
    kind: declaration
    require: systems.fire.batteries_ventilated
    evidence: single-source
  multihull_escape:
    title: Each inhabited compartment of a sailing multihull has an escape hatch
    clause: Pt C, Ch 4
    kind: declaration
    when: given(sails, sail_plans) and hull.type != 'monohull'
    require: declarations.escape_hatches
    evidence: single-source
