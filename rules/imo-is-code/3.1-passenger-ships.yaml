report: when_used

subjects:
  passenger_condition: {of: condition, where: is_passenger_ship}

inputs:
  service_speed:
    description: Passenger ships; the service speed, for the heel in a turn. The top speed is taken if it is not given
    unit: kn
    range: [1, 100]

values:
  y_crowd:
    title: Distance of the crowd's centre from the centreline
    clause: IS Code A 3.1
    for_each: condition
    declared: condition.crowding_offset
    unit: m
    agree: {absolute: 0.05, doubt: declared_crowding_offset_contradicted}
    cases:
      - when: given(deck_areas)
        note: The deck fills from one side, at 4 persons to the m².
        formula: crowd_offset(deck_areas, condition.persons, 4, 4)
        evidence: single-source
  M_crowding:
    title: Heeling moment of the passengers crowded to one side
    clause: IS Code A 3.1
    for_each: condition
    declared: condition.crowding_moment
    unit: kg·m
    agree: {relative: 0.02, doubt: declared_crowding_moment_contradicted}
    evidence: mathematics
    cases:
      - {when: condition.persons == 0, formula: 0}
      - formula: m_person * condition.persons * y_crowd
  crowding_arm:
    title: Heeling arm of the crowd, which is a weight moved across
    for_each: condition
    formula: arm(M_crowding / m, 1)
    unit: m
    evidence: mathematics
  phi_crowding:
    title: Heel with the passengers crowded to one side
    for_each: condition
    formula: equilibrium(GZ_heeled, crowding_arm)
    unit: deg
    evidence: mathematics
  M_R:
    title: Heeling moment in a turn
    clause: IS Code A 3.1
    for_each: condition
    formula: >-
      0.200 * (first_given(service_speed, propulsion.speed) * 1852 / 3600) ** 2 * m / 1000
      * abs(KG - z_WL + T_M / 2) / L_WL
    unit: kN·m
    evidence: single-source
  turning_arm:
    title: Heeling arm in a turn, constant with heel
    for_each: condition
    formula: 1000 * M_R / (g * m)
    unit: m
    evidence: mathematics
  phi_turn:
    title: Heel in a turn
    for_each: condition
    formula: equilibrium(GZ_heeled, turning_arm)
    unit: deg
    evidence: mathematics
  phi_passengers_most:
    title: Greatest heel from crowding, or from a turn
    clause: IS Code A 3.1
    formula: 10
    unit: deg
    evidence: corroborated
  KG_crowd_left_out:
    title: Rise of the centre of gravity if the passengers are 1.0 m above the lowest deck area, or 0.30 m where they sit
    clause: IS Code A 3.1
    for_each: condition
    formula: >-
      sum(w.mass * max(0, min(a.z + (0.30 if claimed(a.fixed_seats) else 1.0) for a in each(deck_area)) - w.z)
      for w in each(weight) if claimed(w.kind == 'crew') and is_aboard(w, condition.name)) / m
    unit: m
    evidence: corroborated
    report: never
  crew_at_most:
    title: More than the crew and staff of a ship of this length, with these passengers
    formula: L_H + passengers / 2
    unit: persons
    empirical: true
    evidence: mathematics
    report: never
  has_more_aboard_than_a_crew:
    title: Besides the stated passengers, more persons are aboard than a ship of this length has for a crew
    formula: claimed(persons_most - passengers > crew_at_most)
    evidence: mathematics
    report: never
  phi_crowd_at_side:
    title: Heel under the stated crowd, or else with everyone at the ship's side
    for_each: condition
    formula: phi_crowding if known(M_crowding) else equilibrium(GZ_heeled, arm(m_person * persons_most * B_H / 2 / m, 1))
    unit: deg
    evidence: mathematics
    report: never

checks:
  crowding_heel:
    title: Heel with the passengers crowded to one side
    clause: IS Code A 3.1
    for_each: passenger_condition
    require: phi_crowding <= phi_passengers_most
    evidence: corroborated
  turning_heel:
    title: Heel in a turn
    clause: IS Code A 3.1
    for_each: passenger_condition
    require: phi_turn <= phi_passengers_most
    evidence: corroborated
  persons_weighed:
    title: The weight list carries the persons aboard, as items of kind crew
    clause: IS Code A 3.1
    for_each: passenger_condition
    when: given(weights) and condition.persons > 0
    require: m_persons_listed >= m_person * condition.persons
    evidence: mathematics
  crowd_below_its_deck:
    kind: doubt
    title: Height of the passengers in the weight list
    for_each: passenger_condition
    when: given(weights) and given(deck_areas)
    require: KG_crowd_left_out <= 0
    about: weights
    suppose: {KG: KG + KG_crowd_left_out, GM: GM - KG_crowd_left_out, GZ: "move_centre(GZ, KG_crowd_left_out, 0)"}
    message: >-
      Passengers count 1.0 m above their deck or 0.30 m above their seat, but the weight list has them lower;
      raised, {newly_failing} would fail
  crowd_on_another_kind_of_ship:
    kind: doubt
    title: The kind of ship
    for_each: condition
    when: not is_passenger_ship and (not given(passengers) and persons_most > 12 or has_more_aboard_than_a_crew)
    require: phi_crowd_at_side <= phi_passengers_most
    about: passengers
    message: >-
      {persons_most} are aboard, and crowded they heel the ship {phi_crowd_at_side}. If more than 12 are passengers
      it is a passenger ship, and fails. How many are `passengers`?
  passengers_far_under_the_limit:
    kind: doubt
    title: Number of passengers against the persons permitted
    when: is_passenger_ship
    require: not has_more_aboard_than_a_crew
    about: [passengers, crew_limit]
    suppose: {M_crowding: "M_crowding * max(1, persons_most / max(condition.persons, 1))"}
    message: "The ship is for {persons_most}, but only {passengers} are passengers; with all of them crowded, {newly_failing} would fail"
  service_speed_too_low:
    kind: doubt
    title: Service speed
    require: service_speed >= max(0.4 * first_given(propulsion.speed, 0), v_steerage)
    about: service_speed
    message: "{service_speed} is too far under the top speed, or too slow for a ship {L_H} long"

plots:
  passengers:
    title: Crowding and turning
    for_each: condition
    when: claimed(is_passenger_ship)
    curves: {GZ: GZ_heeled, Crowding arm: crowding_arm, Turning arm: turning_arm}
    angles: {φ crowding: phi_crowding, φ turn: phi_turn}
