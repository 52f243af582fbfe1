# Which items of a weight list make up each ISO mass.
report: when_used

values:
  load_light:
    title: The light craft
    clause: "3"
    formula: load_of(stock, 'empty_craft standard_equipment permanent_water_ballast', 100, 1)
    evidence: reproduced
  load_liquids:
    title: Fuel, oils and drinking water at maximum load
    clause: "3"
    formula: load_of(stock, 'fuel oils drinking_water', 95, 1)
    evidence: corroborated
  load_other_tanks:
    title: Other tanks at maximum load
    clause: "3"
    formula: add_loads(load_of(stock, 'black_water grey_water other_fluids', 95, 1), load_of(stock, 'water_ballast', 100, 1))
    evidence: corroborated
  load_provisions: {title: Provisions, clause: "3", formula: "load_of(stock, 'provisions', 0, 1)", evidence: reproduced}
  load_gear:
    title: Stores, boats and optional equipment
    clause: "3"
    formula: load_of(stock, 'stores portable_tanks life_raft tender optional_equipment', 0, 1)
    evidence: reproduced
  load_least_stores:
    title: Stores and life rafts in the minimum operating condition
    clause: "3"
    formula: load_of(stock, 'minimum_operating_stores life_raft', 0, 1)
    evidence: reproduced
  load_crew:
    title: The crew limit, where the weight list places the crew
    clause: "3"
    formula: with_mass(load_of(stock, 'crew', 0, 1), 75 * crew_limit)
    evidence: reproduced
  load_most:
    title: The maximum load, before any is added
    clause: "3"
    formula: add_loads(add_loads(add_loads(load_crew, load_gear), load_provisions), add_loads(load_liquids, load_other_tanks))
    evidence: reproduced

warnings:
  light_craft_misstated:
    code: weights_disagree
    when: given(weights) and load_light.misstated > 0.005 * m_LC
    message: >-
      The stated masses of the light craft differ from its items in the weight list by
      {load_light.misstated}. The stated masses are used, at the items' centres.
  load_misstated:
    code: weights_disagree
    when: given(weights) and load_most.misstated > 0.005 * m_L
    message: >-
      The stated masses of the load differ from its items in the weight list by
      {load_most.misstated}. The stated masses are used, at the items' centres.
