source: >-
  Expected values are independent calculations from the clauses' formulas.

vessels:
  cockpit:
    vessel: cruiser
    remove: [declarations.vanishing_angle_over_90]
    set:
      recesses: [{name: cockpit, length: 3, breadth: 2, freeboard_aft: 0.8, freeboard_side: 1.2, freeboard_forward: 1.4}]
  wide:
    vessel: cockpit
    set: {recesses.0.breadth: 2.8, declarations.vanishing_angle_over_90: false}
  well:
    vessel: cruiser
    remove: [declarations.vanishing_angle_over_90]
    set:
      design_category: C
      assess.iso-12217.option: 6
      recesses: [{name: well, volume: 1.25, in_forward_half: true, quick_draining: false}]

cases:
  - name: a small cockpit
    vessel: cockpit
    expect:
      values: {gm_loss_by_dimensions@cockpit: [41.87, 0.01], gm_loss_allowed@cockpit: [60.24, 0.01]}
      checks: {recess_size@cockpit: pass}
  - name: a wide cockpit
    vessel: wide
    expect:
      checks: {recess_size@cockpit: fail}
  - name: a curve to 70° leaves the exemption open
    vessel: cockpit
    set: {recesses.0.breadth: 2.8}
    expect:
      checks: {recess_size@cockpit: missing}
  - name: passed by the waterplane
    vessel: wide
    set: {recesses.0.surface_inertia: 4, conditions.loaded_arrival.waterplane_inertia: 17}
    expect:
      values: {gm_loss_by_waterplane@cockpit: [57.65, 0.01]}
      checks: {recess_size@cockpit: pass}
  - name: passed by GM
    vessel: wide
    set: {recesses.0.surface_inertia: 4, conditions.loaded_arrival.gm: 1.25}
    expect:
      values: {gm_loss_by_gm@cockpit: [58.06, 0.01]}
      checks: {recess_size@cockpit: pass}
  - name: a negative GM is no gain
    vessel: wide
    set: {recesses.0.surface_inertia: 4, conditions.loaded_arrival.gm: -1}
    expect:
      checks: {recess_size@cockpit: missing}
  - name: passed by the direct method
    vessel: wide
    set:
      recesses.0.swamped_fill: 42
      recesses.0.swamped_righting_moment: 16000
      recesses.0.swamped_heeling_moment: 10000
    expect:
      checks: {recess_size@cockpit: pass}
      required: {recess_size@cockpit: [5649.75, 0.01]}
  - name: the direct method with under 41.7 % of water
    vessel: wide
    set:
      recesses.0.swamped_fill: 41
      recesses.0.swamped_righting_moment: 16000
      recesses.0.swamped_heeling_moment: 10000
    expect:
      checks: {recess_size@cockpit: fail}
  - name: the direct method's figure for category A is twice the mass
    vessel: wide
    set:
      recesses.0.swamped_fill: 42
      recesses.0.swamped_righting_moment: 16000
      recesses.0.swamped_heeling_moment: 10000
      design_category: A
      assess.iso-12217.option: 1
    expect:
      values: {M_residual_least: [11299.5, 0.01]}
  - name: exempt as shallow
    vessel: wide
    set: {recesses.0.shallow_edge_depth: 0.08}
    expect:
      checks: {recess_size@cockpit: not_applicable}
  - name: exempt by its low, open bulwark
    vessel: wide
    set:
      recesses.0.bulwark_height: 0.3
      recesses.0.bulwark_open_share: 5
      recesses.0.drains_at_sole: true
    expect:
      checks: {recess_size@cockpit: not_applicable}
  - name: exempt by its drains
    vessel: wide
    set:
      recesses.0.volume: 2
      recesses.0.drain_area: 0.33
      recesses.0.drain_position: lowest_half
      recesses.0.drains_at_sole: true
    expect:
      checks: {recess_size@cockpit: not_applicable}
      evidence: {recess_size@cockpit: unconfirmed}
  - name: not if they are above the sole
    vessel: wide
    set: {recesses.0.volume: 2, recesses.0.drain_area: 0.33, recesses.0.drain_position: lowest_half}
    expect:
      checks: {recess_size@cockpit: fail}
  - name: recesses not stated
    vessel: cruiser
    remove: [declarations.vanishing_angle_over_90]
    expect:
      verdict: incomplete
      checks: {recess_size: missing}
  - name: no recesses
    vessel: cruiser
    remove: [declarations.vanishing_angle_over_90]
    set: {recesses: []}
    expect:
      verdict: pass
  - name: a declaration that the curve contradicts
    vessel: cruiser
    set: {conditions.loaded_arrival.gz: [[0, 0], [35, 0.4], [80, 0]]}
    expect:
      verdict: incomplete
      checks: {recess_size: missing}
      warnings: [declaration_contradicts_curve]
  - name: a forward well over 1.243 m³
    vessel: well
    expect:
      checks: {forward_recess@well: fail}
  - name: a smaller one
    vessel: well
    set: {recesses.0.volume: 1.24}
    expect:
      checks: {forward_recess@well: pass}
  - name: one of no stated size
    vessel: well
    remove: [recesses.0.volume]
    expect:
      checks: {forward_recess@well: missing}
