tables:
  fire_class:
    title: Minutes for which a division of each class stops flame, and holds back heat
    note: Steel of 4 mm, stiffened every 600 mm by 60 × 60 × 5 on a bulkhead or 95 × 65 × 7 on a deck, counts as A-0.
    clause: Pt C, Ch 4
    by: [name]
    columns: {flame: min, heat: min}
    evidence: single-source
    rows:
      - {name: none, flame: 0, heat: 0}
      - {name: B-0, flame: 30, heat: 0}
      - {name: B-15, flame: 30, heat: 15}
      - {name: B-30, flame: 30, heat: 30}
      - {name: A-0, flame: 60, heat: 0}
      - {name: A-15, flame: 60, heat: 15}
      - {name: A-30, flame: 60, heat: 30}
      - {name: A-60, flame: 60, heat: 60}

values:
  is_category_A:
    title: It is a machinery space of category A
    clause: Scope
    for_each: space
    formula: >-
      space.use == 'machinery' and (space.has_propulsion or space.other_power >= 375 or space.oil_fired or
      space.fuel_pressure > 0.18)
    evidence: single-source
    report: when_used
  is_galley:
    title: It is a galley, and not a pantry
    clause: Scope
    for_each: space
    formula: >-
      space.use == 'cooking' and (space.hot_plate_power > 2 or space.appliance_power > 5 or (space.hot_plate_power >
      0 and space.hot_plate_temperature > 150))
    evidence: single-source
    report: when_used
  needs_fire_boundaries:
    title: Its boundaries need a fire class
    clause: Pt C, Ch 4
    for_each: space
    formula: over_300_GT and (is_category_A or is_galley) and space.boundary_material != 'steel'
    evidence: single-source
    report: when_used
  t_flame:
    title: Time for which its boundaries stop flame
    clause: Pt C, Ch 4
    for_each: space
    formula: fire_class(space.boundary_class).flame
    evidence: single-source
    unit: min
    report: when_used
  t_heat:
    title: Time for which its boundaries hold back heat
    clause: Pt C, Ch 4
    for_each: space
    formula: fire_class(space.boundary_class).heat
    evidence: single-source
    unit: min
    report: when_used

checks:
  boundary_class:
    title: Fire class of the boundaries
    clause: Pt C, Ch 4
    for_each: space
    when: needs_fire_boundaries
    cases:
      - {title: B-15 round a machinery space of category A, when: is_category_A, require: t_heat >= 15}
      - {title: B-0 round a galley, require: t_flame >= 30}
    evidence: single-source
  boundary_core:
    title: The structure of the boundaries stands a fire
    clause: Pt C, Ch 4
    for_each: space
    when: needs_fire_boundaries and space.boundary_material != 'wood'
    alternatives:
      - title: Fire test
        attempted: given(space.insulation.test_duration, space.insulation.core_rise, space.insulation.core_temperature)
        require: >-
          space.insulation.test_duration >= t_flame
          and (space.insulation.core_rise <= 200 if space.boundary_material == 'aluminium'
          else space.insulation.core_temperature <= space.insulation.deflection_temperature)
      - title: Rock wool
        attempted: given(space.insulation.wool_layers, space.insulation.wool_thickness, space.insulation.wool_density)
        require: space.insulation.wool_layers >= 2 and space.insulation.wool_thickness >= 25 and space.insulation.wool_density >= 100
      - title: Laminate with a self-extinguishing face
        attempted: given(space.insulation.laminate_thickness, space.insulation.face_thickness)
        require: >-
          space.boundary_material == 'composite'
          and space.insulation.laminate_thickness >= 13 and space.insulation.face_thickness >= 1.5
    evidence: single-source
  duct_protection:
    title: Protection of a duct through accommodation
    clause: Pt C, Ch 4
    for_each: duct
    when: over_300_GT
    alternatives:
      - {title: Steel, require: duct.steel_thickness >= 4, attempted: given(duct.steel_thickness)}
      - title: B-15, or B-0 from a galley, for 5 m
        attempted: given(duct.fire_class, duct.insulated_length)
        require: >-
          duct.insulated_length >= 5
          and (fire_class(duct.fire_class).flame >= 30 if duct.serves == 'galley' else fire_class(duct.fire_class).heat >= 15)
    evidence: single-source
  duct_damper:
    title: An automatic damper stands where the duct enters the accommodation
    clause: Pt C, Ch 4
    kind: declaration
    for_each: duct
    when: over_300_GT and duct.serves != 'petrol_space'
    require: duct.damper
    evidence: single-source
  hot_room_class:
    title: Fire class round a sauna or a steam room
    clause: Pt C, Ch 4
    for_each: hot_room
    cases:
      - {title: A-30 round a sauna, when: space.use == 'sauna', require: t_flame >= 60 and t_heat >= 30}
      - {title: A-0 round a steam room with its generator, when: space.use == 'steam_room' and space.generator_inside, require: t_flame >= 60}
      - title: B-0 round a steam room, and A-0 round its generator
        require: t_flame >= 30 and fire_class(space.generator_class).flame >= 60
    evidence: single-source
  sauna_clearance:
    title: Combustibles near a sauna's hot surfaces
    clause: Pt C, Ch 4
    for_each: hot_room
    when: space.use == 'sauna'
    alternatives:
      - {title: Distance, require: space.clear_of_heater >= 500, attempted: given(space.clear_of_heater)}
      - {title: Shield with an air gap, require: space.shield_gap >= 30, attempted: given(space.shield_gap)}
    evidence: single-source
