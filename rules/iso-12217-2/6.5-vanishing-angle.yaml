values:
  phi_V_least:
    title: Least angle of vanishing stability
    clause: "6.5"
    for_each: assessed_condition
    unit: deg
    evidence: corroborated
    cases:
      - {when: category == 'A', formula: "max(130 - m / 500, 100)"}
      - {when: category == 'B', formula: "max(130 - m / 200, 95)"}
      - {when: category == 'C', formula: 90}
      - {when: category == 'D', formula: 75}
  is_buoyant_route:
    title: The vessel gives data for category B's alternative
    clause: "6.5.2"
    formula: category == 'B' and given(buoyancy.volume, buoyancy.parts)
    evidence: single-source
    report: never
  has_reserve_buoyancy:
    title: The boat stays afloat when flooded, and the four declarations are made
    clause: "6.5.2"
    formula: >-
      V_B > V_B_inverted and declarations.hatches_watertight
      and declarations.flotation_elements_comply and declarations.stability_information
      and declarations.safety_signs
    evidence: single-source
    report: when_used
  phi_V_least_buoyant:
    title: Least angle of vanishing stability, given reserve buoyancy
    clause: "6.5.2"
    for_each: assessed_condition
    formula: max(130 - 0.005 * m, 75) if has_reserve_buoyancy else phi_V_least
    unit: deg
    evidence: single-source
    report: when_used

checks:
  vanishing_angle:
    title: Angle of vanishing stability
    clause: "6.5"
    for_each: assessed_condition
    when: option in (1, 2)
    alternatives:
      - {title: Normal requirement, require: phi_V >= phi_V_least, evidence: corroborated}
      - title: Category B with reserve buoyancy
        clause: "6.5.2"
        attempted: is_buoyant_route
        require: phi_V >= phi_V_least_buoyant
        evidence: single-source
