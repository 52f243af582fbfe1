source: >-
  Expected values are independent calculations from the rules' percentages.

vessels:
  sister:
    vessel: yacht
    set:
      lightweight:
        basis: sister_ship
        mass: 81600
        reference: {mass: 80000, lcg: 12, vcg: 2.4}
        same_yard: true
        same_drawings: true
        declared_sister: true
  refit:
    vessel: yacht
    set:
      lightweight:
        basis: refit
        mass: 81500
        lcg: 11.89
        vcg: 2.405
        reference: {mass: 80000, lcg: 12, vcg: 2.4}

cases:
  - name: an inclined yacht
    vessel: yacht
    expect:
      checks:
        lightweight_basis: pass
        sister_ship_declared: not_applicable
        sister_ship_displacement: not_applicable
        refit_displacement: not_applicable
        refit_lcg: not_applicable
        refit_vcg: not_applicable
  - name: no basis stated
    vessel: yacht
    remove: [lightweight]
    expect:
      verdict: incomplete
      checks:
        lightweight_basis: missing
        sister_ship_declared: missing
        sister_ship_displacement: missing
        refit_displacement: missing
        refit_lcg: missing
        refit_vcg: missing
  - name: a sister ship 2 % heavier
    vessel: sister
    expect:
      verdict: pass
      values: {mass_change: [2, 1.0e-09]}
      checks: {sister_ship_declared: pass, sister_ship_displacement: pass}
  - name: 2.5 % lighter, from another yard
    vessel: sister
    set: {lightweight.mass: 78000, lightweight.same_yard: false}
    expect:
      checks: {sister_ship_declared: fail, sister_ship_displacement: fail}
  - name: 2.5 % where 3 % is allowed
    vessel: sister
    set: {assess: {rina-yachts: {sister_ship_tolerance: 3}}, lightweight.mass: 78000}
    expect:
      checks: {sister_ship_displacement: pass}
  - name: a small refit
    vessel: refit
    expect:
      verdict: pass
      values:
        mass_change: [1.875, 1.0e-09]
        lcg_change: [0.9167, 0.001]
        vcg_change: [0.2083, 0.001]
      checks: {refit_displacement: pass, refit_lcg: pass, refit_vcg: pass}
  - name: exactly at each limit, a full reassessment is needed
    vessel: refit
    set: {lightweight.mass: 78400, lightweight.lcg: 12.12, lightweight.vcg: 2.406}
    expect:
      checks: {refit_displacement: fail, refit_lcg: fail, refit_vcg: fail}
  - name: KG may fall by any amount
    vessel: refit
    set: {lightweight.vcg: 2.2}
    expect:
      checks: {refit_vcg: pass}
  - name: a monohull may not calculate its centre
    vessel: yacht
    set: {lightweight.basis: weight_calculation}
    expect:
      checks: {lightweight_basis: fail}
  - name: a sailing multihull may, with 15 % added
    vessel: cat
    set: {lightweight: {basis: weight_calculation, calculated_vcg: 2.5, bottom_z: 0.5, vcg: 2.8}}
    expect:
      verdict: pass
      required: {estimated_centre: [2.8, 1.0e-09]}
      checks: {estimated_centre: pass}
  - name: without the margin
    vessel: cat
    set: {lightweight: {basis: weight_calculation, calculated_vcg: 2.5, bottom_z: 0.5, vcg: 2.5}}
    expect:
      checks: {estimated_centre: fail}
  - name: from hull and rig
    vessel: cat
    set:
      lightweight:
        basis: hull_and_rig
        mass: 40000
        vcg: 3.5
        bottom_z: 0
        rig_mass: 2000
        mast_foot_z: 4
        mast_length: 30
    expect:
      required: {estimated_centre: [3.0875, 0.0001]}
      checks: {estimated_centre: pass}
  - name: with no mast length
    vessel: cat
    set:
      lightweight:
        basis: hull_and_rig
        mass: 40000
        vcg: 3.5
        bottom_z: 0
        rig_mass: 2000
        mast_foot_z: 4
    expect:
      checks: {estimated_centre: missing}
  - name: a rig heavier than the yacht
    vessel: cat
    set:
      lightweight:
        basis: hull_and_rig
        mass: 40000
        vcg: 3.5
        bottom_z: 0
        rig_mass: 50000
        mast_foot_z: 4
        mast_length: 30
    expect:
      error: rig_mass
  - name: a weight list that puts the light ship lower than it was found
    vessel: yacht
    set:
      lightweight.vcg: 2.4
      tanks: []
      weights: [{name: light ship, kind: empty_craft, mass: 100000, x: 12, y: 0, z: 2.1}]
    expect:
      warnings: [weights_below_lightweight]
