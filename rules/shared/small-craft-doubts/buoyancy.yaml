report: never

values:
  V_hull_most:
    title: Volume that the hull cannot exceed
    formula: V_D + 1.2 * L_H * B_H * F_top
    unit: m³
    evidence: mathematics
  F_top:
    title: Height of the hull above water, or the most that it can be
    formula: >-
      min(F_ceiling, max(h_D[o] for o in each(opening)) + 0.1) if claimed(hull.decking == 'open') and
      not known(F_M) and known(max(h_D[o] for o in each(opening))) else F_ceiling
    unit: m
    evidence: mathematics
  heaviest_swamped_load:
    title: Load that no swamped boat of this size is tested with
    formula: m_LDC + 1.5 * (m_LDC - m_LC)
    unit: kg
    evidence: mathematics
  phi_swamped_least:
    # The load weighs at least 0.62 of its dry mass in water, and hangs at least 0.4 of the beam out.
    title: Heel of a box of this size under the gunwale load, with half its waterplane lost
    formula: atan(0.25 * B_H * tests.flotation.gunwale_load / (0.5 * rho * I_box))
    unit: deg
    evidence: mathematics

checks:
  buoyancy_too_large:
    title: Buoyant volume
    kind: doubt
    when: given(buoyancy)
    require: V_B <= V_hull_most
    about: [buoyancy.volume, buoyancy.sealed_volume]
    message: "{V_B} does not fit in a hull of {L_H} by {B_H}"
  part_density_contradicted:
    title: Density of the part
    kind: doubt
    for_each: part
    require: part.density >= 0.3 * material_density(part.material)
    message: The density is {part.density}, but {part.material} has about {material_density(part.material)}
  swamped_load_too_heavy:
    title: Loads carried by the swamped boat
    kind: doubt
    when: given(tests.flotation, tests.swamped_bailing)
    require: >-
      greatest_given(tests.flotation.buoyancy_load, tests.flotation.extra_load_carried,
      tests.swamped_bailing.load, 0) <= heaviest_swamped_load
    about: [tests.flotation.buoyancy_load, tests.flotation.extra_load_carried, tests.swamped_bailing.load]
    message: >-
      A swamped boat of {m_LDC} loaded carried {greatest_given(tests.flotation.buoyancy_load,
      tests.flotation.extra_load_carried, tests.swamped_bailing.load, 0)}
  swamped_gunwale_load_too_heavy:
    title: Load hung at the gunwale of the swamped boat
    kind: doubt
    require: tests.flotation.gunwale_load <= 0.3 * m_LDC
    message: A swamped boat of {m_LDC} loaded bore {tests.flotation.gunwale_load} on its gunwale
  swamped_heel_too_small:
    # A smaller heel than half a degree may fairly be recorded as none.
    title: Heel of the swamped boat
    kind: doubt
    when: phi_swamped_least >= 0.5
    require: tests.flotation.swamped_heel >= phi_swamped_least
    message: >-
      With {tests.flotation.gunwale_load} on its gunwale the swamped boat heels only
      {tests.flotation.swamped_heel}
  afloat_too_long:
    title: Times afloat in the capsize test
    kind: doubt
    when: given(tests.capsize_recovery)
    require: >-
      greatest_given(tests.capsize_recovery.floated_capsized, tests.capsize_recovery.floated_with_crew,
      0) <= 100
    about: [tests.capsize_recovery.floated_capsized, tests.capsize_recovery.floated_with_crew]
    message: >-
      The boat was watched afloat for {greatest_given(tests.capsize_recovery.floated_capsized,
      tests.capsize_recovery.floated_with_crew, 0)}. Is that in seconds?
  righted_too_quickly:
    title: Time to right the boat
    kind: doubt
    require: tests.capsize_recovery.righting_time >= 0.08
    message: The crew righted the boat in {tests.capsize_recovery.righting_time}
