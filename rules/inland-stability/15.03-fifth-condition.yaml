# All passengers, and every tank half full. It is judged on GM alone. The vessel may list it as
# `half_tanks`; otherwise it follows from `mid_voyage`, which differs only in the other tanks.
report: when_used

values:
  lists_half_tanks: {title: The fifth condition is listed, formula: "given(condition['half_tanks'])", evidence: mathematics, report: never}
  is_half_full:
    title: Every listed tank is half full
    clause: "15.03"
    for_each: condition
    formula: not given(tanks, condition.fills) or all(fill_in_condition(t, condition.name, condition.fills) == 50 for t in each(tank))
    evidence: corroborated
  derives_half_tanks:
    title: The fifth condition is not listed, and no ballast is listed as a weight, which cannot be half filled
    formula: not lists_half_tanks and not claimed(any(w.kind == 'water_ballast' for w in each(weight)))
    evidence: mathematics
    report: never
  load_half_tanks:
    title: Mass and centre at mid-voyage, with every tank taken to half full
    clause: "15.03"
    formula: >-
      refilled(load_at(m['mid_voyage'], LCG['mid_voyage'], TCG['mid_voyage'], KG['mid_voyage']),
      stock, 'mid_voyage', condition['mid_voyage'].fills, 50)
    evidence: corroborated
  FSM_half_tanks:
    title: Free-surface moment with every tank half full
    formula: >-
      max(FSM['mid_voyage'], load_half_tanks.free_surface + (sum(w.free_surface_moment for w in each(weight)
      if given(w.free_surface_moment) and is_aboard(w, 'mid_voyage')) if given(weights) else 0))
    unit: kg·m
    evidence: mathematics
  KM_half_tanks:
    title: Height of the metacentre with every tank half full
    formula: >-
      hydrostatics(afloat(shape, load_half_tanks.mass, load_half_tanks.x, load_half_tanks.y, load_half_tanks.z, rho)).gm + load_half_tanks.z
      if has_hull else hydrostatic_row(hydrostatics, load_half_tanks.mass * table_density / rho).km
    unit: m
    evidence: mathematics
  GM_half_tanks:
    title: Metacentric height with all passengers and every tank half full
    unit: m
    evidence: mathematics
    cases:
      - {when: lists_half_tanks, formula: "GM['half_tanks']"}
      - {when: "derives_half_tanks and claimed(is_half_full['mid_voyage'])", formula: "GM['mid_voyage']"}
      - when: derives_half_tanks and not claimed(is_half_full['mid_voyage']) and (has_hull or has_tables)
        formula: KM_half_tanks - load_half_tanks.z - FSM_half_tanks / load_half_tanks.mass
      - formula: condition['half_tanks'].gm

checks:
  passenger_gm_half_tanks:
    title: Metacentric height with all passengers and every tank half full, ballast included
    clause: "15.03"
    when: carries_passengers
    require: GM_half_tanks >= 0.15
    evidence: corroborated
  passenger_fifth_condition:
    title: The listed fifth condition has all the persons, and every listed tank half full
    clause: "15.03"
    when: carries_passengers and lists_half_tanks
    require: condition['half_tanks'].persons == crew_limit and is_half_full['half_tanks']
    evidence: corroborated

warnings:
  fifth_condition_assumed:
    when: carries_passengers and not lists_half_tanks and not given(tanks)
    message: >-
      No tanks are listed, so mid_voyage stands for the fifth condition, in which every tank is half full. That
      holds only with no ballast or other tanks. List `tanks`, or give the condition `half_tanks`.
