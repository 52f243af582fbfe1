library: small-craft-buoyancy
title: ISO 12217 buoyant volume
include: [small-craft-masses]
report: when_used

subjects:
  part: {from: buoyancy.parts}

tables:
  material_density:
    title: Density of a part's material
    clause: Part 2, annex D
    by: [material]
    unit: kg/m³
    evidence: single-source
    rows:
      - {material: grp, value: 1500}
      - {material: foam_core, value: 80}
      - {material: balsa, value: 150}
      - {material: [plywood, timber], value: 600}
      - {material: ballast, value: 7800}
      - {material: [metalwork, diesel_engine], value: 5000}
      - {material: windows, value: 2300}
      - {material: petrol_engine, value: 4000}
      - {material: outboard, value: 3000}
      - {material: spars, value: 2700}
      - {material: sails_and_ropes, value: 1200}
      - {material: equipment, value: 2000}
      - {material: lead, value: 11400, evidence: reproduced}
      - {material: steel, value: 7800, evidence: unconfirmed}
      - {material: cast_iron, value: 7300, evidence: reproduced}
      - {material: aluminium, value: 2700, evidence: reproduced}
      - {material: oak, value: 770, evidence: unconfirmed}
      - {material: teak, value: 640, evidence: unconfirmed}
      - {material: mahogany, value: 550, evidence: unconfirmed}
      - {material: flotation_foam, value: 40, evidence: unconfirmed}
      - {material: glass, value: 2500, evidence: unconfirmed}

values:
  V_part:
    title: Volume of the part
    clause: Part 2, annex D
    for_each: part
    formula: part.mass / first_given(part.density, material_density(part.material))
    unit: m³
    evidence: single-source
  V_B:
    title: Buoyant volume
    clause: Part 2, annex D
    declared: buoyancy.volume
    agree: {relative: 0.02, doubt: buoyant_volume_contradicts_parts}
    unit: m³
    cases:
      - when: given(buoyancy.parts)
        formula: sum(V_part[p] for p in each(part)) + buoyancy.sealed_volume
        evidence: single-source
  V_B_inverted:
    title: Buoyant volume needed when inverted or flooded
    clause: Part 2, 7.12
    formula: m_LDC / 850
    unit: m³
    evidence: single-source

errors:
  parts_outweigh_boat:
    when: sum(p.mass for p in each(part)) > 1.01 * m_LDC
    message: >-
      the parts under /buoyancy/parts weigh {sum(p.mass for p in each(part))}, more than the whole
      loaded boat, {m_LDC}
