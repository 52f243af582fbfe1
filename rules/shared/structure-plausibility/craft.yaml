# The hull's dimensions and mass, against each other.
report: never

values:
  m_craft_least:
    title: Mass that no hull of this length is under; a racing scull has nearly three times as much
    formula: 0.5 * L_craft ** 2
    unit: kg
    evidence: mathematics

checks:
  craft_beam_unlikely:
    kind: doubt
    title: Beam of the hull
    when: structure_assessed
    require: L_craft / 35 <= hull.beam <= 1.5 * L_craft
    about: hull.beam
    message: "A beam of {hull.beam} on a hull {L_craft} long"
  craft_depth_unlikely:
    kind: doubt
    title: Depth of the hull
    when: structure_assessed
    require: L_craft / 70 <= hull.depth <= 0.7 * L_craft and hull.depth >= hull.beam / 15
    about: hull.depth
    message: "A depth of {hull.depth} does not suit the beam of a hull {L_craft} long"

errors:
  craft_mass_impossible:
    when: structure_assessed and m_craft < m_craft_least
    message: >-
      No hull {L_craft} long weighs only {m_craft} when loaded. A bare mass is in kilograms; write
      tonnes as "1.85 t"
