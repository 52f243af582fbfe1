tables:
  tolerance:
    title: Permitted deviation from published data
    clause: "8"
    by: [quantity, preliminary]
    unit: "%"
    evidence: unconfirmed
    rows:
      - {quantity: rigid_dimension, preliminary: false, value: 1}
      - {quantity: inflatable_dimension, preliminary: false, value: 2.5}
      - {quantity: other, preliminary: false, value: 5}
      - {quantity: displacement, preliminary: false, value: 10}
      - {quantity: [rigid_dimension, inflatable_dimension], preliminary: true, value: 3}
      - {quantity: [other, displacement], preliminary: true, value: 15}

values:
  dimension_tolerance:
    title: Permitted deviation of a dimension
    clause: "8"
    formula: >-
      tolerance('inflatable_dimension' if claimed(hull.inflatable) else 'rigid_dimension',
      claimed(published.preliminary))
    unit: "%"
    evidence: unconfirmed
    report: when_used
  displacement_tolerance:
    title: Permitted deviation of displacement
    clause: "8"
    formula: >-
      tolerance('displacement',
      claimed(published.preliminary))
    unit: "%"
    evidence: unconfirmed
    report: when_used
  other_tolerance:
    title: Permitted deviation of an area, a volume, a mass or a speed
    clause: "8"
    formula: >-
      tolerance('other',
      claimed(published.preliminary))
    unit: "%"
    evidence: unconfirmed
    report: when_used

checks:
  published_length:
    title: Hull length deviates little from the published figure
    clause: "8.1"
    when: given(published.length)
    require: 100 * abs(L_H / published.length - 1) <= dimension_tolerance
    evidence: unconfirmed
  published_length_overall:
    title: Maximum length deviates little from the published figure
    clause: "8.1"
    when: given(published.length_overall)
    require: 100 * abs(hull.length_overall / published.length_overall - 1) <= dimension_tolerance
    evidence: unconfirmed
  published_length_waterline:
    title: Waterline length deviates little from the published figure
    clause: "8.1"
    when: given(published.length_waterline)
    require: 100 * abs(hull.length_waterline / published.length_waterline - 1) <= dimension_tolerance
    evidence: unconfirmed
  published_beam:
    title: Hull beam deviates little from the published figure
    clause: "8.1"
    when: given(published.beam)
    require: 100 * abs(B_H / published.beam - 1) <= dimension_tolerance
    evidence: unconfirmed
  published_beam_overall:
    title: Maximum beam deviates little from the published figure
    clause: "8.1"
    when: given(published.beam_overall)
    require: 100 * abs(hull.beam_overall / published.beam_overall - 1) <= dimension_tolerance
    evidence: unconfirmed
  published_draught_max:
    title: Maximum draught deviates little from the published figure
    clause: "8.1"
    when: given(published.draught_max)
    require: 100 * abs(hull.draught_max / published.draught_max - 1) <= dimension_tolerance
    evidence: unconfirmed
  published_air_draught:
    title: Air draught deviates little from the published figure
    clause: "8.1"
    when: given(published.air_draught)
    require: 100 * abs(hull.air_draught / published.air_draught - 1) <= dimension_tolerance
    evidence: unconfirmed
  published_sail_area:
    title: Sail area deviates little from the published figure
    clause: "8.1"
    when: given(published.sail_area)
    require: 100 * abs(sails.area / published.sail_area - 1) <= other_tolerance
    evidence: unconfirmed
  published_displacement_volume:
    title: Displaced volume deviates little from the published figure
    clause: "8.1"
    when: given(published.displacement_volume)
    require: 100 * abs(V_D / published.displacement_volume - 1) <= other_tolerance
    evidence: unconfirmed
  published_light_craft:
    title: Light craft mass deviates little from the published figure
    clause: "8.1"
    when: given(published.light_craft)
    require: 100 * abs(m_LC / published.light_craft - 1) <= other_tolerance
    evidence: unconfirmed
  published_loaded_displacement:
    title: Displacement deviates little from the published figure
    clause: "8.1"
    when: given(published.loaded_displacement)
    require: 100 * abs(m_LDC / published.loaded_displacement - 1) <= displacement_tolerance
    evidence: unconfirmed
  published_speed:
    title: Speed deviates little from the published figure
    clause: "8.1"
    when: given(published.speed)
    require: 100 * abs(tests.speed / published.speed - 1) <= other_tolerance
    evidence: unconfirmed
