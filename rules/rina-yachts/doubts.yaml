# The rig, the light ship's history and a multihull's volumes, against the yacht's size.
report: never

values:
  sail_plan_area_at_least:
    title: Less than mast and boom show, or for full sail less than drives a yacht of this length
    for_each: sail_plan
    formula: >-
      max(0.05 * L_H ** 2, 0.5 * first_given(sails.area, 0)) if sail_plan.name == 'full' else 0.002 * L_H ** 2
    unit: m²
    evidence: mathematics
  sail_area_stated:
    title: The greatest sail area that the yacht states
    formula: >-
      max(greatest_given(sails.area, sails.profile_area, 0),
      max(0, (first_given(p.area, 0) for p in each(sail_plan))) if given(sail_plans) else 0)
    unit: m²
    evidence: mathematics

checks:
  rig_too_small_to_sail:
    kind: doubt
    title: Sail area of a sailing yacht
    when: is_sailing_monohull
    require: sail_area_stated >= 0.05 * L_H ** 2
    about: sails.area
    message: >-
      With `sails` the criteria for motor yachts are left out, but {sail_area_stated} does not drive a yacht
      {L_H} long. Is it a motor yacht, which gives no `sails`?
  critical_angle_past_a_large_opening:
    kind: doubt
    title: Critical flooding angle against the openings
    for_each: sailing_condition
    # If each opening alone is over the area allowed, the first to go under sets the angle.
    when: any(floods[o] for o in each(opening)) and all(o.area > A_flooding for o in each(opening) if floods[o])
    require: condition.critical_flooding_angle <= phi_D + 2
    suppose: {phi_f: "min(phi_f, phi_D)"}
    message: >-
      The angle is {condition.critical_flooding_angle}, but the first opening floods at {phi_D}, and each one
      listed is over {A_flooding}; with that, {newly_failing} would fail
  crowding_test_heels_further:
    kind: doubt
    title: Heel under crowding against the offset-load test
    for_each: crowded_condition
    # The test's persons are heavier, and may stand further out.
    when: given(tests.offset_load.heel) and condition.persons >= crew_limit and M_crowding > 0
    require: tests.offset_load.heel <= 1.5 * phi_crowding + 1
    suppose: {phi_crowding: "max(phi_crowding, tests.offset_load.heel)"}
    message: >-
      The yacht heeled {tests.offset_load.heel} in the test, but its curve gives {phi_crowding}; with the
      first, {newly_failing} would fail
  sail_plan_area_at_odds_with_size:
    kind: doubt
    title: Area of the sail plan
    for_each: sail_plan
    require: sail_plan_area_at_least <= sail_plan.area <= 4 * L_H ** 2
    about: sail_plan.area
    message: "{sail_plan.area} on a yacht {L_H} long"
  sail_plan_centre_out_of_place:
    kind: doubt
    title: Height of the sail plan's centre
    for_each: sail_plan
    require: max(0.12 * L_H, sail_plan.area / (3 * L_H)) <= sail_plan.centre_height <= 1.5 * L_H
    about: sail_plan.centre_height
    message: "The centre of {sail_plan.area} cannot be {sail_plan.centre_height} above water on a yacht {L_H} long"
  deck_plan_area_at_odds_with_size:
    kind: doubt
    title: Plan area of hulls and deck
    require: 0.05 * L_H ** 2 <= deck_plan.area <= 1.1 * L_H * vessel_breadth_at_most
    about: deck_plan.area
    message: "{deck_plan.area} on a yacht {L_H} long and at most {vessel_breadth_at_most} wide"
  deck_plan_lever_at_odds_with_size:
    kind: doubt
    title: Distance from the deck's centre to the leeward hull
    require: 0.2 * (B_H if known(B_H) else deck_plan.area / L_H) <= deck_plan.lever <= 0.6 * vessel_breadth_at_most
    about: deck_plan.lever
    message: "{deck_plan.lever} on a yacht {L_H} long and at most {vessel_breadth_at_most} wide"
  pitch_lever_longer_than_the_hull:
    kind: doubt
    title: Size of the righting levers in pitch
    for_each: condition
    require: largest_lever(condition.pitch_gz) <= L_H / 2
    message: "The curve reaches {largest_lever(condition.pitch_gz)}, over half the length"
  foredeck_goes_under_sooner:
    kind: doubt
    title: Pitch at which the foredeck goes under
    for_each: condition
    require: condition.foredeck_immersion_angle <= atan(6 * vessel_depth_at_most / L_H)
    message: "{condition.foredeck_immersion_angle} on a hull {L_H} long and at most {vessel_depth_at_most} deep"
  buoyancy_larger_than_the_hull:
    kind: doubt
    title: Buoyant volume when inverted
    when: is_sailing_multihull
    require: buoyancy.volume <= vessel_box_volume / 2
    message: "{buoyancy.volume} is more than the hulls of this yacht hold"
  float_larger_than_the_hull:
    kind: doubt
    title: Volume of a side hull
    require: hull.float_volume <= vessel_box_volume / 5
    message: "{hull.float_volume} is more than a side hull of this yacht holds"
  reference_centre_too_high:
    kind: doubt
    title: KG before the refit
    when: is_refit
    require: lightweight.reference.vcg <= lightweight.vcg + 0.25 * vessel_depth_at_least
    message: "A refit that hardly changes the mass cannot lower KG from {lightweight.reference.vcg} to {lightweight.vcg}"
  calculated_centre_too_low:
    kind: doubt
    title: Calculated height of the centre of gravity
    require: lightweight.calculated_vcg >= lightweight.bottom_z + 0.3 * vessel_depth_at_least
    about: [lightweight.calculated_vcg, lightweight.bottom_z]
    message: "A centre at z = {lightweight.calculated_vcg} lies near or under the canoe body's bottom, at {lightweight.bottom_z}"
  canoe_bottom_out_of_place:
    kind: doubt
    title: Height of the canoe body's bottom
    require: abs(lightweight.bottom_z - vessel_bottom_height) <= min(vessel_depth_at_most, 0.25 * L_H)
    about: lightweight.bottom_z
    message: "The bottom is {lightweight.bottom_z} from the baseline of a hull at most {vessel_depth_at_most} deep"
  rig_too_light:
    kind: doubt
    title: Mass of the rig
    require: lightweight.rig_mass >= 0.005 * lightweight.mass
    message: "A rig of {lightweight.rig_mass} on a yacht of {lightweight.mass}"
  mast_at_odds_with_length:
    kind: doubt
    title: Length of the mast
    require: 0.4 * L_H <= lightweight.mast_length <= 2.5 * L_H
    about: lightweight.mast_length
    message: "A mast of {lightweight.mast_length} on a yacht {L_H} long"
  mast_foot_out_of_place:
    kind: doubt
    title: Height of the foot of the mast
    require: 0.05 * vessel_depth_at_least <= lightweight.mast_foot_z - lightweight.bottom_z <= 3 * vessel_depth_at_most
    about: lightweight.mast_foot_z
    message: "The mast stands at z = {lightweight.mast_foot_z} on a hull whose bottom is at {lightweight.bottom_z}"
