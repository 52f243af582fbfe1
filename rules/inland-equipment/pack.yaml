pack: inland-equipment
edition: "2008"
withdrawn: true
title: Anchors, chains and lines of inland vessels
summary: Articles 10.01 and 10.02 of the Rhine and European inland rules, from the vessel's main dimensions.
covers: [anchors and lines]
notices:
  - >-
    These rules are withdrawn. Directive (EU) 2016/1629 repealed Directive 2006/87/EC; ES-TRIN now holds
    them, and its text was not compared.
  - A fixed landing stage is a floating establishment, which these articles may not bind.
not_assessed:
  - The lesser mass that inspectors may allow for special anchors
  - The other equipment of article 10.02, such as heaving lines, gangways and boat hooks
sources:
  - Rhine vessel inspection regulations 1995, Dutch text
  - French order of 30 December 2008 on inland vessels, which enacts Directive 2006/87/EC

inputs:
  service:
    description: What the vessel is for
    choices: [cargo, pushed_lighter, pusher, tug, passenger, other]
  deadweight: {description: Deadweight of a cargo vessel or a lighter, unit: t, range: [1, 50000]}
  below_emmerich: {description: The passenger vessel sails on the Rhine below Emmerich, flag: true}
  frontal_windage: {description: "Its area above water, seen from ahead", unit: m², range: [0.1, 2000]}
  hawse_on_centreline: {description: The only bow anchor has its hawse on the centreline, flag: true}
  short_routes_allowed:
    description: The inspectors have allowed lighter anchors, for a cargo vessel of up to 400 t on short set routes
    flag: true
  stops_heading_downstream: {description: The vessel must be able to stop heading downstream, flag: true}
  may_tow: {description: The vessel is allowed to tow, flag: true}
  convoy_length: {description: Length of a pusher's largest convoy, unit: m, range: [5, 400]}
  convoy_beam: {description: Breadth of that convoy, unit: m, range: [2, 60]}
  convoy_draught: {description: Draught of that convoy, unit: m, range: [0.1, 10]}
  convoy_deadweight: {description: Deadweight of that convoy, unit: t, range: [1, 100000]}

subjects:
  stated_condition: {from: conditions}
  anchor: {from: ground_tackle.anchors}
  line: {from: ground_tackle.lines}
  mooring_line: {of: line, where: line.use == 'mooring'}

values:
  L: {title: Greatest length of the hull, formula: hull.length, unit: m, evidence: mathematics}
  B: {title: Greatest breadth of the hull, formula: hull.beam, unit: m, evidence: mathematics}
  T: {title: Greatest draught, formula: "greatest_given(hull.draught_max, hull.draught)", unit: m, evidence: mathematics}
  V:
    title: Displacement
    formula: >-
      greatest_given(hull.displacement_volume, m_over_rho) if given(masses.loaded_displacement)
      else hull.displacement_volume
    unit: m³
    evidence: mathematics
    report: when_used
  m_over_rho:
    title: Volume of fresh water that the loaded mass displaces
    formula: masses.loaded_displacement / 1000
    unit: m³
    evidence: mathematics
    report: when_used
  carries_cargo:
    title: The vessel carries cargo
    formula: service in ('cargo', 'pushed_lighter')
    evidence: mathematics
    report: never
  size:
    title: Deadweight in tonnes of a cargo vessel, or displacement in m³ of any other
    clause: "10.01"
    empirical: true
    evidence: corroborated
    cases:
      - {when: carries_cargo, formula: deadweight}
      - {formula: V}
