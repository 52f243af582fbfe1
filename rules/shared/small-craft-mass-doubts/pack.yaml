# Bounds here are those of geometry and physics, wide enough for any real boat of up to 24 m.
library: small-craft-mass-doubts
title: Doubts on a small craft's size, masses, crew and power
include: [small-craft-masses]
report: never

values:
  is_multihull_declared:
    title: The boat is said to have more than one hull
    formula: claimed(hull.type != 'monohull')
    evidence: mathematics
  is_surely_monohull:
    title: The boat is said to have one hull
    formula: claimed(hull.type == 'monohull')
    evidence: mathematics
  lightest_hull:
    # Racing dinghies and skin boats come nearest.
    title: Mass under which no hull of this size is built
    formula: (0.8 if is_surely_monohull else 0.4) * L_H ** 2 * B_H
    unit: kg
    evidence: mathematics
  heaviest_boat:
    # Tugs and narrowboats come nearest, with a mean draught of up to 0.3 of the beam.
    title: Mass that no hull of this size floats
    formula: rho * L_H * B_H * (0.12 if is_multihull_declared else 0.35) * B_H
    unit: kg
    evidence: mathematics
  has_engine:
    title: The boat is said to have an engine
    formula: claimed(propulsion.type in ('outboard', 'inboard', 'sterndrive', 'waterjet'))
    evidence: mathematics
  installed_power:
    title: Power of all engines
    when: has_engine
    formula: first_given(propulsion.engines, 1) * propulsion.power_each
    unit: kW
    evidence: mathematics
  lightest_outboards:
    title: Mass under which no outboard engines of this power are built
    formula: 0.7 * installed_power
    unit: kg
    evidence: mathematics
  heaviest_outboards:
    # Diesel engines, and electric ones with a battery built in, come nearest.
    title: Mass over which no outboard engines of this power are built
    formula: 25 * first_given(propulsion.engines, 1) + 6 * installed_power
    unit: kg
    evidence: mathematics
  most_power:
    title: Power that no boat of this mass carries
    formula: 0.7 * m_LC
    unit: kW
    evidence: mathematics
  least_fuel:
    title: Fuel for ten minutes at full power
    formula: 0.04 * installed_power
    unit: kg
    evidence: mathematics
  most_persons:
    title: Persons who can stand on the whole plan of the boat
    formula: 4 * L_H * B_H
    unit: persons
    evidence: mathematics
  m_provisions_most:
    title: Provisions and effects of the crew on a long expedition
    formula: 100 * crew_limit
    unit: kg
    evidence: mathematics
  heaviest_life_rafts:
    title: Mass of life rafts for three times the crew
    formula: 60 + 15 * crew_limit
    unit: kg
    evidence: mathematics

checks:
  beam_unlikely:
    title: Hull beam against hull length
    kind: doubt
    require: L_H / 16 <= B_H <= (0.6 if is_surely_monohull else 1.1) * L_H + 1.5
    about: [hull.beam, hull.length]
    message: A hull {L_H} long is given as {B_H} wide
  craft_too_light:
    title: Mass of the empty craft
    kind: doubt
    require: first_given(masses.empty_craft, m_LC) >= lightest_hull
    about: [masses.empty_craft, hull.length]
    message: The craft weighs only {first_given(masses.empty_craft, m_LC)} at {L_H} by {B_H}
  craft_too_heavy:
    title: Mass of the loaded boat
    kind: doubt
    require: m_LDC <= heaviest_boat
    about: [masses.empty_craft, masses.standard_equipment, hull.beam]
    message: The loaded boat weighs {m_LDC}, more than a hull of {L_H} by {B_H} floats
  equipment_too_heavy:
    title: Mass of the standard equipment
    kind: doubt
    require: masses.standard_equipment <= 3 * masses.empty_craft + first_given(propulsion.outboard_mass, 0)
    about: [masses.standard_equipment, masses.empty_craft]
    message: Standard equipment weighs {masses.standard_equipment} in an empty craft of {masses.empty_craft}
  equipment_too_light:
    title: Mass of the standard equipment
    kind: doubt
    when: masses.standard_equipment > 0
    require: masses.standard_equipment >= min(0.002 * masses.empty_craft, 10)
    message: Standard equipment weighs only {masses.standard_equipment} in an empty craft of {masses.empty_craft}
  load_too_heavy:
    title: Mass of the load
    kind: doubt
    require: m_LDC - m_LC - 75 * crew_limit <= 5 * m_LC
    about: masses.load
    message: Besides its crew, a light craft of {m_LC} carries {m_LDC - m_LC - 75 * crew_limit}
  load_far_over_the_plate:
    title: Mass of the load against the builder's plate
    kind: doubt
    # The plate leaves out fixed tanks and options, and may be for a stricter category with fewer persons.
    require: m_L - masses.plate_load <= max(1.5 * m_LC, 75 * crew_limit)
    about: [masses.load, masses.plate_load]
    message: A light craft of {m_LC} carries {m_L}, but its plate allows only {masses.plate_load}. Which is right?
  load_item_too_light:
    title: Mass of an item of the load
    kind: doubt
    # A heavy boat may carry one can of oil.
    require: lightest_item(masses.load).mass >= min(0.0002 * m_LC, 1 if lightest_item(masses.load).name == 'oils' else m_LC)
    about: masses.load
    message: >-
      The load lists only {lightest_item(masses.load).mass} of {lightest_item(masses.load).name} in a
      light craft of {m_LC}. Is it in tonnes?
  provisions_too_heavy:
    title: Mass of provisions and personal effects
    kind: doubt
    require: masses.load.provisions <= 0.25 * m_LC + m_provisions_most
    message: A light craft of {m_LC} carries {masses.load.provisions} of provisions for {crew_limit}
  water_tank_too_small:
    title: Drinking water in fixed tanks
    kind: doubt
    when: masses.load.drinking_water > 0
    require: masses.load.drinking_water >= 4
    message: Fixed tanks hold only {masses.load.drinking_water} of drinking water
  portable_tanks_too_heavy:
    title: Contents of portable tanks
    kind: doubt
    require: masses.load.portable_tanks <= m_LC
    message: Portable tanks hold {masses.load.portable_tanks} in a light craft of {m_LC}
  too_little_used_by_arrival:
    title: Mass used by arrival
    kind: doubt
    when: masses.used_by_arrival > 0
    require: masses.used_by_arrival >= 0.1 * (masses.load.fuel + masses.load.drinking_water)
    message: >-
      Only {masses.used_by_arrival} is used by arrival, of {masses.load.fuel + masses.load.drinking_water}
      of fuel and water
  life_rafts_too_heavy:
    title: Mass of the life rafts
    kind: doubt
    require: masses.load.life_raft <= heaviest_life_rafts
    message: Life rafts weigh {masses.load.life_raft} for a crew limit of {crew_limit}
  least_stores_too_heavy:
    title: Stores in the minimum operating condition
    kind: doubt
    require: masses.minimum_operating_stores <= 0.5 * m_LC
    message: "{masses.minimum_operating_stores} is always aboard a light craft of {m_LC}"
  load_not_listed:
    title: The load of a boat with an engine
    kind: doubt
    when: has_engine and not given(weights, tanks)
    require: lists_load(masses)
    about: masses.load.fuel
    message: >-
      The boat has an engine, but `masses.load` is left out, so it is assessed with no fuel or stores.
      List them, with `fuel: 0` if there is none.
  fuel_too_little:
    title: Fuel against engine power
    kind: doubt
    when: masses.load.fuel > 0
    require: masses.load.fuel + m_portable >= least_fuel
    about: [masses.load.fuel, propulsion.power_each]
    message: "{masses.load.fuel + m_portable} of fuel would not run {installed_power} for ten minutes"
  power_too_great:
    title: Engine power against mass
    kind: doubt
    require: installed_power <= most_power
    about: propulsion.power_each
    message: A light craft of {m_LC} has engines of {installed_power}
  outboard_mass_unlikely:
    title: Mass of the outboard engines against their power
    kind: doubt
    when: propulsion.type == 'outboard'
    require: lightest_outboards <= propulsion.outboard_mass <= heaviest_outboards
    about: [propulsion.outboard_mass, propulsion.power_each]
    message: Outboard engines of {installed_power} weigh {propulsion.outboard_mass}
  outboard_not_counted:
    title: The outboard engines in the light craft
    kind: doubt
    when: propulsion.type == 'outboard'
    require: >-
      (m_LC if given(weights) else masses.standard_equipment) >= first_given(propulsion.outboard_mass,
      lightest_outboards)
    about: [masses.standard_equipment, propulsion.outboard_mass]
    message: >-
      Standard equipment includes the outboard engines, of at least
      {first_given(propulsion.outboard_mass, lightest_outboards)}, but weighs only {m_LC if
      given(weights) else masses.standard_equipment}. Were they left out?
  crew_too_many:
    title: Crew limit, and the places for it
    kind: doubt
    require: greatest_given(crew_area.places, crew_limit) <= most_persons
    about: [crew_limit, crew_area.places]
    message: "{greatest_given(crew_area.places, crew_limit)} cannot stand on {L_H} by {B_H}"

warnings:
  engine_without_fuel:
    when: >-
      has_engine and masses.load.fuel + masses.load.portable_tanks == 0
      and not claimed(any(t.kind == 'fuel' for t in each(tank)))
      and not claimed(any(w.kind in ('fuel', 'portable_tanks') for w in each(weight)))
    message: The boat has an engine, but carries no fuel. Unless it is electric, list the fuel in its load.
  load_left_out:
    when: not lists_load(masses) and not has_engine and not given(weights, tanks) and given(masses.empty_craft)
    message: "`masses.load` is left out, so the boat is assessed with its crew alone. List what else it carries, if anything."
