pack: rina-yacht-systems
edition: "2018"
title: RINA pleasure yachts, cables, machinery and fire protection
summary: >-
  Every cable's rating and voltage drop, with the least section that would pass; the power balance of
  each electrical system; and the thresholds and declarations of Part C for machinery and fire, for
  yachts under 500 GT.
covers: [cables, power balance, machinery in part, fire protection in part]
sources:
  - Anania 2020, which reprints the first section of each chapter of Part C without worked numbers
  - UBC 2005, a yacht's design report, for a power balance
notices:
  - These are the opening sections of RINA's chapters, read in a reprint. Passing them is not classification.
not_assessed:
  - Subdivision, freeboard and hull openings
  - Bilge pumps, shafts, propellers, fuel piping and steering gear
  - The equipment number and anchors
  - Fire pumps, the number of extinguishers, and the fire class of steel boundaries
  - The ratings of fuses and breakers, short-circuit currents, earthing and the capacity of batteries
  - What the ISO and IEC standards require, beyond the declaration that they are met
  - Tests of materials
  - The inclining test and the stability booklet; the pack rina-yachts assesses intact stability

inputs:
  many_core_factor:
    description: Factor on the rating of a cable of more than four cores, which the rules in force must give
    range: [0.1, 0.7]
    limit: true

subjects:
  cable: {from: systems.cables}
  standard: {formula: "series('0.2 0.5 0.75 1 1.5 2.5 4 6 10 16 25 35 50 70 95 120 150 185 240 300')", fields: {size: mm²}}
  supply: {from: systems.supplies}
  load: {from: systems.loads}
  generator: {from: systems.generators}
  light: {from: systems.hull_lights}
  equipment: {from: systems.zone_equipment}
  tank: {from: systems.volatile_tanks}
  duct: {from: systems.ducts}
  space: {from: systems.spaces}
  engine_room: {of: space, where: space.use == 'machinery'}
  fuel_space: {of: space, where: space.use == 'fuel'}
  cooking_space: {of: space, where: space.use == 'cooking'}
  hot_room: {of: space, where: "space.use in ('sauna', 'steam_room')"}

case_tables:
  cable:
    title: Cables
    columns:
      Section: cable.section
      Least: S_least
      Current: I
      Rating: I_rated
      Drop: drop
      Limit: drop_limit
  supply:
    title: Power balance
    columns: {Installed: P_installed, Demand: P_demand, Supply: P_supply}
