tables:
  motor_sailer_wind:
    title: Wind speed on a motor sailer's sails
    clause: "6.7"
    by: [category]
    unit: m/s
    evidence: single-source
    rows:
      - {category: A, value: 18}
      - {category: B, value: 14}

values:
  M_W_sails:
    title: Wind moment with the sails set
    clause: "6.7"
    note: Windage and sails each act at their own lever; where they overlap, both count.
    when: given(sails)
    formula: >-
      0.53 * (A_LV['loaded_arrival'] * h_W['loaded_arrival']
      + sails.profile_area * h_sail['loaded_arrival'])
      * motor_sailer_wind(category) ** 2
    unit: N·m
    evidence: single-source
  RM_to_downflooding:
    title: Greatest righting moment up to downflooding, loaded arrival
    clause: "6.7"
    formula: m_LA * g * peak(GZ_heeled['loaded_arrival'], 0, phi_D['loaded_arrival'])
    unit: N·m
    evidence: single-source
    report: when_used

checks:
  motor_sailer:
    title: Wind moment on a motor sailer
    clause: "6.7"
    when: given(sails) and category in ('A', 'B')
    require: M_W_sails < 0.5 * RM_to_downflooding
    evidence: single-source
