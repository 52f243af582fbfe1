report: when_used

inputs:
  sister_ship_tolerance:
    description: >-
      How far a sister ship's light displacement may be from the prototype's. The rules give 2 to
      3 %; without this, 2 % is taken
    unit: "%"
    range: [2, 3]
    limit: true

values:
  is_sister_ship: {title: The yacht is a sister ship, formula: lightweight.basis == 'sister_ship', evidence: mathematics, report: never}
  is_refit: {title: The yacht has been refitted, formula: lightweight.basis == 'refit', evidence: mathematics, report: never}
  is_estimated:
    title: The centre of gravity is calculated, not measured
    formula: lightweight.basis in ('weight_calculation', 'hull_and_rig')
    evidence: mathematics
    report: never
  mass_change:
    title: Change of light displacement from the reference
    formula: 100 * abs(lightweight.mass - lightweight.reference.mass) / lightweight.reference.mass
    unit: "%"
    evidence: mathematics
  lcg_change:
    title: Change of LCG, as a share of its earlier distance from the aft perpendicular
    formula: 100 * abs(lightweight.lcg - lightweight.reference.lcg) / lightweight.reference.lcg
    unit: "%"
    evidence: mathematics
  vcg_change:
    title: Rise of KG, as a share of its earlier height
    formula: 100 * (lightweight.vcg - lightweight.reference.vcg) / lightweight.reference.vcg
    unit: "%"
    evidence: mathematics
  KG_light_listed:
    title: Height of the light ship's centre in the weight list
    formula: load_of(stock, 'empty_craft standard_equipment permanent_water_ballast', 100, 1).z
    unit: m
    evidence: mathematics
  KG_light_least:
    title: Least height to take for a calculated centre of gravity
    clause: Sailing multihulls
    unit: m
    evidence: single-source
    cases:
      - when: lightweight.basis == 'weight_calculation'
        note: The calculated centre, raised by 15 % of its height above the canoe body's bottom.
        formula: lightweight.calculated_vcg + 0.15 * (lightweight.calculated_vcg - lightweight.bottom_z)
      - when: lightweight.basis == 'hull_and_rig'
        note: The hull at 75 % of its depth, and the rig at half the length of the mast.
        formula: >-
          ((lightweight.mass - lightweight.rig_mass) * (lightweight.bottom_z + 0.75 * D_H)
          + lightweight.rig_mass * (lightweight.mast_foot_z + 0.5 * lightweight.mast_length))
          / lightweight.mass

checks:
  lightweight_basis:
    title: The light ship rests on an inclining test, or is a sailing multihull's by calculation
    clause: Inclining test
    require: not is_estimated or is_sailing_multihull
    evidence: single-source
  estimated_centre:
    title: Height taken for the light ship's calculated centre of gravity
    clause: Sailing multihulls
    when: is_sailing_multihull and is_estimated
    require: lightweight.vcg >= KG_light_least
    evidence: single-source
  sister_ship_declared:
    title: The sister ship is declared, and is from the same yard and drawings
    clause: Sister ships
    kind: declaration
    when: is_sister_ship
    require: lightweight.same_yard and lightweight.same_drawings and lightweight.declared_sister
    evidence: single-source
  sister_ship_displacement:
    title: Light displacement against the prototype's, for a survey to replace the inclining test
    clause: Sister ships
    when: is_sister_ship
    require: mass_change <= first_given(sister_ship_tolerance, 2)
    evidence: single-source
  refit_displacement:
    title: Change of light displacement, for a refit to need no full reassessment
    clause: Refits
    when: is_refit
    require: mass_change < 2
    evidence: single-source
  refit_lcg:
    title: Change of LCG, for a refit to need no full reassessment
    clause: Refits
    when: is_refit
    require: lcg_change < 1
    evidence: single-source
  refit_vcg:
    title: Rise of KG, for a refit to need no full reassessment
    clause: Refits
    when: is_refit
    require: vcg_change < 0.25
    evidence: single-source

warnings:
  weights_below_lightweight:
    when: given(weights) and KG_light_listed < lightweight.vcg - 0.01
    message: >-
      The light ship's centre is stated to be at {lightweight.vcg}, but the weight list, from which
      the conditions follow, has it at {KG_light_listed}.

errors:
  rig_outweighs_yacht:
    when: lightweight.rig_mass >= lightweight.mass
    message: /lightweight/rig_mass, {lightweight.rig_mass}, is not less than the light displacement
